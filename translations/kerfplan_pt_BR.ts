<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Check</name>
    <message>
        <source>Each band must end above the one before, and only the last may be open.</source>
        <translation>Cada faixa deve terminar acima da anterior, e só a última pode ficar aberta.</translation>
    </message>
    <message>
        <source>This is only for bars and rolls.</source>
        <translation>Só vale para barras e bobinas.</translation>
    </message>
    <message>
        <source>The goal of least deviation needs a limit on setups.</source>
        <translation>A meta de menor desvio exige um limite de setups.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets and blocks.</source>
        <translation>Só vale para cortes guilhotinados de chapas e blocos.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets.</source>
        <translation>Só vale para cortes guilhotinados de chapas.</translation>
    </message>
    <message>
        <source>It leaves nothing of the stock. Reduce it.</source>
        <translation>Assim não resta nada do estoque. Reduza o valor.</translation>
    </message>
    <message>
        <source>Once a job has any cost, every stock needs one. Enter 0 for free stock.</source>
        <translation>Se o trabalho tem algum custo, todo estoque precisa de um. Digite 0 para estoque gratuito.</translation>
    </message>
    <message>
        <source>To fill the stock on hand, every stock needs a quantity.</source>
        <translation>Para preencher o estoque disponível, todo estoque precisa de uma quantidade.</translation>
    </message>
    <message>
        <source>More than %1 of these would go into one layout, which is the limit. Check the size, or use smaller stock.</source>
        <translation>Um layout levaria mais de %1 destas peças, que é o limite. Confira a medida ou use estoque de medida menor.</translation>
    </message>
    <message>
        <source>It must not be above the quantity, %1.</source>
        <translation>Não pode passar da quantidade, %1.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Deve ser pelo menos %1.</translation>
    </message>
    <message>
        <source>Once one part has a value, every part needs one.</source>
        <translation>Se um item tem valor, todos precisam ter.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date in the form 2027-01-31.</source>
        <translation>&quot;%1&quot; não é uma data no formato 2027-01-31.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; has %2 rows, but the limit is %3.</source>
        <translation>A lista &quot;%1&quot; tem %2 linhas, mas o limite é %3.</translation>
    </message>
    <message>
        <source>The job has no parts. Add at least one.</source>
        <translation>O trabalho não tem itens. Adicione pelo menos um.</translation>
    </message>
    <message>
        <source>The job has no stock. Add at least one.</source>
        <translation>O trabalho não tem estoque. Adicione pelo menos um.</translation>
    </message>
    <message>
        <source>it names a part, stock or machine that the job does not have.</source>
        <translation>cita um item, estoque ou máquina que o trabalho não tem.</translation>
    </message>
    <message>
        <source>Layout %1: %2</source>
        <translation>Layout %1: %2</translation>
    </message>
    <message>
        <source>it cannot be run %1 times.</source>
        <translation>não pode ser cortado %1 vezes.</translation>
    </message>
    <message>
        <source>it holds no pieces.</source>
        <translation>não contém peças.</translation>
    </message>
    <message>
        <source>it holds only fillers.</source>
        <translation>só contém peças de preenchimento.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; does not take stock &quot;%2&quot;.</source>
        <translation>a máquina &quot;%1&quot; não aceita o estoque &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 pieces, not %3.</source>
        <translation>a máquina &quot;%1&quot; exige pelo menos %2 peças, não %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 pieces, not %3.</source>
        <translation>a máquina &quot;%1&quot; corta no máximo %2 peças, não %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; allows %2 of trim, not %3.</source>
        <translation>a máquina &quot;%1&quot; admite %2 de perda, não %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another material than the stock.</source>
        <translation>&quot;%1&quot; é de material diferente do estoque.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not be cut on machine &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; não pode ser cortado na máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie as %2.</source>
        <translation>&quot;%1&quot; não pode ficar na posição %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the edge trim or off the stock.</source>
        <translation>&quot;%1&quot; invade o refilo ou sai do estoque.</translation>
    </message>
    <message>
        <source>a remnant of %1 is too small to be an offcut.</source>
        <translation>um resto de %1 é pequeno demais para ser uma sobra.</translation>
    </message>
    <message>
        <source>an offcut reaches off the stock.</source>
        <translation>uma sobra sai do estoque.</translation>
    </message>
    <message>
        <source>an offcut overlaps its neighbour or leaves no room for the kerf.</source>
        <translation>uma sobra se sobrepõe ao que está ao lado ou não deixa espaço para a espessura de corte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; overlap or leave no room for the kerf.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; se sobrepõem ou não deixam espaço para a espessura de corte.</translation>
    </message>
    <message>
        <source>no edge-to-edge cut parts these %1 pieces.</source>
        <translation>nenhum corte de ponta a ponta separa estas %1 peças.</translation>
    </message>
    <message>
        <source>it needs more stages of cuts than the %1 allowed.</source>
        <translation>exige mais estágios de corte que o limite de %1.</translation>
    </message>
    <message>
        <source>It would fit stock &quot;%1&quot; (%2) if turned. Allow it to turn, or add larger stock.</source>
        <translation>Caberia no estoque &quot;%1&quot; (%2) se girado. Permita girar ou adicione estoque de medida maior.</translation>
    </message>
    <message>
        <source>It is %1. Stock &quot;%2&quot; is %3, but its edge trim leaves %4. Reduce the trim or add larger stock.</source>
        <translation>Mede %1. O estoque &quot;%2&quot; mede %3, mas o refilo deixa %4. Reduza o refilo ou adicione estoque de medida maior.</translation>
    </message>
    <message>
        <source>It is %1, which is %2 too long for the nearest stock, &quot;%3&quot; (%4 usable). Add larger stock.</source>
        <translation>Mede %1 e excede em %2 o estoque mais próximo, &quot;%3&quot; (%4 úteis). Adicione estoque de medida maior.</translation>
    </message>
    <message>
        <source>It has no material, and no stock without one is on hand. Give it a material, or add stock.</source>
        <translation>Não tem material, e não há estoque sem material disponível. Informe um material ou adicione estoque.</translation>
    </message>
    <message>
        <source>No stock of material &quot;%1&quot; is on hand. Add some, or change the material.</source>
        <translation>Não há estoque disponível do material &quot;%1&quot;. Adicione algum ou troque o material.</translation>
    </message>
    <message>
        <source>None of its sides may stand upright. Allow at least one.</source>
        <translation>Nenhum dos seus lados pode ficar na vertical. Permita pelo menos um.</translation>
    </message>
    <message>
        <source>No machine that may cut it takes a stock that it fits. Check the machines&apos; stock.</source>
        <translation>Nenhuma máquina que pode cortá-lo aceita um estoque em que ele caiba. Confira o estoque das máquinas.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot;: %2 used, but only %3 on hand.</source>
        <translation>Estoque &quot;%1&quot;: uso de %2, mas só há %3.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 made, but at most %3 allowed.</source>
        <translation>Item &quot;%1&quot;: produção de %2, mas o máximo é %3.</translation>
    </message>
    <message>
        <source>The plan has %1 setups, but at most %2 are allowed.</source>
        <translation>O plano tem %1 setups, mas o máximo é %2.</translation>
    </message>
    <message>
        <source>The deviation is %1, but at most %2 is allowed.</source>
        <translation>O desvio é %1, mas o máximo é %2.</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; needs %2 minutes, but has only %3.</source>
        <translation>A máquina &quot;%1&quot; precisa de %2 minutos, mas só tem %3.</translation>
    </message>
    <message>
        <source>Machine loads differ by %1 minutes, but at most %2 are allowed.</source>
        <translation>As cargas das máquinas diferem em %1 minutos, mas o máximo é %2.</translation>
    </message>
    <message>
        <source>The plan lists an unknown part as uncut.</source>
        <translation>O plano lista um item desconhecido como não cortado.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 short, but %3 listed as uncut.</source>
        <translation>Item &quot;%1&quot;: falta de %2, mas o plano lista %3 sem cortar.</translation>
    </message>
    <message>
        <source>The status must be &quot;partial&quot; exactly when pieces are left uncut.</source>
        <translation>O status deve ser &quot;partial&quot; se, e somente se, ficarem peças sem cortar.</translation>
    </message>
    <message>
        <source>The plan gives its objective as %1, but it is %2.</source>
        <translation>O plano informa o objetivo como %1, mas ele é %2.</translation>
    </message>
    <message>
        <source>A complete plan needs a bound.</source>
        <translation>Um plano completo precisa de um limitante.</translation>
    </message>
    <message>
        <source>The plan beats its own bound of %1.</source>
        <translation>O plano supera o próprio limitante de %1.</translation>
    </message>
    <message>
        <source>The plan is called optimal, but does not meet its bound.</source>
        <translation>O plano consta como ótimo, mas não atinge seu limitante.</translation>
    </message>
    <message>
        <source>The plan has too many pieces to count.</source>
        <translation>O plano tem peças demais para contar.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Estoque &quot;%1&quot; (linha %2), %3: %4</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Item &quot;%1&quot; (linha %2), %3: %4</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Máquina &quot;%1&quot; (linha %2), %3: %4</translation>
    </message>
    <message>
        <source>Tape &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Fita &quot;%1&quot; (linha %2), %3: %4</translation>
    </message>
    <message>
        <source>length</source>
        <translation>comprimento</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largura</translation>
    </message>
    <message>
        <source>height</source>
        <translation>altura</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>Não pode ficar em branco.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by an earlier row. Each row needs its own.</source>
        <translation>&quot;%1&quot; já é usado em uma linha anterior. Cada linha precisa do seu.</translation>
    </message>
    <message>
        <source>It has more lengths than this kind of job takes.</source>
        <translation>Tem mais medidas do que este tipo de trabalho aceita.</translation>
    </message>
    <message>
        <source>It must be more than 0.</source>
        <translation>Deve ser maior que 0.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>Não pode ser negativo.</translation>
    </message>
    <message>
        <source>It is above the limit of %1.</source>
        <translation>Está acima do limite de %1.</translation>
    </message>
    <message>
        <source>The job has nothing called &quot;%1&quot;.</source>
        <translation>O trabalho não tem nada chamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>All the stock that it fits is used up. Add more stock.</source>
        <translation>Todo o estoque em que ele cabe acabou. Adicione mais estoque.</translation>
    </message>
    <message>
        <source>The machines that can cut it have no time left. Give them more minutes.</source>
        <translation>As máquinas que podem cortá-lo não têm mais tempo. Dê mais minutos a elas.</translation>
    </message>
    <message>
        <source>The limit on setups (%1) is reached. Allow more.</source>
        <translation>O limite de setups (%1) foi atingido. Permita mais.</translation>
    </message>
    <message>
        <source>No layout for it keeps to the machines&apos; least pieces or most trim. Relax these, or allow over-run.</source>
        <translation>Nenhum layout para ele respeita o mínimo de peças ou a perda máxima das máquinas. Afrouxe esses limites ou permita excedente.</translation>
    </message>
    <message>
        <source>Cutting it would put the machines&apos; loads out of balance. Allow a bigger difference.</source>
        <translation>Cortá-lo desequilibraria as cargas das máquinas. Permita uma diferença maior.</translation>
    </message>
    <message>
        <source>It has no place in the plan yet. Solve again, or place it by hand.</source>
        <translation>Ainda não tem lugar no plano. Recalcule ou posicione-o à mão.</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Ótimo comprovado</translation>
    </message>
    <message>
        <source>1 piece is left uncut</source>
        <translation>1 peça fica sem cortar</translation>
    </message>
    <message>
        <source>%1 pieces are left uncut</source>
        <translation>%1 peças ficam sem cortar</translation>
    </message>
    <message>
        <source>At most %1 above the best possible</source>
        <translation>No máximo %1 acima do melhor possível</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible</source>
        <translation>No máximo %1 % abaixo do melhor possível</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible</source>
        <translation>No máximo %1 % acima do melhor possível</translation>
    </message>
    <message>
        <source>%1 of its %2 runs cannot be done.</source>
        <translation>não pode haver %1 repetições feitas de %2.</translation>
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
        <translation>&quot;%1&quot; é um argumento a mais.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 deve ser um número inteiro de %2 a %3, não &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 deve ser um número de %2 a %3, não &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>Give %1 or %2, not both.</source>
        <translation>Informe %1 ou %2, não ambos.</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>Para obter ajuda, execute: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>Time for the whole command. Default: 10.</source>
        <translation>Tempo para o comando inteiro. Padrão: 10.</translation>
    </message>
    <message>
        <source>Stop after this much work. With one thread, runs then repeat.</source>
        <translation>Parar após este volume de trabalho. Com uma thread, os cálculos ficam reproduzíveis.</translation>
    </message>
    <message>
        <source>Seed of the random choices. Default: 1.</source>
        <translation>Semente das escolhas aleatórias. Padrão: 1.</translation>
    </message>
    <message>
        <source>Default: one per core.</source>
        <translation>Padrão: uma por núcleo.</translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <translation>O plano cumpre todas as regras.</translation>
    </message>
    <message>
        <source>Check a plan file against every rule of its job.</source>
        <translation>Verificar se um arquivo de plano cumpre todas as regras do seu trabalho.</translation>
    </message>
    <message>
        <source>Turn a job file into a project, or back.</source>
        <translation>Converter um arquivo de trabalho em projeto, ou vice-versa.</translation>
    </message>
    <message>
        <source>%1 holds no plan. Solve it first.</source>
        <translation>%1 não contém plano. Calcule-o primeiro.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>O trabalho mudou desde que este plano foi feito.</translation>
    </message>
    <message>
        <source>The stored run to export. Default: the chosen one.</source>
        <translation>O cálculo salvo a exportar. Padrão: o escolhido.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored run.</source>
        <translation>Exportar este arquivo de plano em vez de um cálculo salvo.</translation>
    </message>
    <message>
        <source>Export a stored plan without solving again.</source>
        <translation>Exportar um plano salvo sem recalcular.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 não pode ser negativo.</translation>
    </message>
    <message>
        <source>Stock for each material. Example: %1</source>
        <translation>Estoque para cada material. Exemplo: %1</translation>
    </message>
    <message>
        <source>A list of stock. --stock then serves the materials that it lacks.</source>
        <translation>Uma lista de estoque. --stock vale então para os materiais que faltam nela.</translation>
    </message>
    <message>
        <source>The unit of the job, and of numbers that name none.</source>
        <translation>A unidade do trabalho e dos números sem unidade.</translation>
    </message>
    <message>
        <source>The width of a cut.</source>
        <translation>A espessura de um corte.</translation>
    </message>
    <message>
        <source>Taken off each edge of the stock.</source>
        <translation>Retirado de cada borda do estoque.</translation>
    </message>
    <message>
        <source>Added to each size of each part.</source>
        <translation>Somado a cada medida de cada item.</translation>
    </message>
    <message>
        <source>Multiply every quantity.</source>
        <translation>Multiplicar todas as quantidades.</translation>
    </message>
    <message>
        <source>A job file or a project. Default: standard output.</source>
        <translation>Um arquivo de trabalho ou um projeto. Padrão: saída padrão.</translation>
    </message>
    <message>
        <source>Make a job from a part list.</source>
        <translation>Criar um trabalho a partir de uma lista de itens.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read. Ignored sheets: %2.</source>
        <translation>A planilha lida é &quot;%1&quot;. Planilhas ignoradas: %2.</translation>
    </message>
    <message>
        <source>The list has no column &quot;%1&quot;.</source>
        <translation>A lista não tem a coluna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Read 1,200 as %1.</source>
        <translation>Ler 1,200 como %1.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Se o dia ou o mês vem primeiro.</translation>
    </message>
    <message>
        <source>The encoding of a text file. Example: %1</source>
        <translation>A codificação de um arquivo de texto. Exemplo: %1</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>A planilha de uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The row with the column names; 0 for none.</source>
        <translation>A linha com os nomes das colunas; 0 se não houver.</translation>
    </message>
    <message>
        <source>What each column holds. Example: %1</source>
        <translation>O que cada coluna contém. Exemplo: %1</translation>
    </message>
    <message>
        <source>Carry this column to lists and labels. May be repeated.</source>
        <translation>Levar esta coluna para listas e etiquetas. Pode ser repetido.</translation>
    </message>
    <message>
        <source>Settle it with %1 or %2.</source>
        <translation>Defina com %1 ou %2.</translation>
    </message>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Planos de corte para barras, bobinas, chapas e blocos.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage, 3 partial plan, 4 no plan.</source>
        <translation>Código de saída: 0 concluído, 1 entrada inválida, 2 uso incorreto, 3 plano parcial, 4 sem plano.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>O comando &quot;%1&quot; não existe.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>List the methods, with their parameters and defaults.</source>
        <translation>Listar os métodos, com seus parâmetros e valores padrão.</translation>
    </message>
    <message>
        <source>%1 must end in one of: %2</source>
        <translation>%1 deve terminar em uma destas extensões: %2</translation>
    </message>
    <message>
        <source>%1 is the input, and would be lost. Choose another name.</source>
        <translation>%1 é a entrada e seria perdido. Escolha outro nome.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>Não é possível gravar %1: a pasta não existe.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is a folder.</source>
        <translation>Não é possível gravar %1: é uma pasta.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is read-only.</source>
        <translation>Não é possível gravar %1: é somente leitura.</translation>
    </message>
    <message>
        <source>Write the plan. May be repeated: %1</source>
        <translation>Gravar o plano. Pode ser repetido: %1</translation>
    </message>
    <message>
        <source>Default: the usual paper of your country.</source>
        <translation>Padrão: o papel usual do seu país.</translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation>Desenhar sem cores.</translation>
    </message>
    <message>
        <source>CSV with decimal commas and semicolons.</source>
        <translation>CSV com vírgula decimal e ponto e vírgula.</translation>
    </message>
    <message>
        <source>The PDF holds labels instead of the cut list. Example: %1</source>
        <translation>O PDF traz etiquetas em vez da lista de corte. Exemplo: %1</translation>
    </message>
    <message>
        <source>The first free label on the sheet.</source>
        <translation>A primeira etiqueta livre da folha.</translation>
    </message>
    <message>
        <source>The method %1 has no parameter &quot;%2&quot;. To list them, run: %3</source>
        <translation>O método %1 não tem o parâmetro &quot;%2&quot;. Para listá-los, execute: %3</translation>
    </message>
    <message>
        <source>Looking for a plan…</source>
        <translation>Procurando um plano…</translation>
    </message>
    <message>
        <source>Default: auto.</source>
        <translation>Padrão: auto.</translation>
    </message>
    <message>
        <source>Set a parameter of the method.</source>
        <translation>Definir um parâmetro do método.</translation>
    </message>
    <message>
        <source>Stop as soon as the plan is proven optimal.</source>
        <translation>Parar assim que o plano for comprovado ótimo.</translation>
    </message>
    <message>
        <source>Find a plan. Ctrl-C keeps the best so far.</source>
        <translation>Encontrar um plano. Ctrl-C mantém o melhor até o momento.</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Estoque usado</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Setups</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Peças</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobras</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Limitante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Estoque a separar</translation>
    </message>
    <message>
        <source>Machine loads</source>
        <translation>Cargas das máquinas</translation>
    </message>
    <message>
        <source>Left uncut</source>
        <translation>Sem cortar</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Planos: %1</translation>
    </message>
    <message>
        <source>Write the plans.</source>
        <translation>Gravar os planos.</translation>
    </message>
    <message>
        <source>Find the cheapest plan for each number of setups.</source>
        <translation>Encontrar o plano mais barato para cada número de setups.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>&quot;%1&quot; mudou no disco desde que foi aberto.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>O projeto não foi salvo.</translation>
    </message>
    <message>
        <source>The metres on a roll, for orders in metres or kilograms.</source>
        <translation>Os metros por bobina, para pedidos em metros ou quilogramas.</translation>
    </message>
    <message>
        <source>In g/m², for orders in kilograms.</source>
        <translation>Em g/m², para pedidos em quilogramas.</translation>
    </message>
    <message>
        <source>Labels for this stock only, as the cut list numbers it.</source>
        <translation>Etiquetas só para este estoque, conforme a numeração da lista de corte.</translation>
    </message>
    <message>
        <source>Labels for the offcuts only.</source>
        <translation>Etiquetas só para as sobras.</translation>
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
        <translation>%1, linha %2, %3: %4</translation>
    </message>
</context>
<context>
    <name>FileMenus</name>
    <message>
        <source>Clear list</source>
        <translation>Limpar lista</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>Abrir &amp;exemplo</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Não é possível gravar %1: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Não é possível ler %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 passa do limite de %2 MiB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>&quot;%1&quot; must be more than zero.</source>
        <translation>&quot;%1&quot; deve ser maior que zero.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Carry to labels</source>
        <translation>Levar às etiquetas</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Thickness or height</source>
        <translation>Espessura ou altura</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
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
        <translation>Tipo de linha</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Ativo</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Pode girar</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veio</translation>
    </message>
    <message>
        <source>Banding, length 1</source>
        <translation>Fita, compr. 1</translation>
    </message>
    <message>
        <source>Banding, length 2</source>
        <translation>Fita, compr. 2</translation>
    </message>
    <message>
        <source>Banding, width 1</source>
        <translation>Fita, largura 1</translation>
    </message>
    <message>
        <source>Banding, width 2</source>
        <translation>Fita, largura 2</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Obs.</translation>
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
        <translation>Custo</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilo</translation>
    </message>
    <message>
        <source>A quantity would pass the limit of %1.</source>
        <translation>Uma quantidade passaria do limite de %1.</translation>
    </message>
    <message>
        <source>The job would pass the limit of %1 parts or %2 stock.</source>
        <translation>O trabalho passaria do limite de %1 itens ou %2 linhas de estoque.</translation>
    </message>
    <message>
        <source>The list has %1 rows, beyond the limit of %2.</source>
        <translation>A lista tem %1 linhas, acima do limite de %2.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>A lista está vazia.</translation>
    </message>
    <message>
        <source>The text is taken to be in the encoding %1.</source>
        <translation>Presume-se que o texto está na codificação %1.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a title: %2</source>
        <translation>A linha %1 é ignorada por ser um título: %2</translation>
    </message>
    <message>
        <source>No header is recognised, so the columns are guessed: %1.</source>
        <translation>Nenhum cabeçalho foi reconhecido, então as colunas foram deduzidas: %1.</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Colunas ignoradas: %1.</translation>
    </message>
    <message>
        <source>There is no column for the quantity, so each row counts once.</source>
        <translation>Não há coluna de quantidade, então cada linha conta uma vez.</translation>
    </message>
    <message>
        <source>There is no column for the length.</source>
        <translation>Não há coluna de comprimento.</translation>
    </message>
    <message>
        <source>There is no column for the width.</source>
        <translation>Não há coluna de largura.</translation>
    </message>
    <message>
        <source>There is no column for the height.</source>
        <translation>Não há coluna de altura.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a total: %2</source>
        <translation>A linha %1 é ignorada por ser um total: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as banding or hardware: %2</source>
        <translation>A linha %1 é ignorada por ser fita de borda ou ferragem: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is disabled: %2</source>
        <translation>A linha %1 é ignorada por estar desativada: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it has no size: %2</source>
        <translation>A linha %1 é ignorada por não ter medida: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as its quantity is 0: %2</source>
        <translation>A linha %1 é ignorada por ter quantidade 0: %2</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Put quotes round any cell with a comma.</source>
        <translation>A linha %1 tem mais células que o cabeçalho. Ponha entre aspas as células com vírgula.</translation>
    </message>
    <message>
        <source>Row %1 is hidden in the workbook, and is read like the others.</source>
        <translation>A linha %1 está oculta na pasta de trabalho e é lida como as outras.</translation>
    </message>
    <message>
        <source>The material &quot;%1&quot; is taken to be &quot;%2&quot;.</source>
        <translation>O material &quot;%1&quot; é tomado como &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The file cannot be read as %1 text.</source>
        <translation>Não é possível ler o arquivo como texto %1.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 rows or %2 columns.</source>
        <translation>A lista passa do limite de %1 linhas ou %2 colunas.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 cells or %2 characters.</source>
        <translation>A lista passa do limite de %1 células ou %2 caracteres.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or it has a password. Save it as a plain .xlsx or .csv.</source>
        <translation>Esta é uma pasta de trabalho .xls antiga ou com senha. Salve-a como .xlsx ou .csv simples.</translation>
    </message>
    <message>
        <source>This is neither a text file nor a workbook.</source>
        <translation>Este não é um arquivo de texto nem uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB.</source>
        <translation>Descompactada, a pasta de trabalho passa do limite de %1 MiB.</translation>
    </message>
    <message>
        <source>The file is damaged, has a password, or is not a workbook.</source>
        <translation>O arquivo está danificado, tem senha ou não é uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The comma is taken as the decimal mark.</source>
        <translation>A vírgula é tomada como separador decimal.</translation>
    </message>
    <message>
        <source>The point is taken as the decimal mark.</source>
        <translation>O ponto é tomado como separador decimal.</translation>
    </message>
    <message>
        <source>Numbers without a unit are taken as %1.</source>
        <translation>Números sem unidade são lidos em %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>&quot;%1&quot; não é um número inteiro de 0 a %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2.</source>
        <translation>&quot;%1&quot; não é um número de 0 a %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>&quot;%1&quot; não é sim nem não.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2027-03-31.</source>
        <translation>&quot;%1&quot; não é uma data como 2027-03-31.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day or the month could come first.</source>
        <translation>Em &quot;%1&quot;, tanto o dia quanto o mês pode vir primeiro.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>A célula está vazia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too few lengths.</source>
        <translation>Faltam medidas em &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Fita</translation>
    </message>
    <message>
        <source>Parts that follow their material may turn.</source>
        <translation>Os itens que seguem seu material podem girar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a grain direction.</source>
        <translation>&quot;%1&quot; não é um sentido de veio.</translation>
    </message>
    <message>
        <source>The grain runs along the length.</source>
        <translation>O veio corre no comprimento.</translation>
    </message>
    <message>
        <source>Where the grain runs across, length and width change places.</source>
        <translation>Onde o veio é transversal, comprimento e largura trocam de lugar.</translation>
    </message>
    <message>
        <source>An empty quantity counts as 1.</source>
        <translation>Uma quantidade vazia conta como 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of pieces.</source>
        <translation>&quot;%1&quot; não é um número de peças.</translation>
    </message>
    <message>
        <source>Unit of the quantity</source>
        <translation>Unidade da quantidade</translation>
    </message>
    <message>
        <source>Quantity × size</source>
        <translation>Quantidade × medida</translation>
    </message>
    <message>
        <source>Size × quantity</source>
        <translation>Medida × quantidade</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>&quot;%1&quot; não é uma unidade de comprimento.</translation>
    </message>
    <message>
        <source>A further number is taken as a thickness, not as a quantity.</source>
        <translation>Um número a mais é lido como espessura, não como quantidade.</translation>
    </message>
    <message>
        <source>The size to cut is taken from column %1.</source>
        <translation>A medida de corte é lida da coluna %1.</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be one of %3, not %2.</source>
        <translation>%1 deve ser um entre %3, não %2.</translation>
    </message>
    <message>
        <source>%1 must be an object, in { }, not %2.</source>
        <translation>%1 deve ser um objeto, entre { }, não %2.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>Line %1: the field &quot;%2&quot; is given twice.</source>
        <translation>Linha %1: o campo &quot;%2&quot; aparece duas vezes.</translation>
    </message>
    <message>
        <source>Line %1: nested deeper than the limit of %2 levels.</source>
        <translation>Linha %1: aninhamento acima do limite de %2 níveis.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not valid JSON (%3).</source>
        <translation>Linha %1, coluna %2: não é um JSON válido (%3).</translation>
    </message>
    <message>
        <source>The file must hold one object, in { }.</source>
        <translation>O arquivo deve conter um único objeto, entre { }.</translation>
    </message>
    <message>
        <source>%1 must be text, in quotes, not %2.</source>
        <translation>%1 deve ser um texto, entre aspas, não %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2.</source>
        <translation>%1 deve ser um número, não %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 deve ser um número inteiro, não %2.</translation>
    </message>
    <message>
        <source>%1 is %2, beyond the limit of %3.</source>
        <translation>%1 é %2, além do limite de %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but the job has no such id.</source>
        <translation>%1 é %2, mas o trabalho não tem esse id.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3, in [ ], not %2.</source>
        <translation>%1 deve ser uma lista de %3, entre [ ], não %2.</translation>
    </message>
    <message>
        <source>%1 must be a list, in [ ], not %2.</source>
        <translation>%1 deve ser uma lista, entre [ ], não %2.</translation>
    </message>
    <message>
        <source>%1 has %2 entries, beyond the limit of %3.</source>
        <translation>%1 tem %2 entradas, acima do limite de %3.</translation>
    </message>
    <message>
        <source>This is not a &quot;%1&quot; file: its format is %2.</source>
        <translation>Este não é um arquivo &quot;%1&quot;: seu formato é %2.</translation>
    </message>
    <message>
        <source>The file has version %1, so it needs a newer Kerfplan.</source>
        <translation>O arquivo é da versão %1 e exige um Kerfplan mais novo.</translation>
    </message>
    <message>
        <source>%1 is not a known field.</source>
        <translation>%1 não é um campo conhecido.</translation>
    </message>
    <message>
        <source>%1 is not a known field. Did you mean &quot;%2&quot;?</source>
        <translation>%1 não é um campo conhecido. Você quis dizer &quot;%2&quot;?</translation>
    </message>
    <message>
        <source>There are more mistakes than these.</source>
        <translation>Há outros erros além destes.</translation>
    </message>
</context>
<context>
    <name>LayoutSteps</name>
    <message>
        <source>Pieces: %1</source>
        <translation>Peças: %1</translation>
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
        <translation>Compr. de corte: %1</translation>
    </message>
    <message>
        <source>Cut %1 of %2</source>
        <translation>Corte %1 de %2</translation>
    </message>
    <message>
        <source>Turn the panel</source>
        <translation>Gire o painel</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilo</translation>
    </message>
    <message>
        <source>Fence at %1</source>
        <translation>Batente em %1</translation>
    </message>
    <message>
        <source>Frees %1</source>
        <translation>Solta %1</translation>
    </message>
    <message>
        <source>Piece %1 of %2</source>
        <translation>Peça %1 de %2</translation>
    </message>
    <message>
        <source>Empty spaces: %1</source>
        <translation>Espaços vazios: %1</translation>
    </message>
</context>
<context>
    <name>Lengths</name>
    <message>
        <source>In &quot;%1&quot;, the mark could part decimals or thousands.</source>
        <translation>Em &quot;%1&quot;, o separador pode ser decimal ou de milhar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length.</source>
        <translation>&quot;%1&quot; não é um comprimento.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size like %2.</source>
        <translation>&quot;%1&quot; não é uma medida como %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is beyond the limit of %2.</source>
        <translation>&quot;%1&quot; passa do limite de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; não é um número.</translation>
    </message>
</context>
<context>
    <name>Linear</name>
    <message>
        <source>No machine has stock and time for part &quot;%1&quot;.</source>
        <translation>Nenhuma máquina tem estoque e tempo para o item &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The stock for part &quot;%1&quot; runs out.</source>
        <translation>O estoque para o item &quot;%1&quot; se esgota.</translation>
    </message>
    <message>
        <source>The machines for part &quot;%1&quot; run out of time.</source>
        <translation>O tempo das máquinas para o item &quot;%1&quot; se esgota.</translation>
    </message>
    <message>
        <source>The machines&apos; least pieces or most trim leave part &quot;%1&quot; short.</source>
        <translation>O mínimo de peças ou a perda máxima das máquinas deixa o item &quot;%1&quot; em falta.</translation>
    </message>
    <message>
        <source>The limit on load difference leaves part &quot;%1&quot; short.</source>
        <translation>O limite de diferença de carga deixa o item &quot;%1&quot; em falta.</translation>
    </message>
    <message>
        <source>The deviation must be at most %1. %2</source>
        <translation>O desvio deve ser no máximo %1. %2</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>This method found no start that keeps to every quantity and limit.</source>
        <translation>Este método não encontrou um ponto de partida que respeite todas as quantidades e limites.</translation>
    </message>
    <message>
        <source>This method lists every layout, and this job has too many.</source>
        <translation>Este método enumera todos os layouts, e este trabalho tem layouts demais.</translation>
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
        <translation>Fator de resfriamento</translation>
    </message>
    <message>
        <source>Moves per layout at each temperature</source>
        <translation>Movimentos por layout em cada temperatura</translation>
    </message>
    <message>
        <source>Share of accepted moves that counts as frozen</source>
        <translation>Fração de movimentos aceitos que indica congelamento</translation>
    </message>
    <message>
        <source>Temperatures without gain before stopping</source>
        <translation>Temperaturas sem ganho antes de parar</translation>
    </message>
    <message>
        <source>Annealing of run counts (SAILP)</source>
        <translation>Recozimento das repetições (SAILP)</translation>
    </message>
    <message>
        <source>Lists every layout and redraws their run counts in pairs (Chen, Hart and Tham 1996).</source>
        <translation>Enumera todos os layouts e sorteia de novo suas repetições, aos pares (Chen, Hart e Tham 1996).</translation>
    </message>
    <message>
        <source>Penalty for each unit past a limit</source>
        <translation>Penalidade por unidade além de um limite</translation>
    </message>
    <message>
        <source>Pair annealing</source>
        <translation>Recozimento por pares</translation>
    </message>
    <message>
        <source>Moves one run at a time between two layouts (the baseline of Chen, Hart and Tham 1996).</source>
        <translation>Move uma repetição por vez entre dois layouts (o método de referência de Chen, Hart e Tham 1996).</translation>
    </message>
    <message>
        <source>This method is only for bars and rolls.</source>
        <translation>Este método é só para barras e bobinas.</translation>
    </message>
    <message>
        <source>This method is only for sheets and blocks.</source>
        <translation>Este método é só para chapas e blocos.</translation>
    </message>
    <message>
        <source>This method cannot keep to guillotine cuts. It needs free cuts.</source>
        <translation>Este método não respeita cortes guilhotinados. Ele exige cortes livres.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of filling the stock on hand.</source>
        <translation>Este método não aceita a meta de preencher o estoque disponível.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least deviation.</source>
        <translation>Este método não aceita a meta de menor desvio.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of fewest setups.</source>
        <translation>Este método não aceita a meta de menos setups.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least cost.</source>
        <translation>Este método não aceita a meta de menor custo.</translation>
    </message>
    <message>
        <source>This method takes only one stock for each material.</source>
        <translation>Este método só aceita um estoque para cada material.</translation>
    </message>
    <message>
        <source>This method cannot keep to the quantity of stock &quot;%1&quot;.</source>
        <translation>Este método não consegue respeitar a quantidade do estoque &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This method takes only one machine.</source>
        <translation>Este método só aceita uma máquina.</translation>
    </message>
    <message>
        <source>This method cannot keep to a machine&apos;s available minutes.</source>
        <translation>Este método não consegue respeitar os minutos disponíveis de uma máquina.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Este método não consegue contar os minutos de setup na carga de uma máquina.</translation>
    </message>
    <message>
        <source>This method cannot keep to this limit on the pieces in a layout.</source>
        <translation>Este método não consegue respeitar este limite de peças por layout.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on trim.</source>
        <translation>Este método não consegue respeitar um limite de perda.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on setups.</source>
        <translation>Este método não consegue respeitar um limite de setups.</translation>
    </message>
    <message>
        <source>This method takes at most %1 parts.</source>
        <translation>Este método aceita no máximo %1 itens.</translation>
    </message>
    <message>
        <source>This method cannot keep to the least or most quantity of part &quot;%1&quot;.</source>
        <translation>Este método não consegue respeitar a quantidade mínima ou máxima do item &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces in a layout.</source>
        <translation>Este método aceita no máximo %1 peças por layout.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces.</source>
        <translation>Este método aceita no máximo %1 peças.</translation>
    </message>
    <message>
        <source>Assignment model</source>
        <translation>Modelo de atribuição</translation>
    </message>
    <message>
        <source>Assigns the pieces to stocks by branch and bound (Jahromi and others 2012).</source>
        <translation>Atribui as peças às unidades de estoque por branch and bound (Jahromi e outros 2012).</translation>
    </message>
    <message>
        <source>Sequence annealing</source>
        <translation>Recozimento da sequência</translation>
    </message>
    <message>
        <source>Anneals the order in which the pieces are cut (Jahromi and others 2012).</source>
        <translation>Aplica recozimento simulado à sequência de corte das peças (Jahromi e outros 2012).</translation>
    </message>
    <message>
        <source>Moves per piece at each temperature</source>
        <translation>Movimentos por peça em cada temperatura</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Busca tabu</translation>
    </message>
    <message>
        <source>Swaps pieces in the cutting order and avoids recent orders (Jahromi and others 2012).</source>
        <translation>Troca peças na sequência de corte e evita sequências recentes (Jahromi e outros 2012).</translation>
    </message>
    <message>
        <source>Length of the tabu list</source>
        <translation>Tamanho da lista tabu</translation>
    </message>
    <message>
        <source>Candidates for each move</source>
        <translation>Candidatos por movimento</translation>
    </message>
    <message>
        <source>Most moves</source>
        <translation>Máx. de movimentos</translation>
    </message>
    <message>
        <source>Anchor-vector annealing</source>
        <translation>Recozimento com vetor-âncora</translation>
    </message>
    <message>
        <source>Puts each piece nearest the corner and anneals their order (Lai and Chan 1997).</source>
        <translation>Põe cada peça o mais perto possível do canto e aplica recozimento simulado à sequência (Lai e Chan 1997).</translation>
    </message>
    <message>
        <source>Cooling steps</source>
        <translation>Passos de resfriamento</translation>
    </message>
    <message>
        <source>Moves without gain before cooling</source>
        <translation>Movimentos sem ganho antes de resfriar</translation>
    </message>
    <message>
        <source>Share of the order that may be swapped</source>
        <translation>Fração da sequência que pode ser trocada</translation>
    </message>
    <message>
        <source>Acceptable trim (%)</source>
        <translation>Perda aceitável (%)</translation>
    </message>
    <message>
        <source>Stocks&apos; worth of pieces to choose from</source>
        <translation>Peças candidatas, em unidades de estoque</translation>
    </message>
    <message>
        <source>Smoothed setups (ANLCP)</source>
        <translation>Setups suavizados (ANLCP)</translation>
    </message>
    <message>
        <source>Minimises stock and a smoothed count of setups together (Salles Neto and Moretti 2010).</source>
        <translation>Minimiza ao mesmo tempo o estoque e uma contagem suavizada de setups (Salles Neto e Moretti 2010).</translation>
    </message>
    <message>
        <source>Weight of a setup, in stocks</source>
        <translation>Peso de um setup, em unidades de estoque</translation>
    </message>
    <message>
        <source>Starting points for each new layout</source>
        <translation>Pontos de partida para cada novo layout</translation>
    </message>
    <message>
        <source>Combining layouts (KOMBI234)</source>
        <translation>Combinação de layouts (KOMBI234)</translation>
    </message>
    <message>
        <source>Replaces two, three or four layouts of a plan by fewer (Foerster and Wäscher 2000).</source>
        <translation>Substitui dois, três ou quatro layouts de um plano por um número menor (Foerster e Wäscher 2000).</translation>
    </message>
    <message>
        <source>Most layouts combined at once</source>
        <translation>Máx. de layouts combinados por vez</translation>
    </message>
    <message>
        <source>Sequential heuristic (SHP)</source>
        <translation>Heurística sequencial (SHP)</translation>
    </message>
    <message>
        <source>Adds one long run of little trim after another (Haessler 1975).</source>
        <translation>Adiciona, um após outro, layouts com muitas repetições e pouca perda (Haessler 1975).</translation>
    </message>
    <message>
        <source>Run length aimed at (% of the stock still needed)</source>
        <translation>Repetições almejadas (% do estoque ainda necessário)</translation>
    </message>
    <message>
        <source>This method found no plan within the allowed deviation.</source>
        <translation>Este método não encontrou um plano dentro do desvio permitido.</translation>
    </message>
    <message>
        <source>Iterated local search (ILS-APG)</source>
        <translation>Busca local iterada (ILS-APG)</translation>
    </message>
    <message>
        <source>Comes close to the quantities with few layouts (Umetani, Yagiura and Ibaraki 2003).</source>
        <translation>Aproxima-se das quantidades com poucos layouts (Umetani, Yagiura e Ibaraki 2003).</translation>
    </message>
    <message>
        <source>Local searches</source>
        <translation>Buscas locais</translation>
    </message>
    <message>
        <source>Candidates for each move (0: a tenth of the parts)</source>
        <translation>Candidatos por movimento (0: um décimo dos itens)</translation>
    </message>
    <message>
        <source>Only layouts with no room for another piece</source>
        <translation>Só layouts sem espaço para outra peça</translation>
    </message>
    <message>
        <source>Stop within 1 % or one piece per part</source>
        <translation>Parar a até 1 % ou uma peça por item</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Pedidos em quilos ou metros exigem os metros por bobina.</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Pedidos em quilos exigem a gramatura.</translation>
    </message>
    <message>
        <source>Until the stock has a price, a tolerance allows more but not less than ordered.</source>
        <translation>Enquanto o estoque não tiver preço, a tolerância permite mais, mas não menos que o pedido.</translation>
    </message>
</context>
<context>
    <name>Output</name>
    <message>
        <source>Offcut</source>
        <translation>Sobra</translation>
    </message>
    <message>
        <source>Slab %1</source>
        <translation>Placa %1</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>Camada %1 de %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made</source>
        <translation>O trabalho mudou desde que este plano foi feito</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Lista de corte</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plano %1</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Unidade: %1</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>Peças: %1</translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation>Rendimento: %1</translation>
    </message>
    <message>
        <source>Trim: %1</source>
        <translation>Perda: %1</translation>
    </message>
    <message>
        <source>Minutes: %1–%2</source>
        <translation>Minutos: %1–%2</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Ciclos de serra: %1</translation>
    </message>
    <message>
        <source>Knife moves: %1</source>
        <translation>Ajustes de faca: %1</translation>
    </message>
    <message>
        <source>Already cut: %1</source>
        <translation>Já cortado: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, continuação</translation>
    </message>
    <message>
        <source>Cuts from the left end:</source>
        <translation>Cortes a partir da ponta esquerda:</translation>
    </message>
    <message>
        <source>Hatched: trim</source>
        <translation>Hachurado: perda</translation>
    </message>
    <message>
        <source>Dashed: offcut to keep</source>
        <translation>Tracejado: sobra a guardar</translation>
    </message>
    <message>
        <source>Thick line: banded edge</source>
        <translation>Linha grossa: borda com fita</translation>
    </message>
    <message>
        <source>Arrow: grain</source>
        <translation>Seta: veio</translation>
    </message>
    <message>
        <source>Circled: cut number</source>
        <translation>No círculo: número do corte</translation>
    </message>
    <message>
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X vai para cima e Y para o lado, a partir do canto inferior esquerdo.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X vai para o lado e Y para baixo, a partir do canto superior esquerdo.</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height.</source>
        <translation>X é o comprimento do bloco, Y a largura e Z a altura.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Peças</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Medida de corte</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veio</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Fita</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Obs.</translation>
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
        <translation>Pegue</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>Batente</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Gera</translation>
    </message>
    <message>
        <source>As it lies</source>
        <translation>Como posicionada</translation>
    </message>
    <message>
        <source>Close-up %1 of %2</source>
        <translation>Detalhe %1 de %2</translation>
    </message>
    <message>
        <source>Goal: most value</source>
        <translation>Meta: maior valor</translation>
    </message>
    <message>
        <source>Goal: least deviation</source>
        <translation>Meta: menor desvio</translation>
    </message>
    <message>
        <source>Goal: fewest setups</source>
        <translation>Meta: menos setups</translation>
    </message>
    <message>
        <source>Goal: least cost</source>
        <translation>Meta: menor custo</translation>
    </message>
    <message>
        <source>Kerf: %1</source>
        <translation>Espessura de corte: %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>Cortes livres</translation>
    </message>
    <message>
        <source>Guillotine cuts</source>
        <translation>Cortes guilhotinados</translation>
    </message>
    <message>
        <source>Stages: %1</source>
        <translation>Estágios: %1</translation>
    </message>
    <message>
        <source>First cut along the length</source>
        <translation>Primeiro corte no comprimento</translation>
    </message>
    <message>
        <source>First cut along the width</source>
        <translation>Primeiro corte na largura</translation>
    </message>
    <message>
        <source>Smallest offcut: %1</source>
        <translation>Sobra mínima: %1</translation>
    </message>
    <message>
        <source>Oversize: %1</source>
        <translation>Sobremedida: %1</translation>
    </message>
    <message>
        <source>Most setups: %1</source>
        <translation>Máx. de setups: %1</translation>
    </message>
    <message>
        <source>Most deviation: %1</source>
        <translation>Desvio máx.: %1</translation>
    </message>
    <message>
        <source>Most load difference: %1 min</source>
        <translation>Diferença máx. de carga: %1 min</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Método: %1</translation>
    </message>
    <message>
        <source>Uncut</source>
        <translation>Sem cortar</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Estoque usado</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Setups</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobras</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Descarte</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Objective: %1</source>
        <translation>Objetivo: %1</translation>
    </message>
    <message>
        <source>Proven bound: %1</source>
        <translation>Limitante comprovado: %1</translation>
    </message>
    <message>
        <source>Cost of stock: %1 · trim: %2 · setups: %3 · shortage: %4</source>
        <translation>Custo de estoque: %1 · perda: %2 · setups: %3 · falta: %4</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Estoque a separar</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Estoque</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilo</translation>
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
        <translation>Ciclos de serra</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Ajustes de faca</translation>
    </message>
    <message>
        <source>Most open orders</source>
        <translation>Máx. pedidos abertos</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Fita</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espessura</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordas</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Itens</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Medida final</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Solicitado</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Produzido</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Falta</translation>
    </message>
    <message>
        <source>This plan breaks a rule, so it cannot be printed or exported. %1</source>
        <translation>Este plano viola uma regra e por isso não pode ser impresso nem exportado. %1</translation>
    </message>
    <message>
        <source>%1 must end in one of these: %2.</source>
        <translation>%1 deve terminar em uma destas extensões: %2.</translation>
    </message>
    <message>
        <source>Finished: %1</source>
        <translation>Medida final: %1</translation>
    </message>
    <message>
        <source>There is no label format &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>O formato de etiqueta &quot;%1&quot; não existe. Escolha um destes: %2.</translation>
    </message>
    <message>
        <source>The first label must be at a place from 1 to %1.</source>
        <translation>A primeira etiqueta deve estar em uma posição de 1 a %1.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Não foi possível gerar o PDF.</translation>
    </message>
    <message>
        <source>A temporary file cannot be written in %1.</source>
        <translation>Não é possível gravar um arquivo temporário em %1.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Ref.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Peça</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Esp. de corte</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Limitante comprovado</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Layouts</translation>
    </message>
    <message>
        <source>Start (min)</source>
        <translation>Início (min)</translation>
    </message>
    <message>
        <source>End (min)</source>
        <translation>Fim (min)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Estágio</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eixo</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>This plan has more rows or columns than a workbook can hold. Export it as CSV.</source>
        <translation>Este plano tem mais linhas ou colunas do que cabem em uma pasta de trabalho. Exporte-o como CSV.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Prazo %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Máquina: %1</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Chapa %1</translation>
    </message>
    <message>
        <source>Stock no. %1</source>
        <translation>Estoque nº %1</translation>
    </message>
    <message>
        <source>Layout %1 of %2</source>
        <translation>Layout %1 de %2</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Nada foi exportado.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimindo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>A impressora não aceitou as páginas.</translation>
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
        <translation>Não há nada para etiquetar.</translation>
    </message>
    <message>
        <source>That would be %1 labels, and the limit is %2. Choose a smaller range.</source>
        <translation>Seriam %1 etiquetas, e o limite é %2. Escolha um intervalo menor.</translation>
    </message>
    <message>
        <source>Making the pages…</source>
        <translation>Criando as páginas…</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Layout %1</source>
        <translation>Layout %1</translation>
    </message>
    <message>
        <source>Yield %1 %</source>
        <translation>Rendimento %1 %</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>Feitas: %1 de %2</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Posição: %1</translation>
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
        <translation>Os algoritmos próprios do Kerfplan, para todo tipo de trabalho e todas as regras.</translation>
    </message>
    <message>
        <source>Method &quot;%1&quot; has no parameter &quot;%2&quot;.</source>
        <translation>O método &quot;%1&quot; não tem o parâmetro &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be from %2 to %3.</source>
        <translation>O parâmetro &quot;%1&quot; deve estar entre %2 e %3.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be a whole number.</source>
        <translation>O parâmetro &quot;%1&quot; deve ser um número inteiro.</translation>
    </message>
    <message>
        <source>The solver ran out of memory and was stopped.</source>
        <translation>O otimizador ficou sem memória e foi interrompido.</translation>
    </message>
    <message>
        <source>The solver failed and was stopped: %1</source>
        <translation>O otimizador falhou e foi interrompido: %1</translation>
    </message>
    <message>
        <source>There is no method called &quot;%1&quot;.</source>
        <translation>Não há método chamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No plan keeps the pinned and done layouts.</source>
        <translation>Nenhum plano mantém os layouts fixados e já feitos.</translation>
    </message>
    <message>
        <source>The pinned and done layouts no longer fit the job. Change the job to allow for them, or take their marks off.</source>
        <translation>Os layouts fixados e já feitos não condizem mais com o trabalho. Ajuste o trabalho a eles ou desmarque-os.</translation>
    </message>
    <message>
        <source>Layout %1 needs &quot;%2&quot;, which the job no longer has.</source>
        <translation>O layout %1 precisa de &quot;%2&quot;, que o trabalho não tem mais.</translation>
    </message>
    <message>
        <source>No plan can meet the rules; this is proven. %1</source>
        <translation>Nenhum plano pode cumprir as regras; isso está comprovado. %1</translation>
    </message>
    <message>
        <source>No plan was found before time ran out; one may still exist. %1</source>
        <translation>Nenhum plano foi encontrado dentro do tempo; ainda pode existir um. %1</translation>
    </message>
    <message>
        <source>A plan failed the check and was turned down. %1</source>
        <translation>Um plano falhou na verificação e foi rejeitado. %1</translation>
    </message>
    <message>
        <source>A trade-off needs a goal other than fewest setups.</source>
        <translation>Um trade-off exige uma meta que não seja a de menos setups.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 pinned or done, but at most %3 allowed. Set its &quot;At most&quot; to %4.</source>
        <translation>Item &quot;%1&quot;: %2 fixadas ou feitas, mas no máximo %3 permitidas. Defina o &quot;Máximo&quot; como %4.</translation>
    </message>
    <message>
        <source>No plan can cut every piece; this is proven.</source>
        <translation>Nenhum plano consegue cortar todas as peças; isso está provado.</translation>
    </message>
    <message>
        <source>A longer search may cut more pieces.</source>
        <translation>Uma busca mais longa pode cortar mais peças.</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is damaged (%2). Open a backup of it.</source>
        <translation>%1 está danificado (%2). Abra um backup dele.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vazio.</translation>
    </message>
    <message>
        <source>%1 is cut off: its end is missing. Copy or download it again.</source>
        <translation>%1 está incompleto: falta o final. Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan project.</source>
        <translation>%1 não é um projeto do Kerfplan.</translation>
    </message>
    <message>
        <source>%1 comes from a newer Kerfplan: its format is version %2, and this program reads up to version %3. Update Kerfplan to open it.</source>
        <translation>%1 vem de um Kerfplan mais novo: o formato é da versão %2, e este programa lê até a versão %3. Atualize o Kerfplan para abri-lo.</translation>
    </message>
    <message>
        <source>It does not belong to its job.</source>
        <translation>Ele não pertence ao seu trabalho.</translation>
    </message>
    <message>
        <source>The plan &quot;%1&quot; fails its check and is left out. %2</source>
        <translation>O plano &quot;%1&quot; falhou na verificação e ficou de fora. %2</translation>
    </message>
</context>
<context>
    <name>RackText</name>
    <message>
        <source>%1 is not a Kerfplan offcut rack.</source>
        <translation>%1 não é um depósito de sobras do Kerfplan.</translation>
    </message>
    <message>
        <source>The offcut rack %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>O depósito de sobras %1 vem de um Kerfplan mais novo. Atualize o Kerfplan para usá-lo.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be used: %2.</source>
        <translation>Não é possível usar o depósito de sobras %1: %2.</translation>
    </message>
    <message>
        <source>Offcut %1 has been cut for &quot;%2&quot;.</source>
        <translation>A sobra %1 foi cortada para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Offcut %1 is reserved for &quot;%2&quot;.</source>
        <translation>A sobra %1 está reservada para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The id %1 is taken by another offcut.</source>
        <translation>O id %1 já pertence a outra sobra.</translation>
    </message>
    <message>
        <source>Offcut %1 has changed in the rack.</source>
        <translation>A sobra %1 mudou no depósito.</translation>
    </message>
    <message>
        <source>Offcut %1 is no longer in the rack.</source>
        <translation>A sobra %1 não está mais no depósito.</translation>
    </message>
    <message>
        <source>The plan cuts offcut %1 more than once.</source>
        <translation>O plano corta a sobra %1 mais de uma vez.</translation>
    </message>
    <message>
        <source>At most %1 offcuts can be added at once.</source>
        <translation>É possível adicionar no máximo %1 sobras por vez.</translation>
    </message>
    <message>
        <source>This plan is already marked as cut.</source>
        <translation>Este plano já está marcado como cortado.</translation>
    </message>
    <message>
        <source>This plan is not marked as cut.</source>
        <translation>Este plano não está marcado como cortado.</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Part</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Solicitado</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Produzido</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Why it is left uncut</source>
        <translation>Por que fica sem cortar</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feitas</translation>
    </message>
    <message>
        <source>From minute</source>
        <translation>Do minuto</translation>
    </message>
    <message>
        <source>To minute</source>
        <translation>Ao minuto</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Ciclos de serra</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Ajustes de faca</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>Pedidos abertos</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Preenchido</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Setups</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>Stock %1</source>
        <translation>Estoque %1</translation>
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
        <translation>Peças</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Estoque</translation>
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
        <translation>Nome</translation>
    </message>
    <message>
        <source>Trim cost</source>
        <translation>Custo da perda</translation>
    </message>
    <message>
        <source>Setup cost</source>
        <translation>Custo de setup</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Custo da falta</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Digite um número inteiro de 0 a %1.</translation>
    </message>
    <message>
        <source>Type “%1” or “%2”.</source>
        <translation>Digite “%1” ou “%2”.</translation>
    </message>
    <message>
        <source>Optional. Add machines to plan with their setup costs, hours and knives.</source>
        <translation>Opcional. Adicione máquinas para planejar com seus custos de setup, horas e facas.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>The stock that this machine takes.</source>
        <translation>O estoque que esta máquina aceita.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>sem restrição</translation>
    </message>
    <message>
        <source>Paid once for each layout.</source>
        <translation>Pago uma vez por layout.</translation>
    </message>
    <message>
        <source>Setup minutes</source>
        <translation>Minutos de setup</translation>
    </message>
    <message>
        <source>Minutes per run</source>
        <translation>Min. por repetição</translation>
    </message>
    <message>
        <source>The time that it takes to cut one stock.</source>
        <translation>O tempo para cortar uma unidade de estoque.</translation>
    </message>
    <message>
        <source>Minutes available</source>
        <translation>Minutos disponíveis</translation>
    </message>
    <message>
        <source>Fewest pieces</source>
        <translation>Mín. de peças</translation>
    </message>
    <message>
        <source>Pieces in one layout.</source>
        <translation>Peças em um layout.</translation>
    </message>
    <message>
        <source>Most pieces</source>
        <translation>Máx. de peças</translation>
    </message>
    <message>
        <source>Most trim</source>
        <translation>Perda máx.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Feixe</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pilha</translation>
    </message>
    <message>
        <source>How many stocks the saw cuts in one cycle.</source>
        <translation>Quantas unidades de estoque a serra corta em um ciclo.</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Máquina %1</translation>
    </message>
    <message>
        <source>The finished size. Any unit will do: 720, 72 cm, 28 3/8&quot;.</source>
        <translation>A medida final. Vale qualquer unidade: 720, 72 cm, 28 3/8&quot;.</translation>
    </message>
    <message>
        <source>The finished size with the oversize, less the tapes that are deducted.</source>
        <translation>A medida final com a sobremedida, menos as fitas descontadas.</translation>
    </message>
    <message>
        <source>Type a number above zero.</source>
        <translation>Digite um número maior que zero.</translation>
    </message>
    <message>
        <source>Type a number of pieces, or an amount such as 1200 kg or 5000 m.</source>
        <translation>Digite um número de peças ou uma quantidade como 1200 kg ou 5000 m.</translation>
    </message>
    <message>
        <source>Type a number from 0 to 100.</source>
        <translation>Digite um número de 0 a 100.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>How much more or less the customer accepts. The plan aims at the ordered amount.</source>
        <translation>Quanto a mais ou a menos o cliente aceita. O plano busca a quantidade solicitada.</translation>
    </message>
    <message>
        <source>The order as a number of pieces, with the least and the most.</source>
        <translation>O pedido em número de peças, com o mínimo e o máximo.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>The fewest pieces that will do. With 0, the part only fills what would be trim.</source>
        <translation>O menor número de peças aceitável. Com 0, o item só preenche o que seria perda.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Paid for each piece made fewer than ordered.</source>
        <translation>Pago por peça produzida a menos que o solicitado.</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Pode girar</translation>
    </message>
    <message>
        <source>Untick for a part with grain: its length then lies along the stock&apos;s.</source>
        <translation>Desmarque para um item com veio: seu comprimento segue então o do estoque.</translation>
    </message>
    <message>
        <source>Length upright</source>
        <translation>Compr. na vertical</translation>
    </message>
    <message>
        <source>Width upright</source>
        <translation>Largura na vertical</translation>
    </message>
    <message>
        <source>Height upright</source>
        <translation>Altura na vertical</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Borda %1</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Topo %1</translation>
    </message>
    <message>
        <source>The tape on this edge. Edges run along the part&apos;s length, and ends across it.</source>
        <translation>A fita deste lado. As bordas correm no comprimento do item, e os topos, na largura.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Earlier parts run earlier.</source>
        <translation>Itens com prazo mais próximo são cortados antes.</translation>
    </message>
    <message>
        <source>Type a date such as %1.</source>
        <translation>Digite uma data como %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s order.</source>
        <translation>O pedido do cliente.</translation>
    </message>
    <message>
        <source>What one piece is worth when not all can be cut.</source>
        <translation>Quanto vale uma peça quando não é possível cortar todas.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Obs.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Itens</translation>
    </message>
    <message>
        <source>Type the first part into the row above, or paste a list from a spreadsheet.</source>
        <translation>Digite o primeiro item na linha acima ou cole uma lista de uma planilha.</translation>
    </message>
    <message>
        <source>A part is cut only from stock of the same material.</source>
        <translation>Um item só é cortado de estoque do mesmo material.</translation>
    </message>
    <message>
        <source>Cut all parts at the least cost</source>
        <translation>Cortar todos os itens ao menor custo</translation>
    </message>
    <message>
        <source>Fill the stock on hand</source>
        <translation>Preencher o estoque disponível</translation>
    </message>
    <message>
        <source>Come closest to the ordered quantities</source>
        <translation>Aproximar-se das quantidades solicitadas</translation>
    </message>
    <message>
        <source>Fewest setups</source>
        <translation>Menos setups</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Edge to edge (saw, guillotine)</source>
        <translation>Ponta a ponta (serra, guilhotina)</translation>
    </message>
    <message>
        <source>Free (router, laser)</source>
        <translation>Livres (router, laser)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Estágios</translation>
    </message>
    <message>
        <source>The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel.</source>
        <translation>O máximo de séries de cortes paralelos. Menos estágios significam menos giros do painel.</translation>
    </message>
    <message>
        <source>Smallest offcut</source>
        <translation>Sobra mínima</translation>
    </message>
    <message>
        <source>A remnant at least this big is kept as an offcut.</source>
        <translation>Um resto deste tamanho ou maior é guardado como sobra.</translation>
    </message>
    <message>
        <source>keep none</source>
        <translation>não guardar</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Sobremedida</translation>
    </message>
    <message>
        <source>Added to every size of every part, for later machining.</source>
        <translation>Somada a cada medida de cada item, para usinagem posterior.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabalho</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Esp. de corte</translation>
    </message>
    <message>
        <source>The width of the cut.</source>
        <translation>A espessura do corte.</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Qualquer sentido</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>No comprimento</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>Na largura</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Primeiro corte</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Metros por bobina</translation>
    </message>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Pedidos em quilos ou metros exigem os metros por bobina.</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Gramatura (g/m²)</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Pedidos em quilos exigem a gramatura.</translation>
    </message>
    <message>
        <source>Most setups</source>
        <translation>Máx. de setups</translation>
    </message>
    <message>
        <source>Most deviation</source>
        <translation>Desvio máx.</translation>
    </message>
    <message>
        <source>The sum of the squares of made less ordered.</source>
        <translation>A soma dos quadrados das diferenças entre produzido e solicitado.</translation>
    </message>
    <message>
        <source>1 % or one piece per part</source>
        <translation>1 % ou uma peça por item</translation>
    </message>
    <message>
        <source>Most load difference</source>
        <translation>Diferença máx. de carga</translation>
    </message>
    <message>
        <source>The most minutes by which the loads of two machines may differ.</source>
        <translation>A maior diferença permitida, em minutos, entre as cargas de duas máquinas.</translation>
    </message>
    <message>
        <source>One length for all edges, or one for each edge: %1. It includes its kerf.</source>
        <translation>Uma medida para todas as bordas ou uma para cada borda: %1. Inclui a espessura de corte.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Type the size of what you cut from into the row above.</source>
        <translation>Digite na linha acima a medida do material a ser cortado.</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponível</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>The price of one. Without prices, the plan uses the least material.</source>
        <translation>O preço unitário. Sem preços, o plano usa o mínimo de material.</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Refilo</translation>
    </message>
    <message>
        <source>From the rack</source>
        <translation>Do depósito</translation>
    </message>
    <message>
        <source>Another row has this name already.</source>
        <translation>Outra linha já tem este nome.</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>Fita de borda</translation>
    </message>
    <message>
        <source>Optional. Add a tape here, then choose it for the edges in the parts table.</source>
        <translation>Opcional. Adicione uma fita aqui e escolha-a para as bordas na tabela de itens.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espessura</translation>
    </message>
    <message>
        <source>Deduct</source>
        <translation>Descontar</translation>
    </message>
    <message>
        <source>Take the thickness off the size to cut.</source>
        <translation>Descontar a espessura da medida de corte.</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Folga</translation>
    </message>
    <message>
        <source>Extra tape for each banded edge.</source>
        <translation>Fita extra para cada borda com fita.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Fita %1</translation>
    </message>
    <message>
        <source>Optional. A run pays for its trim by the first row that holds it.</source>
        <translation>Opcional. Cada repetição paga sua perda pela primeira linha em que ela se enquadra.</translation>
    </message>
    <message>
        <source>Trim up to</source>
        <translation>Perda até</translation>
    </message>
    <message>
        <source>Cost per unit</source>
        <translation>Custo por unidade</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Custo fixo</translation>
    </message>
</context>
<context>
    <name>kerfplan::ConvergenceChart</name>
    <message>
        <source>Chart of the objective</source>
        <translation>Gráfico do objetivo</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Atual</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Limitante</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterações</translation>
    </message>
</context>
<context>
    <name>kerfplan::CutListDialog</name>
    <message>
        <source>Print preview</source>
        <translation>Visualizar impressão</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>Preto e &amp;branco</translation>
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
        <translation>Excluir cálculo</translation>
    </message>
    <message>
        <source>Rename run</source>
        <translation>Renomear cálculo</translation>
    </message>
    <message>
        <source>Choose plan</source>
        <translation>Escolher plano</translation>
    </message>
</context>
<context>
    <name>kerfplan::EditBar</name>
    <message>
        <source>Count</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>How many times this layout is cut</source>
        <translation>Quantas vezes este layout é cortado</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feitas</translation>
    </message>
    <message>
        <source>Runs that are cut already. Solving the rest keeps them.</source>
        <translation>Repetições já cortadas. São mantidas ao calcular o restante.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Solving the rest keeps a pinned layout.</source>
        <translation>Um layout fixado é mantido ao calcular o restante.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Girar peça</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Retirar peça</translation>
    </message>
    <message>
        <source>Move piece to</source>
        <translation>Mover peça para</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Separar uma repetição</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Remover layout</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Adicionar estoque</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Coluna %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>&amp;Import Parts…</source>
        <translation>I&amp;mportar itens…</translation>
    </message>
    <message>
        <source>Import S&amp;tock…</source>
        <translation>Importar esto&amp;que…</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board…</source>
        <translation>Importar da área &amp;de transferência…</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Área de transferência</translation>
    </message>
    <message>
        <source>Lists (%1)</source>
        <translation>Listas (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>Nada foi importado de %1.</translation>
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
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Mistakes and notes</source>
        <translation>Erros e observações</translation>
    </message>
    <message>
        <source>Which is the decimal mark in this list?</source>
        <translation>Qual é o separador decimal desta lista?</translation>
    </message>
    <message>
        <source>Point, as in %1</source>
        <translation>Ponto, como em %1</translation>
    </message>
    <message>
        <source>Comma, as in %1</source>
        <translation>Vírgula, como em %1</translation>
    </message>
    <message>
        <source>How are the dates in this list written?</source>
        <translation>Como estão escritas as datas desta lista?</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>The list does not fit into this job.</source>
        <translation>A lista não cabe neste trabalho.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>E mais %1.</translation>
    </message>
    <message>
        <source>Say what each column holds in the boxes above it.</source>
        <translation>Indique o que cada coluna contém nas caixas acima dela.</translation>
    </message>
    <message>
        <source>Mistakes: %1. Double-click a cell to correct it.</source>
        <translation>Erros: %1. Clique duas vezes em uma célula para corrigi-la.</translation>
    </message>
    <message>
        <source>Stock: %1</source>
        <translation>Estoque: %1</translation>
    </message>
    <message>
        <source>Parts: %1   Pieces: %2   Materials: %3</source>
        <translation>Itens: %1   Peças: %2   Materiais: %3</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Itens: %1</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Sobras: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Recor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>Add a column to the parts…</source>
        <translation>Adicionar coluna aos itens…</translation>
    </message>
    <message>
        <source>Filter the parts</source>
        <translation>Filtrar os itens</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Adicionar coluna</translation>
    </message>
    <message>
        <source>Its text goes on the lists and labels. Title:</source>
        <translation>O texto dela sai nas listas e etiquetas. Título:</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableModel</name>
    <message>
        <source>Duplicate rows</source>
        <translation>Duplicar linhas</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Excluir linhas</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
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
        <translation>Limpar células</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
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
        <translation>&amp;Começar na etiqueta:</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Para uma folha já usada em parte. Conte ao longo das linhas.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rolo</translation>
    </message>
    <message>
        <source>%1, %2 per sheet</source>
        <translation>%1, %2 por folha</translation>
    </message>
    <message>
        <source>Roll of another size</source>
        <translation>Rolo de outra medida</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largura:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Altura:</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
    </message>
    <message>
        <source>&amp;Offcuts only</source>
        <translation>Só s&amp;obras</translation>
    </message>
    <message>
        <source>F&amp;rom sheet:</source>
        <translation>&amp;Da chapa:</translation>
    </message>
    <message>
        <source>F&amp;rom stock no.:</source>
        <translation>&amp;Do estoque nº:</translation>
    </message>
    <message>
        <source>&amp;To sheet:</source>
        <translation>A&amp;té a chapa:</translation>
    </message>
    <message>
        <source>&amp;To stock no.:</source>
        <translation>A&amp;té o estoque nº:</translation>
    </message>
    <message>
        <source>As numbered on the cut list.</source>
        <translation>Conforme a numeração da lista de corte.</translation>
    </message>
    <message>
        <source>Solving again or editing changes the offcuts&apos; ids. Print their labels again after that.</source>
        <translation>Recalcular ou editar muda os códigos das sobras. Depois disso, imprima as etiquetas delas de novo.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutCards</name>
    <message>
        <source>Pinned</source>
        <translation>Fixado</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutOverview</name>
    <message>
        <source>All layouts</source>
        <translation>Todos os layouts</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutView</name>
    <message>
        <source>Selected layout</source>
        <translation>Layout selecionado</translation>
    </message>
</context>
<context>
    <name>kerfplan::LoadChart</name>
    <message>
        <source>Chart of the machines&apos; loads</source>
        <translation>Gráfico das cargas das máquinas</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Setups: %1</translation>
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
        <translation>Ciclos de serra: %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Layout %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::MainWindow</name>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Planos de corte para barras, bobinas, chapas e blocos.</translation>
    </message>
    <message>
        <source>A project, a job file or a part list.</source>
        <translation>Um projeto, um arquivo de trabalho ou uma lista de itens.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Gravado em %1</translation>
    </message>
    <message>
        <source>The job cannot be solved yet. See the problems below the tables.</source>
        <translation>O trabalho ainda não pode ser calculado. Veja os problemas abaixo das tabelas.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Cores</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Do sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claras</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuras</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plano</translation>
    </message>
    <message>
        <source>&amp;Offcuts</source>
        <translation>&amp;Sobras</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>Expor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>A&amp;vançado</translation>
    </message>
    <message>
        <source>Show every column and rule, and the methods</source>
        <translation>Mostrar todas as colunas e regras, e os métodos</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>About Kerfplan</source>
        <translation>Sobre o Kerfplan</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Software livre sob a Licença Pública Geral GNU, versão 3 ou posterior.</translation>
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
        <translation>Sumário</translation>
    </message>
</context>
<context>
    <name>kerfplan::MergeForm</name>
    <message>
        <source>&amp;Add to the table</source>
        <translation>&amp;Adicionar à tabela</translation>
    </message>
    <message>
        <source>&amp;Replace the table</source>
        <translation>&amp;Substituir a tabela</translation>
    </message>
    <message>
        <source>These are &amp;finished sizes: add the oversize and take off the banding</source>
        <translation>São medidas &amp;finais: somar a sobremedida e descontar a fita de borda</translation>
    </message>
    <message>
        <source>Add &amp;stock for each new material:</source>
        <translation>Adicionar &amp;estoque para cada material novo:</translation>
    </message>
    <message>
        <source>Leave out the rows with &amp;mistakes</source>
        <translation>Ignorar as linhas com e&amp;rros</translation>
    </message>
    <message>
        <source>&amp;Times:</source>
        <translation>&amp;Vezes:</translation>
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
        <translation>Os métodos marcados são executados um após o outro. Compare-os em Cálculos.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>With one thread, the same seed and iterations give the same plan.</source>
        <translation>Com uma thread, a mesma semente e as mesmas iterações dão o mesmo plano.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>Go on for fewer setups and bigger offcuts once the plan is proven optimal</source>
        <translation>Após comprovar o plano ótimo, seguir buscando menos setups e sobras maiores</translation>
    </message>
    <message>
        <source>Seconds for each</source>
        <translation>Segundos para cada</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterações</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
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
        <translation>Medida da nova sobra</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veio</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Adicionar</translation>
    </message>
</context>
<context>
    <name>kerfplan::OutputActions</name>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Visuali&amp;zar impressão…</translation>
    </message>
    <message>
        <source>Cut list as &amp;PDF…</source>
        <translation>Lista de corte em PD&amp;F…</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Arquivos PDF</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Pasta de trabalho do &amp;Excel…</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Peças em &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Arquivos CSV</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Desenhos em &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG files</source>
        <translation>Arquivos SVG</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Desenhos em &amp;DXF…</translation>
    </message>
    <message>
        <source>DXF files</source>
        <translation>Arquivos DXF</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>O trabalho mudou desde que este plano foi feito.</translation>
    </message>
    <message>
        <source>The plan is for the job as it was then. Solve again to take in the changes.</source>
        <translation>O plano vale para o trabalho como estava antes. Recalcule para incluir as alterações.</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Usar este plano</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;Labels…</source>
        <translation>Etiq&amp;uetas…</translation>
    </message>
</context>
<context>
    <name>kerfplan::PageView</name>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
</context>
<context>
    <name>kerfplan::PieceTray</name>
    <message>
        <source>Unplaced pieces</source>
        <translation>Peças não posicionadas</translation>
    </message>
    <message>
        <source>Drag it onto a layout, or press Enter.</source>
        <translation>Arraste-a para um layout ou pressione Enter.</translation>
    </message>
    <message>
        <source>Every piece is placed. Drag one here to take it off.</source>
        <translation>Todas as peças estão posicionadas. Arraste uma para cá para retirá-la.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanEditor</name>
    <message>
        <source>Layout %1 has runs that are done, so it cannot change. Split off a run to edit that.</source>
        <translation>O layout %1 tem repetições já feitas e não pode mudar. Separe uma repetição para editá-la.</translation>
    </message>
    <message>
        <source>Move piece</source>
        <translation>Mover peça</translation>
    </message>
    <message>
        <source>Layout %1 has no room for this piece.</source>
        <translation>O layout %1 não tem espaço para esta peça.</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Retirar peça</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Girar peça</translation>
    </message>
    <message>
        <source>Change count</source>
        <translation>Alterar quantidade</translation>
    </message>
    <message>
        <source>Mark runs as done</source>
        <translation>Marcar repetições como feitas</translation>
    </message>
    <message>
        <source>Change machine</source>
        <translation>Trocar máquina</translation>
    </message>
    <message>
        <source>Pin layout</source>
        <translation>Fixar layout</translation>
    </message>
    <message>
        <source>Unpin layout</source>
        <translation>Desafixar layout</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Adicionar estoque</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Remover layout</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Separar uma repetição</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Este plano está marcado como cortado. Para alterá-lo, escolha primeiro &quot;Marcar plano como não cortado&quot;.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanPanel</name>
    <message>
        <source>All layouts</source>
        <translation>Todos os layouts</translation>
    </message>
    <message>
        <source>Give the overview all the room</source>
        <translation>Dar todo o espaço à visão geral</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calcular o restante</translation>
    </message>
    <message>
        <source>Solve again, keeping pinned layouts and runs that are done</source>
        <translation>Recalcular, mantendo os layouts fixados e as repetições já feitas</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Procurando um primeiro plano…</translation>
    </message>
    <message>
        <source>Enter parts and stock, then press Solve.</source>
        <translation>Informe os itens e o estoque e clique em Calcular.</translation>
    </message>
    <message>
        <source>The plan has no layouts.</source>
        <translation>O plano não tem layouts.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PresetsMenu</name>
    <message>
        <source>Presets</source>
        <translation>Predefinições</translation>
    </message>
    <message>
        <source>Forget a preset</source>
        <translation>Excluir predefinição</translation>
    </message>
    <message>
        <source>Keep the selected rows as presets</source>
        <translation>Guardar as linhas selecionadas como predefinições</translation>
    </message>
    <message>
        <source>Add preset</source>
        <translation>Adicionar predefinição</translation>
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
        <translation>&amp;Salvar como PDF…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Arquivos PDF</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Lido como</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignorada</translation>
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
        <translation>Outros problemas: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProjectFiles</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Falha no salvamento automático. %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work…</source>
        <translation>Recuperar trabalho não sal&amp;vo…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Não há trabalho não salvo a recuperar.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save &amp;job file…</source>
        <translation>Salvar arquivo de tra&amp;balho…</translation>
    </message>
    <message>
        <source>Restore the unsaved work on &quot;%1&quot;?</source>
        <translation>Restaurar o trabalho não salvo em &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Kerfplan stopped before it was saved. Last change: %1</source>
        <translation>O Kerfplan foi encerrado antes de salvá-lo. Última alteração: %1</translation>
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
        <translation>&amp;Mais tarde</translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <translation>Não é possível restaurar o trabalho.</translation>
    </message>
    <message>
        <source>Some plans were left out.</source>
        <translation>Alguns planos ficaram de fora.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Projects and job files</source>
        <translation>Projetos e arquivos de trabalho</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>Não é possível abrir &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Open &amp;read-only</source>
        <translation>Abrir somente &amp;leitura</translation>
    </message>
    <message>
        <source>&amp;Edit anyway</source>
        <translation>&amp;Editar mesmo assim</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open in another window.</source>
        <translation>&quot;%1&quot; está aberto em outra janela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open on the computer %2.</source>
        <translation>&quot;%1&quot; está aberto no computador %2.</translation>
    </message>
    <message>
        <source>Your changes can be saved under another name.</source>
        <translation>Suas alterações podem ser salvas com outro nome.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>&quot;%1&quot; mudou no disco desde que foi aberto.</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes are lost.</source>
        <translation>Se você o sobrescrever, essas alterações serão perdidas.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>S&amp;obrescrever</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Salvar projeto</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Projetos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already exists.</source>
        <translation>&quot;%1&quot; já existe.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>O projeto não foi salvo.</translation>
    </message>
    <message>
        <source>Your work is still open. Try saving it somewhere else.</source>
        <translation>Seu trabalho continua aberto. Tente salvá-lo em outro lugar.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 salvo</translation>
    </message>
    <message>
        <source>Save job file</source>
        <translation>Salvar arquivo de trabalho</translation>
    </message>
    <message>
        <source>Job files</source>
        <translation>Arquivos de trabalho</translation>
    </message>
    <message>
        <source>The name of a job file must end in .json.</source>
        <translation>O nome de um arquivo de trabalho deve terminar em .json.</translation>
    </message>
    <message>
        <source>The job file was not saved.</source>
        <translation>O arquivo de trabalho não foi salvo.</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Salvar as alterações em &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>If you do not, they are lost.</source>
        <translation>Se não salvar, elas serão perdidas.</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (somente leitura)</translation>
    </message>
    <message>
        <source>Solving has not ended. Saving stops it and keeps the best plan so far.</source>
        <translation>O cálculo não terminou. Salvar o interrompe e mantém o melhor plano até agora.</translation>
    </message>
    <message>
        <source>This text was unfinished or could not be read. Please type it again.</source>
        <translation>Este texto estava incompleto ou não pôde ser lido. Digite-o de novo.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Este texto não pode ser lido, por isso não será salvo.</translation>
    </message>
    <message>
        <source>&amp;Save the rest</source>
        <translation>&amp;Salvar o restante</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackActions</name>
    <message>
        <source>Offcut &amp;rack…</source>
        <translation>&amp;Depósito de sobras…</translation>
    </message>
    <message>
        <source>&amp;Use offcuts from the rack</source>
        <translation>&amp;Usar sobras do depósito</translation>
    </message>
    <message>
        <source>&amp;Stop using offcuts</source>
        <translation>&amp;Parar de usar sobras</translation>
    </message>
    <message>
        <source>Stop using offcuts</source>
        <translation>Parar de usar sobras</translation>
    </message>
    <message>
        <source>Reserve &amp;offcuts for this plan</source>
        <translation>&amp;Reservar sobras para este plano</translation>
    </message>
    <message>
        <source>&amp;Mark plan as cut…</source>
        <translation>&amp;Marcar plano como cortado…</translation>
    </message>
    <message>
        <source>Mark plan as &amp;not cut</source>
        <translation>Marcar plano como &amp;não cortado</translation>
    </message>
    <message>
        <source>Use offcuts</source>
        <translation>Usar sobras</translation>
    </message>
    <message>
        <source>Offcuts now in the stock list: %1. Solve to use them.</source>
        <translation>Sobras agora na lista de estoque: %1. Calcule para usá-las.</translation>
    </message>
    <message>
        <source>No free offcut suits this job.</source>
        <translation>Nenhuma sobra livre serve para este trabalho.</translation>
    </message>
    <message>
        <source>An offcut must have the same material as a part, and be big enough for it.</source>
        <translation>A sobra deve ser do mesmo material de um item e ter tamanho suficiente para ele.</translation>
    </message>
    <message>
        <source>The offcuts for this plan are reserved.</source>
        <translation>As sobras deste plano estão reservadas.</translation>
    </message>
    <message>
        <source>The offcuts for this plan cannot be reserved.</source>
        <translation>Não é possível reservar as sobras deste plano.</translation>
    </message>
    <message>
        <source>Choose &quot;Use offcuts from the rack&quot; to get those that are free now, and solve again.</source>
        <translation>Escolha &quot;Usar sobras do depósito&quot; para obter as que estão livres agora e recalcule.</translation>
    </message>
    <message>
        <source>Offcuts taken out of the rack: %1</source>
        <translation>Sobras retiradas do depósito: %1</translation>
    </message>
    <message>
        <source>New offcuts put in: %1</source>
        <translation>Novas sobras guardadas: %1</translation>
    </message>
    <message>
        <source>Mark plan as cut</source>
        <translation>Marcar plano como cortado</translation>
    </message>
    <message>
        <source>Place of the new offcuts:</source>
        <translation>Local das novas sobras:</translation>
    </message>
    <message>
        <source>To keep offcuts, give the job a smallest offcut size.</source>
        <translation>Para guardar sobras, defina a sobra mínima do trabalho.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The rack was not changed.</source>
        <translation>O depósito não foi alterado.</translation>
    </message>
    <message>
        <source>The plan is marked as cut.</source>
        <translation>O plano está marcado como cortado.</translation>
    </message>
    <message>
        <source>The rack is as it was before this plan was cut.</source>
        <translation>O depósito voltou ao que era antes do corte deste plano.</translation>
    </message>
    <message>
        <source>This would change &quot;%1&quot;, which is marked as cut.</source>
        <translation>Isso alteraria &quot;%1&quot;, que está marcado como cortado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut already.</source>
        <translation>&quot;%1&quot; já está marcado como cortado.</translation>
    </message>
    <message>
        <source>Mark this plan too only if both were cut. Otherwise the rack gets offcuts that do not exist.</source>
        <translation>Só marque este plano também se os dois foram cortados. Senão, o depósito receberá sobras que não existem.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackDialog</name>
    <message>
        <source>The offcut rack cannot be opened.</source>
        <translation>Não é possível abrir o depósito de sobras.</translation>
    </message>
    <message>
        <source>Offcut rack</source>
        <translation>Depósito de sobras</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barras e bobinas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Chapas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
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
        <translation>Des&amp;cartar</translation>
    </message>
    <message>
        <source>Re&amp;lease</source>
        <translation>&amp;Liberar</translation>
    </message>
    <message>
        <source>Make reserved offcuts free for other plans</source>
        <translation>Liberar sobras reservadas para outros planos</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Rack &amp;file…</source>
        <translation>Ar&amp;quivo do depósito…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>No offcuts yet. Type one below, import a list, or mark a plan as cut.</source>
        <translation>Ainda não há sobras. Digite uma abaixo, importe uma lista ou marque um plano como cortado.</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Sobras: %1</translation>
    </message>
    <message>
        <source>Import offcuts</source>
        <translation>Importar sobras</translation>
    </message>
    <message>
        <source>No offcuts were imported.</source>
        <translation>Nenhuma sobra foi importada.</translation>
    </message>
    <message>
        <source>Choose an offcut rack, or name a new one</source>
        <translation>Escolha um depósito de sobras ou dê nome a um novo</translation>
    </message>
    <message>
        <source>Offcut racks</source>
        <translation>Depósitos de sobras</translation>
    </message>
    <message>
        <source>The offcut that you typed has not been added.</source>
        <translation>A sobra que você digitou não foi adicionada.</translation>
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
        <translation>A medida deve ser maior que 0.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>No grain</source>
        <translation>Sem veio</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>No comprimento</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>Na largura</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veio</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Obs.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Reserved for</source>
        <translation>Reservada para</translation>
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
        <translation>Itens</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Estoque</translation>
    </message>
    <message>
        <source>&amp;Cut from</source>
        <translation>&amp;Cortar de</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barras e bobinas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Chapas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>&amp;Planilha</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>Ca&amp;beçalho</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unidade</translation>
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
        <translation>Da&amp;tas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>Enc&amp;oding</source>
        <translation>C&amp;odificação</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
</context>
<context>
    <name>kerfplan::ResultPanel</name>
    <message>
        <source>Left uncut: %1 × %2. %3</source>
        <translation>Sem cortar: %1 × %2. %3</translation>
    </message>
    <message>
        <source>More parts left uncut: %1</source>
        <translation>Outros itens sem cortar: %1</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Run order</source>
        <translation>Sequência</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Ainda sem plano</translation>
    </message>
    <message>
        <source>1. Type or paste the parts.</source>
        <translation>1. Digite ou cole os itens.</translation>
    </message>
    <message>
        <source>2. Check the stock and the kerf.</source>
        <translation>2. Confira o estoque e a espessura de corte.</translation>
    </message>
    <message>
        <source>3. Press Solve.</source>
        <translation>3. Clique em Calcular.</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>Recalcular</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Layouts</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>O trabalho mudou desde que este plano foi feito.</translation>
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
        <translation>Semente</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterações</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editado</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desatualizado</translation>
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
        <translation>Usar como plano</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Curves by time</source>
        <translation>Curvas por tempo</translation>
    </message>
    <message>
        <source>Curves by iteration</source>
        <translation>Curvas por iteração</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>&quot;%1&quot; está marcado como cortado. Se você o excluir, a marca não poderá ser revertida.</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolveBar</name>
    <message>
        <source>Solve all &amp;anew</source>
        <translation>&amp;Recalcular tudo</translation>
    </message>
    <message>
        <source>Search on from this plan. It never gets worse.</source>
        <translation>Continuar a busca a partir deste plano. Ele nunca piora.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Find the trade-off</source>
        <translation>Buscar trade-off</translation>
    </message>
    <message>
        <source>&amp;Methods…</source>
        <translation>&amp;Métodos…</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esforço</translation>
    </message>
    <message>
        <source>The longest that solving may take. It ends sooner when nothing better exists.</source>
        <translation>O tempo máximo de cálculo. Termina antes se não existir nada melhor.</translation>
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
        <translation>A fundo, 60 s</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calcular o restante</translation>
    </message>
    <message>
        <source>Pinned layouts and runs that are done stay as they are.</source>
        <translation>Os layouts fixados e as repetições já feitas ficam como estão.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>Faltam %1 s</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Na fila: %1</translation>
    </message>
    <message>
        <source>Raise &quot;At most&quot; to what is pinned or done?</source>
        <translation>Aumentar o &quot;Máximo&quot; para o que está fixado ou feito?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Looking for fewer setups</source>
        <translation>Buscando menos setups</translation>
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
        <translation>Trade-off</translation>
    </message>
    <message>
        <source>Keep improving</source>
        <translation>Melhorar mais</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Trade-off, setups: %1</source>
        <translation>Trade-off, setups: %1</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Cálculo %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>O trade-off não pode manter layouts fixados ou feitos. Remova primeiro as marcas.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>Bars and rolls</source>
        <translation>Barras e bobinas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Chapas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
    </message>
    <message>
        <source>What do you want to cut?</source>
        <translation>O que você quer cortar?</translation>
    </message>
    <message>
        <source>Steel, timber, profiles, paper and film</source>
        <translation>Aço, madeira, perfis, papel e filme</translation>
    </message>
    <message>
        <source>Boards, glass, plate and print sheets</source>
        <translation>Painéis, vidro, metal e folhas de impressão</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Espuma, pedra e tarugos</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projetos recentes</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>You can also drop a project or a part list on this window.</source>
        <translation>Você também pode arrastar um projeto ou uma lista de itens para esta janela.</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>Os projetos que você salvar aparecerão aqui.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StepBar</name>
    <message>
        <source>Peel</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Step through the layout</source>
        <translation>Percorrer o layout passo a passo</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Passo anterior</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Próximo passo</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Show the whole layout</source>
        <translation>Mostrar o layout inteiro</translation>
    </message>
</context>
<context>
    <name>kerfplan::Summary</name>
    <message>
        <source>This plan breaks a rule</source>
        <translation>Este plano viola uma regra</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Estoque usado</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Chapas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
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
        <translation>A parcela do estoque que vira peças.</translation>
    </message>
    <message>
        <source>The number of different layouts.</source>
        <translation>O número de layouts diferentes.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Chart of stock against setups</source>
        <translation>Gráfico de estoque versus setups</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Setups</translation>
    </message>
    <message>
        <source>Setups: %1, stock used: %2, yield: %3</source>
        <translation>Setups: %1, estoque usado: %2, rendimento: %3</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Estoque usado</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffPage</name>
    <message>
        <source>Fewer setups may take more stock. See how much, and pick the plan that suits you.</source>
        <translation>Menos setups podem gastar mais estoque. Veja quanto e escolha o plano que mais lhe convém.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>O trabalho mudou desde que estes planos foram feitos.</translation>
    </message>
    <message>
        <source>Of the plans found, one has both the least stock and the fewest setups. Click it to take it.</source>
        <translation>Dos planos encontrados, um tem ao mesmo tempo o menor uso de estoque e menos setups. Clique nele para usá-lo.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Clique em um ponto para usar esse plano.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ValueEdit</name>
    <message>
        <source>Choose</source>
        <translation>Escolher</translation>
    </message>
</context>
<context>
    <name>kerfplan::ViolationList</name>
    <message>
        <source>Rules that the plan breaks</source>
        <translation>Regras que o plano viola</translation>
    </message>
</context>
</TS>
