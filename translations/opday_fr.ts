<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en_GB">
<context>
    <name>opday::Tr</name>
    <message>
        <source>Choice</source>
        <translation>Choix</translation>
    </message>
    <message>
        <source>Electives that slip</source>
        <translation>Programmé décalé</translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation>Coût attendu</translation>
    </message>
    <message>
        <source>Within target</source>
        <translation>Dans les délais</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>No emergency is waiting.</source>
        <translation>Aucune urgence en attente.</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Salle</translation>
    </message>
    <message>
        <source>Finish, 80 % range</source>
        <translation>Fin, plage à 80&#xa0;%</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>The study does not say what has happened today.</source>
        <translation>L’étude n’indique pas ce qui s’est passé aujourd’hui.</translation>
    </message>
    <message>
        <source>Record the day on the Live screen, or add the key &quot;live&quot;.</source>
        <translation>Saisissez la journée dans l’écran En direct, ou ajoutez la clé &quot;live&quot;.</translation>
    </message>
    <message>
        <source>Advise on the emergencies that are waiting on a live day</source>
        <translation>Donner un conseil sur les urgences en attente d’une journée en direct</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2, but is “%3”.</source>
        <translation>Il faut un nombre entier de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>It must be a number from %1 to %2, but is “%3”.</source>
        <translation>Il faut un nombre de %1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>There is no policy “%1”. Choose from %2.</source>
        <translation>La stratégie «&#xa0;%1&#xa0;» n’existe pas. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>Simulates emergencies in an operating theatre&apos;s day, and compares policies.</source>
        <translation>Simule les urgences dans la journée d’un bloc opératoire et compare des stratégies.</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Afficher la version</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Afficher cette aide</translation>
    </message>
    <message>
        <source>The study (.opday)</source>
        <translation>L’étude (.opday)</translation>
    </message>
    <message>
        <source>One of %1</source>
        <translation>Une valeur parmi %1</translation>
    </message>
    <message>
        <source>Any of %1, separated by commas</source>
        <translation>Une ou plusieurs valeurs parmi %1, séparées par des virgules</translation>
    </message>
    <message>
        <source>Names the series of random days (default 1)</source>
        <translation>Désigne la série de journées aléatoires (par défaut 1)</translation>
    </message>
    <message>
        <source>Which day of the series (default 1)</source>
        <translation>Numéro de la journée dans la série (par défaut 1)</translation>
    </message>
    <message>
        <source>How many days (default %1)</source>
        <translation>Nombre de journées (par défaut %1)</translation>
    </message>
    <message>
        <source>How many threads (default 0: all cores). Results are the same.</source>
        <translation>Nombre de threads (par défaut 0&#xa0;: tous les cœurs). Les résultats sont identiques.</translation>
    </message>
    <message>
        <source>Print only JSON</source>
        <translation>N’afficher que du JSON</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>remarque&#xa0;: %1</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Impossible d’écrire la sortie.</translation>
    </message>
    <message>
        <source>%1 [%2] %3 %, %4 s left</source>
        <translation>%1 [%2] %3&#xa0;%, reste %4 s</translation>
    </message>
    <message>
        <source>Give either a study or --template.</source>
        <translation>Indiquez soit une étude, soit --template.</translation>
    </message>
    <message>
        <source>The name must end in .csv or .xlsx.</source>
        <translation>Le nom doit se terminer par .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>Write a study&apos;s rooms and electives as a list</source>
        <translation>Écrire sous forme de liste les salles et les interventions programmées d’une étude</translation>
    </message>
    <message>
        <source>The list to write (.csv or .xlsx)</source>
        <translation>La liste à écrire (.csv ou .xlsx)</translation>
    </message>
    <message>
        <source>Write a blank list to fill in</source>
        <translation>Écrire une liste vierge à remplir</translation>
    </message>
    <message>
        <source>Durations in minutes</source>
        <translation>Durées en minutes</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Interventions</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Urgences</translation>
    </message>
    <message>
        <source>From</source>
        <translation>À partir de</translation>
    </message>
    <message>
        <source>Emergencies an hour</source>
        <translation>Urgences par heure</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Dans la plage</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Share within</source>
        <translation>Part dans la plage</translation>
    </message>
    <message>
        <source>Give --apply or --replay, but not both.</source>
        <translation>Indiquez --apply ou --replay, mais pas les deux.</translation>
    </message>
    <message>
        <source>-o STUDY goes with --apply or --replay, and each of them needs it.</source>
        <translation>-o STUDY s’utilise avec --apply ou --replay, qui l’exigent tous deux.</translation>
    </message>
    <message>
        <source>--parts goes with --apply.</source>
        <translation>--parts s’utilise avec --apply.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Fichier %1 écrit.</translation>
    </message>
    <message>
        <source>Learn durations, arrivals, turnover and hours from a log of past cases</source>
        <translation>Estimer durées, arrivées, temps inter-interventions et horaires d’après un historique d’interventions</translation>
    </message>
    <message>
        <source>Fit on the first two thirds, and check the model on the rest</source>
        <translation>Ajuster le modèle sur les deux premiers tiers et le vérifier sur le reste</translation>
    </message>
    <message>
        <source>As --check, with this as the first day to check</source>
        <translation>Comme --check, en vérifiant à partir de ce jour</translation>
    </message>
    <message>
        <source>Apply the fit to this study, and write it to -o</source>
        <translation>Appliquer l’ajustement à cette étude et l’écrire dans -o</translation>
    </message>
    <message>
        <source>The parts to apply (default all)</source>
        <translation>Les éléments à appliquer (par défaut tous)</translation>
    </message>
    <message>
        <source>Write this day to -o, with its real durations and emergencies</source>
        <translation>Écrire cette journée dans -o, avec ses durées et ses urgences réelles</translation>
    </message>
    <message>
        <source>The study to write</source>
        <translation>L’étude à écrire</translation>
    </message>
    <message>
        <source>It must be a time like 08:00, but is “%1”.</source>
        <translation>Il faut une heure comme 08:00, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Wrote %1, with %2 in %3.</source>
        <translation>Fichier %1 écrit, avec %2 dans %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s)</source>
        <translation>
            <numerusform>%n intervention</numerusform>
            <numerusform>%n interventions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n salle</numerusform>
            <numerusform>%n salles</numerusform>
        </translation>
    </message>
    <message>
        <source>The day, if the list has several</source>
        <translation>Le jour, si la liste en compte plusieurs</translation>
    </message>
    <message>
        <source>What a start before 06:00 means</source>
        <translation>Ce que signifie un début avant 06h00</translation>
    </message>
    <message>
        <source>Leave out the rows that cannot be read</source>
        <translation>Écarter les lignes illisibles</translation>
    </message>
    <message>
        <source>When rooms open (default: the first start)</source>
        <translation>Heure d’ouverture des salles (par défaut&#xa0;: le premier début)</translation>
    </message>
    <message>
        <source>When rooms close (default: after 8 hours, or when their list ends)</source>
        <translation>Heure de fermeture des salles (par défaut&#xa0;: après 8 heures, ou à la fin de leur programme)</translation>
    </message>
    <message>
        <source>The room that never closes (default: the least booked)</source>
        <translation>La salle qui ne ferme jamais (par défaut&#xa0;: la moins chargée)</translation>
    </message>
    <message>
        <source>A duration&apos;s SD, in per cent of its mean (default 30)</source>
        <translation>Écart type d’une durée, en pourcentage de sa moyenne (par défaut 30)</translation>
    </message>
    <message>
        <source>Minutes after its planned start from which an elective is late (default 60)</source>
        <translation>Minutes après le début prévu au-delà desquelles une intervention programmée est en retard (par défaut 60)</translation>
    </message>
    <message>
        <source>Minutes between two cases (default 0)</source>
        <translation>Minutes entre deux interventions (par défaut 0)</translation>
    </message>
    <message>
        <source>Emergencies a day (default 0.7 for each room)</source>
        <translation>Urgences par jour (par défaut 0.7 par salle)</translation>
    </message>
    <message>
        <source>The urgency classes (default paper)</source>
        <translation>Les classes d’urgence (par défaut paper)</translation>
    </message>
    <message>
        <source>Let a policy hold even the most urgent class</source>
        <translation>Autoriser une stratégie à différer même la classe la plus urgente</translation>
    </message>
    <message>
        <source>Name it with --sheet.</source>
        <translation>Désignez-la avec --sheet.</translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns start,specialty,room,duration) or by column (--columns room=C,duration=Length).</source>
        <translation>Utilisez --columns, avec les champs dans l’ordre (--columns start,specialty,room,duration) ou par colonne (--columns room=C,duration=Durée).</translation>
    </message>
    <message>
        <source>Use --columns, with the fields in order (--columns date,specialty,actual-duration) or by column (--columns actual-start=C,actual-end=Out).</source>
        <translation>Utilisez --columns, avec les champs dans l’ordre (--columns date,specialty,actual-duration) ou par colonne (--columns actual-start=C,actual-end=Sortie).</translation>
    </message>
    <message>
        <source>Give --date-order dmy for the day first, or --date-order mdy for the month.</source>
        <translation>Indiquez --date-order dmy si le jour vient en premier, ou --date-order mdy si c’est le mois.</translation>
    </message>
    <message>
        <source>Give --duration-unit with one of %1.</source>
        <translation>Indiquez --duration-unit avec une valeur parmi %1.</translation>
    </message>
    <message>
        <source>Give --early-starts same-day, next-day or afternoon.</source>
        <translation>Indiquez --early-starts same-day, next-day ou afternoon.</translation>
    </message>
    <message>
        <source>Correct the list, or leave the faulty rows out with --skip-faulty.</source>
        <translation>Corrigez la liste, ou écartez les lignes erronées avec --skip-faulty.</translation>
    </message>
    <message>
        <source>A CSV, TSV or .xlsx file with one row for each case</source>
        <translation>Un fichier CSV, TSV ou .xlsx avec une ligne par intervention</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet</source>
        <translation>La feuille du classeur</translation>
    </message>
    <message>
        <source>The row of the header, or 0 if there is none</source>
        <translation>La ligne d’en-tête, ou 0 s’il n’y en a pas</translation>
    </message>
    <message>
        <source>Each column&apos;s field in order, with - for one to leave out, or changes to the guess, such as room=Saal,start=C,date=-. The fields are %1.</source>
        <translation>Le champ de chaque colonne dans l’ordre, avec - pour en ignorer une, ou des corrections à la détection, comme room=Salle,start=C,date=-. Les champs sont %1.</translation>
    </message>
    <message>
        <source>Whether 03/04 has the day or the month first</source>
        <translation>Si 03/04 commence par le jour ou par le mois</translation>
    </message>
    <message>
        <source>What a plain number counts</source>
        <translation>L’unité d’un nombre seul</translation>
    </message>
    <message>
        <source>For text that is not Unicode (default windows-1252)</source>
        <translation>Pour un texte qui n’est pas en Unicode (par défaut windows-1252)</translation>
    </message>
    <message>
        <source>What stands between the cells</source>
        <translation>Le séparateur des cellules</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>The study would replace the file that it is read from.</source>
        <translation>L’étude remplacerait le fichier dont elle est tirée.</translation>
    </message>
    <message>
        <source>It must be a date like 2026-06-04, but is “%1”.</source>
        <translation>Il faut une date comme 2026-06-04, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) only %n room(s).</source>
        <translation>
            <numerusform>Il n’y a que %n salle.</numerusform>
            <numerusform>Il n’y a que %n salles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Salles</translation>
    </message>
    <message>
        <source>On night duty</source>
        <translation>De garde</translation>
    </message>
    <message>
        <source>Electives</source>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation>Urgences par jour</translation>
    </message>
    <message>
        <source>Longest gap between break-ins</source>
        <translation>Écart maximal entre points d’insertion</translation>
    </message>
    <message>
        <source>Saved as</source>
        <translation>Enregistrée sous</translation>
    </message>
    <message>
        <source>Make up a study of the paper&apos;s hospital</source>
        <translation>Générer une étude fictive de l’hôpital de l’article</translation>
    </message>
    <message>
        <source>One specialty in each block (mss), or a mix (os, the default)</source>
        <translation>Une spécialité par vacation (mss), ou plusieurs (os, par défaut)</translation>
    </message>
    <message>
        <source>The order of the electives in a block (default sept)</source>
        <translation>L’ordre des interventions programmées dans une vacation (par défaut sept)</translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work (u, the default) or 32 % (2u)</source>
        <translation>Les urgences font 16&#xa0;% de l’activité (u, par défaut) ou 32&#xa0;% (2u)</translation>
    </message>
    <message>
        <source>The paper&apos;s cost structure, 1 to 4 (default 1)</source>
        <translation>La structure de coûts de l’article, de 1 à 4 (par défaut 1)</translation>
    </message>
    <message>
        <source>How many rooms (default 8). Emergencies grow in proportion.</source>
        <translation>Nombre de salles (par défaut 8). Les urgences augmentent en proportion.</translation>
    </message>
    <message>
        <source>The length of the blocks (default mixed)</source>
        <translation>La durée des vacations (par défaut mixed)</translation>
    </message>
    <message>
        <source>How many of the least busy rooms are on night duty (default one in eight)</source>
        <translation>Nombre de salles de garde, parmi les moins chargées (par défaut une sur huit)</translation>
    </message>
    <message>
        <source>The study to write (.opday)</source>
        <translation>L’étude à écrire (.opday)</translation>
    </message>
    <message>
        <source>This is the study itself.</source>
        <translation>Il s’agit de l’étude elle-même.</translation>
    </message>
    <message>
        <source>Choose another name for the programme.</source>
        <translation>Choisissez un autre nom pour le programme linéaire.</translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is at least %2.</source>
        <translation>Fichier %1 écrit. Son optimum vaut au moins %2.</translation>
    </message>
    <message>
        <source>Wrote %1. Its optimum is %2.</source>
        <translation>Fichier %1 écrit. Son optimum vaut %2.</translation>
    </message>
    <message>
        <source>Write one day&apos;s hindsight bound as a mixed-integer programme</source>
        <translation>Écrire la borne a posteriori d’une journée sous forme de programme linéaire mixte</translation>
    </message>
    <message>
        <source>The file to write, in the CPLEX LP format</source>
        <translation>Le fichier à écrire, au format CPLEX LP</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>La valeur ne doit pas dépasser %1.</translation>
    </message>
    <message>
        <source>It must be I/N with I from 1 to N, such as 3/8, but is “%1”.</source>
        <translation>Il faut I/N avec I de 1 à N, comme 3/8, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It must name a folder.</source>
        <translation>Il faut indiquer un dossier.</translation>
    </message>
    <message>
        <source>The folder holds no results of the paper’s study.</source>
        <translation>Le dossier ne contient aucun résultat de l’étude de l’article.</translation>
    </message>
    <message>
        <source>Trials already done: %1 of %2.</source>
        <translation>Essais déjà effectués&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>This shard is done. The tables are written once the folder holds the parts of all shards.</source>
        <translation>Ce lot est terminé. Les tableaux seront écrits quand le dossier contiendra les parties de tous les lots.</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study, and set its tables beside ours</source>
        <translation>Exécuter l’étude de l’article et mettre ses tableaux en regard des nôtres</translation>
    </message>
    <message>
        <source>The folder for the results. A run that was stopped there is resumed.</source>
        <translation>Le dossier des résultats. Un calcul qui y a été interrompu est repris.</translation>
    </message>
    <message>
        <source>A small run: the same as --instances %1 --days %2</source>
        <translation>Un calcul réduit&#xa0;: équivaut à --instances %1 --days %2</translation>
    </message>
    <message>
        <source>Days for each instance (default 1000)</source>
        <translation>Journées par instance (par défaut 1000)</translation>
    </message>
    <message>
        <source>Instances for each kind of plan and load (default 12)</source>
        <translation>Instances par type de programme et par charge (par défaut 12)</translation>
    </message>
    <message>
        <source>Do only share I of N, counting from 1</source>
        <translation>Ne traiter que le lot I sur N, en comptant à partir de 1</translation>
    </message>
    <message>
        <source>First take over the parts that these folders hold</source>
        <translation>Reprendre d’abord les parties contenues dans ces dossiers</translation>
    </message>
    <message>
        <source>Also write D1 to D8 for each decision of SO and MTC, as CSV</source>
        <translation>Écrire aussi D1 à D8 pour chaque décision de SO et de MTC, en CSV</translation>
    </message>
    <message>
        <source>It cannot be combined with --sweep.</source>
        <translation>Cette option est incompatible avec --sweep.</translation>
    </message>
    <message>
        <source>A sweep or a baseline has only one chart.</source>
        <translation>Un balayage ou une référence n’a qu’un seul graphique.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .png, .svg or .pdf.</source>
        <translation>Il faut une sortie se terminant par .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>The study has no urgency class with a share above 0.</source>
        <translation>L’étude n’a aucune classe d’urgence dont la part dépasse 0.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Compare policies with the first over many days (default: asap1 and so)</source>
        <translation>Comparer des stratégies à la première sur de nombreuses journées (par défaut&#xa0;: asap1 et so)</translation>
    </message>
    <message>
        <source>Also print the figures for each class and room</source>
        <translation>Afficher aussi les chiffres par classe et par salle</translation>
    </message>
    <message>
        <source>Repeat it over emergency loads or the four cost structures</source>
        <translation>Répéter pour plusieurs charges d’urgences ou pour les quatre structures de coûts</translation>
    </message>
    <message>
        <source>Another study to compare this one with, on the same days</source>
        <translation>Une autre étude à laquelle comparer celle-ci, sur les mêmes journées</translation>
    </message>
    <message>
        <source>Also save a report (.pdf), a chart (.png, .svg) or tables (.csv, .xlsx)</source>
        <translation>Enregistrer aussi un rapport (.pdf), un graphique (.png, .svg) ou des tableaux (.csv, .xlsx)</translation>
    </message>
    <message>
        <source>The chart to save, also as a PDF (default: cost)</source>
        <translation>Le graphique à enregistrer, y compris en PDF (par défaut&#xa0;: cost)</translation>
    </message>
    <message>
        <source>Cost a day</source>
        <translation>Coût par jour</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Days better</source>
        <translation>Jours meilleurs</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Égaux</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Moins bons</translation>
    </message>
    <message>
        <source>within noise</source>
        <translation>non significatif</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2; ± gives the 95&#xa0;% interval.</source>
        <translation>Journées 1 à %1 de la graine %2&#xa0;; ± donne l’intervalle à 95&#xa0;%.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Stratégie</translation>
    </message>
    <message>
        <source>Cheapest first</source>
        <translation>Par coût croissant</translation>
    </message>
    <message>
        <source>Save one day as a Gantt chart or as tables (default: under asap1 and so)</source>
        <translation>Enregistrer une journée en diagramme de Gantt ou en tableaux (par défaut&#xa0;: avec asap1 et so)</translation>
    </message>
    <message>
        <source>Ignore the study&apos;s recorded day, as compare does</source>
        <translation>Ignorer la journée enregistrée de l’étude, comme le fait compare</translation>
    </message>
    <message>
        <source>A Gantt chart (.png, .svg, .pdf) or tables (.csv, .xlsx)</source>
        <translation>Un diagramme de Gantt (.png, .svg, .pdf) ou des tableaux (.csv, .xlsx)</translation>
    </message>
    <message>
        <source>End the chart when the last elective and overtime do</source>
        <translation>Arrêter le diagramme à la fin du programmé et des dépassements</translation>
    </message>
    <message>
        <source>It must be a width, or a width and height such as 1920x1080, each from %1 to %2 pixels, but is “%3”.</source>
        <translation>Il faut une largeur, ou une largeur et une hauteur comme 1920x1080, chacune de %1 à %2 pixels, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The one table to write (default: %1 in CSV, all in .xlsx)</source>
        <translation>Le seul tableau à écrire (par défaut&#xa0;: %1 en CSV, tous en .xlsx)</translation>
    </message>
    <message>
        <source>A PNG&apos;s size in pixels, such as 1920x1080, or only its width</source>
        <translation>La taille d’un PNG en pixels, comme 1920x1080, ou sa seule largeur</translation>
    </message>
    <message>
        <source>“%1” must end in .png, .svg, .pdf, .csv or .xlsx.</source>
        <translation>«&#xa0;%1&#xa0;» doit se terminer par .png, .svg, .pdf, .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .csv or .xlsx.</source>
        <translation>Il faut une sortie se terminant par .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>It needs an output that ends in .png.</source>
        <translation>Il faut une sortie se terminant par .png.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Impossible d’écrire le fichier (%1).</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Intervention</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Planned or arrived</source>
        <translation>Prévue ou arrivée</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Minutes late</source>
        <translation>Retard (min)</translation>
    </message>
    <message>
        <source>elective</source>
        <translation>programmé</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>urgence</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Emergencies late</source>
        <translation>Retard urgences</translation>
    </message>
    <message>
        <source>Electives late</source>
        <translation>Retard programmé</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>The day is too large to solve exactly. This is the best schedule found; none costs less than %1.</source>
        <translation>La journée est trop lourde pour une résolution exacte. Voici le meilleur ordonnancement trouvé&#xa0;; aucun ne coûte moins de %1.</translation>
    </message>
    <message>
        <source>%1, on the recorded day (the rest from day %2, seed %3)</source>
        <translation>%1, sur la journée enregistrée (le reste d’après la journée %2, graine %3)</translation>
    </message>
    <message>
        <source>%1, day %2, seed %3</source>
        <translation>%1, journée %2, graine %3</translation>
    </message>
    <message>
        <source>Simulate one day under one policy</source>
        <translation>Simuler une journée avec une stratégie</translation>
    </message>
    <message>
        <source>A study (.opday) or a theatre list to open</source>
        <translation>Une étude (.opday) ou une liste opératoire à ouvrir</translation>
    </message>
    <message>
        <source>The language for this run: %1</source>
        <translation>La langue pour cette exécution&#xa0;: %1</translation>
    </message>
    <message>
        <source>Start now in %1</source>
        <translation>Démarrer maintenant en %1</translation>
    </message>
    <message>
        <source>Wait: likely %1 at about %2</source>
        <translation>Attendre&#xa0;: sans doute %1 vers %2</translation>
    </message>
    <message>
        <source>This class is never held, so only the room was chosen.</source>
        <translation>Cette classe n’est jamais différée&#xa0;: seule la salle a été choisie.</translation>
    </message>
    <message>
        <source>It is due, and there is nothing to wait for.</source>
        <translation>Son échéance est atteinte, et il n’y a rien à attendre.</translation>
    </message>
    <message>
        <source>No room is free for it.</source>
        <translation>Aucune salle n’est libre pour elle.</translation>
    </message>
    <message>
        <source>%1 is due before it, and is waiting too.</source>
        <translation>%1 attend aussi, avec une échéance antérieure.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less than with the next choice.</source>
        <translation>La journée devrait coûter %1 ± %2 de moins qu’avec le choix suivant.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 et %n autre</numerusform>
            <numerusform>%1 et %n autres</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a planning aid. Clinical urgency is the clinician&apos;s call.</source>
        <translation>Ceci est une aide à la planification. L’urgence clinique relève du praticien.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>C’est un dossier, pas un fichier.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation>Impossible d’ouvrir le fichier (%1).</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Impossible de lire le fichier (%1).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Le fichier dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Nothing was changed. Choose another folder, or free some space.</source>
        <translation>Rien n’a été modifié. Choisissez un autre dossier, ou libérez de l’espace.</translation>
    </message>
    <message>
        <source>No row of the log can be used.</source>
        <translation>Aucune ligne de l’historique n’est exploitable.</translation>
    </message>
    <message>
        <source>No column marks emergencies, so every case counts as an elective.</source>
        <translation>Aucune colonne ne signale les urgences&#xa0;: toutes les interventions comptent donc comme programmées.</translation>
    </message>
    <message>
        <source>“%1” does not fit the case&apos;s date, %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne correspond pas à la date de l’intervention, %2.</translation>
    </message>
    <message>
        <source>The case has no duration.</source>
        <translation>L’intervention n’a pas de durée.</translation>
    </message>
    <message>
        <source>The case has no end.</source>
        <translation>L’intervention n’a pas de fin.</translation>
    </message>
    <message>
        <source>The case has no start.</source>
        <translation>L’intervention n’a pas de début.</translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start.</source>
        <translation>La fin, «&#xa0;%1&#xa0;», n’est pas dans les 24 heures qui suivent le début.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>Début prévu</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>Fin prévue</translation>
    </message>
    <message>
        <source>Planned duration</source>
        <translation>Durée prévue</translation>
    </message>
    <message>
        <source>Specialty</source>
        <translation>Spécialité</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Acte</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Actual start</source>
        <translation>Début réel</translation>
    </message>
    <message>
        <source>Actual end</source>
        <translation>Fin réelle</translation>
    </message>
    <message>
        <source>Actual duration</source>
        <translation>Durée réelle</translation>
    </message>
    <message>
        <source>Emergency or not</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Time of request</source>
        <translation>Heure de la demande</translation>
    </message>
    <message>
        <source>Name of the elective</source>
        <translation>Nom de l’intervention</translation>
    </message>
    <message>
        <source>Spread (SD)</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Délai cible</translation>
    </message>
    <message>
        <source>Lateness weight</source>
        <translation>Poids du retard</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Vacation</translation>
    </message>
    <message>
        <source>Room order</source>
        <translation>Ordre des salles</translation>
    </message>
    <message>
        <source>Room opens</source>
        <translation>Ouverture de la salle</translation>
    </message>
    <message>
        <source>Room closes</source>
        <translation>Fermeture de la salle</translation>
    </message>
    <message>
        <source>Takes emergencies</source>
        <translation>Reçoit les urgences</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Remise en état</translation>
    </message>
    <message>
        <source>Overtime weight</source>
        <translation>Poids du dépassement</translation>
    </message>
    <message>
        <source>Give all columns as field=column, or all as fields in order, but do not mix the two.</source>
        <translation>Indiquez toutes les colonnes sous la forme champ=colonne, ou tous les champs dans l’ordre, sans mélanger les deux.</translation>
    </message>
    <message>
        <source>There is no field “%1”. Choose from %2.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» n’existe pas. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>The field “%1” is given twice.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» est indiqué deux fois.</translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>Le tableau n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The case has no date.</source>
        <translation>L’intervention n’a pas de date.</translation>
    </message>
    <message>
        <source>The list has no cases on %1. It runs from %2 to %3.</source>
        <translation>La liste n’a aucune intervention le %1. Elle va du %2 au %3.</translation>
    </message>
    <message>
        <source>The list covers %1 days, from %2 to %3. Which day is meant?</source>
        <translation>La liste couvre %1 jours, du %2 au %3. De quel jour s’agit-il&#xa0;?</translation>
    </message>
    <message>
        <source>The start is not on the case&apos;s date or the day after.</source>
        <translation>Le début ne tombe ni à la date de l’intervention ni le lendemain.</translation>
    </message>
    <message>
        <source>Is “%1” in row %2 early that morning, the next morning, or in the afternoon?</source>
        <translation>À la ligne %2, «&#xa0;%1&#xa0;» désigne-t-il tôt le matin même, le lendemain matin ou l’après-midi&#xa0;?</translation>
    </message>
    <message>
        <source>The end, “%1”, is not within a day after the start, %2.</source>
        <translation>La fin, «&#xa0;%1&#xa0;», n’est pas dans les 24 heures qui suivent le début, %2.</translation>
    </message>
    <message>
        <source>Use the 24-hour clock, and write 01:15 on the next day as 25:15.</source>
        <translation>Utilisez le format 24 heures, et écrivez 25h15 pour 01h15 le lendemain.</translation>
    </message>
    <message>
        <source>It differs from an earlier row of the same room.</source>
        <translation>La valeur diffère d’une ligne précédente de la même salle.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>The case has no room.</source>
        <translation>L’intervention n’a pas de salle.</translation>
    </message>
    <message>
        <source>The case has an end but no start, so its duration is unknown.</source>
        <translation>L’intervention a une fin mais pas de début&#xa0;: sa durée est donc inconnue.</translation>
    </message>
    <message>
        <source>“%1” is used twice.</source>
        <translation>«&#xa0;%1&#xa0;» est utilisé deux fois.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read.</source>
        <translation>
            <numerusform>%n ligne est illisible.</numerusform>
            <numerusform>%n lignes sont illisibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check the columns for the date and the room.</source>
        <translation>Vérifiez les colonnes de la date et de la salle.</translation>
    </message>
    <message>
        <source>The file is marked as Unicode text, but it is damaged or cut short.</source>
        <translation>Le fichier se déclare comme texte Unicode, mais il est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>There is no encoding “%1”.</source>
        <translation>L’encodage «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>Names look like windows-1250 or UTF-8.</source>
        <translation>Les noms sont de la forme windows-1250 ou UTF-8.</translation>
    </message>
    <message>
        <source>The file is not in the encoding %1.</source>
        <translation>Le fichier n’est pas encodé en %1.</translation>
    </message>
    <message>
        <source>This is neither text nor an .xlsx workbook.</source>
        <translation>Ce n’est ni du texte ni un classeur .xlsx.</translation>
    </message>
    <message>
        <source>Save the list as .xlsx or CSV.</source>
        <translation>Enregistrez la liste en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>A quotation mark opens a cell, and none closes it.</source>
        <translation>Un guillemet ouvre une cellule, et aucun ne la ferme.</translation>
    </message>
    <message>
        <source>Remove it, or export the file again if it was cut short.</source>
        <translation>Supprimez-le, ou exportez de nouveau le fichier s’il a été tronqué.</translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in “%3”.</source>
        <translation>Une urgence dure %1 en moyenne, avec un écart type de %2, comme dans «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Emergencies arrive by the hourly curve of “%1”, %2 a day.</source>
        <translation>Les urgences arrivent selon la courbe horaire de «&#xa0;%1&#xa0;», à raison de %2 par jour.</translation>
    </message>
    <message>
        <source>A room needs %1 after each case, the median in “%2”.</source>
        <translation>Il faut %1 de remise en état après chaque intervention, la médiane dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Rooms are open from %1 to %2, the usual span of a day&apos;s electives in “%3”.</source>
        <translation>Les salles sont ouvertes de %1 à %2, la plage habituelle du programmé dans «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Stand-in %1</source>
        <comment>a room</comment>
        <translation>Salle fictive %1</translation>
    </message>
    <message>
        <source>The log has no cases on %1.</source>
        <translation>L’historique n’a aucune intervention le %1.</translation>
    </message>
    <message>
        <source>The log has more than %1 cases on %2.</source>
        <translation>L’historique a plus de %1 interventions le %2.</translation>
    </message>
    <message>
        <source>%1, replay of %2</source>
        <translation>%1, journée du %2 rejouée</translation>
    </message>
    <message>
        <source>The recorded day has the real durations and emergencies of %1. Policies know only the usual durations, fitted on all of “%2”.</source>
        <translation>La journée enregistrée reprend les durées et les urgences réelles du %1. Les stratégies ne connaissent que les durées habituelles, ajustées sur l’ensemble de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Cases that have no room in the log are in as few stand-in rooms as could hold them.</source>
        <translation>Les interventions sans salle dans l’historique sont placées dans le moins possible de salles fictives.</translation>
    </message>
    <message>
        <source>Where the log has no planned start, the real start stands in for it.</source>
        <translation>Quand l’historique n’a pas de début prévu, le début réel en tient lieu.</translation>
    </message>
    <message>
        <source>Some of the day&apos;s rows could not be read, and their cases are missing.</source>
        <translation>Certaines lignes de la journée sont illisibles, et leurs interventions manquent.</translation>
    </message>
    <message>
        <source>The emergencies are those that began within 24 hours of opening. One that was waiting then arrives at opening, and one whose class the log does not give has the target “%1”.</source>
        <translation>Les urgences sont celles qui ont débuté dans les 24 heures suivant l’ouverture. Celles qui attendaient déjà arrivent à l’ouverture, et celles dont l’historique ne donne pas la classe ont le délai cible «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%n emergenc(y|ies) without a time (is|are) left out.</source>
        <translation>
            <numerusform>%n urgence sans heure est écartée.</numerusform>
            <numerusform>%n urgences sans heure sont écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>No specialty given</source>
        <translation>Spécialité non indiquée</translation>
    </message>
    <message>
        <source>The log shows no emergencies with a date and time, so it gives no arrival curve.</source>
        <translation>L’historique ne contient aucune urgence avec date et heure&#xa0;: il ne donne donc pas de courbe des arrivées.</translation>
    </message>
    <message>
        <source>The log does not show turnover, which takes rooms, dates and actual starts.</source>
        <translation>L’historique ne donne pas le temps inter-interventions&#xa0;: il faut pour cela les salles, les dates et les débuts réels.</translation>
    </message>
    <message>
        <source>Turnover is %1, the median of %2 gaps between cases in one room.</source>
        <translation>Le temps inter-interventions est de %1, médiane de %2 intervalles entre interventions d’une même salle.</translation>
    </message>
    <message>
        <source>The log does not show opening hours, which takes five days of electives with their starts.</source>
        <translation>L’historique ne donne pas les horaires d’ouverture&#xa0;: il faut pour cela cinq jours d’interventions programmées avec leurs débuts.</translation>
    </message>
    <message>
        <source>Electives usually run from %1 to %2: the median first start and last end of %3 days.</source>
        <translation>Le programmé va habituellement de %1 à %2&#xa0;: médianes du premier début et de la dernière fin sur %3 jours.</translation>
    </message>
    <message>
        <source>The room finished within the predicted 80&#xa0;% interval on %1 of %2 room-days; it was earlier on %3 and later on %4.</source>
        <translation>La salle a fini dans l’intervalle prédit à 80&#xa0;% pour %1 des %2 journées-salle&#xa0;; plus tôt pour %3 et plus tard pour %4.</translation>
    </message>
    <message>
        <source>The interval is %1 wide on average.</source>
        <translation>La largeur moyenne de l’intervalle est de %1.</translation>
    </message>
    <message>
        <source>The duration was within the predicted 80&#xa0;% interval for %1 of %2 electives; it was shorter for %3 and longer for %4.</source>
        <translation>La durée était dans l’intervalle prédit à 80&#xa0;% pour %1 des %2 interventions programmées&#xa0;; plus courte pour %3 et plus longue pour %4.</translation>
    </message>
    <message>
        <source>The log has no rooms, so their finishing times cannot be checked.</source>
        <translation>L’historique n’indique pas les salles&#xa0;: impossible de vérifier leurs heures de fin.</translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) with an emergency, a skipped row or no times (is|are) left out.</source>
        <translation>
            <numerusform>%n journée-salle avec une urgence, une ligne ignorée ou sans horaires est écartée.</numerusform>
            <numerusform>%n journées-salle avec une urgence, une ligne ignorée ou sans horaires sont écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room-day(s) without planned starts ran back to back from the real first start.</source>
        <translation>
            <numerusform>%n journée-salle sans débuts prévus a été enchaînée à partir du premier début réel.</numerusform>
            <numerusform>%n journées-salle sans débuts prévus ont été enchaînées à partir du premier début réel.</numerusform>
        </translation>
    </message>
    <message>
        <source>The check needs dated electives both before its first day, to fit on, and from that day on.</source>
        <translation>La vérification demande des interventions programmées datées avant son premier jour, pour l’ajustement, et à partir de ce jour.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>The list has no room “%1” to put on night duty.</source>
        <translation>La liste n’a pas de salle «&#xa0;%1&#xa0;» à mettre de garde.</translation>
    </message>
    <message>
        <source>A minute of lateness, of an elective or an emergency, costs the same as a minute of overtime.</source>
        <translation>Une minute de retard, en programmé comme en urgence, coûte autant qu’une minute de dépassement.</translation>
    </message>
    <message>
        <source>A room needs %1 of turnover after each case.</source>
        <translation>Il faut %1 de remise en état après chaque intervention.</translation>
    </message>
    <message>
        <source>There is no turnover between cases, beyond what their durations include.</source>
        <translation>Il n’y a pas de temps inter-interventions, hormis ce que les durées incluent.</translation>
    </message>
    <message>
        <source>The list has no start times, so each room&apos;s cases run back to back from opening, in the order listed.</source>
        <translation>La liste n’a pas d’heures de début&#xa0;: les interventions de chaque salle s’enchaînent donc dès l’ouverture, dans l’ordre de la liste.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a start time (is|are) planned to follow the one listed before in the room, or for opening time.</source>
        <translation>
            <numerusform>%n intervention sans heure de début est prévue à la suite de la précédente dans la salle, ou à l’ouverture.</numerusform>
            <numerusform>%n interventions sans heure de début sont prévues à la suite de la précédente dans la salle, ou à l’ouverture.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” at %2</source>
        <translation>«&#xa0;%1&#xa0;» à %2</translation>
    </message>
    <message numerus="yes">
        <source>%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the room is free: %1.</source>
        <translation>
            <numerusform>%n intervention chevauche la précédente&#xa0;; elle est conservée telle quelle et débutera une fois la salle libre&#xa0;: %1.</numerusform>
            <numerusform>%n interventions chevauchent la précédente&#xa0;; elles sont conservées telles quelles et débuteront une fois la salle libre&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms open at %1.</source>
        <translation>Les salles ouvrent à %1.</translation>
    </message>
    <message>
        <source>Rooms open at %1, the first planned start.</source>
        <translation>Les salles ouvrent à %1, le premier début prévu.</translation>
    </message>
    <message>
        <source>Rooms close at %1.</source>
        <translation>Les salles ferment à %1.</translation>
    </message>
    <message>
        <source>Rooms close at %1, 8 hours after opening.</source>
        <translation>Les salles ferment à %1, 8 heures après l’ouverture.</translation>
    </message>
    <message>
        <source>Rooms that are booked for longer close when their list ends: %1.</source>
        <translation>Les salles réservées plus longtemps ferment à la fin de leur programme&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The room on night duty is “%1”.</source>
        <translation>La salle de garde est «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The room on night duty is “%1”, which has the least work booked.</source>
        <translation>La salle de garde est «&#xa0;%1&#xa0;», la moins chargée.</translation>
    </message>
    <message>
        <source>A case lasts its listed duration on average, with a standard deviation of %1 of that.</source>
        <translation>Une intervention dure en moyenne le temps indiqué, avec un écart type de %1 de cette durée.</translation>
    </message>
    <message>
        <source>An elective counts as late from %1 after its planned start.</source>
        <translation>Une intervention programmée est en retard à partir de %1 après son début prévu.</translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day.</source>
        <translation>Les urgences arrivent au hasard sur 24 heures, à raison de %1 par jour.</translation>
    </message>
    <message>
        <source>Emergencies arrive at random over 24 hours, %1 a day: the paper&apos;s load for this many rooms.</source>
        <translation>Les urgences arrivent au hasard sur 24 heures, à raison de %1 par jour&#xa0;: la charge de l’article pour ce nombre de salles.</translation>
    </message>
    <message>
        <source>An emergency lasts %1 on average, with a standard deviation of %2, as in the paper.</source>
        <translation>Une urgence dure %1 en moyenne, avec un écart type de %2, comme dans l’article.</translation>
    </message>
    <message>
        <source>The urgency classes are equally common, and their targets are “%1”.</source>
        <translation>Les classes d’urgence sont également fréquentes, et leurs délais cibles sont «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The most urgent class, “%1”, is never held: it takes the first free room under every policy.</source>
        <translation>La classe la plus urgente, «&#xa0;%1&#xa0;», n’est jamais différée&#xa0;: elle prend la première salle libre, quelle que soit la stratégie.</translation>
    </message>
    <message>
        <source>A policy may hold even the most urgent class, “%1”.</source>
        <translation>Une stratégie peut différer même la classe la plus urgente, «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Débuts</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Horaires d’ouverture</translation>
    </message>
    <message>
        <source>Night duty</source>
        <translation>Garde</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Durées</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Délais cibles</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Arrivées</translation>
    </message>
    <message>
        <source>Emergency duration</source>
        <translation>Durée des urgences</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>Degré d’urgence</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Coûts</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it as .xlsx or CSV.</source>
        <translation>Ouvrez-le dans votre tableur et enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>This is a legacy Excel workbook (.xls), or one that has a password.</source>
        <translation>C’est un ancien classeur Excel (.xls), ou un classeur protégé par mot de passe.</translation>
    </message>
    <message>
        <source>Open it in Excel, and save it as .xlsx or CSV with no password.</source>
        <translation>Ouvrez-le dans Excel et enregistrez-le en .xlsx ou en CSV, sans mot de passe.</translation>
    </message>
    <message>
        <source>This is a PDF document, not a table.</source>
        <translation>C’est un document PDF, pas un tableau.</translation>
    </message>
    <message>
        <source>Export the list from your booking system as .xlsx or CSV.</source>
        <translation>Exportez la liste en .xlsx ou en CSV depuis votre logiciel de programmation.</translation>
    </message>
    <message>
        <source>This is a compressed file.</source>
        <translation>C’est un fichier compressé.</translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation>Décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>This is a web page or XML, whatever its name says.</source>
        <translation>C’est une page web ou du XML, quel que soit son nom.</translation>
    </message>
    <message>
        <source>This is a study or other JSON, not a table.</source>
        <translation>C’est une étude ou un autre fichier JSON, pas un tableau.</translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 rows, %2 columns or %3 cells.</source>
        <translation>Le tableau dépasse la limite de %1 lignes, %2 colonnes ou %3 cellules.</translation>
    </message>
    <message>
        <source>Export a shorter period, or fewer columns.</source>
        <translation>Exportez une période plus courte, ou moins de colonnes.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>ligne %1, %2</translation>
    </message>
    <message>
        <source>It has more cells than the header, so they may have shifted.</source>
        <translation>Elle a plus de cellules que l’en-tête&#xa0;: elles sont peut-être décalées.</translation>
    </message>
    <message>
        <source>Put quotation marks around a cell that holds a comma, such as 42,5.</source>
        <translation>Mettez entre guillemets toute cellule contenant une virgule, comme 42,5.</translation>
    </message>
    <message>
        <source>The cell holds a formula whose result was never stored.</source>
        <translation>La cellule contient une formule dont le résultat n’a jamais été enregistré.</translation>
    </message>
    <message>
        <source>Open the workbook in your spreadsheet program, and save it again.</source>
        <translation>Ouvrez le classeur dans votre tableur et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>«&#xa0;%1&#xa0;» (%2)</translation>
    </message>
    <message>
        <source>The day comes first in %1, but the month in %2. Which is right?</source>
        <translation>Le jour vient en premier dans %1, mais le mois dans %2. Quel est le bon ordre&#xa0;?</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>Est-ce le jour ou le mois qui vient en premier dans %1&#xa0;?</translation>
    </message>
    <message>
        <source>Dates have the day first, as some of them show.</source>
        <translation>Les dates commencent par le jour, comme le montrent certaines d’entre elles.</translation>
    </message>
    <message>
        <source>Dates have the month first, as some of them show.</source>
        <translation>Les dates commencent par le mois, comme le montrent certaines d’entre elles.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date.</translation>
    </message>
    <message>
        <source>Write it like 2026-06-04.</source>
        <translation>Écrivez-la sous la forme 2026-06-04.</translation>
    </message>
    <message>
        <source>“%1” is not a time.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure.</translation>
    </message>
    <message>
        <source>Write it like 08:30.</source>
        <translation>Écrivez-la sous la forme 08h30.</translation>
    </message>
    <message>
        <source>Among times like 0830, “%1” could be hours or minutes.</source>
        <translation>Parmi des heures comme 0830, «&#xa0;%1&#xa0;» peut désigner des heures ou des minutes.</translation>
    </message>
    <message>
        <source>Times are read as they are written, and their time zone is ignored.</source>
        <translation>Les heures sont lues telles qu’elles sont écrites, sans tenir compte du fuseau horaire.</translation>
    </message>
    <message>
        <source>In “%1”, is 1.30 an hour and a half, or 1.3 hours?</source>
        <translation>Dans «&#xa0;%1&#xa0;», 1,30 signifie-t-il une heure et demie, ou 1,3 heure&#xa0;?</translation>
    </message>
    <message>
        <source>The largest plain number in “%1” is %2. Does it count minutes or hours?</source>
        <translation>Le plus grand nombre sans unité dans «&#xa0;%1&#xa0;» est %2. S’agit-il de minutes ou d’heures&#xa0;?</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours.</source>
        <translation>Les nombres sans unité dans «&#xa0;%1&#xa0;» sont des heures.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours and minutes, so that 1.30 is 90 minutes.</source>
        <translation>Les nombres sans unité dans «&#xa0;%1&#xa0;» sont des heures et des minutes&#xa0;: 1,30 vaut 90 minutes.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are fractions of a day.</source>
        <translation>Les nombres sans unité dans «&#xa0;%1&#xa0;» sont des fractions de jour.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are seconds.</source>
        <translation>Les nombres sans unité dans «&#xa0;%1&#xa0;» sont des secondes.</translation>
    </message>
    <message>
        <source>“%1” is not a duration.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une durée.</translation>
    </message>
    <message>
        <source>Write it like 90 or 1:30.</source>
        <translation>Écrivez-la sous la forme 90 ou 1:30.</translation>
    </message>
    <message>
        <source>A duration must be above zero, but this is “%1”.</source>
        <translation>Une durée doit être supérieure à zéro, mais celle-ci vaut «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is longer than a day.</source>
        <translation>«&#xa0;%1&#xa0;» dépasse 24 heures.</translation>
    </message>
    <message>
        <source>“%1” is less than a minute.</source>
        <translation>«&#xa0;%1&#xa0;» fait moins d’une minute.</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or over a thousand.</source>
        <translation>«&#xa0;%1&#xa0;» peut être un nombre décimal ou un nombre supérieur à mille.</translation>
    </message>
    <message>
        <source>Write it in whole minutes.</source>
        <translation>Écrivez la durée en minutes entières.</translation>
    </message>
    <message>
        <source>“%2” is not a number from 0 to %1.</source>
        <translation>«&#xa0;%2&#xa0;» n’est pas un nombre de 0 à %1.</translation>
    </message>
    <message numerus="yes">
        <source>There (is|are) %n more fault(s).</source>
        <translation>
            <numerusform>Il y a %n autre erreur.</numerusform>
            <numerusform>Il y a %n autres erreurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Some letters are damaged, first in line %1, and show as “�”.</source>
        <translation>Des lettres sont endommagées, dès la ligne %1, et s’affichent «&#xa0;�&#xa0;».</translation>
    </message>
    <message>
        <source>The text was read in the encoding %1.</source>
        <translation>Le texte a été lu avec l’encodage %1.</translation>
    </message>
    <message>
        <source>The table holds no cases.</source>
        <translation>Le tableau ne contient aucune intervention.</translation>
    </message>
    <message>
        <source>Put each case in a row of its own, below the header.</source>
        <translation>Mettez chaque intervention sur sa propre ligne, sous l’en-tête.</translation>
    </message>
    <message>
        <source>The file is text, and has no sheets.</source>
        <translation>Le fichier est du texte et n’a pas de feuilles.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» n’existe pas. Les feuilles sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Several sheets hold cases: %1. Which one is meant?</source>
        <translation>Plusieurs feuilles contiennent des interventions&#xa0;: %1. Laquelle faut-il lire&#xa0;?</translation>
    </message>
    <message>
        <source>The cases come from the sheet “%1”.</source>
        <translation>Les interventions proviennent de la feuille «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Columns %1 (%2) and %3 (%4) could both be “%5”. Which one is meant?</source>
        <translation>Les colonnes %1 (%2) et %3 (%4) peuvent toutes deux être «&#xa0;%5&#xa0;». Laquelle faut-il lire&#xa0;?</translation>
    </message>
    <message>
        <source>This looks like a weekly grid, with days or rooms along the top, and not like a list of cases.</source>
        <translation>Cela ressemble à une grille hebdomadaire, avec les jours ou les salles en haut, et non à une liste d’interventions.</translation>
    </message>
    <message>
        <source>Export or type one row for each case, with its room, start and duration.</source>
        <translation>Exportez ou saisissez une ligne par intervention, avec sa salle, son début et sa durée.</translation>
    </message>
    <message>
        <source>The table has no header. What does each column hold?</source>
        <translation>Le tableau n’a pas d’en-tête. Que contient chaque colonne&#xa0;?</translation>
    </message>
    <message>
        <source>The header&apos;s words are unknown. What does each column hold?</source>
        <translation>Les intitulés de l’en-tête sont inconnus. Que contient chaque colonne&#xa0;?</translation>
    </message>
    <message>
        <source>No column gives the cases&apos; actual duration, or their actual start and end.</source>
        <translation>Aucune colonne ne donne la durée réelle des interventions, ni leurs début et fin réels.</translation>
    </message>
    <message>
        <source>No column gives the room, so this is a waiting list or a case log, not a plan.</source>
        <translation>Aucune colonne ne donne la salle&#xa0;: c’est donc une liste d’attente ou un historique, pas un programme.</translation>
    </message>
    <message>
        <source>Add a Room column, or say which column holds the room.</source>
        <translation>Ajoutez une colonne Salle, ou indiquez quelle colonne contient la salle.</translation>
    </message>
    <message>
        <source>No column gives the cases&apos; duration, or their start and end.</source>
        <translation>Aucune colonne ne donne la durée des interventions, ni leurs début et fin.</translation>
    </message>
    <message>
        <source>%1 from “%2”</source>
        <translation>%1 dans «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Only these columns were read: %1.</source>
        <translation>Seules ces colonnes ont été lues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” tells what happened, and stands in for what was planned.</source>
        <translation>«&#xa0;%1&#xa0;» décrit le réalisé, et tient lieu de prévu.</translation>
    </message>
    <message>
        <source>Rows that the sheet hides or filters out were read too.</source>
        <translation>Les lignes masquées ou filtrées dans la feuille ont aussi été lues.</translation>
    </message>
    <message>
        <source>A case with a blank room is in the room above it.</source>
        <translation>Une intervention dont la salle est vide reprend la salle de la ligne au-dessus.</translation>
    </message>
    <message>
        <source>Now, 1 h, 2 h (the paper)</source>
        <translation>Immédiat, 1 h, 2 h (l’article)</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Immédiat</translation>
    </message>
    <message>
        <source>Within 1 h</source>
        <translation>Sous 1 h</translation>
    </message>
    <message>
        <source>Within 2 h</source>
        <translation>Sous 2 h</translation>
    </message>
    <message>
        <source>N0–N3: now, 1 h, 6 h, 12 h</source>
        <translation>N0–N3&#xa0;: immédiat, 1 h, 6 h, 12 h</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>Le classeur est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>Open it in your spreadsheet program, and save it again as .xlsx or CSV.</source>
        <translation>Ouvrez-le dans votre tableur et enregistrez-le de nouveau en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>This is an .ods or .xlsb spreadsheet, a document or a zip archive, but not an .xlsx workbook.</source>
        <translation>C’est un classeur .ods ou .xlsb, un document ou une archive zip, mais pas un classeur .xlsx.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Décompressé, le classeur dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Save the one sheet that you need as CSV.</source>
        <translation>Enregistrez en CSV la seule feuille dont vous avez besoin.</translation>
    </message>
    <message>
        <source>Above the best policy: %1.</source>
        <translation>Écart à la meilleure stratégie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The best policy costs %1 to %2 more than hindsight.</source>
        <translation>La meilleure stratégie coûte de %1 à %2 de plus que l’optimum a posteriori.</translation>
    </message>
    <message>
        <source>It costs %1 to %2 more, by kind of plan and load.</source>
        <translation>Elle coûte de %1 à %2 de plus, selon le type de programme et la charge.</translation>
    </message>
    <message>
        <source>Headline figures</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>Means over the other tables, ours and the paper’s alike.</source>
        <translation>Moyennes des autres tableaux, pour les nôtres comme pour ceux de l’article.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Pourcentage</translation>
    </message>
    <message>
        <source>%1 above the best policy</source>
        <translation>Écart de %1 à la meilleure stratégie</translation>
    </message>
    <message>
        <source>%1 above the best order (SO, Cost1)</source>
        <translation>Écart de %1 au meilleur ordre (SO, Cost1)</translation>
    </message>
    <message>
        <source>Best policy above the bound (%1, %2)</source>
        <translation>Écart de la meilleure stratégie à la borne (%1, %2)</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Non calculé</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Diffère</translation>
    </message>
    <message>
        <source>Master schedule (MSS)</source>
        <translation>Programme par spécialité (MSS)</translation>
    </message>
    <message>
        <source>Open schedule (OS)</source>
        <translation>Programme ouvert (OS)</translation>
    </message>
    <message>
        <source>Shortest first (SEPT)</source>
        <translation>Courtes d’abord (SEPT)</translation>
    </message>
    <message>
        <source>Longest first (LEPT)</source>
        <translation>Longues d’abord (LEPT)</translation>
    </message>
    <message>
        <source>Spread break-ins (BII)</source>
        <translation>Insertions réparties (BII)</translation>
    </message>
    <message>
        <source>Random order</source>
        <translation>Ordre aléatoire</translation>
    </message>
    <message>
        <source>Usual (u)</source>
        <translation>Habituelle (u)</translation>
    </message>
    <message>
        <source>Double (2u)</source>
        <translation>Double (2u)</translation>
    </message>
    <message>
        <source>in random order</source>
        <translation>en ordre aléatoire</translation>
    </message>
    <message>
        <source>The paper’s hospital: %1, load %2, seed %3</source>
        <translation>L’hôpital de l’article&#xa0;: %1, charge %2, graine %3</translation>
    </message>
    <message>
        <source>The plan is made up, from the case mix and durations in Bargetto, Garaix and Xie (2019).</source>
        <translation>Le programme est fictif, établi d’après le case-mix et les durées de Bargetto, Garaix et Xie (2019).</translation>
    </message>
    <message>
        <source>Emergencies arrive evenly for 24 hours from opening, in proportion to the number of rooms. The paper gives no such period.</source>
        <translation>Les urgences arrivent uniformément pendant 24 heures à partir de l’ouverture, en proportion du nombre de salles. L’article ne précise pas cette période.</translation>
    </message>
    <message>
        <source>The BII order is an interpretation of a method that the paper only names.</source>
        <translation>L’ordre BII est une interprétation d’une méthode que l’article ne fait que nommer.</translation>
    </message>
    <message>
        <source>The day’s programme would have more than %1 constraints.</source>
        <translation>Le programme linéaire de la journée aurait plus de %1 contraintes.</translation>
    </message>
    <message>
        <source>Choose a day with fewer emergencies or rooms.</source>
        <translation>Choisissez une journée avec moins d’urgences ou de salles.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tableau %1. %2</translation>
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
        <translation>En tête</translation>
    </message>
    <message>
        <source>Per cent by which a policy costs more than the best policy on the same plan, over the instances. “Best on” counts the instances on which it is the best.</source>
        <translation>Surcoût, en pourcentage, d’une stratégie par rapport à la meilleure sur le même programme, sur l’ensemble des instances. «&#xa0;En tête&#xa0;» compte les instances où elle est la meilleure.</translation>
    </message>
    <message>
        <source>The best policy against hindsight</source>
        <translation>La meilleure stratégie face à l’optimum a posteriori</translation>
    </message>
    <message>
        <source>Per cent by which the best policy costs more than the bound, over the instances, orders and cost structures.</source>
        <translation>Surcoût, en pourcentage, de la meilleure stratégie par rapport à la borne, sur l’ensemble des instances, ordres et structures de coûts.</translation>
    </message>
    <message>
        <source>Policies on a master schedule (MSS)</source>
        <translation>Stratégies sur un programme par spécialité (MSS)</translation>
    </message>
    <message>
        <source>Orders, %1</source>
        <translation>Ordres, %1</translation>
    </message>
    <message>
        <source>The order of the electives, %1</source>
        <translation>L’ordre des interventions programmées, %1</translation>
    </message>
    <message>
        <source>Policies on an open schedule (OS), %1</source>
        <translation>Stratégies sur un programme ouvert (OS), %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Précision</translation>
    </message>
    <message>
        <source>Mean costs and their accuracy</source>
        <translation>Les coûts moyens et leur précision</translation>
    </message>
    <message>
        <source>Time for a decision</source>
        <translation>Temps par décision</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on a master schedule</source>
        <translation>Ce qui est lié au démarrage d’une urgence, sur un programme par spécialité</translation>
    </message>
    <message>
        <source>What goes with starting an emergency, on an open schedule in random order</source>
        <translation>Ce qui est lié au démarrage d’une urgence, sur un programme ouvert en ordre aléatoire</translation>
    </message>
    <message>
        <source>Correlation with the decision to start it now (D8). %1</source>
        <translation>Corrélation avec la décision de la démarrer aussitôt (D8). %1</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>Composantes principales</translation>
    </message>
    <message>
        <source>Principal components of the decisions</source>
        <translation>Composantes principales des décisions</translation>
    </message>
    <message>
        <source>Of the correlations of D2 to D8, over all logged decisions of a policy. A loading is a field’s correlation with the component. The paper gives none.</source>
        <translation>D’après les corrélations de D2 à D8, sur toutes les décisions consignées d’une stratégie. Une saturation est la corrélation d’une variable avec la composante. L’article n’en donne pas.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Composante</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Variance</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Saturation</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Journée</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Heure de la journée</translation>
    </message>
    <message>
        <source>Expected overtime</source>
        <translation>Dépassement attendu</translation>
    </message>
    <message>
        <source>Expected elective delay</source>
        <translation>Décalage attendu du programmé</translation>
    </message>
    <message>
        <source>Lateness of the first waiting</source>
        <translation>Retard de la première en attente</translation>
    </message>
    <message>
        <source>Lateness of all waiting</source>
        <translation>Retard de toutes celles en attente</translation>
    </message>
    <message>
        <source>Goes to a night-duty room</source>
        <translation>Va en salle de garde</translation>
    </message>
    <message>
        <source>Starts now</source>
        <translation>Démarre aussitôt</translation>
    </message>
    <message numerus="yes">
        <source>%1 + %1 instances, %n day(s) each, seed %2.</source>
        <translation>
            <numerusform>%1 + %1 instances, de %n journée chacune, graine %2.</numerusform>
            <numerusform>%1 + %1 instances, de %n journées chacune, graine %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Trials done: %1 of %2.</source>
        <translation>Essais effectués&#xa0;: %1 sur %2.</translation>
    </message>
    <message numerus="yes">
        <source>On %n day(s) the bound is a proven lower one.</source>
        <translation>
            <numerusform>Pour %n journée, la borne est un minorant démontré.</numerusform>
            <numerusform>Pour %n journées, la borne est un minorant démontré.</numerusform>
        </translation>
    </message>
    <message>
        <source>The study of Bargetto, Garaix and Xie (2019), run again</source>
        <translation>L’étude de Bargetto, Garaix et Xie (2019), reproduite</translation>
    </message>
    <message>
        <source>The paper’s figures are in brackets. A dash is a figure that is not available.</source>
        <translation>Les chiffres de l’article sont entre parenthèses. Un tiret indique un chiffre non disponible.</translation>
    </message>
    <message>
        <source>The paper’s conclusions</source>
        <translation>Les conclusions de l’article</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Impossible de créer le dossier.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>This part is damaged or misnamed, so it counts as not yet done.</source>
        <translation>Cette partie est endommagée ou mal nommée&#xa0;: elle compte donc comme restant à faire.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s), seed %1 and OpDay %2</source>
        <translation>
            <numerusform>%n journée, la graine %1 et OpDay %2</numerusform>
            <numerusform>%n journées, la graine %1 et OpDay %2</numerusform>
        </translation>
    </message>
    <message>
        <source>This part was made with %1, but this run has %2.</source>
        <translation>Cette partie a été produite avec %1, mais ce calcul utilise %2.</translation>
    </message>
    <message>
        <source>Use the same settings for every part of a run, or another folder.</source>
        <translation>Utilisez les mêmes réglages pour toutes les parties d’un calcul, ou un autre dossier.</translation>
    </message>
    <message>
        <source>Choose one that has a folder called “parts” inside.</source>
        <translation>Choisissez-en un qui contient un dossier nommé «&#xa0;parts&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 on night duty</source>
        <translation>
            <numerusform>%n salle de garde à partir de %1</numerusform>
            <numerusform>%n salles de garde à partir de %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) from %1 to %2</source>
        <translation>
            <numerusform>%n salle de %1 à %2</numerusform>
            <numerusform>%n salles de %1 à %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Turnover is %1.</source>
        <translation>Le temps inter-interventions est de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (has its|have their) own.</source>
        <translation>
            <numerusform>%n salle a le sien.</numerusform>
            <numerusform>%n salles ont le leur.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (takes|take) no emergencies.</source>
        <translation>
            <numerusform>%n salle ne reçoit pas d’urgences.</numerusform>
            <numerusform>%n salles ne reçoivent pas d’urgences.</numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Aucune.</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), expected to take %1 in all. Each keeps its room and order, and is late from %2 after its planned start. Durations are lognormal.</source>
        <translation>
            <numerusform>%n intervention programmée, d’une durée attendue de %1. Elle garde sa salle et son rang, et est en retard à partir de %2 après son début prévu. Les durées sont log-normales.</numerusform>
            <numerusform>%n interventions programmées, d’une durée totale attendue de %1. Chacune garde sa salle et son rang, et est en retard à partir de %2 après son début prévu. Les durées sont log-normales.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, target %3, never held)</source>
        <translation>%1 (%2, délai cible %3, jamais différée)</translation>
    </message>
    <message>
        <source>%1 (%2, target %3)</source>
        <translation>%1 (%2, délai cible %3)</translation>
    </message>
    <message>
        <source>%1 a day on average, at random from %2 to %3, lasting %4 on average (SD %5). Classes: %6.</source>
        <translation>%1 par jour en moyenne, au hasard de %2 à %3, d’une durée moyenne de %4 (écart type %5). Classes&#xa0;: %6.</translation>
    </message>
    <message>
        <source>A minute costs %1 for a late emergency, %2 for a late elective and %3 in overtime.</source>
        <translation>Une minute coûte %1 pour une urgence en retard, %2 pour une intervention programmée en retard et %3 en dépassement.</translation>
    </message>
    <message>
        <source>Some electives or rooms have a weight of their own.</source>
        <translation>Certaines interventions programmées ou salles ont leur propre poids.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2, the same for every policy, simulated with OpDay %3. Intervals cover the luck of the draw, not errors in these assumptions.</source>
        <translation>Journées 1 à %1 de la graine %2, identiques pour toutes les stratégies, simulées avec OpDay %3. Les intervalles couvrent le hasard du tirage, pas les erreurs dans ces hypothèses.</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>Pour reproduire</translation>
    </message>
    <message>
        <source>%1 (the study was not saved in this form)</source>
        <translation>%1 (l’étude n’a pas été enregistrée sous cette forme)</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Minutes of lateness and overtime, each times its weight, on the average day.</source>
        <translation>Les minutes de retard et de dépassement, chacune multipliée par son poids, pour la journée moyenne.</translation>
    </message>
    <message>
        <source>The cost of the minutes that emergencies start after their due time.</source>
        <translation>Le coût des minutes de retard des urgences sur leur échéance.</translation>
    </message>
    <message>
        <source>The cost of the minutes that electives start after their due time.</source>
        <translation>Le coût des minutes de retard des interventions programmées sur leur échéance.</translation>
    </message>
    <message>
        <source>The cost of the minutes that rooms work after closing.</source>
        <translation>Le coût des minutes d’activité des salles après la fermeture.</translation>
    </message>
    <message>
        <source>Started within target</source>
        <translation>Début dans les délais</translation>
    </message>
    <message>
        <source>The share of emergencies that start by their due time: arrival plus their class&apos;s target.</source>
        <translation>La part des urgences qui débutent au plus tard à leur échéance&#xa0;: l’arrivée plus le délai cible de leur classe.</translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation>Attente moyenne</translation>
    </message>
    <message>
        <source>From arrival to the start of surgery, averaged over all emergencies, late or not.</source>
        <translation>De l’arrivée au début de l’intervention, en moyenne sur toutes les urgences, en retard ou non.</translation>
    </message>
    <message>
        <source>9 in 10 start within</source>
        <translation>9 sur 10 débutent sous</translation>
    </message>
    <message>
        <source>The 90th percentile of the wait from arrival to the start of surgery, to the minute.</source>
        <translation>Le 90e centile de l’attente entre l’arrivée et le début de l’intervention, à la minute près.</translation>
    </message>
    <message>
        <source>Minutes late a day</source>
        <translation>Minutes de retard par jour</translation>
    </message>
    <message>
        <source>The minutes that emergencies start after their due time, summed over the average day.</source>
        <translation>Les minutes de retard des urgences sur leur échéance, cumulées sur la journée moyenne.</translation>
    </message>
    <message>
        <source>The share of electives that start by their due time: planned start plus target.</source>
        <translation>La part des interventions programmées qui débutent au plus tard à leur échéance&#xa0;: le début prévu plus le délai cible.</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Décalage moyen</translation>
    </message>
    <message>
        <source>From the planned start to the real start, averaged over all electives, late or not.</source>
        <translation>Du début prévu au début réel, en moyenne sur toutes les interventions programmées, en retard ou non.</translation>
    </message>
    <message>
        <source>The minutes that electives start after their due time, summed over the average day.</source>
        <translation>Les minutes de retard des interventions programmées sur leur échéance, cumulées sur la journée moyenne.</translation>
    </message>
    <message>
        <source>Overtime a day</source>
        <translation>Dépassement par jour</translation>
    </message>
    <message>
        <source>The minutes that a room&apos;s last case ends after closing, on the average day. For all rooms, their sum. A room on night duty has none.</source>
        <translation>Les minutes entre la fermeture d’une salle et la fin de sa dernière intervention, pour la journée moyenne. Pour l’ensemble des salles, leur somme. Une salle de garde n’en a pas.</translation>
    </message>
    <message>
        <source>Chance of overtime</source>
        <translation>Risque de dépassement</translation>
    </message>
    <message>
        <source>The share of days on which a room&apos;s last case ends after closing. For all rooms, the share on which at least one does.</source>
        <translation>La part des journées où la dernière intervention d’une salle finit après la fermeture. Pour l’ensemble des salles, la part de celles où c’est le cas d’au moins une.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Taux d’occupation</translation>
    </message>
    <message>
        <source>The share of opening hours spent in surgery, without turnover. A room on night duty counts until the usual closing time.</source>
        <translation>La part des heures d’ouverture passée en intervention, hors remise en état. Une salle de garde compte jusqu’à l’heure de fermeture habituelle.</translation>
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
        <translation>%1&#xa0;points</translation>
    </message>
    <message>
        <source>Extra room</source>
        <translation>Salle en plus</translation>
    </message>
    <message>
        <source>Emergency room</source>
        <translation>Salle d’urgence</translation>
    </message>
    <message>
        <source>One more room</source>
        <translation>Une salle de plus</translation>
    </message>
    <message>
        <source>An emergency room</source>
        <translation>Une salle d’urgence</translation>
    </message>
    <message>
        <source>Close an hour later</source>
        <translation>Fermer 1&#xa0;h plus tard</translation>
    </message>
    <message>
        <source>Shortest cases first</source>
        <translation>Les plus courtes d’abord</translation>
    </message>
    <message>
        <source>Longest cases first</source>
        <translation>Les plus longues d’abord</translation>
    </message>
    <message>
        <source>A further room with the usual hours takes over the last electives of the rooms that finish latest.</source>
        <translation>Une salle supplémentaire, aux horaires habituels, reprend les dernières interventions programmées des salles qui finissent le plus tard.</translation>
    </message>
    <message>
        <source>A further room with the usual hours is kept free for emergencies.</source>
        <translation>Une salle supplémentaire, aux horaires habituels, est réservée aux urgences.</translation>
    </message>
    <message>
        <source>Every room that closes does so an hour later. The plan stays as it is.</source>
        <translation>Chaque salle qui ferme le fait une heure plus tard. Le programme reste inchangé.</translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the shortest first.</source>
        <translation>Chaque salle enchaîne ses interventions programmées, les plus courtes d’abord.</translation>
    </message>
    <message>
        <source>Each room runs its electives back to back, the longest first.</source>
        <translation>Chaque salle enchaîne ses interventions programmées, les plus longues d’abord.</translation>
    </message>
    <message>
        <source>Electives run back to back, in an order that makes rooms come free at evenly spread times.</source>
        <translation>Les interventions programmées s’enchaînent dans un ordre qui libère les salles à intervalles réguliers.</translation>
    </message>
    <message>
        <source>%1&#xa0;%&#xa0;±&#xa0;%2</source>
        <translation>%1&#xa0;%&#xa0;±&#xa0;%2</translation>
    </message>
    <message>
        <source>%1&#xa0;±&#xa0;%2 a day</source>
        <translation>%1&#xa0;±&#xa0;%2 par jour</translation>
    </message>
    <message>
        <source>One day is too few for a verdict</source>
        <translation>Une seule journée ne suffit pas pour conclure</translation>
    </message>
    <message>
        <source>%1 and %2 cost the same</source>
        <translation>%1 et %2 ont le même coût</translation>
    </message>
    <message>
        <source>They are equal on all %1 days.</source>
        <translation>Il y a égalité sur chacune des %1 journées.</translation>
    </message>
    <message>
        <source>%1 is better on %2 of %3 days, equal on %4 and worse on %5.</source>
        <translation>%1 fait mieux sur %2 des %3 journées, jeu égal sur %4 et moins bien sur %5.</translation>
    </message>
    <message>
        <source>No clear difference between %1 and %2</source>
        <translation>Pas de différence nette entre %1 et %2</translation>
    </message>
    <message>
        <source>The difference is within noise: %1 costs between %2 less and %3 more a day (95&#xa0;% interval).</source>
        <translation>L’écart n’est pas significatif&#xa0;: %1 coûte entre %2 de moins et %3 de plus par jour (intervalle à 95&#xa0;%).</translation>
    </message>
    <message>
        <source>%1 saves %2 against %3</source>
        <translation>%1 économise %2 par rapport à %3</translation>
    </message>
    <message>
        <source>%1 costs %2 more than %3</source>
        <translation>%1 coûte %2 de plus que %3</translation>
    </message>
    <message>
        <source>The cost of a day falls by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation>Le coût d’une journée baisse de %1 (intervalle à 95&#xa0;%&#xa0;: %2 à %3).</translation>
    </message>
    <message>
        <source>The cost of a day rises by %1 (95&#xa0;% interval %2 to %3).</source>
        <translation>Le coût d’une journée augmente de %1 (intervalle à 95&#xa0;%&#xa0;: %2 à %3).</translation>
    </message>
    <message>
        <source>%1 costs %2 a day</source>
        <translation>%1 coûte %2 par jour</translation>
    </message>
    <message>
        <source>Overtime: %1&#xa0;→&#xa0;%2&#xa0;min a day.</source>
        <translation>Dépassement&#xa0;: %1&#xa0;→&#xa0;%2&#xa0;min par jour.</translation>
    </message>
    <message>
        <source>Left to gain: with hindsight, the cost under %1 would fall by a further %2.</source>
        <translation>Marge restante&#xa0;: a posteriori, le coût avec %1 baisserait encore de %2.</translation>
    </message>
    <message>
        <source>Nothing is left to gain: hindsight does no better than %1.</source>
        <translation>Il n’y a plus rien à gagner&#xa0;: l’optimum a posteriori ne fait pas mieux que %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) (was|were) too large to solve exactly, so the gain with hindsight is an upper limit.</source>
        <translation>
            <numerusform>%n journée était trop lourde pour une résolution exacte&#xa0;: le gain a posteriori est donc un maximum.</numerusform>
            <numerusform>%n journées étaient trop lourdes pour une résolution exacte&#xa0;: le gain a posteriori est donc un maximum.</numerusform>
        </translation>
    </message>
    <message>
        <source>No two policies change places beyond noise.</source>
        <translation>Le classement des stratégies ne change pas de façon significative.</translation>
    </message>
    <message>
        <source>%1 is cheapest throughout.</source>
        <translation>%1 coûte le moins dans tous les cas.</translation>
    </message>
    <message>
        <source>No policy is clearly cheapest throughout.</source>
        <translation>Aucune stratégie n’est nettement la moins coûteuse dans tous les cas.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objet</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>une liste</translation>
    </message>
    <message>
        <source>the text “%1”</source>
        <translation>le texte «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>It must be %1, but is %2.</source>
        <translation>Il faut %1, et non %2.</translation>
    </message>
    <message>
        <source>This key is unknown and has no effect.</source>
        <translation>Cette clé est inconnue et sans effet.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>Vouliez-vous dire «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Cette valeur est manquante.</translation>
    </message>
    <message>
        <source>There are %1, far more than a study can hold.</source>
        <translation>Il y en a %1, bien plus qu’une étude ne peut en contenir.</translation>
    </message>
    <message>
        <source>a whole number from 0 to %1</source>
        <translation>un nombre entier de 0 à %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>Times are minutes after midnight: 08:00 is 480.</source>
        <translation>Les heures sont en minutes après minuit&#xa0;: 08h00 s’écrit 480.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>un texte entre guillemets</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file again with that encoding.</source>
        <translation>Le texte n’est pas en UTF-8. Enregistrez de nouveau le fichier avec cet encodage.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>Ce n’est pas du JSON valide (%1).</translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation>Le fichier doit contenir un seul objet JSON.</translation>
    </message>
    <message>
        <source>This key stands twice in the same object.</source>
        <translation>Cette clé figure deux fois dans le même objet.</translation>
    </message>
    <message>
        <source>%1 cannot start at %2, before it arrives at %3.</source>
        <translation>%1 ne peut pas débuter à %2, avant son arrivée à %3.</translation>
    </message>
    <message>
        <source>%1 cannot end at %2, before it starts at %3.</source>
        <translation>%1 ne peut pas finir à %2, avant son début à %3.</translation>
    </message>
    <message>
        <source>%1 has an entry at %2, but it is only %3.</source>
        <translation>%1 a une saisie à %2, mais il n’est que %3.</translation>
    </message>
    <message>
        <source>%1 cannot be both started and cancelled.</source>
        <translation>%1 ne peut pas être à la fois démarrée et annulée.</translation>
    </message>
    <message>
        <source>%1 cannot start in %2 at %3, while %4 is still running there.</source>
        <translation>%1 ne peut pas débuter en %2 à %3, alors que %4 y est encore en cours.</translation>
    </message>
    <message>
        <source>Record when %1 ended.</source>
        <translation>Saisissez l’heure de fin de %1.</translation>
    </message>
    <message>
        <source>%1 cannot start twice.</source>
        <translation>%1 ne peut pas débuter deux fois.</translation>
    </message>
    <message>
        <source>It must be from %1 to %2, but is %3.</source>
        <translation>Il faut une valeur de %1 à %2, et non %3.</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>La valeur ne doit pas être vide.</translation>
    </message>
    <message>
        <source>Give each a name of its own.</source>
        <translation>Donnez à chaque élément un nom distinct.</translation>
    </message>
    <message>
        <source>There are %1, and the limit is %2.</source>
        <translation>Il y en a %1, pour une limite de %2.</translation>
    </message>
    <message>
        <source>There is no such room.</source>
        <translation>Cette salle n’existe pas.</translation>
    </message>
    <message>
        <source>There is no urgency class “%1”.</source>
        <translation>La classe d’urgence «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The room closes at %1, which is not after it opens at %2.</source>
        <translation>La salle ferme à %1, ce qui n’est pas après son ouverture à %2.</translation>
    </message>
    <message>
        <source>Times on the next day count on from 24:00, which is 1440.</source>
        <translation>Les heures du lendemain se comptent à la suite de 24h00, soit 1440.</translation>
    </message>
    <message>
        <source>No room that takes emergencies is on night duty.</source>
        <translation>Aucune salle recevant les urgences n’est de garde.</translation>
    </message>
    <message>
        <source>The period ends at %1, which is not after it begins at %2.</source>
        <translation>La période finit à %1, ce qui n’est pas après son début à %2.</translation>
    </message>
    <message>
        <source>The rates add up to %1 emergencies a day, and the limit is %2.</source>
        <translation>Les taux totalisent %1 urgences par jour, pour une limite de %2.</translation>
    </message>
    <message>
        <source>Emergencies arrive, but no urgency class has a share above 0.</source>
        <translation>Des urgences arrivent, mais aucune classe d’urgence n’a une part supérieure à 0.</translation>
    </message>
    <message>
        <source>It differs from the same case&apos;s entry in recorded.durations.</source>
        <translation>La valeur diffère de celle de la même intervention dans recorded.durations.</translation>
    </message>
    <message>
        <source>There is no such elective or recorded emergency.</source>
        <translation>Cette intervention programmée ou urgence enregistrée n’existe pas.</translation>
    </message>
    <message>
        <source>It must be a date such as 2026-03-31, but is “%1”.</source>
        <translation>Il faut une date comme 2026-03-31, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no elective or live emergency “%1”.</source>
        <translation>Il n’y a pas d’intervention programmée ni d’urgence en direct «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 was started in a room that the study would not have.</source>
        <translation>%1 a débuté dans une salle que l’étude n’aurait plus.</translation>
    </message>
    <message>
        <source>This is not an OpDay study, which says &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Ce n’est pas une étude OpDay, qui porte la mention &quot;format&quot;: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The study has format version %1, and OpDay %2 reads versions up to %3.</source>
        <translation>L’étude est au format version %1, et OpDay %2 lit les versions jusqu’à %3.</translation>
    </message>
    <message>
        <source>Open it with a newer OpDay.</source>
        <translation>Ouvrez-la avec une version plus récente d’OpDay.</translation>
    </message>
    <message>
        <source>There is no format version %1.</source>
        <translation>La version de format %1 n’existe pas.</translation>
    </message>
    <message>
        <source>There is no room “%1”.</source>
        <translation>La salle «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>The workbook cannot be made (%1).</source>
        <translation>Impossible de créer le classeur (%1).</translation>
    </message>
    <message>
        <source>The table “%1” has %2 rows, but a sheet holds only %3.</source>
        <translation>Le tableau «&#xa0;%1&#xa0;» a %2 lignes, mais une feuille n’en contient que %3.</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>Enregistrez-le en CSV.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>First free room</source>
        <translation>Première salle libre</translation>
    </message>
    <message>
        <source>First come, first served</source>
        <translation>Ordre d’arrivée</translation>
    </message>
    <message>
        <source>Wait until due</source>
        <translation>Attente de l’échéance</translation>
    </message>
    <message>
        <source>Cheapest slot</source>
        <translation>Meilleur créneau</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Anticipation</translation>
    </message>
    <message>
        <source>With hindsight</source>
        <translation>A posteriori</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The emergency due first takes a room as soon as one is free, as in most hospitals.</source>
        <translation>L’urgence dont l’échéance vient en premier prend une salle dès qu’il s’en libère une, comme dans la plupart des hôpitaux.</translation>
    </message>
    <message>
        <source>The emergency that came first takes a room as soon as one is free.</source>
        <translation>L’urgence arrivée la première prend une salle dès qu’il s’en libère une.</translation>
    </message>
    <message>
        <source>An emergency waits until its due time, then takes the first free room.</source>
        <translation>Une urgence attend son échéance, puis prend la première salle libre.</translation>
    </message>
    <message>
        <source>Tries each choice on up to 400 ways the day could go, and takes the cheapest.</source>
        <translation>Teste chaque choix sur au plus 400 suites possibles de la journée, et retient le moins coûteux.</translation>
    </message>
    <message>
        <source>The cheapest schedule if the whole day were known in advance.</source>
        <translation>L’ordonnancement le moins coûteux si toute la journée était connue d’avance.</translation>
    </message>
    <message>
        <source>Balanced (Cost1)</source>
        <translation>Équilibre (Cost1)</translation>
    </message>
    <message>
        <source>Protect electives (Cost2)</source>
        <translation>Priorité au programmé (Cost2)</translation>
    </message>
    <message>
        <source>Avoid overtime (Cost3)</source>
        <translation>Éviter le dépassement (Cost3)</translation>
    </message>
    <message>
        <source>Protect emergencies (Cost4)</source>
        <translation>Priorité aux urgences (Cost4)</translation>
    </message>
    <message>
        <source>%1:%2</source>
        <comment>a time of day: hours and minutes</comment>
        <translation>%1h%2</translation>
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
        <translation>%1 (%2 à %3)</translation>
    </message>
    <message>
        <source>&amp;Save Chart As…</source>
        <translation>&amp;Enregistrer le graphique sous…</translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation>&amp;Copier le graphique</translation>
    </message>
    <message>
        <source>&amp;Print Chart…</source>
        <translation>&amp;Imprimer le graphique…</translation>
    </message>
    <message>
        <source>Save, copy or print this chart</source>
        <translation>Enregistrer, copier ou imprimer ce graphique</translation>
    </message>
    <message>
        <source>Save, copy or print the chart “%1”</source>
        <translation>Enregistrer, copier ou imprimer le graphique «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Saving against %1, with 95&#xa0;% intervals</source>
        <translation>Gain par rapport à %1, avec intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>There is no saving to show.</source>
        <translation>Aucun gain à afficher.</translation>
    </message>
    <message>
        <source>Cost of the average day</source>
        <translation>Coût de la journée moyenne</translation>
    </message>
    <message>
        <source>How much days vary</source>
        <translation>Variabilité des journées</translation>
    </message>
    <message>
        <source>Share of days; the last bar holds the extremes</source>
        <translation>Part des journées&#xa0;; la dernière barre regroupe les extrêmes</translation>
    </message>
    <message>
        <source>Cost of the day</source>
        <translation>Coût de la journée</translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation>Jour par jour</translation>
    </message>
    <message>
        <source>This needs two policies.</source>
        <translation>Il faut deux stratégies.</translation>
    </message>
    <message>
        <source>What %1 saves against %2 on the same day</source>
        <translation>Gain de %1 sur %2 pour une même journée</translation>
    </message>
    <message>
        <source>The two cost the same on every day.</source>
        <translation>Les deux ont le même coût chaque jour.</translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation>%1 fait mieux</translation>
    </message>
    <message>
        <source>%1 is worse</source>
        <translation>%1 fait moins bien</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Moyenne %1</translation>
    </message>
    <message>
        <source>How long emergencies wait</source>
        <translation>Attente des urgences</translation>
    </message>
    <message>
        <source>Mean minutes from arrival to surgery, by class</source>
        <translation>Minutes entre arrivée et intervention, en moyenne par classe</translation>
    </message>
    <message>
        <source>No emergency arrived.</source>
        <translation>Aucune urgence n’est arrivée.</translation>
    </message>
    <message>
        <source>%1
The mean wait is %2&#xa0;min, and 9 in 10 start within %3.</source>
        <translation>%1
L’attente moyenne est de %2&#xa0;min, et 9 sur 10 débutent sous %3.</translation>
    </message>
    <message>
        <source>Emergencies by class, and electives</source>
        <translation>Urgences par classe, et programmé</translation>
    </message>
    <message>
        <source>There were no cases.</source>
        <translation>Il n’y a eu aucune intervention.</translation>
    </message>
    <message>
        <source>Share of days on which a room runs past closing</source>
        <translation>Part des journées où une salle finit après la fermeture</translation>
    </message>
    <message>
        <source>Every room is on night duty.</source>
        <translation>Toutes les salles sont de garde.</translation>
    </message>
    <message>
        <source>The %1 rooms that most often run past closing under %2</source>
        <translation>Les %1 salles le plus souvent en dépassement avec %2</translation>
    </message>
    <message>
        <source>Cost of the average day, by set-up</source>
        <translation>Coût de la journée moyenne, par organisation</translation>
    </message>
    <message>
        <source>With fewer or more emergencies</source>
        <translation>Avec moins ou plus d’urgences</translation>
    </message>
    <message>
        <source>With other priorities</source>
        <translation>Avec d’autres priorités</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Stratégies</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Avancement de la comparaison</translation>
    </message>
    <message>
        <source>Policy A, the one to beat</source>
        <translation>Stratégie A, celle à battre</translation>
    </message>
    <message>
        <source>Policy B</source>
        <translation>Stratégie B</translation>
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
        <translation>Simuler aussi</translation>
    </message>
    <message>
        <source>Four times as many days make the intervals half as wide.</source>
        <translation>Quatre fois plus de journées donnent des intervalles deux fois plus étroits.</translation>
    </message>
    <message>
        <source>Names the series of random days. Every policy gets the same days.</source>
        <translation>Désigne la série de journées aléatoires. Toutes les stratégies ont les mêmes journées.</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Journées simulées</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s)</source>
        <translation>
            <numerusform>%n intervention programmée</numerusform>
            <numerusform>%n interventions programmées</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Out of date: the study has changed. Press Run.</source>
        <translation>Résultats périmés&#xa0;: l’étude a changé. Relancez le calcul.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Compromis</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si…</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Balayages</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>&amp;Rapport en PDF…</translation>
    </message>
    <message>
        <source>&amp;Print Report…</source>
        <translation>&amp;Imprimer le rapport…</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Graphique&#xa0;: %1</translation>
    </message>
    <message>
        <source>The comparison failed (%1).</source>
        <translation>La comparaison a échoué (%1).</translation>
    </message>
    <message>
        <source>Days 1 to %1 of seed %2</source>
        <translation>Journées 1 à %1 de la graine %2</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 days</source>
        <translation>Arrêt après %1 journées sur %2</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Démarrage…</translation>
    </message>
    <message>
        <source>%1&#xa0;s</source>
        <translation>%1&#xa0;s</translation>
    </message>
    <message>
        <source>%1 of %2 days, about %3 left</source>
        <translation>%1 journées sur %2, encore environ %3</translation>
    </message>
    <message>
        <source>%1 %2 (95&#xa0;% interval)
</source>
        <translation>%1 %2 (intervalle à 95&#xa0;%)
</translation>
    </message>
    <message>
        <source>Typical day</source>
        <translation>Journée type</translation>
    </message>
    <message>
        <source>Show the day nearest to the average, in its cost and in the saving.</source>
        <translation>Afficher la journée la plus proche de la moyenne, par son coût et par le gain.</translation>
    </message>
    <message>
        <source>Best day</source>
        <translation>Meilleur jour</translation>
    </message>
    <message>
        <source>Show the day on which B does best against A.</source>
        <translation>Afficher la journée la plus favorable à B face à A.</translation>
    </message>
    <message>
        <source>Worst day</source>
        <translation>Pire jour</translation>
    </message>
    <message>
        <source>Show the day on which B does worst against A.</source>
        <translation>Afficher la journée la moins favorable à B face à A.</translation>
    </message>
    <message>
        <source>Choose another policy as B to compare it with.</source>
        <translation>Choisissez une autre stratégie en B pour la comparer.</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Pour l’instant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Figures by policy</source>
        <translation>Chiffres par stratégie</translation>
    </message>
    <message>
        <source>What is traded</source>
        <translation>Les contreparties</translation>
    </message>
    <message>
        <source>Point at a figure for its definition and its interval.</source>
        <translation>Survolez un chiffre pour voir sa définition et son intervalle.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>From %1 to %2. A small change may be noise.</source>
        <translation>De %1 à %2. Une faible variation peut être due au hasard.</translation>
    </message>
    <message>
        <source>This study gives nothing to compare here.</source>
        <translation>Cette étude n’offre rien à comparer ici.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulation…</translation>
    </message>
    <message>
        <source>Stopped. Press Run to start again.</source>
        <translation>Arrêté. Cliquez sur Lancer pour recommencer.</translation>
    </message>
    <message>
        <source>better</source>
        <translation>meilleurs</translation>
    </message>
    <message>
        <source>days better</source>
        <translation>jours meilleurs</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>égaux</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>moins bons</translation>
    </message>
    <message>
        <source>Progress of the verdict</source>
        <translation>Avancement du verdict</translation>
    </message>
    <message>
        <source>See what is traded →</source>
        <translation>Voir les contreparties →</translation>
    </message>
    <message>
        <source>Waits, overtime and charts, on the Compare screen</source>
        <translation>Attentes, dépassements et graphiques, dans l’écran Comparer</translation>
    </message>
    <message>
        <source>A and B are the same policy. Choose two to see which is better over many days.</source>
        <translation>A et B sont la même stratégie. Choisissez-en deux pour voir laquelle l’emporte sur de nombreuses journées.</translation>
    </message>
    <message>
        <source>Comparing %1 with %2 over %3 days…</source>
        <translation>Comparaison entre «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» sur %3 journées…</translation>
    </message>
    <message>
        <source>Apply to the study</source>
        <translation>Appliquer à l’étude</translation>
    </message>
    <message>
        <source>The set-up to hold against the baseline</source>
        <translation>L’organisation à comparer à la référence</translation>
    </message>
    <message>
        <source>Makes this change in the open study. Edit &gt; Undo takes it back.</source>
        <translation>Applique ce changement à l’étude ouverte. Édition &gt; Annuler permet de revenir en arrière.</translation>
    </message>
    <message>
        <source>Figures of the baseline and the variant</source>
        <translation>Chiffres de la référence et de la variante</translation>
    </message>
    <message>
        <source>Try a change</source>
        <translation>Tester un changement</translation>
    </message>
    <message>
        <source>The policy under which the set-ups are compared</source>
        <translation>La stratégie avec laquelle les organisations sont comparées</translation>
    </message>
    <message>
        <source>Or make your own</source>
        <translation>Ou créez le vôtre</translation>
    </message>
    <message>
        <source>Under the policy</source>
        <translation>Avec la stratégie</translation>
    </message>
    <message>
        <source>Make my changes the baseline</source>
        <translation>Prendre ma variante pour référence</translation>
    </message>
    <message>
        <source>Keep this set-up as the baseline</source>
        <translation>Garder comme référence</translation>
    </message>
    <message>
        <source>Keep the present set-up, change anything on the Plan screen, and come back.</source>
        <translation>Gardez l’organisation actuelle, modifiez ce que vous voulez dans l’écran Programme, puis revenez.</translation>
    </message>
    <message>
        <source>The baseline is kept. Change anything on the Plan screen, and come back.</source>
        <translation>La référence est conservée. Modifiez ce que vous voulez dans l’écran Programme, puis revenez.</translation>
    </message>
    <message>
        <source>The study has changed since the baseline was kept, and runs as “Your set-up”.</source>
        <translation>L’étude a changé depuis le choix de la référence, et elle est simulée sous le nom «&#xa0;Votre organisation&#xa0;».</translation>
    </message>
    <message>
        <source>Your set-up</source>
        <translation>Votre organisation</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>the baseline</source>
        <translation>la référence</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Nothing differs from the baseline yet</source>
        <translation>Rien ne diffère encore de la référence</translation>
    </message>
    <message>
        <source>Tick a change above, or make your own. A change that would leave this plan as it is does not run.</source>
        <translation>Cochez un changement ci-dessus, ou créez le vôtre. Un changement sans effet sur ce programme n’est pas simulé.</translation>
    </message>
    <message>
        <source>This change cannot be made to the study as it is now.</source>
        <translation>Ce changement ne peut pas s’appliquer à l’étude dans son état actuel.</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>&amp;Journée</translation>
    </message>
    <message>
        <source>&amp;Training</source>
        <translation>F&amp;ormation</translation>
    </message>
    <message>
        <source>A&amp;nother Day</source>
        <translation>&amp;Autre journée</translation>
    </message>
    <message>
        <source>&amp;What If</source>
        <translation>&amp;Et si…</translation>
    </message>
    <message>
        <source>&amp;You Decide</source>
        <translation>À &amp;vous de décider</translation>
    </message>
    <message>
        <source>Lesson &amp;%1: %2</source>
        <translation>Leçon &amp;%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Close the lesson&apos;s text</source>
        <translation>Fermer le texte de la leçon</translation>
    </message>
    <message>
        <source>Your day cost %1. Looking ahead cost %2, and the first free room %3.</source>
        <translation>Votre journée a coûté %1. L’anticipation a coûté %2, et la première salle libre %3.</translation>
    </message>
    <message>
        <source>On what was known, your choices were as good as the best.</source>
        <translation>Au vu de ce que l’on savait, vos choix valaient les meilleurs.</translation>
    </message>
    <message>
        <source>On what was known, your choices were expected to cost %1 more than the best.</source>
        <translation>Au vu de ce que l’on savait, vos choix avaient un coût attendu supérieur de %1 à celui des meilleurs.</translation>
    </message>
    <message>
        <source>Luck made no difference.</source>
        <translation>Le hasard n’a rien changé.</translation>
    </message>
    <message>
        <source>Bad luck added %1.</source>
        <translation>La malchance a ajouté %1.</translation>
    </message>
    <message>
        <source>Good luck saved you %1.</source>
        <translation>La chance vous a fait gagner %1.</translation>
    </message>
    <message>
        <source>Who decides</source>
        <translation>Qui décide</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Vous</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Votre choix</translation>
    </message>
    <message>
        <source>Expected extra cost</source>
        <translation>Surcoût attendu</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Débriefing</translation>
    </message>
    <message>
        <source>The same day under each policy</source>
        <translation>La même journée avec chaque stratégie</translation>
    </message>
    <message>
        <source>Each choice, judged on what was known at the time</source>
        <translation>Chaque choix, jugé sur ce que l’on savait alors</translation>
    </message>
    <message>
        <source>The live day, as it was recorded.</source>
        <translation>La journée en direct, telle qu’elle a été saisie.</translation>
    </message>
    <message>
        <source>B has the same emergencies and durations, but keeps to the model&apos;s rules: no elective starts early, out of order or in another room, and any room can take any emergency.</source>
        <translation>B a les mêmes urgences et les mêmes durées, mais suit les règles du modèle&#xa0;: aucune intervention programmée ne débute en avance, hors de son rang ou dans une autre salle, et toute salle peut recevoir toute urgence.</translation>
    </message>
    <message>
        <source>Nobody can know this much. It shows how much any policy could still gain.</source>
        <translation>Personne ne peut en savoir autant. Cela montre ce qu’une stratégie pourrait encore gagner.</translation>
    </message>
    <message>
        <source>The latest decision</source>
        <translation>La dernière décision</translation>
    </message>
    <message>
        <source>No emergency came on this day, so there was nothing to decide.</source>
        <translation>Aucune urgence n’est arrivée ce jour-là&#xa0;: il n’y avait rien à décider.</translation>
    </message>
    <message>
        <source>Nothing has had to be decided yet.</source>
        <translation>Il n’y a encore rien eu à décider.</translation>
    </message>
    <message>
        <source>No room is free, so there is nothing to decide yet.</source>
        <translation>Aucune salle n’est libre&#xa0;: il n’y a encore rien à décider.</translation>
    </message>
    <message>
        <source>It waits behind %1.</source>
        <translation>Elle attend derrière %1.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>When waiting beats the first free room</source>
        <translation>Quand attendre vaut mieux que la première salle libre</translation>
    </message>
    <message>
        <source>Why waiting until the due time fails</source>
        <translation>Pourquoi attendre l’échéance ne marche pas</translation>
    </message>
    <message>
        <source>How a queue misleads the cheapest slot</source>
        <translation>Comment une file d’attente trompe le meilleur créneau</translation>
    </message>
    <message>
        <source>A good decision, and bad luck</source>
        <translation>Une bonne décision, et de la malchance</translation>
    </message>
    <message>
        <source>never held</source>
        <translation>jamais différée</translation>
    </message>
    <message>
        <source>Arrived %1, due %2</source>
        <translation>Arrivée %1, échéance %2</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 de retard</translation>
    </message>
    <message>
        <source>within target</source>
        <translation>dans les délais</translation>
    </message>
    <message>
        <source>%1 opens</source>
        <translation>%1 ouvre</translation>
    </message>
    <message>
        <source>%1 is ready again</source>
        <translation>%1 est de nouveau prête</translation>
    </message>
    <message>
        <source>%1 arrives, due %2</source>
        <translation>%1 arrive, échéance %2</translation>
    </message>
    <message>
        <source>%1 reaches its due time</source>
        <translation>%1 atteint son échéance</translation>
    </message>
    <message>
        <source>Decision: %1 waits</source>
        <translation>Décision&#xa0;: %1 attend</translation>
    </message>
    <message>
        <source>Decision: %1 goes to %2</source>
        <translation>Décision&#xa0;: %1 va en %2</translation>
    </message>
    <message>
        <source>%1 starts in %2, %3 late</source>
        <translation>%1 débute en %2, avec %3 de retard</translation>
    </message>
    <message>
        <source>%1 starts in %2</source>
        <translation>%1 débute en %2</translation>
    </message>
    <message>
        <source>%1 ends in %2</source>
        <translation>%1 se termine en %2</translation>
    </message>
    <message>
        <source>Planned %1 to %2 (%3, SD %4)</source>
        <translation>Prévue de %1 à %2 (%3, écart type %4)</translation>
    </message>
    <message>
        <source>Late if it starts after %1</source>
        <translation>En retard si elle débute après %1</translation>
    </message>
    <message>
        <source>Has waited %1, %2</source>
        <translation>Attend depuis %1, %2</translation>
    </message>
    <message>
        <source>Projected to start at %1, %2</source>
        <translation>Début estimé à %1, %2</translation>
    </message>
    <message>
        <source>Started %1 in %2 after a wait of %3, %4</source>
        <translation>Démarrée à %1 en %2 après %3 d’attente, %4</translation>
    </message>
    <message>
        <source>Running, and projected to end at %1</source>
        <translation>En cours, fin estimée à %1</translation>
    </message>
    <message>
        <source>Ended %1, after %2</source>
        <translation>Terminée à %1, après %2</translation>
    </message>
    <message>
        <source>Open %1 to %2</source>
        <translation>Ouverte de %1 à %2</translation>
    </message>
    <message>
        <source>Opens %1, on night duty</source>
        <translation>Ouvre à %1, de garde</translation>
    </message>
    <message>
        <source>Turnover %1</source>
        <translation>Remise en état %1</translation>
    </message>
    <message>
        <source>Takes no emergencies</source>
        <translation>Ne reçoit pas d’urgences</translation>
    </message>
    <message>
        <source>due %1</source>
        <translation>échéance %1</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>En attente&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1, due %2</source>
        <translation>%1, échéance %2</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>l’attente</translation>
    </message>
    <message>
        <source>starting in %1</source>
        <translation>le démarrage en %1</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 tie, and the room listed first takes it.</source>
        <translation>Trop serré pour trancher&#xa0;: %1 et %2 sont à égalité, et la première de la liste l’emporte.</translation>
    </message>
    <message>
        <source>It is not due until %1, so it waits although %2 is free.</source>
        <translation>Son échéance n’est qu’à %1&#xa0;: elle attend donc, bien que %2 soit libre.</translation>
    </message>
    <message>
        <source>%1 is the only room free, so it starts there at once.</source>
        <translation>%1 est la seule salle libre&#xa0;: elle y débute donc aussitôt.</translation>
    </message>
    <message>
        <source>%1 should be free at %2, which adds %3 to the cost, against %4 in %5 now.</source>
        <translation>%1 devrait être libre à %2, ce qui ajoute %3 au coût, contre %4 en %5 maintenant.</translation>
    </message>
    <message>
        <source>%1 is the only slot there is.</source>
        <translation>%1 offre le seul créneau possible.</translation>
    </message>
    <message>
        <source>Starting in %1 adds %2 to the cost, and the next cheapest slot would add %3.</source>
        <translation>Démarrer en %1 ajoute %2 au coût&#xa0;; le deuxième meilleur créneau ajouterait %3.</translation>
    </message>
    <message>
        <source>Too close to call: a later slot in %1 costs the same, and a tie goes to starting now.</source>
        <translation>Trop serré pour trancher&#xa0;: un créneau ultérieur en %1 coûte autant et, à égalité, on démarre aussitôt.</translation>
    </message>
    <message>
        <source>%1 is the only room free, and waiting is not an option.</source>
        <translation>%1 est la seule salle libre, et attendre n’est pas possible.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 are expected to cost the same.</source>
        <translation>Trop serré pour trancher&#xa0;: %1 et %2 devraient coûter autant.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 differ by only %3 ± %4.</source>
        <translation>Trop serré pour trancher&#xa0;: %1 et %2 ne diffèrent que de %3 ± %4.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 ± %2 less by %3 than by %4.</source>
        <translation>La journée devrait coûter %1 ± %2 de moins avec %3 qu’avec %4.</translation>
    </message>
    <message>
        <source>%1 now</source>
        <translation>%1 maintenant</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attendre</translation>
    </message>
    <message>
        <source>Wait for %1 at %2</source>
        <translation>Attendre %1 à %2</translation>
    </message>
    <message>
        <source>Expected cost of the day</source>
        <translation>Coût attendu du jour</translation>
    </message>
    <message>
        <source>Cost added</source>
        <translation>Coût ajouté</translation>
    </message>
    <message>
        <source>This class is never held. %1</source>
        <translation>Cette classe n’est jamais différée. %1</translation>
    </message>
    <message>
        <source>There was no other choice.</source>
        <translation>Il n’y avait pas d’autre choix.</translation>
    </message>
    <message>
        <source>The best choice on what was known.</source>
        <translation>Le meilleur choix au vu de ce que l’on savait.</translation>
    </message>
    <message>
        <source>As good as %1, within the noise of the estimates.</source>
        <translation>Aussi bon que %1, à l’incertitude des estimations près.</translation>
    </message>
    <message>
        <source>Expected to cost %1 ± %2 more than %3.</source>
        <translation>Devait coûter %1 ± %2 de plus que %3.</translation>
    </message>
    <message>
        <source>You decide</source>
        <translation>À vous de décider</translation>
    </message>
    <message>
        <source>The day stops at each decision, and you pick a room or wait.</source>
        <translation>La journée s’arrête à chaque décision&#xa0;: vous choisissez une salle ou vous attendez.</translation>
    </message>
    <message>
        <source>Policy %1</source>
        <translation>Stratégie %1</translation>
    </message>
    <message>
        <source>Gantt chart of policy %1</source>
        <translation>Diagramme de Gantt de la stratégie %1</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Décision</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Decision of policy %1</source>
        <translation>Décision de la stratégie %1</translation>
    </message>
    <message>
        <source>Your decision</source>
        <translation>Votre décision</translation>
    </message>
    <message>
        <source>Event log of policy %1</source>
        <translation>Journal des événements de la stratégie %1</translation>
    </message>
    <message>
        <source>As it happened</source>
        <translation>Déroulement réel</translation>
    </message>
    <message>
        <source>Double-click to add an emergency at %1.</source>
        <translation>Double-cliquez pour ajouter une urgence à %1.</translation>
    </message>
    <message>
        <source>Click to see the whole day.</source>
        <translation>Cliquez pour voir toute la journée.</translation>
    </message>
    <message>
        <source>What-if day</source>
        <translation>Journée modifiée</translation>
    </message>
    <message>
        <source>Another day</source>
        <translation>Autre journée</translation>
    </message>
    <message>
        <source>The same plan, with other durations and other emergencies (N)</source>
        <translation>Le même programme, avec d’autres durées et d’autres urgences (N)</translation>
    </message>
    <message>
        <source>Shows the day that is saved with the study: a recorded day, or your what-if changes. What it leaves open is drawn.</source>
        <translation>Affiche la journée conservée avec l’étude&#xa0;: une journée enregistrée, ou vos modifications «&#xa0;Et si…&#xa0;». Ce qu’elle ne fixe pas est tiré au sort.</translation>
    </message>
    <message>
        <source>Own weights…</source>
        <translation>Poids personnalisés…</translation>
    </message>
    <message>
        <source>Recorded day</source>
        <translation>Journée enregistrée</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>Voir un indice</translation>
    </message>
    <message>
        <source>Undo choice</source>
        <translation>Annuler le choix</translation>
    </message>
    <message>
        <source>Take back your last choice (Backspace)</source>
        <translation>Revenir sur votre dernier choix (Retour arrière)</translation>
    </message>
    <message>
        <source>Which room, or wait? An emergency takes %1 on average.</source>
        <translation>Quelle salle, ou attendre&#xa0;? Une urgence dure %1 en moyenne.</translation>
    </message>
    <message>
        <source>%1 (expected cost %2)</source>
        <translation>%1 (coût attendu %2)</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Touche %1</translation>
    </message>
    <message>
        <source>Debrief…</source>
        <translation>Débriefing…</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>Start of the Day</source>
        <translation>Début de la journée</translation>
    </message>
    <message>
        <source>End of the Day</source>
        <translation>Fin de la journée</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Plus vite</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Moins vite</translation>
    </message>
    <message>
        <source>Next Emergency</source>
        <translation>Urgence suivante</translation>
    </message>
    <message>
        <source>Previous Emergency</source>
        <translation>Urgence précédente</translation>
    </message>
    <message>
        <source>Next Decision</source>
        <translation>Décision suivante</translation>
    </message>
    <message>
        <source>Previous Decision</source>
        <translation>Décision précédente</translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation>Événement suivant</translation>
    </message>
    <message>
        <source>Previous Event</source>
        <translation>Événement précédent</translation>
    </message>
    <message>
        <source>The arrow keys step by emergency, with Shift by decision, and with Ctrl by event.</source>
        <translation>Les flèches avancent par urgence, avec Maj par décision, et avec Ctrl par événement.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Fin de journée</translation>
    </message>
    <message>
        <source>&amp;Arrives at</source>
        <translation>&amp;Arrive à</translation>
    </message>
    <message>
        <source>&amp;Urgency</source>
        <translation>&amp;Urgence</translation>
    </message>
    <message>
        <source>&amp;Takes</source>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Add Emergency…</source>
        <translation>&amp;Ajouter une urgence…</translation>
    </message>
    <message>
        <source>&amp;Change Case…</source>
        <translation>&amp;Modifier l’intervention…</translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Longer</source>
        <translation>A&amp;llonger de 15 minutes</translation>
    </message>
    <message>
        <source>Run 15 Minutes &amp;Shorter</source>
        <translation>&amp;Raccourcir de 15 minutes</translation>
    </message>
    <message>
        <source>&amp;Remove Emergency</source>
        <translation>&amp;Supprimer l’urgence</translation>
    </message>
    <message>
        <source>&amp;Discard the What-If Day</source>
        <translation>A&amp;bandonner la journée modifiée</translation>
    </message>
    <message>
        <source>Discard the what-if day</source>
        <translation>Abandonner la journée modifiée</translation>
    </message>
    <message>
        <source>This day replaces the one that was saved with the study. Undo brings that one back.</source>
        <translation>Cette journée remplace celle qui était conservée avec l’étude. Annuler permet de la retrouver.</translation>
    </message>
    <message>
        <source>Add an emergency</source>
        <translation>Ajouter une urgence</translation>
    </message>
    <message>
        <source>Add emergency</source>
        <translation>Ajouter l’urgence</translation>
    </message>
    <message>
        <source>What if %1 were different?</source>
        <translation>Et si %1 était différente&#xa0;?</translation>
    </message>
    <message>
        <source>Change emergency</source>
        <translation>Modifier l’urgence</translation>
    </message>
    <message>
        <source>Move emergency</source>
        <translation>Déplacer l’urgence</translation>
    </message>
    <message>
        <source>Change duration</source>
        <translation>Modifier la durée</translation>
    </message>
    <message>
        <source>Remove emergency</source>
        <translation>Supprimer l’urgence</translation>
    </message>
    <message>
        <source>Your changes are not being backed up, so save often. %1</source>
        <translation>Vos modifications n’ont pas de copie de secours&#xa0;: enregistrez souvent. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>OR %1</source>
        <translation>Salle %1</translation>
    </message>
    <message>
        <source>Not changed. %1</source>
        <translation>Non modifié. %1</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Plan · %1</source>
        <translation>Programme · %1</translation>
    </message>
    <message>
        <source>Rooms %1 to %2 of %3 · %4</source>
        <translation>Salles %1 à %2 sur %3 · %4</translation>
    </message>
    <message>
        <source>The day is on the clipboard as a picture.</source>
        <translation>L’image de la journée est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>Day as a &amp;Picture…</source>
        <translation>Journée en &amp;image…</translation>
    </message>
    <message>
        <source>Day as PD&amp;F…</source>
        <translation>Journée en PD&amp;F…</translation>
    </message>
    <message>
        <source>&amp;Copy Day as a Picture</source>
        <translation>&amp;Copier l’image de la journée</translation>
    </message>
    <message>
        <source>Day for &amp;Excel…</source>
        <translation>Journée pour &amp;Excel…</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Jour %1</translation>
    </message>
    <message>
        <source>&amp;Schedule as CSV…</source>
        <translation>&amp;Déroulement en CSV…</translation>
    </message>
    <message>
        <source>Schedule of day %1</source>
        <translation>Déroulement de la journée %1</translation>
    </message>
    <message>
        <source>E&amp;vents as CSV…</source>
        <translation>É&amp;vénements en CSV…</translation>
    </message>
    <message>
        <source>Events of day %1</source>
        <translation>Événements de la journée %1</translation>
    </message>
    <message>
        <source>&amp;Report on A and B as PDF…</source>
        <translation>&amp;Rapport sur A et B en PDF…</translation>
    </message>
    <message>
        <source>Pla&amp;n as a Picture…</source>
        <translation>&amp;Programme en image…</translation>
    </message>
    <message>
        <source>&amp;Print Day…</source>
        <translation>Im&amp;primer la journée…</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>L’export a échoué.</translation>
    </message>
    <message>
        <source>Another export is still running. Wait for it, or cancel it.</source>
        <translation>Un autre export est en cours. Attendez qu’il se termine, ou annulez-le.</translation>
    </message>
    <message>
        <source>Preparing the export…</source>
        <translation>Préparation de l’export…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>La mémoire est insuffisante pour une image de cette taille.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tableau CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositive, 16:9</translation>
    </message>
    <message>
        <source>A4 landscape, for print</source>
        <translation>A4 paysage, pour impression</translation>
    </message>
    <message>
        <source>&amp;Use:</source>
        <translation>&amp;Usage&#xa0;:</translation>
    </message>
    <message>
        <source>The export was not saved.</source>
        <translation>L’export n’a pas été enregistré.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Rien n’a été imprimé.</translation>
    </message>
    <message>
        <source>The printer did not accept the pages.</source>
        <translation>L’imprimante n’a pas accepté les pages.</translation>
    </message>
    <message>
        <source>OpDay %1 · days 1 to %2 of seed %3</source>
        <translation>OpDay %1 · journées 1 à %2 de la graine %3</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Policies for emergencies, compared</source>
        <translation>Comparaison des stratégies pour les urgences</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>A typical day</source>
        <translation>Une journée type</translation>
    </message>
    <message>
        <source>%1 is the day nearest to the average, in its cost and in the saving.</source>
        <translation>%1 est la journée la plus proche de la moyenne, par son coût et par le gain.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rooms; the day&apos;s own export shows them all.</source>
        <translation>Voici les %1 premières salles sur %2&#xa0;; l’export de la journée les montre toutes.</translation>
    </message>
    <message>
        <source>Report - %1</source>
        <translation>Rapport - %1</translation>
    </message>
    <message>
        <source>All Results for &amp;Excel…</source>
        <translation>Tous les résultats pour &amp;Excel…</translation>
    </message>
    <message>
        <source>&amp;Summary as CSV…</source>
        <translation>&amp;Synthèse en CSV…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Sa&amp;vings as CSV…</source>
        <translation>&amp;Gains en CSV…</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Gains</translation>
    </message>
    <message>
        <source>Each &amp;Day as CSV…</source>
        <translation>Chaque &amp;journée en CSV…</translation>
    </message>
    <message>
        <source>as A</source>
        <translation>comme A</translation>
    </message>
    <message>
        <source>Cost of the day: %1</source>
        <translation>Coût de la journée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cost so far: %1</source>
        <translation>Coût à ce stade&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2 min, which cost %3</source>
        <translation>%1&#xa0;: %2 min, soit un coût de %3</translation>
    </message>
    <message>
        <source>Each minute past a target or a closing time costs its weight. Lower is better.</source>
        <translation>Chaque minute au-delà d’un délai cible ou d’une fermeture coûte son poids. Plus c’est bas, mieux c’est.</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>Coût à ce stade</translation>
    </message>
    <message>
        <source>Best found, not proven</source>
        <translation>Meilleur trouvé, non prouvé</translation>
    </message>
    <message>
        <source>Recorded day (the rest from day %1, seed %2)</source>
        <translation>Journée enregistrée (le reste d’après la journée %1, graine %2)</translation>
    </message>
    <message>
        <source>Day %1, seed %2</source>
        <translation>Journée %1, graine %2</translation>
    </message>
    <message>
        <source>Elective</source>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Break-in moment</source>
        <translation>Point d’insertion</translation>
    </message>
    <message>
        <source>Projected</source>
        <translation>Projection</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>Break-ins</source>
        <translation>Insertions</translation>
    </message>
    <message numerus="yes">
        <source>%n later emergenc(y|ies) →</source>
        <translation>
            <numerusform>%n urgence plus tard →</numerusform>
            <numerusform>%n urgences plus tard →</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Fit the Working Day</source>
        <translation>Ajuster à la journée de travail</translation>
    </message>
    <message>
        <source>Fit the Whole Day</source>
        <translation>Ajuster à la journée entière</translation>
    </message>
    <message>
        <source>Show Earlier</source>
        <translation>Voir plus tôt</translation>
    </message>
    <message>
        <source>Show Later</source>
        <translation>Voir plus tard</translation>
    </message>
    <message>
        <source>OpDay manual (in English)</source>
        <translation>Manuel d’OpDay (en anglais)</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Pages du manuel</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Page du manuel</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustement</translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation>
            <numerusform>%Ln intervention</numerusform>
            <numerusform>%Ln interventions</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, mean %2, standard deviation %3.</source>
        <translation>%1, moyenne %2, écart type %3.</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>Part des interventions</translation>
    </message>
    <message>
        <source>The mean leans on the specialty&apos;s by %1.</source>
        <translation>La moyenne repose à %1 sur celle de la spécialité.</translation>
    </message>
    <message>
        <source>Logged</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>When emergencies arrive</source>
        <translation>Heures d’arrivée des urgences</translation>
    </message>
    <message>
        <source>Minutes between cases</source>
        <translation>Minutes entre interventions</translation>
    </message>
    <message>
        <source>Share of gaps</source>
        <translation>Part des intervalles</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>Share of days</source>
        <translation>Part des jours</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Premier début</translation>
    </message>
    <message>
        <source>Last end</source>
        <translation>Dernière fin</translation>
    </message>
    <message>
        <source>Opens</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>Closes</source>
        <translation>Fermeture</translation>
    </message>
    <message>
        <source>Reality against the predicted 80&#xa0;% interval</source>
        <translation>La réalité face à l’intervalle prédit à 80&#xa0;%</translation>
    </message>
    <message>
        <source>A model that is right has 10&#xa0;% earlier, 80&#xa0;% within and 10&#xa0;% later.</source>
        <translation>Un modèle juste donne 10&#xa0;% plus tôt, 80&#xa0;% dans la plage et 10&#xa0;% plus tard.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>Single cases</source>
        <translation>Par intervention</translation>
    </message>
    <message>
        <source>Finish, all rooms</source>
        <translation>Fin, toutes salles</translation>
    </message>
    <message>
        <source>Finish, “%1”</source>
        <translation>Fin, «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The clipboard holds no cells. Copy the rows in your spreadsheet first.</source>
        <translation>Le presse-papiers ne contient pas de cellules. Copiez d’abord les lignes dans votre tableur.</translation>
    </message>
    <message numerus="yes">
        <source>Paste %n elective(s)</source>
        <translation>
            <numerusform>Coller %n intervention programmée</numerusform>
            <numerusform>Coller %n interventions programmées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n elective(s).</source>
        <translation>
            <numerusform>%n intervention programmée ajoutée.</numerusform>
            <numerusform>%n interventions programmées ajoutées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) (is|are) new.</source>
        <translation>
            <numerusform>%n salle est nouvelle.</numerusform>
            <numerusform>%n salles sont nouvelles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those without a start follow the case before them.</source>
        <translation>Celles sans heure de début suivent l’intervention précédente.</translation>
    </message>
    <message>
        <source>Their durations are assumed to vary by %1, and they count as late after %2.</source>
        <translation>Leurs durées sont supposées varier de %1, et elles sont en retard après %2.</translation>
    </message>
    <message>
        <source>Spreadsheets and text (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)</source>
        <translation>Classeurs et texte (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Theatre &amp;List…</source>
        <translation>&amp;Liste opératoire…</translation>
    </message>
    <message>
        <source>Import a theatre list</source>
        <translation>Importer une liste opératoire</translation>
    </message>
    <message>
        <source>List from the Clip&amp;board…</source>
        <translation>Liste du &amp;presse-papiers…</translation>
    </message>
    <message>
        <source>&amp;Case Log…</source>
        <translation>&amp;Historique des interventions…</translation>
    </message>
    <message>
        <source>Learn from a case log</source>
        <translation>Exploiter un historique</translation>
    </message>
    <message>
        <source>Plan as a &amp;List…</source>
        <translation>Programme en &amp;liste…</translation>
    </message>
    <message>
        <source>%1 plan</source>
        <translation>Programme %1</translation>
    </message>
    <message>
        <source>&amp;Blank List to Fill In…</source>
        <translation>Liste vier&amp;ge à remplir…</translation>
    </message>
    <message>
        <source>Theatre list</source>
        <translation>Liste opératoire</translation>
    </message>
    <message>
        <source>Apply a case log</source>
        <translation>Appliquer un historique</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>&amp;Add cases</source>
        <translation>&amp;Ajouter les interventions</translation>
    </message>
    <message>
        <source>Import a list: %1</source>
        <translation>Importer une liste&#xa0;: %1</translation>
    </message>
    <message>
        <source>Paste cases</source>
        <translation>Coller des interventions</translation>
    </message>
    <message>
        <source>Starts before 06:00</source>
        <translation>Débuts avant 06h00</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Early that morning</source>
        <translation>Tôt le matin même</translation>
    </message>
    <message>
        <source>The next morning</source>
        <translation>Le lendemain matin</translation>
    </message>
    <message>
        <source>In the afternoon</source>
        <translation>L’après-midi</translation>
    </message>
    <message>
        <source>Leave out &amp;faulty rows</source>
        <translation>Écarter les lignes &amp;erronées</translation>
    </message>
    <message>
        <source>Where the list does not say</source>
        <translation>Si la liste ne précise pas</translation>
    </message>
    <message>
        <source>Rooms open</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>At the first start</source>
        <translation>Au premier début</translation>
    </message>
    <message>
        <source>Rooms close</source>
        <translation>Fermeture</translation>
    </message>
    <message>
        <source>After 8 h, or as booked</source>
        <translation>Après 8 h, ou selon la liste</translation>
    </message>
    <message>
        <source>The least booked room</source>
        <translation>La salle la moins chargée</translation>
    </message>
    <message>
        <source>Durations vary by</source>
        <translation>Variation des durées</translation>
    </message>
    <message>
        <source>The standard deviation of a case&apos;s duration, as a share of the listed one.</source>
        <translation>L’écart type de la durée d’une intervention, en proportion de la durée indiquée.</translation>
    </message>
    <message>
        <source>Late after</source>
        <translation>En retard après</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>%1 for each room</source>
        <translation>%1 par salle</translation>
    </message>
    <message>
        <source>Their targets</source>
        <translation>Leurs délais cibles</translation>
    </message>
    <message>
        <source>&amp;Never hold the most urgent class</source>
        <translation>Classe la plus urgente &amp;jamais différée</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 08:30.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure. Écrivez-la sous la forme 08h30.</translation>
    </message>
    <message>
        <source>Emergencies a day must be a number from 0 to %1.</source>
        <translation>Le nombre d’urgences par jour doit aller de 0 à %1.</translation>
    </message>
    <message>
        <source>%1 in %2 on %3.</source>
        <translation>%1 dans %2 le %3.</translation>
    </message>
    <message>
        <source>%1 in %2.</source>
        <translation>%1 dans %2.</translation>
    </message>
    <message>
        <source>&amp;Apply to the open study</source>
        <translation>&amp;Appliquer à l’étude ouverte</translation>
    </message>
    <message>
        <source>Learn from a case log: %1</source>
        <translation>Exploiter un historique&#xa0;: %1</translation>
    </message>
    <message>
        <source>Durations by specialty and procedure</source>
        <translation>Durées par spécialité et par acte</translation>
    </message>
    <message>
        <source>Specialty or procedure</source>
        <translation>Spécialité ou acte</translation>
    </message>
    <message>
        <source>&amp;Durations</source>
        <translation>&amp;Durées</translation>
    </message>
    <message>
        <source>Fit on the cases before, and check on those &amp;from</source>
        <translation>Ajuster avant cette date, et vérifier à &amp;partir du</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>Véri&amp;fier</translation>
    </message>
    <message>
        <source>Check the &amp;model</source>
        <translation>Vérifier le &amp;modèle</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Arrê&amp;ter</translation>
    </message>
    <message>
        <source>What to apply</source>
        <translation>Éléments à appliquer</translation>
    </message>
    <message>
        <source>Durations of electives</source>
        <translation>Durées du programmé</translation>
    </message>
    <message>
        <source>Duration of emergencies</source>
        <translation>Durée des urgences</translation>
    </message>
    <message>
        <source>Arrivals of emergencies</source>
        <translation>Arrivées des urgences</translation>
    </message>
    <message>
        <source>Or replay a past day</source>
        <translation>Ou rejouer une journée passée</translation>
    </message>
    <message>
        <source>Opens it as a new study, with its real durations and emergencies, to try any policy on.</source>
        <translation>L’ouvre comme nouvelle étude, avec ses durées et ses urgences réelles, pour y tester toute stratégie.</translation>
    </message>
    <message>
        <source>Day to replay</source>
        <translation>Journée à rejouer</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Rejouer</translation>
    </message>
    <message>
        <source>Electives: %1. Emergencies: %2. Rows skipped: %3.</source>
        <translation>Programmé&#xa0;: %1. Urgences&#xa0;: %2. Lignes ignorées&#xa0;: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n rarer one(s), not shown</source>
        <translation>
            <numerusform>%n plus rare, non affiché</numerusform>
            <numerusform>%n plus rares, non affichés</numerusform>
        </translation>
    </message>
    <message>
        <source>This day cannot be replayed.</source>
        <translation>Cette journée ne peut pas être rejouée.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Cellules collées</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n case(s))</source>
        <translation>
            <numerusform>%1 (%n interv.)</numerusform>
            <numerusform>%1 (%n interv.)</numerusform>
        </translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Ce qui a été lu</translation>
    </message>
    <message>
        <source>R&amp;ows and columns</source>
        <translation>&amp;Lignes et colonnes</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avancement</translation>
    </message>
    <message>
        <source>&amp;Guess columns again</source>
        <translation>Redétecter les &amp;colonnes</translation>
    </message>
    <message>
        <source>Say what each column holds. Columns that are not read, such as patients&apos; names, are never stored.</source>
        <translation>Indiquez ce que contient chaque colonne. Les colonnes non lues, comme les noms des patients, ne sont jamais conservées.</translation>
    </message>
    <message>
        <source>Faults and assumptions</source>
        <translation>Erreurs et hypothèses</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Mode de lecture</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europe centrale</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cyrillique</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europe occidentale</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grec</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turc</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hébreu</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabe</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Balte</translation>
    </message>
    <message>
        <source>Western European (Mac)</source>
        <translation>Europe occidentale (Mac)</translation>
    </message>
    <message>
        <source>Western European (DOS)</source>
        <translation>Europe occidentale (DOS)</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinois</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonais</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coréen</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Point-virgule</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulation</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barre verticale</translation>
    </message>
    <message>
        <source>The number of the row that names the columns, or 0 if there is none.</source>
        <translation>Le numéro de la ligne qui nomme les colonnes, ou 0 s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Ligne d’en-tête</translation>
    </message>
    <message>
        <source>Dates like 03/04</source>
        <translation>Dates comme 03/04</translation>
    </message>
    <message>
        <source>3 April (day first)</source>
        <translation>3 avril (jour d’abord)</translation>
    </message>
    <message>
        <source>March 4 (month first)</source>
        <translation>4 mars (mois d’abord)</translation>
    </message>
    <message>
        <source>Durations in</source>
        <translation>Durées en</translation>
    </message>
    <message>
        <source>Hours (1.5 is 90 min)</source>
        <translation>Heures (1,5 = 90 min)</translation>
    </message>
    <message>
        <source>Fractions of a day</source>
        <translation>Fractions de jour</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Reading “%1”…</source>
        <translation>Lecture de «&#xa0;%1&#xa0;»…</translation>
    </message>
    <message>
        <source>Correct the list, or tick “Leave out faulty rows”.</source>
        <translation>Corrigez la liste, ou cochez «&#xa0;Écarter les lignes erronées&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) (is|are) marked in the table.</source>
        <translation>
            <numerusform>%n autre erreur est signalée dans le tableau.</numerusform>
            <numerusform>%n autres erreurs sont signalées dans le tableau.</numerusform>
        </translation>
    </message>
    <message>
        <source>The columns are as you chose them for this header before.</source>
        <translation>Les colonnes reprennent votre choix précédent pour cet en-tête.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Lignes du fichier</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non lue</translation>
    </message>
    <message>
        <source>What “%1” holds</source>
        <translation>Contenu de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Simulate again</source>
        <translation>Simuler de nouveau</translation>
    </message>
    <message>
        <source>No elective slips for it</source>
        <translation>Ne décale pas le programmé</translation>
    </message>
    <message>
        <source>Slips: %1</source>
        <translation>Décale&#xa0;: %1</translation>
    </message>
    <message>
        <source>Overtime %1, none of it from this case</source>
        <translation>Dépassement %1, sans lien avec cette intervention</translation>
    </message>
    <message>
        <source>Overtime %1, %2 of it from this case</source>
        <translation>Dépassement %1, dont %2 pour cette intervention</translation>
    </message>
    <message>
        <source>Every case is done. Replay the day to see what the policies would have made of it.</source>
        <translation>Toutes les interventions sont terminées. Rejouez la journée pour voir ce que les stratégies en auraient fait.</translation>
    </message>
    <message>
        <source>No emergency is waiting. When one arrives, record it, and you will see here whether to start it now or wait, and what each choice does to the rest of the day.</source>
        <translation>Aucune urgence en attente. Quand il en arrive une, saisissez-la&#xa0;: vous verrez ici s’il faut la démarrer ou attendre, et l’effet de chaque choix sur le reste de la journée.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Détails…</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>running</source>
        <translation>en cours</translation>
    </message>
    <message>
        <source>The team&apos;s estimate</source>
        <translation>Estimation de l’équipe</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>any</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Urgency class</source>
        <translation>Classe d’urgence</translation>
    </message>
    <message>
        <source>Expected to take</source>
        <translation>Durée attendue</translation>
    </message>
    <message>
        <source>Started cases</source>
        <translation>Démarrées</translation>
    </message>
    <message>
        <source>Take back the start</source>
        <translation>Annuler le démarrage</translation>
    </message>
    <message>
        <source>Double-click a room or a time to correct it.</source>
        <translation>Double-cliquez sur une salle ou une heure pour la corriger.</translation>
    </message>
    <message>
        <source>Take back the arrival</source>
        <translation>Annuler l’arrivée</translation>
    </message>
    <message>
        <source>Double-click an emergency, or press Enter, to correct it.</source>
        <translation>Double-cliquez sur une urgence, ou appuyez sur Entrée, pour la corriger.</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulées</translation>
    </message>
    <message>
        <source>Put back on the list</source>
        <translation>Remettre au programme</translation>
    </message>
    <message>
        <source>&amp;Case</source>
        <translation>&amp;Intervention</translation>
    </message>
    <message>
        <source>Every case has started or been cancelled.</source>
        <translation>Toutes les interventions ont débuté ou sont annulées.</translation>
    </message>
    <message>
        <source>A case has started</source>
        <translation>Une intervention a débuté</translation>
    </message>
    <message>
        <source>&amp;Room</source>
        <translation>&amp;Salle</translation>
    </message>
    <message>
        <source>&amp;Started at</source>
        <translation>&amp;Démarrée à</translation>
    </message>
    <message>
        <source>A case is cancelled</source>
        <translation>Une intervention est annulée</translation>
    </message>
    <message>
        <source>&amp;Needs another</source>
        <translation>&amp;Temps restant</translation>
    </message>
    <message>
        <source>Emergency %1</source>
        <translation>Urgence %1</translation>
    </message>
    <message>
        <source>&amp;Arrived at</source>
        <translation>&amp;Arrivée à</translation>
    </message>
    <message>
        <source>&amp;Expected to take</source>
        <translation>&amp;Durée attendue</translation>
    </message>
    <message>
        <source>&amp;Rooms that can take it</source>
        <translation>&amp;Salles possibles</translation>
    </message>
    <message>
        <source>Follow the real clock</source>
        <translation>Suivre l’heure réelle</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Régler l’heure</translation>
    </message>
    <message>
        <source>Clear the live day</source>
        <translation>Effacer la journée en direct</translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation>Démarrer %1</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Terminer %1</translation>
    </message>
    <message>
        <source>Estimate the end of %1</source>
        <translation>Estimer la fin de %1</translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation>Déprogrammer %1</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>En di&amp;rect</translation>
    </message>
    <message>
        <source>An &amp;Emergency Has Arrived</source>
        <translation>Une &amp;urgence est arrivée</translation>
    </message>
    <message>
        <source>Real clock</source>
        <translation>Heure réelle</translation>
    </message>
    <message>
        <source>A Case Has &amp;Started…</source>
        <translation>Une intervention a &amp;débuté…</translation>
    </message>
    <message>
        <source>A Case Is &amp;Cancelled…</source>
        <translation>Une intervention est &amp;annulée…</translation>
    </message>
    <message>
        <source>&amp;Replay Against the Policies</source>
        <translation>&amp;Rejouer face aux stratégies</translation>
    </message>
    <message>
        <source>Once every case has ended or been cancelled, the day can be set beside any policy.</source>
        <translation>Une fois toutes les interventions terminées ou annulées, la journée peut être comparée à toute stratégie.</translation>
    </message>
    <message>
        <source>C&amp;lear the Live Day</source>
        <translation>&amp;Effacer la journée en direct</translation>
    </message>
    <message>
        <source>Begin today, on the real clock</source>
        <translation>Commencer la journée, à l’heure réelle</translation>
    </message>
    <message>
        <source>Begin with the clock set by hand</source>
        <translation>Commencer en réglant l’heure à la main</translation>
    </message>
    <message>
        <source>Record the day as it goes, and get advice on each emergency.</source>
        <translation>Saisissez la journée au fil de l’eau, et obtenez un conseil pour chaque urgence.</translation>
    </message>
    <message>
        <source>Emergency arrived</source>
        <translation>Urgence arrivée</translation>
    </message>
    <message>
        <source>Replay against the policies</source>
        <translation>Rejouer face aux stratégies</translation>
    </message>
    <message>
        <source>Gantt chart of today</source>
        <translation>Diagramme de Gantt du jour</translation>
    </message>
    <message>
        <source>Today so far, and the forecast</source>
        <translation>La journée jusqu’ici, et la prévision</translation>
    </message>
    <message>
        <source>Rooms and entries</source>
        <translation>Salles et saisies</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Conseil</translation>
    </message>
    <message>
        <source>Entries go into a recovery copy until you save the study.</source>
        <translation>Les saisies vont dans une copie de secours tant que l’étude n’est pas enregistrée.</translation>
    </message>
    <message>
        <source>Each entry is saved to “%1” at once.</source>
        <translation>Chaque saisie est aussitôt enregistrée dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It Has Ended</source>
        <translation>Elle est terminée</translation>
    </message>
    <message>
        <source>It Needs More Time…</source>
        <translation>Elle demande plus de temps…</translation>
    </message>
    <message>
        <source>It Has Started…</source>
        <translation>Elle a débuté…</translation>
    </message>
    <message>
        <source>It Is Cancelled</source>
        <translation>Elle est annulée</translation>
    </message>
    <message>
        <source>Turnover until %1</source>
        <translation>Remise en état jusqu’à %1</translation>
    </message>
    <message>
        <source>Opens at %1</source>
        <translation>Ouvre à %1</translation>
    </message>
    <message>
        <source>Past closing</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>%1, until about %2</source>
        <translation>%1, jusque vers %2</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, depuis %2</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>%1, planned %2</source>
        <translation>%1, prévue à %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation>Plus d’actions pour %1</translation>
    </message>
    <message>
        <source>Emergencies by the hour</source>
        <translation>Urgences heure par heure</translation>
    </message>
    <message>
        <source>Drag to draw the curve, or use the arrow keys.</source>
        <translation>Faites glisser pour tracer la courbe, ou utilisez les flèches.</translation>
    </message>
    <message>
        <source>%1 to %2: %3 an hour</source>
        <translation>%1 à %2&#xa0;: %3 par heure</translation>
    </message>
    <message>
        <source>Change the arrival curve</source>
        <translation>Modifier la courbe des arrivées</translation>
    </message>
    <message>
        <source>Change costs</source>
        <translation>Modifier les coûts</translation>
    </message>
    <message>
        <source>Change emergency load</source>
        <translation>Modifier la charge d’urgences</translation>
    </message>
    <message>
        <source>How many emergencies arrive on an average day. The paper&apos;s hospital has 5.6, which it calls load u.</source>
        <translation>Le nombre d’urgences d’une journée moyenne. L’hôpital de l’article en a 5,6, ce qu’il appelle la charge u.</translation>
    </message>
    <message>
        <source>Change cost: %1</source>
        <translation>Modifier le coût&#xa0;: %1</translation>
    </message>
    <message>
        <source>An emergency is late</source>
        <translation>Retard d’une urgence</translation>
    </message>
    <message>
        <source>An elective is late</source>
        <translation>Retard du programmé</translation>
    </message>
    <message>
        <source>A room is in overtime</source>
        <translation>Dépassement d’une salle</translation>
    </message>
    <message>
        <source>Own weights</source>
        <translation>Poids personnalisés</translation>
    </message>
    <message>
        <source>What each minute costs while…</source>
        <translation>Coût de chaque minute de…</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Programme</translation>
    </message>
    <message>
        <source>&amp;Add Case</source>
        <translation>&amp;Ajouter une intervention</translation>
    </message>
    <message>
        <source>&amp;Delete Cases</source>
        <translation>&amp;Supprimer les interventions</translation>
    </message>
    <message>
        <source>&amp;Copy Cases</source>
        <translation>&amp;Copier les interventions</translation>
    </message>
    <message>
        <source>&amp;Paste Cases</source>
        <translation>C&amp;oller des interventions</translation>
    </message>
    <message>
        <source>Move &amp;Earlier in Its List</source>
        <translation>A&amp;vancer dans sa salle</translation>
    </message>
    <message>
        <source>Move &amp;Later in Its List</source>
        <translation>Rec&amp;uler dans sa salle</translation>
    </message>
    <message>
        <source>Add case</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Coller depuis un tableur</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Réordonner</translation>
    </message>
    <message>
        <source>&amp;Improve Plan…</source>
        <translation>A&amp;méliorer le programme…</translation>
    </message>
    <message>
        <source>Improve plan…</source>
        <translation>Améliorer…</translation>
    </message>
    <message>
        <source>&amp;Reorder Every Room</source>
        <translation>&amp;Réordonner toutes les salles</translation>
    </message>
    <message>
        <source>Reorder cases</source>
        <translation>Réordonner les interventions</translation>
    </message>
    <message>
        <source>&amp;Shortest First (SEPT)</source>
        <translation>Les plus &amp;courtes d’abord (SEPT)</translation>
    </message>
    <message>
        <source>&amp;Longest First (LEPT)</source>
        <translation>Les plus &amp;longues d’abord (LEPT)</translation>
    </message>
    <message>
        <source>Spread the &amp;Break-In Moments (BII)</source>
        <translation>Répartir les points d’&amp;insertion (BII)</translation>
    </message>
    <message>
        <source>&amp;Same Order, Back to Back</source>
        <translation>&amp;Même ordre, sans temps mort</translation>
    </message>
    <message>
        <source>Put cases back to back</source>
        <translation>Enchaîner les interventions</translation>
    </message>
    <message>
        <source>Gantt chart of the plan</source>
        <translation>Diagramme de Gantt du programme</translation>
    </message>
    <message>
        <source>Move case</source>
        <translation>Déplacer l’intervention</translation>
    </message>
    <message>
        <source>Drag a case to reorder it or change its room, or its end to change its length.</source>
        <translation>Faites glisser une intervention pour changer son rang ou sa salle, ou sa fin pour changer sa durée.</translation>
    </message>
    <message>
        <source>Parts of the study</source>
        <translation>Parties de l’étude</translation>
    </message>
    <message>
        <source>Specialties</source>
        <translation>Spécialités</translation>
    </message>
    <message>
        <source>Costs and assumptions</source>
        <translation>Coûts et hypothèses</translation>
    </message>
    <message>
        <source>Delete cases</source>
        <translation>Supprimer les interventions</translation>
    </message>
    <message>
        <source>Add cases, paste them from a spreadsheet, or open a list with File &gt; Open.</source>
        <translation>Ajoutez des interventions, collez-les depuis un tableur, ou ouvrez une liste avec Fichier &gt; Ouvrir.</translation>
    </message>
    <message>
        <source>The longest stretch in which no room comes free for an emergency is %1, from %2 to %3.</source>
        <translation>La plus longue période sans salle libérée pour une urgence dure %1, de %2 à %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n (case needs|cases need) attention</source>
        <translation>
            <numerusform>%n intervention à vérifier</numerusform>
            <numerusform>%n interventions à vérifier</numerusform>
        </translation>
    </message>
    <message>
        <source>A break-in moment is when a room that takes emergencies is planned to come free. The longest gap between two is shaded.</source>
        <translation>Un point d’insertion est un moment où une salle recevant les urgences doit se libérer. Le plus long écart entre deux points est ombré.</translation>
    </message>
    <message>
        <source>Double-click to add a case.</source>
        <translation>Double-cliquez pour ajouter une intervention.</translation>
    </message>
    <message>
        <source>How long it takes on average, from entering the room to leaving it.</source>
        <translation>Sa durée moyenne, de l’entrée en salle à la sortie.</translation>
    </message>
    <message>
        <source>The standard deviation: how far the duration usually strays from the mean. 0 is a fixed duration.</source>
        <translation>L’écart type&#xa0;: de combien la durée s’écarte habituellement de la moyenne. 0 donne une durée fixe.</translation>
    </message>
    <message>
        <source>Overbooked by %1</source>
        <translation>Surcharge de %1</translation>
    </message>
    <message>
        <source>Ends %1 after closing</source>
        <translation>Finit %1 après la fermeture</translation>
    </message>
    <message>
        <source>Overlaps %1 and its turnover by %2</source>
        <translation>Chevauche %1 et sa remise en état de %2</translation>
    </message>
    <message>
        <source>Overlaps %1 by %2</source>
        <translation>Chevauche %1 de %2</translation>
    </message>
    <message>
        <source>Starts %1 before opening</source>
        <translation>Débute %1 avant l’ouverture</translation>
    </message>
    <message>
        <source>The planned start. It sets the order, and a case never starts earlier.</source>
        <translation>Le début prévu. Il fixe l’ordre, et une intervention ne débute jamais plus tôt.</translation>
    </message>
    <message>
        <source>The planned start plus the mean.</source>
        <translation>Le début prévu plus la durée moyenne.</translation>
    </message>
    <message>
        <source>Mean (min)</source>
        <translation>Moy. (min)</translation>
    </message>
    <message>
        <source>SD (min)</source>
        <translation>É.-T. (min)</translation>
    </message>
    <message>
        <source>Target (min)</source>
        <translation>Délai (min)</translation>
    </message>
    <message>
        <source>How long after its planned start it may begin without counting as late.</source>
        <translation>Le délai, après le début prévu, dans lequel elle peut débuter sans être en retard.</translation>
    </message>
    <message>
        <source>Cost if late</source>
        <translation>Coût du retard</translation>
    </message>
    <message>
        <source>What a late minute of this case costs. Empty is the study&apos;s usual cost.</source>
        <translation>Le coût d’une minute de retard de cette intervention. Vide&#xa0;: le coût habituel de l’étude.</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>habituel</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Épinglée</translation>
    </message>
    <message>
        <source>Improve plan leaves its start as it is.</source>
        <translation>«&#xa0;Améliorer le programme&#xa0;» ne touche pas à son début.</translation>
    </message>
    <message>
        <source>No emergency starts after this, and all work after it is overtime.</source>
        <translation>Aucune urgence ne débute après cette heure, et toute activité au-delà est du dépassement.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>jamais</translation>
    </message>
    <message>
        <source>A room that takes emergencies and has no cases is a dedicated emergency room.</source>
        <translation>Une salle qui reçoit les urgences et n’a aucune intervention est une salle dédiée aux urgences.</translation>
    </message>
    <message>
        <source>Turnover (min)</source>
        <translation>Remise en état (min)</translation>
    </message>
    <message>
        <source>How long this room stays blocked after each case. Empty is the usual turnover.</source>
        <translation>Le temps d’immobilisation de cette salle après chaque intervention. Vide&#xa0;: le temps inter-interventions habituel.</translation>
    </message>
    <message>
        <source>Cost of overtime</source>
        <translation>Coût du dépassement</translation>
    </message>
    <message>
        <source>What a minute of overtime costs in this room. Empty is the study&apos;s usual cost.</source>
        <translation>Le coût d’une minute de dépassement dans cette salle. Vide&#xa0;: le coût habituel de l’étude.</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Réservé</translation>
    </message>
    <message>
        <source>The cases&apos; mean durations, and the turnover between them.</source>
        <translation>Les durées moyennes des interventions, et les remises en état entre elles.</translation>
    </message>
    <message>
        <source>Usual mean (min)</source>
        <translation>Moy. habituelle (min)</translation>
    </message>
    <message>
        <source>Usual SD (min)</source>
        <translation>É.-T. habituel (min)</translation>
    </message>
    <message>
        <source>How long after its arrival it may start without counting as late.</source>
        <translation>Le délai, après l’arrivée, dans lequel elle peut débuter sans être en retard.</translation>
    </message>
    <message>
        <source>How common it is, relative to the other classes.</source>
        <translation>Sa fréquence par rapport aux autres classes.</translation>
    </message>
    <message>
        <source>Never hold</source>
        <translation>Jamais différée</translation>
    </message>
    <message>
        <source>It goes ahead of the queue and takes the first free room, whatever that costs.</source>
        <translation>Elle passe en tête de file et prend la première salle libre, quel qu’en soit le coût.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Change urgency classes</source>
        <translation>Modifier les classes d’urgence</translation>
    </message>
    <message>
        <source>Title of the study</source>
        <translation>Titre de l’étude</translation>
    </message>
    <message>
        <source>A title, for reports</source>
        <translation>Un titre, pour les rapports</translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation>Modifier le titre</translation>
    </message>
    <message>
        <source>Title and assumptions</source>
        <translation>Titre et hypothèses</translation>
    </message>
    <message>
        <source>Add room</source>
        <translation>Ajouter une salle</translation>
    </message>
    <message>
        <source>Remove room and its cases</source>
        <translation>Supprimer la salle et son programme</translation>
    </message>
    <message>
        <source>Usual turnover</source>
        <translation>Remise en état habituelle</translation>
    </message>
    <message>
        <source>Change turnover</source>
        <translation>Modifier le temps inter-interventions</translation>
    </message>
    <message>
        <source>How long a room stays blocked after each case, for cleaning and setting up.</source>
        <translation>Le temps d’immobilisation d’une salle après chaque intervention, pour le bionettoyage et la préparation.</translation>
    </message>
    <message>
        <source>Specialty %1</source>
        <translation>Spécialité %1</translation>
    </message>
    <message>
        <source>Add specialty</source>
        <translation>Ajouter une spécialité</translation>
    </message>
    <message>
        <source>Remove specialty</source>
        <translation>Supprimer la spécialité</translation>
    </message>
    <message>
        <source>New cases take the usual duration. Cases that have it follow a change; the others keep their own.</source>
        <translation>Les nouvelles interventions prennent la durée habituelle. Celles qui l’ont suivent ses modifications&#xa0;; les autres gardent la leur.</translation>
    </message>
    <message>
        <source>Number a day</source>
        <translation>Nombre par jour</translation>
    </message>
    <message>
        <source>Mean duration</source>
        <translation>Durée moyenne</translation>
    </message>
    <message>
        <source>Change the emergencies&apos; mean</source>
        <translation>Modifier la durée moyenne des urgences</translation>
    </message>
    <message>
        <source>SD of duration</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Change the emergencies&apos; SD</source>
        <translation>Modifier l’écart type des urgences</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>Urgency classes</source>
        <translation>Classes d’urgence</translation>
    </message>
    <message>
        <source>Add class</source>
        <translation>Ajouter une classe</translation>
    </message>
    <message>
        <source>Remove class</source>
        <translation>Supprimer la classe</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a time such as 08:30, or 01:00 +1 for the next day.</source>
        <translation>Non modifié. «&#xa0;%1&#xa0;» n’est pas une heure comme 08h30, ou 01h00 +1 pour le lendemain.</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a duration such as 90 or 1:30.</source>
        <translation>Non modifié. «&#xa0;%1&#xa0;» n’est pas une durée comme 90 ou 1:30.</translation>
    </message>
    <message>
        <source>Not changed. “%1” is not a number.</source>
        <translation>Non modifié. «&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>New study from the paper’s hospital</source>
        <translation>Nouvelle étude d’après l’hôpital de l’article</translation>
    </message>
    <message>
        <source>A mix of 4 h and 8 h</source>
        <translation>Mélange de 4 h et 8 h</translation>
    </message>
    <message>
        <source>Two of 4 h</source>
        <translation>Deux de 4 h</translation>
    </message>
    <message>
        <source>One of 8 h</source>
        <translation>Une de 8 h</translation>
    </message>
    <message>
        <source>Makes up a day’s plan from the case mix of the Paris hospital in the paper. Rooms are open from 08:00 to 16:00, and the least busy are on night duty.</source>
        <translation>Génère le programme d’une journée d’après le case-mix de l’hôpital parisien de l’article. Les salles sont ouvertes de 08h00 à 16h00, et les moins chargées sont de garde.</translation>
    </message>
    <message>
        <source>Kind of plan</source>
        <translation>Type de programme</translation>
    </message>
    <message>
        <source>A master schedule gives each block to one specialty. An open schedule mixes them.</source>
        <translation>Un programme par spécialité attribue chaque vacation à une seule spécialité. Un programme ouvert les mélange.</translation>
    </message>
    <message>
        <source>Blocks in a room</source>
        <translation>Vacations par salle</translation>
    </message>
    <message>
        <source>The paper has a mix.</source>
        <translation>L’article utilise un mélange.</translation>
    </message>
    <message>
        <source>Order in a block</source>
        <translation>Ordre dans la vacation</translation>
    </message>
    <message>
        <source>The cases are the same under each order. In a master schedule those of a block are all alike.</source>
        <translation>Les interventions sont les mêmes quel que soit l’ordre. Dans un programme par spécialité, celles d’une vacation sont toutes semblables.</translation>
    </message>
    <message>
        <source>Emergency load</source>
        <translation>Charge d’urgences</translation>
    </message>
    <message>
        <source>Emergencies are 16 % of the work, or 32 %.</source>
        <translation>Les urgences font 16&#xa0;% de l’activité, ou 32&#xa0;%.</translation>
    </message>
    <message>
        <source>How late electives, late emergencies and overtime are weighed</source>
        <translation>La pondération des retards du programmé, des retards des urgences et du dépassement</translation>
    </message>
    <message>
        <source>The paper has 8. Emergencies grow in proportion.</source>
        <translation>L’article en a 8. Les urgences augmentent en proportion.</translation>
    </message>
    <message>
        <source>The paper has one room in eight.</source>
        <translation>L’article a une salle sur huit.</translation>
    </message>
    <message>
        <source>Another number gives other cases.</source>
        <translation>Un autre nombre donne d’autres interventions.</translation>
    </message>
    <message>
        <source>Create study</source>
        <translation>Créer l’étude</translation>
    </message>
    <message>
        <source>From the &amp;Paper’s Hospital…</source>
        <translation>D’après l’&amp;hôpital de l’article…</translation>
    </message>
    <message>
        <source>The paper’s figure was not legible in the copy used.</source>
        <translation>Le chiffre de l’article était illisible dans l’exemplaire utilisé.</translation>
    </message>
    <message>
        <source>The paper’s figure</source>
        <translation>Le chiffre de l’article</translation>
    </message>
    <message>
        <source>(paper)</source>
        <translation>(article)</translation>
    </message>
    <message>
        <source>Extra cost, %</source>
        <translation>Surcoût,&#xa0;%</translation>
    </message>
    <message>
        <source>OpDay</source>
        <translation>OpDay</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Run the study to see this.</source>
        <translation>Lancez l’étude pour voir ce résultat.</translation>
    </message>
    <message>
        <source>Each policy above the best policy</source>
        <translation>Écart de chaque stratégie à la meilleure</translation>
    </message>
    <message>
        <source>The best policy above hindsight</source>
        <translation>Écart de la meilleure stratégie à la borne</translation>
    </message>
    <message>
        <source>Variance explained by each component</source>
        <translation>Variance expliquée par chaque composante</translation>
    </message>
    <message>
        <source>PC%1</source>
        <translation>CP%1</translation>
    </message>
    <message>
        <source>Loadings: %1</source>
        <translation>Saturations&#xa0;: %1</translation>
    </message>
    <message>
        <source>D2 time, D3 overtime, D4 delay, D5 and D6 lateness, D7 night room, D8 starts now</source>
        <translation>D2 heure, D3 dépassement, D4 décalage, D5 et D6 retard, D7 salle de garde, D8 démarrage</translation>
    </message>
    <message>
        <source>First component (%1 of the variance)</source>
        <translation>Première composante (%1 de la variance)</translation>
    </message>
    <message>
        <source>Second component (%1)</source>
        <translation>Deuxième composante (%1)</translation>
    </message>
    <message>
        <source>%1: %2 on the first component, %3 on the second</source>
        <translation>%1&#xa0;: %2 sur la première composante, %3 sur la deuxième</translation>
    </message>
    <message>
        <source>Open results</source>
        <translation>Ouvrir des résultats</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Complète</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Sur mesure</translation>
    </message>
    <message>
        <source>Open results…</source>
        <translation>Ouvrir des résultats…</translation>
    </message>
    <message>
        <source>Show a folder that opday-cli reproduce has filled</source>
        <translation>Afficher un dossier rempli par opday-cli reproduce</translation>
    </message>
    <message>
        <source>Save tables…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>All tables as a workbook, or the one on show as CSV</source>
        <translation>Tous les tableaux dans un classeur, ou celui affiché en CSV</translation>
    </message>
    <message>
        <source>The paper’s study, run again</source>
        <translation>L’étude de l’article, reproduite</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>A quick run takes about a minute. The full one has the paper’s size, and takes 15 times as long.</source>
        <translation>L’étude rapide prend environ une minute. L’étude complète a la taille de celle de l’article, et dure 15 fois plus longtemps.</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>Made-up plans for each kind of plan and load</source>
        <translation>Programmes fictifs par type de programme et par charge</translation>
    </message>
    <message>
        <source>Simulated days for each instance</source>
        <translation>Journées simulées par instance</translation>
    </message>
    <message>
        <source>Names the series of random plans and days</source>
        <translation>Désigne la série de programmes et de journées aléatoires</translation>
    </message>
    <message>
        <source>Progress of the study</source>
        <translation>Avancement de l’étude</translation>
    </message>
    <message>
        <source>Bargetto, Garaix and Xie, IEEE Transactions on Automation Science and Engineering 16(1), 87–99, 2019</source>
        <translation>Bargetto, Garaix et Xie, IEEE Transactions on Automation Science and Engineering 16(1), 87–99, 2019</translation>
    </message>
    <message>
        <source>Less than a minute left.</source>
        <translation>Il reste moins d’une minute.</translation>
    </message>
    <message>
        <source>About %1 left.</source>
        <translation>Il reste environ %1.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Lancer l’étude</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Not run yet, so only the paper’s figures are shown.</source>
        <translation>Étude pas encore lancée&#xa0;: seuls les chiffres de l’article sont affichés.</translation>
    </message>
    <message>
        <source>The paper’s study</source>
        <translation>L’étude de l’article</translation>
    </message>
    <message>
        <source>Results to show</source>
        <translation>Résultats à afficher</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Conclusions</translation>
    </message>
    <message>
        <source>Component plots</source>
        <translation>Plans factoriels</translation>
    </message>
    <message>
        <source>Do the paper’s conclusions hold?</source>
        <translation>Les conclusions de l’article se confirment-elles&#xa0;?</translation>
    </message>
    <message>
        <source>Not all trials are done, so these may still change.</source>
        <translation>Tous les essais ne sont pas terminés&#xa0;: ces résultats peuvent encore changer.</translation>
    </message>
    <message>
        <source>A figure holds if ours is within a quarter of the paper’s.</source>
        <translation>Un chiffre est confirmé si le nôtre s’écarte d’au plus un quart de celui de l’article.</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Aide à la lecture</translation>
    </message>
    <message>
        <source>Arrows that point the same way rise and fall together. Those near D8 go with starting an emergency; those at right angles to it have little to do with that.</source>
        <translation>Les flèches de même sens varient ensemble. Celles proches de D8 sont liées au démarrage d’une urgence&#xa0;; celles qui lui sont perpendiculaires ont peu de rapport avec lui.</translation>
    </message>
    <message>
        <source>Close the message</source>
        <translation>Fermer le message</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Écrans</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>&amp;Empty Study</source>
        <translation>Étude &amp;vide</translation>
    </message>
    <message>
        <source>From the E&amp;xample</source>
        <translation>D’après l’e&amp;xemple</translation>
    </message>
    <message>
        <source>From the &amp;Live Example</source>
        <translation>D’après l’exemple en &amp;direct</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Dar&amp;k Colours</source>
        <translation>Couleurs &amp;sombres</translation>
    </message>
    <message>
        <source>&amp;Full Screen with Large Type</source>
        <translation>&amp;Plein écran en grands caractères</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>The language changes when OpDay next starts.</source>
        <translation>La langue changera au prochain démarrage d’OpDay.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;About OpDay</source>
        <translation>À &amp;propos d’OpDay</translation>
    </message>
    <message>
        <source>About OpDay</source>
        <translation>À propos d’OpDay</translation>
    </message>
    <message>
        <source>OpDay %1 simulates emergencies in an operating theatre&apos;s day. It is free software under the GNU GPL, version 3.

The method is that of R. Bargetto, T. Garaix and X. Xie, “Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets”, IEEE Transactions on Automation Science and Engineering 16(1), 2019.</source>
        <translation>OpDay %1 simule les urgences dans la journée d’un bloc opératoire. C’est un logiciel libre sous licence GNU GPL, version 3.

La méthode est celle de R. Bargetto, T. Garaix et X. Xie, «&#xa0;Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets&#xa0;», IEEE Transactions on Automation Science and Engineering 16(1), 2019.</translation>
    </message>
    <message>
        <source>The study was not saved. %1</source>
        <translation>L’étude n’a pas été enregistrée. %1</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Studies and lists (%1)</source>
        <translation>Études et listes (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open a study or a list</source>
        <translation>Ouvrir une étude ou une liste</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Enregistrer l’étude</translation>
    </message>
    <message>
        <source>Studies (%1)</source>
        <translation>Études (%1)</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>L’étude n’a pas été enregistrée.</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>OpDay ended before your changes to “%1” were saved. Do you want them back?</source>
        <translation>OpDay s’est arrêté avant l’enregistrement de vos modifications de «&#xa0;%1&#xa0;». Voulez-vous les récupérer&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>Redemander &amp;plus tard</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Aucun fichier récent</translation>
    </message>
    <message>
        <source>Within %1</source>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>There is no elective “%1”.</source>
        <translation>Il n&apos;y a pas d&apos;intervention programmée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Saved unchanged as %1</source>
        <translation>Enregistré sans changement sous %1</translation>
    </message>
    <message>
        <source>Improving the plan</source>
        <translation>Amélioration du programme</translation>
    </message>
    <message>
        <source>Search for a better order, planned starts and night duty</source>
        <translation>Chercher un meilleur ordre, de meilleures heures prévues et une meilleure salle de garde</translation>
    </message>
    <message>
        <source>Electives that keep their planned start, besides those pinned already</source>
        <translation>Interventions programmées qui gardent leur heure prévue, en plus de celles déjà épinglées</translation>
    </message>
    <message>
        <source>Leave the order within each room as it is</source>
        <translation>Garder l&apos;ordre dans chaque salle</translation>
    </message>
    <message>
        <source>Change planned starts only as far as a new order needs</source>
        <translation>Ne changer les heures prévues qu&apos;autant qu&apos;un nouvel ordre l&apos;exige</translation>
    </message>
    <message>
        <source>Leave night duty where it is</source>
        <translation>Laisser la garde où elle est</translation>
    </message>
    <message>
        <source>Let a case be booked for before the one ahead of it is expected to end</source>
        <translation>Permettre de programmer une intervention avant la fin attendue de la précédente</translation>
    </message>
    <message>
        <source>Search this many times as long (default 1)</source>
        <translation>Chercher autant de fois plus longtemps (1 par défaut)</translation>
    </message>
    <message>
        <source>How many fresh days to check the gain on, under --policy (default: mtc on up to 10000)</source>
        <translation>Sur combien de nouvelles journées vérifier le gain, sous --policy (par défaut&#xa0;: mtc sur 10000 au plus)</translation>
    </message>
    <message>
        <source>The new plan saves %1</source>
        <translation>Le nouveau programme économise %1</translation>
    </message>
    <message>
        <source>No real gain was found, so the plan stays as it is</source>
        <translation>Aucun gain réel n&apos;a été trouvé&#xa0;: le programme reste tel quel</translation>
    </message>
    <message>
        <source>There is nothing to change</source>
        <translation>Il n&apos;y a rien à changer</translation>
    </message>
    <message>
        <source>No case and no night duty is free to move. Unpin some cases, or allow more kinds of change.</source>
        <translation>Ni les interventions ni la garde ne peuvent bouger. Désépinglez des interventions, ou autorisez d&apos;autres changements.</translation>
    </message>
    <message>
        <source>None of the plans that were tried was clearly cheaper than the present one.</source>
        <translation>Aucun des programmes essayés n&apos;était nettement moins coûteux que l&apos;actuel.</translation>
    </message>
    <message>
        <source>the present plan</source>
        <translation>«&#xa0;Programme actuel&#xa0;»</translation>
    </message>
    <message>
        <source>The new plan</source>
        <translation>Le nouveau programme</translation>
    </message>
    <message>
        <source>the best plan found</source>
        <translation>«&#xa0;Meilleur programme trouvé&#xa0;»</translation>
    </message>
    <message>
        <source>The best plan found turned out to cost %1 more.</source>
        <translation>Le meilleur programme trouvé s&apos;est révélé coûter %1 de plus.</translation>
    </message>
    <message>
        <source>Both plans were checked under %1 on %2 days that the search never saw.</source>
        <translation>Les deux programmes ont été vérifiés sous %1 sur %2 journées que la recherche n&apos;a jamais vues.</translation>
    </message>
    <message>
        <source>A day</source>
        <translation>Par jour</translation>
    </message>
    <message>
        <source>Cost before</source>
        <translation>Coût avant</translation>
    </message>
    <message>
        <source>Cost after</source>
        <translation>Coût après</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Night duty moves from %1 to %2.</source>
        <translation>La garde passe de %1 à %2.</translation>
    </message>
    <message>
        <source>Prices each room&apos;s next free slot, and waits if a later one is cheaper.</source>
        <translation>Chiffre le prochain créneau libre de chaque salle, et attend si un créneau ultérieur coûte moins.</translation>
    </message>
    <message>
        <source>&amp;Use the new plan</source>
        <translation>&amp;Adopter le nouveau programme</translation>
    </message>
    <message>
        <source>Improve plan</source>
        <translation>Améliorer le programme</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Avancement de la recherche</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>La recherche a échoué</translation>
    </message>
    <message>
        <source>Searching for a better plan…</source>
        <translation>Recherche d&apos;un meilleur programme…</translation>
    </message>
    <message>
        <source>Thousands of plans are tried on simulated days. The best is then checked on fresh days. Nothing changes until you choose to use it.</source>
        <translation>Des milliers de programmes sont essayés sur des journées simulées. Le meilleur est ensuite vérifié sur de nouvelles journées. Rien ne change tant que vous ne l&apos;adoptez pas.</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>La recherche a été arrêtée</translation>
    </message>
    <message>
        <source>The plan is as it was.</source>
        <translation>Le programme est inchangé.</translation>
    </message>
    <message>
        <source>&amp;Search again</source>
        <translation>&amp;Relancer la recherche</translation>
    </message>
    <message>
        <source>What may change</source>
        <translation>Ce qui peut changer</translation>
    </message>
    <message>
        <source>&amp;Order within each room</source>
        <translation>&amp;Ordre dans chaque salle</translation>
    </message>
    <message>
        <source>Cases stay in their rooms and blocks.</source>
        <translation>Les interventions restent dans leur salle et leur vacation.</translation>
    </message>
    <message>
        <source>&amp;Gaps between planned starts</source>
        <translation>É&amp;carts entre les heures prévues</translation>
    </message>
    <message>
        <source>In steps of 5 minutes. A list starts when it does now, and ends by closing time, or by its present end if that is later.</source>
        <translation>Par pas de 5 minutes. Une salle commence à la même heure, et finit avant sa fermeture, ou avant sa fin actuelle si elle est plus tardive.</translation>
    </message>
    <message>
        <source>Which room takes &amp;night duty</source>
        <translation>Salle de &amp;garde</translation>
    </message>
    <message>
        <source>Among the rooms that take emergencies and close at the usual time.</source>
        <translation>Parmi les salles qui prennent des urgences et ferment à l&apos;heure habituelle.</translation>
    </message>
    <message>
        <source>Bookings may o&amp;verlap</source>
        <translation>Che&amp;vauchements permis</translation>
    </message>
    <message>
        <source>A case may be booked for before the one ahead of it is expected to end. Rooms then stand idle less, and patients wait more.</source>
        <translation>Une intervention peut être programmée avant la fin attendue de la précédente. Les salles sont alors moins inoccupées, et les patients attendent plus.</translation>
    </message>
    <message>
        <source>Pinned cases</source>
        <translation>Interventions épinglées</translation>
    </message>
    <message>
        <source>Tick a case to keep its planned start.</source>
        <translation>Cochez une intervention pour garder son heure prévue.</translation>
    </message>
    <message>
        <source>Check the gain under</source>
        <translation>Vérifier le gain sous</translation>
    </message>
    <message>
        <source>The policy that places the emergencies when the two plans are compared.</source>
        <translation>La stratégie qui place les urgences quand les deux programmes sont comparés.</translation>
    </message>
    <message>
        <source>The parts of the cost</source>
        <translation>Les parts du coût</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Present plan</source>
        <translation>Programme actuel</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Nouveau programme</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a button that starts a case</comment>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>In the room</source>
        <translation>En salle</translation>
    </message>
    <message>
        <source>Next case</source>
        <translation>Intervention suivante</translation>
    </message>
    <message>
        <source>Example day</source>
        <translation>Journée d&apos;exemple</translation>
    </message>
    <message>
        <source>Example day, live at 10:40</source>
        <translation>Journée d&apos;exemple, en direct à 10h40</translation>
    </message>
    <message>
        <source>The plan and all its figures are made up.</source>
        <translation>Le programme et tous ses chiffres sont fictifs.</translation>
    </message>
    <message>
        <source>Ear, nose and throat</source>
        <translation>ORL</translation>
    </message>
    <message>
        <source>General surgery</source>
        <translation>Chirurgie générale</translation>
    </message>
    <message>
        <source>Gynaecology</source>
        <translation>Gynécologie</translation>
    </message>
    <message>
        <source>Orthopaedics</source>
        <translation>Orthopédie</translation>
    </message>
    <message>
        <source>Plastic surgery</source>
        <translation>Chirurgie plastique</translation>
    </message>
    <message>
        <source>Urology</source>
        <translation>Urologie</translation>
    </message>
    <message>
        <source>Vascular</source>
        <translation>Chirurgie vasculaire</translation>
    </message>
    <message>
        <source>Abscess drainage</source>
        <translation>Drainage d&apos;abcès</translation>
    </message>
    <message>
        <source>Bowel resection</source>
        <translation>Résection intestinale</translation>
    </message>
    <message>
        <source>Breast reconstruction</source>
        <translation>Reconstruction mammaire</translation>
    </message>
    <message>
        <source>Carpal tunnel release</source>
        <translation>Canal carpien</translation>
    </message>
    <message>
        <source>Cholecystectomy</source>
        <translation>Cholécystectomie</translation>
    </message>
    <message>
        <source>Cystoscopy</source>
        <translation>Cystoscopie</translation>
    </message>
    <message>
        <source>Dialysis fistula</source>
        <translation>Fistule de dialyse</translation>
    </message>
    <message>
        <source>Femoral bypass</source>
        <translation>Pontage fémoral</translation>
    </message>
    <message>
        <source>Hernia repair</source>
        <translation>Cure de hernie</translation>
    </message>
    <message>
        <source>Hip replacement</source>
        <translation>Prothèse de hanche</translation>
    </message>
    <message>
        <source>Hysterectomy</source>
        <translation>Hystérectomie</translation>
    </message>
    <message>
        <source>Hysteroscopy</source>
        <translation>Hystéroscopie</translation>
    </message>
    <message>
        <source>Knee arthroscopy</source>
        <translation>Arthroscopie du genou</translation>
    </message>
    <message>
        <source>Knee replacement</source>
        <translation>Prothèse de genou</translation>
    </message>
    <message>
        <source>Laparoscopy</source>
        <translation>Cœlioscopie</translation>
    </message>
    <message>
        <source>Myomectomy</source>
        <translation>Myomectomie</translation>
    </message>
    <message>
        <source>Nephrectomy</source>
        <translation>Néphrectomie</translation>
    </message>
    <message>
        <source>Prostate resection</source>
        <translation>Résection de prostate</translation>
    </message>
    <message>
        <source>Septoplasty</source>
        <translation>Septoplastie</translation>
    </message>
    <message>
        <source>Sinus surgery</source>
        <translation>Chirurgie des sinus</translation>
    </message>
    <message>
        <source>Skin graft</source>
        <translation>Greffe de peau</translation>
    </message>
    <message>
        <source>Stoma closure</source>
        <translation>Fermeture de stomie</translation>
    </message>
    <message>
        <source>Tendon repair</source>
        <translation>Suture de tendon</translation>
    </message>
    <message>
        <source>Thyroidectomy</source>
        <translation>Thyroïdectomie</translation>
    </message>
    <message>
        <source>Tonsillectomy</source>
        <translation>Amygdalectomie</translation>
    </message>
    <message>
        <source>Ureteroscopy</source>
        <translation>Urétéroscopie</translation>
    </message>
    <message>
        <source>Varicose veins</source>
        <translation>Varices</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Salle %1</translation>
    </message>
    <message>
        <source>Cases used: %1. Rows skipped: %2.</source>
        <translation>Interventions utilisées&#xa0;: %1. Lignes ignorées&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The day has %1 in %2, and the limit is %3 cases in %4 rooms.</source>
        <translation>La journée compte %1 dans %2, pour une limite de %3 interventions dans %4 salles.</translation>
    </message>
    <message>
        <source>Electives with their procedure&apos;s duration in “%2”: %1. With their specialty&apos;s: %3. With their own: %4.</source>
        <translation>Interventions programmées prenant la durée de leur acte dans «&#xa0;%2&#xa0;»&#xa0;: %1&#xa0;; celle de leur spécialité&#xa0;: %3&#xa0;; gardant la leur&#xa0;: %4.</translation>
    </message>
    <message numerus="yes">
        <source>The arrival curve is a stand-in: for %Ln emergenc(y|ies) the log has only the start of surgery, which is later than the request.</source>
        <translation>
            <numerusform>La courbe d’arrivée est un substitut&#xa0;: pour %Ln urgence, l’historique ne donne que le début de l’intervention, postérieur à la demande.</numerusform>
            <numerusform>La courbe d’arrivée est un substitut&#xa0;: pour %Ln urgences, l’historique ne donne que le début de l’intervention, postérieur à la demande.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Emergencies a day: %1, counted over %Ln day(s).</source>
        <translation>
            <numerusform>Urgences par jour&#xa0;: %1, d’après un décompte sur %Ln jour.</numerusform>
            <numerusform>Urgences par jour&#xa0;: %1, d’après un décompte sur %Ln jours.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The model was fitted on the %Ln case(s) before %1, and checked on the rest.</source>
        <translation>
            <numerusform>Le modèle a été ajusté sur %Ln intervention antérieure au %1, et vérifié sur les autres.</numerusform>
            <numerusform>Le modèle a été ajusté sur les %Ln interventions antérieures au %1, et vérifié sur les autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Gap to hindsight</source>
        <translation>Écart à la borne</translation>
    </message>
    <message>
        <source>Cumulative %</source>
        <translation>% cumulé</translation>
    </message>
    <message>
        <source>Emergencies a day: %1</source>
        <translation>Urgences par jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>Spread break-ins</source>
        <translation>Insertions réparties</translation>
    </message>
    <message>
        <source>Digestive</source>
        <translation>Chirurgie digestive</translation>
    </message>
    <message>
        <source>Obstetrics</source>
        <translation>Obstétrique</translation>
    </message>
    <message>
        <source>Ophthalmology</source>
        <translation>Ophtalmologie</translation>
    </message>
    <message>
        <source>Orthopedics</source>
        <translation>Orthopédie</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Chirurgie plastique</translation>
    </message>
    <message>
        <source>Proctology</source>
        <translation>Proctologie</translation>
    </message>
    <message>
        <source>Stomatology</source>
        <translation>Stomatologie</translation>
    </message>
    <message>
        <source>dddd d MMMM yyyy</source>
        <comment>a date format</comment>
        <translation>dddd d MMMM yyyy</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>ddd d MMM yyyy</translation>
    </message>
    <message>
        <source>There is no command “%1”. Choose from %2.</source>
        <translation>Il n’y a pas de commande «&#xa0;%1&#xa0;». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>This is a study, which no spreadsheet opens.</source>
        <translation>Ceci est une étude, qu’aucun tableur n’ouvre.</translation>
    </message>
    <message>
        <source>Name it .opday. For a spreadsheet, use export-plan.</source>
        <translation>Donnez-lui l’extension .opday. Pour un tableur, utilisez export-plan.</translation>
    </message>
    <message>
        <source>This chart shows only the first two policies.</source>
        <translation>Ce graphique ne montre que les deux premières stratégies.</translation>
    </message>
    <message>
        <source>%1 saves</source>
        <translation>Gain de %1</translation>
    </message>
    <message>
        <source>No room of the plan has opened yet. If one is staffed, record that the case has started there.</source>
        <translation>Aucune salle du programme n’est encore ouverte. Si une équipe est présente, saisissez-y le début de l’intervention.</translation>
    </message>
    <message>
        <source>Start of the session</source>
        <translation>Début de la vacation</translation>
    </message>
    <message>
        <source>Place in the list</source>
        <translation>Ordre de passage</translation>
    </message>
    <message>
        <source>No dates were read, so the whole list is taken for the day asked for.</source>
        <translation>Aucune date n’a été lue&#xa0;: toute la liste est prise pour le jour demandé.</translation>
    </message>
    <message>
        <source>A session before 06:00 could be early or in the afternoon.</source>
        <translation>Une vacation avant 06h00 peut être tôt le matin ou l’après-midi.</translation>
    </message>
    <message>
        <source>Starts after midnight are on the next morning: %1.</source>
        <translation>Les débuts après minuit sont le lendemain matin&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Starts were taken to be in the afternoon: %1.</source>
        <translation>Le début a été placé l’après-midi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The end does not match the duration, which was used: %1.</source>
        <translation>La fin ne correspond pas à la durée, qui a été retenue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The duration is under 5 minutes: %1.</source>
        <translation>La durée est inférieure à 5 minutes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cases with a fault were left out: %1.</source>
        <translation>Les interventions erronées ont été écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A room with an earlier planned start opens then.</source>
        <translation>Une salle dont le début prévu est antérieur ouvre à cette heure-là.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (is|are) planned before opening, and will start late.</source>
        <translation>
            <numerusform>%n intervention est prévue avant l’ouverture et débutera en retard.</numerusform>
            <numerusform>%n interventions sont prévues avant l’ouverture et débuteront en retard.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is %1 after opening. For the afternoon, use the 24-hour clock.</source>
        <translation>C’est %1 après l’ouverture. Pour l’après-midi, utilisez le format 24 heures.</translation>
    </message>
    <message>
        <source>A list or a log belongs here. A study, named .opday, opens without an import.</source>
        <translation>Il faut ici une liste ou un historique. Une étude, d’extension .opday, s’ouvre sans importation.</translation>
    </message>
    <message>
        <source>In “%1”, does %2 count minutes, or hours and minutes?</source>
        <translation>Dans «&#xa0;%1&#xa0;», %2 compte-t-il des minutes, ou des heures et des minutes&#xa0;?</translation>
    </message>
    <message>
        <source>All rows were taken as one day, but “%1” names several. If it is the day of surgery, read it as the date, or import one day&apos;s rows.</source>
        <translation>Toutes les lignes ont été prises pour un seul jour, mais «&#xa0;%1&#xa0;» en indique plusieurs. Si c’est le jour de l’intervention, lisez cette colonne comme date, ou n’importez qu’un jour.</translation>
    </message>
    <message>
        <source>“%1” holds times, but was not read. If they are the planned starts, read it as such.</source>
        <translation>«&#xa0;%1&#xa0;» contient des heures, mais n’a pas été lue. Si ce sont les débuts prévus, lisez-la comme telle.</translation>
    </message>
    <message>
        <source>Cases that look cancelled were kept: %1. Delete them if they are.</source>
        <translation>Des interventions qui semblent annulées ont été gardées&#xa0;: %1. Supprimez-les si elles le sont.</translation>
    </message>
    <message>
        <source>What looks like a break was kept as a case: %1.</source>
        <translation>Ce qui ressemble à une pause a été gardé comme intervention&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cases with these statuses were kept: %1.</source>
        <translation>Les interventions ayant ces statuts ont été gardées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>rows %1</source>
        <translation>lignes %1</translation>
    </message>
    <message>
        <source>Headings and totals were left out: %1.</source>
        <translation>Les titres et les totaux ont été écartés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A procedure with nothing else was taken for a remark, and left out: %1.</source>
        <translation>Un acte sans autre indication a été pris pour une remarque et écarté&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cancelled cases were left out: %1.</source>
        <translation>Les interventions annulées ont été écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The dates come from the headings between the cases.</source>
        <translation>Les dates viennent des titres placés entre les interventions.</translation>
    </message>
    <message>
        <source>From late emergencies</source>
        <translation>Retard des urgences</translation>
    </message>
    <message>
        <source>From late electives</source>
        <translation>Retard du programmé</translation>
    </message>
    <message>
        <source>From overtime</source>
        <translation>Dépassement</translation>
    </message>
    <message numerus="yes">
        <source>Of 100 emergencies, %n fewer (starts|start) within target.</source>
        <translation>
            <numerusform>Sur 100 urgences, %n de moins débute dans les délais.</numerusform>
            <numerusform>Sur 100 urgences, %n de moins débutent dans les délais.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 beats %2 throughout, but not every other policy.</source>
        <translation>%1 l’emporte partout sur %2, mais pas sur toutes les autres stratégies.</translation>
    </message>
    <message>
        <source>This is a table, not a study.</source>
        <translation>Ceci est un tableau, pas une étude.</translation>
    </message>
    <message>
        <source>Make a study from it first, with opday-cli import.</source>
        <translation>Faites-en d’abord une étude avec opday-cli import.</translation>
    </message>
    <message>
        <source>Whiskers are 95&#xa0;% intervals</source>
        <translation>Les barres d’erreur sont des intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Share of days, without the %1 that tie; end bars hold the extremes</source>
        <translation>Part des journées, hors %1 d’égalités&#xa0;; extrêmes regroupés aux deux bouts</translation>
    </message>
    <message>
        <source>%1, %2
Emergencies a day: %3</source>
        <translation>%1, %2
Urgences par jour&#xa0;: %3</translation>
    </message>
    <message>
        <source>The results are out of date. Press Run first.</source>
        <translation>Les résultats sont périmés. Appuyez d’abord sur Lancer.</translation>
    </message>
    <message>
        <source>The first difference between A and B</source>
        <translation>La première différence entre A et B</translation>
    </message>
    <message>
        <source>E1 arrives at 09:50 and may wait an hour. OR 3 is free. A takes it, and B waits. Which would you do?</source>
        <translation>E1 arrive à 09h50 et peut attendre une heure. La salle 3 est libre. A la prend, B attend. Que feriez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>Taking OR 3 makes its list late, and runs it an hour past closing. B uses OR 4, which is on night duty, at 10:45. E1 is still in time, and so is everyone else.</source>
        <translation>Prendre la salle 3 retarde son programme et la fait finir une heure après la fermeture. B utilise à 10h45 la salle 4, qui est de garde. E1 reste dans les délais, comme tous les autres.</translation>
    </message>
    <message>
        <source>E1 arrives at 10:20, and OR 2 is free. A starts it there. B holds it, since it is not due until 12:20. Which would you do?</source>
        <translation>E1 arrive à 10h20, et la salle 2 est libre. A l’y démarre. B la diffère, car son échéance n’est qu’à 12h20. Que feriez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>Starting at once cost nothing. At 12:20 every room is busy, and surgery cannot be interrupted, so under B, E1 starts 105 minutes late. A due time is a limit, not an appointment.</source>
        <translation>Démarrer aussitôt n’a rien coûté. À 12h20, toutes les salles sont occupées, et une intervention ne s’interrompt pas&#xa0;: avec B, E1 débute avec 105 minutes de retard. Une échéance est une limite, pas un rendez-vous.</translation>
    </message>
    <message>
        <source>At 14:45 OR 2 is free, and both E2 and E3 are waiting. A lets OR 2 go for a cheaper slot in OR 4. B starts E2 now. Which would you do?</source>
        <translation>À 14h45, la salle 2 est libre, et E2 et E3 attendent. A laisse passer la salle 2 pour un créneau moins coûteux en salle 4. B démarre E2 aussitôt. Que feriez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>A priced only E2. But E3 needs the slot in OR 4 too, and starts 95 minutes late. B looked at the whole queue, and both are in time.</source>
        <translation>A n’a chiffré que E2. Mais E3 a aussi besoin du créneau en salle 4, et débute avec 95 minutes de retard. B a considéré toute la file, et les deux sont dans les délais.</translation>
    </message>
    <message>
        <source>On what is known at 08:35, waiting is clearly the best choice for E1. B waits, and A starts it. Who will win today?</source>
        <translation>Au vu de ce que l’on sait à 08h35, attendre est nettement le meilleur choix pour E1. B attend, A la démarre. Qui l’emportera aujourd’hui&#xa0;?</translation>
    </message>
    <message>
        <source>Under B, E1 ends up in OR 1, where the hip replacement behind it takes 200 minutes instead of the usual 135, so today A wins. Over many days B still costs less: judge a policy by those.</source>
        <translation>Avec B, E1 passe finalement en salle 1, où la prothèse de hanche qui la suit prend 200 minutes au lieu des 135 habituelles&#xa0;: aujourd’hui, A l’emporte. Sur de nombreuses journées, B coûte pourtant moins, et c’est là-dessus qu’on juge une stratégie.</translation>
    </message>
    <message>
        <source>After its next elective, %1 should be free at %2, which adds %3 to the cost, against %4 in %5 now.</source>
        <translation>Après sa prochaine intervention programmée, %1 devrait être libre à %2, ce qui ajoute %3 au coût, contre %4 en %5 maintenant.</translation>
    </message>
    <message>
        <source>&amp;Keep This Day with the Study</source>
        <translation>&amp;Garder cette journée avec l’étude</translation>
    </message>
    <message>
        <source>Keep this day</source>
        <translation>Garder cette journée</translation>
    </message>
    <message>
        <source>Cost is not money, but the weighted minutes of late emergencies, late electives and overtime.</source>
        <translation>Le coût n’est pas de l’argent, mais la somme pondérée des minutes de retard des urgences, de retard du programmé et de dépassement.</translation>
    </message>
    <message>
        <source>First difference</source>
        <translation>Première différence</translation>
    </message>
    <message>
        <source>The case log was applied. Plan &gt; Costs and assumptions lists what it gave.</source>
        <translation>L’historique a été appliqué. L’onglet Coûts et hypothèses indique ce qu’il a fourni.</translation>
    </message>
    <message>
        <source>Hours (1.30 or 0130 is 90 min)</source>
        <translation>Heures (1,30 ou 0130 = 90 min)</translation>
    </message>
    <message>
        <source>A case has ended</source>
        <translation>Une intervention est terminée</translation>
    </message>
    <message>
        <source>&amp;Ended at</source>
        <translation>&amp;Terminée à</translation>
    </message>
    <message>
        <source>%1, was to end at %2</source>
        <translation>%1, devait finir à %2</translation>
    </message>
    <message>
        <source>A Case Has Started Here…</source>
        <translation>Une intervention a débuté ici…</translation>
    </message>
    <message>
        <source>It Ended Earlier…</source>
        <translation>Elle s’est terminée plus tôt…</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n autre</numerusform>
            <numerusform>%n autres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), and on average %1 emergencies a day. The longest gap between break-ins is %2.</source>
        <translation>
            <numerusform>%n intervention programmée, et en moyenne %1 urgences par jour. Le plus long intervalle entre deux insertions possibles est de %2.</numerusform>
            <numerusform>%n interventions programmées, et en moyenne %1 urgences par jour. Le plus long intervalle entre deux insertions possibles est de %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>…and %n more.</source>
        <translation>
            <numerusform>…et %n autre.</numerusform>
            <numerusform>…et %n autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Electives</source>
        <comment>under a narrow bar</comment>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Hospital or building</source>
        <translation>Site ou bâtiment</translation>
    </message>
    <message>
        <source>“%1” was taken as one room, but “%2” differs between its cases. If these are separate rooms, read that column as the hospital or building.</source>
        <translation>«&#xa0;%1&#xa0;» a été prise pour une seule salle, mais «&#xa0;%2&#xa0;» varie entre ses interventions. S’il s’agit de salles distinctes, lisez cette colonne comme site ou bâtiment.</translation>
    </message>
    <message>
        <source>Look ahead, targets first</source>
        <translation>Anticipation, délais d’abord</translation>
    </message>
    <message>
        <source>Looks ahead, but lets an emergency wait only if it is very likely to start within its target.</source>
        <translation>Anticipe, mais ne fait attendre une urgence que si elle a de très fortes chances de commencer dans son délai.</translation>
    </message>
    <message>
        <source>Too close to call: %1 and %2 are about as good, in cost and in targets met.</source>
        <translation>Trop serré pour trancher&#xa0;: %1 et %2 se valent, en coût comme en délais tenus.</translation>
    </message>
    <message>
        <source>The day is expected to cost %1 less by %2 than by %3.</source>
        <translation>La journée devrait coûter %1 de moins avec %2 qu’avec %3.</translation>
    </message>
    <message>
        <source>More emergencies should meet their targets by %1 than by %2, though it costs no less.</source>
        <translation>Plus d’urgences devraient tenir leur délai avec %1 qu’avec %2, même si cela ne coûte pas moins.</translation>
    </message>
    <message>
        <source>%1 is the only room free.</source>
        <translation>%1 est la seule salle libre.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: it is due.</source>
        <translation>L’attente est exclue&#xa0;: l’échéance est atteinte.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: it can start without making an elective late or causing overtime.</source>
        <translation>L’attente est exclue&#xa0;: l’urgence peut commencer sans mettre en retard d’intervention programmée ni causer de dépassement.</translation>
    </message>
    <message>
        <source>A time of 0 minutes cannot vary, but its SD is %1.</source>
        <translation>Une durée de 0 minute ne peut pas varier, mais son écart type est de %1.</translation>
    </message>
    <message>
        <source>Set a turnover, or an SD of 0.</source>
        <translation>Indiquez un temps de remise en état, ou un écart type de 0.</translation>
    </message>
    <message>
        <source>Set a mean delay, or an SD of 0.</source>
        <translation>Indiquez un retard moyen, ou un écart type de 0.</translation>
    </message>
    <message>
        <source>“%1” needs a room that the study would not have.</source>
        <translation>« %1 » a besoin d’une salle que l’étude n’aurait pas.</translation>
    </message>
    <message>
        <source>Choose other rooms for the class.</source>
        <translation>Choisissez d’autres salles pour la classe.</translation>
    </message>
    <message>
        <source>None of the rooms for “%1” takes emergencies.</source>
        <translation>Aucune des salles prévues pour « %1 » ne reçoit les urgences.</translation>
    </message>
    <message>
        <source>No room that takes “%1” is on night duty, so a late one could be left over.</source>
        <translation>Aucune salle qui reçoit « %1 » n’est de garde : un cas tardif pourrait rester en attente.</translation>
    </message>
    <message>
        <source>Add a night-duty room to the class, or put one of its rooms on night duty.</source>
        <translation>Ajoutez une salle de garde à la classe, ou mettez de garde l’une de ses salles.</translation>
    </message>
    <message>
        <source>The list is empty, so no room could take “%1”.</source>
        <translation>La liste est vide : aucune salle ne pourrait prendre « %1 ».</translation>
    </message>
    <message>
        <source>Leave the key out to allow every room that takes emergencies.</source>
        <translation>Omettez la clé pour autoriser toutes les salles qui reçoivent les urgences.</translation>
    </message>
    <message>
        <source>%1 takes no emergencies, so it will not take “%2” either.</source>
        <translation>%1 ne reçoit pas d’urgences, et donc pas non plus « %2 ».</translation>
    </message>
    <message>
        <source>This key belongs to format version 2, and has no effect in a study that says &quot;version&quot;: 1.</source>
        <translation>Cette clé appartient à la version 2 du format et reste sans effet dans une étude qui indique &quot;version&quot;: 1.</translation>
    </message>
    <message>
        <source>%1 (SD %2)</source>
        <translation>%1 (é.-t. %2)</translation>
    </message>
    <message>
        <source>only in %1</source>
        <translation>seulement en %1</translation>
    </message>
    <message>
        <source>a late minute costs %1</source>
        <translation>une minute de retard coûte %1</translation>
    </message>
    <message>
        <source>%1 a day at its own times</source>
        <translation>%1 par jour, à ses propres heures</translation>
    </message>
    <message>
        <source>With their own cost of a late minute: %1.</source>
        <translation>Avec leur propre coût par minute de retard : %1.</translation>
    </message>
    <message>
        <source>First cases are ready %1 late on average (SD %2).</source>
        <translation>Les premières interventions ont %1 de retard en moyenne (é.-t. %2).</translation>
    </message>
    <message>
        <source>Turnover varies, with an SD that depends on the room.</source>
        <translation>La remise en état varie, avec un écart type selon la salle.</translation>
    </message>
    <message>
        <source>Turnover varies (SD %1).</source>
        <translation>La remise en état varie (é.-t. %1).</translation>
    </message>
    <message>
        <source>N0–N4 (Germany): now to 24 h</source>
        <translation>N0–N4 (Allemagne) : immédiat à 24 h</translation>
    </message>
    <message>
        <source>Left out: N2 keeps to its specialty&apos;s room, N3 follows the electives, and N4 goes on the next day&apos;s list.</source>
        <translation>Non représenté : N2 reste dans la salle de sa spécialité, N3 passe après le programme, et N4 est inscrit au programme du lendemain.</translation>
    </message>
    <message>
        <source>NELA (UK): 2 h to expedited</source>
        <translation>NELA (Royaume-Uni) : 2 h à « expedited »</translation>
    </message>
    <message>
        <source>NEST 1–6: now to 72 h</source>
        <translation>NEST 1–6 : immédiat à 72 h</translation>
    </message>
    <message>
        <source>Netherlands: 30 min to a week</source>
        <translation>Pays-Bas : 30 min à une semaine</translation>
    </message>
    <message>
        <source>Category %1</source>
        <translation>Catégorie %1</translation>
    </message>
    <message>
        <source>The classes&apos; equal shares are assumed, not measured.</source>
        <translation>Les parts égales des classes sont supposées, et non mesurées.</translation>
    </message>
    <message>
        <source>Does not take %1</source>
        <translation>Ne reçoit pas : %1</translation>
    </message>
    <message>
        <source>Which room, or wait? This kind takes %1 on average.</source>
        <translation>Quelle salle, ou attendre ? Ce type de cas dure %1 en moyenne.</translation>
    </message>
    <message>
        <source>It can only go to %1.</source>
        <translation>Seules salles possibles : %1.</translation>
    </message>
    <message>
        <source>A late minute costs %1, not the usual %2.</source>
        <translation>Une minute de retard coûte %1, au lieu de %2 d’habitude.</translation>
    </message>
    <message>
        <source>Drag to draw the curve. The grey part belongs to classes with their own arrival times, which Details changes.</source>
        <translation>Faites glisser pour tracer la courbe. La partie grise revient aux classes qui ont leurs propres heures d’arrivée, à modifier dans Détails.</translation>
    </message>
    <message>
        <source>Its own duration</source>
        <translation>Durée propre</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>En moyenne</translation>
    </message>
    <message>
        <source>Its own cost</source>
        <translation>Coût propre</translation>
    </message>
    <message>
        <source>Each late minute</source>
        <translation>Par minute de retard</translation>
    </message>
    <message>
        <source>Only certain rooms</source>
        <translation>Certaines salles seulement</translation>
    </message>
    <message>
        <source>%1 (night duty)</source>
        <translation>%1 (de garde)</translation>
    </message>
    <message>
        <source>It needs at least one room, and one on night duty.</source>
        <translation>Il lui faut au moins une salle, dont une de garde.</translation>
    </message>
    <message>
        <source>Its own arrival times</source>
        <translation>Heures d’arrivée propres</translation>
    </message>
    <message>
        <source>Details of a class</source>
        <translation>Détails d’une classe</translation>
    </message>
    <message>
        <source>How far this room&apos;s turnover usually strays from its mean. Empty is the usual SD.</source>
        <translation>De combien la remise en état de cette salle s’écarte d’habitude de sa moyenne. Vide : l’écart type habituel.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Late starts and uneven turnover</source>
        <translation>Débuts tardifs et remise en état variable</translation>
    </message>
    <message>
        <source>Each room&apos;s first case is ready late</source>
        <translation>La première intervention de chaque salle a du retard</translation>
    </message>
    <message>
        <source>Turnover varies from case to case</source>
        <translation>La remise en état varie d’un cas à l’autre</translation>
    </message>
    <message>
        <source>The SD is how far a time usually strays from its average. A room can have its own in the table.</source>
        <translation>L’écart type dit de combien une durée s’écarte d’habitude de sa moyenne. Une salle peut avoir le sien dans le tableau.</translation>
    </message>
    <message>
        <source>Change delays</source>
        <translation>Modifier les retards</translation>
    </message>
    <message>
        <source>Delays…</source>
        <translation>Retards…</translation>
    </message>
    <message>
        <source>The share of emergencies that start within target may not fall</source>
        <translation>La part des urgences commencées dans les délais ne doit pas baisser</translation>
    </message>
    <message>
        <source>Book no patient more than this many minutes later</source>
        <translation>Ne reporter aucun patient de plus de ce nombre de minutes</translation>
    </message>
    <message>
        <source>Book no more than this many patients later</source>
        <translation>Ne pas reporter plus de ce nombre de patients</translation>
    </message>
    <message>
        <source>No gain was found that keeps the targets, so the plan stays as it is</source>
        <translation>Aucun gain préservant les délais n&apos;a été trouvé&#xa0;: le programme reste tel quel</translation>
    </message>
    <message>
        <source>Emergencies within target: %1&#xa0;→&#xa0;%2. Their mean wait: %3&#xa0;→&#xa0;%4&#xa0;min.</source>
        <translation>Urgences dans les délais&#xa0;: %1&#xa0;→&#xa0;%2. Leur attente moyenne&#xa0;: %3&#xa0;→&#xa0;%4&#xa0;min.</translation>
    </message>
    <message>
        <source>Under the best plan found, emergencies within target would go from %1 to %2, and their mean wait from %3 to %4&#xa0;min.</source>
        <translation>Avec le meilleur programme trouvé, les urgences dans les délais passeraient de %1 à %2, et leur attente moyenne de %3 à %4&#xa0;min.</translation>
    </message>
    <message>
        <source>Electives within target: %1&#xa0;→&#xa0;%2.</source>
        <translation>Interventions programmées dans les délais&#xa0;: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>None of the plans that were tried was clearly both cheaper than the present one and as good for emergencies.</source>
        <translation>Aucun des programmes essayés n&apos;était nettement à la fois moins coûteux que l&apos;actuel et aussi bon pour les urgences.</translation>
    </message>
    <message>
        <source>The best plan found would save %1, but fewer emergencies would start within target.</source>
        <translation>Le meilleur programme trouvé économiserait %1, mais moins d&apos;urgences commenceraient dans les délais.</translation>
    </message>
    <message>
        <source>No patient is booked later.</source>
        <translation>Aucun patient n&apos;est prévu plus tard.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) (is|are) booked %1 later.</source>
        <translation>
            <numerusform>%n patient est prévu %1 plus tard.</numerusform>
            <numerusform>%n patients sont prévus %1 plus tard.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) (is|are) booked later, by %1 on average and %2 at most.</source>
        <translation>
            <numerusform>%n patient est prévu plus tard, de %1 en moyenne et de %2 au plus.</numerusform>
            <numerusform>%n patients sont prévus plus tard, de %1 en moyenne et de %2 au plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of the gain is only later booking.</source>
        <translation>Aucune part du gain ne tient au seul report.</translation>
    </message>
    <message>
        <source>All of the gain is only later booking: they count as less late, but start no sooner.</source>
        <translation>Tout le gain tient au seul report&#xa0;: leur retard compte moins, mais ils ne passent pas plus tôt.</translation>
    </message>
    <message>
        <source>%1 of the gain is only later booking: they count as less late, but start no sooner.</source>
        <translation>%1 du gain tient au seul report&#xa0;: leur retard compte moins, mais ils ne passent pas plus tôt.</translation>
    </message>
    <message>
        <source>%1 with %2 (%3)</source>
        <translation>%1 avec %2 (%3)</translation>
    </message>
    <message>
        <source>Overlaps that remain from the old plan: %1.</source>
        <translation>Chevauchements qui restent de l&apos;ancien programme&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No overlap remains from the old plan.</source>
        <translation>Aucun chevauchement ne reste de l&apos;ancien programme.</translation>
    </message>
    <message>
        <source>New overlaps: %1.</source>
        <translation>Nouveaux chevauchements&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Limits for patients</source>
        <translation>Limites pour les patients</translation>
    </message>
    <message>
        <source>&amp;Keep the emergency targets</source>
        <translation>Tenir les &amp;délais des urgences</translation>
    </message>
    <message>
        <source>An elective&apos;s lateness counts from its planned start. The gain that is only later booking would not be there if it still counted from the old one.</source>
        <translation>Le retard d&apos;une intervention programmée compte depuis son heure prévue. Le gain dû au seul report disparaîtrait s&apos;il comptait encore depuis l&apos;ancienne.</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Annoncé</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Heures de fin</translation>
    </message>
    <message>
        <source>Give each a class with --class-values VALUE=CLASS, or none with VALUE=-.</source>
        <translation>Donnez une classe à chaque valeur avec --class-values VALEUR=CLASSE, ou aucune avec VALEUR=-.</translation>
    </message>
    <message>
        <source>The values of the urgency column that are emergencies; the others are electives</source>
        <translation>Les valeurs de la colonne du degré d’urgence qui sont des urgences&#xa0;; les autres sont du programmé</translation>
    </message>
    <message>
        <source>The study&apos;s class for an urgency value of the log</source>
        <translation>La classe de l’étude pour un degré d’urgence de l’historique</translation>
    </message>
    <message>
        <source>The log does not tell kinds of emergency apart.</source>
        <translation>L’historique ne distingue pas de types d’urgence.</translation>
    </message>
    <message>
        <source>“%1” should look like VALUE=CLASS.</source>
        <translation>«&#xa0;%1&#xa0;» devrait avoir la forme VALEUR=CLASSE.</translation>
    </message>
    <message>
        <source>No emergency in the log has the urgency “%1”. They have: %2.</source>
        <translation>Aucune urgence de l’historique n’a le degré «&#xa0;%1&#xa0;». On y trouve&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” is not one of the study&apos;s classes: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas l’une des classes de l’étude&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The classes keep their shares, because the study has no class for %1.</source>
        <translation>Les classes gardent leurs parts, car l’étude n’a pas de classe pour %1.</translation>
    </message>
    <message>
        <source>The preset “%1” has all the log&apos;s classes.</source>
        <translation>Le préréglage «&#xa0;%1&#xa0;» a toutes les classes de l’historique.</translation>
    </message>
    <message>
        <source>“%1” keeps its own curve, in place of its share of that one.</source>
        <translation>«&#xa0;%1&#xa0;» garde sa propre courbe, au lieu de sa part de celle-ci.</translation>
    </message>
    <message>
        <source>“%1” has %2 of the emergencies, as in “%3” (%4 of %5).</source>
        <translation>«&#xa0;%1&#xa0;» représente %2 des urgences, comme dans «&#xa0;%3&#xa0;» (%4 sur %5).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln case(s) in “%2”, and keeps its share.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a %Ln intervention dans «&#xa0;%2&#xa0;», et garde sa part.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a %Ln interventions dans «&#xa0;%2&#xa0;», et garde sa part.</numerusform>
        </translation>
    </message>
    <message>
        <source>They last %1 on average, with a standard deviation of %2.</source>
        <translation>Elles durent %1 en moyenne, avec un écart type de %2.</translation>
    </message>
    <message>
        <source>They are too few to learn its duration from.</source>
        <translation>C’est trop peu pour en tirer sa durée.</translation>
    </message>
    <message>
        <source>A room needs %1 after each case, the mean in “%2”.</source>
        <translation>Il faut %1 de remise en état après chaque intervention, la moyenne dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Turnover varies as in “%1”, with a standard deviation of %2.</source>
        <translation>La remise en état varie comme dans «&#xa0;%1&#xa0;», avec un écart type de %2.</translation>
    </message>
    <message>
        <source>Each room starts on time, as in “%1”.</source>
        <translation>Chaque salle démarre à l’heure, comme dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A room&apos;s first case is ready %1 late on average, with a standard deviation of %2, as in “%3”.</source>
        <translation>La première intervention d’une salle est prête avec %1 de retard en moyenne, et un écart type de %2, comme dans «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The log does not show how turnover varies, which takes cases that waited for their room.</source>
        <translation>L’historique ne montre pas comment la remise en état varie&#xa0;; il y faut des interventions qui ont attendu leur salle.</translation>
    </message>
    <message>
        <source>With the next case waiting, turnover takes %1&#xa0;min on average, with a standard deviation of %2&#xa0;min (%3 gaps).</source>
        <translation>Quand l’intervention suivante attend, la remise en état dure %1&#xa0;min en moyenne, avec un écart type de %2&#xa0;min (%3 intervalles).</translation>
    </message>
    <message>
        <source>The log does not show late first starts, which takes rooms, dates, and planned and actual starts.</source>
        <translation>L’historique ne montre pas les retards au démarrage&#xa0;; il y faut les salles, les dates et les débuts prévus et réels.</translation>
    </message>
    <message>
        <source>A room&apos;s first case starts %1&#xa0;min late on average, with a standard deviation of %2&#xa0;min (%3 room-days).</source>
        <translation>La première intervention d’une salle commence avec %1&#xa0;min de retard en moyenne, et un écart type de %2&#xa0;min (%3 journées-salle).</translation>
    </message>
    <message numerus="yes">
        <source>%Ln early start(s) (counts|count) as on time.</source>
        <translation>
            <numerusform>%Ln début en avance compte comme à l’heure.</numerusform>
            <numerusform>%Ln débuts en avance comptent comme à l’heure.</numerusform>
        </translation>
    </message>
    <message>
        <source>No column gives the urgency, so no value can mark an emergency.</source>
        <translation>Aucune colonne ne donne le degré d’urgence, donc aucune valeur ne peut désigner une urgence.</translation>
    </message>
    <message>
        <source>No row has the urgency %1.</source>
        <translation>Aucune ligne n’a le degré d’urgence %1.</translation>
    </message>
    <message>
        <source>The log has: %1.</source>
        <translation>L’historique contient&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These urgencies count as elective: %1.</source>
        <translation>Ces degrés d’urgence comptent comme du programmé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Late first starts</source>
        <translation>Retards au démarrage</translation>
    </message>
    <message>
        <source>Uneven turnover</source>
        <translation>Remise en état variable</translation>
    </message>
    <message>
        <source>Each class gets its share of these cases, and their duration if it has at least %1.</source>
        <translation>Chaque classe reçoit sa part de ces interventions, et leur durée si elle en a au moins %1.</translation>
    </message>
    <message>
        <source>Minutes after the planned start</source>
        <translation>Minutes après le début prévu</translation>
    </message>
    <message>
        <source>Do the predicted ranges come true?</source>
        <translation>Les prévisions se vérifient-elles&#xa0;?</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>As promised</source>
        <translation>Comme annoncé</translation>
    </message>
    <message>
        <source>%1: the ranges of 50, 80 and 95&#xa0;% held %2, %3 and %4.</source>
        <translation>%1&#xa0;: les intervalles à 50, 80 et 95&#xa0;% en contenaient %2, %3 et %4.</translation>
    </message>
    <message>
        <source>Arri&amp;vals and hours</source>
        <translation>Arri&amp;vées et horaires</translation>
    </message>
    <message>
        <source>Starts and &amp;turnover</source>
        <translation>Retards et rem&amp;ise en état</translation>
    </message>
    <message>
        <source>Shares and durations of classes</source>
        <translation>Parts et durées des classes</translation>
    </message>
    <message>
        <source>%1 (ruled out)</source>
        <translation>%1 (exclu)</translation>
    </message>
    <message>
        <source>Advice at %1, by “%2”.</source>
        <translation>Conseil à %1, selon «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>safe, the default, keeps the targets; so goes by cost alone</source>
        <translation>safe, par défaut, tient les délais&#xa0;; so ne suit que le coût</translation>
    </message>
    <message>
        <source>“from” and “to” must be times at most 120 minutes apart, and “at” one of the two.</source>
        <translation>«&#xa0;from&#xa0;» et «&#xa0;to&#xa0;» doivent être des heures distantes d’au plus 120 minutes, et «&#xa0;at&#xa0;» l’une des deux.</translation>
    </message>
    <message>
        <source>No room is left for it, after the emergencies ahead of it.</source>
        <translation>Il ne lui reste aucune salle, après les urgences qui la précèdent.</translation>
    </message>
    <message>
        <source>None of the rooms that can take it is free.</source>
        <translation>Aucune des salles qui peuvent la recevoir n’est libre.</translation>
    </message>
    <message>
        <source>It takes the first that comes free.</source>
        <translation>Elle prendra la première qui se libère.</translation>
    </message>
    <message>
        <source>Too close to call: the next choice is about as good.</source>
        <translation>Trop serré pour trancher&#xa0;: le choix suivant est à peu près aussi bon.</translation>
    </message>
    <message>
        <source>More emergencies should meet their targets this way, though it costs no less.</source>
        <translation>Plus d’urgences devraient ainsi tenir leur délai, même si cela ne coûte pas moins.</translation>
    </message>
    <message>
        <source>Waiting should mean less lateness and overtime than starting now.</source>
        <translation>Attendre devrait causer moins de retards et de dépassement que démarrer maintenant.</translation>
    </message>
    <message>
        <source>Starting now should mean less lateness and overtime than waiting.</source>
        <translation>Démarrer maintenant devrait causer moins de retards et de dépassement qu’attendre.</translation>
    </message>
    <message>
        <source>This room should mean less lateness and overtime than %1.</source>
        <translation>Cette salle devrait causer moins de retards et de dépassement que %1.</translation>
    </message>
    <message>
        <source>Wait: a room is likely by %1</source>
        <translation>Attendre&#xa0;: sans doute une salle d’ici %1</translation>
    </message>
    <message>
        <source>%1 chance of starting within target</source>
        <translation>%1 de chances de commencer dans le délai</translation>
    </message>
    <message>
        <source>Meets its target</source>
        <translation>Tient son délai</translation>
    </message>
    <message>
        <source>Starts about %1 past its target</source>
        <translation>Commence environ %1 après son délai</translation>
    </message>
    <message>
        <source>Starts %1 past its target</source>
        <translation>Commence %1 après son délai</translation>
    </message>
    <message>
        <source>Ruled out: it is due</source>
        <translation>Exclu&#xa0;: l’échéance est atteinte</translation>
    </message>
    <message>
        <source>Ruled out: it fits in now</source>
        <translation>Exclu&#xa0;: elle s’insère dès maintenant</translation>
    </message>
    <message>
        <source>Ruled out: a target&apos;s chance falls below %1</source>
        <translation>Exclu&#xa0;: moins de %1 de chances de tenir un délai</translation>
    </message>
    <message>
        <source>Waiting is ruled out: if cases take their usual time, it fits in now without taking an elective past its target or causing overtime.</source>
        <translation>L’attente est exclue&#xa0;: avec les durées habituelles, l’urgence s’insère dès maintenant sans mettre d’intervention programmée hors délai ni causer de dépassement.</translation>
    </message>
    <message>
        <source>A room is unlikely to come free for it in time.</source>
        <translation>Il est peu probable qu’une salle se libère à temps pour elle.</translation>
    </message>
    <message>
        <source>This advice goes by cost alone, and accepts a longer wait past the target.</source>
        <translation>Ce conseil ne suit que le coût, et accepte une attente plus longue au-delà du délai.</translation>
    </message>
    <message>
        <source>This advice goes by cost alone, and accepts the risk of missing the target.</source>
        <translation>Ce conseil ne suit que le coût, et accepte le risque de manquer le délai.</translation>
    </message>
    <message>
        <source>%1 could still start now, in %2.</source>
        <translation>%1 pourrait encore commencer maintenant, en %2.</translation>
    </message>
    <message>
        <source>%1 would start about %2 later.</source>
        <translation>%1 commencerait environ %2 plus tard.</translation>
    </message>
    <message>
        <source>%1 should start no later.</source>
        <translation>%1 ne devrait pas commencer plus tard.</translation>
    </message>
    <message>
        <source>It would probably miss its target.</source>
        <translation>Son délai serait sans doute manqué.</translation>
    </message>
    <message>
        <source>It would miss its target.</source>
        <translation>Son délai serait manqué.</translation>
    </message>
    <message>
        <source>The clocks change from %1 to %2. Waits and durations count the real minutes.</source>
        <translation>L’heure passe de %1 à %2. Les attentes et les durées comptent les minutes réelles.</translation>
    </message>
    <message>
        <source>Appendectomy</source>
        <translation>Appendicectomie</translation>
    </message>
    <message>
        <source>Expected cost of the day %1 ± %2</source>
        <translation>Coût attendu du jour %1 ± %2</translation>
    </message>
    <message>
        <source>Its procedure, its own expected duration, and the rooms that can take it</source>
        <translation>Son acte, sa propre durée attendue, et les salles qui peuvent la recevoir</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>The operation, not the patient&apos;s name</source>
        <translation>L’opération, pas le nom du patient</translation>
    </message>
    <message>
        <source>&amp;Procedure</source>
        <translation>A&amp;cte</translation>
    </message>
    <message>
        <source>&amp;Advise By</source>
        <translation>&amp;Conseiller selon</translation>
    </message>
    <message>
        <source>For this case: %1</source>
        <translation>Pour ce cas&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turnover until about %1</source>
        <translation>Remise en état jusque vers %1</translation>
    </message>
    <message>
        <source>Held for %1</source>
        <translation>Réservée pour %1</translation>
    </message>
    <message>
        <source>Any that takes emergencies</source>
        <translation>Toute salle qui reçoit des urgences</translation>
    </message>
    <message>
        <source>Those of its class: %1</source>
        <translation>Celles de sa classe&#xa0;: %1</translation>
    </message>
    <message>
        <source>An emergency is waiting</source>
        <translation>Une urgence attend</translation>
    </message>
    <message>
        <source>Working out what this start would do to it…</source>
        <translation>Calcul de l’effet de ce démarrage sur elle…</translation>
    </message>
    <message>
        <source>Start %1 anyway</source>
        <translation>Démarrer %1 quand même</translation>
    </message>
    <message>
        <source>Keep the room free</source>
        <translation>Garder la salle libre</translation>
    </message>
    <message>
        <source>%1 is held for %2</source>
        <translation>%1 est réservée pour %2</translation>
    </message>
    <message>
        <source>As advised</source>
        <translation>Comme conseillé</translation>
    </message>
    <message>
        <source>If %1 starts</source>
        <translation>Si %1 démarre</translation>
    </message>
    <message>
        <source>The clocks go back</source>
        <translation>L’heure recule</translation>
    </message>
    <message>
        <source>It is %1 twice, because the clocks go back. Which do you mean?</source>
        <translation>Il est deux fois %1, car l’heure recule. Laquelle voulez-vous dire&#xa0;?</translation>
    </message>
    <message>
        <source>The first, in summer time</source>
        <translation>La première, à l’heure d’été</translation>
    </message>
    <message>
        <source>The second</source>
        <translation>La seconde</translation>
    </message>
    <message>
        <source>There is no %1, because the clocks go forward from %2 to %3.</source>
        <translation>%1 n’existe pas, car l’heure avance de %2 à %3.</translation>
    </message>
    <message>
        <source>Expedited means later than 18 h, with no limit; 48 h is assumed.</source>
        <translation>« Expedited » signifie après 18 h, sans limite ; 48 h est une hypothèse.</translation>
    </message>
    <message>
        <source>NEST 1, “within minutes”, is taken as at once.</source>
        <translation>NEST 1, « en quelques minutes », est pris comme immédiat.</translation>
    </message>
    <message>
        <source>Category 3, “by the next day”, is taken as 24 h. Left out: categories 3 and 4 normally do not start after 22:00.</source>
        <translation>La catégorie 3, « au plus tard le lendemain », est prise comme 24 h. Non représenté : les catégories 3 et 4 ne commencent normalement pas après 22h00.</translation>
    </message>
    <message>
        <source>Any class may start at night, and later days&apos; lists are not simulated.</source>
        <translation>Toute classe peut commencer la nuit, et les programmes des jours suivants ne sont pas simulés.</translation>
    </message>
    <message>
        <source>Limit &amp;minutes later</source>
        <translation>&amp;Minutes de report max.</translation>
    </message>
    <message>
        <source>Limit &amp;patients later</source>
        <translation>&amp;Patients reportés max.</translation>
    </message>
    <message>
        <source>Emergencies within target</source>
        <translation>Urgences dans les délais</translation>
    </message>
    <message>
        <source>%1: %2 To put targets first, try %3</source>
        <translation>%1&#xa0;: %2 Pour faire passer les délais d’abord, essayez %3</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s) and %1 emergencies</source>
        <translation>
            <numerusform>%n intervention programmée et %1 urgences</numerusform>
            <numerusform>%n interventions programmées et %1 urgences</numerusform>
        </translation>
    </message>
    <message>
        <source>The baseline had other weights. Every set-up is priced with the study&apos;s present ones.</source>
        <translation>La référence avait d’autres poids. Toutes les organisations sont évaluées avec les poids actuels de l’étude.</translation>
    </message>
    <message>
        <source>Both do %1 a day.</source>
        <translation>Les deux traitent %1 par jour.</translation>
    </message>
    <message>
        <source>It does %1 a day, and the baseline %2.</source>
        <translation>Elle traite %1 par jour, et la référence %2.</translation>
    </message>
    <message>
        <source>No longer operated on: %1.</source>
        <translation>Ne sont plus opérés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Also operated on: %1.</source>
        <translation>Opérés en plus&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n patient(s) left out</source>
        <translation>
            <numerusform>%1, avec %n patient écarté</numerusform>
            <numerusform>%1, avec %n patients écartés</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with fewer emergencies</source>
        <translation>%1, avec moins d’urgences</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n more patient(s)</source>
        <translation>
            <numerusform>%1, avec %n patient de plus</numerusform>
            <numerusform>%1, avec %n patients de plus</numerusform>
        </translation>
    </message>
    <message>
        <source>Emergencies within target stay at %1</source>
        <translation>Les urgences dans les délais restent à %1</translation>
    </message>
    <message>
        <source>Emergencies within target fall from %1 to %2</source>
        <translation>Les urgences dans les délais baissent de %1 à %2</translation>
    </message>
    <message>
        <source>Emergencies within target rise from %1 to %2</source>
        <translation>Les urgences dans les délais montent de %1 à %2</translation>
    </message>
    <message>
        <source>%1, and their mean wait stays at %2&#xa0;min.</source>
        <translation>%1, et leur attente moyenne reste à %2&#xa0;min.</translation>
    </message>
    <message>
        <source>%1, and their mean wait falls from %2 to %3&#xa0;min.</source>
        <translation>%1, et leur attente moyenne baisse de %2 à %3&#xa0;min.</translation>
    </message>
    <message>
        <source>%1, and their mean wait rises from %2 to %3&#xa0;min.</source>
        <translation>%1, et leur attente moyenne monte de %2 à %3&#xa0;min.</translation>
    </message>
    <message>
        <source>%1 within target, wait %2&#xa0;min</source>
        <translation>%1 dans les délais, attente %2&#xa0;min</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Emergencies within target: %1, with a mean wait of %2.</source>
        <translation>Urgences dans les délais&#xa0;: %1, avec une attente moyenne de %2.</translation>
    </message>
    <message>
        <source>%1 over %2 days.</source>
        <translation>%1 sur %2 journées.</translation>
    </message>
    <message>
        <source>%1 (emergencies within target %2, mean wait %3)</source>
        <translation>%1 (urgences dans les délais %2, attente moyenne %3)</translation>
    </message>
    <message>
        <source>%1 at worst, with “%2”: %3</source>
        <translation>%1 au pire, avec «&#xa0;%2&#xa0;»&#xa0;: %3</translation>
    </message>
    <message>
        <source>Ruled out: already due</source>
        <translation>Exclu&#xa0;: échéance atteinte</translation>
    </message>
    <message>
        <source>Ruled out: a start makes nobody late</source>
        <translation>Exclu&#xa0;: débuter ne met personne en retard</translation>
    </message>
    <message>
        <source>Ruled out: chance below %1</source>
        <translation>Exclu&#xa0;: moins de %1 de chances</translation>
    </message>
    <message>
        <source>wait %1&#xa0;min</source>
        <translation>attente %1&#xa0;min</translation>
    </message>
    <message>
        <source>%1 against %2: %3</source>
        <translation>%1 par rapport à %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Cost against targets</source>
        <translation>Coût et délais</translation>
    </message>
    <message>
        <source>Lower is cheaper, and further right is safer for emergencies</source>
        <translation>En bas, moins cher&#xa0;; à droite, plus sûr pour les urgences</translation>
    </message>
    <message>
        <source>cost %1&#xa0;%, %2</source>
        <translation>coût %1&#xa0;%, %2</translation>
    </message>
    <message>
        <source>Weighted minutes, not money, with 95&#xa0;% intervals</source>
        <translation>Minutes pondérées, pas de l’argent, avec intervalles à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Put targets first</source>
        <translation>Délais d’abord</translation>
    </message>
    <message>
        <source>Switches from “%1” to “%2”.</source>
        <translation>Passe de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>More charts</source>
        <translation>Autres graphiques</translation>
    </message>
    <message>
        <source>≈ marks a difference within noise. The figures for emergencies go from A to B.</source>
        <translation>≈ signale un écart non significatif. Les chiffres des urgences vont de A à B.</translation>
    </message>
    <message>
        <source>Looking ahead had %1 and %2, and the first free room %3 and %4.</source>
        <translation>L’anticipation a obtenu %1 et %2, et la première salle libre %3 et %4.</translation>
    </message>
    <message>
        <source>Other policies</source>
        <translation>Autres stratégies</translation>
    </message>
    <message>
        <source>Waiting is ruled out: for %1, behind it, the chance of starting within target would be %2. It must be %3.</source>
        <translation>L’attente est exclue&#xa0;: %1, qui la suit, n’aurait que %2 de chances de commencer dans le délai, et il en faut %3.</translation>
    </message>
    <message>
        <source>Waiting is ruled out: the chance of starting within target would be %1. It must be %2.</source>
        <translation>L’attente est exclue&#xa0;: l’urgence n’aurait que %1 de chances de commencer dans le délai, et il en faut %2.</translation>
    </message>
    <message>
        <source>In room “%1” it did so on only %2 of the days.</source>
        <translation>En salle «&#xa0;%1&#xa0;», ce ne fut le cas que %2 des jours.</translation>
    </message>
    <message>
        <source>Chance that %1 starts within target: %2.</source>
        <translation>Chances que %1 commence dans le délai&#xa0;: %2.</translation>
    </message>
    <message>
        <source>With hindsight, even the emergencies that must start at once may be kept waiting, which no policy is allowed to do.</source>
        <translation>Après coup, même les urgences qui doivent commencer aussitôt peuvent attendre, ce qui n’est permis à aucune stratégie.</translation>
    </message>
    <message>
        <source>as many start within target</source>
        <translation>autant commencent dans les délais</translation>
    </message>
    <message numerus="yes">
        <source>%n more (starts|start) within target</source>
        <translation>
            <numerusform>%n de plus commence dans les délais</numerusform>
            <numerusform>%n de plus commencent dans les délais</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more (misses its|miss their) target</source>
        <translation>
            <numerusform>%n de plus dépasse son délai</numerusform>
            <numerusform>%n de plus dépassent leur délai</numerusform>
        </translation>
    </message>
    <message>
        <source>On this day, A and B do the same.</source>
        <translation>Ce jour-là, A et B font la même chose.</translation>
    </message>
    <message>
        <source>So far, A and B have done the same.</source>
        <translation>Jusqu’ici, A et B ont fait la même chose.</translation>
    </message>
    <message>
        <source>%1 less delay for electives</source>
        <translation>%1 de retard en moins au programme</translation>
    </message>
    <message>
        <source>%1 more delay for electives</source>
        <translation>%1 de retard en plus au programme</translation>
    </message>
    <message>
        <source>the same delay for electives</source>
        <translation>le même retard au programme</translation>
    </message>
    <message>
        <source>%1 less overtime</source>
        <translation>%1 de dépassement en moins</translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>%1 de dépassement en plus</translation>
    </message>
    <message>
        <source>the same overtime</source>
        <translation>le même dépassement</translation>
    </message>
    <message>
        <source>On this day, B means %1 and %2.</source>
        <translation>Ce jour-là, B donne %1 et %2.</translation>
    </message>
    <message>
        <source>So far, B means %1 and %2.</source>
        <translation>Jusqu’ici, B donne %1 et %2.</translation>
    </message>
    <message>
        <source>Emergencies wait %1 less on average</source>
        <translation>Les urgences attendent en moyenne %1 de moins</translation>
    </message>
    <message>
        <source>Emergencies wait %1 longer on average</source>
        <translation>Les urgences attendent en moyenne %1 de plus</translation>
    </message>
    <message>
        <source>Emergencies wait just as long</source>
        <translation>Les urgences attendent aussi longtemps</translation>
    </message>
    <message>
        <source>%1, and %2.</source>
        <translation>%1, et %2.</translation>
    </message>
    <message>
        <source>Elective, coloured by specialty</source>
        <translation>Programmé, couleur par spécialité</translation>
    </message>
    <message>
        <source>Late by + minutes</source>
        <translation>En retard de + minutes</translation>
    </message>
    <message>
        <source>Arrives, waits, is due</source>
        <translation>Arrivée, attente, échéance</translation>
    </message>
    <message>
        <source>Taller Rows</source>
        <translation>Lignes plus hautes</translation>
    </message>
    <message>
        <source>Lower Rows</source>
        <translation>Lignes plus basses</translation>
    </message>
    <message>
        <source>Fit All Rooms</source>
        <translation>Afficher toutes les salles</translation>
    </message>
    <message>
        <source>Fit rooms</source>
        <translation>Toutes les salles</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>You place this day&apos;s emergencies.</source>
        <translation>Vous placez les urgences de cette journée.</translation>
    </message>
    <message>
        <source>Policy B shows its day once yours is over.</source>
        <translation>La stratégie B montre sa journée une fois la vôtre terminée.</translation>
    </message>
    <message>
        <source>The day has not been played to its end yet.</source>
        <translation>La journée n’a pas encore été jouée jusqu’au bout.</translation>
    </message>
    <message>
        <source>Only the Rooms That Differ</source>
        <translation>Seulement les salles qui diffèrent</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Différences seules</translation>
    </message>
    <message>
        <source>Hides the rooms whose day is the same under A and B (D)</source>
        <translation>Masque les salles dont la journée est la même sous A et B (D)</translation>
    </message>
    <message>
        <source>The same day of the same series always has the same emergencies and durations.</source>
        <translation>Le même jour d’une même série a toujours les mêmes urgences et les mêmes durées.</translation>
    </message>
    <message>
        <source>Series of days</source>
        <translation>Série de journées</translation>
    </message>
    <message>
        <source>The seed of the random numbers. Each gives another series of days.</source>
        <translation>La graine des nombres aléatoires. Chacune donne une autre série de journées.</translation>
    </message>
    <message>
        <source>Pick a day by its number, or change the costs or the emergencies a day</source>
        <translation>Choisir un jour par son numéro, ou modifier les coûts ou les urgences par jour</translation>
    </message>
    <message>
        <source>Step by Emergency</source>
        <translation>Avancer par urgence</translation>
    </message>
    <message>
        <source>Step by Decision</source>
        <translation>Avancer par décision</translation>
    </message>
    <message>
        <source>Step by Event</source>
        <translation>Avancer par événement</translation>
    </message>
    <message>
        <source>Play %1 Minutes a Second</source>
        <translation>Lire %1 minutes par seconde</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Rythme</translation>
    </message>
    <message>
        <source>Run with --help for more information.</source>
        <translation>Pour en savoir plus, utilisez --help.</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>%1 est obligatoire.</translation>
    </message>
    <message>
        <source>This was not expected: %1.</source>
        <translation>Ceci n’était pas attendu : %1.</translation>
    </message>
    <message>
        <source>It may be given only once.</source>
        <translation>Cette option ne peut être donnée qu’une fois.</translation>
    </message>
    <message>
        <source>It needs a value.</source>
        <translation>Il faut une valeur.</translation>
    </message>
    <message>
        <source>It takes no value.</source>
        <translation>Cette option ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>The arguments cannot be understood (%1).</source>
        <translation>Les arguments sont incompréhensibles (%1).</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Arguments</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>COMMANDE</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBLIGATOIRE</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>It must be one of %1, but is “%2”.</source>
        <translation>Il faut une valeur parmi %1, et non « %2 ».</translation>
    </message>
    <message>
        <source>nothing reads from this pipe</source>
        <translation>rien ne lit ce tube</translation>
    </message>
    <message>
        <source>you are not in its group, which would be locked out</source>
        <translation>vous n’êtes pas dans son groupe, qui en perdrait l’accès</translation>
    </message>
    <message>
        <source>Nothing was changed. Save it under another name.</source>
        <translation>Rien n’a été modifié. Enregistrez sous un autre nom.</translation>
    </message>
    <message>
        <source>%1 becomes cheaper than %2</source>
        <translation>%1 devient moins chère que %2</translation>
    </message>
    <message>
        <source>At %1 emergencies a day, %2.</source>
        <translation>À %1 urgences par jour, %2.</translation>
    </message>
    <message>
        <source>With “%1”, %2.</source>
        <translation>Avec « %1 », %2.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: there is too little space for temporary files in %1.</source>
        <translation>Le classeur ne peut pas être créé : la place manque pour les fichiers temporaires dans %1.</translation>
    </message>
    <message>
        <source>Nothing was changed. Free some space there, or save the table as CSV.</source>
        <translation>Rien n’a été modifié. Libérez-y de la place, ou enregistrez le tableau en CSV.</translation>
    </message>
    <message>
        <source>Another window is saving this file. Try again in a moment.</source>
        <translation>Une autre fenêtre enregistre ce fichier. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>Another window or program has changed its file. Your work is still here: choose File &gt; Save to decide which to keep.</source>
        <translation>Une autre fenêtre ou un autre programme a modifié son fichier. Votre travail est toujours là : choisissez Fichier &gt; Enregistrer pour décider quoi garder.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copie)</translation>
    </message>
    <message>
        <source>Another window or program has changed “%1”. Saving over it would lose those changes.</source>
        <translation>Une autre fenêtre ou un autre programme a modifié « %1 ». L’écraser ferait perdre ces modifications.</translation>
    </message>
    <message>
        <source>Save Mine as a &amp;Copy…</source>
        <translation>Enregistrer une &amp;copie…</translation>
    </message>
    <message>
        <source>Save &amp;Over It</source>
        <translation>Éc&amp;raser</translation>
    </message>
    <message>
        <source>A case without a duration lasts until the next start in its room</source>
        <translation>Une intervention sans durée va jusqu’au début suivant dans sa salle</translation>
    </message>
    <message>
        <source>Minutes for a case that has no other duration</source>
        <translation>Minutes d’une intervention qui n’a pas d’autre durée</translation>
    </message>
    <message>
        <source>Say what they mean with --emergency-values, --elective-values or --left-out-values.</source>
        <translation>Indiquez leur sens avec --emergency-values, --elective-values ou --left-out-values.</translation>
    </message>
    <message>
        <source>Say what they mean with --kept-statuses or --left-out-statuses.</source>
        <translation>Indiquez leur sens avec --kept-statuses ou --left-out-statuses.</translation>
    </message>
    <message>
        <source>If so, give --columns %1=%2.</source>
        <translation>Si oui, indiquez --columns %1=%2.</translation>
    </message>
    <message>
        <source>Give --encoding, such as macintosh, IBM850, windows-1251, GB18030 or Shift_JIS.</source>
        <translation>Indiquez --encoding, par exemple macintosh, IBM850, windows-1251, GB18030 ou Shift_JIS.</translation>
    </message>
    <message>
        <source>Give --time-unit h.mm if 8.30 is half past eight, or --time-unit hours if 8.5 is.</source>
        <translation>Indiquez --time-unit h.mm si huit heures et demie s’écrit 8.30, ou --time-unit hours si c’est 8.5.</translation>
    </message>
    <message>
        <source>Give --until-next-start or --duration MINUTES, or name a column with --columns duration=C.</source>
        <translation>Indiquez --until-next-start ou --duration MINUTES, ou nommez une colonne avec --columns duration=C.</translation>
    </message>
    <message>
        <source>What a time of day counts that is a plain number</source>
        <translation>Ce que compte un horaire écrit comme un nombre seul</translation>
    </message>
    <message>
        <source>The urgencies that are electives; the others are then guessed or asked about</source>
        <translation>Les degrés d’urgence du programmé&#xa0;; les autres sont alors devinés ou demandés</translation>
    </message>
    <message>
        <source>The urgencies whose rows are left out</source>
        <translation>Les degrés d’urgence dont les lignes sont écartées</translation>
    </message>
    <message>
        <source>The statuses whose rows are kept</source>
        <translation>Les statuts dont les lignes sont gardées</translation>
    </message>
    <message>
        <source>The statuses whose rows are left out</source>
        <translation>Les statuts dont les lignes sont écartées</translation>
    </message>
    <message>
        <source>Some values of “%1” are unknown.</source>
        <translation>Certaines valeurs de «&#xa0;%1&#xa0;» sont inconnues.</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Chirurgien</translation>
    </message>
    <message>
        <source>The list goes room by room, so a blank room is the one above even on another day.</source>
        <translation>La liste va salle par salle, donc une salle vide est celle du dessus, même un autre jour.</translation>
    </message>
    <message>
        <source>Surgeons are stored as S1, S2 and so on, and their names are not.</source>
        <translation>Les chirurgiens sont enregistrés comme S1, S2, etc., sans leurs noms.</translation>
    </message>
    <message>
        <source>Cases to follow stand above their room&apos;s first start, and were put after its other cases: %1.</source>
        <translation>Des interventions «&#xa0;à suivre&#xa0;» précèdent le premier début de leur salle, et ont été placées après les autres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The room above it is that of another day.</source>
        <translation>La salle du dessus est celle d’un autre jour.</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (lasts|last) until the next start in the room, turnover included.</source>
        <translation>
            <numerusform>%n intervention va jusqu’au début suivant dans la salle, remise en état comprise.</numerusform>
            <numerusform>%n interventions vont jusqu’au début suivant dans la salle, remise en état comprise.</numerusform>
        </translation>
    </message>
    <message>
        <source>No case has a later start after it in its room. How long do the cases last?</source>
        <translation>Aucune intervention n’est suivie d’un autre début dans sa salle. Combien de temps durent-elles&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a duration (is|are) taken to last %1.</source>
        <translation>
            <numerusform>%n intervention sans durée est supposée durer %1.</numerusform>
            <numerusform>%n interventions sans durée sont supposées durer %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) without a next start (is|are) taken to last %1, the median of the others.</source>
        <translation>
            <numerusform>%n intervention sans début suivant est supposée durer %1, la médiane des autres.</numerusform>
            <numerusform>%n interventions sans début suivant sont supposées durer %1, la médiane des autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>No column gives the status, so no value can leave a case out.</source>
        <translation>Aucune colonne ne donne le statut, donc aucune valeur ne peut écarter une intervention.</translation>
    </message>
    <message>
        <source>No row has the status %1.</source>
        <translation>Aucune ligne n’a le statut %1.</translation>
    </message>
    <message>
        <source>Which of these values of “%1” are emergencies: %2?</source>
        <translation>Lesquelles de ces valeurs de «&#xa0;%1&#xa0;» sont des urgences&#xa0;: %2&#xa0;?</translation>
    </message>
    <message>
        <source>Cases were kept as electives, though it is not known what these values of “%1” mean: %2.</source>
        <translation>Des interventions ont été gardées comme programmées, bien que ces valeurs de «&#xa0;%1&#xa0;» soient inconnues&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cases were kept, though it is not known what these values of “%1” mean: %2.</source>
        <translation>Des interventions ont été gardées, bien que ces valeurs de «&#xa0;%1&#xa0;» soient inconnues&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cases were left out for their urgency: %1.</source>
        <translation>Des interventions ont été écartées pour leur degré d’urgence&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Emergencies are no part of a plan, and were left out: %1.</source>
        <translation>Les urgences ne font pas partie d’un programme, et ont été écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The values of “%1” leave every case out.</source>
        <translation>Les valeurs de «&#xa0;%1&#xa0;» écartent toutes les interventions.</translation>
    </message>
    <message>
        <source>A case that has several rows counts once, by its first. The others were left out: %1.</source>
        <translation>Une intervention sur plusieurs lignes compte une fois, d’après la première. Les autres ont été écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>In “%1”, does %2 have minutes after the point, or a fraction of an hour?</source>
        <translation>Dans «&#xa0;%1&#xa0;», %2 a-t-il après la virgule des minutes ou une fraction d’heure&#xa0;?</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are hours, so that 8.50 is 08:30.</source>
        <translation>Les nombres seuls de «&#xa0;%1&#xa0;» sont des heures&#xa0;: 8,50 vaut 08:30.</translation>
    </message>
    <message>
        <source>Plain numbers in “%1” are minutes after midnight.</source>
        <translation>Les nombres seuls de «&#xa0;%1&#xa0;» sont des minutes après minuit.</translation>
    </message>
    <message>
        <source>“%1” has neither AM nor PM beside it.</source>
        <translation>«&#xa0;%1&#xa0;» n’a ni AM ni PM à côté.</translation>
    </message>
    <message>
        <source>“%1” speaks of emergencies, but was not read. If it marks them, read it as “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» parle d’urgences, mais n’a pas été lue. Si cette colonne les signale, lisez-la comme «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A part of a cell is struck out, and only the rest was read: %1.</source>
        <translation>Une partie d’une cellule est barrée, et seul le reste a été lu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and some of its letters make no sense. Which alphabet is it in?</source>
        <translation>Le texte n’est pas en Unicode, et certaines lettres n’ont pas de sens. Quel est son alphabet&#xa0;?</translation>
    </message>
    <message>
        <source>Choose the times at which the patient enters and leaves the room.</source>
        <translation>Choisissez les heures d’entrée et de sortie de salle du patient.</translation>
    </message>
    <message>
        <source>No column is plainly “%1”. Is it “%2”?</source>
        <translation>Aucune colonne n’est clairement «&#xa0;%1&#xa0;». Est-ce «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>The list has starts, but no durations or ends. Does each case last until the next start, or do all last equally long?</source>
        <translation>La liste donne des débuts, mais ni durées ni fins. Chaque intervention va-t-elle jusqu’au début suivant, ou ont-elles toutes la même durée&#xa0;?</translation>
    </message>
    <message>
        <source>Urgencies and statuses</source>
        <translation>Degrés d’urgence et statuts</translation>
    </message>
    <message>
        <source>The rest are &amp;electives</source>
        <translation>Le reste est &amp;programmé</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Compte comme</translation>
    </message>
    <message>
        <source>Say what your hospital&apos;s codes mean. The answers are remembered for files with this header.</source>
        <translation>Indiquez le sens des codes de votre hôpital. Les réponses sont retenues pour les fichiers ayant cet en-tête.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(vide)</translation>
    </message>
    <message>
        <source>What “%1” means</source>
        <translation>Ce que signifie «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Until you choose, the cases with a marked value are kept as electives.</source>
        <translation>Tant que vous n’avez pas choisi, les interventions à valeur signalée restent au programme.</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>À garder</translation>
    </message>
    <message>
        <source>Emergency: no part of the plan</source>
        <translation>Urgence&#xa0;: hors programme</translation>
    </message>
    <message>
        <source>Emergency: %1</source>
        <translation>Urgence&#xa0;: %1</translation>
    </message>
    <message>
        <source>Emergency in none of these classes</source>
        <translation>Urgence hors de ces classes</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>À écarter</translation>
    </message>
    <message>
        <source>Cases last</source>
        <translation>Durées</translation>
    </message>
    <message>
        <source>Until the next start</source>
        <translation>Jusqu’au début suivant</translation>
    </message>
    <message>
        <source>All equally long</source>
        <translation>Toutes égales</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>&amp;Urgency and status</source>
        <translation>&amp;Urgence et statut</translation>
    </message>
    <message>
        <source>Times of day in</source>
        <translation>Horaires en</translation>
    </message>
    <message>
        <source>Minutes (510 is 08:30)</source>
        <translation>Minutes (510 = 08:30)</translation>
    </message>
    <message>
        <source>Hours (8.5 is 08:30)</source>
        <translation>Heures (8,5 = 08:30)</translation>
    </message>
    <message>
        <source>Hours (8.30 is 08:30)</source>
        <translation>Heures (8,30 = 08:30)</translation>
    </message>
    <message>
        <source>Choose under “Cases last”, or say which column holds the duration.</source>
        <translation>Choisissez sous «&#xa0;Durées&#xa0;», ou indiquez la colonne qui contient la durée.</translation>
    </message>
    <message>
        <source>Urgencies and statuses count as you have said.</source>
        <translation>Les degrés d’urgence et les statuts comptent comme vous l’avez indiqué.</translation>
    </message>
    <message>
        <source>Part of a time</source>
        <translation>Partie d’une heure</translation>
    </message>
    <message>
        <source>{policy} ({code})</source>
        <translation>«&#xa0;{policy}&#xa0;» ({code})</translation>
    </message>
    <message>
        <source>From the cheapest, the policies rank: look ahead (SO), cheapest slot (MTC), first free room (ASAP1), first come (ASAP2), wait until due (DDIP).</source>
        <translation>De la moins chère à la plus chère&#xa0;: anticipation (SO), meilleur créneau (MTC), première salle libre (ASAP1), ordre d’arrivée (ASAP2), attente de l’échéance (DDIP).</translation>
    </message>
    <message>
        <source>A list is best run with its shortest cases first. Spreading the break-ins, at which a room comes free, is next, and longest first is the worst.</source>
        <translation>Mieux vaut commencer par les interventions les plus courtes. Vient ensuite la répartition des points d’insertion, où une salle se libère&#xa0;; commencer par les plus longues est le pire.</translation>
    </message>
    <message>
        <source>Above the best order, when looking ahead and over all costs: %1.</source>
        <translation>Écart au meilleur ordre, avec l’anticipation et tous les coûts&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Looking ahead gains %1 on hospital practice, the first free room.</source>
        <translation>L’anticipation gagne %1 sur la pratique hospitalière, la première salle libre.</translation>
    </message>
    <message>
        <source>By the paper’s measure, the first free room costs %1 more than the best policy. Looking ahead saves %2 of its cost.</source>
        <translation>Selon la mesure de l’article, la première salle libre coûte %1 de plus que la meilleure stratégie. L’anticipation économise %2 de son coût.</translation>
    </message>
    <message>
        <source>The mean correlation is %1 for the cheapest slot and %2 for looking ahead.</source>
        <translation>La corrélation moyenne est de %1 pour le meilleur créneau et de %2 pour l’anticipation.</translation>
    </message>
    <message>
        <source>“%1” above the best order, when looking ahead with balanced costs</source>
        <translation>Écart de «&#xa0;%1&#xa0;» au meilleur ordre, avec l’anticipation et des coûts équilibrés</translation>
    </message>
    <message>
        <source>Best policy above hindsight: %1 · %2</source>
        <translation>Écart de la meilleure stratégie à l’optimum a posteriori&#xa0;: %1 · %2</translation>
    </message>
    <message>
        <source>The cheapest slot goes by the time of day more than looking ahead does.</source>
        <translation>Le meilleur créneau dépend plus de l’heure que l’anticipation.</translation>
    </message>
    <message>
        <source>The cheapest slot goes by the night-duty room more than looking ahead does.</source>
        <translation>Le meilleur créneau dépend plus de la salle de garde que l’anticipation.</translation>
    </message>
    <message>
        <source>Master schedule</source>
        <translation>Programme par spécialité</translation>
    </message>
    <message>
        <source>Open schedule</source>
        <translation>Programme ouvert</translation>
    </message>
    <message>
        <source>Shortest first</source>
        <translation>Courtes d’abord</translation>
    </message>
    <message>
        <source>Longest first</source>
        <translation>Longues d’abord</translation>
    </message>
    <message>
        <source>Usual load</source>
        <translation>Charge normale</translation>
    </message>
    <message>
        <source>Double load</source>
        <translation>Charge double</translation>
    </message>
    <message>
        <source>Master, usual load</source>
        <translation>Spécialités, charge ×1</translation>
    </message>
    <message>
        <source>Master, double load</source>
        <translation>Spécialités, charge ×2</translation>
    </message>
    <message>
        <source>Open, usual load</source>
        <translation>Ouvert, charge ×1</translation>
    </message>
    <message>
        <source>Open, double load</source>
        <translation>Ouvert, charge ×2</translation>
    </message>
    <message>
        <source>Master schedules</source>
        <translation>Par spécialité</translation>
    </message>
    <message>
        <source>with balanced costs</source>
        <translation>avec des coûts équilibrés</translation>
    </message>
    <message>
        <source>with the other costs</source>
        <translation>avec les autres coûts</translation>
    </message>
    <message>
        <source>Open, %1</source>
        <translation>Ouvert, %1</translation>
    </message>
    <message>
        <source>balanced</source>
        <translation>équilibre</translation>
    </message>
    <message>
        <source>other costs</source>
        <translation>autres</translation>
    </message>
    <message>
        <source>Per cent by which an order and a policy cost more than the best such pair for the same cases.</source>
        <translation>Surcoût, en pourcentage, d’un ordre et d’une stratégie par rapport au meilleur de ces couples pour les mêmes interventions.</translation>
    </message>
    <message>
        <source>The mean cost of a day on the first instance of each kind (open ones with the shortest first), and the half-width of its 95 % interval. The paper’s instances are other ones.</source>
        <translation>Le coût moyen d’une journée sur la première instance de chaque type (les plus courtes d’abord pour les programmes ouverts), et la demi-largeur de son intervalle à 95&#xa0;%. Les instances de l’article sont différentes.</translation>
    </message>
    <message>
        <source>Milliseconds on one core, on two open instances with the shortest first. It depends on the computer, and is the only table that differs from run to run.</source>
        <translation>Millisecondes sur un cœur, pour deux instances ouvertes, les plus courtes d’abord. Ce tableau dépend de l’ordinateur, et c’est le seul qui varie d’un calcul à l’autre.</translation>
    </message>
    <message>
        <source>Decisions, master</source>
        <translation>Décisions, spécialités</translation>
    </message>
    <message>
        <source>Decisions, open</source>
        <translation>Décisions, ouvert</translation>
    </message>
    <message>
        <source>The paper compares cost alone. Looking ahead saves partly by holding emergencies back, so they wait longer and fewer start within target. A comparison of your own study shows by how much.</source>
        <translation>L’article ne compare que les coûts. L’anticipation économise en partie en retenant des urgences, qui attendent plus et débutent moins souvent dans les délais. Une comparaison sur votre étude montre de combien.</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>Essayer %1</translation>
    </message>
    <message>
        <source>Each order above the best</source>
        <translation>Écart au meilleur ordre</translation>
    </message>
    <message>
        <source>Looking ahead, with balanced costs</source>
        <translation>Anticipation, coûts équilibrés</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>Wait until something changes</source>
        <translation>Attendre un changement</translation>
    </message>
    <message>
        <source>Until another room comes free, or an emergency arrives or falls due (W)</source>
        <translation>Jusqu’à ce qu’une autre salle se libère, ou qu’une urgence arrive ou atteigne son échéance (W)</translation>
    </message>
    <message>
        <source>It cannot wait</source>
        <translation>Attente impossible</translation>
    </message>
    <message>
        <source>%2 does not take emergencies like %1.</source>
        <translation>%2 ne reçoit pas les urgences comme %1.</translation>
    </message>
    <message>
        <source>%1 is never held, so it cannot wait for %2.</source>
        <translation>%1 n’est jamais différée et ne peut donc pas attendre %2.</translation>
    </message>
    <message>
        <source>%1 cannot go there: %2 does not come free for it before closing.</source>
        <translation>%1 ne peut pas y aller&#xa0;: %2 ne se libère pas pour elle avant la fermeture.</translation>
    </message>
    <message>
        <source>Chart A shows your choice: %1 in %2 at %3. The day costs %4, against %5 under %6, which decides the rest. Emergencies within target: %7, against %8.</source>
        <translation>Le graphique A montre votre choix&#xa0;: %1 en %2 à %3. La journée coûte %4, contre %5 avec la stratégie %6, qui décide du reste. Urgences dans les délais&#xa0;: %7, contre %8.</translation>
    </message>
    <message>
        <source>Trying your choice…</source>
        <translation>Essai de votre choix…</translation>
    </message>
    <message>
        <source>Drag the emergency in question to a free room, or wait.</source>
        <translation>Faites glisser l’urgence en question vers une salle libre, ou attendez.</translation>
    </message>
    <message>
        <source>Bargetto, Garaix and Xie (2019)</source>
        <translation>Bargetto, Garaix et Xie (2019)</translation>
    </message>
    <message>
        <source>A master schedule gives each block of time to one specialty, and an open one mixes them. At the usual load emergencies are 16 % of the work, and at the double load 32 %. The paper writes MSS, OS, u and 2u.</source>
        <translation>Un programme par spécialité réserve chaque vacation à une spécialité&#xa0;; un programme ouvert les mélange. À charge normale (×1), les urgences font 16&#xa0;% de l’activité, et 32&#xa0;% à charge double (×2). L’article écrit MSS, OS, u et 2u.</translation>
    </message>
    <message>
        <source>Each time “Look ahead” or “Cheapest slot” decides about an emergency, the state of the day is logged. The components are the main ways in which those records vary.</source>
        <translation>Chaque fois que «&#xa0;Anticipation&#xa0;» ou «&#xa0;Meilleur créneau&#xa0;» prend une décision sur une urgence, l’état de la journée est consigné. Les composantes sont les principaux axes de variation de ces relevés.</translation>
    </message>
    <message>
        <source>The best with hindsight is not offered for this study. It does not know shared surgeons, cancelling, moving, breaks in a room’s hours, or days that run into each other.</source>
        <translation>Le meilleur a posteriori n’est pas proposé pour cette étude. Il ne connaît ni chirurgiens partagés, ni annulations, ni déplacements, ni coupures dans les horaires d’une salle, ni journées qui s’enchaînent.</translation>
    </message>
    <message>
        <source>%1&#xa0;−%2</source>
        <comment>a time, and the days before the first</comment>
        <translation>%1&#xa0;−%2</translation>
    </message>
    <message>
        <source>These hours are on no day of the week.</source>
        <translation>Ces horaires ne valent pour aucun jour de la semaine.</translation>
    </message>
    <message>
        <source>No room takes emergencies.</source>
        <translation>Aucune salle n’accepte les urgences.</translation>
    </message>
    <message>
        <source>One must stay open for late emergencies: in a file, give it &quot;closes&quot;: null. Or let days run into each other, with &quot;carry_over&quot;: true.</source>
        <translation>L’une doit rester ouverte pour les urgences tardives : dans un fichier, avec &quot;closes&quot;: null. Ou laissez les journées s’enchaîner, avec &quot;carry_over&quot;: true.</translation>
    </message>
    <message>
        <source>The days must be in order of date, but %1 follows a later one.</source>
        <translation>Les journées doivent être classées par date, mais %1 suit une date ultérieure.</translation>
    </message>
    <message>
        <source>No room that may take “%1” has staff when it may start.</source>
        <translation>Aucune salle pouvant accueillir « %1 » n’a d’équipe aux heures où un tel cas peut commencer.</translation>
    </message>
    <message>
        <source>The hours begin and end at the same time.</source>
        <translation>Les horaires commencent et finissent à la même heure.</translation>
    </message>
    <message>
        <source>“%1” may have to wait until the next day, and this study ends with each day.</source>
        <translation>« %1 » peut devoir attendre le lendemain, or cette étude s’arrête à la fin de chaque journée.</translation>
    </message>
    <message>
        <source>Let days run into each other: in a file, with &quot;carry_over&quot;: true.</source>
        <translation>Laissez les journées s’enchaîner : dans un fichier, avec &quot;carry_over&quot;: true.</translation>
    </message>
    <message>
        <source>It is planned for %1, but where days run into each other, each ends at midnight.</source>
        <translation>L’intervention est prévue à %1, mais quand les journées s’enchaînent, chacune finit à minuit.</translation>
    </message>
    <message>
        <source>“%1” is not one of %2.</source>
        <translation>« %1 » n’est aucune de ces valeurs : %2.</translation>
    </message>
    <message>
        <source>%1 is cancelled in %2</source>
        <translation>%1 est annulée en %2</translation>
    </message>
    <message>
        <source>%1 moves out of %2</source>
        <translation>%1 quitte %2</translation>
    </message>
    <message>
        <source>%1 waits for its surgeon in %2</source>
        <translation>%1 attend son chirurgien en %2</translation>
    </message>
    <message>
        <source>Of the free rooms, %1 has the list that would end first, so it starts there at once.</source>
        <translation>Parmi les salles libres, %1 a le programme qui finirait le premier : l’urgence y commence aussitôt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of delay for %n elective(s)</source>
        <translation>
            <numerusform>%1 de retard pour %n intervention programmée</numerusform>
            <numerusform>%1 de retard pour %n interventions programmées</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of overtime</source>
        <translation>%1 de dépassement</translation>
    </message>
    <message>
        <source>That should make no elective late and add no overtime.</source>
        <translation>Cela ne devrait ajouter ni retard ni dépassement.</translation>
    </message>
    <message>
        <source>That should add %1.</source>
        <translation>Cela devrait ajouter %1.</translation>
    </message>
    <message>
        <source>That should add %1 and %2.</source>
        <translation>Cela devrait ajouter %1 et %2.</translation>
    </message>
    <message>
        <source>It is then %1 late.</source>
        <translation>Elle a alors %1 de retard.</translation>
    </message>
    <message>
        <source>Room ends %1</source>
        <translation>Fin de la salle à %1</translation>
    </message>
    <message numerus="yes">
        <source>+%1 delay for %n elective(s)</source>
        <translation>
            <numerusform>+%1 de retard pour %n programmée</numerusform>
            <numerusform>+%1 de retard pour %n programmées</numerusform>
        </translation>
    </message>
    <message>
        <source>+%1 overtime</source>
        <translation>+%1 de dépassement</translation>
    </message>
    <message>
        <source>makes no elective late</source>
        <translation>sans retard ajouté</translation>
    </message>
    <message>
        <source>Likeliest is %1 at about %2.</source>
        <translation>Le plus probable : %1 vers %2.</translation>
    </message>
    <message>
        <source>Or else %1.</source>
        <translation>Sinon %1.</translation>
    </message>
    <message>
        <source>It starts in %1 at once.</source>
        <translation>L’urgence commence aussitôt en %1.</translation>
    </message>
    <message>
        <source>It waits, although %1 is free.</source>
        <translation>L’urgence attend, bien que %1 soit libre.</translation>
    </message>
    <message>
        <source>It gets %1 at %2, %3.</source>
        <translation>Elle obtient %1 à %2, %3.</translation>
    </message>
    <message>
        <source>One day, played twice</source>
        <translation>Une journée, jouée deux fois</translation>
    </message>
    <message>
        <source>Both charts have the same patients. They differ only in how emergencies get a room: by policy A, or by policy B.</source>
        <translation>Les deux graphiques ont les mêmes patients. Seule change la façon de donner une salle aux urgences : stratégie A ou stratégie B.</translation>
    </message>
    <message>
        <source>Each row is an operating room</source>
        <translation>Chaque ligne est une salle</translation>
    </message>
    <message>
        <source>Striped bars are emergencies. They push planned cases back, which turn blue if they start late. Amber is overtime.</source>
        <translation>Les barres rayées sont des urgences. Elles repoussent les interventions programmées, qui deviennent bleues en cas de retard. Le jaune est le dépassement.</translation>
    </message>
    <message>
        <source>Watch it happen</source>
        <translation>Suivre la journée</translation>
    </message>
    <message>
        <source>Play the day, or step from one emergency to the next. Each policy tells you why it decided as it did.</source>
        <translation>Lancez la journée, ou passez d’une urgence à la suivante. Chaque stratégie explique sa décision.</translation>
    </message>
    <message>
        <source>One day can be luck</source>
        <translation>Une journée peut tenir du hasard</translation>
    </message>
    <message>
        <source>These lines give the result of 1,000 days. To try your own theatre, import its list from the File menu.</source>
        <translation>Ces lignes donnent le résultat de 1 000 journées. Pour essayer votre bloc, importez son programme par le menu Fichier.</translation>
    </message>
    <message>
        <source>As projected</source>
        <translation>Selon la prévision</translation>
    </message>
    <message>
        <source>Go to that moment →</source>
        <translation>Aller à ce moment →</translation>
    </message>
    <message>
        <source>Finding the likeliest room…</source>
        <translation>Recherche de la salle la plus probable…</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Visite guidée</translation>
    </message>
    <message>
        <source>End the tour</source>
        <translation>Terminer la visite</translation>
    </message>
    <message>
        <source>&amp;Tour</source>
        <translation>&amp;Visite guidée</translation>
    </message>
    <message>
        <source>It takes the same staffed hours</source>
        <translation>Il faut autant d’heures de salle ouverte</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h more of staffed rooms a day</source>
        <translation>Il faut %1&#xa0;h de salle ouverte en plus par jour</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h less of staffed rooms a day</source>
        <translation>Il faut %1&#xa0;h de salle ouverte en moins par jour</translation>
    </message>
    <message>
        <source>%1, with no clear change in overtime.</source>
        <translation>%1, sans changement net des heures supplémentaires.</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h more overtime a year.</source>
        <translation>%1, avec %2&#xa0;h supplémentaires de plus par an.</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h less overtime a year.</source>
        <translation>%1, avec %2&#xa0;h supplémentaires de moins par an.</translation>
    </message>
    <message>
        <source>%1, with no clear change in the yearly cost.</source>
        <translation>%1, sans changement net du coût annuel.</translation>
    </message>
    <message>
        <source>%1, and in all it costs %2 more a year.</source>
        <translation>%1, et cela coûte en tout %2 de plus par an.</translation>
    </message>
    <message>
        <source>%1, and in all it costs %2 less a year.</source>
        <translation>%1, et cela coûte en tout %2 de moins par an.</translation>
    </message>
    <message>
        <source>A year counts as %1 such days.</source>
        <translation>Une année compte %1 journées de ce type.</translation>
    </message>
    <message>
        <source>No prices have been entered, so costs are in hours.</source>
        <translation>Aucun prix n’est saisi, les coûts sont donc en heures.</translation>
    </message>
    <message>
        <source>%1 (%2 at night)</source>
        <translation>%1 (%2 la nuit)</translation>
    </message>
    <message>
        <source>A staffed room costs %1 an hour, overtime %2 an hour, and a cancellation %3.</source>
        <translation>Une salle ouverte coûte %1 l’heure, une heure supplémentaire %2 et une annulation %3.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>What the hospital pays for one room with its team. Prices turn hours into money a year, and change no decision of the day.</source>
        <translation>Ce que l’hôpital paie pour une salle et son équipe. Les prix convertissent les heures en argent par an, et ne changent aucune décision de la journée.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Devise</translation>
    </message>
    <message>
        <source>A staffed hour</source>
        <translation>Une heure de salle ouverte</translation>
    </message>
    <message>
        <source>From 22:00 to 06:00</source>
        <translation>De 22h00 à 06h00</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Identique</translation>
    </message>
    <message>
        <source>An hour of overtime</source>
        <translation>Une heure supplémentaire</translation>
    </message>
    <message>
        <source>A cancelled elective</source>
        <translation>Une intervention programmée annulée</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Non comptée</translation>
    </message>
    <message>
        <source>Such days in a year</source>
        <translation>Journées de ce type par an</translation>
    </message>
    <message>
        <source>Remove prices</source>
        <translation>Retirer les prix</translation>
    </message>
    <message>
        <source>Change prices</source>
        <translation>Modifier les prix</translation>
    </message>
    <message>
        <source>Enter a number such as %1.</source>
        <translation>Saisissez un nombre tel que %1.</translation>
    </message>
    <message>
        <source>Prices…</source>
        <translation>Prix…</translation>
    </message>
    <message>
        <source>Enter prices…</source>
        <translation>Saisir les prix…</translation>
    </message>
    <message>
        <source>The report is always on A4. Name a chart with --chart.</source>
        <translation>Le rapport est toujours en A4. Nommez un graphique avec --chart.</translation>
    </message>
    <message>
        <source>No chart “%1”: %2</source>
        <translation>Pas de graphique « %1 » : %2</translation>
    </message>
    <message>
        <source>“%1” is no time such as 08:30, or 25:30 for the night that follows.</source>
        <translation>« %1 » n’est pas une heure comme 08:30, ou 25:30 pour la nuit suivante.</translation>
    </message>
    <message>
        <source>It cannot be combined with %1.</source>
        <translation>Cette option ne se combine pas avec %1.</translation>
    </message>
    <message>
        <source>It must be a start and a later end, such as 08:00-16:00.</source>
        <translation>Il faut un début et une fin plus tardive, comme 08:00-16:00.</translation>
    </message>
    <message>
        <source>The study has no room “%1”.</source>
        <translation>L’étude n’a pas de salle « %1 ».</translation>
    </message>
    <message>
        <source>Show the day as it is known at this time</source>
        <translation>Montrer la journée telle qu’elle est connue à cette heure</translation>
    </message>
    <message>
        <source>Show only these hours, such as 08:00-16:00</source>
        <translation>Ne montrer que ces heures, comme 08:00-16:00</translation>
    </message>
    <message>
        <source>Show only these rooms, separated by commas</source>
        <translation>Ne montrer que ces salles, séparées par des virgules</translation>
    </message>
    <message>
        <source>It must be a width, or a width and height such as 120x80, each from %1 to %2 millimetres, but is “%3”.</source>
        <translation>Il faut une largeur, ou une largeur et une hauteur comme 120x80, chacune de %1 à %2 millimètres, et non « %3 ».</translation>
    </message>
    <message>
        <source>A picture for a slide, for A4, or for a journal&apos;s column or page</source>
        <translation>Une image pour une diapositive, pour A4, ou pour une colonne ou une page de revue</translation>
    </message>
    <message>
        <source>A picture&apos;s size in millimetres, such as 120x80, or only its width</source>
        <translation>La taille d’une image en millimètres, comme 120x80, ou sa seule largeur</translation>
    </message>
    <message>
        <source>A PNG&apos;s resolution</source>
        <translation>La résolution d’un PNG</translation>
    </message>
    <message>
        <source>Whether a picture has its title and caption</source>
        <translation>Si une image a son titre et sa légende</translation>
    </message>
    <message>
        <source>Whether bars are hatched as well as coloured</source>
        <translation>Si les barres sont hachurées en plus d’être colorées</translation>
    </message>
    <message>
        <source>The table shows further changes of order.</source>
        <translation>Le tableau montre d’autres changements d’ordre.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>à %1</translation>
    </message>
    <message>
        <source>%1 of %2 rooms</source>
        <translation>%1 salles sur %2</translation>
    </message>
    <message>
        <source>Include Hours and Rooms That Are &amp;Off Screen</source>
        <translation>Inclure les heures et salles &amp;hors écran</translation>
    </message>
    <message>
        <source>Does the answer hold?</source>
        <translation>La réponse tient-elle ?</translation>
    </message>
    <message numerus="yes">
        <source>%n chart(s) saved in %1</source>
        <translation>
            <numerusform>%n graphique enregistré dans %1</numerusform>
            <numerusform>%n graphiques enregistrés dans %1</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Title and caption</source>
        <translation>&amp;Titre et légende</translation>
    </message>
    <message>
        <source>&amp;Patterns as well as colours</source>
        <translation>&amp;Motifs en plus des couleurs</translation>
    </message>
    <message>
        <source>Preview in &amp;greyscale</source>
        <translation>Aperçu en niveaux de &amp;gris</translation>
    </message>
    <message>
        <source>Size and style</source>
        <translation>Taille et style</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>&amp;Kind of file:</source>
        <translation>Type de &amp;fichier :</translation>
    </message>
    <message>
        <source>For printing in greyscale, and for colour-blind readers.</source>
        <translation>Pour l’impression en niveaux de gris et les lecteurs daltoniens.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source> pixels</source>
        <translation> pixels</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Largeur :</translation>
    </message>
    <message>
        <source>Height:</source>
        <translation>Hauteur :</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> ppp</translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation>&amp;Résolution :</translation>
    </message>
    <message>
        <source>Labels print at about %1 points.</source>
        <translation>Les libellés s’impriment en %1 points environ.</translation>
    </message>
    <message>
        <source>Labels print at only %1 points. Make it larger, or show less.</source>
        <translation>Les libellés ne s’impriment qu’en %1 points. Agrandissez l’image, ou montrez-en moins.</translation>
    </message>
    <message>
        <source>A side can have %1 pixels, so the resolution is only %2 dpi.</source>
        <translation>Un côté peut avoir %1 pixels : la résolution n’est donc que de %2 ppp.</translation>
    </message>
    <message>
        <source>These files already exist. Replace them?</source>
        <translation>Ces fichiers existent déjà. Les remplacer ?</translation>
    </message>
    <message>
        <source>Folder for the charts</source>
        <translation>Dossier des graphiques</translation>
    </message>
    <message>
        <source>Saving the charts…</source>
        <translation>Enregistrement des graphiques…</translation>
    </message>
    <message>
        <source>Screen or e-mail</source>
        <translation>Écran ou e-mail</translation>
    </message>
    <message>
        <source>Journal, one column</source>
        <translation>Revue, une colonne</translation>
    </message>
    <message>
        <source>Journal, full width</source>
        <translation>Revue, pleine largeur</translation>
    </message>
    <message>
        <source>Cost a day, in weighted minutes</source>
        <translation>Coût par jour, en minutes pondérées</translation>
    </message>
    <message>
        <source>Saving against %1</source>
        <translation>Économie par rapport à %1</translation>
    </message>
    <message>
        <source>Emergencies within target, at worst: %1</source>
        <translation>Urgences dans les délais, au pire : %1</translation>
    </message>
    <message>
        <source>Mean wait, in minutes</source>
        <translation>Attente moyenne, en minutes</translation>
    </message>
    <message>
        <source>Days with overtime</source>
        <translation>Jours avec dépassement</translation>
    </message>
    <message>
        <source>%1 · Weights of a late emergency, a late elective and overtime. %2</source>
        <translation>%1 · Poids d’une urgence en retard, d’un cas programmé en retard et du dépassement. %2</translation>
    </message>
    <message>
        <source>Share of the variance</source>
        <translation>Part de la variance</translation>
    </message>
    <message>
        <source>All &amp;Charts…</source>
        <translation>Tous les &amp;graphiques…</translation>
    </message>
    <message>
        <source>It goes with --surgeons COLUMN.</source>
        <translation>Cette option va avec --surgeons COLONNE.</translation>
    </message>
    <message>
        <source>“%1” was not read. If it names the surgeons, --surgeons %2 reads them.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été lue. Si cette colonne nomme les chirurgiens, --surgeons %2 les lit.</translation>
    </message>
    <message>
        <source>Read the surgeons from this column, and store them as S1, S2 and so on</source>
        <translation>Lire les chirurgiens dans cette colonne, et les enregistrer comme S1, S2, etc.</translation>
    </message>
    <message>
        <source>Store the surgeons&apos; names</source>
        <translation>Enregistrer les noms des chirurgiens</translation>
    </message>
    <message>
        <source>Take rows with the same room, date and times as one case</source>
        <translation>Prendre les lignes de même salle, date et heures pour une seule intervention</translation>
    </message>
    <message>
        <source>If rows with the same times are one case, give --join-rows.</source>
        <translation>Si les lignes aux mêmes heures sont une seule intervention, indiquez --join-rows.</translation>
    </message>
    <message>
        <source>Surgeons are stored by name.</source>
        <translation>Les chirurgiens sont enregistrés par leur nom.</translation>
    </message>
    <message>
        <source>Rows have the date and times of an earlier one, and were kept as cases of their own: %1.</source>
        <translation>Des lignes ont la date et les heures d’une précédente, et ont été gardées comme interventions distinctes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Surgeons</source>
        <translation>Chirurgiens</translation>
    </message>
    <message>
        <source>As S1, S2 and so on</source>
        <translation>Comme S1, S2, etc.</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Par leur nom</translation>
    </message>
    <message>
        <source>With surgeons, no case starts while its surgeon is in another room.</source>
        <translation>Avec les chirurgiens, aucune intervention ne commence tant que le sien est dans une autre salle.</translation>
    </message>
    <message>
        <source>Rows with equal times are one case</source>
        <translation>Mêmes heures, même intervention</translation>
    </message>
    <message>
        <source>Say what the marked values mean, under “Urgency and status”.</source>
        <translation>Indiquez le sens des valeurs signalées, sous «&#xa0;Urgence et statut&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>It cancels %n more operation(s).</source>
        <translation>
            <numerusform>B annule %n intervention de plus.</numerusform>
            <numerusform>B annule %n interventions de plus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It cancels %n operation(s) fewer.</source>
        <translation>
            <numerusform>B annule %n intervention de moins.</numerusform>
            <numerusform>B annule %n interventions de moins.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is cancelled: the day has ended before it could start.</source>
        <translation>%1 est annulée : la journée s’est terminée avant qu’elle puisse commencer.</translation>
    </message>
    <message>
        <source>%1 is cancelled: it would run until about %2, past the limit of %3 in %4.</source>
        <translation>%1 est annulée : elle durerait jusque vers %2, au-delà de la limite de %3 en %4.</translation>
    </message>
    <message>
        <source>%1 moves to %2 with its surgeon: that room is free, and %3 is taken by %4 until about %5.</source>
        <translation>%1 passe en %2 avec son chirurgien : cette salle est libre, et %3 est prise par %4 jusque vers %5.</translation>
    </message>
    <message>
        <source>%1 moves to the team in %2: that room is free, and %3 is taken by %4 until about %5.</source>
        <translation>%1 passe à l’équipe de %2 : cette salle est libre, et %3 est prise par %4 jusque vers %5.</translation>
    </message>
    <message>
        <source>%1 is free, but %2 cannot start: its surgeon is operating in %3 until about %4.</source>
        <translation>%1 est libre, mais %2 ne peut pas commencer : son chirurgien opère en %3 jusque vers %4.</translation>
    </message>
    <message>
        <source>Case cancelled</source>
        <translation>Annulée</translation>
    </message>
    <message>
        <source>Case moved</source>
        <translation>Déplacée</translation>
    </message>
    <message>
        <source>Waits for its surgeon</source>
        <translation>Attend son chirurgien</translation>
    </message>
    <message numerus="yes">
        <source>%n cancelled</source>
        <translation>
            <numerusform>%n annulée</numerusform>
            <numerusform>%n annulées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moved</source>
        <translation>
            <numerusform>%n déplacée</numerusform>
            <numerusform>%n déplacées</numerusform>
        </translation>
    </message>
    <message>
        <source>Waited %1 for its surgeon</source>
        <translation>A attendu son chirurgien %1</translation>
    </message>
    <message>
        <source>Moved from %1</source>
        <translation>Déplacée depuis %1</translation>
    </message>
    <message>
        <source>Cancelled at %1</source>
        <translation>Annulée à %1</translation>
    </message>
    <message numerus="yes">
        <source>That puts %n elective(s) at risk of cancellation.</source>
        <translation>
            <numerusform>%n intervention programmée risque alors l’annulation.</numerusform>
            <numerusform>%n interventions programmées risquent alors l’annulation.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n at risk of cancellation</source>
        <translation>
            <numerusform>%n risque l’annulation</numerusform>
            <numerusform>%n risquent l’annulation</numerusform>
        </translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Déplacements</translation>
    </message>
    <message>
        <source>Cancellations</source>
        <translation>Annulations</translation>
    </message>
    <message>
        <source>%1, which cost %2</source>
        <translation>%1, pour un coût de %2</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>en %1</translation>
    </message>
    <message>
        <source>From %1 · %2</source>
        <translation>De %1 · %2</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 annulée</translation>
    </message>
    <message>
        <source>Trying arrangements</source>
        <translation>Essai des organisations</translation>
    </message>
    <message>
        <source>Nobody can staff for the best with hindsight. Choose a policy that decides.</source>
        <translation>Nul ne peut s’organiser pour le meilleur a posteriori. Choisissez une stratégie qui décide.</translation>
    </message>
    <message>
        <source>It needs a file of its own, whose name ends in .pdf.</source>
        <translation>Il faut un fichier à part, dont le nom finit par .pdf.</translation>
    </message>
    <message>
        <source>Find the cheapest staffing that keeps the emergency targets</source>
        <translation>Chercher l’organisation la moins chère qui tient les délais des urgences</translation>
    </message>
    <message>
        <source>The share of emergencies that should start within target (default 0.9)</source>
        <translation>La part des urgences qui doivent commencer dans les délais (0.9 par défaut)</translation>
    </message>
    <message>
        <source>Also write one page for the board (.pdf)</source>
        <translation>Écrire aussi une page pour la direction (.pdf)</translation>
    </message>
    <message>
        <source>Leave every elective in its room</source>
        <translation>Laisser chaque intervention programmée dans sa salle</translation>
    </message>
    <message>
        <source>How many days to try and to check each arrangement on (default: by the study’s load)</source>
        <translation>Sur combien de journées essayer et vérifier chaque organisation (par défaut selon la charge de l’étude)</translation>
    </message>
    <message>
        <source>A staffed room costs %1 an hour, and overtime %2 an hour. Cancellations have no price.</source>
        <translation>Une salle ouverte coûte %1 l’heure, et une heure supplémentaire %2. Les annulations n’ont pas de prix.</translation>
    </message>
    <message>
        <source>Staffed hours a year</source>
        <translation>Heures de salle ouverte par an</translation>
    </message>
    <message>
        <source>%1 a day. No prices were entered.</source>
        <translation>%1 par jour. Aucun prix n’a été saisi.</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Coût par an</translation>
    </message>
    <message>
        <source>Staffing a year</source>
        <translation>Personnel par an</translation>
    </message>
    <message>
        <source>Staffed hours a day: %1</source>
        <translation>Heures ouvertes par jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>Late in a year: %1</source>
        <translation>En retard par an&#xa0;: %1</translation>
    </message>
    <message>
        <source>Planned in a year: %1</source>
        <translation>Programmées par an&#xa0;: %1</translation>
    </message>
    <message>
        <source>Rebooked in a year: %1</source>
        <translation>Replanifiées par an&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cancelled in a year: %1</source>
        <translation>Annulées par an&#xa0;: %1</translation>
    </message>
    <message>
        <source>Mean delay of electives</source>
        <translation>Retard moyen du programmé</translation>
    </message>
    <message>
        <source>None is rebooked or cancelled.</source>
        <translation>Rien n’est replanifié ni annulé.</translation>
    </message>
    <message>
        <source>Money a year</source>
        <translation>Dépenses par an</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>Heures par an</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Proposition</translation>
    </message>
    <message>
        <source>Staffed rooms</source>
        <translation>Salles ouvertes</translation>
    </message>
    <message>
        <source>Cancellations (no price entered)</source>
        <translation>Annulations (sans prix saisi)</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
    <message>
        <source>Mean wait of emergencies</source>
        <translation>Attente moyenne des urgences</translation>
    </message>
    <message>
        <source>Electives that start on time</source>
        <translation>Interventions programmées à l’heure</translation>
    </message>
    <message>
        <source>Electives rebooked in a year</source>
        <translation>Interventions programmées replanifiées par an</translation>
    </message>
    <message>
        <source>Electives cancelled in a year</source>
        <translation>Interventions programmées annulées par an</translation>
    </message>
    <message>
        <source>Operations from 22:00 to 06:00 in a year</source>
        <translation>Interventions de 22h00 à 06h00 par an</translation>
    </message>
    <message>
        <source>Mean delay of electives: %1&#xa0;min.</source>
        <translation>Retard moyen des interventions programmées&#xa0;: %1&#xa0;min.</translation>
    </message>
    <message>
        <source>Both set-ups were simulated on the same %1 days.</source>
        <translation>Les deux organisations ont été simulées sur les mêmes %1 journées.</translation>
    </message>
    <message>
        <source>With 95&#xa0;% confidence, the share within target changes by between %1 and %2 points.</source>
        <translation>Avec 95&#xa0;% de confiance, la variation de la part dans les délais est entre %1 et %2 points.</translation>
    </message>
    <message>
        <source>That may be chance.</source>
        <translation>Cela peut tenir au hasard.</translation>
    </message>
    <message>
        <source>The cost a year changes by between %1 and %2.</source>
        <translation>La variation du coût annuel est entre %1 et %2.</translation>
    </message>
    <message>
        <source>Overtime a year changes by between %1 and %2.</source>
        <translation>La variation annuelle des heures supplémentaires est entre %1 et %2.</translation>
    </message>
    <message>
        <source>Today’s set-up cannot keep up: its queue grows without end, so it has no figures to compare with.</source>
        <translation>L’organisation actuelle ne suit pas&#xa0;: sa file d’attente croît sans fin, il n’y a donc pas de chiffres à comparer.</translation>
    </message>
    <message>
        <source>With 95&#xa0;% confidence, %1 to %2 of emergencies start within target.</source>
        <translation>Avec 95&#xa0;% de confiance, %1 à %2 des urgences commencent dans les délais.</translation>
    </message>
    <message>
        <source>These ranges are for the long-run average, and a single year can differ by more. They do not cover errors in the assumptions, such as %1 emergencies a day. The appendix lists them.</source>
        <translation>Ces fourchettes valent pour la moyenne à long terme, et une année peut s’en écarter davantage. Elles ne couvrent pas les erreurs dans les hypothèses, telles que %1 urgences par jour. L’annexe les énumère.</translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) added, and staffed %2.</source>
        <translation>
            <numerusform>%1 s’ajoute, ouverte %2.</numerusform>
            <numerusform>%1 s’ajoutent, ouvertes %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) added for emergencies, and staffed %2.</source>
        <translation>
            <numerusform>%1 s’ajoute pour les urgences, ouverte %2.</numerusform>
            <numerusform>%1 s’ajoutent pour les urgences, ouvertes %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) no longer staffed.</source>
        <translation>
            <numerusform>%1 n’est plus ouverte.</numerusform>
            <numerusform>%1 ne sont plus ouvertes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) kept free for emergencies.</source>
        <translation>
            <numerusform>%1 est réservée aux urgences.</numerusform>
            <numerusform>%1 sont réservées aux urgences.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) staffed %2, instead of %3.</source>
        <translation>
            <numerusform>%1 est ouverte %2, et non plus %3.</numerusform>
            <numerusform>%1 sont ouvertes %2, et non plus %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (is|are) staffed %2, instead of %3. The extra hours are for emergencies.</source>
        <translation>
            <numerusform>%1 est ouverte %2, et non plus %3. Les heures ajoutées sont pour les urgences.</numerusform>
            <numerusform>%1 sont ouvertes %2, et non plus %3. Les heures ajoutées sont pour les urgences.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 no longer (takes|take) emergencies.</source>
        <translation>
            <numerusform>%1 ne prend plus d’urgences.</numerusform>
            <numerusform>%1 ne prennent plus d’urgences.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 now (takes|take) emergencies.</source>
        <translation>
            <numerusform>%1 prend désormais des urgences.</numerusform>
            <numerusform>%1 prennent désormais des urgences.</numerusform>
        </translation>
    </message>
    <message>
        <source>around the clock</source>
        <translation>jour et nuit</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <comment>clock times</comment>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day.</source>
        <translation>Interventions programmées qui changent de salle ou d’heure&#xa0;: %1 par jour.</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day, booked %2 later on average.</source>
        <translation>Interventions programmées qui changent de salle ou d’heure&#xa0;: %1 par jour, prévues en moyenne %2 plus tard.</translation>
    </message>
    <message>
        <source>Electives that get another room or time: %1 a day, booked %2 earlier on average.</source>
        <translation>Interventions programmées qui changent de salle ou d’heure&#xa0;: %1 par jour, prévues en moyenne %2 plus tôt.</translation>
    </message>
    <message>
        <source>Planned electives go from %1 to %2 a day.</source>
        <translation>Les interventions programmées passent de %1 à %2 par jour.</translation>
    </message>
    <message>
        <source>Emergencies go from %1 to %2 a day.</source>
        <translation>Les urgences passent de %1 à %2 par jour.</translation>
    </message>
    <message>
        <source>Rules or durations differ, as the appendix lists.</source>
        <translation>Des règles ou des durées diffèrent, comme l’indique l’annexe.</translation>
    </message>
    <message>
        <source>It cannot keep up: the queue of emergencies grows without end.</source>
        <translation>Elle ne suit pas&#xa0;: la file des urgences croît sans fin.</translation>
    </message>
    <message>
        <source>The study has no emergencies, so there is nothing to staff for.</source>
        <translation>L’étude n’a pas d’urgences pour lesquelles ouvrir des salles.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Partagée</translation>
    </message>
    <message>
        <source>Dedicated</source>
        <translation>Dédiée</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mixte</translation>
    </message>
    <message>
        <source>Emergencies go between the electives. No room is kept for them.</source>
        <translation>Les urgences s’insèrent dans le programme. Aucune salle ne leur est réservée.</translation>
    </message>
    <message>
        <source>Emergencies have rooms of their own, and stay out of the elective lists.</source>
        <translation>Les urgences ont leurs propres salles, et restent hors du programme.</translation>
    </message>
    <message>
        <source>Emergencies have rooms of their own, and may also go between the electives.</source>
        <translation>Les urgences ont leurs propres salles, et peuvent aussi s’insérer dans le programme.</translation>
    </message>
    <message numerus="yes">
        <source>%n new emergency room(s)</source>
        <translation>
            <numerusform>%n nouvelle salle d’urgence</numerusform>
            <numerusform>%n nouvelles salles d’urgence</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n emergency room(s) closed</source>
        <translation>
            <numerusform>%n salle d’urgence fermée</numerusform>
            <numerusform>%n salles d’urgence fermées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) cleared for emergencies</source>
        <translation>
            <numerusform>%n salle libérée pour les urgences</numerusform>
            <numerusform>%n salles libérées pour les urgences</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more room(s) until %1</source>
        <translation>
            <numerusform>%n salle de plus jusqu’à %1</numerusform>
            <numerusform>%n salles de plus jusqu’à %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more room(s) on night duty</source>
        <translation>
            <numerusform>%n salle de garde en plus</numerusform>
            <numerusform>%n salles de garde en plus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) off night duty</source>
        <translation>
            <numerusform>%n salle de garde en moins</numerusform>
            <numerusform>%n salles de garde en moins</numerusform>
        </translation>
    </message>
    <message>
        <source>on every day of the week</source>
        <translation>tous les jours de la semaine</translation>
    </message>
    <message>
        <source>today’s extra emergency hours end</source>
        <translation>fin des plages d’urgence actuelles</translation>
    </message>
    <message>
        <source>lists take no emergencies</source>
        <translation>pas d’urgences dans le programme</translation>
    </message>
    <message>
        <source>lists take emergencies</source>
        <translation>urgences admises dans le programme</translation>
    </message>
    <message>
        <source>Today’s set-up</source>
        <translation>Organisation actuelle</translation>
    </message>
    <message>
        <source>No arrangement that was tried can keep up with the emergencies</source>
        <translation>Aucune organisation essayée ne suit le rythme des urgences</translation>
    </message>
    <message>
        <source>No arrangement that was tried reaches %1. The nearest: %2</source>
        <translation>Aucune organisation essayée n’atteint %1. La plus proche&#xa0;: %2</translation>
    </message>
    <message>
        <source>Today’s set-up reaches %1, and nothing clearly cheaper does</source>
        <translation>L’organisation actuelle atteint %1, et rien de nettement moins cher n’y parvient</translation>
    </message>
    <message>
        <source>Cheapest found for %1: %2</source>
        <translation>Le moins cher trouvé pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No emergency came on the simulated days.</source>
        <translation>Aucune urgence n’est arrivée pendant les journées simulées.</translation>
    </message>
    <message>
        <source>%1 of emergencies start within target, and their mean wait is %2&#xa0;min.</source>
        <translation>%1 des urgences commencent dans les délais, avec une attente moyenne de %2&#xa0;min.</translation>
    </message>
    <message>
        <source>Today’s set-up cannot keep up.</source>
        <translation>L’organisation actuelle ne suit pas.</translation>
    </message>
    <message>
        <source>That falls short of %1.</source>
        <translation>Cela reste en deçà de %1.</translation>
    </message>
    <message>
        <source>That is close: the true share may be just under %1.</source>
        <translation>C’est juste&#xa0;: la vraie part peut être un peu sous %1.</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h of staffed rooms a day.</source>
        <translation>Il faut %1&#xa0;h de salle ouverte par jour.</translation>
    </message>
    <message>
        <source>It takes %1&#xa0;h of staffed rooms a day, and in all it costs %2 a year.</source>
        <translation>Il faut %1&#xa0;h de salle ouverte par jour, et cela coûte en tout %2 par an.</translation>
    </message>
    <message>
        <source>It cancels more electives, so it is not recommended.</source>
        <translation>Elle annule plus d’interventions programmées, et n’est donc pas recommandée.</translation>
    </message>
    <message>
        <source>Arrangements tried: %1. Those listed were checked on %2 fresh days.</source>
        <translation>Organisations essayées&#xa0;: %1. Celles de la liste ont été vérifiées sur %2 nouvelles journées.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not keep up.</source>
        <translation>
            <numerusform>%n ne suivait pas.</numerusform>
            <numerusform>%n ne suivaient pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Organisation</translation>
    </message>
    <message>
        <source>Staffed a day</source>
        <translation>Ouvert par jour</translation>
    </message>
    <message>
        <source>Electives’ delay</source>
        <translation>Retard programmé</translation>
    </message>
    <message>
        <source>Rebooked a day</source>
        <translation>Replanifiées par jour</translation>
    </message>
    <message>
        <source>Cancelled a year</source>
        <translation>Annulées par an</translation>
    </message>
    <message>
        <source>%1 (today’s hours)</source>
        <translation>%1 (heures actuelles)</translation>
    </message>
    <message>
        <source>Cannot keep up</source>
        <translation>Ne suit pas</translation>
    </message>
    <message>
        <source>Business case</source>
        <translation>Dossier de décision</translation>
    </message>
    <message>
        <source>The change</source>
        <translation>Le changement</translation>
    </message>
    <message>
        <source>The appendix lists the other changes.</source>
        <translation>L’annexe donne les autres changements.</translation>
    </message>
    <message>
        <source>Rooms, hours and bookings stay as they are.</source>
        <translation>Les salles, les horaires et le programme restent tels quels.</translation>
    </message>
    <message>
        <source>How sure it is</source>
        <translation>Degré de certitude</translation>
    </message>
    <message>
        <source>Appendix: method and assumptions</source>
        <translation>Annexe&#xa0;: méthode et hypothèses</translation>
    </message>
    <message>
        <source>A room on night duty counts as staffed for 24 hours. The weights on waiting guide the day’s decisions, and are no part of the money.</source>
        <translation>Une salle de garde compte pour 24 heures. Les poids de l’attente guident les décisions de la journée, et n’entrent pas dans les dépenses.</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Définitions</translation>
    </message>
    <message>
        <source>An emergency is within target if it starts by the time that its urgency class allows. An elective’s delay counts from its booking, which for a rebooked one is the new booking. It is on time if the delay is within its own target.</source>
        <translation>Une urgence est dans les délais si elle commence dans le temps que permet sa classe. Le retard d’une intervention programmée se compte depuis l’heure prévue, la nouvelle si elle est replanifiée. Elle est à l’heure si ce retard reste dans son propre délai.</translation>
    </message>
    <message>
        <source>%1, as proposed</source>
        <translation>%1, selon la proposition</translation>
    </message>
    <message>
        <source>This is the cheapest arrangement found that starts %1 of emergencies within target.</source>
        <translation>C’est l’organisation la moins chère trouvée où %1 des urgences commencent dans les délais.</translation>
    </message>
    <message>
        <source>No arrangement that was tried starts %1 of emergencies within target, and this is the nearest.</source>
        <translation>Aucune organisation essayée ne fait commencer %1 des urgences dans les délais, et celle-ci est la plus proche.</translation>
    </message>
    <message>
        <source>The search</source>
        <translation>La recherche</translation>
    </message>
    <message>
        <source>The others were played on the days of seed %1 under a quick policy, and are only estimates.</source>
        <translation>Les autres ont été jouées sur les journées de la graine %1 avec une stratégie rapide, et ne sont que des estimations.</translation>
    </message>
    <message>
        <source>What each level of service costs</source>
        <translation>Ce que coûte chaque niveau de service</translation>
    </message>
    <message>
        <source>Emergencies within target, in shared rooms, dedicated rooms or a mix of both</source>
        <translation>Urgences dans les délais, en salles partagées, dédiées ou les deux</translation>
    </message>
    <message>
        <source>Staffed hours and overtime a day</source>
        <translation>Heures ouvertes et supplémentaires par jour</translation>
    </message>
    <message>
        <source>Cost a year, in millions (%1)</source>
        <translation>Coût par an, en millions (%1)</translation>
    </message>
    <message>
        <source>Cost a year (%1)</source>
        <translation>Coût par an (%1)</translation>
    </message>
    <message>
        <source>Wanted: %1</source>
        <translation>Objectif&#xa0;: %1</translation>
    </message>
    <message>
        <source>Estimated only</source>
        <translation>Simple estimation</translation>
    </message>
    <message>
        <source>By urgency class</source>
        <translation>Par classe d’urgence</translation>
    </message>
    <message>
        <source>All emergencies</source>
        <translation>Toutes les urgences</translation>
    </message>
    <message>
        <source>Electives may change rooms</source>
        <translation>Changements de salle permis</translation>
    </message>
    <message>
        <source>Use this arrangement</source>
        <translation>Adopter cette organisation</translation>
    </message>
    <message>
        <source>Business case…</source>
        <translation>Dossier de décision…</translation>
    </message>
    <message>
        <source>Arrangements that were checked</source>
        <translation>Organisations vérifiées</translation>
    </message>
    <message>
        <source>The share of emergencies that should start within their target.</source>
        <translation>La part des urgences qui doivent commencer dans leur délai.</translation>
    </message>
    <message>
        <source>Wanted within target</source>
        <translation>Objectif dans les délais</translation>
    </message>
    <message>
        <source>Also tries clearing a room for emergencies. Its electives go to the ends of the other lists, and none is dropped.</source>
        <translation>Essaie aussi de libérer une salle pour les urgences. Ses interventions programmées passent à la fin des autres salles, et aucune n’est supprimée.</translation>
    </message>
    <message>
        <source>Saves one page for the board, as a PDF.</source>
        <translation>Enregistre une page pour la direction, en PDF.</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>La recherche a été annulée.</translation>
    </message>
    <message>
        <source>The study has changed. Search again.</source>
        <translation>L’étude a changé. Relancez la recherche.</translation>
    </message>
    <message>
        <source>Find the cheapest staffing</source>
        <translation>Chercher le moins cher</translation>
    </message>
    <message>
        <source>This is the answer to your last question. Search again.</source>
        <translation>Ceci répond à votre question précédente. Relancez la recherche.</translation>
    </message>
    <message>
        <source>Trying arrangements, then checking the best on fresh days…</source>
        <translation>Essai des organisations, puis vérification des meilleures sur de nouvelles journées…</translation>
    </message>
    <message>
        <source>Which rooms should we staff, and when?</source>
        <translation>Quelles salles ouvrir, et quand&#xa0;?</translation>
    </message>
    <message>
        <source>Say what share of emergencies should start within target. OpDay tries shared and dedicated rooms, and more or fewer rooms in the evening and at night, and names the cheapest arrangement that gets there.</source>
        <translation>Indiquez la part des urgences qui doivent commencer dans les délais. OpDay essaie des salles partagées ou dédiées, et plus ou moins de salles le soir et la nuit, puis nomme l’organisation la moins chère qui y parvient.</translation>
    </message>
    <message>
        <source>The arrangements appear here after the search.</source>
        <translation>Les organisations apparaissent ici après la recherche.</translation>
    </message>
    <message>
        <source>Change staffing</source>
        <translation>Modifier l’organisation</translation>
    </message>
    <message>
        <source>The study now has this arrangement. Undo takes it back.</source>
        <translation>L’étude a désormais cette organisation. Annuler la retire.</translation>
    </message>
    <message>
        <source>Staffing</source>
        <translation>Effectifs</translation>
    </message>
    <message>
        <source>The two studies have different dates. Each goes through its own.</source>
        <translation>Les deux études ont des dates différentes. Chacune parcourt les siennes.</translation>
    </message>
    <message>
        <source>Cancelled a day</source>
        <translation>Annulées par jour</translation>
    </message>
    <message>
        <source>The figures below are those of “%1”.</source>
        <translation>Les chiffres ci-dessous sont ceux de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%n elective(s), expected to take %1 in all. Each is late from %2 after its planned start. Durations are lognormal.</source>
        <translation>
            <numerusform>%n intervention programmée, d’une durée attendue de %1. Elle est en retard à partir de %2 après son début prévu. Les durées sont log-normales.</numerusform>
            <numerusform>%n interventions programmées, d’une durée totale attendue de %1. Chacune est en retard à partir de %2 après son début prévu. Les durées sont log-normales.</numerusform>
        </translation>
    </message>
    <message>
        <source>Over %1: %2</source>
        <translation>Sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 electives and %2 emergencies</source>
        <translation>%1 interventions programmées et %2 urgences</translation>
    </message>
    <message>
        <source>%1, with %2 more cancellations a day</source>
        <translation>%1, avec %2 annulations de plus par jour</translation>
    </message>
    <message>
        <source>%1, for %2&#xa0;h more staffing a day</source>
        <translation>%1, pour %2&#xa0;h d’ouverture de plus par jour</translation>
    </message>
    <message>
        <source>%1, with %2&#xa0;h less staffing a day</source>
        <translation>%1, avec %2&#xa0;h d’ouverture de moins par jour</translation>
    </message>
    <message>
        <source>Both have %1 a day.</source>
        <translation>Les deux ont %1 par jour.</translation>
    </message>
    <message>
        <source>It has %1 a day, and the baseline %2.</source>
        <translation>Elle a %1 par jour, et la référence %2.</translation>
    </message>
    <message>
        <source>%1, with fewer electives</source>
        <translation>%1, avec moins d’interventions programmées</translation>
    </message>
    <message>
        <source>It staffs rooms for %1&#xa0;h a day, and the baseline for %2&#xa0;h.</source>
        <translation>Elle ouvre des salles %1&#xa0;h par jour, et la référence %2&#xa0;h.</translation>
    </message>
    <message>
        <source>“%1” keeps up, and the baseline does not</source>
        <translation>«&#xa0;%1&#xa0;» suit la demande, et la référence non</translation>
    </message>
    <message>
        <source>“%1” has no baseline under this policy</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de référence avec cette stratégie</translation>
    </message>
    <message>
        <source>Done a day</source>
        <translation>Réalisées par jour</translation>
    </message>
    <message>
        <source>Moved a day</source>
        <translation>Déplacées par jour</translation>
    </message>
    <message>
        <source>By weekday</source>
        <translation>Par jour de semaine</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Tous les jours</translation>
    </message>
    <message>
        <source>Electives, by the room of their list</source>
        <translation>Interventions programmées, par salle prévue</translation>
    </message>
    <message>
        <source>Electives, by specialty</source>
        <translation>Interventions programmées, par spécialité</translation>
    </message>
    <message>
        <source>Minutes of lateness and overtime, each times its weight, and the cost of cancellations and moves, on the average day.</source>
        <translation>Les minutes de retard et de dépassement, multipliées par leur poids, et le coût des annulations et des déplacements, sur la journée moyenne.</translation>
    </message>
    <message>
        <source>From cancelling and moving</source>
        <translation>Annuler et déplacer</translation>
    </message>
    <message>
        <source>What the study charges for each elective that is cancelled or moved. It is not money.</source>
        <translation>Ce que l’étude compte pour chaque intervention annulée ou déplacée. Ce n’est pas de l’argent.</translation>
    </message>
    <message>
        <source>Still waiting at midnight</source>
        <translation>En attente à minuit</translation>
    </message>
    <message>
        <source>The emergencies that have not started by midnight, on the average day. Each one’s whole wait counts on the day on which it starts.</source>
        <translation>Les urgences qui n’ont pas débuté à minuit, sur la journée moyenne. Toute leur attente compte le jour où elles débutent.</translation>
    </message>
    <message>
        <source>Electives done a day</source>
        <translation>Réalisées par jour</translation>
    </message>
    <message>
        <source>The planned electives that are operated on, in any room, on the average day. Each counts for the room of its list.</source>
        <translation>Les interventions programmées qui sont réalisées, dans n’importe quelle salle, sur la journée moyenne. Chacune compte pour sa salle prévue.</translation>
    </message>
    <message>
        <source>The electives that are cancelled because they would end too long after closing, on the average day. They have no delay, and are not among those within target or late.</source>
        <translation>Les interventions annulées parce qu’elles finiraient trop longtemps après la fermeture, sur la journée moyenne. Elles n’ont pas de décalage, et ne sont ni dans les délais ni en retard.</translation>
    </message>
    <message>
        <source>The electives that are operated on in another room than planned, on the average day. Each counts for the room that it left.</source>
        <translation>Les interventions réalisées dans une autre salle que prévu, sur la journée moyenne. Chacune compte pour la salle qu’elle a quittée.</translation>
    </message>
    <message>
        <source>A list is one room’s day with planned electives.</source>
        <translation>Une vacation est la journée d’une salle ayant des interventions programmées.</translation>
    </message>
    <message>
        <source>Lists that start late</source>
        <translation>Débuts tardifs</translation>
    </message>
    <message>
        <source>The share of lists whose first case starts more than %1 after the first planned start.</source>
        <translation>La part des vacations dont la première intervention débute plus de %1 après le premier début prévu.</translation>
    </message>
    <message>
        <source>Lists that finish early</source>
        <translation>Fins précoces</translation>
    </message>
    <message>
        <source>The share of lists whose last case, elective or emergency, ends more than %1 before the list’s hours do.</source>
        <translation>La part des vacations dont la dernière intervention, programmée ou urgente, finit plus de %1 avant la fin de la plage.</translation>
    </message>
    <message>
        <source>Lists that finish late</source>
        <translation>Fins tardives</translation>
    </message>
    <message>
        <source>The share of lists whose last case ends more than %1 after the list’s hours do. An emergency counts if it started within them.</source>
        <translation>La part des vacations dont la dernière intervention finit plus de %1 après la fin de la plage. Une urgence compte si elle a débuté pendant celle-ci.</translation>
    </message>
    <message>
        <source>Operations at night</source>
        <translation>Interventions de nuit</translation>
    </message>
    <message>
        <source>The operations that start between 22:00 and 06:00, on the average day.</source>
        <translation>Les interventions qui débutent entre 22:00 et 06:00, sur la journée moyenne.</translation>
    </message>
    <message>
        <source>No specialty</source>
        <translation>Sans spécialité</translation>
    </message>
    <message>
        <source>Cancelled or moved</source>
        <translation>Annulées, déplacées</translation>
    </message>
    <message>
        <source>Cancellations stay at %1 a day.</source>
        <translation>Les annulations restent à %1 par jour.</translation>
    </message>
    <message>
        <source>Cancellations fall from %1 to %2 a day.</source>
        <translation>Les annulations baissent de %1 à %2 par jour.</translation>
    </message>
    <message>
        <source>Cancellations rise from %1 to %2 a day.</source>
        <translation>Les annulations montent de %1 à %2 par jour.</translation>
    </message>
    <message>
        <source>%1 within target, %2 cancelled</source>
        <translation>%1 dans les délais, %2 annul.</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>lundi</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>mardi</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>mercredi</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>jeudi</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>vendredi</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>samedi</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>dimanche</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a weekday and its date</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>a week</source>
        <translation>une semaine</translation>
    </message>
    <message>
        <source>the %1 dates from %2 to %3</source>
        <translation>les %1 dates du %2 au %3</translation>
    </message>
    <message numerus="yes">
        <source>The days go %n time(s) through %1.</source>
        <translation>
            <numerusform>Les journées parcourent %n fois %1.</numerusform>
            <numerusform>Les journées parcourent %n fois %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The days do not go evenly through %1, so some count more than others. %2 days would.</source>
        <translation>Les journées ne parcourent pas %1 un nombre entier de fois, et certaines comptent donc plus que d’autres. Il en faudrait %2.</translation>
    </message>
    <message>
        <source>Over %1: %2 late emergencies, %3&#xa0;h of overtime and %4 cancellations.</source>
        <translation>Sur %1&#xa0;: %2 urgences en retard, %3&#xa0;h de dépassement et %4 annulations.</translation>
    </message>
    <message>
        <source>Over %1: %2 late emergencies and %3&#xa0;h of overtime.</source>
        <translation>Sur %1&#xa0;: %2 urgences en retard et %3&#xa0;h de dépassement.</translation>
    </message>
    <message>
        <source>lists: %1</source>
        <translation>programmé&#xa0;: %1</translation>
    </message>
    <message>
        <source>emergencies only</source>
        <translation>urgences seulement</translation>
    </message>
    <message>
        <source>night duty from %1</source>
        <translation>de garde à partir de %1</translation>
    </message>
    <message>
        <source>“%1” may start only between %2 and %3.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut débuter qu’entre %2 et %3.</translation>
    </message>
    <message numerus="yes">
        <source>The lists name %n surgeon(s). An elective waits while its surgeon is in another case.</source>
        <translation>
            <numerusform>Les programmes nomment %n chirurgien. Une intervention attend tant que son chirurgien opère ailleurs.</numerusform>
            <numerusform>Les programmes nomment %n chirurgiens. Une intervention attend tant que son chirurgien opère ailleurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Day 1 is a Monday. A room’s list runs only on the weekdays on which it has hours for it.</source>
        <translation>La journée 1 est un lundi. Le programme d’une salle n’a lieu que les jours où elle a une plage pour lui.</translation>
    </message>
    <message>
        <source>The days go in turn through %1, each with its own lists. Dates between them are not played.</source>
        <translation>Les journées parcourent tour à tour %1, chacune avec son programme. Les dates intermédiaires ne sont pas simulées.</translation>
    </message>
    <message>
        <source>Each day begins at midnight with the queue and the running cases that the day before left. %1 days are played first, and do not count. As days depend on each other, intervals come from the means of %2 to %3 batches of days.</source>
        <translation>Chaque journée commence à minuit avec la file d’attente et les interventions en cours de la veille. %1 journées sont d’abord simulées, et ne comptent pas. Comme les journées dépendent les unes des autres, les intervalles viennent des moyennes de %2 à %3 lots de journées.</translation>
    </message>
    <message>
        <source>An elective that is expected to end more than %1 after closing is cancelled, at a cost of %2.</source>
        <translation>Une intervention dont la fin attendue dépasse la fermeture de plus de %1 est annulée, pour un coût de %2.</translation>
    </message>
    <message>
        <source>A free room takes an elective whose own room is busy, if that saves more than the move’s cost of %1.</source>
        <translation>Une salle libre prend une intervention dont la salle est occupée, si cela économise plus que le coût du déplacement, soit %1.</translation>
    </message>
    <message>
        <source>Its own surgeon operates, and so must be free.</source>
        <translation>Son propre chirurgien opère, et doit donc être libre.</translation>
    </message>
    <message>
        <source>Another team operates, in a room whose list has that specialty.</source>
        <translation>Une autre équipe opère, dans une salle dont le programme a cette spécialité.</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Jours de semaine</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Staffed hours</source>
        <translation>Heures avec équipe</translation>
    </message>
    <message>
        <source>Class hours</source>
        <translation>Heures par classe</translation>
    </message>
    <message>
        <source>Carry-over</source>
        <translation>Report</translation>
    </message>
    <message>
        <source>Cancelling</source>
        <translation>Annulation</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Staff a further room until %1</source>
        <translation>Ouvrir une salle de plus jusqu’à %1</translation>
    </message>
    <message>
        <source>Move cases between rooms</source>
        <translation>Déplacer des interventions entre salles</translation>
    </message>
    <message>
        <source>Cancel cases that would overrun</source>
        <translation>Annuler les interventions qui déborderaient</translation>
    </message>
    <message>
        <source>One more room keeps its staff after closing, for emergencies only.</source>
        <translation>Une salle de plus garde son équipe après la fermeture, pour les urgences seulement.</translation>
    </message>
    <message>
        <source>A free room takes an elective whose own room is busy, if that pays. Who operates decides how much it gains.</source>
        <translation>Une salle libre prend une intervention dont la salle est occupée, si cela en vaut la peine. Le gain dépend de qui opère.</translation>
    </message>
    <message>
        <source>An elective is cancelled if it would end well after its room closes.</source>
        <translation>Une intervention est annulée si elle devait finir bien après la fermeture de sa salle.</translation>
    </message>
    <message>
        <source>%1 keeps its staff from %2 to %3, for emergencies only.</source>
        <translation>%1 garde son équipe de %2 à %3, pour les urgences seulement.</translation>
    </message>
    <message>
        <source>Electives done: %1&#xa0;→&#xa0;%2 a day.</source>
        <translation>Réalisées&#xa0;: %1&#xa0;→&#xa0;%2 par jour.</translation>
    </message>
    <message>
        <source>Moved: %1&#xa0;→&#xa0;%2 a day.</source>
        <translation>Déplacées&#xa0;: %1&#xa0;→&#xa0;%2 par jour.</translation>
    </message>
    <message>
        <source>Hindsight does not know the rules of “%1”, so it is left out.</source>
        <translation>Le calcul a posteriori ne connaît pas les règles de «&#xa0;%1&#xa0;», qui est donc écartée.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up, and so has no figures, with %1.</source>
        <translation>Avec %1, le bloc ne suit pas, et n’a donc pas de chiffres.</translation>
    </message>
    <message>
        <source>%1 Otherwise: %2</source>
        <translation>%1 Pour le reste&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cost is not money, but the weighted minutes of late emergencies, late electives and overtime, and a charge for each elective that is cancelled or moved.</source>
        <translation>Le coût n’est pas de l’argent, mais la somme pondérée des minutes de retard des urgences, de retard du programmé et de dépassement, plus un forfait par intervention annulée ou déplacée.</translation>
    </message>
    <message>
        <source>“%1” cannot keep up</source>
        <translation>«&#xa0;%1&#xa0;» ne suit pas la demande</translation>
    </message>
    <message>
        <source>It has the lists of %1.</source>
        <translation>Elle a le programme du %1.</translation>
    </message>
    <message>
        <source>Cost by weekday</source>
        <translation>Coût par jour de semaine</translation>
    </message>
    <message>
        <source>Targets by weekday</source>
        <translation>Délais par jour de semaine</translation>
    </message>
    <message>
        <source>Emergencies within target, by the day on which they start</source>
        <translation>Urgences dans les délais, selon le jour où elles débutent</translation>
    </message>
    <message>
        <source>Under %1, on the same days. In brackets, staffed hours a day.</source>
        <translation>Avec %1, sur les mêmes journées. Entre parenthèses, les heures d’ouverture par jour.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up</source>
        <translation>Le bloc ne suit pas</translation>
    </message>
    <message>
        <source>Hindsight is not offered: it does not know this study’s rules.</source>
        <translation>Pas de calcul a posteriori&#xa0;: il ignore les règles de cette étude.</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s)</source>
        <translation>
            <numerusform>%n date</numerusform>
            <numerusform>%n dates</numerusform>
        </translation>
    </message>
    <message>
        <source>Until when the further room is staffed</source>
        <translation>Jusqu’à quand la salle de plus reste ouverte</translation>
    </message>
    <message>
        <source>Who operates after a move</source>
        <translation>Qui opère après un déplacement</translation>
    </message>
    <message>
        <source>with their own surgeon</source>
        <translation>avec leur chirurgien</translation>
    </message>
    <message>
        <source>to another team</source>
        <translation>vers une autre équipe</translation>
    </message>
    <message>
        <source>Who operates decides what moving is worth. A case’s own surgeon must first be free, so little is gained. Another team of the same specialty can start at once, and may gain several times as much: choose it only if your surgeons take over each other’s patients.</source>
        <translation>Le gain d’un déplacement dépend de qui opère. Le chirurgien du patient doit d’abord être libre, et l’on gagne donc peu. Une autre équipe de la même spécialité peut commencer aussitôt, et gagner plusieurs fois plus&#xa0;: ne la choisissez que si vos chirurgiens reprennent les patients de leurs collègues.</translation>
    </message>
    <message>
        <source>Staff a further room until</source>
        <translation>Ouvrir une salle de plus jusqu’à</translation>
    </message>
    <message>
        <source>“%1” would change nothing here</source>
        <translation>«&#xa0;%1&#xa0;» ne changerait rien ici</translation>
    </message>
    <message>
        <source>The baseline is like that already, or does not allow it.</source>
        <translation>La référence est déjà ainsi, ou ne le permet pas.</translation>
    </message>
    <message>
        <source>“%1” needs another policy</source>
        <translation>«&#xa0;%1&#xa0;» demande une autre stratégie</translation>
    </message>
    <message>
        <source>Risk of cancellation: %1</source>
        <translation>Risque d’annulation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Chance of being cancelled</source>
        <translation>Risque d’être annulée</translation>
    </message>
    <message>
        <source>The list holds the plan of %1 only, and not the study’s other dates.</source>
        <translation>La liste ne contient que le programme du %1, et non les autres dates de l’étude.</translation>
    </message>
    <message>
        <source>A list gives a room one opening and one closing time. To keep the study’s other hours, import it with --hospital.</source>
        <translation>Une liste donne à chaque salle une heure d’ouverture et une de fermeture. Pour garder les autres horaires de l’étude, importez-la avec --hospital.</translation>
    </message>
    <message>
        <source>Its class does not start before %1. If it cannot wait, record that it has started.</source>
        <translation>Sa classe ne démarre pas avant %1. Si elle ne peut pas attendre, saisissez son début.</translation>
    </message>
    <message>
        <source>No room has staff at this hour. If a team comes in, record that the case has started.</source>
        <translation>Aucune salle n’a d’équipe à cette heure. Si une équipe vient, saisissez le début de l’intervention.</translation>
    </message>
    <message>
        <source>Fewer electives should be cancelled this way than with the next choice.</source>
        <translation>Il devrait y avoir moins d’annulations ainsi qu’avec le choix suivant.</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>Déplacer %1 vers %2</translation>
    </message>
    <message>
        <source>It can start there now, while %1 is busy until about %2.</source>
        <translation>Elle peut y démarrer maintenant, alors que %1 est occupée jusque vers %2.</translation>
    </message>
    <message>
        <source>Its surgeon goes with it.</source>
        <translation>Son chirurgien la suit.</translation>
    </message>
    <message>
        <source>The team of that room operates.</source>
        <translation>L’équipe de cette salle opère.</translation>
    </message>
    <message>
        <source>The rooms have their hours for %1.</source>
        <comment>a day of the week</comment>
        <translation>Les salles ont leurs horaires du %1.</translation>
    </message>
    <message>
        <source>Electives cancelled a day: %1&#xa0;→&#xa0;%2.</source>
        <translation>Interventions annulées par jour&#xa0;: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>Moved to another room a day: %1&#xa0;→&#xa0;%2.</source>
        <translation>Changements de salle par jour&#xa0;: %1&#xa0;→&#xa0;%2.</translation>
    </message>
    <message>
        <source>This is for the plan of %1 only. The other dates, and night duty, stay as they are.</source>
        <translation>Cela ne concerne que le programme du %1. Les autres dates et la garde restent inchangées.</translation>
    </message>
    <message>
        <source>Cancellations and moves</source>
        <translation>Annulations, déplacements</translation>
    </message>
    <message>
        <source>Expected to move from %1</source>
        <translation>Devrait être déplacée depuis %1</translation>
    </message>
    <message>
        <source>Under %1 for every elective</source>
        <translation>Moins de %1 pour chaque intervention programmée</translation>
    </message>
    <message>
        <source>Under %1 for the other electives</source>
        <translation>Moins de %1 pour les autres interventions programmées</translation>
    </message>
    <message>
        <source>Start there</source>
        <translation>Démarrer là</translation>
    </message>
    <message>
        <source>%1 chance of being cancelled</source>
        <translation>%1 de risque d’être annulée</translation>
    </message>
    <message>
        <source>No staff today</source>
        <translation>Sans équipe aujourd’hui</translation>
    </message>
    <message>
        <source>Waits for the surgeon, who is in %1</source>
        <translation>Attend le chirurgien, qui est en %1</translation>
    </message>
    <message>
        <source>With --hospital, this comes from that study.</source>
        <translation>Avec --hospital, cela vient de cette étude.</translation>
    </message>
    <message>
        <source>It goes with --all-days.</source>
        <translation>Cette option va avec --all-days.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1, with %2 in %3 on %n day(s).</source>
        <translation>
            <numerusform>Fichier %1 écrit, avec %2 dans %3 sur %n jour.</numerusform>
            <numerusform>Fichier %1 écrit, avec %2 dans %3 sur %n jours.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make a study from a theatre list</source>
        <translation>Créer une étude à partir d’une liste opératoire</translation>
    </message>
    <message>
        <source>Make one study of all the list&apos;s days</source>
        <translation>Créer une seule étude de toutes les journées de la liste</translation>
    </message>
    <message>
        <source>Add the dates without a list, as days with emergencies alone</source>
        <translation>Ajouter les dates sans programme, avec les seules urgences</translation>
    </message>
    <message>
        <source>Leave those out, even if the hospital&apos;s days run into each other</source>
        <translation>Les omettre, même si les journées de l’hôpital s’enchaînent</translation>
    </message>
    <message>
        <source>Take all but the cases from this study</source>
        <translation>Reprendre tout de cette étude, sauf les interventions</translation>
    </message>
    <message>
        <source>Choose one with --date YYYY-MM-DD, or take them all with --all-days.</source>
        <translation>Choisissez-en un avec --date AAAA-MM-JJ, ou prenez-les tous avec --all-days.</translation>
    </message>
    <message>
        <source>Electives with the hospital&apos;s duration for their procedure, in place of the listed one: %1. With the listed one and their specialty&apos;s spread: %2.</source>
        <translation>Interventions programmées prenant la durée que l’hôpital a pour leur acte, au lieu de celle indiquée&#xa0;: %1&#xa0;; gardant la leur avec la dispersion de leur spécialité&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Rooms, hours, emergencies, costs and rules are kept from the hospital&apos;s study.</source>
        <translation>Les salles, horaires, urgences, coûts et règles sont repris de l’étude de l’hôpital.</translation>
    </message>
    <message>
        <source>The hospital does not have these rooms, so they were added: %1.</source>
        <translation>L’hôpital n’a pas ces salles, qui ont donc été ajoutées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Rooms that are booked for longer close when their list ends on 9 days in 10: %1.</source>
        <translation>Les salles réservées plus longtemps ferment à l’heure où leur programme est fini 9 jours sur 10&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s) without a list, such as weekends, (is|are) not played.</source>
        <translation>
            <numerusform>%n date sans programme, un week-end par exemple, n’est pas simulée.</numerusform>
            <numerusform>%n dates sans programme, comme les week-ends, ne sont pas simulées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the room is free.</source>
        <translation>
            <numerusform>%n intervention chevauche la précédente&#xa0;; elle est conservée telle quelle et débutera une fois la salle libre.</numerusform>
            <numerusform>%n interventions chevauchent la précédente&#xa0;; elles sont conservées telles quelles et débuteront une fois la salle libre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (is|are) booked outside the room&apos;s hours.</source>
        <translation>
            <numerusform>%n intervention est prévue hors des horaires de la salle.</numerusform>
            <numerusform>%n interventions sont prévues hors des horaires de la salle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s) (lasts|last) as listed on average, with a standard deviation of %1 of that.</source>
        <translation>
            <numerusform>%n intervention dure en moyenne le temps indiqué, avec un écart type de %1 de cette durée.</numerusform>
            <numerusform>%n interventions durent en moyenne le temps indiqué, avec un écart type de %1 de cette durée.</numerusform>
        </translation>
    </message>
    <message>
        <source>The list runs from %1 to %2, and a study can span %3 days.</source>
        <translation>La liste va du %1 au %2, et une étude peut couvrir %3 jours.</translation>
    </message>
    <message>
        <source>Check the dates, or import one day.</source>
        <translation>Vérifiez les dates, ou importez une seule journée.</translation>
    </message>
    <message>
        <source>starts only from %1 to %2</source>
        <translation>ne débute que de %1 à %2</translation>
    </message>
    <message>
        <source>%1, emergencies only</source>
        <translation>%1, urgences seulement</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Tous les jours</translation>
    </message>
    <message>
        <source>Every day, lists %1</source>
        <translation>Tous les jours, programme %1</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s) without a list (is|are) played with emergencies alone.</source>
        <translation>
            <numerusform>%n date sans programme est simulée avec les seules urgences.</numerusform>
            <numerusform>%n dates sans programme sont simulées avec les seules urgences.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rooms are staffed only on the weekdays on which they have lists: %1.</source>
        <translation>Les salles n’ont une équipe que les jours de la semaine où elles ont un programme&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>Cette liste</translation>
    </message>
    <message>
        <source>N4, for the next day&apos;s list, starts only in the working day, from %1 to %2. Left out: N2 keeps to its specialty&apos;s room, and N3 follows the electives.</source>
        <translation>N4, pour le programme du lendemain, ne débute qu’en journée, de %1 à %2. Non représenté&#xa0;: N2 reste dans la salle de sa spécialité, et N3 passe après le programme.</translation>
    </message>
    <message>
        <source>Category 3, “by the next day”, is taken as 24 h. Categories 3 and 4 start only from %1, when the rooms open, to %2.</source>
        <translation>La catégorie 3, «&#xa0;au plus tard le lendemain&#xa0;», est prise comme 24 h. Les catégories 3 et 4 ne débutent que de %1, à l’ouverture des salles, à %2.</translation>
    </message>
    <message>
        <source>It is being saved already. Try again in a moment.</source>
        <translation>L’enregistrement est déjà en cours. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>Previous Date</source>
        <translation>Date précédente</translation>
    </message>
    <message>
        <source>Next Date</source>
        <translation>Date suivante</translation>
    </message>
    <message>
        <source>Add the dates &amp;without a list</source>
        <translation>Ajouter les dates &amp;sans programme</translation>
    </message>
    <message>
        <source>Weekends and holidays have emergencies too, but only the study&apos;s dates are played.</source>
        <translation>Il y a aussi des urgences les week-ends et jours fériés, mais seules les dates de l’étude sont simulées.</translation>
    </message>
    <message>
        <source>&amp;Keep my hospital</source>
        <translation>&amp;Garder mon hôpital</translation>
    </message>
    <message>
        <source>Takes the rooms, hours, emergencies, costs, rules and learned durations from “%1”.</source>
        <translation>Reprend les salles, horaires, urgences, coûts, règles et durées apprises de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>All %n day(s)</source>
        <translation>
            <numerusform>%n jour</numerusform>
            <numerusform>Les %n jours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 on %n day(s), from %3 to %4.</source>
        <translation>
            <numerusform>%1 dans %2 sur %n jour, du %3 au %4.</numerusform>
            <numerusform>%1 dans %2 sur %n jours, du %3 au %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs at least one room.</source>
        <translation>Il lui faut au moins une salle.</translation>
    </message>
    <message>
        <source>Outside its hours, an emergency waits until the next day. For that, days must run into each other: each begins with the patients that the day before left.</source>
        <translation>En dehors de ses horaires, une urgence attend le lendemain. Il faut pour cela que les journées s’enchaînent&#xa0;: chacune commence avec les patients laissés par la veille.</translation>
    </message>
    <message>
        <source>&amp;Let Days Run into Each Other</source>
        <translation>&amp;Enchaîner les journées</translation>
    </message>
    <message>
        <source>Only certain hours</source>
        <translation>À certaines heures seulement</translation>
    </message>
    <message>
        <source>Starts from</source>
        <translation>Débute de</translation>
    </message>
    <message>
        <source>until</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Emergencies only</source>
        <translation>Urgences seulement</translation>
    </message>
    <message>
        <source>Work outside these hours is overtime. A room on night duty takes emergencies on every day; its weekdays are those of its lists.</source>
        <translation>Le travail hors de ces horaires compte en dépassement. Une salle de garde reçoit les urgences tous les jours&#xa0;; ses jours cochés sont ceux de son programme.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Ajouter des horaires</translation>
    </message>
    <message>
        <source>Give all rooms these weekdays</source>
        <translation>Donner ces jours à toutes les salles</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Change staffed hours</source>
        <translation>Modifier les heures avec équipe</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>No cases are planned on this date.</source>
        <translation>Aucune intervention n’est prévue à cette date.</translation>
    </message>
    <message>
        <source>The room has no hours for lists</source>
        <translation>La salle n’a pas d’horaires pour le programme</translation>
    </message>
    <message>
        <source>The room has no hours for lists on this weekday</source>
        <translation>La salle n’a pas d’horaires pour le programme ce jour de la semaine</translation>
    </message>
    <message>
        <source>%1 is also in %2 for %3</source>
        <translation>%1 est aussi en %2 pendant %3</translation>
    </message>
    <message>
        <source>A case does not start while its surgeon is in another. Initials or a code will do.</source>
        <translation>Une intervention ne débute pas tant que son chirurgien en fait une autre. Des initiales ou un code suffisent.</translation>
    </message>
    <message>
        <source>Staffed</source>
        <translation>Équipe présente</translation>
    </message>
    <message>
        <source>Its weekdays and further hours. Double-click to change them.</source>
        <translation>Ses jours et ses autres horaires. Double-cliquez pour les modifier.</translation>
    </message>
    <message>
        <source>The room never closes. Unless days run into each other, one that takes emergencies must be on night duty.</source>
        <translation>La salle ne ferme jamais. Si les journées ne s’enchaînent pas, une salle recevant les urgences doit être de garde.</translation>
    </message>
    <message>
        <source>In the units of the costs of lateness and overtime, not in money.</source>
        <translation>Dans l’unité des coûts de retard et de dépassement, pas en argent.</translation>
    </message>
    <message>
        <source>When an elective&apos;s turn comes, it is cancelled if it would end too long after its room closes.</source>
        <translation>Quand vient son tour, une intervention programmée est annulée si elle devait finir trop longtemps après la fermeture de sa salle.</translation>
    </message>
    <message>
        <source>Allowed overrun</source>
        <translation>Dépassement admis</translation>
    </message>
    <message>
        <source>How long after closing a case may be expected to end.</source>
        <translation>Combien de temps après la fermeture la fin d’une intervention peut être prévue.</translation>
    </message>
    <message>
        <source>Cost of cancelling</source>
        <translation>Coût d’une annulation</translation>
    </message>
    <message>
        <source>A free room takes a waiting elective, if that saves more than the move costs.</source>
        <translation>Une salle libre prend une intervention en attente, si le gain dépasse le coût du déplacement.</translation>
    </message>
    <message>
        <source>Change who operates</source>
        <translation>Changer qui opère</translation>
    </message>
    <message>
        <source>Its own surgeon operates</source>
        <translation>Son propre chirurgien opère</translation>
    </message>
    <message>
        <source>The surgeon goes with the case, and so must be free. Where none is named, each room&apos;s list has one.</source>
        <translation>Le chirurgien suit l’intervention et doit donc être libre. Si aucun n’est nommé, le programme de chaque salle en a un.</translation>
    </message>
    <message>
        <source>Another team operates</source>
        <translation>Une autre équipe opère</translation>
    </message>
    <message>
        <source>Only in a room whose list has a case of the same specialty.</source>
        <translation>Seulement dans une salle dont le programme compte une intervention de la même spécialité.</translation>
    </message>
    <message>
        <source>Choose what really happens. In one theatre of 8 rooms, moving saved %1 with the own surgeon and %2 with another team.</source>
        <translation>Choisissez ce qui se fait vraiment. Dans un bloc de 8 salles, le gain était de %1 avec le même chirurgien et de %2 avec une autre équipe.</translation>
    </message>
    <message>
        <source>Cost of a move</source>
        <translation>Coût d’un déplacement</translation>
    </message>
    <message>
        <source>Add dates without a list</source>
        <translation>Ajouter les dates sans programme</translation>
    </message>
    <message>
        <source>Days run into each other</source>
        <translation>Les journées s’enchaînent</translation>
    </message>
    <message>
        <source>Each day begins with the patients that the day before left. An emergency can then wait until morning, and no room need be on night duty.</source>
        <translation>Chaque journée commence avec les patients laissés par la veille. Une urgence peut alors attendre le matin, et aucune salle n’a besoin d’être de garde.</translation>
    </message>
    <message>
        <source>Name the surgeons</source>
        <translation>Indiquer les chirurgiens</translation>
    </message>
    <message>
        <source>A case then waits while its surgeon is in another room.</source>
        <translation>Une intervention attend alors tant que son chirurgien est dans une autre salle.</translation>
    </message>
    <message numerus="yes">
        <source>Add %n date(s) without a list</source>
        <translation>
            <numerusform>Ajouter %n date sans programme</numerusform>
            <numerusform>Ajouter %n dates sans programme</numerusform>
        </translation>
    </message>
    <message>
        <source>Give a class its own duration, cost, rooms, hours or arrival times</source>
        <translation>Donner à une classe sa propre durée, son coût, ses salles, ses horaires ou ses heures d’arrivée</translation>
    </message>
    <message>
        <source>Hours…</source>
        <translation>Horaires…</translation>
    </message>
    <message>
        <source>Give a room weekdays, hours for emergencies only, or further staffed hours</source>
        <translation>Donner à une salle ses jours, des horaires réservés aux urgences ou d’autres horaires</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Argent</translation>
    </message>
    <message>
        <source>Opening the study…</source>
        <translation>Ouverture de l’étude…</translation>
    </message>
    <message>
        <source>Saving the study…</source>
        <translation>Enregistrement de l’étude…</translation>
    </message>
    <message>
        <source>Proposed changes to the theatre</source>
        <translation>Changements proposés au bloc</translation>
    </message>
    <message>
        <source>The study opens without its lesson.</source>
        <translation>L’étude s’ouvre sans sa leçon.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and the limit is %2.</source>
        <translation>Le texte compte %1 caractères, et la limite est de %2.</translation>
    </message>
    <message>
        <source>A lesson needs two policies, A and B.</source>
        <translation>Une leçon demande deux stratégies, A et B.</translation>
    </message>
    <message>
        <source>There is no policy “%1”.</source>
        <translation>Il n’y a pas de stratégie «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The stop at %1 must be later than the one before it.</source>
        <translation>L’arrêt de %1 doit être postérieur au précédent.</translation>
    </message>
    <message>
        <source>Operations cancelled: %1, against %2 and %3.</source>
        <translation>Interventions annulées&#xa0;: %1, contre %2 et %3.</translation>
    </message>
    <message>
        <source>Operations cancelled</source>
        <translation>Interventions annulées</translation>
    </message>
    <message>
        <source>2 of %1 options</source>
        <translation>2 options sur %1</translation>
    </message>
    <message>
        <source>Its reasons show with the answer.</source>
        <translation>Ses raisons s’affichent avec la réponse.</translation>
    </message>
    <message>
        <source>Page Down, as on a presenter&apos;s remote control</source>
        <translation>Page suivante, comme sur une télécommande de présentation</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Voir la réponse</translation>
    </message>
    <message>
        <source>Next question</source>
        <translation>Question suivante</translation>
    </message>
    <message>
        <source>See how it ends</source>
        <translation>Voir la fin</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>&amp;Start This Study&apos;s Lesson</source>
        <translation>&amp;Commencer la leçon de cette étude</translation>
    </message>
    <message>
        <source>You have changed the study, so the lesson&apos;s text may no longer be true. Undo takes a change back.</source>
        <translation>Vous avez modifié l’étude&#xa0;: le texte de la leçon n’est peut-être plus exact. «&#xa0;Annuler&#xa0;» défait une modification.</translation>
    </message>
    <message>
        <source>The lesson is about another day or other policies than those on show.</source>
        <translation>La leçon porte sur une autre journée ou d’autres stratégies que celles affichées.</translation>
    </message>
    <message>
        <source>This is how the day ended.</source>
        <translation>Voici comment la journée s’est terminée.</translation>
    </message>
    <message>
        <source>What would you do?</source>
        <translation>Que feriez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Edit the Lesson…</source>
        <translation>&amp;Modifier la leçon…</translation>
    </message>
    <message>
        <source>&amp;Make a Lesson of This Day…</source>
        <translation>&amp;Faire de cette journée une leçon…</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>%1 · question %2 of %3</source>
        <translation>%1 · question %2 sur %3</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>The emergency that is selected at this stop</source>
        <translation>L’urgence sélectionnée à cet arrêt</translation>
    </message>
    <message>
        <source>No emergency</source>
        <translation>Aucune urgence</translation>
    </message>
    <message>
        <source>Remove this stop</source>
        <translation>Supprimer cet arrêt</translation>
    </message>
    <message>
        <source>Moral</source>
        <translation>Morale</translation>
    </message>
    <message>
        <source>Shown at the end of the day</source>
        <translation>Affichée à la fin de la journée</translation>
    </message>
    <message>
        <source>The day on show will replace the one that is saved with the study.</source>
        <translation>La journée affichée remplacera celle enregistrée avec l’étude.</translation>
    </message>
    <message>
        <source>A lesson is saved with the study. It opens on the day on show, and stops for each question with the policies&apos; reasons hidden.</source>
        <translation>Une leçon s’enregistre avec l’étude. Elle s’ouvre sur la journée affichée et s’arrête à chaque question, en masquant les raisons des stratégies.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Questions</translation>
    </message>
    <message>
        <source>&amp;Moral</source>
        <translation>&amp;Morale</translation>
    </message>
    <message>
        <source>Edit the lesson</source>
        <translation>Modifier la leçon</translation>
    </message>
    <message>
        <source>&amp;Add a question</source>
        <translation>&amp;Ajouter une question</translation>
    </message>
    <message>
        <source>Remove the lesson</source>
        <translation>Supprimer la leçon</translation>
    </message>
    <message>
        <source>A lesson needs a simulated day. Choose a policy as A first.</source>
        <translation>Une leçon demande une journée simulée. Choisissez d’abord une stratégie pour A.</translation>
    </message>
    <message>
        <source>At 10:55 OR 2 is free for E1, which may wait two hours. Its next patient needs four and a half hours, and is cancelled if that would end after 16:30. A starts E1, and B waits. Which would you do?</source>
        <translation>À 10h55, la salle 2 est libre pour E1, qui peut attendre deux heures. La patiente suivante demande quatre heures et demie, et sera annulée si cela finit après 16h30. A démarre E1, B attend. Que feriez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>Under A, her bowel resection could start only at 12:35, which is too late, so it is cancelled. Under B, E1 starts in OR 4, within its target, and every patient is operated on.</source>
        <translation>Avec A, sa résection intestinale ne pourrait débuter qu’à 12h35, trop tard&#xa0;: elle est annulée. Avec B, E1 débute en salle 4, dans son délai, et tout le monde est opéré.</translation>
    </message>
    <message>
        <source>When the first free room costs a patient her operation</source>
        <translation>Quand la première salle libre coûte son opération à une patiente</translation>
    </message>
    <message>
        <source>Operations cancelled: %1, against %2.</source>
        <translation>Interventions annulées&#xa0;: %1, contre %2.</translation>
    </message>
    <message>
        <source>The theatre cannot keep up: %1 patients were waiting after %2 days under “%3”, so a mean wait would mislead. Staff more hours, or let emergencies use more rooms.</source>
        <translation>Le bloc ne suit pas : avec la stratégie « %3 », %1 patients attendaient après %2 jours, et une attente moyenne serait trompeuse. Ouvrez plus d’heures, ou plus de salles aux urgences.</translation>
    </message>
    <message>
        <source>Left over from an earlier day, where it was planned for %1</source>
        <translation>Reste d’une journée antérieure, où elle était prévue à %1</translation>
    </message>
    <message numerus="yes">
        <source>%n waiting</source>
        <translation>
            <numerusform>%n en attente</numerusform>
            <numerusform>%n en attente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in surgery</source>
        <translation>
            <numerusform>%n en intervention</numerusform>
            <numerusform>%n en intervention</numerusform>
        </translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>personne</translation>
    </message>
    <message>
        <source>From yesterday: %1</source>
        <translation>De la veille : %1</translation>
    </message>
    <message>
        <source>To tomorrow: %1</source>
        <translation>Au lendemain : %1</translation>
    </message>
    <message>
        <source>This case came from an earlier day, and cannot be changed here.</source>
        <translation>Ce cas vient d’une journée antérieure et ne peut pas être modifié ici.</translation>
    </message>
    <message>
        <source>Not changed. This study has a live day or a lesson, so a what-if day must have the same date: %1.</source>
        <translation>Aucune modification. Cette étude a une journée en direct ou une leçon ; une journée hypothétique doit donc avoir la même date : %1.</translation>
    </message>
    <message>
        <source>That is weighted minutes, not money.</source>
        <translation>Ce sont des minutes pondérées, pas de l’argent.</translation>
    </message>
    <message>
        <source>Nothing was changed. If it is open in another program, close it there.</source>
        <translation>Rien n’a été modifié. S’il est ouvert dans un autre programme, fermez-le dans celui-ci.</translation>
    </message>
    <message>
        <source>--class-values goes with --replay, or with --apply and the part “classes”.</source>
        <translation>--class-values s’utilise avec --replay, ou avec --apply et la partie «&#xa0;classes&#xa0;».</translation>
    </message>
    <message>
        <source>No class was chosen for %1, so those emergencies have the target “%2” too.</source>
        <translation>Aucune classe n’a été choisie pour %1&#xa0;: ces urgences ont donc aussi le délai cible «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>It is not due for hours, and a later slot should cost less than any room now.</source>
        <translation>Son échéance est dans plusieurs heures, et un créneau ultérieur devrait coûter moins que toute salle maintenant.</translation>
    </message>
</context>
</TS>
