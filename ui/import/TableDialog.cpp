#include "ui/import/TableDialog.h"

#include "engine/io/Tr.h"
#include "ui/import/CodesPage.h"
#include "ui/import/ColumnMemory.h"
#include "ui/import/TablePreview.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>
#include <array>

namespace opday
{
namespace
{

bool hasUnknownCode(const TableReading& reading)
{
    return std::ranges::any_of(reading.codes, [](const Code& code) { return !code.countsAs; });
}

} // namespace

QString TableSource::name() const
{
    return path.isEmpty() ? Tr::tr("Pasted cells") : QFileInfo(path).completeBaseName();
}

Result<Book> TableSource::load(TextFormat format, const Progress& progress) const
{
    if (!path.isEmpty())
        return loadBook(path, format, progress);
    if (format.separator.isNull() && pasted.contains('\t'))
        format.separator = '\t';
    return readBook(pasted.toUtf8(), format, progress);
}

QString dayChoiceText(QDate date, int cases)
{
    return Tr::tr("%1 (%n case(s))", nullptr, cases)
        .arg(QLocale().toString(date, Tr::tr("ddd d MMM yyyy", "a date format")));
}

TableDialog::TableDialog(TableSource source, TableKind kind, const QString& acceptText, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)), m_kind(kind)
{
    auto* side = new QWidget;
    m_side = new QVBoxLayout(side);
    m_side->setContentsMargins({});
    m_side->setSpacing(kGap);
    m_side->addStretch();
    QScrollArea* sideArea = makeScrollArea(side, Tr::tr("Choices"));
    sideArea->setFixedWidth(25 * fontMetrics().height());
    addReadingChoices();

    m_status = makeLabel();
    m_status->setObjectName("status");
    QFrame* statusCard = makeCard();
    statusCard->layout()->addWidget(m_status);
    m_tabs = new QTabWidget;
    m_tabs->setAccessibleName(Tr::tr("What was read"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(makeRowsPage(), Tr::tr("R&ows and columns"));
    m_codes = new CodesPage(kind);
    connect(m_codes, &CodesPage::answered, this, &TableDialog::reread);
    m_tabs->addTab(cardAround(m_codes), Tr::tr("&Urgency and status"));
    showCodes({});
    auto* main = new QVBoxLayout;
    main->addWidget(statusCard);
    main->addWidget(m_tabs, 1);
    auto* body = new QHBoxLayout;
    body->addWidget(sideArea);
    body->addLayout(main, 1);

    m_progress = new QProgressBar;
    m_progress->setAccessibleName(Tr::tr("Progress"));
    m_accept = makePrimaryButton(acceptText);
    m_accept->setObjectName("accept");
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(m_accept, QDialogButtonBox::AcceptRole);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_progress, 1);
    foot->addWidget(buttons, 3);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, kGap, kGap, kGap);
    layout->setSpacing(kGap);
    layout->addLayout(body, 1);
    layout->addLayout(foot);
    m_accept->setDefault(true);
    resize(QSize(1280, 670).boundedTo(screen()->availableSize() - QSize(20, 40)));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_jobs, &JobRunner::failed, this, [this](const QString& cause) { setStatus(cause, false); });
}

QWidget* TableDialog::makeRowsPage()
{
    m_preview = new TablePreview(m_kind);
    connect(m_preview, &TablePreview::columnsChosen, this, [this](const Columns& columns) {
        m_columns = columns;
        m_wasRecalled = false;
        reread();
    });
    m_guessAgain = new QPushButton(Tr::tr("&Guess columns again"));
    m_guessAgain->setObjectName("guessAgain");
    m_guessAgain->setAutoDefault(false);
    connect(m_guessAgain, &QPushButton::clicked, this, [this] {
        forgetColumns();
        m_mayRecall = false;
        reread();
    });
    auto* top = new QHBoxLayout;
    top->addWidget(
        makeLabel(Tr::tr("Say what each column holds. Columns that are not read, such as patients' names, are "
                         "never stored."),
                  TextRole::Muted),
        1);
    top->addWidget(m_guessAgain);
    QFrame* rows = makeCard();
    columnOf(rows)->addLayout(top);
    rows->layout()->addWidget(m_preview);

    m_messages = new QListWidget;
    m_messages->setObjectName("messages");
    m_messages->setAccessibleName(Tr::tr("Faults and assumptions"));
    m_messages->setWordWrap(true);
    m_messages->setSpacing(1);
    m_messages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_messages->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    connect(m_messages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item && item->data(Qt::UserRole).isValid())
            m_preview->goToRow(item->data(Qt::UserRole).toInt());
    });
    QFrame* messages = makeCard(Tr::tr("Faults and assumptions"));
    messages->layout()->addWidget(m_messages);

    auto* page = new QSplitter(Qt::Vertical);
    page->setHandleWidth(kGap);
    page->setChildrenCollapsible(false);
    page->addWidget(rows);
    page->addWidget(messages);
    page->setSizes({5800, 4200});
    return page;
}

QFormLayout* TableDialog::addCard(const QString& heading)
{
    QFrame* card = makeCard(heading);
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    columnOf(card)->addLayout(form);
    m_side->insertWidget(m_side->count() - 1, card);
    return form;
}

QComboBox* TableDialog::addChoice(QFormLayout* form, const char* name, const QString& label, const QStringList& items,
                                  std::optional<Question> answers)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(label);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(8);
    choice->addItems(items);
    form->addRow(label, choice);
    connect(choice, &QComboBox::activated, this, &TableDialog::reread);
    if (answers)
        m_answers[*answers] = choice;
    return choice;
}

void TableDialog::addReadingChoices()
{
    m_readingForm = addCard(Tr::tr("How to read it"));
    const QString automatic = Tr::tr("Automatic");
    m_sheet = addChoice(m_readingForm, "sheet", Tr::tr("Sheet"), {}, Question::Sheet);
    m_sheet->setPlaceholderText(Tr::tr("Choose…"));
    m_encoding = addChoice(m_readingForm, "encoding", Tr::tr("Alphabet"), {automatic}, Question::Encoding);
    const std::array alphabets{
        Tr::tr("Central European"), Tr::tr("Cyrillic"), Tr::tr("Western European"), Tr::tr("Greek"),
        Tr::tr("Turkish"),          Tr::tr("Hebrew"),   Tr::tr("Arabic"),           Tr::tr("Baltic")};
    for (int page = 1250; const QString& alphabet : alphabets)
        m_encoding->addItem(alphabet, QString("windows-%1").arg(page++));
    m_encoding->addItem(Tr::tr("Western European (Mac)"), "macintosh");
    m_encoding->addItem(Tr::tr("Western European (DOS)"), "IBM850");
    m_encoding->addItem(Tr::tr("Chinese"), "GB18030");
    m_encoding->addItem(Tr::tr("Japanese"), "Shift_JIS");
    m_encoding->addItem(Tr::tr("Korean"), "windows-949");
    m_separator = addChoice(m_readingForm, "separator", Tr::tr("Separator"),
                            {automatic, Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab"), Tr::tr("Bar")});
    m_headerRow = new QSpinBox;
    m_headerRow->setObjectName("headerRow");
    m_headerRow->setRange(-1, limits::listRows);
    m_headerRow->setValue(-1);
    m_headerRow->setSpecialValueText(automatic);
    m_headerRow->setToolTip(Tr::tr("The number of the row that names the columns, or 0 if there is none."));
    m_readingForm->addRow(Tr::tr("Header row"), m_headerRow);
    m_dateOrder =
        addChoice(m_readingForm, "dateOrder", Tr::tr("Dates like 03/04"),
                  {automatic, Tr::tr("3 April (day first)"), Tr::tr("March 4 (month first)")}, Question::DateOrder);
    m_durationUnit =
        addChoice(m_readingForm, "durationUnit", Tr::tr("Durations in"),
                  {automatic, Tr::tr("Minutes"), Tr::tr("Hours (1.5 is 90 min)"),
                   Tr::tr("Hours (1.30 or 0130 is 90 min)"), Tr::tr("Fractions of a day"), Tr::tr("Seconds")},
                  Question::DurationUnit);
    m_timeUnit = addChoice(
        m_readingForm, "timeUnit", Tr::tr("Times of day in"),
        {automatic, Tr::tr("Minutes (510 is 08:30)"), Tr::tr("Hours (8.5 is 08:30)"), Tr::tr("Hours (8.30 is 08:30)")},
        Question::TimeUnit);
    for (QComboBox* choice : {m_sheet, m_encoding, m_separator, m_timeUnit})
        m_readingForm->setRowVisible(choice, false);
    m_joinRows = new QCheckBox(Tr::tr("Rows with equal times are one case"));
    m_joinRows->setObjectName("joinRows");
    connect(m_joinRows, &QCheckBox::toggled, this, &TableDialog::reread);
    m_readingForm->addRow(m_joinRows);
    m_readingForm->setRowVisible(m_joinRows, false);

    // These run before the choice is announced as activated.
    connect(m_sheet, &QComboBox::currentIndexChanged, this, &TableDialog::forgetColumns);
    connect(m_encoding, &QComboBox::currentIndexChanged, this, [this] { m_book.reset(); });
    connect(m_separator, &QComboBox::currentIndexChanged, this, [this] {
        m_book.reset();
        forgetColumns();
    });
    connect(m_headerRow, &QSpinBox::valueChanged, this, &TableDialog::reread);
}

void TableDialog::forgetColumns()
{
    m_columns.reset();
    m_mayRecall = true;
    m_wasRecalled = false;
}

void TableDialog::readAs(Field field, std::optional<int> column)
{
    m_columns = m_layout.columns;
    m_columns->erase(field);
    if (column)
        assignColumn(*m_columns, *column, field);
    m_wasRecalled = false;
    reread();
}

TableChoices TableDialog::choices() const
{
    return {.sheet = m_sheet->currentIndex() >= 0 ? m_sheet->currentText() : QString(),
            .headerRow = m_headerRow->value() >= 0 ? std::optional(m_headerRow->value()) : std::nullopt,
            .columns = m_columns,
            .dateOrder = chosenIn<DateOrder>(m_dateOrder),
            .durationUnit = chosenIn<DurationUnit>(m_durationUnit),
            .codes = m_codes->answers(),
            .timeUnit = chosenIn<DurationUnit>(m_timeUnit),
            .joinAlikeRows = m_joinRows->isChecked()};
}

void TableDialog::reread()
{
    m_isReading = true;
    m_accept->setEnabled(false);
    emit readyChanged(false);
    if (!m_book) {
        m_status->setText(Tr::tr("Reading “%1”…").arg(m_source.name()));
        setTextRole(m_status, TextRole::Strong);
    }
    const int separator = m_separator->currentIndex();
    const TextFormat format{m_encoding->currentData().toString(),
                            separator > 0 ? QString(",;\t|").at(separator - 1) : QChar()};
    m_jobs.start(
        [this, known = m_book, source = m_source, format, choices = choices(), work = makeWork()](const Job& job) {
            const auto report = [&](qint64 done, qint64 total) {
                job.post([this, done, total] {
                    m_progress->setValue(static_cast<int>(100 * done / std::max<qint64>(total, 1)));
                    m_progress->show();
                });
            };
            const Progress progress{report, job.stop()};
            std::shared_ptr<const Book> book = known;
            if (!book) {
                Result<Book> loaded = source.load(format, progress);
                if (!loaded.value) {
                    job.post([this, errors = loaded.diagnostics] { showReading({.diagnostics = errors}, {}); });
                    return;
                }
                book = std::make_shared<const Book>(std::move(*loaded.value));
                job.post([this, book] { setBook(book); });
            }
            job.post(work(*book, choices, progress));
        });
}

void TableDialog::setBook(const std::shared_ptr<const Book>& book)
{
    m_book = book;
    const bool isText = book->sheets.front().name.isEmpty();
    m_readingForm->setRowVisible(m_sheet, book->sheets.size() > 1);
    m_readingForm->setRowVisible(m_encoding, !book->codePage.isEmpty() || m_encoding->currentIndex() > 0);
    m_readingForm->setRowVisible(m_separator, isText);
    if (!isText && m_sheet->count() == 0) {
        for (const Sheet& sheet : book->sheets)
            m_sheet->addItem(sheet.name);
    }
}

void TableDialog::showReading(const TableReading& reading, const QString& summary, bool onlyItsRows)
{
    m_layout = reading.layout;
    if (m_book && reading.question != Question::Sheet) {
        const QSignalBlocker blocker(m_sheet);
        m_sheet->setCurrentIndex(m_sheet->count() > 0 ? reading.sheet : -1);
        if (const auto remembered = rememberedColumns(m_kind, m_layout); remembered && !m_columns && m_mayRecall) {
            m_columns = remembered;
            m_wasRecalled = true;
            reread();
            return;
        }
    }
    if (m_codes->answersFor(reading) != m_codes->answers()) {
        m_codes->showCodes(reading);
        reread();
        return;
    }
    showCodes(reading);
    m_preview->showReading(m_book, reading, onlyItsRows);
    if (reading.hasAlikeRows)
        m_readingForm->setRowVisible(m_joinRows, true);
    m_guessAgain->setEnabled(m_columns.has_value());
    showMessages(reading);
    pointOut(reading.question);

    Diagnostic error;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        if (diagnostic.severity == Diagnostic::Severity::Error && error.cause.isEmpty())
            error = diagnostic;
    }
    error.file.clear();
    if (reading.question == Question::FaultyRows)
        error.remedy = Tr::tr("Correct the list, or tick “Leave out faulty rows”.");
    if (reading.question == Question::Durations)
        error.remedy = Tr::tr("Choose under “Cases last”, or say which column holds the duration.");
    // A sentence that named the values would shrink with each answer, and move the choices.
    if (reading.question == Question::Codes && hasUnknownCode(reading))
        error.cause = Tr::tr("Say what the marked values mean, under “Urgency and status”.");
    setStatus(summary.isEmpty() ? error.text() : summary, !summary.isEmpty());
}

void TableDialog::showCodes(const TableReading& reading)
{
    m_codes->showCodes(reading);
    m_tabs->setTabVisible(kCodesTab, !reading.codes.empty());
    m_tabs->tabBar()->setVisible(m_kind == TableKind::Log || !reading.codes.empty());
    if ((hasUnknownCode(reading) || reading.question == Question::Codes) &&
        (!reading.question || reading.question == Question::Codes) && !std::exchange(m_wasAskedAboutCodes, true))
        m_tabs->setCurrentIndex(kCodesTab);
}

void TableDialog::setStatus(const QString& text, bool isReady)
{
    m_isReading = false;
    m_progress->hide();
    m_status->setText(isReady ? text : "⚠ " + text);
    setTextRole(m_status, isReady ? TextRole::Good : TextRole::Warning);
    m_accept->setEnabled(isReady);
    emit readyChanged(isReady);
}

void TableDialog::showMessages(const TableReading& reading)
{
    m_messages->clear();
    const auto add = [this](const Diagnostic& diagnostic) {
        const bool isNote = diagnostic.severity == Diagnostic::Severity::Note;
        auto* item = new QListWidgetItem(isNote ? diagnostic.text() : "⚠ " + diagnostic.text(), m_messages);
        if (!isNote)
            item->setForeground(Theme::current().warning);
        return item;
    };
    constexpr std::size_t mostFaults = 1000;
    for (std::size_t index = 0; index < std::min(mostFaults, reading.faults.size()); ++index)
        add(reading.faults[index].reason)->setData(Qt::UserRole, reading.faults[index].row);
    if (reading.faults.size() > mostFaults)
        add({.cause = Tr::tr("%n more fault(s) (is|are) marked in the table.", nullptr,
                             int(reading.faults.size() - mostFaults))});
    if (m_wasRecalled)
        add({.severity = Diagnostic::Severity::Note,
             .cause = Tr::tr("The columns are as you chose them for this header before.")});
    if (!m_codes->answers().empty())
        add({.severity = Diagnostic::Severity::Note,
             .cause = Tr::tr("Urgencies and statuses count as you have said.")});
    for (const auto severity : {Diagnostic::Severity::Warning, Diagnostic::Severity::Note}) {
        for (const Diagnostic& diagnostic : reading.diagnostics) {
            if (diagnostic.severity == severity)
                add(diagnostic);
        }
    }
}

void TableDialog::pointOut(std::optional<Question> question)
{
    for (const auto& [answers, choice] : m_answers) {
        const bool isAsked = answers == question;
        if (auto* label = qobject_cast<QLabel*>(m_readingForm->labelForField(choice))) {
            label->setText((isAsked ? "⚠ " : "") + choice->accessibleName());
            setTextRole(label, isAsked ? TextRole::Warning : TextRole::Body);
        }
        if (answers != Question::Sheet && answers != Question::Day)
            choice->setItemText(0, isAsked ? Tr::tr("Choose…") : Tr::tr("Automatic"));
        if (isAsked) {
            m_readingForm->setRowVisible(choice, true);
            choice->setFocus();
        }
    }
}

void TableDialog::done(int result)
{
    m_jobs.cancel();
    if (result == Accepted) {
        rememberColumns(m_kind, m_layout, m_columns);
        m_codes->remember();
    }
    QDialog::done(result);
}

void TableDialog::finishSide()
{
    const QList<QFormLayout*> forms = m_side->parentWidget()->findChildren<QFormLayout*>();
    std::vector<QWidget*> labels;
    QWidget* before = nullptr;
    for (const QFormLayout* form : forms) {
        for (int row = 0; row < form->rowCount(); ++row) {
            if (const QLayoutItem* label = form->itemAt(row, QFormLayout::LabelRole))
                labels.push_back(label->widget());
            const QLayoutItem* field = form->itemAt(row, QFormLayout::FieldRole);
            QWidget* control = field ? field->widget() : nullptr;
            if (!control || !(control->focusPolicy() & Qt::TabFocus))
                continue;
            if (before)
                setTabOrder(before, control);
            before = control;
        }
    }
    int widest = 0;
    for (const QWidget* label : labels)
        widest = std::max(widest, label->sizeHint().width());
    for (QWidget* label : labels)
        label->setMinimumWidth(widest);
}

} // namespace opday
