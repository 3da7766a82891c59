#include "ui/import/ListDialog.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/KeptHospital.h"
#include "engine/io/import/ListDays.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/study/HoursText.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"
#include "ui/style/Widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include <algorithm>

namespace opday
{
namespace
{

// The items of “Cases last”.
constexpr int kUntilNextStart = 1;
constexpr int kEquallyLong = 2;
// Those of “Surgeons”.
constexpr int kSurgeonsByNumber = 1;
constexpr int kSurgeonsByName = 2;

} // namespace

ListDialog::ListDialog(TableSource source, Aim aim, QWidget* parent)
    : TableDialog(std::move(source), TableKind::List, aim == Aim::NewStudy ? Tr::tr("&Import") : Tr::tr("&Add cases"),
                  parent),
      m_aim(aim)
{
    setWindowTitle(aim == Aim::NewStudy ? Tr::tr("Import a list: %1").arg(this->source().name())
                                        : Tr::tr("Paste cases"));
    QFormLayout* form = readingForm();
    m_day = addChoice(form, "day", Tr::tr("Day"), {}, Question::Day);
    m_day->setMaxVisibleItems(20);
    const QFormLayout::TakeRowResult dayRow = form->takeRow(m_day);
    form->insertRow(0, dayRow.labelItem->widget(), m_day);
    delete dayRow.labelItem;
    delete dayRow.fieldItem;
    m_earlyStarts = addChoice(
        form, "earlyStarts", Tr::tr("Starts before 06:00"),
        {Tr::tr("Automatic"), Tr::tr("Early that morning"), Tr::tr("The next morning"), Tr::tr("In the afternoon")},
        Question::EarlyStarts);
    m_lengths = addChoice(form, "lengths", Tr::tr("Cases last"),
                          {Tr::tr("Automatic"), Tr::tr("Until the next start"), Tr::tr("All equally long")},
                          Question::Durations);
    m_usualDuration = new QSpinBox;
    m_usualDuration->setObjectName("usualDuration");
    m_usualDuration->setRange(1, int(kDay));
    m_usualDuration->setValue(60);
    m_usualDuration->setSingleStep(5);
    m_usualDuration->setSuffix(' ' + Tr::tr("min"));
    form->addRow(Tr::tr("Duration"), m_usualDuration);
    connect(m_usualDuration, &QSpinBox::valueChanged, this, &ListDialog::reread);
    connect(m_lengths, &QComboBox::currentIndexChanged, this,
            [this, form](int index) { form->setRowVisible(m_usualDuration, index == kEquallyLong); });
    addSurgeonChoice();
    m_skipFaulty = new QCheckBox(Tr::tr("Leave out &faulty rows"));
    m_skipFaulty->setObjectName("skipFaulty");
    connect(m_skipFaulty, &QCheckBox::toggled, this, &ListDialog::reread);
    form->addRow(m_skipFaulty);
    for (QWidget* rare :
         std::initializer_list<QWidget*>{m_day, m_earlyStarts, m_lengths, m_usualDuration, m_surgeons, m_skipFaulty})
        form->setRowVisible(rare, false);
    addDayChoices();
    if (aim == Aim::NewStudy)
        addAssumptions();
    finishSide();
    reread();
}

void ListDialog::addDayChoices()
{
    const auto addTick = [this](int row, const char* name, const QString& label) {
        auto* tick = new QCheckBox(label);
        tick->setObjectName(name);
        connect(tick, &QCheckBox::clicked, this, &ListDialog::reread);
        readingForm()->insertRow(row, tick);
        readingForm()->setRowVisible(tick, false);
        return tick;
    };
    m_emptyDays = addTick(1, "emptyDays", Tr::tr("Add the dates &without a list"));
    m_emptyDays->setToolTip(
        plainToolTip(Tr::tr("Weekends and holidays have emergencies too, but only the study's dates are played.")));
    m_keepHospital = addTick(0, "keepHospital", Tr::tr("&Keep my hospital"));
}

void ListDialog::offerHospital(const Study& hospital, const QString& name)
{
    m_hospital = assumptionsKeeping(hospital);
    m_keepHospital->setToolTip(plainToolTip(
        Tr::tr("Takes the rooms, hours, emergencies, costs, rules and learned durations from “%1”.").arg(name)));
    readingForm()->setRowVisible(m_keepHospital, true);
    connect(m_keepHospital, &QCheckBox::toggled, this, [this](bool keeps) {
        m_assumptionsCard->setVisible(!keeps);
        if (m_hospital && m_hospital->addsEmptyDays)
            m_emptyDays->setChecked(keeps);
    });
    connect(m_keepHospital, &QCheckBox::clicked, this, [this] { m_hasJudgedHospital = true; });
    m_keepHospital->setChecked(true);
    reread();
}

/// A list that has none of the hospital's rooms is another hospital's. Returns whether that changes the choice.
bool ListDialog::followHospital(const ListImport& imported)
{
    if (!m_hospital || !imported.reading.list || std::exchange(m_hasJudgedHospital, true))
        return false;
    const auto isKnown = [this](const ListedRoom& listed) {
        return std::ranges::count(m_hospital->hospital->rooms, roomKey(listed.name),
                                  [](const Room& room) { return roomKey(text(room.id)); }) > 0;
    };
    m_keepHospital->setChecked(std::ranges::any_of(imported.reading.list->rooms, isKnown));
    return !m_keepHospital->isChecked();
}

/// Returns whether the choice of day is another than the reading had.
bool ListDialog::showDays(const ListReading& reading)
{
    const bool asksDay = reading.question == Question::Day;
    const bool hadDays = m_day->count() > 1;
    if (!reading.days.empty() || reading.list) {
        const QDate chosen = asksDay ? QDate::currentDate() : m_day->currentData().toDate();
        m_day->clear();
        const int days = int(reading.days.size());
        if (m_aim == Aim::NewStudy && days > 1)
            m_day->addItem(Tr::tr("All %n day(s)", nullptr, days), QDate());
        for (const auto& [date, cases] : reading.days)
            m_day->addItem(dayChoiceText(date, cases), date);
        // Without today in it, more than a week is a period to study, and less is the days ahead.
        const int usual = m_day->count() > days && days <= 7 ? 1 : 0;
        const int found = m_day->findData(chosen);
        m_day->setCurrentIndex(found >= 0 && (asksDay || hadDays) ? found : usual);
        readingForm()->setRowVisible(m_day, m_day->count() > 0);
    }
    return asksDay || (hadDays && m_day->count() == 0);
}

void ListDialog::addSurgeonChoice()
{
    m_surgeons = addChoice(readingForm(), "surgeons", Tr::tr("Surgeons"),
                           {Tr::tr("Not read"), Tr::tr("As S1, S2 and so on"), Tr::tr("By name")});
    m_surgeons->setToolTip(Tr::tr("With surgeons, no case starts while its surgeon is in another room."));
    connect(m_surgeons, &QComboBox::activated, this, [this](int index) {
        const Layout& layout = m_imported.reading.layout;
        if (layout.has(Field::Surgeon) != (index > 0))
            readAs(Field::Surgeon, index > 0 ? layout.suggestionFor(Field::Surgeon) : std::nullopt);
    });
}

void ListDialog::showSurgeonChoice(const TableReading& reading)
{
    const bool isRead = reading.layout.has(Field::Surgeon);
    m_surgeons->setCurrentIndex(isRead ? std::max(kSurgeonsByNumber, m_surgeons->currentIndex()) : 0);
    m_surgeons->setEnabled(reading.question != Question::Columns);
    readingForm()->setRowVisible(m_surgeons, isRead || reading.layout.suggestionFor(Field::Surgeon).has_value());
}

void ListDialog::addAssumptions()
{
    QFormLayout* form = addCard(Tr::tr("Where the list does not say"));
    m_assumptionsCard = form->parentWidget();
    const auto addText = [&](const char* name, const QString& label, const QString& usual) {
        auto* edit = new QLineEdit;
        edit->setObjectName(name);
        edit->setPlaceholderText(usual);
        connect(edit, &QLineEdit::textChanged, this, &ListDialog::reread);
        form->addRow(label, edit);
        return edit;
    };
    const auto addNumber = [&](const char* name, const QString& label, double value, int most, const QString& unit) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(0, most);
        box->setSingleStep(5);
        box->setValue(qRound(value));
        box->setSuffix(' ' + unit);
        connect(box, &QSpinBox::valueChanged, this, &ListDialog::reread);
        form->addRow(label, box);
        return box;
    };
    const Assumptions usual;
    m_opens = addText("opens", Tr::tr("Rooms open"), Tr::tr("At the first start"));
    m_closes = addText("closes", Tr::tr("Rooms close"), Tr::tr("After 8 h, or as booked"));
    m_nightDuty = addChoice(form, "nightDuty", Tr::tr("Night duty"), {Tr::tr("The least booked room")});
    m_spread = addNumber("spread", Tr::tr("Durations vary by"), 100 * usual.spread, 200, "%");
    m_spread->setToolTip(Tr::tr("The standard deviation of a case's duration, as a share of the listed one."));
    m_target = addNumber("target", Tr::tr("Late after"), usual.target, int(limits::longestTarget), Tr::tr("min"));
    m_turnover = addNumber("turnover", Tr::tr("Turnover"), usual.turnover, 600, Tr::tr("min"));
    m_emergencies =
        addText("emergencies", Tr::tr("Emergencies a day"), Tr::tr("%1 for each room").arg(numberText(0.7, 1)));
    QStringList presets;
    for (const UrgencyPreset& preset : urgencyPresets())
        presets += preset.name;
    m_urgency = addChoice(form, "urgency", Tr::tr("Their targets"), presets);
    m_neverHold = new QCheckBox(Tr::tr("&Never hold the most urgent class"));
    m_neverHold->setObjectName("neverHold");
    m_neverHold->setChecked(usual.neverHoldMostUrgent);
    connect(m_neverHold, &QCheckBox::toggled, this, &ListDialog::reread);
    form->addRow(m_neverHold);
}

Result<Assumptions> ListDialog::assumptions() const
{
    if (m_aim == Aim::AddCases)
        return {Assumptions()};
    if (m_keepHospital->isChecked())
        return {m_hospital};
    const Assumptions assumed{.opens = parseClockTime(m_opens->text()),
                              .closes = parseClockTime(m_closes->text()),
                              .nightDutyRoom = m_nightDuty->currentData().toString(),
                              .spread = m_spread->value() / 100.0,
                              .target = double(m_target->value()),
                              .turnover = double(m_turnover->value()),
                              .emergenciesPerDay = parseDecimal(m_emergencies->text()),
                              .urgencyPreset = m_urgency->currentIndex(),
                              .neverHoldMostUrgent = m_neverHold->isChecked()};
    for (const QLineEdit* edit : {m_opens, m_closes}) {
        if (!edit->text().trimmed().isEmpty() && !parseClockTime(edit->text()))
            return {{}, {{.cause = Tr::tr("“%1” is not a time. Write it like 08:30.").arg(edit->text())}}};
    }
    const double perDay = assumed.emergenciesPerDay.value_or(m_emergencies->text().trimmed().isEmpty() ? 0 : -1);
    if (perDay < 0 || perDay > limits::emergenciesPerDay)
        return {{},
                {{.cause = Tr::tr("Emergencies a day must be a number from 0 to %1.").arg(limits::emergenciesPerDay)}}};
    return {assumed};
}

TableDialog::Work ListDialog::makeWork()
{
    ListChoices choices{.date = m_day->currentData().toDate(),
                        .earlyStarts = chosenIn<EarlyStarts>(m_earlyStarts),
                        .skipFaultyRows = m_skipFaulty->isChecked(),
                        .keepSurgeonNames = m_surgeons->currentIndex() == kSurgeonsByName};
    choices.table.lastUntilNextStart = m_lengths->currentIndex() == kUntilNextStart;
    if (m_lengths->currentIndex() == kEquallyLong)
        choices.table.usualDuration = m_usualDuration->value();
    // A list of one day is not held to it, since another reading of its dates may name another.
    if (m_day->count() < 2)
        choices.date = {};
    else
        choices.allDays = !choices.date.isValid();
    Result<Assumptions> assumed = assumptions();
    if (assumed.value)
        assumed.value->addsEmptyDays = m_emptyDays->isChecked();
    return [this, choices, aim = m_aim, name = source().name(),
            assumed](const Book& book, const TableChoices& table, const Progress& progress) -> std::function<void()> {
        ListChoices all = choices;
        all.table = table;
        all.table.lastUntilNextStart = choices.table.lastUntilNextStart;
        all.table.usualDuration = choices.table.usualDuration;
        ListImport imported = aim == Aim::NewStudy && assumed.value
                                  ? importList(book, name, all, *assumed.value, progress)
                                  : ListImport{readList(book, all, progress)};
        Diagnostics& diagnostics = imported.reading.diagnostics;
        diagnostics.insert(diagnostics.end(), assumed.diagnostics.begin(), assumed.diagnostics.end());
        return [this, imported = std::move(imported)] { showImport(imported); };
    };
}

void ListDialog::showImport(const ListImport& imported)
{
    m_imported = imported;
    const ListReading& reading = imported.reading;
    bool isStale = showDays(reading);
    isStale = followHospital(imported) || isStale;
    if (reading.list && m_nightDuty) {
        const QVariant chosen = m_nightDuty->currentData();
        while (m_nightDuty->count() > 1)
            m_nightDuty->removeItem(1);
        for (const ListedRoom& room : reading.list->rooms)
            m_nightDuty->addItem(room.name, room.name);
        m_nightDuty->setCurrentIndex(std::max(0, m_nightDuty->findData(chosen)));
        isStale = isStale || m_nightDuty->currentData() != chosen;
    }
    if (isStale) {
        reread();
        return;
    }

    readingForm()->setRowVisible(m_skipFaulty, !reading.faults.empty() || m_skipFaulty->isChecked());
    showSurgeonChoice(reading);
    const bool hasDates = imported.study && !imported.study->otherDays.empty();
    const bool takesAll = m_day->count() > 1 && !m_day->currentData().toDate().isValid();
    readingForm()->setRowVisible(m_emptyDays, takesAll && (m_emptyDays->isChecked() ||
                                                           (hasDates && !datesWithoutList(*imported.study).empty())));
    QString summary;
    if (reading.list && !hasErrors(reading.diagnostics)) {
        const QString cases = Tr::tr("%n case(s)", nullptr, int(reading.list->cases.size()));
        const QString rooms = Tr::tr("%n room(s)", nullptr, int(reading.list->rooms.size()));
        const QDate date = reading.list->date;
        summary = date.isValid()
                      ? Tr::tr("%1 in %2 on %3.")
                            .arg(cases, rooms, QLocale().toString(date, Tr::tr("dddd d MMMM yyyy", "a date format")))
                      : Tr::tr("%1 in %2.").arg(cases, rooms);
        if (hasDates) {
            const std::vector<std::string> dates = datesOf(*imported.study);
            summary = Tr::tr("%1 in %2 on %n day(s), from %3 to %4.", nullptr, int(dates.size()))
                          .arg(Tr::tr("%Ln case(s)", nullptr, countElectives(*imported.study)), rooms,
                               planDateText(dates.front()), planDateText(dates.back()));
        }
    }
    showReading(reading, summary, reading.days.size() > 1 && !reading.caseRows.empty());
}

} // namespace opday
