#include "ui/editors/MoneyEditor.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "ui/document/Document.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace opday
{
namespace
{

/// Its fields are text, since a spin box cannot be empty, and would offer a price that nobody has entered.
class MoneyDialog : public QDialog
{
public:
    MoneyDialog(Document& document, QWidget* parent)
        : QDialog(parent), m_document(document), m_form(setUpFormDialog(*this, Tr::tr("Prices")))
    {
        Study study = document.study();
        const std::optional<Money> known = std::exchange(study.money, std::nullopt);
        const Money money = known.value_or(Money());
        const auto ifKnown = [&](double value) { return known ? std::optional(value) : std::nullopt; };
        m_form->setSpacing(10);
        m_form->addRow(
            makeLabel(Tr::tr("What the hospital pays for one room with its team. Prices turn hours into money "
                             "a year, and change no decision of the day."),
                      TextRole::Muted));
        m_currency->setObjectName("currency");
        m_currency->setEditable(true);
        m_currency->addItems({"EUR", "GBP", "USD", "CHF"});
        m_currency->setCurrentText(known ? text(money.currency) : QLocale().currencySymbol(QLocale::CurrencyIsoCode));
        m_form->addRow(Tr::tr("Currency"), m_currency);
        m_staffed = addRow("staffedHour", Tr::tr("A staffed hour"), ifKnown(money.staffedHour), {});
        m_night = addRow("nightHour", Tr::tr("From 22:00 to 06:00"), money.nightHour, Tr::tr("The same"));
        m_overtime = addRow("overtimeHour", Tr::tr("An hour of overtime"), ifKnown(money.overtimeHour), {});
        m_cancellation =
            addRow("cancellation", Tr::tr("A cancelled elective"),
                   money.cancellation > 0 ? std::optional(money.cancellation) : std::nullopt, Tr::tr("Not counted"));
        m_days = addRow("daysAYear", Tr::tr("Such days in a year"), money.daysAYear, numberText(daysAYear(study)));
        m_refusal->setObjectName("refusal");
        m_refusal->setAlignment(Qt::AlignTop);
        m_refusal->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
        m_form->addRow(m_refusal);
        if (known) {
            QPushButton* remove =
                findChild<QDialogButtonBox*>()->addButton(Tr::tr("Remove prices"), QDialogButtonBox::ResetRole);
            remove->setObjectName("removePrices");
            connect(remove, &QPushButton::clicked, this, [this] {
                m_document.edit(Tr::tr("Remove prices"), [](Study& edited) { edited.money.reset(); });
                QDialog::accept();
            });
        }
        (m_currency->currentText().isEmpty() ? static_cast<QWidget*>(m_currency) : m_staffed)->setFocus();
        const int fitting = std::max(400, sizeHint().width());
        resize(fitting, heightForWidth(fitting));
    }

    void accept() override
    {
        m_refusal->clear();
        Money money = m_document.study().money.value_or(Money());
        money.currency = m_currency->currentText().trimmed().toStdString();
        if (money.currency.empty())
            refuse(m_currency, Tr::tr("It must not be empty."));
        money.staffedHour = required(m_staffed);
        money.nightHour = typed(m_night);
        money.overtimeHour = required(m_overtime);
        money.cancellation = typed(m_cancellation).value_or(0);
        money.daysAYear = typed(m_days, 1, 366);
        if (!m_refusal->text().isEmpty())
            return;
        m_document.edit(Tr::tr("Change prices"), [&](Study& study) { study.money = money; });
        QDialog::accept();
    }

private:
    QLineEdit* addRow(const char* key, const QString& name, std::optional<double> value, const QString& ifEmpty)
    {
        auto* field = new QLineEdit(value ? shortNumberText(*value, 6) : QString());
        field->setObjectName(key);
        field->setPlaceholderText(ifEmpty);
        m_form->addRow(name, field);
        return field;
    }

    /// The first refusal stands.
    void refuse(QWidget* field, const QString& cause)
    {
        if (!m_refusal->text().isEmpty())
            return;
        const QString name = static_cast<QLabel*>(m_form->labelForField(field))->text();
        m_refusal->setText(Tr::tr("%1: %2").arg(name, cause));
        field->setFocus();
    }

    std::optional<double> typed(QLineEdit* field, double least = 0, double most = 1e12)
    {
        const QString entry = field->text().trimmed();
        if (entry.isEmpty())
            return std::nullopt;
        bool isNumber = false;
        const double value = QLocale().toDouble(entry, &isNumber);
        if (!isNumber)
            refuse(field, Tr::tr("Enter a number such as %1.").arg(numberText(250.5, 2)));
        else if (!(value >= least && value <= most))
            refuse(field,
                   Tr::tr("It must be from %1 to %2, but is %3.").arg(numberText(least), numberText(most), entry));
        return value;
    }

    double required(QLineEdit* field)
    {
        const std::optional<double> value = typed(field);
        if (!value)
            refuse(field, Tr::tr("It must not be empty."));
        return value.value_or(0);
    }

    Document& m_document;
    QFormLayout* m_form;
    QComboBox* m_currency = new QComboBox;
    QLineEdit* m_staffed = nullptr;
    QLineEdit* m_night = nullptr;
    QLineEdit* m_overtime = nullptr;
    QLineEdit* m_cancellation = nullptr;
    QLineEdit* m_days = nullptr;
    QLabel* m_refusal = makeLabel({}, TextRole::Warning);
};

} // namespace

void editMoney(Document& document, QWidget* parent)
{
    MoneyDialog(document, parent).exec();
}

QPushButton* makeMoneyButton(Document& document)
{
    auto* button = new QPushButton;
    button->setObjectName("prices");
    const auto show = [button, &document] {
        button->setText(document.study().money ? Tr::tr("Prices…") : Tr::tr("Enter prices…"));
        button->setToolTip(plainToolTip(termsSentence(termsOf(document.study()))));
    };
    fitToFont(button, [button, show] {
        button->setText(Tr::tr("Enter prices…"));
        button->setMinimumWidth(button->sizeHint().width());
        show();
    });
    QObject::connect(&document, &Document::changed, button, show);
    QObject::connect(button, &QPushButton::clicked, &document,
                     [button, &document] { editMoney(document, button->window()); });
    return button;
}

QWidget* makeMoneyEditor(Document& document)
{
    auto* editor = new QWidget;
    auto* column = new QVBoxLayout(editor);
    column->setContentsMargins({});
    QLabel* summary = makeLabel({}, TextRole::Muted);
    summary->setObjectName("pricesSummary");
    column->addWidget(summary);
    column->addWidget(makeMoneyButton(document), 0, Qt::AlignLeft);
    const auto show = [summary, &document] { summary->setText(termsSentence(termsOf(document.study()))); };
    show();
    QObject::connect(&document, &Document::changed, summary, show);
    return editor;
}

} // namespace opday
