<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 deve ter a forma %2, não &quot;%3&quot;.</translation>
    </message>
</context>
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
    <message>
        <source>It must be from 0 to below the whole price.</source>
        <translation>Deve ir de 0 até menos que o preço integral.</translation>
    </message>
    <message>
        <source>It has no effect without a smallest offcut.</source>
        <translation>Não tem efeito sem uma sobra mínima.</translation>
    </message>
    <message>
        <source>It has no effect without a limit on stages. Set one.</source>
        <translation>Não tem efeito sem um limite de estágios. Defina um.</translation>
    </message>
    <message>
        <source>The defect at %1 lies off the stock.</source>
        <translation>O defeito em %1 está fora do estoque.</translation>
    </message>
    <message>
        <source>An end can be at most %1° from square.</source>
        <translation>Uma ponta pode ficar no máximo %1° fora do esquadro.</translation>
    </message>
    <message>
        <source>Mitres nest only once the material has a depth.</source>
        <translation>Os cortes em ângulo só se encaixam se o material tiver uma altura de perfil.</translation>
    </message>
    <message>
        <source>The part is too short for these ends on a section %1 deep.</source>
        <translation>O item é curto demais para essas pontas em um perfil de %1 de altura.</translation>
    </message>
    <message>
        <source>Parts with matched grain allow no under-run or over-run.</source>
        <translation>Itens com veio contínuo não admitem falta nem excedente.</translation>
    </message>
    <message>
        <source>It must have the quantity, material and family of &quot;%1&quot;, whose grain it matches.</source>
        <translation>Deve ter a quantidade, o material e a família de &quot;%1&quot;, cujo veio ele continua.</translation>
    </message>
    <message>
        <source>It must be smaller than the roll&apos;s diameter.</source>
        <translation>Deve ser menor que o diâmetro da bobina.</translation>
    </message>
    <message>
        <source>It has no effect without a due date and a machine&apos;s start time.</source>
        <translation>Não tem efeito sem um prazo e o horário de início de uma máquina.</translation>
    </message>
    <message>
        <source>only a piece that is cut can be spoiled, and only once.</source>
        <translation>só uma peça já cortada pode ser refugada, e só uma vez.</translation>
    </message>
    <message>
        <source>its start is not a time in the form 2027-01-31T06:00.</source>
        <translation>seu início não é um horário na forma 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; is out of service.</source>
        <translation>a máquina &quot;%1&quot; está fora de serviço.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 runs, not %3.</source>
        <translation>a máquina &quot;%1&quot; exige pelo menos %2 repetições, não %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs a multiple of %2 runs, not %3.</source>
        <translation>a máquina &quot;%1&quot; exige um múltiplo de %2 repetições, não %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 different parts together, not %3.</source>
        <translation>a máquina &quot;%1&quot; corta no máximo %2 itens diferentes juntos, não %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another family than &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; não é da mesma família que &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) is narrower than the %3 that machine &quot;%4&quot; can make.</source>
        <translation>&quot;%1&quot; (%2) é mais estreito que o mínimo de %3 da máquina &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>It is %1 wide, and no machine makes pieces so narrow. Add a second pass.</source>
        <translation>Tem %1 de largura, e nenhuma máquina faz peças tão estreitas. Adicione uma segunda passada.</translation>
    </message>
    <message>
        <source>No machine in service can cut it. Check the machines and their stock.</source>
        <translation>Nenhuma máquina em serviço pode cortá-lo. Confira as máquinas e o estoque delas.</translation>
    </message>
    <message>
        <source>It is %1, and fits no stock while it keeps %2 from the edges. Add larger stock.</source>
        <translation>Mede %1 e não cabe em nenhum estoque ficando a %2 das bordas. Adicione um estoque maior.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie with ends of %2° and %3°.</source>
        <translation>&quot;%1&quot; não pode ficar com pontas de %2° e %3°.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must keep %2 from the edges.</source>
        <translation>&quot;%1&quot; deve ficar a %2 das bordas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a defect.</source>
        <translation>&quot;%1&quot; está sobre um defeito.</translation>
    </message>
    <message>
        <source>an offcut that earns credit reaches into the edge trim.</source>
        <translation>uma sobra que gera crédito invade o refilo.</translation>
    </message>
    <message>
        <source>an offcut lies on a defect.</source>
        <translation>uma sobra está sobre um defeito.</translation>
    </message>
    <message>
        <source>the grain of &quot;%1&quot; does not run on across &quot;%2&quot;.</source>
        <translation>o veio de &quot;%1&quot; não continua em &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot; needs an id of its own.</source>
        <translation>A bobina intermediária &quot;%1&quot; precisa de um id próprio.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot;: %2 made, but %3 cut up.</source>
        <translation>Bobina intermediária &quot;%1&quot;: produção de %2, mas corte de %3.</translation>
    </message>
    <message>
        <source>Material &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Material &quot;%1&quot; (linha %2), %3: %4</translation>
    </message>
    <message>
        <source>This is only for sheets.</source>
        <translation>Isto vale só para chapas.</translation>
    </message>
    <message>
        <source>a strip is wider than the %1 that machine &quot;%2&quot; can take.</source>
        <translation>uma tira é mais larga que o máximo de %1 da máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The widest parent must not be narrower than the narrowest.</source>
        <translation>A bobina intermediária mais larga não pode ser menor que a mais estreita.</translation>
    </message>
    <message>
        <source>The edge trim leaves nothing of the widest parent. Reduce it.</source>
        <translation>O refilo não deixa nada da bobina intermediária mais larga. Reduza-o.</translation>
    </message>
    <message>
        <source>A second pass takes no stock. Leave this empty.</source>
        <translation>Uma segunda passada não usa estoque. Deixe em branco.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time in the form 2027-01-31T06:00.</source>
        <translation>&quot;%1&quot; não é um horário na forma 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>Working hours and stops have no effect without a start time.</source>
        <translation>Expediente e paradas não têm efeito sem um horário de início.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day in the form 06:00.</source>
        <translation>&quot;%1&quot; não é uma hora do dia na forma 06:00.</translation>
    </message>
    <message>
        <source>A shift needs at least one day.</source>
        <translation>Um turno precisa de pelo menos um dia.</translation>
    </message>
    <message>
        <source>A stop must end after it begins.</source>
        <translation>Uma parada deve terminar depois de começar.</translation>
    </message>
    <message>
        <source>step %1 misses its panel.</source>
        <translation>o passo %1 fica fora do seu painel.</translation>
    </message>
    <message>
        <source>it has no steps that avoid scrap thinner than the %1 of machine &quot;%2&quot;.</source>
        <translation>não tem passos que evitem descarte mais fino que o mínimo de %1 da máquina &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>its steps do not free every piece and every offcut that earns credit.</source>
        <translation>seus passos não soltam todas as peças e todas as sobras que geram crédito.</translation>
    </message>
    <message>
        <source>step %1 leaves scrap thinner than the %2 of machine &quot;%3&quot;.</source>
        <translation>o passo %1 deixa descarte mais fino que o mínimo de %2 da máquina &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Spoiled pieces must be cut again. Choose &quot;Solve the rest&quot;.</source>
        <translation>As peças refugadas devem ser cortadas de novo. Escolha &quot;Calcular o restante&quot;.</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiples would make too many. Allow over-run.</source>
        <translation>O mínimo ou o múltiplo de repetições das máquinas geraria peças demais. Permita excedente.</translation>
    </message>
    <message>
        <source>Proven optimal, given what is cut or pinned</source>
        <translation>Ótimo comprovado, dado o que está cortado ou fixado</translation>
    </message>
    <message>
        <source>At most %1 above the best possible, given what is cut or pinned</source>
        <translation>No máximo %1 acima do melhor possível, dado o que está cortado ou fixado</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible, given what is cut or pinned</source>
        <translation>No máximo %1 % abaixo do melhor possível, dado o que está cortado ou fixado</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible, given what is cut or pinned</source>
        <translation>No máximo %1 % acima do melhor possível, dado o que está cortado ou fixado</translation>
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
    <message>
        <source>This printout is not recorded in the project.</source>
        <translation>Esta impressão não é registrada no projeto.</translation>
    </message>
    <message>
        <source>The stored solution to export. Default: the chosen one.</source>
        <translation>A solução salva a exportar. Padrão: a escolhida.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored solution.</source>
        <translation>Exportar este arquivo de plano em vez de uma solução salva.</translation>
    </message>
    <message>
        <source>Do not note this printout in the project.</source>
        <translation>Não registrar esta impressão no projeto.</translation>
    </message>
    <message>
        <source>%1 needs %2 or %3.</source>
        <translation>%1 exige %2 ou %3.</translation>
    </message>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 deve ter a forma %2, não &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Labels only for what has none yet.</source>
        <translation>Etiquetas só para o que ainda não tem.</translation>
    </message>
    <message>
        <source>One label for each part, with its count.</source>
        <translation>Uma etiqueta por item, com a quantidade.</translation>
    </message>
    <message>
        <source>Also the runs that are done.</source>
        <translation>Também as repetições já feitas.</translation>
    </message>
    <message>
        <source>A cut list without prices.</source>
        <translation>Uma lista de corte sem preços.</translation>
    </message>
    <message>
        <source>Colours and sorting follow the orders.</source>
        <translation>As cores e a ordenação seguem os pedidos.</translation>
    </message>
    <message>
        <source>Labels or a quote for this order only.</source>
        <translation>Etiquetas ou orçamento só para este pedido.</translation>
    </message>
    <message>
        <source>A saw file or stop list for this machine only.</source>
        <translation>Arquivo da serra ou lista de batente só para esta máquina.</translation>
    </message>
    <message>
        <source>Write the cost of each order: %1</source>
        <translation>Gravar o custo de cada pedido: %1</translation>
    </message>
    <message>
        <source>For the quote. Default: the job&apos;s.</source>
        <translation>Para o orçamento. Padrão: o valor do trabalho.</translation>
    </message>
    <message>
        <source>Write the stock to buy: %1</source>
        <translation>Gravar o estoque a comprar: %1</translation>
    </message>
    <message>
        <source>Stock that need not be bought. May be repeated.</source>
        <translation>Estoque que não precisa ser comprado. Pode ser repetido.</translation>
    </message>
    <message>
        <source>The CSV holds a list for a length stop.</source>
        <translation>O CSV contém uma lista para batente de comprimento.</translation>
    </message>
    <message>
        <source>Its columns. Default: %1</source>
        <translation>Suas colunas. Padrão: %1</translation>
    </message>
    <message>
        <source>Its unit. Default: the job&apos;s.</source>
        <translation>Sua unidade. Padrão: a do trabalho.</translation>
    </message>
    <message>
        <source>Leave out its first line.</source>
        <translation>Omitir sua primeira linha.</translation>
    </message>
    <message>
        <source>Part its cells with semicolons.</source>
        <translation>Separar suas células com ponto e vírgula.</translation>
    </message>
    <message>
        <source>%1 takes a name and a thickness. Example: %2</source>
        <translation>%1 recebe um nome e uma espessura. Exemplo: %2</translation>
    </message>
    <message>
        <source>These tapes are taken off the sizes: %1.</source>
        <translation>Estas fitas são descontadas das medidas: %1.</translation>
    </message>
    <message>
        <source>These tapes have no thickness, so nothing is taken off the sizes: %1. Give it with %2.</source>
        <translation>Estas fitas não têm espessura, então nada é descontado das medidas: %1. Informe-a com %2.</translation>
    </message>
    <message>
        <source>%1 is of another kind than the job&apos;s stock.</source>
        <translation>%1 é de um tipo diferente do estoque do trabalho.</translation>
    </message>
    <message>
        <source>There is no stock of &quot;%1&quot;. Add it to the library, or give %2.</source>
        <translation>Não há estoque de &quot;%1&quot;. Adicione-o à biblioteca ou informe %2.</translation>
    </message>
    <message>
        <source>The price of one --stock.</source>
        <translation>O preço unitário de --stock.</translation>
    </message>
    <message>
        <source>A tape that is taken off finished sizes. May be repeated.</source>
        <translation>Uma fita descontada das medidas finais. Pode ser repetido.</translation>
    </message>
    <message>
        <source>Pool the list as this order.</source>
        <translation>Agrupar a lista como este pedido.</translation>
    </message>
    <message>
        <source>Pool the list in this job or project, in the place of an order of the same name.</source>
        <translation>Agrupar a lista neste trabalho ou projeto, no lugar de um pedido de mesmo nome.</translation>
    </message>
    <message>
        <source>The library has no rules for %1 yet. Add them first, with --keep JOB.</source>
        <translation>A biblioteca ainda não tem regras para %1. Adicione-as primeiro, com --keep JOB.</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Medidas adicionadas: %1. Preços alterados: %2. Sem alteração: %3.</translation>
    </message>
    <message>
        <source>Tape: %1</source>
        <translation>Fita: %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Máquina: %1</translation>
    </message>
    <message>
        <source>Default: the library that the window uses.</source>
        <translation>Padrão: a biblioteca usada pela janela.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines.</source>
        <translation>Guardar as regras, os materiais, o estoque, as fitas e as máquinas deste trabalho.</translation>
    </message>
    <message>
        <source>Take in a supplier&apos;s price list.</source>
        <translation>Importar a lista de preços de um fornecedor.</translation>
    </message>
    <message>
        <source>The unit of sizes that name none. Default: the library&apos;s.</source>
        <translation>A unidade das medidas que não indicam uma. Padrão: a da biblioteca.</translation>
    </message>
    <message>
        <source>What the price list is for: %1</source>
        <translation>A que se destina a lista de preços: %1</translation>
    </message>
    <message>
        <source>Show the shop&apos;s library, or add to it.</source>
        <translation>Mostrar a biblioteca da oficina ou adicionar a ela.</translation>
    </message>
    <message>
        <source>Take materials, stock, prices, tapes and machines from this library.</source>
        <translation>Usar materiais, estoque, preços, fitas e máquinas desta biblioteca.</translation>
    </message>
    <message>
        <source>The same, from the library that the window uses.</source>
        <translation>O mesmo, da biblioteca usada pela janela.</translation>
    </message>
    <message>
        <source>Stock from the library: %1</source>
        <translation>Estoque da biblioteca: %1</translation>
    </message>
    <message>
        <source>Price from the library: %1 at %2</source>
        <translation>Preço da biblioteca: %1 a %2</translation>
    </message>
    <message>
        <source>%1 takes a column and what it holds. Example: %2</source>
        <translation>%1 recebe uma coluna e o que ela contém. Exemplo: %2</translation>
    </message>
    <message>
        <source>Correct the list, or settle it with %1.</source>
        <translation>Corrija a lista ou resolva com %1.</translation>
    </message>
    <message>
        <source>Read all the sheets that have the same header.</source>
        <translation>Ler todas as planilhas que têm o mesmo cabeçalho.</translation>
    </message>
    <message>
        <source>What one column holds. May be repeated. Example: %1</source>
        <translation>O que uma coluna contém. Pode ser repetido. Exemplo: %1</translation>
    </message>
    <message>
        <source>The unit of the list&apos;s sizes, whatever its headings say.</source>
        <translation>A unidade das medidas da lista, não importa o que digam os cabeçalhos.</translation>
    </message>
    <message>
        <source>Whether the tapes are still to be taken off the sizes.</source>
        <translation>Se as fitas ainda devem ser descontadas das medidas.</translation>
    </message>
    <message>
        <source>What a line above some parts names.</source>
        <translation>O que uma linha acima de alguns itens indica.</translation>
    </message>
    <message>
        <source>Whether an empty material is the one above.</source>
        <translation>Se um material em branco é o da linha de cima.</translation>
    </message>
    <message>
        <source>What to do with a table whose header is not understood.</source>
        <translation>O que fazer com uma tabela cujo cabeçalho não foi entendido.</translation>
    </message>
    <message>
        <source>Go on though a total in the list disagrees with its rows.</source>
        <translation>Continuar mesmo que um total da lista não bata com as linhas.</translation>
    </message>
    <message>
        <source>Leave out a workbook&apos;s hidden rows.</source>
        <translation>Ignorar as linhas ocultas de uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>Leave out the rows with mistakes, and list them.</source>
        <translation>Ignorar as linhas com erros e listá-las.</translation>
    </message>
    <message>
        <source>Use the corrections kept for these headings, and keep new ones.</source>
        <translation>Usar as correções guardadas para estes cabeçalhos e guardar as novas.</translation>
    </message>
    <message>
        <source>The rows with these mistakes are left out:</source>
        <translation>As linhas com estes erros são ignoradas:</translation>
    </message>
    <message>
        <source>Correct the list, or leave those rows out with %1.</source>
        <translation>Corrija a lista ou ignore essas linhas com %1.</translation>
    </message>
    <message>
        <source>The job has no order &quot;%1&quot;.</source>
        <translation>O trabalho não tem o pedido &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>O trabalho não tem a máquina &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job has no stock &quot;%1&quot;.</source>
        <translation>O trabalho não tem o estoque &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is replaced. What it held is kept in %2.</source>
        <translation>%1 foi substituído. O conteúdo anterior está guardado em %2.</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Outro programa está salvando &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The rest of a half-cut plan begins no earlier. Default: the present.</source>
        <translation>O restante de um plano cortado em parte não começa antes disso. Padrão: agora.</translation>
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
        <translation>Comprimento de corte</translation>
    </message>
    <message>
        <source>Charge for under-runs (no money)</source>
        <translation>Penalidade por faltas (não é dinheiro)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Metragem</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>outside the tolerance</source>
        <translation>fora da tolerância</translation>
    </message>
    <message>
        <source>due %1, finished %2</source>
        <translation>prazo %1, término %2</translation>
    </message>
    <message>
        <source>days late: %1</source>
        <translation>dias de atraso: %1</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Produzido × pedido</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>What is traded against stock. Default: setups.</source>
        <translation>O que é ponderado contra o estoque. Padrão: setups.</translation>
    </message>
</context>
<context>
    <name>DefectsDialog</name>
    <message>
        <source>Only one of these has the defects: give it a row of its own</source>
        <translation>Só uma unidade tem os defeitos: colocá-la em uma linha própria</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Da esquerda</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>Do topo</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Drag over a flaw to mark it, and drag a mark to move it. No piece will touch one.</source>
        <translation>Arraste sobre uma falha para marcá-la e arraste a marca para movê-la. Nenhuma peça tocará nela.</translation>
    </message>
    <message>
        <source>A defect must begin on the stock, and have a size.</source>
        <translation>Um defeito deve começar dentro do estoque e ter uma medida.</translation>
    </message>
    <message>
        <source>Give the stock its size first.</source>
        <translation>Informe primeiro a medida do estoque.</translation>
    </message>
    <message>
        <source>%1, damaged %2</source>
        <translation>%1, com defeito %2</translation>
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
    <name>Field</name>
    <message>
        <source>allowance</source>
        <translation>folga</translation>
    </message>
    <message>
        <source>available_minutes</source>
        <translation>minutos disponíveis</translation>
    </message>
    <message>
        <source>by_length</source>
        <translation>pago por comprimento</translation>
    </message>
    <message>
        <source>core</source>
        <translation>tubete</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>custo</translation>
    </message>
    <message>
        <source>cost_per_hour</source>
        <translation>custo por hora</translation>
    </message>
    <message>
        <source>defects</source>
        <translation>defeitos</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>diâmetro</translation>
    </message>
    <message>
        <source>due</source>
        <translation>prazo</translation>
    </message>
    <message>
        <source>edge_trim</source>
        <translation>refilo</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>pontas</translation>
    </message>
    <message>
        <source>first_cut</source>
        <translation>primeiro corte</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>grade_change_minutes</source>
        <translation>minutos por troca de tipo</translation>
    </message>
    <message>
        <source>grammage</source>
        <translation>gramatura</translation>
    </message>
    <message>
        <source>holding_cost</source>
        <translation>custo de estocagem</translation>
    </message>
    <message>
        <source>id</source>
        <translation>id</translation>
    </message>
    <message>
        <source>keep_from_edge</source>
        <translation>distância da borda</translation>
    </message>
    <message>
        <source>kerf</source>
        <translation>espessura de corte</translation>
    </message>
    <message>
        <source>kilograms_per_metre</source>
        <translation>quilos por metro</translation>
    </message>
    <message>
        <source>lateness_cost</source>
        <translation>custo do atraso</translation>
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
        <translation>acréscimo percentual</translation>
    </message>
    <message>
        <source>match</source>
        <translation>veio contínuo</translation>
    </message>
    <message>
        <source>material</source>
        <translation>material</translation>
    </message>
    <message>
        <source>max_deviation</source>
        <translation>desvio máximo</translation>
    </message>
    <message>
        <source>max_different</source>
        <translation>máximo de itens diferentes</translation>
    </message>
    <message>
        <source>max_load_difference</source>
        <translation>diferença máxima de carga</translation>
    </message>
    <message>
        <source>max_open_stacks</source>
        <translation>máximo de pilhas abertas</translation>
    </message>
    <message>
        <source>max_pieces</source>
        <translation>máximo de peças</translation>
    </message>
    <message>
        <source>max_quantity</source>
        <translation>quantidade máxima</translation>
    </message>
    <message>
        <source>max_setups</source>
        <translation>máximo de setups</translation>
    </message>
    <message>
        <source>max_strip</source>
        <translation>tira mais larga</translation>
    </message>
    <message>
        <source>max_trim</source>
        <translation>perda máxima</translation>
    </message>
    <message>
        <source>min_offcut</source>
        <translation>sobra mínima</translation>
    </message>
    <message>
        <source>min_pieces</source>
        <translation>mínimo de peças</translation>
    </message>
    <message>
        <source>min_quantity</source>
        <translation>quantidade mínima</translation>
    </message>
    <message>
        <source>min_runs</source>
        <translation>mínimo de repetições</translation>
    </message>
    <message>
        <source>min_size</source>
        <translation>medida mínima</translation>
    </message>
    <message>
        <source>min_waste</source>
        <translation>descarte mais fino</translation>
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
        <translation>minutos por repetição</translation>
    </message>
    <message>
        <source>offcut_credit</source>
        <translation>crédito por sobras</translation>
    </message>
    <message>
        <source>ordered</source>
        <translation>quantidade pedida</translation>
    </message>
    <message>
        <source>oversize</source>
        <translation>sobremedida</translation>
    </message>
    <message>
        <source>parents</source>
        <translation>bobinas intermediárias</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>itens</translation>
    </message>
    <message>
        <source>price_per_metre</source>
        <translation>preço por metro</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>quantidade</translation>
    </message>
    <message>
        <source>roll_metres</source>
        <translation>metros por bobina</translation>
    </message>
    <message>
        <source>run_multiple</source>
        <translation>múltiplo de repetições</translation>
    </message>
    <message>
        <source>setup_cost</source>
        <translation>custo de setup</translation>
    </message>
    <message>
        <source>setup_minutes</source>
        <translation>minutos de setup</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>turnos</translation>
    </message>
    <message>
        <source>shortage_cost</source>
        <translation>custo da falta</translation>
    </message>
    <message>
        <source>size</source>
        <translation>medida</translation>
    </message>
    <message>
        <source>stack</source>
        <translation>pilha</translation>
    </message>
    <message>
        <source>stack_height</source>
        <translation>altura da pilha</translation>
    </message>
    <message>
        <source>stack_width</source>
        <translation>largura da pilha</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>estágios</translation>
    </message>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>estoque</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>paradas</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>espessura</translation>
    </message>
    <message>
        <source>trim_cost</source>
        <translation>custo da perda</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largura</translation>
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
    <message>
        <source>it would pass the system&apos;s limit on the size of a file</source>
        <translation>ultrapassaria o limite do sistema para o tamanho de um arquivo</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>não há memória suficiente</translation>
    </message>
</context>
<context>
    <name>Fronts</name>
    <message>
        <source>Select the rows of two or more parts whose grain is to run on.</source>
        <translation>Selecione as linhas de dois ou mais itens cujo veio deve ser contínuo.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are of different materials, so they cannot be cut side by side.</source>
        <translation>“%1” e “%2” são de materiais diferentes, então não podem ser cortados lado a lado.</translation>
    </message>
    <message>
        <source>“%1” has a quantity of %2 and “%3” one of %4. Give each piece of a front its own row, with the number of such fronts as its quantity.</source>
        <translation>“%1” tem quantidade %2 e “%3” tem %4. Dê a cada peça de uma frente sua própria linha, com o número dessas frentes como quantidade.</translation>
    </message>
    <message>
        <source>“%1” may be made more or less often than ordered. A front needs exact numbers.</source>
        <translation>“%1” pode ser produzido a mais ou a menos que o pedido. Uma frente exige números exatos.</translation>
    </message>
</context>
<context>
    <name>HoursDialog</name>
    <message>
        <source>Working hours of %1</source>
        <translation>Expediente de %1</translation>
    </message>
    <message>
        <source>Every week</source>
        <translation>Toda semana</translation>
    </message>
    <message>
        <source>With no hours, the machine works round the clock.</source>
        <translation>Sem horários, a máquina trabalha 24 horas por dia.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Adicionar horário</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Repairs, cleaning and holidays.</source>
        <translation>Reparos, limpeza e feriados.</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Adicionar parada</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Até</translation>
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
    <message>
        <source>The columns are read as they were corrected before.</source>
        <translation>As colunas são lidas como foram corrigidas antes.</translation>
    </message>
    <message>
        <source>The folder holds no .nc1 files.</source>
        <translation>A pasta não contém arquivos .nc1.</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Nome com medida</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Tipo de material</translation>
    </message>
    <message>
        <source>Depth of section</source>
        <translation>Altura do perfil</translation>
    </message>
    <message>
        <source>Width of section</source>
        <translation>Largura do perfil</translation>
    </message>
    <message>
        <source>Kilograms per metre</source>
        <translation>Quilos por metro</translation>
    </message>
    <message>
        <source>Grammage</source>
        <translation>Gramatura</translation>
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
        <translation>Tolerância em %</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Custo da falta</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Custo de estocagem</translation>
    </message>
    <message>
        <source>Lateness cost</source>
        <translation>Custo do atraso</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Stays upright</source>
        <translation>Fica em pé</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Família</translation>
    </message>
    <message>
        <source>Matched grain</source>
        <translation>Veio contínuo</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distância da borda</translation>
    </message>
    <message>
        <source>Angle, first end</source>
        <translation>Ângulo, primeira ponta</translation>
    </message>
    <message>
        <source>Angle, second end</source>
        <translation>Ângulo, segunda ponta</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Tubete</translation>
    </message>
    <message>
        <source>Cost per m, m² or m³</source>
        <translation>Custo por m, m² ou m³</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Pago por comprimento</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defeitos</translation>
    </message>
    <message>
        <source>Column %1 could take the place of column %2. What does it hold?</source>
        <translation>A coluna %1 poderia substituir a coluna %2. O que ela contém?</translation>
    </message>
    <message>
        <source>What does column %1 hold?</source>
        <translation>O que a coluna %1 contém?</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Several sheets hold such a list: %1. Which are to be cut?</source>
        <translation>Várias planilhas contêm uma lista assim: %1. Quais devem ser cortadas?</translation>
    </message>
    <message>
        <source>Only &quot;%1&quot;</source>
        <translation>Só &quot;%1&quot;</translation>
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
        <source>Row %1 starts another table, whose header is not understood (%2). Is it to be cut too?</source>
        <translation>A linha %1 inicia outra tabela, cujo cabeçalho não foi entendido (%2). Ela também deve ser cortada?</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Ler</translation>
    </message>
    <message>
        <source>Do lines like row %1 (%2) name the material of the parts below them?</source>
        <translation>Linhas como a %1 (%2) indicam o material dos itens abaixo delas?</translation>
    </message>
    <message>
        <source>They name groups</source>
        <translation>Indicam grupos</translation>
    </message>
    <message>
        <source>They name materials</source>
        <translation>Indicam materiais</translation>
    </message>
    <message>
        <source>Row %1 names no material (%2). Is it that of the row above?</source>
        <translation>A linha %1 não indica material (%2). É o da linha de cima?</translation>
    </message>
    <message>
        <source>It has none</source>
        <translation>Não tem material</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>Como acima</translation>
    </message>
    <message>
        <source>The rows are right</source>
        <translation>As linhas estão certas</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Ignorar as linhas ocultas</translation>
    </message>
    <message>
        <source>The tape &quot;%1&quot; is %2 thick. Are the sizes finished ones, from which it is taken off?</source>
        <translation>A fita &quot;%1&quot; tem %2 de espessura. As medidas são finais, das quais ela é descontada?</translation>
    </message>
    <message>
        <source>Finished sizes</source>
        <translation>Medidas finais</translation>
    </message>
    <message>
        <source>Sizes to cut</source>
        <translation>Medidas de corte</translation>
    </message>
    <message>
        <source>Most lengths in column %1 are longer than the stock. Is this a slitting order, cut by the width in column %2?</source>
        <translation>A maioria dos comprimentos da coluna %1 excede o estoque. É um pedido de corte longitudinal, pela largura da coluna %2?</translation>
    </message>
    <message>
        <source>Cut by length</source>
        <translation>Cortar pelo comprimento</translation>
    </message>
    <message>
        <source>Cut by width</source>
        <translation>Cortar pela largura</translation>
    </message>
    <message>
        <source>The sizes in column %1 are far from the stock&apos;s %2. Which unit are they in?</source>
        <translation>As medidas da coluna %1 estão longe dos %2 do estoque. Em que unidade elas estão?</translation>
    </message>
    <message>
        <source>These are taken to be one material: %1.</source>
        <translation>Estes são tomados como um só material: %1.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>The material of the parts below is taken from these rows: %1.</source>
        <translation>O material dos itens abaixo é tirado destas linhas: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no stored result. Open the workbook and save it again.</source>
        <translation>&quot;%1&quot; é uma fórmula sem resultado salvo. Abra a pasta de trabalho e salve-a de novo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error in the spreadsheet.</source>
        <translation>&quot;%1&quot; é um erro na planilha.</translation>
    </message>
    <message>
        <source>An angle of 90° is taken as a square end.</source>
        <translation>Um ângulo de 90° é tomado como ponta reta.</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as titles: %2</source>
        <translation>As linhas %1 são ignoradas por serem títulos: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as totals: %2</source>
        <translation>As linhas %1 são ignoradas por serem totais: %2</translation>
    </message>
    <message>
        <source>Rows %1 are merged with the part above, which counts once: %2</source>
        <translation>As linhas %1 são mescladas com o item acima, que conta uma vez: %2</translation>
    </message>
    <message>
        <source>Row %1 is merged with the part above, which counts once: %2</source>
        <translation>A linha %1 é mesclada com o item acima, que conta uma vez: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as banding or hardware: %2</source>
        <translation>As linhas %1 são ignoradas por serem fita de borda ou ferragem: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are disabled: %2</source>
        <translation>As linhas %1 são ignoradas por estarem desativadas: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as their quantity is 0: %2</source>
        <translation>As linhas %1 são ignoradas por terem quantidade 0: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are hidden: %2</source>
        <translation>As linhas %1 são ignoradas por estarem ocultas: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is hidden: %2</source>
        <translation>A linha %1 é ignorada por estar oculta: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as a summary or another table: %2</source>
        <translation>As linhas %1 são ignoradas por serem um resumo ou outra tabela: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a summary or another table: %2</source>
        <translation>A linha %1 é ignorada por ser um resumo ou outra tabela: %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they have no size: %2</source>
        <translation>As linhas %1 são ignoradas por não terem medida: %2</translation>
    </message>
    <message>
        <source>Columns are read like this: %1.</source>
        <translation>As colunas são lidas assim: %1.</translation>
    </message>
    <message>
        <source>Carried to the labels: %1.</source>
        <translation>Levado para as etiquetas: %1.</translation>
    </message>
    <message>
        <source>The table goes on beside itself, from column %1.</source>
        <translation>A tabela continua ao lado, a partir da coluna %1.</translation>
    </message>
    <message>
        <source>Rows %1 are hidden in the workbook, and are read like the others.</source>
        <translation>As linhas %1 estão ocultas na pasta de trabalho e são lidas como as demais.</translation>
    </message>
    <message>
        <source>Parts with a word that is not understood here are cut as listed, unturned.</source>
        <translation>Itens com uma palavra não entendida aqui são cortados como listados, sem girar.</translation>
    </message>
    <message>
        <source>A tolerance must be below 100 %.</source>
        <translation>Uma tolerância deve ser menor que 100 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle.</source>
        <translation>&quot;%1&quot; não é um ângulo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a defect like %2.</source>
        <translation>&quot;%1&quot; não é um defeito como %2.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the quantities add up to %3.</source>
        <translation>A linha %1 informa um total (%2), mas as quantidades somam %3.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the lengths add up to %3.</source>
        <translation>A linha %1 informa um total (%2), mas os comprimentos somam %3.</translation>
    </message>
    <message>
        <source>%1: line %2 of the DSTV header is missing or not a number.</source>
        <translation>%1: a linha %2 do cabeçalho DSTV está faltando ou não é um número.</translation>
    </message>
    <message>
        <source>web %1° / %2°, flange %3° / %4°</source>
        <translation>alma %1° / %2°, mesa %3° / %4°</translation>
    </message>
    <message>
        <source>Plates are not cut from bars, and are left out: %1.</source>
        <translation>Chapas não são cortadas de barras e são ignoradas: %1.</translation>
    </message>
    <message>
        <source>Bars are not cut from plates, and are left out: %1.</source>
        <translation>Barras não são cortadas de chapas e são ignoradas: %1.</translation>
    </message>
    <message>
        <source>Line %1 names a material that the file does not list.</source>
        <translation>A linha %1 indica um material que o arquivo não lista.</translation>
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
        <translation>No total</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sem material</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Itens</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Peças</translation>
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
        <translation>Sobra %1, guardar</translation>
    </message>
    <message>
        <source>Comes off:</source>
        <translation>Sai:</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Runs %1–%2 of %3</source>
        <translation>Repetições %1–%2 de %3</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Repetição %1 de %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Passo %1 de %2</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>Marcar como feita</translation>
    </message>
    <message>
        <source>There is no plan.</source>
        <translation>Não há plano.</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Este plano está marcado como cortado.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <translation>Este plano viola uma regra.</translation>
    </message>
    <message>
        <source>This machine&apos;s runs are done.</source>
        <translation>As repetições desta máquina estão feitas.</translation>
    </message>
    <message>
        <source>The list above has the layouts of the other machines.</source>
        <translation>A lista acima traz os layouts das outras máquinas.</translation>
    </message>
    <message>
        <source>All runs are done.</source>
        <translation>Todas as repetições estão feitas.</translation>
    </message>
    <message>
        <source>Pieces still to cut: %1. Close this view and press &quot;Solve the rest&quot;.</source>
        <translation>Peças ainda a cortar: %1. Feche esta tela e pressione &quot;Calcular o restante&quot;.</translation>
    </message>
    <message>
        <source>Load %1 × %2</source>
        <translation>Carregue %1 × %2</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Local: %1</translation>
    </message>
    <message>
        <source>Lay it with its defects as drawn.</source>
        <translation>Posicione com os defeitos como no desenho.</translation>
    </message>
    <message>
        <source>Cut at %1</source>
        <translation>Corte em %1</translation>
    </message>
    <message>
        <source>%1 like slabs together</source>
        <translation>%1 placas iguais juntas</translation>
    </message>
    <message>
        <source>%1 like strips together</source>
        <translation>%1 tiras iguais juntas</translation>
    </message>
    <message>
        <source>Trim the end</source>
        <translation>Destope a ponta</translation>
    </message>
    <message>
        <source>Trim the edge</source>
        <translation>Refile a borda</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Batente em %1</translation>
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
    <message>
        <source>Turn the block</source>
        <translation>Gire o bloco</translation>
    </message>
    <message>
        <source>Across %1</source>
        <translation>Transversal a %1</translation>
    </message>
    <message>
        <source>Saw at %1, slanting like %2</source>
        <translation>Serra a %1, inclinada como %2</translation>
    </message>
    <message>
        <source>Anchor %1</source>
        <translation>Âncora %1</translation>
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
    <name>LibraryText</name>
    <message>
        <source>The library %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>Não é possível acessar a biblioteca %1. Confira a unidade ou o compartilhamento, ou escolha outro arquivo.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan library.</source>
        <translation>%1 não é uma biblioteca do Kerfplan.</translation>
    </message>
    <message>
        <source>The library %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>A biblioteca %1 vem de um Kerfplan mais novo. Atualize o Kerfplan para usá-la.</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2.</source>
        <translation>Não é possível usar a biblioteca %1: %2.</translation>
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
    <message>
        <source>The machines&apos; least runs or run multiple leave part &quot;%1&quot; short.</source>
        <translation>O mínimo ou o múltiplo de repetições das máquinas deixa o item &quot;%1&quot; em falta.</translation>
    </message>
    <message>
        <source>The second pass gets too few parent rolls for part &quot;%1&quot;.</source>
        <translation>A segunda passada não recebe bobinas intermediárias suficientes para o item &quot;%1&quot;.</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>Order in its list</source>
        <translation>Pedido na sua lista</translation>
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
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Este método não consegue contar os minutos de setup na carga de uma máquina.</translation>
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
    <message>
        <source>This method cannot take a job that uses &quot;%1&quot;.</source>
        <translation>Este método não aceita um trabalho que usa &quot;%1&quot;.</translation>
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
    <message>
        <source>“%1” is ordered by diameter. That needs a smaller core, and the thickness of its grade.</source>
        <translation>“%1” é pedido por diâmetro. Isso exige um tubete menor e a espessura do seu tipo de material.</translation>
    </message>
    <message>
        <source>“%1” is ordered by weight. Give its section&apos;s kg per metre.</source>
        <translation>“%1” é pedido por peso. Informe os kg por metro do seu perfil.</translation>
    </message>
    <message>
        <source>“%1” is ordered in metres, as only rolls can be. Type a number of pieces.</source>
        <translation>“%1” é pedido em metros, o que só vale para bobinas. Digite um número de peças.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are both weighed at the job&apos;s %3 g/m². Give each grade its own grammage.</source>
        <translation>“%1” e “%2” são pesados com os mesmos %3 g/m² do trabalho. Dê a cada tipo sua própria gramatura.</translation>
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
        <source>Already cut: %1</source>
        <translation>Já cortado: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, continuação</translation>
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
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X vai para cima e Y para o lado, a partir do canto inferior esquerdo.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X vai para o lado e Y para baixo, a partir do canto superior esquerdo.</translation>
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
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Segunda passada</translation>
    </message>
    <message>
        <source>Slabs %1–%2, all alike</source>
        <translation>Placas %1–%2, todas iguais</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>Tempo de máquina</translation>
    </message>
    <message>
        <source>Offcut credit</source>
        <translation>Crédito por sobras</translation>
    </message>
    <message>
        <source>Shortage</source>
        <translation>Falta</translation>
    </message>
    <message>
        <source>Over-run</source>
        <translation>Excedente</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Price: %1</source>
        <translation>Preço: %1</translation>
    </message>
    <message>
        <source>The markup is %1 of the cost.</source>
        <translation>O acréscimo é de %1 do custo.</translation>
    </message>
    <message>
        <source>The plan&apos;s charges for shortage, over-run and lateness, %1, are not quoted.</source>
        <translation>As penalidades do plano por falta, excedente e atraso, %1, não entram no orçamento.</translation>
    </message>
    <message>
        <source>Nothing here counts what is uncut.</source>
        <translation>Nada aqui inclui o que fica sem cortar.</translation>
    </message>
    <message>
        <source>Runs that are already cut are left out.</source>
        <translation>As repetições já cortadas ficam de fora.</translation>
    </message>
    <message>
        <source>A quote needs prices. Give the stock its costs, and solve again.</source>
        <translation>Um orçamento exige preços. Informe os custos do estoque e calcule de novo.</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Orçamento</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>Markup</source>
        <translation>Acréscimo</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Sem pedido</translation>
    </message>
    <message>
        <source>The plan makes nothing for the order &quot;%1&quot;.</source>
        <translation>O plano não produz nada para o pedido &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The job already says how much of &quot;%1&quot; is on hand.</source>
        <translation>O trabalho já informa quanto de &quot;%1&quot; está disponível.</translation>
    </message>
    <message>
        <source>The job has no stock or tape &quot;%1&quot;.</source>
        <translation>O trabalho não tem estoque nem fita &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Purchase list</source>
        <translation>Lista de compras</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necessário</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponível</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>A comprar</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, machine time and setups are shared among the orders by the length or width of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>O estoque, a perda, o tempo de máquina e os setups de cada material são rateados entre os pedidos pelo comprimento ou pela largura de suas peças desse material. A perda já desconta o crédito por sobras.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the volume of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>O estoque, a perda, o tempo de serra e os setups de cada material são rateados entre os pedidos pelo volume de suas peças desse material. A perda já desconta o crédito por sobras.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the area of their pieces of it. Waste is less the credit for offcuts. Each order pays for its own banding.</source>
        <translation>O estoque, a perda, o tempo de serra e os setups de cada material são rateados entre os pedidos pela área de suas peças desse material. A perda já desconta o crédito por sobras. Cada pedido paga sua própria fita de borda.</translation>
    </message>
    <message>
        <source>Knives from the left edge:</source>
        <translation>Facas a partir da borda esquerda:</translation>
    </message>
    <message>
        <source>trim to %1</source>
        <translation>refilo até %1</translation>
    </message>
    <message>
        <source>To move, in black: %1</source>
        <translation>A mover, em preto: %1</translation>
    </message>
    <message>
        <source>No knife moves</source>
        <translation>Sem ajustes de faca</translation>
    </message>
    <message>
        <source>Second pass of %1 on %2: layout %3, × %4</source>
        <translation>Segunda passada de %1 em %2: layout %3, × %4</translation>
    </message>
    <message>
        <source>Cut in bundles of %1</source>
        <translation>Cortar em feixes de %1</translation>
    </message>
    <message>
        <source>Cut in stacks of %1</source>
        <translation>Cortar em pilhas de %1</translation>
    </message>
    <message>
        <source>Cut in bundles of %1, and the last of %2</source>
        <translation>Cortar em feixes de %1, o último de %2</translation>
    </message>
    <message>
        <source>Cut in stacks of %1, and the last of %2</source>
        <translation>Cortar em pilhas de %1, a última de %2</translation>
    </message>
    <message>
        <source>New since revision %1</source>
        <translation>Novo desde a revisão %1</translation>
    </message>
    <message>
        <source>Changed since revision %1</source>
        <translation>Alterado desde a revisão %1</translation>
    </message>
    <message>
        <source>Another count than in revision %1</source>
        <translation>Quantidade diferente da revisão %1</translation>
    </message>
    <message>
        <source>Its parent comes from layout %1</source>
        <translation>Sua bobina intermediária vem do layout %1</translation>
    </message>
    <message>
        <source>Its parents come from layouts %1</source>
        <translation>Suas bobinas intermediárias vêm dos layouts %1</translation>
    </message>
    <message>
        <source>Already cut: %1 of %2</source>
        <translation>Já cortado: %1 de %2</translation>
    </message>
    <message>
        <source>Used whole, with no cut</source>
        <translation>Usado inteiro, sem corte</translation>
    </message>
    <message>
        <source>Length used: %1</source>
        <translation>Comprimento usado: %1</translation>
    </message>
    <message>
        <source>Trim: %1, in all %2</source>
        <translation>Perda: %1, no total %2</translation>
    </message>
    <message>
        <source>Family: %1</source>
        <translation>Família: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1</source>
        <translation>Pilhas abertas: %1</translation>
    </message>
    <message>
        <source>Dash and dot: cut, with its number</source>
        <translation>Traço e ponto: corte, com seu número</translation>
    </message>
    <message>
        <source>Cross-hatched: defect</source>
        <translation>Hachura cruzada: defeito</translation>
    </message>
    <message>
        <source>The roll runs on from row to row</source>
        <translation>A bobina continua de uma linha para a outra</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height. The fence is measured from the side of the origin.</source>
        <translation>X é o comprimento do bloco, Y a largura e Z a altura. O batente é medido a partir do lado da origem.</translation>
    </message>
    <message>
        <source>Far trim</source>
        <translation>Refilo oposto</translation>
    </message>
    <message>
        <source>leave %1</source>
        <translation>deixe %1</translation>
    </message>
    <message>
        <source>Parent roll</source>
        <translation>Bobina intermediária</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Pontas</translation>
    </message>
    <message>
        <source>%1 (limit %2)</source>
        <translation>%1 (limite %2)</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fora de serviço</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Máx. de pilhas abertas</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Pronto até</translation>
    </message>
    <message>
        <source>Cuts without edge trims: %1</source>
        <translation>Cortes sem os refilos: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Compr. de corte: %1</translation>
    </message>
    <message>
        <source>The objective also counts %1 for making less than was ordered, within the tolerances. That is not money, and not in the cost.</source>
        <translation>O objetivo também conta %1 por produzir menos que o pedido, dentro das tolerâncias. Isso não é dinheiro e não entra no custo.</translation>
    </message>
    <message>
        <source>Already cut</source>
        <translation>Já cortado</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Refugo</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>A cortar</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Fora</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Produzido × pedido</translation>
    </message>
    <message>
        <source>Ordered (kg)</source>
        <translation>Pedido (kg)</translation>
    </message>
    <message>
        <source>Made (kg)</source>
        <translation>Produzido (kg)</translation>
    </message>
    <message>
        <source>Ordered (m)</source>
        <translation>Pedido (m)</translation>
    </message>
    <message>
        <source>Made (m)</source>
        <translation>Produzido (m)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Horários de término</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Dias de atraso</translation>
    </message>
    <message>
        <source>Late orders: %1 of %2</source>
        <translation>Pedidos atrasados: %1 de %2</translation>
    </message>
    <message>
        <source>Orders outside their tolerance: %1</source>
        <translation>Pedidos fora da tolerância: %1</translation>
    </message>
    <message>
        <source>This list replaces revision %1 of %2.</source>
        <translation>Esta lista substitui a revisão %1 de %2.</translation>
    </message>
    <message>
        <source>That was another plan, %1. Do not use its layouts or labels.</source>
        <translation>Aquele era outro plano, %1. Não use seus layouts nem suas etiquetas.</translation>
    </message>
    <message>
        <source>Layouts withdrawn, not to be cut: %1</source>
        <translation>Layouts retirados, que não devem ser cortados: %1</translation>
    </message>
    <message>
        <source>Layouts stopped early, no more to be cut: %1</source>
        <translation>Layouts interrompidos, não cortar mais: %1</translation>
    </message>
    <message>
        <source>New layouts: %1</source>
        <translation>Layouts novos: %1</translation>
    </message>
    <message>
        <source>Changed layouts: %1</source>
        <translation>Layouts alterados: %1</translation>
    </message>
    <message>
        <source>Layouts with another count: %1</source>
        <translation>Layouts com outra quantidade: %1</translation>
    </message>
    <message>
        <source>Layouts finished since: %1</source>
        <translation>Layouts concluídos desde então: %1</translation>
    </message>
    <message>
        <source>The layouts run in another order.</source>
        <translation>Os layouts seguem outra sequência.</translation>
    </message>
    <message>
        <source>This plan is already cut</source>
        <translation>Este plano já foi cortado</translation>
    </message>
    <message>
        <source>The whole plan. Runs already cut: %1 of %2</source>
        <translation>O plano inteiro. Repetições já cortadas: %1 de %2</translation>
    </message>
    <message>
        <source>What is left. Runs still to cut: %1 of %2</source>
        <translation>O que falta. Repetições ainda a cortar: %1 de %2</translation>
    </message>
    <message>
        <source>What is to be fetched and the layouts leave out what is already cut. The other figures are those of the whole plan.</source>
        <translation>O que deve ser buscado e os layouts omitem o que já foi cortado. Os demais números são os do plano inteiro.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Yield by material</source>
        <translation>Aproveitamento por material</translation>
    </message>
    <message>
        <source>Weight of stock</source>
        <translation>Peso do estoque</translation>
    </message>
    <message>
        <source>Weight of pieces</source>
        <translation>Peso das peças</translation>
    </message>
    <message>
        <source>Weight of trim</source>
        <translation>Peso da perda</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revisão %1</translation>
    </message>
    <message>
        <source>Parent roll %1</source>
        <translation>Bobina intermediária %1</translation>
    </message>
    <message>
        <source>Rev. %1</source>
        <translation>Rev. %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Layout %1</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Local: %1</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is too long for a label.</source>
        <translation>O id &quot;%1&quot; é longo demais para uma etiqueta.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>O trabalho não tem a máquina &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This plan is already cut.</source>
        <translation>Este plano já foi cortado.</translation>
    </message>
    <message>
        <source>There is nothing left to cut.</source>
        <translation>Não resta nada para cortar.</translation>
    </message>
    <message>
        <source>A PTX file holds at most 5000 layouts, 9999 parts and 99999 pieces of a part. Split the job into smaller ones.</source>
        <translation>Um arquivo PTX comporta no máximo 5000 layouts, 9999 itens e 99999 peças de um item. Divida o trabalho em outros menores.</translation>
    </message>
    <message>
        <source>A PTX file holds boards, and &quot;%1&quot; is a roll. Give it as sheets, not by length.</source>
        <translation>Um arquivo PTX contém chapas, e &quot;%1&quot; é uma bobina. Informe-a como chapas, não por comprimento.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than the %2 that a PTX file holds. Use shorter stock.</source>
        <translation>&quot;%1&quot; excede o comprimento de %2 que um arquivo PTX comporta. Use um estoque mais curto.</translation>
    </message>
    <message>
        <source>A PTX file is for sheets on a beam saw.</source>
        <translation>Um arquivo PTX é para chapas em uma seccionadora.</translation>
    </message>
    <message>
        <source>A beam saw cuts edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Uma seccionadora corta de borda a borda. Escolha cortes guilhotinados e calcule de novo.</translation>
    </message>
    <message>
        <source>Layout %1 cannot be cut edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>O layout %1 não pode ser cortado de borda a borda. Escolha cortes guilhotinados e calcule de novo.</translation>
    </message>
    <message>
        <source>Layout %1 turns a panel more often than the 9 phases of a PTX file allow. Limit the stages to 4 or fewer, and solve again.</source>
        <translation>O layout %1 gira um painel mais vezes do que as 9 fases de um arquivo PTX permitem. Limite os estágios a 4 ou menos e calcule de novo.</translation>
    </message>
    <message>
        <source>Layout %1 keeps a piece clear of a defect or an edge by less than the kerf, which a PTX file cannot say. Enlarge the defect or the distance from the edge by one kerf, and solve again.</source>
        <translation>O layout %1 afasta uma peça de um defeito ou de uma borda por menos que a espessura de corte, o que um arquivo PTX não consegue representar. Aumente o defeito ou a distância da borda em uma espessura de corte e calcule de novo.</translation>
    </message>
    <message>
        <source>Layout %1 has more than the 5000 cuts that a PTX pattern holds. Limit the machine&apos;s pieces in a layout, and solve again.</source>
        <translation>O layout %1 tem mais que os 5000 cortes que um padrão PTX comporta. Limite as peças por layout da máquina e calcule de novo.</translation>
    </message>
    <message>
        <source>A stop list has no column &quot;%1&quot;. Choose from these: %2.</source>
        <translation>Uma lista de batente não tem a coluna &quot;%1&quot;. Escolha entre estas: %2.</translation>
    </message>
    <message>
        <source>A stop list needs the length among its columns.</source>
        <translation>Uma lista de batente precisa ter o comprimento entre as colunas.</translation>
    </message>
    <message>
        <source>Cuts at this length</source>
        <translation>Cortes neste comprimento</translation>
    </message>
    <message>
        <source>Number of the bar or bundle</source>
        <translation>Número da barra ou do feixe</translation>
    </message>
    <message>
        <source>Bars in the bundle</source>
        <translation>Barras no feixe</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Primeiro ângulo</translation>
    </message>
    <message>
        <source>Second angle</source>
        <translation>Segundo ângulo</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Comprimento da barra</translation>
    </message>
    <message>
        <source>Empty column</source>
        <translation>Coluna vazia</translation>
    </message>
    <message>
        <source>A stop list is for bars.</source>
        <translation>Uma lista de batente é para barras.</translation>
    </message>
    <message>
        <source>The stop list would have more than %1 rows.</source>
        <translation>A lista de batente teria mais de %1 linhas.</translation>
    </message>
    <message>
        <source>Number on the label</source>
        <translation>Número na etiqueta</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Frente</translation>
    </message>
    <message>
        <source>Place in the front</source>
        <translation>Posição na frente</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Cut length (%1)</source>
        <translation>Comprimento de corte (%1)</translation>
    </message>
    <message>
        <source>Charge for tolerances, not money</source>
        <translation>Penalidade por tolerâncias, não é dinheiro</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiais</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Resta</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ângulo</translation>
    </message>
    <message>
        <source>Front %1 (%2)</source>
        <translation>Frente %1 (%2)</translation>
    </message>
    <message>
        <source>Core %1</source>
        <translation>Tubete %1</translation>
    </message>
    <message>
        <source>Left by layout %1</source>
        <translation>Deixada pelo layout %1</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>Depósito</translation>
    </message>
    <message>
        <source>On the rack: %1</source>
        <translation>No depósito: %1</translation>
    </message>
    <message>
        <source>Grain along the %1</source>
        <translation>Veio no sentido de %1</translation>
    </message>
    <message>
        <source>Defects: %1</source>
        <translation>Defeitos: %1</translation>
    </message>
    <message>
        <source>Rack offcut %1</source>
        <translation>Sobra do depósito %1</translation>
    </message>
    <message>
        <source>Stop list</source>
        <translation>Lista de batente</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>Arquivos %1</translation>
    </message>
    <message>
        <source>Label printer</source>
        <translation>Impressora de etiquetas</translation>
    </message>
    <message>
        <source>No label printer is chosen.</source>
        <translation>Nenhuma impressora de etiquetas foi escolhida.</translation>
    </message>
    <message>
        <source>The label printer &quot;%1&quot; cannot be found.</source>
        <translation>A impressora de etiquetas &quot;%1&quot; não foi encontrada.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Nada foi impresso.</translation>
    </message>
    <message>
        <source>Choose pages from 1 to %1.</source>
        <translation>Escolha páginas de 1 a %1.</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
    </message>
    <message>
        <source>The saw&apos;s folder cannot be reached.</source>
        <translation>Não é possível acessar a pasta da serra.</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>Escolher outra…</translation>
    </message>
    <message>
        <source>The folder that the saw reads</source>
        <translation>A pasta que a serra lê</translation>
    </message>
    <message>
        <source>Nothing was sent to the saw.</source>
        <translation>Nada foi enviado à serra.</translation>
    </message>
    <message>
        <source>Not every saw got its file.</source>
        <translation>Nem todas as serras receberam seu arquivo.</translation>
    </message>
    <message>
        <source>An old saw file could not be removed. Do not cut it.</source>
        <translation>Não foi possível remover um arquivo antigo da serra. Não o corte.</translation>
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
        <source>Position: %1</source>
        <translation>Posição: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Pedido: %1</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>Feitas: %1</translation>
    </message>
    <message>
        <source>%1 of %2 left</source>
        <translation>Restam: %1 de %2</translation>
    </message>
    <message>
        <source>Ends: %1</source>
        <translation>Pontas: %1</translation>
    </message>
    <message>
        <source>Front %1: piece %2</source>
        <translation>Frente %1: peça %2</translation>
    </message>
    <message>
        <source>Piece number: P%1</source>
        <translation>Número da peça: P%1</translation>
    </message>
    <message>
        <source>Spoiled: %1</source>
        <translation>Refugo: %1</translation>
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
    <message>
        <source>A trade-off against saw time needs the goal of least cost, and a machine with its minutes.</source>
        <translation>Um trade-off com o tempo de serra exige a meta de menor custo e uma máquina com seus minutos.</translation>
    </message>
    <message>
        <source>One of its layouts cannot be cut.</source>
        <translation>Um de seus layouts não pode ser cortado.</translation>
    </message>
    <message>
        <source>A plan with objective %1 beats the bound %2, so that bound was dropped.</source>
        <translation>Um plano com objetivo %1 supera o limitante %2, por isso esse limitante foi descartado.</translation>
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
    <message>
        <source>The offcut rack %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>Não é possível acessar o depósito de sobras %1. Confira a unidade ou o compartilhamento, ou escolha outro arquivo.</translation>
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
    <message>
        <source>It is finished after its due date.</source>
        <translation>Fica pronto depois do prazo.</translation>
    </message>
    <message>
        <source>Outside its tolerance of ±%1 %.</source>
        <translation>Fora da tolerância de ±%1 %.</translation>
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
        <translation>Refugo</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>A cortar</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Medida final</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Peças</translation>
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
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Open stacks</source>
        <translation>Pilhas abertas</translation>
    </message>
</context>
<context>
    <name>ShopLibrary</name>
    <message>
        <source>The library was not changed.</source>
        <translation>A biblioteca não foi alterada.</translation>
    </message>
    <message>
        <source>Choose a library, or name a new file for this one</source>
        <translation>Escolha uma biblioteca ou dê nome a um novo arquivo para esta</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotecas</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Não é possível abrir a biblioteca.</translation>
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
        <source>Grammage (g/m²)</source>
        <translation>Gramatura (g/m²)</translation>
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
    <message>
        <source>Calendar</source>
        <translation>Calendário</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>When its first layout begins. With a start, the plan says when each order is finished.</source>
        <translation>Quando começa o primeiro layout. Com um início, o plano informa quando cada pedido fica pronto.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Expediente</translation>
    </message>
    <message>
        <source>They repeat each week.</source>
        <translation>Repete-se toda semana.</translation>
    </message>
    <message>
        <source>round the clock</source>
        <translation>24 horas por dia</translation>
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
        <translation>Períodos em que ela não trabalha, como um reparo ou um feriado.</translation>
    </message>
    <message>
        <source>Time and cost</source>
        <translation>Tempo e custo</translation>
    </message>
    <message>
        <source>Minutes per cycle</source>
        <translation>Minutos por ciclo</translation>
    </message>
    <message>
        <source>To load and clear one stock, or one stack or bundle.</source>
        <translation>Para carregar e descarregar um estoque, uma pilha ou um feixe.</translation>
    </message>
    <message>
        <source>Minutes per cut</source>
        <translation>Minutos por corte</translation>
    </message>
    <message>
        <source>Taken once for each layout.</source>
        <translation>Contados uma vez por layout.</translation>
    </message>
    <message>
        <source>Plate cost</source>
        <translation>Custo da chapa</translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation>Custo por hora</translation>
    </message>
    <message>
        <source>With this, the plan weighs the machine&apos;s time against the stock. The stock needs prices.</source>
        <translation>Com isto, o plano pondera o tempo da máquina e o estoque. O estoque precisa de preços.</translation>
    </message>
    <message>
        <source>Minutes per grade change</source>
        <translation>Minutos por troca de tipo</translation>
    </message>
    <message>
        <source>Minutes per material change</source>
        <translation>Minutos por troca de material</translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation>Feixes</translation>
    </message>
    <message>
        <source>Stacks</source>
        <translation>Pilhas</translation>
    </message>
    <message>
        <source>Bundle height</source>
        <translation>Altura do feixe</translation>
    </message>
    <message>
        <source>Stack height</source>
        <translation>Altura da pilha</translation>
    </message>
    <message>
        <source>Where a material&apos;s thickness is known, as many are cut together as fit this height.</source>
        <translation>Se a espessura do material for conhecida, cortam-se juntas tantas unidades quantas couberem nesta altura.</translation>
    </message>
    <message>
        <source>Bundle width</source>
        <translation>Largura do feixe</translation>
    </message>
    <message>
        <source>Where a section&apos;s width is known, as many lie side by side as fit this width.</source>
        <translation>Se a largura do perfil for conhecida, ficam lado a lado tantas barras quantas couberem nesta largura.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Widest strip</source>
        <translation>Tira mais larga</translation>
    </message>
    <message>
        <source>The widest strip that the first round of cuts may leave.</source>
        <translation>A tira mais larga que a primeira série de cortes pode deixar.</translation>
    </message>
    <message>
        <source>Thinnest scrap</source>
        <translation>Descarte mais fino</translation>
    </message>
    <message>
        <source>No cut leaves a sliver thinner than this.</source>
        <translation>Nenhum corte deixa uma apara mais fina que isto.</translation>
    </message>
    <message>
        <source>Most different parts</source>
        <translation>Máx. de itens diferentes</translation>
    </message>
    <message>
        <source>In one layout.</source>
        <translation>Em um layout.</translation>
    </message>
    <message>
        <source>Narrowest piece</source>
        <translation>Peça mais estreita</translation>
    </message>
    <message>
        <source>Shortest piece</source>
        <translation>Peça mais curta</translation>
    </message>
    <message>
        <source>Fewest runs</source>
        <translation>Mín. de repetições</translation>
    </message>
    <message>
        <source>Each layout is run at least this often.</source>
        <translation>Cada layout é repetido pelo menos este número de vezes.</translation>
    </message>
    <message>
        <source>Runs in multiples of</source>
        <translation>Repetições em múltiplos de</translation>
    </message>
    <message>
        <source>The sets that one jumbo roll gives, say.</source>
        <translation>Por exemplo, as tiradas que um rolo jumbo rende.</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Máx. de pilhas abertas</translation>
    </message>
    <message>
        <source>How many stacks of unfinished parts or orders can stand beside the saw. It shapes the run order.</source>
        <translation>Quantas pilhas de itens ou pedidos inacabados cabem ao lado da serra. Isso influi na sequência.</translation>
    </message>
    <message>
        <source>One stack for each</source>
        <translation>Uma pilha por</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Segunda passada</translation>
    </message>
    <message>
        <source>It takes no stock, only parent rolls that another machine cuts for it.</source>
        <translation>Não usa estoque, só bobinas intermediárias que outra máquina corta para ela.</translation>
    </message>
    <message>
        <source>Narrowest parent</source>
        <translation>Intermediária mais estreita</translation>
    </message>
    <message>
        <source>Widest parent</source>
        <translation>Intermediária mais larga</translation>
    </message>
    <message>
        <source>Edge trim of a parent</source>
        <translation>Refilo da intermediária</translation>
    </message>
    <message>
        <source>Optional. Add a machine to plan with its time, its costs and its limits.</source>
        <translation>Opcional. Adicione uma máquina para planejar com seu tempo, seus custos e seus limites.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fora de serviço</translation>
    </message>
    <message>
        <source>From now on. Its done runs stay, and “Solve the rest” moves the others.</source>
        <translation>A partir de agora. As repetições feitas ficam, e “Calcular o restante” transfere as outras.</translation>
    </message>
    <message>
        <source>The cost of each unit of trim, in place of the job&apos;s. “100: 2 + 5; 1” is 2 per unit and 5 more for trim up to 100, and 1 per unit for wider trim.</source>
        <translation>O custo de cada unidade de perda, no lugar do custo do trabalho. “100: 2 + 5; 1” é 2 por unidade e mais 5 para perda de até 100, e 1 por unidade para perda mais larga.</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Veio</translation>
    </message>
    <message>
        <source>Its parts may not turn, unless you tick “May turn” for one afterwards.</source>
        <translation>Seus itens não podem girar, a menos que você marque “Pode girar” em algum depois.</translation>
    </message>
    <message>
        <source>Optional. Type a figure into the row above: it goes to the first material that has no row yet.</source>
        <translation>Opcional. Digite um valor na linha acima: ele vai para o primeiro material que ainda não tem linha.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>The section&apos;s depth in the plane of its mitres. Mitres and bundles need it.</source>
        <translation>A altura do perfil no plano dos cortes em ângulo. É necessária para cortes em ângulo e feixes.</translation>
    </message>
    <message>
        <source>It gives the height of a stack, and the metres on a roll of a given diameter.</source>
        <translation>Determina a altura de uma pilha e os metros de uma bobina de dado diâmetro.</translation>
    </message>
    <message>
        <source>The section&apos;s other side.</source>
        <translation>O outro lado do perfil.</translation>
    </message>
    <message>
        <source>kg per metre</source>
        <translation>kg por metro</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Outros nomes</translation>
    </message>
    <message>
        <source>What part lists call it, with “;” between the names.</source>
        <translation>Como ele aparece nas listas de itens, com “;” entre os nomes.</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Material %1</translation>
    </message>
    <message>
        <source>Untick if a mitred piece must lie as entered, as with a profile that has a face.</source>
        <translation>Desmarque se uma peça com corte em ângulo deve ficar como digitada, como em um perfil com face aparente.</translation>
    </message>
    <message>
        <source>Cost per day late</source>
        <translation>Custo por dia de atraso</translation>
    </message>
    <message>
        <source>It counts on machines that have a start time.</source>
        <translation>Vale nas máquinas que têm horário de início.</translation>
    </message>
    <message>
        <source>Diameter, core and the grade&apos;s thickness give the metres on a roll.</source>
        <translation>O diâmetro, o tubete e a espessura do material dão os metros por bobina.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rolo</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Tubete</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Whether this side of the part may stand vertical.</source>
        <translation>Se este lado do item pode ficar na vertical.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Frente</translation>
    </message>
    <message>
        <source>Parts of one front are cut in a row, in the list&apos;s order, so that the grain runs on. Select their rows and choose “Match grain”.</source>
        <translation>Os itens de uma frente são cortados em fila, na ordem da lista, para que o veio seja contínuo. Selecione as linhas e escolha “Casar veio”.</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Família</translation>
    </message>
    <message>
        <source>Only parts of one family share a layout: one diameter, core or treatment, say.</source>
        <translation>Só itens da mesma família dividem um layout: mesmo diâmetro, tubete ou tratamento, por exemplo.</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distância da borda</translation>
    </message>
    <message>
        <source>Its pieces lie at least this far from every edge of the untrimmed stock.</source>
        <translation>Suas peças ficam pelo menos a esta distância de cada borda do estoque sem refilar.</translation>
    </message>
    <message>
        <source>The machines that may cut it.</source>
        <translation>As máquinas que podem cortá-lo.</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Campos próprios</translation>
    </message>
    <message>
        <source>For scripts</source>
        <translation>Para scripts</translation>
    </message>
    <message>
        <source>It is not known how much one piece holds. Type a number of pieces.</source>
        <translation>Não se sabe quanto uma peça contém. Digite um número de peças.</translation>
    </message>
    <message>
        <source>More or fewer</source>
        <translation>A mais ou a menos</translation>
    </message>
    <message>
        <source>The most pieces that may be made. Clear it to go by the tolerance.</source>
        <translation>O máximo de peças que se pode produzir. Apague para seguir a tolerância.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Custo de estocagem</translation>
    </message>
    <message>
        <source>Paid for each piece made more than ordered.</source>
        <translation>Pago por peça produzida além do pedido.</translation>
    </message>
    <message>
        <source>The width of the cut: the least gap between two pieces.</source>
        <translation>A largura do corte: o menor espaço entre duas peças.</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Ramo</translation>
    </message>
    <message>
        <source>It picks the words and the fields that are shown, and changes no rule.</source>
        <translation>Define os termos e os campos exibidos, sem alterar nenhuma regra.</translation>
    </message>
    <message>
        <source>Most plates</source>
        <translation>Máx. de chapas</translation>
    </message>
    <message>
        <source>The most layouts in the plan.</source>
        <translation>O máximo de layouts no plano.</translation>
    </message>
    <message>
        <source>Type a percentage from 0 to below 100.</source>
        <translation>Digite uma porcentagem de 0 até menos de 100.</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Sobras</translation>
    </message>
    <message>
        <source>Offcut credit (%)</source>
        <translation>Crédito por sobras (%)</translation>
    </message>
    <message>
        <source>The share of its price that an offcut earns back. The plan then weighs offcuts against stock.</source>
        <translation>A parcela do preço que uma sobra recupera. O plano passa a ponderar sobras e estoque.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>For the orders and grades that have none of their own.</source>
        <translation>Para os pedidos e tipos de material sem valor próprio.</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Orçamentos</translation>
    </message>
    <message>
        <source>Markup (%)</source>
        <translation>Acréscimo (%)</translation>
    </message>
    <message>
        <source>One tape for all four edges, or one for each: both long edges, then both ends, with “-” for none. The details have a line for each edge.</source>
        <translation>Uma fita para as quatro bordas ou uma para cada: as duas bordas longas, depois os dois topos, com “-” para nenhuma. Os detalhes têm uma linha para cada borda.</translation>
    </message>
    <message>
        <source>The angles of both ends, in degrees from square: 45; 45 for a frame, 45; -45 for a parallelogram. The length is from point to point.</source>
        <translation>Os ângulos das duas pontas, em graus a partir do esquadro: 45; 45 para um quadro, 45; -45 para um paralelogramo. O comprimento é de ponta a ponta.</translation>
    </message>
    <message>
        <source>Angles count from square, so a square end is 0, and all are below 90.</source>
        <translation>Os ângulos contam a partir do esquadro: uma ponta reta é 0, e todos são menores que 90.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordas</translation>
    </message>
    <message>
        <source>Mitres</source>
        <translation>Ângulos</translation>
    </message>
    <message>
        <source>That would be too many pieces.</source>
        <translation>Seriam peças demais.</translation>
    </message>
    <message>
        <source>Price per metre</source>
        <translation>Preço por metro</translation>
    </message>
    <message>
        <source>For quotes.</source>
        <translation>Para orçamentos.</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Cut several orders together: add their lists or projects to this job.</source>
        <translation>Corte vários pedidos juntos: adicione suas listas ou projetos a este trabalho.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Vezes</translation>
    </message>
    <message>
        <source>How often the list is wanted. The quantities of its parts follow.</source>
        <translation>Quantas vezes a lista é necessária. As quantidades de seus itens acompanham.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>List %1</source>
        <translation>Lista %1</translation>
    </message>
    <message>
        <source>Flaws that no piece may touch. Type each one&apos;s size, “@”, and how far it lies from the corner: %1.</source>
        <translation>Falhas que nenhuma peça pode tocar. Digite a medida de cada uma, “@” e sua distância do canto: %1.</translation>
    </message>
    <message>
        <source>The price of the whole roll. A layout pays for the length that it uses.</source>
        <translation>O preço da bobina inteira. Um layout paga pelo comprimento que usa.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defeitos</translation>
    </message>
    <message>
        <source>Draw…</source>
        <translation>Desenhar…</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Pago por comprimento</translation>
    </message>
    <message>
        <source>A roll of vinyl, fabric or coil: a layout pays only for the length that it uses.</source>
        <translation>Uma bobina de vinil, tecido ou metal: um layout paga só pelo comprimento que usa.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Where it lies in the shop.</source>
        <translation>Onde fica na oficina.</translation>
    </message>
    <message>
        <source>Type a date and a time such as %1.</source>
        <translation>Digite uma data e uma hora como %1.</translation>
    </message>
    <message>
        <source>Type days and hours such as %1.</source>
        <translation>Digite dias e horários como %1.</translation>
    </message>
    <message>
        <source>Type a beginning and a later end such as %1.</source>
        <translation>Digite um início e um fim posterior como %1.</translation>
    </message>
    <message>
        <source>Saws</source>
        <translation>Serras</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiais</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>Boards, glass and plate</source>
        <translation>Madeira, vidro e chapas de metal</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Chapas</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Steel, timber and profiles</source>
        <translation>Aço, madeira e perfis</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Perfis</translation>
    </message>
    <message>
        <source>Paper and film, slit to width</source>
        <translation>Papel e filme, cortados na largura</translation>
    </message>
    <message>
        <source>Reels</source>
        <translation>Bobinas</translation>
    </message>
    <message>
        <source>Jumbo rolls</source>
        <translation>Rolos jumbo</translation>
    </message>
    <message>
        <source>Winders</source>
        <translation>Rebobinadeiras</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Tipos</translation>
    </message>
    <message>
        <source>Print sheets</source>
        <translation>Folhas impressas</translation>
    </message>
    <message>
        <source>Print jobs ganged on few plates</source>
        <translation>Impressos agrupados em poucas chapas</translation>
    </message>
    <message>
        <source>Print jobs</source>
        <translation>Impressos</translation>
    </message>
    <message>
        <source>Press sheets</source>
        <translation>Folhas de máquina</translation>
    </message>
    <message>
        <source>Presses</source>
        <translation>Impressoras</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Papéis</translation>
    </message>
    <message>
        <source>Gutter</source>
        <translation>Espaçamento</translation>
    </message>
    <message>
        <source>Roll goods</source>
        <translation>Materiais em rolo</translation>
    </message>
    <message>
        <source>Vinyl, fabric and coil, paid by length</source>
        <translation>Vinil, tecido e bobina de metal, pagos por comprimento</translation>
    </message>
    <message>
        <source>Cutters</source>
        <translation>Cortadoras</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Espaço</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Espuma, pedra e tarugos</translation>
    </message>
    <message>
        <source>Panel saw</source>
        <translation>Seccionadora</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Serra</translation>
    </message>
    <message>
        <source>Winder</source>
        <translation>Rebobinadeira</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Impressora</translation>
    </message>
    <message>
        <source>Cutting table</source>
        <translation>Mesa de corte</translation>
    </message>
    <message>
        <source>Block saw</source>
        <translation>Serra de blocos</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Out of service</source>
        <translation>Fora de serviço</translation>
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
        <translation>Setups: %1</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Ciclos de serra: %1</translation>
    </message>
    <message>
        <source>Open stacks: %1, room for %2</source>
        <translation>Pilhas abertas: %1, espaço para %2</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Layout %1</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 dias</translation>
    </message>
</context>
<context>
    <name>kerfplan::Autosave</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ChartWindow</name>
    <message>
        <source>Logarithmic</source>
        <translation>Logarítmico</translation>
    </message>
    <message>
        <source>Back to the solution</source>
        <translation>Voltar à solução</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Progresso da busca</translation>
    </message>
    <message>
        <source>Click the chart to enlarge it.</source>
        <translation>Clique no gráfico para ampliá-lo.</translation>
    </message>
    <message>
        <source>Level axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>Upright axis</source>
        <translation>Eixo vertical</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Gap até o limitante</translation>
    </message>
    <message>
        <source>Zoom with the wheel, or drag a box. A double click shows all again.</source>
        <translation>Use a roda do mouse ou arraste uma caixa para ampliar. Um clique duplo mostra tudo de novo.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Sementes</translation>
    </message>
    <message>
        <source>Run with several seeds</source>
        <translation>Calcular com várias sementes</translation>
    </message>
    <message>
        <source>Solve so many times with the same method and settings, and show mean and spread</source>
        <translation>Calcular este número de vezes com o mesmo método e os mesmos ajustes, e mostrar média e dispersão</translation>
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
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desvio padrão</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Gap (%)</translation>
    </message>
    <message>
        <source>%1 against seconds</source>
        <translation>%1 por segundos</translation>
    </message>
    <message>
        <source>%1 against iterations</source>
        <translation>%1 por iterações</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Iteração %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The current state breaks a rule.</source>
        <translation>O estado atual viola uma regra.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Viola uma regra</translation>
    </message>
    <message>
        <source>Fine measure</source>
        <translation>Medida fina</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Mean + standard deviation</source>
        <translation>Média + desvio padrão</translation>
    </message>
    <message>
        <source>Mean − standard deviation</source>
        <translation>Média − desvio padrão</translation>
    </message>
    <message>
        <source>Gap %1 %</source>
        <translation>Gap %1 %</translation>
    </message>
    <message>
        <source>Seeds: %1 · Mean %2 · Standard deviation %3 · Best %4 · Worst %5</source>
        <translation>Sementes: %1 · Média %2 · Desvio padrão %3 · Melhor %4 · Pior %5</translation>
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
    <message>
        <source>&amp;Operator&apos;s copy, without prices</source>
        <translation>Via do &amp;operador, sem preços</translation>
    </message>
    <message>
        <source>Colour and sort by o&amp;rder</source>
        <translation>Colorir e ordenar por p&amp;edido</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Também o que já foi &amp;cortado</translation>
    </message>
</context>
<context>
    <name>kerfplan::DefectCanvas</name>
    <message>
        <source>The stock and its defects</source>
        <translation>O estoque e seus defeitos</translation>
    </message>
    <message>
        <source>The pointer is at %1.</source>
        <translation>O ponteiro está em %1.</translation>
    </message>
</context>
<context>
    <name>kerfplan::DetailsPane</name>
    <message>
        <source>Close the details</source>
        <translation>Fechar os detalhes</translation>
    </message>
    <message>
        <source>Selected rows: %1</source>
        <translation>Linhas selecionadas: %1</translation>
    </message>
    <message>
        <source>Select one row, or several to change them all.</source>
        <translation>Selecione uma linha, ou várias para alterar todas.</translation>
    </message>
    <message>
        <source>This table shows all its fields.</source>
        <translation>Esta tabela mostra todos os seus campos.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Choose plan</source>
        <translation>Escolher plano</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Excluir solução</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Renomear solução</translation>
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
    <message>
        <source>Nest the mitres</source>
        <translation>Encaixar os ângulos</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Cortar de novo</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Manter a peça</translation>
    </message>
    <message>
        <source>Run earlier</source>
        <translation>Antecipar</translation>
    </message>
    <message>
        <source>Run later</source>
        <translation>Adiar</translation>
    </message>
    <message>
        <source>Split off the runs that are left</source>
        <translation>Separar as repetições restantes</translation>
    </message>
    <message>
        <source>Split off %1 runs</source>
        <translation>Separar %1 repetições</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldForm</name>
    <message>
        <source>various</source>
        <translation>vários</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Coluna %1</translation>
    </message>
    <message>
        <source>Slit width</source>
        <translation>Largura de corte</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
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
    <message>
        <source>Lists and projects (%1)</source>
        <translation>Listas e projetos (%1)</translation>
    </message>
    <message>
        <source>&amp;Import parts…</source>
        <translation>I&amp;mportar itens…</translation>
    </message>
    <message>
        <source>Add &amp;lists…</source>
        <translation>Adicionar &amp;listas…</translation>
    </message>
    <message>
        <source>Import a &amp;folder of NC1 files…</source>
        <translation>Importar pasta de arquivos NC&amp;1…</translation>
    </message>
    <message>
        <source>Import s&amp;tock…</source>
        <translation>Importar esto&amp;que…</translation>
    </message>
    <message>
        <source>Import from clip&amp;board…</source>
        <translation>Importar da área &amp;de transferência…</translation>
    </message>
    <message>
        <source>Add lists</source>
        <translation>Adicionar listas</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Substituir %1</translation>
    </message>
    <message>
        <source>Its parts are cut from another kind of stock than this job&apos;s.</source>
        <translation>Seus itens são cortados de um tipo de estoque diferente do deste trabalho.</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importar lista de preços</translation>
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
        <source>Offcuts: %1</source>
        <translation>Sobras: %1</translation>
    </message>
    <message>
        <source>Answer the question above the list.</source>
        <translation>Responda à pergunta acima da lista.</translation>
    </message>
    <message>
        <source>Parts that are too large for their new stock: %1</source>
        <translation>Itens grandes demais para o novo estoque: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no price yet. It needs one before the job is solved.</source>
        <translation>&quot;%1&quot; ainda não tem preço. Ele precisa de um antes de calcular o trabalho.</translation>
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
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalhes</translation>
    </message>
    <message>
        <source>Add lists…</source>
        <translation>Adicionar listas…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Substituir…</translation>
    </message>
    <message>
        <source>Take this order&apos;s parts from another file. Unchanged parts keep their letters.</source>
        <translation>Usar outro arquivo para os itens deste pedido. Os itens inalterados mantêm suas letras.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Take the list and its parts out of the job.</source>
        <translation>Retirar a lista e seus itens do trabalho.</translation>
    </message>
    <message>
        <source>The other fields of the selected rows</source>
        <translation>Os outros campos das linhas selecionadas</translation>
    </message>
    <message>
        <source>Match &amp;grain</source>
        <translation>Casar &amp;veio</translation>
    </message>
    <message>
        <source>Stop matching grain</source>
        <translation>Deixar de casar o veio</translation>
    </message>
    <message>
        <source>Mark defects on the stock…</source>
        <translation>Marcar defeitos no estoque…</translation>
    </message>
    <message>
        <source>Match grain</source>
        <translation>Casar veio</translation>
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
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>What else is set for the row. Click to see its details.</source>
        <translation>O que mais está definido na linha. Clique para ver os detalhes.</translation>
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
        <source>Labels: %1</source>
        <translation>Etiquetas: %1</translation>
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
        <source>All orders</source>
        <translation>Todos os pedidos</translation>
    </message>
    <message>
        <source>Sort &amp;by order, not as they are cut</source>
        <translation>Ordenar por &amp;pedido, não pela sequência de corte</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Também o que &amp;já foi cortado</translation>
    </message>
    <message>
        <source>Each piece and offcut</source>
        <translation>Cada peça e sobra</translation>
    </message>
    <message>
        <source>Only those that have no label yet</source>
        <translation>Só as que ainda não têm etiqueta</translation>
    </message>
    <message>
        <source>Each part once, with its count</source>
        <translation>Cada item uma vez, com a quantidade</translation>
    </message>
    <message>
        <source>Offcuts only</source>
        <translation>Só sobras</translation>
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
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Para uma folha já usada em parte. Conte ao longo das linhas.</translation>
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
        <source>Start &amp;at label:</source>
        <translation>&amp;Começar na etiqueta:</translation>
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
    <name>kerfplan::LibraryActions</name>
    <message>
        <source>Shop &amp;library…</source>
        <translation>&amp;Biblioteca da oficina…</translation>
    </message>
    <message>
        <source>&amp;Keep this job&apos;s stock and rules in the library</source>
        <translation>&amp;Guardar o estoque e as regras deste trabalho na biblioteca</translation>
    </message>
    <message>
        <source>Compare &amp;prices with the library</source>
        <translation>Comparar &amp;preços com a biblioteca</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Não é possível abrir a biblioteca.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Choose another &amp;file…</source>
        <translation>Escolher outro &amp;arquivo…</translation>
    </message>
    <message>
        <source>They take the place of the library&apos;s rules, and of its rows of the same name or size.</source>
        <translation>Eles substituem as regras da biblioteca e suas linhas de mesmo nome ou medida.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines in the library?</source>
        <translation>Guardar as regras, os materiais, o estoque, as fitas e as máquinas deste trabalho na biblioteca?</translation>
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
        <translation>Guardado na biblioteca. Novos trabalhos e listas importadas começam com esses dados.</translation>
    </message>
    <message>
        <source>The library has no other prices for this job.</source>
        <translation>A biblioteca não tem outros preços para este trabalho.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryDialog</name>
    <message>
        <source>Shop library</source>
        <translation>Biblioteca da oficina</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Ramo</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>A&amp;vançado</translation>
    </message>
    <message>
        <source>&amp;Import a price list…</source>
        <translation>&amp;Importar lista de preços…</translation>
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
        <source>Library &amp;file…</source>
        <translation>&amp;Arquivo da biblioteca…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>New jobs start with these rules and machines. A list that names a material brings its stock.</source>
        <translation>Novos trabalhos começam com estas regras e máquinas. Uma lista que indica um material traz o estoque dele.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Este texto não pode ser lido, por isso não será salvo.</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>&amp;Deixar de fora</translation>
    </message>
    <message>
        <source>Save the changes to the library?</source>
        <translation>Salvar as alterações na biblioteca?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importar lista de preços</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Medidas adicionadas: %1. Preços alterados: %2. Sem alteração: %3.</translation>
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
        <translation>Adicionar estoque</translation>
    </message>
    <message>
        <source>Add a machine</source>
        <translation>Adicionar máquina</translation>
    </message>
    <message>
        <source>Add a tape</source>
        <translation>Adicionar fita</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Não é possível abrir a biblioteca.</translation>
    </message>
    <message>
        <source>Add from the library</source>
        <translation>Adicionar da biblioteca</translation>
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
    <message>
        <source>&amp;Library</source>
        <translation>&amp;Biblioteca</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s view</source>
        <translation>Tela do &amp;operador</translation>
    </message>
    <message>
        <source>Show every field and rule, and the methods</source>
        <translation>Mostrar todos os campos e regras, e os métodos</translation>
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
    <name>kerfplan::MaterialTable</name>
    <message>
        <source>Totals by material</source>
        <translation>Totais por material</translation>
    </message>
    <message>
        <source>Cut from</source>
        <translation>Cortar de</translation>
    </message>
    <message>
        <source>Stock size</source>
        <translation>Medida do estoque</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Material novo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price.</source>
        <translation>&quot;%1&quot; não é um preço.</translation>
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
    <message>
        <source>&amp;Pool as the order:</source>
        <translation>A&amp;grupar como o pedido:</translation>
    </message>
    <message>
        <source>&amp;Keep new materials and tapes in the library</source>
        <translation>Guardar &amp;materiais e fitas novos na biblioteca</translation>
    </message>
    <message>
        <source>Leave out the hidde&amp;n rows</source>
        <translation>Ignorar as li&amp;nhas ocultas</translation>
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
    <message>
        <source>Solve</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Solutions.</source>
        <translation>Os métodos marcados são executados um após o outro. Compare-os em Soluções.</translation>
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
    <name>kerfplan::OperatorView</name>
    <message>
        <source>Operator&apos;s view</source>
        <translation>Tela do operador</translation>
    </message>
    <message>
        <source>The panel on the saw</source>
        <translation>O painel na serra</translation>
    </message>
    <message>
        <source>The whole layout</source>
        <translation>O layout inteiro</translation>
    </message>
    <message>
        <source>Layouts that are left</source>
        <translation>Layouts restantes</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Fechar (Esc)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Cut again (C)</source>
        <translation>Cortar de novo (C)</translation>
    </message>
    <message>
        <source>Labels: on (L)</source>
        <translation>Etiquetas: sim (L)</translation>
    </message>
    <message>
        <source>Labels: off (L)</source>
        <translation>Etiquetas: não (L)</translation>
    </message>
    <message>
        <source>%1 (Space)</source>
        <translation>%1 (Espaço)</translation>
    </message>
    <message>
        <source>To be cut again, with its whole front: %1</source>
        <translation>A cortar de novo, com a frente inteira: %1</translation>
    </message>
    <message>
        <source>To be cut again: %1</source>
        <translation>A cortar de novo: %1</translation>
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
        <source>Workbook as &amp;Excel…</source>
        <translation>Pasta de trabalho do &amp;Excel…</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Peças em &amp;CSV…</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Desenhos em &amp;SVG…</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Desenhos em &amp;DXF…</translation>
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
    <message>
        <source>Q&amp;uote…</source>
        <translation>&amp;Orçamento…</translation>
    </message>
    <message>
        <source>Change the markup</source>
        <translation>Alterar o acréscimo</translation>
    </message>
    <message>
        <source>Purc&amp;hase list…</source>
        <translation>Lista de co&amp;mpras…</translation>
    </message>
    <message>
        <source>Saw file as P&amp;TX…</source>
        <translation>Arquivo da serra em PT&amp;X…</translation>
    </message>
    <message>
        <source>Send to sa&amp;w</source>
        <translation>Envia&amp;r à serra</translation>
    </message>
    <message>
        <source>&amp;Folder for the saw…</source>
        <translation>&amp;Pasta da serra…</translation>
    </message>
    <message>
        <source>List for a &amp;length stop…</source>
        <translation>Lista para &amp;batente…</translation>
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
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Este plano está marcado como cortado. Para alterá-lo, escolha primeiro &quot;Marcar plano como não cortado&quot;.</translation>
    </message>
    <message>
        <source>Layout %1 is done, so it cannot change.</source>
        <translation>O layout %1 está feito, por isso não pode ser alterado.</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Encaixar os ângulos</translation>
    </message>
    <message>
        <source>Split off runs</source>
        <translation>Separar repetições</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Cortar de novo</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Manter a peça</translation>
    </message>
    <message>
        <source>Change the run order</source>
        <translation>Alterar a sequência</translation>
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
    <message>
        <source>By order</source>
        <translation>Por pedido</translation>
    </message>
    <message>
        <source>Give each customer&apos;s order a colour</source>
        <translation>Dar uma cor ao pedido de cada cliente</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Este plano está marcado como cortado.</translation>
    </message>
    <message>
        <source>From layout %1</source>
        <translation>Do layout %1</translation>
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
        <source>No order</source>
        <translation>Sem pedido</translation>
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
        <translation>Lido como</translation>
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
    <name>kerfplan::PriceOffer</name>
    <message>
        <source>Use these prices</source>
        <translation>Usar estes preços</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>Update prices</source>
        <translation>Atualizar preços</translation>
    </message>
    <message>
        <source>The library has other prices (%1):</source>
        <translation>A biblioteca tem outros preços (%1):</translation>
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
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Outro programa está salvando &quot;%1&quot;.</translation>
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
        <translation>Estoque</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Disponível</translation>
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
        <translation>Itens: %1   Peças: %2   Total: %3</translation>
    </message>
</context>
<context>
    <name>kerfplan::QuoteDialog</name>
    <message>
        <source>Quote</source>
        <translation>Orçamento</translation>
    </message>
    <message>
        <source>&amp;Markup:</source>
        <translation>&amp;Acréscimo:</translation>
    </message>
    <message>
        <source>All, with their costs</source>
        <translation>Todos, com seus custos</translation>
    </message>
    <message>
        <source>One order&apos;s page is for its customer: it shows the parts and the price, and no costs.</source>
        <translation>A página de um pedido é para o cliente: mostra os itens e o preço, sem os custos.</translation>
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
    <message>
        <source>&amp;Defects…</source>
        <translation>Defeit&amp;os…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>&amp;Etiquetas…</translation>
    </message>
    <message>
        <source>For the selected offcuts, or for all that are shown</source>
        <translation>Para as sobras selecionadas ou para todas as exibidas</translation>
    </message>
    <message>
        <source>No offcut is shown, so there is nothing to label.</source>
        <translation>Nenhuma sobra é exibida, então não há o que etiquetar.</translation>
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
    <message>
        <source>Defects</source>
        <translation>Defeitos</translation>
    </message>
    <message>
        <source>A defect would lie outside the offcut. Change the defects first.</source>
        <translation>Um defeito ficaria fora da sobra. Altere os defeitos primeiro.</translation>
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
    <message>
        <source>For&amp;get</source>
        <translation>Es&amp;quecer</translation>
    </message>
    <message>
        <source>Read as you corrected it before</source>
        <translation>Lido como você corrigiu antes</translation>
    </message>
</context>
<context>
    <name>kerfplan::Replay</name>
    <message>
        <source>Replay</source>
        <translation>Reprodução</translation>
    </message>
    <message>
        <source>Moment of the replay</source>
        <translation>Momento da reprodução</translation>
    </message>
    <message>
        <source>Plan %1 of %2</source>
        <translation>Plano %1 de %2</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>No plan is kept from so early.</source>
        <translation>Não há plano guardado de tão cedo.</translation>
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
        <source>The job has changed since this plan was made.</source>
        <translation>O trabalho mudou desde que este plano foi feito.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>E se</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluções</translation>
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
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>&quot;%1&quot; está marcado como cortado. Se você o excluir, a marca não poderá ser revertida.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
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
    <message>
        <source>Compare stock and setups</source>
        <translation>Comparar estoque e setups</translation>
    </message>
    <message>
        <source>Compare stock and saw time</source>
        <translation>Comparar estoque e tempo de serra</translation>
    </message>
    <message>
        <source>Which size should I buy?</source>
        <translation>Qual medida devo comprar?</translation>
    </message>
    <message>
        <source>What does pooling save?</source>
        <translation>Quanto se economiza ao agrupar?</translation>
    </message>
    <message>
        <source>Give a machine its minutes first.</source>
        <translation>Informe primeiro os minutos de uma máquina.</translation>
    </message>
    <message>
        <source>Add two or more sizes of one material under Stock first.</source>
        <translation>Adicione primeiro duas ou mais medidas de um material em Estoque.</translation>
    </message>
    <message>
        <source>This is for a job with 2 to 200 lists or orders.</source>
        <translation>Isto é para um trabalho com 2 a 200 listas ou pedidos.</translation>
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
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>O trade-off não pode manter layouts fixados ou feitos. Remova primeiro as marcas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is better than &quot;%2&quot;, so it stays the plan. Compare them under Solutions.</source>
        <translation>&quot;%1&quot; é melhor que &quot;%2&quot;, por isso continua sendo o plano. Compare-as em Soluções.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semente %1</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Trade-off, minutes: %1</source>
        <translation>Trade-off, minutos: %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solução %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>What do you want to cut?</source>
        <translation>O que você quer cortar?</translation>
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
    <message>
        <source>Import a part list…</source>
        <translation>Importar uma lista de itens…</translation>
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
    <name>kerfplan::StopListDialog</name>
    <message>
        <source>A row of &amp;headings</source>
        <translation>Linha de ca&amp;beçalho</translation>
    </message>
    <message>
        <source>S&amp;emicolons between the columns</source>
        <translation>&amp;Ponto e vírgula entre as colunas</translation>
    </message>
    <message>
        <source>This job has mitres, but the list lacks their angles. Tick both angles, or take them from the cut list.</source>
        <translation>Este trabalho tem cortes em ângulo, mas a lista não traz os ângulos. Marque os dois ângulos ou consulte a lista de corte.</translation>
    </message>
    <message>
        <source>List for a length stop</source>
        <translation>Lista para batente</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>As primeiras linhas</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>&amp;Columns, from left to right:</source>
        <translation>&amp;Colunas, da esquerda para a direita:</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>S&amp;ubir</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Descer</translation>
    </message>
    <message>
        <source>As in the job</source>
        <translation>Como no trabalho</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>Todas as máquinas</translation>
    </message>
    <message>
        <source>U&amp;nit:</source>
        <translation>U&amp;nidade:</translation>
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
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Takes %1 min</source>
        <translation>Leva %1 min</translation>
    </message>
    <message>
        <source>Takes %1 h</source>
        <translation>Leva %1 h</translation>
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
        <translation>Comprimento de corte: %1 %2</translation>
    </message>
    <message>
        <source>Parts late: %1</source>
        <translation>Itens atrasados: %1</translation>
    </message>
    <message>
        <source>Outside their tolerance: %1</source>
        <translation>Fora da tolerância: %1</translation>
    </message>
    <message>
        <source>Under-runs weigh %1, not in the cost</source>
        <translation>As faltas pesam %1, fora do custo</translation>
    </message>
    <message>
        <source>The search charges each piece that an order with a tolerance falls short, or it would always make the least. The bound and the chart include that charge.</source>
        <translation>A busca penaliza cada peça que falta em um pedido com tolerância; do contrário, produziria sempre o mínimo. O limitante e o gráfico incluem essa penalidade.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TapeRow</name>
    <message>
        <source>Thickness of new tapes:</source>
        <translation>Espessura das fitas novas:</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconhecida</translation>
    </message>
</context>
<context>
    <name>kerfplan::TimeChart</name>
    <message>
        <source>Time chart of the machines</source>
        <translation>Cronograma das máquinas</translation>
    </message>
    <message>
        <source>%1 · %2 late</source>
        <translation>%1 · %2 de atraso</translation>
    </message>
    <message>
        <source>Drag it to another place or machine.</source>
        <translation>Arraste para outra posição ou máquina.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Trade-off chart</source>
        <translation>Gráfico de trade-off</translation>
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
<context>
    <name>kerfplan::WhatIfPage</name>
    <message>
        <source>Any mix of sizes</source>
        <translation>Qualquer mistura de medidas</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Todos juntos</translation>
    </message>
    <message>
        <source>Only this size</source>
        <translation>Só esta medida</translation>
    </message>
    <message>
        <source>Cut alone</source>
        <translation>Cortado à parte</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Estoque usado</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Leaves pieces uncut</source>
        <translation>Deixa peças sem cortar</translation>
    </message>
    <message>
        <source>Some of these plans leave pieces uncut, so they cannot be compared.</source>
        <translation>Alguns destes planos deixam peças sem cortar, por isso não podem ser comparados.</translation>
    </message>
    <message>
        <source>Pooling saves nothing here: cut alone, they come to %1.</source>
        <translation>Agrupar não economiza nada aqui: cortados à parte, somam %1.</translation>
    </message>
    <message>
        <source>Pooling saves %1 (%2) against cutting each alone. Stock used: %3 in place of %4.</source>
        <translation>Agrupar economiza %1 (%2) em relação a cortar cada um à parte. Estoque usado: %3 em vez de %4.</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>Each question solves the job in several ways. Your plan stays as it is.</source>
        <translation>Cada pergunta calcula o trabalho de várias maneiras. Seu plano fica como está.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>O trabalho mudou desde que estes planos foram feitos.</translation>
    </message>
    <message>
        <source>The cheapest single size of each material is ticked. Quantities on hand are left out of account.</source>
        <translation>A medida única mais barata de cada material está marcada. As quantidades disponíveis não são consideradas.</translation>
    </message>
    <message>
        <source>Setups: %1 · Minutes: %2 · %3</source>
        <translation>Setups: %1 · Minutos: %2 · %3</translation>
    </message>
    <message>
        <source>With all costs: %1</source>
        <translation>Com todos os custos: %1</translation>
    </message>
    <message>
        <source>Machine minutes</source>
        <translation>Minutos de máquina</translation>
    </message>
    <message>
        <source>One plan is the best in both. Click it to take it.</source>
        <translation>Um plano é o melhor nos dois critérios. Clique nele para adotá-lo.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Clique em um ponto para usar esse plano.</translation>
    </message>
    <message>
        <source>The ring marks the chosen plan.</source>
        <translation>O anel marca o plano escolhido.</translation>
    </message>
    <message>
        <source>The axis leaves out what machine time costs: point at a plan for its whole cost.</source>
        <translation>O eixo não inclui o custo do tempo de máquina: aponte para um plano para ver seu custo total.</translation>
    </message>
    <message>
        <source>The axis leaves out what setups cost: point at a plan for its whole cost.</source>
        <translation>O eixo não inclui o custo dos setups: aponte para um plano para ver seu custo total.</translation>
    </message>
</context>
</TS>
