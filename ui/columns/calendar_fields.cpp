#include "ui/columns/fields.h"
#include "ui/columns/time_text.h"

namespace kerfplan {

void addCalendarFields(Fields<Machine>& fields)
{
    const Place place = fields.in({Trade::Rolls});
    fields.group(Tables::tr("Calendar"));
    fields.addLimit(&Machine::availableMinutes, "available_minutes", Tables::tr("Minutes available"), place);
    fields.add(
        {.title = Tables::tr("Start"),
         .help = Tables::tr("When its first layout begins. With a start, the plan says when each order is finished."),
         .field = "start",
         .place = place,
         .text = [](const Job& job, int row) { return momentText(job.machines[row].start); },
         .enter = [](Job& job, int row, const QString& text) { return readMomentText(text, job.machines[row].start); },
         .buttonTitle = Tables::tr("Now"),
         .suggestion = [](const Job&, int) { return momentText(momentOf(shopTimeNow())); }});
    fields.add(
        {.title = Tables::tr("Working hours"),
         .help = Tables::tr("They repeat each week."),
         .field = "shifts",
         .place = place,
         .text = [](const Job& job, int row) { return shiftsText(job.machines[row].shifts); },
         .enter = [](Job& job, int row, const QString& text) { return readShifts(text, job.machines[row].shifts); },
         .placeholder = always(Tables::tr("round the clock")),
         .buttonTitle = Tables::tr("Edit…"),
         .dialog = Column::Dialog::Hours});
    fields.add(
        {.title = Tables::tr("Stops"),
         .help = Tables::tr("Times when it does not work, such as a repair or a holiday."),
         .field = "stops",
         .place = place,
         .text = [](const Job& job, int row) { return stopsText(job.machines[row].stops); },
         .enter = [](Job& job, int row, const QString& text) { return readStops(text, job.machines[row].stops); },
         .buttonTitle = Tables::tr("Edit…"),
         .dialog = Column::Dialog::Hours});
}

} // namespace kerfplan
