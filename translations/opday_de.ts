<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_GB">
<context>
    <name>Tr</name>
    <message>
        <source>The arrival curve is a stand-in: for %1 emergencies the log has only the start of surgery, not the time of request, so they really arrived earlier.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>opday::Tr</name>
    <message>
        <source>%1, due %2. %3. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives that slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advice at %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emergency is waiting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish, 80 % range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study does not say what has happened today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the day on the Live screen, or add the key &quot;live&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advise on the emergencies that are waiting on a live day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2, but is “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a number from %1 to %2, but is “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no policy “%1”. Choose from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulates emergencies in an operating theatre&apos;s day, and compares policies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study (.opday)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any of %1, separated by commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the series of random days (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which day of the series (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many days (default %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many threads (default 0: all cores). Results are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print only JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 [%2] %3 %, %4 s left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a study or --template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a study&apos;s rooms and electives as a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list to write (.csv or .xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a blank list to fill in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cases were used, and %2 rows skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations in minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies an hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --apply or --replay, but not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-o STUDY goes with --apply or --replay, and each of them needs it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--parts goes with --apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn durations, arrivals, turnover and hours from a log of past cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit on the first two thirds, and check the model on the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As --check, with this as the first day to check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the fit to this study, and write it to -o</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts to apply (default all)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write this day to -o, with its real durations and emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study to write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a time like 08:00, but is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1, with %2 in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n case(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Make a study from one day of a theatre list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day, if the list has several</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a start before 06:00 means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the rows that cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When rooms open (default: the first start)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When rooms close (default: after 8 hours, or when their list ends)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room that never closes (default: the least booked)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A duration&apos;s SD, in per cent of its mean (default 30)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes after its planned start from which an elective is late (default 60)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes between two cases (default 0)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies a day (default 0.7 for each room)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The urgency classes (default paper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let a policy hold even the most urgent class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --encoding, such as windows-1251, GB18030 or Shift_JIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name it with --sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns start,specialty,room,duration) or by column (--columns room=C,duration=Length).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns date,specialty,actual-duration) or by column (--columns actual-start=C,actual-end=Out).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --date-order dmy for the day first, or --date-order mdy for the month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --duration-unit with one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one with --date YYYY-MM-DD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --early-starts same-day, next-day or afternoon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the list, or leave the faulty rows out with --skip-faulty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV, TSV or .xlsx file with one row for each case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row of the header, or 0 if there is none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each column&apos;s field in order, with - for one to leave out, or changes to the guess, such as room=Saal,start=C,date=-. The fields are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether 03/04 has the day or the month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a plain number counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For text that is not Unicode (default windows-1252)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands between the cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study would replace the file that it is read from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a date like 2026-06-04, but is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) only %n room(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On night duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest gap between break-ins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make up a study of the paper&apos;s hospital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One specialty in each block (mss), or a mix (os, the default)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the electives in a block (default sept)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work (u, the default) or 32 % (2u)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper&apos;s cost structure, 1 to 4 (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many rooms (default 8). Emergencies grow in proportion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the blocks (default mixed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of the least busy rooms are on night duty (default one in eight)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study to write (.opday)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the study itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name for the programme.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one day&apos;s hindsight bound as a mixed-integer programme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write, in the CPLEX LP format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be I/N with I from 1 to N, such as 3/8, but is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must name a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder holds no results of the paper’s study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials already done: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shard is done. The tables are written once the folder holds the parts of all shards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the paper&apos;s study, and set its tables beside ours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder for the results. A run that was stopped there is resumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small run: the same as --instances %1 --days %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days for each instance (default 1000)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances for each kind of plan and load (default 12)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do only share I of N, counting from 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First take over the parts that these folders hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write D1 to D8 for each decision of SO and MTC, as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be combined with --sweep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep or a baseline has only one chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs an output that ends in .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has no urgency class with a share above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare policies with the first over many days (default: asap1 and so)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also print the figures for each class and room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat it over emergency loads or the four cost structures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another study to compare this one with, on the same days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also save a report (.pdf), a chart (.png, .svg) or tables (.csv, .xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart to save, also as a PDF (default: cost)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2; ± gives the 95&#xa0;% interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cheapest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save one day as a Gantt chart or as tables (default: under asap1 and so)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore the study&apos;s recorded day, as compare does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Gantt chart (.png, .svg, .pdf) or tables (.csv, .xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the chart when the last elective and overtime do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a width, or a width and height such as 1920x1080, each from %1 to %2 pixels, but is “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one table to write (default: %1 in CSV, all in .xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PNG&apos;s size in pixels, such as 1920x1080, or only its width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must end in .png, .svg, .pdf, .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs an output that ends in .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs an output that ends in .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned or arrived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>elective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day is too large to solve exactly. This is the best schedule found; none costs less than %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, on the recorded day (the rest from day %2, seed %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, day %2, seed %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate one day under one policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study (.opday) or a theatre list to open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language for this run: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start now in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait: likely %1 at about %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This class is never held, so only the room was chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is due, and there is nothing to wait for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room is free for it. It takes the first that is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room is free for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is due before it, and is waiting too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: the next choice is expected to cost about the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less than with the next choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This is a planning aid. Clinical urgency is the clinician&apos;s call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed. Choose another folder, or free some space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of the log can be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column marks emergencies, so every case counts as an elective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not fit the case&apos;s date, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no duration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” says neither emergency nor elective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specialty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency or not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the elective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread (SD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lateness weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room opens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room closes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give all columns as field=column, or all as fields in order, but do not mix the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no field “%1”. Choose from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no dates, so all of it is taken for the day asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no cases on %1. It runs from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list covers %1 days, from %2 to %3. Which day is meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start is not on the case&apos;s date or the day after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is “%1” in row %2 early that morning, the next morning, or in the afternoon?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the 24-hour clock, and write 01:15 on the next day as 25:15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It differs from an earlier row of the same room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has an end but no start, so its duration is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is used twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that start after midnight, on the next morning: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows whose start is taken to be in the afternoon: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows whose end does not match their duration, which was used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with a duration of under 5 minutes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Faulty rows that were left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day has %1 cases in %2 rooms, and the limit is %3 cases in %4 rooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the columns for the date and the room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is marked as Unicode text, but it is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names look like windows-1250 or UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not in the encoding %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is neither text nor an .xlsx workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the list as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark opens a cell, and none closes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it, or export the file again if it was cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the electives, %1 have their procedure&apos;s duration in “%2”, %3 their specialty&apos;s, and %4 keep their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies arrive by the hourly curve of “%1”, %2 a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room needs %1 after each case, the median in “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms are open from %1 to %2, the usual span of a day&apos;s electives in “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand-in %1</source>
        <comment>a room</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has no cases on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has more than %1 cases on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, replay of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recorded day has the real durations and emergencies of %1. Policies know only the usual durations, fitted on all of “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases that have no room in the log are in as few stand-in rooms as could hold them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the log has no planned start, the real start stands in for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the day&apos;s rows could not be read, and their cases are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The emergencies are those that began within 24 hours of opening. One that was waiting then arrives at opening, and one whose class the log does not give has the target “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n emergenc(y|ies) without a time (is|are) left out.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No specialty given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log shows no emergencies with a date and time, so it gives no arrival curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 emergencies arrive a day, counted over %2 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log does not show turnover, which takes rooms, dates and actual starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnover is %1, the median of %2 gaps between cases in one room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log does not show opening hours, which takes five days of electives with their starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives usually run from %1 to %2: the median first start and last end of %3 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room finished within the predicted 80&#xa0;% interval on %1 of %2 room-days; it was earlier on %3 and later on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval is %1 wide on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duration was within the predicted 80&#xa0;% interval for %1 of %2 electives; it was shorter for %3 and longer for %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model was fitted on the %1 cases before %2, and checked on the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log has no rooms, so their finishing times cannot be checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) with an emergency, a skipped row or no times (is|are) left out.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) without planned starts ran back to back from the real first start.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The check needs dated electives both before its first day, to fit on, and from that day on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no room “%1” to put on night duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A minute of lateness, of an elective or an emergency, costs the same as a minute of overtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room needs %1 of turnover after each case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no turnover between cases, beyond what their durations include.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no start times, so each room&apos;s cases run back to back from opening, in the order listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a start time (is|are) planned to follow the one listed before in the room, or for opening time.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the room is free: %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms open at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms open at %1, the first planned start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms close at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms close at %1, 8 hours after opening.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms that are booked for longer close when their list ends: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room on night duty is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room on night duty is “%1”, which has the least work booked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case lasts its listed duration on average, with a standard deviation of %1 of that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An elective counts as late from %1 after its planned start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day: the paper&apos;s load for this many rooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in the paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The urgency classes are equally common, and their targets are “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most urgent class, “%1”, is never held: it takes the first free room under every policy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A policy may hold even the most urgent class, “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Night duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Targets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a legacy Excel workbook (.xls), or one that has a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in Excel, and save it as .xlsx or CSV with no password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF document, not a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the list from your booking system as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a compressed file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page or XML, whatever its name says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a study or other JSON, not a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study needs no import: name it .opday and open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 rows, %2 columns or %3 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a shorter period, or fewer columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more cells than the header, so they may have shifted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put quotation marks around a cell that holds a comma, such as 42,5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell holds a formula whose result was never stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the workbook in your spreadsheet program, and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day comes first in %1, but the month in %2. Which is right?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates have the day first, as some of them show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates have the month first, as some of them show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like 2026-06-04.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like 08:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among times like 0830, “%1” could be hours or minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are read as they are written, and their time zone is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, is 1.30 an hour and a half, or 1.3 hours?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest plain number in “%1” is %2. Does it count minutes or hours?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours and minutes, so that 1.30 is 90 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are fractions of a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a duration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like 90 or 1:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A duration must be above zero, but this is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is longer than a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is less than a minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could be a decimal or over a thousand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it in whole minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%2” is not a number from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) %n more fault(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is neither Unicode nor Western European. Which alphabet is it in?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some letters are damaged, first in line %1, and show as “�”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text was read in the encoding %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds no cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put each case in a row of its own, below the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is text, and has no sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several sheets hold cases: %1. Which one is meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases come from the sheet “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns %1 (%2) and %3 (%4) could both be “%5”. Which one is meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a weekly grid, with days or rooms along the top, and not like a list of cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export or type one row for each case, with its room, start and duration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no header. What does each column hold?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header&apos;s words are unknown. What does each column hold?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives the cases&apos; actual duration, or their actual start and end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives the room, so this is a waiting list or a case log, not a plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Room column, or say which column holds the room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column gives the cases&apos; duration, or their start and end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only these columns were read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” tells what happened, and stands in for what was planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows taken for headings or totals, and left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with nothing but a procedure, taken for remarks and left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were read too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows of cancelled cases, left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case with a blank room is in the room above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now, 1 h, 2 h (the paper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 2 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N0–N3: now, 1 h, 6 h, 12 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it again as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an .ods or .xlsb spreadsheet, a document or a zip archive, but not an .xlsx workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the one sheet that you need as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The policies rank SO, MTC, ASAP1, ASAP2, DDIP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the best policy: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest first (SEPT) beats BII, and longest first (LEPT) is the worst.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the best order, under SO and all costs: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SO gains %1 on hospital practice (ASAP1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the paper’s measure, ASAP1 costs %1 more than the best policy. SO saves %2 of its cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best policy costs %1 to %2 more than hindsight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It costs %1 to %2 more, by kind of plan and load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean correlation is %1 for MTC and %2 for SO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headline figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means over the other tables, ours and the paper’s alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 above the best policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 above the best order (SO, Cost1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best policy above the bound (%1, %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MTC’s decisions go with the time of day more than SO’s do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MTC’s decisions go with the night-duty room more than SO’s do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master schedule (MSS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open schedule (OS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest first (SEPT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest first (LEPT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread break-ins (BII)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual (u)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double (2u)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in random order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s hospital: %1, load %2, seed %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is made up, from the case mix and durations in Bargetto, Garaix and Xie (2019).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies arrive evenly for 24 hours from opening, in proportion to the number of rooms. The paper gives no such period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The BII order is an interpretation of a method that the paper only names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day’s programme would have more than %1 constraints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a day with fewer emergencies or rooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent by which a policy costs more than the best policy on the same plan, over the instances. “Best on” counts the instances on which it is the best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room left to gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best policy against hindsight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent by which the best policy costs more than the bound, over the instances, orders and cost structures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies, MSS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies on a master schedule (MSS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost2–4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies, OS, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the electives, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies on an open schedule (OS), %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent by which an order and a policy cost more than the best such pair for the same cases. SEPT is shortest first, LEPT longest first, and BII spreads break-ins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean costs and their accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean cost of a day on the first instance of each kind (open ones under SEPT), and the half-width of its 95 % interval. The paper’s instances are other ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time for a decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milliseconds on one core, on two open instances under SEPT. It depends on the computer, and is the only table that differs from run to run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decisions, MSS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decisions, OS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on a master schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on an open schedule in random order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation with the decision to start it now (D8). %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal components of the decisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the correlations of D2 to D8, over all logged decisions of a policy. A loading is a field’s correlation with the component. The paper gives none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected elective delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lateness of the first waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lateness of all waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes to a night-duty room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts now</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 + %1 instances, %n day(s) each, seed %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Trials done: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>On %n day(s) the bound is a proven lower one.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The study of Bargetto, Garaix and Xie (2019), run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s figures are in brackets. A dash is a figure that is not available.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s conclusions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This part is damaged or misnamed, so it counts as not yet done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n day(s), seed %1 and OpDay %2</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This part was made with %1, but this run has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the same settings for every part of a run, or another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one that has a folder called “parts” inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 on night duty</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 to %2</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Turnover is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (has its|have their) own.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (takes|take) no emergencies.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), expected to take %1 in all. Each keeps its room and order, and is late from %2 after its planned start. Durations are lognormal.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, target %3, never held)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, target %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 a day on average, at random from %2 to %3, lasting %4 on average (SD %5). Classes: %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A minute costs %1 for a late emergency, %2 for a late elective and %3 in overtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some electives or rooms have a weight of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2, the same for every policy, simulated with OpDay %3. Intervals cover the luck of the draw, not errors in these assumptions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (the study was not saved in this form)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes of lateness and overtime, each times its weight, on the average day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of the minutes that emergencies start after their due time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of the minutes that electives start after their due time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of the minutes that rooms work after closing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started within target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of emergencies that start by their due time: arrival plus their class&apos;s target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From arrival to the start of surgery, averaged over all emergencies, late or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>9 in 10 start within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 90th percentile of the wait from arrival to the start of surgery, to the minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes late a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minutes that emergencies start after their due time, summed over the average day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of electives that start by their due time: planned start plus target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the planned start to the real start, averaged over all electives, late or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minutes that electives start after their due time, summed over the average day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minutes that a room&apos;s last case ends after closing, on the average day. For all rooms, their sum. A room on night duty has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance of overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of days on which a room&apos;s last case ends after closing. For all rooms, the share on which at least one does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of opening hours spent in surgery, without turnover. A room on night duty counts until the usual closing time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>±&#xa0;%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 emergencies a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One more room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close an hour later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest cases first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest cases first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread changeovers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A further room with the usual hours takes over the last electives of the rooms that finish latest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A further room with the usual hours is kept free for emergencies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every room that closes does so an hour later. The plan stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the shortest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the longest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives run back to back, in an order that makes rooms come free at evenly spread times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost weights differ from the baseline&apos;s, so compare minutes and not costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overtakes %2 at “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;%&#xa0;±&#xa0;%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;±&#xa0;%2 a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One day is too few for a verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 cost the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are equal on all %1 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is better on %2 of %3 days, equal on %4 and worse on %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clear difference between %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is within noise: %1 costs between %2 less and %3 more a day (95&#xa0;% interval).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 saves %2 against %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 costs %2 more than %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of a day falls by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of a day rises by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 costs %2 a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on all %2 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 over %2 days: better on %3, worse on %4, and within noise overall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 over %2 days. It is better on %3 of them and worse on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>emergencies %1&#xa0;→&#xa0;%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>electives %1&#xa0;→&#xa0;%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime: %1&#xa0;→&#xa0;%2&#xa0;min a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within target: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left to gain: with hindsight, the cost under %1 would fall by a further %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left to gain: hindsight does no better than %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) (was|were) too large to solve exactly, so the gain with hindsight is an upper limit.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No two policies change places beyond noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cheapest throughout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No policy is clearly cheapest throughout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be %1, but is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is unknown and has no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1, far more than a study can hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from 0 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are minutes after midnight: 08:00 is 480.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key stands twice in the same object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot start at %2, before it arrives at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot end at %2, before it starts at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has an entry at %2, but it is only %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be both started and cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot start in %2 at %3, while %4 is still running there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record when %1 ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot start twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be from %1 to %2, but is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no urgency class “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room closes at %1, which is not after it opens at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times on the next day count on from 24:00, which is 1440.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room that takes emergencies is on night duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One must stay open for late emergencies: in a file, give it &quot;closes&quot;: null.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period ends at %1, which is not after it begins at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rates add up to %1 emergencies a day, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies arrive, but no urgency class has a share above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It differs from the same case&apos;s entry in recorded.durations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such elective or recorded emergency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a date such as 2026-03-31, but is “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no elective or live emergency “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was started in a room that the study would not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an OpDay study, which says &quot;format&quot;: &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has format version %1, and OpDay %2 reads versions up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer OpDay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no format version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be made (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table “%1” has %2 rows, but a sheet holds only %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First free room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First come, first served</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait until due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cheapest slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With hindsight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The emergency due first takes a room as soon as one is free, as in most hospitals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The emergency that came first takes a room as soon as one is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency waits until its due time, then takes the first free room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prices each room&apos;s next opening, and waits if a later one is cheaper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tries each choice on 400 ways the day could go, and takes the cheapest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cheapest schedule if the whole day were known in advance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balanced (Cost1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protect electives (Cost2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Avoid overtime (Cost3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protect emergencies (Cost4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1:%2</source>
        <comment>a time of day: hours and minutes</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;+%2</source>
        <comment>a time, and the days after the first</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;h&#xa0;%2&#xa0;min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Chart As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print Chart…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save, copy or print this chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save, copy or print the chart “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2&#xa0;%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving against %1, with 95&#xa0;% intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no saving to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the average day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 95&#xa0;% intervals. Savings are surer than totals, as all policies get the same days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much days vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of days; the last bar holds the extremes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs two policies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of days, without ties; end bars hold the extremes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What %1 saves against %2 on the same day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two cost the same on every day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long emergencies wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean minutes from arrival to surgery, by class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emergency arrived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
The mean wait is %2&#xa0;min, and 9 in 10 start within %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies by class, and electives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There were no cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of days on which a room runs past closing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every room is on night duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 rooms that most often run past closing under %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the average day, by set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under %1, on the same days. Staffing further rooms or hours is not counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With fewer or more emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With other priorities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy A, the one to beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four times as many days make the intervals half as wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the series of random days. Every policy gets the same days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2
%3 emergencies a day
Weights: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: the study has changed. Press Run to bring the results up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comparison failed (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 days, about %3 left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 (95&#xa0;% interval)
</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the day nearest to the average, in its cost and in the saving.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the day on which B does best against A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the day on which B does worst against A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another policy as B to compare it with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures by policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is traded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a figure for its definition and its interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2. A small change may be noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cheapest first; ≈ marks a difference within noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study gives nothing to compare here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. Press Run to start again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See what is traded →</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waits, overtime and charts, on the Compare screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A and B are the same policy. Choose two to see which is better over many days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing %1 with %2 over %3 days…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set-up to hold against the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes this change in the open study. Edit &gt; Undo takes it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures of the baseline and the variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The policy under which the set-ups are compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or make your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make my changes the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this set-up as the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the present set-up, change anything on the Plan screen, and come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baseline is kept. Change anything on the Plan screen, and come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has changed since the baseline was kept, and runs as “Your set-up”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing differs from the baseline yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick a change above, or make your own. A change that would leave this plan as it is does not run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This change cannot be made to the study as it is now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;nother Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What If</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;You Decide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lesson &amp;%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the lesson&apos;s text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your day cost %1. Looking ahead cost %2, and the first free room %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On what was known, your choices were as good as the best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On what was known, your choices were expected to cost %1 more than the best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Luck made no difference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bad luck added %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good luck saved you %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs on the same day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who decides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected extra cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same day under each policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each choice, judged on what was known at the time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The live day, as it was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B has the same emergencies and durations, but keeps to the model&apos;s rules: no elective starts early, out of order or in another room, and any room can take any emergency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody can know this much. It shows how much any policy could still gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where A and B part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latest decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emergency came on this day, so there was nothing to decide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has had to be decided yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room is free, so there is nothing to decide yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It waits behind %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When waiting beats the first free room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E1 arrives at 09:50 and may wait an hour. A takes OR 3 because it is free, which makes OR 3&apos;s list late and runs it an hour past closing. B waits, and at 10:45 uses OR 4, which is on night duty. E1 is still in time, and so is everyone else. Press End to see the whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why waiting until the due time fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E1 arrives at 10:20, and OR 2 is free. A starts it there, and it costs nothing. B holds it until it is due at 12:20, but by then every room is busy, and surgery cannot be interrupted. E1 starts 105 minutes late. A due time is a limit, not an appointment. Press End to see the whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a queue misleads the cheapest slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 14:45 OR 2 is free, and both E2 and E3 are waiting. A prices only E2, finds a later slot in OR 4 cheaper, and lets OR 2 go. But E3 needs that slot too, and starts 95 minutes late. B looks at the whole queue and starts E2 now, so both are in time. Press End to see the whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A good decision, and bad luck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On what is known at 08:35, waiting is clearly the best choice for E1, and B waits. It ends up in OR 1, where the hip replacement behind it takes 200 minutes instead of the usual 135, so today A wins. Over many days B still costs less: judge a policy by those. Press End to see the whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrived %1, due %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 opens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ready again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 arrives, due %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches its due time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision: %1 waits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision: %1 goes to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts in %2, %3 late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned %1 to %2 (%3, SD %4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late if it starts after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has waited %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projected to start at %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started %1 in %2 after a wait of %3, %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running, and projected to end at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended %1, after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens %1, on night duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnover %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes no emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>due %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, due %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>starting in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 tie, and the room listed first takes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not due until %1, so it waits although %2 is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the only room free, so it starts there at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the free rooms, %1 should finish its list first, at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 should be free at %2, which adds %3 to the cost, against %4 in %5 now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the only slot there is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting in %1 adds %2 to the cost, and the next cheapest slot would add %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: a later slot in %1 costs the same, and a tie goes to starting now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 should be free by %2, in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 should be free by %2, %3 after the due time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the only room free, and waiting is not an option.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 are expected to cost the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 differ by only %3 ± %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less by %3 than by %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected cost of the day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its list finishes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>until %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This class is never held. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was no other choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best choice on what was known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As good as %1, within the noise of the estimates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected to cost %1 ± %2 more than %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You decide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day stops at each decision, and you pick a room or wait.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gantt chart of policy %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision of policy %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event log of policy %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it happened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to add an emergency at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to see the whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What-if day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same plan, with other durations and other emergencies (N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the day that is saved with the study: a recorded day, or your what-if changes. What it leaves open is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weights…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same day and seed always give the same emergencies and durations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each seed is another series of random days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back your last choice (Backspace)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which room, or wait? An emergency takes %1 on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (expected cost %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debrief…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of the Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes of the day that play in one second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to step by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys step by emergency, with Shift by decision, and with Ctrl by event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrives at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Urgency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Emergency…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Change Case…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Longer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Shorter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard the What-If Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the what-if day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This day replaces the one that was saved with the study. Undo brings that one back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if %1 were different?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your changes are not being backed up, so save often. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OR %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan · %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms %1 to %2 of %3 · %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day is on the clipboard as a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day as a &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day as PD&amp;F…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Day as a Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures End with the &amp;Working Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day for &amp;Excel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Schedule as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schedule of day %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;vents as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events of day %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report on A and B as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pla&amp;n as a Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print Day…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another export is still running. Wait for it, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4 landscape, for print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width in pixels:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height in pixels:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not accept the pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpDay %1 · days 1 to %2 of seed %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policies for emergencies, compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost is the weighted minutes of late emergencies, late electives and overtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The study holds %n more assumption(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A typical day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the day nearest to the average, in its cost and in the saving.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rooms; the day&apos;s own export shows them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report - %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All Results for &amp;Excel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Summary as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sa&amp;vings as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Savings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each &amp;Day as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of the day: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost so far: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 min, which cost %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each minute past a target or a closing time costs its weight. Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%1 min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best found, not proven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded day (the rest from day %1, seed %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day %1, seed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break-in moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrives, waits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due, then late (+ minutes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closing, overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break-ins</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n later emergenc(y|ies) →</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A and B part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the Working Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the Whole Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpDay manual (in English)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1, mean %2, standard deviation %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean leans on the specialty&apos;s by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When emergencies arrive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes between cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reality against the predicted 80&#xa0;% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model that is right has 10&#xa0;% earlier, 80&#xa0;% within and 10&#xa0;% later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish, all rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish, “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no cells. Copy the rows in your spreadsheet first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Paste %n elective(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n elective(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (is|are) new.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Those without a start follow the case before them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their durations are assumed to vary by %1, and they count as late after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheets and text (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theatre &amp;list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a theatre list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List from the clip&amp;board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Case log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn from a case log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan as a &amp;list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Blank list to fill in…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a blank list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theatre list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a case log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a list: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts before 06:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Early that morning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next morning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the afternoon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out &amp;faulty rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the list does not say</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the first start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After 8 h, or as booked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least booked room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations vary by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of a case&apos;s duration, as a share of the listed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for each room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their targets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Never hold the most urgent class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 08:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies a day must be a number from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2 on %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply to the open study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn from a case log: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations by specialty and procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specialty or procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Durations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arri&amp;vals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Turnover and hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit on the cases before, and check on those &amp;from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the &amp;model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations of electives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration of emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrivals of emergencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or replay a past day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens it as a new study, with its real durations and emergencies, to try any policy on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day to replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electives: %1. Emergencies: %2. Rows skipped: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n rarer one(s), not shown</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This day cannot be replayed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n case(s))</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;ows and columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Guess columns again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what each column holds. Columns that are not read, such as patients&apos; names, are never stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults and assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greek</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European (Mac)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European (DOS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of the row that names the columns, or 0 if there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates like 03/04</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3 April (day first)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>March 4 (month first)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours (1.5 is 90 min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours (1.30 is 90 min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractions of a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading “%1”…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the list, or tick “Leave out faulty rows”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) (is|are) marked in the table.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The columns are as you chose them for this header before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What “%1” holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected cost %1 ± %2 · %3 chance within target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No elective slips for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slips: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime %1, none of it for this case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime %1, of it %2 for this case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every case is done. Replay the day to see what the policies would have made of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emergency is waiting. When one arrives, record it, and you will see here whether to start it now or wait, and what each choice does to the rest of the day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its own expected duration, and the rooms that can take it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The team&apos;s estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urgency class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected to take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a room or a time to correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back the arrival</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click an emergency, or press Enter, to correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put back on the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every case has started or been cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case has started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Started at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case is cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Needs another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrived at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Expected to take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rooms that can take it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. At least one room must be able to take the emergency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the real clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the live day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate the end of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An &amp;Emergency Has Arrived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Case Has &amp;Started…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Case Is &amp;Cancelled…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replay Against the Policies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once every case has ended or been cancelled, the day can be set beside any policy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear the Live Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin today, on the real clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin with the clock set by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the day as it goes, and get advice on each emergency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency arrived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay against the policies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gantt chart of today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today so far, and the forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms and entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries go into a recovery copy until you save the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each entry is saved to “%1” at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It Has Ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It Needs More Time…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It Has Started…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It Is Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnover until %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past closing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, until about %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another Case Has Started Here…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, planned %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies by the hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to draw the curve, or use the arrow keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2: %3 an hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the arrival curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A minute costs %1 when an emergency is late, %2 when an elective is late, and %3 in overtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change emergency load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many emergencies arrive on an average day. The paper&apos;s hospital has 5.6, which it calls load u.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change cost: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency is late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An elective is late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room is in overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each minute costs while…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste Cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Earlier in Its List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Later in Its List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Improve Plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improve plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reorder Every Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shortest First (SEPT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Longest First (LEPT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread the &amp;Break-In Moments (BII)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Same Order, Back to Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put cases back to back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gantt chart of the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a case to reorder it or change its room, or its end to change its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specialties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs and assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add cases, paste them from a spreadsheet, or open a list with File &gt; Open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest stretch in which no room comes free for an emergency is %1, from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n (case needs|cases need) attention</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A break-in moment is when a room that takes emergencies is planned to come free. The longest gap between two is shaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to add a case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long it takes on average, from entering the room to leaving it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation: how far the duration usually strays from the mean. 0 is a fixed duration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overbooked by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends %1 after closing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlaps %1 and its turnover by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlaps %1 by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts %1 before opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planned start. It sets the order, and a case never starts earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planned start plus the mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long after its planned start it may begin without counting as late.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost if late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a late minute of this case costs. Empty is the study&apos;s usual cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>usual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improve plan leaves its start as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emergency starts after this, and all work after it is overtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room never closes. At least one that takes emergencies must be on night duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room that takes emergencies and has no cases is a dedicated emergency room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnover (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long this room stays blocked after each case. Empty is the usual turnover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of overtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a minute of overtime costs in this room. Empty is the study&apos;s usual cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Booked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases&apos; mean durations, and the turnover between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual mean (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual SD (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long after its arrival it may start without counting as late.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How common it is, relative to the other classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes ahead of the queue and takes the first free room, whatever that costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change urgency classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A title, for reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title and assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove room and its cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual turnover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change turnover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a room stays blocked after each case, for cleaning and setting up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specialty %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add specialty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove specialty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New cases take the usual duration. Cases that have it follow a change; the others keep their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the emergencies&apos; mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD of duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the emergencies&apos; SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urgency classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a time such as 08:30, or 01:00 +1 for the next day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a duration such as 90 or 1:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New study from the paper’s hospital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mix of 4 h and 8 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two of 4 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of 8 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes up a day’s plan from the case mix of the Paris hospital in the paper. Rooms are open from 08:00 to 16:00, and the least busy are on night duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A master schedule gives each block to one specialty. An open schedule mixes them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks in a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper has a mix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order in a block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases are the same under each order. In a master schedule those of a block are all alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work, or 32 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How late electives, late emergencies and overtime are weighed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper has 8. Emergencies grow in proportion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper has one room in eight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another number gives other cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the &amp;Paper’s Hospital…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s figure was not legible in the copy used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(paper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra cost, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpDay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the study to see this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each policy above the best policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each order above the best (SO, Cost1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best policy above hindsight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance explained by each component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PC%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loadings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D2 time, D3 overtime, D4 delay, D5 and D6 lateness, D7 night room, D8 starts now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First component (%1 of the variance)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second component (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 on the first component, %3 on the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open results…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a folder that opday-cli reproduce has filled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All tables as a workbook, or the one on show as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s study, run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quick run takes about a minute. The full one has the paper’s size, and takes 15 times as long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made-up plans for each kind of plan and load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated days for each instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the series of random plans and days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bargetto, Garaix and Xie, IEEE Transactions on Automation Science and Engineering 16(1), 87–99, 2019</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less than a minute left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1 left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run yet, so only the paper’s figures are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper’s study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do the paper’s conclusions hold?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all trials are done, so these may still change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A figure holds if ours is within a quarter of the paper’s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each time SO or MTC decides about an emergency, the state of the day is logged. The components are the main ways in which those records vary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows that point the same way rise and fall together. Those near D8 go with starting an emergency; those at right angles to it have little to do with that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Research</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Empty Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the &amp;Live Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dar&amp;k Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Full Screen with Large Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when OpDay next starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About OpDay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About OpDay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpDay %1 simulates emergencies in an operating theatre&apos;s day. It is free software under the GNU GPL, version 3.

The method is that of R. Bargetto, T. Garaix and X. Xie, “Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets”, IEEE Transactions on Automation Science and Engineering 16(1), 2019.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies and lists (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a study or a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpDay ended before your changes to “%1” were saved. Do you want them back?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
