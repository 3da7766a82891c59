<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_GB">
<context>
    <name>opday::Tr</name>
    <message>
        <source>Choice</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Electives that slip</source>
        <translation>Verzögerte Elektiveingriffe</translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation>Erwartete Kosten</translation>
    </message>
    <message>
        <source>Within target</source>
        <translation>In Zielzeit</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>No emergency is waiting.</source>
        <translation>Kein Notfall wartet.</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Saal</translation>
    </message>
    <message>
        <source>Finish, 80 % range</source>
        <translation>Ende, 80-%-Bereich</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>The study does not say what has happened today.</source>
        <translation>Die Studie enthält keine Angaben zum heutigen Verlauf.</translation>
    </message>
    <message>
        <source>Record the day on the Live screen, or add the key &quot;live&quot;.</source>
        <translation>Erfassen Sie den Tag in der Ansicht „Live“ oder ergänzen Sie den Schlüssel &quot;live&quot;.</translation>
    </message>
    <message>
        <source>Advise on the emergencies that are waiting on a live day</source>
        <translation>Empfehlungen zu den wartenden Notfällen eines Live-Tags geben</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2, but is “%3”.</source>
        <translation>Erwartet wird eine ganze Zahl von %1 bis %2, angegeben ist aber „%3“.</translation>
    </message>
    <message>
        <source>It must be a number from %1 to %2, but is “%3”.</source>
        <translation>Erwartet wird eine Zahl von %1 bis %2, angegeben ist aber „%3“.</translation>
    </message>
    <message>
        <source>There is no policy “%1”. Choose from %2.</source>
        <translation>Es gibt keine Strategie „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Simulates emergencies in an operating theatre&apos;s day, and compares policies.</source>
        <translation>Simuliert Notfälle im Tagesablauf eines OP-Bereichs und vergleicht Strategien.</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Version anzeigen</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Diese Hilfe anzeigen</translation>
    </message>
    <message>
        <source>The study (.opday)</source>
        <translation>Die Studie (.opday)</translation>
    </message>
    <message>
        <source>One of %1</source>
        <translation>Einer der Werte %1</translation>
    </message>
    <message>
        <source>Any of %1, separated by commas</source>
        <translation>Beliebige der Werte %1, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Names the series of random days (default 1)</source>
        <translation>Bestimmt die Folge der Zufallstage (Standard: 1)</translation>
    </message>
    <message>
        <source>Which day of the series (default 1)</source>
        <translation>Welcher Tag der Folge (Standard: 1)</translation>
    </message>
    <message>
        <source>How many days (default %1)</source>
        <translation>Anzahl der Tage (Standard: %1)</translation>
    </message>
    <message>
        <source>How many threads (default 0: all cores). Results are the same.</source>
        <translation>Anzahl der Threads (Standard: 0, alle Kerne). Die Ergebnisse bleiben gleich.</translation>
    </message>
    <message>
        <source>Print only JSON</source>
        <translation>Nur JSON ausgeben</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Die Ausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>%1 [%2] %3 %, %4 s left</source>
        <translation>%1 [%2] %3 %, noch %4 s</translation>
    </message>
    <message>
        <source>Give either a study or --template.</source>
        <translation>Geben Sie entweder eine Studie oder --template an.</translation>
    </message>
    <message>
        <source>The name must end in .csv or .xlsx.</source>
        <translation>Der Name muss auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>Write a study&apos;s rooms and electives as a list</source>
        <translation>Säle und Elektiveingriffe einer Studie als Liste schreiben</translation>
    </message>
    <message>
        <source>The list to write (.csv or .xlsx)</source>
        <translation>Die zu schreibende Liste (.csv oder .xlsx)</translation>
    </message>
    <message>
        <source>Write a blank list to fill in</source>
        <translation>Eine leere Liste zum Ausfüllen schreiben</translation>
    </message>
    <message>
        <source>Durations in minutes</source>
        <translation>Dauer in Minuten</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Eingriffe</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Notfälle</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Emergencies an hour</source>
        <translation>Notfälle pro Stunde</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Innerhalb</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Share within</source>
        <translation>Anteil innerhalb</translation>
    </message>
    <message>
        <source>Give --apply or --replay, but not both.</source>
        <translation>Geben Sie --apply oder --replay an, aber nicht beides.</translation>
    </message>
    <message>
        <source>-o STUDY goes with --apply or --replay, and each of them needs it.</source>
        <translation>-o STUDY gehört zu --apply oder --replay und ist für beide erforderlich.</translation>
    </message>
    <message>
        <source>--parts goes with --apply.</source>
        <translation>--parts gehört zu --apply.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Learn durations, arrivals, turnover and hours from a log of past cases</source>
        <translation>Dauern, Notfallmeldungen, Wechsel- und Betriebszeiten aus einem OP-Protokoll lernen</translation>
    </message>
    <message>
        <source>Fit on the first two thirds, and check the model on the rest</source>
        <translation>Das Modell an die ersten zwei Drittel anpassen und am Rest prüfen</translation>
    </message>
    <message>
        <source>As --check, with this as the first day to check</source>
        <translation>Wie --check, mit diesem Tag als erstem Prüftag</translation>
    </message>
    <message>
        <source>Apply the fit to this study, and write it to -o</source>
        <translation>Die Anpassung auf diese Studie anwenden und sie nach -o schreiben</translation>
    </message>
    <message>
        <source>The parts to apply (default all)</source>
        <translation>Die anzuwendenden Teile (Standard: alle)</translation>
    </message>
    <message>
        <source>Write this day to -o, with its real durations and emergencies</source>
        <translation>Diesen Tag mit seinen tatsächlichen Dauern und Notfällen nach -o schreiben</translation>
    </message>
    <message>
        <source>The study to write</source>
        <translation>Die zu schreibende Studie</translation>
    </message>
    <message>
        <source>It must be a time like 08:00, but is “%1”.</source>
        <translation>Erwartet wird eine Uhrzeit wie 08:00, angegeben ist aber „%1“.</translation>
    </message>
    <message>
        <source>Wrote %1, with %2 in %3.</source>
        <translation>%1 geschrieben: %2, %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s)</source>
        <translation>
            <numerusform>%n Eingriff</numerusform>
            <numerusform>%n Eingriffe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n Saal</numerusform>
            <numerusform>%n Säle</numerusform>
        </translation>
    </message>
    <message>
        <source>The day, if the list has several</source>
        <translation>Der Tag, falls die Liste mehrere enthält</translation>
    </message>
    <message>
        <source>What a start before 06:00 means</source>
        <translation>Was ein Beginn vor 06:00 bedeutet</translation>
    </message>
    <message>
        <source>Leave out the rows that cannot be read</source>
        <translation>Nicht lesbare Zeilen auslassen</translation>
    </message>
    <message>
        <source>When rooms open (default: the first start)</source>
        <translation>Wann die Säle öffnen (Standard: zum ersten Beginn)</translation>
    </message>
    <message>
        <source>When rooms close (default: after 8 hours, or when their list ends)</source>
        <translation>Wann die Säle schließen (Standard: nach 8 Stunden oder am Ende ihres Programms)</translation>
    </message>
    <message>
        <source>The room that never closes (default: the least booked)</source>
        <translation>Der Saal, der nie schließt (Standard: der am wenigsten belegte)</translation>
    </message>
    <message>
        <source>A duration&apos;s SD, in per cent of its mean (default 30)</source>
        <translation>SD einer Dauer in Prozent ihres Mittelwerts (Standard: 30)</translation>
    </message>
    <message>
        <source>Minutes after its planned start from which an elective is late (default 60)</source>
        <translation>Minuten nach dem geplanten Beginn, ab denen ein Elektiveingriff verspätet ist (Standard: 60)</translation>
    </message>
    <message>
        <source>Minutes between two cases (default 0)</source>
        <translation>Minuten zwischen zwei Eingriffen (Standard: 0)</translation>
    </message>
    <message>
        <source>Emergencies a day (default 0.7 for each room)</source>
        <translation>Notfälle pro Tag (Standard: 0.7 je Saal)</translation>
    </message>
    <message>
        <source>The urgency classes (default paper)</source>
        <translation>Die Dringlichkeitsstufen (Standard: paper)</translation>
    </message>
    <message>
        <source>Let a policy hold even the most urgent class</source>
        <translation>Strategien dürfen auch die dringlichste Stufe zurückstellen</translation>
    </message>
    <message>
        <source>Name it with --sheet.</source>
        <translation>Geben Sie es mit --sheet an.</translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns start,specialty,room,duration) or by column (--columns room=C,duration=Length).</source>
        <translation>Verwenden Sie --columns, mit den Feldern der Reihe nach (--columns start,specialty,room,duration) oder je Spalte (--columns room=C,duration=Dauer).</translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns date,specialty,actual-duration) or by column (--columns actual-start=C,actual-end=Out).</source>
        <translation>Verwenden Sie --columns, mit den Feldern der Reihe nach (--columns date,specialty,actual-duration) oder je Spalte (--columns actual-start=C,actual-end=Ausschleusung).</translation>
    </message>
    <message>
        <source>Give --date-order dmy for the day first, or --date-order mdy for the month.</source>
        <translation>Geben Sie --date-order dmy an, wenn der Tag vorn steht, oder --date-order mdy für den Monat.</translation>
    </message>
    <message>
        <source>Give --duration-unit with one of %1.</source>
        <translation>Geben Sie --duration-unit mit einem der Werte %1 an.</translation>
    </message>
    <message>
        <source>Give --early-starts same-day, next-day or afternoon.</source>
        <translation>Geben Sie --early-starts same-day, next-day oder afternoon an.</translation>
    </message>
    <message>
        <source>Correct the list, or leave the faulty rows out with --skip-faulty.</source>
        <translation>Korrigieren Sie die Liste oder lassen Sie die fehlerhaften Zeilen mit --skip-faulty aus.</translation>
    </message>
    <message>
        <source>A CSV, TSV or .xlsx file with one row for each case</source>
        <translation>Eine CSV-, TSV- oder .xlsx-Datei mit einer Zeile je Eingriff</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet</source>
        <translation>Das Blatt der Arbeitsmappe</translation>
    </message>
    <message>
        <source>The row of the header, or 0 if there is none</source>
        <translation>Die Nummer der Kopfzeile, oder 0, wenn es keine gibt</translation>
    </message>
    <message>
        <source>Each column&apos;s field in order, with - for one to leave out, or changes to the guess, such as room=Saal,start=C,date=-. The fields are %1.</source>
        <translation>Das Feld jeder Spalte der Reihe nach, mit - zum Auslassen, oder Änderungen an der erkannten Zuordnung, etwa room=Saal,start=C,date=-. Die Felder sind %1.</translation>
    </message>
    <message>
        <source>Whether 03/04 has the day or the month first</source>
        <translation>Ob in 03/04 der Tag oder der Monat vorn steht</translation>
    </message>
    <message>
        <source>What a plain number counts</source>
        <translation>Die Einheit einer bloßen Zahl</translation>
    </message>
    <message>
        <source>For text that is not Unicode (default windows-1252)</source>
        <translation>Für Text, der nicht in Unicode vorliegt (Standard: windows-1252)</translation>
    </message>
    <message>
        <source>What stands between the cells</source>
        <translation>Das Trennzeichen zwischen den Zellen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>The study would replace the file that it is read from.</source>
        <translation>Die Studie würde die Datei ersetzen, aus der sie gelesen wird.</translation>
    </message>
    <message>
        <source>It must be a date like 2026-06-04, but is “%1”.</source>
        <translation>Erwartet wird ein Datum wie 2026-06-04, angegeben ist aber „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) only %n room(s).</source>
        <translation>
            <numerusform>Es gibt nur %n Saal.</numerusform>
            <numerusform>Es gibt nur %n Säle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Säle</translation>
    </message>
    <message>
        <source>On night duty</source>
        <translation>Im Nachtdienst</translation>
    </message>
    <message>
        <source>Electives</source>
        <translation>Elektiveingriffe</translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation>Notfälle pro Tag</translation>
    </message>
    <message>
        <source>Longest gap between break-ins</source>
        <translation>Längste Lücke zwischen Einschubpunkten</translation>
    </message>
    <message>
        <source>Saved as</source>
        <translation>Gespeichert als</translation>
    </message>
    <message>
        <source>Make up a study of the paper&apos;s hospital</source>
        <translation>Eine fiktive Studie zur Klinik des Artikels erzeugen</translation>
    </message>
    <message>
        <source>One specialty in each block (mss), or a mix (os, the default)</source>
        <translation>Eine Fachabteilung je Block (mss) oder gemischt (os, Standard)</translation>
    </message>
    <message>
        <source>The order of the electives in a block (default sept)</source>
        <translation>Die Reihenfolge der Elektiveingriffe im Block (Standard: sept)</translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work (u, the default) or 32 % (2u)</source>
        <translation>Notfälle machen 16 % der Arbeit aus (u, Standard) oder 32 % (2u)</translation>
    </message>
    <message>
        <source>The paper&apos;s cost structure, 1 to 4 (default 1)</source>
        <translation>Die Kostenstruktur aus dem Artikel, 1 bis 4 (Standard: 1)</translation>
    </message>
    <message>
        <source>How many rooms (default 8). Emergencies grow in proportion.</source>
        <translation>Anzahl der Säle (Standard: 8). Die Notfälle nehmen proportional zu.</translation>
    </message>
    <message>
        <source>The length of the blocks (default mixed)</source>
        <translation>Die Länge der Blöcke (Standard: mixed)</translation>
    </message>
    <message>
        <source>How many of the least busy rooms are on night duty (default one in eight)</source>
        <translation>Wie viele der am wenigsten belegten Säle Nachtdienst haben (Standard: einer von acht)</translation>
    </message>
    <message>
        <source>The study to write (.opday)</source>
        <translation>Die zu schreibende Studie (.opday)</translation>
    </message>
    <message>
        <source>This is the study itself.</source>
        <translation>Dies ist die Studie selbst.</translation>
    </message>
    <message>
        <source>Choose another name for the programme.</source>
        <translation>Wählen Sie einen anderen Namen für das Optimierungsmodell.</translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is at least %2.</source>
        <translation>%1 geschrieben. Das Optimum beträgt mindestens %2.</translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is %2.</source>
        <translation>%1 geschrieben. Das Optimum beträgt %2.</translation>
    </message>
    <message>
        <source>Write one day&apos;s hindsight bound as a mixed-integer programme</source>
        <translation>Die Rückschau-Schranke eines Tages als gemischt-ganzzahliges Optimierungsmodell schreiben</translation>
    </message>
    <message>
        <source>The file to write, in the CPLEX LP format</source>
        <translation>Die zu schreibende Datei im Format CPLEX LP</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Der Wert darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>It must be I/N with I from 1 to N, such as 3/8, but is “%1”.</source>
        <translation>Erwartet wird I/N mit I von 1 bis N, etwa 3/8, angegeben ist aber „%1“.</translation>
    </message>
    <message>
        <source>It must name a folder.</source>
        <translation>Erwartet wird ein Ordner.</translation>
    </message>
    <message>
        <source>The folder holds no results of the paper’s study.</source>
        <translation>Der Ordner enthält keine Ergebnisse der Studie aus dem Artikel.</translation>
    </message>
    <message>
        <source>Trials already done: %1 of %2.</source>
        <translation>Bereits erledigte Versuche: %1 von %2.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>This shard is done. The tables are written once the folder holds the parts of all shards.</source>
        <translation>Dieser Teillauf ist fertig. Die Tabellen werden geschrieben, sobald der Ordner die Teile aller Teilläufe enthält.</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study, and set its tables beside ours</source>
        <translation>Die Studie aus dem Artikel rechnen und ihre Tabellen neben unsere stellen</translation>
    </message>
    <message>
        <source>The folder for the results. A run that was stopped there is resumed.</source>
        <translation>Der Ordner für die Ergebnisse. Ein dort angehaltener Lauf wird fortgesetzt.</translation>
    </message>
    <message>
        <source>A small run: the same as --instances %1 --days %2</source>
        <translation>Ein kleiner Lauf: wie --instances %1 --days %2</translation>
    </message>
    <message>
        <source>Days for each instance (default 1000)</source>
        <translation>Tage je Instanz (Standard: 1000)</translation>
    </message>
    <message>
        <source>Instances for each kind of plan and load (default 12)</source>
        <translation>Instanzen je Planart und Aufkommen (Standard: 12)</translation>
    </message>
    <message>
        <source>Do only share I of N, counting from 1</source>
        <translation>Nur Teillauf I von N rechnen, gezählt ab 1</translation>
    </message>
    <message>
        <source>First take over the parts that these folders hold</source>
        <translation>Zuerst die Teile aus diesen Ordnern übernehmen</translation>
    </message>
    <message>
        <source>Also write D1 to D8 for each decision of SO and MTC, as CSV</source>
        <translation>Auch D1 bis D8 für jede Entscheidung von SO und MTC als CSV schreiben</translation>
    </message>
    <message>
        <source>It cannot be combined with --sweep.</source>
        <translation>Dies lässt sich nicht mit --sweep kombinieren.</translation>
    </message>
    <message>
        <source>A sweep or a baseline has only one chart.</source>
        <translation>Zu einer Testreihe oder einem Basisvergleich gibt es nur ein Diagramm.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .png, .svg or .pdf.</source>
        <translation>Dazu muss die Ausgabe auf .png, .svg oder .pdf enden.</translation>
    </message>
    <message>
        <source>The study has no urgency class with a share above 0.</source>
        <translation>Die Studie hat keine Dringlichkeitsstufe mit einem Anteil über 0.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Compare policies with the first over many days (default: asap1 and so)</source>
        <translation>Strategien über viele Tage mit der ersten vergleichen (Standard: asap1 und so)</translation>
    </message>
    <message>
        <source>Also print the figures for each class and room</source>
        <translation>Auch die Kennzahlen je Stufe und Saal ausgeben</translation>
    </message>
    <message>
        <source>Repeat it over emergency loads or the four cost structures</source>
        <translation>Für verschiedene Notfallaufkommen oder die vier Kostenstrukturen wiederholen</translation>
    </message>
    <message>
        <source>Another study to compare this one with, on the same days</source>
        <translation>Eine weitere Studie, mit der diese an denselben Tagen verglichen wird</translation>
    </message>
    <message>
        <source>Also save a report (.pdf), a chart (.png, .svg) or tables (.csv, .xlsx)</source>
        <translation>Auch einen Bericht (.pdf), ein Diagramm (.png, .svg) oder Tabellen (.csv, .xlsx) speichern</translation>
    </message>
    <message>
        <source>The chart to save, also as a PDF (default: cost)</source>
        <translation>Das zu speichernde Diagramm, auch als PDF (Standard: cost)</translation>
    </message>
    <message>
        <source>Cost a day</source>
        <translation>Kosten pro Tag</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Einsparung</translation>
    </message>
    <message>
        <source>Days better</source>
        <translation>Tage besser</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Schlechter</translation>
    </message>
    <message>
        <source>within noise</source>
        <translation>im Zufallsbereich</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2; ± gives the 95&#xa0;% interval.</source>
        <translation>Tage 1 bis %1, Startwert %2; ± gibt das 95-%-Intervall an.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Cheapest first</source>
        <translation>Günstigste zuerst</translation>
    </message>
    <message>
        <source>Save one day as a Gantt chart or as tables (default: under asap1 and so)</source>
        <translation>Einen Tag als Gantt-Diagramm oder als Tabellen speichern (Standard: mit asap1 und so)</translation>
    </message>
    <message>
        <source>Ignore the study&apos;s recorded day, as compare does</source>
        <translation>Den erfassten Tag der Studie ignorieren, wie bei compare</translation>
    </message>
    <message>
        <source>A Gantt chart (.png, .svg, .pdf) or tables (.csv, .xlsx)</source>
        <translation>Ein Gantt-Diagramm (.png, .svg, .pdf) oder Tabellen (.csv, .xlsx)</translation>
    </message>
    <message>
        <source>End the chart when the last elective and overtime do</source>
        <translation>Das Diagramm mit dem letzten Elektiveingriff und den Überstunden enden lassen</translation>
    </message>
    <message>
        <source>It must be a width, or a width and height such as 1920x1080, each from %1 to %2 pixels, but is “%3”.</source>
        <translation>Erwartet wird eine Breite oder Breite und Höhe wie 1920x1080, jeweils von %1 bis %2 Pixel, angegeben ist aber „%3“.</translation>
    </message>
    <message>
        <source>The one table to write (default: %1 in CSV, all in .xlsx)</source>
        <translation>Nur diese Tabelle schreiben (Standard: %1 bei CSV, alle bei .xlsx)</translation>
    </message>
    <message>
        <source>A PNG&apos;s size in pixels, such as 1920x1080, or only its width</source>
        <translation>Die Größe eines PNG in Pixeln, etwa 1920x1080, oder nur seine Breite</translation>
    </message>
    <message>
        <source>“%1” must end in .png, .svg, .pdf, .csv or .xlsx.</source>
        <translation>„%1“ muss auf .png, .svg, .pdf, .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .csv or .xlsx.</source>
        <translation>Dazu muss die Ausgabe auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .png.</source>
        <translation>Dazu muss die Ausgabe auf .png enden.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Eingriff</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Planned or arrived</source>
        <translation>Geplant oder gemeldet</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Minutes late</source>
        <translation>Verspätung (min)</translation>
    </message>
    <message>
        <source>elective</source>
        <translation>elektiv</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>Notfall</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Emergencies late</source>
        <translation>Notfälle verspätet</translation>
    </message>
    <message>
        <source>Electives late</source>
        <translation>Elektiv verspätet</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The day is too large to solve exactly. This is the best schedule found; none costs less than %1.</source>
        <translation>Der Tag ist zu groß für eine exakte Lösung. Dies ist der beste gefundene Ablauf; keiner kostet weniger als %1.</translation>
    </message>
    <message>
        <source>%1, on the recorded day (the rest from day %2, seed %3)</source>
        <translation>%1, am erfassten Tag (der Rest von Tag %2, Startwert %3)</translation>
    </message>
    <message>
        <source>%1, day %2, seed %3</source>
        <translation>%1, Tag %2, Startwert %3</translation>
    </message>
    <message>
        <source>Simulate one day under one policy</source>
        <translation>Einen Tag mit einer Strategie simulieren</translation>
    </message>
    <message>
        <source>A study (.opday) or a theatre list to open</source>
        <translation>Eine Studie (.opday) oder ein OP-Plan zum Öffnen</translation>
    </message>
    <message>
        <source>The language for this run: %1</source>
        <translation>Die Sprache für diesen Aufruf: %1</translation>
    </message>
    <message>
        <source>Start now in %1</source>
        <translation>Jetzt in %1 beginnen</translation>
    </message>
    <message>
        <source>Wait: likely %1 at about %2</source>
        <translation>Warten: wohl %1 gegen %2</translation>
    </message>
    <message>
        <source>This class is never held, so only the room was chosen.</source>
        <translation>Diese Stufe wird nie zurückgestellt, daher wurde nur der Saal gewählt.</translation>
    </message>
    <message>
        <source>It is due, and there is nothing to wait for.</source>
        <translation>Er ist fällig, und es gibt nichts, worauf zu warten wäre.</translation>
    </message>
    <message>
        <source>No room is free for it.</source>
        <translation>Kein Saal ist für ihn frei.</translation>
    </message>
    <message>
        <source>%1 is due before it, and is waiting too.</source>
        <translation>%1 ist vor ihm fällig und wartet ebenfalls.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less than with the next choice.</source>
        <translation>Der Tag kostet voraussichtlich %1 ± %2 weniger als mit der nächstbesten Option.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weiterer</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a planning aid. Clinical urgency is the clinician&apos;s call.</source>
        <translation>Dies ist eine Planungshilfe. Über die medizinische Dringlichkeit wird ärztlich entschieden.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation>Die Datei kann nicht geöffnet werden (%1).</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei kann nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Nothing was changed. Choose another folder, or free some space.</source>
        <translation>Es wurde nichts geändert. Wählen Sie einen anderen Ordner oder geben Sie Speicherplatz frei.</translation>
    </message>
    <message>
        <source>No row of the log can be used.</source>
        <translation>Keine Zeile des Protokolls ist verwendbar.</translation>
    </message>
    <message>
        <source>No column marks emergencies, so every case counts as an elective.</source>
        <translation>Keine Spalte kennzeichnet Notfälle, daher gilt jeder Eingriff als elektiv.</translation>
    </message>
    <message>
        <source>“%1” does not fit the case&apos;s date, %2.</source>
        <translation>„%1“ passt nicht zum Datum des Eingriffs, %2.</translation>
    </message>
    <message>
        <source>The case has no duration.</source>
        <translation>Der Eingriff hat keine Dauer.</translation>
    </message>
    <message>
        <source>The case has no end.</source>
        <translation>Der Eingriff hat kein Ende.</translation>
    </message>
    <message>
        <source>The case has no start.</source>
        <translation>Der Eingriff hat keinen Beginn.</translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start.</source>
        <translation>Das Ende „%1“ liegt nicht innerhalb eines Tages nach dem Beginn.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>Geplanter Beginn</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>Geplantes Ende</translation>
    </message>
    <message>
        <source>Planned duration</source>
        <translation>Geplante Dauer</translation>
    </message>
    <message>
        <source>Specialty</source>
        <translation>Fachabteilung</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Prozedur</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>Ist-Beginn</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>Ist-Ende</translation>
    </message>
    <message>
        <source>Actual duration</source>
        <translation>Ist-Dauer</translation>
    </message>
    <message>
        <source>Emergency or not</source>
        <translation>Notfall ja/nein</translation>
    </message>
    <message>
        <source>Time of request</source>
        <translation>Meldezeit</translation>
    </message>
    <message>
        <source>Name of the elective</source>
        <translation>Kennung des Eingriffs</translation>
    </message>
    <message>
        <source>Spread (SD)</source>
        <translation>Streuung (SD)</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Zielzeit</translation>
    </message>
    <message>
        <source>Lateness weight</source>
        <translation>Gewicht der Verspätung</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Room order</source>
        <translation>Saalreihenfolge</translation>
    </message>
    <message>
        <source>Room opens</source>
        <translation>Saal öffnet</translation>
    </message>
    <message>
        <source>Room closes</source>
        <translation>Saal schließt</translation>
    </message>
    <message>
        <source>Takes emergencies</source>
        <translation>Nimmt Notfälle</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Wechselzeit</translation>
    </message>
    <message>
        <source>Overtime weight</source>
        <translation>Gewicht der Überstunden</translation>
    </message>
    <message>
        <source>Give all columns as field=column, or all as fields in order, but do not mix the two.</source>
        <translation>Geben Sie alle Spalten als Feld=Spalte an oder alle als Felder der Reihe nach, aber nicht gemischt.</translation>
    </message>
    <message>
        <source>There is no field “%1”. Choose from %2.</source>
        <translation>Es gibt kein Feld „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The field “%1” is given twice.</source>
        <translation>Das Feld „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>Die Tabelle hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>The case has no date.</source>
        <translation>Der Eingriff hat kein Datum.</translation>
    </message>
    <message>
        <source>The list has no cases on %1. It runs from %2 to %3.</source>
        <translation>Die Liste enthält keine Eingriffe am %1. Sie reicht vom %2 bis zum %3.</translation>
    </message>
    <message>
        <source>The list covers %1 days, from %2 to %3. Which day is meant?</source>
        <translation>Die Liste umfasst %1 Tage, vom %2 bis zum %3. Welcher Tag ist gemeint?</translation>
    </message>
    <message>
        <source>The start is not on the case&apos;s date or the day after.</source>
        <translation>Der Beginn liegt weder am Datum des Eingriffs noch am Folgetag.</translation>
    </message>
    <message>
        <source>Is “%1” in row %2 early that morning, the next morning, or in the afternoon?</source>
        <translation>Meint „%1“ in Zeile %2 den frühen Morgen desselben Tages, den nächsten Morgen oder den Nachmittag?</translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start, %2.</source>
        <translation>Das Ende „%1“ liegt nicht innerhalb eines Tages nach dem Beginn um %2.</translation>
    </message>
    <message>
        <source>Use the 24-hour clock, and write 01:15 on the next day as 25:15.</source>
        <translation>Verwenden Sie das 24-Stunden-Format und schreiben Sie 01:15 am Folgetag als 25:15.</translation>
    </message>
    <message>
        <source>It differs from an earlier row of the same room.</source>
        <translation>Der Wert weicht von einer früheren Zeile desselben Saals ab.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>The case has no room.</source>
        <translation>Der Eingriff hat keinen Saal.</translation>
    </message>
    <message>
        <source>The case has an end but no start, so its duration is unknown.</source>
        <translation>Der Eingriff hat ein Ende, aber keinen Beginn, daher ist seine Dauer unbekannt.</translation>
    </message>
    <message>
        <source>“%1” is used twice.</source>
        <translation>„%1“ wird doppelt verwendet.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read.</source>
        <translation>
            <numerusform>%n Zeile ist nicht lesbar.</numerusform>
            <numerusform>%n Zeilen sind nicht lesbar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check the columns for the date and the room.</source>
        <translation>Prüfen Sie die Spalten für Datum und Saal.</translation>
    </message>
    <message>
        <source>The file is marked as Unicode text, but it is damaged or cut short.</source>
        <translation>Die Datei ist als Unicode-Text gekennzeichnet, aber beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>There is no encoding “%1”.</source>
        <translation>Es gibt keine Kodierung „%1“.</translation>
    </message>
    <message>
        <source>Names look like windows-1250 or UTF-8.</source>
        <translation>Gültige Namen sind etwa windows-1250 oder UTF-8.</translation>
    </message>
    <message>
        <source>The file is not in the encoding %1.</source>
        <translation>Die Datei ist nicht in %1 kodiert.</translation>
    </message>
    <message>
        <source>This is neither text nor an .xlsx workbook.</source>
        <translation>Dies ist weder Text noch eine .xlsx-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Save the list as .xlsx or CSV.</source>
        <translation>Speichern Sie die Liste als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>A quotation mark opens a cell, and none closes it.</source>
        <translation>Ein Anführungszeichen öffnet eine Zelle, aber keines schließt sie.</translation>
    </message>
    <message>
        <source>Remove it, or export the file again if it was cut short.</source>
        <translation>Entfernen Sie es oder exportieren Sie die Datei erneut, falls sie unvollständig ist.</translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in “%3”.</source>
        <translation>Ein Notfall dauert im Mittel %1 bei einer Standardabweichung von %2, wie in „%3“.</translation>
    </message>
    <message>
        <source>Emergencies arrive by the hourly curve of “%1”, %2 a day.</source>
        <translation>Notfälle werden nach der Stundenkurve aus „%1“ gemeldet, %2 pro Tag.</translation>
    </message>
    <message>
        <source>A room needs %1 after each case, the median in “%2”.</source>
        <translation>Ein Saal braucht nach jedem Eingriff %1, den Median aus „%2“.</translation>
    </message>
    <message>
        <source>Rooms are open from %1 to %2, the usual span of a day&apos;s electives in “%3”.</source>
        <translation>Die Säle sind von %1 bis %2 geöffnet, der üblichen Spanne des Elektivprogramms in „%3“.</translation>
    </message>
    <message>
        <source>Stand-in %1</source>
        <comment>a room</comment>
        <translation>Ersatzsaal %1</translation>
    </message>
    <message>
        <source>The log has no cases on %1.</source>
        <translation>Das Protokoll enthält keine Eingriffe am %1.</translation>
    </message>
    <message>
        <source>The log has more than %1 cases on %2.</source>
        <translation>Das Protokoll enthält mehr als %1 Eingriffe am %2.</translation>
    </message>
    <message>
        <source>%1, replay of %2</source>
        <translation>%1, %2 nachgespielt</translation>
    </message>
    <message>
        <source>The recorded day has the real durations and emergencies of %1. Policies know only the usual durations, fitted on all of “%2”.</source>
        <translation>Der erfasste Tag hat die tatsächlichen Dauern und Notfälle vom %1. Die Strategien kennen nur die üblichen Dauern, geschätzt aus allen Daten in „%2“.</translation>
    </message>
    <message>
        <source>Cases that have no room in the log are in as few stand-in rooms as could hold them.</source>
        <translation>Eingriffe ohne Saal im Protokoll sind auf möglichst wenige Ersatzsäle verteilt.</translation>
    </message>
    <message>
        <source>Where the log has no planned start, the real start stands in for it.</source>
        <translation>Wo im Protokoll der geplante Beginn fehlt, gilt ersatzweise der tatsächliche.</translation>
    </message>
    <message>
        <source>Some of the day&apos;s rows could not be read, and their cases are missing.</source>
        <translation>Einige Zeilen des Tages waren nicht lesbar; ihre Eingriffe fehlen.</translation>
    </message>
    <message>
        <source>The emergencies are those that began within 24 hours of opening. One that was waiting then arrives at opening, and one whose class the log does not give has the target “%1”.</source>
        <translation>Enthalten sind die Notfälle, die binnen 24 Stunden nach Saalöffnung begannen. Ein Notfall, der da schon wartete, gilt als zur Öffnung gemeldet; einer ohne Stufe im Protokoll hat die Zielzeit „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%n emergenc(y|ies) without a time (is|are) left out.</source>
        <translation>
            <numerusform>%n Notfall ohne Uhrzeit wird ausgelassen.</numerusform>
            <numerusform>%n Notfälle ohne Uhrzeit werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No specialty given</source>
        <translation>Ohne Fachabteilung</translation>
    </message>
    <message>
        <source>The log shows no emergencies with a date and time, so it gives no arrival curve.</source>
        <translation>Das Protokoll enthält keine Notfälle mit Datum und Uhrzeit und liefert daher keine Meldekurve.</translation>
    </message>
    <message>
        <source>The log does not show turnover, which takes rooms, dates and actual starts.</source>
        <translation>Das Protokoll liefert keine Wechselzeit; dazu sind Saal, Datum und Ist-Beginn nötig.</translation>
    </message>
    <message>
        <source>Turnover is %1, the median of %2 gaps between cases in one room.</source>
        <translation>Die Wechselzeit beträgt %1, der Median aus %2 Lücken zwischen Eingriffen im selben Saal.</translation>
    </message>
    <message>
        <source>The log does not show opening hours, which takes five days of electives with their starts.</source>
        <translation>Das Protokoll liefert keine Betriebszeiten; dazu sind fünf Tage mit Elektiveingriffen samt Beginn nötig.</translation>
    </message>
    <message>
        <source>Electives usually run from %1 to %2: the median first start and last end of %3 days.</source>
        <translation>Das Elektivprogramm läuft meist von %1 bis %2: die Mediane von erstem Beginn und letztem Ende an %3 Tagen.</translation>
    </message>
    <message>
        <source>The room finished within the predicted 80&#xa0;% interval on %1 of %2 room-days; it was earlier on %3 and later on %4.</source>
        <translation>Der Saal war an %1 von %2 Saaltagen innerhalb des vorhergesagten 80-%-Intervalls fertig, an %3 früher und an %4 später.</translation>
    </message>
    <message>
        <source>The interval is %1 wide on average.</source>
        <translation>Das Intervall ist im Mittel %1 breit.</translation>
    </message>
    <message>
        <source>The duration was within the predicted 80&#xa0;% interval for %1 of %2 electives; it was shorter for %3 and longer for %4.</source>
        <translation>Die Dauer lag bei %1 von %2 Elektiveingriffen im vorhergesagten 80-%-Intervall; bei %3 war sie kürzer und bei %4 länger.</translation>
    </message>
    <message>
        <source>The log has no rooms, so their finishing times cannot be checked.</source>
        <translation>Das Protokoll nennt keine Säle, daher lassen sich deren Endzeiten nicht prüfen.</translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) with an emergency, a skipped row or no times (is|are) left out.</source>
        <translation>
            <numerusform>%n Saaltag mit einem Notfall, einer übersprungenen Zeile oder ohne Zeiten wird ausgelassen.</numerusform>
            <numerusform>%n Saaltage mit einem Notfall, einer übersprungenen Zeile oder ohne Zeiten werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) without planned starts ran back to back from the real first start.</source>
        <translation>
            <numerusform>%n Saaltag ohne geplante Startzeiten lief ab dem tatsächlichen ersten Beginn lückenlos.</numerusform>
            <numerusform>%n Saaltage ohne geplante Startzeiten liefen ab dem tatsächlichen ersten Beginn lückenlos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The check needs dated electives both before its first day, to fit on, and from that day on.</source>
        <translation>Die Prüfung braucht datierte Elektiveingriffe sowohl vor ihrem ersten Tag, zur Anpassung, als auch ab diesem Tag.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>The list has no room “%1” to put on night duty.</source>
        <translation>Die Liste enthält keinen Saal „%1“ für den Nachtdienst.</translation>
    </message>
    <message>
        <source>A minute of lateness, of an elective or an emergency, costs the same as a minute of overtime.</source>
        <translation>Eine Minute Verspätung, ob elektiv oder Notfall, kostet so viel wie eine Minute Überstunden.</translation>
    </message>
    <message>
        <source>A room needs %1 of turnover after each case.</source>
        <translation>Ein Saal braucht nach jedem Eingriff %1 Wechselzeit.</translation>
    </message>
    <message>
        <source>There is no turnover between cases, beyond what their durations include.</source>
        <translation>Zwischen den Eingriffen gibt es keine Wechselzeit, soweit sie nicht in deren Dauer enthalten ist.</translation>
    </message>
    <message>
        <source>The list has no start times, so each room&apos;s cases run back to back from opening, in the order listed.</source>
        <translation>Die Liste enthält keine Startzeiten, daher laufen die Eingriffe jedes Saals ab der Öffnung lückenlos in der Reihenfolge der Liste.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a start time (is|are) planned to follow the one listed before in the room, or for opening time.</source>
        <translation>
            <numerusform>%n Eingriff ohne Startzeit wird im Anschluss an den vorigen im Saal oder zur Saalöffnung geplant.</numerusform>
            <numerusform>%n Eingriffe ohne Startzeit werden im Anschluss an den jeweils vorigen im Saal oder zur Saalöffnung geplant.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” at %2</source>
        <translation>„%1“ um %2</translation>
    </message>
    <message numerus="yes">
        <source>%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the room is free: %1.</source>
        <translation>
            <numerusform>%n Buchung überschneidet sich mit der vorigen; sie bleibt wie gebucht und beginnt, sobald der Saal frei ist: %1.</numerusform>
            <numerusform>%n Buchungen überschneiden sich mit der jeweils vorigen; sie bleiben wie gebucht und beginnen, sobald der Saal frei ist: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms open at %1.</source>
        <translation>Die Säle öffnen um %1.</translation>
    </message>
    <message>
        <source>Rooms open at %1, the first planned start.</source>
        <translation>Die Säle öffnen um %1, zum ersten geplanten Beginn.</translation>
    </message>
    <message>
        <source>Rooms close at %1.</source>
        <translation>Die Säle schließen um %1.</translation>
    </message>
    <message>
        <source>Rooms close at %1, 8 hours after opening.</source>
        <translation>Die Säle schließen um %1, 8 Stunden nach der Öffnung.</translation>
    </message>
    <message>
        <source>Rooms that are booked for longer close when their list ends: %1.</source>
        <translation>Länger belegte Säle schließen am Ende ihres Programms: %1.</translation>
    </message>
    <message>
        <source>The room on night duty is “%1”.</source>
        <translation>Nachtdienst hat „%1“.</translation>
    </message>
    <message>
        <source>The room on night duty is “%1”, which has the least work booked.</source>
        <translation>Nachtdienst hat „%1“, der am wenigsten belegte Saal.</translation>
    </message>
    <message>
        <source>A case lasts its listed duration on average, with a standard deviation of %1 of that.</source>
        <translation>Ein Eingriff dauert im Mittel so lange wie angegeben, mit einer Standardabweichung von %1 davon.</translation>
    </message>
    <message>
        <source>An elective counts as late from %1 after its planned start.</source>
        <translation>Ein Elektiveingriff gilt ab %1 nach seinem geplanten Beginn als verspätet.</translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day.</source>
        <translation>Notfälle werden zufällig über 24 Stunden gemeldet, %1 pro Tag.</translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day: the paper&apos;s load for this many rooms.</source>
        <translation>Notfälle werden zufällig über 24 Stunden gemeldet, %1 pro Tag: das Aufkommen laut Artikel bei dieser Saalzahl.</translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in the paper.</source>
        <translation>Ein Notfall dauert im Mittel %1 bei einer Standardabweichung von %2, wie im Artikel.</translation>
    </message>
    <message>
        <source>The urgency classes are equally common, and their targets are “%1”.</source>
        <translation>Die Dringlichkeitsstufen sind gleich häufig, ihre Zielzeiten sind „%1“.</translation>
    </message>
    <message>
        <source>The most urgent class, “%1”, is never held: it takes the first free room under every policy.</source>
        <translation>Die dringlichste Stufe, „%1“, wird nie zurückgestellt: Sie erhält bei jeder Strategie den ersten freien Saal.</translation>
    </message>
    <message>
        <source>A policy may hold even the most urgent class, “%1”.</source>
        <translation>Eine Strategie darf auch die dringlichste Stufe, „%1“, zurückstellen.</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Startzeiten</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Betriebszeiten</translation>
    </message>
    <message>
        <source>Night duty</source>
        <translation>Nachtdienst</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Dauern</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Zielzeiten</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Emergency duration</source>
        <translation>Notfalldauer</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Dringlichkeit</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it as .xlsx or CSV.</source>
        <translation>Öffnen Sie die Datei in Ihrer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a legacy Excel workbook (.xls), or one that has a password.</source>
        <translation>Dies ist eine alte Excel-Arbeitsmappe (.xls) oder eine mit Kennwort.</translation>
    </message>
    <message>
        <source>Open it in Excel, and save it as .xlsx or CSV with no password.</source>
        <translation>Öffnen Sie sie in Excel und speichern Sie sie ohne Kennwort als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a PDF document, not a table.</source>
        <translation>Dies ist ein PDF-Dokument, keine Tabelle.</translation>
    </message>
    <message>
        <source>Export the list from your booking system as .xlsx or CSV.</source>
        <translation>Exportieren Sie die Liste aus Ihrem OP-Planungssystem als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a compressed file.</source>
        <translation>Dies ist eine komprimierte Datei.</translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation>Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This is a web page or XML, whatever its name says.</source>
        <translation>Dies ist eine Webseite oder XML, unabhängig vom Dateinamen.</translation>
    </message>
    <message>
        <source>This is a study or other JSON, not a table.</source>
        <translation>Dies ist eine Studie oder anderes JSON, keine Tabelle.</translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 rows, %2 columns or %3 cells.</source>
        <translation>Die Tabelle überschreitet die Grenze von %1 Zeilen, %2 Spalten oder %3 Zellen.</translation>
    </message>
    <message>
        <source>Export a shorter period, or fewer columns.</source>
        <translation>Exportieren Sie einen kürzeren Zeitraum oder weniger Spalten.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>Zeile %1, %2</translation>
    </message>
    <message>
        <source>It has more cells than the header, so they may have shifted.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile; sie könnten verrutscht sein.</translation>
    </message>
    <message>
        <source>Put quotation marks around a cell that holds a comma, such as 42,5.</source>
        <translation>Setzen Sie eine Zelle mit Komma, etwa 42,5, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The cell holds a formula whose result was never stored.</source>
        <translation>Die Zelle enthält eine Formel, deren Ergebnis nie gespeichert wurde.</translation>
    </message>
    <message>
        <source>Open the workbook in your spreadsheet program, and save it again.</source>
        <translation>Öffnen Sie die Arbeitsmappe in Ihrer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>„%1“ (%2)</translation>
    </message>
    <message>
        <source>The day comes first in %1, but the month in %2. Which is right?</source>
        <translation>In %1 steht der Tag vorn, in %2 aber der Monat. Was ist richtig?</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>Steht in %1 der Tag oder der Monat vorn?</translation>
    </message>
    <message>
        <source>Dates have the day first, as some of them show.</source>
        <translation>Im Datum steht der Tag vorn, wie einige Einträge zeigen.</translation>
    </message>
    <message>
        <source>Dates have the month first, as some of them show.</source>
        <translation>Im Datum steht der Monat vorn, wie einige Einträge zeigen.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>Write it like 2026-06-04.</source>
        <translation>Schreiben Sie es wie 2026-06-04.</translation>
    </message>
    <message>
        <source>“%1” is not a time.</source>
        <translation>„%1“ ist keine Uhrzeit.</translation>
    </message>
    <message>
        <source>Write it like 08:30.</source>
        <translation>Schreiben Sie sie wie 08:30.</translation>
    </message>
    <message>
        <source>Among times like 0830, “%1” could be hours or minutes.</source>
        <translation>Neben Uhrzeiten wie 0830 könnte „%1“ Stunden oder Minuten meinen.</translation>
    </message>
    <message>
        <source>Times are read as they are written, and their time zone is ignored.</source>
        <translation>Uhrzeiten werden gelesen, wie sie dastehen; ihre Zeitzone wird ignoriert.</translation>
    </message>
    <message>
        <source>In “%1”, is 1.30 an hour and a half, or 1.3 hours?</source>
        <translation>Bedeutet 1.30 in „%1“ anderthalb Stunden oder 1,3 Stunden?</translation>
    </message>
    <message>
        <source>The largest plain number in “%1” is %2. Does it count minutes or hours?</source>
        <translation>Die größte Zahl ohne Einheit in „%1“ ist %2. Sind das Minuten oder Stunden?</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours.</source>
        <translation>Zahlen ohne Einheit in „%1“ sind Stunden.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours and minutes, so that 1.30 is 90 minutes.</source>
        <translation>Zahlen ohne Einheit in „%1“ sind Stunden und Minuten; 1.30 sind also 90 Minuten.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are fractions of a day.</source>
        <translation>Zahlen ohne Einheit in „%1“ sind Bruchteile eines Tages.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are seconds.</source>
        <translation>Zahlen ohne Einheit in „%1“ sind Sekunden.</translation>
    </message>
    <message>
        <source>“%1” is not a duration.</source>
        <translation>„%1“ ist keine Dauer.</translation>
    </message>
    <message>
        <source>Write it like 90 or 1:30.</source>
        <translation>Schreiben Sie sie wie 90 oder 1:30.</translation>
    </message>
    <message>
        <source>A duration must be above zero, but this is “%1”.</source>
        <translation>Eine Dauer muss größer als null sein, angegeben ist aber „%1“.</translation>
    </message>
    <message>
        <source>“%1” is longer than a day.</source>
        <translation>„%1“ ist länger als ein Tag.</translation>
    </message>
    <message>
        <source>“%1” is less than a minute.</source>
        <translation>„%1“ ist kürzer als eine Minute.</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or over a thousand.</source>
        <translation>„%1“ könnte eine Dezimalzahl oder eine Zahl über tausend sein.</translation>
    </message>
    <message>
        <source>Write it in whole minutes.</source>
        <translation>Geben Sie ganze Minuten an.</translation>
    </message>
    <message>
        <source>“%2” is not a number from 0 to %1.</source>
        <translation>„%2“ ist keine Zahl von 0 bis %1.</translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) %n more fault(s).</source>
        <translation>
            <numerusform>Es gibt %n weiteren Fehler.</numerusform>
            <numerusform>Es gibt %n weitere Fehler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Some letters are damaged, first in line %1, and show as “�”.</source>
        <translation>Einige Zeichen sind beschädigt, zuerst in Zeile %1, und erscheinen als „�“.</translation>
    </message>
    <message>
        <source>The text was read in the encoding %1.</source>
        <translation>Der Text wurde in der Kodierung %1 gelesen.</translation>
    </message>
    <message>
        <source>The table holds no cases.</source>
        <translation>Die Tabelle enthält keine Eingriffe.</translation>
    </message>
    <message>
        <source>Put each case in a row of its own, below the header.</source>
        <translation>Tragen Sie jeden Eingriff in eine eigene Zeile unter der Kopfzeile ein.</translation>
    </message>
    <message>
        <source>The file is text, and has no sheets.</source>
        <translation>Die Datei ist Text und hat keine Blätter.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation>Es gibt kein Blatt „%1“. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>Several sheets hold cases: %1. Which one is meant?</source>
        <translation>Mehrere Blätter enthalten Eingriffe: %1. Welches ist gemeint?</translation>
    </message>
    <message>
        <source>The cases come from the sheet “%1”.</source>
        <translation>Die Eingriffe stammen aus dem Blatt „%1“.</translation>
    </message>
    <message>
        <source>Columns %1 (%2) and %3 (%4) could both be “%5”. Which one is meant?</source>
        <translation>Die Spalten %1 (%2) und %3 (%4) könnten beide „%5“ sein. Welche ist gemeint?</translation>
    </message>
    <message>
        <source>This looks like a weekly grid, with days or rooms along the top, and not like a list of cases.</source>
        <translation>Dies sieht aus wie ein Wochenraster mit Tagen oder Sälen als Spalten, nicht wie eine Liste von Eingriffen.</translation>
    </message>
    <message>
        <source>Export or type one row for each case, with its room, start and duration.</source>
        <translation>Exportieren oder erfassen Sie eine Zeile je Eingriff, mit Saal, Beginn und Dauer.</translation>
    </message>
    <message>
        <source>The table has no header. What does each column hold?</source>
        <translation>Die Tabelle hat keine Kopfzeile. Was enthalten die einzelnen Spalten?</translation>
    </message>
    <message>
        <source>The header&apos;s words are unknown. What does each column hold?</source>
        <translation>Die Begriffe der Kopfzeile sind unbekannt. Was enthalten die einzelnen Spalten?</translation>
    </message>
    <message>
        <source>No column gives the cases&apos; actual duration, or their actual start and end.</source>
        <translation>Keine Spalte nennt die Ist-Dauer der Eingriffe oder Ist-Beginn und Ist-Ende.</translation>
    </message>
    <message>
        <source>No column gives the room, so this is a waiting list or a case log, not a plan.</source>
        <translation>Keine Spalte nennt den Saal; dies ist also eine Warteliste oder ein OP-Protokoll, kein Plan.</translation>
    </message>
    <message>
        <source>Add a Room column, or say which column holds the room.</source>
        <translation>Ergänzen Sie eine Spalte „Saal“ oder geben Sie an, welche Spalte den Saal enthält.</translation>
    </message>
    <message>
        <source>No column gives the cases&apos; duration, or their start and end.</source>
        <translation>Keine Spalte nennt die Dauer der Eingriffe oder Beginn und Ende.</translation>
    </message>
    <message>
        <source>%1 from “%2”</source>
        <translation>%1 aus „%2“</translation>
    </message>
    <message>
        <source>Only these columns were read: %1.</source>
        <translation>Nur diese Spalten wurden gelesen: %1.</translation>
    </message>
    <message>
        <source>“%1” tells what happened, and stands in for what was planned.</source>
        <translation>„%1“ enthält Ist-Werte, die ersatzweise als Planwerte dienen.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were read too.</source>
        <translation>Auch ausgeblendete oder herausgefilterte Zeilen wurden gelesen.</translation>
    </message>
    <message>
        <source>A case with a blank room is in the room above it.</source>
        <translation>Ein Eingriff ohne Saalangabe gehört zum Saal darüber.</translation>
    </message>
    <message>
        <source>Now, 1 h, 2 h (the paper)</source>
        <translation>Sofort, 1 h, 2 h (Artikel)</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Within 1 h</source>
        <translation>Binnen 1 h</translation>
    </message>
    <message>
        <source>Within 2 h</source>
        <translation>Binnen 2 h</translation>
    </message>
    <message>
        <source>N0–N3: now, 1 h, 6 h, 12 h</source>
        <translation>N0–N3: sofort, 1 h, 6 h, 12 h</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it again as .xlsx or CSV.</source>
        <translation>Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie erneut als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is an .ods or .xlsb spreadsheet, a document or a zip archive, but not an .xlsx workbook.</source>
        <translation>Dies ist eine .ods- oder .xlsb-Tabelle, ein Dokument oder ein ZIP-Archiv, aber keine .xlsx-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Entpackt überschreitet die Arbeitsmappe die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Save the one sheet that you need as CSV.</source>
        <translation>Speichern Sie nur das benötigte Blatt als CSV.</translation>
    </message>
    <message>
        <source>Above the best policy: %1.</source>
        <translation>Über der besten Strategie: %1.</translation>
    </message>
    <message>
        <source>The best policy costs %1 to %2 more than hindsight.</source>
        <translation>Die beste Strategie kostet %1 bis %2 mehr als die Rückschau.</translation>
    </message>
    <message>
        <source>It costs %1 to %2 more, by kind of plan and load.</source>
        <translation>Sie kostet je nach Planart und Aufkommen %1 bis %2 mehr.</translation>
    </message>
    <message>
        <source>Headline figures</source>
        <translation>Wichtigste Kennzahlen</translation>
    </message>
    <message>
        <source>Means over the other tables, ours and the paper’s alike.</source>
        <translation>Mittelwerte über die anderen Tabellen, bei uns wie beim Artikel.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>%1 above the best policy</source>
        <translation>%1 über der besten Strategie</translation>
    </message>
    <message>
        <source>%1 above the best order (SO, Cost1)</source>
        <translation>%1 über der besten Reihenfolge (SO, Cost1)</translation>
    </message>
    <message>
        <source>Best policy above the bound (%1, %2)</source>
        <translation>Beste Strategie über der Schranke (%1, %2)</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Nicht gerechnet</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Weicht ab</translation>
    </message>
    <message>
        <source>Master schedule (MSS)</source>
        <translation>Blockplan (MSS)</translation>
    </message>
    <message>
        <source>Open schedule (OS)</source>
        <translation>Offener Plan (OS)</translation>
    </message>
    <message>
        <source>Shortest first (SEPT)</source>
        <translation>Kürzeste zuerst (SEPT)</translation>
    </message>
    <message>
        <source>Longest first (LEPT)</source>
        <translation>Längste zuerst (LEPT)</translation>
    </message>
    <message>
        <source>Spread break-ins (BII)</source>
        <translation>Einschubpunkte verteilen (BII)</translation>
    </message>
    <message>
        <source>Random order</source>
        <translation>Zufällige Reihenfolge</translation>
    </message>
    <message>
        <source>Usual (u)</source>
        <translation>Normal (u)</translation>
    </message>
    <message>
        <source>Double (2u)</source>
        <translation>Doppelt (2u)</translation>
    </message>
    <message>
        <source>in random order</source>
        <translation>in zufälliger Reihenfolge</translation>
    </message>
    <message>
        <source>The paper’s hospital: %1, load %2, seed %3</source>
        <translation>Die Klinik des Artikels: %1, Aufkommen %2, Startwert %3</translation>
    </message>
    <message>
        <source>The plan is made up, from the case mix and durations in Bargetto, Garaix and Xie (2019).</source>
        <translation>Der Plan ist fiktiv und beruht auf Fallmix und Dauern bei Bargetto, Garaix und Xie (2019).</translation>
    </message>
    <message>
        <source>Emergencies arrive evenly for 24 hours from opening, in proportion to the number of rooms. The paper gives no such period.</source>
        <translation>Notfälle werden ab Saalöffnung 24 Stunden lang gleichmäßig gemeldet, proportional zur Zahl der Säle. Der Artikel nennt keinen solchen Zeitraum.</translation>
    </message>
    <message>
        <source>The BII order is an interpretation of a method that the paper only names.</source>
        <translation>Die BII-Reihenfolge ist eine Auslegung eines Verfahrens, das der Artikel nur benennt.</translation>
    </message>
    <message>
        <source>The day’s programme would have more than %1 constraints.</source>
        <translation>Das Optimierungsmodell des Tages hätte mehr als %1 Nebenbedingungen.</translation>
    </message>
    <message>
        <source>Choose a day with fewer emergencies or rooms.</source>
        <translation>Wählen Sie einen Tag mit weniger Notfällen oder Sälen.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabelle %1. %2</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Min.</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>Best on</source>
        <translation>Beste bei</translation>
    </message>
    <message>
        <source>Per cent by which a policy costs more than the best policy on the same plan, over the instances. “Best on” counts the instances on which it is the best.</source>
        <translation>Um wie viel Prozent eine Strategie mehr kostet als die beste beim selben Plan, über alle Instanzen. „Beste bei“ zählt die Instanzen, bei denen sie die beste ist.</translation>
    </message>
    <message>
        <source>The best policy against hindsight</source>
        <translation>Die beste Strategie im Vergleich zur Rückschau</translation>
    </message>
    <message>
        <source>Per cent by which the best policy costs more than the bound, over the instances, orders and cost structures.</source>
        <translation>Um wie viel Prozent die beste Strategie mehr kostet als die Schranke, über alle Instanzen, Reihenfolgen und Kostenstrukturen.</translation>
    </message>
    <message>
        <source>Policies on a master schedule (MSS)</source>
        <translation>Strategien bei einem Blockplan (MSS)</translation>
    </message>
    <message>
        <source>Orders, %1</source>
        <translation>Reihenfolgen, %1</translation>
    </message>
    <message>
        <source>The order of the electives, %1</source>
        <translation>Die Reihenfolge der Elektiveingriffe, %1</translation>
    </message>
    <message>
        <source>Policies on an open schedule (OS), %1</source>
        <translation>Strategien bei einem offenen Plan (OS), %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Mean costs and their accuracy</source>
        <translation>Mittlere Kosten und ihre Genauigkeit</translation>
    </message>
    <message>
        <source>Time for a decision</source>
        <translation>Zeit je Entscheidung</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on a master schedule</source>
        <translation>Was mit dem Start eines Notfalls zusammenhängt, bei einem Blockplan</translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on an open schedule in random order</source>
        <translation>Was mit dem Start eines Notfalls zusammenhängt, bei einem offenen Plan in zufälliger Reihenfolge</translation>
    </message>
    <message>
        <source>Correlation with the decision to start it now (D8). %1</source>
        <translation>Korrelation mit der Entscheidung, ihn jetzt zu beginnen (D8). %1</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>Hauptkomponenten</translation>
    </message>
    <message>
        <source>Principal components of the decisions</source>
        <translation>Hauptkomponenten der Entscheidungen</translation>
    </message>
    <message>
        <source>Of the correlations of D2 to D8, over all logged decisions of a policy. A loading is a field’s correlation with the component. The paper gives none.</source>
        <translation>Aus den Korrelationen von D2 bis D8, über alle protokollierten Entscheidungen einer Strategie. Eine Ladung ist die Korrelation eines Merkmals mit der Komponente. Der Artikel nennt keine.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Tageszeit</translation>
    </message>
    <message>
        <source>Expected overtime</source>
        <translation>Erwartete Überstunden</translation>
    </message>
    <message>
        <source>Expected elective delay</source>
        <translation>Erwartete Elektivverzögerung</translation>
    </message>
    <message>
        <source>Lateness of the first waiting</source>
        <translation>Verspätung des ersten Wartenden</translation>
    </message>
    <message>
        <source>Lateness of all waiting</source>
        <translation>Verspätung aller Wartenden</translation>
    </message>
    <message>
        <source>Goes to a night-duty room</source>
        <translation>Kommt in einen Nachtdienstsaal</translation>
    </message>
    <message>
        <source>Starts now</source>
        <translation>Beginnt jetzt</translation>
    </message>
    <message numerus="yes">
        <source>%1 + %1 instances, %n day(s) each, seed %2.</source>
        <translation>
            <numerusform>%1 + %1 Instanzen, je %n Tag, Startwert %2.</numerusform>
            <numerusform>%1 + %1 Instanzen, je %n Tage, Startwert %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Trials done: %1 of %2.</source>
        <translation>Erledigte Versuche: %1 von %2.</translation>
    </message>
    <message numerus="yes">
        <source>On %n day(s) the bound is a proven lower one.</source>
        <translation>
            <numerusform>An %n Tag ist die Schranke eine bewiesene Untergrenze.</numerusform>
            <numerusform>An %n Tagen ist die Schranke eine bewiesene Untergrenze.</numerusform>
        </translation>
    </message>
    <message>
        <source>The study of Bargetto, Garaix and Xie (2019), run again</source>
        <translation>Die Studie von Bargetto, Garaix und Xie (2019), nachgerechnet</translation>
    </message>
    <message>
        <source>The paper’s figures are in brackets. A dash is a figure that is not available.</source>
        <translation>Die Werte des Artikels stehen in Klammern. Ein Strich steht für einen nicht verfügbaren Wert.</translation>
    </message>
    <message>
        <source>The paper’s conclusions</source>
        <translation>Die Schlussfolgerungen des Artikels</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Der Ordner kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>This part is damaged or misnamed, so it counts as not yet done.</source>
        <translation>Dieser Teil ist beschädigt oder falsch benannt und gilt daher als noch nicht erledigt.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s), seed %1 and OpDay %2</source>
        <translation>
            <numerusform>%n Tag, Startwert %1 und OpDay %2</numerusform>
            <numerusform>%n Tage, Startwert %1 und OpDay %2</numerusform>
        </translation>
    </message>
    <message>
        <source>This part was made with %1, but this run has %2.</source>
        <translation>Dieser Teil entstand mit anderen Einstellungen (%1) als dieser Lauf (%2).</translation>
    </message>
    <message>
        <source>Use the same settings for every part of a run, or another folder.</source>
        <translation>Verwenden Sie für alle Teile eines Laufs dieselben Einstellungen oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Choose one that has a folder called “parts” inside.</source>
        <translation>Wählen Sie einen, der einen Ordner namens „parts“ enthält.</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 on night duty</source>
        <translation>
            <numerusform>%n Saal ab %1 mit Nachtdienst</numerusform>
            <numerusform>%n Säle ab %1 mit Nachtdienst</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 to %2</source>
        <translation>
            <numerusform>%n Saal von %1 bis %2</numerusform>
            <numerusform>%n Säle von %1 bis %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Turnover is %1.</source>
        <translation>Die Wechselzeit beträgt %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (has its|have their) own.</source>
        <translation>
            <numerusform>%n Saal hat eine eigene.</numerusform>
            <numerusform>%n Säle haben eine eigene.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (takes|take) no emergencies.</source>
        <translation>
            <numerusform>%n Saal nimmt keine Notfälle.</numerusform>
            <numerusform>%n Säle nehmen keine Notfälle.</numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), expected to take %1 in all. Each keeps its room and order, and is late from %2 after its planned start. Durations are lognormal.</source>
        <translation>
            <numerusform>%n Elektiveingriff mit einer erwarteten Dauer von %1. Er behält Saal und Position und ist ab %2 nach dem geplanten Beginn verspätet. Die Dauer ist lognormalverteilt.</numerusform>
            <numerusform>%n Elektiveingriffe mit einer erwarteten Gesamtdauer von %1. Jeder behält Saal und Position und ist ab %2 nach dem geplanten Beginn verspätet. Die Dauern sind lognormalverteilt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, target %3, never held)</source>
        <translation>%1 (%2, Zielzeit %3, nie zurückgestellt)</translation>
    </message>
    <message>
        <source>%1 (%2, target %3)</source>
        <translation>%1 (%2, Zielzeit %3)</translation>
    </message>
    <message>
        <source>%1 a day on average, at random from %2 to %3, lasting %4 on average (SD %5). Classes: %6.</source>
        <translation>Im Mittel %1 pro Tag, zufällig von %2 bis %3, mit einer mittleren Dauer von %4 (SD %5). Stufen: %6.</translation>
    </message>
    <message>
        <source>A minute costs %1 for a late emergency, %2 for a late elective and %3 in overtime.</source>
        <translation>Eine Minute kostet %1 bei einem verspäteten Notfall, %2 bei einem verspäteten Elektiveingriff und %3 bei Überstunden.</translation>
    </message>
    <message>
        <source>Some electives or rooms have a weight of their own.</source>
        <translation>Einige Elektiveingriffe oder Säle haben ein eigenes Gewicht.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2, the same for every policy, simulated with OpDay %3. Intervals cover the luck of the draw, not errors in these assumptions.</source>
        <translation>Tage 1 bis %1 mit Startwert %2, für alle Strategien dieselben, simuliert mit OpDay %3. Die Intervalle erfassen den Zufall, nicht Fehler in diesen Annahmen.</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>Zum Wiederholen</translation>
    </message>
    <message>
        <source>%1 (the study was not saved in this form)</source>
        <translation>%1 (die Studie wurde in dieser Form nicht gespeichert)</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Minutes of lateness and overtime, each times its weight, on the average day.</source>
        <translation>Minuten an Verspätung und Überstunden, jeweils mal ihrem Gewicht, am durchschnittlichen Tag.</translation>
    </message>
    <message>
        <source>The cost of the minutes that emergencies start after their due time.</source>
        <translation>Die Kosten der Minuten, die Notfälle nach ihrer Fälligkeit beginnen.</translation>
    </message>
    <message>
        <source>The cost of the minutes that electives start after their due time.</source>
        <translation>Die Kosten der Minuten, die Elektiveingriffe nach ihrer Fälligkeit beginnen.</translation>
    </message>
    <message>
        <source>The cost of the minutes that rooms work after closing.</source>
        <translation>Die Kosten der Minuten, die nach Saalschluss gearbeitet wird.</translation>
    </message>
    <message>
        <source>Started within target</source>
        <translation>In Zielzeit begonnen</translation>
    </message>
    <message>
        <source>The share of emergencies that start by their due time: arrival plus their class&apos;s target.</source>
        <translation>Der Anteil der Notfälle, die bis zur Fälligkeit beginnen: Meldung plus Zielzeit ihrer Stufe.</translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation>Mittlere Wartezeit</translation>
    </message>
    <message>
        <source>From arrival to the start of surgery, averaged over all emergencies, late or not.</source>
        <translation>Von der Meldung bis zum OP-Beginn, gemittelt über alle Notfälle, ob verspätet oder nicht.</translation>
    </message>
    <message>
        <source>9 in 10 start within</source>
        <translation>9 von 10 binnen</translation>
    </message>
    <message>
        <source>The 90th percentile of the wait from arrival to the start of surgery, to the minute.</source>
        <translation>Das 90. Perzentil der Wartezeit von der Meldung bis zum OP-Beginn, minutengenau.</translation>
    </message>
    <message>
        <source>Minutes late a day</source>
        <translation>Verspätung pro Tag</translation>
    </message>
    <message>
        <source>The minutes that emergencies start after their due time, summed over the average day.</source>
        <translation>Die Minuten, die Notfälle nach ihrer Fälligkeit beginnen, summiert über den durchschnittlichen Tag.</translation>
    </message>
    <message>
        <source>The share of electives that start by their due time: planned start plus target.</source>
        <translation>Der Anteil der Elektiveingriffe, die bis zur Fälligkeit beginnen: geplanter Beginn plus Zielzeit.</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittlere Verzögerung</translation>
    </message>
    <message>
        <source>From the planned start to the real start, averaged over all electives, late or not.</source>
        <translation>Vom geplanten bis zum tatsächlichen Beginn, gemittelt über alle Elektiveingriffe, ob verspätet oder nicht.</translation>
    </message>
    <message>
        <source>The minutes that electives start after their due time, summed over the average day.</source>
        <translation>Die Minuten, die Elektiveingriffe nach ihrer Fälligkeit beginnen, summiert über den durchschnittlichen Tag.</translation>
    </message>
    <message>
        <source>Overtime a day</source>
        <translation>Überstunden pro Tag</translation>
    </message>
    <message>
        <source>The minutes that a room&apos;s last case ends after closing, on the average day. For all rooms, their sum. A room on night duty has none.</source>
        <translation>Die Minuten, die der letzte Eingriff eines Saals am durchschnittlichen Tag nach Saalschluss endet. Für alle Säle ihre Summe. Ein Saal im Nachtdienst hat keine.</translation>
    </message>
    <message>
        <source>Chance of overtime</source>
        <translation>Überstundenrisiko</translation>
    </message>
    <message>
        <source>The share of days on which a room&apos;s last case ends after closing. For all rooms, the share on which at least one does.</source>
        <translation>Der Anteil der Tage, an denen der letzte Eingriff eines Saals nach Saalschluss endet. Für alle Säle der Anteil, an dem das in mindestens einem geschieht.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>The share of opening hours spent in surgery, without turnover. A room on night duty counts until the usual closing time.</source>
        <translation>Der Anteil der Betriebszeit, in dem operiert wird, ohne Wechselzeit. Ein Saal im Nachtdienst zählt bis zum üblichen Saalschluss.</translation>
    </message>
    <message>
        <source>%1&#xa0;min</source>
        <translation>%1&#xa0;min</translation>
    </message>
    <message>
        <source>±&#xa0;%1</source>
        <translation>±&#xa0;%1</translation>
    </message>
    <message>
        <source>%1&#xa0;points</source>
        <translation>%1&#xa0;Pkt.</translation>
    </message>
    <message>
        <source>Extra room</source>
        <translation>Zusatzsaal</translation>
    </message>
    <message>
        <source>Emergency room</source>
        <translation>Notfallsaal</translation>
    </message>
    <message>
        <source>One more room</source>
        <translation>Ein Saal mehr</translation>
    </message>
    <message>
        <source>An emergency room</source>
        <translation>Ein Notfallsaal</translation>
    </message>
    <message>
        <source>Close an hour later</source>
        <translation>Eine Stunde später schließen</translation>
    </message>
    <message>
        <source>Shortest cases first</source>
        <translation>Kürzeste Eingriffe zuerst</translation>
    </message>
    <message>
        <source>Longest cases first</source>
        <translation>Längste Eingriffe zuerst</translation>
    </message>
    <message>
        <source>A further room with the usual hours takes over the last electives of the rooms that finish latest.</source>
        <translation>Ein weiterer Saal mit den üblichen Betriebszeiten übernimmt die letzten Elektiveingriffe der Säle, die am spätesten fertig werden.</translation>
    </message>
    <message>
        <source>A further room with the usual hours is kept free for emergencies.</source>
        <translation>Ein weiterer Saal mit den üblichen Betriebszeiten wird für Notfälle freigehalten.</translation>
    </message>
    <message>
        <source>Every room that closes does so an hour later. The plan stays as it is.</source>
        <translation>Jeder Saal, der schließt, tut dies eine Stunde später. Der Plan bleibt unverändert.</translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the shortest first.</source>
        <translation>Jeder Saal operiert seine Elektiveingriffe lückenlos, die kürzesten zuerst.</translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the longest first.</source>
        <translation>Jeder Saal operiert seine Elektiveingriffe lückenlos, die längsten zuerst.</translation>
    </message>
    <message>
        <source>Electives run back to back, in an order that makes rooms come free at evenly spread times.</source>
        <translation>Die Elektiveingriffe laufen lückenlos und so geordnet, dass die Säle in gleichmäßigen Abständen frei werden.</translation>
    </message>
    <message>
        <source>%1&#xa0;%&#xa0;±&#xa0;%2</source>
        <translation>%1&#xa0;%&#xa0;±&#xa0;%2</translation>
    </message>
    <message>
        <source>%1&#xa0;±&#xa0;%2 a day</source>
        <translation>%1&#xa0;±&#xa0;%2 pro Tag</translation>
    </message>
    <message>
        <source>One day is too few for a verdict</source>
        <translation>Ein Tag ist zu wenig für ein Fazit</translation>
    </message>
    <message>
        <source>%1 and %2 cost the same</source>
        <translation>%1 und %2 kosten gleich viel</translation>
    </message>
    <message>
        <source>They are equal on all %1 days.</source>
        <translation>Sie liegen an allen %1 Tagen gleichauf.</translation>
    </message>
    <message>
        <source>%1 is better on %2 of %3 days, equal on %4 and worse on %5.</source>
        <translation>%1 ist an %2 von %3 Tagen besser, an %4 gleich gut und an %5 schlechter.</translation>
    </message>
    <message>
        <source>No clear difference between %1 and %2</source>
        <translation>Kein klarer Unterschied zwischen %1 und %2</translation>
    </message>
    <message>
        <source>The difference is within noise: %1 costs between %2 less and %3 more a day (95&#xa0;% interval).</source>
        <translation>Der Unterschied liegt im Zufallsbereich: %1 kostet pro Tag zwischen %2 weniger und %3 mehr (95-%-Intervall).</translation>
    </message>
    <message>
        <source>%1 saves %2 against %3</source>
        <translation>%1 spart %2 gegenüber %3</translation>
    </message>
    <message>
        <source>%1 costs %2 more than %3</source>
        <translation>%1 kostet %2 mehr als %3</translation>
    </message>
    <message>
        <source>The cost of a day falls by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation>Die Tageskosten sinken um %1 (95-%-Intervall %2 bis %3).</translation>
    </message>
    <message>
        <source>The cost of a day rises by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation>Die Tageskosten steigen um %1 (95-%-Intervall %2 bis %3).</translation>
    </message>
    <message>
        <source>%1 costs %2 a day</source>
        <translation>%1 kostet %2 pro Tag</translation>
    </message>
    <message>
        <source>Overtime: %1&#xa0;→&#xa0;%2&#xa0;min a day.</source>
        <translation>Überstunden: %1&#xa0;→&#xa0;%2&#xa0;min pro Tag.</translation>
    </message>
    <message>
        <source>Left to gain: with hindsight, the cost under %1 would fall by a further %2.</source>
        <translation>Verbleibendes Potenzial: In der Rückschau sänken die Kosten von %1 um weitere %2.</translation>
    </message>
    <message>
        <source>Nothing is left to gain: hindsight does no better than %1.</source>
        <translation>Kein Potenzial mehr: Die Rückschau ist nicht besser als %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) (was|were) too large to solve exactly, so the gain with hindsight is an upper limit.</source>
        <translation>
            <numerusform>%n Tag war zu groß für eine exakte Lösung, daher ist der Gewinn in der Rückschau eine Obergrenze.</numerusform>
            <numerusform>%n Tage waren zu groß für eine exakte Lösung, daher ist der Gewinn in der Rückschau eine Obergrenze.</numerusform>
        </translation>
    </message>
    <message>
        <source>No two policies change places beyond noise.</source>
        <translation>Die Rangfolge der Strategien ändert sich nicht über den Zufall hinaus.</translation>
    </message>
    <message>
        <source>%1 is cheapest throughout.</source>
        <translation>%1 ist durchweg am günstigsten.</translation>
    </message>
    <message>
        <source>No policy is clearly cheapest throughout.</source>
        <translation>Keine Strategie ist durchweg klar am günstigsten.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>the text “%1”</source>
        <translation>der Text „%1“</translation>
    </message>
    <message>
        <source>It must be %1, but is %2.</source>
        <translation>Erwartet wird %1, angegeben ist aber %2.</translation>
    </message>
    <message>
        <source>This key is unknown and has no effect.</source>
        <translation>Dieser Schlüssel ist unbekannt und hat keine Wirkung.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Die Angabe fehlt.</translation>
    </message>
    <message>
        <source>There are %1, far more than a study can hold.</source>
        <translation>Es sind %1, weit mehr, als eine Studie fassen kann.</translation>
    </message>
    <message>
        <source>a whole number from 0 to %1</source>
        <translation>eine ganze Zahl von 0 bis %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>Times are minutes after midnight: 08:00 is 480.</source>
        <translation>Uhrzeiten sind Minuten nach Mitternacht: 08:00 ist 480.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation>Der Text ist nicht in UTF-8 kodiert. Speichern Sie die Datei erneut in dieser Kodierung.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>Dies ist kein gültiges JSON (%1).</translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation>Die Datei muss genau ein JSON-Objekt enthalten.</translation>
    </message>
    <message>
        <source>This key stands twice in the same object.</source>
        <translation>Dieser Schlüssel steht zweimal im selben Objekt.</translation>
    </message>
    <message>
        <source>%1 cannot start at %2, before it arrives at %3.</source>
        <translation>%1 kann nicht um %2 beginnen, vor der Meldung um %3.</translation>
    </message>
    <message>
        <source>%1 cannot end at %2, before it starts at %3.</source>
        <translation>%1 kann nicht um %2 enden, vor dem Beginn um %3.</translation>
    </message>
    <message>
        <source>%1 has an entry at %2, but it is only %3.</source>
        <translation>%1 hat einen Eintrag um %2, es ist aber erst %3.</translation>
    </message>
    <message>
        <source>%1 cannot be both started and cancelled.</source>
        <translation>%1 kann nicht zugleich begonnen und abgesetzt sein.</translation>
    </message>
    <message>
        <source>%1 cannot start in %2 at %3, while %4 is still running there.</source>
        <translation>%1 kann nicht um %3 in %2 beginnen, solange dort noch %4 läuft.</translation>
    </message>
    <message>
        <source>Record when %1 ended.</source>
        <translation>Erfassen Sie, wann %1 geendet hat.</translation>
    </message>
    <message>
        <source>%1 cannot start twice.</source>
        <translation>%1 kann nicht zweimal beginnen.</translation>
    </message>
    <message>
        <source>It must be from %1 to %2, but is %3.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen, ist aber %3.</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>Die Angabe darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Give each a name of its own.</source>
        <translation>Vergeben Sie jeden Namen nur einmal.</translation>
    </message>
    <message>
        <source>There are %1, and the limit is %2.</source>
        <translation>Es sind %1, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>There is no such room.</source>
        <translation>Diesen Saal gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no urgency class “%1”.</source>
        <translation>Es gibt keine Dringlichkeitsstufe „%1“.</translation>
    </message>
    <message>
        <source>The room closes at %1, which is not after it opens at %2.</source>
        <translation>Der Saal schließt um %1, also nicht nach seiner Öffnung um %2.</translation>
    </message>
    <message>
        <source>Times on the next day count on from 24:00, which is 1440.</source>
        <translation>Uhrzeiten am Folgetag zählen ab 24:00 weiter, also ab 1440.</translation>
    </message>
    <message>
        <source>No room that takes emergencies is on night duty.</source>
        <translation>Kein Saal, der Notfälle nimmt, hat Nachtdienst.</translation>
    </message>
    <message>
        <source>The period ends at %1, which is not after it begins at %2.</source>
        <translation>Der Zeitraum endet um %1, also nicht nach seinem Beginn um %2.</translation>
    </message>
    <message>
        <source>The rates add up to %1 emergencies a day, and the limit is %2.</source>
        <translation>Die Raten ergeben %1 Notfälle pro Tag, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Emergencies arrive, but no urgency class has a share above 0.</source>
        <translation>Es werden Notfälle gemeldet, aber keine Dringlichkeitsstufe hat einen Anteil über 0.</translation>
    </message>
    <message>
        <source>It differs from the same case&apos;s entry in recorded.durations.</source>
        <translation>Der Wert weicht vom Eintrag desselben Eingriffs in recorded.durations ab.</translation>
    </message>
    <message>
        <source>There is no such elective or recorded emergency.</source>
        <translation>Diesen Elektiveingriff oder erfassten Notfall gibt es nicht.</translation>
    </message>
    <message>
        <source>It must be a date such as 2026-03-31, but is “%1”.</source>
        <translation>Erwartet wird ein Datum wie 2026-03-31, angegeben ist aber „%1“.</translation>
    </message>
    <message>
        <source>There is no elective or live emergency “%1”.</source>
        <translation>Es gibt keinen Elektiveingriff oder Live-Notfall „%1“.</translation>
    </message>
    <message>
        <source>%1 was started in a room that the study would not have.</source>
        <translation>%1 wurde in einem Saal begonnen, den die Studie dann nicht hätte.</translation>
    </message>
    <message>
        <source>This is not an OpDay study, which says &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Dies ist keine OpDay-Studie; eine solche enthält &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The study has format version %1, and OpDay %2 reads versions up to %3.</source>
        <translation>Die Studie hat die Formatversion %1, OpDay %2 liest aber nur Versionen bis %3.</translation>
    </message>
    <message>
        <source>Open it with a newer OpDay.</source>
        <translation>Öffnen Sie sie mit einem neueren OpDay.</translation>
    </message>
    <message>
        <source>There is no format version %1.</source>
        <translation>Es gibt keine Formatversion %1.</translation>
    </message>
    <message>
        <source>There is no room “%1”.</source>
        <translation>Es gibt keinen Saal „%1“.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>The workbook cannot be made (%1).</source>
        <translation>Die Arbeitsmappe kann nicht erstellt werden (%1).</translation>
    </message>
    <message>
        <source>The table “%1” has %2 rows, but a sheet holds only %3.</source>
        <translation>Die Tabelle „%1“ hat %2 Zeilen, ein Blatt fasst aber nur %3.</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>Speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>First free room</source>
        <translation>Erster freier Saal</translation>
    </message>
    <message>
        <source>First come, first served</source>
        <translation>In Meldereihenfolge</translation>
    </message>
    <message>
        <source>Wait until due</source>
        <translation>Warten bis fällig</translation>
    </message>
    <message>
        <source>Cheapest slot</source>
        <translation>Günstigster Slot</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>With hindsight</source>
        <translation>Rückschau</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The emergency due first takes a room as soon as one is free, as in most hospitals.</source>
        <translation>Der zuerst fällige Notfall erhält einen Saal, sobald einer frei ist, wie in den meisten Kliniken.</translation>
    </message>
    <message>
        <source>The emergency that came first takes a room as soon as one is free.</source>
        <translation>Der zuerst gemeldete Notfall erhält einen Saal, sobald einer frei ist.</translation>
    </message>
    <message>
        <source>An emergency waits until its due time, then takes the first free room.</source>
        <translation>Ein Notfall wartet, bis er fällig ist, und erhält dann den ersten freien Saal.</translation>
    </message>
    <message>
        <source>Tries each choice on up to 400 ways the day could go, and takes the cheapest.</source>
        <translation>Erprobt jede Option an bis zu 400 möglichen Tagesverläufen und wählt die günstigste.</translation>
    </message>
    <message>
        <source>The cheapest schedule if the whole day were known in advance.</source>
        <translation>Der günstigste Ablauf, wenn der ganze Tag vorab bekannt wäre.</translation>
    </message>
    <message>
        <source>Balanced (Cost1)</source>
        <translation>Ausgewogen (Cost1)</translation>
    </message>
    <message>
        <source>Protect electives (Cost2)</source>
        <translation>Elektiveingriffe schützen (Cost2)</translation>
    </message>
    <message>
        <source>Avoid overtime (Cost3)</source>
        <translation>Überstunden vermeiden (Cost3)</translation>
    </message>
    <message>
        <source>Protect emergencies (Cost4)</source>
        <translation>Notfälle schützen (Cost4)</translation>
    </message>
    <message>
        <source>%1:%2</source>
        <comment>a time of day: hours and minutes</comment>
        <translation>%1:%2</translation>
    </message>
    <message>
        <source>%1&#xa0;+%2</source>
        <comment>a time, and the days after the first</comment>
        <translation>%1&#xa0;+%2</translation>
    </message>
    <message>
        <source>%1&#xa0;h</source>
        <translation>%1&#xa0;h</translation>
    </message>
    <message>
        <source>%1&#xa0;h&#xa0;%2&#xa0;min</source>
        <translation>%1&#xa0;h&#xa0;%2&#xa0;min</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>&amp;Save Chart As…</source>
        <translation>Diagramm &amp;speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation>Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Print Chart…</source>
        <translation>Diagramm &amp;drucken…</translation>
    </message>
    <message>
        <source>Save, copy or print this chart</source>
        <translation>Dieses Diagramm speichern, kopieren oder drucken</translation>
    </message>
    <message>
        <source>Save, copy or print the chart “%1”</source>
        <translation>Das Diagramm „%1“ speichern, kopieren oder drucken</translation>
    </message>
    <message>
        <source>Saving against %1, with 95&#xa0;% intervals</source>
        <translation>Einsparung gegenüber %1, mit 95-%-Intervallen</translation>
    </message>
    <message>
        <source>There is no saving to show.</source>
        <translation>Es gibt keine Einsparung zu zeigen.</translation>
    </message>
    <message>
        <source>Cost of the average day</source>
        <translation>Mittlere Tageskosten</translation>
    </message>
    <message>
        <source>How much days vary</source>
        <translation>Streuung der Tage</translation>
    </message>
    <message>
        <source>Share of days; the last bar holds the extremes</source>
        <translation>Anteil der Tage; letzter Balken mit Extremwerten</translation>
    </message>
    <message>
        <source>Cost of the day</source>
        <translation>Tageskosten</translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation>Tag für Tag</translation>
    </message>
    <message>
        <source>This needs two policies.</source>
        <translation>Dazu sind zwei Strategien nötig.</translation>
    </message>
    <message>
        <source>What %1 saves against %2 on the same day</source>
        <translation>Was %1 gegenüber %2 am selben Tag spart</translation>
    </message>
    <message>
        <source>The two cost the same on every day.</source>
        <translation>Beide kosten an jedem Tag gleich viel.</translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation>%1 ist besser</translation>
    </message>
    <message>
        <source>%1 is worse</source>
        <translation>%1 ist schlechter</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Mittel %1</translation>
    </message>
    <message>
        <source>How long emergencies wait</source>
        <translation>Wartezeit der Notfälle</translation>
    </message>
    <message>
        <source>Mean minutes from arrival to surgery, by class</source>
        <translation>Mittlere Minuten von Meldung bis OP, je Stufe</translation>
    </message>
    <message>
        <source>No emergency arrived.</source>
        <translation>Kein Notfall wurde gemeldet.</translation>
    </message>
    <message>
        <source>%1
The mean wait is %2&#xa0;min, and 9 in 10 start within %3.</source>
        <translation>%1
Die mittlere Wartezeit beträgt %2&#xa0;min, und 9 von 10 beginnen binnen %3.</translation>
    </message>
    <message>
        <source>Emergencies by class, and electives</source>
        <translation>Notfälle je Stufe und Elektiveingriffe</translation>
    </message>
    <message>
        <source>There were no cases.</source>
        <translation>Es gab keine Eingriffe.</translation>
    </message>
    <message>
        <source>Share of days on which a room runs past closing</source>
        <translation>Anteil der Tage, an denen ein Saal überzieht</translation>
    </message>
    <message>
        <source>Every room is on night duty.</source>
        <translation>Alle Säle haben Nachtdienst.</translation>
    </message>
    <message>
        <source>The %1 rooms that most often run past closing under %2</source>
        <translation>Die %1 Säle, die mit %2 am häufigsten überziehen</translation>
    </message>
    <message>
        <source>Cost of the average day, by set-up</source>
        <translation>Mittlere Tageskosten je Variante</translation>
    </message>
    <message>
        <source>With fewer or more emergencies</source>
        <translation>Mit weniger oder mehr Notfällen</translation>
    </message>
    <message>
        <source>With other priorities</source>
        <translation>Mit anderen Prioritäten</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Strategien</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Fortschritt des Vergleichs</translation>
    </message>
    <message>
        <source>Policy A, the one to beat</source>
        <translation>Strategie A, der Maßstab</translation>
    </message>
    <message>
        <source>Policy B</source>
        <translation>Strategie B</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Also run</source>
        <translation>Zusätzlich</translation>
    </message>
    <message>
        <source>Four times as many days make the intervals half as wide.</source>
        <translation>Viermal so viele Tage halbieren die Breite der Intervalle.</translation>
    </message>
    <message>
        <source>Names the series of random days. Every policy gets the same days.</source>
        <translation>Bestimmt die Folge der Zufallstage. Alle Strategien erhalten dieselben Tage.</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Simulierte Tage</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s)</source>
        <translation>
            <numerusform>%n Elektiveingriff</numerusform>
            <numerusform>%n Elektiveingriffe</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Neu rechnen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Rechnen</translation>
    </message>
    <message>
        <source>Out of date: the study has changed. Press Run.</source>
        <translation>Veraltet: Die Studie wurde geändert. Bitte neu rechnen.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Fazit</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre wenn</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Testreihen</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>&amp;Bericht als PDF…</translation>
    </message>
    <message>
        <source>&amp;Print Report…</source>
        <translation>Bericht &amp;drucken…</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Diagramm: %1</translation>
    </message>
    <message>
        <source>The comparison failed (%1).</source>
        <translation>Der Vergleich ist fehlgeschlagen (%1).</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2</source>
        <translation>Tage 1 bis %1, Startwert %2</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 days</source>
        <translation>Nach %1 von %2 Tagen gestoppt</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet…</translation>
    </message>
    <message>
        <source>%1&#xa0;s</source>
        <translation>%1&#xa0;s</translation>
    </message>
    <message>
        <source>%1 of %2 days, about %3 left</source>
        <translation>%1 von %2 Tagen, noch etwa %3</translation>
    </message>
    <message>
        <source>%1 %2 (95&#xa0;% interval)
</source>
        <translation>%1 %2 (95-%-Intervall)
</translation>
    </message>
    <message>
        <source>Typical day</source>
        <translation>Typischer Tag</translation>
    </message>
    <message>
        <source>Show the day nearest to the average, in its cost and in the saving.</source>
        <translation>Den Tag zeigen, der bei Kosten und Einsparung dem Durchschnitt am nächsten kommt.</translation>
    </message>
    <message>
        <source>Best day</source>
        <translation>Bester Tag</translation>
    </message>
    <message>
        <source>Show the day on which B does best against A.</source>
        <translation>Den Tag zeigen, an dem B gegenüber A am besten abschneidet.</translation>
    </message>
    <message>
        <source>Worst day</source>
        <translation>Schlechtester Tag</translation>
    </message>
    <message>
        <source>Show the day on which B does worst against A.</source>
        <translation>Den Tag zeigen, an dem B gegenüber A am schlechtesten abschneidet.</translation>
    </message>
    <message>
        <source>Choose another policy as B to compare it with.</source>
        <translation>Wählen Sie für B eine andere Strategie zum Vergleich.</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Bisher: %1</translation>
    </message>
    <message>
        <source>Figures by policy</source>
        <translation>Kennzahlen je Strategie</translation>
    </message>
    <message>
        <source>What is traded</source>
        <translation>Vor- und Nachteile</translation>
    </message>
    <message>
        <source>Point at a figure for its definition and its interval.</source>
        <translation>Zeigen Sie auf eine Kennzahl, um Definition und Intervall zu sehen.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>From %1 to %2. A small change may be noise.</source>
        <translation>Von %1 zu %2. Eine kleine Änderung kann Zufall sein.</translation>
    </message>
    <message>
        <source>This study gives nothing to compare here.</source>
        <translation>Bei dieser Studie gibt es hier nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulation läuft…</translation>
    </message>
    <message>
        <source>Stopped. Press Run to start again.</source>
        <translation>Gestoppt. Klicken Sie auf „Rechnen“, um neu zu starten.</translation>
    </message>
    <message>
        <source>better</source>
        <translation>besser</translation>
    </message>
    <message>
        <source>days better</source>
        <translation>Tage besser</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>schlechter</translation>
    </message>
    <message>
        <source>Progress of the verdict</source>
        <translation>Fortschritt des Fazits</translation>
    </message>
    <message>
        <source>See what is traded →</source>
        <translation>Vor- und Nachteile →</translation>
    </message>
    <message>
        <source>Waits, overtime and charts, on the Compare screen</source>
        <translation>Wartezeiten, Überstunden und Diagramme in der Ansicht „Vergleich“</translation>
    </message>
    <message>
        <source>A and B are the same policy. Choose two to see which is better over many days.</source>
        <translation>A und B sind dieselbe Strategie. Wählen Sie zwei verschiedene, um zu sehen, welche über viele Tage besser ist.</translation>
    </message>
    <message>
        <source>Comparing %1 with %2 over %3 days…</source>
        <translation>„%1“ wird über %3 Tage mit „%2“ verglichen…</translation>
    </message>
    <message>
        <source>Apply to the study</source>
        <translation>In Studie übernehmen</translation>
    </message>
    <message>
        <source>The set-up to hold against the baseline</source>
        <translation>Die Variante, die mit der Basis verglichen wird</translation>
    </message>
    <message>
        <source>Makes this change in the open study. Edit &gt; Undo takes it back.</source>
        <translation>Übernimmt diese Änderung in die geöffnete Studie. Bearbeiten &gt; Rückgängig nimmt sie zurück.</translation>
    </message>
    <message>
        <source>Figures of the baseline and the variant</source>
        <translation>Kennzahlen von Basis und Variante</translation>
    </message>
    <message>
        <source>Try a change</source>
        <translation>Änderung erproben</translation>
    </message>
    <message>
        <source>The policy under which the set-ups are compared</source>
        <translation>Die Strategie, mit der die Varianten verglichen werden</translation>
    </message>
    <message>
        <source>Or make your own</source>
        <translation>Oder selbst ändern</translation>
    </message>
    <message>
        <source>Under the policy</source>
        <translation>Mit der Strategie</translation>
    </message>
    <message>
        <source>Make my changes the baseline</source>
        <translation>Meine Änderungen als Basis</translation>
    </message>
    <message>
        <source>Keep this set-up as the baseline</source>
        <translation>Stand als Basis festhalten</translation>
    </message>
    <message>
        <source>Keep the present set-up, change anything on the Plan screen, and come back.</source>
        <translation>Halten Sie den jetzigen Stand fest, ändern Sie etwas in der Ansicht „Plan“ und kehren Sie zurück.</translation>
    </message>
    <message>
        <source>The baseline is kept. Change anything on the Plan screen, and come back.</source>
        <translation>Die Basis ist festgehalten. Ändern Sie etwas in der Ansicht „Plan“ und kehren Sie zurück.</translation>
    </message>
    <message>
        <source>The study has changed since the baseline was kept, and runs as “Your set-up”.</source>
        <translation>Die Studie wurde geändert, seit die Basis festgehalten wurde, und läuft als „Ihre Variante“.</translation>
    </message>
    <message>
        <source>Your set-up</source>
        <translation>Ihre Variante</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>the baseline</source>
        <translation>„Basis“</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Nothing differs from the baseline yet</source>
        <translation>Noch weicht nichts von der Basis ab</translation>
    </message>
    <message>
        <source>Tick a change above, or make your own. A change that would leave this plan as it is does not run.</source>
        <translation>Wählen Sie oben eine Änderung oder nehmen Sie selbst eine vor. Eine Änderung ohne Wirkung auf diesen Plan wird nicht gerechnet.</translation>
    </message>
    <message>
        <source>This change cannot be made to the study as it is now.</source>
        <translation>Diese Änderung ist beim jetzigen Stand der Studie nicht möglich.</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>&amp;Tag</translation>
    </message>
    <message>
        <source>&amp;Training</source>
        <translation>T&amp;raining</translation>
    </message>
    <message>
        <source>A&amp;nother Day</source>
        <translation>&amp;Anderer Tag</translation>
    </message>
    <message>
        <source>&amp;What If</source>
        <translation>&amp;Was wäre wenn</translation>
    </message>
    <message>
        <source>&amp;You Decide</source>
        <translation>&amp;Sie entscheiden</translation>
    </message>
    <message>
        <source>Lesson &amp;%1: %2</source>
        <translation>Lektion &amp;%1: %2</translation>
    </message>
    <message>
        <source>Close the lesson&apos;s text</source>
        <translation>Text der Lektion schließen</translation>
    </message>
    <message>
        <source>Your day cost %1. Looking ahead cost %2, and the first free room %3.</source>
        <translation>Ihr Tag kostete %1. Die Vorausschau kostete %2, der erste freie Saal %3.</translation>
    </message>
    <message>
        <source>On what was known, your choices were as good as the best.</source>
        <translation>Nach damaligem Wissen waren Ihre Entscheidungen so gut wie die besten.</translation>
    </message>
    <message>
        <source>On what was known, your choices were expected to cost %1 more than the best.</source>
        <translation>Nach damaligem Wissen lagen die erwarteten Kosten Ihrer Entscheidungen um %1 über denen der besten.</translation>
    </message>
    <message>
        <source>Luck made no difference.</source>
        <translation>Der Zufall spielte keine Rolle.</translation>
    </message>
    <message>
        <source>Bad luck added %1.</source>
        <translation>Pech kostete zusätzlich %1.</translation>
    </message>
    <message>
        <source>Good luck saved you %1.</source>
        <translation>Glück ersparte Ihnen %1.</translation>
    </message>
    <message>
        <source>Who decides</source>
        <translation>Wer entscheidet</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notfall</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Expected extra cost</source>
        <translation>Erwartete Mehrkosten</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>The same day under each policy</source>
        <translation>Derselbe Tag mit jeder Strategie</translation>
    </message>
    <message>
        <source>Each choice, judged on what was known at the time</source>
        <translation>Jede Entscheidung, beurteilt nach damaligem Wissen</translation>
    </message>
    <message>
        <source>The live day, as it was recorded.</source>
        <translation>Der Live-Tag, wie er erfasst wurde.</translation>
    </message>
    <message>
        <source>B has the same emergencies and durations, but keeps to the model&apos;s rules: no elective starts early, out of order or in another room, and any room can take any emergency.</source>
        <translation>B hat dieselben Notfälle und Dauern, hält sich aber an die Regeln des Modells: Kein Elektiveingriff beginnt vorzeitig, außer der Reihe oder in einem anderen Saal, und jeder Saal kann jeden Notfall nehmen.</translation>
    </message>
    <message>
        <source>Nobody can know this much. It shows how much any policy could still gain.</source>
        <translation>So viel kann niemand wissen. Es zeigt, wie viel eine Strategie höchstens noch gewinnen könnte.</translation>
    </message>
    <message>
        <source>The latest decision</source>
        <translation>Die letzte Entscheidung</translation>
    </message>
    <message>
        <source>No emergency came on this day, so there was nothing to decide.</source>
        <translation>An diesem Tag kam kein Notfall, also gab es nichts zu entscheiden.</translation>
    </message>
    <message>
        <source>Nothing has had to be decided yet.</source>
        <translation>Bisher war nichts zu entscheiden.</translation>
    </message>
    <message>
        <source>No room is free, so there is nothing to decide yet.</source>
        <translation>Kein Saal ist frei, also gibt es noch nichts zu entscheiden.</translation>
    </message>
    <message>
        <source>It waits behind %1.</source>
        <translation>Er wartet hinter %1.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>When waiting beats the first free room</source>
        <translation>Wann Warten besser ist als der erste freie Saal</translation>
    </message>
    <message>
        <source>Why waiting until the due time fails</source>
        <translation>Warum Warten bis zur Fälligkeit scheitert</translation>
    </message>
    <message>
        <source>How a queue misleads the cheapest slot</source>
        <translation>Wie eine Warteschlange den günstigsten Slot täuscht</translation>
    </message>
    <message>
        <source>A good decision, and bad luck</source>
        <translation>Gut entschieden, Pech gehabt</translation>
    </message>
    <message>
        <source>never held</source>
        <translation>nie zurückgestellt</translation>
    </message>
    <message>
        <source>Arrived %1, due %2</source>
        <translation>Gemeldet %1, fällig %2</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>within target</source>
        <translation>in Zielzeit</translation>
    </message>
    <message>
        <source>%1 opens</source>
        <translation>%1 öffnet</translation>
    </message>
    <message>
        <source>%1 is ready again</source>
        <translation>%1 ist wieder bereit</translation>
    </message>
    <message>
        <source>%1 arrives, due %2</source>
        <translation>%1 wird gemeldet, fällig %2</translation>
    </message>
    <message>
        <source>%1 reaches its due time</source>
        <translation>%1 wird fällig</translation>
    </message>
    <message>
        <source>Decision: %1 waits</source>
        <translation>Entscheidung: %1 wartet</translation>
    </message>
    <message>
        <source>Decision: %1 goes to %2</source>
        <translation>Entscheidung: %1 kommt in %2</translation>
    </message>
    <message>
        <source>%1 starts in %2, %3 late</source>
        <translation>%1 beginnt in %2, %3 zu spät</translation>
    </message>
    <message>
        <source>%1 starts in %2</source>
        <translation>%1 beginnt in %2</translation>
    </message>
    <message>
        <source>%1 ends in %2</source>
        <translation>%1 endet in %2</translation>
    </message>
    <message>
        <source>Planned %1 to %2 (%3, SD %4)</source>
        <translation>Geplant %1 bis %2 (%3, SD %4)</translation>
    </message>
    <message>
        <source>Late if it starts after %1</source>
        <translation>Verspätet bei Beginn nach %1</translation>
    </message>
    <message>
        <source>Has waited %1, %2</source>
        <translation>Wartet seit %1, %2</translation>
    </message>
    <message>
        <source>Projected to start at %1, %2</source>
        <translation>Beginn voraussichtlich um %1, %2</translation>
    </message>
    <message>
        <source>Started %1 in %2 after a wait of %3, %4</source>
        <translation>Begonnen um %1 in %2 nach %3 Wartezeit, %4</translation>
    </message>
    <message>
        <source>Running, and projected to end at %1</source>
        <translation>Läuft, Ende voraussichtlich um %1</translation>
    </message>
    <message>
        <source>Ended %1, after %2</source>
        <translation>Beendet um %1, nach %2</translation>
    </message>
    <message>
        <source>Open %1 to %2</source>
        <translation>Geöffnet %1 bis %2</translation>
    </message>
    <message>
        <source>Opens %1, on night duty</source>
        <translation>Öffnet um %1, mit Nachtdienst</translation>
    </message>
    <message>
        <source>Turnover %1</source>
        <translation>Wechselzeit %1</translation>
    </message>
    <message>
        <source>Takes no emergencies</source>
        <translation>Nimmt keine Notfälle</translation>
    </message>
    <message>
        <source>due %1</source>
        <translation>fällig %1</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Wartend: %1</translation>
    </message>
    <message>
        <source>%1, due %2</source>
        <translation>%1, fällig %2</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>starting in %1</source>
        <translation>Beginn in %1</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 tie, and the room listed first takes it.</source>
        <translation>Zu knapp für ein Urteil: %1 und %2 liegen gleichauf, der zuerst aufgeführte Saal übernimmt.</translation>
    </message>
    <message>
        <source>It is not due until %1, so it waits although %2 is free.</source>
        <translation>Er ist erst um %1 fällig und wartet daher, obwohl %2 frei ist.</translation>
    </message>
    <message>
        <source>%1 is the only room free, so it starts there at once.</source>
        <translation>Nur %1 ist frei, also beginnt er dort sofort.</translation>
    </message>
    <message>
        <source>%1 should be free at %2, which adds %3 to the cost, against %4 in %5 now.</source>
        <translation>%1 dürfte um %2 frei sein. Das erhöht die Kosten um %3, gegenüber %4 bei sofortigem Beginn in %5.</translation>
    </message>
    <message>
        <source>%1 is the only slot there is.</source>
        <translation>%1 bietet den einzigen Slot.</translation>
    </message>
    <message>
        <source>Starting in %1 adds %2 to the cost, and the next cheapest slot would add %3.</source>
        <translation>Der Beginn in %1 erhöht die Kosten um %2, der nächstgünstige Slot würde sie um %3 erhöhen.</translation>
    </message>
    <message>
        <source>Too close to call: a later slot in %1 costs the same, and a tie goes to starting now.</source>
        <translation>Zu knapp für ein Urteil: Ein späterer Slot in %1 kostet gleich viel, und bei Gleichstand wird sofort begonnen.</translation>
    </message>
    <message>
        <source>%1 is the only room free, and waiting is not an option.</source>
        <translation>Nur %1 ist frei, und Warten kommt nicht infrage.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 are expected to cost the same.</source>
        <translation>Zu knapp für ein Urteil: %1 und %2 kosten voraussichtlich gleich viel.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 differ by only %3 ± %4.</source>
        <translation>Zu knapp für ein Urteil: %1 und %2 unterscheiden sich nur um %3 ± %4.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less by %3 than by %4.</source>
        <translation>Der Tag kostet bei %3 voraussichtlich %1 ± %2 weniger als bei %4.</translation>
    </message>
    <message>
        <source>%1 now</source>
        <translation>%1 jetzt</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Wait for %1 at %2</source>
        <translation>Warten auf %1 um %2</translation>
    </message>
    <message>
        <source>Expected cost of the day</source>
        <translation>Erwartete Tageskosten</translation>
    </message>
    <message>
        <source>Cost added</source>
        <translation>Mehrkosten</translation>
    </message>
    <message>
        <source>This class is never held. %1</source>
        <translation>Diese Stufe wird nie zurückgestellt. %1</translation>
    </message>
    <message>
        <source>There was no other choice.</source>
        <translation>Es gab keine andere Wahl.</translation>
    </message>
    <message>
        <source>The best choice on what was known.</source>
        <translation>Nach damaligem Wissen die beste Wahl.</translation>
    </message>
    <message>
        <source>As good as %1, within the noise of the estimates.</source>
        <translation>So gut wie %1, im Rahmen der Schätzgenauigkeit.</translation>
    </message>
    <message>
        <source>Expected to cost %1 ± %2 more than %3.</source>
        <translation>Kostet voraussichtlich %1 ± %2 mehr als %3.</translation>
    </message>
    <message>
        <source>You decide</source>
        <translation>Sie entscheiden</translation>
    </message>
    <message>
        <source>The day stops at each decision, and you pick a room or wait.</source>
        <translation>Der Tag hält bei jeder Entscheidung an, und Sie wählen einen Saal oder warten.</translation>
    </message>
    <message>
        <source>Policy %1</source>
        <translation>Strategie %1</translation>
    </message>
    <message>
        <source>Gantt chart of policy %1</source>
        <translation>Gantt-Diagramm der Strategie %1</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Decision of policy %1</source>
        <translation>Entscheidung der Strategie %1</translation>
    </message>
    <message>
        <source>Your decision</source>
        <translation>Ihre Entscheidung</translation>
    </message>
    <message>
        <source>Event log of policy %1</source>
        <translation>Ereignisse der Strategie %1</translation>
    </message>
    <message>
        <source>As it happened</source>
        <translation>Ist-Verlauf</translation>
    </message>
    <message>
        <source>Double-click to add an emergency at %1.</source>
        <translation>Doppelklicken Sie, um einen Notfall um %1 hinzuzufügen.</translation>
    </message>
    <message>
        <source>Click to see the whole day.</source>
        <translation>Klicken Sie, um den ganzen Tag zu sehen.</translation>
    </message>
    <message>
        <source>What-if day</source>
        <translation>Szenariotag</translation>
    </message>
    <message>
        <source>Another day</source>
        <translation>Anderer Tag</translation>
    </message>
    <message>
        <source>The same plan, with other durations and other emergencies (N)</source>
        <translation>Derselbe Plan mit anderen Dauern und anderen Notfällen (N)</translation>
    </message>
    <message>
        <source>Shows the day that is saved with the study: a recorded day, or your what-if changes. What it leaves open is drawn.</source>
        <translation>Zeigt den mit der Studie gespeicherten Tag: einen erfassten Tag oder Ihre Was-wäre-wenn-Änderungen. Was er offenlässt, wird ausgelost.</translation>
    </message>
    <message>
        <source>Own weights…</source>
        <translation>Eigene Gewichte…</translation>
    </message>
    <message>
        <source>Recorded day</source>
        <translation>Erfasster Tag</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>Tipp zeigen</translation>
    </message>
    <message>
        <source>Undo choice</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Take back your last choice (Backspace)</source>
        <translation>Ihre letzte Entscheidung zurücknehmen (Rücktaste)</translation>
    </message>
    <message>
        <source>Which room, or wait? An emergency takes %1 on average.</source>
        <translation>Welcher Saal, oder warten? Ein Notfall dauert im Mittel %1.</translation>
    </message>
    <message>
        <source>%1 (expected cost %2)</source>
        <translation>%1 (erwartete Kosten %2)</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Taste %1</translation>
    </message>
    <message>
        <source>Debrief…</source>
        <translation>Auswertung…</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>Abs&amp;pielen oder anhalten</translation>
    </message>
    <message>
        <source>Start of the Day</source>
        <translation>Tagesbeginn</translation>
    </message>
    <message>
        <source>End of the Day</source>
        <translation>Tagesende</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Next Emergency</source>
        <translation>Nächster Notfall</translation>
    </message>
    <message>
        <source>Previous Emergency</source>
        <translation>Voriger Notfall</translation>
    </message>
    <message>
        <source>Next Decision</source>
        <translation>Nächste Entscheidung</translation>
    </message>
    <message>
        <source>Previous Decision</source>
        <translation>Vorige Entscheidung</translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation>Nächstes Ereignis</translation>
    </message>
    <message>
        <source>Previous Event</source>
        <translation>Voriges Ereignis</translation>
    </message>
    <message>
        <source>The arrow keys step by emergency, with Shift by decision, and with Ctrl by event.</source>
        <translation>Die Pfeiltasten springen von Notfall zu Notfall, mit Umschalt zu Entscheidungen und mit Strg zu Ereignissen.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Tagesende</translation>
    </message>
    <message>
        <source>&amp;Arrives at</source>
        <translation>&amp;Meldung um</translation>
    </message>
    <message>
        <source>&amp;Urgency</source>
        <translation>Dring&amp;lichkeit</translation>
    </message>
    <message>
        <source>&amp;Takes</source>
        <translation>&amp;Dauer</translation>
    </message>
    <message>
        <source>&amp;Add Emergency…</source>
        <translation>Notfall &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Change Case…</source>
        <translation>Eingriff &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Longer</source>
        <translation>15 Minuten &amp;länger</translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Shorter</source>
        <translation>15 Minuten &amp;kürzer</translation>
    </message>
    <message>
        <source>&amp;Remove Emergency</source>
        <translation>Notfall &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Discard the What-If Day</source>
        <translation>Szenariotag &amp;verwerfen</translation>
    </message>
    <message>
        <source>Discard the what-if day</source>
        <translation>Szenariotag verwerfen</translation>
    </message>
    <message>
        <source>This day replaces the one that was saved with the study. Undo brings that one back.</source>
        <translation>Dieser Tag ersetzt den mit der Studie gespeicherten. „Rückgängig“ holt jenen zurück.</translation>
    </message>
    <message>
        <source>Add an emergency</source>
        <translation>Notfall hinzufügen</translation>
    </message>
    <message>
        <source>Add emergency</source>
        <translation>Notfall hinzufügen</translation>
    </message>
    <message>
        <source>What if %1 were different?</source>
        <translation>Was, wenn %1 anders wäre?</translation>
    </message>
    <message>
        <source>Change emergency</source>
        <translation>Notfall ändern</translation>
    </message>
    <message>
        <source>Move emergency</source>
        <translation>Notfall verschieben</translation>
    </message>
    <message>
        <source>Change duration</source>
        <translation>Dauer ändern</translation>
    </message>
    <message>
        <source>Remove emergency</source>
        <translation>Notfall entfernen</translation>
    </message>
    <message>
        <source>Your changes are not being backed up, so save often. %1</source>
        <translation>Ihre Änderungen werden nicht automatisch gesichert; speichern Sie daher häufig. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>OR %1</source>
        <translation>Saal %1</translation>
    </message>
    <message>
        <source>Not changed. %1</source>
        <translation>Nicht geändert. %1</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Plan · %1</source>
        <translation>Plan · %1</translation>
    </message>
    <message>
        <source>Rooms %1 to %2 of %3 · %4</source>
        <translation>Säle %1 bis %2 von %3 · %4</translation>
    </message>
    <message>
        <source>The day is on the clipboard as a picture.</source>
        <translation>Der Tag liegt als Bild in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Day as a &amp;Picture…</source>
        <translation>Tag als &amp;Bild…</translation>
    </message>
    <message>
        <source>Day as PD&amp;F…</source>
        <translation>Tag als PD&amp;F…</translation>
    </message>
    <message>
        <source>&amp;Copy Day as a Picture</source>
        <translation>Tag als Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>Day for &amp;Excel…</source>
        <translation>Tag für &amp;Excel…</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>&amp;Schedule as CSV…</source>
        <translation>Ab&amp;lauf als CSV…</translation>
    </message>
    <message>
        <source>Schedule of day %1</source>
        <translation>Ablauf von Tag %1</translation>
    </message>
    <message>
        <source>E&amp;vents as CSV…</source>
        <translation>Ereigni&amp;sse als CSV…</translation>
    </message>
    <message>
        <source>Events of day %1</source>
        <translation>Ereignisse von Tag %1</translation>
    </message>
    <message>
        <source>&amp;Report on A and B as PDF…</source>
        <translation>Be&amp;richt zu A und B als PDF…</translation>
    </message>
    <message>
        <source>Pla&amp;n as a Picture…</source>
        <translation>Pla&amp;n als Bild…</translation>
    </message>
    <message>
        <source>&amp;Print Day…</source>
        <translation>Tag &amp;drucken…</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Another export is still running. Wait for it, or cancel it.</source>
        <translation>Ein anderer Export läuft noch. Warten Sie ihn ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>Preparing the export…</source>
        <translation>Export wird vorbereitet…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Für ein Bild dieser Größe reicht der Arbeitsspeicher nicht aus.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>„%1“ existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Folie, 16:9</translation>
    </message>
    <message>
        <source>A4 landscape, for print</source>
        <translation>A4 quer, zum Drucken</translation>
    </message>
    <message>
        <source>&amp;Use:</source>
        <translation>&amp;Verwendung:</translation>
    </message>
    <message>
        <source>The export was not saved.</source>
        <translation>Der Export wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Es wurde nichts gedruckt.</translation>
    </message>
    <message>
        <source>The printer did not accept the pages.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen.</translation>
    </message>
    <message>
        <source>OpDay %1 · days 1 to %2 of seed %3</source>
        <translation>OpDay %1 · Tage 1 bis %2, Startwert %3</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Policies for emergencies, compared</source>
        <translation>Notfallstrategien im Vergleich</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>A typical day</source>
        <translation>Ein typischer Tag</translation>
    </message>
    <message>
        <source>%1 is the day nearest to the average, in its cost and in the saving.</source>
        <translation>%1: Dieser Tag kommt bei Kosten und Einsparung dem Durchschnitt am nächsten.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rooms; the day&apos;s own export shows them all.</source>
        <translation>Dies sind die ersten %1 von %2 Sälen; der Export des Tages zeigt alle.</translation>
    </message>
    <message>
        <source>Report - %1</source>
        <translation>Bericht - %1</translation>
    </message>
    <message>
        <source>All Results for &amp;Excel…</source>
        <translation>Alle Ergebnisse für &amp;Excel…</translation>
    </message>
    <message>
        <source>&amp;Summary as CSV…</source>
        <translation>&amp;Zusammenfassung als CSV…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Sa&amp;vings as CSV…</source>
        <translation>Ein&amp;sparungen als CSV…</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Einsparungen</translation>
    </message>
    <message>
        <source>Each &amp;Day as CSV…</source>
        <translation>Einzelne &amp;Tage als CSV…</translation>
    </message>
    <message>
        <source>as A</source>
        <translation>wie A</translation>
    </message>
    <message>
        <source>Cost of the day: %1</source>
        <translation>Tageskosten: %1</translation>
    </message>
    <message>
        <source>Cost so far: %1</source>
        <translation>Kosten bisher: %1</translation>
    </message>
    <message>
        <source>%1: %2 min, which cost %3</source>
        <translation>%1: %2 min, Kosten %3</translation>
    </message>
    <message>
        <source>Each minute past a target or a closing time costs its weight. Lower is better.</source>
        <translation>Jede Minute über die Zielzeit oder den Saalschluss hinaus kostet ihr Gewicht. Weniger ist besser.</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>Kosten bisher</translation>
    </message>
    <message>
        <source>Best found, not proven</source>
        <translation>Bester Fund, unbewiesen</translation>
    </message>
    <message>
        <source>Recorded day (the rest from day %1, seed %2)</source>
        <translation>Erfasster Tag (der Rest von Tag %1, Startwert %2)</translation>
    </message>
    <message>
        <source>Day %1, seed %2</source>
        <translation>Tag %1, Startwert %2</translation>
    </message>
    <message>
        <source>Elective</source>
        <translation>Elektiv</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Break-in moment</source>
        <translation>Einschubpunkt</translation>
    </message>
    <message>
        <source>Projected</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Break-ins</source>
        <translation>Einschübe</translation>
    </message>
    <message numerus="yes">
        <source>%n later emergenc(y|ies) →</source>
        <translation>
            <numerusform>%n späterer Notfall →</numerusform>
            <numerusform>%n spätere Notfälle →</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit the Working Day</source>
        <translation>Arbeitstag einpassen</translation>
    </message>
    <message>
        <source>Fit the Whole Day</source>
        <translation>Ganzen Tag einpassen</translation>
    </message>
    <message>
        <source>Show Earlier</source>
        <translation>Früheres zeigen</translation>
    </message>
    <message>
        <source>Show Later</source>
        <translation>Späteres zeigen</translation>
    </message>
    <message>
        <source>OpDay manual (in English)</source>
        <translation>OpDay-Handbuch (auf Englisch)</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Modell</translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation>
            <numerusform>%Ln Eingriff</numerusform>
            <numerusform>%Ln Eingriffe</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, mean %2, standard deviation %3.</source>
        <translation>%1, Mittel %2, Standardabweichung %3.</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>Anteil der Eingriffe</translation>
    </message>
    <message>
        <source>The mean leans on the specialty&apos;s by %1.</source>
        <translation>Der Mittelwert stützt sich zu %1 auf den der Fachabteilung.</translation>
    </message>
    <message>
        <source>Logged</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>When emergencies arrive</source>
        <translation>Wann Notfälle gemeldet werden</translation>
    </message>
    <message>
        <source>Minutes between cases</source>
        <translation>Minuten zwischen Eingriffen</translation>
    </message>
    <message>
        <source>Share of gaps</source>
        <translation>Anteil der Lücken</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Share of days</source>
        <translation>Anteil der Tage</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Erster Beginn</translation>
    </message>
    <message>
        <source>Last end</source>
        <translation>Letztes Ende</translation>
    </message>
    <message>
        <source>Opens</source>
        <translation>Öffnet</translation>
    </message>
    <message>
        <source>Closes</source>
        <translation>Schließt</translation>
    </message>
    <message>
        <source>Reality against the predicted 80&#xa0;% interval</source>
        <translation>Ist-Werte und vorhergesagtes 80-%-Intervall</translation>
    </message>
    <message>
        <source>A model that is right has 10&#xa0;% earlier, 80&#xa0;% within and 10&#xa0;% later.</source>
        <translation>Bei einem zutreffenden Modell liegen 10&#xa0;% früher, 80&#xa0;% innerhalb und 10&#xa0;% später.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Single cases</source>
        <translation>Einzelne Eingriffe</translation>
    </message>
    <message>
        <source>Finish, all rooms</source>
        <translation>Ende, alle Säle</translation>
    </message>
    <message>
        <source>Finish, “%1”</source>
        <translation>Ende, „%1“</translation>
    </message>
    <message>
        <source>The clipboard holds no cells. Copy the rows in your spreadsheet first.</source>
        <translation>Die Zwischenablage enthält keine Zellen. Kopieren Sie zuerst die Zeilen in Ihrer Tabellenkalkulation.</translation>
    </message>
    <message numerus="yes">
        <source>Paste %n elective(s)</source>
        <translation>
            <numerusform>%n Elektiveingriff einfügen</numerusform>
            <numerusform>%n Elektiveingriffe einfügen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n elective(s).</source>
        <translation>
            <numerusform>%n Elektiveingriff hinzugefügt.</numerusform>
            <numerusform>%n Elektiveingriffe hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (is|are) new.</source>
        <translation>
            <numerusform>%n Saal ist neu.</numerusform>
            <numerusform>%n Säle sind neu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those without a start follow the case before them.</source>
        <translation>Eingriffe ohne Startzeit folgen auf den vorigen.</translation>
    </message>
    <message>
        <source>Their durations are assumed to vary by %1, and they count as late after %2.</source>
        <translation>Für ihre Dauer wird eine Streuung von %1 angenommen, und nach %2 gelten sie als verspätet.</translation>
    </message>
    <message>
        <source>Spreadsheets and text (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)</source>
        <translation>Tabellen und Text (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Theatre &amp;List…</source>
        <translation>OP-&amp;Plan…</translation>
    </message>
    <message>
        <source>Import a theatre list</source>
        <translation>OP-Plan importieren</translation>
    </message>
    <message>
        <source>List from the Clip&amp;board…</source>
        <translation>Liste aus der &amp;Zwischenablage…</translation>
    </message>
    <message>
        <source>&amp;Case Log…</source>
        <translation>OP-P&amp;rotokoll…</translation>
    </message>
    <message>
        <source>Learn from a case log</source>
        <translation>Aus einem OP-Protokoll lernen</translation>
    </message>
    <message>
        <source>Plan as a &amp;List…</source>
        <translation>&amp;Plan als Liste…</translation>
    </message>
    <message>
        <source>%1 plan</source>
        <translation>%1 Plan</translation>
    </message>
    <message>
        <source>&amp;Blank List to Fill In…</source>
        <translation>Leere Liste &amp;zum Ausfüllen…</translation>
    </message>
    <message>
        <source>Theatre list</source>
        <translation>OP-Plan</translation>
    </message>
    <message>
        <source>Apply a case log</source>
        <translation>OP-Protokoll anwenden</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Add cases</source>
        <translation>Eingriffe &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Import a list: %1</source>
        <translation>Liste importieren: %1</translation>
    </message>
    <message>
        <source>Paste cases</source>
        <translation>Eingriffe einfügen</translation>
    </message>
    <message>
        <source>Starts before 06:00</source>
        <translation>Beginn vor 06:00</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Early that morning</source>
        <translation>Früh am selben Tag</translation>
    </message>
    <message>
        <source>The next morning</source>
        <translation>Am nächsten Morgen</translation>
    </message>
    <message>
        <source>In the afternoon</source>
        <translation>Am Nachmittag</translation>
    </message>
    <message>
        <source>Leave out &amp;faulty rows</source>
        <translation>&amp;Fehlerhafte Zeilen auslassen</translation>
    </message>
    <message>
        <source>Where the list does not say</source>
        <translation>Wo die Liste nichts angibt</translation>
    </message>
    <message>
        <source>Rooms open</source>
        <translation>Säle öffnen</translation>
    </message>
    <message>
        <source>At the first start</source>
        <translation>Zum ersten Beginn</translation>
    </message>
    <message>
        <source>Rooms close</source>
        <translation>Säle schließen</translation>
    </message>
    <message>
        <source>After 8 h, or as booked</source>
        <translation>Nach 8 h oder wie belegt</translation>
    </message>
    <message>
        <source>The least booked room</source>
        <translation>Am wenigsten belegter Saal</translation>
    </message>
    <message>
        <source>Durations vary by</source>
        <translation>Dauern streuen um</translation>
    </message>
    <message>
        <source>The standard deviation of a case&apos;s duration, as a share of the listed one.</source>
        <translation>Die Standardabweichung der Dauer eines Eingriffs, als Anteil der angegebenen Dauer.</translation>
    </message>
    <message>
        <source>Late after</source>
        <translation>Verspätet nach</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>%1 for each room</source>
        <translation>%1 je Saal</translation>
    </message>
    <message>
        <source>Their targets</source>
        <translation>Deren Zielzeiten</translation>
    </message>
    <message>
        <source>&amp;Never hold the most urgent class</source>
        <translation>Dringlichste Stufe &amp;nie zurückstellen</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 08:30.</source>
        <translation>„%1“ ist keine Uhrzeit. Schreiben Sie sie wie 08:30.</translation>
    </message>
    <message>
        <source>Emergencies a day must be a number from 0 to %1.</source>
        <translation>„Notfälle pro Tag“ muss eine Zahl von 0 bis %1 sein.</translation>
    </message>
    <message>
        <source>%1 in %2 on %3.</source>
        <translation>%3: %1, %2.</translation>
    </message>
    <message>
        <source>%1 in %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>&amp;Apply to the open study</source>
        <translation>Auf geöffnete Studie &amp;anwenden</translation>
    </message>
    <message>
        <source>Learn from a case log: %1</source>
        <translation>Aus einem OP-Protokoll lernen: %1</translation>
    </message>
    <message>
        <source>Durations by specialty and procedure</source>
        <translation>Dauern nach Fachabteilung und Prozedur</translation>
    </message>
    <message>
        <source>Specialty or procedure</source>
        <translation>Fachabteilung oder Prozedur</translation>
    </message>
    <message>
        <source>&amp;Durations</source>
        <translation>&amp;Dauern</translation>
    </message>
    <message>
        <source>Fit on the cases before, and check on those &amp;from</source>
        <translation>An frühere Eingriffe anpassen, prüfen a&amp;b</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>Check the &amp;model</source>
        <translation>M&amp;odell prüfen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>What to apply</source>
        <translation>Was übernommen wird</translation>
    </message>
    <message>
        <source>Durations of electives</source>
        <translation>Dauer der Elektiveingriffe</translation>
    </message>
    <message>
        <source>Duration of emergencies</source>
        <translation>Dauer der Notfälle</translation>
    </message>
    <message>
        <source>Arrivals of emergencies</source>
        <translation>Notfallmeldungen</translation>
    </message>
    <message>
        <source>Or replay a past day</source>
        <translation>Oder einen Tag nachspielen</translation>
    </message>
    <message>
        <source>Opens it as a new study, with its real durations and emergencies, to try any policy on.</source>
        <translation>Öffnet ihn als neue Studie mit seinen tatsächlichen Dauern und Notfällen, um beliebige Strategien daran zu erproben.</translation>
    </message>
    <message>
        <source>Day to replay</source>
        <translation>Nachzuspielender Tag</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Nachspielen</translation>
    </message>
    <message>
        <source>Electives: %1. Emergencies: %2. Rows skipped: %3.</source>
        <translation>Elektiveingriffe: %1. Notfälle: %2. Übersprungene Zeilen: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n rarer one(s), not shown</source>
        <translation>
            <numerusform>%n seltenere, nicht gezeigt</numerusform>
            <numerusform>%n seltenere, nicht gezeigt</numerusform>
        </translation>
    </message>
    <message>
        <source>This day cannot be replayed.</source>
        <translation>Dieser Tag lässt sich nicht nachspielen.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Eingefügte Zellen</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n case(s))</source>
        <translation>
            <numerusform>%1 (%n Eingriff)</numerusform>
            <numerusform>%1 (%n Eingriffe)</numerusform>
        </translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
    <message>
        <source>R&amp;ows and columns</source>
        <translation>&amp;Zeilen und Spalten</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Guess columns again</source>
        <translation>Spalten neu &amp;erkennen</translation>
    </message>
    <message>
        <source>Say what each column holds. Columns that are not read, such as patients&apos; names, are never stored.</source>
        <translation>Geben Sie an, was jede Spalte enthält. Nicht gelesene Spalten, etwa Patientennamen, werden nie gespeichert.</translation>
    </message>
    <message>
        <source>Faults and assumptions</source>
        <translation>Fehler und Annahmen</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Leseoptionen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Western European (Mac)</source>
        <translation>Westeuropäisch (Mac)</translation>
    </message>
    <message>
        <source>Western European (DOS)</source>
        <translation>Westeuropäisch (DOS)</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>The number of the row that names the columns, or 0 if there is none.</source>
        <translation>Die Nummer der Zeile mit den Spaltennamen, oder 0, wenn es keine gibt.</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Dates like 03/04</source>
        <translation>Datum wie 03/04</translation>
    </message>
    <message>
        <source>3 April (day first)</source>
        <translation>3. April (Tag vorn)</translation>
    </message>
    <message>
        <source>March 4 (month first)</source>
        <translation>4. März (Monat vorn)</translation>
    </message>
    <message>
        <source>Durations in</source>
        <translation>Einheit der Dauer</translation>
    </message>
    <message>
        <source>Hours (1.5 is 90 min)</source>
        <translation>Stunden (1,5 = 90 min)</translation>
    </message>
    <message>
        <source>Fractions of a day</source>
        <translation>Tagesbruchteile</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Reading “%1”…</source>
        <translation>„%1“ wird gelesen…</translation>
    </message>
    <message>
        <source>Correct the list, or tick “Leave out faulty rows”.</source>
        <translation>Korrigieren Sie die Liste oder wählen Sie „Fehlerhafte Zeilen auslassen“.</translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) (is|are) marked in the table.</source>
        <translation>
            <numerusform>%n weiterer Fehler ist in der Tabelle markiert.</numerusform>
            <numerusform>%n weitere Fehler sind in der Tabelle markiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The columns are as you chose them for this header before.</source>
        <translation>Die Spalten sind so zugeordnet, wie Sie es für diese Kopfzeile zuletzt gewählt haben.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>What “%1” holds</source>
        <translation>Inhalt von „%1“</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulation läuft</translation>
    </message>
    <message>
        <source>Simulate again</source>
        <translation>Neu simulieren</translation>
    </message>
    <message>
        <source>No elective slips for it</source>
        <translation>Kein Elektiveingriff verzögert sich dadurch</translation>
    </message>
    <message>
        <source>Slips: %1</source>
        <translation>Verzögert: %1</translation>
    </message>
    <message>
        <source>Overtime %1, none of it from this case</source>
        <translation>Überstunden %1, keine durch diesen Eingriff</translation>
    </message>
    <message>
        <source>Overtime %1, %2 of it from this case</source>
        <translation>Überstunden %1, davon %2 durch diesen Eingriff</translation>
    </message>
    <message>
        <source>Every case is done. Replay the day to see what the policies would have made of it.</source>
        <translation>Alle Eingriffe sind erledigt. Spielen Sie den Tag nach, um zu sehen, was die Strategien daraus gemacht hätten.</translation>
    </message>
    <message>
        <source>No emergency is waiting. When one arrives, record it, and you will see here whether to start it now or wait, and what each choice does to the rest of the day.</source>
        <translation>Kein Notfall wartet. Wird einer gemeldet, erfassen Sie ihn. Sie sehen dann hier, ob er jetzt beginnen oder warten sollte und was jede Option für den Rest des Tages bedeutet.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Begonnen</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>The team&apos;s estimate</source>
        <translation>Schätzung des Teams</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>any</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Gemeldet</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Urgency class</source>
        <translation>Dringlichkeitsklasse</translation>
    </message>
    <message>
        <source>Expected to take</source>
        <translation>Erwartete Dauer</translation>
    </message>
    <message>
        <source>Started cases</source>
        <translation>Begonnene Eingriffe</translation>
    </message>
    <message>
        <source>Take back the start</source>
        <translation>Beginn zurücknehmen</translation>
    </message>
    <message>
        <source>Double-click a room or a time to correct it.</source>
        <translation>Doppelklicken Sie zum Korrigieren auf einen Saal oder eine Zeit.</translation>
    </message>
    <message>
        <source>Take back the arrival</source>
        <translation>Meldung zurücknehmen</translation>
    </message>
    <message>
        <source>Double-click an emergency, or press Enter, to correct it.</source>
        <translation>Doppelklicken Sie zum Korrigieren auf einen Notfall oder drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgesetzt</translation>
    </message>
    <message>
        <source>Put back on the list</source>
        <translation>Zurück ins Programm</translation>
    </message>
    <message>
        <source>&amp;Case</source>
        <translation>&amp;Eingriff</translation>
    </message>
    <message>
        <source>Every case has started or been cancelled.</source>
        <translation>Alle Eingriffe sind begonnen oder abgesetzt.</translation>
    </message>
    <message>
        <source>A case has started</source>
        <translation>Ein Eingriff hat begonnen</translation>
    </message>
    <message>
        <source>&amp;Room</source>
        <translation>&amp;Saal</translation>
    </message>
    <message>
        <source>&amp;Started at</source>
        <translation>&amp;Begonnen um</translation>
    </message>
    <message>
        <source>A case is cancelled</source>
        <translation>Ein Eingriff wird abgesetzt</translation>
    </message>
    <message>
        <source>&amp;Needs another</source>
        <translation>Braucht &amp;noch</translation>
    </message>
    <message>
        <source>Emergency %1</source>
        <translation>Notfall %1</translation>
    </message>
    <message>
        <source>&amp;Arrived at</source>
        <translation>&amp;Gemeldet um</translation>
    </message>
    <message>
        <source>&amp;Expected to take</source>
        <translation>Erwartete &amp;Dauer</translation>
    </message>
    <message>
        <source>&amp;Rooms that can take it</source>
        <translation>Geeignete &amp;Säle</translation>
    </message>
    <message>
        <source>Follow the real clock</source>
        <translation>Der Echtzeit folgen</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Uhr stellen</translation>
    </message>
    <message>
        <source>Clear the live day</source>
        <translation>Live-Tag leeren</translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation>%1 starten</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>%1 beenden</translation>
    </message>
    <message>
        <source>Estimate the end of %1</source>
        <translation>Ende von %1 schätzen</translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation>%1 absetzen</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>&amp;Live</translation>
    </message>
    <message>
        <source>An &amp;Emergency Has Arrived</source>
        <translation>&amp;Notfall gemeldet</translation>
    </message>
    <message>
        <source>Real clock</source>
        <translation>Echtzeit</translation>
    </message>
    <message>
        <source>A Case Has &amp;Started…</source>
        <translation>Eingriff &amp;begonnen…</translation>
    </message>
    <message>
        <source>A Case Is &amp;Cancelled…</source>
        <translation>Eingriff &amp;abgesetzt…</translation>
    </message>
    <message>
        <source>&amp;Replay Against the Policies</source>
        <translation>Mit den &amp;Strategien nachspielen</translation>
    </message>
    <message>
        <source>Once every case has ended or been cancelled, the day can be set beside any policy.</source>
        <translation>Sobald alle Eingriffe beendet oder abgesetzt sind, lässt sich der Tag mit jeder Strategie vergleichen.</translation>
    </message>
    <message>
        <source>C&amp;lear the Live Day</source>
        <translation>Live-Tag &amp;leeren</translation>
    </message>
    <message>
        <source>Begin today, on the real clock</source>
        <translation>Heute in Echtzeit beginnen</translation>
    </message>
    <message>
        <source>Begin with the clock set by hand</source>
        <translation>Mit manuell gestellter Uhr beginnen</translation>
    </message>
    <message>
        <source>Record the day as it goes, and get advice on each emergency.</source>
        <translation>Erfassen Sie den Tag laufend und erhalten Sie zu jedem Notfall eine Empfehlung.</translation>
    </message>
    <message>
        <source>Emergency arrived</source>
        <translation>Notfall gemeldet</translation>
    </message>
    <message>
        <source>Replay against the policies</source>
        <translation>Mit Strategien nachspielen</translation>
    </message>
    <message>
        <source>Gantt chart of today</source>
        <translation>Gantt-Diagramm von heute</translation>
    </message>
    <message>
        <source>Today so far, and the forecast</source>
        <translation>Bisheriger Tag und Prognose</translation>
    </message>
    <message>
        <source>Rooms and entries</source>
        <translation>Säle und Einträge</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Empfehlung</translation>
    </message>
    <message>
        <source>Entries go into a recovery copy until you save the study.</source>
        <translation>Bis Sie die Studie speichern, gehen die Einträge in eine Sicherungskopie.</translation>
    </message>
    <message>
        <source>Each entry is saved to “%1” at once.</source>
        <translation>Jeder Eintrag wird sofort in „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>It Has Ended</source>
        <translation>Ist beendet</translation>
    </message>
    <message>
        <source>It Needs More Time…</source>
        <translation>Braucht mehr Zeit…</translation>
    </message>
    <message>
        <source>It Has Started…</source>
        <translation>Hat begonnen…</translation>
    </message>
    <message>
        <source>It Is Cancelled</source>
        <translation>Wird abgesetzt</translation>
    </message>
    <message>
        <source>Turnover until %1</source>
        <translation>Wechsel bis %1</translation>
    </message>
    <message>
        <source>Opens at %1</source>
        <translation>Öffnet um %1</translation>
    </message>
    <message>
        <source>Past closing</source>
        <translation>Nach Saalschluss</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>%1, until about %2</source>
        <translation>%1, bis ca. %2</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, seit %2</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>%1, planned %2</source>
        <translation>%1, geplant %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation>Mehr zu %1</translation>
    </message>
    <message>
        <source>Emergencies by the hour</source>
        <translation>Notfälle im Tagesverlauf</translation>
    </message>
    <message>
        <source>Drag to draw the curve, or use the arrow keys.</source>
        <translation>Zeichnen Sie die Kurve mit der Maus oder den Pfeiltasten.</translation>
    </message>
    <message>
        <source>%1 to %2: %3 an hour</source>
        <translation>%1 bis %2: %3 pro Stunde</translation>
    </message>
    <message>
        <source>Change the arrival curve</source>
        <translation>Meldekurve ändern</translation>
    </message>
    <message>
        <source>Change costs</source>
        <translation>Kosten ändern</translation>
    </message>
    <message>
        <source>Change emergency load</source>
        <translation>Notfallaufkommen ändern</translation>
    </message>
    <message>
        <source>How many emergencies arrive on an average day. The paper&apos;s hospital has 5.6, which it calls load u.</source>
        <translation>Wie viele Notfälle an einem durchschnittlichen Tag gemeldet werden. In der Klinik des Artikels sind es 5,6, dort Aufkommen u genannt.</translation>
    </message>
    <message>
        <source>Change cost: %1</source>
        <translation>Kosten ändern: %1</translation>
    </message>
    <message>
        <source>An emergency is late</source>
        <translation>Notfall verspätet</translation>
    </message>
    <message>
        <source>An elective is late</source>
        <translation>Elektiveingriff verspätet</translation>
    </message>
    <message>
        <source>A room is in overtime</source>
        <translation>Saal in Überstunden</translation>
    </message>
    <message>
        <source>Own weights</source>
        <translation>Eigene Gewichte</translation>
    </message>
    <message>
        <source>What each minute costs while…</source>
        <translation>Was jede Minute kostet:</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Add Case</source>
        <translation>Eingriff &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Cases</source>
        <translation>Eingriffe &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Copy Cases</source>
        <translation>Eingriffe &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste Cases</source>
        <translation>Eingriffe &amp;einfügen</translation>
    </message>
    <message>
        <source>Move &amp;Earlier in Its List</source>
        <translation>Im Programm nach &amp;vorn</translation>
    </message>
    <message>
        <source>Move &amp;Later in Its List</source>
        <translation>Im Programm nach h&amp;inten</translation>
    </message>
    <message>
        <source>Add case</source>
        <translation>Neuer Eingriff</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Aus Tabelle einfügen</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Sortieren</translation>
    </message>
    <message>
        <source>&amp;Improve Plan…</source>
        <translation>Plan &amp;optimieren…</translation>
    </message>
    <message>
        <source>Improve plan…</source>
        <translation>Plan optimieren…</translation>
    </message>
    <message>
        <source>&amp;Reorder Every Room</source>
        <translation>Alle Säle &amp;sortieren</translation>
    </message>
    <message>
        <source>Reorder cases</source>
        <translation>Eingriffe sortieren</translation>
    </message>
    <message>
        <source>&amp;Shortest First (SEPT)</source>
        <translation>&amp;Kürzeste zuerst (SEPT)</translation>
    </message>
    <message>
        <source>&amp;Longest First (LEPT)</source>
        <translation>&amp;Längste zuerst (LEPT)</translation>
    </message>
    <message>
        <source>Spread the &amp;Break-In Moments (BII)</source>
        <translation>&amp;Einschubpunkte verteilen (BII)</translation>
    </message>
    <message>
        <source>&amp;Same Order, Back to Back</source>
        <translation>&amp;Gleiche Reihenfolge, lückenlos</translation>
    </message>
    <message>
        <source>Put cases back to back</source>
        <translation>Eingriffe lückenlos planen</translation>
    </message>
    <message>
        <source>Gantt chart of the plan</source>
        <translation>Gantt-Diagramm des Plans</translation>
    </message>
    <message>
        <source>Move case</source>
        <translation>Eingriff verschieben</translation>
    </message>
    <message>
        <source>Drag a case to reorder it or change its room, or its end to change its length.</source>
        <translation>Ziehen Sie einen Eingriff, um Position oder Saal zu ändern, oder sein Ende, um die Dauer zu ändern.</translation>
    </message>
    <message>
        <source>Parts of the study</source>
        <translation>Teile der Studie</translation>
    </message>
    <message>
        <source>Specialties</source>
        <translation>Fachabteilungen</translation>
    </message>
    <message>
        <source>Costs and assumptions</source>
        <translation>Kosten und Annahmen</translation>
    </message>
    <message>
        <source>Delete cases</source>
        <translation>Eingriffe löschen</translation>
    </message>
    <message>
        <source>Add cases, paste them from a spreadsheet, or open a list with File &gt; Open.</source>
        <translation>Legen Sie Eingriffe an, fügen Sie sie aus einer Tabelle ein oder öffnen Sie eine Liste mit Datei &gt; Öffnen.</translation>
    </message>
    <message>
        <source>The longest stretch in which no room comes free for an emergency is %1, from %2 to %3.</source>
        <translation>Die längste Spanne, in der kein Saal für einen Notfall frei wird, beträgt %1, von %2 bis %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n (case needs|cases need) attention</source>
        <translation>
            <numerusform>%n Eingriff zu prüfen</numerusform>
            <numerusform>%n Eingriffe zu prüfen</numerusform>
        </translation>
    </message>
    <message>
        <source>A break-in moment is when a room that takes emergencies is planned to come free. The longest gap between two is shaded.</source>
        <translation>An einem Einschubpunkt wird laut Plan ein Saal frei, der Notfälle nimmt. Die längste Lücke zwischen zweien ist schattiert.</translation>
    </message>
    <message>
        <source>Double-click to add a case.</source>
        <translation>Doppelklicken Sie, um einen Eingriff hinzuzufügen.</translation>
    </message>
    <message>
        <source>How long it takes on average, from entering the room to leaving it.</source>
        <translation>Die mittlere Dauer vom Betreten bis zum Verlassen des Saals.</translation>
    </message>
    <message>
        <source>The standard deviation: how far the duration usually strays from the mean. 0 is a fixed duration.</source>
        <translation>Die Standardabweichung: wie weit die Dauer üblicherweise vom Mittel abweicht. 0 bedeutet eine feste Dauer.</translation>
    </message>
    <message>
        <source>Overbooked by %1</source>
        <translation>Um %1 überbucht</translation>
    </message>
    <message>
        <source>Ends %1 after closing</source>
        <translation>Endet %1 nach Saalschluss</translation>
    </message>
    <message>
        <source>Overlaps %1 and its turnover by %2</source>
        <translation>Überlappt %1 samt Wechselzeit um %2</translation>
    </message>
    <message>
        <source>Overlaps %1 by %2</source>
        <translation>Überlappt %1 um %2</translation>
    </message>
    <message>
        <source>Starts %1 before opening</source>
        <translation>Beginnt %1 vor Saalöffnung</translation>
    </message>
    <message>
        <source>The planned start. It sets the order, and a case never starts earlier.</source>
        <translation>Der geplante Beginn. Er legt die Reihenfolge fest, und kein Eingriff beginnt früher.</translation>
    </message>
    <message>
        <source>The planned start plus the mean.</source>
        <translation>Der geplante Beginn plus die mittlere Dauer.</translation>
    </message>
    <message>
        <source>Mean (min)</source>
        <translation>Mittel (min)</translation>
    </message>
    <message>
        <source>SD (min)</source>
        <translation>SD (min)</translation>
    </message>
    <message>
        <source>Target (min)</source>
        <translation>Zielzeit (min)</translation>
    </message>
    <message>
        <source>How long after its planned start it may begin without counting as late.</source>
        <translation>Wie lange nach dem geplanten Beginn er anfangen darf, ohne als verspätet zu gelten.</translation>
    </message>
    <message>
        <source>Cost if late</source>
        <translation>Verzugskosten</translation>
    </message>
    <message>
        <source>What a late minute of this case costs. Empty is the study&apos;s usual cost.</source>
        <translation>Was eine Minute Verspätung dieses Eingriffs kostet. Leer bedeutet die üblichen Kosten der Studie.</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>üblich</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Improve plan leaves its start as it is.</source>
        <translation>„Plan optimieren“ lässt seinen Beginn unverändert.</translation>
    </message>
    <message>
        <source>No emergency starts after this, and all work after it is overtime.</source>
        <translation>Danach beginnt kein Notfall mehr, und alle weitere Arbeit zählt als Überstunden.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>A room that takes emergencies and has no cases is a dedicated emergency room.</source>
        <translation>Ein Saal, der Notfälle nimmt und keine Eingriffe hat, ist ein reiner Notfallsaal.</translation>
    </message>
    <message>
        <source>Turnover (min)</source>
        <translation>Wechsel (min)</translation>
    </message>
    <message>
        <source>How long this room stays blocked after each case. Empty is the usual turnover.</source>
        <translation>Wie lange dieser Saal nach jedem Eingriff blockiert bleibt. Leer bedeutet die übliche Wechselzeit.</translation>
    </message>
    <message>
        <source>Cost of overtime</source>
        <translation>Überstundenkosten</translation>
    </message>
    <message>
        <source>What a minute of overtime costs in this room. Empty is the study&apos;s usual cost.</source>
        <translation>Was eine Minute Überstunden in diesem Saal kostet. Leer bedeutet die üblichen Kosten der Studie.</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>The cases&apos; mean durations, and the turnover between them.</source>
        <translation>Die mittleren Dauern der Eingriffe und die Wechselzeiten dazwischen.</translation>
    </message>
    <message>
        <source>Usual mean (min)</source>
        <translation>Übliches Mittel (min)</translation>
    </message>
    <message>
        <source>Usual SD (min)</source>
        <translation>Übliche SD (min)</translation>
    </message>
    <message>
        <source>How long after its arrival it may start without counting as late.</source>
        <translation>Wie lange nach der Meldung ein Notfall beginnen darf, ohne als verspätet zu gelten.</translation>
    </message>
    <message>
        <source>How common it is, relative to the other classes.</source>
        <translation>Wie häufig die Stufe im Verhältnis zu den anderen ist.</translation>
    </message>
    <message>
        <source>Never hold</source>
        <translation>Nie zurückstellen</translation>
    </message>
    <message>
        <source>It goes ahead of the queue and takes the first free room, whatever that costs.</source>
        <translation>Der Notfall geht allen Wartenden vor und erhält den ersten freien Saal, unabhängig von den Kosten.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Change urgency classes</source>
        <translation>Dringlichkeitsstufen ändern</translation>
    </message>
    <message>
        <source>Title of the study</source>
        <translation>Titel der Studie</translation>
    </message>
    <message>
        <source>A title, for reports</source>
        <translation>Ein Titel für Berichte</translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Title and assumptions</source>
        <translation>Titel und Annahmen</translation>
    </message>
    <message>
        <source>Add room</source>
        <translation>Neuer Saal</translation>
    </message>
    <message>
        <source>Remove room and its cases</source>
        <translation>Saal samt Eingriffen entfernen</translation>
    </message>
    <message>
        <source>Usual turnover</source>
        <translation>Übliche Wechselzeit</translation>
    </message>
    <message>
        <source>Change turnover</source>
        <translation>Wechselzeit ändern</translation>
    </message>
    <message>
        <source>How long a room stays blocked after each case, for cleaning and setting up.</source>
        <translation>Wie lange ein Saal nach jedem Eingriff für Reinigung und Vorbereitung blockiert bleibt.</translation>
    </message>
    <message>
        <source>Specialty %1</source>
        <translation>Fachabteilung %1</translation>
    </message>
    <message>
        <source>Add specialty</source>
        <translation>Neue Fachabteilung</translation>
    </message>
    <message>
        <source>Remove specialty</source>
        <translation>Fachabteilung entfernen</translation>
    </message>
    <message>
        <source>New cases take the usual duration. Cases that have it follow a change; the others keep their own.</source>
        <translation>Neue Eingriffe erhalten die übliche Dauer. Eingriffe mit dieser Dauer folgen einer Änderung; die übrigen behalten ihre eigene.</translation>
    </message>
    <message>
        <source>Number a day</source>
        <translation>Anzahl pro Tag</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Mittlere Dauer</translation>
    </message>
    <message>
        <source>Change the emergencies&apos; mean</source>
        <translation>Mittlere Notfalldauer ändern</translation>
    </message>
    <message>
        <source>SD of duration</source>
        <translation>SD der Dauer</translation>
    </message>
    <message>
        <source>Change the emergencies&apos; SD</source>
        <translation>SD der Notfalldauer ändern</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>Urgency classes</source>
        <translation>Dringlichkeitsstufen</translation>
    </message>
    <message>
        <source>Add class</source>
        <translation>Neue Stufe</translation>
    </message>
    <message>
        <source>Remove class</source>
        <translation>Stufe entfernen</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a time such as 08:30, or 01:00 +1 for the next day.</source>
        <translation>Nicht geändert. „%1“ ist keine Uhrzeit wie 08:30 oder, für den Folgetag, 01:00 +1.</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a duration such as 90 or 1:30.</source>
        <translation>Nicht geändert. „%1“ ist keine Dauer wie 90 oder 1:30.</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a number.</source>
        <translation>Nicht geändert. „%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>New study from the paper’s hospital</source>
        <translation>Neue Studie nach der Klinik des Artikels</translation>
    </message>
    <message>
        <source>A mix of 4 h and 8 h</source>
        <translation>4 h und 8 h gemischt</translation>
    </message>
    <message>
        <source>Two of 4 h</source>
        <translation>Zwei zu 4 h</translation>
    </message>
    <message>
        <source>One of 8 h</source>
        <translation>Einer zu 8 h</translation>
    </message>
    <message>
        <source>Makes up a day’s plan from the case mix of the Paris hospital in the paper. Rooms are open from 08:00 to 16:00, and the least busy are on night duty.</source>
        <translation>Erzeugt einen fiktiven Tagesplan aus dem Fallmix der Pariser Klinik im Artikel. Die Säle sind von 08:00 bis 16:00 geöffnet, die am wenigsten belegten haben Nachtdienst.</translation>
    </message>
    <message>
        <source>Kind of plan</source>
        <translation>Planart</translation>
    </message>
    <message>
        <source>A master schedule gives each block to one specialty. An open schedule mixes them.</source>
        <translation>Ein Blockplan vergibt jeden Block an eine Fachabteilung. Ein offener Plan mischt sie.</translation>
    </message>
    <message>
        <source>Blocks in a room</source>
        <translation>Blöcke je Saal</translation>
    </message>
    <message>
        <source>The paper has a mix.</source>
        <translation>Im Artikel sind sie gemischt.</translation>
    </message>
    <message>
        <source>Order in a block</source>
        <translation>Reihenfolge im Block</translation>
    </message>
    <message>
        <source>The cases are the same under each order. In a master schedule those of a block are all alike.</source>
        <translation>Die Eingriffe sind bei jeder Reihenfolge dieselben. Im Blockplan sind die eines Blocks alle gleich.</translation>
    </message>
    <message>
        <source>Emergency load</source>
        <translation>Notfallaufkommen</translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work, or 32 %.</source>
        <translation>Notfälle machen 16 % oder 32 % der Arbeit aus.</translation>
    </message>
    <message>
        <source>How late electives, late emergencies and overtime are weighed</source>
        <translation>Wie verspätete Elektiveingriffe, verspätete Notfälle und Überstunden gewichtet werden</translation>
    </message>
    <message>
        <source>The paper has 8. Emergencies grow in proportion.</source>
        <translation>Im Artikel sind es 8. Die Notfälle nehmen proportional zu.</translation>
    </message>
    <message>
        <source>The paper has one room in eight.</source>
        <translation>Im Artikel ist es einer von acht Sälen.</translation>
    </message>
    <message>
        <source>Another number gives other cases.</source>
        <translation>Eine andere Zahl ergibt andere Eingriffe.</translation>
    </message>
    <message>
        <source>Create study</source>
        <translation>Studie erstellen</translation>
    </message>
    <message>
        <source>From the &amp;Paper’s Hospital…</source>
        <translation>Nach der &amp;Klinik des Artikels…</translation>
    </message>
    <message>
        <source>The paper’s figure was not legible in the copy used.</source>
        <translation>Der Wert des Artikels war im verwendeten Exemplar nicht lesbar.</translation>
    </message>
    <message>
        <source>The paper’s figure</source>
        <translation>Der Wert des Artikels</translation>
    </message>
    <message>
        <source>(paper)</source>
        <translation>(Artikel)</translation>
    </message>
    <message>
        <source>Extra cost, %</source>
        <translation>Mehrkosten, %</translation>
    </message>
    <message>
        <source>OpDay</source>
        <translation>OpDay</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Run the study to see this.</source>
        <translation>Rechnen Sie die Studie, um dies zu sehen.</translation>
    </message>
    <message>
        <source>Each policy above the best policy</source>
        <translation>Abstand jeder Strategie zur besten</translation>
    </message>
    <message>
        <source>The best policy above hindsight</source>
        <translation>Abstand der besten Strategie zur Rückschau</translation>
    </message>
    <message>
        <source>Variance explained by each component</source>
        <translation>Erklärte Varianz je Komponente</translation>
    </message>
    <message>
        <source>PC%1</source>
        <translation>HK%1</translation>
    </message>
    <message>
        <source>Loadings: %1</source>
        <translation>Ladungen: %1</translation>
    </message>
    <message>
        <source>D2 time, D3 overtime, D4 delay, D5 and D6 lateness, D7 night room, D8 starts now</source>
        <translation>D2 Zeit, D3 Überstunden, D4 Verzögerung, D5 und D6 Verspätung, D7 Nachtsaal, D8 beginnt jetzt</translation>
    </message>
    <message>
        <source>First component (%1 of the variance)</source>
        <translation>Erste Komponente (%1 der Varianz)</translation>
    </message>
    <message>
        <source>Second component (%1)</source>
        <translation>Zweite Komponente (%1)</translation>
    </message>
    <message>
        <source>%1: %2 on the first component, %3 on the second</source>
        <translation>%1: %2 auf der ersten Komponente, %3 auf der zweiten</translation>
    </message>
    <message>
        <source>Open results</source>
        <translation>Ergebnisse öffnen</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Individuell</translation>
    </message>
    <message>
        <source>Open results…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Show a folder that opday-cli reproduce has filled</source>
        <translation>Einen Ordner anzeigen, den opday-cli reproduce gefüllt hat</translation>
    </message>
    <message>
        <source>Save tables…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>All tables as a workbook, or the one on show as CSV</source>
        <translation>Alle Tabellen als Arbeitsmappe oder die angezeigte als CSV</translation>
    </message>
    <message>
        <source>The paper’s study, run again</source>
        <translation>Die Studie, nachgerechnet</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>A quick run takes about a minute. The full one has the paper’s size, and takes 15 times as long.</source>
        <translation>Ein schneller Lauf dauert etwa eine Minute. Der vollständige hat den Umfang des Artikels und dauert 15-mal so lange.</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>Made-up plans for each kind of plan and load</source>
        <translation>Fiktive Pläne je Planart und Aufkommen</translation>
    </message>
    <message>
        <source>Simulated days for each instance</source>
        <translation>Simulierte Tage je Instanz</translation>
    </message>
    <message>
        <source>Names the series of random plans and days</source>
        <translation>Bestimmt die Folge der zufälligen Pläne und Tage</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>Fortschritt der Studie</translation>
    </message>
    <message>
        <source>Bargetto, Garaix and Xie, IEEE Transactions on Automation Science and Engineering 16(1), 87–99, 2019</source>
        <translation>Bargetto, Garaix und Xie, IEEE Transactions on Automation Science and Engineering 16(1), 87–99, 2019</translation>
    </message>
    <message>
        <source>Less than a minute left.</source>
        <translation>Noch weniger als eine Minute.</translation>
    </message>
    <message>
        <source>About %1 left.</source>
        <translation>Noch etwa %1.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Studie rechnen</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Not run yet, so only the paper’s figures are shown.</source>
        <translation>Noch nicht gerechnet, daher sind nur die Werte des Artikels zu sehen.</translation>
    </message>
    <message>
        <source>The paper’s study</source>
        <translation>Die Studie des Artikels</translation>
    </message>
    <message>
        <source>Results to show</source>
        <translation>Anzuzeigende Ergebnisse</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Schlussfolgerungen</translation>
    </message>
    <message>
        <source>Component plots</source>
        <translation>Komponentendiagramme</translation>
    </message>
    <message>
        <source>Do the paper’s conclusions hold?</source>
        <translation>Bestätigen sich die Schlussfolgerungen des Artikels?</translation>
    </message>
    <message>
        <source>Not all trials are done, so these may still change.</source>
        <translation>Noch sind nicht alle Versuche erledigt; dies kann sich also noch ändern.</translation>
    </message>
    <message>
        <source>A figure holds if ours is within a quarter of the paper’s.</source>
        <translation>Ein Wert gilt als bestätigt, wenn unserer um höchstens ein Viertel von dem des Artikels abweicht.</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Lesehilfe</translation>
    </message>
    <message>
        <source>Arrows that point the same way rise and fall together. Those near D8 go with starting an emergency; those at right angles to it have little to do with that.</source>
        <translation>Pfeile in dieselbe Richtung steigen und fallen gemeinsam. Pfeile nahe D8 hängen mit dem Start eines Notfalls zusammen; solche im rechten Winkel dazu haben damit wenig zu tun.</translation>
    </message>
    <message>
        <source>Close the message</source>
        <translation>Hinweis schließen</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Forschung</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Empty Study</source>
        <translation>L&amp;eere Studie</translation>
    </message>
    <message>
        <source>From the E&amp;xample</source>
        <translation>Aus dem &amp;Beispiel</translation>
    </message>
    <message>
        <source>From the &amp;Live Example</source>
        <translation>Aus dem &amp;Live-Beispiel</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Dar&amp;k Colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>&amp;Full Screen with Large Type</source>
        <translation>Vo&amp;llbild mit großer Schrift</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie im System</translation>
    </message>
    <message>
        <source>The language changes when OpDay next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von OpDay.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About OpDay</source>
        <translation>Über &amp;OpDay</translation>
    </message>
    <message>
        <source>About OpDay</source>
        <translation>Über OpDay</translation>
    </message>
    <message>
        <source>OpDay %1 simulates emergencies in an operating theatre&apos;s day. It is free software under the GNU GPL, version 3.

The method is that of R. Bargetto, T. Garaix and X. Xie, “Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets”, IEEE Transactions on Automation Science and Engineering 16(1), 2019.</source>
        <translation>OpDay %1 simuliert Notfälle im Tagesablauf eines OP-Bereichs. Es ist freie Software unter der GNU GPL, Version 3.

Die Methode stammt von R. Bargetto, T. Garaix und X. Xie, „Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets“, IEEE Transactions on Automation Science and Engineering 16(1), 2019.</translation>
    </message>
    <message>
        <source>The study was not saved. %1</source>
        <translation>Die Studie wurde nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>„%1“ kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Studies and lists (%1)</source>
        <translation>Studien und Listen (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a study or a list</source>
        <translation>Studie oder Liste öffnen</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Studie speichern</translation>
    </message>
    <message>
        <source>Studies (%1)</source>
        <translation>Studien (%1)</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>Die Studie wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>„%1“ existiert bereits.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>OpDay ended before your changes to “%1” were saved. Do you want them back?</source>
        <translation>OpDay wurde beendet, bevor Ihre Änderungen an „%1“ gespeichert waren. Möchten Sie sie wiederherstellen?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Später fragen</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>Within %1</source>
        <translation>Binnen %1</translation>
    </message>
    <message>
        <source>There is no elective “%1”.</source>
        <translation>Es gibt keinen Elektiveingriff „%1“.</translation>
    </message>
    <message>
        <source>Saved unchanged as %1</source>
        <translation>Unverändert gespeichert als %1</translation>
    </message>
    <message>
        <source>Improving the plan</source>
        <translation>Plan wird optimiert</translation>
    </message>
    <message>
        <source>Search for a better order, planned starts and night duty</source>
        <translation>Eine bessere Reihenfolge, bessere Planzeiten und einen besseren Nachtdienstsaal suchen</translation>
    </message>
    <message>
        <source>Electives that keep their planned start, besides those pinned already</source>
        <translation>Elektiveingriffe, die ihren geplanten Beginn behalten, zusätzlich zu den bereits fixierten</translation>
    </message>
    <message>
        <source>Leave the order within each room as it is</source>
        <translation>Die Reihenfolge in jedem Saal beibehalten</translation>
    </message>
    <message>
        <source>Change planned starts only as far as a new order needs</source>
        <translation>Planzeiten nur so weit ändern, wie eine neue Reihenfolge es erfordert</translation>
    </message>
    <message>
        <source>Leave night duty where it is</source>
        <translation>Den Nachtdienst im bisherigen Saal lassen</translation>
    </message>
    <message>
        <source>Let a case be booked for before the one ahead of it is expected to end</source>
        <translation>Einen Eingriff auch vor dem erwarteten Ende des vorigen einplanen</translation>
    </message>
    <message>
        <source>Search this many times as long (default 1)</source>
        <translation>So viele Male so lange suchen (Standard 1)</translation>
    </message>
    <message>
        <source>How many fresh days to check the gain on, under --policy (default: mtc on up to 10000)</source>
        <translation>An wie vielen neuen Tagen der Gewinn unter --policy geprüft wird (Standard: mtc an bis zu 10000)</translation>
    </message>
    <message>
        <source>The new plan saves %1</source>
        <translation>Der neue Plan spart %1</translation>
    </message>
    <message>
        <source>No real gain was found, so the plan stays as it is</source>
        <translation>Kein echter Gewinn gefunden, der Plan bleibt daher unverändert</translation>
    </message>
    <message>
        <source>There is nothing to change</source>
        <translation>Es gibt nichts zu ändern</translation>
    </message>
    <message>
        <source>No case and no night duty is free to move. Unpin some cases, or allow more kinds of change.</source>
        <translation>Weder ein Eingriff noch der Nachtdienst lässt sich verschieben. Lösen Sie Fixierungen oder erlauben Sie mehr Arten von Änderungen.</translation>
    </message>
    <message>
        <source>None of the plans that were tried was clearly cheaper than the present one.</source>
        <translation>Keiner der geprüften Pläne war deutlich günstiger als der jetzige.</translation>
    </message>
    <message>
        <source>the present plan</source>
        <translation>„Jetziger Plan“</translation>
    </message>
    <message>
        <source>The new plan</source>
        <translation>Der neue Plan</translation>
    </message>
    <message>
        <source>the best plan found</source>
        <translation>„Bester gefundener Plan“</translation>
    </message>
    <message>
        <source>The best plan found turned out to cost %1 more.</source>
        <translation>Der beste gefundene Plan kostete letztlich %1 mehr.</translation>
    </message>
    <message>
        <source>Both plans were checked under %1 on %2 days that the search never saw.</source>
        <translation>Beide Pläne wurden unter %1 an %2 Tagen geprüft, die die Suche nie gesehen hat.</translation>
    </message>
    <message>
        <source>A day</source>
        <translation>Pro Tag</translation>
    </message>
    <message>
        <source>Cost before</source>
        <translation>Kosten vorher</translation>
    </message>
    <message>
        <source>Cost after</source>
        <translation>Kosten nachher</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Night duty moves from %1 to %2.</source>
        <translation>Der Nachtdienst wechselt von %1 zu %2.</translation>
    </message>
    <message>
        <source>Prices each room&apos;s next free slot, and waits if a later one is cheaper.</source>
        <translation>Bewertet den nächsten freien Slot jedes Saals und wartet, wenn ein späterer günstiger ist.</translation>
    </message>
    <message>
        <source>&amp;Use the new plan</source>
        <translation>Neuen Plan &amp;übernehmen</translation>
    </message>
    <message>
        <source>Improve plan</source>
        <translation>Plan optimieren</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Fortschritt der Suche</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>Die Suche ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Searching for a better plan…</source>
        <translation>Ein besserer Plan wird gesucht…</translation>
    </message>
    <message>
        <source>Thousands of plans are tried on simulated days. The best is then checked on fresh days. Nothing changes until you choose to use it.</source>
        <translation>Tausende Pläne werden an simulierten Tagen erprobt. Der beste wird dann an neuen Tagen geprüft. Nichts ändert sich, bis Sie ihn übernehmen.</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>Die Suche wurde angehalten</translation>
    </message>
    <message>
        <source>The plan is as it was.</source>
        <translation>Der Plan ist unverändert.</translation>
    </message>
    <message>
        <source>&amp;Search again</source>
        <translation>Erneut &amp;suchen</translation>
    </message>
    <message>
        <source>What may change</source>
        <translation>Was sich ändern darf</translation>
    </message>
    <message>
        <source>&amp;Order within each room</source>
        <translation>&amp;Reihenfolge im Saal</translation>
    </message>
    <message>
        <source>Cases stay in their rooms and blocks.</source>
        <translation>Eingriffe bleiben in ihren Sälen und Blöcken.</translation>
    </message>
    <message>
        <source>&amp;Gaps between planned starts</source>
        <translation>&amp;Abstände der Planzeiten</translation>
    </message>
    <message>
        <source>In steps of 5 minutes. A list starts when it does now, and ends by closing time, or by its present end if that is later.</source>
        <translation>In Schritten von 5 Minuten. Ein Saalprogramm beginnt wie bisher und endet bis Saalschluss oder, falls später, bis zu seinem jetzigen Ende.</translation>
    </message>
    <message>
        <source>Which room takes &amp;night duty</source>
        <translation>Saal mit &amp;Nachtdienst</translation>
    </message>
    <message>
        <source>Among the rooms that take emergencies and close at the usual time.</source>
        <translation>Unter den Sälen, die Notfälle annehmen und zur üblichen Zeit schließen.</translation>
    </message>
    <message>
        <source>Bookings may o&amp;verlap</source>
        <translation>Überlappungen &amp;erlauben</translation>
    </message>
    <message>
        <source>A case may be booked for before the one ahead of it is expected to end. Rooms then stand idle less, and patients wait more.</source>
        <translation>Ein Eingriff darf vor dem erwarteten Ende des vorigen eingeplant werden. Säle stehen dann seltener leer, und Patienten warten länger.</translation>
    </message>
    <message>
        <source>Pinned cases</source>
        <translation>Fixierte Eingriffe</translation>
    </message>
    <message>
        <source>Tick a case to keep its planned start.</source>
        <translation>Ein angehakter Eingriff behält seinen geplanten Beginn.</translation>
    </message>
    <message>
        <source>Check the gain under</source>
        <translation>Gewinn prüfen unter</translation>
    </message>
    <message>
        <source>The policy that places the emergencies when the two plans are compared.</source>
        <translation>Die Strategie, die beim Vergleich der beiden Pläne die Notfälle zuteilt.</translation>
    </message>
    <message>
        <source>The parts of the cost</source>
        <translation>Die Kostenanteile</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Present plan</source>
        <translation>Jetziger Plan</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a button that starts a case</comment>
        <translation>Starten</translation>
    </message>
    <message>
        <source>In the room</source>
        <translation>Im Saal</translation>
    </message>
    <message>
        <source>Next case</source>
        <translation>Nächster Eingriff</translation>
    </message>
    <message>
        <source>Example day</source>
        <translation>Beispieltag</translation>
    </message>
    <message>
        <source>Example day, live at 10:40</source>
        <translation>Beispieltag, live um 10:40</translation>
    </message>
    <message>
        <source>The plan and all its figures are made up.</source>
        <translation>Der Plan und alle seine Zahlen sind erfunden.</translation>
    </message>
    <message>
        <source>Ear, nose and throat</source>
        <translation>HNO</translation>
    </message>
    <message>
        <source>General surgery</source>
        <translation>Allgemeinchirurgie</translation>
    </message>
    <message>
        <source>Gynaecology</source>
        <translation>Gynäkologie</translation>
    </message>
    <message>
        <source>Orthopaedics</source>
        <translation>Orthopädie</translation>
    </message>
    <message>
        <source>Plastic surgery</source>
        <translation>Plastische Chirurgie</translation>
    </message>
    <message>
        <source>Urology</source>
        <translation>Urologie</translation>
    </message>
    <message>
        <source>Vascular</source>
        <translation>Gefäßchirurgie</translation>
    </message>
    <message>
        <source>Abscess drainage</source>
        <translation>Abszessspaltung</translation>
    </message>
    <message>
        <source>Bowel resection</source>
        <translation>Darmresektion</translation>
    </message>
    <message>
        <source>Breast reconstruction</source>
        <translation>Brustrekonstruktion</translation>
    </message>
    <message>
        <source>Carpal tunnel release</source>
        <translation>Karpaltunnelspaltung</translation>
    </message>
    <message>
        <source>Cholecystectomy</source>
        <translation>Cholezystektomie</translation>
    </message>
    <message>
        <source>Cystoscopy</source>
        <translation>Zystoskopie</translation>
    </message>
    <message>
        <source>Dialysis fistula</source>
        <translation>Dialyseshunt</translation>
    </message>
    <message>
        <source>Femoral bypass</source>
        <translation>Femoraler Bypass</translation>
    </message>
    <message>
        <source>Hernia repair</source>
        <translation>Hernien-OP</translation>
    </message>
    <message>
        <source>Hip replacement</source>
        <translation>Hüftprothese</translation>
    </message>
    <message>
        <source>Hysterectomy</source>
        <translation>Hysterektomie</translation>
    </message>
    <message>
        <source>Hysteroscopy</source>
        <translation>Hysteroskopie</translation>
    </message>
    <message>
        <source>Knee arthroscopy</source>
        <translation>Kniearthroskopie</translation>
    </message>
    <message>
        <source>Knee replacement</source>
        <translation>Knieprothese</translation>
    </message>
    <message>
        <source>Laparoscopy</source>
        <translation>Laparoskopie</translation>
    </message>
    <message>
        <source>Myomectomy</source>
        <translation>Myomektomie</translation>
    </message>
    <message>
        <source>Nephrectomy</source>
        <translation>Nephrektomie</translation>
    </message>
    <message>
        <source>Prostate resection</source>
        <translation>Prostataresektion</translation>
    </message>
    <message>
        <source>Septoplasty</source>
        <translation>Septumplastik</translation>
    </message>
    <message>
        <source>Sinus surgery</source>
        <translation>Nebenhöhlen-OP</translation>
    </message>
    <message>
        <source>Skin graft</source>
        <translation>Hauttransplantation</translation>
    </message>
    <message>
        <source>Stoma closure</source>
        <translation>Stomarückverlagerung</translation>
    </message>
    <message>
        <source>Tendon repair</source>
        <translation>Sehnennaht</translation>
    </message>
    <message>
        <source>Thyroidectomy</source>
        <translation>Thyreoidektomie</translation>
    </message>
    <message>
        <source>Tonsillectomy</source>
        <translation>Tonsillektomie</translation>
    </message>
    <message>
        <source>Ureteroscopy</source>
        <translation>Ureteroskopie</translation>
    </message>
    <message>
        <source>Varicose veins</source>
        <translation>Varizen-OP</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Saal %1</translation>
    </message>
    <message>
        <source>Cases used: %1. Rows skipped: %2.</source>
        <translation>Verwendete Eingriffe: %1. Übersprungene Zeilen: %2.</translation>
    </message>
    <message>
        <source>The day has %1 in %2, and the limit is %3 cases in %4 rooms.</source>
        <translation>Der Tag hat %1 und %2, die Grenze liegt bei %3 Eingriffen in %4 Sälen.</translation>
    </message>
    <message>
        <source>Electives with their procedure&apos;s duration in “%2”: %1. With their specialty&apos;s: %3. With their own: %4.</source>
        <translation>Elektiveingriffe mit der Dauer ihrer Prozedur aus „%2“: %1. Mit der ihrer Fachabteilung: %3. Mit ihrer eigenen: %4.</translation>
    </message>
    <message numerus="yes">
        <source>The arrival curve is a stand-in: for %Ln emergenc(y|ies) the log has only the start of surgery, which is later than the request.</source>
        <translation>
            <numerusform>Die Meldekurve ist ein Ersatz: Für %Ln Notfall enthält das Protokoll nur den OP-Beginn, der nach der Meldung liegt.</numerusform>
            <numerusform>Die Meldekurve ist ein Ersatz: Für %Ln Notfälle enthält das Protokoll nur den OP-Beginn, der nach der Meldung liegt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Emergencies a day: %1, counted over %Ln day(s).</source>
        <translation>
            <numerusform>Notfälle pro Tag: %1, gezählt über %Ln Tag.</numerusform>
            <numerusform>Notfälle pro Tag: %1, gezählt über %Ln Tage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The model was fitted on the %Ln case(s) before %1, and checked on the rest.</source>
        <translation>
            <numerusform>Das Modell wurde an %Ln Eingriff vor dem %1 angepasst und an den übrigen geprüft.</numerusform>
            <numerusform>Das Modell wurde an die %Ln Eingriffe vor dem %1 angepasst und an den übrigen geprüft.</numerusform>
        </translation>
    </message>
    <message>
        <source>Gap to hindsight</source>
        <translation>Abstand zur Schranke</translation>
    </message>
    <message>
        <source>Cumulative %</source>
        <translation>Kumuliert %</translation>
    </message>
    <message>
        <source>Emergencies a day: %1</source>
        <translation>Notfälle pro Tag: %1</translation>
    </message>
    <message>
        <source>Spread break-ins</source>
        <translation>Einschubpunkte verteilen</translation>
    </message>
    <message>
        <source>Digestive</source>
        <translation>Viszeralchirurgie</translation>
    </message>
    <message>
        <source>Obstetrics</source>
        <translation>Geburtshilfe</translation>
    </message>
    <message>
        <source>Ophthalmology</source>
        <translation>Augenheilkunde</translation>
    </message>
    <message>
        <source>Orthopedics</source>
        <translation>Orthopädie</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Plastische Chirurgie</translation>
    </message>
    <message>
        <source>Proctology</source>
        <translation>Proktologie</translation>
    </message>
    <message>
        <source>Stomatology</source>
        <translation>Mund- und Kieferchirurgie</translation>
    </message>
    <message>
        <source>dddd d MMMM yyyy</source>
        <comment>a date format</comment>
        <translation>dddd, d. MMMM yyyy</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>ddd, d. MMM yyyy</translation>
    </message>
    <message>
        <source>There is no command “%1”. Choose from %2.</source>
        <translation>Es gibt keinen Befehl „%1“. Wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>This is a study, which no spreadsheet opens.</source>
        <translation>Dies ist eine Studie, die keine Tabellenkalkulation öffnet.</translation>
    </message>
    <message>
        <source>Name it .opday. For a spreadsheet, use export-plan.</source>
        <translation>Geben Sie ihr die Endung .opday. Für eine Tabelle verwenden Sie export-plan.</translation>
    </message>
    <message>
        <source>This chart shows only the first two policies.</source>
        <translation>Dieses Diagramm zeigt nur die ersten beiden Strategien.</translation>
    </message>
    <message>
        <source>%1 saves</source>
        <translation>%1 spart</translation>
    </message>
    <message>
        <source>No room of the plan has opened yet. If one is staffed, record that the case has started there.</source>
        <translation>Noch ist kein Saal des Plans geöffnet. Ist einer besetzt, erfassen Sie den Beginn dort.</translation>
    </message>
    <message>
        <source>Start of the session</source>
        <translation>Beginn des Blocks</translation>
    </message>
    <message>
        <source>Place in the list</source>
        <translation>Platz im Programm</translation>
    </message>
    <message>
        <source>No dates were read, so the whole list is taken for the day asked for.</source>
        <translation>Es wurde kein Datum gelesen, daher gilt die ganze Liste für den gewünschten Tag.</translation>
    </message>
    <message>
        <source>A session before 06:00 could be early or in the afternoon.</source>
        <translation>Ein Block vor 06:00 könnte frühmorgens oder nachmittags liegen.</translation>
    </message>
    <message>
        <source>Starts after midnight are on the next morning: %1.</source>
        <translation>Ein Beginn nach Mitternacht liegt am nächsten Morgen: %1.</translation>
    </message>
    <message>
        <source>Starts were taken to be in the afternoon: %1.</source>
        <translation>Der Beginn wurde als nachmittags gelesen: %1.</translation>
    </message>
    <message>
        <source>The end does not match the duration, which was used: %1.</source>
        <translation>Das Ende passt nicht zur Dauer, die verwendet wurde: %1.</translation>
    </message>
    <message>
        <source>The duration is under 5 minutes: %1.</source>
        <translation>Die Dauer liegt unter 5 Minuten: %1.</translation>
    </message>
    <message>
        <source>Cases with a fault were left out: %1.</source>
        <translation>Fehlerhafte Eingriffe wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>A room with an earlier planned start opens then.</source>
        <translation>Ein Saal mit früherem geplantem Beginn öffnet dann.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (is|are) planned before opening, and will start late.</source>
        <translation>
            <numerusform>%n Eingriff ist vor der Öffnung geplant und beginnt verspätet.</numerusform>
            <numerusform>%n Eingriffe sind vor der Öffnung geplant und beginnen verspätet.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is %1 after opening. For the afternoon, use the 24-hour clock.</source>
        <translation>Das ist %1 nach der Öffnung. Verwenden Sie für den Nachmittag das 24-Stunden-Format.</translation>
    </message>
    <message>
        <source>A list or a log belongs here. A study, named .opday, opens without an import.</source>
        <translation>Hierher gehört eine Liste oder ein Protokoll. Eine Studie mit der Endung .opday öffnet sich ohne Import.</translation>
    </message>
    <message>
        <source>In “%1”, does %2 count minutes, or hours and minutes?</source>
        <translation>Zählt %2 in „%1“ Minuten oder Stunden und Minuten?</translation>
    </message>
    <message>
        <source>All rows were taken as one day, but “%1” names several. If it is the day of surgery, read it as the date, or import one day&apos;s rows.</source>
        <translation>Alle Zeilen wurden als ein Tag gelesen, aber „%1“ nennt mehrere. Ist das der OP-Tag, lesen Sie die Spalte als Datum oder importieren Sie nur die Zeilen eines Tages.</translation>
    </message>
    <message>
        <source>“%1” holds times, but was not read. If they are the planned starts, read it as such.</source>
        <translation>„%1“ enthält Uhrzeiten, wurde aber nicht gelesen. Ist das der geplante Beginn, lesen Sie die Spalte so.</translation>
    </message>
    <message>
        <source>Cases that look cancelled were kept: %1. Delete them if they are.</source>
        <translation>Eingriffe, die abgesetzt wirken, wurden behalten: %1. Löschen Sie sie, falls sie es sind.</translation>
    </message>
    <message>
        <source>What looks like a break was kept as a case: %1.</source>
        <translation>Was wie eine Pause aussieht, wurde als Eingriff behalten: %1.</translation>
    </message>
    <message>
        <source>Cases with these statuses were kept: %1.</source>
        <translation>Eingriffe mit diesem Status wurden behalten: %1.</translation>
    </message>
    <message>
        <source>rows %1</source>
        <translation>Zeilen %1</translation>
    </message>
    <message>
        <source>Headings and totals were left out: %1.</source>
        <translation>Überschriften und Summen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>A procedure with nothing else was taken for a remark, and left out: %1.</source>
        <translation>Eine Prozedur ohne weitere Angaben wurde als Bemerkung ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Cancelled cases were left out: %1.</source>
        <translation>Abgesetzte Eingriffe wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The dates come from the headings between the cases.</source>
        <translation>Das Datum stammt aus den Überschriften zwischen den Eingriffen.</translation>
    </message>
    <message>
        <source>From late emergencies</source>
        <translation>Aus Notfallverspätung</translation>
    </message>
    <message>
        <source>From late electives</source>
        <translation>Aus Elektivverspätung</translation>
    </message>
    <message>
        <source>From overtime</source>
        <translation>Aus Überstunden</translation>
    </message>
    <message numerus="yes">
        <source>Of 100 emergencies, %n fewer (starts|start) within target.</source>
        <translation>
            <numerusform>Von 100 Notfällen beginnt %n weniger in der Zielzeit.</numerusform>
            <numerusform>Von 100 Notfällen beginnen %n weniger in der Zielzeit.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 beats %2 throughout, but not every other policy.</source>
        <translation>%1 schlägt %2 durchgehend, aber nicht jede andere Strategie.</translation>
    </message>
    <message>
        <source>This is a table, not a study.</source>
        <translation>Dies ist eine Tabelle, keine Studie.</translation>
    </message>
    <message>
        <source>Make a study from it first, with opday-cli import.</source>
        <translation>Machen Sie daraus zuerst mit opday-cli import eine Studie.</translation>
    </message>
    <message>
        <source>Whiskers are 95&#xa0;% intervals</source>
        <translation>Fehlerbalken sind 95-%-Intervalle</translation>
    </message>
    <message>
        <source>Share of days, without the %1 that tie; end bars hold the extremes</source>
        <translation>Anteil der Tage, ohne %1 Gleichstand; Randbalken mit Extremwerten</translation>
    </message>
    <message>
        <source>%1, %2
Emergencies a day: %3</source>
        <translation>%1, %2
Notfälle pro Tag: %3</translation>
    </message>
    <message>
        <source>The results are out of date. Press Run first.</source>
        <translation>Die Ergebnisse sind veraltet. Drücken Sie zuerst Rechnen.</translation>
    </message>
    <message>
        <source>The first difference between A and B</source>
        <translation>Der erste Unterschied zwischen A und B</translation>
    </message>
    <message>
        <source>E1 arrives at 09:50 and may wait an hour. OR 3 is free. A takes it, and B waits. Which would you do?</source>
        <translation>E1 wird um 09:50 gemeldet und darf eine Stunde warten. Saal 3 ist frei. A nimmt ihn, B wartet. Was würden Sie tun?</translation>
    </message>
    <message>
        <source>Taking OR 3 makes its list late, and runs it an hour past closing. B uses OR 4, which is on night duty, at 10:45. E1 is still in time, and so is everyone else.</source>
        <translation>Der Griff zu Saal 3 verspätet dessen Programm, das eine Stunde nach Saalschluss endet. B nutzt um 10:45 Saal 4, der Nachtdienst hat. E1 beginnt noch rechtzeitig, alle anderen auch.</translation>
    </message>
    <message>
        <source>E1 arrives at 10:20, and OR 2 is free. A starts it there. B holds it, since it is not due until 12:20. Which would you do?</source>
        <translation>E1 wird um 10:20 gemeldet, und Saal 2 ist frei. A beginnt dort. B stellt E1 zurück, da die Fälligkeit erst um 12:20 eintritt. Was würden Sie tun?</translation>
    </message>
    <message>
        <source>Starting at once cost nothing. At 12:20 every room is busy, and surgery cannot be interrupted, so under B, E1 starts 105 minutes late. A due time is a limit, not an appointment.</source>
        <translation>Der sofortige Beginn kostete nichts. Um 12:20 sind alle Säle belegt, und eine Operation lässt sich nicht unterbrechen. Unter B beginnt E1 daher 105 Minuten zu spät. Die Fälligkeit ist eine Frist, kein Termin.</translation>
    </message>
    <message>
        <source>At 14:45 OR 2 is free, and both E2 and E3 are waiting. A lets OR 2 go for a cheaper slot in OR 4. B starts E2 now. Which would you do?</source>
        <translation>Um 14:45 ist Saal 2 frei, und E2 und E3 warten. A lässt Saal 2 für einen günstigeren Slot in Saal 4 ungenutzt. B beginnt E2 sofort. Was würden Sie tun?</translation>
    </message>
    <message>
        <source>A priced only E2. But E3 needs the slot in OR 4 too, and starts 95 minutes late. B looked at the whole queue, and both are in time.</source>
        <translation>A hat nur E2 bewertet. Doch auch E3 braucht den Slot in Saal 4 und beginnt 95 Minuten zu spät. B hat die ganze Warteschlange betrachtet, und beide kommen rechtzeitig dran.</translation>
    </message>
    <message>
        <source>On what is known at 08:35, waiting is clearly the best choice for E1. B waits, and A starts it. Who will win today?</source>
        <translation>Nach dem Wissen um 08:35 ist Warten für E1 klar die beste Wahl. B wartet, A beginnt. Wer gewinnt heute?</translation>
    </message>
    <message>
        <source>Under B, E1 ends up in OR 1, where the hip replacement behind it takes 200 minutes instead of the usual 135, so today A wins. Over many days B still costs less: judge a policy by those.</source>
        <translation>Unter B kommt E1 schließlich in Saal 1, wo die nachfolgende Hüft-TEP 200 statt der üblichen 135 Minuten dauert. Heute gewinnt also A. Über viele Tage kostet B dennoch weniger: Beurteilen Sie eine Strategie danach.</translation>
    </message>
    <message>
        <source>After its next elective, %1 should be free at %2, which adds %3 to the cost, against %4 in %5 now.</source>
        <translation>Nach dem nächsten Elektiveingriff dürfte %1 um %2 frei sein. Das erhöht die Kosten um %3, gegenüber %4 bei sofortigem Beginn in %5.</translation>
    </message>
    <message>
        <source>&amp;Keep This Day with the Study</source>
        <translation>Diesen Tag mit der Studie &amp;speichern</translation>
    </message>
    <message>
        <source>Keep this day</source>
        <translation>Diesen Tag speichern</translation>
    </message>
    <message>
        <source>Cost is not money, but the weighted minutes of late emergencies, late electives and overtime.</source>
        <translation>Kosten sind kein Geld, sondern die gewichteten Minuten aus verspäteten Notfällen, verspäteten Elektiveingriffen und Überstunden.</translation>
    </message>
    <message>
        <source>First difference</source>
        <translation>Erster Unterschied</translation>
    </message>
    <message>
        <source>The case log was applied. Plan &gt; Costs and assumptions lists what it gave.</source>
        <translation>Das Protokoll wurde angewendet. Plan &gt; Kosten und Annahmen nennt, was es ergab.</translation>
    </message>
    <message>
        <source>Hours (1.30 or 0130 is 90 min)</source>
        <translation>Stunden (1.30 oder 0130 = 90 min)</translation>
    </message>
    <message>
        <source>A case has ended</source>
        <translation>Ein Eingriff ist beendet</translation>
    </message>
    <message>
        <source>&amp;Ended at</source>
        <translation>B&amp;eendet um</translation>
    </message>
    <message>
        <source>%1, was to end at %2</source>
        <translation>%1, sollte um %2 enden</translation>
    </message>
    <message>
        <source>A Case Has Started Here…</source>
        <translation>Ein Eingriff hat hier begonnen…</translation>
    </message>
    <message>
        <source>It Ended Earlier…</source>
        <translation>Er endete früher…</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), and on average %1 emergencies a day. The longest gap between break-ins is %2.</source>
        <translation>
            <numerusform>%n Elektiveingriff und im Mittel %1 Notfälle pro Tag. Die längste Lücke zwischen Einschubpunkten beträgt %2.</numerusform>
            <numerusform>%n Elektiveingriffe und im Mittel %1 Notfälle pro Tag. Die längste Lücke zwischen Einschubpunkten beträgt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>…and %n more.</source>
        <translation>
            <numerusform>…und %n weiterer.</numerusform>
            <numerusform>…und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Electives</source>
        <comment>under a narrow bar</comment>
        <translation>Elektiv</translation>
    </message>
    <message>
        <source>Hospital or building</source>
        <translation>Standort oder Gebäude</translation>
    </message>
    <message>
        <source>“%1” was taken as one room, but “%2” differs between its cases. If these are separate rooms, read that column as the hospital or building.</source>
        <translation>„%1“ wurde als ein Saal gelesen, aber „%2“ ist nicht bei allen seinen Eingriffen gleich. Sind es verschiedene Säle, lesen Sie diese Spalte als Standort oder Gebäude.</translation>
    </message>
    <message>
        <source>Look ahead, targets first</source>
        <translation>Vorausschau, Zielzeit zuerst</translation>
    </message>
    <message>
        <source>Looks ahead, but lets an emergency wait only if it is very likely to start within its target.</source>
        <translation>Schaut voraus, lässt einen Notfall aber nur warten, wenn er sehr wahrscheinlich in der Zielzeit beginnt.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 are about as good, in cost and in targets met.</source>
        <translation>Zu knapp für ein Urteil: %1 und %2 sind bei Kosten und Zielzeiten etwa gleich gut.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 less by %2 than by %3.</source>
        <translation>Der Tag kostet bei %2 voraussichtlich %1 weniger als bei %3.</translation>
    </message>
    <message>
        <source>More emergencies should meet their targets by %1 than by %2, though it costs no less.</source>
        <translation>Bei %1 dürften mehr Notfälle ihre Zielzeit einhalten als bei %2, auch wenn es nicht weniger kostet.</translation>
    </message>
    <message>
        <source>%1 is the only room free.</source>
        <translation>%1 ist der einzige freie Saal.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: it is due.</source>
        <translation>Warten ist ausgeschlossen: Der Notfall ist fällig.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: it can start without making an elective late or causing overtime.</source>
        <translation>Warten ist ausgeschlossen: Der Notfall kann beginnen, ohne einen Elektiveingriff zu verspäten oder Überstunden zu verursachen.</translation>
    </message>
    <message>
        <source>A time of 0 minutes cannot vary, but its SD is %1.</source>
        <translation>Eine Zeit von 0 Minuten kann nicht streuen, aber ihre SD ist %1.</translation>
    </message>
    <message>
        <source>Set a turnover, or an SD of 0.</source>
        <translation>Geben Sie eine Wechselzeit an oder eine SD von 0.</translation>
    </message>
    <message>
        <source>Set a mean delay, or an SD of 0.</source>
        <translation>Geben Sie eine mittlere Verspätung an oder eine SD von 0.</translation>
    </message>
    <message>
        <source>“%1” needs a room that the study would not have.</source>
        <translation>„%1“ braucht einen Saal, den die Studie nicht hätte.</translation>
    </message>
    <message>
        <source>Choose other rooms for the class.</source>
        <translation>Wählen Sie andere Säle für die Stufe.</translation>
    </message>
    <message>
        <source>None of the rooms for “%1” takes emergencies.</source>
        <translation>Keiner der Säle für „%1“ nimmt Notfälle.</translation>
    </message>
    <message>
        <source>No room that takes “%1” is on night duty, so a late one could be left over.</source>
        <translation>Kein Saal, der „%1“ nimmt, hat Nachtdienst; ein später Fall könnte liegen bleiben.</translation>
    </message>
    <message>
        <source>Add a night-duty room to the class, or put one of its rooms on night duty.</source>
        <translation>Fügen Sie der Stufe einen Saal mit Nachtdienst hinzu, oder geben Sie einem ihrer Säle Nachtdienst.</translation>
    </message>
    <message>
        <source>The list is empty, so no room could take “%1”.</source>
        <translation>Die Liste ist leer, also könnte kein Saal „%1“ übernehmen.</translation>
    </message>
    <message>
        <source>Leave the key out to allow every room that takes emergencies.</source>
        <translation>Lassen Sie den Schlüssel weg, um jeden Saal zuzulassen, der Notfälle nimmt.</translation>
    </message>
    <message>
        <source>%1 takes no emergencies, so it will not take “%2” either.</source>
        <translation>%1 nimmt keine Notfälle, also auch nicht „%2“.</translation>
    </message>
    <message>
        <source>This key belongs to format version 2, and has no effect in a study that says &quot;version&quot;: 1.</source>
        <translation>Dieser Schlüssel gehört zur Formatversion 2 und hat in einer Studie mit &quot;version&quot;: 1 keine Wirkung.</translation>
    </message>
    <message>
        <source>%1 (SD %2)</source>
        <translation>%1 (SD %2)</translation>
    </message>
    <message>
        <source>only in %1</source>
        <translation>nur in %1</translation>
    </message>
    <message>
        <source>a late minute costs %1</source>
        <translation>eine Minute Verzug kostet %1</translation>
    </message>
    <message>
        <source>%1 a day at its own times</source>
        <translation>%1 pro Tag zu eigenen Zeiten</translation>
    </message>
    <message>
        <source>With their own cost of a late minute: %1.</source>
        <translation>Mit eigenen Kosten je Minute Verzug: %1.</translation>
    </message>
    <message>
        <source>First cases are ready %1 late on average (SD %2).</source>
        <translation>Erste Eingriffe sind im Mittel %1 zu spät bereit (SD %2).</translation>
    </message>
    <message>
        <source>Turnover varies, with an SD that depends on the room.</source>
        <translation>Die Wechselzeit streut, mit einer SD je nach Saal.</translation>
    </message>
    <message>
        <source>Turnover varies (SD %1).</source>
        <translation>Die Wechselzeit streut (SD %1).</translation>
    </message>
    <message>
        <source>N0–N4 (Germany): now to 24 h</source>
        <translation>N0–N4 (Deutschland): sofort bis 24 h</translation>
    </message>
    <message>
        <source>Left out: N2 keeps to its specialty&apos;s room, N3 follows the electives, and N4 goes on the next day&apos;s list.</source>
        <translation>Nicht abgebildet: N2 bleibt im Saal der eigenen Fachrichtung, N3 folgt dem Elektivprogramm, und N4 kommt ins Programm des Folgetags.</translation>
    </message>
    <message>
        <source>NELA (UK): 2 h to expedited</source>
        <translation>NELA (Großbritannien): 2 h bis „expedited“</translation>
    </message>
    <message>
        <source>NEST 1–6: now to 72 h</source>
        <translation>NEST 1–6: sofort bis 72 h</translation>
    </message>
    <message>
        <source>Netherlands: 30 min to a week</source>
        <translation>Niederlande: 30 min bis eine Woche</translation>
    </message>
    <message>
        <source>Category %1</source>
        <translation>Kategorie %1</translation>
    </message>
    <message>
        <source>The classes&apos; equal shares are assumed, not measured.</source>
        <translation>Die gleichen Anteile der Stufen sind angenommen, nicht gemessen.</translation>
    </message>
    <message>
        <source>Does not take %1</source>
        <translation>Nimmt nicht: %1</translation>
    </message>
    <message>
        <source>Which room, or wait? This kind takes %1 on average.</source>
        <translation>Welcher Saal, oder warten? Diese Art dauert im Mittel %1.</translation>
    </message>
    <message>
        <source>It can only go to %1.</source>
        <translation>In Frage kommen nur: %1.</translation>
    </message>
    <message>
        <source>A late minute costs %1, not the usual %2.</source>
        <translation>Eine Minute Verzug kostet %1 statt der üblichen %2.</translation>
    </message>
    <message>
        <source>Drag to draw the curve. The grey part belongs to classes with their own arrival times, which Details changes.</source>
        <translation>Ziehen Sie, um die Kurve zu zeichnen. Der graue Teil gehört zu Stufen mit eigenen Ankunftszeiten, die Sie unter Details ändern.</translation>
    </message>
    <message>
        <source>Its own duration</source>
        <translation>Eigene Dauer</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>Im Mittel</translation>
    </message>
    <message>
        <source>Its own cost</source>
        <translation>Eigene Kosten</translation>
    </message>
    <message>
        <source>Each late minute</source>
        <translation>Je Minute Verzug</translation>
    </message>
    <message>
        <source>Only certain rooms</source>
        <translation>Nur bestimmte Säle</translation>
    </message>
    <message>
        <source>%1 (night duty)</source>
        <translation>%1 (Nachtdienst)</translation>
    </message>
    <message>
        <source>It needs at least one room, and one on night duty.</source>
        <translation>Die Stufe braucht mindestens einen Saal, und einen mit Nachtdienst.</translation>
    </message>
    <message>
        <source>Its own arrival times</source>
        <translation>Eigene Ankunftszeiten</translation>
    </message>
    <message>
        <source>Details of a class</source>
        <translation>Details einer Stufe</translation>
    </message>
    <message>
        <source>How far this room&apos;s turnover usually strays from its mean. Empty is the usual SD.</source>
        <translation>Wie weit die Wechselzeit dieses Saals gewöhnlich vom Mittel abweicht. Leer ist die übliche SD.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Late starts and uneven turnover</source>
        <translation>Später Beginn und schwankende Wechselzeit</translation>
    </message>
    <message>
        <source>Each room&apos;s first case is ready late</source>
        <translation>Der erste Eingriff jedes Saals verspätet sich</translation>
    </message>
    <message>
        <source>Turnover varies from case to case</source>
        <translation>Die Wechselzeit schwankt von Fall zu Fall</translation>
    </message>
    <message>
        <source>The SD is how far a time usually strays from its average. A room can have its own in the table.</source>
        <translation>Die SD sagt, wie weit eine Zeit gewöhnlich vom Mittel abweicht. In der Tabelle kann ein Saal seine eigene haben.</translation>
    </message>
    <message>
        <source>Change delays</source>
        <translation>Verzögerungen ändern</translation>
    </message>
    <message>
        <source>Delays…</source>
        <translation>Verzögerungen…</translation>
    </message>
    <message>
        <source>The share of emergencies that start within target may not fall</source>
        <translation>Der Anteil der Notfälle, die in der Zielzeit beginnen, darf nicht sinken</translation>
    </message>
    <message>
        <source>Book no patient more than this many minutes later</source>
        <translation>Keinen Patienten um mehr als so viele Minuten später buchen</translation>
    </message>
    <message>
        <source>Book no more than this many patients later</source>
        <translation>Höchstens so viele Patienten später buchen</translation>
    </message>
    <message>
        <source>No gain was found that keeps the targets, so the plan stays as it is</source>
        <translation>Kein Gewinn gefunden, der die Zielzeiten wahrt; der Plan bleibt daher unverändert</translation>
    </message>
    <message>
        <source>Emergencies within target: %1&#xa0;→&#xa0;%2. Their mean wait: %3&#xa0;→&#xa0;%4&#xa0;min.</source>
        <translation>Notfälle in Zielzeit: %1&#xa0;→&#xa0;%2. Ihre mittlere Wartezeit: %3&#xa0;→&#xa0;%4&#xa0;min.</translation>
    </message>
    <message>
        <source>Under the best plan found, emergencies within target would go from %1 to %2, and their mean wait from %3 to %4&#xa0;min.</source>
        <translation>Mit dem besten gefundenen Plan ginge der Anteil der Notfälle in Zielzeit von %1 auf %2 und ihre mittlere Wartezeit von %3 auf %4&#xa0;min.</translation>
    </message>
    <message>
        <source>Electives within target: %1&#xa0;→&#xa0;%2.</source>
        <translation>Elektiveingriffe in Zielzeit: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>None of the plans that were tried was clearly both cheaper than the present one and as good for emergencies.</source>
        <translation>Keiner der geprüften Pläne war deutlich günstiger als der jetzige und zugleich für Notfälle ebenso gut.</translation>
    </message>
    <message>
        <source>The best plan found would save %1, but fewer emergencies would start within target.</source>
        <translation>Der beste gefundene Plan würde %1 sparen, aber weniger Notfälle begännen in der Zielzeit.</translation>
    </message>
    <message>
        <source>No patient is booked later.</source>
        <translation>Kein Patient wird später gebucht.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) (is|are) booked %1 later.</source>
        <translation>
            <numerusform>%n Patient wird %1 später gebucht.</numerusform>
            <numerusform>%n Patienten werden %1 später gebucht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) (is|are) booked later, by %1 on average and %2 at most.</source>
        <translation>
            <numerusform>%n Patient wird später gebucht, im Mittel um %1, höchstens um %2.</numerusform>
            <numerusform>%n Patienten werden später gebucht, im Mittel um %1, höchstens um %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of the gain is only later booking.</source>
        <translation>Nichts vom Gewinn ist bloß spätere Buchung.</translation>
    </message>
    <message>
        <source>All of the gain is only later booking: they count as less late, but start no sooner.</source>
        <translation>Der ganze Gewinn ist bloß spätere Buchung: Sie gelten als weniger verspätet, beginnen aber nicht früher.</translation>
    </message>
    <message>
        <source>%1 of the gain is only later booking: they count as less late, but start no sooner.</source>
        <translation>%1 des Gewinns sind bloß spätere Buchung: Sie gelten als weniger verspätet, beginnen aber nicht früher.</translation>
    </message>
    <message>
        <source>%1 with %2 (%3)</source>
        <translation>%1 mit %2 (%3)</translation>
    </message>
    <message>
        <source>Overlaps that remain from the old plan: %1.</source>
        <translation>Aus dem alten Plan bleiben diese Überlappungen: %1.</translation>
    </message>
    <message>
        <source>No overlap remains from the old plan.</source>
        <translation>Aus dem alten Plan bleibt keine Überlappung.</translation>
    </message>
    <message>
        <source>New overlaps: %1.</source>
        <translation>Neue Überlappungen: %1.</translation>
    </message>
    <message>
        <source>Limits for patients</source>
        <translation>Grenzen für Patienten</translation>
    </message>
    <message>
        <source>&amp;Keep the emergency targets</source>
        <translation>&amp;Zielzeiten der Notfälle wahren</translation>
    </message>
    <message>
        <source>An elective&apos;s lateness counts from its planned start. The gain that is only later booking would not be there if it still counted from the old one.</source>
        <translation>Die Verspätung eines Elektiveingriffs zählt ab seinem geplanten Beginn. Den Gewinn aus bloß späterer Buchung gäbe es nicht, wenn sie weiter ab dem alten zählte.</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Versprochen</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Endzeiten</translation>
    </message>
    <message>
        <source>Give each a class with --class-values VALUE=CLASS, or none with VALUE=-.</source>
        <translation>Ordnen Sie jedem Wert mit --class-values WERT=STUFE eine Stufe zu, oder mit WERT=- keine.</translation>
    </message>
    <message>
        <source>The values of the urgency column that are emergencies; the others are electives</source>
        <translation>Die Werte der Dringlichkeitsspalte, die Notfälle sind; die übrigen sind elektiv</translation>
    </message>
    <message>
        <source>The study&apos;s class for an urgency value of the log</source>
        <translation>Die Stufe der Studie für einen Dringlichkeitswert des Protokolls</translation>
    </message>
    <message>
        <source>The log does not tell kinds of emergency apart.</source>
        <translation>Das Protokoll unterscheidet keine Arten von Notfällen.</translation>
    </message>
    <message>
        <source>“%1” should look like VALUE=CLASS.</source>
        <translation>„%1“ sollte die Form WERT=STUFE haben.</translation>
    </message>
    <message>
        <source>No emergency in the log has the urgency “%1”. They have: %2.</source>
        <translation>Kein Notfall im Protokoll hat die Dringlichkeit „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>“%1” is not one of the study&apos;s classes: %2.</source>
        <translation>„%1“ ist keine der Dringlichkeitsstufen der Studie: %2.</translation>
    </message>
    <message>
        <source>The classes keep their shares, because the study has no class for %1.</source>
        <translation>Die Stufen behalten ihre Anteile, weil die Studie keine Stufe für %1 hat.</translation>
    </message>
    <message>
        <source>The preset “%1” has all the log&apos;s classes.</source>
        <translation>Die Vorlage „%1“ hat alle Stufen des Protokolls.</translation>
    </message>
    <message>
        <source>“%1” keeps its own curve, in place of its share of that one.</source>
        <translation>„%1“ behält die eigene Kurve anstelle eines Anteils an dieser.</translation>
    </message>
    <message>
        <source>“%1” has %2 of the emergencies, as in “%3” (%4 of %5).</source>
        <translation>Auf „%1“ entfallen %2 der Notfälle, wie in „%3“ (%4 von %5).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln case(s) in “%2”, and keeps its share.</source>
        <translation>
            <numerusform>„%1“ hat %Ln Eingriff in „%2“ und behält den bisherigen Anteil.</numerusform>
            <numerusform>„%1“ hat %Ln Eingriffe in „%2“ und behält den bisherigen Anteil.</numerusform>
        </translation>
    </message>
    <message>
        <source>They last %1 on average, with a standard deviation of %2.</source>
        <translation>Sie dauern im Mittel %1 bei einer Standardabweichung von %2.</translation>
    </message>
    <message>
        <source>They are too few to learn its duration from.</source>
        <translation>Das sind zu wenige, um daraus die Dauer zu lernen.</translation>
    </message>
    <message>
        <source>A room needs %1 after each case, the mean in “%2”.</source>
        <translation>Ein Saal braucht nach jedem Eingriff %1, das Mittel aus „%2“.</translation>
    </message>
    <message>
        <source>Turnover varies as in “%1”, with a standard deviation of %2.</source>
        <translation>Die Wechselzeit schwankt wie in „%1“, mit einer Standardabweichung von %2.</translation>
    </message>
    <message>
        <source>Each room starts on time, as in “%1”.</source>
        <translation>Jeder Saal beginnt pünktlich, wie in „%1“.</translation>
    </message>
    <message>
        <source>A room&apos;s first case is ready %1 late on average, with a standard deviation of %2, as in “%3”.</source>
        <translation>Der erste Eingriff eines Saals ist im Mittel %1 zu spät bereit, bei einer Standardabweichung von %2, wie in „%3“.</translation>
    </message>
    <message>
        <source>The log does not show how turnover varies, which takes cases that waited for their room.</source>
        <translation>Das Protokoll zeigt nicht, wie die Wechselzeit schwankt; dazu braucht es Eingriffe, die auf ihren Saal gewartet haben.</translation>
    </message>
    <message>
        <source>With the next case waiting, turnover takes %1&#xa0;min on average, with a standard deviation of %2&#xa0;min (%3 gaps).</source>
        <translation>Wartet der nächste Eingriff, dauert der Wechsel im Mittel %1&#xa0;min bei einer Standardabweichung von %2&#xa0;min (%3 Lücken).</translation>
    </message>
    <message>
        <source>The log does not show late first starts, which takes rooms, dates, and planned and actual starts.</source>
        <translation>Das Protokoll zeigt keinen verspäteten Tagesbeginn; dazu braucht es Säle, Daten sowie geplante und tatsächliche Startzeiten.</translation>
    </message>
    <message>
        <source>A room&apos;s first case starts %1&#xa0;min late on average, with a standard deviation of %2&#xa0;min (%3 room-days).</source>
        <translation>Der erste Eingriff eines Saals beginnt im Mittel %1&#xa0;min zu spät, bei einer Standardabweichung von %2&#xa0;min (%3 Saaltage).</translation>
    </message>
    <message numerus="yes">
        <source>%Ln early start(s) (counts|count) as on time.</source>
        <translation>
            <numerusform>%Ln vorzeitiger Beginn gilt als pünktlich.</numerusform>
            <numerusform>%Ln vorzeitige Starts gelten als pünktlich.</numerusform>
        </translation>
    </message>
    <message>
        <source>No column gives the urgency, so no value can mark an emergency.</source>
        <translation>Keine Spalte nennt die Dringlichkeit, daher kann kein Wert einen Notfall kennzeichnen.</translation>
    </message>
    <message>
        <source>No row has the urgency %1.</source>
        <translation>Keine Zeile hat die Dringlichkeit %1.</translation>
    </message>
    <message>
        <source>The log has: %1.</source>
        <translation>Das Protokoll enthält: %1.</translation>
    </message>
    <message>
        <source>These urgencies count as elective: %1.</source>
        <translation>Diese Dringlichkeiten gelten als elektiv: %1.</translation>
    </message>
    <message>
        <source>Late first starts</source>
        <translation>Verspäteter Tagesbeginn</translation>
    </message>
    <message>
        <source>Uneven turnover</source>
        <translation>Schwankende Wechselzeit</translation>
    </message>
    <message>
        <source>Each class gets its share of these cases, and their duration if it has at least %1.</source>
        <translation>Jede Stufe erhält ihren Anteil an diesen Eingriffen und, wenn sie mindestens %1 hat, deren Dauer.</translation>
    </message>
    <message>
        <source>Minutes after the planned start</source>
        <translation>Minuten nach dem geplanten Beginn</translation>
    </message>
    <message>
        <source>Do the predicted ranges come true?</source>
        <translation>Treffen die Vorhersagen zu?</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>As promised</source>
        <translation>Wie versprochen</translation>
    </message>
    <message>
        <source>%1: the ranges of 50, 80 and 95&#xa0;% held %2, %3 and %4.</source>
        <translation>%1: Die Intervalle für 50, 80 und 95&#xa0;% enthielten %2, %3 und %4.</translation>
    </message>
    <message>
        <source>Arri&amp;vals and hours</source>
        <translation>&amp;Meldungen und Zeiten</translation>
    </message>
    <message>
        <source>Starts and &amp;turnover</source>
        <translation>Beginn und &amp;Wechsel</translation>
    </message>
    <message>
        <source>Shares and durations of classes</source>
        <translation>Anteile und Dauern der Stufen</translation>
    </message>
    <message>
        <source>%1 (ruled out)</source>
        <translation>%1 (ausgeschlossen)</translation>
    </message>
    <message>
        <source>Advice at %1, by “%2”.</source>
        <translation>Empfehlung um %1, nach „%2“.</translation>
    </message>
    <message>
        <source>safe, the default, keeps the targets; so goes by cost alone</source>
        <translation>safe, die Vorgabe, hält die Zielzeiten ein; so folgt allein den Kosten</translation>
    </message>
    <message>
        <source>“from” and “to” must be times at most 120 minutes apart, and “at” one of the two.</source>
        <translation>„from“ und „to“ müssen Zeiten mit höchstens 120 Minuten Abstand sein, und „at“ eine der beiden.</translation>
    </message>
    <message>
        <source>No room is left for it, after the emergencies ahead of it.</source>
        <translation>Nach den Notfällen vor ihm bleibt kein Saal für ihn.</translation>
    </message>
    <message>
        <source>None of the rooms that can take it is free.</source>
        <translation>Keiner der geeigneten Säle ist frei.</translation>
    </message>
    <message>
        <source>It takes the first that comes free.</source>
        <translation>Er erhält den ersten, der frei wird.</translation>
    </message>
    <message>
        <source>Too close to call: the next choice is about as good.</source>
        <translation>Zu knapp für ein Urteil: Die nächstbeste Option ist etwa gleich gut.</translation>
    </message>
    <message>
        <source>More emergencies should meet their targets this way, though it costs no less.</source>
        <translation>So dürften mehr Notfälle ihre Zielzeit einhalten, auch wenn es nicht weniger kostet.</translation>
    </message>
    <message>
        <source>Waiting should mean less lateness and overtime than starting now.</source>
        <translation>Warten dürfte weniger Verspätung und Überstunden bringen als ein sofortiger Beginn.</translation>
    </message>
    <message>
        <source>Starting now should mean less lateness and overtime than waiting.</source>
        <translation>Ein sofortiger Beginn dürfte weniger Verspätung und Überstunden bringen als Warten.</translation>
    </message>
    <message>
        <source>This room should mean less lateness and overtime than %1.</source>
        <translation>Dieser Saal dürfte weniger Verspätung und Überstunden bringen als %1.</translation>
    </message>
    <message>
        <source>Wait: a room is likely by %1</source>
        <translation>Warten: wohl ein Saal bis %1</translation>
    </message>
    <message>
        <source>%1 chance of starting within target</source>
        <translation>Beginnt zu %1 in der Zielzeit</translation>
    </message>
    <message>
        <source>Meets its target</source>
        <translation>Hält die Zielzeit ein</translation>
    </message>
    <message>
        <source>Starts about %1 past its target</source>
        <translation>Beginnt etwa %1 nach der Zielzeit</translation>
    </message>
    <message>
        <source>Starts %1 past its target</source>
        <translation>Beginnt %1 nach der Zielzeit</translation>
    </message>
    <message>
        <source>Ruled out: it is due</source>
        <translation>Ausgeschlossen: Der Notfall ist fällig</translation>
    </message>
    <message>
        <source>Ruled out: it fits in now</source>
        <translation>Ausgeschlossen: Er passt jetzt hinein</translation>
    </message>
    <message>
        <source>Ruled out: a target&apos;s chance falls below %1</source>
        <translation>Ausgeschlossen: Eine Zielzeit hielte zu weniger als %1</translation>
    </message>
    <message>
        <source>Waiting is ruled out: if cases take their usual time, it fits in now without taking an elective past its target or causing overtime.</source>
        <translation>Warten ist ausgeschlossen: Bei üblichen Dauern passt der Notfall jetzt hinein, ohne dass ein Elektiveingriff seine Zielzeit verfehlt oder Überstunden entstehen.</translation>
    </message>
    <message>
        <source>A room is unlikely to come free for it in time.</source>
        <translation>Ein Saal wird für ihn kaum rechtzeitig frei.</translation>
    </message>
    <message>
        <source>This advice goes by cost alone, and accepts a longer wait past the target.</source>
        <translation>Diese Empfehlung folgt allein den Kosten und nimmt weiteres Warten nach der Zielzeit in Kauf.</translation>
    </message>
    <message>
        <source>This advice goes by cost alone, and accepts the risk of missing the target.</source>
        <translation>Diese Empfehlung folgt allein den Kosten und nimmt in Kauf, dass die Zielzeit verfehlt wird.</translation>
    </message>
    <message>
        <source>%1 could still start now, in %2.</source>
        <translation>%1 könnte trotzdem jetzt beginnen, in %2.</translation>
    </message>
    <message>
        <source>%1 would start about %2 later.</source>
        <translation>%1 begänne etwa %2 später.</translation>
    </message>
    <message>
        <source>%1 should start no later.</source>
        <translation>%1 dürfte nicht später beginnen.</translation>
    </message>
    <message>
        <source>It would probably miss its target.</source>
        <translation>Die Zielzeit würde wohl verfehlt.</translation>
    </message>
    <message>
        <source>It would miss its target.</source>
        <translation>Die Zielzeit würde verfehlt.</translation>
    </message>
    <message>
        <source>The clocks change from %1 to %2. Waits and durations count the real minutes.</source>
        <translation>Die Uhren werden von %1 auf %2 umgestellt. Wartezeiten und Dauern zählen die tatsächlichen Minuten.</translation>
    </message>
    <message>
        <source>Appendectomy</source>
        <translation>Appendektomie</translation>
    </message>
    <message>
        <source>Expected cost of the day %1 ± %2</source>
        <translation>Erwartete Tageskosten %1 ± %2</translation>
    </message>
    <message>
        <source>Its procedure, its own expected duration, and the rooms that can take it</source>
        <translation>Seine Prozedur, seine erwartete Dauer und die geeigneten Säle</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Es wurde nichts eingetragen.</translation>
    </message>
    <message>
        <source>The operation, not the patient&apos;s name</source>
        <translation>Der Eingriff, kein Patientenname</translation>
    </message>
    <message>
        <source>&amp;Procedure</source>
        <translation>&amp;Prozedur</translation>
    </message>
    <message>
        <source>&amp;Advise By</source>
        <translation>&amp;Empfehlen nach</translation>
    </message>
    <message>
        <source>For this case: %1</source>
        <translation>Für diesen Fall: %1</translation>
    </message>
    <message>
        <source>Turnover until about %1</source>
        <translation>Wechsel bis etwa %1</translation>
    </message>
    <message>
        <source>Held for %1</source>
        <translation>Reserviert für %1</translation>
    </message>
    <message>
        <source>Any that takes emergencies</source>
        <translation>Jeder, der Notfälle nimmt</translation>
    </message>
    <message>
        <source>Those of its class: %1</source>
        <translation>Die seiner Stufe: %1</translation>
    </message>
    <message>
        <source>An emergency is waiting</source>
        <translation>Ein Notfall wartet</translation>
    </message>
    <message>
        <source>Working out what this start would do to it…</source>
        <translation>Die Folgen dieses Beginns für ihn werden berechnet…</translation>
    </message>
    <message>
        <source>Start %1 anyway</source>
        <translation>%1 trotzdem starten</translation>
    </message>
    <message>
        <source>Keep the room free</source>
        <translation>Saal freihalten</translation>
    </message>
    <message>
        <source>%1 is held for %2</source>
        <translation>%1 ist reserviert für %2</translation>
    </message>
    <message>
        <source>As advised</source>
        <translation>Wie empfohlen</translation>
    </message>
    <message>
        <source>If %1 starts</source>
        <translation>Wenn %1 beginnt</translation>
    </message>
    <message>
        <source>The clocks go back</source>
        <translation>Die Uhren werden zurückgestellt</translation>
    </message>
    <message>
        <source>It is %1 twice, because the clocks go back. Which do you mean?</source>
        <translation>%1 gibt es zweimal, weil die Uhren zurückgestellt werden. Welches meinen Sie?</translation>
    </message>
    <message>
        <source>The first, in summer time</source>
        <translation>Das erste, in der Sommerzeit</translation>
    </message>
    <message>
        <source>The second</source>
        <translation>Das zweite</translation>
    </message>
    <message>
        <source>There is no %1, because the clocks go forward from %2 to %3.</source>
        <translation>%1 gibt es nicht, weil die Uhren von %2 auf %3 vorgestellt werden.</translation>
    </message>
    <message>
        <source>Expedited means later than 18 h, with no limit; 48 h is assumed.</source>
        <translation>„Expedited“ heißt später als 18 h, ohne Grenze; angenommen sind 48 h.</translation>
    </message>
    <message>
        <source>NEST 1, “within minutes”, is taken as at once.</source>
        <translation>NEST 1, „binnen Minuten“, gilt als sofort.</translation>
    </message>
    <message>
        <source>Category 3, “by the next day”, is taken as 24 h. Left out: categories 3 and 4 normally do not start after 22:00.</source>
        <translation>Kategorie 3, „bis zum nächsten Tag“, gilt als 24 h. Nicht abgebildet: Die Kategorien 3 und 4 beginnen in der Regel nicht nach 22:00.</translation>
    </message>
    <message>
        <source>Any class may start at night, and later days&apos; lists are not simulated.</source>
        <translation>Jede Stufe kann nachts beginnen, und die Programme der Folgetage werden nicht simuliert.</translation>
    </message>
    <message>
        <source>Limit &amp;minutes later</source>
        <translation>Max. &amp;Minuten später</translation>
    </message>
    <message>
        <source>Limit &amp;patients later</source>
        <translation>Max. &amp;Patienten später</translation>
    </message>
    <message>
        <source>Emergencies within target</source>
        <translation>Notfälle in Zielzeit</translation>
    </message>
    <message>
        <source>%1: %2 To put targets first, try %3</source>
        <translation>%1: %2 Damit die Zielzeit vorgeht, versuchen Sie %3</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s) and %1 emergencies</source>
        <translation>
            <numerusform>%n Elektiveingriff und %1 Notfälle</numerusform>
            <numerusform>%n Elektiveingriffe und %1 Notfälle</numerusform>
        </translation>
    </message>
    <message>
        <source>The baseline had other weights. Every set-up is priced with the study&apos;s present ones.</source>
        <translation>Die Basis hatte andere Gewichte. Alle Varianten werden mit den jetzigen Gewichten der Studie bewertet.</translation>
    </message>
    <message>
        <source>Both do %1 a day.</source>
        <translation>Beide versorgen pro Tag %1.</translation>
    </message>
    <message>
        <source>It does %1 a day, and the baseline %2.</source>
        <translation>Die Variante versorgt pro Tag %1, die Basis %2.</translation>
    </message>
    <message>
        <source>No longer operated on: %1.</source>
        <translation>Nicht mehr operiert: %1.</translation>
    </message>
    <message>
        <source>Also operated on: %1.</source>
        <translation>Zusätzlich operiert: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n patient(s) left out</source>
        <translation>
            <numerusform>%1, wobei %n Patient entfällt</numerusform>
            <numerusform>%1, wobei %n Patienten entfallen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with fewer emergencies</source>
        <translation>%1, bei weniger Notfällen</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n more patient(s)</source>
        <translation>
            <numerusform>%1, mit %n Patienten mehr</numerusform>
            <numerusform>%1, mit %n Patienten mehr</numerusform>
        </translation>
    </message>
    <message>
        <source>Emergencies within target stay at %1</source>
        <translation>Notfälle in Zielzeit bleiben bei %1</translation>
    </message>
    <message>
        <source>Emergencies within target fall from %1 to %2</source>
        <translation>Notfälle in Zielzeit sinken von %1 auf %2</translation>
    </message>
    <message>
        <source>Emergencies within target rise from %1 to %2</source>
        <translation>Notfälle in Zielzeit steigen von %1 auf %2</translation>
    </message>
    <message>
        <source>%1, and their mean wait stays at %2&#xa0;min.</source>
        <translation>%1, ihre mittlere Wartezeit bleibt bei %2&#xa0;min.</translation>
    </message>
    <message>
        <source>%1, and their mean wait falls from %2 to %3&#xa0;min.</source>
        <translation>%1, ihre mittlere Wartezeit sinkt von %2 auf %3&#xa0;min.</translation>
    </message>
    <message>
        <source>%1, and their mean wait rises from %2 to %3&#xa0;min.</source>
        <translation>%1, ihre mittlere Wartezeit steigt von %2 auf %3&#xa0;min.</translation>
    </message>
    <message>
        <source>%1 within target, wait %2&#xa0;min</source>
        <translation>%1 in Zielzeit, Wartezeit %2&#xa0;min</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Emergencies within target: %1, with a mean wait of %2.</source>
        <translation>Notfälle in Zielzeit: %1, bei im Mittel %2 Wartezeit.</translation>
    </message>
    <message>
        <source>%1 over %2 days.</source>
        <translation>Über %2 Tage: %1.</translation>
    </message>
    <message>
        <source>%1 (emergencies within target %2, mean wait %3)</source>
        <translation>%1 (Notfälle in Zielzeit %2, mittlere Wartezeit %3)</translation>
    </message>
    <message>
        <source>%1 at worst, with “%2”: %3</source>
        <translation>%1 im ungünstigsten Fall, bei „%2“: %3</translation>
    </message>
    <message>
        <source>Ruled out: already due</source>
        <translation>Ausgeschlossen: schon fällig</translation>
    </message>
    <message>
        <source>Ruled out: a start makes nobody late</source>
        <translation>Ausgeschlossen: Beginn verspätet niemanden</translation>
    </message>
    <message>
        <source>Ruled out: chance below %1</source>
        <translation>Ausgeschlossen: Chance unter %1</translation>
    </message>
    <message>
        <source>wait %1&#xa0;min</source>
        <translation>Wartezeit %1&#xa0;min</translation>
    </message>
    <message>
        <source>%1 against %2: %3</source>
        <translation>%1 gegenüber %2: %3</translation>
    </message>
    <message>
        <source>Cost against targets</source>
        <translation>Kosten und Zielzeiten</translation>
    </message>
    <message>
        <source>Lower is cheaper, and further right is safer for emergencies</source>
        <translation>Unten ist günstiger, rechts ist sicherer für Notfälle</translation>
    </message>
    <message>
        <source>cost %1&#xa0;%, %2</source>
        <translation>Kosten %1&#xa0;%, %2</translation>
    </message>
    <message>
        <source>Weighted minutes, not money, with 95&#xa0;% intervals</source>
        <translation>Gewichtete Minuten, kein Geld, mit 95-%-Intervallen</translation>
    </message>
    <message>
        <source>Put targets first</source>
        <translation>Zielzeit zuerst</translation>
    </message>
    <message>
        <source>Switches from “%1” to “%2”.</source>
        <translation>Wechselt von „%1“ zu „%2“.</translation>
    </message>
    <message>
        <source>More charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>≈ marks a difference within noise. The figures for emergencies go from A to B.</source>
        <translation>≈ steht für einen Unterschied im Zufallsbereich. Die Zahlen zu den Notfällen gehen von A zu B.</translation>
    </message>
    <message>
        <source>Looking ahead had %1 and %2, and the first free room %3 and %4.</source>
        <translation>Die Vorausschau hatte %1 und %2, der erste freie Saal %3 und %4.</translation>
    </message>
    <message>
        <source>Other policies</source>
        <translation>Weitere Strategien</translation>
    </message>
    <message>
        <source>Waiting is ruled out: for %1, behind it, the chance of starting within target would be %2. It must be %3.</source>
        <translation>Warten ist ausgeschlossen: %1, dahinter in der Reihe, begänne nur mit %2 Wahrscheinlichkeit in der Zielzeit; nötig sind %3.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: the chance of starting within target would be %1. It must be %2.</source>
        <translation>Warten ist ausgeschlossen: Der Notfall begänne nur mit %1 Wahrscheinlichkeit in der Zielzeit; nötig sind %2.</translation>
    </message>
    <message>
        <source>In room “%1” it did so on only %2 of the days.</source>
        <translation>In Saal „%1“ galt das nur an %2 der Tage.</translation>
    </message>
    <message>
        <source>Chance that %1 starts within target: %2.</source>
        <translation>Chance, dass %1 in der Zielzeit beginnt: %2.</translation>
    </message>
    <message>
        <source>With hindsight, even the emergencies that must start at once may be kept waiting, which no policy is allowed to do.</source>
        <translation>In der Rückschau dürfen auch Notfälle warten, die sofort beginnen müssen; das darf keine Strategie.</translation>
    </message>
    <message>
        <source>as many start within target</source>
        <translation>gleich viele beginnen in der Zielzeit</translation>
    </message>
    <message numerus="yes">
        <source>%n more (starts|start) within target</source>
        <translation>
            <numerusform>%n mehr beginnt in der Zielzeit</numerusform>
            <numerusform>%n mehr beginnen in der Zielzeit</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more (misses its|miss their) target</source>
        <translation>
            <numerusform>%n mehr verfehlt die Zielzeit</numerusform>
            <numerusform>%n mehr verfehlen die Zielzeit</numerusform>
        </translation>
    </message>
    <message>
        <source>On this day, A and B do the same.</source>
        <translation>An diesem Tag handeln A und B gleich.</translation>
    </message>
    <message>
        <source>So far, A and B have done the same.</source>
        <translation>Bisher haben A und B gleich gehandelt.</translation>
    </message>
    <message>
        <source>%1 less delay for electives</source>
        <translation>%1 weniger Verspätung im Programm</translation>
    </message>
    <message>
        <source>%1 more delay for electives</source>
        <translation>%1 mehr Verspätung im Programm</translation>
    </message>
    <message>
        <source>the same delay for electives</source>
        <translation>gleich viel Verspätung im Programm</translation>
    </message>
    <message>
        <source>%1 less overtime</source>
        <translation>%1 weniger Überstunden</translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 mehr Überstunden</translation>
    </message>
    <message>
        <source>the same overtime</source>
        <translation>gleich viele Überstunden</translation>
    </message>
    <message>
        <source>On this day, B means %1 and %2.</source>
        <translation>An diesem Tag bringt B %1 und %2.</translation>
    </message>
    <message>
        <source>So far, B means %1 and %2.</source>
        <translation>Bisher bringt B %1 und %2.</translation>
    </message>
    <message>
        <source>Emergencies wait %1 less on average</source>
        <translation>Notfälle warten im Mittel %1 kürzer</translation>
    </message>
    <message>
        <source>Emergencies wait %1 longer on average</source>
        <translation>Notfälle warten im Mittel %1 länger</translation>
    </message>
    <message>
        <source>Emergencies wait just as long</source>
        <translation>Notfälle warten gleich lang</translation>
    </message>
    <message>
        <source>%1, and %2.</source>
        <translation>%1, und %2.</translation>
    </message>
    <message>
        <source>Elective, coloured by specialty</source>
        <translation>Elektiv, Farbe nach Fachabteilung</translation>
    </message>
    <message>
        <source>Late by + minutes</source>
        <translation>Um + Minuten verspätet</translation>
    </message>
    <message>
        <source>Arrives, waits, is due</source>
        <translation>Kommt, wartet, ist fällig</translation>
    </message>
    <message>
        <source>Taller Rows</source>
        <translation>Höhere Zeilen</translation>
    </message>
    <message>
        <source>Lower Rows</source>
        <translation>Flachere Zeilen</translation>
    </message>
    <message>
        <source>Fit All Rooms</source>
        <translation>Alle Säle einpassen</translation>
    </message>
    <message>
        <source>Fit rooms</source>
        <translation>Alle Säle</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>You place this day&apos;s emergencies.</source>
        <translation>Sie verteilen die Notfälle dieses Tages.</translation>
    </message>
    <message>
        <source>Policy B shows its day once yours is over.</source>
        <translation>Strategie B zeigt ihren Tag, sobald Ihrer zu Ende ist.</translation>
    </message>
    <message>
        <source>The day has not been played to its end yet.</source>
        <translation>Der Tag ist noch nicht zu Ende gespielt.</translation>
    </message>
    <message>
        <source>Only the Rooms That Differ</source>
        <translation>Nur Säle mit Unterschieden</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Nur Unterschiede</translation>
    </message>
    <message>
        <source>Hides the rooms whose day is the same under A and B (D)</source>
        <translation>Blendet die Säle aus, deren Tag unter A und B gleich ist (D)</translation>
    </message>
    <message>
        <source>The same day of the same series always has the same emergencies and durations.</source>
        <translation>Derselbe Tag derselben Folge hat immer dieselben Notfälle und Dauern.</translation>
    </message>
    <message>
        <source>Series of days</source>
        <translation>Folge von Tagen</translation>
    </message>
    <message>
        <source>The seed of the random numbers. Each gives another series of days.</source>
        <translation>Der Startwert der Zufallszahlen. Jeder ergibt eine andere Folge von Tagen.</translation>
    </message>
    <message>
        <source>Pick a day by its number, or change the costs or the emergencies a day</source>
        <translation>Einen Tag nach Nummer wählen oder die Kosten oder die Notfälle pro Tag ändern</translation>
    </message>
    <message>
        <source>Step by Emergency</source>
        <translation>Schritte je Notfall</translation>
    </message>
    <message>
        <source>Step by Decision</source>
        <translation>Schritte je Entscheidung</translation>
    </message>
    <message>
        <source>Step by Event</source>
        <translation>Schritte je Ereignis</translation>
    </message>
    <message>
        <source>Play %1 Minutes a Second</source>
        <translation>%1 Minuten pro Sekunde abspielen</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Run with --help for more information.</source>
        <translation>Mehr dazu zeigt --help.</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>This was not expected: %1.</source>
        <translation>Das wurde nicht erwartet: %1.</translation>
    </message>
    <message>
        <source>It may be given only once.</source>
        <translation>Das darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>It needs a value.</source>
        <translation>Dazu fehlt ein Wert.</translation>
    </message>
    <message>
        <source>It takes no value.</source>
        <translation>Dazu gehört kein Wert.</translation>
    </message>
    <message>
        <source>The arguments cannot be understood (%1).</source>
        <translation>Die Argumente sind nicht verständlich (%1).</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>BEFEHL</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>ERFORDERLICH</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>It must be one of %1, but is “%2”.</source>
        <translation>Erlaubt sind %1, angegeben ist aber „%2“.</translation>
    </message>
    <message>
        <source>nothing reads from this pipe</source>
        <translation>niemand liest aus dieser Pipe</translation>
    </message>
    <message>
        <source>you are not in its group, which would be locked out</source>
        <translation>Sie gehören nicht zu ihrer Gruppe, die ausgesperrt würde</translation>
    </message>
    <message>
        <source>Nothing was changed. Save it under another name.</source>
        <translation>Nichts wurde geändert. Speichern Sie unter einem anderen Namen.</translation>
    </message>
    <message>
        <source>%1 becomes cheaper than %2</source>
        <translation>%1 wird günstiger als %2</translation>
    </message>
    <message>
        <source>At %1 emergencies a day, %2.</source>
        <translation>Bei %1 Notfällen pro Tag: %2.</translation>
    </message>
    <message>
        <source>With “%1”, %2.</source>
        <translation>Bei „%1“: %2.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: there is too little space for temporary files in %1.</source>
        <translation>Die Arbeitsmappe kann nicht erstellt werden: In %1 ist zu wenig Platz für temporäre Dateien.</translation>
    </message>
    <message>
        <source>Nothing was changed. Free some space there, or save the table as CSV.</source>
        <translation>Nichts wurde geändert. Schaffen Sie dort Platz, oder speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>Another window is saving this file. Try again in a moment.</source>
        <translation>Ein anderes Fenster speichert gerade diese Datei. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Another window or program has changed its file. Your work is still here: choose File &gt; Save to decide which to keep.</source>
        <translation>Ein anderes Fenster oder Programm hat ihre Datei geändert. Ihre Arbeit ist noch da: Entscheiden Sie unter Datei &gt; Speichern, was bleiben soll.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Another window or program has changed “%1”. Saving over it would lose those changes.</source>
        <translation>Ein anderes Fenster oder Programm hat „%1“ geändert. Beim Überschreiben gingen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save Mine as a &amp;Copy…</source>
        <translation>Meine Fassung als &amp;Kopie speichern…</translation>
    </message>
    <message>
        <source>Save &amp;Over It</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>A case without a duration lasts until the next start in its room</source>
        <translation>Ein Eingriff ohne Dauer reicht bis zum nächsten Beginn in seinem Saal</translation>
    </message>
    <message>
        <source>Minutes for a case that has no other duration</source>
        <translation>Minuten für einen Eingriff, der sonst keine Dauer hat</translation>
    </message>
    <message>
        <source>Say what they mean with --emergency-values, --elective-values or --left-out-values.</source>
        <translation>Geben Sie ihre Bedeutung mit --emergency-values, --elective-values oder --left-out-values an.</translation>
    </message>
    <message>
        <source>Say what they mean with --kept-statuses or --left-out-statuses.</source>
        <translation>Geben Sie ihre Bedeutung mit --kept-statuses oder --left-out-statuses an.</translation>
    </message>
    <message>
        <source>If so, give --columns %1=%2.</source>
        <translation>Wenn ja, geben Sie --columns %1=%2 an.</translation>
    </message>
    <message>
        <source>Give --encoding, such as macintosh, IBM850, windows-1251, GB18030 or Shift_JIS.</source>
        <translation>Geben Sie --encoding an, etwa macintosh, IBM850, windows-1251, GB18030 oder Shift_JIS.</translation>
    </message>
    <message>
        <source>Give --time-unit h.mm if 8.30 is half past eight, or --time-unit hours if 8.5 is.</source>
        <translation>Geben Sie --time-unit h.mm an, wenn 8.30 halb neun ist, oder --time-unit hours, wenn 8.5 es ist.</translation>
    </message>
    <message>
        <source>Give --until-next-start or --duration MINUTES, or name a column with --columns duration=C.</source>
        <translation>Geben Sie --until-next-start oder --duration MINUTEN an, oder nennen Sie eine Spalte mit --columns duration=C.</translation>
    </message>
    <message>
        <source>What a time of day counts that is a plain number</source>
        <translation>Was eine Uhrzeit zählt, die eine reine Zahl ist</translation>
    </message>
    <message>
        <source>The urgencies that are electives; the others are then guessed or asked about</source>
        <translation>Die elektiven Dringlichkeiten; die übrigen werden dann erraten oder erfragt</translation>
    </message>
    <message>
        <source>The urgencies whose rows are left out</source>
        <translation>Die Dringlichkeiten, deren Zeilen ausgelassen werden</translation>
    </message>
    <message>
        <source>The statuses whose rows are kept</source>
        <translation>Die Statuswerte, deren Zeilen behalten werden</translation>
    </message>
    <message>
        <source>The statuses whose rows are left out</source>
        <translation>Die Statuswerte, deren Zeilen ausgelassen werden</translation>
    </message>
    <message>
        <source>Some values of “%1” are unknown.</source>
        <translation>Einige Werte von „%1“ sind unbekannt.</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Operateur</translation>
    </message>
    <message>
        <source>The list goes room by room, so a blank room is the one above even on another day.</source>
        <translation>Die Liste geht Saal für Saal vor, daher gilt bei leerem Saal auch an einem anderen Tag der darüber.</translation>
    </message>
    <message>
        <source>Surgeons are stored as S1, S2 and so on, and their names are not.</source>
        <translation>Operateure werden als S1, S2 usw. gespeichert, ihre Namen nicht.</translation>
    </message>
    <message>
        <source>Cases to follow stand above their room&apos;s first start, and were put after its other cases: %1.</source>
        <translation>Eingriffe „im Anschluss“ stehen über dem ersten Beginn ihres Saals und wurden hinter dessen andere Eingriffe gesetzt: %1.</translation>
    </message>
    <message>
        <source>The room above it is that of another day.</source>
        <translation>Der Saal darüber gehört zu einem anderen Tag.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (lasts|last) until the next start in the room, turnover included.</source>
        <translation>
            <numerusform>%n Eingriff reicht bis zum nächsten Beginn im Saal, samt Wechselzeit.</numerusform>
            <numerusform>%n Eingriffe reichen bis zum nächsten Beginn im Saal, samt Wechselzeit.</numerusform>
        </translation>
    </message>
    <message>
        <source>No case has a later start after it in its room. How long do the cases last?</source>
        <translation>Auf keinen Eingriff folgt in seinem Saal ein späterer Beginn. Wie lange dauern die Eingriffe?</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a duration (is|are) taken to last %1.</source>
        <translation>
            <numerusform>Für %n Eingriff ohne Dauer gelten %1.</numerusform>
            <numerusform>Für %n Eingriffe ohne Dauer gelten %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a next start (is|are) taken to last %1, the median of the others.</source>
        <translation>
            <numerusform>Für %n Eingriff ohne nächsten Beginn gelten %1, der Median der übrigen.</numerusform>
            <numerusform>Für %n Eingriffe ohne nächsten Beginn gelten %1, der Median der übrigen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No column gives the status, so no value can leave a case out.</source>
        <translation>Keine Spalte nennt den Status, daher kann kein Wert einen Eingriff auslassen.</translation>
    </message>
    <message>
        <source>No row has the status %1.</source>
        <translation>Keine Zeile hat den Status %1.</translation>
    </message>
    <message>
        <source>Which of these values of “%1” are emergencies: %2?</source>
        <translation>Welche dieser Werte von „%1“ sind Notfälle: %2?</translation>
    </message>
    <message>
        <source>Cases were kept as electives, though it is not known what these values of “%1” mean: %2.</source>
        <translation>Eingriffe wurden als elektiv behalten, obwohl diese Werte von „%1“ unbekannt sind: %2.</translation>
    </message>
    <message>
        <source>Cases were kept, though it is not known what these values of “%1” mean: %2.</source>
        <translation>Eingriffe wurden behalten, obwohl diese Werte von „%1“ unbekannt sind: %2.</translation>
    </message>
    <message>
        <source>Cases were left out for their urgency: %1.</source>
        <translation>Eingriffe wurden wegen ihrer Dringlichkeit ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Emergencies are no part of a plan, and were left out: %1.</source>
        <translation>Notfälle gehören nicht zum Plan und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The values of “%1” leave every case out.</source>
        <translation>Nach den Werten von „%1“ bleibt kein Eingriff übrig.</translation>
    </message>
    <message>
        <source>A case that has several rows counts once, by its first. The others were left out: %1.</source>
        <translation>Ein Eingriff mit mehreren Zeilen zählt einmal, nach der ersten. Die übrigen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>In “%1”, does %2 have minutes after the point, or a fraction of an hour?</source>
        <translation>Stehen in „%1“ bei %2 Minuten nach dem Komma oder Bruchteile einer Stunde?</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours, so that 8.50 is 08:30.</source>
        <translation>Reine Zahlen in „%1“ sind Stunden, 8,50 ist also 08:30.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are minutes after midnight.</source>
        <translation>Reine Zahlen in „%1“ sind Minuten nach Mitternacht.</translation>
    </message>
    <message>
        <source>“%1” has neither AM nor PM beside it.</source>
        <translation>Neben „%1“ steht weder AM noch PM.</translation>
    </message>
    <message>
        <source>“%1” speaks of emergencies, but was not read. If it marks them, read it as “%2”.</source>
        <translation>„%1“ nennt Notfälle, wurde aber nicht gelesen. Wenn die Spalte sie kennzeichnet, lesen Sie sie als „%2“.</translation>
    </message>
    <message>
        <source>A part of a cell is struck out, and only the rest was read: %1.</source>
        <translation>Ein Teil einer Zelle ist durchgestrichen, und nur der Rest wurde gelesen: %1.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and some of its letters make no sense. Which alphabet is it in?</source>
        <translation>Der Text ist kein Unicode, und manche Buchstaben ergeben keinen Sinn. Welchen Zeichensatz hat er?</translation>
    </message>
    <message>
        <source>Choose the times at which the patient enters and leaves the room.</source>
        <translation>Wählen Sie die Zeiten, zu denen der Patient in den Saal kommt und ihn verlässt.</translation>
    </message>
    <message>
        <source>No column is plainly “%1”. Is it “%2”?</source>
        <translation>Keine Spalte ist eindeutig „%1“. Ist es „%2“?</translation>
    </message>
    <message>
        <source>The list has starts, but no durations or ends. Does each case last until the next start, or do all last equally long?</source>
        <translation>Die Liste nennt den Beginn, aber weder Dauer noch Ende. Reicht jeder Eingriff bis zum nächsten Beginn, oder dauern alle gleich lang?</translation>
    </message>
    <message>
        <source>Urgencies and statuses</source>
        <translation>Dringlichkeiten und Statuswerte</translation>
    </message>
    <message>
        <source>The rest are &amp;electives</source>
        <translation>Der Rest ist &amp;elektiv</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Zählt als</translation>
    </message>
    <message>
        <source>Say what your hospital&apos;s codes mean. The answers are remembered for files with this header.</source>
        <translation>Geben Sie an, was die Kürzel Ihres Hauses bedeuten. Die Antworten gelten auch künftig für Dateien mit dieser Kopfzeile.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>What “%1” means</source>
        <translation>Was „%1“ bedeutet</translation>
    </message>
    <message>
        <source>Until you choose, the cases with a marked value are kept as electives.</source>
        <translation>Bis Sie wählen, bleiben die Eingriffe mit markiertem Wert als elektiv im Plan.</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Emergency: no part of the plan</source>
        <translation>Notfall: nicht im Plan</translation>
    </message>
    <message>
        <source>Emergency: %1</source>
        <translation>Notfall: %1</translation>
    </message>
    <message>
        <source>Emergency in none of these classes</source>
        <translation>Notfall in keiner dieser Stufen</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Cases last</source>
        <translation>Eingriffsdauer</translation>
    </message>
    <message>
        <source>Until the next start</source>
        <translation>Bis zum nächsten Beginn</translation>
    </message>
    <message>
        <source>All equally long</source>
        <translation>Alle gleich lang</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>&amp;Urgency and status</source>
        <translation>Dring&amp;lichkeit und Status</translation>
    </message>
    <message>
        <source>Times of day in</source>
        <translation>Uhrzeiten in</translation>
    </message>
    <message>
        <source>Minutes (510 is 08:30)</source>
        <translation>Minuten (510 ist 08:30)</translation>
    </message>
    <message>
        <source>Hours (8.5 is 08:30)</source>
        <translation>Stunden (8,5 ist 08:30)</translation>
    </message>
    <message>
        <source>Hours (8.30 is 08:30)</source>
        <translation>Stunden (8,30 ist 08:30)</translation>
    </message>
    <message>
        <source>Choose under “Cases last”, or say which column holds the duration.</source>
        <translation>Wählen Sie unter „Eingriffsdauer“, oder geben Sie an, welche Spalte die Dauer enthält.</translation>
    </message>
    <message>
        <source>Urgencies and statuses count as you have said.</source>
        <translation>Dringlichkeit und Status zählen so, wie Sie es angegeben haben.</translation>
    </message>
    <message>
        <source>Part of a time</source>
        <translation>Teil einer Zeit</translation>
    </message>
    <message>
        <source>{policy} ({code})</source>
        <translation>„{policy}“ ({code})</translation>
    </message>
    <message>
        <source>From the cheapest, the policies rank: look ahead (SO), cheapest slot (MTC), first free room (ASAP1), first come (ASAP2), wait until due (DDIP).</source>
        <translation>Die Rangfolge, von der günstigsten Strategie an: Vorausschau (SO), günstigster Slot (MTC), erster freier Saal (ASAP1), Meldereihenfolge (ASAP2), Warten bis fällig (DDIP).</translation>
    </message>
    <message>
        <source>A list is best run with its shortest cases first. Spreading the break-ins, at which a room comes free, is next, and longest first is the worst.</source>
        <translation>Am besten beginnt ein Programm mit den kürzesten Eingriffen. Es folgt das Verteilen der Einschubpunkte, an denen ein Saal frei wird; die längsten zuerst ist am schlechtesten.</translation>
    </message>
    <message>
        <source>Above the best order, when looking ahead and over all costs: %1.</source>
        <translation>Über der besten Reihenfolge, mit Vorausschau und über alle Kostenstrukturen: %1.</translation>
    </message>
    <message>
        <source>Looking ahead gains %1 on hospital practice, the first free room.</source>
        <translation>Die Vorausschau gewinnt %1 gegenüber der Klinikpraxis, dem ersten freien Saal.</translation>
    </message>
    <message>
        <source>By the paper’s measure, the first free room costs %1 more than the best policy. Looking ahead saves %2 of its cost.</source>
        <translation>Nach dem Maß des Artikels kostet der erste freie Saal %1 mehr als die beste Strategie. Die Vorausschau spart %2 seiner Kosten.</translation>
    </message>
    <message>
        <source>The mean correlation is %1 for the cheapest slot and %2 for looking ahead.</source>
        <translation>Die mittlere Korrelation beträgt %1 beim günstigsten Slot und %2 bei der Vorausschau.</translation>
    </message>
    <message>
        <source>“%1” above the best order, when looking ahead with balanced costs</source>
        <translation>„%1“ über der besten Reihenfolge, mit Vorausschau und ausgewogenen Kosten</translation>
    </message>
    <message>
        <source>Best policy above hindsight: %1 · %2</source>
        <translation>Beste Strategie über der Rückschau: %1 · %2</translation>
    </message>
    <message>
        <source>The cheapest slot goes by the time of day more than looking ahead does.</source>
        <translation>Der günstigste Slot richtet sich stärker nach der Tageszeit als die Vorausschau.</translation>
    </message>
    <message>
        <source>The cheapest slot goes by the night-duty room more than looking ahead does.</source>
        <translation>Der günstigste Slot richtet sich stärker nach dem Nachtdienstsaal als die Vorausschau.</translation>
    </message>
    <message>
        <source>Master schedule</source>
        <translation>Blockplan</translation>
    </message>
    <message>
        <source>Open schedule</source>
        <translation>Offener Plan</translation>
    </message>
    <message>
        <source>Shortest first</source>
        <translation>Kürzeste zuerst</translation>
    </message>
    <message>
        <source>Longest first</source>
        <translation>Längste zuerst</translation>
    </message>
    <message>
        <source>Usual load</source>
        <translation>Übliche Last</translation>
    </message>
    <message>
        <source>Double load</source>
        <translation>Doppelte Last</translation>
    </message>
    <message>
        <source>Master, usual load</source>
        <translation>Block, übliche Last</translation>
    </message>
    <message>
        <source>Master, double load</source>
        <translation>Block, doppelte Last</translation>
    </message>
    <message>
        <source>Open, usual load</source>
        <translation>Offen, übliche Last</translation>
    </message>
    <message>
        <source>Open, double load</source>
        <translation>Offen, doppelte Last</translation>
    </message>
    <message>
        <source>Master schedules</source>
        <translation>Blockpläne</translation>
    </message>
    <message>
        <source>with balanced costs</source>
        <translation>mit ausgewogenen Kosten</translation>
    </message>
    <message>
        <source>with the other costs</source>
        <translation>mit den anderen Kosten</translation>
    </message>
    <message>
        <source>Open, %1</source>
        <translation>Offen, %1</translation>
    </message>
    <message>
        <source>balanced</source>
        <translation>ausgewogen</translation>
    </message>
    <message>
        <source>other costs</source>
        <translation>übrige</translation>
    </message>
    <message>
        <source>Per cent by which an order and a policy cost more than the best such pair for the same cases.</source>
        <translation>Um wie viel Prozent eine Reihenfolge mit einer Strategie mehr kostet als das beste solche Paar bei denselben Eingriffen.</translation>
    </message>
    <message>
        <source>The mean cost of a day on the first instance of each kind (open ones with the shortest first), and the half-width of its 95 % interval. The paper’s instances are other ones.</source>
        <translation>Die mittleren Tageskosten der ersten Instanz jeder Art (offene Pläne mit den kürzesten Eingriffen zuerst) und die halbe Breite ihres 95-%-Intervalls. Der Artikel verwendet andere Instanzen.</translation>
    </message>
    <message>
        <source>Milliseconds on one core, on two open instances with the shortest first. It depends on the computer, and is the only table that differs from run to run.</source>
        <translation>Millisekunden auf einem Kern, bei zwei offenen Instanzen mit den kürzesten Eingriffen zuerst. Dies hängt vom Rechner ab und ist die einzige Tabelle, die sich von Lauf zu Lauf ändert.</translation>
    </message>
    <message>
        <source>Decisions, master</source>
        <translation>Entscheidungen, Block</translation>
    </message>
    <message>
        <source>Decisions, open</source>
        <translation>Entscheidungen, offen</translation>
    </message>
    <message>
        <source>The paper compares cost alone. Looking ahead saves partly by holding emergencies back, so they wait longer and fewer start within target. A comparison of your own study shows by how much.</source>
        <translation>Der Artikel vergleicht nur Kosten. Die Vorausschau spart auch dadurch, dass Notfälle länger warten und seltener in der Zielzeit beginnen. Ein Vergleich Ihrer eigenen Studie zeigt das Ausmaß.</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>%1 ausprobieren</translation>
    </message>
    <message>
        <source>Each order above the best</source>
        <translation>Abstand zur besten Reihenfolge</translation>
    </message>
    <message>
        <source>Looking ahead, with balanced costs</source>
        <translation>Vorausschau, ausgewogene Kosten</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>Wait until something changes</source>
        <translation>Warten, bis sich etwas ändert</translation>
    </message>
    <message>
        <source>Until another room comes free, or an emergency arrives or falls due (W)</source>
        <translation>Bis ein weiterer Saal frei wird oder ein Notfall gemeldet oder fällig wird (W)</translation>
    </message>
    <message>
        <source>It cannot wait</source>
        <translation>Warten nicht möglich</translation>
    </message>
    <message>
        <source>%2 does not take emergencies like %1.</source>
        <translation>%2 nimmt keine Notfälle wie %1.</translation>
    </message>
    <message>
        <source>%1 is never held, so it cannot wait for %2.</source>
        <translation>%1 wird nie zurückgestellt und kann daher nicht auf %2 warten.</translation>
    </message>
    <message>
        <source>%1 cannot go there: %2 does not come free for it before closing.</source>
        <translation>%1 kann nicht dorthin: %2 wird vor Betriebsschluss nicht dafür frei.</translation>
    </message>
    <message>
        <source>Chart A shows your choice: %1 in %2 at %3. The day costs %4, against %5 under %6, which decides the rest. Emergencies within target: %7, against %8.</source>
        <translation>Diagramm A zeigt Ihre Wahl: %1 in %2 um %3. Der Tag kostet %4, gegenüber %5 mit der Strategie %6, die alles Übrige entscheidet. Notfälle in der Zielzeit: %7, gegenüber %8.</translation>
    </message>
    <message>
        <source>Trying your choice…</source>
        <translation>Ihre Wahl wird ausprobiert…</translation>
    </message>
    <message>
        <source>Drag the emergency in question to a free room, or wait.</source>
        <translation>Ziehen Sie den anstehenden Notfall in einen freien Saal oder warten Sie.</translation>
    </message>
    <message>
        <source>Bargetto, Garaix and Xie (2019)</source>
        <translation>Bargetto, Garaix und Xie (2019)</translation>
    </message>
    <message>
        <source>A master schedule gives each block of time to one specialty, and an open one mixes them. At the usual load emergencies are 16 % of the work, and at the double load 32 %. The paper writes MSS, OS, u and 2u.</source>
        <translation>Ein Blockplan gibt jeden Zeitblock einer Fachabteilung, ein offener Plan mischt sie. Bei üblicher Last machen Notfälle 16 % der Arbeit aus, bei doppelter 32 %. Der Artikel schreibt MSS, OS, u und 2u.</translation>
    </message>
    <message>
        <source>Each time “Look ahead” or “Cheapest slot” decides about an emergency, the state of the day is logged. The components are the main ways in which those records vary.</source>
        <translation>Bei jeder Entscheidung von „Vorausschau“ oder „Günstigster Slot“ über einen Notfall wird der Stand des Tages protokolliert. Die Komponenten sind die Hauptrichtungen, in denen diese Datensätze streuen.</translation>
    </message>
    <message>
        <source>The best with hindsight is not offered for this study. It does not know shared surgeons, cancelling, moving, breaks in a room’s hours, or days that run into each other.</source>
        <translation>Das Beste im Rückblick gibt es für diese Studie nicht. Es kennt keine Operateure in mehreren Sälen, kein Absetzen oder Verlegen, keine Pausen in den Zeiten eines Saals und keine ineinander übergehenden Tage.</translation>
    </message>
    <message>
        <source>%1&#xa0;−%2</source>
        <comment>a time, and the days before the first</comment>
        <translation>%1&#xa0;−%2</translation>
    </message>
    <message>
        <source>These hours are on no day of the week.</source>
        <translation>Diese Zeiten gelten an keinem Wochentag.</translation>
    </message>
    <message>
        <source>No room takes emergencies.</source>
        <translation>Kein Saal nimmt Notfälle an.</translation>
    </message>
    <message>
        <source>One must stay open for late emergencies: in a file, give it &quot;closes&quot;: null. Or let days run into each other, with &quot;carry_over&quot;: true.</source>
        <translation>Einer muss für späte Notfälle offen bleiben: in einer Datei mit &quot;closes&quot;: null. Oder lassen Sie die Tage ineinander übergehen, mit &quot;carry_over&quot;: true.</translation>
    </message>
    <message>
        <source>The days must be in order of date, but %1 follows a later one.</source>
        <translation>Die Tage müssen nach Datum geordnet sein, aber %1 folgt auf einen späteren.</translation>
    </message>
    <message>
        <source>No room that may take “%1” has staff when it may start.</source>
        <translation>Kein Saal, der „%1“ annehmen darf, ist besetzt, wenn ein solcher Fall beginnen darf.</translation>
    </message>
    <message>
        <source>The hours begin and end at the same time.</source>
        <translation>Die Zeiten beginnen und enden zur selben Uhrzeit.</translation>
    </message>
    <message>
        <source>“%1” may have to wait until the next day, and this study ends with each day.</source>
        <translation>„%1“ muss unter Umständen bis zum nächsten Tag warten, und diese Studie endet mit jedem Tag.</translation>
    </message>
    <message>
        <source>Let days run into each other: in a file, with &quot;carry_over&quot;: true.</source>
        <translation>Lassen Sie die Tage ineinander übergehen: in einer Datei mit &quot;carry_over&quot;: true.</translation>
    </message>
    <message>
        <source>It is planned for %1, but where days run into each other, each ends at midnight.</source>
        <translation>Der Fall ist für %1 geplant, aber wenn die Tage ineinander übergehen, endet jeder um Mitternacht.</translation>
    </message>
    <message>
        <source>“%1” is not one of %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>%1 is cancelled in %2</source>
        <translation>%1 wird in %2 abgesetzt</translation>
    </message>
    <message>
        <source>%1 moves out of %2</source>
        <translation>%1 wird aus %2 verlegt</translation>
    </message>
    <message>
        <source>%1 waits for its surgeon in %2</source>
        <translation>%1 wartet in %2 auf den Operateur</translation>
    </message>
    <message>
        <source>Of the free rooms, %1 has the list that would end first, so it starts there at once.</source>
        <translation>Von den freien Sälen hat %1 das Programm, das zuerst enden würde, daher beginnt der Notfall dort sofort.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of delay for %n elective(s)</source>
        <translation>
            <numerusform>%1 Verspätung für %n Elektiveingriff</numerusform>
            <numerusform>%1 Verspätung für %n Elektiveingriffe</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of overtime</source>
        <translation>%1 Überstunden</translation>
    </message>
    <message>
        <source>That should make no elective late and add no overtime.</source>
        <translation>Das dürfte weder Verspätung noch Überstunden bringen.</translation>
    </message>
    <message>
        <source>That should add %1.</source>
        <translation>Das dürfte %1 bringen.</translation>
    </message>
    <message>
        <source>That should add %1 and %2.</source>
        <translation>Das dürfte %1 und %2 bringen.</translation>
    </message>
    <message>
        <source>It is then %1 late.</source>
        <translation>Er ist dann %1 zu spät.</translation>
    </message>
    <message>
        <source>Room ends %1</source>
        <translation>Saal endet %1</translation>
    </message>
    <message numerus="yes">
        <source>+%1 delay for %n elective(s)</source>
        <translation>
            <numerusform>+%1 Verspätung für %n Eingriff</numerusform>
            <numerusform>+%1 Verspätung für %n Eingriffe</numerusform>
        </translation>
    </message>
    <message>
        <source>+%1 overtime</source>
        <translation>+%1 Überstunden</translation>
    </message>
    <message>
        <source>makes no elective late</source>
        <translation>verspätet keinen Eingriff</translation>
    </message>
    <message>
        <source>Likeliest is %1 at about %2.</source>
        <translation>Am ehesten %1 gegen %2.</translation>
    </message>
    <message>
        <source>Or else %1.</source>
        <translation>Sonst %1.</translation>
    </message>
    <message>
        <source>It starts in %1 at once.</source>
        <translation>Der Notfall beginnt sofort in %1.</translation>
    </message>
    <message>
        <source>It waits, although %1 is free.</source>
        <translation>Der Notfall wartet, obwohl %1 frei ist.</translation>
    </message>
    <message>
        <source>It gets %1 at %2, %3.</source>
        <translation>Er bekommt %1 um %2, %3.</translation>
    </message>
    <message>
        <source>One day, played twice</source>
        <translation>Ein Tag, zweimal gespielt</translation>
    </message>
    <message>
        <source>Both charts have the same patients. They differ only in how emergencies get a room: by policy A, or by policy B.</source>
        <translation>Beide Diagramme zeigen dieselben Patienten. Anders ist nur, wie Notfälle einen Saal bekommen: nach Strategie A oder nach Strategie B.</translation>
    </message>
    <message>
        <source>Each row is an operating room</source>
        <translation>Jede Zeile ist ein OP-Saal</translation>
    </message>
    <message>
        <source>Striped bars are emergencies. They push planned cases back, which turn blue if they start late. Amber is overtime.</source>
        <translation>Gestreifte Balken sind Notfälle. Sie verschieben geplante Eingriffe, die blau werden, wenn sie verspätet beginnen. Gelb sind Überstunden.</translation>
    </message>
    <message>
        <source>Watch it happen</source>
        <translation>Dem Tag zusehen</translation>
    </message>
    <message>
        <source>Play the day, or step from one emergency to the next. Each policy tells you why it decided as it did.</source>
        <translation>Spielen Sie den Tag ab oder gehen Sie von Notfall zu Notfall. Jede Strategie sagt, warum sie so entschieden hat.</translation>
    </message>
    <message>
        <source>One day can be luck</source>
        <translation>Ein Tag kann Glück sein</translation>
    </message>
    <message>
        <source>These lines give the result of 1,000 days. To try your own theatre, import its list from the File menu.</source>
        <translation>Diese Zeilen nennen das Ergebnis von 1.000 Tagen. Für Ihren eigenen OP importieren Sie sein Programm im Menü „Datei“.</translation>
    </message>
    <message>
        <source>As projected</source>
        <translation>Laut Prognose</translation>
    </message>
    <message>
        <source>Go to that moment →</source>
        <translation>Zu diesem Moment →</translation>
    </message>
    <message>
        <source>Finding the likeliest room…</source>
        <translation>Der wahrscheinlichste Saal wird gesucht…</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Rundgang</translation>
    </message>
    <message>
        <source>End the tour</source>
        <translation>Rundgang beenden</translation>
    </message>
    <message>
        <source>&amp;Tour</source>
        <translation>&amp;Rundgang</translation>
    </message>
    <message>
        <source>It takes the same staffed hours</source>
        <translation>Es braucht gleich viele besetzte Stunden</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h more of staffed rooms a day</source>
        <translation>Es braucht pro Tag %1&#xa0;h mehr an besetzten Sälen</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h less of staffed rooms a day</source>
        <translation>Es braucht pro Tag %1&#xa0;h weniger an besetzten Sälen</translation>
    </message>
    <message>
        <source>%1, with no clear change in overtime.</source>
        <translation>%1, ohne klare Änderung der Überstunden.</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h more overtime a year.</source>
        <translation>%1, bei %2&#xa0;h mehr Überstunden im Jahr.</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h less overtime a year.</source>
        <translation>%1, bei %2&#xa0;h weniger Überstunden im Jahr.</translation>
    </message>
    <message>
        <source>%1, with no clear change in the yearly cost.</source>
        <translation>%1, ohne klare Änderung der Jahreskosten.</translation>
    </message>
    <message>
        <source>%1, and in all it costs %2 more a year.</source>
        <translation>%1, und insgesamt kostet es %2 mehr im Jahr.</translation>
    </message>
    <message>
        <source>%1, and in all it costs %2 less a year.</source>
        <translation>%1, und insgesamt kostet es %2 weniger im Jahr.</translation>
    </message>
    <message>
        <source>A year counts as %1 such days.</source>
        <translation>Ein Jahr zählt %1 solche Tage.</translation>
    </message>
    <message>
        <source>No prices have been entered, so costs are in hours.</source>
        <translation>Es sind keine Preise eingegeben, daher stehen die Kosten in Stunden.</translation>
    </message>
    <message>
        <source>%1 (%2 at night)</source>
        <translation>%1 (nachts %2)</translation>
    </message>
    <message>
        <source>A staffed room costs %1 an hour, overtime %2 an hour, and a cancellation %3.</source>
        <translation>Ein besetzter Saal kostet %1 pro Stunde, eine Überstunde %2 und eine Absetzung %3.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>What the hospital pays for one room with its team. Prices turn hours into money a year, and change no decision of the day.</source>
        <translation>Was das Krankenhaus für einen Saal mit seinem Team zahlt. Preise machen aus Stunden Geld pro Jahr und ändern keine Entscheidung des Tages.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>A staffed hour</source>
        <translation>Eine besetzte Stunde</translation>
    </message>
    <message>
        <source>From 22:00 to 06:00</source>
        <translation>Von 22:00 bis 06:00</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Gleich viel</translation>
    </message>
    <message>
        <source>An hour of overtime</source>
        <translation>Eine Überstunde</translation>
    </message>
    <message>
        <source>A cancelled elective</source>
        <translation>Ein abgesetzter Elektiveingriff</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Such days in a year</source>
        <translation>Solche Tage im Jahr</translation>
    </message>
    <message>
        <source>Remove prices</source>
        <translation>Preise entfernen</translation>
    </message>
    <message>
        <source>Change prices</source>
        <translation>Preise ändern</translation>
    </message>
    <message>
        <source>Enter a number such as %1.</source>
        <translation>Geben Sie eine Zahl wie %1 ein.</translation>
    </message>
    <message>
        <source>Prices…</source>
        <translation>Preise…</translation>
    </message>
    <message>
        <source>Enter prices…</source>
        <translation>Preise eingeben…</translation>
    </message>
    <message>
        <source>The report is always on A4. Name a chart with --chart.</source>
        <translation>Der Bericht ist immer im Format A4. Nennen Sie mit --chart ein Diagramm.</translation>
    </message>
    <message>
        <source>No chart “%1”: %2</source>
        <translation>Kein Diagramm „%1“: %2</translation>
    </message>
    <message>
        <source>“%1” is no time such as 08:30, or 25:30 for the night that follows.</source>
        <translation>„%1“ ist keine Uhrzeit wie 08:30, oder 25:30 für die folgende Nacht.</translation>
    </message>
    <message>
        <source>It cannot be combined with %1.</source>
        <translation>Das lässt sich nicht mit %1 kombinieren.</translation>
    </message>
    <message>
        <source>It must be a start and a later end, such as 08:00-16:00.</source>
        <translation>Erwartet werden ein Beginn und ein späteres Ende, etwa 08:00-16:00.</translation>
    </message>
    <message>
        <source>The study has no room “%1”.</source>
        <translation>Die Studie hat keinen Saal „%1“.</translation>
    </message>
    <message>
        <source>Show the day as it is known at this time</source>
        <translation>Den Tag so zeigen, wie er zu dieser Zeit bekannt ist</translation>
    </message>
    <message>
        <source>Show only these hours, such as 08:00-16:00</source>
        <translation>Nur diese Stunden zeigen, etwa 08:00-16:00</translation>
    </message>
    <message>
        <source>Show only these rooms, separated by commas</source>
        <translation>Nur diese Säle zeigen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>It must be a width, or a width and height such as 120x80, each from %1 to %2 millimetres, but is “%3”.</source>
        <translation>Erwartet wird eine Breite oder Breite und Höhe wie 120x80, jeweils von %1 bis %2 Millimeter, nicht „%3“.</translation>
    </message>
    <message>
        <source>A picture for a slide, for A4, or for a journal&apos;s column or page</source>
        <translation>Ein Bild für eine Folie, für A4 oder für Spalte oder Seite einer Zeitschrift</translation>
    </message>
    <message>
        <source>A picture&apos;s size in millimetres, such as 120x80, or only its width</source>
        <translation>Die Bildgröße in Millimetern, etwa 120x80, oder nur die Breite</translation>
    </message>
    <message>
        <source>A PNG&apos;s resolution</source>
        <translation>Die Auflösung eines PNG</translation>
    </message>
    <message>
        <source>Whether a picture has its title and caption</source>
        <translation>Ob ein Bild Titel und Bildunterschrift hat</translation>
    </message>
    <message>
        <source>Whether bars are hatched as well as coloured</source>
        <translation>Ob Balken zusätzlich schraffiert werden</translation>
    </message>
    <message>
        <source>The table shows further changes of order.</source>
        <translation>Weitere Wechsel zeigt die Tabelle.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>um %1</translation>
    </message>
    <message>
        <source>%1 of %2 rooms</source>
        <translation>%1 von %2 Sälen</translation>
    </message>
    <message>
        <source>Include Hours and Rooms That Are &amp;Off Screen</source>
        <translation>Auch &amp;nicht sichtbare Stunden und Säle</translation>
    </message>
    <message>
        <source>Does the answer hold?</source>
        <translation>Hält das Ergebnis stand?</translation>
    </message>
    <message numerus="yes">
        <source>%n chart(s) saved in %1</source>
        <translation>
            <numerusform>%n Diagramm in %1 gespeichert</numerusform>
            <numerusform>%n Diagramme in %1 gespeichert</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Title and caption</source>
        <translation>&amp;Titel und Bildunterschrift</translation>
    </message>
    <message>
        <source>&amp;Patterns as well as colours</source>
        <translation>&amp;Muster zusätzlich zu Farben</translation>
    </message>
    <message>
        <source>Preview in &amp;greyscale</source>
        <translation>Vorschau in &amp;Graustufen</translation>
    </message>
    <message>
        <source>Size and style</source>
        <translation>Größe und Stil</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene Wahl</translation>
    </message>
    <message>
        <source>&amp;Kind of file:</source>
        <translation>&amp;Dateityp:</translation>
    </message>
    <message>
        <source>For printing in greyscale, and for colour-blind readers.</source>
        <translation>Für den Druck in Graustufen und für Menschen mit Farbsehschwäche.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source> pixels</source>
        <translation> Pixel</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Breite:</translation>
    </message>
    <message>
        <source>Height:</source>
        <translation>Höhe:</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation>&amp;Auflösung:</translation>
    </message>
    <message>
        <source>Labels print at about %1 points.</source>
        <translation>Beschriftungen sind im Druck etwa %1 Punkt groß.</translation>
    </message>
    <message>
        <source>Labels print at only %1 points. Make it larger, or show less.</source>
        <translation>Beschriftungen sind im Druck nur %1 Punkt groß. Vergrößern Sie das Bild, oder zeigen Sie weniger.</translation>
    </message>
    <message>
        <source>A side can have %1 pixels, so the resolution is only %2 dpi.</source>
        <translation>Eine Seite kann %1 Pixel haben, daher beträgt die Auflösung nur %2 dpi.</translation>
    </message>
    <message>
        <source>These files already exist. Replace them?</source>
        <translation>Diese Dateien gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Folder for the charts</source>
        <translation>Ordner für die Diagramme</translation>
    </message>
    <message>
        <source>Saving the charts…</source>
        <translation>Diagramme werden gespeichert…</translation>
    </message>
    <message>
        <source>Screen or e-mail</source>
        <translation>Bildschirm oder E-Mail</translation>
    </message>
    <message>
        <source>Journal, one column</source>
        <translation>Zeitschrift, eine Spalte</translation>
    </message>
    <message>
        <source>Journal, full width</source>
        <translation>Zeitschrift, volle Breite</translation>
    </message>
    <message>
        <source>Cost a day, in weighted minutes</source>
        <translation>Kosten pro Tag in gewichteten Minuten</translation>
    </message>
    <message>
        <source>Saving against %1</source>
        <translation>Ersparnis gegenüber %1</translation>
    </message>
    <message>
        <source>Emergencies within target, at worst: %1</source>
        <translation>Notfälle in Zielzeit, schlechtester Fall: %1</translation>
    </message>
    <message>
        <source>Mean wait, in minutes</source>
        <translation>Mittlere Wartezeit in Minuten</translation>
    </message>
    <message>
        <source>Days with overtime</source>
        <translation>Tage mit Überstunden</translation>
    </message>
    <message>
        <source>%1 · Weights of a late emergency, a late elective and overtime. %2</source>
        <translation>%1 · Gewichte für verspätete Notfälle, verspätete Elektivfälle und Überstunden. %2</translation>
    </message>
    <message>
        <source>Share of the variance</source>
        <translation>Anteil der Varianz</translation>
    </message>
    <message>
        <source>All &amp;Charts…</source>
        <translation>Alle Dia&amp;gramme…</translation>
    </message>
    <message>
        <source>It goes with --surgeons COLUMN.</source>
        <translation>Das gehört zu --surgeons SPALTE.</translation>
    </message>
    <message>
        <source>“%1” was not read. If it names the surgeons, --surgeons %2 reads them.</source>
        <translation>„%1“ wurde nicht gelesen. Wenn die Spalte die Operateure nennt, liest --surgeons %2 sie.</translation>
    </message>
    <message>
        <source>Read the surgeons from this column, and store them as S1, S2 and so on</source>
        <translation>Die Operateure aus dieser Spalte lesen und als S1, S2 usw. speichern</translation>
    </message>
    <message>
        <source>Store the surgeons&apos; names</source>
        <translation>Die Namen der Operateure speichern</translation>
    </message>
    <message>
        <source>Take rows with the same room, date and times as one case</source>
        <translation>Zeilen mit gleichem Saal, Datum und gleichen Zeiten als einen Eingriff nehmen</translation>
    </message>
    <message>
        <source>If rows with the same times are one case, give --join-rows.</source>
        <translation>Wenn Zeilen mit gleichen Zeiten ein Eingriff sind, geben Sie --join-rows an.</translation>
    </message>
    <message>
        <source>Surgeons are stored by name.</source>
        <translation>Operateure werden mit Namen gespeichert.</translation>
    </message>
    <message>
        <source>Rows have the date and times of an earlier one, and were kept as cases of their own: %1.</source>
        <translation>Zeilen haben Datum und Zeiten einer früheren und wurden als eigene Eingriffe behalten: %1.</translation>
    </message>
    <message>
        <source>Surgeons</source>
        <translation>Operateure</translation>
    </message>
    <message>
        <source>As S1, S2 and so on</source>
        <translation>Als S1, S2 usw.</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Mit Namen</translation>
    </message>
    <message>
        <source>With surgeons, no case starts while its surgeon is in another room.</source>
        <translation>Mit Operateuren beginnt kein Eingriff, solange sein Operateur in einem anderen Saal ist.</translation>
    </message>
    <message>
        <source>Rows with equal times are one case</source>
        <translation>Zeilen mit gleichen Zeiten sind ein Eingriff</translation>
    </message>
    <message>
        <source>Say what the marked values mean, under “Urgency and status”.</source>
        <translation>Geben Sie unter „Dringlichkeit und Status“ an, was die markierten Werte bedeuten.</translation>
    </message>
    <message numerus="yes">
        <source>It cancels %n more operation(s).</source>
        <translation>
            <numerusform>B setzt %n Eingriff mehr ab.</numerusform>
            <numerusform>B setzt %n Eingriffe mehr ab.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It cancels %n operation(s) fewer.</source>
        <translation>
            <numerusform>B setzt %n Eingriff weniger ab.</numerusform>
            <numerusform>B setzt %n Eingriffe weniger ab.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is cancelled: the day has ended before it could start.</source>
        <translation>%1 wird abgesetzt: Der Tag war zu Ende, bevor der Eingriff beginnen konnte.</translation>
    </message>
    <message>
        <source>%1 is cancelled: it would run until about %2, past the limit of %3 in %4.</source>
        <translation>%1 wird abgesetzt: Der Eingriff würde bis etwa %2 dauern, über die Grenze von %3 in %4 hinaus.</translation>
    </message>
    <message>
        <source>%1 moves to %2 with its surgeon: that room is free, and %3 is taken by %4 until about %5.</source>
        <translation>%1 wechselt mit dem Operateur in %2: Dieser Saal ist frei, und %3 ist bis etwa %5 durch %4 belegt.</translation>
    </message>
    <message>
        <source>%1 moves to the team in %2: that room is free, and %3 is taken by %4 until about %5.</source>
        <translation>%1 wechselt zum Team in %2: Dieser Saal ist frei, und %3 ist bis etwa %5 durch %4 belegt.</translation>
    </message>
    <message>
        <source>%1 is free, but %2 cannot start: its surgeon is operating in %3 until about %4.</source>
        <translation>%1 ist frei, aber %2 kann nicht beginnen: Der Operateur ist bis etwa %4 in %3.</translation>
    </message>
    <message>
        <source>Case cancelled</source>
        <translation>Abgesetzt</translation>
    </message>
    <message>
        <source>Case moved</source>
        <translation>Verlegt</translation>
    </message>
    <message>
        <source>Waits for its surgeon</source>
        <translation>Wartet auf Operateur</translation>
    </message>
    <message numerus="yes">
        <source>%n cancelled</source>
        <translation>
            <numerusform>%n abgesetzt</numerusform>
            <numerusform>%n abgesetzt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moved</source>
        <translation>
            <numerusform>%n verlegt</numerusform>
            <numerusform>%n verlegt</numerusform>
        </translation>
    </message>
    <message>
        <source>Waited %1 for its surgeon</source>
        <translation>Wartete %1 auf den Operateur</translation>
    </message>
    <message>
        <source>Moved from %1</source>
        <translation>Verlegt aus %1</translation>
    </message>
    <message>
        <source>Cancelled at %1</source>
        <translation>Abgesetzt um %1</translation>
    </message>
    <message numerus="yes">
        <source>That puts %n elective(s) at risk of cancellation.</source>
        <translation>
            <numerusform>Damit droht %n Elektiveingriff die Absetzung.</numerusform>
            <numerusform>Damit droht %n Elektiveingriffen die Absetzung.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n at risk of cancellation</source>
        <translation>
            <numerusform>%n droht die Absetzung</numerusform>
            <numerusform>%n droht die Absetzung</numerusform>
        </translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Verlegungen</translation>
    </message>
    <message>
        <source>Cancellations</source>
        <translation>Absetzungen</translation>
    </message>
    <message>
        <source>%1, which cost %2</source>
        <translation>%1, Kosten %2</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>From %1 · %2</source>
        <translation>Aus %1 · %2</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 abgesetzt</translation>
    </message>
    <message>
        <source>Trying arrangements</source>
        <translation>Besetzungen werden erprobt</translation>
    </message>
    <message>
        <source>Nobody can staff for the best with hindsight. Choose a policy that decides.</source>
        <translation>Für das Beste im Rückblick kann niemand planen. Wählen Sie eine Strategie, die entscheidet.</translation>
    </message>
    <message>
        <source>It needs a file of its own, whose name ends in .pdf.</source>
        <translation>Es braucht eine eigene Datei, deren Name auf .pdf endet.</translation>
    </message>
    <message>
        <source>Find the cheapest staffing that keeps the emergency targets</source>
        <translation>Die günstigste Besetzung suchen, die die Zielzeiten der Notfälle hält</translation>
    </message>
    <message>
        <source>The share of emergencies that should start within target (default 0.9)</source>
        <translation>Der Anteil der Notfälle, die in Zielzeit beginnen sollen (Standard: 0.9)</translation>
    </message>
    <message>
        <source>Also write one page for the board (.pdf)</source>
        <translation>Auch eine Seite für die Geschäftsführung schreiben (.pdf)</translation>
    </message>
    <message>
        <source>Leave every elective in its room</source>
        <translation>Jeden Elektiveingriff in seinem Saal lassen</translation>
    </message>
    <message>
        <source>How many days to try and to check each arrangement on (default: by the study’s load)</source>
        <translation>An wie vielen Tagen jede Besetzung erprobt und geprüft wird (Standard: nach der Last der Studie)</translation>
    </message>
    <message>
        <source>A staffed room costs %1 an hour, and overtime %2 an hour. Cancellations have no price.</source>
        <translation>Ein besetzter Saal kostet %1 pro Stunde und eine Überstunde %2. Absetzungen haben keinen Preis.</translation>
    </message>
    <message>
        <source>Staffed hours a year</source>
        <translation>Besetzte Stunden pro Jahr</translation>
    </message>
    <message>
        <source>%1 a day. No prices were entered.</source>
        <translation>%1 pro Tag. Preise wurden nicht eingegeben.</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Kosten pro Jahr</translation>
    </message>
    <message>
        <source>Staffing a year</source>
        <translation>Besetzung pro Jahr</translation>
    </message>
    <message>
        <source>Staffed hours a day: %1</source>
        <translation>Besetzte Stunden pro Tag: %1</translation>
    </message>
    <message>
        <source>Late in a year: %1</source>
        <translation>Verspätet pro Jahr: %1</translation>
    </message>
    <message>
        <source>Planned in a year: %1</source>
        <translation>Geplant pro Jahr: %1</translation>
    </message>
    <message>
        <source>Rebooked in a year: %1</source>
        <translation>Umgeplant pro Jahr: %1</translation>
    </message>
    <message>
        <source>Cancelled in a year: %1</source>
        <translation>Abgesetzt pro Jahr: %1</translation>
    </message>
    <message>
        <source>Mean delay of electives</source>
        <translation>Mittlere Verspätung, elektiv</translation>
    </message>
    <message>
        <source>None is rebooked or cancelled.</source>
        <translation>Keiner wird umgeplant oder abgesetzt.</translation>
    </message>
    <message>
        <source>Money a year</source>
        <translation>Geld pro Jahr</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>Stunden pro Jahr</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Staffed rooms</source>
        <translation>Besetzte Säle</translation>
    </message>
    <message>
        <source>Cancellations (no price entered)</source>
        <translation>Absetzungen (ohne Preis)</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Mean wait of emergencies</source>
        <translation>Mittlere Wartezeit der Notfälle</translation>
    </message>
    <message>
        <source>Electives that start on time</source>
        <translation>Pünktlich begonnene Elektiveingriffe</translation>
    </message>
    <message>
        <source>Electives rebooked in a year</source>
        <translation>Umgeplante Elektiveingriffe pro Jahr</translation>
    </message>
    <message>
        <source>Electives cancelled in a year</source>
        <translation>Abgesetzte Elektiveingriffe pro Jahr</translation>
    </message>
    <message>
        <source>Operations from 22:00 to 06:00 in a year</source>
        <translation>Eingriffe von 22:00 bis 06:00 pro Jahr</translation>
    </message>
    <message>
        <source>Mean delay of electives: %1&#xa0;min.</source>
        <translation>Mittlere Verspätung der Elektiveingriffe: %1&#xa0;min.</translation>
    </message>
    <message>
        <source>Both set-ups were simulated on the same %1 days.</source>
        <translation>Beide Varianten wurden an denselben %1 Tagen simuliert.</translation>
    </message>
    <message>
        <source>With 95&#xa0;% confidence, the share within target changes by between %1 and %2 points.</source>
        <translation>Mit 95&#xa0;% Sicherheit ändert sich der Anteil in Zielzeit um %1 bis %2 Punkte.</translation>
    </message>
    <message>
        <source>That may be chance.</source>
        <translation>Das kann Zufall sein.</translation>
    </message>
    <message>
        <source>The cost a year changes by between %1 and %2.</source>
        <translation>Die Jahreskosten ändern sich um %1 bis %2.</translation>
    </message>
    <message>
        <source>Overtime a year changes by between %1 and %2.</source>
        <translation>Die Überstunden pro Jahr ändern sich um %1 bis %2.</translation>
    </message>
    <message>
        <source>Today’s set-up cannot keep up: its queue grows without end, so it has no figures to compare with.</source>
        <translation>Die heutige Besetzung kommt nicht nach: Ihre Warteschlange wächst ohne Ende, daher gibt es keine Vergleichszahlen.</translation>
    </message>
    <message>
        <source>With 95&#xa0;% confidence, %1 to %2 of emergencies start within target.</source>
        <translation>Mit 95&#xa0;% Sicherheit beginnen %1 bis %2 der Notfälle in Zielzeit.</translation>
    </message>
    <message>
        <source>These ranges are for the long-run average, and a single year can differ by more. They do not cover errors in the assumptions, such as %1 emergencies a day. The appendix lists them.</source>
        <translation>Diese Spannen gelten für das langfristige Mittel; ein einzelnes Jahr kann stärker abweichen. Fehler in den Annahmen, etwa den %1 Notfällen pro Tag, decken sie nicht ab. Der Anhang nennt sie.</translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) added, and staffed %2.</source>
        <translation>
            <numerusform>%1 kommt hinzu und ist %2 besetzt.</numerusform>
            <numerusform>%1 kommen hinzu und sind %2 besetzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) added for emergencies, and staffed %2.</source>
        <translation>
            <numerusform>%1 kommt für Notfälle hinzu und ist %2 besetzt.</numerusform>
            <numerusform>%1 kommen für Notfälle hinzu und sind %2 besetzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) no longer staffed.</source>
        <translation>
            <numerusform>%1 wird nicht mehr besetzt.</numerusform>
            <numerusform>%1 werden nicht mehr besetzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) kept free for emergencies.</source>
        <translation>
            <numerusform>%1 wird für Notfälle freigehalten.</numerusform>
            <numerusform>%1 werden für Notfälle freigehalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) staffed %2, instead of %3.</source>
        <translation>
            <numerusform>%1 ist %2 besetzt, statt %3.</numerusform>
            <numerusform>%1 sind %2 besetzt, statt %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) staffed %2, instead of %3. The extra hours are for emergencies.</source>
        <translation>
            <numerusform>%1 ist %2 besetzt, statt %3. Die zusätzlichen Stunden sind für Notfälle.</numerusform>
            <numerusform>%1 sind %2 besetzt, statt %3. Die zusätzlichen Stunden sind für Notfälle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 no longer (takes|take) emergencies.</source>
        <translation>
            <numerusform>%1 nimmt keine Notfälle mehr.</numerusform>
            <numerusform>%1 nehmen keine Notfälle mehr.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 now (takes|take) emergencies.</source>
        <translation>
            <numerusform>%1 nimmt nun Notfälle.</numerusform>
            <numerusform>%1 nehmen nun Notfälle.</numerusform>
        </translation>
    </message>
    <message>
        <source>around the clock</source>
        <translation>rund um die Uhr</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <comment>clock times</comment>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day.</source>
        <translation>Elektiveingriffe mit anderem Saal oder Termin: %1 pro Tag.</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day, booked %2 later on average.</source>
        <translation>Elektiveingriffe mit anderem Saal oder Termin: %1 pro Tag, im Mittel %2 später geplant.</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day, booked %2 earlier on average.</source>
        <translation>Elektiveingriffe mit anderem Saal oder Termin: %1 pro Tag, im Mittel %2 früher geplant.</translation>
    </message>
    <message>
        <source>Planned electives go from %1 to %2 a day.</source>
        <translation>Die geplanten Elektiveingriffe gehen von %1 auf %2 pro Tag.</translation>
    </message>
    <message>
        <source>Emergencies go from %1 to %2 a day.</source>
        <translation>Die Notfälle gehen von %1 auf %2 pro Tag.</translation>
    </message>
    <message>
        <source>Rules or durations differ, as the appendix lists.</source>
        <translation>Regeln oder Dauern unterscheiden sich, wie im Anhang aufgeführt.</translation>
    </message>
    <message>
        <source>It cannot keep up: the queue of emergencies grows without end.</source>
        <translation>Sie kommt nicht nach: Die Warteschlange der Notfälle wächst ohne Ende.</translation>
    </message>
    <message>
        <source>The study has no emergencies, so there is nothing to staff for.</source>
        <translation>Die Studie hat keine Notfälle, für die Säle zu besetzen wären.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Geteilt</translation>
    </message>
    <message>
        <source>Dedicated</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>Emergencies go between the electives. No room is kept for them.</source>
        <translation>Notfälle kommen zwischen die Elektiveingriffe. Kein Saal wird für sie freigehalten.</translation>
    </message>
    <message>
        <source>Emergencies have rooms of their own, and stay out of the elective lists.</source>
        <translation>Notfälle haben eigene Säle und bleiben aus dem Elektivprogramm heraus.</translation>
    </message>
    <message>
        <source>Emergencies have rooms of their own, and may also go between the electives.</source>
        <translation>Notfälle haben eigene Säle und dürfen auch zwischen die Elektiveingriffe.</translation>
    </message>
    <message numerus="yes">
        <source>%n new emergency room(s)</source>
        <translation>
            <numerusform>%n neuer Notfallsaal</numerusform>
            <numerusform>%n neue Notfallsäle</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n emergency room(s) closed</source>
        <translation>
            <numerusform>%n Notfallsaal geschlossen</numerusform>
            <numerusform>%n Notfallsäle geschlossen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) cleared for emergencies</source>
        <translation>
            <numerusform>%n Saal für Notfälle geräumt</numerusform>
            <numerusform>%n Säle für Notfälle geräumt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more room(s) until %1</source>
        <translation>
            <numerusform>%n Saal mehr bis %1</numerusform>
            <numerusform>%n Säle mehr bis %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more room(s) on night duty</source>
        <translation>
            <numerusform>%n Saal mehr im Nachtdienst</numerusform>
            <numerusform>%n Säle mehr im Nachtdienst</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) off night duty</source>
        <translation>
            <numerusform>%n Saal weniger im Nachtdienst</numerusform>
            <numerusform>%n Säle weniger im Nachtdienst</numerusform>
        </translation>
    </message>
    <message>
        <source>on every day of the week</source>
        <translation>an jedem Wochentag</translation>
    </message>
    <message>
        <source>today’s extra emergency hours end</source>
        <translation>heutige Zusatzstunden für Notfälle entfallen</translation>
    </message>
    <message>
        <source>lists take no emergencies</source>
        <translation>keine Notfälle im Programm</translation>
    </message>
    <message>
        <source>lists take emergencies</source>
        <translation>Notfälle auch im Programm</translation>
    </message>
    <message>
        <source>Today’s set-up</source>
        <translation>Heutige Besetzung</translation>
    </message>
    <message>
        <source>No arrangement that was tried can keep up with the emergencies</source>
        <translation>Keine erprobte Besetzung kommt mit den Notfällen nach</translation>
    </message>
    <message>
        <source>No arrangement that was tried reaches %1. The nearest: %2</source>
        <translation>Keine erprobte Besetzung erreicht %1. Am nächsten: %2</translation>
    </message>
    <message>
        <source>Today’s set-up reaches %1, and nothing clearly cheaper does</source>
        <translation>Die heutige Besetzung erreicht %1, und keine klar günstigere schafft das</translation>
    </message>
    <message>
        <source>Cheapest found for %1: %2</source>
        <translation>Am günstigsten für %1: %2</translation>
    </message>
    <message>
        <source>No emergency came on the simulated days.</source>
        <translation>An den simulierten Tagen kam kein Notfall.</translation>
    </message>
    <message>
        <source>%1 of emergencies start within target, and their mean wait is %2&#xa0;min.</source>
        <translation>%1 der Notfälle beginnen in Zielzeit, bei im Mittel %2&#xa0;min Wartezeit.</translation>
    </message>
    <message>
        <source>Today’s set-up cannot keep up.</source>
        <translation>Die heutige Besetzung kommt nicht nach.</translation>
    </message>
    <message>
        <source>That falls short of %1.</source>
        <translation>Das bleibt unter %1.</translation>
    </message>
    <message>
        <source>That is close: the true share may be just under %1.</source>
        <translation>Das ist knapp: Der wahre Anteil kann etwas unter %1 liegen.</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h of staffed rooms a day.</source>
        <translation>Es braucht pro Tag %1&#xa0;h an besetzten Sälen.</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h of staffed rooms a day, and in all it costs %2 a year.</source>
        <translation>Es braucht pro Tag %1&#xa0;h an besetzten Sälen, und insgesamt kostet es %2 im Jahr.</translation>
    </message>
    <message>
        <source>It cancels more electives, so it is not recommended.</source>
        <translation>Sie setzt mehr Elektiveingriffe ab und wird daher nicht empfohlen.</translation>
    </message>
    <message>
        <source>Arrangements tried: %1. Those listed were checked on %2 fresh days.</source>
        <translation>Erprobte Besetzungen: %1. Die aufgeführten wurden an %2 neuen Tagen geprüft.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not keep up.</source>
        <translation>
            <numerusform>%n kam nicht nach.</numerusform>
            <numerusform>%n kamen nicht nach.</numerusform>
        </translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Staffed a day</source>
        <translation>Besetzt pro Tag</translation>
    </message>
    <message>
        <source>Electives’ delay</source>
        <translation>Verspätung elektiv</translation>
    </message>
    <message>
        <source>Rebooked a day</source>
        <translation>Umgeplant pro Tag</translation>
    </message>
    <message>
        <source>Cancelled a year</source>
        <translation>Abgesetzt pro Jahr</translation>
    </message>
    <message>
        <source>%1 (today’s hours)</source>
        <translation>%1 (heutige Stunden)</translation>
    </message>
    <message>
        <source>Cannot keep up</source>
        <translation>Kommt nicht nach</translation>
    </message>
    <message>
        <source>Business case</source>
        <translation>Entscheidungsvorlage</translation>
    </message>
    <message>
        <source>The change</source>
        <translation>Die Änderung</translation>
    </message>
    <message>
        <source>The appendix lists the other changes.</source>
        <translation>Der Anhang nennt die übrigen Änderungen.</translation>
    </message>
    <message>
        <source>Rooms, hours and bookings stay as they are.</source>
        <translation>Säle, Zeiten und Termine bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>How sure it is</source>
        <translation>Wie sicher das ist</translation>
    </message>
    <message>
        <source>Appendix: method and assumptions</source>
        <translation>Anhang: Methode und Annahmen</translation>
    </message>
    <message>
        <source>A room on night duty counts as staffed for 24 hours. The weights on waiting guide the day’s decisions, and are no part of the money.</source>
        <translation>Ein Saal im Nachtdienst zählt als 24 Stunden besetzt. Die Gewichte des Wartens leiten die Entscheidungen des Tages und gehen nicht ins Geld ein.</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Begriffe</translation>
    </message>
    <message>
        <source>An emergency is within target if it starts by the time that its urgency class allows. An elective’s delay counts from its booking, which for a rebooked one is the new booking. It is on time if the delay is within its own target.</source>
        <translation>Ein Notfall ist in Zielzeit, wenn er in der Frist seiner Dringlichkeitsklasse beginnt. Die Verspätung eines Elektiveingriffs zählt ab seinem Termin, nach einer Umplanung ab dem neuen. Er ist pünktlich, wenn sie in seiner eigenen Zielzeit bleibt.</translation>
    </message>
    <message>
        <source>%1, as proposed</source>
        <translation>%1, laut Vorschlag</translation>
    </message>
    <message>
        <source>This is the cheapest arrangement found that starts %1 of emergencies within target.</source>
        <translation>Dies ist die günstigste gefundene Besetzung, bei der %1 der Notfälle in Zielzeit beginnen.</translation>
    </message>
    <message>
        <source>No arrangement that was tried starts %1 of emergencies within target, and this is the nearest.</source>
        <translation>Bei keiner erprobten Besetzung beginnen %1 der Notfälle in Zielzeit; diese kommt am nächsten.</translation>
    </message>
    <message>
        <source>The search</source>
        <translation>Die Suche</translation>
    </message>
    <message>
        <source>The others were played on the days of seed %1 under a quick policy, and are only estimates.</source>
        <translation>Die übrigen wurden mit Startwert %1 unter einer schnellen Strategie gespielt und sind nur Schätzungen.</translation>
    </message>
    <message>
        <source>What each level of service costs</source>
        <translation>Was welche Versorgung kostet</translation>
    </message>
    <message>
        <source>Emergencies within target, in shared rooms, dedicated rooms or a mix of both</source>
        <translation>Notfälle in Zielzeit, in geteilten Sälen, in getrennten oder gemischt</translation>
    </message>
    <message>
        <source>Staffed hours and overtime a day</source>
        <translation>Besetzte Stunden und Überstunden pro Tag</translation>
    </message>
    <message>
        <source>Cost a year, in millions (%1)</source>
        <translation>Kosten pro Jahr, in Millionen (%1)</translation>
    </message>
    <message>
        <source>Cost a year (%1)</source>
        <translation>Kosten pro Jahr (%1)</translation>
    </message>
    <message>
        <source>Wanted: %1</source>
        <translation>Gewünscht: %1</translation>
    </message>
    <message>
        <source>Estimated only</source>
        <translation>Nur geschätzt</translation>
    </message>
    <message>
        <source>By urgency class</source>
        <translation>Nach Dringlichkeitsklasse</translation>
    </message>
    <message>
        <source>All emergencies</source>
        <translation>Alle Notfälle</translation>
    </message>
    <message>
        <source>Electives may change rooms</source>
        <translation>Eingriffe dürfen den Saal wechseln</translation>
    </message>
    <message>
        <source>Use this arrangement</source>
        <translation>Diese Besetzung übernehmen</translation>
    </message>
    <message>
        <source>Business case…</source>
        <translation>Entscheidungsvorlage…</translation>
    </message>
    <message>
        <source>Arrangements that were checked</source>
        <translation>Geprüfte Besetzungen</translation>
    </message>
    <message>
        <source>The share of emergencies that should start within their target.</source>
        <translation>Der Anteil der Notfälle, die in ihrer Zielzeit beginnen sollen.</translation>
    </message>
    <message>
        <source>Wanted within target</source>
        <translation>Gewünscht in Zielzeit</translation>
    </message>
    <message>
        <source>Also tries clearing a room for emergencies. Its electives go to the ends of the other lists, and none is dropped.</source>
        <translation>Erprobt auch, einen Saal für Notfälle zu räumen. Seine Elektiveingriffe kommen ans Ende der anderen Säle, und keiner entfällt.</translation>
    </message>
    <message>
        <source>Saves one page for the board, as a PDF.</source>
        <translation>Speichert eine Seite für die Geschäftsführung als PDF.</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>Die Suche wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The study has changed. Search again.</source>
        <translation>Die Studie hat sich geändert. Suchen Sie erneut.</translation>
    </message>
    <message>
        <source>Find the cheapest staffing</source>
        <translation>Günstigste Besetzung suchen</translation>
    </message>
    <message>
        <source>This is the answer to your last question. Search again.</source>
        <translation>Dies ist die Antwort auf Ihre vorige Frage. Suchen Sie erneut.</translation>
    </message>
    <message>
        <source>Trying arrangements, then checking the best on fresh days…</source>
        <translation>Besetzungen werden erprobt und die besten an neuen Tagen geprüft…</translation>
    </message>
    <message>
        <source>Which rooms should we staff, and when?</source>
        <translation>Welche Säle sollen wir besetzen, und wann?</translation>
    </message>
    <message>
        <source>Say what share of emergencies should start within target. OpDay tries shared and dedicated rooms, and more or fewer rooms in the evening and at night, and names the cheapest arrangement that gets there.</source>
        <translation>Geben Sie an, welcher Anteil der Notfälle in Zielzeit beginnen soll. OpDay erprobt geteilte und eigene Säle sowie mehr oder weniger Säle am Abend und in der Nacht, und nennt die günstigste Besetzung, die das erreicht.</translation>
    </message>
    <message>
        <source>The arrangements appear here after the search.</source>
        <translation>Die Besetzungen erscheinen hier nach der Suche.</translation>
    </message>
    <message>
        <source>Change staffing</source>
        <translation>Besetzung ändern</translation>
    </message>
    <message>
        <source>The study now has this arrangement. Undo takes it back.</source>
        <translation>Die Studie hat nun diese Besetzung. Rückgängig nimmt sie zurück.</translation>
    </message>
    <message>
        <source>Staffing</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>The two studies have different dates. Each goes through its own.</source>
        <translation>Die beiden Studien haben verschiedene Kalendertage. Jede durchläuft ihre eigenen.</translation>
    </message>
    <message>
        <source>Cancelled a day</source>
        <translation>Abgesetzt pro Tag</translation>
    </message>
    <message>
        <source>The figures below are those of “%1”.</source>
        <translation>Die folgenden Zahlen gelten für „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), expected to take %1 in all. Each is late from %2 after its planned start. Durations are lognormal.</source>
        <translation>
            <numerusform>%n Elektiveingriff mit einer erwarteten Dauer von %1. Er ist ab %2 nach dem geplanten Beginn verspätet. Die Dauer ist lognormalverteilt.</numerusform>
            <numerusform>%n Elektiveingriffe mit einer erwarteten Gesamtdauer von %1. Jeder ist ab %2 nach dem geplanten Beginn verspätet. Die Dauern sind lognormalverteilt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Over %1: %2</source>
        <translation>Über %1: %2</translation>
    </message>
    <message>
        <source>%1 electives and %2 emergencies</source>
        <translation>%1 Elektiveingriffe und %2 Notfälle</translation>
    </message>
    <message>
        <source>%1, with %2 more cancellations a day</source>
        <translation>%1, bei %2 Absetzungen mehr pro Tag</translation>
    </message>
    <message>
        <source>%1, for %2&#xa0;h more staffing a day</source>
        <translation>%1, für %2&#xa0;h mehr Besetzung pro Tag</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h less staffing a day</source>
        <translation>%1, bei %2&#xa0;h weniger Besetzung pro Tag</translation>
    </message>
    <message>
        <source>Both have %1 a day.</source>
        <translation>Beide haben pro Tag %1.</translation>
    </message>
    <message>
        <source>It has %1 a day, and the baseline %2.</source>
        <translation>Die Variante hat pro Tag %1, die Basis %2.</translation>
    </message>
    <message>
        <source>%1, with fewer electives</source>
        <translation>%1, bei weniger Elektiveingriffen</translation>
    </message>
    <message>
        <source>It staffs rooms for %1&#xa0;h a day, and the baseline for %2&#xa0;h.</source>
        <translation>Die Variante besetzt Säle für %1&#xa0;h pro Tag, die Basis für %2&#xa0;h.</translation>
    </message>
    <message>
        <source>“%1” keeps up, and the baseline does not</source>
        <translation>„%1“ kommt nach, die Basis nicht</translation>
    </message>
    <message>
        <source>“%1” has no baseline under this policy</source>
        <translation>„%1“ hat mit dieser Strategie keine Basis</translation>
    </message>
    <message>
        <source>Done a day</source>
        <translation>Operiert pro Tag</translation>
    </message>
    <message>
        <source>Moved a day</source>
        <translation>Verlegt pro Tag</translation>
    </message>
    <message>
        <source>By weekday</source>
        <translation>Nach Wochentag</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Alle Tage</translation>
    </message>
    <message>
        <source>Electives, by the room of their list</source>
        <translation>Elektiveingriffe nach geplantem Saal</translation>
    </message>
    <message>
        <source>Electives, by specialty</source>
        <translation>Elektiveingriffe nach Fachabteilung</translation>
    </message>
    <message>
        <source>Minutes of lateness and overtime, each times its weight, and the cost of cancellations and moves, on the average day.</source>
        <translation>Minuten an Verspätung und Überstunden, jeweils mal Gewicht, und die Kosten von Absetzungen und Verlegungen, am mittleren Tag.</translation>
    </message>
    <message>
        <source>From cancelling and moving</source>
        <translation>Aus Absetzen, Verlegen</translation>
    </message>
    <message>
        <source>What the study charges for each elective that is cancelled or moved. It is not money.</source>
        <translation>Was die Studie für jeden abgesetzten oder verlegten Elektiveingriff ansetzt. Das ist kein Geld.</translation>
    </message>
    <message>
        <source>Still waiting at midnight</source>
        <translation>Warten um Mitternacht</translation>
    </message>
    <message>
        <source>The emergencies that have not started by midnight, on the average day. Each one’s whole wait counts on the day on which it starts.</source>
        <translation>Die Notfälle, die bis Mitternacht nicht begonnen haben, am mittleren Tag. Ihre ganze Wartezeit zählt an dem Tag, an dem sie beginnen.</translation>
    </message>
    <message>
        <source>Electives done a day</source>
        <translation>Elektiv operiert pro Tag</translation>
    </message>
    <message>
        <source>The planned electives that are operated on, in any room, on the average day. Each counts for the room of its list.</source>
        <translation>Die geplanten Elektiveingriffe, die in irgendeinem Saal operiert werden, am mittleren Tag. Jeder zählt für seinen geplanten Saal.</translation>
    </message>
    <message>
        <source>The electives that are cancelled because they would end too long after closing, on the average day. They have no delay, and are not among those within target or late.</source>
        <translation>Die Elektiveingriffe, die abgesetzt werden, weil sie zu lange nach Saalschluss enden würden, am mittleren Tag. Sie haben keine Verzögerung und zählen weder als pünktlich noch als verspätet.</translation>
    </message>
    <message>
        <source>The electives that are operated on in another room than planned, on the average day. Each counts for the room that it left.</source>
        <translation>Die Elektiveingriffe, die in einem anderen als dem geplanten Saal operiert werden, am mittleren Tag. Jeder zählt für den Saal, den er verlassen hat.</translation>
    </message>
    <message>
        <source>A list is one room’s day with planned electives.</source>
        <translation>Ein Programm ist der Tag eines Saals mit geplanten Elektiveingriffen.</translation>
    </message>
    <message>
        <source>Lists that start late</source>
        <translation>Später Programmbeginn</translation>
    </message>
    <message>
        <source>The share of lists whose first case starts more than %1 after the first planned start.</source>
        <translation>Der Anteil der Programme, deren erster Eingriff mehr als %1 nach dem ersten geplanten Beginn anfängt.</translation>
    </message>
    <message>
        <source>Lists that finish early</source>
        <translation>Frühes Programmende</translation>
    </message>
    <message>
        <source>The share of lists whose last case, elective or emergency, ends more than %1 before the list’s hours do.</source>
        <translation>Der Anteil der Programme, deren letzter Eingriff, ob elektiv oder Notfall, mehr als %1 vor dem Ende der Programmzeit endet.</translation>
    </message>
    <message>
        <source>Lists that finish late</source>
        <translation>Spätes Programmende</translation>
    </message>
    <message>
        <source>The share of lists whose last case ends more than %1 after the list’s hours do. An emergency counts if it started within them.</source>
        <translation>Der Anteil der Programme, deren letzter Eingriff mehr als %1 nach dem Ende der Programmzeit endet. Ein Notfall zählt, wenn er in dieser Zeit begonnen hat.</translation>
    </message>
    <message>
        <source>Operations at night</source>
        <translation>Eingriffe in der Nacht</translation>
    </message>
    <message>
        <source>The operations that start between 22:00 and 06:00, on the average day.</source>
        <translation>Die Eingriffe, die zwischen 22:00 und 06:00 beginnen, am mittleren Tag.</translation>
    </message>
    <message>
        <source>No specialty</source>
        <translation>Ohne Fachabteilung</translation>
    </message>
    <message>
        <source>Cancelled or moved</source>
        <translation>Abgesetzt, verlegt</translation>
    </message>
    <message>
        <source>Cancellations stay at %1 a day.</source>
        <translation>Die Absetzungen bleiben bei %1 pro Tag.</translation>
    </message>
    <message>
        <source>Cancellations fall from %1 to %2 a day.</source>
        <translation>Die Absetzungen sinken von %1 auf %2 pro Tag.</translation>
    </message>
    <message>
        <source>Cancellations rise from %1 to %2 a day.</source>
        <translation>Die Absetzungen steigen von %1 auf %2 pro Tag.</translation>
    </message>
    <message>
        <source>%1 within target, %2 cancelled</source>
        <translation>%1 in Zielzeit, %2 abgesetzt</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Montag</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Dienstag</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Mittwoch</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Donnerstag</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Freitag</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Samstag</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Sonntag</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a weekday and its date</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>a week</source>
        <translation>eine Woche</translation>
    </message>
    <message>
        <source>the %1 dates from %2 to %3</source>
        <translation>die %1 Tage vom %2 bis %3</translation>
    </message>
    <message numerus="yes">
        <source>The days go %n time(s) through %1.</source>
        <translation>
            <numerusform>Die Tage durchlaufen %n-mal %1.</numerusform>
            <numerusform>Die Tage durchlaufen %n-mal %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The days do not go evenly through %1, so some count more than others. %2 days would.</source>
        <translation>Die Tage durchlaufen %1 nicht gleichmäßig, manche zählen also mehr als andere. Mit %2 Tagen ginge es auf.</translation>
    </message>
    <message>
        <source>Over %1: %2 late emergencies, %3&#xa0;h of overtime and %4 cancellations.</source>
        <translation>Über %1: %2 verspätete Notfälle, %3&#xa0;h Überstunden und %4 Absetzungen.</translation>
    </message>
    <message>
        <source>Over %1: %2 late emergencies and %3&#xa0;h of overtime.</source>
        <translation>Über %1: %2 verspätete Notfälle und %3&#xa0;h Überstunden.</translation>
    </message>
    <message>
        <source>lists: %1</source>
        <translation>Programm: %1</translation>
    </message>
    <message>
        <source>emergencies only</source>
        <translation>nur Notfälle</translation>
    </message>
    <message>
        <source>night duty from %1</source>
        <translation>Nachtdienst ab %1</translation>
    </message>
    <message>
        <source>“%1” may start only between %2 and %3.</source>
        <translation>„%1“ darf nur zwischen %2 und %3 beginnen.</translation>
    </message>
    <message numerus="yes">
        <source>The lists name %n surgeon(s). An elective waits while its surgeon is in another case.</source>
        <translation>
            <numerusform>Die Programme nennen %n Operateur. Ein Elektiveingriff wartet, solange sein Operateur anderswo operiert.</numerusform>
            <numerusform>Die Programme nennen %n Operateure. Ein Elektiveingriff wartet, solange sein Operateur anderswo operiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Day 1 is a Monday. A room’s list runs only on the weekdays on which it has hours for it.</source>
        <translation>Tag 1 ist ein Montag. Das Programm eines Saals läuft nur an den Wochentagen, an denen er Zeiten dafür hat.</translation>
    </message>
    <message>
        <source>The days go in turn through %1, each with its own lists. Dates between them are not played.</source>
        <translation>Die Tage durchlaufen der Reihe nach %1, jeden mit seinem Programm. Kalendertage dazwischen werden nicht simuliert.</translation>
    </message>
    <message>
        <source>Each day begins at midnight with the queue and the running cases that the day before left. %1 days are played first, and do not count. As days depend on each other, intervals come from the means of %2 to %3 batches of days.</source>
        <translation>Jeder Tag beginnt um Mitternacht mit den wartenden und laufenden Eingriffen des Vortags. %1 Tage werden vorab simuliert und zählen nicht. Da die Tage voneinander abhängen, stammen die Intervalle aus den Mitteln von %2 bis %3 Blöcken von Tagen.</translation>
    </message>
    <message>
        <source>An elective that is expected to end more than %1 after closing is cancelled, at a cost of %2.</source>
        <translation>Ein Elektiveingriff, der voraussichtlich mehr als %1 nach Saalschluss endet, wird abgesetzt, zu Kosten von %2.</translation>
    </message>
    <message>
        <source>A free room takes an elective whose own room is busy, if that saves more than the move’s cost of %1.</source>
        <translation>Ein freier Saal übernimmt einen Elektiveingriff, dessen Saal belegt ist, wenn das mehr spart als die Verlegungskosten von %1.</translation>
    </message>
    <message>
        <source>Its own surgeon operates, and so must be free.</source>
        <translation>Es operiert der eigene Operateur, der also frei sein muss.</translation>
    </message>
    <message>
        <source>Another team operates, in a room whose list has that specialty.</source>
        <translation>Es operiert ein anderes Team, in einem Saal mit dieser Fachabteilung im Programm.</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Wochentage</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Kalendertage</translation>
    </message>
    <message>
        <source>Staffed hours</source>
        <translation>Besetzte Zeiten</translation>
    </message>
    <message>
        <source>Class hours</source>
        <translation>Zeiten je Stufe</translation>
    </message>
    <message>
        <source>Carry-over</source>
        <translation>Übertrag</translation>
    </message>
    <message>
        <source>Cancelling</source>
        <translation>Absetzen</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>Verlegen</translation>
    </message>
    <message>
        <source>Staff a further room until %1</source>
        <translation>Weiteren Saal bis %1 besetzen</translation>
    </message>
    <message>
        <source>Move cases between rooms</source>
        <translation>Eingriffe zwischen Sälen verlegen</translation>
    </message>
    <message>
        <source>Cancel cases that would overrun</source>
        <translation>Eingriffe absetzen, die überziehen würden</translation>
    </message>
    <message>
        <source>One more room keeps its staff after closing, for emergencies only.</source>
        <translation>Ein weiterer Saal bleibt nach Saalschluss besetzt, nur für Notfälle.</translation>
    </message>
    <message>
        <source>A free room takes an elective whose own room is busy, if that pays. Who operates decides how much it gains.</source>
        <translation>Ein freier Saal übernimmt einen Elektiveingriff, dessen Saal belegt ist, wenn es sich lohnt. Wer operiert, entscheidet über den Gewinn.</translation>
    </message>
    <message>
        <source>An elective is cancelled if it would end well after its room closes.</source>
        <translation>Ein Elektiveingriff wird abgesetzt, wenn er deutlich nach Saalschluss enden würde.</translation>
    </message>
    <message>
        <source>%1 keeps its staff from %2 to %3, for emergencies only.</source>
        <translation>%1 bleibt von %2 bis %3 besetzt, nur für Notfälle.</translation>
    </message>
    <message>
        <source>Electives done: %1&#xa0;→&#xa0;%2 a day.</source>
        <translation>Elektiv operiert: %1&#xa0;→&#xa0;%2 pro Tag.</translation>
    </message>
    <message>
        <source>Moved: %1&#xa0;→&#xa0;%2 a day.</source>
        <translation>Verlegt: %1&#xa0;→&#xa0;%2 pro Tag.</translation>
    </message>
    <message>
        <source>Hindsight does not know the rules of “%1”, so it is left out.</source>
        <translation>Die Rückschau kennt die Regeln von „%1“ nicht, daher fehlt diese Variante.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up, and so has no figures, with %1.</source>
        <translation>Mit %1 kommt der OP-Bereich nicht nach, daher gibt es dafür keine Zahlen.</translation>
    </message>
    <message>
        <source>%1 Otherwise: %2</source>
        <translation>%1 Ansonsten: %2</translation>
    </message>
    <message>
        <source>Cost is not money, but the weighted minutes of late emergencies, late electives and overtime, and a charge for each elective that is cancelled or moved.</source>
        <translation>Kosten sind kein Geld, sondern die gewichteten Minuten aus verspäteten Notfällen, verspäteten Elektiveingriffen und Überstunden sowie ein Betrag für jeden abgesetzten oder verlegten Elektiveingriff.</translation>
    </message>
    <message>
        <source>“%1” cannot keep up</source>
        <translation>„%1“ kommt nicht nach</translation>
    </message>
    <message>
        <source>It has the lists of %1.</source>
        <translation>Er hat das Programm von %1.</translation>
    </message>
    <message>
        <source>Cost by weekday</source>
        <translation>Kosten nach Wochentag</translation>
    </message>
    <message>
        <source>Targets by weekday</source>
        <translation>Zielzeiten nach Wochentag</translation>
    </message>
    <message>
        <source>Emergencies within target, by the day on which they start</source>
        <translation>Notfälle in Zielzeit, nach dem Tag ihres Beginns</translation>
    </message>
    <message>
        <source>Under %1, on the same days. In brackets, staffed hours a day.</source>
        <translation>Mit %1, an denselben Tagen. In Klammern besetzte Stunden pro Tag.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up</source>
        <translation>Der OP-Bereich kommt nicht nach</translation>
    </message>
    <message>
        <source>Hindsight is not offered: it does not know this study’s rules.</source>
        <translation>Keine Rückschau: Sie kennt die Regeln dieser Studie nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s)</source>
        <translation>
            <numerusform>%n Kalendertag</numerusform>
            <numerusform>%n Kalendertage</numerusform>
        </translation>
    </message>
    <message>
        <source>Until when the further room is staffed</source>
        <translation>Bis wann der weitere Saal besetzt ist</translation>
    </message>
    <message>
        <source>Who operates after a move</source>
        <translation>Wer nach einer Verlegung operiert</translation>
    </message>
    <message>
        <source>with their own surgeon</source>
        <translation>mit eigenem Operateur</translation>
    </message>
    <message>
        <source>to another team</source>
        <translation>zu anderem Team</translation>
    </message>
    <message>
        <source>Who operates decides what moving is worth. A case’s own surgeon must first be free, so little is gained. Another team of the same specialty can start at once, and may gain several times as much: choose it only if your surgeons take over each other’s patients.</source>
        <translation>Wer operiert, entscheidet über den Nutzen des Verlegens. Der eigene Operateur muss erst frei sein, daher ist wenig zu gewinnen. Ein anderes Team derselben Fachabteilung kann sofort beginnen und ein Mehrfaches gewinnen: Wählen Sie das nur, wenn Ihre Operateure Patienten voneinander übernehmen.</translation>
    </message>
    <message>
        <source>Staff a further room until</source>
        <translation>Weiteren Saal besetzen bis</translation>
    </message>
    <message>
        <source>“%1” would change nothing here</source>
        <translation>„%1“ würde hier nichts ändern</translation>
    </message>
    <message>
        <source>The baseline is like that already, or does not allow it.</source>
        <translation>Die Basis ist bereits so oder lässt es nicht zu.</translation>
    </message>
    <message>
        <source>“%1” needs another policy</source>
        <translation>„%1“ braucht eine andere Strategie</translation>
    </message>
    <message>
        <source>Risk of cancellation: %1</source>
        <translation>Risiko der Absetzung: %1</translation>
    </message>
    <message>
        <source>Chance of being cancelled</source>
        <translation>Risiko, abgesetzt zu werden</translation>
    </message>
    <message>
        <source>The list holds the plan of %1 only, and not the study’s other dates.</source>
        <translation>Die Liste enthält nur den Plan vom %1, nicht die anderen Tage der Studie.</translation>
    </message>
    <message>
        <source>A list gives a room one opening and one closing time. To keep the study’s other hours, import it with --hospital.</source>
        <translation>Eine Liste gibt jedem Saal eine Öffnungs- und eine Schließzeit. Um die übrigen Zeiten der Studie zu behalten, importieren Sie sie mit --hospital.</translation>
    </message>
    <message>
        <source>Its class does not start before %1. If it cannot wait, record that it has started.</source>
        <translation>Seine Klasse beginnt nicht vor %1. Kann er nicht warten, erfassen Sie seinen Beginn.</translation>
    </message>
    <message>
        <source>No room has staff at this hour. If a team comes in, record that the case has started.</source>
        <translation>Um diese Zeit ist kein Saal besetzt. Kommt ein Team herein, erfassen Sie den Beginn des Eingriffs.</translation>
    </message>
    <message>
        <source>Fewer electives should be cancelled this way than with the next choice.</source>
        <translation>So dürften weniger Elektiveingriffe abgesetzt werden als mit der nächstbesten Wahl.</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>%1 nach %2 verlegen</translation>
    </message>
    <message>
        <source>It can start there now, while %1 is busy until about %2.</source>
        <translation>Der Eingriff kann dort jetzt beginnen, während %1 bis etwa %2 belegt ist.</translation>
    </message>
    <message>
        <source>Its surgeon goes with it.</source>
        <translation>Der Operateur geht mit.</translation>
    </message>
    <message>
        <source>The team of that room operates.</source>
        <translation>Das Team jenes Saals operiert.</translation>
    </message>
    <message>
        <source>The rooms have their hours for %1.</source>
        <comment>a day of the week</comment>
        <translation>Für die Säle gelten die Zeiten vom %1.</translation>
    </message>
    <message>
        <source>Electives cancelled a day: %1&#xa0;→&#xa0;%2.</source>
        <translation>Abgesetzte Elektiveingriffe pro Tag: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>Moved to another room a day: %1&#xa0;→&#xa0;%2.</source>
        <translation>Verlegungen pro Tag: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>This is for the plan of %1 only. The other dates, and night duty, stay as they are.</source>
        <translation>Dies gilt nur für den Plan vom %1. Die anderen Tage und der Nachtdienst bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Cancellations and moves</source>
        <translation>Absetzen und Verlegen</translation>
    </message>
    <message>
        <source>Expected to move from %1</source>
        <translation>Wird voraussichtlich aus %1 verlegt</translation>
    </message>
    <message>
        <source>Under %1 for every elective</source>
        <translation>Unter %1 für jeden Elektiveingriff</translation>
    </message>
    <message>
        <source>Under %1 for the other electives</source>
        <translation>Unter %1 für die übrigen Elektiveingriffe</translation>
    </message>
    <message>
        <source>Start there</source>
        <translation>Dort beginnen</translation>
    </message>
    <message>
        <source>%1 chance of being cancelled</source>
        <translation>Wird mit %1 Wahrscheinlichkeit abgesetzt</translation>
    </message>
    <message>
        <source>No staff today</source>
        <translation>Heute nicht besetzt</translation>
    </message>
    <message>
        <source>Waits for the surgeon, who is in %1</source>
        <translation>Wartet auf den Operateur, der in %1 ist</translation>
    </message>
    <message>
        <source>With --hospital, this comes from that study.</source>
        <translation>Mit --hospital stammt dies aus jener Studie.</translation>
    </message>
    <message>
        <source>It goes with --all-days.</source>
        <translation>Das gehört zu --all-days.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1, with %2 in %3 on %n day(s).</source>
        <translation>
            <numerusform>%1 geschrieben: %2, %3, %n Tag.</numerusform>
            <numerusform>%1 geschrieben: %2, %3, %n Tage.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make a study from a theatre list</source>
        <translation>Eine Studie aus einem OP-Plan erstellen</translation>
    </message>
    <message>
        <source>Make one study of all the list&apos;s days</source>
        <translation>Eine Studie aus allen Tagen des Plans erstellen</translation>
    </message>
    <message>
        <source>Add the dates without a list, as days with emergencies alone</source>
        <translation>Die Tage ohne Programm hinzufügen, nur mit Notfällen</translation>
    </message>
    <message>
        <source>Leave those out, even if the hospital&apos;s days run into each other</source>
        <translation>Diese weglassen, auch wenn die Tage des Krankenhauses ineinander übergehen</translation>
    </message>
    <message>
        <source>Take all but the cases from this study</source>
        <translation>Alles außer den Eingriffen aus dieser Studie übernehmen</translation>
    </message>
    <message>
        <source>Choose one with --date YYYY-MM-DD, or take them all with --all-days.</source>
        <translation>Wählen Sie einen mit --date JJJJ-MM-TT, oder alle mit --all-days.</translation>
    </message>
    <message>
        <source>Electives with the hospital&apos;s duration for their procedure, in place of the listed one: %1. With the listed one and their specialty&apos;s spread: %2.</source>
        <translation>Elektiveingriffe mit der Dauer, die das Krankenhaus für ihre Prozedur hat, statt der angegebenen: %1. Mit der angegebenen und der Streuung ihrer Fachabteilung: %2.</translation>
    </message>
    <message>
        <source>Rooms, hours, emergencies, costs and rules are kept from the hospital&apos;s study.</source>
        <translation>Säle, Zeiten, Notfälle, Kosten und Regeln stammen aus der Studie des Krankenhauses.</translation>
    </message>
    <message>
        <source>The hospital does not have these rooms, so they were added: %1.</source>
        <translation>Das Krankenhaus hat diese Säle nicht, daher wurden sie hinzugefügt: %1.</translation>
    </message>
    <message>
        <source>Rooms that are booked for longer close when their list ends on 9 days in 10: %1.</source>
        <translation>Länger belegte Säle schließen, wenn ihr Programm an 9 von 10 Tagen zu Ende ist: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s) without a list, such as weekends, (is|are) not played.</source>
        <translation>
            <numerusform>%n Tag ohne Programm, etwa am Wochenende, wird nicht simuliert.</numerusform>
            <numerusform>%n Tage ohne Programm, etwa Wochenenden, werden nicht simuliert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the room is free.</source>
        <translation>
            <numerusform>%n Buchung überschneidet sich mit der vorigen; sie bleibt wie gebucht und beginnt, sobald der Saal frei ist.</numerusform>
            <numerusform>%n Buchungen überschneiden sich mit der vorigen; sie bleiben wie gebucht und beginnen, sobald der Saal frei ist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (is|are) booked outside the room&apos;s hours.</source>
        <translation>
            <numerusform>%n Eingriff ist außerhalb der Saalzeiten gebucht.</numerusform>
            <numerusform>%n Eingriffe sind außerhalb der Saalzeiten gebucht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (lasts|last) as listed on average, with a standard deviation of %1 of that.</source>
        <translation>
            <numerusform>%n Eingriff dauert im Mittel so lange wie angegeben, mit einer Standardabweichung von %1 davon.</numerusform>
            <numerusform>%n Eingriffe dauern im Mittel so lange wie angegeben, mit einer Standardabweichung von %1 davon.</numerusform>
        </translation>
    </message>
    <message>
        <source>The list runs from %1 to %2, and a study can span %3 days.</source>
        <translation>Der Plan reicht von %1 bis %2, und eine Studie kann %3 Tage umfassen.</translation>
    </message>
    <message>
        <source>Check the dates, or import one day.</source>
        <translation>Prüfen Sie die Daten, oder importieren Sie einen Tag.</translation>
    </message>
    <message>
        <source>starts only from %1 to %2</source>
        <translation>beginnt nur von %1 bis %2</translation>
    </message>
    <message>
        <source>%1, emergencies only</source>
        <translation>%1, nur Notfälle</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>Every day, lists %1</source>
        <translation>Täglich, Programm %1</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s) without a list (is|are) played with emergencies alone.</source>
        <translation>
            <numerusform>%n Tag ohne Programm wird nur mit Notfällen simuliert.</numerusform>
            <numerusform>%n Tage ohne Programm werden nur mit Notfällen simuliert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms are staffed only on the weekdays on which they have lists: %1.</source>
        <translation>Säle sind nur an den Wochentagen besetzt, an denen sie ein Programm haben: %1.</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>Dieser OP-Plan</translation>
    </message>
    <message>
        <source>N4, for the next day&apos;s list, starts only in the working day, from %1 to %2. Left out: N2 keeps to its specialty&apos;s room, and N3 follows the electives.</source>
        <translation>N4, für das Programm des Folgetags, beginnt nur in der Regelarbeitszeit von %1 bis %2. Nicht abgebildet: N2 bleibt im Saal der eigenen Fachrichtung, und N3 folgt dem Elektivprogramm.</translation>
    </message>
    <message>
        <source>Category 3, “by the next day”, is taken as 24 h. Categories 3 and 4 start only from %1, when the rooms open, to %2.</source>
        <translation>Kategorie 3, „bis zum nächsten Tag“, gilt als 24 h. Die Kategorien 3 und 4 beginnen nur von der Saalöffnung um %1 bis %2.</translation>
    </message>
    <message>
        <source>It is being saved already. Try again in a moment.</source>
        <translation>Sie wird gerade gespeichert. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Previous Date</source>
        <translation>Voriges Datum</translation>
    </message>
    <message>
        <source>Next Date</source>
        <translation>Nächstes Datum</translation>
    </message>
    <message>
        <source>Add the dates &amp;without a list</source>
        <translation>Tage &amp;ohne Programm hinzufügen</translation>
    </message>
    <message>
        <source>Weekends and holidays have emergencies too, but only the study&apos;s dates are played.</source>
        <translation>Auch an Wochenenden und Feiertagen gibt es Notfälle, aber nur die Tage der Studie werden simuliert.</translation>
    </message>
    <message>
        <source>&amp;Keep my hospital</source>
        <translation>Mein &amp;Krankenhaus beibehalten</translation>
    </message>
    <message>
        <source>Takes the rooms, hours, emergencies, costs, rules and learned durations from “%1”.</source>
        <translation>Übernimmt Säle, Zeiten, Notfälle, Kosten, Regeln und gelernte Dauern aus „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>All %n day(s)</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>Alle %n Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 on %n day(s), from %3 to %4.</source>
        <translation>
            <numerusform>%1, %2, %n Tag: %3 bis %4.</numerusform>
            <numerusform>%1, %2, %n Tage: %3 bis %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs at least one room.</source>
        <translation>Sie braucht mindestens einen Saal.</translation>
    </message>
    <message>
        <source>Outside its hours, an emergency waits until the next day. For that, days must run into each other: each begins with the patients that the day before left.</source>
        <translation>Außerhalb seiner Zeiten wartet ein Notfall bis zum nächsten Tag. Dafür müssen die Tage ineinander übergehen: Jeder beginnt mit den Patienten, die vom Vortag übrig sind.</translation>
    </message>
    <message>
        <source>&amp;Let Days Run into Each Other</source>
        <translation>&amp;Tage ineinander übergehen lassen</translation>
    </message>
    <message>
        <source>Only certain hours</source>
        <translation>Nur zu bestimmten Zeiten</translation>
    </message>
    <message>
        <source>Starts from</source>
        <translation>Beginnt ab</translation>
    </message>
    <message>
        <source>until</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Emergencies only</source>
        <translation>Nur Notfälle</translation>
    </message>
    <message>
        <source>Work outside these hours is overtime. A room on night duty takes emergencies on every day; its weekdays are those of its lists.</source>
        <translation>Arbeit außerhalb dieser Zeiten zählt als Überstunden. Ein Saal mit Nachtdienst nimmt jeden Tag Notfälle; seine Wochentage sind die seines Programms.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Zeiten hinzufügen</translation>
    </message>
    <message>
        <source>Give all rooms these weekdays</source>
        <translation>Diese Wochentage für alle Säle</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Change staffed hours</source>
        <translation>Besetzte Zeiten ändern</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>No cases are planned on this date.</source>
        <translation>An diesem Tag sind keine Eingriffe geplant.</translation>
    </message>
    <message>
        <source>The room has no hours for lists</source>
        <translation>Der Saal hat keine Zeiten für Elektiveingriffe</translation>
    </message>
    <message>
        <source>The room has no hours for lists on this weekday</source>
        <translation>Der Saal hat an diesem Wochentag keine Zeiten für Elektiveingriffe</translation>
    </message>
    <message>
        <source>%1 is also in %2 for %3</source>
        <translation>%1 ist für %3 auch in %2</translation>
    </message>
    <message>
        <source>A case does not start while its surgeon is in another. Initials or a code will do.</source>
        <translation>Ein Eingriff beginnt nicht, solange sein Operateur bei einem anderen ist. Ein Kürzel genügt.</translation>
    </message>
    <message>
        <source>Staffed</source>
        <translation>Besetzt</translation>
    </message>
    <message>
        <source>Its weekdays and further hours. Double-click to change them.</source>
        <translation>Seine Wochentage und weiteren Zeiten. Zum Ändern doppelklicken.</translation>
    </message>
    <message>
        <source>The room never closes. Unless days run into each other, one that takes emergencies must be on night duty.</source>
        <translation>Der Saal schließt nie. Wenn die Tage nicht ineinander übergehen, muss ein Saal, der Notfälle nimmt, Nachtdienst haben.</translation>
    </message>
    <message>
        <source>In the units of the costs of lateness and overtime, not in money.</source>
        <translation>In den Einheiten der Kosten für Verspätung und Überstunden, nicht in Geld.</translation>
    </message>
    <message>
        <source>When an elective&apos;s turn comes, it is cancelled if it would end too long after its room closes.</source>
        <translation>Ist ein Elektiveingriff an der Reihe, wird er abgesetzt, wenn er zu lange nach Saalschluss enden würde.</translation>
    </message>
    <message>
        <source>Allowed overrun</source>
        <translation>Erlaubte Überziehung</translation>
    </message>
    <message>
        <source>How long after closing a case may be expected to end.</source>
        <translation>Wie lange nach Saalschluss ein Eingriff voraussichtlich enden darf.</translation>
    </message>
    <message>
        <source>Cost of cancelling</source>
        <translation>Kosten einer Absetzung</translation>
    </message>
    <message>
        <source>A free room takes a waiting elective, if that saves more than the move costs.</source>
        <translation>Ein freier Saal übernimmt einen wartenden Elektiveingriff, wenn das mehr spart, als es kostet.</translation>
    </message>
    <message>
        <source>Change who operates</source>
        <translation>Ändern, wer operiert</translation>
    </message>
    <message>
        <source>Its own surgeon operates</source>
        <translation>Der eigene Operateur operiert</translation>
    </message>
    <message>
        <source>The surgeon goes with the case, and so must be free. Where none is named, each room&apos;s list has one.</source>
        <translation>Der Operateur geht mit und muss daher frei sein. Ist keiner genannt, hat das Programm jedes Saals einen.</translation>
    </message>
    <message>
        <source>Another team operates</source>
        <translation>Ein anderes Team operiert</translation>
    </message>
    <message>
        <source>Only in a room whose list has a case of the same specialty.</source>
        <translation>Nur in einem Saal, dessen Programm einen Eingriff derselben Fachabteilung hat.</translation>
    </message>
    <message>
        <source>Choose what really happens. In one theatre of 8 rooms, moving saved %1 with the own surgeon and %2 with another team.</source>
        <translation>Wählen Sie, was wirklich geschieht. In einem OP mit 8 Sälen sparte das Verlegen %1 mit dem eigenen Operateur und %2 mit einem anderen Team.</translation>
    </message>
    <message>
        <source>Cost of a move</source>
        <translation>Kosten einer Verlegung</translation>
    </message>
    <message>
        <source>Add dates without a list</source>
        <translation>Tage ohne Programm hinzufügen</translation>
    </message>
    <message>
        <source>Days run into each other</source>
        <translation>Tage gehen ineinander über</translation>
    </message>
    <message>
        <source>Each day begins with the patients that the day before left. An emergency can then wait until morning, and no room need be on night duty.</source>
        <translation>Jeder Tag beginnt mit den Patienten, die vom Vortag übrig sind. Ein Notfall kann dann bis zum Morgen warten, und kein Saal braucht Nachtdienst.</translation>
    </message>
    <message>
        <source>Name the surgeons</source>
        <translation>Operateure eintragen</translation>
    </message>
    <message>
        <source>A case then waits while its surgeon is in another room.</source>
        <translation>Ein Eingriff wartet dann, solange sein Operateur in einem anderen Saal ist.</translation>
    </message>
    <message numerus="yes">
        <source>Add %n date(s) without a list</source>
        <translation>
            <numerusform>%n Tag ohne Programm hinzufügen</numerusform>
            <numerusform>%n Tage ohne Programm hinzufügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Give a class its own duration, cost, rooms, hours or arrival times</source>
        <translation>Einer Stufe eigene Dauer, Kosten, Säle, Uhrzeiten oder Ankunftszeiten geben</translation>
    </message>
    <message>
        <source>Hours…</source>
        <translation>Zeiten…</translation>
    </message>
    <message>
        <source>Give a room weekdays, hours for emergencies only, or further staffed hours</source>
        <translation>Einem Saal Wochentage, Zeiten nur für Notfälle oder weitere besetzte Zeiten geben</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Geld</translation>
    </message>
    <message>
        <source>Opening the study…</source>
        <translation>Studie wird geöffnet…</translation>
    </message>
    <message>
        <source>Saving the study…</source>
        <translation>Studie wird gespeichert…</translation>
    </message>
    <message>
        <source>Proposed changes to the theatre</source>
        <translation>Vorgeschlagene Änderungen im OP</translation>
    </message>
    <message>
        <source>The study opens without its lesson.</source>
        <translation>Die Studie wird ohne ihre Lektion geöffnet.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the limit is %2.</source>
        <translation>Der Text hat %1 Zeichen, erlaubt sind %2.</translation>
    </message>
    <message>
        <source>A lesson needs two policies, A and B.</source>
        <translation>Eine Lektion braucht zwei Strategien, A und B.</translation>
    </message>
    <message>
        <source>There is no policy “%1”.</source>
        <translation>Es gibt keine Strategie „%1“.</translation>
    </message>
    <message>
        <source>The stop at %1 must be later than the one before it.</source>
        <translation>Der Halt um %1 muss später liegen als der vorige.</translation>
    </message>
    <message>
        <source>Operations cancelled: %1, against %2 and %3.</source>
        <translation>Abgesetzte Eingriffe: %1, gegenüber %2 und %3.</translation>
    </message>
    <message>
        <source>Operations cancelled</source>
        <translation>Abgesetzte Eingriffe</translation>
    </message>
    <message>
        <source>2 of %1 options</source>
        <translation>2 von %1 Optionen</translation>
    </message>
    <message>
        <source>Its reasons show with the answer.</source>
        <translation>Die Gründe erscheinen mit der Antwort.</translation>
    </message>
    <message>
        <source>Page Down, as on a presenter&apos;s remote control</source>
        <translation>Bild ab, wie auf einem Presenter</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Antwort zeigen</translation>
    </message>
    <message>
        <source>Next question</source>
        <translation>Nächste Frage</translation>
    </message>
    <message>
        <source>See how it ends</source>
        <translation>Ausgang zeigen</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>&amp;Start This Study&apos;s Lesson</source>
        <translation>Lektion dieser Studie s&amp;tarten</translation>
    </message>
    <message>
        <source>You have changed the study, so the lesson&apos;s text may no longer be true. Undo takes a change back.</source>
        <translation>Sie haben die Studie geändert, daher stimmt der Text der Lektion vielleicht nicht mehr. „Rückgängig“ nimmt eine Änderung zurück.</translation>
    </message>
    <message>
        <source>The lesson is about another day or other policies than those on show.</source>
        <translation>Die Lektion handelt von einem anderen Tag oder anderen Strategien als den gezeigten.</translation>
    </message>
    <message>
        <source>This is how the day ended.</source>
        <translation>So ging der Tag aus.</translation>
    </message>
    <message>
        <source>What would you do?</source>
        <translation>Was würden Sie tun?</translation>
    </message>
    <message>
        <source>&amp;Edit the Lesson…</source>
        <translation>Lektion &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Make a Lesson of This Day…</source>
        <translation>Aus diesem Tag eine &amp;Lektion machen…</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>%1 · question %2 of %3</source>
        <translation>%1 · Frage %2 von %3</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>The emergency that is selected at this stop</source>
        <translation>Der Notfall, der bei diesem Halt ausgewählt ist</translation>
    </message>
    <message>
        <source>No emergency</source>
        <translation>Kein Notfall</translation>
    </message>
    <message>
        <source>Remove this stop</source>
        <translation>Diesen Halt entfernen</translation>
    </message>
    <message>
        <source>Moral</source>
        <translation>Fazit</translation>
    </message>
    <message>
        <source>Shown at the end of the day</source>
        <translation>Erscheint am Ende des Tages</translation>
    </message>
    <message>
        <source>The day on show will replace the one that is saved with the study.</source>
        <translation>Der gezeigte Tag ersetzt den mit der Studie gespeicherten.</translation>
    </message>
    <message>
        <source>A lesson is saved with the study. It opens on the day on show, and stops for each question with the policies&apos; reasons hidden.</source>
        <translation>Eine Lektion wird mit der Studie gespeichert. Sie öffnet den gezeigten Tag und hält bei jeder Frage an, ohne die Gründe der Strategien zu zeigen.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>&amp;Moral</source>
        <translation>&amp;Fazit</translation>
    </message>
    <message>
        <source>Edit the lesson</source>
        <translation>Lektion bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add a question</source>
        <translation>Frage &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Remove the lesson</source>
        <translation>Lektion entfernen</translation>
    </message>
    <message>
        <source>A lesson needs a simulated day. Choose a policy as A first.</source>
        <translation>Eine Lektion braucht einen simulierten Tag. Wählen Sie zuerst eine Strategie als A.</translation>
    </message>
    <message>
        <source>At 10:55 OR 2 is free for E1, which may wait two hours. Its next patient needs four and a half hours, and is cancelled if that would end after 16:30. A starts E1, and B waits. Which would you do?</source>
        <translation>Um 10:55 ist Saal 2 frei für E1, der zwei Stunden warten darf. Die nächste Patientin dort braucht viereinhalb Stunden und wird abgesetzt, wenn das nach 16:30 enden würde. A beginnt E1, B wartet. Was würden Sie tun?</translation>
    </message>
    <message>
        <source>Under A, her bowel resection could start only at 12:35, which is too late, so it is cancelled. Under B, E1 starts in OR 4, within its target, and every patient is operated on.</source>
        <translation>Bei A könnte ihre Darmresektion erst um 12:35 beginnen, also zu spät, und wird abgesetzt. Bei B beginnt E1 in Saal 4, noch in der Zielzeit, und alle werden operiert.</translation>
    </message>
    <message>
        <source>When the first free room costs a patient her operation</source>
        <translation>Wenn der erste freie Saal eine Patientin ihre Operation kostet</translation>
    </message>
    <message>
        <source>Operations cancelled: %1, against %2.</source>
        <translation>Abgesetzte Eingriffe: %1, gegenüber %2.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up: %1 patients were waiting after %2 days under “%3”, so a mean wait would mislead. Staff more hours, or let emergencies use more rooms.</source>
        <translation>Der OP-Bereich kommt nicht nach: Mit der Strategie „%3“ warteten nach %2 Tagen %1 Patienten, eine mittlere Wartezeit wäre also irreführend. Besetzen Sie mehr Stunden, oder öffnen Sie mehr Säle für Notfälle.</translation>
    </message>
    <message>
        <source>Left over from an earlier day, where it was planned for %1</source>
        <translation>Von einem früheren Tag übrig, geplant für %1</translation>
    </message>
    <message numerus="yes">
        <source>%n waiting</source>
        <translation>
            <numerusform>%n wartend</numerusform>
            <numerusform>%n wartend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in surgery</source>
        <translation>
            <numerusform>%n im OP</numerusform>
            <numerusform>%n im OP</numerusform>
        </translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>niemand</translation>
    </message>
    <message>
        <source>From yesterday: %1</source>
        <translation>Von gestern: %1</translation>
    </message>
    <message>
        <source>To tomorrow: %1</source>
        <translation>An morgen: %1</translation>
    </message>
    <message>
        <source>This case came from an earlier day, and cannot be changed here.</source>
        <translation>Dieser Fall stammt von einem früheren Tag und lässt sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>Not changed. This study has a live day or a lesson, so a what-if day must have the same date: %1.</source>
        <translation>Nicht geändert. Diese Studie hat einen Live-Tag oder eine Lektion, daher muss ein Was-wäre-wenn-Tag dasselbe Datum haben: %1.</translation>
    </message>
    <message>
        <source>That is weighted minutes, not money.</source>
        <translation>Das sind gewichtete Minuten, kein Geld.</translation>
    </message>
    <message>
        <source>Nothing was changed. If it is open in another program, close it there.</source>
        <translation>Es wurde nichts geändert. Falls sie in einem anderen Programm geöffnet ist, schließen Sie sie dort.</translation>
    </message>
    <message>
        <source>--class-values goes with --replay, or with --apply and the part “classes”.</source>
        <translation>--class-values gehört zu --replay oder zu --apply mit dem Teil „classes“.</translation>
    </message>
    <message>
        <source>No class was chosen for %1, so those emergencies have the target “%2” too.</source>
        <translation>Für %1 wurde keine Stufe gewählt, daher haben auch diese Notfälle die Zielzeit „%2“.</translation>
    </message>
    <message>
        <source>It is not due for hours, and a later slot should cost less than any room now.</source>
        <translation>Er ist erst in einigen Stunden fällig, und ein späterer Slot dürfte weniger kosten als jeder Saal jetzt.</translation>
    </message>
</context>
</TS>
