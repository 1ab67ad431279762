<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Check</name>
    <message>
        <source>Each band must end above the one before, and only the last may be open.</source>
        <translation>Jede Staffel muss über der vorigen enden, und nur die letzte darf offen sein.</translation>
    </message>
    <message>
        <source>This is only for bars and rolls.</source>
        <translation>Dies gilt nur für Stangen und Rollen.</translation>
    </message>
    <message>
        <source>The goal of least deviation needs a limit on setups.</source>
        <translation>Das Ziel „geringste Abweichung“ braucht eine Grenze für Rüstvorgänge.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets and blocks.</source>
        <translation>Dies gilt nur für Guillotineschnitte bei Platten und Blöcken.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets.</source>
        <translation>Dies gilt nur für Guillotineschnitte bei Platten.</translation>
    </message>
    <message>
        <source>It leaves nothing of the stock. Reduce it.</source>
        <translation>So bleibt vom Rohmaterial nichts übrig. Verringern Sie den Wert.</translation>
    </message>
    <message>
        <source>Once a job has any cost, every stock needs one. Enter 0 for free stock.</source>
        <translation>Sobald ein Job Kosten enthält, braucht jedes Rohmaterial einen Preis. Geben Sie 0 ein, wenn es nichts kostet.</translation>
    </message>
    <message>
        <source>To fill the stock on hand, every stock needs a quantity.</source>
        <translation>Um den Bestand zu füllen, braucht jedes Rohmaterial eine Menge.</translation>
    </message>
    <message>
        <source>More than %1 of these would go into one layout, which is the limit. Check the size, or use smaller stock.</source>
        <translation>Davon kämen mehr als die zulässigen %1 in ein Schnittbild. Prüfen Sie das Maß oder verwenden Sie kleineres Rohmaterial.</translation>
    </message>
    <message>
        <source>It must not be above the quantity, %1.</source>
        <translation>Der Wert darf nicht über der Menge (%1) liegen.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Der Wert muss mindestens %1 sein.</translation>
    </message>
    <message>
        <source>Once one part has a value, every part needs one.</source>
        <translation>Sobald ein Teil einen Wert hat, braucht jedes Teil einen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date in the form 2027-01-31.</source>
        <translation>„%1“ ist kein Datum der Form 2027-01-31.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; has %2 rows, but the limit is %3.</source>
        <translation>Die Liste &quot;%1&quot; hat %2 Zeilen, die Grenze liegt aber bei %3.</translation>
    </message>
    <message>
        <source>The job has no parts. Add at least one.</source>
        <translation>Der Job hat keine Teile. Fügen Sie mindestens eines hinzu.</translation>
    </message>
    <message>
        <source>The job has no stock. Add at least one.</source>
        <translation>Der Job hat kein Rohmaterial. Fügen Sie mindestens eines hinzu.</translation>
    </message>
    <message>
        <source>it names a part, stock or machine that the job does not have.</source>
        <translation>Es nennt ein Teil, ein Rohmaterial oder eine Maschine, die es im Job nicht gibt.</translation>
    </message>
    <message>
        <source>Layout %1: %2</source>
        <translation>Schnittbild %1: %2</translation>
    </message>
    <message>
        <source>it cannot be run %1 times.</source>
        <translation>Es kann nicht %1-mal geschnitten werden.</translation>
    </message>
    <message>
        <source>it holds no pieces.</source>
        <translation>Es enthält keine Stücke.</translation>
    </message>
    <message>
        <source>it holds only fillers.</source>
        <translation>Es enthält nur Füllteile.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; does not take stock &quot;%2&quot;.</source>
        <translation>Maschine „%1“ verarbeitet das Rohmaterial „%2“ nicht.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 pieces, not %3.</source>
        <translation>Maschine „%1“ braucht mindestens %2 Stücke, nicht %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 pieces, not %3.</source>
        <translation>Maschine „%1“ schneidet höchstens %2 Stücke, nicht %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; allows %2 of trim, not %3.</source>
        <translation>Maschine „%1“ erlaubt %2 Verschnitt, nicht %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another material than the stock.</source>
        <translation>„%1“ ist aus einem anderen Material als das Rohmaterial.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not be cut on machine &quot;%2&quot;.</source>
        <translation>„%1“ darf nicht auf Maschine „%2“ geschnitten werden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie as %2.</source>
        <translation>„%1“ darf nicht als %2 liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the edge trim or off the stock.</source>
        <translation>„%1“ ragt in die Besäumung oder über das Rohmaterial hinaus.</translation>
    </message>
    <message>
        <source>a remnant of %1 is too small to be an offcut.</source>
        <translation>Ein Rest von %1 ist für ein Reststück zu klein.</translation>
    </message>
    <message>
        <source>an offcut reaches off the stock.</source>
        <translation>Ein Reststück ragt über das Rohmaterial hinaus.</translation>
    </message>
    <message>
        <source>an offcut overlaps its neighbour or leaves no room for the kerf.</source>
        <translation>Ein Reststück überlappt seinen Nachbarn oder lässt keinen Platz für die Schnittfuge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; overlap or leave no room for the kerf.</source>
        <translation>„%1“ und „%2“ überlappen sich oder lassen keinen Platz für die Schnittfuge.</translation>
    </message>
    <message>
        <source>no edge-to-edge cut parts these %1 pieces.</source>
        <translation>Kein durchgehender Schnitt trennt diese %1 Stücke.</translation>
    </message>
    <message>
        <source>it needs more stages of cuts than the %1 allowed.</source>
        <translation>Es braucht mehr Schnittstufen als erlaubt (%1).</translation>
    </message>
    <message>
        <source>It would fit stock &quot;%1&quot; (%2) if turned. Allow it to turn, or add larger stock.</source>
        <translation>Gedreht würde es in das Rohmaterial „%1“ (%2) passen. Erlauben Sie das Drehen oder fügen Sie größeres Rohmaterial hinzu.</translation>
    </message>
    <message>
        <source>It is %1. Stock &quot;%2&quot; is %3, but its edge trim leaves %4. Reduce the trim or add larger stock.</source>
        <translation>Es misst %1. Das Rohmaterial „%2“ misst %3, nach der Besäumung bleiben aber %4. Verringern Sie die Besäumung oder fügen Sie größeres Rohmaterial hinzu.</translation>
    </message>
    <message>
        <source>It is %1, which is %2 too long for the nearest stock, &quot;%3&quot; (%4 usable). Add larger stock.</source>
        <translation>Es misst %1 und ist damit um %2 zu lang für das am ehesten passende Rohmaterial „%3“ (%4 nutzbar). Fügen Sie größeres Rohmaterial hinzu.</translation>
    </message>
    <message>
        <source>It has no material, and no stock without one is on hand. Give it a material, or add stock.</source>
        <translation>Es hat keine Materialangabe, und es ist kein Rohmaterial ohne Materialangabe vorrätig. Geben Sie ein Material an oder fügen Sie Rohmaterial hinzu.</translation>
    </message>
    <message>
        <source>No stock of material &quot;%1&quot; is on hand. Add some, or change the material.</source>
        <translation>Es ist kein Rohmaterial aus „%1“ vorrätig. Fügen Sie welches hinzu oder ändern Sie das Material.</translation>
    </message>
    <message>
        <source>None of its sides may stand upright. Allow at least one.</source>
        <translation>Keine seiner Seiten darf senkrecht stehen. Erlauben Sie mindestens eine.</translation>
    </message>
    <message>
        <source>No machine that may cut it takes a stock that it fits. Check the machines&apos; stock.</source>
        <translation>Keine Maschine, die es schneiden darf, verarbeitet ein passendes Rohmaterial. Prüfen Sie das Rohmaterial der Maschinen.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot;: %2 used, but only %3 on hand.</source>
        <translation>Rohmaterial „%1“: %2 verbraucht, aber nur %3 vorrätig.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 made, but at most %3 allowed.</source>
        <translation>Teil „%1“: %2 gefertigt, aber höchstens %3 erlaubt.</translation>
    </message>
    <message>
        <source>The plan has %1 setups, but at most %2 are allowed.</source>
        <translation>Der Plan hat %1 Rüstvorgänge, erlaubt sind aber höchstens %2.</translation>
    </message>
    <message>
        <source>The deviation is %1, but at most %2 is allowed.</source>
        <translation>Die Abweichung beträgt %1, erlaubt ist aber höchstens %2.</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; needs %2 minutes, but has only %3.</source>
        <translation>Maschine „%1“ braucht %2 Minuten, hat aber nur %3.</translation>
    </message>
    <message>
        <source>Machine loads differ by %1 minutes, but at most %2 are allowed.</source>
        <translation>Die Auslastung der Maschinen unterscheidet sich um %1 Minuten, erlaubt sind aber höchstens %2.</translation>
    </message>
    <message>
        <source>The plan lists an unknown part as uncut.</source>
        <translation>Der Plan führt ein unbekanntes Teil als nicht geschnitten auf.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 short, but %3 listed as uncut.</source>
        <translation>Teil „%1“: Fehlmenge %2, aber %3 als nicht geschnitten aufgeführt.</translation>
    </message>
    <message>
        <source>The status must be &quot;partial&quot; exactly when pieces are left uncut.</source>
        <translation>Der Status muss genau dann &quot;partial&quot; sein, wenn Stücke ungeschnitten bleiben.</translation>
    </message>
    <message>
        <source>The plan gives its objective as %1, but it is %2.</source>
        <translation>Der Plan gibt seinen Zielwert mit %1 an, er beträgt aber %2.</translation>
    </message>
    <message>
        <source>A complete plan needs a bound.</source>
        <translation>Ein vollständiger Plan braucht eine Schranke.</translation>
    </message>
    <message>
        <source>The plan beats its own bound of %1.</source>
        <translation>Der Plan ist besser als seine eigene Schranke von %1.</translation>
    </message>
    <message>
        <source>The plan is called optimal, but does not meet its bound.</source>
        <translation>Der Plan ist als optimal bezeichnet, erreicht aber seine Schranke nicht.</translation>
    </message>
    <message>
        <source>The plan has too many pieces to count.</source>
        <translation>Der Plan hat zu viele Stücke, um sie zu zählen.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Rohmaterial „%1“ (Zeile %2), %3: %4</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Teil „%1“ (Zeile %2), %3: %4</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Maschine „%1“ (Zeile %2), %3: %4</translation>
    </message>
    <message>
        <source>Tape &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Kantenband „%1“ (Zeile %2), %3: %4</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>Das Feld darf nicht leer sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by an earlier row. Each row needs its own.</source>
        <translation>„%1“ wird schon in einer früheren Zeile verwendet. Jede Zeile braucht eine eigene Bezeichnung.</translation>
    </message>
    <message>
        <source>It has more lengths than this kind of job takes.</source>
        <translation>Es sind mehr Maße angegeben, als diese Art von Job zulässt.</translation>
    </message>
    <message>
        <source>It must be more than 0.</source>
        <translation>Der Wert muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>Der Wert darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>It is above the limit of %1.</source>
        <translation>Der Wert liegt über der Grenze von %1.</translation>
    </message>
    <message>
        <source>The job has nothing called &quot;%1&quot;.</source>
        <translation>Im Job gibt es nichts mit dem Namen „%1“.</translation>
    </message>
    <message>
        <source>All the stock that it fits is used up. Add more stock.</source>
        <translation>Alles passende Rohmaterial ist aufgebraucht. Fügen Sie mehr hinzu.</translation>
    </message>
    <message>
        <source>The machines that can cut it have no time left. Give them more minutes.</source>
        <translation>Die Maschinen, die es schneiden können, haben keine Zeit mehr. Geben Sie ihnen mehr Minuten.</translation>
    </message>
    <message>
        <source>The limit on setups (%1) is reached. Allow more.</source>
        <translation>Die Grenze für Rüstvorgänge (%1) ist erreicht. Erlauben Sie mehr.</translation>
    </message>
    <message>
        <source>No layout for it keeps to the machines&apos; least pieces or most trim. Relax these, or allow over-run.</source>
        <translation>Kein Schnittbild dafür hält die Mindeststückzahl oder den maximalen Verschnitt der Maschinen ein. Lockern Sie diese Grenzen oder erlauben Sie Mehrmengen.</translation>
    </message>
    <message>
        <source>Cutting it would put the machines&apos; loads out of balance. Allow a bigger difference.</source>
        <translation>Sein Zuschnitt würde die Maschinen zu ungleich auslasten. Erlauben Sie eine größere Differenz.</translation>
    </message>
    <message>
        <source>It has no place in the plan yet. Solve again, or place it by hand.</source>
        <translation>Es hat noch keinen Platz im Plan. Berechnen Sie neu oder platzieren Sie es von Hand.</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Nachweislich optimal</translation>
    </message>
    <message>
        <source>1 piece is left uncut</source>
        <translation>1 Stück bleibt ungeschnitten</translation>
    </message>
    <message>
        <source>%1 pieces are left uncut</source>
        <translation>%1 Stücke bleiben ungeschnitten</translation>
    </message>
    <message>
        <source>At most %1 above the best possible</source>
        <translation>Höchstens %1 über dem Optimum</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible</source>
        <translation>Höchstens %1 % unter dem Optimum</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible</source>
        <translation>Höchstens %1 % über dem Optimum</translation>
    </message>
    <message>
        <source>%1 of its %2 runs cannot be done.</source>
        <translation>Es können nicht %1 von %2 Durchgängen erledigt sein.</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>Give %1 or %2, not both.</source>
        <translation>Geben Sie %1 oder %2 an, nicht beides.</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>Hilfe erhalten Sie mit: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>Time for the whole command. Default: 10.</source>
        <translation>Zeit für den gesamten Befehl. Standard: 10.</translation>
    </message>
    <message>
        <source>Stop after this much work. With one thread, runs then repeat.</source>
        <translation>Nach so viel Rechenarbeit anhalten. Mit einem Thread sind Berechnungen dann wiederholbar.</translation>
    </message>
    <message>
        <source>Seed of the random choices. Default: 1.</source>
        <translation>Startwert der Zufallszahlen. Standard: 1.</translation>
    </message>
    <message>
        <source>Default: one per core.</source>
        <translation>Standard: einer pro Kern.</translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <translation>Der Plan hält alle Regeln ein.</translation>
    </message>
    <message>
        <source>Check a plan file against every rule of its job.</source>
        <translation>Eine Plandatei auf alle Regeln ihres Jobs prüfen.</translation>
    </message>
    <message>
        <source>Turn a job file into a project, or back.</source>
        <translation>Eine Jobdatei in ein Projekt umwandeln oder umgekehrt.</translation>
    </message>
    <message>
        <source>%1 holds no plan. Solve it first.</source>
        <translation>%1 enthält keinen Plan. Berechnen Sie zuerst einen.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Der Job wurde geändert, seit dieser Plan erstellt wurde.</translation>
    </message>
    <message>
        <source>The stored run to export. Default: the chosen one.</source>
        <translation>Die zu exportierende gespeicherte Berechnung. Standard: die gewählte.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored run.</source>
        <translation>Diese Plandatei statt einer gespeicherten Berechnung exportieren.</translation>
    </message>
    <message>
        <source>Export a stored plan without solving again.</source>
        <translation>Einen gespeicherten Plan ohne Neuberechnung exportieren.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>Stock for each material. Example: %1</source>
        <translation>Rohmaterial für jedes Material. Beispiel: %1</translation>
    </message>
    <message>
        <source>A list of stock. --stock then serves the materials that it lacks.</source>
        <translation>Eine Rohmaterialliste. --stock gilt dann für die Materialien, die darin fehlen.</translation>
    </message>
    <message>
        <source>The unit of the job, and of numbers that name none.</source>
        <translation>Die Einheit des Jobs und aller Zahlen ohne Einheit.</translation>
    </message>
    <message>
        <source>The width of a cut.</source>
        <translation>Die Breite eines Schnitts.</translation>
    </message>
    <message>
        <source>Taken off each edge of the stock.</source>
        <translation>Wird an jeder Kante des Rohmaterials abgezogen.</translation>
    </message>
    <message>
        <source>Added to each size of each part.</source>
        <translation>Wird zu jedem Maß jedes Teils addiert.</translation>
    </message>
    <message>
        <source>Multiply every quantity.</source>
        <translation>Alle Mengen multiplizieren.</translation>
    </message>
    <message>
        <source>A job file or a project. Default: standard output.</source>
        <translation>Eine Jobdatei oder ein Projekt. Standard: Standardausgabe.</translation>
    </message>
    <message>
        <source>Make a job from a part list.</source>
        <translation>Einen Job aus einer Teileliste erstellen.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read. Ignored sheets: %2.</source>
        <translation>Das Blatt „%1“ wird gelesen. Ignorierte Blätter: %2.</translation>
    </message>
    <message>
        <source>The list has no column &quot;%1&quot;.</source>
        <translation>Die Liste hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>Read 1,200 as %1.</source>
        <translation>1,200 als %1 lesen.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Ob der Tag oder der Monat zuerst steht.</translation>
    </message>
    <message>
        <source>The encoding of a text file. Example: %1</source>
        <translation>Die Kodierung einer Textdatei. Beispiel: %1</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>Das Blatt einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The row with the column names; 0 for none.</source>
        <translation>Die Zeile mit den Spaltennamen; 0 für keine.</translation>
    </message>
    <message>
        <source>What each column holds. Example: %1</source>
        <translation>Was jede Spalte enthält. Beispiel: %1</translation>
    </message>
    <message>
        <source>Carry this column to lists and labels. May be repeated.</source>
        <translation>Diese Spalte in Listen und Etiketten übernehmen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Settle it with %1 or %2.</source>
        <translation>Legen Sie es mit %1 oder %2 fest.</translation>
    </message>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Schnittpläne für Stangen, Rollen, Platten und Blöcke.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage, 3 partial plan, 4 no plan.</source>
        <translation>Exit-Status: 0 fertig, 1 fehlerhafte Eingabe, 2 falscher Aufruf, 3 unvollständiger Plan, 4 kein Plan.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>List the methods, with their parameters and defaults.</source>
        <translation>Die Verfahren mit ihren Parametern und Standardwerten auflisten.</translation>
    </message>
    <message>
        <source>%1 must end in one of: %2</source>
        <translation>%1 muss eine dieser Endungen haben: %2</translation>
    </message>
    <message>
        <source>%1 is the input, and would be lost. Choose another name.</source>
        <translation>%1 ist die Eingabe und ginge verloren. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 kann nicht geschrieben werden: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is a folder.</source>
        <translation>%1 kann nicht geschrieben werden: Es ist ein Ordner.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is read-only.</source>
        <translation>%1 kann nicht geschrieben werden: Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Write the plan. May be repeated: %1</source>
        <translation>Den Plan schreiben. Mehrfach möglich: %1</translation>
    </message>
    <message>
        <source>Default: the usual paper of your country.</source>
        <translation>Standard: das in Ihrem Land übliche Papier.</translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation>Ohne Farbe zeichnen.</translation>
    </message>
    <message>
        <source>CSV with decimal commas and semicolons.</source>
        <translation>CSV mit Dezimalkommas und Semikolons.</translation>
    </message>
    <message>
        <source>The PDF holds labels instead of the cut list. Example: %1</source>
        <translation>Das PDF enthält Etiketten statt der Zuschnittliste. Beispiel: %1</translation>
    </message>
    <message>
        <source>The first free label on the sheet.</source>
        <translation>Das erste freie Etikett auf dem Bogen.</translation>
    </message>
    <message>
        <source>The method %1 has no parameter &quot;%2&quot;. To list them, run: %3</source>
        <translation>Das Verfahren %1 hat keinen Parameter „%2“. Eine Liste erhalten Sie mit: %3</translation>
    </message>
    <message>
        <source>Looking for a plan…</source>
        <translation>Plan wird gesucht…</translation>
    </message>
    <message>
        <source>Default: auto.</source>
        <translation>Standard: auto.</translation>
    </message>
    <message>
        <source>Set a parameter of the method.</source>
        <translation>Einen Parameter des Verfahrens setzen.</translation>
    </message>
    <message>
        <source>Stop as soon as the plan is proven optimal.</source>
        <translation>Anhalten, sobald der Plan nachweislich optimal ist.</translation>
    </message>
    <message>
        <source>Find a plan. Ctrl-C keeps the best so far.</source>
        <translation>Einen Plan suchen. Strg+C behält den bisher besten.</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Rüstvorgänge</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Reststücke</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Benötigtes Rohmaterial</translation>
    </message>
    <message>
        <source>Machine loads</source>
        <translation>Maschinenauslastung</translation>
    </message>
    <message>
        <source>Left uncut</source>
        <translation>Nicht geschnitten</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Pläne: %1</translation>
    </message>
    <message>
        <source>Write the plans.</source>
        <translation>Die Pläne schreiben.</translation>
    </message>
    <message>
        <source>Find the cheapest plan for each number of setups.</source>
        <translation>Für jede Zahl von Rüstvorgängen den günstigsten Plan suchen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>„%1“ wurde seit dem Öffnen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Das Projekt wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The metres on a roll, for orders in metres or kilograms.</source>
        <translation>Die Meter pro Rolle, für Aufträge in Metern oder Kilogramm.</translation>
    </message>
    <message>
        <source>In g/m², for orders in kilograms.</source>
        <translation>In g/m², für Aufträge in Kilogramm.</translation>
    </message>
    <message>
        <source>Labels for this stock only, as the cut list numbers it.</source>
        <translation>Etiketten nur für dieses Rohmaterial, nummeriert wie in der Zuschnittliste.</translation>
    </message>
    <message>
        <source>Labels for the offcuts only.</source>
        <translation>Etiketten nur für die Reststücke.</translation>
    </message>
</context>
<context>
    <name>Drafts</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, row %2, %3: %4</source>
        <translation>%1, Zeile %2, %3: %4</translation>
    </message>
</context>
<context>
    <name>FileMenus</name>
    <message>
        <source>Clear list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>&amp;Beispiel öffnen</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 überschreitet die Grenze von %2 MiB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>&quot;%1&quot; must be more than zero.</source>
        <translation>„%1“ muss größer als null sein.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Carry to labels</source>
        <translation>Auf Etiketten</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Thickness or height</source>
        <translation>Dicke oder Höhe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Type of row</source>
        <translation>Zeilentyp</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Drehbar</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Maserung</translation>
    </message>
    <message>
        <source>Banding, length 1</source>
        <translation>Kante, Länge 1</translation>
    </message>
    <message>
        <source>Banding, length 2</source>
        <translation>Kante, Länge 2</translation>
    </message>
    <message>
        <source>Banding, width 1</source>
        <translation>Kante, Breite 1</translation>
    </message>
    <message>
        <source>Banding, width 2</source>
        <translation>Kante, Breite 2</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Besäumung</translation>
    </message>
    <message>
        <source>A quantity would pass the limit of %1.</source>
        <translation>Eine Menge würde die Grenze von %1 überschreiten.</translation>
    </message>
    <message>
        <source>The job would pass the limit of %1 parts or %2 stock.</source>
        <translation>Der Job würde die Grenze von %1 Teilen oder %2 Rohmaterialien überschreiten.</translation>
    </message>
    <message>
        <source>The list has %1 rows, beyond the limit of %2.</source>
        <translation>Die Liste hat %1 Zeilen und überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>Die Liste ist leer.</translation>
    </message>
    <message>
        <source>The text is taken to be in the encoding %1.</source>
        <translation>Für den Text wird die Kodierung %1 angenommen.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a title: %2</source>
        <translation>Zeile %1 wird als Titel übersprungen: %2</translation>
    </message>
    <message>
        <source>No header is recognised, so the columns are guessed: %1.</source>
        <translation>Keine Kopfzeile erkannt, daher werden die Spalten erraten: %1.</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Ignorierte Spalten: %1.</translation>
    </message>
    <message>
        <source>There is no column for the quantity, so each row counts once.</source>
        <translation>Es gibt keine Spalte für die Menge, daher zählt jede Zeile einmal.</translation>
    </message>
    <message>
        <source>There is no column for the length.</source>
        <translation>Es gibt keine Spalte für die Länge.</translation>
    </message>
    <message>
        <source>There is no column for the width.</source>
        <translation>Es gibt keine Spalte für die Breite.</translation>
    </message>
    <message>
        <source>There is no column for the height.</source>
        <translation>Es gibt keine Spalte für die Höhe.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a total: %2</source>
        <translation>Zeile %1 wird als Summe übersprungen: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as banding or hardware: %2</source>
        <translation>Zeile %1 wird als Kantenband oder Beschlag übersprungen: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is disabled: %2</source>
        <translation>Zeile %1 wird übersprungen, da sie deaktiviert ist: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it has no size: %2</source>
        <translation>Zeile %1 wird übersprungen, da sie kein Maß hat: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as its quantity is 0: %2</source>
        <translation>Zeile %1 wird übersprungen, da ihre Menge 0 ist: %2</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Put quotes round any cell with a comma.</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Row %1 is hidden in the workbook, and is read like the others.</source>
        <translation>Zeile %1 ist in der Arbeitsmappe ausgeblendet und wird wie die anderen gelesen.</translation>
    </message>
    <message>
        <source>The material &quot;%1&quot; is taken to be &quot;%2&quot;.</source>
        <translation>Das Material „%1“ wird als „%2“ gelesen.</translation>
    </message>
    <message>
        <source>The file cannot be read as %1 text.</source>
        <translation>Die Datei kann nicht als %1-Text gelesen werden.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 rows or %2 columns.</source>
        <translation>Die Liste überschreitet die Grenze von %1 Zeilen oder %2 Spalten.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 cells or %2 characters.</source>
        <translation>Die Liste überschreitet die Grenze von %1 Zellen oder %2 Zeichen.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or it has a password. Save it as a plain .xlsx or .csv.</source>
        <translation>Dies ist eine alte .xls-Arbeitsmappe, oder sie hat ein Passwort. Speichern Sie sie als einfache .xlsx oder .csv.</translation>
    </message>
    <message>
        <source>This is neither a text file nor a workbook.</source>
        <translation>Dies ist weder eine Textdatei noch eine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB.</source>
        <translation>Die Arbeitsmappe überschreitet entpackt die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The file is damaged, has a password, or is not a workbook.</source>
        <translation>Die Datei ist beschädigt, hat ein Passwort oder ist keine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The comma is taken as the decimal mark.</source>
        <translation>Das Komma gilt als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>The point is taken as the decimal mark.</source>
        <translation>Der Punkt gilt als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>Numbers without a unit are taken as %1.</source>
        <translation>Zahlen ohne Einheit gelten als %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>„%1“ ist keine ganze Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2.</source>
        <translation>„%1“ ist keine Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2027-03-31.</source>
        <translation>„%1“ ist kein Datum wie 2027-03-31.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day or the month could come first.</source>
        <translation>In „%1“ könnte der Tag oder der Monat zuerst stehen.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>Die Zelle ist leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too few lengths.</source>
        <translation>„%1“ hat zu wenige Maße.</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Bekantung</translation>
    </message>
    <message>
        <source>Parts that follow their material may turn.</source>
        <translation>Teile, die sich nach ihrem Material richten, sind drehbar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a grain direction.</source>
        <translation>„%1“ ist keine Maserungsrichtung.</translation>
    </message>
    <message>
        <source>The grain runs along the length.</source>
        <translation>Die Maserung verläuft längs.</translation>
    </message>
    <message>
        <source>Where the grain runs across, length and width change places.</source>
        <translation>Wo die Maserung quer verläuft, werden Länge und Breite vertauscht.</translation>
    </message>
    <message>
        <source>An empty quantity counts as 1.</source>
        <translation>Eine leere Menge zählt als 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of pieces.</source>
        <translation>„%1“ ist keine Stückzahl.</translation>
    </message>
    <message>
        <source>Unit of the quantity</source>
        <translation>Einheit der Menge</translation>
    </message>
    <message>
        <source>Quantity × size</source>
        <translation>Menge × Maß</translation>
    </message>
    <message>
        <source>Size × quantity</source>
        <translation>Maß × Menge</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lagerort</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>„%1“ ist keine Längeneinheit.</translation>
    </message>
    <message>
        <source>A further number is taken as a thickness, not as a quantity.</source>
        <translation>Eine weitere Zahl gilt als Dicke, nicht als Menge.</translation>
    </message>
    <message>
        <source>The size to cut is taken from column %1.</source>
        <translation>Das Zuschnittmaß wird aus Spalte %1 genommen.</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be one of %3, not %2.</source>
        <translation>%1 muss einer der Werte %3 sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be an object, in { }, not %2.</source>
        <translation>%1 muss ein Objekt in { } sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>Line %1: the field &quot;%2&quot; is given twice.</source>
        <translation>Zeile %1: Das Feld &quot;%2&quot; ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Line %1: nested deeper than the limit of %2 levels.</source>
        <translation>Zeile %1: tiefer verschachtelt als die zulässigen %2 Ebenen.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not valid JSON (%3).</source>
        <translation>Zeile %1, Spalte %2: Dies ist kein gültiges JSON (%3).</translation>
    </message>
    <message>
        <source>The file must hold one object, in { }.</source>
        <translation>Die Datei muss genau ein Objekt in { } enthalten.</translation>
    </message>
    <message>
        <source>%1 must be text, in quotes, not %2.</source>
        <translation>%1 muss Text in Anführungszeichen sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2.</source>
        <translation>%1 muss eine Zahl sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 muss eine ganze Zahl sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 is %2, beyond the limit of %3.</source>
        <translation>%1 ist %2 und überschreitet die Grenze von %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but the job has no such id.</source>
        <translation>%1 ist %2, aber im Job gibt es keine solche ID.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3, in [ ], not %2.</source>
        <translation>%1 muss eine Liste der Länge %3 in [ ] sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a list, in [ ], not %2.</source>
        <translation>%1 muss eine Liste in [ ] sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 has %2 entries, beyond the limit of %3.</source>
        <translation>%1 hat %2 Einträge und überschreitet die Grenze von %3.</translation>
    </message>
    <message>
        <source>This is not a &quot;%1&quot; file: its format is %2.</source>
        <translation>Dies ist keine &quot;%1&quot;-Datei: Ihr Format ist %2.</translation>
    </message>
    <message>
        <source>The file has version %1, so it needs a newer Kerfplan.</source>
        <translation>Die Datei hat Version %1 und braucht daher ein neueres Kerfplan.</translation>
    </message>
    <message>
        <source>%1 is not a known field.</source>
        <translation>%1 ist kein bekanntes Feld.</translation>
    </message>
    <message>
        <source>%1 is not a known field. Did you mean &quot;%2&quot;?</source>
        <translation>%1 ist kein bekanntes Feld. Meinten Sie &quot;%2&quot;?</translation>
    </message>
    <message>
        <source>There are more mistakes than these.</source>
        <translation>Es gibt noch weitere Fehler.</translation>
    </message>
</context>
<context>
    <name>LayoutSteps</name>
    <message>
        <source>Pieces: %1</source>
        <translation>Stücke: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Schnitte: %1</translation>
    </message>
    <message>
        <source>Turns: %1</source>
        <translation>Drehungen: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Schnittlänge: %1</translation>
    </message>
    <message>
        <source>Cut %1 of %2</source>
        <translation>Schnitt %1 von %2</translation>
    </message>
    <message>
        <source>Turn the panel</source>
        <translation>Platte drehen</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Besäumung</translation>
    </message>
    <message>
        <source>Fence at %1</source>
        <translation>Anschlag auf %1</translation>
    </message>
    <message>
        <source>Frees %1</source>
        <translation>Trennt %1 ab</translation>
    </message>
    <message>
        <source>Piece %1 of %2</source>
        <translation>Stück %1 von %2</translation>
    </message>
    <message>
        <source>Empty spaces: %1</source>
        <translation>Freie Bereiche: %1</translation>
    </message>
</context>
<context>
    <name>Lengths</name>
    <message>
        <source>In &quot;%1&quot;, the mark could part decimals or thousands.</source>
        <translation>In „%1“ könnte das Zeichen Dezimalstellen oder Tausender trennen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length.</source>
        <translation>„%1“ ist keine Länge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size like %2.</source>
        <translation>„%1“ ist kein Maß wie %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is beyond the limit of %2.</source>
        <translation>„%1“ überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>Linear</name>
    <message>
        <source>No machine has stock and time for part &quot;%1&quot;.</source>
        <translation>Keine Maschine hat Rohmaterial und Zeit für Teil „%1“.</translation>
    </message>
    <message>
        <source>The stock for part &quot;%1&quot; runs out.</source>
        <translation>Das Rohmaterial für Teil „%1“ reicht nicht aus.</translation>
    </message>
    <message>
        <source>The machines for part &quot;%1&quot; run out of time.</source>
        <translation>Die Maschinenzeit für Teil „%1“ reicht nicht aus.</translation>
    </message>
    <message>
        <source>The machines&apos; least pieces or most trim leave part &quot;%1&quot; short.</source>
        <translation>Wegen der Mindeststückzahl oder des maximalen Verschnitts der Maschinen fehlen Stücke von Teil „%1“.</translation>
    </message>
    <message>
        <source>The limit on load difference leaves part &quot;%1&quot; short.</source>
        <translation>Wegen der Grenze für die Auslastungsdifferenz fehlen Stücke von Teil „%1“.</translation>
    </message>
    <message>
        <source>The deviation must be at most %1. %2</source>
        <translation>Die Abweichung darf höchstens %1 betragen. %2</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>This method found no start that keeps to every quantity and limit.</source>
        <translation>Dieses Verfahren fand keine Startlösung, die alle Mengen und Grenzen einhält.</translation>
    </message>
    <message>
        <source>This method lists every layout, and this job has too many.</source>
        <translation>Dieses Verfahren listet alle Schnittbilder auf, und dieser Job hat zu viele.</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>Starttemperatur</translation>
    </message>
    <message>
        <source>End temperature</source>
        <translation>Endtemperatur</translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation>Abkühlfaktor</translation>
    </message>
    <message>
        <source>Moves per layout at each temperature</source>
        <translation>Züge pro Schnittbild bei jeder Temperatur</translation>
    </message>
    <message>
        <source>Share of accepted moves that counts as frozen</source>
        <translation>Anteil angenommener Züge, der als erstarrt gilt</translation>
    </message>
    <message>
        <source>Temperatures without gain before stopping</source>
        <translation>Temperaturen ohne Verbesserung bis zum Abbruch</translation>
    </message>
    <message>
        <source>Annealing of run counts (SAILP)</source>
        <translation>Annealing der Durchgangszahlen (SAILP)</translation>
    </message>
    <message>
        <source>Lists every layout and redraws their run counts in pairs (Chen, Hart and Tham 1996).</source>
        <translation>Listet alle Schnittbilder auf und lost ihre Durchgangszahlen paarweise neu aus (Chen, Hart und Tham 1996).</translation>
    </message>
    <message>
        <source>Penalty for each unit past a limit</source>
        <translation>Strafe für jede Einheit jenseits einer Grenze</translation>
    </message>
    <message>
        <source>Pair annealing</source>
        <translation>Paar-Annealing</translation>
    </message>
    <message>
        <source>Moves one run at a time between two layouts (the baseline of Chen, Hart and Tham 1996).</source>
        <translation>Verschiebt jeweils einen Durchgang zwischen zwei Schnittbildern (das Vergleichsverfahren von Chen, Hart und Tham 1996).</translation>
    </message>
    <message>
        <source>This method is only for bars and rolls.</source>
        <translation>Dieses Verfahren eignet sich nur für Stangen und Rollen.</translation>
    </message>
    <message>
        <source>This method is only for sheets and blocks.</source>
        <translation>Dieses Verfahren eignet sich nur für Platten und Blöcke.</translation>
    </message>
    <message>
        <source>This method cannot keep to guillotine cuts. It needs free cuts.</source>
        <translation>Dieses Verfahren kann keine Guillotineschnitte einhalten. Es braucht freie Schnitte.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of filling the stock on hand.</source>
        <translation>Dieses Verfahren unterstützt das Ziel „Bestand füllen“ nicht.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least deviation.</source>
        <translation>Dieses Verfahren unterstützt das Ziel „geringste Abweichung“ nicht.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of fewest setups.</source>
        <translation>Dieses Verfahren unterstützt das Ziel „wenigste Rüstvorgänge“ nicht.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least cost.</source>
        <translation>Dieses Verfahren unterstützt das Ziel „geringste Kosten“ nicht.</translation>
    </message>
    <message>
        <source>This method takes only one stock for each material.</source>
        <translation>Dieses Verfahren erlaubt nur ein Rohmaterial pro Material.</translation>
    </message>
    <message>
        <source>This method cannot keep to the quantity of stock &quot;%1&quot;.</source>
        <translation>Dieses Verfahren kann die Menge des Rohmaterials „%1“ nicht einhalten.</translation>
    </message>
    <message>
        <source>This method takes only one machine.</source>
        <translation>Dieses Verfahren erlaubt nur eine Maschine.</translation>
    </message>
    <message>
        <source>This method cannot keep to a machine&apos;s available minutes.</source>
        <translation>Dieses Verfahren kann die verfügbaren Minuten einer Maschine nicht einhalten.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Dieses Verfahren kann Rüstminuten nicht in die Auslastung einer Maschine einrechnen.</translation>
    </message>
    <message>
        <source>This method cannot keep to this limit on the pieces in a layout.</source>
        <translation>Dieses Verfahren kann diese Grenze für die Stücke pro Schnittbild nicht einhalten.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on trim.</source>
        <translation>Dieses Verfahren kann keine Grenze für den Verschnitt einhalten.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on setups.</source>
        <translation>Dieses Verfahren kann keine Grenze für Rüstvorgänge einhalten.</translation>
    </message>
    <message>
        <source>This method takes at most %1 parts.</source>
        <translation>Dieses Verfahren erlaubt höchstens %1 Teile.</translation>
    </message>
    <message>
        <source>This method cannot keep to the least or most quantity of part &quot;%1&quot;.</source>
        <translation>Dieses Verfahren kann die Mindest- oder Höchstmenge von Teil „%1“ nicht einhalten.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces in a layout.</source>
        <translation>Dieses Verfahren erlaubt höchstens %1 Stücke pro Schnittbild.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces.</source>
        <translation>Dieses Verfahren erlaubt höchstens %1 Stücke.</translation>
    </message>
    <message>
        <source>Assignment model</source>
        <translation>Zuordnungsmodell</translation>
    </message>
    <message>
        <source>Assigns the pieces to stocks by branch and bound (Jahromi and others 2012).</source>
        <translation>Ordnet die Stücke per Branch-and-Bound dem Rohmaterial zu (Jahromi u. a. 2012).</translation>
    </message>
    <message>
        <source>Sequence annealing</source>
        <translation>Reihenfolge-Annealing</translation>
    </message>
    <message>
        <source>Anneals the order in which the pieces are cut (Jahromi and others 2012).</source>
        <translation>Optimiert die Schnittreihenfolge der Stücke per Annealing (Jahromi u. a. 2012).</translation>
    </message>
    <message>
        <source>Moves per piece at each temperature</source>
        <translation>Züge pro Stück bei jeder Temperatur</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Tabu-Suche</translation>
    </message>
    <message>
        <source>Swaps pieces in the cutting order and avoids recent orders (Jahromi and others 2012).</source>
        <translation>Vertauscht Stücke in der Schnittreihenfolge und meidet kürzlich geprüfte Reihenfolgen (Jahromi u. a. 2012).</translation>
    </message>
    <message>
        <source>Length of the tabu list</source>
        <translation>Länge der Tabu-Liste</translation>
    </message>
    <message>
        <source>Candidates for each move</source>
        <translation>Kandidaten pro Zug</translation>
    </message>
    <message>
        <source>Most moves</source>
        <translation>Max. Züge</translation>
    </message>
    <message>
        <source>Anchor-vector annealing</source>
        <translation>Ankervektor-Annealing</translation>
    </message>
    <message>
        <source>Puts each piece nearest the corner and anneals their order (Lai and Chan 1997).</source>
        <translation>Legt jedes Stück möglichst nah an die Ecke und optimiert die Reihenfolge per Annealing (Lai und Chan 1997).</translation>
    </message>
    <message>
        <source>Cooling steps</source>
        <translation>Abkühlschritte</translation>
    </message>
    <message>
        <source>Moves without gain before cooling</source>
        <translation>Züge ohne Verbesserung bis zum Abkühlen</translation>
    </message>
    <message>
        <source>Share of the order that may be swapped</source>
        <translation>Vertauschbarer Anteil der Reihenfolge</translation>
    </message>
    <message>
        <source>Acceptable trim (%)</source>
        <translation>Akzeptabler Verschnitt (%)</translation>
    </message>
    <message>
        <source>Stocks&apos; worth of pieces to choose from</source>
        <translation>Stücke zur Auswahl, in Rohmaterialeinheiten</translation>
    </message>
    <message>
        <source>Smoothed setups (ANLCP)</source>
        <translation>Geglättete Rüstvorgänge (ANLCP)</translation>
    </message>
    <message>
        <source>Minimises stock and a smoothed count of setups together (Salles Neto and Moretti 2010).</source>
        <translation>Minimiert zugleich das Rohmaterial und eine geglättete Zahl der Rüstvorgänge (Salles Neto und Moretti 2010).</translation>
    </message>
    <message>
        <source>Weight of a setup, in stocks</source>
        <translation>Gewicht eines Rüstvorgangs, in Rohmaterialeinheiten</translation>
    </message>
    <message>
        <source>Starting points for each new layout</source>
        <translation>Startpunkte für jedes neue Schnittbild</translation>
    </message>
    <message>
        <source>Combining layouts (KOMBI234)</source>
        <translation>Schnittbilder kombinieren (KOMBI234)</translation>
    </message>
    <message>
        <source>Replaces two, three or four layouts of a plan by fewer (Foerster and Wäscher 2000).</source>
        <translation>Ersetzt zwei, drei oder vier Schnittbilder eines Plans durch weniger (Foerster und Wäscher 2000).</translation>
    </message>
    <message>
        <source>Most layouts combined at once</source>
        <translation>Max. zugleich kombinierte Schnittbilder</translation>
    </message>
    <message>
        <source>Sequential heuristic (SHP)</source>
        <translation>Sequenzielle Heuristik (SHP)</translation>
    </message>
    <message>
        <source>Adds one long run of little trim after another (Haessler 1975).</source>
        <translation>Fügt nacheinander lange Serien mit wenig Verschnitt hinzu (Haessler 1975).</translation>
    </message>
    <message>
        <source>Run length aimed at (% of the stock still needed)</source>
        <translation>Angestrebte Serienlänge (% des noch nötigen Rohmaterials)</translation>
    </message>
    <message>
        <source>This method found no plan within the allowed deviation.</source>
        <translation>Dieses Verfahren fand keinen Plan innerhalb der erlaubten Abweichung.</translation>
    </message>
    <message>
        <source>Iterated local search (ILS-APG)</source>
        <translation>Iterierte lokale Suche (ILS-APG)</translation>
    </message>
    <message>
        <source>Comes close to the quantities with few layouts (Umetani, Yagiura and Ibaraki 2003).</source>
        <translation>Nähert sich den Mengen mit wenigen Schnittbildern an (Umetani, Yagiura und Ibaraki 2003).</translation>
    </message>
    <message>
        <source>Local searches</source>
        <translation>Lokale Suchen</translation>
    </message>
    <message>
        <source>Candidates for each move (0: a tenth of the parts)</source>
        <translation>Kandidaten pro Zug (0: ein Zehntel der Teile)</translation>
    </message>
    <message>
        <source>Only layouts with no room for another piece</source>
        <translation>Nur Schnittbilder ohne Platz für ein weiteres Stück</translation>
    </message>
    <message>
        <source>Stop within 1 % or one piece per part</source>
        <translation>Anhalten innerhalb von 1 % oder einem Stück pro Teil</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Aufträge in Kilogramm oder Metern brauchen die Meter pro Rolle.</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Aufträge in Kilogramm brauchen die Grammatur.</translation>
    </message>
    <message>
        <source>Until the stock has a price, a tolerance allows more but not less than ordered.</source>
        <translation>Solange das Rohmaterial keinen Preis hat, erlaubt eine Toleranz mehr, aber nicht weniger als bestellt.</translation>
    </message>
</context>
<context>
    <name>Output</name>
    <message>
        <source>Offcut</source>
        <translation>Reststück</translation>
    </message>
    <message>
        <source>Slab %1</source>
        <translation>Scheibe %1</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>Lage %1 von %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made</source>
        <translation>Der Job wurde geändert, seit dieser Plan erstellt wurde</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Zuschnittliste</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Einheit: %1</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>Stücke: %1</translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation>Ausbeute: %1</translation>
    </message>
    <message>
        <source>Trim: %1</source>
        <translation>Verschnitt: %1</translation>
    </message>
    <message>
        <source>Minutes: %1–%2</source>
        <translation>Minuten: %1–%2</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Sägezyklen: %1</translation>
    </message>
    <message>
        <source>Knife moves: %1</source>
        <translation>Messerverstellungen: %1</translation>
    </message>
    <message>
        <source>Already cut: %1</source>
        <translation>Bereits geschnitten: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, Fortsetzung</translation>
    </message>
    <message>
        <source>Cuts from the left end:</source>
        <translation>Schnitte vom linken Ende aus:</translation>
    </message>
    <message>
        <source>Hatched: trim</source>
        <translation>Schraffiert: Verschnitt</translation>
    </message>
    <message>
        <source>Dashed: offcut to keep</source>
        <translation>Gestrichelt: Reststück zum Einlagern</translation>
    </message>
    <message>
        <source>Thick line: banded edge</source>
        <translation>Dicke Linie: Kante mit Kantenband</translation>
    </message>
    <message>
        <source>Arrow: grain</source>
        <translation>Pfeil: Maserung</translation>
    </message>
    <message>
        <source>Circled: cut number</source>
        <translation>Im Kreis: Schnittnummer</translation>
    </message>
    <message>
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X verläuft von der linken unteren Ecke nach oben, Y nach rechts.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X verläuft von der linken oberen Ecke nach rechts, Y nach unten.</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height.</source>
        <translation>X ist die Länge des Blocks, Y seine Breite und Z seine Höhe.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Zuschnittmaß</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Maserung</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Bekantung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>Anschlag</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Ergibt</translation>
    </message>
    <message>
        <source>As it lies</source>
        <translation>Wie es liegt</translation>
    </message>
    <message>
        <source>Close-up %1 of %2</source>
        <translation>Detail %1 von %2</translation>
    </message>
    <message>
        <source>Goal: most value</source>
        <translation>Ziel: höchster Wert</translation>
    </message>
    <message>
        <source>Goal: least deviation</source>
        <translation>Ziel: geringste Abweichung</translation>
    </message>
    <message>
        <source>Goal: fewest setups</source>
        <translation>Ziel: wenigste Rüstvorgänge</translation>
    </message>
    <message>
        <source>Goal: least cost</source>
        <translation>Ziel: geringste Kosten</translation>
    </message>
    <message>
        <source>Kerf: %1</source>
        <translation>Schnittfuge: %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>Freie Schnitte</translation>
    </message>
    <message>
        <source>Guillotine cuts</source>
        <translation>Guillotineschnitte</translation>
    </message>
    <message>
        <source>Stages: %1</source>
        <translation>Stufen: %1</translation>
    </message>
    <message>
        <source>First cut along the length</source>
        <translation>Erster Schnitt längs</translation>
    </message>
    <message>
        <source>First cut along the width</source>
        <translation>Erster Schnitt quer</translation>
    </message>
    <message>
        <source>Smallest offcut: %1</source>
        <translation>Kleinstes Reststück: %1</translation>
    </message>
    <message>
        <source>Oversize: %1</source>
        <translation>Aufmaß: %1</translation>
    </message>
    <message>
        <source>Most setups: %1</source>
        <translation>Max. Rüstvorgänge: %1</translation>
    </message>
    <message>
        <source>Most deviation: %1</source>
        <translation>Max. Abweichung: %1</translation>
    </message>
    <message>
        <source>Most load difference: %1 min</source>
        <translation>Max. Auslastungsdifferenz: %1 min</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Verfahren: %1</translation>
    </message>
    <message>
        <source>Uncut</source>
        <translation>Ungeschnitten</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Rüstvorgänge</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Reststücke</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Abfall</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Objective: %1</source>
        <translation>Zielwert: %1</translation>
    </message>
    <message>
        <source>Proven bound: %1</source>
        <translation>Bewiesene Schranke: %1</translation>
    </message>
    <message>
        <source>Cost of stock: %1 · trim: %2 · setups: %3 · shortage: %4</source>
        <translation>Kosten für Rohmaterial: %1 · Verschnitt: %2 · Rüsten: %3 · Fehlmenge: %4</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Benötigtes Rohmaterial</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Rohmaterial</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Besäumung</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Load (min)</source>
        <translation>Auslastung (min)</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Sägezyklen</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Messerverst.</translation>
    </message>
    <message>
        <source>Most open orders</source>
        <translation>Max. offene Aufträge</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Kantenband</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertigmaß</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Gefertigt</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>This plan breaks a rule, so it cannot be printed or exported. %1</source>
        <translation>Dieser Plan verletzt eine Regel und kann daher weder gedruckt noch exportiert werden. %1</translation>
    </message>
    <message>
        <source>%1 must end in one of these: %2.</source>
        <translation>%1 muss eine dieser Endungen haben: %2.</translation>
    </message>
    <message>
        <source>Finished: %1</source>
        <translation>Fertigmaß: %1</translation>
    </message>
    <message>
        <source>There is no label format &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>Es gibt kein Etikettenformat „%1“. Wählen Sie eines von diesen: %2.</translation>
    </message>
    <message>
        <source>The first label must be at a place from 1 to %1.</source>
        <translation>Das erste Etikett muss an einer Position von 1 bis %1 liegen.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Das PDF konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>A temporary file cannot be written in %1.</source>
        <translation>In %1 kann keine temporäre Datei geschrieben werden.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schnittbild</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Schnittfuge</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Bewiesene Schranke</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Schnittbilder</translation>
    </message>
    <message>
        <source>Start (min)</source>
        <translation>Beginn (min)</translation>
    </message>
    <message>
        <source>End (min)</source>
        <translation>Ende (min)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>This plan has more rows or columns than a workbook can hold. Export it as CSV.</source>
        <translation>Dieser Plan hat mehr Zeilen oder Spalten, als eine Arbeitsmappe fasst. Exportieren Sie ihn als CSV.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Termin %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Maschine: %1</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Platte %1</translation>
    </message>
    <message>
        <source>Stock no. %1</source>
        <translation>Rohmaterial Nr. %1</translation>
    </message>
    <message>
        <source>Layout %1 of %2</source>
        <translation>Schnittbild %1 von %2</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Verschnitt</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Druck läuft…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>There is nothing to label.</source>
        <translation>Es gibt nichts zu etikettieren.</translation>
    </message>
    <message>
        <source>That would be %1 labels, and the limit is %2. Choose a smaller range.</source>
        <translation>Das wären %1 Etiketten, die Grenze liegt bei %2. Wählen Sie einen kleineren Bereich.</translation>
    </message>
    <message>
        <source>Making the pages…</source>
        <translation>Seiten werden erstellt…</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Layout %1</source>
        <translation>Schnittbild %1</translation>
    </message>
    <message>
        <source>Yield %1 %</source>
        <translation>Ausbeute %1 %</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%1 von %2 erledigt</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Position: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Auftrag: %1</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Kerfplan&apos;s own engines, for every kind of job and every rule.</source>
        <translation>Kerfplans eigene Verfahren, für jede Art von Job und jede Regel.</translation>
    </message>
    <message>
        <source>Method &quot;%1&quot; has no parameter &quot;%2&quot;.</source>
        <translation>Das Verfahren „%1“ hat keinen Parameter „%2“.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be from %2 to %3.</source>
        <translation>Der Parameter „%1“ muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be a whole number.</source>
        <translation>Der Parameter „%1“ muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The solver ran out of memory and was stopped.</source>
        <translation>Die Berechnung wurde wegen Speichermangels abgebrochen.</translation>
    </message>
    <message>
        <source>The solver failed and was stopped: %1</source>
        <translation>Die Berechnung ist fehlgeschlagen und wurde abgebrochen: %1</translation>
    </message>
    <message>
        <source>There is no method called &quot;%1&quot;.</source>
        <translation>Es gibt kein Verfahren namens „%1“.</translation>
    </message>
    <message>
        <source>No plan keeps the pinned and done layouts.</source>
        <translation>Kein Plan behält die fixierten und erledigten Schnittbilder bei.</translation>
    </message>
    <message>
        <source>The pinned and done layouts no longer fit the job. Change the job to allow for them, or take their marks off.</source>
        <translation>Die fixierten und erledigten Schnittbilder passen nicht mehr zum Job. Passen Sie den Job an oder entfernen Sie ihre Markierungen.</translation>
    </message>
    <message>
        <source>Layout %1 needs &quot;%2&quot;, which the job no longer has.</source>
        <translation>Schnittbild %1 braucht „%2“, was es im Job nicht mehr gibt.</translation>
    </message>
    <message>
        <source>No plan can meet the rules; this is proven. %1</source>
        <translation>Nachweislich kann kein Plan die Regeln erfüllen. %1</translation>
    </message>
    <message>
        <source>No plan was found before time ran out; one may still exist. %1</source>
        <translation>Bis zum Ablauf der Zeit wurde kein Plan gefunden; es kann dennoch einen geben. %1</translation>
    </message>
    <message>
        <source>A plan failed the check and was turned down. %1</source>
        <translation>Ein Plan hat die Prüfung nicht bestanden und wurde verworfen. %1</translation>
    </message>
    <message>
        <source>A trade-off needs a goal other than fewest setups.</source>
        <translation>Eine Abwägung braucht ein anderes Ziel als „wenigste Rüstvorgänge“.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 pinned or done, but at most %3 allowed. Set its &quot;At most&quot; to %4.</source>
        <translation>Teil „%1“: %2 fixiert oder erledigt, aber höchstens %3 erlaubt. Setzen Sie „Höchstens“ auf %4.</translation>
    </message>
    <message>
        <source>No plan can cut every piece; this is proven.</source>
        <translation>Kein Plan kann alle Stücke schneiden; das ist bewiesen.</translation>
    </message>
    <message>
        <source>A longer search may cut more pieces.</source>
        <translation>Eine längere Suche schneidet vielleicht mehr Stücke.</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is damaged (%2). Open a backup of it.</source>
        <translation>%1 ist beschädigt (%2). Öffnen Sie eine Sicherungskopie.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is cut off: its end is missing. Copy or download it again.</source>
        <translation>%1 ist unvollständig: Das Ende fehlt. Kopieren Sie die Datei erneut oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan project.</source>
        <translation>%1 ist kein Kerfplan-Projekt.</translation>
    </message>
    <message>
        <source>%1 comes from a newer Kerfplan: its format is version %2, and this program reads up to version %3. Update Kerfplan to open it.</source>
        <translation>%1 stammt aus einem neueren Kerfplan: Das Format hat Version %2, dieses Programm liest bis Version %3. Aktualisieren Sie Kerfplan, um die Datei zu öffnen.</translation>
    </message>
    <message>
        <source>It does not belong to its job.</source>
        <translation>Er gehört nicht zu seinem Job.</translation>
    </message>
    <message>
        <source>The plan &quot;%1&quot; fails its check and is left out. %2</source>
        <translation>Der Plan „%1“ besteht die Prüfung nicht und wird ausgelassen. %2</translation>
    </message>
</context>
<context>
    <name>RackText</name>
    <message>
        <source>%1 is not a Kerfplan offcut rack.</source>
        <translation>%1 ist kein Kerfplan-Restelager.</translation>
    </message>
    <message>
        <source>The offcut rack %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>Das Restelager %1 stammt aus einem neueren Kerfplan. Aktualisieren Sie Kerfplan, um es zu verwenden.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be used: %2.</source>
        <translation>Das Restelager %1 kann nicht verwendet werden: %2.</translation>
    </message>
    <message>
        <source>Offcut %1 has been cut for &quot;%2&quot;.</source>
        <translation>Reststück %1 wurde für „%2“ zugeschnitten.</translation>
    </message>
    <message>
        <source>Offcut %1 is reserved for &quot;%2&quot;.</source>
        <translation>Reststück %1 ist für „%2“ reserviert.</translation>
    </message>
    <message>
        <source>The id %1 is taken by another offcut.</source>
        <translation>Die ID %1 ist an ein anderes Reststück vergeben.</translation>
    </message>
    <message>
        <source>Offcut %1 has changed in the rack.</source>
        <translation>Reststück %1 wurde im Lager geändert.</translation>
    </message>
    <message>
        <source>Offcut %1 is no longer in the rack.</source>
        <translation>Reststück %1 ist nicht mehr im Lager.</translation>
    </message>
    <message>
        <source>The plan cuts offcut %1 more than once.</source>
        <translation>Der Plan schneidet Reststück %1 mehr als einmal.</translation>
    </message>
    <message>
        <source>At most %1 offcuts can be added at once.</source>
        <translation>Es können höchstens %1 Reststücke auf einmal hinzugefügt werden.</translation>
    </message>
    <message>
        <source>This plan is already marked as cut.</source>
        <translation>Dieser Plan ist bereits als geschnitten markiert.</translation>
    </message>
    <message>
        <source>This plan is not marked as cut.</source>
        <translation>Dieser Plan ist nicht als geschnitten markiert.</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Gefertigt</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Why it is left uncut</source>
        <translation>Warum ungeschnitten</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schnittbild</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>From minute</source>
        <translation>Ab Minute</translation>
    </message>
    <message>
        <source>To minute</source>
        <translation>Bis Minute</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Sägezyklen</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Messerverst.</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>Offene Aufträge</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Rüstvorgänge</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>Stock %1</source>
        <translation>Rohmaterial %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Zuschnittmaß</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Rohmaterial</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Trim cost</source>
        <translation>Verschnittkosten</translation>
    </message>
    <message>
        <source>Setup cost</source>
        <translation>Rüstkosten</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Fehlmengenkosten</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Geben Sie eine ganze Zahl von 0 bis %1 ein.</translation>
    </message>
    <message>
        <source>Type “%1” or “%2”.</source>
        <translation>Geben Sie „%1“ oder „%2“ ein.</translation>
    </message>
    <message>
        <source>Optional. Add machines to plan with their setup costs, hours and knives.</source>
        <translation>Optional. Fügen Sie Maschinen hinzu, um mit ihren Rüstkosten, Zeiten und Messern zu planen.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>The stock that this machine takes.</source>
        <translation>Das Rohmaterial, das diese Maschine verarbeitet.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Paid once for each layout.</source>
        <translation>Fällt einmal pro Schnittbild an.</translation>
    </message>
    <message>
        <source>Setup minutes</source>
        <translation>Rüstminuten</translation>
    </message>
    <message>
        <source>Minutes per run</source>
        <translation>Minuten/Durchgang</translation>
    </message>
    <message>
        <source>The time that it takes to cut one stock.</source>
        <translation>Die Zeit für den Zuschnitt einer Einheit Rohmaterial.</translation>
    </message>
    <message>
        <source>Minutes available</source>
        <translation>Verfügbare Minuten</translation>
    </message>
    <message>
        <source>Fewest pieces</source>
        <translation>Min. Stücke</translation>
    </message>
    <message>
        <source>Pieces in one layout.</source>
        <translation>Stücke in einem Schnittbild.</translation>
    </message>
    <message>
        <source>Most pieces</source>
        <translation>Max. Stücke</translation>
    </message>
    <message>
        <source>Most trim</source>
        <translation>Max. Verschnitt</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Bund</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>How many stocks the saw cuts in one cycle.</source>
        <translation>Wie viele Einheiten Rohmaterial die Säge in einem Zyklus schneidet.</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Maschine %1</translation>
    </message>
    <message>
        <source>The finished size. Any unit will do: 720, 72 cm, 28 3/8&quot;.</source>
        <translation>Das Fertigmaß. Jede Einheit ist möglich: 720, 72 cm, 28 3/8&quot;.</translation>
    </message>
    <message>
        <source>The finished size with the oversize, less the tapes that are deducted.</source>
        <translation>Das Fertigmaß mit Aufmaß, ohne die abzuziehenden Kantenbänder.</translation>
    </message>
    <message>
        <source>Type a number above zero.</source>
        <translation>Geben Sie eine Zahl größer als null ein.</translation>
    </message>
    <message>
        <source>Type a number of pieces, or an amount such as 1200 kg or 5000 m.</source>
        <translation>Geben Sie eine Stückzahl oder eine Menge wie 1200 kg oder 5000 m ein.</translation>
    </message>
    <message>
        <source>Type a number from 0 to 100.</source>
        <translation>Geben Sie eine Zahl von 0 bis 100 ein.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>How much more or less the customer accepts. The plan aims at the ordered amount.</source>
        <translation>Wie viel mehr oder weniger der Kunde akzeptiert. Der Plan strebt die bestellte Menge an.</translation>
    </message>
    <message>
        <source>The order as a number of pieces, with the least and the most.</source>
        <translation>Der Auftrag als Stückzahl, mit Mindest- und Höchstmenge.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>The fewest pieces that will do. With 0, the part only fills what would be trim.</source>
        <translation>Die kleinste ausreichende Stückzahl. Bei 0 füllt das Teil nur, was sonst Verschnitt wäre.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Paid for each piece made fewer than ordered.</source>
        <translation>Fällt für jedes Stück an, das weniger gefertigt als bestellt wird.</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Drehbar</translation>
    </message>
    <message>
        <source>Untick for a part with grain: its length then lies along the stock&apos;s.</source>
        <translation>Bei einem Teil mit Maserung abwählen: Seine Länge liegt dann in Längsrichtung des Rohmaterials.</translation>
    </message>
    <message>
        <source>Length upright</source>
        <translation>Länge senkrecht</translation>
    </message>
    <message>
        <source>Width upright</source>
        <translation>Breite senkrecht</translation>
    </message>
    <message>
        <source>Height upright</source>
        <translation>Höhe senkrecht</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Längs %1</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Quer %1</translation>
    </message>
    <message>
        <source>The tape on this edge. Edges run along the part&apos;s length, and ends across it.</source>
        <translation>Das Kantenband an dieser Kante. Längskanten verlaufen entlang der Länge des Teils, Querkanten quer dazu.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Earlier parts run earlier.</source>
        <translation>Teile mit früherem Termin werden früher geschnitten.</translation>
    </message>
    <message>
        <source>Type a date such as %1.</source>
        <translation>Geben Sie ein Datum wie %1 ein.</translation>
    </message>
    <message>
        <source>The customer&apos;s order.</source>
        <translation>Der Kundenauftrag.</translation>
    </message>
    <message>
        <source>What one piece is worth when not all can be cut.</source>
        <translation>Was ein Stück wert ist, wenn nicht alle geschnitten werden können.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Type the first part into the row above, or paste a list from a spreadsheet.</source>
        <translation>Geben Sie das erste Teil in die Zeile oben ein oder fügen Sie eine Liste aus einer Tabellenkalkulation ein.</translation>
    </message>
    <message>
        <source>A part is cut only from stock of the same material.</source>
        <translation>Ein Teil wird nur aus Rohmaterial mit derselben Materialangabe geschnitten.</translation>
    </message>
    <message>
        <source>Cut all parts at the least cost</source>
        <translation>Alle Teile zu geringsten Kosten</translation>
    </message>
    <message>
        <source>Fill the stock on hand</source>
        <translation>Bestand füllen</translation>
    </message>
    <message>
        <source>Come closest to the ordered quantities</source>
        <translation>Geringste Abweichung von den Bestellmengen</translation>
    </message>
    <message>
        <source>Fewest setups</source>
        <translation>Wenigste Rüstvorgänge</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Edge to edge (saw, guillotine)</source>
        <translation>Durchgehend (Säge, Schlagschere)</translation>
    </message>
    <message>
        <source>Free (router, laser)</source>
        <translation>Frei (Fräse, Laser)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel.</source>
        <translation>Die Höchstzahl der Folgen paralleler Schnitte. Bei weniger Stufen wird die Platte seltener gedreht.</translation>
    </message>
    <message>
        <source>Smallest offcut</source>
        <translation>Kleinstes Reststück</translation>
    </message>
    <message>
        <source>A remnant at least this big is kept as an offcut.</source>
        <translation>Ein Rest ab dieser Größe wird als Reststück behalten.</translation>
    </message>
    <message>
        <source>keep none</source>
        <translation>keine behalten</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Aufmaß</translation>
    </message>
    <message>
        <source>Added to every size of every part, for later machining.</source>
        <translation>Wird für die spätere Bearbeitung zu jedem Maß jedes Teils addiert.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Schnittfuge</translation>
    </message>
    <message>
        <source>The width of the cut.</source>
        <translation>Die Breite des Schnitts.</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>Längs</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Erster Schnitt</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Meter pro Rolle</translation>
    </message>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Aufträge in Kilogramm oder Metern brauchen die Meter pro Rolle.</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Grammatur (g/m²)</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Aufträge in Kilogramm brauchen die Grammatur.</translation>
    </message>
    <message>
        <source>Most setups</source>
        <translation>Max. Rüstvorgänge</translation>
    </message>
    <message>
        <source>Most deviation</source>
        <translation>Max. Abweichung</translation>
    </message>
    <message>
        <source>The sum of the squares of made less ordered.</source>
        <translation>Die Summe der quadrierten Differenzen aus gefertigter und bestellter Menge.</translation>
    </message>
    <message>
        <source>1 % or one piece per part</source>
        <translation>1 % oder ein Stück pro Teil</translation>
    </message>
    <message>
        <source>Most load difference</source>
        <translation>Max. Auslastungsdifferenz</translation>
    </message>
    <message>
        <source>The most minutes by which the loads of two machines may differ.</source>
        <translation>Um wie viele Minuten sich die Auslastung zweier Maschinen höchstens unterscheiden darf.</translation>
    </message>
    <message>
        <source>One length for all edges, or one for each edge: %1. It includes its kerf.</source>
        <translation>Ein Maß für alle Kanten oder eines je Kante: %1. Die Schnittfuge ist darin enthalten.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Type the size of what you cut from into the row above.</source>
        <translation>Geben Sie das Maß Ihres Rohmaterials in die Zeile oben ein.</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>The price of one. Without prices, the plan uses the least material.</source>
        <translation>Der Einzelpreis. Ohne Preise verbraucht der Plan möglichst wenig Material.</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Besäumung</translation>
    </message>
    <message>
        <source>From the rack</source>
        <translation>Aus Restelager</translation>
    </message>
    <message>
        <source>Another row has this name already.</source>
        <translation>Eine andere Zeile hat bereits diesen Namen.</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>Bekantung</translation>
    </message>
    <message>
        <source>Optional. Add a tape here, then choose it for the edges in the parts table.</source>
        <translation>Optional. Fügen Sie hier ein Kantenband hinzu und wählen Sie es dann in der Teiletabelle für die Kanten.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Deduct</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Take the thickness off the size to cut.</source>
        <translation>Die Dicke vom Zuschnittmaß abziehen.</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Zugabe</translation>
    </message>
    <message>
        <source>Extra tape for each banded edge.</source>
        <translation>Zusätzliches Kantenband für jede bekantete Seite.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Kantenband %1</translation>
    </message>
    <message>
        <source>Optional. A run pays for its trim by the first row that holds it.</source>
        <translation>Optional. Für den Verschnitt eines Durchgangs gilt die erste Zeile, in deren Bereich er fällt.</translation>
    </message>
    <message>
        <source>Trim up to</source>
        <translation>Verschnitt bis</translation>
    </message>
    <message>
        <source>Cost per unit</source>
        <translation>Kosten je Einheit</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Fixkosten</translation>
    </message>
</context>
<context>
    <name>kerfplan::ConvergenceChart</name>
    <message>
        <source>Chart of the objective</source>
        <translation>Diagramm des Zielwerts</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bestwert</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
</context>
<context>
    <name>kerfplan::CutListDialog</name>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>Schwarz&amp;weiß</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>&amp;Papier:</translation>
    </message>
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Delete run</source>
        <translation>Berechnung löschen</translation>
    </message>
    <message>
        <source>Rename run</source>
        <translation>Berechnung umbenennen</translation>
    </message>
    <message>
        <source>Choose plan</source>
        <translation>Plan wählen</translation>
    </message>
</context>
<context>
    <name>kerfplan::EditBar</name>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many times this layout is cut</source>
        <translation>Wie oft dieses Schnittbild geschnitten wird</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Runs that are cut already. Solving the rest keeps them.</source>
        <translation>Bereits geschnittene Durchgänge. Sie bleiben bei „Übriges berechnen“ erhalten.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Solving the rest keeps a pinned layout.</source>
        <translation>Ein fixiertes Schnittbild bleibt bei „Übriges berechnen“ erhalten.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Stück drehen</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Stück herausnehmen</translation>
    </message>
    <message>
        <source>Move piece to</source>
        <translation>Stück verschieben nach</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Einen Durchgang abtrennen</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Schnittbild entfernen</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Rohmaterial hinzufügen</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>&amp;Import Parts…</source>
        <translation>Teile &amp;importieren…</translation>
    </message>
    <message>
        <source>Import S&amp;tock…</source>
        <translation>&amp;Rohmaterial importieren…</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board…</source>
        <translation>Aus Z&amp;wischenablage importieren…</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Lists (%1)</source>
        <translation>Listen (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>Aus %1 wurde nichts importiert.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Mistakes and notes</source>
        <translation>Fehler und Hinweise</translation>
    </message>
    <message>
        <source>Which is the decimal mark in this list?</source>
        <translation>Welches Dezimalzeichen verwendet diese Liste?</translation>
    </message>
    <message>
        <source>Point, as in %1</source>
        <translation>Punkt, wie in %1</translation>
    </message>
    <message>
        <source>Comma, as in %1</source>
        <translation>Komma, wie in %1</translation>
    </message>
    <message>
        <source>How are the dates in this list written?</source>
        <translation>Wie ist das Datum in dieser Liste geschrieben?</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>The list does not fit into this job.</source>
        <translation>Die Liste passt nicht in diesen Job.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Say what each column holds in the boxes above it.</source>
        <translation>Geben Sie in den Feldern über den Spalten an, was sie enthalten.</translation>
    </message>
    <message>
        <source>Mistakes: %1. Double-click a cell to correct it.</source>
        <translation>Fehler: %1. Doppelklicken Sie auf eine Zelle, um sie zu korrigieren.</translation>
    </message>
    <message>
        <source>Stock: %1</source>
        <translation>Rohmaterial: %1</translation>
    </message>
    <message>
        <source>Parts: %1   Pieces: %2   Materials: %3</source>
        <translation>Teile: %1   Stücke: %2   Materialien: %3</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Teile: %1</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Reststücke: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Add a column to the parts…</source>
        <translation>Spalte zu den Teilen hinzufügen…</translation>
    </message>
    <message>
        <source>Filter the parts</source>
        <translation>Teile filtern</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
    <message>
        <source>Its text goes on the lists and labels. Title:</source>
        <translation>Ihr Text erscheint auf Listen und Etiketten. Titel:</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableModel</name>
    <message>
        <source>Duplicate rows</source>
        <translation>Zeilen duplizieren</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit “%1”</source>
        <translation>„%1“ bearbeiten</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableView</name>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelDialog</name>
    <message>
        <source>Labels</source>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>Start &amp;at label:</source>
        <translation>&amp;Ab Etikett:</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Für einen angebrochenen Bogen. Zählen Sie zeilenweise.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>%1, %2 per sheet</source>
        <translation>%1, %2 pro Bogen</translation>
    </message>
    <message>
        <source>Roll of another size</source>
        <translation>Rolle mit anderem Maß</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiketten: %1</translation>
    </message>
    <message>
        <source>&amp;Offcuts only</source>
        <translation>&amp;Nur Reststücke</translation>
    </message>
    <message>
        <source>F&amp;rom sheet:</source>
        <translation>&amp;Von Platte:</translation>
    </message>
    <message>
        <source>F&amp;rom stock no.:</source>
        <translation>&amp;Von Rohmaterial Nr.:</translation>
    </message>
    <message>
        <source>&amp;To sheet:</source>
        <translation>Bi&amp;s Platte:</translation>
    </message>
    <message>
        <source>&amp;To stock no.:</source>
        <translation>Bi&amp;s Rohmaterial Nr.:</translation>
    </message>
    <message>
        <source>As numbered on the cut list.</source>
        <translation>Nummeriert wie in der Zuschnittliste.</translation>
    </message>
    <message>
        <source>Solving again or editing changes the offcuts&apos; ids. Print their labels again after that.</source>
        <translation>Neues Berechnen oder Bearbeiten ändert die Kennungen der Reststücke. Drucken Sie deren Etiketten danach neu.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutCards</name>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutOverview</name>
    <message>
        <source>All layouts</source>
        <translation>Alle Schnittbilder</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutView</name>
    <message>
        <source>Selected layout</source>
        <translation>Ausgewähltes Schnittbild</translation>
    </message>
</context>
<context>
    <name>kerfplan::LoadChart</name>
    <message>
        <source>Chart of the machines&apos; loads</source>
        <translation>Diagramm der Maschinenauslastung</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Rüstvorgänge: %1</translation>
    </message>
    <message>
        <source>%1 of %2 min</source>
        <translation>%1 von %2 min</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Sägezyklen: %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schnittbild %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::MainWindow</name>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Schnittpläne für Stangen, Rollen, Platten und Blöcke.</translation>
    </message>
    <message>
        <source>A project, a job file or a part list.</source>
        <translation>Ein Projekt, eine Jobdatei oder eine Teileliste.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>The job cannot be solved yet. See the problems below the tables.</source>
        <translation>Der Job kann noch nicht berechnet werden. Beachten Sie die Probleme unter den Tabellen.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Offcuts</source>
        <translation>&amp;Reststücke</translation>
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
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>Er&amp;weitert</translation>
    </message>
    <message>
        <source>Show every column and rule, and the methods</source>
        <translation>Alle Spalten und Regeln sowie die Verfahren anzeigen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Kerfplan</source>
        <translation>Über Kerfplan</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
</context>
<context>
    <name>kerfplan::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>kerfplan::MergeForm</name>
    <message>
        <source>&amp;Add to the table</source>
        <translation>Zur Tabelle &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Replace the table</source>
        <translation>&amp;Tabelle ersetzen</translation>
    </message>
    <message>
        <source>These are &amp;finished sizes: add the oversize and take off the banding</source>
        <translation>Dies sind &amp;Fertigmaße: Aufmaß addieren und Kantenband abziehen</translation>
    </message>
    <message>
        <source>Add &amp;stock for each new material:</source>
        <translation>&amp;Rohmaterial für jedes neue Material hinzufügen:</translation>
    </message>
    <message>
        <source>Leave out the rows with &amp;mistakes</source>
        <translation>Zeilen mit Fehlern &amp;weglassen</translation>
    </message>
    <message>
        <source>&amp;Times:</source>
        <translation>&amp;Multiplikator:</translation>
    </message>
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Runs.</source>
        <translation>Die angehakten Verfahren laufen nacheinander. Vergleichen Sie sie unter „Berechnungen“.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>With one thread, the same seed and iterations give the same plan.</source>
        <translation>Mit einem Thread ergeben derselbe Startwert und dieselben Iterationen denselben Plan.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Go on for fewer setups and bigger offcuts once the plan is proven optimal</source>
        <translation>Weiter nach weniger Rüstvorgängen und größeren Reststücken suchen, wenn der Plan nachweislich optimal ist</translation>
    </message>
    <message>
        <source>Seconds for each</source>
        <translation>Sekunden je Verfahren</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
</context>
<context>
    <name>kerfplan::OffcutForm</name>
    <message>
        <source>Size of a new offcut</source>
        <translation>Maß eines neuen Reststücks</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Maserung</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lagerort</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
</context>
<context>
    <name>kerfplan::OutputActions</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Druck&amp;vorschau…</translation>
    </message>
    <message>
        <source>Cut list as &amp;PDF…</source>
        <translation>Zuschnittliste als &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Arbeitsmappe für &amp;Excel…</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel-Arbeitsmappen</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Stücke als &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV-Dateien</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Zeichnungen als &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG files</source>
        <translation>SVG-Dateien</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Zeichnungen als D&amp;XF…</translation>
    </message>
    <message>
        <source>DXF files</source>
        <translation>DXF-Dateien</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Der Job wurde geändert, seit dieser Plan erstellt wurde.</translation>
    </message>
    <message>
        <source>The plan is for the job as it was then. Solve again to take in the changes.</source>
        <translation>Der Plan gilt für den damaligen Stand des Jobs. Berechnen Sie neu, um die Änderungen zu übernehmen.</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Diesen Plan verwenden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Labels…</source>
        <translation>Eti&amp;ketten…</translation>
    </message>
</context>
<context>
    <name>kerfplan::PageView</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>kerfplan::PieceTray</name>
    <message>
        <source>Unplaced pieces</source>
        <translation>Nicht platzierte Stücke</translation>
    </message>
    <message>
        <source>Drag it onto a layout, or press Enter.</source>
        <translation>Ziehen Sie es auf ein Schnittbild oder drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Every piece is placed. Drag one here to take it off.</source>
        <translation>Alle Stücke sind platziert. Ziehen Sie eines hierher, um es herauszunehmen.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanEditor</name>
    <message>
        <source>Layout %1 has runs that are done, so it cannot change. Split off a run to edit that.</source>
        <translation>Schnittbild %1 hat erledigte Durchgänge und kann nicht geändert werden. Trennen Sie einen Durchgang ab, um diesen zu bearbeiten.</translation>
    </message>
    <message>
        <source>Move piece</source>
        <translation>Stück verschieben</translation>
    </message>
    <message>
        <source>Layout %1 has no room for this piece.</source>
        <translation>Schnittbild %1 hat keinen Platz für dieses Stück.</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Stück herausnehmen</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Stück drehen</translation>
    </message>
    <message>
        <source>Change count</source>
        <translation>Anzahl ändern</translation>
    </message>
    <message>
        <source>Mark runs as done</source>
        <translation>Durchgänge als erledigt markieren</translation>
    </message>
    <message>
        <source>Change machine</source>
        <translation>Maschine ändern</translation>
    </message>
    <message>
        <source>Pin layout</source>
        <translation>Schnittbild fixieren</translation>
    </message>
    <message>
        <source>Unpin layout</source>
        <translation>Fixierung aufheben</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Rohmaterial hinzufügen</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Schnittbild entfernen</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Einen Durchgang abtrennen</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Dieser Plan ist als geschnitten markiert. Wählen Sie zum Ändern zuerst „Plan als nicht geschnitten markieren“.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanPanel</name>
    <message>
        <source>All layouts</source>
        <translation>Alle Schnittbilder</translation>
    </message>
    <message>
        <source>Give the overview all the room</source>
        <translation>Der Übersicht den ganzen Platz geben</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Übriges berechnen</translation>
    </message>
    <message>
        <source>Solve again, keeping pinned layouts and runs that are done</source>
        <translation>Neu berechnen und dabei fixierte Schnittbilder und erledigte Durchgänge behalten</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Erster Plan wird gesucht…</translation>
    </message>
    <message>
        <source>Enter parts and stock, then press Solve.</source>
        <translation>Geben Sie Teile und Rohmaterial ein und klicken Sie auf „Berechnen“.</translation>
    </message>
    <message>
        <source>The plan has no layouts.</source>
        <translation>Der Plan hat keine Schnittbilder.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PresetsMenu</name>
    <message>
        <source>Presets</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Forget a preset</source>
        <translation>Vorlage entfernen</translation>
    </message>
    <message>
        <source>Keep the selected rows as presets</source>
        <translation>Ausgewählte Zeilen als Vorlagen speichern</translation>
    </message>
    <message>
        <source>Add preset</source>
        <translation>Vorlage hinzufügen</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewDialog</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Seiten: %1</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 Stk. %2</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>More problems: %1</source>
        <translation>Weitere Probleme: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProjectFiles</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work…</source>
        <translation>&amp;Ungespeicherte Arbeit wiederherstellen…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Es gibt keine ungespeicherte Arbeit zum Wiederherstellen.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern un&amp;ter…</translation>
    </message>
    <message>
        <source>Save &amp;job file…</source>
        <translation>&amp;Jobdatei speichern…</translation>
    </message>
    <message>
        <source>Restore the unsaved work on &quot;%1&quot;?</source>
        <translation>Ungespeicherte Arbeit an „%1“ wiederherstellen?</translation>
    </message>
    <message>
        <source>Kerfplan stopped before it was saved. Last change: %1</source>
        <translation>Kerfplan wurde vor dem Speichern beendet. Letzte Änderung: %1</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>S&amp;päter</translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <translation>Die Arbeit kann nicht wiederhergestellt werden.</translation>
    </message>
    <message>
        <source>Some plans were left out.</source>
        <translation>Einige Pläne wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Projects and job files</source>
        <translation>Projekte und Jobdateien</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>„%1“ kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Open &amp;read-only</source>
        <translation>Schreib&amp;geschützt öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit anyway</source>
        <translation>Trotzdem &amp;bearbeiten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open in another window.</source>
        <translation>„%1“ ist in einem anderen Fenster geöffnet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open on the computer %2.</source>
        <translation>„%1“ ist auf dem Computer %2 geöffnet.</translation>
    </message>
    <message>
        <source>Your changes can be saved under another name.</source>
        <translation>Ihre Änderungen können unter einem anderen Namen gespeichert werden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>„%1“ wurde seit dem Öffnen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes are lost.</source>
        <translation>Wenn Sie die Datei überschreiben, gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Übe&amp;rschreiben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Projekte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already exists.</source>
        <translation>„%1“ existiert bereits.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Das Projekt wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Your work is still open. Try saving it somewhere else.</source>
        <translation>Ihre Arbeit ist noch geöffnet. Versuchen Sie, sie an einem anderen Ort zu speichern.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save job file</source>
        <translation>Jobdatei speichern</translation>
    </message>
    <message>
        <source>Job files</source>
        <translation>Jobdateien</translation>
    </message>
    <message>
        <source>The name of a job file must end in .json.</source>
        <translation>Der Name einer Jobdatei muss auf .json enden.</translation>
    </message>
    <message>
        <source>The job file was not saved.</source>
        <translation>Die Jobdatei wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>If you do not, they are lost.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
    <message>
        <source>Solving has not ended. Saving stops it and keeps the best plan so far.</source>
        <translation>Die Berechnung läuft noch. Speichern beendet sie und behält den bisher besten Plan.</translation>
    </message>
    <message>
        <source>This text was unfinished or could not be read. Please type it again.</source>
        <translation>Dieser Text war unvollständig oder nicht lesbar. Bitte geben Sie ihn erneut ein.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Dieser Text ist nicht lesbar und wird daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Save the rest</source>
        <translation>Das Übrige &amp;speichern</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackActions</name>
    <message>
        <source>Offcut &amp;rack…</source>
        <translation>Reste&amp;lager…</translation>
    </message>
    <message>
        <source>&amp;Use offcuts from the rack</source>
        <translation>Reststücke aus dem Lager &amp;verwenden</translation>
    </message>
    <message>
        <source>&amp;Stop using offcuts</source>
        <translation>&amp;Keine Reststücke mehr verwenden</translation>
    </message>
    <message>
        <source>Stop using offcuts</source>
        <translation>Keine Reststücke mehr verwenden</translation>
    </message>
    <message>
        <source>Reserve &amp;offcuts for this plan</source>
        <translation>Reststücke für diesen Plan &amp;reservieren</translation>
    </message>
    <message>
        <source>&amp;Mark plan as cut…</source>
        <translation>Plan als &amp;geschnitten markieren…</translation>
    </message>
    <message>
        <source>Mark plan as &amp;not cut</source>
        <translation>Plan als &amp;nicht geschnitten markieren</translation>
    </message>
    <message>
        <source>Use offcuts</source>
        <translation>Reststücke verwenden</translation>
    </message>
    <message>
        <source>Offcuts now in the stock list: %1. Solve to use them.</source>
        <translation>Reststücke jetzt in der Rohmaterialliste: %1. Berechnen Sie den Plan, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>No free offcut suits this job.</source>
        <translation>Kein freies Reststück passt zu diesem Job.</translation>
    </message>
    <message>
        <source>An offcut must have the same material as a part, and be big enough for it.</source>
        <translation>Ein Reststück muss aus demselben Material wie ein Teil und groß genug dafür sein.</translation>
    </message>
    <message>
        <source>The offcuts for this plan are reserved.</source>
        <translation>Die Reststücke für diesen Plan sind reserviert.</translation>
    </message>
    <message>
        <source>The offcuts for this plan cannot be reserved.</source>
        <translation>Die Reststücke für diesen Plan können nicht reserviert werden.</translation>
    </message>
    <message>
        <source>Choose &quot;Use offcuts from the rack&quot; to get those that are free now, and solve again.</source>
        <translation>Wählen Sie „Reststücke aus dem Lager verwenden“, um die jetzt freien zu erhalten, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Offcuts taken out of the rack: %1</source>
        <translation>Aus dem Lager entnommene Reststücke: %1</translation>
    </message>
    <message>
        <source>New offcuts put in: %1</source>
        <translation>Neu eingelagerte Reststücke: %1</translation>
    </message>
    <message>
        <source>Mark plan as cut</source>
        <translation>Plan als geschnitten markieren</translation>
    </message>
    <message>
        <source>Place of the new offcuts:</source>
        <translation>Lagerort der neuen Reststücke:</translation>
    </message>
    <message>
        <source>To keep offcuts, give the job a smallest offcut size.</source>
        <translation>Um Reststücke zu behalten, geben Sie im Job das Maß des kleinsten Reststücks an.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The rack was not changed.</source>
        <translation>Das Restelager wurde nicht geändert.</translation>
    </message>
    <message>
        <source>The plan is marked as cut.</source>
        <translation>Der Plan ist als geschnitten markiert.</translation>
    </message>
    <message>
        <source>The rack is as it was before this plan was cut.</source>
        <translation>Das Restelager ist wieder wie vor dem Zuschnitt dieses Plans.</translation>
    </message>
    <message>
        <source>This would change &quot;%1&quot;, which is marked as cut.</source>
        <translation>Das würde „%1“ ändern, das als geschnitten markiert ist.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut already.</source>
        <translation>„%1“ ist bereits als geschnitten markiert.</translation>
    </message>
    <message>
        <source>Mark this plan too only if both were cut. Otherwise the rack gets offcuts that do not exist.</source>
        <translation>Markieren Sie diesen Plan nur, wenn beide geschnitten wurden. Sonst kommen Reststücke ins Lager, die es nicht gibt.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackDialog</name>
    <message>
        <source>The offcut rack cannot be opened.</source>
        <translation>Das Restelager kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Offcut rack</source>
        <translation>Restelager</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Stangen und Rollen</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Scrap</source>
        <translation>&amp;Entsorgen</translation>
    </message>
    <message>
        <source>Re&amp;lease</source>
        <translation>&amp;Freigeben</translation>
    </message>
    <message>
        <source>Make reserved offcuts free for other plans</source>
        <translation>Reservierte Reststücke für andere Pläne freigeben</translation>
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
        <source>Rack &amp;file…</source>
        <translation>Lager&amp;datei…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>No offcuts yet. Type one below, import a list, or mark a plan as cut.</source>
        <translation>Noch keine Reststücke. Geben Sie unten eines ein, importieren Sie eine Liste oder markieren Sie einen Plan als geschnitten.</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Reststücke: %1</translation>
    </message>
    <message>
        <source>Import offcuts</source>
        <translation>Reststücke importieren</translation>
    </message>
    <message>
        <source>No offcuts were imported.</source>
        <translation>Es wurden keine Reststücke importiert.</translation>
    </message>
    <message>
        <source>Choose an offcut rack, or name a new one</source>
        <translation>Restelager wählen oder ein neues benennen</translation>
    </message>
    <message>
        <source>Offcut racks</source>
        <translation>Restelager</translation>
    </message>
    <message>
        <source>The offcut that you typed has not been added.</source>
        <translation>Das eingegebene Reststück wurde noch nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackModel</name>
    <message>
        <source>A size must be above 0.</source>
        <translation>Ein Maß muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Entsorgen</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>No grain</source>
        <translation>Keine Maserung</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>Längs</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Maserung</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lagerort</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>Reserved for</source>
        <translation>Reserviert für</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
</context>
<context>
    <name>kerfplan::ReadingBar</name>
    <message>
        <source>&amp;List of</source>
        <translation>&amp;Liste für</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Rohmaterial</translation>
    </message>
    <message>
        <source>&amp;Cut from</source>
        <translation>&amp;Zuschnitt</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Stangen und Rollen</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>&amp;Arbeitsblatt</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Dat&amp;es</source>
        <translation>Dat&amp;um</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Enc&amp;oding</source>
        <translation>K&amp;odierung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>kerfplan::ResultPanel</name>
    <message>
        <source>Left uncut: %1 × %2. %3</source>
        <translation>Nicht geschnitten: %1 × %2. %3</translation>
    </message>
    <message>
        <source>More parts left uncut: %1</source>
        <translation>Weitere nicht geschnittene Teile: %1</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Run order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>1. Type or paste the parts.</source>
        <translation>1. Geben Sie die Teile ein oder fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>2. Check the stock and the kerf.</source>
        <translation>2. Prüfen Sie Rohmaterial und Schnittfuge.</translation>
    </message>
    <message>
        <source>3. Press Solve.</source>
        <translation>3. Klicken Sie auf „Berechnen“.</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>Neu berechnen</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Schnittbilder</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Berechnungen</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Der Job wurde geändert, seit dieser Plan erstellt wurde.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RunsPage</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Bearbeitet</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Use as the plan</source>
        <translation>Als Plan verwenden</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Curves by time</source>
        <translation>Kurven nach Zeit</translation>
    </message>
    <message>
        <source>Curves by iteration</source>
        <translation>Kurven nach Iteration</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>„%1“ ist als geschnitten markiert. Nach dem Löschen lässt sich die Markierung nicht mehr aufheben.</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolveBar</name>
    <message>
        <source>Solve all &amp;anew</source>
        <translation>Alles &amp;neu berechnen</translation>
    </message>
    <message>
        <source>Search on from this plan. It never gets worse.</source>
        <translation>Von diesem Plan aus weitersuchen. Er wird nie schlechter.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Find the trade-off</source>
        <translation>Abwägung berechnen</translation>
    </message>
    <message>
        <source>&amp;Methods…</source>
        <translation>&amp;Verfahren…</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>The longest that solving may take. It ends sooner when nothing better exists.</source>
        <translation>Die Höchstdauer der Berechnung. Sie endet früher, wenn es nichts Besseres gibt.</translation>
    </message>
    <message>
        <source>Quick, 2 s</source>
        <translation>Schnell, 2 s</translation>
    </message>
    <message>
        <source>Normal, 10 s</source>
        <translation>Normal, 10 s</translation>
    </message>
    <message>
        <source>Thorough, 60 s</source>
        <translation>Gründlich, 60 s</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Übriges berechnen</translation>
    </message>
    <message>
        <source>Pinned layouts and runs that are done stay as they are.</source>
        <translation>Fixierte Schnittbilder und erledigte Durchgänge bleiben unverändert.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>noch %1 s</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Wartend: %1</translation>
    </message>
    <message>
        <source>Raise &quot;At most&quot; to what is pinned or done?</source>
        <translation>„Höchstens“ auf die fixierte oder erledigte Menge erhöhen?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Looking for fewer setups</source>
        <translation>Suche nach weniger Rüstvorgängen</translation>
    </message>
</context>
<context>
    <name>kerfplan::Solving</name>
    <message>
        <source>Solve</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>Keep improving</source>
        <translation>Weiter verbessern</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Trade-off, setups: %1</source>
        <translation>Abwägung, Rüstvorgänge: %1</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Berechnung %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>Die Abwägung kann fixierte und erledigte Schnittbilder nicht behalten. Entfernen Sie zuerst deren Markierungen.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>Bars and rolls</source>
        <translation>Stangen und Rollen</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>What do you want to cut?</source>
        <translation>Was möchten Sie zuschneiden?</translation>
    </message>
    <message>
        <source>Steel, timber, profiles, paper and film</source>
        <translation>Stahl, Holz, Profile, Papier und Folie</translation>
    </message>
    <message>
        <source>Boards, glass, plate and print sheets</source>
        <translation>Holzplatten, Glas, Blech und Druckbogen</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Schaumstoff, Stein und Metallblöcke</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>You can also drop a project or a part list on this window.</source>
        <translation>Sie können auch ein Projekt oder eine Teileliste in dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>Ihre gespeicherten Projekte erscheinen hier.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StepBar</name>
    <message>
        <source>Peel</source>
        <translation>Abtragen</translation>
    </message>
    <message>
        <source>Step through the layout</source>
        <translation>Schnittbild schrittweise durchgehen</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Voriger Schritt</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the whole layout</source>
        <translation>Das ganze Schnittbild anzeigen</translation>
    </message>
</context>
<context>
    <name>kerfplan::Summary</name>
    <message>
        <source>This plan breaks a rule</source>
        <translation>Dieser Plan verletzt eine Regel</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>The share of the stock that becomes pieces.</source>
        <translation>Der Anteil des Rohmaterials, der zu Stücken wird.</translation>
    </message>
    <message>
        <source>The number of different layouts.</source>
        <translation>Die Zahl der verschiedenen Schnittbilder.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Chart of stock against setups</source>
        <translation>Diagramm: Rohmaterial gegen Rüstvorgänge</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Rüstvorgänge</translation>
    </message>
    <message>
        <source>Setups: %1, stock used: %2, yield: %3</source>
        <translation>Rüstvorgänge: %1, Verbrauch: %2, Ausbeute: %3</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffPage</name>
    <message>
        <source>Fewer setups may take more stock. See how much, and pick the plan that suits you.</source>
        <translation>Weniger Rüstvorgänge können mehr Rohmaterial kosten. Sehen Sie, wie viel, und wählen Sie den passenden Plan.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>Der Job wurde geändert, seit diese Pläne erstellt wurden.</translation>
    </message>
    <message>
        <source>Of the plans found, one has both the least stock and the fewest setups. Click it to take it.</source>
        <translation>Einer der gefundenen Pläne hat zugleich den geringsten Verbrauch und die wenigsten Rüstvorgänge. Klicken Sie darauf, um ihn zu übernehmen.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Klicken Sie auf einen Punkt, um diesen Plan zu übernehmen.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ValueEdit</name>
    <message>
        <source>Choose</source>
        <translation>Auswählen</translation>
    </message>
</context>
<context>
    <name>kerfplan::ViolationList</name>
    <message>
        <source>Rules that the plan breaks</source>
        <translation>Regeln, die der Plan verletzt</translation>
    </message>
</context>
</TS>
