<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 muss wie %2 aussehen, nicht wie „%3“.</translation>
    </message>
</context>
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
    <message>
        <source>It must be from 0 to below the whole price.</source>
        <translation>Der Wert muss von 0 bis unter den vollen Preis reichen.</translation>
    </message>
    <message>
        <source>It has no effect without a smallest offcut.</source>
        <translation>Ohne ein kleinstes Reststück ist dies wirkungslos.</translation>
    </message>
    <message>
        <source>It has no effect without a limit on stages. Set one.</source>
        <translation>Ohne eine Grenze für die Stufen ist dies wirkungslos. Legen Sie eine fest.</translation>
    </message>
    <message>
        <source>The defect at %1 lies off the stock.</source>
        <translation>Die Fehlstelle bei %1 liegt außerhalb des Rohmaterials.</translation>
    </message>
    <message>
        <source>An end can be at most %1° from square.</source>
        <translation>Ein Ende darf höchstens %1° vom rechten Winkel abweichen.</translation>
    </message>
    <message>
        <source>Mitres nest only once the material has a depth.</source>
        <translation>Gehrungen werden erst verschachtelt, wenn das Material eine Höhe hat.</translation>
    </message>
    <message>
        <source>The part is too short for these ends on a section %1 deep.</source>
        <translation>Das Teil ist für diese Enden an einem %1 hohen Profil zu kurz.</translation>
    </message>
    <message>
        <source>Parts with matched grain allow no under-run or over-run.</source>
        <translation>Teile mit fortlaufender Maserung erlauben keine Minder- oder Mehrmenge.</translation>
    </message>
    <message>
        <source>It must have the quantity, material and family of &quot;%1&quot;, whose grain it matches.</source>
        <translation>Es muss Menge, Material und Familie von „%1“ haben, dessen Maserung es fortsetzt.</translation>
    </message>
    <message>
        <source>It must be smaller than the roll&apos;s diameter.</source>
        <translation>Der Wert muss kleiner als der Rollendurchmesser sein.</translation>
    </message>
    <message>
        <source>It has no effect without a due date and a machine&apos;s start time.</source>
        <translation>Ohne Termin und ohne Startzeit einer Maschine ist dies wirkungslos.</translation>
    </message>
    <message>
        <source>only a piece that is cut can be spoiled, and only once.</source>
        <translation>Nur ein geschnittenes Stück kann Ausschuss sein, und nur einmal.</translation>
    </message>
    <message>
        <source>its start is not a time in the form 2027-01-31T06:00.</source>
        <translation>Sein Beginn ist keine Zeit der Form 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; is out of service.</source>
        <translation>Maschine „%1“ ist außer Betrieb.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 runs, not %3.</source>
        <translation>Maschine „%1“ braucht mindestens %2 Durchgänge, nicht %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs a multiple of %2 runs, not %3.</source>
        <translation>Maschine „%1“ braucht ein Vielfaches von %2 Durchgängen, nicht %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 different parts together, not %3.</source>
        <translation>Maschine „%1“ schneidet höchstens %2 verschiedene Teile zusammen, nicht %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another family than &quot;%2&quot;.</source>
        <translation>„%1“ gehört zu einer anderen Familie als „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) is narrower than the %3 that machine &quot;%4&quot; can make.</source>
        <translation>„%1“ (%2) ist schmaler als die %3, die Maschine „%4“ schneiden kann.</translation>
    </message>
    <message>
        <source>It is %1 wide, and no machine makes pieces so narrow. Add a second pass.</source>
        <translation>Es ist %1 breit, und keine Maschine schneidet so schmale Stücke. Fügen Sie einen Nachschnitt hinzu.</translation>
    </message>
    <message>
        <source>No machine in service can cut it. Check the machines and their stock.</source>
        <translation>Keine Maschine in Betrieb kann es schneiden. Prüfen Sie die Maschinen und ihr Rohmaterial.</translation>
    </message>
    <message>
        <source>It is %1, and fits no stock while it keeps %2 from the edges. Add larger stock.</source>
        <translation>Es misst %1 und passt mit %2 Randabstand auf kein Rohmaterial. Fügen Sie größeres Rohmaterial hinzu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie with ends of %2° and %3°.</source>
        <translation>„%1“ darf nicht mit Enden von %2° und %3° liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must keep %2 from the edges.</source>
        <translation>„%1“ muss %2 Abstand zu den Rändern halten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a defect.</source>
        <translation>„%1“ liegt auf einer Fehlstelle.</translation>
    </message>
    <message>
        <source>an offcut that earns credit reaches into the edge trim.</source>
        <translation>Ein Reststück mit Gutschrift reicht in die Besäumung.</translation>
    </message>
    <message>
        <source>an offcut lies on a defect.</source>
        <translation>Ein Reststück liegt auf einer Fehlstelle.</translation>
    </message>
    <message>
        <source>the grain of &quot;%1&quot; does not run on across &quot;%2&quot;.</source>
        <translation>Die Maserung von „%1“ läuft nicht über „%2“ fort.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot; needs an id of its own.</source>
        <translation>Zwischenrolle „%1“ braucht eine eigene Kennung.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot;: %2 made, but %3 cut up.</source>
        <translation>Zwischenrolle „%1“: %2 hergestellt, aber %3 aufgeteilt.</translation>
    </message>
    <message>
        <source>Material &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Material „%1“ (Zeile %2), %3: %4</translation>
    </message>
    <message>
        <source>This is only for sheets.</source>
        <translation>Dies gilt nur für Platten.</translation>
    </message>
    <message>
        <source>a strip is wider than the %1 that machine &quot;%2&quot; can take.</source>
        <translation>Ein Streifen ist breiter als die %1, die Maschine „%2“ aufnehmen kann.</translation>
    </message>
    <message>
        <source>The widest parent must not be narrower than the narrowest.</source>
        <translation>Die breiteste Zwischenrolle darf nicht schmaler sein als die schmalste.</translation>
    </message>
    <message>
        <source>The edge trim leaves nothing of the widest parent. Reduce it.</source>
        <translation>Der Randbeschnitt lässt von der breitesten Zwischenrolle nichts übrig. Verringern Sie ihn.</translation>
    </message>
    <message>
        <source>A second pass takes no stock. Leave this empty.</source>
        <translation>Ein Nachschnitt nimmt kein Rohmaterial. Lassen Sie dies leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time in the form 2027-01-31T06:00.</source>
        <translation>„%1“ ist keine Zeit der Form 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>Working hours and stops have no effect without a start time.</source>
        <translation>Arbeitszeiten und Stillstände sind ohne Startzeit wirkungslos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day in the form 06:00.</source>
        <translation>„%1“ ist keine Uhrzeit der Form 06:00.</translation>
    </message>
    <message>
        <source>A shift needs at least one day.</source>
        <translation>Eine Schicht braucht mindestens einen Tag.</translation>
    </message>
    <message>
        <source>A stop must end after it begins.</source>
        <translation>Ein Stillstand muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>step %1 misses its panel.</source>
        <translation>Schritt %1 verfehlt seine Platte.</translation>
    </message>
    <message>
        <source>it has no steps that avoid scrap thinner than the %1 of machine &quot;%2&quot;.</source>
        <translation>Keine Schnittfolge vermeidet Abfall, der schmaler ist als die %1 von Maschine „%2“.</translation>
    </message>
    <message>
        <source>its steps do not free every piece and every offcut that earns credit.</source>
        <translation>Seine Schritte trennen nicht jedes Stück und jedes Reststück mit Gutschrift heraus.</translation>
    </message>
    <message>
        <source>step %1 leaves scrap thinner than the %2 of machine &quot;%3&quot;.</source>
        <translation>Schritt %1 hinterlässt Abfall, der schmaler ist als die %2 von Maschine „%3“.</translation>
    </message>
    <message>
        <source>Spoiled pieces must be cut again. Choose &quot;Solve the rest&quot;.</source>
        <translation>Ausschuss muss nachgeschnitten werden. Wählen Sie „Übriges berechnen“.</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiples would make too many. Allow over-run.</source>
        <translation>Die Mindestzahl oder das Vielfache der Durchgänge ergäbe zu viele. Erlauben Sie eine Mehrmenge.</translation>
    </message>
    <message>
        <source>Proven optimal, given what is cut or pinned</source>
        <translation>Nachweislich optimal, mit dem Geschnittenen und Fixierten</translation>
    </message>
    <message>
        <source>At most %1 above the best possible, given what is cut or pinned</source>
        <translation>Höchstens %1 über dem Optimum, mit dem Geschnittenen und Fixierten</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible, given what is cut or pinned</source>
        <translation>Höchstens %1 % unter dem Optimum, mit dem Geschnittenen und Fixierten</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible, given what is cut or pinned</source>
        <translation>Höchstens %1 % über dem Optimum, mit dem Geschnittenen und Fixierten</translation>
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
    <message>
        <source>This printout is not recorded in the project.</source>
        <translation>Dieser Ausdruck wird im Projekt nicht vermerkt.</translation>
    </message>
    <message>
        <source>The stored solution to export. Default: the chosen one.</source>
        <translation>Die gespeicherte Lösung, die exportiert wird. Vorgabe: die gewählte.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored solution.</source>
        <translation>Diese Plandatei statt einer gespeicherten Lösung exportieren.</translation>
    </message>
    <message>
        <source>Do not note this printout in the project.</source>
        <translation>Diesen Ausdruck nicht im Projekt vermerken.</translation>
    </message>
    <message>
        <source>%1 needs %2 or %3.</source>
        <translation>%1 braucht %2 oder %3.</translation>
    </message>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 muss wie %2 aussehen, nicht wie „%3“.</translation>
    </message>
    <message>
        <source>Labels only for what has none yet.</source>
        <translation>Etiketten nur für das, was noch keines hat.</translation>
    </message>
    <message>
        <source>One label for each part, with its count.</source>
        <translation>Ein Etikett je Teil, mit seiner Anzahl.</translation>
    </message>
    <message>
        <source>Also the runs that are done.</source>
        <translation>Auch die erledigten Durchgänge.</translation>
    </message>
    <message>
        <source>A cut list without prices.</source>
        <translation>Eine Zuschnittliste ohne Preise.</translation>
    </message>
    <message>
        <source>Colours and sorting follow the orders.</source>
        <translation>Farben und Sortierung folgen den Aufträgen.</translation>
    </message>
    <message>
        <source>Labels or a quote for this order only.</source>
        <translation>Etiketten oder Angebot nur für diesen Auftrag.</translation>
    </message>
    <message>
        <source>A saw file or stop list for this machine only.</source>
        <translation>Sägedatei oder Anschlagliste nur für diese Maschine.</translation>
    </message>
    <message>
        <source>Write the cost of each order: %1</source>
        <translation>Die Kosten jedes Auftrags schreiben: %1</translation>
    </message>
    <message>
        <source>For the quote. Default: the job&apos;s.</source>
        <translation>Für das Angebot. Vorgabe: der Wert des Jobs.</translation>
    </message>
    <message>
        <source>Write the stock to buy: %1</source>
        <translation>Das zu kaufende Rohmaterial schreiben: %1</translation>
    </message>
    <message>
        <source>Stock that need not be bought. May be repeated.</source>
        <translation>Rohmaterial, das nicht gekauft werden muss. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The CSV holds a list for a length stop.</source>
        <translation>Die CSV-Datei enthält eine Liste für einen Längenanschlag.</translation>
    </message>
    <message>
        <source>Its columns. Default: %1</source>
        <translation>Ihre Spalten. Vorgabe: %1</translation>
    </message>
    <message>
        <source>Its unit. Default: the job&apos;s.</source>
        <translation>Ihre Einheit. Vorgabe: die des Jobs.</translation>
    </message>
    <message>
        <source>Leave out its first line.</source>
        <translation>Ihre erste Zeile weglassen.</translation>
    </message>
    <message>
        <source>Part its cells with semicolons.</source>
        <translation>Ihre Zellen mit Semikolons trennen.</translation>
    </message>
    <message>
        <source>%1 takes a name and a thickness. Example: %2</source>
        <translation>%1 erwartet einen Namen und eine Dicke. Beispiel: %2</translation>
    </message>
    <message>
        <source>These tapes are taken off the sizes: %1.</source>
        <translation>Diese Kantenbänder werden von den Maßen abgezogen: %1.</translation>
    </message>
    <message>
        <source>These tapes have no thickness, so nothing is taken off the sizes: %1. Give it with %2.</source>
        <translation>Diese Kantenbänder haben keine Dicke, daher wird nichts abgezogen: %1. Geben Sie sie mit %2 an.</translation>
    </message>
    <message>
        <source>%1 is of another kind than the job&apos;s stock.</source>
        <translation>%1 ist von anderer Art als das Rohmaterial des Jobs.</translation>
    </message>
    <message>
        <source>There is no stock of &quot;%1&quot;. Add it to the library, or give %2.</source>
        <translation>Es gibt kein Rohmaterial aus „%1“. Nehmen Sie es in die Bibliothek auf, oder geben Sie %2 an.</translation>
    </message>
    <message>
        <source>The price of one --stock.</source>
        <translation>Der Preis für ein --stock.</translation>
    </message>
    <message>
        <source>A tape that is taken off finished sizes. May be repeated.</source>
        <translation>Ein Kantenband, das von den Fertigmaßen abgezogen wird. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Pool the list as this order.</source>
        <translation>Die Liste als diesen Auftrag hinzufügen.</translation>
    </message>
    <message>
        <source>Pool the list in this job or project, in the place of an order of the same name.</source>
        <translation>Die Liste diesem Job oder Projekt hinzufügen; ein gleichnamiger Auftrag wird ersetzt.</translation>
    </message>
    <message>
        <source>The library has no rules for %1 yet. Add them first, with --keep JOB.</source>
        <translation>Die Bibliothek hat noch keine Regeln für %1. Fügen Sie sie zuerst mit --keep JOB hinzu.</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Neue Formate: %1. Geänderte Preise: %2. Unverändert: %3.</translation>
    </message>
    <message>
        <source>Tape: %1</source>
        <translation>Kantenband: %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Maschine: %1</translation>
    </message>
    <message>
        <source>Default: the library that the window uses.</source>
        <translation>Vorgabe: die Bibliothek, die das Fenster verwendet.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines.</source>
        <translation>Regeln, Materialien, Rohmaterial, Kantenbänder und Maschinen dieses Jobs übernehmen.</translation>
    </message>
    <message>
        <source>Take in a supplier&apos;s price list.</source>
        <translation>Die Preisliste eines Lieferanten einlesen.</translation>
    </message>
    <message>
        <source>The unit of sizes that name none. Default: the library&apos;s.</source>
        <translation>Die Einheit von Maßen, die keine nennen. Vorgabe: die der Bibliothek.</translation>
    </message>
    <message>
        <source>What the price list is for: %1</source>
        <translation>Wofür die Preisliste gilt: %1</translation>
    </message>
    <message>
        <source>Show the shop&apos;s library, or add to it.</source>
        <translation>Die Bibliothek des Betriebs zeigen oder ergänzen.</translation>
    </message>
    <message>
        <source>Take materials, stock, prices, tapes and machines from this library.</source>
        <translation>Materialien, Rohmaterial, Preise, Kantenbänder und Maschinen aus dieser Bibliothek nehmen.</translation>
    </message>
    <message>
        <source>The same, from the library that the window uses.</source>
        <translation>Dasselbe, aus der Bibliothek, die das Fenster verwendet.</translation>
    </message>
    <message>
        <source>Stock from the library: %1</source>
        <translation>Rohmaterial aus der Bibliothek: %1</translation>
    </message>
    <message>
        <source>Price from the library: %1 at %2</source>
        <translation>Preis aus der Bibliothek: %1 zu %2</translation>
    </message>
    <message>
        <source>%1 takes a column and what it holds. Example: %2</source>
        <translation>%1 erwartet eine Spalte und ihren Inhalt. Beispiel: %2</translation>
    </message>
    <message>
        <source>Correct the list, or settle it with %1.</source>
        <translation>Korrigieren Sie die Liste, oder entscheiden Sie mit %1.</translation>
    </message>
    <message>
        <source>Read all the sheets that have the same header.</source>
        <translation>Alle Blätter mit derselben Kopfzeile lesen.</translation>
    </message>
    <message>
        <source>What one column holds. May be repeated. Example: %1</source>
        <translation>Was eine Spalte enthält. Mehrfach möglich. Beispiel: %1</translation>
    </message>
    <message>
        <source>The unit of the list&apos;s sizes, whatever its headings say.</source>
        <translation>Die Einheit der Maße in der Liste, gleich was die Überschriften sagen.</translation>
    </message>
    <message>
        <source>Whether the tapes are still to be taken off the sizes.</source>
        <translation>Ob die Kantenbänder noch von den Maßen abzuziehen sind.</translation>
    </message>
    <message>
        <source>What a line above some parts names.</source>
        <translation>Was eine Zeile über einigen Teilen benennt.</translation>
    </message>
    <message>
        <source>Whether an empty material is the one above.</source>
        <translation>Ob ein leeres Material das der Zeile darüber ist.</translation>
    </message>
    <message>
        <source>What to do with a table whose header is not understood.</source>
        <translation>Was mit einer Tabelle geschieht, deren Kopfzeile nicht verstanden wird.</translation>
    </message>
    <message>
        <source>Go on though a total in the list disagrees with its rows.</source>
        <translation>Fortfahren, obwohl eine Summe der Liste nicht zu ihren Zeilen passt.</translation>
    </message>
    <message>
        <source>Leave out a workbook&apos;s hidden rows.</source>
        <translation>Ausgeblendete Zeilen einer Arbeitsmappe weglassen.</translation>
    </message>
    <message>
        <source>Leave out the rows with mistakes, and list them.</source>
        <translation>Fehlerhafte Zeilen weglassen und auflisten.</translation>
    </message>
    <message>
        <source>Use the corrections kept for these headings, and keep new ones.</source>
        <translation>Die für diese Überschriften gemerkten Korrekturen verwenden und neue merken.</translation>
    </message>
    <message>
        <source>The rows with these mistakes are left out:</source>
        <translation>Die Zeilen mit diesen Fehlern werden weggelassen:</translation>
    </message>
    <message>
        <source>Correct the list, or leave those rows out with %1.</source>
        <translation>Korrigieren Sie die Liste, oder lassen Sie diese Zeilen mit %1 weg.</translation>
    </message>
    <message>
        <source>The job has no order &quot;%1&quot;.</source>
        <translation>Der Job hat keinen Auftrag „%1“.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>Der Job hat keine Maschine „%1“.</translation>
    </message>
    <message>
        <source>The job has no stock &quot;%1&quot;.</source>
        <translation>Der Job hat kein Rohmaterial „%1“.</translation>
    </message>
    <message>
        <source>%1 is replaced. What it held is kept in %2.</source>
        <translation>%1 wird ersetzt. Der bisherige Inhalt bleibt in %2 erhalten.</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Ein anderes Programm speichert gerade „%1“.</translation>
    </message>
    <message>
        <source>The rest of a half-cut plan begins no earlier. Default: the present.</source>
        <translation>Der Rest eines halb geschnittenen Plans beginnt nicht früher. Vorgabe: jetzt.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation>Schnittlänge</translation>
    </message>
    <message>
        <source>Charge for under-runs (no money)</source>
        <translation>Gewicht der Mindermengen (kein Geld)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Bahn</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 Stk. %2</translation>
    </message>
    <message>
        <source>outside the tolerance</source>
        <translation>außerhalb der Toleranz</translation>
    </message>
    <message>
        <source>due %1, finished %2</source>
        <translation>Termin %1, fertig %2</translation>
    </message>
    <message>
        <source>days late: %1</source>
        <translation>Tage zu spät: %1</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Hergestellt und bestellt</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>What is traded against stock. Default: setups.</source>
        <translation>Was gegen Rohmaterial abgewogen wird. Vorgabe: setups.</translation>
    </message>
</context>
<context>
    <name>DefectsDialog</name>
    <message>
        <source>Only one of these has the defects: give it a row of its own</source>
        <translation>Nur eines davon hat die Fehlstellen: eine eigene Zeile dafür anlegen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Von links</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Drag over a flaw to mark it, and drag a mark to move it. No piece will touch one.</source>
        <translation>Ziehen Sie über eine Fehlstelle, um sie zu markieren, und ziehen Sie eine Markierung, um sie zu verschieben. Kein Stück wird sie berühren.</translation>
    </message>
    <message>
        <source>A defect must begin on the stock, and have a size.</source>
        <translation>Eine Fehlstelle muss auf dem Rohmaterial beginnen und eine Größe haben.</translation>
    </message>
    <message>
        <source>Give the stock its size first.</source>
        <translation>Geben Sie zuerst die Maße des Rohmaterials an.</translation>
    </message>
    <message>
        <source>%1, damaged %2</source>
        <translation>%1, beschädigt %2</translation>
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
    <name>Field</name>
    <message>
        <source>allowance</source>
        <translation>Zugabe</translation>
    </message>
    <message>
        <source>available_minutes</source>
        <translation>verfügbare Minuten</translation>
    </message>
    <message>
        <source>by_length</source>
        <translation>nach Länge bezahlt</translation>
    </message>
    <message>
        <source>core</source>
        <translation>Hülse</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>cost_per_hour</source>
        <translation>Kosten je Stunde</translation>
    </message>
    <message>
        <source>defects</source>
        <translation>Fehlstellen</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>edge_trim</source>
        <translation>Besäumung</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>first_cut</source>
        <translation>erster Schnitt</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>grade_change_minutes</source>
        <translation>Minuten je Sortenwechsel</translation>
    </message>
    <message>
        <source>grammage</source>
        <translation>Flächengewicht</translation>
    </message>
    <message>
        <source>holding_cost</source>
        <translation>Lagerkosten</translation>
    </message>
    <message>
        <source>id</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>keep_from_edge</source>
        <translation>Randabstand</translation>
    </message>
    <message>
        <source>kerf</source>
        <translation>Schnittfuge</translation>
    </message>
    <message>
        <source>kilograms_per_metre</source>
        <translation>Kilogramm je Meter</translation>
    </message>
    <message>
        <source>lateness_cost</source>
        <translation>Verspätungskosten</translation>
    </message>
    <message>
        <source>lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>markup_percent</source>
        <translation>Aufschlag</translation>
    </message>
    <message>
        <source>match</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>max_deviation</source>
        <translation>größte Abweichung</translation>
    </message>
    <message>
        <source>max_different</source>
        <translation>verschiedene Teile</translation>
    </message>
    <message>
        <source>max_load_difference</source>
        <translation>größter Lastunterschied</translation>
    </message>
    <message>
        <source>max_open_stacks</source>
        <translation>offene Stapel</translation>
    </message>
    <message>
        <source>max_pieces</source>
        <translation>max. Stücke</translation>
    </message>
    <message>
        <source>max_quantity</source>
        <translation>Höchstmenge</translation>
    </message>
    <message>
        <source>max_setups</source>
        <translation>max. Rüstvorgänge</translation>
    </message>
    <message>
        <source>max_strip</source>
        <translation>breitester Streifen</translation>
    </message>
    <message>
        <source>max_trim</source>
        <translation>max. Verschnitt</translation>
    </message>
    <message>
        <source>min_offcut</source>
        <translation>kleinstes Reststück</translation>
    </message>
    <message>
        <source>min_pieces</source>
        <translation>min. Stücke</translation>
    </message>
    <message>
        <source>min_quantity</source>
        <translation>Mindestmenge</translation>
    </message>
    <message>
        <source>min_runs</source>
        <translation>min. Durchgänge</translation>
    </message>
    <message>
        <source>min_size</source>
        <translation>schmalstes Stück</translation>
    </message>
    <message>
        <source>min_waste</source>
        <translation>schmalster Abfall</translation>
    </message>
    <message>
        <source>minutes_per_cut</source>
        <translation>Minuten je Schnitt</translation>
    </message>
    <message>
        <source>minutes_per_cycle</source>
        <translation>Minuten je Zyklus</translation>
    </message>
    <message>
        <source>minutes_per_run</source>
        <translation>Minuten je Durchgang</translation>
    </message>
    <message>
        <source>offcut_credit</source>
        <translation>Gutschrift für Reststücke</translation>
    </message>
    <message>
        <source>ordered</source>
        <translation>Bestellmenge</translation>
    </message>
    <message>
        <source>oversize</source>
        <translation>Aufmaß</translation>
    </message>
    <message>
        <source>parents</source>
        <translation>Zwischenrollen</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>price_per_metre</source>
        <translation>Preis je Meter</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>roll_metres</source>
        <translation>Meter je Rolle</translation>
    </message>
    <message>
        <source>run_multiple</source>
        <translation>Vielfaches der Durchgänge</translation>
    </message>
    <message>
        <source>setup_cost</source>
        <translation>Rüstkosten</translation>
    </message>
    <message>
        <source>setup_minutes</source>
        <translation>Rüstminuten</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>Arbeitszeiten</translation>
    </message>
    <message>
        <source>shortage_cost</source>
        <translation>Fehlmengenkosten</translation>
    </message>
    <message>
        <source>size</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>stack</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>stack_height</source>
        <translation>Pakethöhe</translation>
    </message>
    <message>
        <source>stack_width</source>
        <translation>Bündelbreite</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>Rohmaterial</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>Stillstände</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>trim_cost</source>
        <translation>Verschnittkosten</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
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
    <message>
        <source>it would pass the system&apos;s limit on the size of a file</source>
        <translation>die Datei überschritte die Größengrenze des Systems</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht aus</translation>
    </message>
</context>
<context>
    <name>Fronts</name>
    <message>
        <source>Select the rows of two or more parts whose grain is to run on.</source>
        <translation>Markieren Sie die Zeilen von zwei oder mehr Teilen, deren Maserung fortlaufen soll.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are of different materials, so they cannot be cut side by side.</source>
        <translation>„%1“ und „%2“ sind aus verschiedenen Materialien und können nicht nebeneinander geschnitten werden.</translation>
    </message>
    <message>
        <source>“%1” has a quantity of %2 and “%3” one of %4. Give each piece of a front its own row, with the number of such fronts as its quantity.</source>
        <translation>„%1“ hat die Menge %2 und „%3“ die Menge %4. Geben Sie jedem Stück einer Front eine eigene Zeile, mit der Zahl solcher Fronten als Menge.</translation>
    </message>
    <message>
        <source>“%1” may be made more or less often than ordered. A front needs exact numbers.</source>
        <translation>„%1“ darf öfter oder seltener als bestellt hergestellt werden. Eine Front braucht genaue Mengen.</translation>
    </message>
</context>
<context>
    <name>HoursDialog</name>
    <message>
        <source>Working hours of %1</source>
        <translation>Arbeitszeiten von %1</translation>
    </message>
    <message>
        <source>Every week</source>
        <translation>Jede Woche</translation>
    </message>
    <message>
        <source>With no hours, the machine works round the clock.</source>
        <translation>Ohne Zeiten arbeitet die Maschine rund um die Uhr.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Zeiten hinzufügen</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stillstände</translation>
    </message>
    <message>
        <source>Repairs, cleaning and holidays.</source>
        <translation>Reparaturen, Reinigung und Feiertage.</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Stillstand hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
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
    <message>
        <source>The columns are read as they were corrected before.</source>
        <translation>Die Spalten werden gelesen, wie sie zuvor korrigiert wurden.</translation>
    </message>
    <message>
        <source>The folder holds no .nc1 files.</source>
        <translation>Der Ordner enthält keine .nc1-Dateien.</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Name mit Maß</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Güte</translation>
    </message>
    <message>
        <source>Depth of section</source>
        <translation>Profilhöhe</translation>
    </message>
    <message>
        <source>Width of section</source>
        <translation>Profilbreite</translation>
    </message>
    <message>
        <source>Kilograms per metre</source>
        <translation>Kilogramm je Meter</translation>
    </message>
    <message>
        <source>Grammage</source>
        <translation>Flächengewicht</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Meter pro Rolle</translation>
    </message>
    <message>
        <source>Number of assemblies</source>
        <translation>Zahl der Baugruppen</translation>
    </message>
    <message>
        <source>Tolerance in %</source>
        <translation>Toleranz in %</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Fehlmengenkosten</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Lagerkosten</translation>
    </message>
    <message>
        <source>Lateness cost</source>
        <translation>Verspätungskosten</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Stays upright</source>
        <translation>Bleibt aufrecht</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Matched grain</source>
        <translation>Fortlaufende Maserung</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Randabstand</translation>
    </message>
    <message>
        <source>Angle, first end</source>
        <translation>Winkel, erstes Ende</translation>
    </message>
    <message>
        <source>Angle, second end</source>
        <translation>Winkel, zweites Ende</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Hülse</translation>
    </message>
    <message>
        <source>Cost per m, m² or m³</source>
        <translation>Preis je m, m² oder m³</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Nach Länge bezahlt</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Fehlstellen</translation>
    </message>
    <message>
        <source>Column %1 could take the place of column %2. What does it hold?</source>
        <translation>Spalte %1 könnte an die Stelle von Spalte %2 treten. Was enthält sie?</translation>
    </message>
    <message>
        <source>What does column %1 hold?</source>
        <translation>Was enthält Spalte %1?</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Several sheets hold such a list: %1. Which are to be cut?</source>
        <translation>Mehrere Blätter enthalten eine solche Liste: %1. Welche sollen geschnitten werden?</translation>
    </message>
    <message>
        <source>Only &quot;%1&quot;</source>
        <translation>Nur „%1“</translation>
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
        <source>Row %1 starts another table, whose header is not understood (%2). Is it to be cut too?</source>
        <translation>In Zeile %1 beginnt eine weitere Tabelle, deren Kopfzeile nicht verstanden wird (%2). Soll auch sie geschnitten werden?</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Do lines like row %1 (%2) name the material of the parts below them?</source>
        <translation>Nennen Zeilen wie Zeile %1 (%2) das Material der Teile darunter?</translation>
    </message>
    <message>
        <source>They name groups</source>
        <translation>Sie nennen Gruppen</translation>
    </message>
    <message>
        <source>They name materials</source>
        <translation>Sie nennen Materialien</translation>
    </message>
    <message>
        <source>Row %1 names no material (%2). Is it that of the row above?</source>
        <translation>Zeile %1 nennt kein Material (%2). Gilt das der Zeile darüber?</translation>
    </message>
    <message>
        <source>It has none</source>
        <translation>Sie hat keines</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>Wie darüber</translation>
    </message>
    <message>
        <source>The rows are right</source>
        <translation>Die Zeilen stimmen</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Ausgeblendete Zeilen weglassen</translation>
    </message>
    <message>
        <source>The tape &quot;%1&quot; is %2 thick. Are the sizes finished ones, from which it is taken off?</source>
        <translation>Das Kantenband „%1“ ist %2 dick. Sind die Maße Fertigmaße, von denen es abgezogen wird?</translation>
    </message>
    <message>
        <source>Finished sizes</source>
        <translation>Fertigmaße</translation>
    </message>
    <message>
        <source>Sizes to cut</source>
        <translation>Zuschnittmaße</translation>
    </message>
    <message>
        <source>Most lengths in column %1 are longer than the stock. Is this a slitting order, cut by the width in column %2?</source>
        <translation>Die meisten Längen in Spalte %1 sind länger als das Rohmaterial. Ist dies ein Längsschneideauftrag, der nach der Breite in Spalte %2 geschnitten wird?</translation>
    </message>
    <message>
        <source>Cut by length</source>
        <translation>Nach Länge schneiden</translation>
    </message>
    <message>
        <source>Cut by width</source>
        <translation>Nach Breite schneiden</translation>
    </message>
    <message>
        <source>The sizes in column %1 are far from the stock&apos;s %2. Which unit are they in?</source>
        <translation>Die Maße in Spalte %1 liegen weit von denen des Rohmaterials (%2). In welcher Einheit stehen sie?</translation>
    </message>
    <message>
        <source>These are taken to be one material: %1.</source>
        <translation>Diese gelten als ein Material: %1.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>The material of the parts below is taken from these rows: %1.</source>
        <translation>Das Material der Teile darunter stammt aus diesen Zeilen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no stored result. Open the workbook and save it again.</source>
        <translation>„%1“ ist eine Formel ohne gespeichertes Ergebnis. Öffnen Sie die Arbeitsmappe und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error in the spreadsheet.</source>
        <translation>„%1“ ist ein Fehler in der Tabelle.</translation>
    </message>
    <message>
        <source>An angle of 90° is taken as a square end.</source>
        <translation>Ein Winkel von 90° gilt als gerades Ende.</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as titles: %2</source>
        <translation>Zeilen %1 werden als Titel übersprungen: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as totals: %2</source>
        <translation>Zeilen %1 werden als Summen übersprungen: %2</translation>
    </message>
    <message>
        <source>Rows %1 are merged with the part above, which counts once: %2</source>
        <translation>Zeilen %1 sind mit dem Teil darüber verbunden, das einmal zählt: %2</translation>
    </message>
    <message>
        <source>Row %1 is merged with the part above, which counts once: %2</source>
        <translation>Zeile %1 ist mit dem Teil darüber verbunden, das einmal zählt: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as banding or hardware: %2</source>
        <translation>Zeilen %1 werden als Kantenband oder Beschläge übersprungen: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are disabled: %2</source>
        <translation>Zeilen %1 werden übersprungen, da sie deaktiviert sind: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as their quantity is 0: %2</source>
        <translation>Zeilen %1 werden übersprungen, da ihre Menge 0 ist: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are hidden: %2</source>
        <translation>Zeilen %1 werden übersprungen, da sie ausgeblendet sind: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is hidden: %2</source>
        <translation>Zeile %1 wird übersprungen, da sie ausgeblendet ist: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as a summary or another table: %2</source>
        <translation>Zeilen %1 werden als Zusammenfassung oder andere Tabelle übersprungen: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a summary or another table: %2</source>
        <translation>Zeile %1 wird als Zusammenfassung oder andere Tabelle übersprungen: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they have no size: %2</source>
        <translation>Zeilen %1 werden übersprungen, da sie kein Maß haben: %2</translation>
    </message>
    <message>
        <source>Columns are read like this: %1.</source>
        <translation>Die Spalten werden so gelesen: %1.</translation>
    </message>
    <message>
        <source>Carried to the labels: %1.</source>
        <translation>Auf die Etiketten übernommen: %1.</translation>
    </message>
    <message>
        <source>The table goes on beside itself, from column %1.</source>
        <translation>Die Tabelle geht daneben weiter, ab Spalte %1.</translation>
    </message>
    <message>
        <source>Rows %1 are hidden in the workbook, and are read like the others.</source>
        <translation>Zeilen %1 sind in der Arbeitsmappe ausgeblendet und werden wie die anderen gelesen.</translation>
    </message>
    <message>
        <source>Parts with a word that is not understood here are cut as listed, unturned.</source>
        <translation>Teile mit einem hier unbekannten Wort werden wie aufgeführt geschnitten, ungedreht.</translation>
    </message>
    <message>
        <source>A tolerance must be below 100 %.</source>
        <translation>Eine Toleranz muss unter 100 % liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle.</source>
        <translation>„%1“ ist kein Winkel.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a defect like %2.</source>
        <translation>„%1“ ist keine Fehlstelle wie %2.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the quantities add up to %3.</source>
        <translation>Zeile %1 nennt eine Summe (%2), aber die Mengen ergeben %3.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the lengths add up to %3.</source>
        <translation>Zeile %1 nennt eine Summe (%2), aber die Längen ergeben %3.</translation>
    </message>
    <message>
        <source>%1: line %2 of the DSTV header is missing or not a number.</source>
        <translation>%1: Zeile %2 des DSTV-Kopfs fehlt oder ist keine Zahl.</translation>
    </message>
    <message>
        <source>web %1° / %2°, flange %3° / %4°</source>
        <translation>Steg %1° / %2°, Flansch %3° / %4°</translation>
    </message>
    <message>
        <source>Plates are not cut from bars, and are left out: %1.</source>
        <translation>Bleche werden nicht aus Stangen geschnitten und bleiben weg: %1.</translation>
    </message>
    <message>
        <source>Bars are not cut from plates, and are left out: %1.</source>
        <translation>Stangen werden nicht aus Blechen geschnitten und bleiben weg: %1.</translation>
    </message>
    <message>
        <source>Line %1 names a material that the file does not list.</source>
        <translation>Zeile %1 nennt ein Material, das die Datei nicht aufführt.</translation>
    </message>
    <message>
        <source>%1 %2 ordered</source>
        <translation>%1 %2 bestellt</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 Stk. %2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Insgesamt</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Kein Material</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
</context>
<context>
    <name>Instruction</name>
    <message>
        <source>Offcut %1, to keep</source>
        <translation>Reststück %1, aufbewahren</translation>
    </message>
    <message>
        <source>Comes off:</source>
        <translation>Fällt ab:</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Runs %1–%2 of %3</source>
        <translation>Durchgänge %1–%2 von %3</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Durchgang %1 von %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>Als erledigt markieren</translation>
    </message>
    <message>
        <source>There is no plan.</source>
        <translation>Es gibt keinen Plan.</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Dieser Plan ist als geschnitten markiert.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <translation>Dieser Plan verletzt eine Regel.</translation>
    </message>
    <message>
        <source>This machine&apos;s runs are done.</source>
        <translation>Die Durchgänge dieser Maschine sind erledigt.</translation>
    </message>
    <message>
        <source>The list above has the layouts of the other machines.</source>
        <translation>Die Liste oben enthält die Schnittbilder der anderen Maschinen.</translation>
    </message>
    <message>
        <source>All runs are done.</source>
        <translation>Alle Durchgänge sind erledigt.</translation>
    </message>
    <message>
        <source>Pieces still to cut: %1. Close this view and press &quot;Solve the rest&quot;.</source>
        <translation>Noch zu schneidende Stücke: %1. Schließen Sie diese Ansicht und wählen Sie „Übriges berechnen“.</translation>
    </message>
    <message>
        <source>Load %1 × %2</source>
        <translation>%1 × %2 auflegen</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Lagerplatz: %1</translation>
    </message>
    <message>
        <source>Lay it with its defects as drawn.</source>
        <translation>So auflegen, dass die Fehlstellen wie gezeichnet liegen.</translation>
    </message>
    <message>
        <source>Cut at %1</source>
        <translation>Schnitt bei %1</translation>
    </message>
    <message>
        <source>%1 like slabs together</source>
        <translation>%1 gleiche Scheiben zusammen</translation>
    </message>
    <message>
        <source>%1 like strips together</source>
        <translation>%1 gleiche Streifen zusammen</translation>
    </message>
    <message>
        <source>Trim the end</source>
        <translation>Ende kappen</translation>
    </message>
    <message>
        <source>Trim the edge</source>
        <translation>Kante besäumen</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Anschlag auf %1</translation>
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
    <message>
        <source>Turn the block</source>
        <translation>Block drehen</translation>
    </message>
    <message>
        <source>Across %1</source>
        <translation>Quer zu %1</translation>
    </message>
    <message>
        <source>Saw at %1, slanting like %2</source>
        <translation>Säge auf %1, geneigt wie %2</translation>
    </message>
    <message>
        <source>Anchor %1</source>
        <translation>Anker %1</translation>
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
    <name>LibraryText</name>
    <message>
        <source>The library %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>Die Bibliothek %1 ist nicht erreichbar. Prüfen Sie das Laufwerk oder die Freigabe, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan library.</source>
        <translation>%1 ist keine Kerfplan-Bibliothek.</translation>
    </message>
    <message>
        <source>The library %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>Die Bibliothek %1 stammt aus einem neueren Kerfplan. Aktualisieren Sie Kerfplan, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2.</source>
        <translation>Die Bibliothek %1 kann nicht verwendet werden: %2.</translation>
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
    <message>
        <source>The machines&apos; least runs or run multiple leave part &quot;%1&quot; short.</source>
        <translation>Wegen der Mindestzahl oder des Vielfachen der Durchgänge fehlen Stücke von Teil „%1“.</translation>
    </message>
    <message>
        <source>The second pass gets too few parent rolls for part &quot;%1&quot;.</source>
        <translation>Der Nachschnitt erhält zu wenige Zwischenrollen für Teil „%1“.</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>Order in its list</source>
        <translation>Auftrag in seiner Liste</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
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
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Dieses Verfahren kann Rüstminuten nicht in die Auslastung einer Maschine einrechnen.</translation>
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
    <message>
        <source>This method cannot take a job that uses &quot;%1&quot;.</source>
        <translation>Diese Methode kann keinen Job lösen, der „%1“ verwendet.</translation>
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
    <message>
        <source>“%1” is ordered by diameter. That needs a smaller core, and the thickness of its grade.</source>
        <translation>„%1“ ist nach Durchmesser bestellt. Dafür braucht es eine kleinere Hülse und die Dicke seiner Sorte.</translation>
    </message>
    <message>
        <source>“%1” is ordered by weight. Give its section&apos;s kg per metre.</source>
        <translation>„%1“ ist nach Gewicht bestellt. Geben Sie die kg je Meter seines Profils an.</translation>
    </message>
    <message>
        <source>“%1” is ordered in metres, as only rolls can be. Type a number of pieces.</source>
        <translation>„%1“ ist in Metern bestellt, was nur bei Rollen geht. Geben Sie eine Stückzahl ein.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are both weighed at the job&apos;s %3 g/m². Give each grade its own grammage.</source>
        <translation>„%1“ und „%2“ werden beide mit den %3 g/m² des Jobs gewogen. Geben Sie jeder Sorte ihr eigenes Flächengewicht.</translation>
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
        <source>Already cut: %1</source>
        <translation>Bereits geschnitten: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, Fortsetzung</translation>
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
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X verläuft von der linken unteren Ecke nach oben, Y nach rechts.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X verläuft von der linken oberen Ecke nach rechts, Y nach unten.</translation>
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
    <message>
        <source>%1 of %2</source>
        <translation>%1 Stk. %2</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Nachschnitt</translation>
    </message>
    <message>
        <source>Slabs %1–%2, all alike</source>
        <translation>Scheiben %1–%2, alle gleich</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>Maschinenzeit</translation>
    </message>
    <message>
        <source>Offcut credit</source>
        <translation>Restgutschrift</translation>
    </message>
    <message>
        <source>Shortage</source>
        <translation>Fehlmenge</translation>
    </message>
    <message>
        <source>Over-run</source>
        <translation>Mehrmenge</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Price: %1</source>
        <translation>Preis: %1</translation>
    </message>
    <message>
        <source>The markup is %1 of the cost.</source>
        <translation>Der Aufschlag beträgt %1 der Kosten.</translation>
    </message>
    <message>
        <source>The plan&apos;s charges for shortage, over-run and lateness, %1, are not quoted.</source>
        <translation>Die Kosten des Plans für Fehlmenge, Mehrmenge und Verspätung, %1, sind nicht im Angebot.</translation>
    </message>
    <message>
        <source>Nothing here counts what is uncut.</source>
        <translation>Was ungeschnitten bleibt, ist hier nicht gezählt.</translation>
    </message>
    <message>
        <source>Runs that are already cut are left out.</source>
        <translation>Bereits geschnittene Durchgänge sind weggelassen.</translation>
    </message>
    <message>
        <source>A quote needs prices. Give the stock its costs, and solve again.</source>
        <translation>Ein Angebot braucht Preise. Geben Sie dem Rohmaterial Preise, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Verschnitt</translation>
    </message>
    <message>
        <source>Markup</source>
        <translation>Aufschlag</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Kein Auftrag</translation>
    </message>
    <message>
        <source>The plan makes nothing for the order &quot;%1&quot;.</source>
        <translation>Der Plan stellt nichts für den Auftrag „%1“ her.</translation>
    </message>
    <message>
        <source>The job already says how much of &quot;%1&quot; is on hand.</source>
        <translation>Der Job nennt bereits den Bestand von „%1“.</translation>
    </message>
    <message>
        <source>The job has no stock or tape &quot;%1&quot;.</source>
        <translation>Der Job hat kein Rohmaterial und kein Kantenband „%1“.</translation>
    </message>
    <message>
        <source>Purchase list</source>
        <translation>Einkaufsliste</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>Zu kaufen</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, machine time and setups are shared among the orders by the length or width of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>Rohmaterial, Verschnitt, Maschinenzeit und Rüstkosten jedes Materials werden nach der Länge oder Breite der Stücke auf die Aufträge verteilt. Vom Verschnitt ist die Restgutschrift abgezogen.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the volume of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>Rohmaterial, Verschnitt, Sägezeit und Rüstkosten jedes Materials werden nach dem Volumen der Stücke auf die Aufträge verteilt. Vom Verschnitt ist die Restgutschrift abgezogen.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the area of their pieces of it. Waste is less the credit for offcuts. Each order pays for its own banding.</source>
        <translation>Rohmaterial, Verschnitt, Sägezeit und Rüstkosten jedes Materials werden nach der Fläche der Stücke auf die Aufträge verteilt. Vom Verschnitt ist die Restgutschrift abgezogen. Jeder Auftrag trägt seine eigene Bekantung.</translation>
    </message>
    <message>
        <source>Knives from the left edge:</source>
        <translation>Messer vom linken Rand:</translation>
    </message>
    <message>
        <source>trim to %1</source>
        <translation>Randbeschnitt bis %1</translation>
    </message>
    <message>
        <source>To move, in black: %1</source>
        <translation>Zu verstellen, in Schwarz: %1</translation>
    </message>
    <message>
        <source>No knife moves</source>
        <translation>Keine Messerverstellung</translation>
    </message>
    <message>
        <source>Second pass of %1 on %2: layout %3, × %4</source>
        <translation>Nachschnitt von %1 auf %2: Schnittbild %3, × %4</translation>
    </message>
    <message>
        <source>Cut in bundles of %1</source>
        <translation>In Bündeln zu %1 schneiden</translation>
    </message>
    <message>
        <source>Cut in stacks of %1</source>
        <translation>In Paketen zu %1 schneiden</translation>
    </message>
    <message>
        <source>Cut in bundles of %1, and the last of %2</source>
        <translation>In Bündeln zu %1 schneiden, das letzte zu %2</translation>
    </message>
    <message>
        <source>Cut in stacks of %1, and the last of %2</source>
        <translation>In Paketen zu %1 schneiden, das letzte zu %2</translation>
    </message>
    <message>
        <source>New since revision %1</source>
        <translation>Neu seit Stand %1</translation>
    </message>
    <message>
        <source>Changed since revision %1</source>
        <translation>Geändert seit Stand %1</translation>
    </message>
    <message>
        <source>Another count than in revision %1</source>
        <translation>Andere Anzahl als in Stand %1</translation>
    </message>
    <message>
        <source>Its parent comes from layout %1</source>
        <translation>Die Zwischenrolle stammt aus Schnittbild %1</translation>
    </message>
    <message>
        <source>Its parents come from layouts %1</source>
        <translation>Die Zwischenrollen stammen aus den Schnittbildern %1</translation>
    </message>
    <message>
        <source>Already cut: %1 of %2</source>
        <translation>Bereits geschnitten: %1 von %2</translation>
    </message>
    <message>
        <source>Used whole, with no cut</source>
        <translation>Im Ganzen verwendet, ohne Schnitt</translation>
    </message>
    <message>
        <source>Length used: %1</source>
        <translation>Verbrauchte Länge: %1</translation>
    </message>
    <message>
        <source>Trim: %1, in all %2</source>
        <translation>Verschnitt: %1, insgesamt %2</translation>
    </message>
    <message>
        <source>Family: %1</source>
        <translation>Familie: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1</source>
        <translation>Offene Stapel: %1</translation>
    </message>
    <message>
        <source>Dash and dot: cut, with its number</source>
        <translation>Strichpunkt: Schnitt, mit seiner Nummer</translation>
    </message>
    <message>
        <source>Cross-hatched: defect</source>
        <translation>Kreuzschraffur: Fehlstelle</translation>
    </message>
    <message>
        <source>The roll runs on from row to row</source>
        <translation>Die Rolle setzt sich von Zeile zu Zeile fort</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height. The fence is measured from the side of the origin.</source>
        <translation>X ist die Länge des Blocks, Y seine Breite und Z seine Höhe. Der Anschlag wird von der Seite des Ursprungs gemessen.</translation>
    </message>
    <message>
        <source>Far trim</source>
        <translation>Hintere Besäumung</translation>
    </message>
    <message>
        <source>leave %1</source>
        <translation>%1 stehen lassen</translation>
    </message>
    <message>
        <source>Parent roll</source>
        <translation>Zwischenrolle</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Fehlstelle</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>%1 (limit %2)</source>
        <translation>%1 (Grenze %2)</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Max. offene Stapel</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Fertig bis</translation>
    </message>
    <message>
        <source>Cuts without edge trims: %1</source>
        <translation>Schnitte ohne Besäumung: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Schnittlänge: %1</translation>
    </message>
    <message>
        <source>The objective also counts %1 for making less than was ordered, within the tolerances. That is not money, and not in the cost.</source>
        <translation>Der Zielwert zählt außerdem %1 dafür, dass innerhalb der Toleranzen weniger als bestellt hergestellt wird. Das ist kein Geld und nicht in den Kosten.</translation>
    </message>
    <message>
        <source>Already cut</source>
        <translation>Geschnitten</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Außerhalb</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Hergestellt und bestellt</translation>
    </message>
    <message>
        <source>Ordered (kg)</source>
        <translation>Bestellt (kg)</translation>
    </message>
    <message>
        <source>Made (kg)</source>
        <translation>Hergestellt (kg)</translation>
    </message>
    <message>
        <source>Ordered (m)</source>
        <translation>Bestellt (m)</translation>
    </message>
    <message>
        <source>Made (m)</source>
        <translation>Hergestellt (m)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Fertigstellung</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Tage zu spät</translation>
    </message>
    <message>
        <source>Late orders: %1 of %2</source>
        <translation>Verspätete Aufträge: %1 von %2</translation>
    </message>
    <message>
        <source>Orders outside their tolerance: %1</source>
        <translation>Aufträge außerhalb der Toleranz: %1</translation>
    </message>
    <message>
        <source>This list replaces revision %1 of %2.</source>
        <translation>Diese Liste ersetzt Stand %1 vom %2.</translation>
    </message>
    <message>
        <source>That was another plan, %1. Do not use its layouts or labels.</source>
        <translation>Das war ein anderer Plan, %1. Verwenden Sie seine Schnittbilder und Etiketten nicht.</translation>
    </message>
    <message>
        <source>Layouts withdrawn, not to be cut: %1</source>
        <translation>Zurückgezogene Schnittbilder, nicht schneiden: %1</translation>
    </message>
    <message>
        <source>Layouts stopped early, no more to be cut: %1</source>
        <translation>Vorzeitig beendete Schnittbilder, nicht weiter schneiden: %1</translation>
    </message>
    <message>
        <source>New layouts: %1</source>
        <translation>Neue Schnittbilder: %1</translation>
    </message>
    <message>
        <source>Changed layouts: %1</source>
        <translation>Geänderte Schnittbilder: %1</translation>
    </message>
    <message>
        <source>Layouts with another count: %1</source>
        <translation>Schnittbilder mit anderer Anzahl: %1</translation>
    </message>
    <message>
        <source>Layouts finished since: %1</source>
        <translation>Seither erledigte Schnittbilder: %1</translation>
    </message>
    <message>
        <source>The layouts run in another order.</source>
        <translation>Die Schnittbilder laufen in anderer Reihenfolge.</translation>
    </message>
    <message>
        <source>This plan is already cut</source>
        <translation>Dieser Plan ist bereits geschnitten</translation>
    </message>
    <message>
        <source>The whole plan. Runs already cut: %1 of %2</source>
        <translation>Der ganze Plan. Bereits geschnittene Durchgänge: %1 von %2</translation>
    </message>
    <message>
        <source>What is left. Runs still to cut: %1 of %2</source>
        <translation>Was noch fehlt. Noch zu schneidende Durchgänge: %1 von %2</translation>
    </message>
    <message>
        <source>What is to be fetched and the layouts leave out what is already cut. The other figures are those of the whole plan.</source>
        <translation>Das zu Holende und die Schnittbilder lassen das bereits Geschnittene weg. Die übrigen Zahlen gelten für den ganzen Plan.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lagerort</translation>
    </message>
    <message>
        <source>Yield by material</source>
        <translation>Ausbeute je Material</translation>
    </message>
    <message>
        <source>Weight of stock</source>
        <translation>Gewicht Rohmaterial</translation>
    </message>
    <message>
        <source>Weight of pieces</source>
        <translation>Gewicht Stücke</translation>
    </message>
    <message>
        <source>Weight of trim</source>
        <translation>Gewicht Verschnitt</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Stand %1</translation>
    </message>
    <message>
        <source>Parent roll %1</source>
        <translation>Zwischenrolle %1</translation>
    </message>
    <message>
        <source>Rev. %1</source>
        <translation>Stand %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schnittbild %1</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Lagerplatz: %1</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is too long for a label.</source>
        <translation>Die Kennung „%1“ ist zu lang für ein Etikett.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>Der Job hat keine Maschine „%1“.</translation>
    </message>
    <message>
        <source>This plan is already cut.</source>
        <translation>Dieser Plan ist bereits geschnitten.</translation>
    </message>
    <message>
        <source>There is nothing left to cut.</source>
        <translation>Es ist nichts mehr zu schneiden.</translation>
    </message>
    <message>
        <source>A PTX file holds at most 5000 layouts, 9999 parts and 99999 pieces of a part. Split the job into smaller ones.</source>
        <translation>Eine PTX-Datei fasst höchstens 5000 Schnittbilder, 9999 Teile und 99999 Stücke eines Teils. Teilen Sie den Job in kleinere auf.</translation>
    </message>
    <message>
        <source>A PTX file holds boards, and &quot;%1&quot; is a roll. Give it as sheets, not by length.</source>
        <translation>Eine PTX-Datei enthält Platten, und „%1“ ist eine Rolle. Geben Sie sie als Platten an, nicht nach Länge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than the %2 that a PTX file holds. Use shorter stock.</source>
        <translation>„%1“ ist länger als die %2, die eine PTX-Datei fasst. Verwenden Sie kürzeres Rohmaterial.</translation>
    </message>
    <message>
        <source>A PTX file is for sheets on a beam saw.</source>
        <translation>Eine PTX-Datei ist für Platten auf einer Plattenaufteilsäge.</translation>
    </message>
    <message>
        <source>A beam saw cuts edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Eine Plattenaufteilsäge schneidet von Kante zu Kante. Wählen Sie Guillotineschnitte, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Layout %1 cannot be cut edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Schnittbild %1 lässt sich nicht von Kante zu Kante schneiden. Wählen Sie Guillotineschnitte, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Layout %1 turns a panel more often than the 9 phases of a PTX file allow. Limit the stages to 4 or fewer, and solve again.</source>
        <translation>Schnittbild %1 dreht eine Platte öfter, als die 9 Phasen einer PTX-Datei erlauben. Begrenzen Sie die Stufen auf höchstens 4, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Layout %1 keeps a piece clear of a defect or an edge by less than the kerf, which a PTX file cannot say. Enlarge the defect or the distance from the edge by one kerf, and solve again.</source>
        <translation>Schnittbild %1 hält ein Stück um weniger als die Schnittfuge von einer Fehlstelle oder Kante fern, was eine PTX-Datei nicht ausdrücken kann. Vergrößern Sie die Fehlstelle oder den Randabstand um eine Schnittfuge, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Layout %1 has more than the 5000 cuts that a PTX pattern holds. Limit the machine&apos;s pieces in a layout, and solve again.</source>
        <translation>Schnittbild %1 hat mehr als die 5000 Schnitte, die ein PTX-Schnittplan fasst. Begrenzen Sie die Stücke je Schnittbild, und berechnen Sie neu.</translation>
    </message>
    <message>
        <source>A stop list has no column &quot;%1&quot;. Choose from these: %2.</source>
        <translation>Eine Anschlagliste hat keine Spalte „%1“. Wählen Sie aus diesen: %2.</translation>
    </message>
    <message>
        <source>A stop list needs the length among its columns.</source>
        <translation>Eine Anschlagliste braucht die Länge unter ihren Spalten.</translation>
    </message>
    <message>
        <source>Cuts at this length</source>
        <translation>Schnitte mit dieser Länge</translation>
    </message>
    <message>
        <source>Number of the bar or bundle</source>
        <translation>Nummer der Stange oder des Bündels</translation>
    </message>
    <message>
        <source>Bars in the bundle</source>
        <translation>Stangen im Bündel</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Erster Winkel</translation>
    </message>
    <message>
        <source>Second angle</source>
        <translation>Zweiter Winkel</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Länge der Stange</translation>
    </message>
    <message>
        <source>Empty column</source>
        <translation>Leere Spalte</translation>
    </message>
    <message>
        <source>A stop list is for bars.</source>
        <translation>Eine Anschlagliste ist für Stangen.</translation>
    </message>
    <message>
        <source>The stop list would have more than %1 rows.</source>
        <translation>Die Anschlagliste hätte mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>Number on the label</source>
        <translation>Nummer auf dem Etikett</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>Place in the front</source>
        <translation>Platz in der Front</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Cut length (%1)</source>
        <translation>Schnittlänge (%1)</translation>
    </message>
    <message>
        <source>Charge for tolerances, not money</source>
        <translation>Gewicht der Toleranzen, kein Geld</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Übrig</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Front %1 (%2)</source>
        <translation>Front %1 (%2)</translation>
    </message>
    <message>
        <source>Core %1</source>
        <translation>Hülse %1</translation>
    </message>
    <message>
        <source>Left by layout %1</source>
        <translation>Rest von Schnittbild %1</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>On the rack: %1</source>
        <translation>Im Restelager: %1</translation>
    </message>
    <message>
        <source>Grain along the %1</source>
        <translation>Maserung entlang %1</translation>
    </message>
    <message>
        <source>Defects: %1</source>
        <translation>Fehlstellen: %1</translation>
    </message>
    <message>
        <source>Rack offcut %1</source>
        <translation>Lagerrest %1</translation>
    </message>
    <message>
        <source>Stop list</source>
        <translation>Anschlagliste</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel-Arbeitsmappen</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1-Dateien</translation>
    </message>
    <message>
        <source>Label printer</source>
        <translation>Etikettendrucker</translation>
    </message>
    <message>
        <source>No label printer is chosen.</source>
        <translation>Es ist kein Etikettendrucker gewählt.</translation>
    </message>
    <message>
        <source>The label printer &quot;%1&quot; cannot be found.</source>
        <translation>Der Etikettendrucker „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Es wurde nichts gedruckt.</translation>
    </message>
    <message>
        <source>Choose pages from 1 to %1.</source>
        <translation>Wählen Sie Seiten von 1 bis %1.</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiketten: %1</translation>
    </message>
    <message>
        <source>The saw&apos;s folder cannot be reached.</source>
        <translation>Der Ordner der Säge ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>Anderen wählen…</translation>
    </message>
    <message>
        <source>The folder that the saw reads</source>
        <translation>Der Ordner, den die Säge liest</translation>
    </message>
    <message>
        <source>Nothing was sent to the saw.</source>
        <translation>Es wurde nichts an die Säge gesendet.</translation>
    </message>
    <message>
        <source>Not every saw got its file.</source>
        <translation>Nicht jede Säge hat ihre Datei erhalten.</translation>
    </message>
    <message>
        <source>An old saw file could not be removed. Do not cut it.</source>
        <translation>Eine alte Sägedatei konnte nicht entfernt werden. Schneiden Sie sie nicht.</translation>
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
        <source>Position: %1</source>
        <translation>Position: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Auftrag: %1</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>%1 erledigt</translation>
    </message>
    <message>
        <source>%1 of %2 left</source>
        <translation>noch %1 von %2</translation>
    </message>
    <message>
        <source>Ends: %1</source>
        <translation>Enden: %1</translation>
    </message>
    <message>
        <source>Front %1: piece %2</source>
        <translation>Front %1: Stück %2</translation>
    </message>
    <message>
        <source>Piece number: P%1</source>
        <translation>Stücknummer: P%1</translation>
    </message>
    <message>
        <source>Spoiled: %1</source>
        <translation>Ausschuss: %1</translation>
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
    <message>
        <source>A trade-off against saw time needs the goal of least cost, and a machine with its minutes.</source>
        <translation>Eine Abwägung gegen die Sägezeit braucht das Ziel geringster Kosten und eine Maschine mit ihren Minuten.</translation>
    </message>
    <message>
        <source>One of its layouts cannot be cut.</source>
        <translation>Eines seiner Schnittbilder lässt sich nicht schneiden.</translation>
    </message>
    <message>
        <source>A plan with objective %1 beats the bound %2, so that bound was dropped.</source>
        <translation>Ein Plan mit Zielwert %1 übertrifft die Schranke %2, daher wurde diese verworfen.</translation>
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
    <message>
        <source>The offcut rack %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>Das Restelager %1 ist nicht erreichbar. Prüfen Sie das Laufwerk oder die Freigabe, oder wählen Sie eine andere Datei.</translation>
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
    <message>
        <source>It is finished after its due date.</source>
        <translation>Es wird nach seinem Termin fertig.</translation>
    </message>
    <message>
        <source>Outside its tolerance of ±%1 %.</source>
        <translation>Außerhalb der Toleranz von ±%1 %.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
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
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertigmaß</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Open stacks</source>
        <translation>Offene Stapel</translation>
    </message>
</context>
<context>
    <name>ShopLibrary</name>
    <message>
        <source>The library was not changed.</source>
        <translation>Die Bibliothek wurde nicht geändert.</translation>
    </message>
    <message>
        <source>Choose a library, or name a new file for this one</source>
        <translation>Bibliothek wählen oder eine neue Datei für diese benennen</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotheken</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Die Bibliothek kann nicht geöffnet werden.</translation>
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
        <source>Grammage (g/m²)</source>
        <translation>Grammatur (g/m²)</translation>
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
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>When its first layout begins. With a start, the plan says when each order is finished.</source>
        <translation>Wann ihr erstes Schnittbild beginnt. Mit einem Start zeigt der Plan, wann jeder Auftrag fertig ist.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Arbeitszeiten</translation>
    </message>
    <message>
        <source>They repeat each week.</source>
        <translation>Sie wiederholen sich jede Woche.</translation>
    </message>
    <message>
        <source>round the clock</source>
        <translation>rund um die Uhr</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stillstände</translation>
    </message>
    <message>
        <source>Times when it does not work, such as a repair or a holiday.</source>
        <translation>Zeiten, in denen sie nicht arbeitet, etwa bei einer Reparatur oder an einem Feiertag.</translation>
    </message>
    <message>
        <source>Time and cost</source>
        <translation>Zeit und Kosten</translation>
    </message>
    <message>
        <source>Minutes per cycle</source>
        <translation>Min./Zyklus</translation>
    </message>
    <message>
        <source>To load and clear one stock, or one stack or bundle.</source>
        <translation>Zum Auflegen und Abräumen eines Rohmaterials, Pakets oder Bündels.</translation>
    </message>
    <message>
        <source>Minutes per cut</source>
        <translation>Min./Schnitt</translation>
    </message>
    <message>
        <source>Taken once for each layout.</source>
        <translation>Fällt einmal je Schnittbild an.</translation>
    </message>
    <message>
        <source>Plate cost</source>
        <translation>Plattenkosten</translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation>Kosten/Std.</translation>
    </message>
    <message>
        <source>With this, the plan weighs the machine&apos;s time against the stock. The stock needs prices.</source>
        <translation>Damit wägt der Plan die Maschinenzeit gegen das Rohmaterial ab. Das Rohmaterial braucht Preise.</translation>
    </message>
    <message>
        <source>Minutes per grade change</source>
        <translation>Min./Sortenwechsel</translation>
    </message>
    <message>
        <source>Minutes per material change</source>
        <translation>Min./Materialwechsel</translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation>Bündel</translation>
    </message>
    <message>
        <source>Stacks</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Bundle height</source>
        <translation>Bündelhöhe</translation>
    </message>
    <message>
        <source>Stack height</source>
        <translation>Pakethöhe</translation>
    </message>
    <message>
        <source>Where a material&apos;s thickness is known, as many are cut together as fit this height.</source>
        <translation>Ist die Dicke eines Materials bekannt, werden so viele zusammen geschnitten, wie in diese Höhe passen.</translation>
    </message>
    <message>
        <source>Bundle width</source>
        <translation>Bündelbreite</translation>
    </message>
    <message>
        <source>Where a section&apos;s width is known, as many lie side by side as fit this width.</source>
        <translation>Ist die Breite eines Profils bekannt, liegen so viele nebeneinander, wie in diese Breite passen.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Widest strip</source>
        <translation>Breitester Streifen</translation>
    </message>
    <message>
        <source>The widest strip that the first round of cuts may leave.</source>
        <translation>Der breiteste Streifen, den die erste Schnittstufe hinterlassen darf.</translation>
    </message>
    <message>
        <source>Thinnest scrap</source>
        <translation>Schmalster Abfall</translation>
    </message>
    <message>
        <source>No cut leaves a sliver thinner than this.</source>
        <translation>Kein Schnitt hinterlässt einen schmaleren Streifen.</translation>
    </message>
    <message>
        <source>Most different parts</source>
        <translation>Max. verschiedene Teile</translation>
    </message>
    <message>
        <source>In one layout.</source>
        <translation>In einem Schnittbild.</translation>
    </message>
    <message>
        <source>Narrowest piece</source>
        <translation>Schmalstes Stück</translation>
    </message>
    <message>
        <source>Shortest piece</source>
        <translation>Kürzestes Stück</translation>
    </message>
    <message>
        <source>Fewest runs</source>
        <translation>Min. Durchgänge</translation>
    </message>
    <message>
        <source>Each layout is run at least this often.</source>
        <translation>Jedes Schnittbild läuft mindestens so oft.</translation>
    </message>
    <message>
        <source>Runs in multiples of</source>
        <translation>Durchgänge in Vielfachen von</translation>
    </message>
    <message>
        <source>The sets that one jumbo roll gives, say.</source>
        <translation>Etwa die Sätze, die ein Tambour ergibt.</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Max. offene Stapel</translation>
    </message>
    <message>
        <source>How many stacks of unfinished parts or orders can stand beside the saw. It shapes the run order.</source>
        <translation>Wie viele Stapel unfertiger Teile oder Aufträge neben der Säge stehen können. Das bestimmt die Reihenfolge mit.</translation>
    </message>
    <message>
        <source>One stack for each</source>
        <translation>Ein Stapel je</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Nachschnitt</translation>
    </message>
    <message>
        <source>It takes no stock, only parent rolls that another machine cuts for it.</source>
        <translation>Sie nimmt kein Rohmaterial, nur Zwischenrollen, die eine andere Maschine für sie schneidet.</translation>
    </message>
    <message>
        <source>Narrowest parent</source>
        <translation>Schmalste Zwischenrolle</translation>
    </message>
    <message>
        <source>Widest parent</source>
        <translation>Breiteste Zwischenrolle</translation>
    </message>
    <message>
        <source>Edge trim of a parent</source>
        <translation>Randbeschnitt dabei</translation>
    </message>
    <message>
        <source>Optional. Add a machine to plan with its time, its costs and its limits.</source>
        <translation>Optional. Fügen Sie eine Maschine hinzu, um mit ihrer Zeit, ihren Kosten und ihren Grenzen zu planen.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>From now on. Its done runs stay, and “Solve the rest” moves the others.</source>
        <translation>Ab jetzt. Ihre erledigten Durchgänge bleiben, und „Übriges berechnen“ verlegt die anderen.</translation>
    </message>
    <message>
        <source>The cost of each unit of trim, in place of the job&apos;s. “100: 2 + 5; 1” is 2 per unit and 5 more for trim up to 100, and 1 per unit for wider trim.</source>
        <translation>Die Kosten je Einheit Verschnitt, statt der des Jobs. „100: 2 + 5; 1“ heißt 2 je Einheit und 5 dazu für Verschnitt bis 100, und 1 je Einheit für breiteren.</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Maserung</translation>
    </message>
    <message>
        <source>Its parts may not turn, unless you tick “May turn” for one afterwards.</source>
        <translation>Seine Teile dürfen nicht gedreht werden, außer Sie erlauben es danach für ein Teil.</translation>
    </message>
    <message>
        <source>Optional. Type a figure into the row above: it goes to the first material that has no row yet.</source>
        <translation>Optional. Geben Sie in die Zeile oben einen Wert ein: Er gilt für das erste Material, das noch keine Zeile hat.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The section&apos;s depth in the plane of its mitres. Mitres and bundles need it.</source>
        <translation>Die Höhe des Profils in der Ebene seiner Gehrungen. Gehrungen und Bündel brauchen sie.</translation>
    </message>
    <message>
        <source>It gives the height of a stack, and the metres on a roll of a given diameter.</source>
        <translation>Sie ergibt die Höhe eines Pakets und die Meter auf einer Rolle mit gegebenem Durchmesser.</translation>
    </message>
    <message>
        <source>The section&apos;s other side.</source>
        <translation>Die andere Seite des Profils.</translation>
    </message>
    <message>
        <source>kg per metre</source>
        <translation>kg/m</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Andere Namen</translation>
    </message>
    <message>
        <source>What part lists call it, with “;” between the names.</source>
        <translation>Wie Teilelisten es nennen, mit „;“ zwischen den Namen.</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Material %1</translation>
    </message>
    <message>
        <source>Untick if a mitred piece must lie as entered, as with a profile that has a face.</source>
        <translation>Abwählen, wenn ein Stück mit Gehrung wie eingegeben liegen muss, etwa bei einem Profil mit Sichtseite.</translation>
    </message>
    <message>
        <source>Cost per day late</source>
        <translation>Kosten je Tag Verzug</translation>
    </message>
    <message>
        <source>It counts on machines that have a start time.</source>
        <translation>Zählt auf Maschinen, die eine Startzeit haben.</translation>
    </message>
    <message>
        <source>Diameter, core and the grade&apos;s thickness give the metres on a roll.</source>
        <translation>Durchmesser, Hülse und die Dicke der Sorte ergeben die Meter auf einer Rolle.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Hülse</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Zuschnitt</translation>
    </message>
    <message>
        <source>Whether this side of the part may stand vertical.</source>
        <translation>Ob diese Seite des Teils senkrecht stehen darf.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>Parts of one front are cut in a row, in the list&apos;s order, so that the grain runs on. Select their rows and choose “Match grain”.</source>
        <translation>Die Teile einer Front werden in der Reihenfolge der Liste in einer Reihe geschnitten, damit die Maserung fortläuft. Markieren Sie ihre Zeilen und wählen Sie „Maserung fortlaufend“.</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Only parts of one family share a layout: one diameter, core or treatment, say.</source>
        <translation>Nur Teile einer Familie teilen sich ein Schnittbild: etwa ein Durchmesser, eine Hülse oder eine Behandlung.</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Randabstand</translation>
    </message>
    <message>
        <source>Its pieces lie at least this far from every edge of the untrimmed stock.</source>
        <translation>Seine Stücke liegen mindestens so weit von jedem Rand des unbesäumten Rohmaterials.</translation>
    </message>
    <message>
        <source>The machines that may cut it.</source>
        <translation>Die Maschinen, die es schneiden dürfen.</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene Felder</translation>
    </message>
    <message>
        <source>For scripts</source>
        <translation>Für Skripte</translation>
    </message>
    <message>
        <source>It is not known how much one piece holds. Type a number of pieces.</source>
        <translation>Es ist nicht bekannt, wie viel ein Stück enthält. Geben Sie eine Stückzahl ein.</translation>
    </message>
    <message>
        <source>More or fewer</source>
        <translation>Mehr oder weniger</translation>
    </message>
    <message>
        <source>The most pieces that may be made. Clear it to go by the tolerance.</source>
        <translation>Die größte Stückzahl, die hergestellt werden darf. Leeren Sie das Feld, damit die Toleranz gilt.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Lagerkosten</translation>
    </message>
    <message>
        <source>Paid for each piece made more than ordered.</source>
        <translation>Fallen für jedes Stück über der Bestellmenge an.</translation>
    </message>
    <message>
        <source>The width of the cut: the least gap between two pieces.</source>
        <translation>Die Breite des Schnitts: der kleinste Abstand zwischen zwei Stücken.</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>It picks the words and the fields that are shown, and changes no rule.</source>
        <translation>Sie bestimmt die Begriffe und die gezeigten Felder und ändert keine Regel.</translation>
    </message>
    <message>
        <source>Most plates</source>
        <translation>Max. Druckplatten</translation>
    </message>
    <message>
        <source>The most layouts in the plan.</source>
        <translation>Die größte Zahl von Schnittbildern im Plan.</translation>
    </message>
    <message>
        <source>Type a percentage from 0 to below 100.</source>
        <translation>Geben Sie einen Prozentsatz von 0 bis unter 100 ein.</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Reststücke</translation>
    </message>
    <message>
        <source>Offcut credit (%)</source>
        <translation>Restgutschrift (%)</translation>
    </message>
    <message>
        <source>The share of its price that an offcut earns back. The plan then weighs offcuts against stock.</source>
        <translation>Der Anteil seines Preises, den ein Reststück zurückbringt. Der Plan wägt dann Reststücke gegen Rohmaterial ab.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>For the orders and grades that have none of their own.</source>
        <translation>Für die Aufträge und Sorten ohne eigenen Wert.</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Angebote</translation>
    </message>
    <message>
        <source>Markup (%)</source>
        <translation>Aufschlag (%)</translation>
    </message>
    <message>
        <source>One tape for all four edges, or one for each: both long edges, then both ends, with “-” for none. The details have a line for each edge.</source>
        <translation>Ein Kantenband für alle vier Kanten oder eines je Kante: beide Längskanten, dann beide Querkanten, mit „-“ für keines. In den Details hat jede Kante eine Zeile.</translation>
    </message>
    <message>
        <source>The angles of both ends, in degrees from square: 45; 45 for a frame, 45; -45 for a parallelogram. The length is from point to point.</source>
        <translation>Die Winkel beider Enden, in Grad vom geraden Schnitt: 45; 45 für einen Rahmen, 45; -45 für ein Parallelogramm. Die Länge gilt von Spitze zu Spitze.</translation>
    </message>
    <message>
        <source>Angles count from square, so a square end is 0, and all are below 90.</source>
        <translation>Winkel zählen vom geraden Schnitt an: Ein gerades Ende ist 0, und alle liegen unter 90.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Mitres</source>
        <translation>Gehrungen</translation>
    </message>
    <message>
        <source>That would be too many pieces.</source>
        <translation>Das wären zu viele Stücke.</translation>
    </message>
    <message>
        <source>Price per metre</source>
        <translation>Preis/m</translation>
    </message>
    <message>
        <source>For quotes.</source>
        <translation>Für Angebote.</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Cut several orders together: add their lists or projects to this job.</source>
        <translation>Mehrere Aufträge zusammen schneiden: Fügen Sie ihre Listen oder Projekte diesem Job hinzu.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>How often the list is wanted. The quantities of its parts follow.</source>
        <translation>Wie oft die Liste gebraucht wird. Die Mengen ihrer Teile folgen.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>List %1</source>
        <translation>Liste %1</translation>
    </message>
    <message>
        <source>Flaws that no piece may touch. Type each one&apos;s size, “@”, and how far it lies from the corner: %1.</source>
        <translation>Fehlstellen, die kein Stück berühren darf. Geben Sie jeweils die Größe, „@“ und den Abstand von der Ecke ein: %1.</translation>
    </message>
    <message>
        <source>The price of the whole roll. A layout pays for the length that it uses.</source>
        <translation>Der Preis der ganzen Rolle. Ein Schnittbild zahlt die Länge, die es verbraucht.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Fehlstellen</translation>
    </message>
    <message>
        <source>Draw…</source>
        <translation>Zeichnen…</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Nach Länge bezahlt</translation>
    </message>
    <message>
        <source>A roll of vinyl, fabric or coil: a layout pays only for the length that it uses.</source>
        <translation>Eine Rolle Folie, Stoff oder Blech: Ein Schnittbild zahlt nur die Länge, die es verbraucht.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lagerort</translation>
    </message>
    <message>
        <source>Where it lies in the shop.</source>
        <translation>Wo es im Betrieb liegt.</translation>
    </message>
    <message>
        <source>Type a date and a time such as %1.</source>
        <translation>Geben Sie Datum und Uhrzeit ein, etwa %1.</translation>
    </message>
    <message>
        <source>Type days and hours such as %1.</source>
        <translation>Geben Sie Tage und Zeiten ein, etwa %1.</translation>
    </message>
    <message>
        <source>Type a beginning and a later end such as %1.</source>
        <translation>Geben Sie einen Beginn und ein späteres Ende ein, etwa %1.</translation>
    </message>
    <message>
        <source>Saws</source>
        <translation>Sägen</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Boards, glass and plate</source>
        <translation>Holzwerkstoffe, Glas und Blech</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Stangen</translation>
    </message>
    <message>
        <source>Steel, timber and profiles</source>
        <translation>Stahl, Holz und Profile</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>Paper and film, slit to width</source>
        <translation>Papier und Folie, auf Breite geschnitten</translation>
    </message>
    <message>
        <source>Reels</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Jumbo rolls</source>
        <translation>Tamboure</translation>
    </message>
    <message>
        <source>Winders</source>
        <translation>Rollenschneider</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Sorten</translation>
    </message>
    <message>
        <source>Print sheets</source>
        <translation>Druckbogen</translation>
    </message>
    <message>
        <source>Print jobs ganged on few plates</source>
        <translation>Druckaufträge auf wenigen Sammelformen</translation>
    </message>
    <message>
        <source>Print jobs</source>
        <translation>Druckaufträge</translation>
    </message>
    <message>
        <source>Press sheets</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Presses</source>
        <translation>Druckmaschinen</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Papiere</translation>
    </message>
    <message>
        <source>Gutter</source>
        <translation>Zwischenschnitt</translation>
    </message>
    <message>
        <source>Roll goods</source>
        <translation>Rollenware</translation>
    </message>
    <message>
        <source>Vinyl, fabric and coil, paid by length</source>
        <translation>Folie, Stoff und Coil, nach Länge bezahlt</translation>
    </message>
    <message>
        <source>Cutters</source>
        <translation>Cutter</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Schaumstoff, Stein und Metallblöcke</translation>
    </message>
    <message>
        <source>Panel saw</source>
        <translation>Plattensäge</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Säge</translation>
    </message>
    <message>
        <source>Winder</source>
        <translation>Rollenschneider</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Druckmaschine</translation>
    </message>
    <message>
        <source>Cutting table</source>
        <translation>Schneidetisch</translation>
    </message>
    <message>
        <source>Block saw</source>
        <translation>Blocksäge</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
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
        <source>Setups: %1</source>
        <translation>Rüstvorgänge: %1</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Sägezyklen: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1, room for %2</source>
        <translation>Offene Stapel: %1, Platz für %2</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schnittbild %1</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 Std.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
</context>
<context>
    <name>kerfplan::Autosave</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ChartWindow</name>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Back to the solution</source>
        <translation>Zurück zur Lösung</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Verlauf der Suche</translation>
    </message>
    <message>
        <source>Click the chart to enlarge it.</source>
        <translation>Klicken Sie auf das Diagramm, um es zu vergrößern.</translation>
    </message>
    <message>
        <source>Level axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Upright axis</source>
        <translation>Senkrechte Achse</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Abstand zur Schranke</translation>
    </message>
    <message>
        <source>Zoom with the wheel, or drag a box. A double click shows all again.</source>
        <translation>Zoomen Sie mit dem Rad, oder ziehen Sie einen Rahmen. Ein Doppelklick zeigt wieder alles.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Startwerte</translation>
    </message>
    <message>
        <source>Run with several seeds</source>
        <translation>Mit mehreren Startwerten rechnen</translation>
    </message>
    <message>
        <source>Solve so many times with the same method and settings, and show mean and spread</source>
        <translation>So oft mit derselben Methode und denselben Einstellungen rechnen und Mittel und Streuung zeigen</translation>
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
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Abstand (%)</translation>
    </message>
    <message>
        <source>%1 against seconds</source>
        <translation>%1 über Sekunden</translation>
    </message>
    <message>
        <source>%1 against iterations</source>
        <translation>%1 über Iterationen</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Iteration %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The current state breaks a rule.</source>
        <translation>Der aktuelle Zustand verletzt eine Regel.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Verletzt eine Regel</translation>
    </message>
    <message>
        <source>Fine measure</source>
        <translation>Feinmaß</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Mean + standard deviation</source>
        <translation>Mittel + Standardabweichung</translation>
    </message>
    <message>
        <source>Mean − standard deviation</source>
        <translation>Mittel − Standardabweichung</translation>
    </message>
    <message>
        <source>Gap %1 %</source>
        <translation>Abstand %1 %</translation>
    </message>
    <message>
        <source>Seeds: %1 · Mean %2 · Standard deviation %3 · Best %4 · Worst %5</source>
        <translation>Startwerte: %1 · Mittel %2 · Standardabweichung %3 · Bester %4 · Schlechtester %5</translation>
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
    <message>
        <source>&amp;Operator&apos;s copy, without prices</source>
        <translation>&amp;Werkstattexemplar, ohne Preise</translation>
    </message>
    <message>
        <source>Colour and sort by o&amp;rder</source>
        <translation>Nach Auft&amp;rag färben und sortieren</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Auch bereits &amp;Geschnittenes</translation>
    </message>
</context>
<context>
    <name>kerfplan::DefectCanvas</name>
    <message>
        <source>The stock and its defects</source>
        <translation>Das Rohmaterial und seine Fehlstellen</translation>
    </message>
    <message>
        <source>The pointer is at %1.</source>
        <translation>Der Zeiger steht bei %1.</translation>
    </message>
</context>
<context>
    <name>kerfplan::DetailsPane</name>
    <message>
        <source>Close the details</source>
        <translation>Details schließen</translation>
    </message>
    <message>
        <source>Selected rows: %1</source>
        <translation>Markierte Zeilen: %1</translation>
    </message>
    <message>
        <source>Select one row, or several to change them all.</source>
        <translation>Markieren Sie eine Zeile, oder mehrere, um alle zu ändern.</translation>
    </message>
    <message>
        <source>This table shows all its fields.</source>
        <translation>Diese Tabelle zeigt alle ihre Felder.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Choose plan</source>
        <translation>Plan wählen</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Lösung löschen</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Lösung umbenennen</translation>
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
    <message>
        <source>Nest the mitres</source>
        <translation>Gehrungen verschachteln</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Nachschneiden</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Stück doch behalten</translation>
    </message>
    <message>
        <source>Run earlier</source>
        <translation>Früher schneiden</translation>
    </message>
    <message>
        <source>Run later</source>
        <translation>Später schneiden</translation>
    </message>
    <message>
        <source>Split off the runs that are left</source>
        <translation>Übrige Durchgänge abtrennen</translation>
    </message>
    <message>
        <source>Split off %1 runs</source>
        <translation>%1 Durchgänge abtrennen</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldForm</name>
    <message>
        <source>various</source>
        <translation>verschieden</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Slit width</source>
        <translation>Schnittbreite</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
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
    <message>
        <source>Lists and projects (%1)</source>
        <translation>Listen und Projekte (%1)</translation>
    </message>
    <message>
        <source>&amp;Import parts…</source>
        <translation>Teile &amp;importieren…</translation>
    </message>
    <message>
        <source>Add &amp;lists…</source>
        <translation>&amp;Listen hinzufügen…</translation>
    </message>
    <message>
        <source>Import a &amp;folder of NC1 files…</source>
        <translation>Ordner mit N&amp;C1-Dateien importieren…</translation>
    </message>
    <message>
        <source>Import s&amp;tock…</source>
        <translation>Roh&amp;material importieren…</translation>
    </message>
    <message>
        <source>Import from clip&amp;board…</source>
        <translation>Aus &amp;Zwischenablage importieren…</translation>
    </message>
    <message>
        <source>Add lists</source>
        <translation>Listen hinzufügen</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>Its parts are cut from another kind of stock than this job&apos;s.</source>
        <translation>Ihre Teile werden aus einer anderen Art Rohmaterial geschnitten als die dieses Jobs.</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Preisliste importieren</translation>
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
        <source>Offcuts: %1</source>
        <translation>Reststücke: %1</translation>
    </message>
    <message>
        <source>Answer the question above the list.</source>
        <translation>Beantworten Sie die Frage über der Liste.</translation>
    </message>
    <message>
        <source>Parts that are too large for their new stock: %1</source>
        <translation>Teile, die für ihr neues Rohmaterial zu groß sind: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no price yet. It needs one before the job is solved.</source>
        <translation>„%1“ hat noch keinen Preis. Vor dem Berechnen braucht es einen.</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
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
    <message>
        <source>&amp;Details</source>
        <translation>De&amp;tails</translation>
    </message>
    <message>
        <source>Add lists…</source>
        <translation>Listen hinzufügen…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Ersetzen…</translation>
    </message>
    <message>
        <source>Take this order&apos;s parts from another file. Unchanged parts keep their letters.</source>
        <translation>Die Teile dieses Auftrags aus einer anderen Datei nehmen. Unveränderte Teile behalten ihre Buchstaben.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Take the list and its parts out of the job.</source>
        <translation>Die Liste und ihre Teile aus dem Job nehmen.</translation>
    </message>
    <message>
        <source>The other fields of the selected rows</source>
        <translation>Die weiteren Felder der markierten Zeilen</translation>
    </message>
    <message>
        <source>Match &amp;grain</source>
        <translation>&amp;Maserung fortlaufend</translation>
    </message>
    <message>
        <source>Stop matching grain</source>
        <translation>Maserung nicht mehr fortlaufend</translation>
    </message>
    <message>
        <source>Mark defects on the stock…</source>
        <translation>Fehlstellen auf dem Rohmaterial markieren…</translation>
    </message>
    <message>
        <source>Match grain</source>
        <translation>Maserung fortlaufend</translation>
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
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>What else is set for the row. Click to see its details.</source>
        <translation>Was für die Zeile sonst noch gesetzt ist. Ein Klick zeigt die Details.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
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
        <source>Labels: %1</source>
        <translation>Etiketten: %1</translation>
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
        <source>All orders</source>
        <translation>Alle Aufträge</translation>
    </message>
    <message>
        <source>Sort &amp;by order, not as they are cut</source>
        <translation>Nach &amp;Auftrag sortieren, nicht nach Schnittfolge</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Auch bereits &amp;Geschnittenes</translation>
    </message>
    <message>
        <source>Each piece and offcut</source>
        <translation>Jedes Stück und Reststück</translation>
    </message>
    <message>
        <source>Only those that have no label yet</source>
        <translation>Nur die noch ohne Etikett</translation>
    </message>
    <message>
        <source>Each part once, with its count</source>
        <translation>Jedes Teil einmal, mit Anzahl</translation>
    </message>
    <message>
        <source>Offcuts only</source>
        <translation>Nur Reststücke</translation>
    </message>
    <message>
        <source>&amp;Labels for:</source>
        <translation>&amp;Etiketten für:</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelFormatFields</name>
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
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Für einen angebrochenen Bogen. Zählen Sie zeilenweise.</translation>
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
        <source>Start &amp;at label:</source>
        <translation>&amp;Ab Etikett:</translation>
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
    <name>kerfplan::LibraryActions</name>
    <message>
        <source>Shop &amp;library…</source>
        <translation>&amp;Bibliothek des Betriebs…</translation>
    </message>
    <message>
        <source>&amp;Keep this job&apos;s stock and rules in the library</source>
        <translation>Rohmaterial und &amp;Regeln dieses Jobs in die Bibliothek übernehmen</translation>
    </message>
    <message>
        <source>Compare &amp;prices with the library</source>
        <translation>&amp;Preise mit der Bibliothek vergleichen</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Die Bibliothek kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Choose another &amp;file…</source>
        <translation>Andere &amp;Datei wählen…</translation>
    </message>
    <message>
        <source>They take the place of the library&apos;s rules, and of its rows of the same name or size.</source>
        <translation>Sie ersetzen die Regeln der Bibliothek und ihre Zeilen mit gleichem Namen oder Maß.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines in the library?</source>
        <translation>Regeln, Materialien, Rohmaterial, Kantenbänder und Maschinen dieses Jobs in die Bibliothek übernehmen?</translation>
    </message>
    <message>
        <source>&amp;Keep</source>
        <translation>Ü&amp;bernehmen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Kept in the library. New jobs and imported lists start with it.</source>
        <translation>In die Bibliothek übernommen. Neue Jobs und importierte Listen beginnen damit.</translation>
    </message>
    <message>
        <source>The library has no other prices for this job.</source>
        <translation>Die Bibliothek hat keine anderen Preise für diesen Job.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryDialog</name>
    <message>
        <source>Shop library</source>
        <translation>Bibliothek des Betriebs</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>Er&amp;weitert</translation>
    </message>
    <message>
        <source>&amp;Import a price list…</source>
        <translation>Preisliste &amp;importieren…</translation>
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
        <source>Library &amp;file…</source>
        <translation>Bibliotheks&amp;datei…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>New jobs start with these rules and machines. A list that names a material brings its stock.</source>
        <translation>Neue Jobs beginnen mit diesen Regeln und Maschinen. Eine Liste, die ein Material nennt, bringt dessen Rohmaterial mit.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Dieser Text ist nicht lesbar und wird daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>&amp;Weglassen</translation>
    </message>
    <message>
        <source>Save the changes to the library?</source>
        <translation>Änderungen an der Bibliothek speichern?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Preisliste importieren</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Neue Formate: %1. Geänderte Preise: %2. Unverändert: %3.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryMenu</name>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Rohmaterial hinzufügen</translation>
    </message>
    <message>
        <source>Add a machine</source>
        <translation>Maschine hinzufügen</translation>
    </message>
    <message>
        <source>Add a tape</source>
        <translation>Kantenband hinzufügen</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Die Bibliothek kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Add from the library</source>
        <translation>Aus der Bibliothek hinzufügen</translation>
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
    <message>
        <source>&amp;Library</source>
        <translation>B&amp;ibliothek</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s view</source>
        <translation>Bediener&amp;ansicht</translation>
    </message>
    <message>
        <source>Show every field and rule, and the methods</source>
        <translation>Alle Felder und Regeln sowie die Methoden zeigen</translation>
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
    <name>kerfplan::MaterialTable</name>
    <message>
        <source>Totals by material</source>
        <translation>Summen je Material</translation>
    </message>
    <message>
        <source>Cut from</source>
        <translation>Geschnitten aus</translation>
    </message>
    <message>
        <source>Stock size</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Neues Material</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price.</source>
        <translation>„%1“ ist kein Preis.</translation>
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
    <message>
        <source>&amp;Pool as the order:</source>
        <translation>Als Auftrag &amp;hinzufügen:</translation>
    </message>
    <message>
        <source>&amp;Keep new materials and tapes in the library</source>
        <translation>Neue Materialien und Kantenbänder in die &amp;Bibliothek übernehmen</translation>
    </message>
    <message>
        <source>Leave out the hidde&amp;n rows</source>
        <translation>Ausgeblendete Zeilen &amp;weglassen</translation>
    </message>
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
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
    <message>
        <source>Solve</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Solutions.</source>
        <translation>Die angehakten Methoden laufen nacheinander. Vergleichen Sie sie unter „Lösungen“.</translation>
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
    <name>kerfplan::OperatorView</name>
    <message>
        <source>Operator&apos;s view</source>
        <translation>Bedieneransicht</translation>
    </message>
    <message>
        <source>The panel on the saw</source>
        <translation>Die Platte auf der Säge</translation>
    </message>
    <message>
        <source>The whole layout</source>
        <translation>Das ganze Schnittbild</translation>
    </message>
    <message>
        <source>Layouts that are left</source>
        <translation>Übrige Schnittbilder</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Cut again (C)</source>
        <translation>Nachschneiden (C)</translation>
    </message>
    <message>
        <source>Labels: on (L)</source>
        <translation>Etiketten: ein (L)</translation>
    </message>
    <message>
        <source>Labels: off (L)</source>
        <translation>Etiketten: aus (L)</translation>
    </message>
    <message>
        <source>%1 (Space)</source>
        <translation>%1 (Leertaste)</translation>
    </message>
    <message>
        <source>To be cut again, with its whole front: %1</source>
        <translation>Nachzuschneiden, mit der ganzen Front: %1</translation>
    </message>
    <message>
        <source>To be cut again: %1</source>
        <translation>Nachzuschneiden: %1</translation>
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
        <source>Workbook as &amp;Excel…</source>
        <translation>Arbeitsmappe für &amp;Excel…</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Stücke als &amp;CSV…</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Zeichnungen als &amp;SVG…</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Zeichnungen als D&amp;XF…</translation>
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
    <message>
        <source>Q&amp;uote…</source>
        <translation>An&amp;gebot…</translation>
    </message>
    <message>
        <source>Change the markup</source>
        <translation>Aufschlag ändern</translation>
    </message>
    <message>
        <source>Purc&amp;hase list…</source>
        <translation>Ein&amp;kaufsliste…</translation>
    </message>
    <message>
        <source>Saw file as P&amp;TX…</source>
        <translation>Sägedatei als P&amp;TX…</translation>
    </message>
    <message>
        <source>Send to sa&amp;w</source>
        <translation>An die S&amp;äge senden</translation>
    </message>
    <message>
        <source>&amp;Folder for the saw…</source>
        <translation>&amp;Ordner für die Säge…</translation>
    </message>
    <message>
        <source>List for a &amp;length stop…</source>
        <translation>Liste für &amp;Längenanschlag…</translation>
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
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Dieser Plan ist als geschnitten markiert. Wählen Sie zum Ändern zuerst „Plan als nicht geschnitten markieren“.</translation>
    </message>
    <message>
        <source>Layout %1 is done, so it cannot change.</source>
        <translation>Schnittbild %1 ist erledigt und kann nicht geändert werden.</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Gehrungen verschachteln</translation>
    </message>
    <message>
        <source>Split off runs</source>
        <translation>Durchgänge abtrennen</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Nachschneiden</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Stück doch behalten</translation>
    </message>
    <message>
        <source>Change the run order</source>
        <translation>Reihenfolge ändern</translation>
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
    <message>
        <source>By order</source>
        <translation>Je Auftrag</translation>
    </message>
    <message>
        <source>Give each customer&apos;s order a colour</source>
        <translation>Jedem Kundenauftrag eine Farbe geben</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Dieser Plan ist als geschnitten markiert.</translation>
    </message>
    <message>
        <source>From layout %1</source>
        <translation>Aus Schnittbild %1</translation>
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
        <source>No order</source>
        <translation>Kein Auftrag</translation>
    </message>
    <message>
        <source>Or&amp;der:</source>
        <translation>Auft&amp;rag:</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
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
    <name>kerfplan::PriceOffer</name>
    <message>
        <source>Use these prices</source>
        <translation>Diese Preise verwenden</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>Update prices</source>
        <translation>Preise aktualisieren</translation>
    </message>
    <message>
        <source>The library has other prices (%1):</source>
        <translation>Die Bibliothek hat andere Preise (%1):</translation>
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
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Ein anderes Programm speichert gerade „%1“.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PurchasesDialog</name>
    <message>
        <source>Purchase list</source>
        <translation>Einkaufsliste</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Rohmaterial</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>&amp;Excel…</source>
        <translation>&amp;Excel…</translation>
    </message>
    <message>
        <source>CS&amp;V…</source>
        <translation>CS&amp;V…</translation>
    </message>
</context>
<context>
    <name>kerfplan::QuestionPanel</name>
    <message>
        <source>Parts: %1   Pieces: %2   Total: %3</source>
        <translation>Teile: %1   Stücke: %2   Gesamt: %3</translation>
    </message>
</context>
<context>
    <name>kerfplan::QuoteDialog</name>
    <message>
        <source>Quote</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>&amp;Markup:</source>
        <translation>Auf&amp;schlag:</translation>
    </message>
    <message>
        <source>All, with their costs</source>
        <translation>Alle, mit ihren Kosten</translation>
    </message>
    <message>
        <source>One order&apos;s page is for its customer: it shows the parts and the price, and no costs.</source>
        <translation>Die Seite eines Auftrags ist für dessen Kunden: Sie zeigt die Teile und den Preis, aber keine Kosten.</translation>
    </message>
    <message>
        <source>&amp;Excel…</source>
        <translation>&amp;Excel…</translation>
    </message>
    <message>
        <source>CS&amp;V…</source>
        <translation>CS&amp;V…</translation>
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
    <message>
        <source>&amp;Defects…</source>
        <translation>&amp;Fehlstellen…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>E&amp;tiketten…</translation>
    </message>
    <message>
        <source>For the selected offcuts, or for all that are shown</source>
        <translation>Für die markierten Reststücke oder für alle gezeigten</translation>
    </message>
    <message>
        <source>No offcut is shown, so there is nothing to label.</source>
        <translation>Es wird kein Reststück gezeigt, daher gibt es nichts zu etikettieren.</translation>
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
    <message>
        <source>Defects</source>
        <translation>Fehlstellen</translation>
    </message>
    <message>
        <source>A defect would lie outside the offcut. Change the defects first.</source>
        <translation>Eine Fehlstelle läge außerhalb des Reststücks. Ändern Sie zuerst die Fehlstellen.</translation>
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
    <message>
        <source>For&amp;get</source>
        <translation>Ver&amp;gessen</translation>
    </message>
    <message>
        <source>Read as you corrected it before</source>
        <translation>Gelesen, wie Sie es zuvor korrigiert haben</translation>
    </message>
</context>
<context>
    <name>kerfplan::Replay</name>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Moment of the replay</source>
        <translation>Zeitpunkt der Wiedergabe</translation>
    </message>
    <message>
        <source>Plan %1 of %2</source>
        <translation>Plan %1 von %2</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Zielwert %1</translation>
    </message>
    <message>
        <source>No plan is kept from so early.</source>
        <translation>Aus so früher Zeit ist kein Plan erhalten.</translation>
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
        <source>The job has changed since this plan was made.</source>
        <translation>Der Job wurde geändert, seit dieser Plan erstellt wurde.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolutionsPage</name>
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
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>„%1“ ist als geschnitten markiert. Nach dem Löschen lässt sich die Markierung nicht mehr aufheben.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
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
    <message>
        <source>Compare stock and setups</source>
        <translation>Rohmaterial gegen Rüstvorgänge</translation>
    </message>
    <message>
        <source>Compare stock and saw time</source>
        <translation>Rohmaterial gegen Sägezeit</translation>
    </message>
    <message>
        <source>Which size should I buy?</source>
        <translation>Welches Format soll ich kaufen?</translation>
    </message>
    <message>
        <source>What does pooling save?</source>
        <translation>Was spart das Zusammenlegen?</translation>
    </message>
    <message>
        <source>Give a machine its minutes first.</source>
        <translation>Geben Sie zuerst einer Maschine ihre Minuten.</translation>
    </message>
    <message>
        <source>Add two or more sizes of one material under Stock first.</source>
        <translation>Fügen Sie zuerst unter „Rohmaterial“ zwei oder mehr Formate eines Materials hinzu.</translation>
    </message>
    <message>
        <source>This is for a job with 2 to 200 lists or orders.</source>
        <translation>Dies ist für einen Job mit 2 bis 200 Listen oder Aufträgen.</translation>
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
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>Die Abwägung kann fixierte und erledigte Schnittbilder nicht behalten. Entfernen Sie zuerst deren Markierungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is better than &quot;%2&quot;, so it stays the plan. Compare them under Solutions.</source>
        <translation>„%1“ ist besser als „%2“ und bleibt daher der Plan. Vergleichen Sie beide unter „Lösungen“.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Startwert %1</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Trade-off, minutes: %1</source>
        <translation>Abwägung, Minuten: %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Lösung %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>What do you want to cut?</source>
        <translation>Was möchten Sie zuschneiden?</translation>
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
    <message>
        <source>Import a part list…</source>
        <translation>Teileliste importieren…</translation>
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
    <name>kerfplan::StopListDialog</name>
    <message>
        <source>A row of &amp;headings</source>
        <translation>Eine Zeile mit Ü&amp;berschriften</translation>
    </message>
    <message>
        <source>S&amp;emicolons between the columns</source>
        <translation>S&amp;emikolons zwischen den Spalten</translation>
    </message>
    <message>
        <source>This job has mitres, but the list lacks their angles. Tick both angles, or take them from the cut list.</source>
        <translation>Dieser Job hat Gehrungen, aber der Liste fehlen ihre Winkel. Haken Sie beide Winkel an, oder entnehmen Sie sie der Zuschnittliste.</translation>
    </message>
    <message>
        <source>List for a length stop</source>
        <translation>Liste für Längenanschlag</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>&amp;Columns, from left to right:</source>
        <translation>S&amp;palten, von links nach rechts:</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>As in the job</source>
        <translation>Wie im Job</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>Alle Maschinen</translation>
    </message>
    <message>
        <source>U&amp;nit:</source>
        <translation>Ei&amp;nheit:</translation>
    </message>
    <message>
        <source>&amp;Machine:</source>
        <translation>&amp;Maschine:</translation>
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
    <message>
        <source>Bars</source>
        <translation>Stangen</translation>
    </message>
    <message>
        <source>Takes %1 min</source>
        <translation>Dauer: %1 Min.</translation>
    </message>
    <message>
        <source>Takes %1 h</source>
        <translation>Dauer: %1 Std.</translation>
    </message>
    <message>
        <source>Cycles: %1</source>
        <translation>Zyklen: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Schnitte: %1</translation>
    </message>
    <message>
        <source>Cut length: %1 %2</source>
        <translation>Schnittlänge: %1 %2</translation>
    </message>
    <message>
        <source>Parts late: %1</source>
        <translation>Verspätete Teile: %1</translation>
    </message>
    <message>
        <source>Outside their tolerance: %1</source>
        <translation>Außerhalb der Toleranz: %1</translation>
    </message>
    <message>
        <source>Under-runs weigh %1, not in the cost</source>
        <translation>Mindermengen wiegen %1, nicht in den Kosten</translation>
    </message>
    <message>
        <source>The search charges each piece that an order with a tolerance falls short, or it would always make the least. The bound and the chart include that charge.</source>
        <translation>Die Suche belastet jedes Stück, das einem Auftrag mit Toleranz fehlt, sonst würde sie immer das Minimum herstellen. Schranke und Diagramm enthalten diese Belastung.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TapeRow</name>
    <message>
        <source>Thickness of new tapes:</source>
        <translation>Dicke neuer Kantenbänder:</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
</context>
<context>
    <name>kerfplan::TimeChart</name>
    <message>
        <source>Time chart of the machines</source>
        <translation>Zeitdiagramm der Maschinen</translation>
    </message>
    <message>
        <source>%1 · %2 late</source>
        <translation>%1 · %2 zu spät</translation>
    </message>
    <message>
        <source>Drag it to another place or machine.</source>
        <translation>Ziehen Sie es an eine andere Stelle oder Maschine.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Trade-off chart</source>
        <translation>Diagramm der Abwägung</translation>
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
<context>
    <name>kerfplan::WhatIfPage</name>
    <message>
        <source>Any mix of sizes</source>
        <translation>Beliebige Mischung</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>Only this size</source>
        <translation>Nur dieses Format</translation>
    </message>
    <message>
        <source>Cut alone</source>
        <translation>Einzeln geschnitten</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Leaves pieces uncut</source>
        <translation>Lässt Stücke ungeschnitten</translation>
    </message>
    <message>
        <source>Some of these plans leave pieces uncut, so they cannot be compared.</source>
        <translation>Einige dieser Pläne lassen Stücke ungeschnitten und sind daher nicht vergleichbar.</translation>
    </message>
    <message>
        <source>Pooling saves nothing here: cut alone, they come to %1.</source>
        <translation>Das Zusammenlegen spart hier nichts: Einzeln geschnitten ergeben sie %1.</translation>
    </message>
    <message>
        <source>Pooling saves %1 (%2) against cutting each alone. Stock used: %3 in place of %4.</source>
        <translation>Das Zusammenlegen spart %1 (%2) gegenüber dem Einzelschnitt. Verbrauchtes Rohmaterial: %3 statt %4.</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativen</translation>
    </message>
    <message>
        <source>Each question solves the job in several ways. Your plan stays as it is.</source>
        <translation>Jede Frage berechnet den Job auf mehrere Arten. Ihr Plan bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>Der Job wurde geändert, seit diese Pläne erstellt wurden.</translation>
    </message>
    <message>
        <source>The cheapest single size of each material is ticked. Quantities on hand are left out of account.</source>
        <translation>Das günstigste einzelne Format jedes Materials ist abgehakt. Bestände bleiben außer Betracht.</translation>
    </message>
    <message>
        <source>Setups: %1 · Minutes: %2 · %3</source>
        <translation>Rüstvorgänge: %1 · Minuten: %2 · %3</translation>
    </message>
    <message>
        <source>With all costs: %1</source>
        <translation>Mit allen Kosten: %1</translation>
    </message>
    <message>
        <source>Machine minutes</source>
        <translation>Maschinenminuten</translation>
    </message>
    <message>
        <source>One plan is the best in both. Click it to take it.</source>
        <translation>Ein Plan ist in beidem der beste. Klicken Sie ihn an, um ihn zu übernehmen.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Klicken Sie auf einen Punkt, um diesen Plan zu übernehmen.</translation>
    </message>
    <message>
        <source>The ring marks the chosen plan.</source>
        <translation>Der Ring markiert den gewählten Plan.</translation>
    </message>
    <message>
        <source>The axis leaves out what machine time costs: point at a plan for its whole cost.</source>
        <translation>Die Achse lässt die Kosten der Maschinenzeit weg: Zeigen Sie auf einen Plan, um seine Gesamtkosten zu sehen.</translation>
    </message>
    <message>
        <source>The axis leaves out what setups cost: point at a plan for its whole cost.</source>
        <translation>Die Achse lässt die Rüstkosten weg: Zeigen Sie auf einen Plan, um seine Gesamtkosten zu sehen.</translation>
    </message>
</context>
</TS>
