#pragma once

#include "core/import/mapping/terms.h"

namespace kerfplan::lists {

/// Both lists are parted by |; case, accents and spaces do not count.
struct TermWords {
    Term term;
    QStringView words; ///< only as they stand
    QStringView stems; ///< anywhere in a word
};

inline constexpr TermWords termWords[]{
    {Term::Length,
     u"len|lg|lng|lgth|long|largo|largos|boy|boyu|dài|chiều dài|comp|compr|lung|dł|dl|ilgis|garums|طول|дл|lang",
     u"length|lenght|läng|laeng|længd|lengd|lengt|longueur|longit|llargad|lunghez|lungim|comprim|długoś|délk|dĺžk|"
     u"dužin|duljin|dolžin|hossz|pituu|pikku|uzunlu|panjang|μήκο|длин|довжин|дължин|дужин|metraje|metraggio|الطول|"
     u"אורך|长|長|길이|ยาว|लंबाई"},
    {Term::Width, u"wd|wid|wdth|wide|br|larg|szer|eni|rộng|chiều rộng|khổ|plotis|platums|عرض|шир|ample|laius",
     u"width|widht|breadth|breit|breed|bredd|largeur|laize|anch|larghez|largur|lățim|szerok|šířk|šírk|širin|széless|"
     u"levey|genişli|lebar|πλάτο|ширин|العرض|רוחב|宽|寬|幅|너비|폭|กว้าง|चौड़ाई"},
    {Term::Thickness, u"th|thk|thck|ép|esp|sp|gr|gauge|caliper|dày|độ dày|storis|biezums|tebal|paksus|síla",
     u"thick|dicke|stärke|staerke|dikte|épaiss|espes|grosor|spessor|grosim|gruboś|tloušť|hrúbk|debljin|debelin|"
     u"vastags|tjockl|tykkel|paksuu|kalınlı|πάχο|толщин|товщин|дебелин|سمك|سماكة|עובי|厚|두께|หนา"},
    {Term::Height, u"ht|hgt|high|alto|deep|cao|chiều cao|tinggi",
     u"height|depth|höhe|hoehe|tiefe|hauteur|profond|profund|altura|altezz|hoogte|diepte|wysoko|głęboko|výšk|hloubk|"
     u"visin|magass|höjd|højde|høyde|korkeu|kõrgus|înălțim|yüksekli|ύψο|высот|висот|глубин|ارتفاع|גובה|高|深|높이"},
    {Term::Size, u"maß|maße|dim|dims|maat|maten|mått|mål|koko|mitat|cote|cotes|ebat|boyut|mere|kích thước",
     u"size|dimens|abmess|abmaß|größe|groesse|format|taille|medida|tamañ|tamanh|misur|afmeting|wymiar|rozmiar|rozměr|"
     u"rozmer|méret|storlek|størrelse|ölçü|ukuran|διαστάσ|размер|розмір|габарит|尺寸|规格|規格|サイズ|寸法|규격|치수|"
     u"مقاس"},
    {Term::Diameter, u"ø|dia|diam|od|çap|φ",
     u"diamet|diâmet|durchmess|średnic|průměr|priemer|átmérő|halkaisij|диаметр|діаметр|直径|外径|径"},
    {Term::Core, u"core|cores|kern|alma|anima|tubete|canuto|hylsa|hylsy|koker|inner|inside",
     u"hülse|huelse|kerndurch|innendurch|mandri|núcleo|tulej|gilz|dutink|втулк|гильз|纸芯|紙管|内径"},
    {Term::Quantity,
     u"qty|qnty|qtty|qt|qté|qtà|qtd|qtde|qta|quan|count|pcs|pc|pce|stk|stck|st|anz|cant|ctd|uds|pz|pzs|pzas|nb|nbr|"
     u"nbre|szt|"
     u"ks|db|kpl|kom|kos|buc|vnt|gab|tk|шт|кол|бр|брой|τεμ|off|times|mal|fois|how many|wie viel|wie viele|how much|số "
     u"lượng|"
     u"sl|kiek|kiekis|skaits|arv|lkm|kaç|ile|hány|hur många|hvor mange|montako|quanti|quante|copies|repeat|repeats",
     u"quantit|quantid|anzahl|stück|stueck|menge|wieviel|combien|cantid|cuánt|quantos|quantas|aantal|hoeveel|stuks|"
     u"iloś|"
     u"sztuk|liczba|počet|množst|kolik|kusů|mennyis|darab|količin|komad|cantitat|bucăți|antal|styck|mängd|mængde|määrä|"
     u"kappale|kogus|daudzum|adet|adedi|miktar|jumlah|ποσότ|τεμάχ|колич|кольво|кільк|скольк|штук|كمية|عدد|כמות|数量|"
     u"數量|件数|"
     u"個数|本数|枚数|根数|片数|块数|支数|員数|수량|개수|จำนวน|मात्रा"},
    {Term::Number, u"no|nos|nr|n|nº|n°|num|number|nummer|numero|número|numéro|numer|#|№|номер|číslo|szám|zahl|broj|nro",
     u""},
    {Term::Id, u"id|ref|pos|mk|mark|marks|mk no|sku|code|kod|kód|rep|poz|поз|marca|merk|tag",
     u"position|posici|posizi|posiçã|pozycj|pozic|repère|referen|codice|código|позиц|артикул|编号|番号|符号|번호"},
    {Term::Name, u"name|names|nom|nome|nombre|naam|navn|namn|nimi|név|ad|adı|isim|nume|ime|tên|nama|имя|label",
     u"bezeichn|benenn|benämn|betegn|benaming|designa|denomina|denumir|nazw|název|názov|naziv|megnevez|nimitys|nimetus|"
     u"pavadinim|nosaukum|ονομασ|наименов|найменув|назв|名|명|اسم"},
    {Term::Part,
     u"part|piece|item|panel|member|teil|pièce|pieza|peça|pezzo|del|osa|deel|díl|element|parça|piesa|reper|product",
     u"bauteil|einzelteil|onderdeel|component|detalj|alkatrész|część|formatk|детал|部品|零件|部件|부품"},
    {Term::Parts,
     u"parts|pieces|items|panels|members|teile|pièces|piezas|peças|pezzi|delen|delar|dele|deler|lengths|cuts|bars|"
     u"sheets|boards",
     u""},
    {Term::Description, u"desc|descr|opis|popis",
     u"descri|beschreib|schrijving|beskriv|kuvaus|leírás|açıklama|περιγραφ|описан|опис|描述"},
    {Term::Material,
     u"mat|matl|wood|timber|species|decor|dekor|holz|bois|madera|essence|hout|bahan|υλικό|glass|glas|verre|vidrio|"
     u"vetro|paper|papier|film|folie",
     u"materia|materij|matéria|matièr|werkstoff|holzart|houtsoort|anyag|malzeme|materjal|medžiag|материал|матеріал|"
     u"substrat|材料|材质|材質|板材|재질|자재|خامة|חומר"},
    {Term::Grade, u"grade|güte|sorte|alloy|nuance|grado|jakost|laatu|kalite|steel|stahl|acier|acero|сталь|стали",
     u"qualit|calidad|qualidad|kwalit|kvalit|gatun|stahlg|stålsort|minőség|legierung|сорт|牌号|钢号|鋼種"},
    {Term::Profile, u"shape|tube|tubing|pipe|rohr|tubo|tubos|buis|rura|rör|putki|труба|sect|kesit",
     u"profil|profiel|profiil|perfil|section|secci|seção|secção|sezion|querschnitt|doorsnede|przekr|průřez|prierez|"
     u"szelvény|tvärsnitt|halbzeug|διατομ|профил|профіл|сечени|сортамент|переріз|型材|截面|断面|단면"},
    {Term::Type, u"type|typ|tipo|art|kind|category|тип|soort|rodzaj|druh", u""},
    {Term::Unit, u"uom|unit|einheit|unité|unidad|unità|eenheid|jednostka", u""},
    {Term::Order, u"order|po|job|so|ordre|ordem|orden|ordine|kund|klant",
     u"auftrag|kommission|bestellung|commande|pedido|commessa|opdracht|zamówieni|zleceni|zakázk|objednávk|rendelés|"
     u"tilaus|sipariş|заказа|замовлення|订单|注文|customer|client|kunde|klient|asiakas|müşteri|заказчик|клиент|客户|"
     u"projec|projek"},
    {Term::Assembly,
     u"set|kit|assy|assembly|subassembly|cabinet|carcass|module|frame|room|drawer|door|schublade|tiroir|cajón|schrank|"
     u"korpus|satz|möbel|raum|baugruppe|"
     u"meuble|caisson|ensemble|mueble|módulo|conjunto|armario|juego|mobile|assieme|móvel|kast|szafka|szafkę|"
     u"skříň|skříňku|skåp|skab|kaappi|шкаф|изделие|комплект|сборка|柜",
     u""},
    {Term::Assemblies,
     u"sets|kits|assemblies|cabinets|carcasses|modules|frames|schränke|korpusse|sätze|baugruppen|meubles|caissons|"
     u"ensembles|muebles|módulos|conjuntos|armarios|juegos|mobili|móveis|kasten|szafki|szafek|kompletów|"
     u"skříněk|шкафов|изделий|комплектов|套数|multiplier|faktor|factor",
     u""},
    {Term::Roll,
     u"roll|reel|coil|web|slit|slitting|rolle|rol|rollo|rolo|rulle|rulla|rouleau|bobine|bobina|rotolo|role|rolki|rulo",
     u"rollen|rolbreed|rollengte|rull|bahn|lauflänge|refente|tekercs|рулон|ролик|намотк|卷|巻|ロール"},
    {Term::Rolls,
     u"rolls|reels|coils|rollen|rollos|rolos|rullar|ruller|rouleaux|bobines|bobinas|rotoli|rolek|rolí|рулонов", u""},
    {Term::Stock, u"stock|sheet|board|bar|parent|jumbo|master|mother|madre|mère|barre|barra|panneau|tablero|chapa",
     u"lager|stangen|platten|mutterrolle|tambour|хлыст|原料|定尺|母卷"},
    {Term::Due, u"due|deadline|ship|délai|frist|plazo|prazo",
     u"deliver|termin|liefer|échéance|livraison|entrega|consegna|lever|dostaw|срок|交期|納期"},
    {Term::Note, u"note|notes|nota|notas|obs|info",
     u"comment|remark|bemerk|anmerk|kommenta|hinweis|remarque|observa|opmerk|uwag|poznám|megjegyz|примеч|приміт|备注|"
     u"備考"},
    {Term::Grain, u"fil|veta|vena|veio|nerf|draad|syy|léta",
     u"grain|maser|faser|veinage|venatur|veteado|fibra|fiber|nerfricht|draadricht|słoj|usłoj|vlákn|szálirány|ådring|"
     u""
     u"syysuun|текстур|волокн|структур|纹|紋|木目"},
    {Term::Rotate, u"turn|turning|girar|giro|ruota|pivoter",
     u"rotat|rotac|rotaz|roter|dreh|draai|obrac|obrót|otoč|forgat|поворот|вращ|旋转|回転"},
    {Term::Upright, u"upright|aufrecht|debout|this side up|this way up", u""},
    {Term::Edge,
     u"edge|edges|edging|band|banding|eb|tape|abs|chant|chants|canto|cantos|bordo|borda|borde|fita|orla|kant|él|hrana|"
     u"reuna|rand|bord",
     u"edgeband|kante|kantb|kantl|umleimer|anleimer|tapacanto|okleina|obrzeż|krawędź|élzár|кромк|крайк|封边"},
    {Term::Angle, u"angle|angles|ang|hoek|kąt|úhel|szög|açı|kulma|onglet|bevel",
     u"mitre|miter|winkel|gehrung|ángulo|inglete|angolo|verstek|vinkel|gering|unghi|угол|кут|角度"},
    {Term::Tolerance, u"tol", u"toleran|tolleran|tűrés|допуск|公差"},
    {Term::Grammage, u"gsm|basis weight|substance",
     u"grammag|gramaj|gramatur|grammatur|flächengewicht|gramgewicht|ytvikt|neliöpaino|граммаж|克重|坪量"},
    {Term::Family, u"family|treatment|familie|famille|familia|famiglia|behandlung", u""},
    {Term::Match, u"match|matched|matching|fortlaufend|durchlaufend|abwicklung|raccord|continu|continuous", u""},
    {Term::Defect, u"knots|mängel", u"defect|defekt|défaut|defeit|difett|flaw|fehlstell|дефект"},
    {Term::Place,
     u"place|location|rack|bin|bay|slot|storage|platz|lagerplatz|lagerort|ort|regal|lugar|ubicación|emplacement|lieu|"
     u"casier|local|localização",
     u""},
    {Term::Machine, u"machine|machines|maschine|maschinen|máquina|máquinas|macchina|maszyna|станок", u""},
    {Term::Weight,
     u"wt|wgt|mass|masse|masa|massa|peso|pesos|waga|váha|súly|vikt|vægt|vekt|вес|вага|kaal|svoris|tonnage|berat",
     u"weight|gewicht|poids|ciężar|hmotnost|tömeg|paino|greutat|težin|ağırlı|βάρο|масс|重|중량|وزن"},
    {Term::Area, u"area|aire|m2|sqm|qm|sqft|ft2|yta|areal|m3|bdft|bf",
     u"fläche|flaeche|surface|superf|oppervl|powierzch|ploch|terület|volum|площад|площа|объем|面积|面積"},
    {Term::Price, u"ár|pris|cena|cijena|preț|rate|penalty|eur|usd|gbp|chf|vat|mwst",
     u"price|cost|preis|kosten|prix|coût|precio|prezz|preço|custo|prijs|koszt|hinta|fiyat|betrag|montant|importe|цен|"
     u"цін|стоим|价|価"},
    {Term::Shortage, u"shortage|shortfall|underrun", u"fehlmenge|unterliefer|pénurie|faltante"},
    {Term::Holding, u"holding|overrun|lagerkosten|haltekosten|stockage|almacenaje", u""},
    {Term::Lateness, u"late|lateness|tardiness|delay|retard|retraso|atraso|ritardo", u"verzug|verspät"},
    {Term::Trim, u"trim", u"besäum|beschnitt|affranchi|refilad|rifil"},
    {Term::Distance, u"keep|distance|margin|clearance|distancia|distanza|afstand", u"abstand"},
    {Term::Other,
     u"hole|holes|date|datum|data|fecha|дата|rev|revision|page|seite|phase|lot|drawing|dwg|sheet "
     u"no|used|yield|waste|kerf|url|"
     u"radius|prio|seq|sequence|step|station|pallet|box|stack|batch|week|kw|zone|etage|time|year|floor|level|index|"
     u"line|row|zeile|weld|flange|oversize|allowance|camber",
     u"priorit|priorid|groove|drill|rebate|bohr|nutbreite|nuttiefe|falz|perçag|rainur|taladr|ranura|verschnitt|"
     u"zeichnung|zugabe|aufmaß|"
     u"percent|prozent"},
    {Term::Cut,
     u"cut|cutting|saw|sawn|raw|rough|blank|gross|roh|brut|brute|bruto|bruta|brutto|corte|cortar|ruw|rå|kap|nyers|thô|"
     u"cắt|rez|řez",
     u"zuschn|schnitt|säge|rohl|rohb|rohm|coupe|débit|sciage|taglio|tagliare|grezz|crud|zaag|snij|afkort|cięci|cięt|"
     u"docię|"
     u"přířez|řezn|řezu|hrub|vágá|szabás|kapl|kapb|kapm|kapp|såg|skær|katkai|sahau|leikkau|tăier|debitar|kesim|κοπή|"
     u"рез|распил|раскро|пильн|заготов|різ|розкр|切|下料|开料|裁|절단|قطع|חיתוך"},
    {Term::Finished, u"net|netto|neta|neto|fini|finie|finies|final|finale|finito|finita|kész|klar|valmis|bitmiş",
     u"finish|fertig|acabad|terminad|afgewerkt|eindmaat|gotow|hotov|čist|färdig|færdig|ferdig|готов|чист|成品|完成|"
     u"仕上"},
    {Term::Total,
     u"tot|ges|sum|suma|summa|summe|all|ext|extended|razem|celkem|spolu|ukupno|yht|всего|итого|разом|tổng|i alt",
     u"total|totaal|gesamt|łączn|całkow|celkov|össz|yhteen|kokonais|toplam|σύνολ|συνολ|общ|загальн|всього|总|總|合计|"
     u"合計|총"},
    {Term::Each, u"each|ea|per|pro|je|par|por|pr|na|на|single|unitaire|unitario|unitaria|apiece|u", u"einzel|单|単"},
    {Term::Least, u"min|least|mini", u"minim|mindest|минимум"},
    {Term::Most, u"max|most|maxi", u"maxim|höchst|massim|максимум"},
    {Term::Wanted, u"req|reqd|need|make|soll|nodig",
     u"requir|requis|requer|needed|wanted|ordered|demand|bestell|benötig|bedarf|gewünscht|besoin|commandé|souhait|"
     u"pedid|necesari|"
     u"necessa|solicit|richiest|ordinat|besteld|benodig|gevraagd|zamówion|potrzeb|objednan|požadov|beställ|bestilt|"
     u"tilattu|заказ|требу|需"},
    {Term::Done, u"done|made|produced|delivered|shipped|received|spare|geliefert|erledigt|produziert|livré|entregado",
     u""},
    {Term::First,
     u"1|left|lh|start|low|links|anfang|gauche|début|izq|izquierdo|izquierda|inicio|sinistro|sinistra|sx|esquerda|"
     u"esquerdo|lewy|vänster|левый|слева|左",
     u""},
    {Term::Second,
     u"2|right|rh|rechts|droit|droite|derecho|derecha|destro|destra|dx|direita|direito|prawy|höger|правый|справа|右",
     u""},
    {Term::Front, u"front|top|vorne|vorn|oben|avant|haut|frontal|superior|davanti|voor|przód", u""},
    {Term::Back, u"back|rear|bottom|end|ende|fin|hinten|unten|arrière|bas|trasero|inferior|dietro|achter|tył", u""},
    {Term::Direction, u"direction|dir|sens|sentido|dirección|direzione|verso|kierunek|směr|plane",
     u"richtung|richting|riktning|направлен"},
    {Term::Filler,
     u"of|the|to|in|a|from|for|at|overall|actual|running|linear|lineal|lineales|linéaires|laufende|can|may|allow|de|du|"
     u"des|d|la|le|el|di|da|do|del|della|van|zu|auf|nach|en|em|w|v|в|по|för|til|till",
     u""},
};

} // namespace kerfplan::lists
