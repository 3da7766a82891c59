#include "ui/import/CodesPage.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"
#include "ui/import/ColumnMemory.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>

#include <algorithm>

namespace opday
{
namespace
{

constexpr int kValueColumn = 1;
constexpr int kChoiceColumn = 2;
constexpr int kCountColumn = 3;

/// A choice is one of these words, in the order of CountsAs. An emergency's may go on with a colon and its class.
const QStringList kChoiceWords{"elective", "emergency", "kept", "left-out"};

QString choiceWord(CountsAs countsAs)
{
    return kChoiceWords[static_cast<int>(countsAs)];
}

/// With no name, it is in no class.
QString classChoice(const QString& name)
{
    return choiceWord(CountsAs::Emergency) + ':' + name;
}

/// Where a column is free text, nearly every case has a value of its own.
std::vector<Code> codesToList(const std::vector<Code>& codes)
{
    constexpr int mostOfAColumn = 100;
    std::map<Field, int> counts;
    std::vector<Code> listed;
    std::ranges::copy_if(codes, std::back_inserter(listed),
                         [&](const Code& code) { return ++counts[code.field] <= mostOfAColumn; });
    return listed;
}

} // namespace

CodesPage::CodesPage(TableKind kind, QWidget* parent)
    : QWidget(parent), m_kind(kind), m_table(makeReadOnlyTable("codes", Tr::tr("Urgencies and statuses"), 18)),
      m_restElective(new QPushButton(Tr::tr("The rest are &electives"))), m_outcome(makeLabel())
{
    const QStringList headers{Tr::tr("Column"), Tr::tr("Value"), Tr::tr("Counts as"), Tr::tr("Cases")};
    m_table->setColumnCount(int(headers.size()));
    m_table->setHorizontalHeaderLabels(headers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    QHeaderView* header = m_table->horizontalHeader();
    header->resizeSection(0, 11 * fontMetrics().height());
    header->resizeSection(kCountColumn, 5 * fontMetrics().height());
    for (int column = 0; column < headers.size(); ++column) {
        const bool isWide = column == kValueColumn || column == kChoiceColumn;
        header->setSectionResizeMode(column, isWide ? QHeaderView::Stretch : QHeaderView::Fixed);
        m_table->horizontalHeaderItem(column)->setTextAlignment(
            (column == kCountColumn ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    }
    m_restElective->setObjectName("restElective");
    m_restElective->setAutoDefault(false);
    connect(m_restElective, &QPushButton::clicked, this, [this] {
        std::vector<Code> rest = codesToList(m_shown.codes);
        std::erase_if(rest, [](const Code& code) { return code.field != Field::Urgency || code.countsAs; });
        answer(rest, choiceWord(CountsAs::Elective));
    });
    m_outcome->setObjectName("codesOutcome");
    auto* top = new QHBoxLayout;
    top->addWidget(
        makeLabel(Tr::tr("Say what your hospital's codes mean. The answers are remembered for files with this header."),
                  TextRole::Muted),
        1);
    top->addWidget(m_restElective);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_outcome);
}

QString CodesPage::answerUnder(const QString& key) const
{
    const auto chosen = m_chosen.find(key);
    return chosen != m_chosen.end() ? chosen->second : QSettings().value(key).toString();
}

std::vector<CodeAnswer> CodesPage::answersFor(const TableReading& reading) const
{
    std::vector<CodeAnswer> answers;
    for (const Code& code : codesToList(reading.codes)) {
        const qsizetype word =
            kChoiceWords.indexOf(answerUnder(codeMemoryKey(m_kind, reading.layout, code)).section(':', 0, 0));
        if (word >= 0)
            answers.push_back({code.field, code.value, static_cast<CountsAs>(word)});
    }
    return answers;
}

QString CodesPage::choiceFor(const Code& code) const
{
    if (code.countsAs != CountsAs::Emergency)
        return code.countsAs ? choiceWord(*code.countsAs) : QString();
    QString chosen = answerUnder(codeMemoryKey(m_kind, m_shown.layout, code));
    const auto isChosen = [&](const UrgencyClass& urgency) { return chosen == classChoice(text(urgency.name)); };
    if (chosen == classChoice({}) || std::ranges::any_of(m_classes, isChosen))
        return chosen;
    const int match = matchClasses(LogFit{.urgencies = {{code.value.toStdString()}}}, m_classes).front();
    return match >= 0 ? classChoice(text(m_classes[match].name)) : choiceWord(CountsAs::Emergency);
}

ClassMatches CodesPage::matches(const LogFit& fit) const
{
    ClassMatches matches = matchClasses(fit, m_classes);
    std::map<QString, QString> choices;
    for (const Code& code : codesToList(m_shown.codes)) {
        if (code.countsAs == CountsAs::Emergency)
            choices[nameKey(code.value)] = choiceFor(code);
    }
    for (std::size_t index = 0; index < matches.size(); ++index) {
        const QString& choice = choices[nameKey(text(fit.urgencies[index].name))];
        if (choice == classChoice({}))
            matches[index] = kLeftOut;
        for (int urgency = 0; urgency < std::ssize(m_classes); ++urgency) {
            if (choice == classChoice(text(m_classes[urgency].name)))
                matches[index] = urgency;
        }
    }
    return matches;
}

void CodesPage::showCodes(const TableReading& reading)
{
    m_shown = {.layout = reading.layout, .codes = reading.codes};
    m_answers = answersFor(reading);
    const std::vector<Code> codes = codesToList(reading.codes);
    QStringList keys;
    for (const Code& code : codes)
        keys += codeMemoryKey(m_kind, reading.layout, code);
    // The rows stay while they are answered, and with them the focus.
    if (std::exchange(m_rowKeys, keys) != keys) {
        m_table->setRowCount(0);
        m_table->setRowCount(int(codes.size()));
        m_choices.clear();
        for (int row = 0; row < m_table->rowCount(); ++row)
            m_choices.push_back(addRow(row));
    }
    bool hasUnknownUrgency = false;
    for (int row = 0; row < std::ssize(codes); ++row) {
        const Code& code = codes[row];
        const QString value = code.value.isEmpty() ? Tr::tr("(blank)") : code.value.left(200);
        const bool isFirst = row == 0 || codes[row - 1].field != code.field;
        const QString header = isFirst ? reading.layout.nameOf(reading.layout.columns.at(code.field)) : QString();
        const QStringList cells{header, code.countsAs ? value : "⚠ " + value, QString(), numberText(code.rows)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment(
                m_table->horizontalHeaderItem(column)->data(Qt::TextAlignmentRole).value<Qt::Alignment>());
            m_table->setItem(row, column, item);
        }
        m_table->item(row, 0)->setForeground(Theme::current().muted);
        m_table->item(row, kValueColumn)->setToolTip(plainToolTip(value));
        if (!code.countsAs)
            m_table->item(row, kValueColumn)->setForeground(Theme::current().warning);
        m_choices[row]->setAccessibleName(Tr::tr("What “%1” means").arg(value));
        m_choices[row]->setCurrentIndex(m_choices[row]->findData(choiceFor(code)));
        hasUnknownUrgency = hasUnknownUrgency || (code.field == Field::Urgency && !code.countsAs);
    }
    m_restElective->setEnabled(hasUnknownUrgency);
    if (m_kind == TableKind::List) {
        const bool hasUnknown = std::ranges::any_of(codes, [](const Code& code) { return !code.countsAs; });
        showOutcome(hasUnknown ? Tr::tr("Until you choose, the cases with a marked value are kept as electives.")
                               : QString(),
                    true);
    }
}

QComboBox* CodesPage::addRow(int row)
{
    const Code code = codesToList(m_shown.codes)[row];
    auto* choice = new QComboBox;
    choice->setObjectName(QString("code%1").arg(row));
    choice->setPlaceholderText(Tr::tr("Choose…"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setMaxVisibleItems(20);
    choice->installEventFilter(this);
    if (code.field == Field::Status) {
        choice->addItem(Tr::tr("Kept"), choiceWord(CountsAs::Kept));
    } else {
        choice->addItem(Tr::tr("Elective"), choiceWord(CountsAs::Elective));
        choice->addItem(m_kind == TableKind::Log ? Tr::tr("Emergency") : Tr::tr("Emergency: no part of the plan"),
                        choiceWord(CountsAs::Emergency));
        for (const UrgencyClass& urgency : m_classes)
            choice->addItem(Tr::tr("Emergency: %1").arg(text(urgency.name)), classChoice(text(urgency.name)));
        if (!m_classes.empty())
            choice->addItem(Tr::tr("Emergency in none of these classes"), classChoice({}));
    }
    choice->addItem(Tr::tr("Left out"), choiceWord(CountsAs::LeftOut));
    connect(choice, &QComboBox::activated, this,
            [this, choice, code] { answer({code}, choice->currentData().toString()); });
    auto* cell = new QWidget;
    auto* layout = new QHBoxLayout(cell);
    layout->setContentsMargins({});
    layout->addWidget(choice);
    m_table->setCellWidget(row, kChoiceColumn, cell);
    setTabOrder(m_choices.empty() ? static_cast<QWidget*>(m_table) : m_choices.back(), choice);
    return choice;
}

void CodesPage::answer(const std::vector<Code>& codes, const QString& choice)
{
    for (const Code& code : codes)
        m_chosen[codeMemoryKey(m_kind, m_shown.layout, code)] = choice;
    m_answers = answersFor(m_shown);
    emit answered();
}

void CodesPage::showOutcome(const QString& text, bool isWarning)
{
    setTextRole(m_outcome, isWarning ? TextRole::Warning : TextRole::Muted);
    m_outcome->setText(text);
}

void CodesPage::remember() const
{
    QSettings settings;
    for (const auto& [key, choice] : m_chosen) {
        if (m_shown.layout.headerRow > 0)
            settings.setValue(key, choice);
    }
}

bool CodesPage::eventFilter(QObject* watched, QEvent* event)
{
    // Scrolling the table must not change what a value means.
    if (event->type() != QEvent::Wheel)
        return QWidget::eventFilter(watched, event);
    event->ignore();
    return true;
}

} // namespace opday
