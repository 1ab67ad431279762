<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 doit être de la forme %2, et non « %3 ».</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Each band must end above the one before, and only the last may be open.</source>
        <translation>Chaque tranche doit finir au-dessus de la précédente, et seule la dernière peut être ouverte.</translation>
    </message>
    <message>
        <source>This is only for bars and rolls.</source>
        <translation>Ceci ne vaut que pour les barres et les bobines.</translation>
    </message>
    <message>
        <source>The goal of least deviation needs a limit on setups.</source>
        <translation>Le but d&apos;écart minimal exige une limite de réglages.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets and blocks.</source>
        <translation>Ceci ne vaut que pour les coupes guillotine de panneaux et de blocs.</translation>
    </message>
    <message>
        <source>This is only for guillotine cuts of sheets.</source>
        <translation>Ceci ne vaut que pour les coupes guillotine de panneaux.</translation>
    </message>
    <message>
        <source>It leaves nothing of the stock. Reduce it.</source>
        <translation>Il ne reste rien du brut. Réduisez cette valeur.</translation>
    </message>
    <message>
        <source>Once a job has any cost, every stock needs one. Enter 0 for free stock.</source>
        <translation>Dès qu&apos;un travail comporte un coût, chaque brut doit en avoir un. Saisissez 0 pour un brut gratuit.</translation>
    </message>
    <message>
        <source>To fill the stock on hand, every stock needs a quantity.</source>
        <translation>Pour remplir les bruts en stock, chaque brut doit avoir une quantité.</translation>
    </message>
    <message>
        <source>More than %1 of these would go into one layout, which is the limit. Check the size, or use smaller stock.</source>
        <translation>Un schéma en contiendrait plus de %1, ce qui est la limite. Vérifiez les dimensions ou utilisez un brut plus petit.</translation>
    </message>
    <message>
        <source>It must not be above the quantity, %1.</source>
        <translation>La valeur ne doit pas dépasser la quantité, %1.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>La valeur doit être d&apos;au moins %1.</translation>
    </message>
    <message>
        <source>Once one part has a value, every part needs one.</source>
        <translation>Dès qu&apos;un article a une valeur, tous doivent en avoir une.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date in the form 2027-01-31.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une date de la forme 2027-01-31.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; has %2 rows, but the limit is %3.</source>
        <translation>La liste &quot;%1&quot; a %2 lignes, mais la limite est de %3.</translation>
    </message>
    <message>
        <source>The job has no parts. Add at least one.</source>
        <translation>Le travail n&apos;a aucun article. Ajoutez-en au moins un.</translation>
    </message>
    <message>
        <source>The job has no stock. Add at least one.</source>
        <translation>Le travail n&apos;a aucun brut. Ajoutez-en au moins un.</translation>
    </message>
    <message>
        <source>it names a part, stock or machine that the job does not have.</source>
        <translation>il cite un article, un brut ou une machine que le travail n&apos;a pas.</translation>
    </message>
    <message>
        <source>Layout %1: %2</source>
        <translation>Schéma %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it cannot be run %1 times.</source>
        <translation>il ne peut pas être exécuté %1 fois.</translation>
    </message>
    <message>
        <source>it holds no pieces.</source>
        <translation>il ne contient aucune pièce.</translation>
    </message>
    <message>
        <source>it holds only fillers.</source>
        <translation>il ne contient que des pièces de remplissage.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; does not take stock &quot;%2&quot;.</source>
        <translation>la machine «&#xa0;%1&#xa0;» n&apos;accepte pas le brut «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 pieces, not %3.</source>
        <translation>la machine «&#xa0;%1&#xa0;» exige au moins %2 pièces, et non %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 pieces, not %3.</source>
        <translation>la machine «&#xa0;%1&#xa0;» coupe au plus %2 pièces, et non %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; allows %2 of trim, not %3.</source>
        <translation>la machine «&#xa0;%1&#xa0;» admet %2 de perte, et non %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another material than the stock.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas du même matériau que le brut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not be cut on machine &quot;%2&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être coupé sur la machine «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie as %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être orienté en %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the edge trim or off the stock.</source>
        <translation>«&#xa0;%1&#xa0;» empiète sur le rognage ou dépasse du brut.</translation>
    </message>
    <message>
        <source>a remnant of %1 is too small to be an offcut.</source>
        <translation>un reste de %1 est trop petit pour faire une chute.</translation>
    </message>
    <message>
        <source>an offcut reaches off the stock.</source>
        <translation>une chute dépasse du brut.</translation>
    </message>
    <message>
        <source>an offcut overlaps its neighbour or leaves no room for the kerf.</source>
        <translation>une chute chevauche sa voisine ou ne laisse pas de place au trait de coupe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; overlap or leave no room for the kerf.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» se chevauchent ou ne laissent pas de place au trait de coupe.</translation>
    </message>
    <message>
        <source>no edge-to-edge cut parts these %1 pieces.</source>
        <translation>aucune coupe traversante ne sépare ces %1 pièces.</translation>
    </message>
    <message>
        <source>it needs more stages of cuts than the %1 allowed.</source>
        <translation>il exige plus de niveaux de coupe que la limite de %1.</translation>
    </message>
    <message>
        <source>It would fit stock &quot;%1&quot; (%2) if turned. Allow it to turn, or add larger stock.</source>
        <translation>Pivoté, il tiendrait dans le brut «&#xa0;%1&#xa0;» (%2). Autorisez sa rotation ou ajoutez un brut plus grand.</translation>
    </message>
    <message>
        <source>It is %1. Stock &quot;%2&quot; is %3, but its edge trim leaves %4. Reduce the trim or add larger stock.</source>
        <translation>Il mesure %1. Le brut «&#xa0;%2&#xa0;» mesure %3, mais son rognage ne laisse que %4. Réduisez le rognage ou ajoutez un brut plus grand.</translation>
    </message>
    <message>
        <source>It is %1, which is %2 too long for the nearest stock, &quot;%3&quot; (%4 usable). Add larger stock.</source>
        <translation>Il mesure %1, soit %2 de trop pour le brut le plus proche, «&#xa0;%3&#xa0;» (%4 utiles). Ajoutez un brut plus grand.</translation>
    </message>
    <message>
        <source>It has no material, and no stock without one is on hand. Give it a material, or add stock.</source>
        <translation>Il n&apos;a pas de matériau, et aucun brut sans matériau n&apos;est en stock. Donnez-lui un matériau ou ajoutez un brut.</translation>
    </message>
    <message>
        <source>No stock of material &quot;%1&quot; is on hand. Add some, or change the material.</source>
        <translation>Aucun brut du matériau «&#xa0;%1&#xa0;» n&apos;est en stock. Ajoutez-en ou changez de matériau.</translation>
    </message>
    <message>
        <source>None of its sides may stand upright. Allow at least one.</source>
        <translation>Aucun de ses côtés ne peut être vertical. Autorisez-en au moins un.</translation>
    </message>
    <message>
        <source>No machine that may cut it takes a stock that it fits. Check the machines&apos; stock.</source>
        <translation>Aucune machine autorisée à le couper n&apos;accepte un brut où il tient. Vérifiez les bruts des machines.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot;: %2 used, but only %3 on hand.</source>
        <translation>Brut «&#xa0;%1&#xa0;»&#xa0;: %2 utilisé(s), mais seulement %3 en stock.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 made, but at most %3 allowed.</source>
        <translation>Article «&#xa0;%1&#xa0;»&#xa0;: %2 produit(s), pour un maximum de %3.</translation>
    </message>
    <message>
        <source>The plan has %1 setups, but at most %2 are allowed.</source>
        <translation>Le plan compte %1 réglages, pour un maximum de %2.</translation>
    </message>
    <message>
        <source>The deviation is %1, but at most %2 is allowed.</source>
        <translation>L&apos;écart est de %1, pour un maximum de %2.</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; needs %2 minutes, but has only %3.</source>
        <translation>La machine «&#xa0;%1&#xa0;» a besoin de %2 minutes, mais n&apos;en a que %3.</translation>
    </message>
    <message>
        <source>Machine loads differ by %1 minutes, but at most %2 are allowed.</source>
        <translation>Les charges des machines diffèrent de %1 minutes, pour un maximum de %2.</translation>
    </message>
    <message>
        <source>The plan lists an unknown part as uncut.</source>
        <translation>Le plan déclare non coupé un article inconnu.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 short, but %3 listed as uncut.</source>
        <translation>Article «&#xa0;%1&#xa0;»&#xa0;: il en manque %2, mais le plan en déclare %3 non coupé(s).</translation>
    </message>
    <message>
        <source>The status must be &quot;partial&quot; exactly when pieces are left uncut.</source>
        <translation>Le statut doit être &quot;partial&quot; si et seulement si des pièces restent non coupées.</translation>
    </message>
    <message>
        <source>The plan gives its objective as %1, but it is %2.</source>
        <translation>Le plan annonce un objectif de %1, alors qu&apos;il vaut %2.</translation>
    </message>
    <message>
        <source>A complete plan needs a bound.</source>
        <translation>Un plan complet doit avoir une borne.</translation>
    </message>
    <message>
        <source>The plan beats its own bound of %1.</source>
        <translation>Le plan fait mieux que sa propre borne de %1.</translation>
    </message>
    <message>
        <source>The plan is called optimal, but does not meet its bound.</source>
        <translation>Le plan est dit optimal, mais n&apos;atteint pas sa borne.</translation>
    </message>
    <message>
        <source>The plan has too many pieces to count.</source>
        <translation>Le plan a trop de pièces pour les compter.</translation>
    </message>
    <message>
        <source>Stock &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Brut «&#xa0;%1&#xa0;» (ligne %2), %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Article «&#xa0;%1&#xa0;» (ligne %2), %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Machine &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Machine «&#xa0;%1&#xa0;» (ligne %2), %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Tape &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Bande «&#xa0;%1&#xa0;» (ligne %2), %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longueur</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largeur</translation>
    </message>
    <message>
        <source>height</source>
        <translation>hauteur</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>Ce champ ne doit pas être vide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by an earlier row. Each row needs its own.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà utilisé plus haut. Chaque ligne doit avoir le sien.</translation>
    </message>
    <message>
        <source>It has more lengths than this kind of job takes.</source>
        <translation>Il y a trop de cotes pour ce type de travail.</translation>
    </message>
    <message>
        <source>It must be more than 0.</source>
        <translation>La valeur doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>La valeur ne doit pas être négative.</translation>
    </message>
    <message>
        <source>It is above the limit of %1.</source>
        <translation>La valeur dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>The job has nothing called &quot;%1&quot;.</source>
        <translation>Rien dans le travail ne s&apos;appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>All the stock that it fits is used up. Add more stock.</source>
        <translation>Tous les bruts où il tient sont épuisés. Ajoutez des bruts.</translation>
    </message>
    <message>
        <source>The machines that can cut it have no time left. Give them more minutes.</source>
        <translation>Les machines qui peuvent le couper n&apos;ont plus de temps. Accordez-leur plus de minutes.</translation>
    </message>
    <message>
        <source>The limit on setups (%1) is reached. Allow more.</source>
        <translation>La limite de réglages (%1) est atteinte. Augmentez-la.</translation>
    </message>
    <message>
        <source>No layout for it keeps to the machines&apos; least pieces or most trim. Relax these, or allow over-run.</source>
        <translation>Aucun schéma le contenant ne respecte le minimum de pièces ou la perte maximale des machines. Assouplissez ces règles ou autorisez la surproduction.</translation>
    </message>
    <message>
        <source>Cutting it would put the machines&apos; loads out of balance. Allow a bigger difference.</source>
        <translation>Le couper déséquilibrerait la charge des machines. Autorisez une plus grande différence.</translation>
    </message>
    <message>
        <source>It has no place in the plan yet. Solve again, or place it by hand.</source>
        <translation>Il n&apos;a pas encore de place dans le plan. Recalculez ou placez-le à la main.</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Prouvé optimal</translation>
    </message>
    <message>
        <source>1 piece is left uncut</source>
        <translation>1 pièce reste non coupée</translation>
    </message>
    <message>
        <source>%1 pieces are left uncut</source>
        <translation>%1 pièces restent non coupées</translation>
    </message>
    <message>
        <source>At most %1 above the best possible</source>
        <translation>Au plus %1 au-dessus de l&apos;optimum</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible</source>
        <translation>Au plus %1&#xa0;% en dessous de l&apos;optimum</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible</source>
        <translation>Au plus %1&#xa0;% au-dessus de l&apos;optimum</translation>
    </message>
    <message>
        <source>%1 of its %2 runs cannot be done.</source>
        <translation>il ne peut pas y avoir %1 exécutions faites sur %2.</translation>
    </message>
    <message>
        <source>It must be from 0 to below the whole price.</source>
        <translation>La valeur doit aller de 0 à moins du prix entier.</translation>
    </message>
    <message>
        <source>It has no effect without a smallest offcut.</source>
        <translation>Ceci est sans effet sans une chute minimale.</translation>
    </message>
    <message>
        <source>It has no effect without a limit on stages. Set one.</source>
        <translation>Ceci est sans effet sans limite de niveaux. Fixez-en une.</translation>
    </message>
    <message>
        <source>The defect at %1 lies off the stock.</source>
        <translation>Le défaut situé à %1 est hors du brut.</translation>
    </message>
    <message>
        <source>An end can be at most %1° from square.</source>
        <translation>Une extrémité peut s&apos;écarter d&apos;au plus %1° de l&apos;équerre.</translation>
    </message>
    <message>
        <source>Mitres nest only once the material has a depth.</source>
        <translation>Les onglets ne s&apos;imbriquent que si le matériau a une hauteur.</translation>
    </message>
    <message>
        <source>The part is too short for these ends on a section %1 deep.</source>
        <translation>L&apos;article est trop court pour ces extrémités sur un profilé haut de %1.</translation>
    </message>
    <message>
        <source>Parts with matched grain allow no under-run or over-run.</source>
        <translation>Les articles à fil continu n&apos;admettent ni sous-production ni surproduction.</translation>
    </message>
    <message>
        <source>It must have the quantity, material and family of &quot;%1&quot;, whose grain it matches.</source>
        <translation>Il doit avoir la quantité, le matériau et la famille de « %1 », dont il prolonge le fil.</translation>
    </message>
    <message>
        <source>It must be smaller than the roll&apos;s diameter.</source>
        <translation>La valeur doit être inférieure au diamètre de la bobine.</translation>
    </message>
    <message>
        <source>It has no effect without a due date and a machine&apos;s start time.</source>
        <translation>Ceci est sans effet sans une échéance et une heure de début de machine.</translation>
    </message>
    <message>
        <source>only a piece that is cut can be spoiled, and only once.</source>
        <translation>seule une pièce coupée peut être ratée, et une seule fois.</translation>
    </message>
    <message>
        <source>its start is not a time in the form 2027-01-31T06:00.</source>
        <translation>son début n&apos;est pas une heure de la forme 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; is out of service.</source>
        <translation>la machine « %1 » est hors service.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs at least %2 runs, not %3.</source>
        <translation>la machine « %1 » exige au moins %2 exécutions, et non %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; needs a multiple of %2 runs, not %3.</source>
        <translation>la machine « %1 » exige un multiple de %2 exécutions, et non %3.</translation>
    </message>
    <message>
        <source>machine &quot;%1&quot; cuts at most %2 different parts together, not %3.</source>
        <translation>la machine « %1 » coupe ensemble au plus %2 articles différents, et non %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of another family than &quot;%2&quot;.</source>
        <translation>« %1 » n&apos;est pas de la même famille que « %2 ».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) is narrower than the %3 that machine &quot;%4&quot; can make.</source>
        <translation>« %1 » (%2) est plus étroit que le minimum de %3 de la machine « %4 ».</translation>
    </message>
    <message>
        <source>It is %1 wide, and no machine makes pieces so narrow. Add a second pass.</source>
        <translation>Sa largeur est de %1, et aucune machine ne fait de pièces si étroites. Ajoutez une seconde passe.</translation>
    </message>
    <message>
        <source>No machine in service can cut it. Check the machines and their stock.</source>
        <translation>Aucune machine en service ne peut le couper. Vérifiez les machines et leurs bruts.</translation>
    </message>
    <message>
        <source>It is %1, and fits no stock while it keeps %2 from the edges. Add larger stock.</source>
        <translation>Il mesure %1 et ne tient dans aucun brut en restant à %2 des bords. Ajoutez un brut plus grand.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may not lie with ends of %2° and %3°.</source>
        <translation>« %1 » ne peut pas être placé avec des extrémités à %2° et %3°.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must keep %2 from the edges.</source>
        <translation>« %1 » doit rester à %2 des bords.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a defect.</source>
        <translation>« %1 » est sur un défaut.</translation>
    </message>
    <message>
        <source>an offcut that earns credit reaches into the edge trim.</source>
        <translation>une chute valorisée empiète sur le rognage.</translation>
    </message>
    <message>
        <source>an offcut lies on a defect.</source>
        <translation>une chute est sur un défaut.</translation>
    </message>
    <message>
        <source>the grain of &quot;%1&quot; does not run on across &quot;%2&quot;.</source>
        <translation>le fil de « %1 » ne se poursuit pas sur « %2 ».</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot; needs an id of its own.</source>
        <translation>La bobine intermédiaire « %1 » doit avoir son propre identifiant.</translation>
    </message>
    <message>
        <source>Parent &quot;%1&quot;: %2 made, but %3 cut up.</source>
        <translation>Bobine intermédiaire « %1 » : %2 produite(s), mais %3 recoupée(s).</translation>
    </message>
    <message>
        <source>Material &quot;%1&quot; (row %2), %3: %4</source>
        <translation>Matériau « %1 » (ligne %2), %3 : %4</translation>
    </message>
    <message>
        <source>This is only for sheets.</source>
        <translation>Ceci ne vaut que pour les panneaux.</translation>
    </message>
    <message>
        <source>a strip is wider than the %1 that machine &quot;%2&quot; can take.</source>
        <translation>une bande dépasse la largeur de %1 qu&apos;accepte la machine « %2 ».</translation>
    </message>
    <message>
        <source>The widest parent must not be narrower than the narrowest.</source>
        <translation>La largeur maximale d&apos;une bobine intermédiaire ne doit pas être inférieure à sa largeur minimale.</translation>
    </message>
    <message>
        <source>The edge trim leaves nothing of the widest parent. Reduce it.</source>
        <translation>Le rognage ne laisse rien de la plus large bobine intermédiaire. Réduisez-le.</translation>
    </message>
    <message>
        <source>A second pass takes no stock. Leave this empty.</source>
        <translation>Une seconde passe ne prend pas de brut. Laissez ce champ vide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time in the form 2027-01-31T06:00.</source>
        <translation>« %1 » n&apos;est pas une heure de la forme 2027-01-31T06:00.</translation>
    </message>
    <message>
        <source>Working hours and stops have no effect without a start time.</source>
        <translation>Les horaires et les arrêts sont sans effet sans heure de début.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day in the form 06:00.</source>
        <translation>« %1 » n&apos;est pas une heure de la forme 06:00.</translation>
    </message>
    <message>
        <source>A shift needs at least one day.</source>
        <translation>Un poste doit compter au moins un jour.</translation>
    </message>
    <message>
        <source>A stop must end after it begins.</source>
        <translation>Un arrêt doit finir après son début.</translation>
    </message>
    <message>
        <source>step %1 misses its panel.</source>
        <translation>l&apos;étape %1 manque son panneau.</translation>
    </message>
    <message>
        <source>it has no steps that avoid scrap thinner than the %1 of machine &quot;%2&quot;.</source>
        <translation>aucune suite d&apos;étapes n&apos;évite les déchets plus minces que le minimum de %1 de la machine « %2 ».</translation>
    </message>
    <message>
        <source>its steps do not free every piece and every offcut that earns credit.</source>
        <translation>ses étapes ne dégagent pas toutes les pièces et toutes les chutes valorisées.</translation>
    </message>
    <message>
        <source>step %1 leaves scrap thinner than the %2 of machine &quot;%3&quot;.</source>
        <translation>l&apos;étape %1 laisse un déchet plus mince que le minimum de %2 de la machine « %3 ».</translation>
    </message>
    <message>
        <source>Spoiled pieces must be cut again. Choose &quot;Solve the rest&quot;.</source>
        <translation>Les pièces ratées sont à recouper. Choisissez « Calculer le reste ».</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiples would make too many. Allow over-run.</source>
        <translation>Les minimums ou multiples d&apos;exécutions des machines en produiraient trop. Autorisez la surproduction.</translation>
    </message>
    <message>
        <source>Proven optimal, given what is cut or pinned</source>
        <translation>Prouvé optimal, compte tenu de ce qui est coupé ou épinglé</translation>
    </message>
    <message>
        <source>At most %1 above the best possible, given what is cut or pinned</source>
        <translation>Au plus %1 au-dessus de l&apos;optimum, compte tenu de ce qui est coupé ou épinglé</translation>
    </message>
    <message>
        <source>At most %1 % below the best possible, given what is cut or pinned</source>
        <translation>Au plus %1 % en dessous de l&apos;optimum, compte tenu de ce qui est coupé ou épinglé</translation>
    </message>
    <message>
        <source>At most %1 % above the best possible, given what is cut or pinned</source>
        <translation>Au plus %1 % au-dessus de l&apos;optimum, compte tenu de ce qui est coupé ou épinglé</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>%1 is missing.</source>
        <translation>Il manque %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>«&#xa0;%1&#xa0;» est un argument de trop.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 doit être un entier de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 doit être un nombre de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>Give %1 or %2, not both.</source>
        <translation>Indiquez %1 ou %2, pas les deux.</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>Pour obtenir de l&apos;aide, lancez&#xa0;: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Utilisation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Time for the whole command. Default: 10.</source>
        <translation>Durée de toute la commande. Par défaut&#xa0;: 10.</translation>
    </message>
    <message>
        <source>Stop after this much work. With one thread, runs then repeat.</source>
        <translation>Arrêter après cette quantité de calcul. Avec un seul thread, les calculs sont alors reproductibles.</translation>
    </message>
    <message>
        <source>Seed of the random choices. Default: 1.</source>
        <translation>Graine des choix aléatoires. Par défaut&#xa0;: 1.</translation>
    </message>
    <message>
        <source>Default: one per core.</source>
        <translation>Par défaut&#xa0;: un par cœur.</translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <translation>Le plan respecte toutes les règles.</translation>
    </message>
    <message>
        <source>Check a plan file against every rule of its job.</source>
        <translation>Vérifier qu&apos;un fichier de plan respecte toutes les règles de son travail.</translation>
    </message>
    <message>
        <source>Turn a job file into a project, or back.</source>
        <translation>Convertir un fichier de travail en projet, ou l&apos;inverse.</translation>
    </message>
    <message>
        <source>%1 holds no plan. Solve it first.</source>
        <translation>%1 ne contient aucun plan. Lancez d&apos;abord le calcul.</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Le travail a changé depuis le calcul de ce plan.</translation>
    </message>
    <message>
        <source>Export a stored plan without solving again.</source>
        <translation>Exporter un plan enregistré sans le recalculer.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 ne doit pas être négatif.</translation>
    </message>
    <message>
        <source>Stock for each material. Example: %1</source>
        <translation>Brut pour chaque matériau. Exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>A list of stock. --stock then serves the materials that it lacks.</source>
        <translation>Une liste de bruts. --stock sert alors aux matériaux qui n&apos;y figurent pas.</translation>
    </message>
    <message>
        <source>The unit of the job, and of numbers that name none.</source>
        <translation>L&apos;unité du travail et des nombres sans unité.</translation>
    </message>
    <message>
        <source>The width of a cut.</source>
        <translation>La largeur du trait de coupe.</translation>
    </message>
    <message>
        <source>Taken off each edge of the stock.</source>
        <translation>Retiré sur chaque bord du brut.</translation>
    </message>
    <message>
        <source>Added to each size of each part.</source>
        <translation>Ajouté à chaque cote de chaque article.</translation>
    </message>
    <message>
        <source>Multiply every quantity.</source>
        <translation>Multiplier toutes les quantités.</translation>
    </message>
    <message>
        <source>A job file or a project. Default: standard output.</source>
        <translation>Un fichier de travail ou un projet. Par défaut&#xa0;: la sortie standard.</translation>
    </message>
    <message>
        <source>Make a job from a part list.</source>
        <translation>Créer un travail à partir d&apos;une liste d&apos;articles.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read. Ignored sheets: %2.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» est lue. Feuilles ignorées&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The list has no column &quot;%1&quot;.</source>
        <translation>La liste n&apos;a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Read 1,200 as %1.</source>
        <translation>Lire 1,200 comme %1.</translation>
    </message>
    <message>
        <source>Whether the day or the month comes first.</source>
        <translation>Indique si le jour ou le mois vient en premier.</translation>
    </message>
    <message>
        <source>The encoding of a text file. Example: %1</source>
        <translation>L&apos;encodage d&apos;un fichier texte. Exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>La feuille d&apos;un classeur.</translation>
    </message>
    <message>
        <source>The row with the column names; 0 for none.</source>
        <translation>La ligne des noms de colonnes&#xa0;; 0 s&apos;il n&apos;y en a pas.</translation>
    </message>
    <message>
        <source>What each column holds. Example: %1</source>
        <translation>Le contenu de chaque colonne. Exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>Carry this column to lists and labels. May be repeated.</source>
        <translation>Reporter cette colonne sur les listes et les étiquettes. Peut être répété.</translation>
    </message>
    <message>
        <source>Settle it with %1 or %2.</source>
        <translation>Précisez-le avec %1 ou %2.</translation>
    </message>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Plans de coupe pour barres, bobines, panneaux et blocs.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage, 3 partial plan, 4 no plan.</source>
        <translation>Code de sortie&#xa0;: 0 terminé, 1 données incorrectes, 2 mauvaise utilisation, 3 plan partiel, 4 aucun plan.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n&apos;existe pas.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>List the methods, with their parameters and defaults.</source>
        <translation>Lister les méthodes, avec leurs paramètres et valeurs par défaut.</translation>
    </message>
    <message>
        <source>%1 must end in one of: %2</source>
        <translation>%1 doit se terminer par l&apos;une de ces extensions&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is the input, and would be lost. Choose another name.</source>
        <translation>%1 est le fichier d&apos;entrée et serait perdu. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>Impossible d&apos;écrire %1&#xa0;: son dossier n&apos;existe pas.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is a folder.</source>
        <translation>Impossible d&apos;écrire %1&#xa0;: c&apos;est un dossier.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it is read-only.</source>
        <translation>Impossible d&apos;écrire %1&#xa0;: il est en lecture seule.</translation>
    </message>
    <message>
        <source>Write the plan. May be repeated: %1</source>
        <translation>Écrire le plan. Peut être répété&#xa0;: %1</translation>
    </message>
    <message>
        <source>Default: the usual paper of your country.</source>
        <translation>Par défaut&#xa0;: le papier usuel de votre pays.</translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation>Dessiner sans couleur.</translation>
    </message>
    <message>
        <source>CSV with decimal commas and semicolons.</source>
        <translation>CSV avec virgules décimales et points-virgules.</translation>
    </message>
    <message>
        <source>The PDF holds labels instead of the cut list. Example: %1</source>
        <translation>Le PDF contient des étiquettes au lieu de la fiche de débit. Exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>The first free label on the sheet.</source>
        <translation>La première étiquette libre de la planche.</translation>
    </message>
    <message>
        <source>The method %1 has no parameter &quot;%2&quot;. To list them, run: %3</source>
        <translation>La méthode %1 n&apos;a pas de paramètre «&#xa0;%2&#xa0;». Pour les lister, lancez&#xa0;: %3</translation>
    </message>
    <message>
        <source>Looking for a plan…</source>
        <translation>Recherche d&apos;un plan…</translation>
    </message>
    <message>
        <source>Default: auto.</source>
        <translation>Par défaut&#xa0;: auto.</translation>
    </message>
    <message>
        <source>Set a parameter of the method.</source>
        <translation>Définir un paramètre de la méthode.</translation>
    </message>
    <message>
        <source>Stop as soon as the plan is proven optimal.</source>
        <translation>Arrêter dès que le plan est prouvé optimal.</translation>
    </message>
    <message>
        <source>Find a plan. Ctrl-C keeps the best so far.</source>
        <translation>Chercher un plan. Ctrl-C conserve le meilleur trouvé.</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Bruts utilisés</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Chutes</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Bruts à sortir</translation>
    </message>
    <message>
        <source>Machine loads</source>
        <translation>Charge des machines</translation>
    </message>
    <message>
        <source>Left uncut</source>
        <translation>Non coupé</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Plans&#xa0;: %1</translation>
    </message>
    <message>
        <source>Write the plans.</source>
        <translation>Écrire les plans.</translation>
    </message>
    <message>
        <source>Find the cheapest plan for each number of setups.</source>
        <translation>Chercher le plan le moins cher pour chaque nombre de réglages.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>«&#xa0;%1&#xa0;» a changé sur le disque depuis son ouverture.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Le projet n&apos;a pas été enregistré.</translation>
    </message>
    <message>
        <source>The metres on a roll, for orders in metres or kilograms.</source>
        <translation>Les mètres par bobine, pour les commandes en mètres ou en kilogrammes.</translation>
    </message>
    <message>
        <source>In g/m², for orders in kilograms.</source>
        <translation>En g/m², pour les commandes en kilogrammes.</translation>
    </message>
    <message>
        <source>Labels for this stock only, as the cut list numbers it.</source>
        <translation>Étiquettes pour ces bruts seulement, numérotés comme sur la fiche de débit.</translation>
    </message>
    <message>
        <source>Labels for the offcuts only.</source>
        <translation>Étiquettes pour les chutes seulement.</translation>
    </message>
    <message>
        <source>This printout is not recorded in the project.</source>
        <translation>Cette impression n&apos;est pas consignée dans le projet.</translation>
    </message>
    <message>
        <source>The stored solution to export. Default: the chosen one.</source>
        <translation>La solution enregistrée à exporter. Par défaut : celle qui est retenue.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored solution.</source>
        <translation>Exporter ce fichier de plan au lieu d&apos;une solution enregistrée.</translation>
    </message>
    <message>
        <source>Do not note this printout in the project.</source>
        <translation>Ne pas consigner cette impression dans le projet.</translation>
    </message>
    <message>
        <source>%1 needs %2 or %3.</source>
        <translation>%1 exige %2 ou %3.</translation>
    </message>
    <message>
        <source>%1 must look like %2, not &quot;%3&quot;.</source>
        <translation>%1 doit être de la forme %2, et non « %3 ».</translation>
    </message>
    <message>
        <source>Labels only for what has none yet.</source>
        <translation>Étiquettes seulement pour ce qui n&apos;en a pas encore.</translation>
    </message>
    <message>
        <source>One label for each part, with its count.</source>
        <translation>Une étiquette par article, avec sa quantité.</translation>
    </message>
    <message>
        <source>Also the runs that are done.</source>
        <translation>Inclure les exécutions faites.</translation>
    </message>
    <message>
        <source>A cut list without prices.</source>
        <translation>Une fiche de débit sans prix.</translation>
    </message>
    <message>
        <source>Colours and sorting follow the orders.</source>
        <translation>Les couleurs et le tri suivent les commandes.</translation>
    </message>
    <message>
        <source>Labels or a quote for this order only.</source>
        <translation>Étiquettes ou devis pour cette commande seulement.</translation>
    </message>
    <message>
        <source>A saw file or stop list for this machine only.</source>
        <translation>Fichier de scie ou liste de butée pour cette machine seulement.</translation>
    </message>
    <message>
        <source>Write the cost of each order: %1</source>
        <translation>Écrire le coût de chaque commande : %1</translation>
    </message>
    <message>
        <source>For the quote. Default: the job&apos;s.</source>
        <translation>Pour le devis. Par défaut : celle du travail.</translation>
    </message>
    <message>
        <source>Write the stock to buy: %1</source>
        <translation>Écrire les bruts à acheter : %1</translation>
    </message>
    <message>
        <source>Stock that need not be bought. May be repeated.</source>
        <translation>Brut qu&apos;il est inutile d&apos;acheter. Peut être répété.</translation>
    </message>
    <message>
        <source>The CSV holds a list for a length stop.</source>
        <translation>Le CSV contient une liste pour une butée de longueur.</translation>
    </message>
    <message>
        <source>Its columns. Default: %1</source>
        <translation>Ses colonnes. Par défaut : %1</translation>
    </message>
    <message>
        <source>Its unit. Default: the job&apos;s.</source>
        <translation>Son unité. Par défaut : celle du travail.</translation>
    </message>
    <message>
        <source>Leave out its first line.</source>
        <translation>Omettre sa première ligne.</translation>
    </message>
    <message>
        <source>Part its cells with semicolons.</source>
        <translation>Séparer ses cellules par des points-virgules.</translation>
    </message>
    <message>
        <source>%1 takes a name and a thickness. Example: %2</source>
        <translation>%1 attend un nom et une épaisseur. Exemple : %2</translation>
    </message>
    <message>
        <source>These tapes are taken off the sizes: %1.</source>
        <translation>Ces bandes sont déduites des cotes : %1.</translation>
    </message>
    <message>
        <source>These tapes have no thickness, so nothing is taken off the sizes: %1. Give it with %2.</source>
        <translation>Ces bandes n&apos;ont pas d&apos;épaisseur, rien n&apos;est donc déduit des cotes : %1. Indiquez-la avec %2.</translation>
    </message>
    <message>
        <source>%1 is of another kind than the job&apos;s stock.</source>
        <translation>%1 n&apos;est pas du même type que les bruts du travail.</translation>
    </message>
    <message>
        <source>There is no stock of &quot;%1&quot;. Add it to the library, or give %2.</source>
        <translation>Il n&apos;y a aucun brut en « %1 ». Ajoutez-en à la bibliothèque ou indiquez %2.</translation>
    </message>
    <message>
        <source>The price of one --stock.</source>
        <translation>Le prix d&apos;un --stock.</translation>
    </message>
    <message>
        <source>A tape that is taken off finished sizes. May be repeated.</source>
        <translation>Une bande à déduire des cotes finies. Peut être répété.</translation>
    </message>
    <message>
        <source>Pool the list as this order.</source>
        <translation>Regrouper la liste sous cette commande.</translation>
    </message>
    <message>
        <source>Pool the list in this job or project, in the place of an order of the same name.</source>
        <translation>Regrouper la liste dans ce travail ou ce projet, à la place d&apos;une commande du même nom.</translation>
    </message>
    <message>
        <source>The library has no rules for %1 yet. Add them first, with --keep JOB.</source>
        <translation>La bibliothèque n&apos;a pas encore de règles pour %1. Ajoutez-les d&apos;abord avec --keep JOB.</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Formats ajoutés : %1. Prix modifiés : %2. Inchangés : %3.</translation>
    </message>
    <message>
        <source>Tape: %1</source>
        <translation>Bande : %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Machine : %1</translation>
    </message>
    <message>
        <source>Default: the library that the window uses.</source>
        <translation>Par défaut : la bibliothèque qu&apos;utilise la fenêtre.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines.</source>
        <translation>Conserver les règles, matériaux, bruts, bandes et machines de ce travail.</translation>
    </message>
    <message>
        <source>Take in a supplier&apos;s price list.</source>
        <translation>Importer le tarif d&apos;un fournisseur.</translation>
    </message>
    <message>
        <source>The unit of sizes that name none. Default: the library&apos;s.</source>
        <translation>L&apos;unité des cotes qui n&apos;en ont pas. Par défaut : celle de la bibliothèque.</translation>
    </message>
    <message>
        <source>What the price list is for: %1</source>
        <translation>Ce que concerne le tarif : %1</translation>
    </message>
    <message>
        <source>Show the shop&apos;s library, or add to it.</source>
        <translation>Afficher ou compléter la bibliothèque de l&apos;atelier.</translation>
    </message>
    <message>
        <source>Take materials, stock, prices, tapes and machines from this library.</source>
        <translation>Prendre les matériaux, bruts, prix, bandes et machines dans cette bibliothèque.</translation>
    </message>
    <message>
        <source>The same, from the library that the window uses.</source>
        <translation>De même, dans la bibliothèque qu&apos;utilise la fenêtre.</translation>
    </message>
    <message>
        <source>Stock from the library: %1</source>
        <translation>Bruts de la bibliothèque : %1</translation>
    </message>
    <message>
        <source>Price from the library: %1 at %2</source>
        <translation>Prix de la bibliothèque : %1 à %2</translation>
    </message>
    <message>
        <source>%1 takes a column and what it holds. Example: %2</source>
        <translation>%1 attend une colonne et son contenu. Exemple : %2</translation>
    </message>
    <message>
        <source>Correct the list, or settle it with %1.</source>
        <translation>Corrigez la liste, ou tranchez avec %1.</translation>
    </message>
    <message>
        <source>Read all the sheets that have the same header.</source>
        <translation>Lire toutes les feuilles qui ont le même en-tête.</translation>
    </message>
    <message>
        <source>What one column holds. May be repeated. Example: %1</source>
        <translation>Le contenu d&apos;une colonne. Peut être répété. Exemple : %1</translation>
    </message>
    <message>
        <source>The unit of the list&apos;s sizes, whatever its headings say.</source>
        <translation>L&apos;unité des cotes de la liste, quoi qu&apos;en disent ses en-têtes.</translation>
    </message>
    <message>
        <source>Whether the tapes are still to be taken off the sizes.</source>
        <translation>Indique si les bandes sont encore à déduire des cotes.</translation>
    </message>
    <message>
        <source>What a line above some parts names.</source>
        <translation>Ce que désigne une ligne placée au-dessus d&apos;articles.</translation>
    </message>
    <message>
        <source>Whether an empty material is the one above.</source>
        <translation>Indique si un matériau vide est celui du dessus.</translation>
    </message>
    <message>
        <source>What to do with a table whose header is not understood.</source>
        <translation>Que faire d&apos;un tableau dont l&apos;en-tête n&apos;est pas compris.</translation>
    </message>
    <message>
        <source>Go on though a total in the list disagrees with its rows.</source>
        <translation>Continuer même si un total de la liste contredit ses lignes.</translation>
    </message>
    <message>
        <source>Leave out a workbook&apos;s hidden rows.</source>
        <translation>Écarter les lignes masquées d&apos;un classeur.</translation>
    </message>
    <message>
        <source>Leave out the rows with mistakes, and list them.</source>
        <translation>Écarter les lignes erronées et les énumérer.</translation>
    </message>
    <message>
        <source>Use the corrections kept for these headings, and keep new ones.</source>
        <translation>Utiliser les corrections conservées pour ces en-têtes, et conserver les nouvelles.</translation>
    </message>
    <message>
        <source>The rows with these mistakes are left out:</source>
        <translation>Les lignes comportant ces erreurs sont écartées :</translation>
    </message>
    <message>
        <source>Correct the list, or leave those rows out with %1.</source>
        <translation>Corrigez la liste, ou écartez ces lignes avec %1.</translation>
    </message>
    <message>
        <source>The job has no order &quot;%1&quot;.</source>
        <translation>Le travail n&apos;a pas de commande « %1 ».</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>Le travail n&apos;a pas de machine « %1 ».</translation>
    </message>
    <message>
        <source>The job has no stock &quot;%1&quot;.</source>
        <translation>Le travail n&apos;a pas de brut « %1 ».</translation>
    </message>
    <message>
        <source>%1 is replaced. What it held is kept in %2.</source>
        <translation>%1 est remplacé. Son ancien contenu est conservé dans %2.</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Un autre programme enregistre « %1 ».</translation>
    </message>
    <message>
        <source>The rest of a half-cut plan begins no earlier. Default: the present.</source>
        <translation>Le reste d&apos;un plan en partie coupé ne commence pas plus tôt. Par défaut : maintenant.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>Cut length</source>
        <translation>Longueur de coupe</translation>
    </message>
    <message>
        <source>Charge for under-runs (no money)</source>
        <translation>Pénalité de sous-production (non monétaire)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Laize</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>outside the tolerance</source>
        <translation>hors tolérance</translation>
    </message>
    <message>
        <source>due %1, finished %2</source>
        <translation>échéance %1, fin %2</translation>
    </message>
    <message>
        <source>days late: %1</source>
        <translation>jours de retard : %1</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Produit et commandé</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>What is traded against stock. Default: setups.</source>
        <translation>Ce qui est mis en balance avec les bruts. Par défaut : setups.</translation>
    </message>
</context>
<context>
    <name>DefectsDialog</name>
    <message>
        <source>Only one of these has the defects: give it a row of its own</source>
        <translation>Un seul de ces bruts a les défauts : lui donner sa propre ligne</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Depuis la gauche</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>Depuis le haut</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Drag over a flaw to mark it, and drag a mark to move it. No piece will touch one.</source>
        <translation>Faites glisser sur un défaut pour le marquer, et faites glisser une marque pour la déplacer. Aucune pièce n&apos;y touchera.</translation>
    </message>
    <message>
        <source>A defect must begin on the stock, and have a size.</source>
        <translation>Un défaut doit commencer sur le brut et avoir une taille.</translation>
    </message>
    <message>
        <source>Give the stock its size first.</source>
        <translation>Indiquez d&apos;abord les dimensions du brut.</translation>
    </message>
    <message>
        <source>%1, damaged %2</source>
        <translation>%1, abîmé %2</translation>
    </message>
</context>
<context>
    <name>Drafts</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, row %2, %3: %4</source>
        <translation>%1, ligne %2, %3 : %4</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>allowance</source>
        <translation>supplément</translation>
    </message>
    <message>
        <source>available_minutes</source>
        <translation>minutes disponibles</translation>
    </message>
    <message>
        <source>by_length</source>
        <translation>payé à la longueur</translation>
    </message>
    <message>
        <source>core</source>
        <translation>mandrin</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coût</translation>
    </message>
    <message>
        <source>cost_per_hour</source>
        <translation>coût horaire</translation>
    </message>
    <message>
        <source>defects</source>
        <translation>défauts</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>diamètre</translation>
    </message>
    <message>
        <source>due</source>
        <translation>échéance</translation>
    </message>
    <message>
        <source>edge_trim</source>
        <translation>rognage</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>extrémités</translation>
    </message>
    <message>
        <source>first_cut</source>
        <translation>première coupe</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>but</translation>
    </message>
    <message>
        <source>grade_change_minutes</source>
        <translation>minutes par changement de qualité</translation>
    </message>
    <message>
        <source>grammage</source>
        <translation>grammage</translation>
    </message>
    <message>
        <source>holding_cost</source>
        <translation>coût de stockage</translation>
    </message>
    <message>
        <source>id</source>
        <translation>identifiant</translation>
    </message>
    <message>
        <source>keep_from_edge</source>
        <translation>distance au bord</translation>
    </message>
    <message>
        <source>kerf</source>
        <translation>trait de coupe</translation>
    </message>
    <message>
        <source>kilograms_per_metre</source>
        <translation>kilogrammes par mètre</translation>
    </message>
    <message>
        <source>lateness_cost</source>
        <translation>coût de retard</translation>
    </message>
    <message>
        <source>lists</source>
        <translation>listes</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>machines</translation>
    </message>
    <message>
        <source>markup_percent</source>
        <translation>majoration en pourcentage</translation>
    </message>
    <message>
        <source>match</source>
        <translation>façade</translation>
    </message>
    <message>
        <source>material</source>
        <translation>matériau</translation>
    </message>
    <message>
        <source>max_deviation</source>
        <translation>écart maximal</translation>
    </message>
    <message>
        <source>max_different</source>
        <translation>maximum d&apos;articles différents</translation>
    </message>
    <message>
        <source>max_load_difference</source>
        <translation>différence de charge maximale</translation>
    </message>
    <message>
        <source>max_open_stacks</source>
        <translation>maximum de piles ouvertes</translation>
    </message>
    <message>
        <source>max_pieces</source>
        <translation>maximum de pièces</translation>
    </message>
    <message>
        <source>max_quantity</source>
        <translation>quantité maximale</translation>
    </message>
    <message>
        <source>max_setups</source>
        <translation>maximum de réglages</translation>
    </message>
    <message>
        <source>max_strip</source>
        <translation>largeur de bande maximale</translation>
    </message>
    <message>
        <source>max_trim</source>
        <translation>perte maximale</translation>
    </message>
    <message>
        <source>min_offcut</source>
        <translation>chute minimale</translation>
    </message>
    <message>
        <source>min_pieces</source>
        <translation>minimum de pièces</translation>
    </message>
    <message>
        <source>min_quantity</source>
        <translation>quantité minimale</translation>
    </message>
    <message>
        <source>min_runs</source>
        <translation>minimum d&apos;exécutions</translation>
    </message>
    <message>
        <source>min_size</source>
        <translation>dimension minimale</translation>
    </message>
    <message>
        <source>min_waste</source>
        <translation>déchet minimal</translation>
    </message>
    <message>
        <source>minutes_per_cut</source>
        <translation>minutes par coupe</translation>
    </message>
    <message>
        <source>minutes_per_cycle</source>
        <translation>minutes par cycle</translation>
    </message>
    <message>
        <source>minutes_per_run</source>
        <translation>minutes par exécution</translation>
    </message>
    <message>
        <source>offcut_credit</source>
        <translation>valorisation des chutes</translation>
    </message>
    <message>
        <source>ordered</source>
        <translation>quantité commandée</translation>
    </message>
    <message>
        <source>oversize</source>
        <translation>surcote</translation>
    </message>
    <message>
        <source>parents</source>
        <translation>bobines intermédiaires</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>articles</translation>
    </message>
    <message>
        <source>price_per_metre</source>
        <translation>prix au mètre</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>roll_metres</source>
        <translation>mètres par bobine</translation>
    </message>
    <message>
        <source>run_multiple</source>
        <translation>multiple d&apos;exécutions</translation>
    </message>
    <message>
        <source>setup_cost</source>
        <translation>coût de réglage</translation>
    </message>
    <message>
        <source>setup_minutes</source>
        <translation>minutes de réglage</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>postes</translation>
    </message>
    <message>
        <source>shortage_cost</source>
        <translation>coût de manque</translation>
    </message>
    <message>
        <source>size</source>
        <translation>dimensions</translation>
    </message>
    <message>
        <source>stack</source>
        <translation>pile</translation>
    </message>
    <message>
        <source>stack_height</source>
        <translation>hauteur de pile</translation>
    </message>
    <message>
        <source>stack_width</source>
        <translation>largeur de botte</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>niveaux</translation>
    </message>
    <message>
        <source>start</source>
        <translation>début</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>brut</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>arrêts</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>épaisseur</translation>
    </message>
    <message>
        <source>trim_cost</source>
        <translation>coût de perte</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largeur</translation>
    </message>
</context>
<context>
    <name>FileMenus</name>
    <message>
        <source>Clear list</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>Ouvrir un exe&amp;mple</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d&apos;écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 dépasse la limite de %2 Mio.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>it would pass the system&apos;s limit on the size of a file</source>
        <translation>la taille de fichier maximale du système serait dépassée</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>la mémoire est insuffisante</translation>
    </message>
</context>
<context>
    <name>Fronts</name>
    <message>
        <source>Select the rows of two or more parts whose grain is to run on.</source>
        <translation>Sélectionnez les lignes d&apos;au moins deux articles dont le fil doit être continu.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are of different materials, so they cannot be cut side by side.</source>
        <translation>« %1 » et « %2 » sont de matériaux différents et ne peuvent donc pas être coupés côte à côte.</translation>
    </message>
    <message>
        <source>“%1” has a quantity of %2 and “%3” one of %4. Give each piece of a front its own row, with the number of such fronts as its quantity.</source>
        <translation>« %1 » a une quantité de %2 et « %3 » de %4. Donnez à chaque pièce d&apos;une façade sa propre ligne, avec pour quantité le nombre de ces façades.</translation>
    </message>
    <message>
        <source>“%1” may be made more or less often than ordered. A front needs exact numbers.</source>
        <translation>« %1 » peut être produit en plus ou en moins de la commande. Une façade exige des quantités exactes.</translation>
    </message>
</context>
<context>
    <name>HoursDialog</name>
    <message>
        <source>Working hours of %1</source>
        <translation>Horaires de %1</translation>
    </message>
    <message>
        <source>Every week</source>
        <translation>Chaque semaine</translation>
    </message>
    <message>
        <source>With no hours, the machine works round the clock.</source>
        <translation>Sans horaires, la machine travaille en continu.</translation>
    </message>
    <message>
        <source>Add hours</source>
        <translation>Ajouter un horaire</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>Repairs, cleaning and holidays.</source>
        <translation>Réparations, nettoyage et congés.</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Ajouter un arrêt</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Fin</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>&quot;%1&quot; must be more than zero.</source>
        <translation>«&#xa0;%1&#xa0;» doit être supérieur à zéro.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Carry to labels</source>
        <translation>Sur les étiquettes</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Thickness or height</source>
        <translation>Épaisseur ou hauteur</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Dimensions</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profilé</translation>
    </message>
    <message>
        <source>Type of row</source>
        <translation>Type de ligne</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Actif</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Banding, length 1</source>
        <translation>Chant, longueur 1</translation>
    </message>
    <message>
        <source>Banding, length 2</source>
        <translation>Chant, longueur 2</translation>
    </message>
    <message>
        <source>Banding, width 1</source>
        <translation>Chant, largeur 1</translation>
    </message>
    <message>
        <source>Banding, width 2</source>
        <translation>Chant, largeur 2</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Rognage</translation>
    </message>
    <message>
        <source>A quantity would pass the limit of %1.</source>
        <translation>Une quantité dépasserait la limite de %1.</translation>
    </message>
    <message>
        <source>The job would pass the limit of %1 parts or %2 stock.</source>
        <translation>Le travail dépasserait la limite de %1 articles ou de %2 bruts.</translation>
    </message>
    <message>
        <source>The list has %1 rows, beyond the limit of %2.</source>
        <translation>La liste a %1 lignes, au-delà de la limite de %2.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La liste est vide.</translation>
    </message>
    <message>
        <source>The text is taken to be in the encoding %1.</source>
        <translation>Le texte est lu avec l&apos;encodage %1.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a title: %2</source>
        <translation>La ligne %1 est ignorée, car c&apos;est un titre&#xa0;: %2</translation>
    </message>
    <message>
        <source>No header is recognised, so the columns are guessed: %1.</source>
        <translation>Aucun en-tête n&apos;est reconnu&#xa0;; les colonnes sont donc devinées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Colonnes ignorées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no column for the quantity, so each row counts once.</source>
        <translation>Il n&apos;y a pas de colonne de quantité&#xa0;; chaque ligne compte donc une fois.</translation>
    </message>
    <message>
        <source>There is no column for the length.</source>
        <translation>Il n&apos;y a pas de colonne de longueur.</translation>
    </message>
    <message>
        <source>There is no column for the width.</source>
        <translation>Il n&apos;y a pas de colonne de largeur.</translation>
    </message>
    <message>
        <source>There is no column for the height.</source>
        <translation>Il n&apos;y a pas de colonne de hauteur.</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a total: %2</source>
        <translation>La ligne %1 est ignorée, car c&apos;est un total&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as banding or hardware: %2</source>
        <translation>La ligne %1 est ignorée, car il s&apos;agit de chant ou de quincaillerie&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is disabled: %2</source>
        <translation>La ligne %1 est ignorée, car elle est désactivée&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it has no size: %2</source>
        <translation>La ligne %1 est ignorée, car elle n&apos;a pas de dimensions&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as its quantity is 0: %2</source>
        <translation>La ligne %1 est ignorée, car sa quantité est 0&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. Put quotes round any cell with a comma.</source>
        <translation>La ligne %1 a plus de cellules que l&apos;en-tête. Mettez entre guillemets toute cellule contenant une virgule.</translation>
    </message>
    <message>
        <source>Row %1 is hidden in the workbook, and is read like the others.</source>
        <translation>La ligne %1 est masquée dans le classeur&#xa0;; elle est lue comme les autres.</translation>
    </message>
    <message>
        <source>The file cannot be read as %1 text.</source>
        <translation>Le fichier ne peut pas être lu comme du texte %1.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 rows or %2 columns.</source>
        <translation>La liste dépasse la limite de %1 lignes ou de %2 colonnes.</translation>
    </message>
    <message>
        <source>The list is beyond the limit of %1 cells or %2 characters.</source>
        <translation>La liste dépasse la limite de %1 cellules ou de %2 caractères.</translation>
    </message>
    <message>
        <source>This is neither a text file nor a workbook.</source>
        <translation>Ce n&apos;est ni un fichier texte ni un classeur.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB.</source>
        <translation>Décompressé, le classeur dépasse la limite de %1 Mio.</translation>
    </message>
    <message>
        <source>The file is damaged, has a password, or is not a workbook.</source>
        <translation>Le fichier est endommagé, a un mot de passe ou n&apos;est pas un classeur.</translation>
    </message>
    <message>
        <source>The comma is taken as the decimal mark.</source>
        <translation>La virgule est prise comme séparateur décimal.</translation>
    </message>
    <message>
        <source>The point is taken as the decimal mark.</source>
        <translation>Le point est pris comme séparateur décimal.</translation>
    </message>
    <message>
        <source>Numbers without a unit are taken as %1.</source>
        <translation>Les nombres sans unité sont lus en %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un entier de 0 à %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un nombre de 0 à %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est ni oui ni non.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date like 2027-03-31.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une date comme 2027-03-31.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day or the month could come first.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le jour comme le mois peut venir en premier.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>La cellule est vide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too few lengths.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;a pas assez de cotes.</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Chants</translation>
    </message>
    <message>
        <source>Parts that follow their material may turn.</source>
        <translation>Les articles qui suivent leur matériau peuvent pivoter.</translation>
    </message>
    <message>
        <source>The grain runs along the length.</source>
        <translation>Le fil suit la longueur.</translation>
    </message>
    <message>
        <source>Where the grain runs across, length and width change places.</source>
        <translation>Quand le fil est en travers, la longueur et la largeur sont permutées.</translation>
    </message>
    <message>
        <source>An empty quantity counts as 1.</source>
        <translation>Une quantité vide compte pour 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of pieces.</source>
        <translation>« %1 » n’est pas un nombre de pièces.</translation>
    </message>
    <message>
        <source>Unit of the quantity</source>
        <translation>Unité de la quantité</translation>
    </message>
    <message>
        <source>Quantity × size</source>
        <translation>Quantité × dimensions</translation>
    </message>
    <message>
        <source>Size × quantity</source>
        <translation>Dimensions × quantité</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>« %1 » n’est pas une unité de longueur.</translation>
    </message>
    <message>
        <source>A further number is taken as a thickness, not as a quantity.</source>
        <translation>Un nombre de plus est lu comme une épaisseur, non comme une quantité.</translation>
    </message>
    <message>
        <source>The size to cut is taken from column %1.</source>
        <translation>La cote de coupe est prise dans la colonne %1.</translation>
    </message>
    <message>
        <source>The columns are read as they were corrected before.</source>
        <translation>Les colonnes sont lues selon les corrections précédentes.</translation>
    </message>
    <message>
        <source>The folder holds no .nc1 files.</source>
        <translation>Le dossier ne contient aucun fichier .nc1.</translation>
    </message>
    <message>
        <source>Name with size</source>
        <translation>Nom avec dimensions</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>Depth of section</source>
        <translation>Hauteur du profilé</translation>
    </message>
    <message>
        <source>Width of section</source>
        <translation>Largeur du profilé</translation>
    </message>
    <message>
        <source>Kilograms per metre</source>
        <translation>Kilogrammes par mètre</translation>
    </message>
    <message>
        <source>Grammage</source>
        <translation>Grammage</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Mètres par bobine</translation>
    </message>
    <message>
        <source>Number of assemblies</source>
        <translation>Nombre d&apos;ensembles</translation>
    </message>
    <message>
        <source>Tolerance in %</source>
        <translation>Tolérance en %</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Coût de manque</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Coût de stockage</translation>
    </message>
    <message>
        <source>Lateness cost</source>
        <translation>Coût de retard</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Stays upright</source>
        <translation>Reste debout</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Matched grain</source>
        <translation>Fil continu</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distance au bord</translation>
    </message>
    <message>
        <source>Angle, first end</source>
        <translation>Angle, 1re extrémité</translation>
    </message>
    <message>
        <source>Angle, second end</source>
        <translation>Angle, 2e extrémité</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Mandrin</translation>
    </message>
    <message>
        <source>Cost per m, m² or m³</source>
        <translation>Coût par m, m² ou m³</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Payé à la longueur</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Défauts</translation>
    </message>
    <message>
        <source>Column %1 could take the place of column %2. What does it hold?</source>
        <translation>La colonne %1 pourrait remplacer la colonne %2. Que contient-elle ?</translation>
    </message>
    <message>
        <source>What does column %1 hold?</source>
        <translation>Que contient la colonne %1 ?</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Several sheets hold such a list: %1. Which are to be cut?</source>
        <translation>Plusieurs feuilles contiennent une telle liste : %1. Lesquelles faut-il couper ?</translation>
    </message>
    <message>
        <source>Only &quot;%1&quot;</source>
        <translation>Seulement « %1 »</translation>
    </message>
    <message>
        <source>Which is the decimal mark in this list?</source>
        <translation>Quel est le séparateur décimal de cette liste ?</translation>
    </message>
    <message>
        <source>Point, as in %1</source>
        <translation>Le point, comme dans %1</translation>
    </message>
    <message>
        <source>Comma, as in %1</source>
        <translation>La virgule, comme dans %1</translation>
    </message>
    <message>
        <source>How are the dates in this list written?</source>
        <translation>Comment les dates de cette liste sont-elles écrites ?</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d&apos;abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d&apos;abord</translation>
    </message>
    <message>
        <source>Row %1 starts another table, whose header is not understood (%2). Is it to be cut too?</source>
        <translation>La ligne %1 commence un autre tableau, dont l&apos;en-tête n&apos;est pas compris (%2). Faut-il le couper aussi ?</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>L&apos;écarter</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Le lire</translation>
    </message>
    <message>
        <source>Do lines like row %1 (%2) name the material of the parts below them?</source>
        <translation>Les lignes comme la ligne %1 (%2) désignent-elles le matériau des articles qui suivent ?</translation>
    </message>
    <message>
        <source>They name groups</source>
        <translation>Ce sont des groupes</translation>
    </message>
    <message>
        <source>They name materials</source>
        <translation>Ce sont des matériaux</translation>
    </message>
    <message>
        <source>Row %1 names no material (%2). Is it that of the row above?</source>
        <translation>La ligne %1 n&apos;indique aucun matériau (%2). Est-ce celui de la ligne du dessus ?</translation>
    </message>
    <message>
        <source>It has none</source>
        <translation>Elle n&apos;en a pas</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>Comme au-dessus</translation>
    </message>
    <message>
        <source>The rows are right</source>
        <translation>Les lignes sont justes</translation>
    </message>
    <message>
        <source>Leave out the hidden rows</source>
        <translation>Écarter les lignes masquées</translation>
    </message>
    <message>
        <source>The tape &quot;%1&quot; is %2 thick. Are the sizes finished ones, from which it is taken off?</source>
        <translation>La bande « %1 » a une épaisseur de %2. Les cotes sont-elles des cotes finies, dont il faut la déduire ?</translation>
    </message>
    <message>
        <source>Finished sizes</source>
        <translation>Cotes finies</translation>
    </message>
    <message>
        <source>Sizes to cut</source>
        <translation>Cotes de coupe</translation>
    </message>
    <message>
        <source>Most lengths in column %1 are longer than the stock. Is this a slitting order, cut by the width in column %2?</source>
        <translation>La plupart des longueurs de la colonne %1 dépassent le brut. Est-ce une commande de refente, à couper selon la largeur de la colonne %2 ?</translation>
    </message>
    <message>
        <source>Cut by length</source>
        <translation>Selon la longueur</translation>
    </message>
    <message>
        <source>Cut by width</source>
        <translation>Selon la largeur</translation>
    </message>
    <message>
        <source>The sizes in column %1 are far from the stock&apos;s %2. Which unit are they in?</source>
        <translation>Les cotes de la colonne %1 sont loin de celles du brut (%2). Quelle est leur unité ?</translation>
    </message>
    <message>
        <source>These are taken to be one material: %1.</source>
        <translation>Ces noms sont considérés comme un seul matériau : %1.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>The material of the parts below is taken from these rows: %1.</source>
        <translation>Ces lignes donnent le matériau des articles qui suivent : %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no stored result. Open the workbook and save it again.</source>
        <translation>« %1 » est une formule sans résultat enregistré. Ouvrez le classeur et enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error in the spreadsheet.</source>
        <translation>« %1 » est une erreur dans la feuille de calcul.</translation>
    </message>
    <message>
        <source>An angle of 90° is taken as a square end.</source>
        <translation>Un angle de 90° est lu comme une coupe d&apos;équerre.</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as titles: %2</source>
        <translation>Les lignes %1 sont ignorées, car ce sont des titres : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as totals: %2</source>
        <translation>Les lignes %1 sont ignorées, car ce sont des totaux : %2</translation>
    </message>
    <message>
        <source>Rows %1 are merged with the part above, which counts once: %2</source>
        <translation>Les lignes %1 sont fusionnées avec l&apos;article du dessus, qui compte une fois : %2</translation>
    </message>
    <message>
        <source>Row %1 is merged with the part above, which counts once: %2</source>
        <translation>La ligne %1 est fusionnée avec l&apos;article du dessus, qui compte une fois : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as banding or hardware: %2</source>
        <translation>Les lignes %1 sont ignorées, car ce sont des chants ou de la quincaillerie : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are disabled: %2</source>
        <translation>Les lignes %1 sont ignorées, car elles sont désactivées : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as their quantity is 0: %2</source>
        <translation>Les lignes %1 sont ignorées, car leur quantité est 0 : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they are hidden: %2</source>
        <translation>Les lignes %1 sont ignorées, car elles sont masquées : %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as it is hidden: %2</source>
        <translation>La ligne %1 est ignorée, car elle est masquée : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as a summary or another table: %2</source>
        <translation>Les lignes %1 sont ignorées, car c&apos;est un récapitulatif ou un autre tableau : %2</translation>
    </message>
    <message>
        <source>Row %1 is skipped, as a summary or another table: %2</source>
        <translation>La ligne %1 est ignorée, car c&apos;est un récapitulatif ou un autre tableau : %2</translation>
    </message>
    <message>
        <source>Rows %1 are skipped, as they have no size: %2</source>
        <translation>Les lignes %1 sont ignorées, car elles n&apos;ont pas de cotes : %2</translation>
    </message>
    <message>
        <source>Columns are read like this: %1.</source>
        <translation>Les colonnes sont lues ainsi : %1.</translation>
    </message>
    <message>
        <source>Carried to the labels: %1.</source>
        <translation>Reporté sur les étiquettes : %1.</translation>
    </message>
    <message>
        <source>The table goes on beside itself, from column %1.</source>
        <translation>Le tableau se poursuit à côté, à partir de la colonne %1.</translation>
    </message>
    <message>
        <source>Rows %1 are hidden in the workbook, and are read like the others.</source>
        <translation>Les lignes %1 sont masquées dans le classeur et sont lues comme les autres.</translation>
    </message>
    <message>
        <source>Parts with a word that is not understood here are cut as listed, unturned.</source>
        <translation>Les articles portant ici un mot non compris sont coupés tels quels, sans rotation.</translation>
    </message>
    <message>
        <source>A tolerance must be below 100 %.</source>
        <translation>Une tolérance doit être inférieure à 100 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle.</source>
        <translation>« %1 » n&apos;est pas un angle.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a defect like %2.</source>
        <translation>« %1 » n&apos;est pas un défaut de la forme %2.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the quantities add up to %3.</source>
        <translation>La ligne %1 donne un total (%2), mais la somme des quantités est de %3.</translation>
    </message>
    <message>
        <source>Row %1 gives a total (%2), but the lengths add up to %3.</source>
        <translation>La ligne %1 donne un total (%2), mais la somme des longueurs est de %3.</translation>
    </message>
    <message>
        <source>%1: line %2 of the DSTV header is missing or not a number.</source>
        <translation>%1 : la ligne %2 de l&apos;en-tête DSTV manque ou n&apos;est pas un nombre.</translation>
    </message>
    <message>
        <source>web %1° / %2°, flange %3° / %4°</source>
        <translation>âme %1° / %2°, aile %3° / %4°</translation>
    </message>
    <message>
        <source>Plates are not cut from bars, and are left out: %1.</source>
        <translation>Les tôles ne se coupent pas dans des barres et sont écartées : %1.</translation>
    </message>
    <message>
        <source>Bars are not cut from plates, and are left out: %1.</source>
        <translation>Les barres ne se coupent pas dans des tôles et sont écartées : %1.</translation>
    </message>
    <message>
        <source>Line %1 names a material that the file does not list.</source>
        <translation>La ligne %1 cite un matériau absent de la liste du fichier.</translation>
    </message>
    <message>
        <source>%1 %2 ordered</source>
        <translation>%1 %2 en commande</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Au total</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Sans matériau</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Articles</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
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
        <translation>Chute %1, à garder</translation>
    </message>
    <message>
        <source>Comes off:</source>
        <translation>On obtient :</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Runs %1–%2 of %3</source>
        <translation>Exécutions %1–%2 sur %3</translation>
    </message>
    <message>
        <source>Run %1 of %2</source>
        <translation>Exécution %1 sur %2</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>Marquer comme fait</translation>
    </message>
    <message>
        <source>There is no plan.</source>
        <translation>Il n&apos;y a pas de plan.</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Ce plan est marqué comme coupé.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <translation>Ce plan enfreint une règle.</translation>
    </message>
    <message>
        <source>This machine&apos;s runs are done.</source>
        <translation>Les exécutions de cette machine sont faites.</translation>
    </message>
    <message>
        <source>The list above has the layouts of the other machines.</source>
        <translation>La liste ci-dessus contient les schémas des autres machines.</translation>
    </message>
    <message>
        <source>All runs are done.</source>
        <translation>Toutes les exécutions sont faites.</translation>
    </message>
    <message>
        <source>Pieces still to cut: %1. Close this view and press &quot;Solve the rest&quot;.</source>
        <translation>Pièces encore à couper : %1. Fermez cette vue et cliquez sur « Calculer le reste ».</translation>
    </message>
    <message>
        <source>Load %1 × %2</source>
        <translation>Chargez %1 × %2</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Emplacement : %1</translation>
    </message>
    <message>
        <source>Lay it with its defects as drawn.</source>
        <translation>Posez-le avec ses défauts comme sur le dessin.</translation>
    </message>
    <message>
        <source>Cut at %1</source>
        <translation>Coupez à %1</translation>
    </message>
    <message>
        <source>%1 like slabs together</source>
        <translation>%1 tranches identiques ensemble</translation>
    </message>
    <message>
        <source>%1 like strips together</source>
        <translation>%1 bandes identiques ensemble</translation>
    </message>
    <message>
        <source>Trim the end</source>
        <translation>Affranchissez le bout</translation>
    </message>
    <message>
        <source>Trim the edge</source>
        <translation>Rognez le bord</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Butée à %1</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be one of %3, not %2.</source>
        <translation>%1 doit être l&apos;une des valeurs %3, et non %2.</translation>
    </message>
    <message>
        <source>%1 must be an object, in { }, not %2.</source>
        <translation>%1 doit être un objet, entre { }, et non %2.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Il manque %1.</translation>
    </message>
    <message>
        <source>Line %1: the field &quot;%2&quot; is given twice.</source>
        <translation>Ligne %1&#xa0;: le champ &quot;%2&quot; figure deux fois.</translation>
    </message>
    <message>
        <source>Line %1: nested deeper than the limit of %2 levels.</source>
        <translation>Ligne %1&#xa0;: l&apos;imbrication dépasse la limite de %2 niveaux.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not valid JSON (%3).</source>
        <translation>Ligne %1, colonne %2&#xa0;: ce n&apos;est pas du JSON valide (%3).</translation>
    </message>
    <message>
        <source>The file must hold one object, in { }.</source>
        <translation>Le fichier doit contenir un seul objet, entre { }.</translation>
    </message>
    <message>
        <source>%1 must be text, in quotes, not %2.</source>
        <translation>%1 doit être un texte, entre guillemets, et non %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2.</source>
        <translation>%1 doit être un nombre, et non %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 doit être un entier, et non %2.</translation>
    </message>
    <message>
        <source>%1 is %2, beyond the limit of %3.</source>
        <translation>%1 vaut %2, au-delà de la limite de %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but the job has no such id.</source>
        <translation>%1 vaut %2, mais cet id n&apos;existe pas dans le travail.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3, in [ ], not %2.</source>
        <translation>%1 doit être une liste de %3 valeurs, entre [ ], et non %2.</translation>
    </message>
    <message>
        <source>%1 must be a list, in [ ], not %2.</source>
        <translation>%1 doit être une liste, entre [ ], et non %2.</translation>
    </message>
    <message>
        <source>%1 has %2 entries, beyond the limit of %3.</source>
        <translation>%1 a %2 éléments, au-delà de la limite de %3.</translation>
    </message>
    <message>
        <source>This is not a &quot;%1&quot; file: its format is %2.</source>
        <translation>Ce n&apos;est pas un fichier &quot;%1&quot;&#xa0;: son format est %2.</translation>
    </message>
    <message>
        <source>The file has version %1, so it needs a newer Kerfplan.</source>
        <translation>Le fichier est en version %1 et exige donc un Kerfplan plus récent.</translation>
    </message>
    <message>
        <source>%1 is not a known field.</source>
        <translation>%1 n&apos;est pas un champ connu.</translation>
    </message>
    <message>
        <source>%1 is not a known field. Did you mean &quot;%2&quot;?</source>
        <translation>%1 n&apos;est pas un champ connu. Vouliez-vous dire &quot;%2&quot;&#xa0;?</translation>
    </message>
    <message>
        <source>There are more mistakes than these.</source>
        <translation>Il y a d&apos;autres erreurs que celles-ci.</translation>
    </message>
</context>
<context>
    <name>LayoutSteps</name>
    <message>
        <source>Pieces: %1</source>
        <translation>Pièces&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Coupes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turns: %1</source>
        <translation>Rotations&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Longueur de coupe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cut %1 of %2</source>
        <translation>Coupe %1 sur %2</translation>
    </message>
    <message>
        <source>Turn the panel</source>
        <translation>Pivoter le panneau</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Rognage</translation>
    </message>
    <message>
        <source>Fence at %1</source>
        <translation>Butée à %1</translation>
    </message>
    <message>
        <source>Frees %1</source>
        <translation>Libère %1</translation>
    </message>
    <message>
        <source>Piece %1 of %2</source>
        <translation>Pièce %1 sur %2</translation>
    </message>
    <message>
        <source>Empty spaces: %1</source>
        <translation>Espaces vides&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turn the block</source>
        <translation>Tournez le bloc</translation>
    </message>
    <message>
        <source>Across %1</source>
        <translation>En travers de %1</translation>
    </message>
    <message>
        <source>Saw at %1, slanting like %2</source>
        <translation>Scie à %1, inclinée comme %2</translation>
    </message>
    <message>
        <source>Anchor %1</source>
        <translation>Ancrage %1</translation>
    </message>
</context>
<context>
    <name>Lengths</name>
    <message>
        <source>In &quot;%1&quot;, the mark could part decimals or thousands.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le signe peut séparer les décimales ou les milliers.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une longueur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size like %2.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une dimension comme %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is beyond the limit of %2.</source>
        <translation>«&#xa0;%1&#xa0;» dépasse la limite de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un nombre.</translation>
    </message>
</context>
<context>
    <name>LibraryText</name>
    <message>
        <source>The library %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>La bibliothèque %1 est inaccessible. Vérifiez son lecteur ou son partage, ou choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan library.</source>
        <translation>%1 n&apos;est pas une bibliothèque Kerfplan.</translation>
    </message>
    <message>
        <source>The library %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>La bibliothèque %1 provient d&apos;un Kerfplan plus récent. Mettez Kerfplan à jour pour l&apos;utiliser.</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2.</source>
        <translation>La bibliothèque %1 est inutilisable : %2.</translation>
    </message>
</context>
<context>
    <name>Linear</name>
    <message>
        <source>No machine has stock and time for part &quot;%1&quot;.</source>
        <translation>Aucune machine n&apos;a de brut et de temps pour l&apos;article «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The stock for part &quot;%1&quot; runs out.</source>
        <translation>Les bruts ne suffisent pas pour l&apos;article «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The machines for part &quot;%1&quot; run out of time.</source>
        <translation>Les machines manquent de temps pour l&apos;article «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The machines&apos; least pieces or most trim leave part &quot;%1&quot; short.</source>
        <translation>Le minimum de pièces ou la perte maximale des machines laisse l&apos;article «&#xa0;%1&#xa0;» incomplet.</translation>
    </message>
    <message>
        <source>The limit on load difference leaves part &quot;%1&quot; short.</source>
        <translation>La limite de différence de charge laisse l&apos;article «&#xa0;%1&#xa0;» incomplet.</translation>
    </message>
    <message>
        <source>The deviation must be at most %1. %2</source>
        <translation>L&apos;écart ne doit pas dépasser %1. %2</translation>
    </message>
    <message>
        <source>The machines&apos; least runs or run multiple leave part &quot;%1&quot; short.</source>
        <translation>Les minimums ou multiples d&apos;exécutions des machines laissent un manque pour l&apos;article « %1 ».</translation>
    </message>
    <message>
        <source>The second pass gets too few parent rolls for part &quot;%1&quot;.</source>
        <translation>La seconde passe reçoit trop peu de bobines intermédiaires pour l&apos;article « %1 ».</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>Order in its list</source>
        <translation>Commande dans sa liste</translation>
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
        <translation>Cette méthode n&apos;a trouvé aucun point de départ respectant toutes les quantités et limites.</translation>
    </message>
    <message>
        <source>This method lists every layout, and this job has too many.</source>
        <translation>Cette méthode énumère tous les schémas, et ce travail en a trop.</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>Température initiale</translation>
    </message>
    <message>
        <source>End temperature</source>
        <translation>Température finale</translation>
    </message>
    <message>
        <source>Cooling factor</source>
        <translation>Facteur de refroidissement</translation>
    </message>
    <message>
        <source>Moves per layout at each temperature</source>
        <translation>Mouvements par schéma à chaque température</translation>
    </message>
    <message>
        <source>Share of accepted moves that counts as frozen</source>
        <translation>Taux de mouvements acceptés considéré comme gelé</translation>
    </message>
    <message>
        <source>Temperatures without gain before stopping</source>
        <translation>Températures sans gain avant l&apos;arrêt</translation>
    </message>
    <message>
        <source>Annealing of run counts (SAILP)</source>
        <translation>Recuit des nombres d&apos;exécutions (SAILP)</translation>
    </message>
    <message>
        <source>Lists every layout and redraws their run counts in pairs (Chen, Hart and Tham 1996).</source>
        <translation>Énumère tous les schémas et tire à nouveau leurs nombres d&apos;exécutions par paires (Chen, Hart et Tham 1996).</translation>
    </message>
    <message>
        <source>Penalty for each unit past a limit</source>
        <translation>Pénalité par unité au-delà d&apos;une limite</translation>
    </message>
    <message>
        <source>Pair annealing</source>
        <translation>Recuit par paires</translation>
    </message>
    <message>
        <source>Moves one run at a time between two layouts (the baseline of Chen, Hart and Tham 1996).</source>
        <translation>Déplace une exécution à la fois entre deux schémas (méthode de référence de Chen, Hart et Tham 1996).</translation>
    </message>
    <message>
        <source>This method is only for bars and rolls.</source>
        <translation>Cette méthode ne traite que les barres et les bobines.</translation>
    </message>
    <message>
        <source>This method is only for sheets and blocks.</source>
        <translation>Cette méthode ne traite que les panneaux et les blocs.</translation>
    </message>
    <message>
        <source>This method cannot keep to guillotine cuts. It needs free cuts.</source>
        <translation>Cette méthode ne peut pas s&apos;en tenir aux coupes guillotine. Elle exige des coupes libres.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of filling the stock on hand.</source>
        <translation>Cette méthode n&apos;accepte pas le but de remplir les bruts en stock.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least deviation.</source>
        <translation>Cette méthode n&apos;accepte pas le but d&apos;écart minimal.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of fewest setups.</source>
        <translation>Cette méthode n&apos;accepte pas le but du minimum de réglages.</translation>
    </message>
    <message>
        <source>This method cannot take the goal of least cost.</source>
        <translation>Cette méthode n&apos;accepte pas le but de coût minimal.</translation>
    </message>
    <message>
        <source>This method takes only one stock for each material.</source>
        <translation>Cette méthode n&apos;accepte qu&apos;un brut par matériau.</translation>
    </message>
    <message>
        <source>This method cannot keep to the quantity of stock &quot;%1&quot;.</source>
        <translation>Cette méthode ne peut pas respecter la quantité du brut «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This method takes only one machine.</source>
        <translation>Cette méthode n&apos;accepte qu&apos;une machine.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Cette méthode ne peut pas compter les minutes de réglage dans la charge d&apos;une machine.</translation>
    </message>
    <message>
        <source>This method takes at most %1 parts.</source>
        <translation>Cette méthode accepte au plus %1 articles.</translation>
    </message>
    <message>
        <source>This method cannot keep to the least or most quantity of part &quot;%1&quot;.</source>
        <translation>Cette méthode ne peut pas respecter la quantité minimale ou maximale de l&apos;article «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces in a layout.</source>
        <translation>Cette méthode accepte au plus %1 pièces par schéma.</translation>
    </message>
    <message>
        <source>This method takes at most %1 pieces.</source>
        <translation>Cette méthode accepte au plus %1 pièces.</translation>
    </message>
    <message>
        <source>Assignment model</source>
        <translation>Modèle d&apos;affectation</translation>
    </message>
    <message>
        <source>Assigns the pieces to stocks by branch and bound (Jahromi and others 2012).</source>
        <translation>Affecte les pièces aux bruts par séparation et évaluation (Jahromi et al. 2012).</translation>
    </message>
    <message>
        <source>Sequence annealing</source>
        <translation>Recuit de séquence</translation>
    </message>
    <message>
        <source>Anneals the order in which the pieces are cut (Jahromi and others 2012).</source>
        <translation>Applique le recuit à l&apos;ordre de coupe des pièces (Jahromi et al. 2012).</translation>
    </message>
    <message>
        <source>Moves per piece at each temperature</source>
        <translation>Mouvements par pièce à chaque température</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Recherche tabou</translation>
    </message>
    <message>
        <source>Swaps pieces in the cutting order and avoids recent orders (Jahromi and others 2012).</source>
        <translation>Permute des pièces dans l&apos;ordre de coupe en évitant les ordres récents (Jahromi et al. 2012).</translation>
    </message>
    <message>
        <source>Length of the tabu list</source>
        <translation>Longueur de la liste tabou</translation>
    </message>
    <message>
        <source>Candidates for each move</source>
        <translation>Candidats par mouvement</translation>
    </message>
    <message>
        <source>Most moves</source>
        <translation>Mouvements max.</translation>
    </message>
    <message>
        <source>Anchor-vector annealing</source>
        <translation>Recuit à vecteurs d&apos;ancrage</translation>
    </message>
    <message>
        <source>Puts each piece nearest the corner and anneals their order (Lai and Chan 1997).</source>
        <translation>Place chaque pièce au plus près du coin et applique le recuit à leur ordre (Lai et Chan 1997).</translation>
    </message>
    <message>
        <source>Cooling steps</source>
        <translation>Paliers de refroidissement</translation>
    </message>
    <message>
        <source>Moves without gain before cooling</source>
        <translation>Mouvements sans gain avant refroidissement</translation>
    </message>
    <message>
        <source>Share of the order that may be swapped</source>
        <translation>Part permutable de la séquence</translation>
    </message>
    <message>
        <source>Acceptable trim (%)</source>
        <translation>Perte acceptable (%)</translation>
    </message>
    <message>
        <source>Stocks&apos; worth of pieces to choose from</source>
        <translation>Pièces candidates, en équivalent bruts</translation>
    </message>
    <message>
        <source>Smoothed setups (ANLCP)</source>
        <translation>Réglages lissés (ANLCP)</translation>
    </message>
    <message>
        <source>Minimises stock and a smoothed count of setups together (Salles Neto and Moretti 2010).</source>
        <translation>Minimise à la fois les bruts et un nombre lissé de réglages (Salles Neto et Moretti 2010).</translation>
    </message>
    <message>
        <source>Weight of a setup, in stocks</source>
        <translation>Poids d&apos;un réglage, en bruts</translation>
    </message>
    <message>
        <source>Starting points for each new layout</source>
        <translation>Points de départ par nouveau schéma</translation>
    </message>
    <message>
        <source>Combining layouts (KOMBI234)</source>
        <translation>Combinaison de schémas (KOMBI234)</translation>
    </message>
    <message>
        <source>Replaces two, three or four layouts of a plan by fewer (Foerster and Wäscher 2000).</source>
        <translation>Remplace deux, trois ou quatre schémas d&apos;un plan par un nombre moindre (Foerster et Wäscher 2000).</translation>
    </message>
    <message>
        <source>Most layouts combined at once</source>
        <translation>Schémas combinés à la fois, au plus</translation>
    </message>
    <message>
        <source>Sequential heuristic (SHP)</source>
        <translation>Heuristique séquentielle (SHP)</translation>
    </message>
    <message>
        <source>Adds one long run of little trim after another (Haessler 1975).</source>
        <translation>Ajoute l&apos;une après l&apos;autre de longues séries à faible perte (Haessler 1975).</translation>
    </message>
    <message>
        <source>Run length aimed at (% of the stock still needed)</source>
        <translation>Longueur de série visée (% des bruts encore nécessaires)</translation>
    </message>
    <message>
        <source>This method found no plan within the allowed deviation.</source>
        <translation>Cette méthode n&apos;a trouvé aucun plan respectant l&apos;écart autorisé.</translation>
    </message>
    <message>
        <source>Iterated local search (ILS-APG)</source>
        <translation>Recherche locale itérée (ILS-APG)</translation>
    </message>
    <message>
        <source>Comes close to the quantities with few layouts (Umetani, Yagiura and Ibaraki 2003).</source>
        <translation>Approche les quantités avec peu de schémas (Umetani, Yagiura et Ibaraki 2003).</translation>
    </message>
    <message>
        <source>Local searches</source>
        <translation>Recherches locales</translation>
    </message>
    <message>
        <source>Candidates for each move (0: a tenth of the parts)</source>
        <translation>Candidats par mouvement (0&#xa0;: un dixième des articles)</translation>
    </message>
    <message>
        <source>Only layouts with no room for another piece</source>
        <translation>Seulement les schémas sans place pour une autre pièce</translation>
    </message>
    <message>
        <source>Stop within 1 % or one piece per part</source>
        <translation>Arrêter à 1&#xa0;% ou une pièce près par article</translation>
    </message>
    <message>
        <source>This method cannot take a job that uses &quot;%1&quot;.</source>
        <translation>Cette méthode n&apos;accepte pas un travail qui utilise « %1 ».</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Les commandes en kilogrammes ou en mètres exigent le métrage par bobine.</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Les commandes en kilogrammes exigent le grammage.</translation>
    </message>
    <message>
        <source>Until the stock has a price, a tolerance allows more but not less than ordered.</source>
        <translation>Tant que le brut n&apos;a pas de prix, une tolérance permet de produire plus que la commande, mais pas moins.</translation>
    </message>
    <message>
        <source>“%1” is ordered by diameter. That needs a smaller core, and the thickness of its grade.</source>
        <translation>« %1 » est commandé au diamètre. Il faut pour cela un mandrin plus petit et l&apos;épaisseur de sa qualité.</translation>
    </message>
    <message>
        <source>“%1” is ordered by weight. Give its section&apos;s kg per metre.</source>
        <translation>« %1 » est commandé au poids. Indiquez les kg par mètre de son profilé.</translation>
    </message>
    <message>
        <source>“%1” is ordered in metres, as only rolls can be. Type a number of pieces.</source>
        <translation>« %1 » est commandé en mètres, ce qui ne vaut que pour les bobines. Saisissez un nombre de pièces.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are both weighed at the job&apos;s %3 g/m². Give each grade its own grammage.</source>
        <translation>« %1 » et « %2 » sont tous deux pesés au grammage du travail, %3 g/m². Donnez à chaque qualité son propre grammage.</translation>
    </message>
</context>
<context>
    <name>Output</name>
    <message>
        <source>Offcut</source>
        <translation>Chute</translation>
    </message>
    <message>
        <source>Slab %1</source>
        <translation>Tranche %1</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>Couche %1 sur %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made</source>
        <translation>Le travail a changé depuis le calcul de ce plan</translation>
    </message>
    <message>
        <source>Cut list</source>
        <translation>Fiche de débit</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Unité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>Pièces&#xa0;: %1</translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation>Rendement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Trim: %1</source>
        <translation>Perte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Minutes: %1–%2</source>
        <translation>Minutes&#xa0;: %1–%2</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Cycles de scie&#xa0;: %1</translation>
    </message>
    <message>
        <source>Already cut: %1</source>
        <translation>Déjà coupé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, suite</translation>
    </message>
    <message>
        <source>Hatched: trim</source>
        <translation>Hachures&#xa0;: perte</translation>
    </message>
    <message>
        <source>Dashed: offcut to keep</source>
        <translation>Tirets&#xa0;: chute à garder</translation>
    </message>
    <message>
        <source>Thick line: banded edge</source>
        <translation>Trait épais&#xa0;: chant plaqué</translation>
    </message>
    <message>
        <source>Arrow: grain</source>
        <translation>Flèche&#xa0;: fil</translation>
    </message>
    <message>
        <source>X runs up and Y across from the bottom left corner.</source>
        <translation>X va vers le haut et Y vers la droite, depuis le coin inférieur gauche.</translation>
    </message>
    <message>
        <source>X runs across and Y down from the top left corner.</source>
        <translation>X va vers la droite et Y vers le bas, depuis le coin supérieur gauche.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Cotes de débit</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Banding</source>
        <translation>Chants</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Prendre</translation>
    </message>
    <message>
        <source>Fence</source>
        <translation>Butée</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Donne</translation>
    </message>
    <message>
        <source>As it lies</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Close-up %1 of %2</source>
        <translation>Détail %1 sur %2</translation>
    </message>
    <message>
        <source>Goal: most value</source>
        <translation>But&#xa0;: valeur maximale</translation>
    </message>
    <message>
        <source>Goal: least deviation</source>
        <translation>But&#xa0;: écart minimal</translation>
    </message>
    <message>
        <source>Goal: fewest setups</source>
        <translation>But&#xa0;: minimum de réglages</translation>
    </message>
    <message>
        <source>Goal: least cost</source>
        <translation>But&#xa0;: coût minimal</translation>
    </message>
    <message>
        <source>Kerf: %1</source>
        <translation>Trait de coupe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Free cuts</source>
        <translation>Coupes libres</translation>
    </message>
    <message>
        <source>Guillotine cuts</source>
        <translation>Coupes guillotine</translation>
    </message>
    <message>
        <source>Stages: %1</source>
        <translation>Niveaux&#xa0;: %1</translation>
    </message>
    <message>
        <source>First cut along the length</source>
        <translation>Première coupe en long</translation>
    </message>
    <message>
        <source>First cut along the width</source>
        <translation>Première coupe en travers</translation>
    </message>
    <message>
        <source>Smallest offcut: %1</source>
        <translation>Chute min.&#xa0;: %1</translation>
    </message>
    <message>
        <source>Oversize: %1</source>
        <translation>Surcote&#xa0;: %1</translation>
    </message>
    <message>
        <source>Most setups: %1</source>
        <translation>Réglages max.&#xa0;: %1</translation>
    </message>
    <message>
        <source>Most deviation: %1</source>
        <translation>Écart max.&#xa0;: %1</translation>
    </message>
    <message>
        <source>Most load difference: %1 min</source>
        <translation>Différence de charge max.&#xa0;: %1 min</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Méthode&#xa0;: %1</translation>
    </message>
    <message>
        <source>Uncut</source>
        <translation>Non coupé</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Bruts utilisés</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Chutes</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Déchets</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Objective: %1</source>
        <translation>Objectif&#xa0;: %1</translation>
    </message>
    <message>
        <source>Proven bound: %1</source>
        <translation>Borne prouvée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Stock to fetch</source>
        <translation>Bruts à sortir</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Brut</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Dimensions</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Rognage</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Load (min)</source>
        <translation>Charge (min)</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Cycles de scie</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Dépl. couteaux</translation>
    </message>
    <message>
        <source>Most open orders</source>
        <translation>Cdes ouvertes max.</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bords</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Articles</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Cotes finies</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Commandé</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Manque</translation>
    </message>
    <message>
        <source>This plan breaks a rule, so it cannot be printed or exported. %1</source>
        <translation>Ce plan enfreint une règle et ne peut donc être ni imprimé ni exporté. %1</translation>
    </message>
    <message>
        <source>%1 must end in one of these: %2.</source>
        <translation>%1 doit se terminer par l&apos;une de ces extensions&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Finished: %1</source>
        <translation>Cotes finies&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no label format &quot;%1&quot;. Choose one of these: %2.</source>
        <translation>Le format d&apos;étiquette «&#xa0;%1&#xa0;» n&apos;existe pas. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The first label must be at a place from 1 to %1.</source>
        <translation>La première étiquette doit être à une position de 1 à %1.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Le PDF n&apos;a pas pu être créé.</translation>
    </message>
    <message>
        <source>A temporary file cannot be written in %1.</source>
        <translation>Impossible d&apos;écrire un fichier temporaire dans %1.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Trait de coupe</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Proven bound</source>
        <translation>Borne prouvée</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Schémas</translation>
    </message>
    <message>
        <source>Start (min)</source>
        <translation>Début (min)</translation>
    </message>
    <message>
        <source>End (min)</source>
        <translation>Fin (min)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Axe</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>This plan has more rows or columns than a workbook can hold. Export it as CSV.</source>
        <translation>Ce plan a trop de lignes ou de colonnes pour un classeur. Exportez-le en CSV.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Pour le %1</translation>
    </message>
    <message>
        <source>Machine: %1</source>
        <translation>Machine&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Panneau %1</translation>
    </message>
    <message>
        <source>Stock no. %1</source>
        <translation>Brut n° %1</translation>
    </message>
    <message>
        <source>Layout %1 of %2</source>
        <translation>Schéma %1 sur %2</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Perte</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportation…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n&apos;a été exporté.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Impression…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>L&apos;imprimante n&apos;a pas accepté les pages.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>There is nothing to label.</source>
        <translation>Il n’y a rien à étiqueter.</translation>
    </message>
    <message>
        <source>That would be %1 labels, and the limit is %2. Choose a smaller range.</source>
        <translation>Cela ferait %1 étiquettes, et la limite est de %2. Choisissez une plage plus petite.</translation>
    </message>
    <message>
        <source>Making the pages…</source>
        <translation>Création des pages…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Seconde passe</translation>
    </message>
    <message>
        <source>Slabs %1–%2, all alike</source>
        <translation>Tranches %1–%2, toutes identiques</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>Temps machine</translation>
    </message>
    <message>
        <source>Offcut credit</source>
        <translation>Valorisation des chutes</translation>
    </message>
    <message>
        <source>Shortage</source>
        <translation>Manque</translation>
    </message>
    <message>
        <source>Over-run</source>
        <translation>Surproduction</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Price: %1</source>
        <translation>Prix : %1</translation>
    </message>
    <message>
        <source>The markup is %1 of the cost.</source>
        <translation>La majoration est de %1 du coût.</translation>
    </message>
    <message>
        <source>The plan&apos;s charges for shortage, over-run and lateness, %1, are not quoted.</source>
        <translation>Les pénalités du plan pour manque, surproduction et retard, soit %1, ne figurent pas au devis.</translation>
    </message>
    <message>
        <source>Nothing here counts what is uncut.</source>
        <translation>Ce qui reste non coupé n&apos;est pas compté ici.</translation>
    </message>
    <message>
        <source>Runs that are already cut are left out.</source>
        <translation>Les exécutions déjà coupées sont exclues.</translation>
    </message>
    <message>
        <source>A quote needs prices. Give the stock its costs, and solve again.</source>
        <translation>Un devis exige des prix. Indiquez les coûts des bruts, puis recalculez.</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Devis</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Déchets</translation>
    </message>
    <message>
        <source>Markup</source>
        <translation>Majoration</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Sans commande</translation>
    </message>
    <message>
        <source>The plan makes nothing for the order &quot;%1&quot;.</source>
        <translation>Le plan ne produit rien pour la commande « %1 ».</translation>
    </message>
    <message>
        <source>The job already says how much of &quot;%1&quot; is on hand.</source>
        <translation>Le travail indique déjà la quantité de « %1 » en stock.</translation>
    </message>
    <message>
        <source>The job has no stock or tape &quot;%1&quot;.</source>
        <translation>Le travail n&apos;a ni brut ni bande « %1 ».</translation>
    </message>
    <message>
        <source>Purchase list</source>
        <translation>Liste d&apos;achats</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Besoin</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>À acheter</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, machine time and setups are shared among the orders by the length or width of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>Les bruts, les déchets, le temps machine et les réglages de chaque matériau sont répartis entre les commandes selon la longueur ou la largeur de leurs pièces de ce matériau. La valorisation des chutes est déduite des déchets.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the volume of their pieces of it. Waste is less the credit for offcuts.</source>
        <translation>Les bruts, les déchets, le temps de sciage et les réglages de chaque matériau sont répartis entre les commandes selon le volume de leurs pièces de ce matériau. La valorisation des chutes est déduite des déchets.</translation>
    </message>
    <message>
        <source>Each material&apos;s stock, waste, saw time and setups are shared among the orders by the area of their pieces of it. Waste is less the credit for offcuts. Each order pays for its own banding.</source>
        <translation>Les bruts, les déchets, le temps de sciage et les réglages de chaque matériau sont répartis entre les commandes selon la surface de leurs pièces de ce matériau. La valorisation des chutes est déduite des déchets. Chaque commande paie ses propres chants.</translation>
    </message>
    <message>
        <source>Knives from the left edge:</source>
        <translation>Couteaux depuis le bord gauche :</translation>
    </message>
    <message>
        <source>trim to %1</source>
        <translation>rognage jusqu&apos;à %1</translation>
    </message>
    <message>
        <source>To move, in black: %1</source>
        <translation>À déplacer, en noir : %1</translation>
    </message>
    <message>
        <source>No knife moves</source>
        <translation>Aucun couteau à déplacer</translation>
    </message>
    <message>
        <source>Second pass of %1 on %2: layout %3, × %4</source>
        <translation>Seconde passe de %1 sur %2 : schéma %3, × %4</translation>
    </message>
    <message>
        <source>Cut in bundles of %1</source>
        <translation>Couper en bottes de %1</translation>
    </message>
    <message>
        <source>Cut in stacks of %1</source>
        <translation>Couper en piles de %1</translation>
    </message>
    <message>
        <source>Cut in bundles of %1, and the last of %2</source>
        <translation>Couper en bottes de %1, la dernière de %2</translation>
    </message>
    <message>
        <source>Cut in stacks of %1, and the last of %2</source>
        <translation>Couper en piles de %1, la dernière de %2</translation>
    </message>
    <message>
        <source>New since revision %1</source>
        <translation>Nouveau depuis la révision %1</translation>
    </message>
    <message>
        <source>Changed since revision %1</source>
        <translation>Modifié depuis la révision %1</translation>
    </message>
    <message>
        <source>Another count than in revision %1</source>
        <translation>Nombre différent de la révision %1</translation>
    </message>
    <message>
        <source>Its parent comes from layout %1</source>
        <translation>Sa bobine intermédiaire vient du schéma %1</translation>
    </message>
    <message>
        <source>Its parents come from layouts %1</source>
        <translation>Ses bobines intermédiaires viennent des schémas %1</translation>
    </message>
    <message>
        <source>Already cut: %1 of %2</source>
        <translation>Déjà coupé : %1 sur %2</translation>
    </message>
    <message>
        <source>Used whole, with no cut</source>
        <translation>Utilisé entier, sans coupe</translation>
    </message>
    <message>
        <source>Length used: %1</source>
        <translation>Longueur utilisée : %1</translation>
    </message>
    <message>
        <source>Trim: %1, in all %2</source>
        <translation>Perte : %1, au total %2</translation>
    </message>
    <message>
        <source>Family: %1</source>
        <translation>Famille : %1</translation>
    </message>
    <message>
        <source>Open stacks: %1</source>
        <translation>Piles ouvertes : %1</translation>
    </message>
    <message>
        <source>Dash and dot: cut, with its number</source>
        <translation>Trait mixte : coupe, avec son numéro</translation>
    </message>
    <message>
        <source>Cross-hatched: defect</source>
        <translation>Hachures croisées : défaut</translation>
    </message>
    <message>
        <source>The roll runs on from row to row</source>
        <translation>La bobine se poursuit d&apos;une ligne à l&apos;autre</translation>
    </message>
    <message>
        <source>X is the block&apos;s length, Y its width and Z its height. The fence is measured from the side of the origin.</source>
        <translation>X est la longueur du bloc, Y sa largeur et Z sa hauteur. La butée se mesure depuis le côté de l&apos;origine.</translation>
    </message>
    <message>
        <source>Far trim</source>
        <translation>Rognage opposé</translation>
    </message>
    <message>
        <source>leave %1</source>
        <translation>laisser %1</translation>
    </message>
    <message>
        <source>Parent roll</source>
        <translation>Bobine intermédiaire</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extrémités</translation>
    </message>
    <message>
        <source>%1 (limit %2)</source>
        <translation>%1 (limite %2)</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Piles ouvertes max.</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Terminé le</translation>
    </message>
    <message>
        <source>Cuts without edge trims: %1</source>
        <translation>Coupes hors rognages : %1</translation>
    </message>
    <message>
        <source>Cut length: %1</source>
        <translation>Longueur de coupe : %1</translation>
    </message>
    <message>
        <source>The objective also counts %1 for making less than was ordered, within the tolerances. That is not money, and not in the cost.</source>
        <translation>L&apos;objectif compte aussi %1 pour une production inférieure à la commande, dans les tolérances. Ce n&apos;est pas de l&apos;argent, et le coût ne l&apos;inclut pas.</translation>
    </message>
    <message>
        <source>Already cut</source>
        <translation>Déjà coupé</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Raté</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Reste à couper</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Hors tolérance</translation>
    </message>
    <message>
        <source>Made against ordered</source>
        <translation>Produit et commandé</translation>
    </message>
    <message>
        <source>Ordered (kg)</source>
        <translation>Commandé (kg)</translation>
    </message>
    <message>
        <source>Made (kg)</source>
        <translation>Produit (kg)</translation>
    </message>
    <message>
        <source>Ordered (m)</source>
        <translation>Commandé (m)</translation>
    </message>
    <message>
        <source>Made (m)</source>
        <translation>Produit (m)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Finishing times</source>
        <translation>Dates de fin</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Jours de retard</translation>
    </message>
    <message>
        <source>Late orders: %1 of %2</source>
        <translation>Commandes en retard : %1 sur %2</translation>
    </message>
    <message>
        <source>Orders outside their tolerance: %1</source>
        <translation>Commandes hors tolérance : %1</translation>
    </message>
    <message>
        <source>This list replaces revision %1 of %2.</source>
        <translation>Cette fiche remplace la révision %1 du %2.</translation>
    </message>
    <message>
        <source>That was another plan, %1. Do not use its layouts or labels.</source>
        <translation>C&apos;était un autre plan, %1. N&apos;utilisez ni ses schémas ni ses étiquettes.</translation>
    </message>
    <message>
        <source>Layouts withdrawn, not to be cut: %1</source>
        <translation>Schémas retirés, à ne pas couper : %1</translation>
    </message>
    <message>
        <source>Layouts stopped early, no more to be cut: %1</source>
        <translation>Schémas interrompus, à ne plus couper : %1</translation>
    </message>
    <message>
        <source>New layouts: %1</source>
        <translation>Nouveaux schémas : %1</translation>
    </message>
    <message>
        <source>Changed layouts: %1</source>
        <translation>Schémas modifiés : %1</translation>
    </message>
    <message>
        <source>Layouts with another count: %1</source>
        <translation>Schémas dont le nombre a changé : %1</translation>
    </message>
    <message>
        <source>Layouts finished since: %1</source>
        <translation>Schémas terminés depuis : %1</translation>
    </message>
    <message>
        <source>The layouts run in another order.</source>
        <translation>Les schémas se suivent dans un autre ordre.</translation>
    </message>
    <message>
        <source>This plan is already cut</source>
        <translation>Ce plan est déjà coupé</translation>
    </message>
    <message>
        <source>The whole plan. Runs already cut: %1 of %2</source>
        <translation>Le plan entier. Exécutions déjà coupées : %1 sur %2</translation>
    </message>
    <message>
        <source>What is left. Runs still to cut: %1 of %2</source>
        <translation>Ce qui reste. Exécutions encore à couper : %1 sur %2</translation>
    </message>
    <message>
        <source>What is to be fetched and the layouts leave out what is already cut. The other figures are those of the whole plan.</source>
        <translation>Ce qu&apos;il faut sortir et les schémas omettent ce qui est déjà coupé. Les autres chiffres sont ceux du plan entier.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Yield by material</source>
        <translation>Rendement par matériau</translation>
    </message>
    <message>
        <source>Weight of stock</source>
        <translation>Poids des bruts</translation>
    </message>
    <message>
        <source>Weight of pieces</source>
        <translation>Poids des pièces</translation>
    </message>
    <message>
        <source>Weight of trim</source>
        <translation>Poids de la perte</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Révision %1</translation>
    </message>
    <message>
        <source>Parent roll %1</source>
        <translation>Bobine intermédiaire %1</translation>
    </message>
    <message>
        <source>Rev. %1</source>
        <translation>Rév. %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schéma %1</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Emplacement : %1</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is too long for a label.</source>
        <translation>L&apos;identifiant « %1 » est trop long pour une étiquette.</translation>
    </message>
    <message>
        <source>The job has no machine &quot;%1&quot;.</source>
        <translation>Le travail n&apos;a pas de machine « %1 ».</translation>
    </message>
    <message>
        <source>This plan is already cut.</source>
        <translation>Ce plan est déjà coupé.</translation>
    </message>
    <message>
        <source>There is nothing left to cut.</source>
        <translation>Il ne reste rien à couper.</translation>
    </message>
    <message>
        <source>A PTX file holds at most 5000 layouts, 9999 parts and 99999 pieces of a part. Split the job into smaller ones.</source>
        <translation>Un fichier PTX contient au plus 5000 schémas, 9999 articles et 99999 pièces par article. Scindez le travail en travaux plus petits.</translation>
    </message>
    <message>
        <source>A PTX file holds boards, and &quot;%1&quot; is a roll. Give it as sheets, not by length.</source>
        <translation>Un fichier PTX contient des panneaux, or « %1 » est une bobine. Saisissez-le en panneaux, et non à la longueur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than the %2 that a PTX file holds. Use shorter stock.</source>
        <translation>« %1 » dépasse la longueur de %2 qu&apos;admet un fichier PTX. Utilisez un brut plus court.</translation>
    </message>
    <message>
        <source>A PTX file is for sheets on a beam saw.</source>
        <translation>Un fichier PTX est destiné aux panneaux sur une scie à panneaux horizontale.</translation>
    </message>
    <message>
        <source>A beam saw cuts edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Une scie à panneaux ne fait que des coupes traversantes. Choisissez les coupes guillotine, puis recalculez.</translation>
    </message>
    <message>
        <source>Layout %1 cannot be cut edge to edge. Choose guillotine cuts, and solve again.</source>
        <translation>Le schéma %1 n&apos;est pas réalisable en coupes traversantes. Choisissez les coupes guillotine, puis recalculez.</translation>
    </message>
    <message>
        <source>Layout %1 turns a panel more often than the 9 phases of a PTX file allow. Limit the stages to 4 or fewer, and solve again.</source>
        <translation>Le schéma %1 tourne un panneau plus souvent que ne le permettent les 9 phases d&apos;un fichier PTX. Limitez les niveaux à 4 au plus, puis recalculez.</translation>
    </message>
    <message>
        <source>Layout %1 keeps a piece clear of a defect or an edge by less than the kerf, which a PTX file cannot say. Enlarge the defect or the distance from the edge by one kerf, and solve again.</source>
        <translation>Le schéma %1 écarte une pièce d&apos;un défaut ou d&apos;un bord de moins d&apos;un trait de coupe, ce qu&apos;un fichier PTX ne peut pas décrire. Augmentez le défaut ou la distance au bord d&apos;un trait de coupe, puis recalculez.</translation>
    </message>
    <message>
        <source>Layout %1 has more than the 5000 cuts that a PTX pattern holds. Limit the machine&apos;s pieces in a layout, and solve again.</source>
        <translation>Le schéma %1 dépasse les 5000 coupes qu&apos;admet un schéma PTX. Limitez les pièces par schéma de la machine, puis recalculez.</translation>
    </message>
    <message>
        <source>A stop list has no column &quot;%1&quot;. Choose from these: %2.</source>
        <translation>Une liste de butée n&apos;a pas de colonne « %1 ». Choisissez parmi celles-ci : %2.</translation>
    </message>
    <message>
        <source>A stop list needs the length among its columns.</source>
        <translation>Une liste de butée doit avoir la longueur parmi ses colonnes.</translation>
    </message>
    <message>
        <source>Cuts at this length</source>
        <translation>Coupes à cette longueur</translation>
    </message>
    <message>
        <source>Number of the bar or bundle</source>
        <translation>Numéro de la barre ou de la botte</translation>
    </message>
    <message>
        <source>Bars in the bundle</source>
        <translation>Barres dans la botte</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Premier angle</translation>
    </message>
    <message>
        <source>Second angle</source>
        <translation>Second angle</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Longueur de la barre</translation>
    </message>
    <message>
        <source>Empty column</source>
        <translation>Colonne vide</translation>
    </message>
    <message>
        <source>A stop list is for bars.</source>
        <translation>Une liste de butée est destinée aux barres.</translation>
    </message>
    <message>
        <source>The stop list would have more than %1 rows.</source>
        <translation>La liste de butée aurait plus de %1 lignes.</translation>
    </message>
    <message>
        <source>Number on the label</source>
        <translation>Numéro sur l&apos;étiquette</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Façade</translation>
    </message>
    <message>
        <source>Place in the front</source>
        <translation>Position dans la façade</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Cut length (%1)</source>
        <translation>Longueur de coupe (%1)</translation>
    </message>
    <message>
        <source>Charge for tolerances, not money</source>
        <translation>Pénalité de tolérance, non monétaire</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Matériaux</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Front %1 (%2)</source>
        <translation>Façade %1 (%2)</translation>
    </message>
    <message>
        <source>Core %1</source>
        <translation>Mandrin %1</translation>
    </message>
    <message>
        <source>Left by layout %1</source>
        <translation>Issu du schéma %1</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>Casier</translation>
    </message>
    <message>
        <source>On the rack: %1</source>
        <translation>Dans le casier : %1</translation>
    </message>
    <message>
        <source>Grain along the %1</source>
        <translation>Fil selon %1</translation>
    </message>
    <message>
        <source>Defects: %1</source>
        <translation>Défauts : %1</translation>
    </message>
    <message>
        <source>Rack offcut %1</source>
        <translation>Chute du casier %1</translation>
    </message>
    <message>
        <source>Stop list</source>
        <translation>Liste de butée</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Classeurs Excel</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>Fichiers %1</translation>
    </message>
    <message>
        <source>Label printer</source>
        <translation>Imprimante d&apos;étiquettes</translation>
    </message>
    <message>
        <source>No label printer is chosen.</source>
        <translation>Aucune imprimante d&apos;étiquettes n&apos;est choisie.</translation>
    </message>
    <message>
        <source>The label printer &quot;%1&quot; cannot be found.</source>
        <translation>L&apos;imprimante d&apos;étiquettes « %1 » est introuvable.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Rien n&apos;a été imprimé.</translation>
    </message>
    <message>
        <source>Choose pages from 1 to %1.</source>
        <translation>Choisissez des pages de 1 à %1.</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Étiquettes : %1</translation>
    </message>
    <message>
        <source>The saw&apos;s folder cannot be reached.</source>
        <translation>Le dossier de la scie est inaccessible.</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>En choisir un autre…</translation>
    </message>
    <message>
        <source>The folder that the saw reads</source>
        <translation>Le dossier que lit la scie</translation>
    </message>
    <message>
        <source>Nothing was sent to the saw.</source>
        <translation>Rien n&apos;a été envoyé à la scie.</translation>
    </message>
    <message>
        <source>Not every saw got its file.</source>
        <translation>Certaines scies n&apos;ont pas reçu leur fichier.</translation>
    </message>
    <message>
        <source>An old saw file could not be removed. Do not cut it.</source>
        <translation>Un ancien fichier de scie n&apos;a pas pu être supprimé. Ne le coupez pas.</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Layout %1</source>
        <translation>Schéma %1</translation>
    </message>
    <message>
        <source>Yield %1 %</source>
        <translation>Rendement %1&#xa0;%</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Position&#xa0;: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Commande&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>Fait : %1</translation>
    </message>
    <message>
        <source>%1 of %2 left</source>
        <translation>Reste : %1 sur %2</translation>
    </message>
    <message>
        <source>Ends: %1</source>
        <translation>Extrémités : %1</translation>
    </message>
    <message>
        <source>Front %1: piece %2</source>
        <translation>Façade %1 : pièce %2</translation>
    </message>
    <message>
        <source>Piece number: P%1</source>
        <translation>Numéro de pièce : P%1</translation>
    </message>
    <message>
        <source>Spoiled: %1</source>
        <translation>Raté : %1</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Kerfplan&apos;s own engines, for every kind of job and every rule.</source>
        <translation>Les moteurs propres à Kerfplan, pour tous les types de travaux et toutes les règles.</translation>
    </message>
    <message>
        <source>Method &quot;%1&quot; has no parameter &quot;%2&quot;.</source>
        <translation>La méthode «&#xa0;%1&#xa0;» n&apos;a pas de paramètre &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be from %2 to %3.</source>
        <translation>Le paramètre &quot;%1&quot; doit être compris entre %2 et %3.</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; must be a whole number.</source>
        <translation>Le paramètre &quot;%1&quot; doit être un entier.</translation>
    </message>
    <message>
        <source>The solver ran out of memory and was stopped.</source>
        <translation>Le solveur a manqué de mémoire et a été arrêté.</translation>
    </message>
    <message>
        <source>The solver failed and was stopped: %1</source>
        <translation>Le solveur a échoué et a été arrêté&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no method called &quot;%1&quot;.</source>
        <translation>Aucune méthode ne s&apos;appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No plan keeps the pinned and done layouts.</source>
        <translation>Aucun plan ne conserve les schémas épinglés et déjà faits.</translation>
    </message>
    <message>
        <source>The pinned and done layouts no longer fit the job. Change the job to allow for them, or take their marks off.</source>
        <translation>Les schémas épinglés et déjà faits ne conviennent plus au travail. Adaptez le travail ou retirez leurs marques.</translation>
    </message>
    <message>
        <source>Layout %1 needs &quot;%2&quot;, which the job no longer has.</source>
        <translation>Le schéma %1 a besoin de «&#xa0;%2&#xa0;», qui n&apos;est plus dans le travail.</translation>
    </message>
    <message>
        <source>No plan can meet the rules; this is proven. %1</source>
        <translation>Aucun plan ne peut respecter les règles&#xa0;; c&apos;est prouvé. %1</translation>
    </message>
    <message>
        <source>No plan was found before time ran out; one may still exist. %1</source>
        <translation>Aucun plan n&apos;a été trouvé dans le temps imparti&#xa0;; il en existe peut-être un. %1</translation>
    </message>
    <message>
        <source>A plan failed the check and was turned down. %1</source>
        <translation>Un plan a échoué à la vérification et a été rejeté. %1</translation>
    </message>
    <message>
        <source>A trade-off needs a goal other than fewest setups.</source>
        <translation>Un compromis exige un autre but que le minimum de réglages.</translation>
    </message>
    <message>
        <source>Part &quot;%1&quot;: %2 pinned or done, but at most %3 allowed. Set its &quot;At most&quot; to %4.</source>
        <translation>Article « %1 » : %2 épinglées ou faites, mais %3 permises au plus. Réglez « Au plus » sur %4.</translation>
    </message>
    <message>
        <source>No plan can cut every piece; this is proven.</source>
        <translation>Aucun plan ne peut couper toutes les pièces ; c’est prouvé.</translation>
    </message>
    <message>
        <source>A longer search may cut more pieces.</source>
        <translation>Une recherche plus longue pourrait couper plus de pièces.</translation>
    </message>
    <message>
        <source>A trade-off against saw time needs the goal of least cost, and a machine with its minutes.</source>
        <translation>Un compromis avec le temps de sciage exige le but du coût minimal et une machine avec ses minutes.</translation>
    </message>
    <message>
        <source>One of its layouts cannot be cut.</source>
        <translation>Un de ses schémas ne peut pas être coupé.</translation>
    </message>
    <message>
        <source>A plan with objective %1 beats the bound %2, so that bound was dropped.</source>
        <translation>Un plan d&apos;objectif %1 fait mieux que la borne %2, qui a donc été abandonnée.</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>%1 is damaged (%2). Open a backup of it.</source>
        <translation>%1 est endommagé (%2). Ouvrez-en une sauvegarde.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>%1 is cut off: its end is missing. Copy or download it again.</source>
        <translation>%1 est tronqué&#xa0;: il en manque la fin. Copiez-le ou téléchargez-le à nouveau.</translation>
    </message>
    <message>
        <source>%1 is not a Kerfplan project.</source>
        <translation>%1 n&apos;est pas un projet Kerfplan.</translation>
    </message>
    <message>
        <source>%1 comes from a newer Kerfplan: its format is version %2, and this program reads up to version %3. Update Kerfplan to open it.</source>
        <translation>%1 provient d&apos;un Kerfplan plus récent&#xa0;: son format est en version %2, et ce programme lit jusqu&apos;à la version %3. Mettez Kerfplan à jour pour l&apos;ouvrir.</translation>
    </message>
    <message>
        <source>It does not belong to its job.</source>
        <translation>Il ne correspond pas à son travail.</translation>
    </message>
    <message>
        <source>The plan &quot;%1&quot; fails its check and is left out. %2</source>
        <translation>Le plan «&#xa0;%1&#xa0;» échoue à la vérification et est écarté. %2</translation>
    </message>
</context>
<context>
    <name>RackText</name>
    <message>
        <source>%1 is not a Kerfplan offcut rack.</source>
        <translation>%1 n&apos;est pas un casier à chutes Kerfplan.</translation>
    </message>
    <message>
        <source>The offcut rack %1 comes from a newer Kerfplan. Update Kerfplan to use it.</source>
        <translation>Le casier à chutes %1 provient d&apos;un Kerfplan plus récent. Mettez Kerfplan à jour pour l&apos;utiliser.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be used: %2.</source>
        <translation>Le casier à chutes %1 est inutilisable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Offcut %1 has been cut for &quot;%2&quot;.</source>
        <translation>La chute %1 a été coupée pour «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Offcut %1 is reserved for &quot;%2&quot;.</source>
        <translation>La chute %1 est réservée pour «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The id %1 is taken by another offcut.</source>
        <translation>L&apos;id %1 est déjà pris par une autre chute.</translation>
    </message>
    <message>
        <source>Offcut %1 has changed in the rack.</source>
        <translation>La chute %1 a changé dans le casier.</translation>
    </message>
    <message>
        <source>Offcut %1 is no longer in the rack.</source>
        <translation>La chute %1 n&apos;est plus dans le casier.</translation>
    </message>
    <message>
        <source>The plan cuts offcut %1 more than once.</source>
        <translation>Le plan coupe la chute %1 plus d&apos;une fois.</translation>
    </message>
    <message>
        <source>At most %1 offcuts can be added at once.</source>
        <translation>Vous pouvez ajouter au plus %1 chutes à la fois.</translation>
    </message>
    <message>
        <source>This plan is already marked as cut.</source>
        <translation>Ce plan est déjà marqué comme coupé.</translation>
    </message>
    <message>
        <source>This plan is not marked as cut.</source>
        <translation>Ce plan n&apos;est pas marqué comme coupé.</translation>
    </message>
    <message>
        <source>The offcut rack %1 cannot be reached. Check its drive or share, or choose another file.</source>
        <translation>Le casier à chutes %1 est inaccessible. Vérifiez son lecteur ou son partage, ou choisissez un autre fichier.</translation>
    </message>
</context>
<context>
    <name>Reports</name>
    <message>
        <source>Part</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Commandé</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Why it is left uncut</source>
        <translation>Motif de non-coupe</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fait</translation>
    </message>
    <message>
        <source>From minute</source>
        <translation>Début (min)</translation>
    </message>
    <message>
        <source>To minute</source>
        <translation>Fin (min)</translation>
    </message>
    <message>
        <source>Saw cycles</source>
        <translation>Cycles de scie</translation>
    </message>
    <message>
        <source>Knife moves</source>
        <translation>Dépl. couteaux</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>Cdes ouvertes</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Rempli</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>It is finished after its due date.</source>
        <translation>Il est terminé après son échéance.</translation>
    </message>
    <message>
        <source>Outside its tolerance of ±%1 %.</source>
        <translation>Hors de sa tolérance de ±%1 %.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Cotes de débit</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Spoiled</source>
        <translation>Raté</translation>
    </message>
    <message>
        <source>Still to cut</source>
        <translation>Reste à couper</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Cotes finies</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Open stacks</source>
        <translation>Piles ouvertes</translation>
    </message>
</context>
<context>
    <name>ShopLibrary</name>
    <message>
        <source>The library was not changed.</source>
        <translation>La bibliothèque n&apos;a pas été modifiée.</translation>
    </message>
    <message>
        <source>Choose a library, or name a new file for this one</source>
        <translation>Choisissez une bibliothèque, ou nommez un nouveau fichier pour celle-ci</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliothèques</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Impossible d&apos;ouvrir la bibliothèque.</translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message>
        <source>Stock %1</source>
        <translation>Brut %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Size to cut</source>
        <translation>Cotes de débit</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bruts</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Trim cost</source>
        <translation>Coût de perte</translation>
    </message>
    <message>
        <source>Setup cost</source>
        <translation>Coût de réglage</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>Coût de manque</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Saisissez un entier de 0 à %1.</translation>
    </message>
    <message>
        <source>Type “%1” or “%2”.</source>
        <translation>Saisissez «&#xa0;%1&#xa0;» ou «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>The stock that this machine takes.</source>
        <translation>Les bruts que cette machine accepte.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tout</translation>
    </message>
    <message>
        <source>Paid once for each layout.</source>
        <translation>Payé une fois par schéma.</translation>
    </message>
    <message>
        <source>Setup minutes</source>
        <translation>Réglage (min)</translation>
    </message>
    <message>
        <source>Minutes per run</source>
        <translation>Exécution (min)</translation>
    </message>
    <message>
        <source>The time that it takes to cut one stock.</source>
        <translation>Le temps nécessaire pour couper un brut.</translation>
    </message>
    <message>
        <source>Minutes available</source>
        <translation>Minutes disponibles</translation>
    </message>
    <message>
        <source>Fewest pieces</source>
        <translation>Pièces min.</translation>
    </message>
    <message>
        <source>Pieces in one layout.</source>
        <translation>Pièces dans un schéma.</translation>
    </message>
    <message>
        <source>Most pieces</source>
        <translation>Pièces max.</translation>
    </message>
    <message>
        <source>Most trim</source>
        <translation>Perte max.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Botte</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pile</translation>
    </message>
    <message>
        <source>How many stocks the saw cuts in one cycle.</source>
        <translation>Nombre de bruts que la scie coupe en un cycle.</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Machine %1</translation>
    </message>
    <message>
        <source>The finished size. Any unit will do: 720, 72 cm, 28 3/8&quot;.</source>
        <translation>La cote finie. Toute unité convient&#xa0;: 720, 72 cm, 28 3/8&quot;.</translation>
    </message>
    <message>
        <source>The finished size with the oversize, less the tapes that are deducted.</source>
        <translation>Les cotes finies plus la surcote, moins les bandes à déduire.</translation>
    </message>
    <message>
        <source>Type a number above zero.</source>
        <translation>Saisissez un nombre supérieur à zéro.</translation>
    </message>
    <message>
        <source>Type a number of pieces, or an amount such as 1200 kg or 5000 m.</source>
        <translation>Saisissez un nombre de pièces, ou une quantité comme 1200 kg ou 5000 m.</translation>
    </message>
    <message>
        <source>Type a number from 0 to 100.</source>
        <translation>Saisissez un nombre de 0 à 100.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>How much more or less the customer accepts. The plan aims at the ordered amount.</source>
        <translation>Ce que le client accepte en plus ou en moins. Le plan vise la quantité commandée.</translation>
    </message>
    <message>
        <source>The order as a number of pieces, with the least and the most.</source>
        <translation>La commande en nombre de pièces, avec le minimum et le maximum.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>The fewest pieces that will do. With 0, the part only fills what would be trim.</source>
        <translation>Le minimum de pièces acceptable. Avec 0, l&apos;article ne remplit que ce qui serait de la perte.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>Paid for each piece made fewer than ordered.</source>
        <translation>Payé pour chaque pièce manquante par rapport à la commande.</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Untick for a part with grain: its length then lies along the stock&apos;s.</source>
        <translation>Décochez pour un article à fil imposé&#xa0;: sa longueur suit alors celle du brut.</translation>
    </message>
    <message>
        <source>Length upright</source>
        <translation>Longueur verticale</translation>
    </message>
    <message>
        <source>Width upright</source>
        <translation>Largeur verticale</translation>
    </message>
    <message>
        <source>Height upright</source>
        <translation>Hauteur verticale</translation>
    </message>
    <message>
        <source>Edge %1</source>
        <translation>Rive %1</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Bout %1</translation>
    </message>
    <message>
        <source>The tape on this edge. Edges run along the part&apos;s length, and ends across it.</source>
        <translation>La bande de ce chant. Les rives suivent la longueur de l&apos;article, les bouts sa largeur.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Earlier parts run earlier.</source>
        <translation>Les articles les plus urgents sont coupés en premier.</translation>
    </message>
    <message>
        <source>Type a date such as %1.</source>
        <translation>Saisissez une date comme %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s order.</source>
        <translation>La commande du client.</translation>
    </message>
    <message>
        <source>What one piece is worth when not all can be cut.</source>
        <translation>Ce que vaut une pièce quand tout ne peut pas être coupé.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Articles</translation>
    </message>
    <message>
        <source>Type the first part into the row above, or paste a list from a spreadsheet.</source>
        <translation>Saisissez le premier article dans la ligne ci-dessus, ou collez une liste depuis un tableur.</translation>
    </message>
    <message>
        <source>A part is cut only from stock of the same material.</source>
        <translation>Un article n&apos;est coupé que dans un brut du même matériau.</translation>
    </message>
    <message>
        <source>Cut all parts at the least cost</source>
        <translation>Tout couper au moindre coût</translation>
    </message>
    <message>
        <source>Fill the stock on hand</source>
        <translation>Remplir les bruts en stock</translation>
    </message>
    <message>
        <source>Come closest to the ordered quantities</source>
        <translation>Approcher les quantités commandées</translation>
    </message>
    <message>
        <source>Fewest setups</source>
        <translation>Minimum de réglages</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>But</translation>
    </message>
    <message>
        <source>Edge to edge (saw, guillotine)</source>
        <translation>Traversantes (scie, massicot)</translation>
    </message>
    <message>
        <source>Free (router, laser)</source>
        <translation>Libres (défonceuse, laser)</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Coupes</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel.</source>
        <translation>Le nombre maximal de séries de coupes parallèles. Moins de niveaux, c&apos;est moins de rotations du panneau.</translation>
    </message>
    <message>
        <source>Smallest offcut</source>
        <translation>Chute minimale</translation>
    </message>
    <message>
        <source>A remnant at least this big is kept as an offcut.</source>
        <translation>Un reste d&apos;au moins cette taille est gardé comme chute.</translation>
    </message>
    <message>
        <source>keep none</source>
        <translation>ne rien garder</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>Surcote</translation>
    </message>
    <message>
        <source>Added to every size of every part, for later machining.</source>
        <translation>Ajoutée à chaque cote de chaque article, pour l&apos;usinage ultérieur.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation>Trait de coupe</translation>
    </message>
    <message>
        <source>Either way</source>
        <translation>Indifférent</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>En long</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>En travers</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Première coupe</translation>
    </message>
    <message>
        <source>Metres on a roll</source>
        <translation>Mètres par bobine</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Grammage (g/m²)</translation>
    </message>
    <message>
        <source>Most setups</source>
        <translation>Réglages max.</translation>
    </message>
    <message>
        <source>Most deviation</source>
        <translation>Écart max.</translation>
    </message>
    <message>
        <source>The sum of the squares of made less ordered.</source>
        <translation>La somme des carrés des différences entre produit et commandé.</translation>
    </message>
    <message>
        <source>1 % or one piece per part</source>
        <translation>1&#xa0;% ou une pièce par article</translation>
    </message>
    <message>
        <source>Most load difference</source>
        <translation>Diff. de charge max.</translation>
    </message>
    <message>
        <source>The most minutes by which the loads of two machines may differ.</source>
        <translation>La différence maximale, en minutes, entre les charges de deux machines.</translation>
    </message>
    <message>
        <source>One length for all edges, or one for each edge: %1. It includes its kerf.</source>
        <translation>Une valeur pour tous les bords, ou une par bord&#xa0;: %1. Son trait de coupe est compris.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Type the size of what you cut from into the row above.</source>
        <translation>Saisissez les dimensions du brut à couper dans la ligne ci-dessus.</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>The price of one. Without prices, the plan uses the least material.</source>
        <translation>Le prix unitaire. Sans prix, le plan utilise le moins de matière possible.</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>Rognage</translation>
    </message>
    <message>
        <source>From the rack</source>
        <translation>Du casier</translation>
    </message>
    <message>
        <source>Another row has this name already.</source>
        <translation>Une autre ligne porte déjà ce nom.</translation>
    </message>
    <message>
        <source>Edge banding</source>
        <translation>Chants</translation>
    </message>
    <message>
        <source>Optional. Add a tape here, then choose it for the edges in the parts table.</source>
        <translation>Facultatif. Ajoutez ici une bande de chant, puis choisissez-la pour les chants dans le tableau des articles.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Deduct</source>
        <translation>Déduire</translation>
    </message>
    <message>
        <source>Take the thickness off the size to cut.</source>
        <translation>Déduire l&apos;épaisseur des cotes de débit.</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Surlongueur</translation>
    </message>
    <message>
        <source>Extra tape for each banded edge.</source>
        <translation>Longueur de bande en plus par chant plaqué.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Bande %1</translation>
    </message>
    <message>
        <source>Optional. A run pays for its trim by the first row that holds it.</source>
        <translation>Facultatif. Chaque exécution paie sa perte selon la première ligne qui la couvre.</translation>
    </message>
    <message>
        <source>Trim up to</source>
        <translation>Perte jusqu&apos;à</translation>
    </message>
    <message>
        <source>Cost per unit</source>
        <translation>Coût par unité</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Coût fixe</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendrier</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>When its first layout begins. With a start, the plan says when each order is finished.</source>
        <translation>Le début de son premier schéma. Avec un début, le plan indique quand chaque commande est terminée.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Horaires</translation>
    </message>
    <message>
        <source>They repeat each week.</source>
        <translation>Ils se répètent chaque semaine.</translation>
    </message>
    <message>
        <source>round the clock</source>
        <translation>en continu</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>Times when it does not work, such as a repair or a holiday.</source>
        <translation>Périodes où elle ne travaille pas, comme une réparation ou un congé.</translation>
    </message>
    <message>
        <source>Time and cost</source>
        <translation>Temps et coût</translation>
    </message>
    <message>
        <source>Minutes per cycle</source>
        <translation>Minutes par cycle</translation>
    </message>
    <message>
        <source>To load and clear one stock, or one stack or bundle.</source>
        <translation>Pour charger et évacuer un brut, une pile ou une botte.</translation>
    </message>
    <message>
        <source>Minutes per cut</source>
        <translation>Minutes par coupe</translation>
    </message>
    <message>
        <source>Taken once for each layout.</source>
        <translation>Compté une fois par schéma.</translation>
    </message>
    <message>
        <source>Plate cost</source>
        <translation>Coût de plaque</translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation>Coût horaire</translation>
    </message>
    <message>
        <source>With this, the plan weighs the machine&apos;s time against the stock. The stock needs prices.</source>
        <translation>Le plan met alors en balance le temps machine et les bruts. Les bruts doivent avoir des prix.</translation>
    </message>
    <message>
        <source>Minutes per grade change</source>
        <translation>Changement de qualité (min)</translation>
    </message>
    <message>
        <source>Minutes per material change</source>
        <translation>Changement de matériau (min)</translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation>Bottes</translation>
    </message>
    <message>
        <source>Stacks</source>
        <translation>Piles</translation>
    </message>
    <message>
        <source>Bundle height</source>
        <translation>Hauteur de botte</translation>
    </message>
    <message>
        <source>Stack height</source>
        <translation>Hauteur de pile</translation>
    </message>
    <message>
        <source>Where a material&apos;s thickness is known, as many are cut together as fit this height.</source>
        <translation>Si l&apos;épaisseur d&apos;un matériau est connue, on coupe ensemble autant de bruts qu&apos;il en tient dans cette hauteur.</translation>
    </message>
    <message>
        <source>Bundle width</source>
        <translation>Largeur de botte</translation>
    </message>
    <message>
        <source>Where a section&apos;s width is known, as many lie side by side as fit this width.</source>
        <translation>Si la largeur d&apos;un profilé est connue, on en place côte à côte autant qu&apos;il en tient dans cette largeur.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Widest strip</source>
        <translation>Largeur de bande max.</translation>
    </message>
    <message>
        <source>The widest strip that the first round of cuts may leave.</source>
        <translation>La bande la plus large que peut laisser la première série de coupes.</translation>
    </message>
    <message>
        <source>Thinnest scrap</source>
        <translation>Déchet min.</translation>
    </message>
    <message>
        <source>No cut leaves a sliver thinner than this.</source>
        <translation>Aucune coupe ne laisse de languette plus mince.</translation>
    </message>
    <message>
        <source>Most different parts</source>
        <translation>Articles différents max.</translation>
    </message>
    <message>
        <source>In one layout.</source>
        <translation>Dans un même schéma.</translation>
    </message>
    <message>
        <source>Narrowest piece</source>
        <translation>Largeur de pièce min.</translation>
    </message>
    <message>
        <source>Shortest piece</source>
        <translation>Longueur de pièce min.</translation>
    </message>
    <message>
        <source>Fewest runs</source>
        <translation>Exécutions min.</translation>
    </message>
    <message>
        <source>Each layout is run at least this often.</source>
        <translation>Chaque schéma est exécuté au moins autant de fois.</translation>
    </message>
    <message>
        <source>Runs in multiples of</source>
        <translation>Exécutions par multiples de</translation>
    </message>
    <message>
        <source>The sets that one jumbo roll gives, say.</source>
        <translation>Par exemple, les levées que donne une bobine mère.</translation>
    </message>
    <message>
        <source>Most open stacks</source>
        <translation>Piles ouvertes max.</translation>
    </message>
    <message>
        <source>How many stacks of unfinished parts or orders can stand beside the saw. It shapes the run order.</source>
        <translation>Le nombre de piles d&apos;articles ou de commandes inachevés qui tiennent à côté de la scie. Il influe sur l&apos;ordre de coupe.</translation>
    </message>
    <message>
        <source>One stack for each</source>
        <translation>Une pile par</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Second pass</source>
        <translation>Seconde passe</translation>
    </message>
    <message>
        <source>It takes no stock, only parent rolls that another machine cuts for it.</source>
        <translation>Elle ne prend pas de brut, seulement des bobines intermédiaires qu&apos;une autre machine coupe pour elle.</translation>
    </message>
    <message>
        <source>Narrowest parent</source>
        <translation>Bobine interm. min.</translation>
    </message>
    <message>
        <source>Widest parent</source>
        <translation>Bobine interm. max.</translation>
    </message>
    <message>
        <source>Edge trim of a parent</source>
        <translation>Rognage de bobine interm.</translation>
    </message>
    <message>
        <source>Optional. Add a machine to plan with its time, its costs and its limits.</source>
        <translation>Facultatif. Ajoutez une machine pour tenir compte de son temps, de ses coûts et de ses limites.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>From now on. Its done runs stay, and “Solve the rest” moves the others.</source>
        <translation>À partir de maintenant. Ses exécutions faites restent, et « Calculer le reste » déplace les autres.</translation>
    </message>
    <message>
        <source>The cost of each unit of trim, in place of the job&apos;s. “100: 2 + 5; 1” is 2 per unit and 5 more for trim up to 100, and 1 per unit for wider trim.</source>
        <translation>Le coût de chaque unité de perte, à la place de celui du travail. « 100: 2 + 5; 1 » signifie 2 par unité plus 5 pour une perte jusqu&apos;à 100, et 1 par unité pour une perte plus large.</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Its parts may not turn, unless you tick “May turn” for one afterwards.</source>
        <translation>Ses articles ne peuvent pas pivoter, sauf si vous cochez ensuite « Rotation » pour l&apos;un d&apos;eux.</translation>
    </message>
    <message>
        <source>Optional. Type a figure into the row above: it goes to the first material that has no row yet.</source>
        <translation>Facultatif. Saisissez une valeur dans la ligne ci-dessus : elle va au premier matériau qui n&apos;a pas encore de ligne.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>The section&apos;s depth in the plane of its mitres. Mitres and bundles need it.</source>
        <translation>La hauteur du profilé dans le plan de ses onglets. Les onglets et les bottes en ont besoin.</translation>
    </message>
    <message>
        <source>It gives the height of a stack, and the metres on a roll of a given diameter.</source>
        <translation>Elle donne la hauteur d&apos;une pile, et le métrage d&apos;une bobine d&apos;un diamètre donné.</translation>
    </message>
    <message>
        <source>The section&apos;s other side.</source>
        <translation>L&apos;autre côté du profilé.</translation>
    </message>
    <message>
        <source>kg per metre</source>
        <translation>kg par mètre</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Autres noms</translation>
    </message>
    <message>
        <source>What part lists call it, with “;” between the names.</source>
        <translation>Ses noms dans les listes d&apos;articles, séparés par « ; ».</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Matériau %1</translation>
    </message>
    <message>
        <source>Untick if a mitred piece must lie as entered, as with a profile that has a face.</source>
        <translation>Décochez si une pièce à onglets doit rester orientée comme saisie, par exemple pour un profilé à parement.</translation>
    </message>
    <message>
        <source>Cost per day late</source>
        <translation>Coût par jour de retard</translation>
    </message>
    <message>
        <source>It counts on machines that have a start time.</source>
        <translation>Il compte sur les machines qui ont une heure de début.</translation>
    </message>
    <message>
        <source>Diameter, core and the grade&apos;s thickness give the metres on a roll.</source>
        <translation>Le diamètre, le mandrin et l&apos;épaisseur de la qualité donnent le métrage d&apos;une bobine.</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rouleau</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Mandrin</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Whether this side of the part may stand vertical.</source>
        <translation>Indique si ce côté de l&apos;article peut être vertical.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Façade</translation>
    </message>
    <message>
        <source>Parts of one front are cut in a row, in the list&apos;s order, so that the grain runs on. Select their rows and choose “Match grain”.</source>
        <translation>Les articles d&apos;une façade sont coupés à la suite, dans l&apos;ordre de la liste, pour que le fil soit continu. Sélectionnez leurs lignes et choisissez « Raccorder le fil ».</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Only parts of one family share a layout: one diameter, core or treatment, say.</source>
        <translation>Seuls les articles d&apos;une même famille partagent un schéma : même diamètre, mandrin ou traitement, par exemple.</translation>
    </message>
    <message>
        <source>Keep from edge</source>
        <translation>Distance au bord</translation>
    </message>
    <message>
        <source>Its pieces lie at least this far from every edge of the untrimmed stock.</source>
        <translation>Ses pièces restent au moins à cette distance de chaque bord du brut non rogné.</translation>
    </message>
    <message>
        <source>The machines that may cut it.</source>
        <translation>Les machines autorisées à le couper.</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Vos champs</translation>
    </message>
    <message>
        <source>For scripts</source>
        <translation>Pour les scripts</translation>
    </message>
    <message>
        <source>It is not known how much one piece holds. Type a number of pieces.</source>
        <translation>On ne sait pas combien contient une pièce. Saisissez un nombre de pièces.</translation>
    </message>
    <message>
        <source>More or fewer</source>
        <translation>En plus ou en moins</translation>
    </message>
    <message>
        <source>The most pieces that may be made. Clear it to go by the tolerance.</source>
        <translation>Le nombre maximal de pièces à produire. Effacez-le pour suivre la tolérance.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>Coût de stockage</translation>
    </message>
    <message>
        <source>Paid for each piece made more than ordered.</source>
        <translation>Payé pour chaque pièce produite au-delà de la commande.</translation>
    </message>
    <message>
        <source>The width of the cut: the least gap between two pieces.</source>
        <translation>La largeur de la coupe : l&apos;espace minimal entre deux pièces.</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Métier</translation>
    </message>
    <message>
        <source>It picks the words and the fields that are shown, and changes no rule.</source>
        <translation>Il détermine les termes et les champs affichés, sans changer aucune règle.</translation>
    </message>
    <message>
        <source>Most plates</source>
        <translation>Plaques max.</translation>
    </message>
    <message>
        <source>The most layouts in the plan.</source>
        <translation>Le nombre maximal de schémas du plan.</translation>
    </message>
    <message>
        <source>Type a percentage from 0 to below 100.</source>
        <translation>Saisissez un pourcentage de 0 à moins de 100.</translation>
    </message>
    <message>
        <source>Offcuts</source>
        <translation>Chutes</translation>
    </message>
    <message>
        <source>Offcut credit (%)</source>
        <translation>Valorisation des chutes (%)</translation>
    </message>
    <message>
        <source>The share of its price that an offcut earns back. The plan then weighs offcuts against stock.</source>
        <translation>La part de son prix qu&apos;une chute permet de récupérer. Le plan met alors en balance chutes et bruts.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>For the orders and grades that have none of their own.</source>
        <translation>Pour les commandes et les qualités qui n&apos;ont pas le leur.</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobines</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Devis</translation>
    </message>
    <message>
        <source>Markup (%)</source>
        <translation>Majoration (%)</translation>
    </message>
    <message>
        <source>One tape for all four edges, or one for each: both long edges, then both ends, with “-” for none. The details have a line for each edge.</source>
        <translation>Une bande pour les quatre chants, ou une par chant : les deux longueurs, puis les deux largeurs, avec « - » pour aucune. Les détails ont une ligne par chant.</translation>
    </message>
    <message>
        <source>The angles of both ends, in degrees from square: 45; 45 for a frame, 45; -45 for a parallelogram. The length is from point to point.</source>
        <translation>Les angles des deux extrémités, en degrés par rapport à l&apos;équerre : 45; 45 pour un cadre, 45; -45 pour un parallélogramme. La longueur se mesure de pointe à pointe.</translation>
    </message>
    <message>
        <source>Angles count from square, so a square end is 0, and all are below 90.</source>
        <translation>Les angles se comptent depuis l&apos;équerre : une coupe d&apos;équerre vaut 0, et tous sont inférieurs à 90.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bords</translation>
    </message>
    <message>
        <source>Mitres</source>
        <translation>Onglets</translation>
    </message>
    <message>
        <source>That would be too many pieces.</source>
        <translation>Cela ferait trop de pièces.</translation>
    </message>
    <message>
        <source>Price per metre</source>
        <translation>Prix au mètre</translation>
    </message>
    <message>
        <source>For quotes.</source>
        <translation>Pour les devis.</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listes</translation>
    </message>
    <message>
        <source>Cut several orders together: add their lists or projects to this job.</source>
        <translation>Coupez plusieurs commandes ensemble : ajoutez leurs listes ou leurs projets à ce travail.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Fois</translation>
    </message>
    <message>
        <source>How often the list is wanted. The quantities of its parts follow.</source>
        <translation>Le nombre d&apos;exemplaires voulus de la liste. Les quantités de ses articles suivent.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>List %1</source>
        <translation>Liste %1</translation>
    </message>
    <message>
        <source>Flaws that no piece may touch. Type each one&apos;s size, “@”, and how far it lies from the corner: %1.</source>
        <translation>Défauts qu&apos;aucune pièce ne doit toucher. Saisissez pour chacun sa taille, « @ » et sa distance au coin : %1.</translation>
    </message>
    <message>
        <source>The price of the whole roll. A layout pays for the length that it uses.</source>
        <translation>Le prix de la bobine entière. Un schéma paie la longueur qu&apos;il utilise.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Défauts</translation>
    </message>
    <message>
        <source>Draw…</source>
        <translation>Dessiner…</translation>
    </message>
    <message>
        <source>Paid by length</source>
        <translation>Payé à la longueur</translation>
    </message>
    <message>
        <source>A roll of vinyl, fabric or coil: a layout pays only for the length that it uses.</source>
        <translation>Une bobine de vinyle, de tissu ou de tôle : un schéma ne paie que la longueur qu&apos;il utilise.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Where it lies in the shop.</source>
        <translation>Son emplacement dans l&apos;atelier.</translation>
    </message>
    <message>
        <source>Type a date and a time such as %1.</source>
        <translation>Saisissez une date et une heure, par exemple %1.</translation>
    </message>
    <message>
        <source>Type days and hours such as %1.</source>
        <translation>Saisissez des jours et des heures, par exemple %1.</translation>
    </message>
    <message>
        <source>Type a beginning and a later end such as %1.</source>
        <translation>Saisissez un début et une fin ultérieure, par exemple %1.</translation>
    </message>
    <message>
        <source>Saws</source>
        <translation>Scies</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Matériaux</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Boards, glass and plate</source>
        <translation>Bois, verre et tôle</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barres</translation>
    </message>
    <message>
        <source>Steel, timber and profiles</source>
        <translation>Acier, bois et profilés</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Profilé</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Profilés</translation>
    </message>
    <message>
        <source>Paper and film, slit to width</source>
        <translation>Papier et film, refendus en largeur</translation>
    </message>
    <message>
        <source>Reels</source>
        <translation>Bobines filles</translation>
    </message>
    <message>
        <source>Jumbo rolls</source>
        <translation>Bobines mères</translation>
    </message>
    <message>
        <source>Winders</source>
        <translation>Bobineuses</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Qualités</translation>
    </message>
    <message>
        <source>Print sheets</source>
        <translation>Feuilles d&apos;impression</translation>
    </message>
    <message>
        <source>Print jobs ganged on few plates</source>
        <translation>Imprimés amalgamés sur peu de plaques</translation>
    </message>
    <message>
        <source>Print jobs</source>
        <translation>Imprimés</translation>
    </message>
    <message>
        <source>Press sheets</source>
        <translation>Feuilles machine</translation>
    </message>
    <message>
        <source>Presses</source>
        <translation>Presses</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Papiers</translation>
    </message>
    <message>
        <source>Gutter</source>
        <translation>Gouttière</translation>
    </message>
    <message>
        <source>Roll goods</source>
        <translation>Matières en rouleau</translation>
    </message>
    <message>
        <source>Vinyl, fabric and coil, paid by length</source>
        <translation>Vinyle, tissu et tôle en bobine, payés à la longueur</translation>
    </message>
    <message>
        <source>Cutters</source>
        <translation>Découpeuses</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Espacement</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Mousse, pierre et billettes</translation>
    </message>
    <message>
        <source>Panel saw</source>
        <translation>Scie à panneaux</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Scie</translation>
    </message>
    <message>
        <source>Winder</source>
        <translation>Bobineuse</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Presse</translation>
    </message>
    <message>
        <source>Cutting table</source>
        <translation>Table de découpe</translation>
    </message>
    <message>
        <source>Block saw</source>
        <translation>Scie à blocs</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>%1 of %2 min</source>
        <translation>%1 sur %2 min</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Réglages : %1</translation>
    </message>
    <message>
        <source>Saw cycles: %1</source>
        <translation>Cycles de scie : %1</translation>
    </message>
    <message>
        <source>Open stacks: %1, room for %2</source>
        <translation>Piles ouvertes : %1, place pour %2</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schéma %1</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 jours</translation>
    </message>
</context>
<context>
    <name>kerfplan::Autosave</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ChartWindow</name>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Back to the solution</source>
        <translation>Retour à la solution</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Progression de la recherche</translation>
    </message>
    <message>
        <source>Click the chart to enlarge it.</source>
        <translation>Cliquez sur le graphique pour l&apos;agrandir.</translation>
    </message>
    <message>
        <source>Level axis</source>
        <translation>Axe horizontal</translation>
    </message>
    <message>
        <source>Upright axis</source>
        <translation>Axe vertical</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Écart à la borne</translation>
    </message>
    <message>
        <source>Zoom with the wheel, or drag a box. A double click shows all again.</source>
        <translation>Zoomez avec la molette ou tracez un cadre. Un double-clic réaffiche tout.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Graines</translation>
    </message>
    <message>
        <source>Run with several seeds</source>
        <translation>Calculer avec plusieurs graines</translation>
    </message>
    <message>
        <source>Solve so many times with the same method and settings, and show mean and spread</source>
        <translation>Calculer autant de fois avec la même méthode et les mêmes paramètres, et afficher la moyenne et la dispersion</translation>
    </message>
</context>
<context>
    <name>kerfplan::ConvergenceChart</name>
    <message>
        <source>Chart of the objective</source>
        <translation>Graphique de l&apos;objectif</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Meilleur</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Écart (%)</translation>
    </message>
    <message>
        <source>%1 against seconds</source>
        <translation>%1 selon les secondes</translation>
    </message>
    <message>
        <source>%1 against iterations</source>
        <translation>%1 selon les itérations</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Itération %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>The current state breaks a rule.</source>
        <translation>L&apos;état actuel enfreint une règle.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Enfreint une règle</translation>
    </message>
    <message>
        <source>Fine measure</source>
        <translation>Mesure fine</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Mean + standard deviation</source>
        <translation>Moyenne + écart type</translation>
    </message>
    <message>
        <source>Mean − standard deviation</source>
        <translation>Moyenne − écart type</translation>
    </message>
    <message>
        <source>Gap %1 %</source>
        <translation>Écart %1 %</translation>
    </message>
    <message>
        <source>Seeds: %1 · Mean %2 · Standard deviation %3 · Best %4 · Worst %5</source>
        <translation>Graines : %1 · Moyenne %2 · Écart type %3 · Meilleur %4 · Pire %5</translation>
    </message>
</context>
<context>
    <name>kerfplan::CutListDialog</name>
    <message>
        <source>Print preview</source>
        <translation>Aperçu avant impression</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Noir et blanc</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>P&amp;apier&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s copy, without prices</source>
        <translation>Exemplaire &amp;opérateur, sans prix</translation>
    </message>
    <message>
        <source>Colour and sort by o&amp;rder</source>
        <translation>Colorer et t&amp;rier par commande</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Inclure ce qui est déjà &amp;coupé</translation>
    </message>
</context>
<context>
    <name>kerfplan::DefectCanvas</name>
    <message>
        <source>The stock and its defects</source>
        <translation>Le brut et ses défauts</translation>
    </message>
    <message>
        <source>The pointer is at %1.</source>
        <translation>Le pointeur est à %1.</translation>
    </message>
</context>
<context>
    <name>kerfplan::DetailsPane</name>
    <message>
        <source>Close the details</source>
        <translation>Fermer les détails</translation>
    </message>
    <message>
        <source>Selected rows: %1</source>
        <translation>Lignes sélectionnées : %1</translation>
    </message>
    <message>
        <source>Select one row, or several to change them all.</source>
        <translation>Sélectionnez une ligne, ou plusieurs pour toutes les modifier.</translation>
    </message>
    <message>
        <source>This table shows all its fields.</source>
        <translation>Ce tableau affiche tous ses champs.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Choose plan</source>
        <translation>Choisir le plan</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Supprimer la solution</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Renommer la solution</translation>
    </message>
</context>
<context>
    <name>kerfplan::EditBar</name>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>How many times this layout is cut</source>
        <translation>Combien de fois ce schéma est coupé</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fait</translation>
    </message>
    <message>
        <source>Runs that are cut already. Solving the rest keeps them.</source>
        <translation>Exécutions déjà faites. Le calcul du reste les conserve.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Épingler</translation>
    </message>
    <message>
        <source>Solving the rest keeps a pinned layout.</source>
        <translation>Le calcul du reste conserve un schéma épinglé.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Pivoter la pièce</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Retirer la pièce</translation>
    </message>
    <message>
        <source>Move piece to</source>
        <translation>Déplacer la pièce vers</translation>
    </message>
    <message>
        <source>Split off one run</source>
        <translation>Détacher une exécution</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Supprimer le schéma</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Ajouter un brut</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Imbriquer les onglets</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Recouper</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Garder finalement la pièce</translation>
    </message>
    <message>
        <source>Run earlier</source>
        <translation>Exécuter plus tôt</translation>
    </message>
    <message>
        <source>Run later</source>
        <translation>Exécuter plus tard</translation>
    </message>
    <message>
        <source>Split off the runs that are left</source>
        <translation>Détacher les exécutions restantes</translation>
    </message>
    <message>
        <source>Split off %1 runs</source>
        <translation>Détacher %1 exécutions</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldForm</name>
    <message>
        <source>various</source>
        <translation>divers</translation>
    </message>
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>Slit width</source>
        <translation>Largeur de refente</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>Lists (%1)</source>
        <translation>Listes (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>Rien n&apos;a été importé de %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Lists and projects (%1)</source>
        <translation>Listes et projets (%1)</translation>
    </message>
    <message>
        <source>&amp;Import parts…</source>
        <translation>Importer des &amp;articles…</translation>
    </message>
    <message>
        <source>Add &amp;lists…</source>
        <translation>Ajouter des &amp;listes…</translation>
    </message>
    <message>
        <source>Import a &amp;folder of NC1 files…</source>
        <translation>Importer un &amp;dossier de fichiers NC1…</translation>
    </message>
    <message>
        <source>Import s&amp;tock…</source>
        <translation>Importer des &amp;bruts…</translation>
    </message>
    <message>
        <source>Import from clip&amp;board…</source>
        <translation>Importer du &amp;presse-papiers…</translation>
    </message>
    <message>
        <source>Add lists</source>
        <translation>Ajouter des listes</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Remplacer %1</translation>
    </message>
    <message>
        <source>Its parts are cut from another kind of stock than this job&apos;s.</source>
        <translation>Ses articles se coupent dans un autre type de brut que ceux de ce travail.</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importer un tarif</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Mistakes and notes</source>
        <translation>Erreurs et remarques</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>The list does not fit into this job.</source>
        <translation>La liste ne convient pas à ce travail.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
    <message>
        <source>Say what each column holds in the boxes above it.</source>
        <translation>Indiquez le contenu de chaque colonne dans les cases au-dessus.</translation>
    </message>
    <message>
        <source>Mistakes: %1. Double-click a cell to correct it.</source>
        <translation>Erreurs&#xa0;: %1. Double-cliquez sur une cellule pour la corriger.</translation>
    </message>
    <message>
        <source>Stock: %1</source>
        <translation>Bruts&#xa0;: %1</translation>
    </message>
    <message>
        <source>Parts: %1   Pieces: %2   Materials: %3</source>
        <translation>Articles&#xa0;: %1   Pièces&#xa0;: %2   Matériaux&#xa0;: %3</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Chutes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Answer the question above the list.</source>
        <translation>Répondez à la question au-dessus de la liste.</translation>
    </message>
    <message>
        <source>Parts that are too large for their new stock: %1</source>
        <translation>Articles trop grands pour leur nouveau brut : %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no price yet. It needs one before the job is solved.</source>
        <translation>« %1 » n&apos;a pas encore de prix. Il lui en faut un avant le calcul du travail.</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Add a column to the parts…</source>
        <translation>Ajouter une colonne aux articles…</translation>
    </message>
    <message>
        <source>Filter the parts</source>
        <translation>Filtrer les articles</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Ajouter une colonne</translation>
    </message>
    <message>
        <source>Its text goes on the lists and labels. Title:</source>
        <translation>Son texte figure sur les listes et les étiquettes. Titre&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>Dé&amp;tails</translation>
    </message>
    <message>
        <source>Add lists…</source>
        <translation>Ajouter des listes…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Remplacer…</translation>
    </message>
    <message>
        <source>Take this order&apos;s parts from another file. Unchanged parts keep their letters.</source>
        <translation>Prendre les articles de cette commande dans un autre fichier. Les articles inchangés gardent leurs lettres.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Take the list and its parts out of the job.</source>
        <translation>Retirer la liste et ses articles du travail.</translation>
    </message>
    <message>
        <source>The other fields of the selected rows</source>
        <translation>Les autres champs des lignes sélectionnées</translation>
    </message>
    <message>
        <source>Match &amp;grain</source>
        <translation>Raccorder le &amp;fil</translation>
    </message>
    <message>
        <source>Stop matching grain</source>
        <translation>Ne plus raccorder le fil</translation>
    </message>
    <message>
        <source>Mark defects on the stock…</source>
        <translation>Marquer des défauts sur le brut…</translation>
    </message>
    <message>
        <source>Match grain</source>
        <translation>Raccorder le fil</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableModel</name>
    <message>
        <source>Duplicate rows</source>
        <translation>Dupliquer les lignes</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Supprimer les lignes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Edit “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>What else is set for the row. Click to see its details.</source>
        <translation>Les autres valeurs définies pour la ligne. Cliquez pour voir ses détails.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobTableView</name>
    <message>
        <source>Clear cells</source>
        <translation>Effacer les cellules</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelDialog</name>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Étiquettes&#xa0;: %1</translation>
    </message>
    <message>
        <source>F&amp;rom sheet:</source>
        <translation>D&amp;u panneau :</translation>
    </message>
    <message>
        <source>F&amp;rom stock no.:</source>
        <translation>D&amp;u brut n° :</translation>
    </message>
    <message>
        <source>&amp;To sheet:</source>
        <translation>Au &amp;panneau :</translation>
    </message>
    <message>
        <source>&amp;To stock no.:</source>
        <translation>Au &amp;brut n° :</translation>
    </message>
    <message>
        <source>As numbered on the cut list.</source>
        <translation>Selon la numérotation de la fiche de débit.</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>Toutes les commandes</translation>
    </message>
    <message>
        <source>Sort &amp;by order, not as they are cut</source>
        <translation>&amp;Trier par commande, et non par ordre de coupe</translation>
    </message>
    <message>
        <source>Also what is already &amp;cut</source>
        <translation>Inclure ce qui est déjà &amp;coupé</translation>
    </message>
    <message>
        <source>Each piece and offcut</source>
        <translation>Chaque pièce et chaque chute</translation>
    </message>
    <message>
        <source>Only those that have no label yet</source>
        <translation>Seulement celles encore sans étiquette</translation>
    </message>
    <message>
        <source>Each part once, with its count</source>
        <translation>Chaque article une fois, avec sa quantité</translation>
    </message>
    <message>
        <source>Offcuts only</source>
        <translation>Chutes seulement</translation>
    </message>
    <message>
        <source>&amp;Labels for:</source>
        <translation>Éti&amp;quettes pour :</translation>
    </message>
</context>
<context>
    <name>kerfplan::LabelFormatFields</name>
    <message>
        <source>Roll</source>
        <translation>Rouleau</translation>
    </message>
    <message>
        <source>%1, %2 per sheet</source>
        <translation>%1, %2 par planche</translation>
    </message>
    <message>
        <source>Roll of another size</source>
        <translation>Rouleau d&apos;un autre format</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Pour une planche entamée. Comptez ligne par ligne.</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format :</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largeur :</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Hauteur :</translation>
    </message>
    <message>
        <source>Start &amp;at label:</source>
        <translation>&amp;Première étiquette :</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutCards</name>
    <message>
        <source>Pinned</source>
        <translation>Épinglé</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutOverview</name>
    <message>
        <source>All layouts</source>
        <translation>Tous les schémas</translation>
    </message>
</context>
<context>
    <name>kerfplan::LayoutView</name>
    <message>
        <source>Selected layout</source>
        <translation>Schéma sélectionné</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryActions</name>
    <message>
        <source>Shop &amp;library…</source>
        <translation>&amp;Bibliothèque de l&apos;atelier…</translation>
    </message>
    <message>
        <source>&amp;Keep this job&apos;s stock and rules in the library</source>
        <translation>&amp;Conserver les bruts et les règles de ce travail dans la bibliothèque</translation>
    </message>
    <message>
        <source>Compare &amp;prices with the library</source>
        <translation>Comparer les &amp;prix avec la bibliothèque</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Impossible d&apos;ouvrir la bibliothèque.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Choose another &amp;file…</source>
        <translation>Choisir un autre &amp;fichier…</translation>
    </message>
    <message>
        <source>They take the place of the library&apos;s rules, and of its rows of the same name or size.</source>
        <translation>Ils remplacent les règles de la bibliothèque, ainsi que ses lignes de même nom ou de mêmes dimensions.</translation>
    </message>
    <message>
        <source>Keep this job&apos;s rules, materials, stock, tapes and machines in the library?</source>
        <translation>Conserver les règles, matériaux, bruts, bandes et machines de ce travail dans la bibliothèque ?</translation>
    </message>
    <message>
        <source>&amp;Keep</source>
        <translation>&amp;Conserver</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Kept in the library. New jobs and imported lists start with it.</source>
        <translation>Conservé dans la bibliothèque. Les nouveaux travaux et les listes importées en partiront.</translation>
    </message>
    <message>
        <source>The library has no other prices for this job.</source>
        <translation>La bibliothèque n&apos;a pas d&apos;autres prix pour ce travail.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryDialog</name>
    <message>
        <source>Shop library</source>
        <translation>Bibliothèque de l&apos;atelier</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Métier</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>A&amp;vancé</translation>
    </message>
    <message>
        <source>&amp;Import a price list…</source>
        <translation>&amp;Importer un tarif…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>A&amp;nnuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Library &amp;file…</source>
        <translation>&amp;Fichier de la bibliothèque…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>New jobs start with these rules and machines. A list that names a material brings its stock.</source>
        <translation>Les nouveaux travaux partent de ces règles et de ces machines. Une liste qui cite un matériau en reprend les bruts.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Ce texte est illisible et ne sera donc pas enregistré.</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>&amp;L&apos;écarter</translation>
    </message>
    <message>
        <source>Save the changes to the library?</source>
        <translation>Enregistrer les modifications de la bibliothèque ?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>Import a price list</source>
        <translation>Importer un tarif</translation>
    </message>
    <message>
        <source>Sizes added: %1. Prices changed: %2. Unchanged: %3.</source>
        <translation>Formats ajoutés : %1. Prix modifiés : %2. Inchangés : %3.</translation>
    </message>
</context>
<context>
    <name>kerfplan::LibraryMenu</name>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Ajouter un brut</translation>
    </message>
    <message>
        <source>Add a machine</source>
        <translation>Ajouter une machine</translation>
    </message>
    <message>
        <source>Add a tape</source>
        <translation>Ajouter une bande</translation>
    </message>
    <message>
        <source>The library cannot be opened.</source>
        <translation>Impossible d&apos;ouvrir la bibliothèque.</translation>
    </message>
    <message>
        <source>Add from the library</source>
        <translation>Ajouter depuis la bibliothèque</translation>
    </message>
</context>
<context>
    <name>kerfplan::MainWindow</name>
    <message>
        <source>Cutting plans for bars, rolls, sheets and blocks.</source>
        <translation>Plans de coupe pour barres, bobines, panneaux et blocs.</translation>
    </message>
    <message>
        <source>A project, a job file or a part list.</source>
        <translation>Un projet, un fichier de travail ou une liste d&apos;articles.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Écrit dans %1</translation>
    </message>
    <message>
        <source>The job cannot be solved yet. See the problems below the tables.</source>
        <translation>Le travail ne peut pas encore être calculé. Voyez les problèmes sous les tableaux.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Offcuts</source>
        <translation>C&amp;hutes</translation>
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
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>A&amp;vancé</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>About Kerfplan</source>
        <translation>À propos de Kerfplan</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>&amp;Library</source>
        <translation>&amp;Bibliothèque</translation>
    </message>
    <message>
        <source>&amp;Operator&apos;s view</source>
        <translation>Vue &amp;opérateur</translation>
    </message>
    <message>
        <source>Show every field and rule, and the methods</source>
        <translation>Afficher tous les champs, toutes les règles et les méthodes</translation>
    </message>
</context>
<context>
    <name>kerfplan::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>kerfplan::MaterialTable</name>
    <message>
        <source>Totals by material</source>
        <translation>Totaux par matériau</translation>
    </message>
    <message>
        <source>Cut from</source>
        <translation>Coupé dans</translation>
    </message>
    <message>
        <source>Stock size</source>
        <translation>Format du brut</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Nouveau matériau</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price.</source>
        <translation>« %1 » n&apos;est pas un prix.</translation>
    </message>
</context>
<context>
    <name>kerfplan::MergeForm</name>
    <message>
        <source>&amp;Add to the table</source>
        <translation>&amp;Ajouter au tableau</translation>
    </message>
    <message>
        <source>&amp;Replace the table</source>
        <translation>&amp;Remplacer le tableau</translation>
    </message>
    <message>
        <source>These are &amp;finished sizes: add the oversize and take off the banding</source>
        <translation>Ce sont des cotes &amp;finies&#xa0;: ajouter la surcote et déduire les chants</translation>
    </message>
    <message>
        <source>Add &amp;stock for each new material:</source>
        <translation>Ajouter un &amp;brut par nouveau matériau&#xa0;:</translation>
    </message>
    <message>
        <source>Leave out the rows with &amp;mistakes</source>
        <translation>Écarter les lign&amp;es erronées</translation>
    </message>
    <message>
        <source>&amp;Times:</source>
        <translation>&amp;Multiplier par&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Pool as the order:</source>
        <translation>Re&amp;grouper sous la commande :</translation>
    </message>
    <message>
        <source>&amp;Keep new materials and tapes in the library</source>
        <translation>Conser&amp;ver les nouveaux matériaux et bandes dans la bibliothèque</translation>
    </message>
    <message>
        <source>Leave out the hidde&amp;n rows</source>
        <translation>Écarter les lignes mas&amp;quées</translation>
    </message>
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>With one thread, the same seed and iterations give the same plan.</source>
        <translation>Avec un seul thread, la même graine et les mêmes itérations donnent le même plan.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Go on for fewer setups and bigger offcuts once the plan is proven optimal</source>
        <translation>Une fois le plan prouvé optimal, chercher moins de réglages et de plus grandes chutes</translation>
    </message>
    <message>
        <source>Seconds for each</source>
        <translation>Secondes par méthode</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Calculer</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Solutions.</source>
        <translation>Les méthodes cochées s&apos;exécutent l&apos;une après l&apos;autre. Comparez-les sous Solutions.</translation>
    </message>
</context>
<context>
    <name>kerfplan::OffcutForm</name>
    <message>
        <source>Size of a new offcut</source>
        <translation>Dimensions d&apos;une nouvelle chute</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
</context>
<context>
    <name>kerfplan::OperatorView</name>
    <message>
        <source>Operator&apos;s view</source>
        <translation>Vue opérateur</translation>
    </message>
    <message>
        <source>The panel on the saw</source>
        <translation>Le panneau sur la scie</translation>
    </message>
    <message>
        <source>The whole layout</source>
        <translation>Le schéma entier</translation>
    </message>
    <message>
        <source>Layouts that are left</source>
        <translation>Schémas restants</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Fermer (Échap)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Cut again (C)</source>
        <translation>Recouper (C)</translation>
    </message>
    <message>
        <source>Labels: on (L)</source>
        <translation>Étiquettes : oui (L)</translation>
    </message>
    <message>
        <source>Labels: off (L)</source>
        <translation>Étiquettes : non (L)</translation>
    </message>
    <message>
        <source>%1 (Space)</source>
        <translation>%1 (Espace)</translation>
    </message>
    <message>
        <source>To be cut again, with its whole front: %1</source>
        <translation>À recouper, avec toute sa façade : %1</translation>
    </message>
    <message>
        <source>To be cut again: %1</source>
        <translation>À recouper : %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::OutputActions</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Aperçu a&amp;vant impression…</translation>
    </message>
    <message>
        <source>Cut list as &amp;PDF…</source>
        <translation>Fiche de débit en &amp;PDF…</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Classeur &amp;Excel…</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Pièces en &amp;CSV…</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Dessins en &amp;SVG…</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Dessins en &amp;DXF…</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Le travail a changé depuis le calcul de ce plan.</translation>
    </message>
    <message>
        <source>The plan is for the job as it was then. Solve again to take in the changes.</source>
        <translation>Le plan correspond au travail tel qu&apos;il était alors. Recalculez pour tenir compte des modifications.</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Utiliser ce plan</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>&amp;Labels…</source>
        <translation>Étiq&amp;uettes…</translation>
    </message>
    <message>
        <source>Q&amp;uote…</source>
        <translation>Dev&amp;is…</translation>
    </message>
    <message>
        <source>Change the markup</source>
        <translation>Modifier la majoration</translation>
    </message>
    <message>
        <source>Purc&amp;hase list…</source>
        <translation>Liste d&apos;ac&amp;hats…</translation>
    </message>
    <message>
        <source>Saw file as P&amp;TX…</source>
        <translation>Fichier de scie en P&amp;TX…</translation>
    </message>
    <message>
        <source>Send to sa&amp;w</source>
        <translation>E&amp;nvoyer à la scie</translation>
    </message>
    <message>
        <source>&amp;Folder for the saw…</source>
        <translation>D&amp;ossier de la scie…</translation>
    </message>
    <message>
        <source>List for a &amp;length stop…</source>
        <translation>Liste pour butée de &amp;longueur…</translation>
    </message>
</context>
<context>
    <name>kerfplan::PageView</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>kerfplan::PieceTray</name>
    <message>
        <source>Unplaced pieces</source>
        <translation>Pièces non placées</translation>
    </message>
    <message>
        <source>Drag it onto a layout, or press Enter.</source>
        <translation>Faites-la glisser sur un schéma ou appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Every piece is placed. Drag one here to take it off.</source>
        <translation>Toutes les pièces sont placées. Faites-en glisser une ici pour la retirer.</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanEditor</name>
    <message>
        <source>Layout %1 has runs that are done, so it cannot change. Split off a run to edit that.</source>
        <translation>Le schéma %1 a des exécutions déjà faites et ne peut donc pas changer. Détachez une exécution pour la modifier.</translation>
    </message>
    <message>
        <source>Move piece</source>
        <translation>Déplacer la pièce</translation>
    </message>
    <message>
        <source>Layout %1 has no room for this piece.</source>
        <translation>Le schéma %1 n&apos;a pas de place pour cette pièce.</translation>
    </message>
    <message>
        <source>Take piece off</source>
        <translation>Retirer la pièce</translation>
    </message>
    <message>
        <source>Turn piece</source>
        <translation>Pivoter la pièce</translation>
    </message>
    <message>
        <source>Change count</source>
        <translation>Changer le nombre</translation>
    </message>
    <message>
        <source>Mark runs as done</source>
        <translation>Marquer des exécutions comme faites</translation>
    </message>
    <message>
        <source>Change machine</source>
        <translation>Changer de machine</translation>
    </message>
    <message>
        <source>Pin layout</source>
        <translation>Épingler le schéma</translation>
    </message>
    <message>
        <source>Unpin layout</source>
        <translation>Désépingler le schéma</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>Ajouter un brut</translation>
    </message>
    <message>
        <source>Remove layout</source>
        <translation>Supprimer le schéma</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Ce plan est marqué comme coupé. Pour le modifier, choisissez d’abord « Marquer le plan comme non coupé ».</translation>
    </message>
    <message>
        <source>Layout %1 is done, so it cannot change.</source>
        <translation>Le schéma %1 est fait et ne peut donc plus changer.</translation>
    </message>
    <message>
        <source>Nest the mitres</source>
        <translation>Imbriquer les onglets</translation>
    </message>
    <message>
        <source>Split off runs</source>
        <translation>Détacher des exécutions</translation>
    </message>
    <message>
        <source>Cut again</source>
        <translation>Recouper</translation>
    </message>
    <message>
        <source>Keep the piece after all</source>
        <translation>Garder finalement la pièce</translation>
    </message>
    <message>
        <source>Change the run order</source>
        <translation>Modifier l&apos;ordre de coupe</translation>
    </message>
</context>
<context>
    <name>kerfplan::PlanPanel</name>
    <message>
        <source>All layouts</source>
        <translation>Tous les schémas</translation>
    </message>
    <message>
        <source>Give the overview all the room</source>
        <translation>Donner toute la place à la vue d&apos;ensemble</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calculer le reste</translation>
    </message>
    <message>
        <source>Solve again, keeping pinned layouts and runs that are done</source>
        <translation>Recalculer en conservant les schémas épinglés et les exécutions faites</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>Recherche d&apos;un plan initial…</translation>
    </message>
    <message>
        <source>Enter parts and stock, then press Solve.</source>
        <translation>Saisissez les articles et les bruts, puis cliquez sur Calculer.</translation>
    </message>
    <message>
        <source>The plan has no layouts.</source>
        <translation>Le plan n&apos;a aucun schéma.</translation>
    </message>
    <message>
        <source>By order</source>
        <translation>Par commande</translation>
    </message>
    <message>
        <source>Give each customer&apos;s order a colour</source>
        <translation>Donner une couleur à chaque commande client</translation>
    </message>
    <message>
        <source>This plan is marked as cut.</source>
        <translation>Ce plan est marqué comme coupé.</translation>
    </message>
    <message>
        <source>From layout %1</source>
        <translation>Du schéma %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewDialog</name>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Pages&#xa0;: %1</translation>
    </message>
    <message>
        <source>No order</source>
        <translation>Sans commande</translation>
    </message>
    <message>
        <source>Or&amp;der:</source>
        <translation>Comman&amp;de :</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>Mistake</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignorée</translation>
    </message>
</context>
<context>
    <name>kerfplan::PriceOffer</name>
    <message>
        <source>Use these prices</source>
        <translation>Utiliser ces prix</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Pas maintenant</translation>
    </message>
    <message>
        <source>Update prices</source>
        <translation>Mettre à jour les prix</translation>
    </message>
    <message>
        <source>The library has other prices (%1):</source>
        <translation>La bibliothèque a d&apos;autres prix (%1) :</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>More problems: %1</source>
        <translation>Autres problèmes&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ProjectFiles</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>L&apos;enregistrement automatique a échoué. %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work…</source>
        <translation>Ré&amp;cupérer les modifications non enregistrées…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Il n&apos;y a aucune modification non enregistrée à récupérer.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Save &amp;job file…</source>
        <translation>Enregistrer le fichier de &amp;travail…</translation>
    </message>
    <message>
        <source>Restore the unsaved work on &quot;%1&quot;?</source>
        <translation>Restaurer les modifications non enregistrées de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Kerfplan stopped before it was saved. Last change: %1</source>
        <translation>Kerfplan s&apos;est arrêté avant leur enregistrement. Dernière modification&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <translation>Les modifications ne peuvent pas être restaurées.</translation>
    </message>
    <message>
        <source>Some plans were left out.</source>
        <translation>Certains plans ont été écartés.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Projects and job files</source>
        <translation>Projets et fichiers de travail</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>Impossible d&apos;ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Open &amp;read-only</source>
        <translation>Ouvrir en &amp;lecture seule</translation>
    </message>
    <message>
        <source>&amp;Edit anyway</source>
        <translation>Modi&amp;fier quand même</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open in another window.</source>
        <translation>«&#xa0;%1&#xa0;» est ouvert dans une autre fenêtre.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is open on the computer %2.</source>
        <translation>«&#xa0;%1&#xa0;» est ouvert sur l&apos;ordinateur %2.</translation>
    </message>
    <message>
        <source>Your changes can be saved under another name.</source>
        <translation>Vous pouvez enregistrer vos modifications sous un autre nom.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on disk since it was opened.</source>
        <translation>«&#xa0;%1&#xa0;» a changé sur le disque depuis son ouverture.</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes are lost.</source>
        <translation>Si vous le remplacez, ces modifications seront perdues.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Re&amp;mplacer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Projets</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already exists.</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Le projet n&apos;a pas été enregistré.</translation>
    </message>
    <message>
        <source>Your work is still open. Try saving it somewhere else.</source>
        <translation>Votre projet est toujours ouvert. Essayez de l&apos;enregistrer ailleurs.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Save job file</source>
        <translation>Enregistrer le fichier de travail</translation>
    </message>
    <message>
        <source>Job files</source>
        <translation>Fichiers de travail</translation>
    </message>
    <message>
        <source>The name of a job file must end in .json.</source>
        <translation>Le nom d&apos;un fichier de travail doit se terminer par .json.</translation>
    </message>
    <message>
        <source>The job file was not saved.</source>
        <translation>Le fichier de travail n&apos;a pas été enregistré.</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>If you do not, they are lost.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (lecture seule)</translation>
    </message>
    <message>
        <source>Solving has not ended. Saving stops it and keeps the best plan so far.</source>
        <translation>Le calcul n’est pas terminé. Enregistrer l’arrête et conserve le meilleur plan trouvé.</translation>
    </message>
    <message>
        <source>This text was unfinished or could not be read. Please type it again.</source>
        <translation>Ce texte était inachevé ou illisible. Veuillez le saisir à nouveau.</translation>
    </message>
    <message>
        <source>This text cannot be read, so it will not be saved.</source>
        <translation>Ce texte est illisible et ne sera donc pas enregistré.</translation>
    </message>
    <message>
        <source>&amp;Save the rest</source>
        <translation>&amp;Enregistrer le reste</translation>
    </message>
    <message>
        <source>Another program is saving &quot;%1&quot;.</source>
        <translation>Un autre programme enregistre « %1 ».</translation>
    </message>
</context>
<context>
    <name>kerfplan::PurchasesDialog</name>
    <message>
        <source>Purchase list</source>
        <translation>Liste d&apos;achats</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Brut</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>&amp;Excel…</source>
        <translation>E&amp;xcel…</translation>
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
        <translation>Articles : %1   Pièces : %2   Total : %3</translation>
    </message>
</context>
<context>
    <name>kerfplan::QuoteDialog</name>
    <message>
        <source>Quote</source>
        <translation>Devis</translation>
    </message>
    <message>
        <source>&amp;Markup:</source>
        <translation>&amp;Majoration :</translation>
    </message>
    <message>
        <source>All, with their costs</source>
        <translation>Toutes, avec leurs coûts</translation>
    </message>
    <message>
        <source>One order&apos;s page is for its customer: it shows the parts and the price, and no costs.</source>
        <translation>La page d&apos;une commande est destinée à son client : elle montre les articles et le prix, sans les coûts.</translation>
    </message>
    <message>
        <source>&amp;Excel…</source>
        <translation>E&amp;xcel…</translation>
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
        <translation>&amp;Casier à chutes…</translation>
    </message>
    <message>
        <source>&amp;Use offcuts from the rack</source>
        <translation>&amp;Utiliser les chutes du casier</translation>
    </message>
    <message>
        <source>&amp;Stop using offcuts</source>
        <translation>Ne &amp;plus utiliser les chutes</translation>
    </message>
    <message>
        <source>Stop using offcuts</source>
        <translation>Ne plus utiliser les chutes</translation>
    </message>
    <message>
        <source>Reserve &amp;offcuts for this plan</source>
        <translation>&amp;Réserver les chutes pour ce plan</translation>
    </message>
    <message>
        <source>&amp;Mark plan as cut…</source>
        <translation>&amp;Marquer le plan comme coupé…</translation>
    </message>
    <message>
        <source>Mark plan as &amp;not cut</source>
        <translation>Marquer le plan comme &amp;non coupé</translation>
    </message>
    <message>
        <source>Use offcuts</source>
        <translation>Utiliser les chutes</translation>
    </message>
    <message>
        <source>Offcuts now in the stock list: %1. Solve to use them.</source>
        <translation>Chutes désormais dans la liste des bruts&#xa0;: %1. Lancez le calcul pour les utiliser.</translation>
    </message>
    <message>
        <source>No free offcut suits this job.</source>
        <translation>Aucune chute libre ne convient à ce travail.</translation>
    </message>
    <message>
        <source>An offcut must have the same material as a part, and be big enough for it.</source>
        <translation>Une chute doit être du même matériau qu&apos;un article, et assez grande pour lui.</translation>
    </message>
    <message>
        <source>The offcuts for this plan are reserved.</source>
        <translation>Les chutes de ce plan sont réservées.</translation>
    </message>
    <message>
        <source>The offcuts for this plan cannot be reserved.</source>
        <translation>Les chutes de ce plan ne peuvent pas être réservées.</translation>
    </message>
    <message>
        <source>Choose &quot;Use offcuts from the rack&quot; to get those that are free now, and solve again.</source>
        <translation>Choisissez «&#xa0;Utiliser les chutes du casier&#xa0;» pour obtenir celles qui sont libres à présent, puis recalculez.</translation>
    </message>
    <message>
        <source>Offcuts taken out of the rack: %1</source>
        <translation>Chutes sorties du casier&#xa0;: %1</translation>
    </message>
    <message>
        <source>New offcuts put in: %1</source>
        <translation>Nouvelles chutes rangées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Mark plan as cut</source>
        <translation>Marquer le plan comme coupé</translation>
    </message>
    <message>
        <source>Place of the new offcuts:</source>
        <translation>Emplacement des nouvelles chutes&#xa0;:</translation>
    </message>
    <message>
        <source>To keep offcuts, give the job a smallest offcut size.</source>
        <translation>Pour garder des chutes, indiquez une chute minimale dans le travail.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The rack was not changed.</source>
        <translation>Le casier n&apos;a pas été modifié.</translation>
    </message>
    <message>
        <source>The plan is marked as cut.</source>
        <translation>Le plan est marqué comme coupé.</translation>
    </message>
    <message>
        <source>The rack is as it was before this plan was cut.</source>
        <translation>Le casier est revenu à son état d&apos;avant la coupe de ce plan.</translation>
    </message>
    <message>
        <source>This would change &quot;%1&quot;, which is marked as cut.</source>
        <translation>Cela modifierait « %1 », qui est marqué comme coupé.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut already.</source>
        <translation>« %1 » est déjà marqué comme coupé.</translation>
    </message>
    <message>
        <source>Mark this plan too only if both were cut. Otherwise the rack gets offcuts that do not exist.</source>
        <translation>Ne marquez aussi ce plan que si les deux ont été coupés. Sinon, le casier recevra des chutes qui n’existent pas.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackDialog</name>
    <message>
        <source>The offcut rack cannot be opened.</source>
        <translation>Impossible d&apos;ouvrir le casier à chutes.</translation>
    </message>
    <message>
        <source>Offcut rack</source>
        <translation>Casier à chutes</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barres et bobines</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>&amp;Scrap</source>
        <translation>&amp;Jeter</translation>
    </message>
    <message>
        <source>Re&amp;lease</source>
        <translation>&amp;Libérer</translation>
    </message>
    <message>
        <source>Make reserved offcuts free for other plans</source>
        <translation>Libérer les chutes réservées pour que d&apos;autres plans les utilisent</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>A&amp;nnuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Rack &amp;file…</source>
        <translation>&amp;Fichier du casier…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>No offcuts yet. Type one below, import a list, or mark a plan as cut.</source>
        <translation>Aucune chute pour l&apos;instant. Saisissez-en une ci-dessous, importez une liste ou marquez un plan comme coupé.</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Chutes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Import offcuts</source>
        <translation>Importer des chutes</translation>
    </message>
    <message>
        <source>No offcuts were imported.</source>
        <translation>Aucune chute n&apos;a été importée.</translation>
    </message>
    <message>
        <source>Choose an offcut rack, or name a new one</source>
        <translation>Choisissez un casier à chutes ou nommez-en un nouveau</translation>
    </message>
    <message>
        <source>Offcut racks</source>
        <translation>Casiers à chutes</translation>
    </message>
    <message>
        <source>The offcut that you typed has not been added.</source>
        <translation>La chute que vous avez saisie n’a pas été ajoutée.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>&amp;Defects…</source>
        <translation>&amp;Défauts…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>Éti&amp;quettes…</translation>
    </message>
    <message>
        <source>For the selected offcuts, or for all that are shown</source>
        <translation>Pour les chutes sélectionnées, ou pour toutes celles affichées</translation>
    </message>
    <message>
        <source>No offcut is shown, so there is nothing to label.</source>
        <translation>Aucune chute n&apos;est affichée, il n&apos;y a donc rien à étiqueter.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RackModel</name>
    <message>
        <source>A size must be above 0.</source>
        <translation>Une cote doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Jeter</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>No grain</source>
        <translation>Sans fil imposé</translation>
    </message>
    <message>
        <source>Along the length</source>
        <translation>En long</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>En travers</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajoutée</translation>
    </message>
    <message>
        <source>Reserved for</source>
        <translation>Réservée pour</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Défauts</translation>
    </message>
    <message>
        <source>A defect would lie outside the offcut. Change the defects first.</source>
        <translation>Un défaut se trouverait hors de la chute. Modifiez d&apos;abord les défauts.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ReadingBar</name>
    <message>
        <source>&amp;List of</source>
        <translation>&amp;Liste</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Articles</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bruts</translation>
    </message>
    <message>
        <source>&amp;Cut from</source>
        <translation>&amp;Couper dans</translation>
    </message>
    <message>
        <source>Bars and rolls</source>
        <translation>Barres et bobines</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>Feuille de calc&amp;ul</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>Ligne d&apos;en-&amp;tête</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>U&amp;nité</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Séparateur décimal</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Dat&amp;es</source>
        <translation>&amp;Dates</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d&apos;abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d&apos;abord</translation>
    </message>
    <message>
        <source>Enc&amp;oding</source>
        <translation>Enc&amp;odage</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>Ou&amp;blier</translation>
    </message>
    <message>
        <source>Read as you corrected it before</source>
        <translation>Lu selon vos corrections précédentes</translation>
    </message>
</context>
<context>
    <name>kerfplan::Replay</name>
    <message>
        <source>Replay</source>
        <translation>Relecture</translation>
    </message>
    <message>
        <source>Moment of the replay</source>
        <translation>Instant de la relecture</translation>
    </message>
    <message>
        <source>Plan %1 of %2</source>
        <translation>Plan %1 sur %2</translation>
    </message>
    <message>
        <source>Objective %1</source>
        <translation>Objectif %1</translation>
    </message>
    <message>
        <source>No plan is kept from so early.</source>
        <translation>Aucun plan n&apos;est conservé pour un instant si précoce.</translation>
    </message>
</context>
<context>
    <name>kerfplan::ResultPanel</name>
    <message>
        <source>Left uncut: %1 × %2. %3</source>
        <translation>Non coupé&#xa0;: %1 × %2. %3</translation>
    </message>
    <message>
        <source>More parts left uncut: %1</source>
        <translation>Autres articles non coupés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Run order</source>
        <translation>Ordre de coupe</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Pas encore de plan</translation>
    </message>
    <message>
        <source>1. Type or paste the parts.</source>
        <translation>1. Saisissez ou collez les articles.</translation>
    </message>
    <message>
        <source>2. Check the stock and the kerf.</source>
        <translation>2. Vérifiez les bruts et le trait de coupe.</translation>
    </message>
    <message>
        <source>3. Press Solve.</source>
        <translation>3. Cliquez sur Calculer.</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>Recalculer</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Schémas</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Le travail a changé depuis le calcul de ce plan.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolutionsPage</name>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>« %1 » est marqué comme coupé. Si vous le supprimez, la marque ne pourra plus être annulée.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Use as the plan</source>
        <translation>Utiliser comme plan</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Curves by time</source>
        <translation>Courbes par temps</translation>
    </message>
    <message>
        <source>Curves by iteration</source>
        <translation>Courbes par itération</translation>
    </message>
</context>
<context>
    <name>kerfplan::SolveBar</name>
    <message>
        <source>Solve all &amp;anew</source>
        <translation>&amp;Tout recalculer</translation>
    </message>
    <message>
        <source>Search on from this plan. It never gets worse.</source>
        <translation>Poursuivre la recherche à partir de ce plan. Il ne se dégrade jamais.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>&amp;Methods…</source>
        <translation>&amp;Méthodes…</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Effort</translation>
    </message>
    <message>
        <source>The longest that solving may take. It ends sooner when nothing better exists.</source>
        <translation>La durée maximale du calcul. Il s&apos;arrête plus tôt s&apos;il n&apos;existe rien de mieux.</translation>
    </message>
    <message>
        <source>Quick, 2 s</source>
        <translation>Rapide, 2 s</translation>
    </message>
    <message>
        <source>Normal, 10 s</source>
        <translation>Normal, 10 s</translation>
    </message>
    <message>
        <source>Thorough, 60 s</source>
        <translation>Poussé, 60 s</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>Calculer le reste</translation>
    </message>
    <message>
        <source>Pinned layouts and runs that are done stay as they are.</source>
        <translation>Les schémas épinglés et les exécutions faites restent tels quels.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>Encore %1 s</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>En attente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Raise &quot;At most&quot; to what is pinned or done?</source>
        <translation>Porter « Au plus » à la quantité épinglée ou faite ?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Looking for fewer setups</source>
        <translation>Recherche de moins de réglages</translation>
    </message>
    <message>
        <source>Compare stock and setups</source>
        <translation>Comparer bruts et réglages</translation>
    </message>
    <message>
        <source>Compare stock and saw time</source>
        <translation>Comparer bruts et temps de sciage</translation>
    </message>
    <message>
        <source>Which size should I buy?</source>
        <translation>Quel format acheter ?</translation>
    </message>
    <message>
        <source>What does pooling save?</source>
        <translation>Que fait gagner le regroupement ?</translation>
    </message>
    <message>
        <source>Give a machine its minutes first.</source>
        <translation>Indiquez d&apos;abord les minutes d&apos;une machine.</translation>
    </message>
    <message>
        <source>Add two or more sizes of one material under Stock first.</source>
        <translation>Ajoutez d&apos;abord au moins deux formats d&apos;un même matériau sous Bruts.</translation>
    </message>
    <message>
        <source>This is for a job with 2 to 200 lists or orders.</source>
        <translation>Ceci vaut pour un travail de 2 à 200 listes ou commandes.</translation>
    </message>
</context>
<context>
    <name>kerfplan::Solving</name>
    <message>
        <source>Solve</source>
        <translation>Calculer</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Compromis</translation>
    </message>
    <message>
        <source>Keep improving</source>
        <translation>Améliorer encore</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Trade-off, setups: %1</source>
        <translation>Compromis, réglages&#xa0;: %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>Le compromis ne peut pas conserver les schémas épinglés ou faits. Retirez d’abord leurs marques.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is better than &quot;%2&quot;, so it stays the plan. Compare them under Solutions.</source>
        <translation>« %1 » fait mieux que « %2 » et reste donc le plan. Comparez-les sous Solutions.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Graine %1</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Trade-off, minutes: %1</source>
        <translation>Compromis, minutes : %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solution %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
    <message>
        <source>What do you want to cut?</source>
        <translation>Que voulez-vous couper&#xa0;?</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>You can also drop a project or a part list on this window.</source>
        <translation>Vous pouvez aussi déposer un projet ou une liste d&apos;articles sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>Les projets que vous enregistrez apparaîtront ici.</translation>
    </message>
    <message>
        <source>Import a part list…</source>
        <translation>Importer une liste d&apos;articles…</translation>
    </message>
</context>
<context>
    <name>kerfplan::StepBar</name>
    <message>
        <source>Peel</source>
        <translation>Effeuiller</translation>
    </message>
    <message>
        <source>Step through the layout</source>
        <translation>Parcourir le schéma pas à pas</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Étape précédente</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Étape suivante</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Show the whole layout</source>
        <translation>Afficher tout le schéma</translation>
    </message>
</context>
<context>
    <name>kerfplan::StopListDialog</name>
    <message>
        <source>A row of &amp;headings</source>
        <translation>Une ligne d&apos;en-&amp;têtes</translation>
    </message>
    <message>
        <source>S&amp;emicolons between the columns</source>
        <translation>&amp;Points-virgules entre les colonnes</translation>
    </message>
    <message>
        <source>This job has mitres, but the list lacks their angles. Tick both angles, or take them from the cut list.</source>
        <translation>Ce travail a des onglets, mais leurs angles manquent dans la liste. Cochez les deux angles, ou prenez-les sur la fiche de débit.</translation>
    </message>
    <message>
        <source>List for a length stop</source>
        <translation>Liste pour butée de longueur</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Les premières lignes</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>&amp;Columns, from left to right:</source>
        <translation>&amp;Colonnes, de gauche à droite :</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>M&amp;onter</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>As in the job</source>
        <translation>Comme dans le travail</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>Toutes les machines</translation>
    </message>
    <message>
        <source>U&amp;nit:</source>
        <translation>U&amp;nité :</translation>
    </message>
    <message>
        <source>&amp;Machine:</source>
        <translation>&amp;Machine :</translation>
    </message>
</context>
<context>
    <name>kerfplan::Summary</name>
    <message>
        <source>This plan breaks a rule</source>
        <translation>Ce plan enfreint une règle</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Bobines</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Bruts utilisés</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>The share of the stock that becomes pieces.</source>
        <translation>La part des bruts transformée en pièces.</translation>
    </message>
    <message>
        <source>The number of different layouts.</source>
        <translation>Le nombre de schémas différents.</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barres</translation>
    </message>
    <message>
        <source>Takes %1 min</source>
        <translation>Durée : %1 min</translation>
    </message>
    <message>
        <source>Takes %1 h</source>
        <translation>Durée : %1 h</translation>
    </message>
    <message>
        <source>Cycles: %1</source>
        <translation>Cycles : %1</translation>
    </message>
    <message>
        <source>Cuts: %1</source>
        <translation>Coupes : %1</translation>
    </message>
    <message>
        <source>Cut length: %1 %2</source>
        <translation>Longueur de coupe : %1 %2</translation>
    </message>
    <message>
        <source>Parts late: %1</source>
        <translation>Articles en retard : %1</translation>
    </message>
    <message>
        <source>Outside their tolerance: %1</source>
        <translation>Hors tolérance : %1</translation>
    </message>
    <message>
        <source>Under-runs weigh %1, not in the cost</source>
        <translation>La sous-production pèse %1, hors coût</translation>
    </message>
    <message>
        <source>The search charges each piece that an order with a tolerance falls short, or it would always make the least. The bound and the chart include that charge.</source>
        <translation>La recherche pénalise chaque pièce manquante d&apos;une commande à tolérance, sans quoi elle produirait toujours le minimum. La borne et le graphique incluent cette pénalité.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TapeRow</name>
    <message>
        <source>Thickness of new tapes:</source>
        <translation>Épaisseur des nouvelles bandes :</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnue</translation>
    </message>
</context>
<context>
    <name>kerfplan::TimeChart</name>
    <message>
        <source>Time chart of the machines</source>
        <translation>Planning des machines</translation>
    </message>
    <message>
        <source>%1 · %2 late</source>
        <translation>%1 · %2 de retard</translation>
    </message>
    <message>
        <source>Drag it to another place or machine.</source>
        <translation>Faites-le glisser vers une autre position ou machine.</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Trade-off chart</source>
        <translation>Graphique du compromis</translation>
    </message>
</context>
<context>
    <name>kerfplan::ValueEdit</name>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
</context>
<context>
    <name>kerfplan::ViolationList</name>
    <message>
        <source>Rules that the plan breaks</source>
        <translation>Règles enfreintes par le plan</translation>
    </message>
</context>
<context>
    <name>kerfplan::WhatIfPage</name>
    <message>
        <source>Any mix of sizes</source>
        <translation>Tout mélange de formats</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Tout ensemble</translation>
    </message>
    <message>
        <source>Only this size</source>
        <translation>Ce format seul</translation>
    </message>
    <message>
        <source>Cut alone</source>
        <translation>Coupé à part</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Bruts utilisés</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Leaves pieces uncut</source>
        <translation>Laisse des pièces non coupées</translation>
    </message>
    <message>
        <source>Some of these plans leave pieces uncut, so they cannot be compared.</source>
        <translation>Certains de ces plans laissent des pièces non coupées, ils ne sont donc pas comparables.</translation>
    </message>
    <message>
        <source>Pooling saves nothing here: cut alone, they come to %1.</source>
        <translation>Le regroupement ne fait rien gagner ici : coupées à part, les commandes reviennent à %1.</translation>
    </message>
    <message>
        <source>Pooling saves %1 (%2) against cutting each alone. Stock used: %3 in place of %4.</source>
        <translation>Le regroupement fait gagner %1 (%2) par rapport à des coupes séparées. Bruts utilisés : %3 au lieu de %4.</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Each question solves the job in several ways. Your plan stays as it is.</source>
        <translation>Chaque question calcule le travail de plusieurs façons. Votre plan reste tel quel.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>Le travail a changé depuis le calcul de ces plans.</translation>
    </message>
    <message>
        <source>The cheapest single size of each material is ticked. Quantities on hand are left out of account.</source>
        <translation>Le format unique le moins cher de chaque matériau est coché. Les quantités en stock ne sont pas prises en compte.</translation>
    </message>
    <message>
        <source>Setups: %1 · Minutes: %2 · %3</source>
        <translation>Réglages : %1 · Minutes : %2 · %3</translation>
    </message>
    <message>
        <source>With all costs: %1</source>
        <translation>Tous coûts compris : %1</translation>
    </message>
    <message>
        <source>Machine minutes</source>
        <translation>Minutes machine</translation>
    </message>
    <message>
        <source>One plan is the best in both. Click it to take it.</source>
        <translation>Un plan est le meilleur sur les deux critères. Cliquez dessus pour le retenir.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Cliquez sur un point pour retenir ce plan.</translation>
    </message>
    <message>
        <source>The ring marks the chosen plan.</source>
        <translation>L&apos;anneau indique le plan retenu.</translation>
    </message>
    <message>
        <source>The axis leaves out what machine time costs: point at a plan for its whole cost.</source>
        <translation>L&apos;axe exclut le coût du temps machine : pointez un plan pour voir son coût total.</translation>
    </message>
    <message>
        <source>The axis leaves out what setups cost: point at a plan for its whole cost.</source>
        <translation>L&apos;axe exclut le coût des réglages : pointez un plan pour voir son coût total.</translation>
    </message>
</context>
</TS>
