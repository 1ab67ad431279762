<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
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
        <source>The stored run to export. Default: the chosen one.</source>
        <translation>Le calcul enregistré à exporter. Par défaut&#xa0;: celui qui est retenu.</translation>
    </message>
    <message>
        <source>Export this plan file instead of a stored run.</source>
        <translation>Exporter ce fichier de plan au lieu d&apos;un calcul enregistré.</translation>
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
        <source>The material &quot;%1&quot; is taken to be &quot;%2&quot;.</source>
        <translation>Le matériau «&#xa0;%1&#xa0;» est assimilé à «&#xa0;%2&#xa0;».</translation>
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
        <source>This is an old .xls workbook, or it has a password. Save it as a plain .xlsx or .csv.</source>
        <translation>Ce classeur est un ancien .xls ou a un mot de passe. Enregistrez-le en simple .xlsx ou .csv.</translation>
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
        <source>&quot;%1&quot; is not a grain direction.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un sens de fil.</translation>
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
        <source>This method cannot keep to a machine&apos;s available minutes.</source>
        <translation>Cette méthode ne peut pas respecter les minutes disponibles d&apos;une machine.</translation>
    </message>
    <message>
        <source>This method cannot count setup minutes in a machine&apos;s load.</source>
        <translation>Cette méthode ne peut pas compter les minutes de réglage dans la charge d&apos;une machine.</translation>
    </message>
    <message>
        <source>This method cannot keep to this limit on the pieces in a layout.</source>
        <translation>Cette méthode ne peut pas respecter cette limite de pièces par schéma.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on trim.</source>
        <translation>Cette méthode ne peut pas respecter une limite de perte.</translation>
    </message>
    <message>
        <source>This method cannot keep to a limit on setups.</source>
        <translation>Cette méthode ne peut pas respecter une limite de réglages.</translation>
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
        <source>Knife moves: %1</source>
        <translation>Dépl. de couteaux&#xa0;: %1</translation>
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
        <source>Cuts from the left end:</source>
        <translation>Coupes depuis le bout gauche&#xa0;:</translation>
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
        <source>Circled: cut number</source>
        <translation>Cercle&#xa0;: n° de coupe</translation>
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
        <source>X is the block&apos;s length, Y its width and Z its height.</source>
        <translation>X est la longueur du bloc, Y sa largeur et Z sa hauteur.</translation>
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
        <source>Cost of stock: %1 · trim: %2 · setups: %3 · shortage: %4</source>
        <translation>Coût des bruts&#xa0;: %1 · perte&#xa0;: %2 · réglages&#xa0;: %3 · manquants&#xa0;: %4</translation>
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
        <source>Label</source>
        <translation>Libellé</translation>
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
        <source>%1 of %2 done</source>
        <translation>Fait&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Position&#xa0;: %1</translation>
    </message>
    <message>
        <source>Order: %1</source>
        <translation>Commande&#xa0;: %1</translation>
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
        <source>Optional. Add machines to plan with their setup costs, hours and knives.</source>
        <translation>Facultatif. Ajoutez des machines pour tenir compte de leurs coûts de réglage, de leurs heures et de leurs couteaux.</translation>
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
        <source>The width of the cut.</source>
        <translation>La largeur de la coupe.</translation>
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
        <source>Orders in kilograms or metres need the metres on a roll.</source>
        <translation>Les commandes en kilogrammes ou en mètres exigent le métrage par bobine.</translation>
    </message>
    <message>
        <source>Grammage (g/m²)</source>
        <translation>Grammage (g/m²)</translation>
    </message>
    <message>
        <source>Orders in kilograms need the grammage.</source>
        <translation>Les commandes en kilogrammes exigent le grammage.</translation>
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
</context>
<context>
    <name>kerfplan::Document</name>
    <message>
        <source>Delete run</source>
        <translation>Supprimer le calcul</translation>
    </message>
    <message>
        <source>Rename run</source>
        <translation>Renommer le calcul</translation>
    </message>
    <message>
        <source>Choose plan</source>
        <translation>Choisir le plan</translation>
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
</context>
<context>
    <name>kerfplan::FieldHeader</name>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::ImportActions</name>
    <message>
        <source>&amp;Import Parts…</source>
        <translation>Importer des &amp;articles…</translation>
    </message>
    <message>
        <source>Import S&amp;tock…</source>
        <translation>Importer des &amp;bruts…</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board…</source>
        <translation>Importer du &amp;presse-papiers…</translation>
    </message>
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
        <source>Which is the decimal mark in this list?</source>
        <translation>Quel est le séparateur décimal de cette liste&#xa0;?</translation>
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
        <translation>Comment les dates de cette liste sont-elles écrites&#xa0;?</translation>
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
        <source>Parts: %1</source>
        <translation>Articles : %1</translation>
    </message>
    <message>
        <source>Offcuts: %1</source>
        <translation>Chutes&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>kerfplan::JobPanel</name>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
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
        <source>Start &amp;at label:</source>
        <translation>&amp;Première étiquette&#xa0;:</translation>
    </message>
    <message>
        <source>For a sheet that is partly used. Count along the rows.</source>
        <translation>Pour une planche entamée. Comptez ligne par ligne.</translation>
    </message>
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
        <source>&amp;Format:</source>
        <translation>&amp;Format&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largeur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Hauteur&#xa0;:</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Étiquettes&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Offcuts only</source>
        <translation>&amp;Chutes seulement</translation>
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
        <source>Solving again or editing changes the offcuts&apos; ids. Print their labels again after that.</source>
        <translation>Recalculer ou modifier change les identifiants des chutes. Réimprimez ensuite leurs étiquettes.</translation>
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
    <name>kerfplan::LoadChart</name>
    <message>
        <source>Chart of the machines&apos; loads</source>
        <translation>Graphique de la charge des machines</translation>
    </message>
    <message>
        <source>Setups: %1</source>
        <translation>Réglages&#xa0;: %1</translation>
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
        <source>Saw cycles: %1</source>
        <translation>Cycles de scie&#xa0;: %1</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Schéma %1</translation>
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
        <source>Show every column and rule, and the methods</source>
        <translation>Afficher toutes les colonnes et règles, ainsi que les méthodes</translation>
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
</context>
<context>
    <name>kerfplan::MethodsDialog</name>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>The ticked methods run one after another. Compare them under Runs.</source>
        <translation>Les méthodes cochées sont lancées l&apos;une après l&apos;autre. Comparez-les dans Calculs.</translation>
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
        <source>PDF files</source>
        <translation>Fichiers PDF</translation>
    </message>
    <message>
        <source>Workbook as &amp;Excel…</source>
        <translation>Classeur &amp;Excel…</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Classeurs Excel</translation>
    </message>
    <message>
        <source>Pieces as &amp;CSV…</source>
        <translation>Pièces en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Fichiers CSV</translation>
    </message>
    <message>
        <source>Drawings as &amp;SVG…</source>
        <translation>Dessins en &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG files</source>
        <translation>Fichiers SVG</translation>
    </message>
    <message>
        <source>Drawings as &amp;DXF…</source>
        <translation>Dessins en &amp;DXF…</translation>
    </message>
    <message>
        <source>DXF files</source>
        <translation>Fichiers DXF</translation>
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
        <source>Split off one run</source>
        <translation>Détacher une exécution</translation>
    </message>
    <message>
        <source>This plan is marked as cut. To change it, first choose &quot;Mark plan as not cut&quot;.</source>
        <translation>Ce plan est marqué comme coupé. Pour le modifier, choisissez d’abord « Marquer le plan comme non coupé ».</translation>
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
</context>
<context>
    <name>kerfplan::PresetsMenu</name>
    <message>
        <source>Presets</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Forget a preset</source>
        <translation>Oublier un modèle</translation>
    </message>
    <message>
        <source>Keep the selected rows as presets</source>
        <translation>Garder les lignes sélectionnées comme modèles</translation>
    </message>
    <message>
        <source>Add preset</source>
        <translation>Ajouter un modèle</translation>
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
        <source>PDF files</source>
        <translation>Fichiers PDF</translation>
    </message>
</context>
<context>
    <name>kerfplan::PreviewModel</name>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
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
        <source>Runs</source>
        <translation>Calculs</translation>
    </message>
    <message>
        <source>The job has changed since this plan was made.</source>
        <translation>Le travail a changé depuis le calcul de ce plan.</translation>
    </message>
</context>
<context>
    <name>kerfplan::RunsPage</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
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
        <source>Use as the plan</source>
        <translation>Utiliser comme plan</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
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
    <message>
        <source>&quot;%1&quot; is marked as cut. If you delete it, the mark cannot be reversed.</source>
        <translation>« %1 » est marqué comme coupé. Si vous le supprimez, la marque ne pourra plus être annulée.</translation>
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
        <source>Find the trade-off</source>
        <translation>Chercher le compromis</translation>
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
        <source>Run %1</source>
        <translation>Calcul %1</translation>
    </message>
    <message>
        <source>The trade-off cannot keep pinned and done layouts. Take their marks off first.</source>
        <translation>Le compromis ne peut pas conserver les schémas épinglés ou faits. Retirez d’abord leurs marques.</translation>
    </message>
</context>
<context>
    <name>kerfplan::StartPage</name>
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
        <source>What do you want to cut?</source>
        <translation>Que voulez-vous couper&#xa0;?</translation>
    </message>
    <message>
        <source>Steel, timber, profiles, paper and film</source>
        <translation>Acier, bois, profilés, papier et film</translation>
    </message>
    <message>
        <source>Boards, glass, plate and print sheets</source>
        <translation>Bois, verre, tôle et feuilles d&apos;impression</translation>
    </message>
    <message>
        <source>Foam, stone and billets</source>
        <translation>Mousse, pierre et billettes</translation>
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
</context>
<context>
    <name>kerfplan::TradeoffChart</name>
    <message>
        <source>Chart of stock against setups</source>
        <translation>Graphique des bruts en fonction des réglages</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Setups: %1, stock used: %2, yield: %3</source>
        <translation>Réglages&#xa0;: %1, bruts utilisés&#xa0;: %2, rendement&#xa0;: %3</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>Bruts utilisés</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
</context>
<context>
    <name>kerfplan::TradeoffPage</name>
    <message>
        <source>Fewer setups may take more stock. See how much, and pick the plan that suits you.</source>
        <translation>Moins de réglages peut demander plus de bruts. Voyez combien, et choisissez le plan qui vous convient.</translation>
    </message>
    <message>
        <source>The job has changed since these plans were made.</source>
        <translation>Le travail a changé depuis le calcul de ces plans.</translation>
    </message>
    <message>
        <source>Of the plans found, one has both the least stock and the fewest setups. Click it to take it.</source>
        <translation>L&apos;un des plans trouvés a à la fois le moins de bruts et le moins de réglages. Cliquez dessus pour le retenir.</translation>
    </message>
    <message>
        <source>Click a point to take that plan.</source>
        <translation>Cliquez sur un point pour retenir ce plan.</translation>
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
</TS>
