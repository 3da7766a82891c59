#include "engine/io/lists/HeaderWords.h"

#include "engine/io/lists/CellText.h"

#include <QRegularExpression>

#include <algorithm>

namespace opday
{
namespace
{

using Tense = HeaderMeaning::Tense;

QRegularExpression anyWord(const char* words)
{
    return QRegularExpression(QString(R"(\b(?:%1)\b)").arg(words));
}

struct Rule {
    Rule(const char* words, Field field, int rank, Tense tense = Tense::Unsaid, bool mayBeClockTime = false)
        : form(QRegularExpression::anchoredPattern(words)), meaning{field, rank, tense, mayBeClockTime}
    {
    }

    QRegularExpression form;
    HeaderMeaning meaning;
};

std::optional<HeaderMeaning> firstMatch(const std::vector<Rule>& rules, const QString& words)
{
    for (const Rule& rule : rules) {
        if (rule.form.match(words).hasMatch())
            return rule.meaning;
    }
    return std::nullopt;
}

/// Headers that mean something only word for word.
const std::vector<Rule>& phrases()
{
    using enum Field;
    static const std::vector<Rule> rules{
        {"elective id", Id, 1},
        {"(sd|std dev|standard deviation|ecart type|standardabweichung|desviacion (tipica|estandar))( min)?", Sd, 1},
        {"target min", Target, 1},
        {"lateness weight", Weight, 1},
        {"block in room", Block, 1},
        {"pinned", Pinned, 1},
        {"room order", RoomOrder, 1},
        {"room opens", Opens, 1},
        {"room closes", Closes, 1},
        {"takes emergencies", TakesEmergencies, 1},
        {"room turnover min", Turnover, 1},
        {"overtime weight", OvertimeWeight, 1},
        {"((or|theatre|theater) )?(schedule|scheduled|planned)( for| at)?", Start, 2, Tense::Planned},
        {"(time )?(patient )?(wheels in|in(to)? (room|or|theatre|theater)|(room|or|theatre) (in|entry)|room start|"
         "(arrive|arrival|enter|entered)( at| in)? (or|room|theatre))( time| date time| dttm)?|time in|in time|"
         "(heure )?(d )?entree( en)? (salle|bloc)|(heure d )?entree|saal ?(ein|eintritt)|einschleusung|"
         "(hora )?(de )?entrada( (a |en )?quirofano)?|(patient|pt) in( time)?|saal ?(start|beginn|anfang)|"
         "(patient )?im saal|debut (d )?(occupation )?salle",
         Start, HeaderMeaning::roomTime, Tense::Actual},
        {"(time )?(patient )?(wheels out|out (of )?(room|or|theatre|theater)|(room|or|theatre) (out|exit)|room end|"
         "(depart|departure|leave|left)( from)? (or|room|theatre))( time| date time| dttm)?|time out|out time|"
         "(heure )?(de )?sortie( de| du)? (salle|bloc)|(heure de )?sortie|saal ?(aus|austritt)|ausschleusung|"
         "(hora )?(de )?salida( (de |del )?quirofano)?|(patient|pt) out( time)?|saal ?ende|"
         "(patient )?aus (dem )?saal|fin (d )?(occupation )?salle",
         End, HeaderMeaning::roomTime, Tense::Actual},
        {"(incision|knife to skin|schnitt|schnittzeit)( time)?", Start, 1, Tense::Actual},
        {"(closure|skin closure|naht|nahtzeit|fermeture)( time)?", End, 1, Tense::Actual},
        {"schnitt naht( zeit)?( min)?", Duration, 1, Tense::Actual},
        {"(date )?(time )?(of )?(request|requested|booked at|posted|decision to operate)( at| on| date)?( time)?|"
         "(date |heure )(de )?(la )?demande|(an)?meld(ung|e ?(zeit|zeitpunkt|uhrzeit|datum))|angemeldet( um| am)?|"
         "(fecha |hora )?(de )?solicitud",
         Requested, 1},
        {"(is )?(emergency|emergent|urgent|urgence|notfall|urgencia|urgente|emergencia)( case| flag| y n| yes no)?|"
         "urgency( class)?|dringlichkeit|ncepod|elective (or )?emergency|emergency (or )?elective",
         Urgency, 3},
        {"((case|surgical|surgery|clinical) )?(priority|acuity|urgency)( code| level| category| "
         "class)?|priorite|prioritat|"
         "prioridad|(ncepod|emergency) (class|classification|category|code)|notfall ?(kategorie|klasse|stufe)|"
         "degre (d )?urgence",
         Urgency, 1},
        {"((case|admission|booking|patient) )?(class|classification|category|type)|kategorie|categorie|categoria|"
         "(op |fall|aufnahme)?art|typ|tipo",
         Urgency, HeaderMeaning::vague},
        {"(is )?(elective|elektiv)( case| flag| y n| yes no)?", Urgency, 2},
        {"time slot|timeslot|start end|from to|von bis|zeitraum|zeitfenster|creneau|plage horaire", Start, 2},
        {"(session|list) start( time)?|debut (de )?(la )?vacation|blockbeginn|inicio (de )?(la )?sesion", SessionStart,
         1},
        {"(list |case |running )?(order|position|sequence|seq)|ordre( de passage)?|reihenfolge|orden", Position, 1},
        {"(appt|appointment) date|dos", Date, 2},
        {"op|or|ot|o r|o t", Room, 2},
        {"heure|horaire|hora|hour|stunde", Start, 2},
        {"hours|hrs|heures|stunden|horas|mins?|minutes|minuten|minutos", Duration, 2},
    };
    return rules;
}

/// What is left of a header without its tense, its unit and its small words.
const std::vector<Rule>& cores()
{
    using enum Field;
    static const std::vector<Rule> rules{
        {"room|theatre|theater|salle|saal|opsaal|operationssaal|quirofano|(salle|sala) (operatoire|operaciones)", Room,
         4},
        {"suite|sala|raum|room suite", Room, 3},
        {"bloc|location", Room, 1},
        {"date|datum|fecha|tag datum|(list|session|service) date|date service", Date, 3},
        {"day|jour|tag|dia", Date, 1},
        {"(date )?(time )?(start|starts|begin|debut|beginn|anfang|inicio|comienzo)( date)?( time| zeit| dttm| at)?|"
         "(date |fecha )?(heure|hora) (debut|inicio|comienzo)|(date|fecha) (inicio|debut)|"
         "startzeit|anfangszeit|beginnzeit",
         Start, 3},
        {"(date |datum |fecha )?(heure|horaire|hora|uhrzeit)|date time|datetime|from|von|desde|termin|slot", Start, 2},
        {"(date )?(time )?(end|ends|finish|stop|fin|ende|final)( date)?( time| zeit| dttm| at)?|"
         "(date |fecha )?(heure|hora) (fin|final|finalizacion)|fecha fin|endzeit",
         End, 3},
        {"to|until|bis|hasta", End, 2},
        {"(mean |total )?(duration|dur|length|duree|dauer|duracion|operationsdauer|eingriffsdauer|zeitbedarf)( time)?",
         Duration, 3},
        {"temps|tiempo|room time", Duration, 2},
        {"time|zeit", Duration, 2, Tense::Unsaid, true},
        {"speciality|specialty|specialite|especialidad|fachgebiet|fachrichtung|fachabteilung|fachbereich|fach",
         Specialty, 4},
        {"service|service line|discipline|disziplin|servicio|spec", Specialty, 3},
        {"department|dept|abteilung|klinik|team|departamento", Specialty, 2},
        {"(cpt |opcs |ops |ccam )?(description|desc|libelle|bezeichnung|descripcion)|acte|libelle acte|geste",
         Procedure, 3},
        {"(cpt|opcs|ops|ccam)( code)?", Procedure, 1},
        {"status|statut|etat|estado|cancell?ed|annulee?|abgesagt|storniert|cancelad[oa]", Status, 1},
        {".*(status|statut|etat|estado|state|outcome)( .*)?", Status, HeaderMeaning::vague},
    };
    return rules;
}

QString wordsOf(QString header)
{
    static const QRegularExpression hump(R"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2}))");
    static const QRegularExpression compound(R"(\b(plan|soll|ist|op)(?=dauer|beginn|start|ende|zeit|datum))");
    return plainWords(header.replace(hump, " ")).replace(compound, "\\1 ");
}

std::optional<HeaderMeaning> meaningOfWords(QString words)
{
    if (const std::optional<HeaderMeaning> meaning = firstMatch(phrases(), words))
        return meaning;

    static const QRegularExpression planned =
        anyWord("plan|planned|sched|scheduled|booked|est|estimated|expected|predicted|projected|prevue?s?|"
                "previsionnel(le)?|programmee?|planifiee?|estimee?|theorique|geplante?[rs]?|soll|"
                "voraussichtliche?[rs]?|previst[oa]s?|programad[oa]|estimad[oa]|planificad[oa]");
    static const QRegularExpression actual =
        anyWord("actual|act|real|reel(le)?|effecti(f|ve)|realisee?|ist|tatsachliche?[rs]?");
    static const QRegularExpression unit = anyWord(
        "(in |en "
        ")?(mins?|mn|minutes?|minuten|minutos|h|hh|mm|hhmm|hrs?|hours?|heures|std|stunden?|horas|s|secs?|seconds|"
        "sek|sekunden|secondes|segundos|decimal|dezimal)");
    static const QRegularExpression small = anyWord(
        "of|the|de|du|d|la|l|del|der|des|name|nom|nombre|no|nr|n|num|number|numero|id|primary|main|principale?");
    static const QRegularExpression procedure =
        anyWord("procedures?|proc|operation|surgery|intervention|eingriff|prozedur|procedimiento|intervencion|"
                "cirugia|operacion");
    static const QRegularExpression setting =
        anyWord("or|op|operating|operative|surgical|case|operatoire|chirurgicale?|quirurgic[oa]");
    const auto take = [&words](const QRegularExpression& form) {
        const qsizetype before = words.size();
        const bool found = words.remove(form).size() < before;
        words = words.simplified();
        return found;
    };

    const bool isPlanned = take(planned);
    const bool isActual = take(actual);
    std::optional<HeaderMeaning> meaning = firstMatch(phrases(), words);
    if (!meaning) {
        static const QRegularExpression identifier = anyWord("id|no|nr|num|number|numero");
        const bool isIdentifier = words.contains(identifier);
        const bool hasUnit = take(unit);
        take(small);
        const bool isRoom = words == "or" || words == "op";
        take(setting);
        const bool isOfProcedure = take(procedure);
        meaning = firstMatch(cores(), words);
        if (words.isEmpty() && hasUnit)
            meaning = {Field::Duration, 2};
        else if (isRoom && !isOfProcedure)
            meaning = {Field::Room, 2};
        else if (isOfProcedure && !isIdentifier && (words.isEmpty() || words == "type" || words == "code"))
            meaning = {Field::Procedure, words.isEmpty() ? 5 : 2};
        else if (meaning && isOfProcedure && meaning->field == Field::Procedure)
            meaning->rank = 4;
    }
    if (meaning && (isPlanned || isActual))
        meaning->tense = isPlanned ? Tense::Planned : Tense::Actual;
    return meaning;
}

} // namespace

std::optional<HeaderMeaning> meaningOfHeader(const QString& header)
{
    constexpr int longestHeader = 80;
    if (header.size() > longestHeader || std::ranges::none_of(header, [](QChar letter) { return letter.isLetter(); }))
        return std::nullopt;
    const QString words = wordsOf(header);
    if (const std::optional<HeaderMeaning> meaning = meaningOfWords(words))
        return meaning;
    // Odd capitals, as in "RoOm", are no word boundaries.
    const QString whole = wordsOf(header.toLower());
    return whole == words ? std::nullopt : meaningOfWords(whole);
}

std::optional<DurationUnit> unitOfHeader(const QString& header)
{
    static const QRegularExpression minutes = anyWord("mins?|mn|mm|minutes?|minuten|minutos");
    static const QRegularExpression hours = anyWord("h|hh|hrs?|hours?|heures|std|stunden?|horas");
    static const QRegularExpression seconds = anyWord("s|secs?|seconds|sek|sekunden|secondes|segundos");
    const QString words = wordsOf(header);
    if (words.contains(minutes) != words.contains(hours))
        return words.contains(minutes) ? DurationUnit::Minutes : DurationUnit::Hours;
    return words.contains(seconds) ? std::optional(DurationUnit::Seconds) : std::nullopt;
}

bool asksIfElective(const QString& header)
{
    static const QRegularExpression elective =
        anyWord("elective|elektiv|electi[fv][ao]?|planned|scheduled|programmee?|programad[ao]|geplant");
    static const QRegularExpression other =
        anyWord("non|not|nicht|no(?= [ep])|emergency|urgent|urgence|urgencia|notfall");
    const QString words = wordsOf(header);
    return words.contains(elective) && !words.contains(other);
}

bool mayNameSites(const QString& header)
{
    static const QRegularExpression site(QRegularExpression::anchoredPattern(
        "((hospital|theatre|theater|or|op) )?(site|hospital|campus|building|facility|location|suite|complex|"
        "bloc( operatoire)?|etablissement|hopital|batiment|standort|haus|krankenhaus|gebaude|bereich|trakt|"
        "centro|sede|edificio)( name| code)?"));
    return wordsOf(header).contains(site);
}

bool hintsAt(const QString& header, Field field)
{
    static const std::map<Field, QRegularExpression> hints{
        {Field::Room, anyWord(R"(or|ot|rooms?|theatres?|theaters?|salles?|\w*saal|sala|quirofano)")},
        {Field::Duration, anyWord(R"(duration|dur|length|mins?|minutes|duree|\w*dauer|minuten|duracion|minutos)")},
        {Field::Surgeon,
         anyWord(R"(surgeons?|consultant|operator|physician|doctor|operateur(in)?|chirurg(in|ien|ienne)?|)"
                 "praticien|arzt|cirujan[oa]")}};
    static const QRegularExpression other = anyWord("time|date|in|out|start|end|patients?|ward|bed|recovery|specialty");
    const QString words = wordsOf(header);
    return words.contains(hints.at(field)) && (field == Field::Duration || !words.contains(other));
}

bool mayNumberCases(const QString& header)
{
    static const QRegularExpression number(QRegularExpression::anchoredPattern(
        "((or|op|surgical) )?(case|encounter|log|patient|fall|op|dossier|sejour|caso|episodio|paciente)"
        "( ?(id|no|nr|num|number|nummer|numero))?|(operation|surgery|booking|hospital|nhs) "
        "(id|no|number)|mrn|csn|ipp|nhc|"
        "(n|no|numero) (de |d )?(dossier|sejour|intervention|caso)"));
    return wordsOf(header).contains(number);
}

QString stemOfHeader(const QString& header)
{
    static const QRegularExpression when(
        R"((datum|uhrzeit|zeit)\b|\b(date|day|time|dt|tm|heures?|horas?|fecha|h|hh|hrs?|)"
        R"(hours?|std|stunden?|mins?|mm|minutes?|minuten|minutos|of|on|at|de|d|la|am|um)\b)");
    return wordsOf(header).remove(when).simplified();
}

} // namespace opday
