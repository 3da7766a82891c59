#pragma once

#include "engine/io/Wording.h"
#include "engine/io/import/ListStudy.h"
#include "engine/io/lists/CellText.h"
#include "tests/support/Support.h"

namespace opday::test
{

inline ListImport imported(const QByteArray& contents, const ListChoices& choices = {}, const Assumptions& assumed = {},
                           const TextFormat& format = {})
{
    const Result<Book> book = readBook(contents, format);
    if (book.value)
        return importList(*book.value, "list", choices, assumed);
    ListImport failed;
    failed.reading.diagnostics = book.diagnostics;
    return failed;
}

inline QString messagesOf(const TableReading& reading)
{
    return textOf(reading.faultsAs(Diagnostic::Severity::Error, 100)) + '\n' + textOf(reading.diagnostics);
}

/// "A 08:00 60; A 09:00 30"
inline QString casesOf(const Study& study)
{
    QStringList cases;
    for (const Elective& elective : study.electives)
        cases += text(study.rooms[elective.room].id) + ' ' + exactClockText(elective.start) + ' ' +
                 QString::number(elective.mean);
    return cases.join("; ");
}

/// The cases, or else what went wrong.
inline QString casesOf(const ListImport& list)
{
    return list.study ? casesOf(*list.study) : messagesOf(list.reading);
}

/// Six weeks in two rooms from Monday 2026-06-01, with 20 minutes between cases and one emergency each day.
inline QByteArray sampleLog()
{
    QString log = "Date,Room,Patient,Specialty,Procedure,Planned start,Wheels in,Wheels out,Emergency\n";
    for (int day = 0; day < 42; ++day) {
        const QDate date = QDate(2026, 6, 1).addDays(day);
        const auto add = [&](const QString& what, double planned, double start, double duration, bool isEmergency) {
            log += QStringList{date.toString(Qt::ISODate),
                               what,
                               isEmergency ? QString() : exactClockText(planned),
                               exactClockText(start),
                               exactClockText(start + duration),
                               isEmergency ? "yes" : "no"}
                       .join(',') +
                   '\n';
        };
        const double swing = day % 2 == 0 ? -10 : 10;
        add("A,Zzz,Eyes,Cataract", 480, 480, 40 + swing, false);
        add("A,Zzz,Eyes,Cataract", 510, 540 + swing, 40, false);
        add("B,Zzz,Bones,Hip", 480, 480, 480 + swing, false);
        add("C,Zzz,Bones,Fixation", 0, 1230, 90 + swing, true);
    }
    return (log + "2026-06-01,A,Zzz,Eyes,Cataract,11:00,11:00,,no\n").toUtf8();
}

/// Emergencies that last 45 minutes in N1 (8 of them, spelt in two ways), 120 in N2 (10), and 200 if "Urgent" (2).
inline QByteArray classedLog()
{
    return "Duration,Urgency\n60,Elective\n" + QByteArray("40,N1\n50,n 1 (1 h)\n").repeated(4) +
           QByteArray("100,N2\n140,N2\n").repeated(5) + QByteArray("200,Urgent\n").repeated(2);
}

/// An elective and two emergencies on 4 June 2026.
inline QByteArray codedDayLog(const QByteArray& first = "P1", const QByteArray& second = "P2")
{
    return "Date,Room,Wheels in,Wheels out,Urgency\n2026-06-04,A,08:00,09:00,elective\n2026-06-04,A,10:00,11:00," +
           first + "\n2026-06-04,A,12:00,13:00," + second;
}

/// Six days in one room. The first case is 5 or 15 minutes late, and turnover takes 20, 20 or 50.
inline QByteArray delayedLog()
{
    QString log = "Date,Room,Planned start,Wheels in,Actual duration\n";
    for (int day = 1; day <= 6; ++day) {
        const int start = day % 2 == 0 ? 485 : 495;
        log += QString("2026-06-0%1,A,08:00,%2,60\n2026-06-0%1,A,09:00,%3,60\n")
                   .arg(QString::number(day), exactClockText(start), exactClockText(start + (day % 3 == 0 ? 110 : 80)));
    }
    return log.toUtf8();
}

} // namespace opday::test
