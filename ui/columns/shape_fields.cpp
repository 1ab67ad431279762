#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "ui/columns/fields.h"
#include "ui/document/job_edits.h"
#include "ui/style/shape_icons.h"

namespace kerfplan {
namespace {

constexpr QStringView bareEdge = u"–";

void setTape(Job& job, int row, int edge, const QString& tape)
{
    Part& part = job.parts[row];
    const Size finished = enteredSize(job, part);
    part.banding[edge] = tape.toStdString();
    if (!tape.isEmpty() && !tapeWithId(job, part.banding[edge]))
        job.tapes.push_back({.id = part.banding[edge]});
    setEnteredSize(job, part, finished);
}

QString edgesText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (std::ranges::count(part.banding, part.banding[0]) == 4)
        return toQt(part.banding[0]);
    QStringList tapes;
    for (const std::string& tape : part.banding)
        tapes << (tape.empty() ? bareEdge.toString() : toQt(tape));
    return tapes.join("; ");
}

QString edgesHelp()
{
    return Tables::tr("One tape for all four edges, or one for each: both long edges, then both ends, with “-” for "
                      "none. The details have a line for each edge.");
}

Mistake enterEdges(Job& job, int row, const QString& text)
{
    QStringList tapes = text.split(';');
    if (tapes.size() == 1 || tapeWithId(job, text.toStdString()))
        tapes = QStringList(4, text);
    if (tapes.size() > 4)
        return edgesHelp();
    for (int edge = 0; edge < 4; ++edge) {
        const QString tape = tapes.value(edge).trimmed();
        setTape(job, row, edge, tape == bareEdge || tape == u"-" ? QString() : tape);
    }
    return {};
}

QString tapesOfPart(const Job& job, int row)
{
    QStringList tapes;
    for (const std::string& tape : job.parts[row].banding) {
        if (!tape.empty() && !tapes.contains(toQt(tape)))
            tapes << toQt(tape);
    }
    return tapes.join(", ");
}

/// All round, one long edge, and both.
QStringList edgeChoices(const Job& job)
{
    QStringList choices;
    for (const QString& tape : idsOf(job.tapes))
        choices << tape << QStringLiteral("%1; –; –; –").arg(tape) << QStringLiteral("%1; %1; –; –").arg(tape);
    return choices;
}

QString endsText(const Job& job, int row)
{
    const Ends& ends = job.parts[row].ends;
    if (ends == Ends{})
        return {};
    return cellText(std::optional(ends[0]), job.unit) + "; " + cellText(std::optional(ends[1]), job.unit);
}

QString endsHelp()
{
    return Tables::tr("The angles of both ends, in degrees from square: 45; 45 for a frame, 45; -45 for a "
                      "parallelogram. The length is from point to point.");
}

Mistake enterEnds(Job& job, int row, QString text)
{
    QStringList angles = itemsOf(text.remove(u'°'));
    if (angles.size() <= 1)
        angles = QStringList(2, angles.value(0));
    Ends ends{};
    if (angles.size() != 2 || readCell(angles[0], job.unit, ends[0]) || readCell(angles[1], job.unit, ends[1]))
        return endsHelp();
    if (std::max(std::abs(ends[0]), std::abs(ends[1])) >= 90)
        return Tables::tr("Angles count from square, so a square end is 0, and all are below 90.");
    job.parts[row].ends = ends;
    return {};
}

} // namespace

void addEdgesColumn(Fields<Part>& fields)
{
    if (fields.job.kind != Kind::Sheet)
        return;
    fields.group(Tables::tr("Edge banding"));
    fields.add({.title = Tables::tr("Edges"),
                .help = edgesHelp(),
                .field = "banding",
                .place = Place::TableInUse,
                .text = edgesText,
                .enter = enterEdges,
                .brief = tapesOfPart,
                .icon = [](const Job& job,
                           int row) { return isBanded(job.parts[row]) ? edgesIcon(job.parts[row].banding) : QIcon(); },
                .choices = edgeChoices,
                .inUse = [](const Job& job) { return !job.tapes.empty() || std::ranges::any_of(job.parts, isBanded); },
                .applies = [](const Job&) { return false; }});
}

void addEdgeFields(Fields<Part>& fields)
{
    fields.group(Tables::tr("Edge banding"));
    for (int edge = 0; fields.job.kind == Kind::Sheet && edge < 4; ++edge) {
        fields.add({.title = (edge < 2 ? Tables::tr("Edge %1") : Tables::tr("End %1")).arg(edge % 2 + 1),
                    .help = Tables::tr("The tape on this edge. Edges run along the part's length, and ends across it."),
                    .field = "banding",
                    .axis = edge,
                    .place = fields.in({Trade::Panels}),
                    .text = [edge](const Job& job, int row) { return toQt(job.parts[row].banding[edge]); },
                    .enter = [edge](Job& job, int row, const QString& text) -> Mistake {
                        setTape(job, row, edge, text);
                        return {};
                    },
                    .choices = [](const Job& job) { return idsOf(job.tapes); },
                    .isSet = neverSet,
                    .inUse = [](const Job& job) { return std::ranges::any_of(job.parts, isBanded); }});
    }
}

void addEndsColumn(Fields<Part>& fields)
{
    fields.group(Tables::tr("Cutting"));
    fields.add({.title = Tables::tr("Mitres"),
                .help = endsHelp(),
                .field = "ends",
                .place = fields.only(Trade::Bars, Place::Table),
                .text = endsText,
                .enter = enterEnds,
                .icon = [](const Job& job,
                           int row) { return job.parts[row].ends == Ends{} ? QIcon() : endsIcon(job.parts[row].ends); },
                .isSet = [](const Job& job, int row) { return job.parts[row].ends != Ends{}; }});
}

} // namespace kerfplan
