<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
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
        <source>The stored run to export. Default: the chosen one.</source>
        <translation>El cálculo guardado que se exporta. Por defecto: el elegido.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored run.</source>
        <translation>Exportar este archivo de plan en lugar de un cálculo guardado.</translation>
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
        <source>The material &quot;%1&quot; is taken to be &quot;%2&quot;.</source>
        <translation>El material &quot;%1&quot; se toma como &quot;%2&quot;.</translation>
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
        <source>This is an old .xls workbook, or it has a password. Save it as a plain .xlsx or .csv.</source>
        <translation>Es un libro .xls antiguo o tiene contraseña. Guárdelo como .xlsx o .csv sin protección.</translation>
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
        <source>&quot;%1&quot; is not a grain direction.</source>
        <translation>&quot;%1&quot; no es un sentido de veta.</translation>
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
        <source>This method cannot keep to a machine&apos;s available minutes.</source>
        <translation>Este método no puede respetar los minutos disponibles de una máquina.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Este método no puede contar los minutos de preparación en la carga de una máquina.</translation>
    </message>
    <message>
        <source>This method cannot keep to this limit on the pieces in a layout.</source>
        <translation>Este método no puede respetar este límite de piezas por patrón.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on trim.</source>
        <translation>Este método no puede respetar un límite de merma.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on setups.</source>
        <translation>Este método no puede respetar un límite de preparaciones.</translation>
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
        <source>Knife moves: %1</source>
        <translation>Mov. de cuchillas: %1</translation>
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
        <source>Cuts from the left end:</source>
        <translation>Cortes desde el extremo izquierdo:</translation>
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
        <source>Circled: cut number</source>
        <translation>En círculo: número de corte</translation>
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
        <source>X is the block&apos;s length, Y its width and Z its height.</source>
        <translation>X es el largo del bloque, Y su ancho y Z su alto.</translation>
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
        <source>Cost of stock: %1 · trim: %2 · setups: %3 · shortage: %4</source>
        <translation>Costo de stock: %1 · merma: %2 · preparaciones: %3 · faltantes: %4</translation>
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
        <source>Label</source>
        <translation>Etiqueta</translation>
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
        <source>%1 of %2 done</source>
        <translation>Hechas: %1 de %2</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Posición: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Pedido: %1</translation>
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
        <source>Optional. Add machines to plan with their setup costs, hours and knives.</source>
        <translation>Opcional. Añada máquinas para planificar con sus costos de preparación, horas y cuchillas.</translation>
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
        <source>The width of the cut.</source>
        <translation>El espesor que elimina el corte.</translation>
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
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Los pedidos en kilogramos o metros requieren los metros por bobina.</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Gramaje (g/m²)</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Los pedidos en kilogramos requieren el gramaje.</translation>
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
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Delete run</source>
        <translation>Eliminar cálculo</translation>
    </message>
    <message>
        <source>Rename run</source>
        <translation>Renombrar cálculo</translation>
    </message>
    <message>
        <source>Choose plan</source>
        <translation>Elegir plan</translation>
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
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>&amp;Import Parts…</source>
        <translation>I&amp;mportar artículos…</translation>
    </message>
    <message>
        <source>Import S&amp;tock…</source>
        <translation>Importar stoc&amp;k…</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board…</source>
        <translation>Importar del p&amp;ortapapeles…</translation>
    </message>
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
        <source>Parts: %1</source>
        <translation>Artículos: %1</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Sobrantes: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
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
        <source>Start &amp;at label:</source>
        <translation>&amp;Primera etiqueta:</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Para una hoja ya empezada. Cuente fila por fila.</translation>
    </message>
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
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
    </message>
    <message>
        <source>&amp;Offcuts only</source>
        <translation>Solo s&amp;obrantes</translation>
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
        <source>Solving again or editing changes the offcuts&apos; ids. Print their labels again after that.</source>
        <translation>Recalcular o editar cambia los identificadores de los sobrantes. Vuelva a imprimir sus etiquetas después.</translation>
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
    <name>kerfplan::LoadChart</name>
    <message>
        <source>Chart of the machines&apos; loads</source>
        <translation>Gráfico de carga de las máquinas</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Preparaciones: %1</translation>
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
        <source>Saw cycles: %1</source>
        <translation>Ciclos de sierra: %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Patrón %1</translation>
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
        <source>Show every column and rule, and the methods</source>
        <translation>Mostrar todas las columnas y reglas, y los métodos</translation>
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
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Runs.</source>
        <translation>Los métodos marcados se ejecutan uno tras otro. Compárelos en Cálculos.</translation>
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
        <source>PDF files</source>
        <translation>Archivos PDF</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Libro de &amp;Excel…</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Libros de Excel</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Piezas en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Archivos CSV</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Dibujos en &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG files</source>
        <translation>Archivos SVG</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Dibujos en &amp;DXF…</translation>
    </message>
    <message>
        <source>DXF files</source>
        <translation>Archivos DXF</translation>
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
        <source>Split off one run</source>
        <translation>Separar una repetición</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Este plan está marcado como cortado. Para cambiarlo, elija primero «Marcar plan como no cortado».</translation>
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
</context>
<context>
    <name>kerfplan::PresetsMenu</name>
    <message>
        <source>Presets</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>Forget a preset</source>
        <translation>Olvidar una plantilla</translation>
    </message>
    <message>
        <source>Keep the selected rows as presets</source>
        <translation>Guardar las filas seleccionadas como plantillas</translation>
    </message>
    <message>
        <source>Add preset</source>
        <translation>Añadir plantilla</translation>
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
        <source>PDF files</source>
        <translation>Archivos PDF</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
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
        <source>Runs</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>El trabajo ha cambiado desde que se hizo este plan.</translation>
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
        <source>Use as the plan</source>
        <translation>Usar como plan</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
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
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>«%1» está marcado como cortado. Si lo elimina, la marca no se podrá revertir.</translation>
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
        <source>Find the trade-off</source>
        <translation>Buscar el balance</translation>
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
        <source>Run %1</source>
        <translation>Cálculo %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>El balance no puede conservar patrones fijados o hechos. Quite primero sus marcas.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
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
        <source>What do you want to cut?</source>
        <translation>¿Qué desea cortar?</translation>
    </message>
    <message>
        <source>Steel, timber, profiles, paper and film</source>
        <translation>Acero, madera, perfiles, papel y película</translation>
    </message>
    <message>
        <source>Boards, glass, plate and print sheets</source>
        <translation>Tableros, vidrio, chapa y pliegos</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Espuma, piedra y tochos</translation>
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
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Chart of stock against setups</source>
        <translation>Gráfico de stock frente a preparaciones</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Preparaciones</translation>
    </message>
    <message>
        <source>Setups: %1, stock used: %2, yield: %3</source>
        <translation>Preparaciones: %1, stock usado: %2, rendimiento: %3</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Stock usado</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffPage</name>
    <message>
        <source>Fewer setups may take more stock. See how much, and pick the plan that suits you.</source>
        <translation>Menos preparaciones pueden requerir más stock. Vea cuánto y elija el plan que le convenga.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>El trabajo ha cambiado desde que se hicieron estos planes.</translation>
    </message>
    <message>
        <source>Of the plans found, one has both the least stock and the fewest setups. Click it to take it.</source>
        <translation>De los planes encontrados, uno tiene a la vez el mínimo de stock y de preparaciones. Haga clic en él para usarlo.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Haga clic en un punto para usar ese plan.</translation>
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
</TS>
