#include "core/store/tables/job_tables.h"

#include "core/store/sqlite/table.h"

namespace kerfplan::store {

void minOffcutColumns(auto& column, auto& minOffcut)
{
    column.group(minOffcut, [&](auto&& size) {
        column("min_offcut_length_nm", size[0]);
        column("min_offcut_width_nm", size[1]);
        column("min_offcut_height_nm", size[2]);
    });
}

void columns(auto& column, Is<Job> auto& job)
{
    column("name", job.name);
    column("kind", job.kind);
    column("unit", job.unit);
    column("goal", job.goal);
    column("kerf_nm", job.kerf);
    column("cuts", job.cuts);
    column("stages", job.stages);
    column("first_cut", job.firstCut);
    minOffcutColumns(column, job.minOffcut);
    column("max_load_difference", job.maxLoadDifference);
    column("max_setups", job.maxSetups);
    column("max_deviation", job.maxDeviation);
    column("oversize_nm", job.oversize);
    column("roll_metres", job.rollMetres);
    column("grammage", job.grammage);
    column("offcut_credit", job.offcutCredit);
    column("trade", job.trade);
    column("markup_percent", job.markupPercent);
}

void columns(auto& column, Is<TrimBand> auto& band)
{
    column("up_to_nm", band.upTo);
    column("per_unit", band.perUnit);
    column("fixed", band.fixed);
}

void columns(auto& column, Is<Tape> auto& tape)
{
    column("id", tape.id);
    column("thickness_nm", tape.thickness);
    column("deduct", tape.deduct);
    column("allowance_nm", tape.allowance);
    column("price_per_metre", tape.pricePerMetre);
}

void columns(auto& column, Is<Stock> auto& stock)
{
    column("id", stock.id);
    sizeColumns(column, stock.size);
    column("quantity", stock.quantity);
    column("cost", stock.cost);
    column("material", stock.material);
    column("trim_x_low_nm", stock.edgeTrim[0].low);
    column("trim_x_high_nm", stock.edgeTrim[0].high);
    column("trim_y_low_nm", stock.edgeTrim[1].low);
    column("trim_y_high_nm", stock.edgeTrim[1].high);
    column("trim_z_low_nm", stock.edgeTrim[2].low);
    column("trim_z_high_nm", stock.edgeTrim[2].high);
    column("rack_id", stock.rackId);
    column("place", stock.place);
    column("left_by", stock.leftBy);
    column("by_length", stock.byLength);
}

void columns(auto& column, Is<Part> auto& part)
{
    column("id", part.id);
    sizeColumns(column, part.size);
    column("quantity", part.quantity);
    column("name", part.name);
    column("customer_order", part.order);
    column("note", part.note);
    column("min_quantity", part.minQuantity);
    column("max_quantity", part.maxQuantity);
    column("shortage_cost", part.shortageCost);
    column("material", part.material);
    column.presence("lists_machines", part.machines);
    column("due", part.due);
    column("rotate", part.rotate);
    column("upright_length", part.upright[0]);
    column("upright_width", part.upright[1]);
    column("upright_height", part.upright[2]);
    column("value", part.value);
    column("tape_side_1", part.banding[0]);
    column("tape_side_2", part.banding[1]);
    column("tape_end_1", part.banding[2]);
    column("tape_end_2", part.banding[3]);
    column.group(part.ordered, [&](auto&& ordered) {
        column("ordered_amount", ordered.amount);
        column("ordered_measure", ordered.measure);
        column("ordered_tolerance_percent", ordered.tolerancePercent);
    });
    column("letter_key", part.key);
    column("keep_from_edge_nm", part.keepFromEdge);
    column("family", part.family);
    column("match_group", part.match);
    endColumns(column, part.ends);
    column("holding_cost", part.holdingCost);
    column("lateness_cost", part.latenessCost);
    column("roll_metres", part.rollMetres);
    column("grammage", part.grammage);
    column("diameter_nm", part.diameter);
    column("core_nm", part.core);
    column("list", part.list);
}

void columns(auto& column, Is<Extra> auto& extra)
{
    column("name", extra.name);
    column("text", extra.text);
}

void columns(auto& column, Is<Machine> auto& machine)
{
    column("id", machine.id);
    column.presence("lists_stock", machine.stock);
    column("setup_cost", machine.setupCost);
    column("setup_minutes", machine.setupMinutes);
    column("minutes_per_run", machine.minutesPerRun);
    column("available_minutes", machine.availableMinutes);
    column("min_pieces", machine.minPieces);
    column("max_pieces", machine.maxPieces);
    column("max_trim_nm", machine.maxTrim);
    column("stack", machine.stack);
    column("cost_per_hour", machine.costPerHour);
    column("stack_height_nm", machine.stackHeight);
    column("stack_width_nm", machine.stackWidth);
    column("minutes_per_cycle", machine.minutesPerCycle);
    column("minutes_per_cut", machine.minutesPerCut);
    column("max_strip_nm", machine.maxStrip);
    column("min_waste_nm", machine.minWaste);
    column("max_different", machine.maxDifferent);
    column("min_runs", machine.minRuns);
    column("run_multiple", machine.runMultiple);
    column("min_size_nm", machine.minSize);
    column.group(machine.parents, [&](auto&& range) {
        column("parent_min_nm", range.min);
        column("parent_max_nm", range.max);
        column("parent_edge_trim_nm", range.edgeTrim);
    });
    column("max_open_stacks", machine.maxOpenStacks);
    column("stack_by", machine.stackBy);
    column("grade_change_minutes", machine.gradeChangeMinutes);
    column("start", machine.start);
    column("out_of_service", machine.outOfService);
}

void columns(auto& column, Is<Shift> auto& shift)
{
    constexpr std::array days{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
    for (std::size_t day = 0; day < days.size(); ++day)
        column(days[day], shift.days[day]);
    column("begins", shift.from);
    column("ends", shift.to);
}

void columns(auto& column, Is<Stop> auto& stop)
{
    column("begins", stop.from);
    column("ends", stop.to);
}

void columns(auto& column, Is<Material> auto& material)
{
    column("id", material.id);
    column("thickness_nm", material.thickness);
    column("width_nm", material.width);
    column("grain", material.grain);
    column("kilograms_per_metre", material.kilogramsPerMetre);
    column("grammage", material.grammage);
    column("roll_metres", material.rollMetres);
    minOffcutColumns(column, material.minOffcut);
}

void columns(auto& column, Is<PartList> auto& list)
{
    column("id", list.id);
    column("multiplier", list.multiplier);
    column("source", list.source);
}

void columns(auto& column, Is<std::string> auto& id)
{
    column("id", id);
}

namespace {

struct JobTables {
    const Database& database;
    ListTable<Job> jobs{database, "job", {}, "job"};
    ListTable<TrimBand> bands{database, "trim_band", {"job"}};
    ListTable<Tape> tapes{database, "tape", {"job"}};
    ListTable<Stock> stock{database, "stock", {"job"}};
    ListTable<Part> parts{database, "part", {"job"}};
    ListTable<std::string> partMachines{database, "part_machine", {"job", "part"}};
    ListTable<Extra> extras{database, "part_extra", {"job", "part"}};
    ListTable<Machine> machines{database, "machine", {"job"}};
    ListTable<std::string> machineStock{database, "machine_stock", {"job", "machine"}};
    ListTable<Defect> defects{database, "stock_defect", {"job", "stock"}};
    ListTable<Shift> shifts{database, "machine_shift", {"job", "machine"}};
    ListTable<Stop> stops{database, "machine_stop", {"job", "machine"}};
    ListTable<Material> materials{database, "material", {"job"}};
    ListTable<TrimBand> materialBands{database, "material_trim_band", {"job", "material"}};
    ListTable<std::string> aliases{database, "material_alias", {"job", "material"}};
    ListTable<PartList> lists{database, "part_list", {"job"}};
};

} // namespace

void writeJobTables(const Database& database, qint64 number, const Job& job)
{
    JobTables tables{database};
    tables.jobs.writeOne({number}, job);
    tables.bands.write({number}, job.trimCost);
    tables.tapes.write({number}, job.tapes);
    tables.stock.write({number}, job.stock);
    for (qint64 row = 0; row < std::ssize(job.stock); ++row)
        tables.defects.write({number, row}, job.stock[row].defects);
    tables.parts.write({number}, job.parts);
    for (qint64 row = 0; row < std::ssize(job.parts); ++row) {
        tables.extras.write({number, row}, job.parts[row].extras);
        if (job.parts[row].machines)
            tables.partMachines.write({number, row}, *job.parts[row].machines);
    }
    tables.machines.write({number}, job.machines);
    for (qint64 row = 0; row < std::ssize(job.machines); ++row) {
        if (job.machines[row].stock)
            tables.machineStock.write({number, row}, *job.machines[row].stock);
        tables.shifts.write({number, row}, job.machines[row].shifts);
        tables.stops.write({number, row}, job.machines[row].stops);
    }
    tables.materials.write({number}, job.materials);
    for (qint64 row = 0; row < std::ssize(job.materials); ++row) {
        tables.materialBands.write({number, row}, job.materials[row].trimCost);
        tables.aliases.write({number, row}, job.materials[row].aliases);
    }
    tables.lists.write({number}, job.lists);
}

std::map<qint64, Job> readJobTables(const Database& database)
{
    JobTables tables{database};
    std::map<qint64, Job> jobs;
    tables.jobs.read({}, [&](qint64 number, Job& job) {
        job.trimCost = tables.bands.read({number});
        job.tapes = tables.tapes.read({number});
        job.stock = tables.stock.read({number}, [&](qint64 row, Stock& stock) {
            stock.defects = tables.defects.read({number, row});
        });
        job.parts = tables.parts.read({number}, [&](qint64 row, Part& part) {
            part.extras = tables.extras.read({number, row});
            if (part.machines)
                part.machines = tables.partMachines.read({number, row});
        });
        job.machines = tables.machines.read({number}, [&](qint64 row, Machine& machine) {
            if (machine.stock)
                machine.stock = tables.machineStock.read({number, row});
            machine.shifts = tables.shifts.read({number, row});
            machine.stops = tables.stops.read({number, row});
        });
        job.materials = tables.materials.read({number}, [&](qint64 row, Material& material) {
            material.trimCost = tables.materialBands.read({number, row});
            material.aliases = tables.aliases.read({number, row});
        });
        job.lists = tables.lists.read({number});
        jobs[number] = std::move(job);
    });
    return jobs;
}

} // namespace kerfplan::store
