<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 debe tener la forma %2, no &quot;%3&quot;.</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Each band must end above the one before, and only the last may be open.</source>
        <translation>Cada tramo debe terminar por encima del anterior, y solo el último puede quedar abierto.</translation>
    </message>
    <message>
        <source>This is only for bars and rolls.</source>
        <translation>Esto es solo para barras y bobinas.</translation>
    </message>
    <message>
        <source>The goal of least deviation needs a limit on setups.</source>
        <translation>La meta de mínima desviación requiere un límite de preparaciones.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets and blocks.</source>
        <translation>Esto es solo para cortes de guillotina en placas y bloques.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets.</source>
        <translation>Esto es solo para cortes de guillotina en placas.</translation>
    </message>
    <message>
        <source>It leaves nothing of the stock. Reduce it.</source>
        <translation>No deja nada del stock. Reduzca el valor.</translation>
    </message>
    <message>
        <source>Once a job has any cost, every stock needs one. Enter 0 for free stock.</source>
        <translation>Si un trabajo tiene algún costo, todo el stock necesita uno. Escriba 0 para el stock gratuito.</translation>
    </message>
    <message>
        <source>To fill the stock on hand, every stock needs a quantity.</source>
        <translation>Para llenar el stock disponible, todo el stock necesita una cantidad.</translation>
    </message>
    <message>
        <source>More than %1 of these would go into one layout, which is the limit. Check the size, or use smaller stock.</source>
        <translation>En un patrón cabrían más de %1 de estas piezas, que es el límite. Revise las medidas o use stock más pequeño.</translation>
    </message>
    <message>
        <source>It must not be above the quantity, %1.</source>
        <translation>No debe superar la cantidad, %1.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Debe ser al menos %1.</translation>
    </message>
    <message>
        <source>Once one part has a value, every part needs one.</source>
        <translation>Si un artículo tiene valor, todos necesitan uno.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date in the form 2027-01-31.</source>
        <translation>&quot;%1&quot; no es una fecha con la forma 2027-01-31.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; has %2 rows, but the limit is %3.</source>
        <translation>La lista &quot;%1&quot; tiene %2 filas, pero el límite es %3.</translation>
    </message>
    <message>
        <source>The job has no parts. Add at least one.</source>
        <translation>El trabajo no tiene artículos. Añada al menos uno.</translation>
    </message>
    <message>
        <source>The job has no stock. Add at least one.</source>
        <translation>El trabajo no tiene stock. Añada al menos uno.</translation>
    </message>
    <message>
        <source>it names a part, stock or machine that the job does not have.</source>
        <translation>nombra un artículo, un stock o una máquina que el trabajo no tiene.</translation>
    </message>
    <message>
        <source>Layout %1: %2</source>
        <translation>Patrón %1: %2</translation>
    </message>
    <message>
        <source>it cannot be run %1 times.</source>
        <translation>no se puede repetir %1 veces.</translation>
    </message>
    <message>
        <source>it holds no pieces.</source>
        <translation>no contiene piezas.</translation>
    </message>
    <message>
        <source>it holds only fillers.</source>
        <translation>solo contiene piezas de relleno.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; does not take stock &quot;%2&quot;.</source>
        <translation>la máquina &quot;%1&quot; no admite el stock &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 pieces, not %3.</source>
        <translation>la máquina &quot;%1&quot; necesita al menos %2 piezas, no %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 pieces, not %3.</source>
        <translation>la máquina &quot;%1&quot; corta como máximo %2 piezas, no %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; allows %2 of trim, not %3.</source>
        <translation>la máquina &quot;%1&quot; permite %2 de merma, no %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another material than the stock.</source>
        <translation>&quot;%1&quot; es de un material distinto al del stock.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not be cut on machine &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; no puede cortarse en la máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie as %2.</source>
        <translation>&quot;%1&quot; no puede colocarse como %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the edge trim or off the stock.</source>
        <translation>&quot;%1&quot; invade el refilado o se sale del stock.</translation>
    </message>
    <message>
        <source>a remnant of %1 is too small to be an offcut.</source>
        <translation>un resto de %1 es demasiado pequeño para ser un sobrante.</translation>
    </message>
    <message>
        <source>an offcut reaches off the stock.</source>
        <translation>un sobrante se sale del stock.</translation>
    </message>
    <message>
        <source>an offcut overlaps its neighbour or leaves no room for the kerf.</source>
        <translation>un sobrante se superpone a su vecino o no deja espacio para el ancho de corte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; overlap or leave no room for the kerf.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; se superponen o no dejan espacio para el ancho de corte.</translation>
    </message>
    <message>
        <source>no edge-to-edge cut parts these %1 pieces.</source>
        <translation>ningún corte de lado a lado separa estas %1 piezas.</translation>
    </message>
    <message>
        <source>it needs more stages of cuts than the %1 allowed.</source>
        <translation>necesita más etapas de corte que las %1 permitidas.</translation>
    </message>
    <message>
        <source>It would fit stock &quot;%1&quot; (%2) if turned. Allow it to turn, or add larger stock.</source>
        <translation>Girado cabría en el stock &quot;%1&quot; (%2). Permita que gire o añada stock más grande.</translation>
    </message>
    <message>
        <source>It is %1. Stock &quot;%2&quot; is %3, but its edge trim leaves %4. Reduce the trim or add larger stock.</source>
        <translation>Mide %1. El stock &quot;%2&quot; mide %3, pero su refilado deja %4. Reduzca el refilado o añada stock más grande.</translation>
    </message>
    <message>
        <source>It is %1, which is %2 too long for the nearest stock, &quot;%3&quot; (%4 usable). Add larger stock.</source>
        <translation>Mide %1 y excede en %2 el stock más próximo, &quot;%3&quot; (medida útil: %4). Añada stock más grande.</translation>
    </message>
    <message>
        <source>It has no material, and no stock without one is on hand. Give it a material, or add stock.</source>
        <translation>No tiene material, y no hay stock sin material. Asígnele un material o añada stock.</translation>
    </message>
    <message>
        <source>No stock of material &quot;%1&quot; is on hand. Add some, or change the material.</source>
        <translation>No hay stock del material &quot;%1&quot;. Añádalo o cambie el material.</translation>
    </message>
    <message>
        <source>None of its sides may stand upright. Allow at least one.</source>
        <translation>Ninguno de sus lados puede ir en vertical. Permita al menos uno.</translation>
    </message>
    <message>
        <source>No machine that may cut it takes a stock that it fits. Check the machines&apos; stock.</source>
        <translation>Ninguna máquina que pueda cortarlo admite un stock en el que quepa. Revise el stock de las máquinas.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot;: %2 used, but only %3 on hand.</source>
        <translation>Stock &quot;%1&quot;: se usan %2, pero solo hay %3.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 made, but at most %3 allowed.</source>
        <translation>Artículo &quot;%1&quot;: se producen %2, pero el máximo es %3.</translation>
    </message>
    <message>
        <source>The plan has %1 setups, but at most %2 are allowed.</source>
        <translation>El plan tiene %1 preparaciones, pero el máximo es %2.</translation>
    </message>
    <message>
        <source>The deviation is %1, but at most %2 is allowed.</source>
        <translation>La desviación es %1, pero el máximo es %2.</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; needs %2 minutes, but has only %3.</source>
        <translation>La máquina &quot;%1&quot; necesita %2 minutos, pero solo tiene %3.</translation>
    </message>
    <message>
        <source>Machine loads differ by %1 minutes, but at most %2 are allowed.</source>
        <translation>Las cargas de las máquinas difieren en %1 minutos, pero el máximo es %2.</translation>
    </message>
    <message>
        <source>The plan lists an unknown part as uncut.</source>
        <translation>El plan indica como no cortado un artículo desconocido.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 short, but %3 listed as uncut.</source>
        <translation>Artículo &quot;%1&quot;: faltan %2, pero figuran %3 sin cortar.</translation>
    </message>
    <message>
        <source>The status must be &quot;partial&quot; exactly when pieces are left uncut.</source>
        <translation>El estado debe ser &quot;partial&quot; si y solo si quedan piezas sin cortar.</translation>
    </message>
    <message>
        <source>The plan gives its objective as %1, but it is %2.</source>
        <translation>El plan indica un objetivo de %1, pero es %2.</translation>
    </message>
    <message>
        <source>A complete plan needs a bound.</source>
        <translation>Un plan completo necesita una cota.</translation>
    </message>
    <message>
        <source>The plan beats its own bound of %1.</source>
        <translation>El plan mejora su propia cota de %1.</translation>
    </message>
    <message>
        <source>The plan is called optimal, but does not meet its bound.</source>
        <translation>El plan figura como óptimo, pero no alcanza su cota.</translation>
    </message>
    <message>
        <source>The plan has too many pieces to count.</source>
        <translation>El plan tiene demasiadas piezas para contarlas.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Stock &quot;%1&quot; (fila %2), %3: %4</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Artículo &quot;%1&quot; (fila %2), %3: %4</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Máquina &quot;%1&quot; (fila %2), %3: %4</translation>
    </message>
    <message>
        <source>Tape &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Tapacanto &quot;%1&quot; (fila %2), %3: %4</translation>
    </message>
    <message>
        <source>length</source>
        <translation>largo</translation>
    </message>
    <message>
        <source>width</source>
        <translation>ancho</translation>
    </message>
    <message>
        <source>height</source>
        <translation>alto</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>No debe quedar en blanco.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by an earlier row. Each row needs its own.</source>
        <translation>&quot;%1&quot; ya se usa en una fila anterior. Cada fila necesita el suyo.</translation>
    </message>
    <message>
        <source>It has more lengths than this kind of job takes.</source>
        <translation>Tiene más medidas de las que admite este tipo de trabajo.</translation>
    </message>
    <message>
        <source>It must be more than 0.</source>
        <translation>Debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>El valor no debe ser negativo.</translation>
    </message>
    <message>
        <source>It is above the limit of %1.</source>
        <translation>Supera el límite de %1.</translation>
    </message>
    <message>
        <source>The job has nothing called &quot;%1&quot;.</source>
        <translation>El trabajo no tiene nada llamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>All the stock that it fits is used up. Add more stock.</source>
        <translation>Se agotó todo el stock en el que cabe. Añada más stock.</translation>
    </message>
    <message>
        <source>The machines that can cut it have no time left. Give them more minutes.</source>
        <translation>A las máquinas que pueden cortarlo no les queda tiempo. Deles más minutos.</translation>
    </message>
    <message>
        <source>The limit on setups (%1) is reached. Allow more.</source>
        <translation>Se alcanzó el límite de preparaciones (%1). Permita más.</translation>
    </message>
    <message>
        <source>No layout for it keeps to the machines&apos; least pieces or most trim. Relax these, or allow over-run.</source>
        <translation>Ningún patrón que lo incluya cumple el mínimo de piezas o la merma máxima de las máquinas. Relaje estos límites o permita excedentes.</translation>
    </message>
    <message>
        <source>Cutting it would put the machines&apos; loads out of balance. Allow a bigger difference.</source>
        <translation>Cortarlo desequilibraría las cargas de las máquinas. Permita una diferencia mayor.</translation>
    </message>
    <message>
        <source>It has no place in the plan yet. Solve again, or place it by hand.</source>
        <translation>Aún no tiene lugar en el plan. Vuelva a calcular o colóquelo a mano.</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Óptimo demostrado</translation>
    </message>
    <message>
        <source>1 piece is left uncut</source>
        <translation>Queda 1 pieza sin cortar</translation>
    </message>
    <message>
        <source>%1 pieces are left uncut</source>
        <translation>Quedan %1 piezas sin cortar</translation>
    </message>
    <message>
        <source>At most %1 above the best possible</source>
        <translation>Como máximo %1 por encima del óptimo</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible</source>
        <translation>Como máximo %1 % por debajo del óptimo</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible</source>
        <translation>Como máximo %1 % por encima del óptimo</translation>
    </message>
    <message>
        <source>%1 of its %2 runs cannot be done.</source>
        <translation>no puede haber %1 repeticiones hechas de %2.</translation>
    </message>
    <message>
        <source>It must be from 0 to below the whole price.</source>
        <translation>Debe ser 0 o más, y menor que el precio completo.</translation>
    </message>
    <message>
        <source>It has no effect without a smallest offcut.</source>
        <translation>No tiene efecto sin un sobrante mínimo.</translation>
    </message>
    <message>
        <source>It has no effect without a limit on stages. Set one.</source>
        <translation>No tiene efecto sin un límite de etapas. Fije uno.</translation>
    </message>
    <message>
        <source>The defect at %1 lies off the stock.</source>
        <translation>El defecto en %1 queda fuera del stock.</translation>
    </message>
    <message>
        <source>An end can be at most %1° from square.</source>
        <translation>Un extremo puede desviarse como máximo %1° de la escuadra.</translation>
    </message>
    <message>
        <source>Mitres nest only once the material has a depth.</source>
        <translation>Los ingletes solo se encajan si el material tiene altura de perfil.</translation>
    </message>
    <message>
        <source>The part is too short for these ends on a section %1 deep.</source>
        <translation>El artículo es demasiado corto para estos extremos en un perfil de %1 de altura.</translation>
    </message>
    <message>
        <source>Parts with matched grain allow no under-run or over-run.</source>
        <translation>Los artículos con veta continua no admiten déficit ni excedente.</translation>
    </message>
    <message>
        <source>It must have the quantity, material and family of &quot;%1&quot;, whose grain it matches.</source>
        <translation>Debe tener la cantidad, el material y la familia de &quot;%1&quot;, cuya veta continúa.</translation>
    </message>
    <message>
        <source>It must be smaller than the roll&apos;s diameter.</source>
        <translation>Debe ser menor que el diámetro de la bobina.</translation>
    </message>
    <message>
        <source>It has no effect without a due date and a machine&apos;s start time.</source>
        <translation>No tiene efecto sin una fecha de entrega y una hora de inicio de máquina.</translation>
    </message>
    <message>
        <source>only a piece that is cut can be spoiled, and only once.</source>
        <translation>solo una pieza cortada puede estropearse, y solo una vez.</translation>
    </message>
    <message>
        <source>its start is not a time in the form 2027-01-31T06:00.</source>
        <translation>su inicio no es una hora con la forma 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; is out of service.</source>
        <translation>la máquina &quot;%1&quot; está fuera de servicio.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 runs, not %3.</source>
        <translation>la máquina &quot;%1&quot; necesita al menos %2 repeticiones, no %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs a multiple of %2 runs, not %3.</source>
        <translation>la máquina &quot;%1&quot; necesita un múltiplo de %2 repeticiones, no %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 different parts together, not %3.</source>
        <translation>la máquina &quot;%1&quot; corta a la vez como máximo %2 artículos distintos, no %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another family than &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; es de otra familia que &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) is narrower than the %3 that machine &quot;%4&quot; can make.</source>
        <translation>&quot;%1&quot; (%2) es más estrecho que el mínimo de %3 de la máquina &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>It is %1 wide, and no machine makes pieces so narrow. Add a second pass.</source>
        <translation>Mide %1 de ancho y ninguna máquina hace piezas tan estrechas. Añada una segunda pasada.</translation>
    </message>
    <message>
        <source>No machine in service can cut it. Check the machines and their stock.</source>
        <translation>Ninguna máquina en servicio puede cortarlo. Revise las máquinas y su stock.</translation>
    </message>
    <message>
        <source>It is %1, and fits no stock while it keeps %2 from the edges. Add larger stock.</source>
        <translation>Mide %1 y no cabe en ningún stock a %2 de los bordes. Añada un stock más grande.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie with ends of %2° and %3°.</source>
        <translation>&quot;%1&quot; no puede colocarse con extremos de %2° y %3°.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must keep %2 from the edges.</source>
        <translation>&quot;%1&quot; debe quedar a %2 de los bordes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a defect.</source>
        <translation>&quot;%1&quot; está sobre un defecto.</translation>
    </message>
    <message>
        <source>an offcut that earns credit reaches into the edge trim.</source>
        <translation>un sobrante que genera abono invade el refilado.</translation>
    </message>
    <message>
        <source>an offcut lies on a defect.</source>
        <translation>un sobrante está sobre un defecto.</translation>
    </message>
    <message>
        <source>the grain of &quot;%1&quot; does not run on across &quot;%2&quot;.</source>
        <translation>la veta de &quot;%1&quot; no continúa en &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot; needs an id of its own.</source>
        <translation>La bobina intermedia &quot;%1&quot; necesita un id propio.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot;: %2 made, but %3 cut up.</source>
        <translation>Bobina intermedia &quot;%1&quot;: producidas %2, pero cortadas %3.</translation>
    </message>
    <message>
        <source>Material &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Material &quot;%1&quot; (fila %2), %3: %4</translation>
    </message>
    <message>
        <source>This is only for sheets.</source>
        <translation>Esto es solo para placas.</translation>
    </message>
    <message>
        <source>a strip is wider than the %1 that machine &quot;%2&quot; can take.</source>
        <translation>una tira supera el ancho de %1 que admite la máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The widest parent must not be narrower than the narrowest.</source>
        <translation>La bobina intermedia más ancha no debe ser menor que la más estrecha.</translation>
    </message>
    <message>
        <source>The edge trim leaves nothing of the widest parent. Reduce it.</source>
        <translation>El refilado no deja nada de la bobina intermedia más ancha. Redúzcalo.</translation>
    </message>
    <message>
        <source>A second pass takes no stock. Leave this empty.</source>
        <translation>Una segunda pasada no usa stock. Deje esto en blanco.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time in the form 2027-01-31T06:00.</source>
        <translation>&quot;%1&quot; no es una hora con la forma 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>Working hours and stops have no effect without a start time.</source>
        <translation>El horario y las paradas no tienen efecto sin una hora de inicio.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day in the form 06:00.</source>
        <translation>&quot;%1&quot; no es una hora del día con la forma 06:00.</translation>
    </message>
    <message>
        <source>A shift needs at least one day.</source>
        <translation>Un turno necesita al menos un día.</translation>
    </message>
    <message>
        <source>A stop must end after it begins.</source>
        <translation>Una parada debe terminar después de empezar.</translation>
    </message>
    <message>
        <source>step %1 misses its panel.</source>
        <translation>el paso %1 cae fuera de su panel.</translation>
    </message>
    <message>
        <source>it has no steps that avoid scrap thinner than the %1 of machine &quot;%2&quot;.</source>
        <translation>no tiene pasos que eviten recortes más finos que el mínimo de %1 de la máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>its steps do not free every piece and every offcut that earns credit.</source>
        <translation>sus pasos no liberan todas las piezas y todos los sobrantes que generan abono.</translation>
    </message>
    <message>
        <source>step %1 leaves scrap thinner than the %2 of machine &quot;%3&quot;.</source>
        <translation>el paso %1 deja un recorte más fino que el mínimo de %2 de la máquina &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Spoiled pieces must be cut again. Choose &quot;Solve the rest&quot;.</source>
        <translation>Las piezas estropeadas deben cortarse de nuevo. Elija «Calcular el resto».</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiples would make too many. Allow over-run.</source>
        <translation>Los mínimos o múltiplos de repeticiones de las máquinas producirían demasiado. Permita excedentes.</translation>
    </message>
    <message>
        <source>Proven optimal, given what is cut or pinned</source>
        <translation>Óptimo demostrado, dado lo cortado o fijado</translation>
    </message>
    <message>
        <source>At most %1 above the best possible, given what is cut or pinned</source>
        <translation>Como máximo %1 por encima del óptimo, dado lo cortado o fijado</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible, given what is cut or pinned</source>
        <translation>Como máximo %1 % por debajo del óptimo, dado lo cortado o fijado</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible, given what is cut or pinned</source>
        <translation>Como máximo %1 % por encima del óptimo, dado lo cortado o fijado</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>Sobra el argumento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 debe ser un número entero de %2 a %3, no &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 debe ser un número de %2 a %3, no &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>Give %1 or %2, not both.</source>
        <translation>Indique %1 o %2, no ambos.</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>Para ver la ayuda, ejecute: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>Time for the whole command. Default: 10.</source>
        <translation>Tiempo para todo el comando. Por defecto: 10.</translation>
    </message>
    <message>
        <source>Stop after this much work. With one thread, runs then repeat.</source>
        <translation>Detenerse tras esta cantidad de trabajo. Con un solo hilo, los cálculos son repetibles.</translation>
    </message>
    <message>
        <source>Seed of the random choices. Default: 1.</source>
        <translation>Semilla de las decisiones aleatorias. Por defecto: 1.</translation>
    </message>
    <message>
        <source>Default: one per core.</source>
        <translation>Por defecto: uno por núcleo.</translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <translation>El plan cumple todas las reglas.</translation>
    </message>
    <message>
        <source>Check a plan file against every rule of its job.</source>
        <translation>Comprobar un archivo de plan con todas las reglas de su trabajo.</translation>
    </message>
    <message>
        <source>Turn a job file into a project, or back.</source>
        <translation>Convertir un archivo de trabajo en proyecto, o al revés.</translation>
    </message>
    <message>
        <source>%1 holds no plan. Solve it first.</source>
        <translation>%1 no contiene ningún plan. Calcúlelo primero.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan.</translation>
    </message>
    <message>
        <source>Export a stored plan without solving again.</source>
        <translation>Exportar un plan guardado sin volver a calcular.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 no debe ser negativo.</translation>
    </message>
    <message>
        <source>Stock for each material. Example: %1</source>
        <translation>Stock para cada material. Ejemplo: %1</translation>
    </message>
    <message>
        <source>A list of stock. --stock then serves the materials that it lacks.</source>
        <translation>Una lista de stock. --stock sirve entonces para los materiales que falten en ella.</translation>
    </message>
    <message>
        <source>The unit of the job, and of numbers that name none.</source>
        <translation>La unidad del trabajo y de los números que no indican ninguna.</translation>
    </message>
    <message>
        <source>The width of a cut.</source>
        <translation>El ancho de un corte.</translation>
    </message>
    <message>
        <source>Taken off each edge of the stock.</source>
        <translation>Se quita de cada borde del stock.</translation>
    </message>
    <message>
        <source>Added to each size of each part.</source>
        <translation>Se suma a cada medida de cada artículo.</translation>
    </message>
    <message>
        <source>Multiply every quantity.</source>
        <translation>Multiplicar todas las cantidades.</translation>
    </message>
    <message>
        <source>A job file or a project. Default: standard output.</source>
        <translation>Un archivo de trabajo o un proyecto. Por defecto: la salida estándar.</translation>
    </message>
    <message>
        <source>Make a job from a part list.</source>
        <translation>Crear un trabajo a partir de una lista de artículos.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read. Ignored sheets: %2.</source>
        <translation>Se lee la hoja &quot;%1&quot;. Hojas ignoradas: %2.</translation>
    </message>
    <message>
        <source>The list has no column &quot;%1&quot;.</source>
        <translation>La lista no tiene la columna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Read 1,200 as %1.</source>
        <translation>Leer 1,200 como %1.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Si va primero el día o el mes.</translation>
    </message>
    <message>
        <source>The encoding of a text file. Example: %1</source>
        <translation>La codificación de un archivo de texto. Ejemplo: %1</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>La hoja de un libro.</translation>
    </message>
    <message>
        <source>The row with the column names; 0 for none.</source>
        <translation>La fila con los nombres de las columnas; 0 si no hay.</translation>
    </message>
    <message>
        <source>What each column holds. Example: %1</source>
        <translation>Qué contiene cada columna. Ejemplo: %1</translation>
    </message>
    <message>
        <source>Carry this column to lists and labels. May be repeated.</source>
        <translation>Llevar esta columna a listas y etiquetas. Puede repetirse.</translation>
    </message>
    <message>
        <source>Settle it with %1 or %2.</source>
        <translation>Aclárelo con %1 o %2.</translation>
    </message>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Planes de corte para barras, bobinas, placas y bloques.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage, 3 partial plan, 4 no plan.</source>
        <translation>Código de salida: 0 hecho, 1 datos erróneos, 2 uso incorrecto, 3 plan parcial, 4 sin plan.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>No existe el comando &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>List the methods, with their parameters and defaults.</source>
        <translation>Listar los métodos, con sus parámetros y valores por defecto.</translation>
    </message>
    <message>
        <source>%1 must end in one of: %2</source>
        <translation>%1 debe terminar en una de estas extensiones: %2</translation>
    </message>
    <message>
        <source>%1 is the input, and would be lost. Choose another name.</source>
        <translation>%1 es el archivo de entrada y se perdería. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>No se puede escribir %1: su carpeta no existe.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is a folder.</source>
        <translation>No se puede escribir %1: es una carpeta.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is read-only.</source>
        <translation>No se puede escribir %1: es de solo lectura.</translation>
    </message>
    <message>
        <source>Write the plan. May be repeated: %1</source>
        <translation>Escribir el plan. Puede repetirse: %1</translation>
    </message>
    <message>
        <source>Default: the usual paper of your country.</source>
        <translation>Por defecto: el papel habitual de su país.</translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation>Dibujar sin color.</translation>
    </message>
    <message>
        <source>CSV with decimal commas and semicolons.</source>
        <translation>CSV con coma decimal y punto y coma.</translation>
    </message>
    <message>
        <source>The PDF holds labels instead of the cut list. Example: %1</source>
        <translation>El PDF contiene etiquetas en lugar de la lista de corte. Ejemplo: %1</translation>
    </message>
    <message>
        <source>The first free label on the sheet.</source>
        <translation>La primera etiqueta libre de la hoja.</translation>
    </message>
    <message>
        <source>The method %1 has no parameter &quot;%2&quot;. To list them, run: %3</source>
        <translation>El método %1 no tiene el parámetro &quot;%2&quot;. Para ver la lista, ejecute: %3</translation>
    </message>
    <message>
        <source>Looking for a plan…</source>
        <translation>Buscando un plan…</translation>
    </message>
    <message>
        <source>Default: auto.</source>
        <translation>Por defecto: auto.</translation>
    </message>
    <message>
        <source>Set a parameter of the method.</source>
        <translation>Definir un parámetro del método.</translation>
    </message>
    <message>
        <source>Stop as soon as the plan is proven optimal.</source>
        <translation>Detenerse en cuanto se demuestre que el plan es óptimo.</translation>
    </message>
    <message>
        <source>Find a plan. Ctrl-C keeps the best so far.</source>
        <translation>Buscar un plan. Ctrl-C conserva el mejor hasta el momento.</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Stock usado</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Preparaciones</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobrantes</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Stock necesario</translation>
    </message>
    <message>
        <source>Machine loads</source>
        <translation>Carga de máquinas</translation>
    </message>
    <message>
        <source>Left uncut</source>
        <translation>Sin cortar</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Planes: %1</translation>
    </message>
    <message>
        <source>Write the plans.</source>
        <translation>Escribir los planes.</translation>
    </message>
    <message>
        <source>Find the cheapest plan for each number of setups.</source>
        <translation>Buscar el plan más barato para cada número de preparaciones.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>&quot;%1&quot; ha cambiado en el disco desde que se abrió.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>No se guardó el proyecto.</translation>
    </message>
    <message>
        <source>The metres on a roll, for orders in metres or kilograms.</source>
        <translation>Los metros por bobina, para pedidos en metros o kilogramos.</translation>
    </message>
    <message>
        <source>In g/m², for orders in kilograms.</source>
        <translation>En g/m², para pedidos en kilogramos.</translation>
    </message>
    <message>
        <source>Labels for this stock only, as the cut list numbers it.</source>
        <translation>Etiquetas solo para este stock, según la numeración de la lista de corte.</translation>
    </message>
    <message>
        <source>Labels for the offcuts only.</source>
        <translation>Etiquetas solo para los sobrantes.</translation>
    </message>
    <message>
        <source>This printout is not recorded in the project.</source>
        <translation>Esta impresión no queda registrada en el proyecto.</translation>
    </message>
    <message>
        <source>The stored solution to export. Default: the chosen one.</source>
        <translation>La solución guardada que se exporta. Por defecto: la elegida.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored solution.</source>
        <translation>Exportar este archivo de plan en lugar de una solución guardada.</translation>
    </message>
    <message>
        <source>Do not note this printout in the project.</source>
        <translation>No registrar esta impresión en el proyecto.</translation>
    </message>
    <message>
        <source>%1 needs %2 or %3.</source>
        <translation>%1 requiere %2 o %3.</translation>
    </message>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 debe tener la forma %2, no &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Labels only for what has none yet.</source>
        <translation>Etiquetas solo para lo que aún no tiene.</translation>
    </message>
    <message>
        <source>One label for each part, with its count.</source>
        <translation>Una etiqueta por artículo, con su cantidad.</translation>
    </message>
    <message>
        <source>Also the runs that are done.</source>
        <translation>También las repeticiones hechas.</translation>
    </message>
    <message>
        <source>A cut list without prices.</source>
        <translation>Una lista de corte sin precios.</translation>
    </message>
    <message>
        <source>Colours and sorting follow the orders.</source>
        <translation>Colorear y ordenar por pedido.</translation>
    </message>
    <message>
        <source>Labels or a quote for this order only.</source>
        <translation>Etiquetas o presupuesto solo de este pedido.</translation>
    </message>
    <message>
        <source>A saw file or stop list for this machine only.</source>
        <translation>Archivo de sierra o lista de topes solo de esta máquina.</translation>
    </message>
    <message>
        <source>Write the cost of each order: %1</source>
        <translation>Escribir el costo de cada pedido: %1</translation>
    </message>
    <message>
        <source>For the quote. Default: the job&apos;s.</source>
        <translation>Para el presupuesto. Por defecto: el del trabajo.</translation>
    </message>
    <message>
        <source>Write the stock to buy: %1</source>
        <translation>Escribir el stock por comprar: %1</translation>
    </message>
    <message>
        <source>Stock that need not be bought. May be repeated.</source>
        <translation>Stock que no hace falta comprar. Puede repetirse.</translation>
    </message>
    <message>
        <source>The CSV holds a list for a length stop.</source>
        <translation>El CSV contiene una lista para un tope de longitud.</translation>
    </message>
    <message>
        <source>Its columns. Default: %1</source>
        <translation>Sus columnas. Por defecto: %1</translation>
    </message>
    <message>
        <source>Its unit. Default: the job&apos;s.</source>
        <translation>Su unidad. Por defecto: la del trabajo.</translation>
    </message>
    <message>
        <source>Leave out its first line.</source>
        <translation>Omitir su primera línea.</translation>
    </message>
    <message>
        <source>Part its cells with semicolons.</source>
        <translation>Separar sus celdas con punto y coma.</translation>
    </message>
    <message>
        <source>%1 takes a name and a thickness. Example: %2</source>
        <translation>%1 requiere un nombre y un espesor. Ejemplo: %2</translation>
    </message>
    <message>
        <source>These tapes are taken off the sizes: %1.</source>
        <translation>Estos tapacantos se descuentan de las medidas: %1.</translation>
    </message>
    <message>
        <source>These tapes have no thickness, so nothing is taken off the sizes: %1. Give it with %2.</source>
        <translation>Estos tapacantos no tienen espesor, así que no se descuenta nada de las medidas: %1. Indíquelo con %2.</translation>
    </message>
    <message>
        <source>%1 is of another kind than the job&apos;s stock.</source>
        <translation>%1 es de otro tipo que el stock del trabajo.</translation>
    </message>
    <message>
        <source>There is no stock of &quot;%1&quot;. Add it to the library, or give %2.</source>
        <translation>No hay stock de &quot;%1&quot;. Añádalo a la biblioteca o indique %2.</translation>
    </message>
    <message>
        <source>The price of one --stock.</source>
        <translation>El precio de una unidad de --stock.</translation>
    </message>
    <message>
        <source>A tape that is taken off finished sizes. May be repeated.</source>
        <translation>Un tapacanto que se descuenta de las medidas finales. Puede repetirse.</translation>
    </message>
    <message>
        <source>Pool the list as this order.</source>
        <translation>Agrupar la lista como este pedido.</translation>
    </message>
    <message>
        <source>Pool the list in this job or project, in the place of an order of the same name.</source>
        <translation>Agrupar la lista en este trabajo o proyecto, en lugar de un pedido del mismo nombre.</translation>
    </message>
    <message>
        <source>The library has no rules for %1 yet. Add them first, with --keep JOB.</source>
        <translation>La biblioteca aún no tiene reglas para %1. Añádalas primero con --keep JOB.</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Medidas añadidas: %1. Precios cambiados: %2. Sin cambios: %3.</translation>
    </message>
    <message>
        <source>Tape: %1</source>
        <translation>Tapacanto: %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Máquina: %1</translation>
    </message>
    <message>
        <source>Default: the library that the window uses.</source>
        <translation>Por defecto: la biblioteca que usa la ventana.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines.</source>
        <translation>Guardar las reglas, materiales, stock, tapacantos y máquinas de este trabajo.</translation>
    </message>
    <message>
        <source>Take in a supplier&apos;s price list.</source>
        <translation>Incorporar la lista de precios de un proveedor.</translation>
    </message>
    <message>
        <source>The unit of sizes that name none. Default: the library&apos;s.</source>
        <translation>La unidad de las medidas que no indican ninguna. Por defecto: la de la biblioteca.</translation>
    </message>
    <message>
        <source>What the price list is for: %1</source>
        <translation>Para qué es la lista de precios: %1</translation>
    </message>
    <message>
        <source>Show the shop&apos;s library, or add to it.</source>
        <translation>Mostrar la biblioteca del taller o ampliarla.</translation>
    </message>
    <message>
        <source>Take materials, stock, prices, tapes and machines from this library.</source>
        <translation>Tomar materiales, stock, precios, tapacantos y máquinas de esta biblioteca.</translation>
    </message>
    <message>
        <source>The same, from the library that the window uses.</source>
        <translation>Lo mismo, de la biblioteca que usa la ventana.</translation>
    </message>
    <message>
        <source>Stock from the library: %1</source>
        <translation>Stock de la biblioteca: %1</translation>
    </message>
    <message>
        <source>Price from the library: %1 at %2</source>
        <translation>Precio de la biblioteca: %1 a %2</translation>
    </message>
    <message>
        <source>%1 takes a column and what it holds. Example: %2</source>
        <translation>%1 requiere una columna y lo que contiene. Ejemplo: %2</translation>
    </message>
    <message>
        <source>Correct the list, or settle it with %1.</source>
        <translation>Corrija la lista o resuélvalo con %1.</translation>
    </message>
    <message>
        <source>Read all the sheets that have the same header.</source>
        <translation>Leer todas las hojas que tengan el mismo encabezado.</translation>
    </message>
    <message>
        <source>What one column holds. May be repeated. Example: %1</source>
        <translation>Qué contiene una columna. Puede repetirse. Ejemplo: %1</translation>
    </message>
    <message>
        <source>The unit of the list&apos;s sizes, whatever its headings say.</source>
        <translation>La unidad de las medidas de la lista, digan lo que digan sus encabezados.</translation>
    </message>
    <message>
        <source>Whether the tapes are still to be taken off the sizes.</source>
        <translation>Si aún hay que descontar los tapacantos de las medidas.</translation>
    </message>
    <message>
        <source>What a line above some parts names.</source>
        <translation>Qué indica una línea situada sobre varios artículos.</translation>
    </message>
    <message>
        <source>Whether an empty material is the one above.</source>
        <translation>Si un material en blanco es el de arriba.</translation>
    </message>
    <message>
        <source>What to do with a table whose header is not understood.</source>
        <translation>Qué hacer con una tabla cuyo encabezado no se entiende.</translation>
    </message>
    <message>
        <source>Go on though a total in the list disagrees with its rows.</source>
        <translation>Continuar aunque un total de la lista no coincida con sus filas.</translation>
    </message>
    <message>
        <source>Leave out a workbook&apos;s hidden rows.</source>
        <translation>Omitir las filas ocultas de un libro.</translation>
    </message>
    <message>
        <source>Leave out the rows with mistakes, and list them.</source>
        <translation>Omitir las filas con errores y enumerarlas.</translation>
    </message>
    <message>
        <source>Use the corrections kept for these headings, and keep new ones.</source>
        <translation>Usar las correcciones guardadas para estos encabezados y guardar las nuevas.</translation>
    </message>
    <message>
        <source>The rows with these mistakes are left out:</source>
        <translation>Se omiten las filas con estos errores:</translation>
    </message>
    <message>
        <source>Correct the list, or leave those rows out with %1.</source>
        <translation>Corrija la lista u omita esas filas con %1.</translation>
    </message>
    <message>
        <source>The job has no order &quot;%1&quot;.</source>
        <translation>El trabajo no tiene el pedido &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>El trabajo no tiene la máquina &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job has no stock &quot;%1&quot;.</source>
        <translation>El trabajo no tiene el stock &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is replaced. What it held is kept in %2.</source>
        <translation>Se reemplaza %1. Su contenido anterior se conserva en %2.</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Otro programa está guardando &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The rest of a half-cut plan begins no earlier. Default: the present.</source>
        <translation>El resto de un plan a medio cortar no empieza antes. Por defecto: ahora.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation>Longitud de corte</translation>
    </message>
    <message>
        <source>Charge for under-runs (no money)</source>
        <translation>Penalización por déficit (no es dinero)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Metraje</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>outside the tolerance</source>
        <translation>fuera de tolerancia</translation>
    </message>
    <message>
        <source>due %1, finished %2</source>
        <translation>entrega %1, terminado %2</translation>
    </message>
    <message>
        <source>days late: %1</source>
        <translation>días de retraso: %1</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Producido frente a pedido</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Con retraso</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>What is traded against stock. Default: setups.</source>
        <translation>Qué se sopesa frente al stock. Por defecto: setups.</translation>
    </message>
</context>
<context>
    <name>DefectsDialog</name>
    <message>
        <source>Only one of these has the defects: give it a row of its own</source>
        <translation>Solo una unidad tiene los defectos: darle su propia fila</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Desde la izquierda</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>Desde arriba</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Drag over a flaw to mark it, and drag a mark to move it. No piece will touch one.</source>
        <translation>Arrastre sobre un defecto para marcarlo, y arrastre una marca para moverla. Ninguna pieza los tocará.</translation>
    </message>
    <message>
        <source>A defect must begin on the stock, and have a size.</source>
        <translation>Un defecto debe empezar dentro del stock y tener medidas.</translation>
    </message>
    <message>
        <source>Give the stock its size first.</source>
        <translation>Indique primero las medidas del stock.</translation>
    </message>
    <message>
        <source>%1, damaged %2</source>
        <translation>%1, con daños %2</translation>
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
        <translation>%1, fila %2, %3: %4</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>allowance</source>
        <translation>margen</translation>
    </message>
    <message>
        <source>available_minutes</source>
        <translation>minutos disponibles</translation>
    </message>
    <message>
        <source>by_length</source>
        <translation>por longitud</translation>
    </message>
    <message>
        <source>core</source>
        <translation>mandril</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>costo</translation>
    </message>
    <message>
        <source>cost_per_hour</source>
        <translation>costo por hora</translation>
    </message>
    <message>
        <source>defects</source>
        <translation>defectos</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>diámetro</translation>
    </message>
    <message>
        <source>due</source>
        <translation>entrega</translation>
    </message>
    <message>
        <source>edge_trim</source>
        <translation>refilado</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>extremos</translation>
    </message>
    <message>
        <source>first_cut</source>
        <translation>primer corte</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>grade_change_minutes</source>
        <translation>minutos por cambio de calidad</translation>
    </message>
    <message>
        <source>grammage</source>
        <translation>gramaje</translation>
    </message>
    <message>
        <source>holding_cost</source>
        <translation>costo de almacenaje</translation>
    </message>
    <message>
        <source>id</source>
        <translation>id</translation>
    </message>
    <message>
        <source>keep_from_edge</source>
        <translation>distancia al borde</translation>
    </message>
    <message>
        <source>kerf</source>
        <translation>ancho de corte</translation>
    </message>
    <message>
        <source>kilograms_per_metre</source>
        <translation>kilogramos por metro</translation>
    </message>
    <message>
        <source>lateness_cost</source>
        <translation>costo de retraso</translation>
    </message>
    <message>
        <source>lists</source>
        <translation>listas</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>máquinas</translation>
    </message>
    <message>
        <source>markup_percent</source>
        <translation>porcentaje de recargo</translation>
    </message>
    <message>
        <source>match</source>
        <translation>veta continua</translation>
    </message>
    <message>
        <source>material</source>
        <translation>material</translation>
    </message>
    <message>
        <source>max_deviation</source>
        <translation>desviación máxima</translation>
    </message>
    <message>
        <source>max_different</source>
        <translation>máximo de artículos distintos</translation>
    </message>
    <message>
        <source>max_load_difference</source>
        <translation>diferencia de carga máxima</translation>
    </message>
    <message>
        <source>max_open_stacks</source>
        <translation>máximo de pilas abiertas</translation>
    </message>
    <message>
        <source>max_pieces</source>
        <translation>máximo de piezas</translation>
    </message>
    <message>
        <source>max_quantity</source>
        <translation>cantidad máxima</translation>
    </message>
    <message>
        <source>max_setups</source>
        <translation>máximo de preparaciones</translation>
    </message>
    <message>
        <source>max_strip</source>
        <translation>ancho máximo de tira</translation>
    </message>
    <message>
        <source>max_trim</source>
        <translation>merma máxima</translation>
    </message>
    <message>
        <source>min_offcut</source>
        <translation>sobrante mínimo</translation>
    </message>
    <message>
        <source>min_pieces</source>
        <translation>mínimo de piezas</translation>
    </message>
    <message>
        <source>min_quantity</source>
        <translation>cantidad mínima</translation>
    </message>
    <message>
        <source>min_runs</source>
        <translation>mínimo de repeticiones</translation>
    </message>
    <message>
        <source>min_size</source>
        <translation>medida mínima</translation>
    </message>
    <message>
        <source>min_waste</source>
        <translation>recorte mínimo</translation>
    </message>
    <message>
        <source>minutes_per_cut</source>
        <translation>minutos por corte</translation>
    </message>
    <message>
        <source>minutes_per_cycle</source>
        <translation>minutos por ciclo</translation>
    </message>
    <message>
        <source>minutes_per_run</source>
        <translation>minutos por repetición</translation>
    </message>
    <message>
        <source>offcut_credit</source>
        <translation>abono por sobrantes</translation>
    </message>
    <message>
        <source>ordered</source>
        <translation>cantidad pedida</translation>
    </message>
    <message>
        <source>oversize</source>
        <translation>sobremedida</translation>
    </message>
    <message>
        <source>parents</source>
        <translation>bobinas intermedias</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>artículos</translation>
    </message>
    <message>
        <source>price_per_metre</source>
        <translation>precio por metro</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>cantidad</translation>
    </message>
    <message>
        <source>roll_metres</source>
        <translation>metros por bobina</translation>
    </message>
    <message>
        <source>run_multiple</source>
        <translation>múltiplo de repeticiones</translation>
    </message>
    <message>
        <source>setup_cost</source>
        <translation>costo de preparación</translation>
    </message>
    <message>
        <source>setup_minutes</source>
        <translation>minutos de preparación</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>turnos</translation>
    </message>
    <message>
        <source>shortage_cost</source>
        <translation>costo de faltante</translation>
    </message>
    <message>
        <source>size</source>
        <translation>medidas</translation>
    </message>
    <message>
        <source>stack</source>
        <translation>pila</translation>
    </message>
    <message>
        <source>stack_height</source>
        <translation>altura de pila</translation>
    </message>
    <message>
        <source>stack_width</source>
        <translation>ancho de pila</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>etapas</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>stock</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>paradas</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>espesor</translation>
    </message>
    <message>
        <source>trim_cost</source>
        <translation>costo de merma</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>width</source>
        <translation>ancho</translation>
    </message>
</context>
<context>
    <name>FileMenus</name>
    <message>
        <source>Clear list</source>
        <translation>Vaciar lista</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 supera el límite de %2 MiB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>it would pass the system&apos;s limit on the size of a file</source>
        <translation>superaría el límite de tamaño de archivo del sistema</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
</context>
<context>
    <name>Fronts</name>
    <message>
        <source>Select the rows of two or more parts whose grain is to run on.</source>
        <translation>Seleccione las filas de dos o más artículos cuya veta deba ser continua.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are of different materials, so they cannot be cut side by side.</source>
        <translation>“%1” y “%2” son de materiales distintos, así que no se pueden cortar uno junto al otro.</translation>
    </message>
    <message>
        <source>“%1” has a quantity of %2 and “%3” one of %4. Give each piece of a front its own row, with the number of such fronts as its quantity.</source>
        <translation>“%1” tiene una cantidad de %2 y “%3”, de %4. Dé a cada pieza de un frente su propia fila, con el número de esos frentes como cantidad.</translation>
    </message>
    <message>
        <source>“%1” may be made more or less often than ordered. A front needs exact numbers.</source>
        <translation>De “%1” se puede producir más o menos de lo pedido. Un frente necesita cantidades exactas.</translation>
    </message>
</context>
<context>
    <name>HoursDialog</name>
    <message>
        <source>Working hours of %1</source>
        <translation>Horario de %1</translation>
    </message>
    <message>
        <source>Every week</source>
        <translation>Cada semana</translation>
    </message>
    <message>
        <source>With no hours, the machine works round the clock.</source>
        <translation>Sin horario, la máquina trabaja las 24 horas.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Añadir horario</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Repairs, cleaning and holidays.</source>
        <translation>Reparaciones, limpieza y festivos.</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Añadir parada</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>&quot;%1&quot; must be more than zero.</source>
        <translation>&quot;%1&quot; debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Carry to labels</source>
        <translation>Llevar a etiquetas</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Thickness or height</source>
        <translation>Espesor o alto</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Type of row</source>
        <translation>Tipo de fila</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Puede girar</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Banding, length 1</source>
        <translation>Canteado, largo 1</translation>
    </message>
    <message>
        <source>Banding, length 2</source>
        <translation>Canteado, largo 2</translation>
    </message>
    <message>
        <source>Banding, width 1</source>
        <translation>Canteado, ancho 1</translation>
    </message>
    <message>
        <source>Banding, width 2</source>
        <translation>Canteado, ancho 2</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>A quantity would pass the limit of %1.</source>
        <translation>Una cantidad superaría el límite de %1.</translation>
    </message>
    <message>
        <source>The job would pass the limit of %1 parts or %2 stock.</source>
        <translation>El trabajo superaría el límite de %1 artículos o %2 filas de stock.</translation>
    </message>
    <message>
        <source>The list has %1 rows, beyond the limit of %2.</source>
        <translation>La lista tiene %1 filas, más que el límite de %2.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La lista está vacía.</translation>
    </message>
    <message>
        <source>The text is taken to be in the encoding %1.</source>
        <translation>Se supone que el texto tiene la codificación %1.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a title: %2</source>
        <translation>Se omite la fila %1 por ser un título: %2</translation>
    </message>
    <message>
        <source>No header is recognised, so the columns are guessed: %1.</source>
        <translation>No se reconoce ningún encabezado, así que se deducen las columnas: %1.</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Columnas ignoradas: %1.</translation>
    </message>
    <message>
        <source>There is no column for the quantity, so each row counts once.</source>
        <translation>No hay columna de cantidad, así que cada fila cuenta una vez.</translation>
    </message>
    <message>
        <source>There is no column for the length.</source>
        <translation>No hay columna para el largo.</translation>
    </message>
    <message>
        <source>There is no column for the width.</source>
        <translation>No hay columna para el ancho.</translation>
    </message>
    <message>
        <source>There is no column for the height.</source>
        <translation>No hay columna para el alto.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a total: %2</source>
        <translation>Se omite la fila %1 por ser un total: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as banding or hardware: %2</source>
        <translation>Se omite la fila %1 por ser tapacanto o herraje: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is disabled: %2</source>
        <translation>Se omite la fila %1 por estar desactivada: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it has no size: %2</source>
        <translation>Se omite la fila %1 por no tener medidas: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as its quantity is 0: %2</source>
        <translation>Se omite la fila %1 porque su cantidad es 0: %2</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Put quotes round any cell with a comma.</source>
        <translation>La fila %1 tiene más celdas que el encabezado. Ponga entre comillas las celdas que lleven coma.</translation>
    </message>
    <message>
        <source>Row %1 is hidden in the workbook, and is read like the others.</source>
        <translation>La fila %1 está oculta en el libro y se lee como las demás.</translation>
    </message>
    <message>
        <source>The file cannot be read as %1 text.</source>
        <translation>El archivo no se puede leer como texto %1.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 rows or %2 columns.</source>
        <translation>La lista supera el límite de %1 filas o %2 columnas.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 cells or %2 characters.</source>
        <translation>La lista supera el límite de %1 celdas o %2 caracteres.</translation>
    </message>
    <message>
        <source>This is neither a text file nor a workbook.</source>
        <translation>No es un archivo de texto ni un libro de Excel.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>The file is damaged, has a password, or is not a workbook.</source>
        <translation>El archivo está dañado, tiene contraseña o no es un libro de Excel.</translation>
    </message>
    <message>
        <source>The comma is taken as the decimal mark.</source>
        <translation>Se toma la coma como separador decimal.</translation>
    </message>
    <message>
        <source>The point is taken as the decimal mark.</source>
        <translation>Se toma el punto como separador decimal.</translation>
    </message>
    <message>
        <source>Numbers without a unit are taken as %1.</source>
        <translation>Los números sin unidad se toman en %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>&quot;%1&quot; no es un número entero de 0 a %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2.</source>
        <translation>&quot;%1&quot; no es un número de 0 a %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>&quot;%1&quot; no es ni sí ni no.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2027-03-31.</source>
        <translation>&quot;%1&quot; no es una fecha como 2027-03-31.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day or the month could come first.</source>
        <translation>En &quot;%1&quot; podría ir primero el día o el mes.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Fila %1, columna %2: %3</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>La celda está vacía.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too few lengths.</source>
        <translation>A &quot;%1&quot; le faltan medidas.</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Canteado</translation>
    </message>
    <message>
        <source>Parts that follow their material may turn.</source>
        <translation>Los artículos que siguen a su material pueden girar.</translation>
    </message>
    <message>
        <source>The grain runs along the length.</source>
        <translation>La veta va a lo largo.</translation>
    </message>
    <message>
        <source>Where the grain runs across, length and width change places.</source>
        <translation>Donde la veta va a lo ancho, se intercambian largo y ancho.</translation>
    </message>
    <message>
        <source>An empty quantity counts as 1.</source>
        <translation>Una cantidad vacía cuenta como 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of pieces.</source>
        <translation>«%1» no es un número de piezas.</translation>
    </message>
    <message>
        <source>Unit of the quantity</source>
        <translation>Unidad de la cantidad</translation>
    </message>
    <message>
        <source>Quantity × size</source>
        <translation>Cantidad × medida</translation>
    </message>
    <message>
        <source>Size × quantity</source>
        <translation>Medida × cantidad</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>«%1» no es una unidad de longitud.</translation>
    </message>
    <message>
        <source>A further number is taken as a thickness, not as a quantity.</source>
        <translation>Un número más se toma como espesor, no como cantidad.</translation>
    </message>
    <message>
        <source>The size to cut is taken from column %1.</source>
        <translation>La medida de corte se toma de la columna %1.</translation>
    </message>
    <message>
        <source>The columns are read as they were corrected before.</source>
        <translation>Las columnas se leen tal como se corrigieron antes.</translation>
    </message>
    <message>
        <source>The folder holds no .nc1 files.</source>
        <translation>La carpeta no contiene archivos .nc1.</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Nombre con medidas</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Depth of section</source>
        <translation>Altura del perfil</translation>
    </message>
    <message>
        <source>Width of section</source>
        <translation>Ancho del perfil</translation>
    </message>
    <message>
        <source>Kilograms per metre</source>
        <translation>Kilogramos por metro</translation>
    </message>
    <message>
        <source>Grammage</source>
        <translation>Gramaje</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Metros por bobina</translation>
    </message>
    <message>
        <source>Number of assemblies</source>
        <translation>Número de conjuntos</translation>
    </message>
    <message>
        <source>Tolerance in %</source>
        <translation>Tolerancia en %</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Costo de faltante</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Costo de almacenaje</translation>
    </message>
    <message>
        <source>Lateness cost</source>
        <translation>Costo de retraso</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Stays upright</source>
        <translation>Se mantiene vertical</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>Matched grain</source>
        <translation>Veta continua</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distancia al borde</translation>
    </message>
    <message>
        <source>Angle, first end</source>
        <translation>Ángulo, primer extremo</translation>
    </message>
    <message>
        <source>Angle, second end</source>
        <translation>Ángulo, segundo extremo</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Mandril</translation>
    </message>
    <message>
        <source>Cost per m, m² or m³</source>
        <translation>Costo por m, m² o m³</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Pago por longitud</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>Column %1 could take the place of column %2. What does it hold?</source>
        <translation>La columna %1 podría sustituir a la columna %2. ¿Qué contiene?</translation>
    </message>
    <message>
        <source>What does column %1 hold?</source>
        <translation>¿Qué contiene la columna %1?</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Several sheets hold such a list: %1. Which are to be cut?</source>
        <translation>Varias hojas contienen una lista así: %1. ¿Cuáles hay que cortar?</translation>
    </message>
    <message>
        <source>Only &quot;%1&quot;</source>
        <translation>Solo &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Which is the decimal mark in this list?</source>
        <translation>¿Cuál es el separador decimal de esta lista?</translation>
    </message>
    <message>
        <source>Point, as in %1</source>
        <translation>Punto, como en %1</translation>
    </message>
    <message>
        <source>Comma, as in %1</source>
        <translation>Coma, como en %1</translation>
    </message>
    <message>
        <source>How are the dates in this list written?</source>
        <translation>¿Cómo están escritas las fechas de esta lista?</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Día primero</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mes primero</translation>
    </message>
    <message>
        <source>Row %1 starts another table, whose header is not understood (%2). Is it to be cut too?</source>
        <translation>En la fila %1 empieza otra tabla, cuyo encabezado no se entiende (%2). ¿Hay que cortarla también?</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Omitirla</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Leerla</translation>
    </message>
    <message>
        <source>Do lines like row %1 (%2) name the material of the parts below them?</source>
        <translation>¿Las líneas como la fila %1 (%2) indican el material de los artículos de debajo?</translation>
    </message>
    <message>
        <source>They name groups</source>
        <translation>Indican grupos</translation>
    </message>
    <message>
        <source>They name materials</source>
        <translation>Indican materiales</translation>
    </message>
    <message>
        <source>Row %1 names no material (%2). Is it that of the row above?</source>
        <translation>La fila %1 no indica material (%2). ¿Es el de la fila de arriba?</translation>
    </message>
    <message>
        <source>It has none</source>
        <translation>No tiene</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>El de arriba</translation>
    </message>
    <message>
        <source>The rows are right</source>
        <translation>Las filas están bien</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Omitir las filas ocultas</translation>
    </message>
    <message>
        <source>The tape &quot;%1&quot; is %2 thick. Are the sizes finished ones, from which it is taken off?</source>
        <translation>El tapacanto &quot;%1&quot; tiene %2 de espesor. ¿Son medidas finales, de las que se descuenta?</translation>
    </message>
    <message>
        <source>Finished sizes</source>
        <translation>Medidas finales</translation>
    </message>
    <message>
        <source>Sizes to cut</source>
        <translation>Medidas de corte</translation>
    </message>
    <message>
        <source>Most lengths in column %1 are longer than the stock. Is this a slitting order, cut by the width in column %2?</source>
        <translation>La mayoría de los largos de la columna %1 superan el stock. ¿Es un pedido de corte longitudinal, según el ancho de la columna %2?</translation>
    </message>
    <message>
        <source>Cut by length</source>
        <translation>Cortar por largo</translation>
    </message>
    <message>
        <source>Cut by width</source>
        <translation>Cortar por ancho</translation>
    </message>
    <message>
        <source>The sizes in column %1 are far from the stock&apos;s %2. Which unit are they in?</source>
        <translation>Las medidas de la columna %1 distan mucho de las del stock (%2). ¿En qué unidad están?</translation>
    </message>
    <message>
        <source>These are taken to be one material: %1.</source>
        <translation>Se toman como un solo material: %1.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>The material of the parts below is taken from these rows: %1.</source>
        <translation>El material de los artículos de debajo se toma de estas filas: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no stored result. Open the workbook and save it again.</source>
        <translation>&quot;%1&quot; es una fórmula sin resultado guardado. Abra el libro y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error in the spreadsheet.</source>
        <translation>&quot;%1&quot; es un error de la hoja de cálculo.</translation>
    </message>
    <message>
        <source>An angle of 90° is taken as a square end.</source>
        <translation>Un ángulo de 90° se toma como un extremo a escuadra.</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as titles: %2</source>
        <translation>Se omiten las filas %1 por ser títulos: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as totals: %2</source>
        <translation>Se omiten las filas %1 por ser totales: %2</translation>
    </message>
    <message>
        <source>Rows %1 are merged with the part above, which counts once: %2</source>
        <translation>Las filas %1 están combinadas con el artículo de arriba, que cuenta una vez: %2</translation>
    </message>
    <message>
        <source>Row %1 is merged with the part above, which counts once: %2</source>
        <translation>La fila %1 está combinada con el artículo de arriba, que cuenta una vez: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as banding or hardware: %2</source>
        <translation>Se omiten las filas %1 por ser tapacantos o herrajes: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are disabled: %2</source>
        <translation>Se omiten las filas %1 por estar desactivadas: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as their quantity is 0: %2</source>
        <translation>Se omiten las filas %1 porque su cantidad es 0: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are hidden: %2</source>
        <translation>Se omiten las filas %1 por estar ocultas: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is hidden: %2</source>
        <translation>Se omite la fila %1 por estar oculta: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as a summary or another table: %2</source>
        <translation>Se omiten las filas %1 por ser un resumen u otra tabla: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a summary or another table: %2</source>
        <translation>Se omite la fila %1 por ser un resumen u otra tabla: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they have no size: %2</source>
        <translation>Se omiten las filas %1 por no tener medidas: %2</translation>
    </message>
    <message>
        <source>Columns are read like this: %1.</source>
        <translation>Las columnas se leen así: %1.</translation>
    </message>
    <message>
        <source>Carried to the labels: %1.</source>
        <translation>Se pasa a las etiquetas: %1.</translation>
    </message>
    <message>
        <source>The table goes on beside itself, from column %1.</source>
        <translation>La tabla continúa al lado, desde la columna %1.</translation>
    </message>
    <message>
        <source>Rows %1 are hidden in the workbook, and are read like the others.</source>
        <translation>Las filas %1 están ocultas en el libro y se leen como las demás.</translation>
    </message>
    <message>
        <source>Parts with a word that is not understood here are cut as listed, unturned.</source>
        <translation>Los artículos con una palabra que no se entiende aquí se cortan como figuran, sin girar.</translation>
    </message>
    <message>
        <source>A tolerance must be below 100 %.</source>
        <translation>Una tolerancia debe ser menor que 100 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle.</source>
        <translation>&quot;%1&quot; no es un ángulo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a defect like %2.</source>
        <translation>&quot;%1&quot; no es un defecto con la forma %2.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the quantities add up to %3.</source>
        <translation>La fila %1 indica un total (%2), pero las cantidades suman %3.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the lengths add up to %3.</source>
        <translation>La fila %1 indica un total (%2), pero los largos suman %3.</translation>
    </message>
    <message>
        <source>%1: line %2 of the DSTV header is missing or not a number.</source>
        <translation>%1: la línea %2 del encabezado DSTV falta o no es un número.</translation>
    </message>
    <message>
        <source>web %1° / %2°, flange %3° / %4°</source>
        <translation>alma %1° / %2°, ala %3° / %4°</translation>
    </message>
    <message>
        <source>Plates are not cut from bars, and are left out: %1.</source>
        <translation>Las chapas no se cortan de barras y se omiten: %1.</translation>
    </message>
    <message>
        <source>Bars are not cut from plates, and are left out: %1.</source>
        <translation>Las barras no se cortan de chapas y se omiten: %1.</translation>
    </message>
    <message>
        <source>Line %1 names a material that the file does not list.</source>
        <translation>La línea %1 indica un material que no figura en el archivo.</translation>
    </message>
    <message>
        <source>%1 %2 ordered</source>
        <translation>pedido: %1 %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>En total</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sin material</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
</context>
<context>
    <name>Instruction</name>
    <message>
        <source>Offcut %1, to keep</source>
        <translation>Sobrante %1, para guardar</translation>
    </message>
    <message>
        <source>Comes off:</source>
        <translation>Se obtiene:</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Runs %1–%2 of %3</source>
        <translation>Repeticiones %1–%2 de %3</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Repetición %1 de %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>Marcar como hecho</translation>
    </message>
    <message>
        <source>There is no plan.</source>
        <translation>No hay plan.</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Este plan está marcado como cortado.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <translation>Este plan incumple una regla.</translation>
    </message>
    <message>
        <source>This machine&apos;s runs are done.</source>
        <translation>Las repeticiones de esta máquina están hechas.</translation>
    </message>
    <message>
        <source>The list above has the layouts of the other machines.</source>
        <translation>La lista de arriba tiene los patrones de las demás máquinas.</translation>
    </message>
    <message>
        <source>All runs are done.</source>
        <translation>Todas las repeticiones están hechas.</translation>
    </message>
    <message>
        <source>Pieces still to cut: %1. Close this view and press &quot;Solve the rest&quot;.</source>
        <translation>Piezas por cortar: %1. Cierre esta vista y pulse «Calcular el resto».</translation>
    </message>
    <message>
        <source>Load %1 × %2</source>
        <translation>Cargue %1 × %2</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Ubicación: %1</translation>
    </message>
    <message>
        <source>Lay it with its defects as drawn.</source>
        <translation>Colóquelo con los defectos como en el dibujo.</translation>
    </message>
    <message>
        <source>Cut at %1</source>
        <translation>Corte a %1</translation>
    </message>
    <message>
        <source>%1 like slabs together</source>
        <translation>%1 planchas iguales juntas</translation>
    </message>
    <message>
        <source>%1 like strips together</source>
        <translation>%1 tiras iguales juntas</translation>
    </message>
    <message>
        <source>Trim the end</source>
        <translation>Refile el extremo</translation>
    </message>
    <message>
        <source>Trim the edge</source>
        <translation>Refile el borde</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Tope a %1</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be one of %3, not %2.</source>
        <translation>%1 debe ser uno de estos valores: %3; no %2.</translation>
    </message>
    <message>
        <source>%1 must be an object, in { }, not %2.</source>
        <translation>%1 debe ser un objeto, entre { }, no %2.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>Line %1: the field &quot;%2&quot; is given twice.</source>
        <translation>Línea %1: el campo &quot;%2&quot; aparece dos veces.</translation>
    </message>
    <message>
        <source>Line %1: nested deeper than the limit of %2 levels.</source>
        <translation>Línea %1: el anidamiento supera el límite de %2 niveles.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not valid JSON (%3).</source>
        <translation>Línea %1, columna %2: no es JSON válido (%3).</translation>
    </message>
    <message>
        <source>The file must hold one object, in { }.</source>
        <translation>El archivo debe contener un solo objeto, entre { }.</translation>
    </message>
    <message>
        <source>%1 must be text, in quotes, not %2.</source>
        <translation>%1 debe ser un texto, entre comillas, no %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2.</source>
        <translation>%1 debe ser un número, no %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 debe ser un número entero, no %2.</translation>
    </message>
    <message>
        <source>%1 is %2, beyond the limit of %3.</source>
        <translation>%1 es %2, y supera el límite de %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but the job has no such id.</source>
        <translation>%1 es %2, pero el trabajo no tiene ese id.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3, in [ ], not %2.</source>
        <translation>%1 debe ser una lista de %3, entre [ ], no %2.</translation>
    </message>
    <message>
        <source>%1 must be a list, in [ ], not %2.</source>
        <translation>%1 debe ser una lista, entre [ ], no %2.</translation>
    </message>
    <message>
        <source>%1 has %2 entries, beyond the limit of %3.</source>
        <translation>%1 tiene %2 elementos, más que el límite de %3.</translation>
    </message>
    <message>
        <source>This is not a &quot;%1&quot; file: its format is %2.</source>
        <translation>No es un archivo &quot;%1&quot;: su formato es %2.</translation>
    </message>
    <message>
        <source>The file has version %1, so it needs a newer Kerfplan.</source>
        <translation>El archivo es de la versión %1, por lo que requiere un Kerfplan más reciente.</translation>
    </message>
    <message>
        <source>%1 is not a known field.</source>
        <translation>%1 no es un campo conocido.</translation>
    </message>
    <message>
        <source>%1 is not a known field. Did you mean &quot;%2&quot;?</source>
        <translation>%1 no es un campo conocido. ¿Quiso decir &quot;%2&quot;?</translation>
    </message>
    <message>
        <source>There are more mistakes than these.</source>
        <translation>Hay más errores además de estos.</translation>
    </message>
</context>
<context>
    <name>LayoutSteps</name>
    <message>
        <source>Pieces: %1</source>
        <translation>Piezas: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Cortes: %1</translation>
    </message>
    <message>
        <source>Turns: %1</source>
        <translation>Giros: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Longitud de corte: %1</translation>
    </message>
    <message>
        <source>Cut %1 of %2</source>
        <translation>Corte %1 de %2</translation>
    </message>
    <message>
        <source>Turn the panel</source>
        <translation>Gire el panel</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>Fence at %1</source>
        <translation>Tope a %1</translation>
    </message>
    <message>
        <source>Frees %1</source>
        <translation>Libera %1</translation>
    </message>
    <message>
        <source>Piece %1 of %2</source>
        <translation>Pieza %1 de %2</translation>
    </message>
    <message>
        <source>Empty spaces: %1</source>
        <translation>Espacios vacíos: %1</translation>
    </message>
    <message>
        <source>Turn the block</source>
        <translation>Gire el bloque</translation>
    </message>
    <message>
        <source>Across %1</source>
        <translation>Transversal a %1</translation>
    </message>
    <message>
        <source>Saw at %1, slanting like %2</source>
        <translation>Sierra a %1, inclinada como %2</translation>
    </message>
    <message>
        <source>Anchor %1</source>
        <translation>Anclaje %1</translation>
    </message>
</context>
<context>
    <name>Lengths</name>
    <message>
        <source>In &quot;%1&quot;, the mark could part decimals or thousands.</source>
        <translation>En &quot;%1&quot;, el separador podría ser de decimales o de miles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length.</source>
        <translation>&quot;%1&quot; no es una longitud.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size like %2.</source>
        <translation>&quot;%1&quot; no es una medida como %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is beyond the limit of %2.</source>
        <translation>&quot;%1&quot; supera el límite de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; no es un número.</translation>
    </message>
</context>
<context>
    <name>LibraryText</name>
    <message>
        <source>The library %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>No se puede acceder a la biblioteca %1. Revise su unidad o carpeta compartida, o elija otro archivo.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan library.</source>
        <translation>%1 no es una biblioteca de Kerfplan.</translation>
    </message>
    <message>
        <source>The library %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>La biblioteca %1 procede de un Kerfplan más reciente. Actualice Kerfplan para usarla.</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2.</source>
        <translation>No se puede usar la biblioteca %1: %2.</translation>
    </message>
</context>
<context>
    <name>Linear</name>
    <message>
        <source>No machine has stock and time for part &quot;%1&quot;.</source>
        <translation>Ninguna máquina tiene stock y tiempo para el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The stock for part &quot;%1&quot; runs out.</source>
        <translation>Se agota el stock para el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The machines for part &quot;%1&quot; run out of time.</source>
        <translation>Se agota el tiempo de las máquinas para el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The machines&apos; least pieces or most trim leave part &quot;%1&quot; short.</source>
        <translation>El mínimo de piezas o la merma máxima de las máquinas impiden completar el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The limit on load difference leaves part &quot;%1&quot; short.</source>
        <translation>El límite de diferencia de carga impide completar el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The deviation must be at most %1. %2</source>
        <translation>La desviación debe ser como máximo %1. %2</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiple leave part &quot;%1&quot; short.</source>
        <translation>El mínimo o el múltiplo de repeticiones de las máquinas impide completar el artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The second pass gets too few parent rolls for part &quot;%1&quot;.</source>
        <translation>La segunda pasada no recibe suficientes bobinas intermedias para el artículo &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>Order in its list</source>
        <translation>Pedido en su lista</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>This method found no start that keeps to every quantity and limit.</source>
        <translation>Este método no encontró un punto de partida que cumpla todas las cantidades y límites.</translation>
    </message>
    <message>
        <source>This method lists every layout, and this job has too many.</source>
        <translation>Este método enumera todos los patrones, y este trabajo tiene demasiados.</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>Temperatura inicial</translation>
    </message>
    <message>
        <source>End temperature</source>
        <translation>Temperatura final</translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation>Factor de enfriamiento</translation>
    </message>
    <message>
        <source>Moves per layout at each temperature</source>
        <translation>Movimientos por patrón a cada temperatura</translation>
    </message>
    <message>
        <source>Share of accepted moves that counts as frozen</source>
        <translation>Proporción de movimientos aceptados que cuenta como congelación</translation>
    </message>
    <message>
        <source>Temperatures without gain before stopping</source>
        <translation>Temperaturas sin mejora antes de parar</translation>
    </message>
    <message>
        <source>Annealing of run counts (SAILP)</source>
        <translation>Recocido de repeticiones (SAILP)</translation>
    </message>
    <message>
        <source>Lists every layout and redraws their run counts in pairs (Chen, Hart and Tham 1996).</source>
        <translation>Enumera todos los patrones y vuelve a sortear sus repeticiones por pares (Chen, Hart y Tham 1996).</translation>
    </message>
    <message>
        <source>Penalty for each unit past a limit</source>
        <translation>Penalización por cada unidad que exceda un límite</translation>
    </message>
    <message>
        <source>Pair annealing</source>
        <translation>Recocido por pares</translation>
    </message>
    <message>
        <source>Moves one run at a time between two layouts (the baseline of Chen, Hart and Tham 1996).</source>
        <translation>Mueve repeticiones de una en una entre dos patrones (el método de referencia de Chen, Hart y Tham 1996).</translation>
    </message>
    <message>
        <source>This method is only for bars and rolls.</source>
        <translation>Este método es solo para barras y bobinas.</translation>
    </message>
    <message>
        <source>This method is only for sheets and blocks.</source>
        <translation>Este método es solo para placas y bloques.</translation>
    </message>
    <message>
        <source>This method cannot keep to guillotine cuts. It needs free cuts.</source>
        <translation>Este método no puede limitarse a cortes de guillotina. Necesita cortes libres.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of filling the stock on hand.</source>
        <translation>Este método no admite la meta de llenar el stock disponible.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least deviation.</source>
        <translation>Este método no admite la meta de mínima desviación.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of fewest setups.</source>
        <translation>Este método no admite la meta de mínimo de preparaciones.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least cost.</source>
        <translation>Este método no admite la meta de mínimo costo.</translation>
    </message>
    <message>
        <source>This method takes only one stock for each material.</source>
        <translation>Este método admite un solo stock por material.</translation>
    </message>
    <message>
        <source>This method cannot keep to the quantity of stock &quot;%1&quot;.</source>
        <translation>Este método no puede respetar la cantidad del stock &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This method takes only one machine.</source>
        <translation>Este método admite una sola máquina.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Este método no puede contar los minutos de preparación en la carga de una máquina.</translation>
    </message>
    <message>
        <source>This method takes at most %1 parts.</source>
        <translation>Este método admite como máximo %1 artículos.</translation>
    </message>
    <message>
        <source>This method cannot keep to the least or most quantity of part &quot;%1&quot;.</source>
        <translation>Este método no puede respetar la cantidad mínima o máxima del artículo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces in a layout.</source>
        <translation>Este método admite como máximo %1 piezas por patrón.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces.</source>
        <translation>Este método admite como máximo %1 piezas.</translation>
    </message>
    <message>
        <source>Assignment model</source>
        <translation>Modelo de asignación</translation>
    </message>
    <message>
        <source>Assigns the pieces to stocks by branch and bound (Jahromi and others 2012).</source>
        <translation>Asigna las piezas al stock por ramificación y acotación (Jahromi y otros 2012).</translation>
    </message>
    <message>
        <source>Sequence annealing</source>
        <translation>Recocido de secuencias</translation>
    </message>
    <message>
        <source>Anneals the order in which the pieces are cut (Jahromi and others 2012).</source>
        <translation>Aplica recocido simulado a la secuencia de corte de las piezas (Jahromi y otros 2012).</translation>
    </message>
    <message>
        <source>Moves per piece at each temperature</source>
        <translation>Movimientos por pieza a cada temperatura</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Búsqueda tabú</translation>
    </message>
    <message>
        <source>Swaps pieces in the cutting order and avoids recent orders (Jahromi and others 2012).</source>
        <translation>Intercambia piezas en la secuencia de corte y evita las secuencias recientes (Jahromi y otros 2012).</translation>
    </message>
    <message>
        <source>Length of the tabu list</source>
        <translation>Longitud de la lista tabú</translation>
    </message>
    <message>
        <source>Candidates for each move</source>
        <translation>Candidatos por movimiento</translation>
    </message>
    <message>
        <source>Most moves</source>
        <translation>Máx. de movimientos</translation>
    </message>
    <message>
        <source>Anchor-vector annealing</source>
        <translation>Recocido con vectores de anclaje</translation>
    </message>
    <message>
        <source>Puts each piece nearest the corner and anneals their order (Lai and Chan 1997).</source>
        <translation>Coloca cada pieza lo más cerca de la esquina y aplica recocido simulado a su secuencia (Lai y Chan 1997).</translation>
    </message>
    <message>
        <source>Cooling steps</source>
        <translation>Pasos de enfriamiento</translation>
    </message>
    <message>
        <source>Moves without gain before cooling</source>
        <translation>Movimientos sin mejora antes de enfriar</translation>
    </message>
    <message>
        <source>Share of the order that may be swapped</source>
        <translation>Proporción intercambiable de la secuencia</translation>
    </message>
    <message>
        <source>Acceptable trim (%)</source>
        <translation>Merma aceptable (%)</translation>
    </message>
    <message>
        <source>Stocks&apos; worth of pieces to choose from</source>
        <translation>Piezas entre las que elegir, en unidades de stock</translation>
    </message>
    <message>
        <source>Smoothed setups (ANLCP)</source>
        <translation>Preparaciones suavizadas (ANLCP)</translation>
    </message>
    <message>
        <source>Minimises stock and a smoothed count of setups together (Salles Neto and Moretti 2010).</source>
        <translation>Minimiza a la vez el stock y un número suavizado de preparaciones (Salles Neto y Moretti 2010).</translation>
    </message>
    <message>
        <source>Weight of a setup, in stocks</source>
        <translation>Peso de una preparación, en unidades de stock</translation>
    </message>
    <message>
        <source>Starting points for each new layout</source>
        <translation>Puntos de partida por cada patrón nuevo</translation>
    </message>
    <message>
        <source>Combining layouts (KOMBI234)</source>
        <translation>Combinación de patrones (KOMBI234)</translation>
    </message>
    <message>
        <source>Replaces two, three or four layouts of a plan by fewer (Foerster and Wäscher 2000).</source>
        <translation>Sustituye dos, tres o cuatro patrones de un plan por un número menor (Foerster y Wäscher 2000).</translation>
    </message>
    <message>
        <source>Most layouts combined at once</source>
        <translation>Máx. de patrones combinados a la vez</translation>
    </message>
    <message>
        <source>Sequential heuristic (SHP)</source>
        <translation>Heurística secuencial (SHP)</translation>
    </message>
    <message>
        <source>Adds one long run of little trim after another (Haessler 1975).</source>
        <translation>Añade, una tras otra, series largas con poca merma (Haessler 1975).</translation>
    </message>
    <message>
        <source>Run length aimed at (% of the stock still needed)</source>
        <translation>Repeticiones buscadas (% del stock aún necesario)</translation>
    </message>
    <message>
        <source>This method found no plan within the allowed deviation.</source>
        <translation>Este método no encontró ningún plan dentro de la desviación permitida.</translation>
    </message>
    <message>
        <source>Iterated local search (ILS-APG)</source>
        <translation>Búsqueda local iterada (ILS-APG)</translation>
    </message>
    <message>
        <source>Comes close to the quantities with few layouts (Umetani, Yagiura and Ibaraki 2003).</source>
        <translation>Se acerca a las cantidades con pocos patrones (Umetani, Yagiura e Ibaraki 2003).</translation>
    </message>
    <message>
        <source>Local searches</source>
        <translation>Búsquedas locales</translation>
    </message>
    <message>
        <source>Candidates for each move (0: a tenth of the parts)</source>
        <translation>Candidatos por movimiento (0: la décima parte de los artículos)</translation>
    </message>
    <message>
        <source>Only layouts with no room for another piece</source>
        <translation>Solo patrones sin espacio para otra pieza</translation>
    </message>
    <message>
        <source>Stop within 1 % or one piece per part</source>
        <translation>Parar dentro del 1 % o de una pieza por artículo</translation>
    </message>
    <message>
        <source>This method cannot take a job that uses &quot;%1&quot;.</source>
        <translation>Este método no admite un trabajo que use &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Los pedidos en kilogramos o metros requieren los metros por bobina.</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Los pedidos en kilogramos requieren el gramaje.</translation>
    </message>
    <message>
        <source>Until the stock has a price, a tolerance allows more but not less than ordered.</source>
        <translation>Mientras el stock no tenga precio, una tolerancia permite más de lo pedido, pero no menos.</translation>
    </message>
    <message>
        <source>“%1” is ordered by diameter. That needs a smaller core, and the thickness of its grade.</source>
        <translation>“%1” se pide por diámetro. Eso requiere un mandril menor y el espesor de su calidad.</translation>
    </message>
    <message>
        <source>“%1” is ordered by weight. Give its section&apos;s kg per metre.</source>
        <translation>“%1” se pide por peso. Indique los kg por metro de su perfil.</translation>
    </message>
    <message>
        <source>“%1” is ordered in metres, as only rolls can be. Type a number of pieces.</source>
        <translation>“%1” se pide en metros, lo que solo vale para bobinas. Escriba un número de piezas.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are both weighed at the job&apos;s %3 g/m². Give each grade its own grammage.</source>
        <translation>El peso de “%1” y “%2” se calcula con los %3 g/m² del trabajo. Dé a cada calidad su propio gramaje.</translation>
    </message>
</context>
<context>
    <name>Output</name>
    <message>
        <source>Offcut</source>
        <translation>Sobrante</translation>
    </message>
    <message>
        <source>Slab %1</source>
        <translation>Plancha %1</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>Capa %1 de %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Lista de corte</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Unidad: %1</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>Piezas: %1</translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation>Rendimiento: %1</translation>
    </message>
    <message>
        <source>Trim: %1</source>
        <translation>Merma: %1</translation>
    </message>
    <message>
        <source>Minutes: %1–%2</source>
        <translation>Minutos: %1–%2</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Ciclos de sierra: %1</translation>
    </message>
    <message>
        <source>Already cut: %1</source>
        <translation>Ya cortado: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, continuación</translation>
    </message>
    <message>
        <source>Hatched: trim</source>
        <translation>Rayado: merma</translation>
    </message>
    <message>
        <source>Dashed: offcut to keep</source>
        <translation>Línea discontinua: sobrante para guardar</translation>
    </message>
    <message>
        <source>Thick line: banded edge</source>
        <translation>Línea gruesa: borde canteado</translation>
    </message>
    <message>
        <source>Arrow: grain</source>
        <translation>Flecha: veta</translation>
    </message>
    <message>
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X va hacia arriba e Y hacia la derecha desde la esquina inferior izquierda.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X va hacia la derecha e Y hacia abajo desde la esquina superior izquierda.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Medida de corte</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Canteado</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Tomar</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>Tope</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>As it lies</source>
        <translation>Según se coloca</translation>
    </message>
    <message>
        <source>Close-up %1 of %2</source>
        <translation>Detalle %1 de %2</translation>
    </message>
    <message>
        <source>Goal: most value</source>
        <translation>Meta: máximo valor</translation>
    </message>
    <message>
        <source>Goal: least deviation</source>
        <translation>Meta: mínima desviación</translation>
    </message>
    <message>
        <source>Goal: fewest setups</source>
        <translation>Meta: mínimo de preparaciones</translation>
    </message>
    <message>
        <source>Goal: least cost</source>
        <translation>Meta: mínimo costo</translation>
    </message>
    <message>
        <source>Kerf: %1</source>
        <translation>Ancho de corte: %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>Cortes libres</translation>
    </message>
    <message>
        <source>Guillotine cuts</source>
        <translation>Cortes de guillotina</translation>
    </message>
    <message>
        <source>Stages: %1</source>
        <translation>Etapas: %1</translation>
    </message>
    <message>
        <source>First cut along the length</source>
        <translation>Primer corte a lo largo</translation>
    </message>
    <message>
        <source>First cut along the width</source>
        <translation>Primer corte a lo ancho</translation>
    </message>
    <message>
        <source>Smallest offcut: %1</source>
        <translation>Sobrante mínimo: %1</translation>
    </message>
    <message>
        <source>Oversize: %1</source>
        <translation>Sobremedida: %1</translation>
    </message>
    <message>
        <source>Most setups: %1</source>
        <translation>Máx. preparaciones: %1</translation>
    </message>
    <message>
        <source>Most deviation: %1</source>
        <translation>Desviación máx.: %1</translation>
    </message>
    <message>
        <source>Most load difference: %1 min</source>
        <translation>Diferencia de carga máx.: %1 min</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Método: %1</translation>
    </message>
    <message>
        <source>Uncut</source>
        <translation>Sin cortar</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Stock usado</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Preparaciones</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobrantes</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Desecho</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Objective: %1</source>
        <translation>Objetivo: %1</translation>
    </message>
    <message>
        <source>Proven bound: %1</source>
        <translation>Cota demostrada: %1</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Stock necesario</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cant.</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Load (min)</source>
        <translation>Carga (min)</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Ciclos de sierra</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Mov. de cuchillas</translation>
    </message>
    <message>
        <source>Most open orders</source>
        <translation>Máx. pedidos abiertos</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Tapacanto</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Cantos</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Medida final</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedidas</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Producidas</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Faltan</translation>
    </message>
    <message>
        <source>This plan breaks a rule, so it cannot be printed or exported. %1</source>
        <translation>Este plan incumple una regla, por lo que no se puede imprimir ni exportar. %1</translation>
    </message>
    <message>
        <source>%1 must end in one of these: %2.</source>
        <translation>%1 debe terminar en una de estas extensiones: %2.</translation>
    </message>
    <message>
        <source>Finished: %1</source>
        <translation>Final: %1</translation>
    </message>
    <message>
        <source>There is no label format &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>No existe el formato de etiqueta &quot;%1&quot;. Elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>The first label must be at a place from 1 to %1.</source>
        <translation>La primera etiqueta debe estar en una posición de 1 a %1.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>No se pudo crear el PDF.</translation>
    </message>
    <message>
        <source>A temporary file cannot be written in %1.</source>
        <translation>No se puede escribir un archivo temporal en %1.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Ancho de corte</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Cota demostrada</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Patrones</translation>
    </message>
    <message>
        <source>Start (min)</source>
        <translation>Inicio (min)</translation>
    </message>
    <message>
        <source>End (min)</source>
        <translation>Fin (min)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eje</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>This plan has more rows or columns than a workbook can hold. Export it as CSV.</source>
        <translation>Este plan tiene más filas o columnas de las que caben en un libro. Expórtelo como CSV.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Entrega %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Máquina: %1</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Placa %1</translation>
    </message>
    <message>
        <source>Stock no. %1</source>
        <translation>Stock n.º %1</translation>
    </message>
    <message>
        <source>Layout %1 of %2</source>
        <translation>Patrón %1 de %2</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Merma</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>La impresora no aceptó las páginas.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>There is nothing to label.</source>
        <translation>No hay nada que etiquetar.</translation>
    </message>
    <message>
        <source>That would be %1 labels, and the limit is %2. Choose a smaller range.</source>
        <translation>Serían %1 etiquetas, y el límite es %2. Elija un intervalo menor.</translation>
    </message>
    <message>
        <source>Making the pages…</source>
        <translation>Creando las páginas…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Segunda pasada</translation>
    </message>
    <message>
        <source>Slabs %1–%2, all alike</source>
        <translation>Planchas %1–%2, todas iguales</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>Tiempo de máquina</translation>
    </message>
    <message>
        <source>Offcut credit</source>
        <translation>Abono por sobrantes</translation>
    </message>
    <message>
        <source>Shortage</source>
        <translation>Faltante</translation>
    </message>
    <message>
        <source>Over-run</source>
        <translation>Excedente</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Retraso</translation>
    </message>
    <message>
        <source>Price: %1</source>
        <translation>Precio: %1</translation>
    </message>
    <message>
        <source>The markup is %1 of the cost.</source>
        <translation>El recargo es el %1 del costo.</translation>
    </message>
    <message>
        <source>The plan&apos;s charges for shortage, over-run and lateness, %1, are not quoted.</source>
        <translation>Las penalizaciones del plan por faltantes, excedentes y retrasos, %1, no se presupuestan.</translation>
    </message>
    <message>
        <source>Nothing here counts what is uncut.</source>
        <translation>Aquí no se cuenta lo que queda sin cortar.</translation>
    </message>
    <message>
        <source>Runs that are already cut are left out.</source>
        <translation>Se omiten las repeticiones ya cortadas.</translation>
    </message>
    <message>
        <source>A quote needs prices. Give the stock its costs, and solve again.</source>
        <translation>Un presupuesto necesita precios. Indique los costos del stock y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Desperdicio</translation>
    </message>
    <message>
        <source>Markup</source>
        <translation>Recargo</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Sin pedido</translation>
    </message>
    <message>
        <source>The plan makes nothing for the order &quot;%1&quot;.</source>
        <translation>El plan no produce nada para el pedido &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job already says how much of &quot;%1&quot; is on hand.</source>
        <translation>El trabajo ya indica cuánto hay disponible de &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job has no stock or tape &quot;%1&quot;.</source>
        <translation>El trabajo no tiene el stock o tapacanto &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Purchase list</source>
        <translation>Lista de compras</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necesario</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>Por comprar</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, machine time and setups are shared among the orders by the length or width of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>El stock, el desperdicio, el tiempo de máquina y las preparaciones de cada material se reparten entre los pedidos según el largo o el ancho de sus piezas de ese material. Del desperdicio se resta el abono por sobrantes.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the volume of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>El stock, el desperdicio, el tiempo de sierra y las preparaciones de cada material se reparten entre los pedidos según el volumen de sus piezas de ese material. Del desperdicio se resta el abono por sobrantes.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the area of their pieces of it. Waste is less the credit for offcuts. Each order pays for its own banding.</source>
        <translation>El stock, el desperdicio, el tiempo de sierra y las preparaciones de cada material se reparten entre los pedidos según el área de sus piezas de ese material. Del desperdicio se resta el abono por sobrantes. Cada pedido paga su propio canteado.</translation>
    </message>
    <message>
        <source>Knives from the left edge:</source>
        <translation>Cuchillas desde el borde izquierdo:</translation>
    </message>
    <message>
        <source>trim to %1</source>
        <translation>refilado hasta %1</translation>
    </message>
    <message>
        <source>To move, in black: %1</source>
        <translation>Por mover, en negro: %1</translation>
    </message>
    <message>
        <source>No knife moves</source>
        <translation>Sin mover cuchillas</translation>
    </message>
    <message>
        <source>Second pass of %1 on %2: layout %3, × %4</source>
        <translation>Segunda pasada de %1 en %2: patrón %3, × %4</translation>
    </message>
    <message>
        <source>Cut in bundles of %1</source>
        <translation>Cortar en paquetes de %1</translation>
    </message>
    <message>
        <source>Cut in stacks of %1</source>
        <translation>Cortar en pilas de %1</translation>
    </message>
    <message>
        <source>Cut in bundles of %1, and the last of %2</source>
        <translation>Cortar en paquetes de %1, y el último de %2</translation>
    </message>
    <message>
        <source>Cut in stacks of %1, and the last of %2</source>
        <translation>Cortar en pilas de %1, y la última de %2</translation>
    </message>
    <message>
        <source>New since revision %1</source>
        <translation>Nuevo desde la revisión %1</translation>
    </message>
    <message>
        <source>Changed since revision %1</source>
        <translation>Modificado desde la revisión %1</translation>
    </message>
    <message>
        <source>Another count than in revision %1</source>
        <translation>Cantidad distinta a la de la revisión %1</translation>
    </message>
    <message>
        <source>Its parent comes from layout %1</source>
        <translation>Su bobina intermedia sale del patrón %1</translation>
    </message>
    <message>
        <source>Its parents come from layouts %1</source>
        <translation>Sus bobinas intermedias salen de los patrones %1</translation>
    </message>
    <message>
        <source>Already cut: %1 of %2</source>
        <translation>Ya cortado: %1 de %2</translation>
    </message>
    <message>
        <source>Used whole, with no cut</source>
        <translation>Se usa entero, sin cortes</translation>
    </message>
    <message>
        <source>Length used: %1</source>
        <translation>Largo usado: %1</translation>
    </message>
    <message>
        <source>Trim: %1, in all %2</source>
        <translation>Merma: %1, en total %2</translation>
    </message>
    <message>
        <source>Family: %1</source>
        <translation>Familia: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1</source>
        <translation>Pilas abiertas: %1</translation>
    </message>
    <message>
        <source>Dash and dot: cut, with its number</source>
        <translation>Raya y punto: corte, con su número</translation>
    </message>
    <message>
        <source>Cross-hatched: defect</source>
        <translation>Rayado cruzado: defecto</translation>
    </message>
    <message>
        <source>The roll runs on from row to row</source>
        <translation>La bobina continúa de una fila a otra</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height. The fence is measured from the side of the origin.</source>
        <translation>X es el largo del bloque, Y su ancho y Z su alto. El tope se mide desde el lado del origen.</translation>
    </message>
    <message>
        <source>Far trim</source>
        <translation>Refilado final</translation>
    </message>
    <message>
        <source>leave %1</source>
        <translation>dejar %1</translation>
    </message>
    <message>
        <source>Parent roll</source>
        <translation>Bobina intermedia</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>%1 (limit %2)</source>
        <translation>%1 (límite %2)</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Pilas abiertas máx.</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Termina</translation>
    </message>
    <message>
        <source>Cuts without edge trims: %1</source>
        <translation>Cortes sin refilados: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Longitud de corte: %1</translation>
    </message>
    <message>
        <source>The objective also counts %1 for making less than was ordered, within the tolerances. That is not money, and not in the cost.</source>
        <translation>El objetivo también cuenta %1 por producir menos de lo pedido, dentro de las tolerancias. No es dinero ni forma parte del costo.</translation>
    </message>
    <message>
        <source>Already cut</source>
        <translation>Ya cortadas</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Estropeadas</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Por cortar</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Fuera</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Producido frente a pedido</translation>
    </message>
    <message>
        <source>Ordered (kg)</source>
        <translation>Pedido (kg)</translation>
    </message>
    <message>
        <source>Made (kg)</source>
        <translation>Producido (kg)</translation>
    </message>
    <message>
        <source>Ordered (m)</source>
        <translation>Pedido (m)</translation>
    </message>
    <message>
        <source>Made (m)</source>
        <translation>Producido (m)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Horas de finalización</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Días de retraso</translation>
    </message>
    <message>
        <source>Late orders: %1 of %2</source>
        <translation>Pedidos con retraso: %1 de %2</translation>
    </message>
    <message>
        <source>Orders outside their tolerance: %1</source>
        <translation>Pedidos fuera de tolerancia: %1</translation>
    </message>
    <message>
        <source>This list replaces revision %1 of %2.</source>
        <translation>Esta lista reemplaza la revisión %1 del %2.</translation>
    </message>
    <message>
        <source>That was another plan, %1. Do not use its layouts or labels.</source>
        <translation>Aquel era otro plan, %1. No use sus patrones ni sus etiquetas.</translation>
    </message>
    <message>
        <source>Layouts withdrawn, not to be cut: %1</source>
        <translation>Patrones retirados, que no deben cortarse: %1</translation>
    </message>
    <message>
        <source>Layouts stopped early, no more to be cut: %1</source>
        <translation>Patrones interrumpidos, no cortar más: %1</translation>
    </message>
    <message>
        <source>New layouts: %1</source>
        <translation>Patrones nuevos: %1</translation>
    </message>
    <message>
        <source>Changed layouts: %1</source>
        <translation>Patrones modificados: %1</translation>
    </message>
    <message>
        <source>Layouts with another count: %1</source>
        <translation>Patrones con otra cantidad: %1</translation>
    </message>
    <message>
        <source>Layouts finished since: %1</source>
        <translation>Patrones terminados desde entonces: %1</translation>
    </message>
    <message>
        <source>The layouts run in another order.</source>
        <translation>Los patrones van en otra secuencia.</translation>
    </message>
    <message>
        <source>This plan is already cut</source>
        <translation>Este plan ya está cortado</translation>
    </message>
    <message>
        <source>The whole plan. Runs already cut: %1 of %2</source>
        <translation>El plan completo. Repeticiones ya cortadas: %1 de %2</translation>
    </message>
    <message>
        <source>What is left. Runs still to cut: %1 of %2</source>
        <translation>Lo que queda. Repeticiones por cortar: %1 de %2</translation>
    </message>
    <message>
        <source>What is to be fetched and the layouts leave out what is already cut. The other figures are those of the whole plan.</source>
        <translation>Lo que hay que traer y los patrones omiten lo ya cortado. Las demás cifras son las del plan completo.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Yield by material</source>
        <translation>Rendimiento por material</translation>
    </message>
    <message>
        <source>Weight of stock</source>
        <translation>Peso del stock</translation>
    </message>
    <message>
        <source>Weight of pieces</source>
        <translation>Peso de las piezas</translation>
    </message>
    <message>
        <source>Weight of trim</source>
        <translation>Peso de la merma</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revisión %1</translation>
    </message>
    <message>
        <source>Parent roll %1</source>
        <translation>Bobina intermedia %1</translation>
    </message>
    <message>
        <source>Rev. %1</source>
        <translation>Rev. %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Patrón %1</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Ubicación: %1</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is too long for a label.</source>
        <translation>El id &quot;%1&quot; es demasiado largo para una etiqueta.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>El trabajo no tiene la máquina &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This plan is already cut.</source>
        <translation>Este plan ya está cortado.</translation>
    </message>
    <message>
        <source>There is nothing left to cut.</source>
        <translation>No queda nada por cortar.</translation>
    </message>
    <message>
        <source>A PTX file holds at most 5000 layouts, 9999 parts and 99999 pieces of a part. Split the job into smaller ones.</source>
        <translation>Un archivo PTX admite como máximo 5000 patrones, 9999 artículos y 99999 piezas por artículo. Divida el trabajo en otros más pequeños.</translation>
    </message>
    <message>
        <source>A PTX file holds boards, and &quot;%1&quot; is a roll. Give it as sheets, not by length.</source>
        <translation>Un archivo PTX contiene tableros, y &quot;%1&quot; es una bobina. Indíquela como placas, no por longitud.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than the %2 that a PTX file holds. Use shorter stock.</source>
        <translation>&quot;%1&quot; supera el largo de %2 que admite un archivo PTX. Use un stock más corto.</translation>
    </message>
    <message>
        <source>A PTX file is for sheets on a beam saw.</source>
        <translation>Un archivo PTX es para placas en una seccionadora.</translation>
    </message>
    <message>
        <source>A beam saw cuts edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Una seccionadora corta de borde a borde. Elija cortes de guillotina y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Layout %1 cannot be cut edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>El patrón %1 no se puede cortar de borde a borde. Elija cortes de guillotina y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Layout %1 turns a panel more often than the 9 phases of a PTX file allow. Limit the stages to 4 or fewer, and solve again.</source>
        <translation>El patrón %1 gira un panel más veces de las que permiten las 9 fases de un archivo PTX. Limite las etapas a 4 o menos y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Layout %1 keeps a piece clear of a defect or an edge by less than the kerf, which a PTX file cannot say. Enlarge the defect or the distance from the edge by one kerf, and solve again.</source>
        <translation>El patrón %1 separa una pieza de un defecto o de un borde menos que el ancho de corte, lo que un archivo PTX no puede expresar. Aumente el defecto o la distancia al borde en un ancho de corte y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Layout %1 has more than the 5000 cuts that a PTX pattern holds. Limit the machine&apos;s pieces in a layout, and solve again.</source>
        <translation>El patrón %1 supera los 5000 cortes que admite un patrón PTX. Limite las piezas por patrón de la máquina y vuelva a calcular.</translation>
    </message>
    <message>
        <source>A stop list has no column &quot;%1&quot;. Choose from these: %2.</source>
        <translation>Una lista de topes no tiene la columna &quot;%1&quot;. Elija entre estas: %2.</translation>
    </message>
    <message>
        <source>A stop list needs the length among its columns.</source>
        <translation>Una lista de topes necesita el largo entre sus columnas.</translation>
    </message>
    <message>
        <source>Cuts at this length</source>
        <translation>Cortes a este largo</translation>
    </message>
    <message>
        <source>Number of the bar or bundle</source>
        <translation>Número de barra o paquete</translation>
    </message>
    <message>
        <source>Bars in the bundle</source>
        <translation>Barras en el paquete</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Primer ángulo</translation>
    </message>
    <message>
        <source>Second angle</source>
        <translation>Segundo ángulo</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Largo de la barra</translation>
    </message>
    <message>
        <source>Empty column</source>
        <translation>Columna vacía</translation>
    </message>
    <message>
        <source>A stop list is for bars.</source>
        <translation>Una lista de topes es para barras.</translation>
    </message>
    <message>
        <source>The stop list would have more than %1 rows.</source>
        <translation>La lista de topes tendría más de %1 filas.</translation>
    </message>
    <message>
        <source>Number on the label</source>
        <translation>Número en la etiqueta</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Frente</translation>
    </message>
    <message>
        <source>Place in the front</source>
        <translation>Posición en el frente</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Cut length (%1)</source>
        <translation>Longitud de corte (%1)</translation>
    </message>
    <message>
        <source>Charge for tolerances, not money</source>
        <translation>Penalización por tolerancias, no es dinero</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiales</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Empieza</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Front %1 (%2)</source>
        <translation>Frente %1 (%2)</translation>
    </message>
    <message>
        <source>Core %1</source>
        <translation>Mandril %1</translation>
    </message>
    <message>
        <source>Left by layout %1</source>
        <translation>Sobra del patrón %1</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>Almacén</translation>
    </message>
    <message>
        <source>On the rack: %1</source>
        <translation>En el almacén: %1</translation>
    </message>
    <message>
        <source>Grain along the %1</source>
        <translation>Veta en el lado de %1</translation>
    </message>
    <message>
        <source>Defects: %1</source>
        <translation>Defectos: %1</translation>
    </message>
    <message>
        <source>Rack offcut %1</source>
        <translation>Sobrante del almacén %1</translation>
    </message>
    <message>
        <source>Stop list</source>
        <translation>Lista de topes</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Libros de Excel</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>Archivos %1</translation>
    </message>
    <message>
        <source>Label printer</source>
        <translation>Impresora de etiquetas</translation>
    </message>
    <message>
        <source>No label printer is chosen.</source>
        <translation>No se ha elegido una impresora de etiquetas.</translation>
    </message>
    <message>
        <source>The label printer &quot;%1&quot; cannot be found.</source>
        <translation>No se encuentra la impresora de etiquetas &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>No se imprimió nada.</translation>
    </message>
    <message>
        <source>Choose pages from 1 to %1.</source>
        <translation>Elija páginas de 1 a %1.</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
    </message>
    <message>
        <source>The saw&apos;s folder cannot be reached.</source>
        <translation>No se puede acceder a la carpeta de la sierra.</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>Elegir otra…</translation>
    </message>
    <message>
        <source>The folder that the saw reads</source>
        <translation>La carpeta que lee la sierra</translation>
    </message>
    <message>
        <source>Nothing was sent to the saw.</source>
        <translation>No se envió nada a la sierra.</translation>
    </message>
    <message>
        <source>Not every saw got its file.</source>
        <translation>No todas las sierras recibieron su archivo.</translation>
    </message>
    <message>
        <source>An old saw file could not be removed. Do not cut it.</source>
        <translation>No se pudo eliminar un archivo de sierra antiguo. No lo corte.</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Layout %1</source>
        <translation>Patrón %1</translation>
    </message>
    <message>
        <source>Yield %1 %</source>
        <translation>Rendimiento %1 %</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Posición: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Pedido: %1</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>hechas: %1</translation>
    </message>
    <message>
        <source>%1 of %2 left</source>
        <translation>quedan %1 de %2</translation>
    </message>
    <message>
        <source>Ends: %1</source>
        <translation>Extremos: %1</translation>
    </message>
    <message>
        <source>Front %1: piece %2</source>
        <translation>Frente %1: pieza %2</translation>
    </message>
    <message>
        <source>Piece number: P%1</source>
        <translation>Número de pieza: P%1</translation>
    </message>
    <message>
        <source>Spoiled: %1</source>
        <translation>Estropeadas: %1</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Kerfplan&apos;s own engines, for every kind of job and every rule.</source>
        <translation>Los motores propios de Kerfplan, para todo tipo de trabajo y todas las reglas.</translation>
    </message>
    <message>
        <source>Method &quot;%1&quot; has no parameter &quot;%2&quot;.</source>
        <translation>El método &quot;%1&quot; no tiene el parámetro &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be from %2 to %3.</source>
        <translation>El parámetro &quot;%1&quot; debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be a whole number.</source>
        <translation>El parámetro &quot;%1&quot; debe ser un número entero.</translation>
    </message>
    <message>
        <source>The solver ran out of memory and was stopped.</source>
        <translation>El optimizador se quedó sin memoria y se detuvo.</translation>
    </message>
    <message>
        <source>The solver failed and was stopped: %1</source>
        <translation>El optimizador falló y se detuvo: %1</translation>
    </message>
    <message>
        <source>There is no method called &quot;%1&quot;.</source>
        <translation>No hay ningún método llamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No plan keeps the pinned and done layouts.</source>
        <translation>Ningún plan conserva los patrones fijados y hechos.</translation>
    </message>
    <message>
        <source>The pinned and done layouts no longer fit the job. Change the job to allow for them, or take their marks off.</source>
        <translation>Los patrones fijados y hechos ya no encajan en el trabajo. Cambie el trabajo para admitirlos o quíteles las marcas.</translation>
    </message>
    <message>
        <source>Layout %1 needs &quot;%2&quot;, which the job no longer has.</source>
        <translation>El patrón %1 necesita &quot;%2&quot;, que ya no está en el trabajo.</translation>
    </message>
    <message>
        <source>No plan can meet the rules; this is proven. %1</source>
        <translation>Ningún plan puede cumplir las reglas; está demostrado. %1</translation>
    </message>
    <message>
        <source>No plan was found before time ran out; one may still exist. %1</source>
        <translation>No se encontró ningún plan antes de agotarse el tiempo; aun así, puede existir. %1</translation>
    </message>
    <message>
        <source>A plan failed the check and was turned down. %1</source>
        <translation>Un plan no superó la comprobación y se rechazó. %1</translation>
    </message>
    <message>
        <source>A trade-off needs a goal other than fewest setups.</source>
        <translation>El balance requiere una meta distinta del mínimo de preparaciones.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 pinned or done, but at most %3 allowed. Set its &quot;At most&quot; to %4.</source>
        <translation>Artículo «%1»: %2 fijadas o hechas, pero se permiten como máximo %3. Ponga su «Máximo» en %4.</translation>
    </message>
    <message>
        <source>No plan can cut every piece; this is proven.</source>
        <translation>Ningún plan puede cortar todas las piezas; está demostrado.</translation>
    </message>
    <message>
        <source>A longer search may cut more pieces.</source>
        <translation>Una búsqueda más larga podría cortar más piezas.</translation>
    </message>
    <message>
        <source>A trade-off against saw time needs the goal of least cost, and a machine with its minutes.</source>
        <translation>El balance con el tiempo de sierra requiere la meta de mínimo costo y una máquina con sus minutos.</translation>
    </message>
    <message>
        <source>One of its layouts cannot be cut.</source>
        <translation>Uno de sus patrones no se puede cortar.</translation>
    </message>
    <message>
        <source>A plan with objective %1 beats the bound %2, so that bound was dropped.</source>
        <translation>Un plan con objetivo %1 mejora la cota %2, por lo que esa cota se descartó.</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is damaged (%2). Open a backup of it.</source>
        <translation>%1 está dañado (%2). Abra una copia de seguridad.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vacío.</translation>
    </message>
    <message>
        <source>%1 is cut off: its end is missing. Copy or download it again.</source>
        <translation>%1 está incompleto: le falta el final. Vuelva a copiarlo o descargarlo.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan project.</source>
        <translation>%1 no es un proyecto de Kerfplan.</translation>
    </message>
    <message>
        <source>%1 comes from a newer Kerfplan: its format is version %2, and this program reads up to version %3. Update Kerfplan to open it.</source>
        <translation>%1 procede de un Kerfplan más reciente: su formato es de la versión %2, y este programa lee hasta la versión %3. Actualice Kerfplan para abrirlo.</translation>
    </message>
    <message>
        <source>It does not belong to its job.</source>
        <translation>No corresponde a su trabajo.</translation>
    </message>
    <message>
        <source>The plan &quot;%1&quot; fails its check and is left out. %2</source>
        <translation>El plan &quot;%1&quot; no supera la comprobación y se omite. %2</translation>
    </message>
</context>
<context>
    <name>RackText</name>
    <message>
        <source>%1 is not a Kerfplan offcut rack.</source>
        <translation>%1 no es un almacén de sobrantes de Kerfplan.</translation>
    </message>
    <message>
        <source>The offcut rack %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>El almacén de sobrantes %1 procede de un Kerfplan más reciente. Actualice Kerfplan para usarlo.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be used: %2.</source>
        <translation>No se puede usar el almacén de sobrantes %1: %2.</translation>
    </message>
    <message>
        <source>Offcut %1 has been cut for &quot;%2&quot;.</source>
        <translation>El sobrante %1 ya se cortó para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Offcut %1 is reserved for &quot;%2&quot;.</source>
        <translation>El sobrante %1 está reservado para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The id %1 is taken by another offcut.</source>
        <translation>El id %1 ya pertenece a otro sobrante.</translation>
    </message>
    <message>
        <source>Offcut %1 has changed in the rack.</source>
        <translation>El sobrante %1 ha cambiado en el almacén.</translation>
    </message>
    <message>
        <source>Offcut %1 is no longer in the rack.</source>
        <translation>El sobrante %1 ya no está en el almacén.</translation>
    </message>
    <message>
        <source>The plan cuts offcut %1 more than once.</source>
        <translation>El plan corta el sobrante %1 más de una vez.</translation>
    </message>
    <message>
        <source>At most %1 offcuts can be added at once.</source>
        <translation>Se pueden añadir como máximo %1 sobrantes a la vez.</translation>
    </message>
    <message>
        <source>This plan is already marked as cut.</source>
        <translation>Este plan ya está marcado como cortado.</translation>
    </message>
    <message>
        <source>This plan is not marked as cut.</source>
        <translation>Este plan no está marcado como cortado.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>No se puede acceder al almacén de sobrantes %1. Revise su unidad o carpeta compartida, o elija otro archivo.</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Part</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedidas</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Producidas</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Why it is left uncut</source>
        <translation>Por qué queda sin cortar</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hechas</translation>
    </message>
    <message>
        <source>From minute</source>
        <translation>Desde el min.</translation>
    </message>
    <message>
        <source>To minute</source>
        <translation>Hasta el min.</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Ciclos de sierra</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Mov. de cuchillas</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>Pedidos abiertos</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Preparaciones</translation>
    </message>
    <message>
        <source>It is finished after its due date.</source>
        <translation>Se termina después de su fecha de entrega.</translation>
    </message>
    <message>
        <source>Outside its tolerance of ±%1 %.</source>
        <translation>Fuera de su tolerancia de ±%1 %.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Medida de corte</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Estropeadas</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Por cortar</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Retraso</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Medida final</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Open stacks</source>
        <translation>Pilas abiertas</translation>
    </message>
</context>
<context>
    <name>ShopLibrary</name>
    <message>
        <source>The library was not changed.</source>
        <translation>La biblioteca no se modificó.</translation>
    </message>
    <message>
        <source>Choose a library, or name a new file for this one</source>
        <translation>Elija una biblioteca o dé nombre a un archivo nuevo para esta</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotecas</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>No se puede abrir la biblioteca.</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>Stock %1</source>
        <translation>Stock %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Medida de corte</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Trim cost</source>
        <translation>Costo de merma</translation>
    </message>
    <message>
        <source>Setup cost</source>
        <translation>Costo de prep.</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Costo de faltante</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Escriba un número entero de 0 a %1.</translation>
    </message>
    <message>
        <source>Type “%1” or “%2”.</source>
        <translation>Escriba “%1” o “%2”.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>The stock that this machine takes.</source>
        <translation>El stock que admite esta máquina.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Paid once for each layout.</source>
        <translation>Se paga una vez por patrón.</translation>
    </message>
    <message>
        <source>Setup minutes</source>
        <translation>Minutos de prep.</translation>
    </message>
    <message>
        <source>Minutes per run</source>
        <translation>Min. por repetición</translation>
    </message>
    <message>
        <source>The time that it takes to cut one stock.</source>
        <translation>El tiempo que lleva cortar una unidad de stock.</translation>
    </message>
    <message>
        <source>Minutes available</source>
        <translation>Minutos disponibles</translation>
    </message>
    <message>
        <source>Fewest pieces</source>
        <translation>Mín. piezas</translation>
    </message>
    <message>
        <source>Pieces in one layout.</source>
        <translation>Piezas en un patrón.</translation>
    </message>
    <message>
        <source>Most pieces</source>
        <translation>Máx. piezas</translation>
    </message>
    <message>
        <source>Most trim</source>
        <translation>Merma máx.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pila</translation>
    </message>
    <message>
        <source>How many stocks the saw cuts in one cycle.</source>
        <translation>Cuántas unidades de stock corta la sierra en un ciclo.</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Máquina %1</translation>
    </message>
    <message>
        <source>The finished size. Any unit will do: 720, 72 cm, 28 3/8&quot;.</source>
        <translation>La medida final. Sirve cualquier unidad: 720, 72 cm, 28 3/8&quot;.</translation>
    </message>
    <message>
        <source>The finished size with the oversize, less the tapes that are deducted.</source>
        <translation>La medida final más la sobremedida, menos los tapacantos que se descuentan.</translation>
    </message>
    <message>
        <source>Type a number above zero.</source>
        <translation>Escriba un número mayor que cero.</translation>
    </message>
    <message>
        <source>Type a number of pieces, or an amount such as 1200 kg or 5000 m.</source>
        <translation>Escriba un número de piezas o una cantidad como 1200 kg o 5000 m.</translation>
    </message>
    <message>
        <source>Type a number from 0 to 100.</source>
        <translation>Escriba un número de 0 a 100.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>How much more or less the customer accepts. The plan aims at the ordered amount.</source>
        <translation>Cuánto de más o de menos acepta el cliente. El plan apunta a la cantidad pedida.</translation>
    </message>
    <message>
        <source>The order as a number of pieces, with the least and the most.</source>
        <translation>El pedido en número de piezas, con el mínimo y el máximo.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>The fewest pieces that will do. With 0, the part only fills what would be trim.</source>
        <translation>El mínimo de piezas aceptable. Con 0, el artículo solo rellena lo que sería merma.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Paid for each piece made fewer than ordered.</source>
        <translation>Se paga por cada pieza que falte respecto a lo pedido.</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Puede girar</translation>
    </message>
    <message>
        <source>Untick for a part with grain: its length then lies along the stock&apos;s.</source>
        <translation>Desmárquelo si el artículo tiene veta: su largo seguirá entonces el del stock.</translation>
    </message>
    <message>
        <source>Length upright</source>
        <translation>Largo vertical</translation>
    </message>
    <message>
        <source>Width upright</source>
        <translation>Ancho vertical</translation>
    </message>
    <message>
        <source>Height upright</source>
        <translation>Alto vertical</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Canto %1</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Testa %1</translation>
    </message>
    <message>
        <source>The tape on this edge. Edges run along the part&apos;s length, and ends across it.</source>
        <translation>El tapacanto de este borde. Los cantos van a lo largo del artículo, y las testas, a lo ancho.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Earlier parts run earlier.</source>
        <translation>Los artículos con fecha anterior se cortan antes.</translation>
    </message>
    <message>
        <source>Type a date such as %1.</source>
        <translation>Escriba una fecha como %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s order.</source>
        <translation>El pedido del cliente.</translation>
    </message>
    <message>
        <source>What one piece is worth when not all can be cut.</source>
        <translation>Lo que vale una pieza cuando no se pueden cortar todas.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Type the first part into the row above, or paste a list from a spreadsheet.</source>
        <translation>Escriba el primer artículo en la fila de arriba o pegue una lista de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>A part is cut only from stock of the same material.</source>
        <translation>Un artículo solo se corta de stock del mismo material.</translation>
    </message>
    <message>
        <source>Cut all parts at the least cost</source>
        <translation>Cortar todo al mínimo costo</translation>
    </message>
    <message>
        <source>Fill the stock on hand</source>
        <translation>Llenar el stock disponible</translation>
    </message>
    <message>
        <source>Come closest to the ordered quantities</source>
        <translation>Acercarse a las cantidades pedidas</translation>
    </message>
    <message>
        <source>Fewest setups</source>
        <translation>Mínimo de preparaciones</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Edge to edge (saw, guillotine)</source>
        <translation>De lado a lado (sierra, guillotina)</translation>
    </message>
    <message>
        <source>Free (router, laser)</source>
        <translation>Libres (fresadora, láser)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel.</source>
        <translation>El máximo de tandas de cortes paralelos. Con menos etapas, el panel se gira menos veces.</translation>
    </message>
    <message>
        <source>Smallest offcut</source>
        <translation>Sobrante mínimo</translation>
    </message>
    <message>
        <source>A remnant at least this big is kept as an offcut.</source>
        <translation>Un resto de al menos este tamaño se guarda como sobrante.</translation>
    </message>
    <message>
        <source>keep none</source>
        <translation>no guardar</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Sobremedida</translation>
    </message>
    <message>
        <source>Added to every size of every part, for later machining.</source>
        <translation>Se suma a cada medida de cada artículo, para el mecanizado posterior.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Ancho de corte</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Indistinto</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>A lo largo</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>A lo ancho</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Primer corte</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Metros por bobina</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Gramaje (g/m²)</translation>
    </message>
    <message>
        <source>Most setups</source>
        <translation>Máx. preparaciones</translation>
    </message>
    <message>
        <source>Most deviation</source>
        <translation>Desviación máx.</translation>
    </message>
    <message>
        <source>The sum of the squares of made less ordered.</source>
        <translation>La suma de los cuadrados de las diferencias entre lo producido y lo pedido.</translation>
    </message>
    <message>
        <source>1 % or one piece per part</source>
        <translation>1 % o una pieza por artículo</translation>
    </message>
    <message>
        <source>Most load difference</source>
        <translation>Dif. de carga máx.</translation>
    </message>
    <message>
        <source>The most minutes by which the loads of two machines may differ.</source>
        <translation>El máximo de minutos en que pueden diferir las cargas de dos máquinas.</translation>
    </message>
    <message>
        <source>One length for all edges, or one for each edge: %1. It includes its kerf.</source>
        <translation>Una medida para todos los bordes, o una por borde: %1. Incluye su ancho de corte.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Type the size of what you cut from into the row above.</source>
        <translation>Escriba en la fila de arriba las medidas del stock que va a cortar.</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>The price of one. Without prices, the plan uses the least material.</source>
        <translation>El precio por unidad. Sin precios, el plan usa el mínimo de material.</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilado</translation>
    </message>
    <message>
        <source>From the rack</source>
        <translation>Del almacén</translation>
    </message>
    <message>
        <source>Another row has this name already.</source>
        <translation>Otra fila ya tiene este nombre.</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>Canteado</translation>
    </message>
    <message>
        <source>Optional. Add a tape here, then choose it for the edges in the parts table.</source>
        <translation>Opcional. Añada aquí un tapacanto y elíjalo para los cantos en la tabla de artículos.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>Deduct</source>
        <translation>Descontar</translation>
    </message>
    <message>
        <source>Take the thickness off the size to cut.</source>
        <translation>Restar el espesor de la medida de corte.</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Extra tape for each banded edge.</source>
        <translation>Tapacanto adicional por cada borde canteado.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Tapacanto %1</translation>
    </message>
    <message>
        <source>Optional. A run pays for its trim by the first row that holds it.</source>
        <translation>Opcional. Cada repetición paga su merma según la primera fila que la abarque.</translation>
    </message>
    <message>
        <source>Trim up to</source>
        <translation>Merma hasta</translation>
    </message>
    <message>
        <source>Cost per unit</source>
        <translation>Costo por unidad</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Costo fijo</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>When its first layout begins. With a start, the plan says when each order is finished.</source>
        <translation>Cuándo empieza su primer patrón. Con un inicio, el plan indica cuándo se termina cada pedido.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>They repeat each week.</source>
        <translation>Se repite cada semana.</translation>
    </message>
    <message>
        <source>round the clock</source>
        <translation>las 24 horas</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Times when it does not work, such as a repair or a holiday.</source>
        <translation>Periodos en que no trabaja, como una reparación o un festivo.</translation>
    </message>
    <message>
        <source>Time and cost</source>
        <translation>Tiempo y costo</translation>
    </message>
    <message>
        <source>Minutes per cycle</source>
        <translation>Minutos por ciclo</translation>
    </message>
    <message>
        <source>To load and clear one stock, or one stack or bundle.</source>
        <translation>Para cargar y retirar una unidad de stock, una pila o un paquete.</translation>
    </message>
    <message>
        <source>Minutes per cut</source>
        <translation>Minutos por corte</translation>
    </message>
    <message>
        <source>Taken once for each layout.</source>
        <translation>Se cuenta una vez por patrón.</translation>
    </message>
    <message>
        <source>Plate cost</source>
        <translation>Costo de plancha</translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation>Costo por hora</translation>
    </message>
    <message>
        <source>With this, the plan weighs the machine&apos;s time against the stock. The stock needs prices.</source>
        <translation>Con esto, el plan sopesa el tiempo de máquina frente al stock. El stock necesita precios.</translation>
    </message>
    <message>
        <source>Minutes per grade change</source>
        <translation>Minutos por cambio de calidad</translation>
    </message>
    <message>
        <source>Minutes per material change</source>
        <translation>Minutos por cambio de material</translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>Stacks</source>
        <translation>Pilas</translation>
    </message>
    <message>
        <source>Bundle height</source>
        <translation>Altura del paquete</translation>
    </message>
    <message>
        <source>Stack height</source>
        <translation>Altura de pila</translation>
    </message>
    <message>
        <source>Where a material&apos;s thickness is known, as many are cut together as fit this height.</source>
        <translation>Si se conoce el espesor de un material, se cortan juntas tantas unidades como quepan en esta altura.</translation>
    </message>
    <message>
        <source>Bundle width</source>
        <translation>Ancho del paquete</translation>
    </message>
    <message>
        <source>Where a section&apos;s width is known, as many lie side by side as fit this width.</source>
        <translation>Si se conoce el ancho de un perfil, se colocan lado a lado tantos como quepan en este ancho.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Widest strip</source>
        <translation>Ancho máx. de tira</translation>
    </message>
    <message>
        <source>The widest strip that the first round of cuts may leave.</source>
        <translation>La tira más ancha que puede dejar la primera etapa de cortes.</translation>
    </message>
    <message>
        <source>Thinnest scrap</source>
        <translation>Recorte mínimo</translation>
    </message>
    <message>
        <source>No cut leaves a sliver thinner than this.</source>
        <translation>Ningún corte deja un recorte más fino que esto.</translation>
    </message>
    <message>
        <source>Most different parts</source>
        <translation>Artículos distintos máx.</translation>
    </message>
    <message>
        <source>In one layout.</source>
        <translation>En un patrón.</translation>
    </message>
    <message>
        <source>Narrowest piece</source>
        <translation>Pieza más estrecha</translation>
    </message>
    <message>
        <source>Shortest piece</source>
        <translation>Pieza más corta</translation>
    </message>
    <message>
        <source>Fewest runs</source>
        <translation>Repeticiones mín.</translation>
    </message>
    <message>
        <source>Each layout is run at least this often.</source>
        <translation>Cada patrón se repite al menos estas veces.</translation>
    </message>
    <message>
        <source>Runs in multiples of</source>
        <translation>Repeticiones en múltiplos de</translation>
    </message>
    <message>
        <source>The sets that one jumbo roll gives, say.</source>
        <translation>Por ejemplo, las bajadas que da una bobina madre.</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Pilas abiertas máx.</translation>
    </message>
    <message>
        <source>How many stacks of unfinished parts or orders can stand beside the saw. It shapes the run order.</source>
        <translation>Cuántas pilas de artículos o pedidos sin terminar caben junto a la sierra. Influye en la secuencia.</translation>
    </message>
    <message>
        <source>One stack for each</source>
        <translation>Una pila por</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Segunda pasada</translation>
    </message>
    <message>
        <source>It takes no stock, only parent rolls that another machine cuts for it.</source>
        <translation>No usa stock, solo bobinas intermedias que le corta otra máquina.</translation>
    </message>
    <message>
        <source>Narrowest parent</source>
        <translation>Bobina intermedia mín.</translation>
    </message>
    <message>
        <source>Widest parent</source>
        <translation>Bobina intermedia máx.</translation>
    </message>
    <message>
        <source>Edge trim of a parent</source>
        <translation>Refilado de bobina intermedia</translation>
    </message>
    <message>
        <source>Optional. Add a machine to plan with its time, its costs and its limits.</source>
        <translation>Opcional. Añada una máquina para planificar con su tiempo, sus costos y sus límites.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>From now on. Its done runs stay, and “Solve the rest” moves the others.</source>
        <translation>Desde ahora. Sus repeticiones hechas se conservan y «Calcular el resto» traslada las demás.</translation>
    </message>
    <message>
        <source>The cost of each unit of trim, in place of the job&apos;s. “100: 2 + 5; 1” is 2 per unit and 5 more for trim up to 100, and 1 per unit for wider trim.</source>
        <translation>El costo de cada unidad de merma, en lugar del del trabajo. “100: 2 + 5; 1” es 2 por unidad y 5 más para una merma de hasta 100, y 1 por unidad para una merma más ancha.</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Its parts may not turn, unless you tick “May turn” for one afterwards.</source>
        <translation>Sus artículos no pueden girar, salvo que después marque «Puede girar» en alguno.</translation>
    </message>
    <message>
        <source>Optional. Type a figure into the row above: it goes to the first material that has no row yet.</source>
        <translation>Opcional. Escriba una cifra en la fila de arriba: se asigna al primer material que aún no tiene fila.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>The section&apos;s depth in the plane of its mitres. Mitres and bundles need it.</source>
        <translation>La altura del perfil en el plano de sus ingletes. Es necesaria para ingletes y paquetes.</translation>
    </message>
    <message>
        <source>It gives the height of a stack, and the metres on a roll of a given diameter.</source>
        <translation>Da la altura de una pila y los metros de una bobina de un diámetro dado.</translation>
    </message>
    <message>
        <source>The section&apos;s other side.</source>
        <translation>El otro lado del perfil.</translation>
    </message>
    <message>
        <source>kg per metre</source>
        <translation>kg por metro</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Otros nombres</translation>
    </message>
    <message>
        <source>What part lists call it, with “;” between the names.</source>
        <translation>Cómo lo llaman las listas de artículos, con “;” entre los nombres.</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Material %1</translation>
    </message>
    <message>
        <source>Untick if a mitred piece must lie as entered, as with a profile that has a face.</source>
        <translation>Desmarque si una pieza a inglete debe colocarse como se introdujo, como en un perfil con cara vista.</translation>
    </message>
    <message>
        <source>Cost per day late</source>
        <translation>Costo por día de retraso</translation>
    </message>
    <message>
        <source>It counts on machines that have a start time.</source>
        <translation>Cuenta en las máquinas que tienen hora de inicio.</translation>
    </message>
    <message>
        <source>Diameter, core and the grade&apos;s thickness give the metres on a roll.</source>
        <translation>El diámetro, el mandril y el espesor de la calidad dan los metros por bobina.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollo</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Mandril</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Whether this side of the part may stand vertical.</source>
        <translation>Si este lado del artículo puede ir en vertical.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Frente</translation>
    </message>
    <message>
        <source>Parts of one front are cut in a row, in the list&apos;s order, so that the grain runs on. Select their rows and choose “Match grain”.</source>
        <translation>Los artículos de un frente se cortan seguidos, en el orden de la lista, para que la veta continúe. Seleccione sus filas y elija «Casar veta».</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>Only parts of one family share a layout: one diameter, core or treatment, say.</source>
        <translation>Solo comparten patrón los artículos de una misma familia: por ejemplo, un mismo diámetro, mandril o tratamiento.</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distancia al borde</translation>
    </message>
    <message>
        <source>Its pieces lie at least this far from every edge of the untrimmed stock.</source>
        <translation>Sus piezas quedan al menos a esta distancia de cada borde del stock sin refilar.</translation>
    </message>
    <message>
        <source>The machines that may cut it.</source>
        <translation>Las máquinas que pueden cortarlo.</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Campos propios</translation>
    </message>
    <message>
        <source>For scripts</source>
        <translation>Para scripts</translation>
    </message>
    <message>
        <source>It is not known how much one piece holds. Type a number of pieces.</source>
        <translation>No se sabe cuánto contiene una pieza. Escriba un número de piezas.</translation>
    </message>
    <message>
        <source>More or fewer</source>
        <translation>De más o de menos</translation>
    </message>
    <message>
        <source>The most pieces that may be made. Clear it to go by the tolerance.</source>
        <translation>El máximo de piezas que se pueden producir. Déjelo en blanco para usar la tolerancia.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Costo de almacenaje</translation>
    </message>
    <message>
        <source>Paid for each piece made more than ordered.</source>
        <translation>Se paga por cada pieza producida de más.</translation>
    </message>
    <message>
        <source>The width of the cut: the least gap between two pieces.</source>
        <translation>El ancho del corte: la separación mínima entre dos piezas.</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>It picks the words and the fields that are shown, and changes no rule.</source>
        <translation>Determina los términos y los campos que se muestran; no cambia ninguna regla.</translation>
    </message>
    <message>
        <source>Most plates</source>
        <translation>Planchas máx.</translation>
    </message>
    <message>
        <source>The most layouts in the plan.</source>
        <translation>El máximo de patrones del plan.</translation>
    </message>
    <message>
        <source>Type a percentage from 0 to below 100.</source>
        <translation>Escriba un porcentaje de 0 a menos de 100.</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobrantes</translation>
    </message>
    <message>
        <source>Offcut credit (%)</source>
        <translation>Abono por sobrantes (%)</translation>
    </message>
    <message>
        <source>The share of its price that an offcut earns back. The plan then weighs offcuts against stock.</source>
        <translation>La parte de su precio que recupera un sobrante. El plan sopesa entonces los sobrantes frente al stock.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>For the orders and grades that have none of their own.</source>
        <translation>Para los pedidos y las calidades que no tienen un valor propio.</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Presupuestos</translation>
    </message>
    <message>
        <source>Markup (%)</source>
        <translation>Recargo (%)</translation>
    </message>
    <message>
        <source>One tape for all four edges, or one for each: both long edges, then both ends, with “-” for none. The details have a line for each edge.</source>
        <translation>Un tapacanto para los cuatro cantos, o uno para cada uno: los dos largos y luego los dos extremos, con “-” para ninguno. Los detalles tienen una línea por canto.</translation>
    </message>
    <message>
        <source>The angles of both ends, in degrees from square: 45; 45 for a frame, 45; -45 for a parallelogram. The length is from point to point.</source>
        <translation>Los ángulos de ambos extremos, en grados desde la escuadra: 45; 45 para un marco, 45; -45 para un paralelogramo. El largo es de punta a punta.</translation>
    </message>
    <message>
        <source>Angles count from square, so a square end is 0, and all are below 90.</source>
        <translation>Los ángulos se miden desde la escuadra: un extremo recto es 0 y todos son menores que 90.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Cantos</translation>
    </message>
    <message>
        <source>Mitres</source>
        <translation>Ingletes</translation>
    </message>
    <message>
        <source>That would be too many pieces.</source>
        <translation>Serían demasiadas piezas.</translation>
    </message>
    <message>
        <source>Price per metre</source>
        <translation>Precio por metro</translation>
    </message>
    <message>
        <source>For quotes.</source>
        <translation>Para presupuestos.</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Cut several orders together: add their lists or projects to this job.</source>
        <translation>Corte varios pedidos juntos: añada sus listas o proyectos a este trabajo.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>How often the list is wanted. The quantities of its parts follow.</source>
        <translation>Cuántas veces se necesita la lista. Las cantidades de sus artículos se ajustan.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>List %1</source>
        <translation>Lista %1</translation>
    </message>
    <message>
        <source>Flaws that no piece may touch. Type each one&apos;s size, “@”, and how far it lies from the corner: %1.</source>
        <translation>Defectos que ninguna pieza puede tocar. Escriba las medidas de cada uno, “@” y su distancia a la esquina: %1.</translation>
    </message>
    <message>
        <source>The price of the whole roll. A layout pays for the length that it uses.</source>
        <translation>El precio de la bobina entera. Un patrón paga el largo que usa.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>Draw…</source>
        <translation>Dibujar…</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Pago por longitud</translation>
    </message>
    <message>
        <source>A roll of vinyl, fabric or coil: a layout pays only for the length that it uses.</source>
        <translation>Una bobina de vinilo, tela o chapa: un patrón paga solo el largo que usa.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Where it lies in the shop.</source>
        <translation>Dónde está en el taller.</translation>
    </message>
    <message>
        <source>Type a date and a time such as %1.</source>
        <translation>Escriba una fecha y una hora como %1.</translation>
    </message>
    <message>
        <source>Type days and hours such as %1.</source>
        <translation>Escriba días y horas como %1.</translation>
    </message>
    <message>
        <source>Type a beginning and a later end such as %1.</source>
        <translation>Escriba un inicio y un fin posterior como %1.</translation>
    </message>
    <message>
        <source>Saws</source>
        <translation>Sierras</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiales</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Boards, glass and plate</source>
        <translation>Tableros, vidrio y chapa</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Placas</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Steel, timber and profiles</source>
        <translation>Acero, madera y perfiles</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>Paper and film, slit to width</source>
        <translation>Papel y film, cortados al ancho</translation>
    </message>
    <message>
        <source>Reels</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Jumbo rolls</source>
        <translation>Bobinas madre</translation>
    </message>
    <message>
        <source>Winders</source>
        <translation>Bobinadoras</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Calidades</translation>
    </message>
    <message>
        <source>Print sheets</source>
        <translation>Pliegos</translation>
    </message>
    <message>
        <source>Print jobs ganged on few plates</source>
        <translation>Impresos combinados en pocas planchas</translation>
    </message>
    <message>
        <source>Print jobs</source>
        <translation>Impresos</translation>
    </message>
    <message>
        <source>Press sheets</source>
        <translation>Pliegos de máquina</translation>
    </message>
    <message>
        <source>Presses</source>
        <translation>Prensas</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Papeles</translation>
    </message>
    <message>
        <source>Gutter</source>
        <translation>Calle</translation>
    </message>
    <message>
        <source>Roll goods</source>
        <translation>Material en rollo</translation>
    </message>
    <message>
        <source>Vinyl, fabric and coil, paid by length</source>
        <translation>Vinilo, tela y chapa, pagados por longitud</translation>
    </message>
    <message>
        <source>Cutters</source>
        <translation>Cortadoras</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Espuma, piedra y tochos</translation>
    </message>
    <message>
        <source>Panel saw</source>
        <translation>Seccionadora</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Sierra</translation>
    </message>
    <message>
        <source>Winder</source>
        <translation>Bobinadora</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Prensa</translation>
    </message>
    <message>
        <source>Cutting table</source>
        <translation>Mesa de corte</translation>
    </message>
    <message>
        <source>Block saw</source>
        <translation>Sierra de bloques</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>%1 of %2 min</source>
        <translation>%1 de %2 min</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Preparaciones: %1</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Ciclos de sierra: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1, room for %2</source>
        <translation>Pilas abiertas: %1, espacio para %2</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Patrón %1</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
</context>
<context>
    <name>kerfplan::Autosave</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ChartWindow</name>
    <message>
        <source>Logarithmic</source>
        <translation>Logarítmica</translation>
    </message>
    <message>
        <source>Back to the solution</source>
        <translation>Volver a la solución</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Progreso de la búsqueda</translation>
    </message>
    <message>
        <source>Click the chart to enlarge it.</source>
        <translation>Haga clic en el gráfico para ampliarlo.</translation>
    </message>
    <message>
        <source>Level axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Upright axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Brecha hasta la cota</translation>
    </message>
    <message>
        <source>Zoom with the wheel, or drag a box. A double click shows all again.</source>
        <translation>Amplíe con la rueda o arrastre un recuadro. Un doble clic vuelve a mostrarlo todo.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Semillas</translation>
    </message>
    <message>
        <source>Run with several seeds</source>
        <translation>Ejecutar con varias semillas</translation>
    </message>
    <message>
        <source>Solve so many times with the same method and settings, and show mean and spread</source>
        <translation>Calcular este número de veces con el mismo método y ajustes, y mostrar la media y la dispersión</translation>
    </message>
</context>
<context>
    <name>kerfplan::ConvergenceChart</name>
    <message>
        <source>Chart of the objective</source>
        <translation>Gráfico del objetivo</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Actual</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desviación estándar</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Brecha (%)</translation>
    </message>
    <message>
        <source>%1 against seconds</source>
        <translation>%1 frente a segundos</translation>
    </message>
    <message>
        <source>%1 against iterations</source>
        <translation>%1 frente a iteraciones</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Iteración %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The current state breaks a rule.</source>
        <translation>El estado actual incumple una regla.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Incumple una regla</translation>
    </message>
    <message>
        <source>Fine measure</source>
        <translation>Medida fina</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Mean + standard deviation</source>
        <translation>Media + desviación estándar</translation>
    </message>
    <message>
        <source>Mean − standard deviation</source>
        <translation>Media − desviación estándar</translation>
    </message>
    <message>
        <source>Gap %1 %</source>
        <translation>Brecha %1 %</translation>
    </message>
    <message>
        <source>Seeds: %1 · Mean %2 · Standard deviation %3 · Best %4 · Worst %5</source>
        <translation>Semillas: %1 · Media %2 · Desviación estándar %3 · Mejor %4 · Peor %5</translation>
    </message>
</context>
<context>
    <name>kerfplan::CutListDialog</name>
    <message>
        <source>Print preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Blanco y negro</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>P&amp;apel:</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s copy, without prices</source>
        <translation>Copia del &amp;operario, sin precios</translation>
    </message>
    <message>
        <source>Colour and sort by o&amp;rder</source>
        <translation>Colorear y o&amp;rdenar por pedido</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>También lo &amp;ya cortado</translation>
    </message>
</context>
<context>
    <name>kerfplan::DefectCanvas</name>
    <message>
        <source>The stock and its defects</source>
        <translation>El stock y sus defectos</translation>
    </message>
    <message>
        <source>The pointer is at %1.</source>
        <translation>El puntero está en %1.</translation>
    </message>
</context>
<context>
    <name>kerfplan::DetailsPane</name>
    <message>
        <source>Close the details</source>
        <translation>Cerrar los detalles</translation>
    </message>
    <message>
        <source>Selected rows: %1</source>
        <translation>Filas seleccionadas: %1</translation>
    </message>
    <message>
        <source>Select one row, or several to change them all.</source>
        <translation>Seleccione una fila, o varias para cambiarlas todas.</translation>
    </message>
    <message>
        <source>This table shows all its fields.</source>
        <translation>Esta tabla muestra todos sus campos.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Choose plan</source>
        <translation>Elegir plan</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Eliminar solución</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Renombrar solución</translation>
    </message>
</context>
<context>
    <name>kerfplan::EditBar</name>
    <message>
        <source>Count</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>How many times this layout is cut</source>
        <translation>Cuántas veces se corta este patrón</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hechas</translation>
    </message>
    <message>
        <source>Runs that are cut already. Solving the rest keeps them.</source>
        <translation>Repeticiones ya cortadas. Se conservan al calcular el resto.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Solving the rest keeps a pinned layout.</source>
        <translation>Un patrón fijado se conserva al calcular el resto.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Girar pieza</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Quitar pieza</translation>
    </message>
    <message>
        <source>Move piece to</source>
        <translation>Mover pieza a</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Separar una repetición</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Quitar patrón</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Añadir stock</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Encajar los ingletes</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Cortar de nuevo</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Conservar la pieza</translation>
    </message>
    <message>
        <source>Run earlier</source>
        <translation>Cortar antes</translation>
    </message>
    <message>
        <source>Run later</source>
        <translation>Cortar después</translation>
    </message>
    <message>
        <source>Split off the runs that are left</source>
        <translation>Separar las repeticiones restantes</translation>
    </message>
    <message>
        <source>Split off %1 runs</source>
        <translation>Separar %1 repeticiones</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldForm</name>
    <message>
        <source>various</source>
        <translation>varios</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Slit width</source>
        <translation>Ancho de bobina</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>Clipboard</source>
        <translation>Portapapeles</translation>
    </message>
    <message>
        <source>Lists (%1)</source>
        <translation>Listas (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>No se importó nada de %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Lists and projects (%1)</source>
        <translation>Listas y proyectos (%1)</translation>
    </message>
    <message>
        <source>&amp;Import parts…</source>
        <translation>I&amp;mportar artículos…</translation>
    </message>
    <message>
        <source>Add &amp;lists…</source>
        <translation>Añadir &amp;listas…</translation>
    </message>
    <message>
        <source>Import a &amp;folder of NC1 files…</source>
        <translation>Importar carpeta &amp;de archivos NC1…</translation>
    </message>
    <message>
        <source>Import s&amp;tock…</source>
        <translation>Importar stoc&amp;k…</translation>
    </message>
    <message>
        <source>Import from clip&amp;board…</source>
        <translation>Importar del p&amp;ortapapeles…</translation>
    </message>
    <message>
        <source>Add lists</source>
        <translation>Añadir listas</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Reemplazar %1</translation>
    </message>
    <message>
        <source>Its parts are cut from another kind of stock than this job&apos;s.</source>
        <translation>Sus artículos se cortan de otro tipo de stock que el de este trabajo.</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importar lista de precios</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Mistakes and notes</source>
        <translation>Errores y notas</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>The list does not fit into this job.</source>
        <translation>La lista no encaja en este trabajo.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Y %1 más.</translation>
    </message>
    <message>
        <source>Say what each column holds in the boxes above it.</source>
        <translation>Indique qué contiene cada columna en las casillas de arriba.</translation>
    </message>
    <message>
        <source>Mistakes: %1. Double-click a cell to correct it.</source>
        <translation>Errores: %1. Haga doble clic en una celda para corregirla.</translation>
    </message>
    <message>
        <source>Stock: %1</source>
        <translation>Stock: %1</translation>
    </message>
    <message>
        <source>Parts: %1   Pieces: %2   Materials: %3</source>
        <translation>Artículos: %1   Piezas: %2   Materiales: %3</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Sobrantes: %1</translation>
    </message>
    <message>
        <source>Answer the question above the list.</source>
        <translation>Responda a la pregunta que hay sobre la lista.</translation>
    </message>
    <message>
        <source>Parts that are too large for their new stock: %1</source>
        <translation>Artículos demasiado grandes para su nuevo stock: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no price yet. It needs one before the job is solved.</source>
        <translation>&quot;%1&quot; aún no tiene precio. Necesita uno antes de calcular el trabajo.</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Add a column to the parts…</source>
        <translation>Añadir una columna a los artículos…</translation>
    </message>
    <message>
        <source>Filter the parts</source>
        <translation>Filtrar los artículos</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Añadir una columna</translation>
    </message>
    <message>
        <source>Its text goes on the lists and labels. Title:</source>
        <translation>Su texto aparece en las listas y etiquetas. Título:</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalles</translation>
    </message>
    <message>
        <source>Add lists…</source>
        <translation>Añadir listas…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Reemplazar…</translation>
    </message>
    <message>
        <source>Take this order&apos;s parts from another file. Unchanged parts keep their letters.</source>
        <translation>Tomar los artículos de este pedido de otro archivo. Los que no cambian conservan sus letras.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Take the list and its parts out of the job.</source>
        <translation>Quitar del trabajo la lista y sus artículos.</translation>
    </message>
    <message>
        <source>The other fields of the selected rows</source>
        <translation>Los demás campos de las filas seleccionadas</translation>
    </message>
    <message>
        <source>Match &amp;grain</source>
        <translation>Casar ve&amp;ta</translation>
    </message>
    <message>
        <source>Stop matching grain</source>
        <translation>Dejar de casar veta</translation>
    </message>
    <message>
        <source>Mark defects on the stock…</source>
        <translation>Marcar defectos en el stock…</translation>
    </message>
    <message>
        <source>Match grain</source>
        <translation>Casar veta</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableModel</name>
    <message>
        <source>Duplicate rows</source>
        <translation>Duplicar filas</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Edit “%1”</source>
        <translation>Editar “%1”</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>What else is set for the row. Click to see its details.</source>
        <translation>Qué más está definido para la fila. Haga clic para ver sus detalles.</translation>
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
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelDialog</name>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
    </message>
    <message>
        <source>F&amp;rom sheet:</source>
        <translation>&amp;Desde la placa:</translation>
    </message>
    <message>
        <source>F&amp;rom stock no.:</source>
        <translation>&amp;Desde el stock n.º:</translation>
    </message>
    <message>
        <source>&amp;To sheet:</source>
        <translation>&amp;Hasta la placa:</translation>
    </message>
    <message>
        <source>&amp;To stock no.:</source>
        <translation>&amp;Hasta el stock n.º:</translation>
    </message>
    <message>
        <source>As numbered on the cut list.</source>
        <translation>Según la numeración de la lista de corte.</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>Todos los pedidos</translation>
    </message>
    <message>
        <source>Sort &amp;by order, not as they are cut</source>
        <translation>O&amp;rdenar por pedido, no por orden de corte</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>También lo &amp;ya cortado</translation>
    </message>
    <message>
        <source>Each piece and offcut</source>
        <translation>Cada pieza y sobrante</translation>
    </message>
    <message>
        <source>Only those that have no label yet</source>
        <translation>Solo lo que aún no tiene etiqueta</translation>
    </message>
    <message>
        <source>Each part once, with its count</source>
        <translation>Cada artículo una vez, con su cantidad</translation>
    </message>
    <message>
        <source>Offcuts only</source>
        <translation>Solo sobrantes</translation>
    </message>
    <message>
        <source>&amp;Labels for:</source>
        <translation>&amp;Etiquetas para:</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelFormatFields</name>
    <message>
        <source>Roll</source>
        <translation>Rollo</translation>
    </message>
    <message>
        <source>%1, %2 per sheet</source>
        <translation>%1, %2 por hoja</translation>
    </message>
    <message>
        <source>Roll of another size</source>
        <translation>Rollo de otro tamaño</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Para una hoja ya empezada. Cuente fila por fila.</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Ancho:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>A&amp;lto:</translation>
    </message>
    <message>
        <source>Start &amp;at label:</source>
        <translation>&amp;Primera etiqueta:</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutCards</name>
    <message>
        <source>Pinned</source>
        <translation>Fijado</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutOverview</name>
    <message>
        <source>All layouts</source>
        <translation>Todos los patrones</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutView</name>
    <message>
        <source>Selected layout</source>
        <translation>Patrón seleccionado</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryActions</name>
    <message>
        <source>Shop &amp;library…</source>
        <translation>&amp;Biblioteca del taller…</translation>
    </message>
    <message>
        <source>&amp;Keep this job&apos;s stock and rules in the library</source>
        <translation>&amp;Guardar el stock y las reglas de este trabajo en la biblioteca</translation>
    </message>
    <message>
        <source>Compare &amp;prices with the library</source>
        <translation>Comparar &amp;precios con la biblioteca</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>No se puede abrir la biblioteca.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Choose another &amp;file…</source>
        <translation>Elegir otro &amp;archivo…</translation>
    </message>
    <message>
        <source>They take the place of the library&apos;s rules, and of its rows of the same name or size.</source>
        <translation>Reemplazan las reglas de la biblioteca y sus filas con el mismo nombre o las mismas medidas.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines in the library?</source>
        <translation>¿Guardar en la biblioteca las reglas, materiales, stock, tapacantos y máquinas de este trabajo?</translation>
    </message>
    <message>
        <source>&amp;Keep</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Kept in the library. New jobs and imported lists start with it.</source>
        <translation>Guardado en la biblioteca. Los trabajos nuevos y las listas importadas parten de ahí.</translation>
    </message>
    <message>
        <source>The library has no other prices for this job.</source>
        <translation>La biblioteca no tiene otros precios para este trabajo.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryDialog</name>
    <message>
        <source>Shop library</source>
        <translation>Biblioteca del taller</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>Avan&amp;zado</translation>
    </message>
    <message>
        <source>&amp;Import a price list…</source>
        <translation>&amp;Importar lista de precios…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Library &amp;file…</source>
        <translation>Archivo de &amp;biblioteca…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>New jobs start with these rules and machines. A list that names a material brings its stock.</source>
        <translation>Los trabajos nuevos empiezan con estas reglas y máquinas. Una lista que indica un material trae su stock.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Este texto no se puede leer, así que no se guardará.</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>&amp;Omitir</translation>
    </message>
    <message>
        <source>Save the changes to the library?</source>
        <translation>¿Guardar los cambios en la biblioteca?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importar lista de precios</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Medidas añadidas: %1. Precios cambiados: %2. Sin cambios: %3.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryMenu</name>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Añadir stock</translation>
    </message>
    <message>
        <source>Add a machine</source>
        <translation>Añadir máquina</translation>
    </message>
    <message>
        <source>Add a tape</source>
        <translation>Añadir tapacanto</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>No se puede abrir la biblioteca.</translation>
    </message>
    <message>
        <source>Add from the library</source>
        <translation>Añadir de la biblioteca</translation>
    </message>
</context>
<context>
    <name>kerfplan::MainWindow</name>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Planes de corte para barras, bobinas, placas y bloques.</translation>
    </message>
    <message>
        <source>A project, a job file or a part list.</source>
        <translation>Un proyecto, un archivo de trabajo o una lista de artículos.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Guardado en %1</translation>
    </message>
    <message>
        <source>The job cannot be solved yet. See the problems below the tables.</source>
        <translation>El trabajo aún no se puede calcular. Vea los problemas bajo las tablas.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colores</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Offcuts</source>
        <translation>&amp;Sobrantes</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;lir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>Avan&amp;zado</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>About Kerfplan</source>
        <translation>Acerca de Kerfplan</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>&amp;Library</source>
        <translation>&amp;Biblioteca</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s view</source>
        <translation>Vista del &amp;operario</translation>
    </message>
    <message>
        <source>Show every field and rule, and the methods</source>
        <translation>Mostrar todos los campos y reglas, y los métodos</translation>
    </message>
</context>
<context>
    <name>kerfplan::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
</context>
<context>
    <name>kerfplan::MaterialTable</name>
    <message>
        <source>Totals by material</source>
        <translation>Totales por material</translation>
    </message>
    <message>
        <source>Cut from</source>
        <translation>Se corta de</translation>
    </message>
    <message>
        <source>Stock size</source>
        <translation>Medidas del stock</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Material nuevo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price.</source>
        <translation>&quot;%1&quot; no es un precio.</translation>
    </message>
</context>
<context>
    <name>kerfplan::MergeForm</name>
    <message>
        <source>&amp;Add to the table</source>
        <translation>&amp;Añadir a la tabla</translation>
    </message>
    <message>
        <source>&amp;Replace the table</source>
        <translation>&amp;Reemplazar la tabla</translation>
    </message>
    <message>
        <source>These are &amp;finished sizes: add the oversize and take off the banding</source>
        <translation>Son medidas &amp;finales: sumar la sobremedida y descontar el tapacanto</translation>
    </message>
    <message>
        <source>Add &amp;stock for each new material:</source>
        <translation>Añadir &amp;stock para cada material nuevo:</translation>
    </message>
    <message>
        <source>Leave out the rows with &amp;mistakes</source>
        <translation>O&amp;mitir las filas con errores</translation>
    </message>
    <message>
        <source>&amp;Times:</source>
        <translation>&amp;Veces:</translation>
    </message>
    <message>
        <source>&amp;Pool as the order:</source>
        <translation>A&amp;grupar como el pedido:</translation>
    </message>
    <message>
        <source>&amp;Keep new materials and tapes in the library</source>
        <translation>Guardar materiales y tapacantos nuevos en la &amp;biblioteca</translation>
    </message>
    <message>
        <source>Leave out the hidde&amp;n rows</source>
        <translation>Omitir las &amp;filas ocultas</translation>
    </message>
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>With one thread, the same seed and iterations give the same plan.</source>
        <translation>Con un solo hilo, la misma semilla y las mismas iteraciones dan el mismo plan.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Go on for fewer setups and bigger offcuts once the plan is proven optimal</source>
        <translation>Demostrado el óptimo, seguir buscando menos preparaciones y sobrantes más grandes</translation>
    </message>
    <message>
        <source>Seconds for each</source>
        <translation>Segundos por método</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Solutions.</source>
        <translation>Los métodos marcados se ejecutan uno tras otro. Compárelos en Soluciones.</translation>
    </message>
</context>
<context>
    <name>kerfplan::OffcutForm</name>
    <message>
        <source>Size of a new offcut</source>
        <translation>Medidas del nuevo sobrante</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
</context>
<context>
    <name>kerfplan::OperatorView</name>
    <message>
        <source>Operator&apos;s view</source>
        <translation>Vista del operario</translation>
    </message>
    <message>
        <source>The panel on the saw</source>
        <translation>El panel en la sierra</translation>
    </message>
    <message>
        <source>The whole layout</source>
        <translation>El patrón completo</translation>
    </message>
    <message>
        <source>Layouts that are left</source>
        <translation>Patrones restantes</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Cerrar (Esc)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Cut again (C)</source>
        <translation>Cortar de nuevo (C)</translation>
    </message>
    <message>
        <source>Labels: on (L)</source>
        <translation>Etiquetas: sí (L)</translation>
    </message>
    <message>
        <source>Labels: off (L)</source>
        <translation>Etiquetas: no (L)</translation>
    </message>
    <message>
        <source>%1 (Space)</source>
        <translation>%1 (Espacio)</translation>
    </message>
    <message>
        <source>To be cut again, with its whole front: %1</source>
        <translation>Para cortar de nuevo, con todo su frente: %1</translation>
    </message>
    <message>
        <source>To be cut again: %1</source>
        <translation>Para cortar de nuevo: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::OutputActions</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>&amp;Vista previa…</translation>
    </message>
    <message>
        <source>Cut list as &amp;PDF…</source>
        <translation>Lista de corte en &amp;PDF…</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Libro de &amp;Excel…</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Piezas en &amp;CSV…</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Dibujos en &amp;SVG…</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Dibujos en &amp;DXF…</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan.</translation>
    </message>
    <message>
        <source>The plan is for the job as it was then. Solve again to take in the changes.</source>
        <translation>El plan corresponde al trabajo tal como era entonces. Vuelva a calcular para incluir los cambios.</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Usar este plan</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;Labels…</source>
        <translation>Eti&amp;quetas…</translation>
    </message>
    <message>
        <source>Q&amp;uote…</source>
        <translation>Pres&amp;upuesto…</translation>
    </message>
    <message>
        <source>Change the markup</source>
        <translation>Cambiar el recargo</translation>
    </message>
    <message>
        <source>Purc&amp;hase list…</source>
        <translation>&amp;Lista de compras…</translation>
    </message>
    <message>
        <source>Saw file as P&amp;TX…</source>
        <translation>Archivo de sierra en P&amp;TX…</translation>
    </message>
    <message>
        <source>Send to sa&amp;w</source>
        <translation>E&amp;nviar a la sierra</translation>
    </message>
    <message>
        <source>&amp;Folder for the saw…</source>
        <translation>Carpeta de la sie&amp;rra…</translation>
    </message>
    <message>
        <source>List for a &amp;length stop…</source>
        <translation>Lista para t&amp;ope de longitud…</translation>
    </message>
</context>
<context>
    <name>kerfplan::PageView</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>kerfplan::PieceTray</name>
    <message>
        <source>Unplaced pieces</source>
        <translation>Piezas sin colocar</translation>
    </message>
    <message>
        <source>Drag it onto a layout, or press Enter.</source>
        <translation>Arrástrela a un patrón o presione Intro.</translation>
    </message>
    <message>
        <source>Every piece is placed. Drag one here to take it off.</source>
        <translation>Todas las piezas están colocadas. Arrastre una aquí para quitarla.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanEditor</name>
    <message>
        <source>Layout %1 has runs that are done, so it cannot change. Split off a run to edit that.</source>
        <translation>El patrón %1 tiene repeticiones hechas y no puede cambiar. Separe una repetición para editarla.</translation>
    </message>
    <message>
        <source>Move piece</source>
        <translation>Mover pieza</translation>
    </message>
    <message>
        <source>Layout %1 has no room for this piece.</source>
        <translation>El patrón %1 no tiene espacio para esta pieza.</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Quitar pieza</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Girar pieza</translation>
    </message>
    <message>
        <source>Change count</source>
        <translation>Cambiar repeticiones</translation>
    </message>
    <message>
        <source>Mark runs as done</source>
        <translation>Marcar repeticiones como hechas</translation>
    </message>
    <message>
        <source>Change machine</source>
        <translation>Cambiar máquina</translation>
    </message>
    <message>
        <source>Pin layout</source>
        <translation>Fijar patrón</translation>
    </message>
    <message>
        <source>Unpin layout</source>
        <translation>Soltar patrón</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Añadir stock</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Quitar patrón</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Este plan está marcado como cortado. Para cambiarlo, elija primero «Marcar plan como no cortado».</translation>
    </message>
    <message>
        <source>Layout %1 is done, so it cannot change.</source>
        <translation>El patrón %1 está hecho, así que no puede cambiar.</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Encajar los ingletes</translation>
    </message>
    <message>
        <source>Split off runs</source>
        <translation>Separar repeticiones</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Cortar de nuevo</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Conservar la pieza</translation>
    </message>
    <message>
        <source>Change the run order</source>
        <translation>Cambiar la secuencia</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanPanel</name>
    <message>
        <source>All layouts</source>
        <translation>Todos los patrones</translation>
    </message>
    <message>
        <source>Give the overview all the room</source>
        <translation>Dar todo el espacio a la vista general</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calcular el resto</translation>
    </message>
    <message>
        <source>Solve again, keeping pinned layouts and runs that are done</source>
        <translation>Volver a calcular conservando los patrones fijados y las repeticiones hechas</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Buscando un primer plan…</translation>
    </message>
    <message>
        <source>Enter parts and stock, then press Solve.</source>
        <translation>Escriba los artículos y el stock, y presione Calcular.</translation>
    </message>
    <message>
        <source>The plan has no layouts.</source>
        <translation>El plan no tiene patrones.</translation>
    </message>
    <message>
        <source>By order</source>
        <translation>Por pedido</translation>
    </message>
    <message>
        <source>Give each customer&apos;s order a colour</source>
        <translation>Dar un color a cada pedido de cliente</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Este plan está marcado como cortado.</translation>
    </message>
    <message>
        <source>From layout %1</source>
        <translation>Del patrón %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewDialog</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Guardar como PDF…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Sin pedido</translation>
    </message>
    <message>
        <source>Or&amp;der:</source>
        <translation>Pe&amp;dido:</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitida</translation>
    </message>
</context>
<context>
    <name>kerfplan::PriceOffer</name>
    <message>
        <source>Use these prices</source>
        <translation>Usar estos precios</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Update prices</source>
        <translation>Actualizar precios</translation>
    </message>
    <message>
        <source>The library has other prices (%1):</source>
        <translation>La biblioteca tiene otros precios (%1):</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>More problems: %1</source>
        <translation>Más problemas: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProjectFiles</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Falló el guardado automático. %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work…</source>
        <translation>Recuperar cambios &amp;sin guardar…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>No hay cambios sin guardar que recuperar.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save &amp;job file…</source>
        <translation>Guardar archivo de &amp;trabajo…</translation>
    </message>
    <message>
        <source>Restore the unsaved work on &quot;%1&quot;?</source>
        <translation>¿Restaurar los cambios sin guardar de &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Kerfplan stopped before it was saved. Last change: %1</source>
        <translation>Kerfplan se cerró antes de guardarlos. Último cambio: %1</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Más tarde</translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <translation>No se pueden restaurar los cambios.</translation>
    </message>
    <message>
        <source>Some plans were left out.</source>
        <translation>Se omitieron algunos planes.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Projects and job files</source>
        <translation>Proyectos y archivos de trabajo</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>No se puede abrir &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Open &amp;read-only</source>
        <translation>Abrir en solo &amp;lectura</translation>
    </message>
    <message>
        <source>&amp;Edit anyway</source>
        <translation>&amp;Editar de todos modos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open in another window.</source>
        <translation>&quot;%1&quot; está abierto en otra ventana.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open on the computer %2.</source>
        <translation>&quot;%1&quot; está abierto en el equipo %2.</translation>
    </message>
    <message>
        <source>Your changes can be saved under another name.</source>
        <translation>Puede guardar sus cambios con otro nombre.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>&quot;%1&quot; ha cambiado en el disco desde que se abrió.</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes are lost.</source>
        <translation>Si lo sobrescribe, esos cambios se perderán.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>S&amp;obrescribir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Proyectos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already exists.</source>
        <translation>&quot;%1&quot; ya existe.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>No se guardó el proyecto.</translation>
    </message>
    <message>
        <source>Your work is still open. Try saving it somewhere else.</source>
        <translation>Su trabajo sigue abierto. Intente guardarlo en otro lugar.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Save job file</source>
        <translation>Guardar archivo de trabajo</translation>
    </message>
    <message>
        <source>Job files</source>
        <translation>Archivos de trabajo</translation>
    </message>
    <message>
        <source>The name of a job file must end in .json.</source>
        <translation>El nombre de un archivo de trabajo debe terminar en .json.</translation>
    </message>
    <message>
        <source>The job file was not saved.</source>
        <translation>No se guardó el archivo de trabajo.</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>¿Guardar los cambios de &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>If you do not, they are lost.</source>
        <translation>Si no los guarda, se perderán.</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (solo lectura)</translation>
    </message>
    <message>
        <source>Solving has not ended. Saving stops it and keeps the best plan so far.</source>
        <translation>El cálculo no ha terminado. Al guardar se detiene y se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
        <source>This text was unfinished or could not be read. Please type it again.</source>
        <translation>Este texto estaba incompleto o no se pudo leer. Escríbalo de nuevo.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Este texto no se puede leer, así que no se guardará.</translation>
    </message>
    <message>
        <source>&amp;Save the rest</source>
        <translation>&amp;Guardar el resto</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Otro programa está guardando &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PurchasesDialog</name>
    <message>
        <source>Purchase list</source>
        <translation>Lista de compras</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponible</translation>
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
        <translation>Artículos: %1   Piezas: %2   Total: %3</translation>
    </message>
</context>
<context>
    <name>kerfplan::QuoteDialog</name>
    <message>
        <source>Quote</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>&amp;Markup:</source>
        <translation>&amp;Recargo:</translation>
    </message>
    <message>
        <source>All, with their costs</source>
        <translation>Todos, con sus costos</translation>
    </message>
    <message>
        <source>One order&apos;s page is for its customer: it shows the parts and the price, and no costs.</source>
        <translation>La página de un pedido es para su cliente: muestra los artículos y el precio, sin costos.</translation>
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
        <translation>&amp;Almacén de sobrantes…</translation>
    </message>
    <message>
        <source>&amp;Use offcuts from the rack</source>
        <translation>&amp;Usar sobrantes del almacén</translation>
    </message>
    <message>
        <source>&amp;Stop using offcuts</source>
        <translation>&amp;Dejar de usar sobrantes</translation>
    </message>
    <message>
        <source>Stop using offcuts</source>
        <translation>Dejar de usar sobrantes</translation>
    </message>
    <message>
        <source>Reserve &amp;offcuts for this plan</source>
        <translation>&amp;Reservar sobrantes para este plan</translation>
    </message>
    <message>
        <source>&amp;Mark plan as cut…</source>
        <translation>&amp;Marcar plan como cortado…</translation>
    </message>
    <message>
        <source>Mark plan as &amp;not cut</source>
        <translation>Marcar plan como &amp;no cortado</translation>
    </message>
    <message>
        <source>Use offcuts</source>
        <translation>Usar sobrantes</translation>
    </message>
    <message>
        <source>Offcuts now in the stock list: %1. Solve to use them.</source>
        <translation>Sobrantes ahora en la lista de stock: %1. Calcule para usarlos.</translation>
    </message>
    <message>
        <source>No free offcut suits this job.</source>
        <translation>Ningún sobrante libre sirve para este trabajo.</translation>
    </message>
    <message>
        <source>An offcut must have the same material as a part, and be big enough for it.</source>
        <translation>Un sobrante debe ser del mismo material que un artículo y tener tamaño suficiente para él.</translation>
    </message>
    <message>
        <source>The offcuts for this plan are reserved.</source>
        <translation>Los sobrantes de este plan están reservados.</translation>
    </message>
    <message>
        <source>The offcuts for this plan cannot be reserved.</source>
        <translation>No se pueden reservar los sobrantes de este plan.</translation>
    </message>
    <message>
        <source>Choose &quot;Use offcuts from the rack&quot; to get those that are free now, and solve again.</source>
        <translation>Elija &quot;Usar sobrantes del almacén&quot; para obtener los que estén libres ahora y vuelva a calcular.</translation>
    </message>
    <message>
        <source>Offcuts taken out of the rack: %1</source>
        <translation>Sobrantes retirados del almacén: %1</translation>
    </message>
    <message>
        <source>New offcuts put in: %1</source>
        <translation>Sobrantes nuevos guardados: %1</translation>
    </message>
    <message>
        <source>Mark plan as cut</source>
        <translation>Marcar plan como cortado</translation>
    </message>
    <message>
        <source>Place of the new offcuts:</source>
        <translation>Ubicación de los nuevos sobrantes:</translation>
    </message>
    <message>
        <source>To keep offcuts, give the job a smallest offcut size.</source>
        <translation>Para guardar sobrantes, indique un sobrante mínimo en el trabajo.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The rack was not changed.</source>
        <translation>El almacén no se modificó.</translation>
    </message>
    <message>
        <source>The plan is marked as cut.</source>
        <translation>El plan está marcado como cortado.</translation>
    </message>
    <message>
        <source>The rack is as it was before this plan was cut.</source>
        <translation>El almacén está como antes de cortar este plan.</translation>
    </message>
    <message>
        <source>This would change &quot;%1&quot;, which is marked as cut.</source>
        <translation>Esto cambiaría «%1», que está marcado como cortado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut already.</source>
        <translation>«%1» ya está marcado como cortado.</translation>
    </message>
    <message>
        <source>Mark this plan too only if both were cut. Otherwise the rack gets offcuts that do not exist.</source>
        <translation>Marque también este plan solo si se cortaron ambos. Si no, el almacén recibirá sobrantes que no existen.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackDialog</name>
    <message>
        <source>The offcut rack cannot be opened.</source>
        <translation>No se puede abrir el almacén de sobrantes.</translation>
    </message>
    <message>
        <source>Offcut rack</source>
        <translation>Almacén de sobrantes</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barras y bobinas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Placas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>&amp;Scrap</source>
        <translation>D&amp;esechar</translation>
    </message>
    <message>
        <source>Re&amp;lease</source>
        <translation>&amp;Liberar</translation>
    </message>
    <message>
        <source>Make reserved offcuts free for other plans</source>
        <translation>Liberar los sobrantes reservados para que los usen otros planes</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Rack &amp;file…</source>
        <translation>Ar&amp;chivo de almacén…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>No offcuts yet. Type one below, import a list, or mark a plan as cut.</source>
        <translation>Aún no hay sobrantes. Escriba uno abajo, importe una lista o marque un plan como cortado.</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Sobrantes: %1</translation>
    </message>
    <message>
        <source>Import offcuts</source>
        <translation>Importar sobrantes</translation>
    </message>
    <message>
        <source>No offcuts were imported.</source>
        <translation>No se importó ningún sobrante.</translation>
    </message>
    <message>
        <source>Choose an offcut rack, or name a new one</source>
        <translation>Elija un almacén de sobrantes o dé nombre a uno nuevo</translation>
    </message>
    <message>
        <source>Offcut racks</source>
        <translation>Almacenes de sobrantes</translation>
    </message>
    <message>
        <source>The offcut that you typed has not been added.</source>
        <translation>El sobrante que escribió no se ha añadido.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;Defects…</source>
        <translation>De&amp;fectos…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>Eti&amp;quetas…</translation>
    </message>
    <message>
        <source>For the selected offcuts, or for all that are shown</source>
        <translation>Para los sobrantes seleccionados, o para todos los que se muestran</translation>
    </message>
    <message>
        <source>No offcut is shown, so there is nothing to label.</source>
        <translation>No se muestra ningún sobrante, así que no hay nada que etiquetar.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackModel</name>
    <message>
        <source>A size must be above 0.</source>
        <translation>Una medida debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Desechar</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>No grain</source>
        <translation>Sin veta</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>A lo largo</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>A lo ancho</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veta</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Reserved for</source>
        <translation>Reservado para</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>A defect would lie outside the offcut. Change the defects first.</source>
        <translation>Un defecto quedaría fuera del sobrante. Cambie primero los defectos.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ReadingBar</name>
    <message>
        <source>&amp;List of</source>
        <translation>&amp;Lista de</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>&amp;Cut from</source>
        <translation>Cor&amp;tar de</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barras y bobinas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Placas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>Fila de &amp;encabezado</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unidad</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>Separador &amp;decimal</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Dat&amp;es</source>
        <translation>Fe&amp;chas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Día primero</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mes primero</translation>
    </message>
    <message>
        <source>Enc&amp;oding</source>
        <translation>C&amp;odificación</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>Ol&amp;vidar</translation>
    </message>
    <message>
        <source>Read as you corrected it before</source>
        <translation>Leído como usted lo corrigió antes</translation>
    </message>
</context>
<context>
    <name>kerfplan::Replay</name>
    <message>
        <source>Replay</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Moment of the replay</source>
        <translation>Momento de la reproducción</translation>
    </message>
    <message>
        <source>Plan %1 of %2</source>
        <translation>Plan %1 de %2</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>No plan is kept from so early.</source>
        <translation>No se conserva ningún plan tan temprano.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ResultPanel</name>
    <message>
        <source>Left uncut: %1 × %2. %3</source>
        <translation>Sin cortar: %1 × %2. %3</translation>
    </message>
    <message>
        <source>More parts left uncut: %1</source>
        <translation>Más artículos sin cortar: %1</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Run order</source>
        <translation>Secuencia</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Aún no hay plan</translation>
    </message>
    <message>
        <source>1. Type or paste the parts.</source>
        <translation>1. Escriba o pegue los artículos.</translation>
    </message>
    <message>
        <source>2. Check the stock and the kerf.</source>
        <translation>2. Revise el stock y el ancho de corte.</translation>
    </message>
    <message>
        <source>3. Press Solve.</source>
        <translation>3. Presione Calcular.</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>Recalcular</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Patrones</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Y si…</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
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
        <translation>Método</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editado</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>«%1» está marcado como cortado. Si lo elimina, la marca no se podrá revertir.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Use as the plan</source>
        <translation>Usar como plan</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Curves by time</source>
        <translation>Curvas por tiempo</translation>
    </message>
    <message>
        <source>Curves by iteration</source>
        <translation>Curvas por iteración</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolveBar</name>
    <message>
        <source>Solve all &amp;anew</source>
        <translation>&amp;Recalcular todo</translation>
    </message>
    <message>
        <source>Search on from this plan. It never gets worse.</source>
        <translation>Seguir buscando a partir de este plan. Nunca empeora.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>&amp;Methods…</source>
        <translation>&amp;Métodos…</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>The longest that solving may take. It ends sooner when nothing better exists.</source>
        <translation>Lo máximo que puede durar el cálculo. Termina antes si no existe nada mejor.</translation>
    </message>
    <message>
        <source>Quick, 2 s</source>
        <translation>Rápido, 2 s</translation>
    </message>
    <message>
        <source>Normal, 10 s</source>
        <translation>Normal, 10 s</translation>
    </message>
    <message>
        <source>Thorough, 60 s</source>
        <translation>A fondo, 60 s</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calcular el resto</translation>
    </message>
    <message>
        <source>Pinned layouts and runs that are done stay as they are.</source>
        <translation>Los patrones fijados y las repeticiones hechas quedan como están.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>Quedan %1 s</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>En espera: %1</translation>
    </message>
    <message>
        <source>Raise &quot;At most&quot; to what is pinned or done?</source>
        <translation>¿Subir «Máximo» a lo fijado o hecho?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Looking for fewer setups</source>
        <translation>Buscando menos preparaciones</translation>
    </message>
    <message>
        <source>Compare stock and setups</source>
        <translation>Comparar stock y preparaciones</translation>
    </message>
    <message>
        <source>Compare stock and saw time</source>
        <translation>Comparar stock y tiempo de sierra</translation>
    </message>
    <message>
        <source>Which size should I buy?</source>
        <translation>¿Qué medida conviene comprar?</translation>
    </message>
    <message>
        <source>What does pooling save?</source>
        <translation>¿Cuánto se ahorra al agrupar?</translation>
    </message>
    <message>
        <source>Give a machine its minutes first.</source>
        <translation>Indique primero los minutos de una máquina.</translation>
    </message>
    <message>
        <source>Add two or more sizes of one material under Stock first.</source>
        <translation>Añada primero en Stock dos o más medidas de un material.</translation>
    </message>
    <message>
        <source>This is for a job with 2 to 200 lists or orders.</source>
        <translation>Esto es para un trabajo con entre 2 y 200 listas o pedidos.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Solving</name>
    <message>
        <source>Solve</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Keep improving</source>
        <translation>Seguir mejorando</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Trade-off, setups: %1</source>
        <translation>Balance, preparaciones: %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>El balance no puede conservar patrones fijados o hechos. Quite primero sus marcas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is better than &quot;%2&quot;, so it stays the plan. Compare them under Solutions.</source>
        <translation>&quot;%1&quot; es mejor que &quot;%2&quot;, así que sigue siendo el plan. Compárelas en Soluciones.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semilla %1</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Trade-off, minutes: %1</source>
        <translation>Balance, minutos: %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solución %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>What do you want to cut?</source>
        <translation>¿Qué desea cortar?</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Proyectos recientes</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>You can also drop a project or a part list on this window.</source>
        <translation>También puede soltar un proyecto o una lista de artículos en esta ventana.</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>Aquí aparecerán los proyectos que guarde.</translation>
    </message>
    <message>
        <source>Import a part list…</source>
        <translation>Importar una lista de artículos…</translation>
    </message>
</context>
<context>
    <name>kerfplan::StepBar</name>
    <message>
        <source>Peel</source>
        <translation>Destapar</translation>
    </message>
    <message>
        <source>Step through the layout</source>
        <translation>Recorrer el patrón paso a paso</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Paso anterior</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Show the whole layout</source>
        <translation>Mostrar todo el patrón</translation>
    </message>
</context>
<context>
    <name>kerfplan::StopListDialog</name>
    <message>
        <source>A row of &amp;headings</source>
        <translation>Fila de &amp;encabezados</translation>
    </message>
    <message>
        <source>S&amp;emicolons between the columns</source>
        <translation>&amp;Punto y coma entre columnas</translation>
    </message>
    <message>
        <source>This job has mitres, but the list lacks their angles. Tick both angles, or take them from the cut list.</source>
        <translation>Este trabajo tiene ingletes, pero a la lista le faltan sus ángulos. Marque ambos ángulos o tómelos de la lista de corte.</translation>
    </message>
    <message>
        <source>List for a length stop</source>
        <translation>Lista para tope de longitud</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Las primeras filas</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>&amp;Columns, from left to right:</source>
        <translation>&amp;Columnas, de izquierda a derecha:</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>As in the job</source>
        <translation>Como en el trabajo</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>Todas las máquinas</translation>
    </message>
    <message>
        <source>U&amp;nit:</source>
        <translation>&amp;Unidad:</translation>
    </message>
    <message>
        <source>&amp;Machine:</source>
        <translation>&amp;Máquina:</translation>
    </message>
</context>
<context>
    <name>kerfplan::Summary</name>
    <message>
        <source>This plan breaks a rule</source>
        <translation>Este plan incumple una regla</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Stock usado</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Placas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>The share of the stock that becomes pieces.</source>
        <translation>La proporción del stock que se convierte en piezas.</translation>
    </message>
    <message>
        <source>The number of different layouts.</source>
        <translation>El número de patrones distintos.</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Takes %1 min</source>
        <translation>Dura %1 min</translation>
    </message>
    <message>
        <source>Takes %1 h</source>
        <translation>Dura %1 h</translation>
    </message>
    <message>
        <source>Cycles: %1</source>
        <translation>Ciclos: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Cortes: %1</translation>
    </message>
    <message>
        <source>Cut length: %1 %2</source>
        <translation>Longitud de corte: %1 %2</translation>
    </message>
    <message>
        <source>Parts late: %1</source>
        <translation>Artículos con retraso: %1</translation>
    </message>
    <message>
        <source>Outside their tolerance: %1</source>
        <translation>Fuera de tolerancia: %1</translation>
    </message>
    <message>
        <source>Under-runs weigh %1, not in the cost</source>
        <translation>El déficit penaliza %1, fuera del costo</translation>
    </message>
    <message>
        <source>The search charges each piece that an order with a tolerance falls short, or it would always make the least. The bound and the chart include that charge.</source>
        <translation>La búsqueda penaliza cada pieza que le falta a un pedido con tolerancia; si no, produciría siempre el mínimo. La cota y el gráfico incluyen esa penalización.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TapeRow</name>
    <message>
        <source>Thickness of new tapes:</source>
        <translation>Espesor de los tapacantos nuevos:</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
</context>
<context>
    <name>kerfplan::TimeChart</name>
    <message>
        <source>Time chart of the machines</source>
        <translation>Cronograma de las máquinas</translation>
    </message>
    <message>
        <source>%1 · %2 late</source>
        <translation>%1 · %2 de retraso</translation>
    </message>
    <message>
        <source>Drag it to another place or machine.</source>
        <translation>Arrástrelo a otro lugar o a otra máquina.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Trade-off chart</source>
        <translation>Gráfico del balance</translation>
    </message>
</context>
<context>
    <name>kerfplan::ValueEdit</name>
    <message>
        <source>Choose</source>
        <translation>Elegir</translation>
    </message>
</context>
<context>
    <name>kerfplan::ViolationList</name>
    <message>
        <source>Rules that the plan breaks</source>
        <translation>Reglas que el plan incumple</translation>
    </message>
</context>
<context>
    <name>kerfplan::WhatIfPage</name>
    <message>
        <source>Any mix of sizes</source>
        <translation>Cualquier mezcla de medidas</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Todo junto</translation>
    </message>
    <message>
        <source>Only this size</source>
        <translation>Solo esta medida</translation>
    </message>
    <message>
        <source>Cut alone</source>
        <translation>Por separado</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Stock usado</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Leaves pieces uncut</source>
        <translation>Deja piezas sin cortar</translation>
    </message>
    <message>
        <source>Some of these plans leave pieces uncut, so they cannot be compared.</source>
        <translation>Algunos de estos planes dejan piezas sin cortar, así que no se pueden comparar.</translation>
    </message>
    <message>
        <source>Pooling saves nothing here: cut alone, they come to %1.</source>
        <translation>Agrupar no ahorra nada aquí: por separado suman %1.</translation>
    </message>
    <message>
        <source>Pooling saves %1 (%2) against cutting each alone. Stock used: %3 in place of %4.</source>
        <translation>Agrupar ahorra %1 (%2) frente a cortar por separado. Stock usado: %3 en lugar de %4.</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>Each question solves the job in several ways. Your plan stays as it is.</source>
        <translation>Cada pregunta calcula el trabajo de varias maneras. Su plan queda como está.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>El trabajo ha cambiado desde que se hicieron estos planes.</translation>
    </message>
    <message>
        <source>The cheapest single size of each material is ticked. Quantities on hand are left out of account.</source>
        <translation>Está marcada la medida única más barata de cada material. No se tienen en cuenta las cantidades disponibles.</translation>
    </message>
    <message>
        <source>Setups: %1 · Minutes: %2 · %3</source>
        <translation>Preparaciones: %1 · Minutos: %2 · %3</translation>
    </message>
    <message>
        <source>With all costs: %1</source>
        <translation>Con todos los costos: %1</translation>
    </message>
    <message>
        <source>Machine minutes</source>
        <translation>Minutos de máquina</translation>
    </message>
    <message>
        <source>One plan is the best in both. Click it to take it.</source>
        <translation>Un plan es el mejor en ambos aspectos. Haga clic en él para usarlo.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Haga clic en un punto para usar ese plan.</translation>
    </message>
    <message>
        <source>The ring marks the chosen plan.</source>
        <translation>El anillo marca el plan elegido.</translation>
    </message>
    <message>
        <source>The axis leaves out what machine time costs: point at a plan for its whole cost.</source>
        <translation>El eje omite el costo del tiempo de máquina: señale un plan para ver su costo total.</translation>
    </message>
    <message>
        <source>The axis leaves out what setups cost: point at a plan for its whole cost.</source>
        <translation>El eje omite el costo de las preparaciones: señale un plan para ver su costo total.</translation>
    </message>
</context>
</TS>
