#include "engine/io/lists/Codes.h"

#include "engine/io/lists/CellText.h"
#include "engine/io/lists/HeaderWords.h"
#include "engine/io/lists/RowWords.h"

#include <QRegularExpression>

#include <algorithm>

namespace opday
{
namespace
{

QString withoutLeadingCode(const QString& cell)
{
    static const QRegularExpression code(R"(^(?:(?:cat|category|class) )?(?:[a-z]? ?\d\d?[a-c]?|[a-z]) (?=\pL{3}))");
    return plainWords(cell).remove(code);
}

/// On a list, "urgent" is as often an elective who should not wait for months.
bool isSurelyNoElective(const QString& text)
{
    static const QRegularExpression soon("^(urgente?|dringlich)\\b");
    return marksEmergency(text) == true && !withoutLeadingCode(text).contains(soon);
}

CountsAs urgencyOf(bool isEmergency)
{
    return isEmergency ? CountsAs::Emergency : CountsAs::Elective;
}

void guessUrgencies(std::vector<Code>& codes, const QString& header, TableKind kind)
{
    const bool yesIsElective = asksIfElective(header);
    const bool isLog = kind == TableKind::Log;
    const std::optional<HeaderMeaning> meaning = meaningOfHeader(header);
    // Beside a 2, or under "Priority", a 1 is a grade and not a yes.
    const bool hasGrades = std::ranges::any_of(codes, [](const Code& code) {
        return !code.value.isEmpty() && (code.value.size() == 1 || parseDecimal(code.value)) &&
               !isPlaceholder(code.value) && !parseYesNo(code.value).has_value();
    });
    const bool ranksCases = meaning && meaning->field == Field::Urgency && meaning->rank <= 1;
    const bool yesIsPlain =
        isLog || yesIsElective || isSurelyNoElective(QString(header).remove(QRegularExpression("^[Ii]s[ _]?")));
    for (Code& code : codes) {
        const bool isNumber = parseDecimal(code.value).has_value();
        const bool isGrade = (hasGrades && (isNumber || code.value.size() == 1)) || (ranksCases && isNumber);
        const std::optional<bool> yes = parseYesNo(code.value);
        const std::optional<bool> marks = marksEmergency(code.value);
        if (code.value.isEmpty() && !yesIsElective)
            code.countsAs = CountsAs::Elective;
        else if (marks && (isLog || !*marks || isSurelyNoElective(code.value)))
            code.countsAs = urgencyOf(*marks);
        else if (yes && !isGrade && (yesIsPlain || !*yes))
            code.countsAs = urgencyOf(*yes != yesIsElective);
    }
}

} // namespace

void guessCodes(std::vector<Code>& codes, const QString& header, TableKind kind)
{
    if (!codes.empty() && codes.front().field == Field::Urgency) {
        guessUrgencies(codes, header, kind);
        return;
    }
    const bool isFlag = flagsCancelled(header, "yes");
    for (Code& code : codes) {
        std::optional<bool> isOff = code.value.isEmpty() ? false : callsOff(code.value);
        if (isFlag)
            isOff = flagsCancelled(header, code.value);
        if (isOff)
            code.countsAs = *isOff ? CountsAs::LeftOut : CountsAs::Kept;
    }
}

bool namesCode(const QString& word, const QString& value)
{
    if (value.isEmpty())
        return nameKey(word) == "(blank)";
    // A comma cannot be typed, since it parts the words.
    return isSameUrgency(word, value) || (!parseDecimal(value) && nameKey(word) == nameKey(value).remove(','));
}

std::optional<bool> marksEmergency(const QString& cell)
{
    static const QRegularExpression elective("^(elective|elect?|el|electi[fv][ao]?|elektiv|planned|scheduled|routine|"
                                             "expedited|programmee?|programad[ao]|geplant|"
                                             "non urgent|not urgent|non emergency|non emergent|non acute|n ?[45])\\b");
    static const QRegularExpression emergency(
        "^(emergency|emergent|emerg?|em|urgente?|urgence|urgencia|emergencia|immediate|notfall|dringlich|non elective|"
        "nonelective|unplanned|unscheduled|ungeplant|acute|akut|non programmee?|no programad[ao]|n ?[0-3])\\b");
    static const QRegularExpression both("^(urgent|dringlich|acute) (elective|elektiv|planned|scheduled)");
    for (const QString& words : {plainWords(cell), withoutLeadingCode(cell)}) {
        if (words.contains(elective))
            return false;
        if (words.contains(emergency) && !words.contains(both))
            return true;
    }
    return std::nullopt;
}

std::optional<bool> callsOff(const QString& cell)
{
    static const QRegularExpression off(
        "^(not (performed|done)|void(ed)?|withdrawn|ausgefallen|nicht (durchgefuhrt|operiert)|"
        "deprogrammee?|non realisee?|no realizad[ao])\\b");
    static const QRegularExpression on(
        "^(ok|completed?|done|finished|performed|closed|posted|confirmed|booked|rebooked|reinstated|scheduled|planned|"
        "active|arrived|admitted|attended|ready|started|in progress|not cancell?ed|geplant|bestatigt|durchgefuhrt|"
        "operiert|erledigt|abgeschlossen|beendet|freigegeben|(confirm|realis|termin|programm|planifi|effectu|valid)ee?|"
        "prevue?|(confirm|realiz|program|finaliz|complet)ad[ao])\\b");
    const QString words = withoutLeadingCode(cell);
    if (saysCancelled(cell) || words.contains(off))
        return true;
    return words.contains(on) ? std::optional(false) : std::nullopt;
}

bool isTerse(const QString& cell)
{
    static const QRegularExpression terse(
        R"(^((non|not|no|nicht|in|did not) )?\S+( (case|surgery|admission|\d+[a-c]?|\d+ ?(h|hrs?|hours?|min)))?$)");
    return cell.size() <= 40 && withoutLeadingCode(cell).contains(terse);
}

} // namespace opday
