#include "ui/export/BusinessCase.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Patients.h"
#include "engine/io/staffing/CaseText.h"
#include "engine/io/staffing/ChangeText.h"
#include "engine/io/staffing/StaffingText.h"
#include "engine/model/Calendar.h"
#include "ui/charts/ChartPainter.h"
#include "ui/document/Workspace.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/results/StaffingChart.h"
#include "ui/style/Theme.h"

#include <QDate>
#include <QDir>
#include <QFontMetricsF>
#include <QLocale>
#include <QPainter>

namespace opday
{
namespace
{

/// So many sentences on the change have room on the first page.
constexpr int kChangesOnThePage = 4;

/// Fills one page from the top down.
class CasePage
{
public:
    CasePage(QPainter& painter, const QRectF& page, int number, int count) : m_painter(painter), m_space(page)
    {
        const QRectF foot = takeBottom(14);
        line(foot, "OpDay " OPDAY_VERSION, productFont(10), m_theme.muted);
        line(foot, Tr::tr("Page %1 of %2").arg(number).arg(count), productFont(10), m_theme.muted, Qt::AlignRight);
        takeBottom(8);
    }

    void paintCase(const BusinessCase& proposal)
    {
        const Study& study = proposal.before->study;
        const CaseText words(*proposal.before, *proposal.after, proposal.terms, proposal.tally);
        QStringList subject{Tr::tr("Business case"), text(study.title), periodOf(study)};
        subject.removeAll(QString());
        line(take(22), subject.join(" · "), productFont(12, QFont::DemiBold), m_theme.accent);
        paragraph(shortened(proposal.title, 120), productFont(23, QFont::DemiBold), m_theme.text);
        paragraph(shortened(proposal.summary, 400), productFont(13), m_theme.text);
        take(6);
        keyFigures(words.keyFigures());

        heading(Tr::tr("The change"));
        QStringList changes = changeSentences(study, proposal.after->study);
        if (changes.size() > kChangesOnThePage) {
            changes.resize(kChangesOnThePage - 1);
            changes += Tr::tr("The appendix lists the other changes.");
        }
        if (changes.isEmpty())
            changes += Tr::tr("Rooms, hours and bookings stay as they are.");
        for (const QString& change : std::as_const(changes))
            bullet(shortened(change, 300));
        table(words.costRows(), true);
        take(3);
        paragraph(termsSentence(proposal.terms), productFont(10), m_theme.muted);
        table(words.patientRows(), false);

        const QFont font = productFont(12);
        const QString sureness = words.sureness();
        const QRectF bottom = takeBottom(kHeading + heightOf(sureness, font, m_space.width()) + 5);
        take(18);
        paintChart(m_painter, m_space, proposal.chart, m_theme);
        m_space = bottom;
        heading(Tr::tr("How sure it is"));
        paragraph(sureness, font, m_theme.text);
    }

    /// Returns how many had room, which is at least one.
    std::size_t paintAppendix(std::span<const Assumption> entries)
    {
        paragraph(Tr::tr("Appendix: method and assumptions"), productFont(16, QFont::DemiBold), m_theme.text);
        take(6);
        constexpr double topicWidth = 140;
        const QFont font = productFont(11);
        std::size_t painted = 0;
        for (const Assumption& entry : entries) {
            const double height = std::max(heightOf(entry.text, font, m_space.width() - topicWidth),
                                           heightOf(entry.topic, font, topicWidth - 10)) +
                                  8;
            if (height > m_space.height() && painted > 0)
                break;
            const QRectF rect = take(std::min(height, m_space.height()));
            write({rect.topLeft(), QSizeF(topicWidth - 10, rect.height())}, entry.topic, font, m_theme.muted);
            write(rect.adjusted(topicWidth, 0, 0, 0), entry.text, font, m_theme.text);
            ++painted;
        }
        return painted;
    }

private:
    static constexpr int kWrap = Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap;
    static constexpr double kHeading = 34;

    static QString shortened(const QString& words, int most)
    {
        return words.size() > most ? words.left(most).simplified() + "…" : words.simplified();
    }

    static QString periodOf(const Study& study)
    {
        const std::vector<std::string> dates = datesOf(study);
        const auto dateText = [](const std::string& date) {
            return QLocale().toString(QDate::fromString(text(date), Qt::ISODate), "d MMM yyyy");
        };
        const bool isInTitle = !dates.empty() && text(study.title).contains(text(dates.back()));
        return dates.size() < 2 || isInTitle ? QString() : dateText(dates.front()) + " – " + dateText(dates.back());
    }

    double heightOf(const QString& words, const QFont& font, double width)
    {
        m_painter.setFont(font);
        return m_painter.boundingRect(QRectF(0, 0, width, 1e4), kWrap, words).height();
    }

    QRectF take(double height)
    {
        const QRectF rect(m_space.topLeft(), QSizeF(m_space.width(), height));
        m_space.setTop(rect.bottom());
        return rect;
    }

    QRectF takeBottom(double height)
    {
        m_space.setBottom(m_space.bottom() - height);
        return {m_space.bottomLeft(), QSizeF(m_space.width(), height)};
    }

    void write(const QRectF& rect, const QString& words, const QFont& font, const QColor& colour, int flags = kWrap)
    {
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(rect, flags, words);
    }

    void line(const QRectF& rect, const QString& words, const QFont& font, const QColor& colour,
              int side = Qt::AlignLeft)
    {
        write(rect, QFontMetricsF(font).elidedText(QString(words).replace('\n', ' '), Qt::ElideRight, rect.width()),
              font, colour, side | Qt::AlignVCenter | Qt::TextDontClip);
    }

    void paragraph(const QString& words, const QFont& font, const QColor& colour)
    {
        if (!words.isEmpty())
            write(take(heightOf(words, font, m_space.width()) + 4), words, font, colour);
    }

    void heading(const QString& words)
    {
        line(take(kHeading).adjusted(0, 12, 0, 0), words, productFont(13, QFont::DemiBold), m_theme.text);
    }

    void bullet(const QString& words)
    {
        constexpr double indent = 14;
        const QFont font = productFont(12);
        const QRectF rect = take(heightOf(words, font, m_space.width() - indent) + 3);
        write(rect, "•", font, m_theme.accent);
        write(rect.adjusted(indent, 0, 0, 0), words, font, m_theme.text);
    }

    void keyFigures(const std::array<KeyFigure, 3>& figures)
    {
        constexpr double gap = 10;
        constexpr double padding = 12;
        const double width = (m_space.width() - 2 * gap) / 3;
        const double inner = width - 2 * padding;
        double detail = 0;
        int size = 24;
        for (const KeyFigure& figure : figures) {
            detail = std::max(detail, heightOf(figure.detail, productFont(11), inner));
            while (size > 12 &&
                   QFontMetricsF(productFont(size, QFont::DemiBold)).horizontalAdvance(figure.value) > inner - 2)
                --size;
        }
        const QRectF band = take(2 * padding + 50 + detail);
        for (double x = band.left(); const KeyFigure& figure : figures) {
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(m_theme.accentWash);
            m_painter.drawRoundedRect(QRectF(x, band.top(), width, band.height()), 6, 6);
            const QRectF name(x + padding, band.top() + padding - 2, inner, 16);
            line(name, figure.name, productFont(11, QFont::DemiBold), m_theme.muted);
            line(name.adjusted(0, 17, 0, 34), figure.value, productFont(size, QFont::DemiBold), m_theme.text);
            write(name.adjusted(0, 52, 0, 52 + detail), figure.detail, productFont(11), m_theme.text);
            x += width + gap;
        }
        m_painter.setBrush(Qt::NoBrush);
    }

    void table(const std::vector<QStringList>& rows, bool endsInTotal)
    {
        constexpr double column = 116;
        take(12);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const bool isHeader = index == 0;
            const bool isTotal = endsInTotal && index + 1 == rows.size();
            const QRectF rect = take(isHeader ? 22 : 19.5);
            const QStringList& cells = rows[index];
            line(rect.adjusted(0, 0, -3 * column, 0), cells.first(),
                 productFont(isHeader ? 13 : 12, isHeader || isTotal ? QFont::DemiBold : QFont::Normal), m_theme.text);
            for (int cell = 1; cell < cells.size(); ++cell) {
                const bool isStrong = isTotal || (!isHeader && cell == 3);
                line({rect.right() - (4 - cell) * column, rect.top(), column, rect.height()}, cells[cell],
                     productFont(isHeader ? 11 : 12, isStrong ? QFont::DemiBold : QFont::Normal),
                     isHeader ? m_theme.muted : m_theme.text, Qt::AlignRight);
            }
            m_painter.setPen(QPen(isHeader ? m_theme.muted : m_theme.line, 0.7));
            m_painter.drawLine(rect.bottomLeft(), rect.bottomRight());
        }
    }

    QPainter& m_painter;
    QRectF m_space;
    const Theme& m_theme = Theme::light();
};

/// What the comparison would rest on if it had played this policy alone.
std::vector<Assumption> assumptionsUnder(const Comparison& played, PolicyKind policy, int days)
{
    Comparison alone(played.study, {{policy}, days, played.seed});
    alone.emergencyCounts.resize(days);
    std::vector<Assumption> assumptions = assumptionsOf(alone, {});
    std::erase_if(assumptions, [](const Assumption& one) { return one.topic == Tr::tr("To repeat it"); });
    return assumptions;
}

std::vector<Assumption> appendixOf(const BusinessCase& proposal)
{
    const PolicyKind policy = proposal.after->tallies.at(proposal.tally).policy;
    std::vector<Assumption> entries = proposal.method;
    if (const QStringList changes = changeSentences(proposal.before->study, proposal.after->study); !changes.isEmpty())
        entries.push_back({Tr::tr("The change"), changes.join('\n')});
    entries.push_back({Tr::tr("Prices"), termsSentence(proposal.terms) + ' ' +
                                             Tr::tr("A room on night duty counts as staffed for 24 hours. The weights "
                                                    "on waiting guide the day’s decisions, and are no part of the "
                                                    "money.")});
    entries.push_back({Tr::tr("Definitions"),
                       Tr::tr("An emergency is within target if it starts by the time that its urgency class allows. "
                              "An elective’s delay counts from its booking, which for a rebooked one is the new "
                              "booking. It is on time if the delay is within its own target.")});
    entries.push_back({Tr::tr("Policy"), policyName(policy)});
    const std::vector<Assumption> today = assumptionsUnder(*proposal.before, policy, proposal.after->days());
    entries.insert(entries.end(), today.begin(), today.end());
    for (const Assumption& proposed : assumptionsUnder(*proposal.after, policy, proposal.after->days())) {
        if (std::ranges::count(today, proposed.text, &Assumption::text) > 0)
            continue;
        const auto old = std::ranges::find(entries.rbegin(), entries.rend(), proposed.topic, &Assumption::topic);
        entries.insert(old == entries.rend() ? entries.end() : old.base(),
                       {Tr::tr("%1, as proposed").arg(proposed.topic), proposed.text});
    }
    return entries;
}

} // namespace

BusinessCase whatIfCase(const QString& name, const Comparison& before, const Comparison& after, std::size_t tally,
                        const YearTerms& terms)
{
    const QString summary = before.days() == 0
                                ? Tr::tr("Today’s set-up cannot keep up.")
                                : costSentence(yearlyChange(before, after, terms, tally)) + ' ' +
                                      EmergencyChange(before.tallies.at(tally), after.tallies.at(tally)).sentence();
    return {.title = name,
            .summary = summary,
            .before = std::make_shared<const Comparison>(before),
            .after = std::make_shared<const Comparison>(after),
            .tally = tally,
            .terms = terms,
            .chart = beforeAndAfterChart(before, after, tally)};
}

BusinessCase staffingCase(const Staffing& staffing, std::size_t option)
{
    const StaffingOption& chosen = staffing.options.at(option);
    const StaffingRequest& request = staffing.request;
    QStringList summary;
    if (option == staffing.answer && option > 0) {
        summary += (staffing.isReached()
                        ? Tr::tr("This is the cheapest arrangement found that starts %1 of emergencies within target.")
                        : Tr::tr("No arrangement that was tried starts %1 of emergencies within target, and this is "
                                 "the nearest."))
                       .arg(wantedShareText(request));
    }
    summary += optionForEmergencies(staffing, chosen);
    if (chosen.cancelsMore)
        summary += Tr::tr("It cancels more electives, so it is not recommended.");

    std::vector<Assumption> method{
        {Tr::tr("The search"),
         staffingMethodText(staffing) + ' ' +
             Tr::tr("The others were played on the days of seed %1 under a quick policy, and are only estimates.")
                 .arg(request.seed + 1)}};
    const std::vector<QStringList> rows = staffingRows(staffing);
    for (std::size_t index = 1; index < rows.size(); ++index) {
        QStringList figures;
        for (int cell = 2; cell < rows[index].size(); ++cell)
            figures += Tr::tr("%1: %2").arg(rows.front()[cell], rows[index][cell]);
        method.push_back({rows[index][1], rows[index][0] + '\n' + figures.join(" · ")});
    }
    return {.title = option == 0 && staffing.answer == 0 ? staffingHeadline(staffing)
                                                         : arrangementName(chosen.score.arrangement),
            .summary = summary.join(' '),
            .before = staffing.today().played,
            .after = chosen.played,
            .terms = staffing.terms,
            .chart = staffingChart(staffing, option),
            .method = method};
}

Pages businessCasePages(const BusinessCase& proposal)
{
    // A trial run finds where the appendix breaks.
    const auto appendix = std::make_shared<const std::vector<Assumption>>(appendixOf(proposal));
    QImage nothing(1, 1, QImage::Format_RGB32);
    QPainter trial(&nothing);
    // Paper measures its lines a little differently.
    const QRectF space(QPointF(), pageSpace(QPageLayout::Portrait) - QSizeF(12, 40));
    std::vector<std::span<const Assumption>> parts;
    for (std::span rest(*appendix); !rest.empty(); rest = rest.subspan(parts.back().size()))
        parts.push_back(rest.first(CasePage(trial, space, 0, 0).paintAppendix(rest)));

    const int count = 1 + static_cast<int>(parts.size());
    Pages pages{Tr::tr("%1: %2").arg(Tr::tr("Business case"), proposal.title), QPageLayout::Portrait};
    pages.pages.emplace_back([proposal, count](QPainter& painter, const QRectF& page) {
        CasePage(painter, page, 1, count).paintCase(proposal);
    });
    for (int number = 2; number <= count; ++number) {
        pages.pages.emplace_back(
            [appendix, part = parts[number - 2], number, count](QPainter& painter, const QRectF& page) {
                CasePage(painter, page, number, count).paintAppendix(part);
            });
    }
    return pages;
}

void saveBusinessCase(Workspace& workspace, QWidget* parent, const BusinessCase& proposal)
{
    const QString path = askForExportPath(parent, Tr::tr("Business case"), {"pdf"});
    if (!path.isEmpty() && confirmWritten(parent, writeFile(path, pdfOf(businessCasePages(proposal)))))
        emit workspace.notice(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace opday
