#include "ui/screens/compare/VerdictCard.h"

#include "engine/io/Tr.h"
#include "ui/charts/ChartSpec.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

#include <array>

namespace opday
{

class VerdictCard::DaysBar : public QWidget
{
public:
    void setSaving(const Saving& saving)
    {
        m_saving = saving;
        update();
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {fontMetrics().horizontalAdvance(Tr::tr("better")) * 8, 2 * fontMetrics().height() + 24};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        if (m_saving.days() == 0)
            return;
        const Theme& theme = Theme::current();
        const std::array counts{m_saving.better, m_saving.equal, m_saving.worse};
        const std::array colours{theme.accent, theme.line, colourOf(Ink::Worse, theme)};
        const std::array words{Tr::tr("days better"), Tr::tr("equal"), Tr::tr("worse")};
        const std::array sides{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
        QFont strong = font();
        strong.setWeight(QFont::DemiBold);

        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double line = fontMetrics().height();
        double x = 0;
        for (std::size_t part = 0; part < counts.size(); ++part) {
            const double length = static_cast<double>(width()) * counts[part] / m_saving.days();
            painter.setPen(Qt::NoPen);
            painter.setBrush(colours[part]);
            if (counts[part] > 0)
                painter.drawRoundedRect(QRectF(x, 5, length > 3 ? length - 2 : length, 12), 2, 2);
            x += length;
            painter.setFont(strong);
            painter.setPen(theme.text);
            painter.drawText(QRectF(0, 22, width(), line), sides[part], shareOfDaysText(counts[part], m_saving.days()));
            painter.setFont(font());
            painter.setPen(theme.muted);
            painter.drawText(QRectF(0, 22 + line, width(), line), sides[part], words[part]);
        }
    }

private:
    Saving m_saving;
};

VerdictCard::VerdictCard(QWidget* parent)
    : QWidget(parent), m_headline(makeLabel({}, TextRole::Title)), m_cases(makeLabel()), m_patients(makeLabel()),
      m_details(makeLabel()), m_bar(new DaysBar), m_offers(new QHBoxLayout), m_buttons(new QHBoxLayout)
{
    m_headline->setObjectName("headline");
    m_cases->setObjectName("cases");
    m_cases->hide();
    m_patients->setObjectName("patients");
    m_patients->setStyleSheet("font-weight: 600");
    m_details->setObjectName("details");
    m_details->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    for (QLabel* label : {m_headline, m_cases, m_patients, m_details})
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);

    m_offers->addWidget(m_patients, 1);
    auto* words = new QVBoxLayout;
    words->addWidget(m_cases);
    words->addWidget(m_details, 1);
    auto* days = new QVBoxLayout;
    days->addWidget(m_bar);
    days->addLayout(m_buttons);
    days->addStretch();
    auto* row = new QHBoxLayout;
    row->addLayout(words, 1);
    row->addSpacing(18);
    row->addLayout(days);

    QFrame* card = makeCard();
    columnOf(card)->addWidget(m_headline);
    columnOf(card)->addLayout(m_offers);
    columnOf(card)->addLayout(row);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(0, 0, 0, 0);
    outer->addWidget(card);
}

void VerdictCard::setVerdict(const Verdict& verdict, const Tally& a, const Tally& b, const QString& more)
{
    QStringList lines{verdict.amount.isEmpty() ? QString()
                                               : verdict.amount + ' ' + Tr::tr("That is weighted minutes, not money."),
                      listsText(a, b), more};
    lines.removeAll(QString());
    setMessage(verdict.headline, lines.join('\n'));
    m_patients->setText(verdict.patients);
    setTextRole(m_patients, verdict.harmsPatients() ? TextRole::Warning : TextRole::Strong);
    m_bar->setSaving(savingOf(a.days, b.days));
    m_bar->setAccessibleName(verdict.days);
    m_bar->setToolTip(plainToolTip(verdict.days));
}

void VerdictCard::setMessage(const QString& headline, const QString& details)
{
    m_headline->setText(headline);
    m_cases->clear();
    m_patients->clear();
    m_details->setText(details);
    m_bar->setSaving({});
    m_bar->setAccessibleName({});
    m_bar->setToolTip({});
}

void VerdictCard::setRefusal(const QString& headline, const QString& cause)
{
    setMessage(headline);
    m_patients->setText(cause);
    setTextRole(m_patients, TextRole::Warning);
}

void VerdictCard::setCases(const QString& text, bool isWarning)
{
    m_cases->setText(text);
    setTextRole(m_cases, isWarning ? TextRole::Warning : TextRole::Body);
    m_cases->show();
}

void VerdictCard::addOffer(QWidget* button)
{
    m_offers->addWidget(button);
}

void VerdictCard::addButton(QWidget* button)
{
    m_buttons->addWidget(button);
}

} // namespace opday
