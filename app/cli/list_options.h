#pragma once

#include "app/cli/arguments.h"
#include "core/import/reading.h"

namespace kerfplan::cli {

/// The flags that settle what the window would ask about a list.
std::vector<Option> listOptions();

/// Unknown unless a flag names it.
DecimalMark decimalMarkOf(const Arguments& arguments);

std::optional<Unit> unitOf(const Arguments& arguments, const QString& option);

/// A file's sheets, and the one that is to be read.
struct ListFile {
    QString path;
    std::vector<lists::Table> tables;
    std::size_t index = 0;

    const lists::Table& table() const { return tables[index]; }
};

/// The flags that name a sheet, a row or a column are not about a stock list, which comes beside another.
ListFile openListFile(const Arguments& arguments, const QString& path, lists::Subject subject,
                      std::optional<Kind> kind);

struct ReadList {
    lists::Reading reading;
    bool cutSizes = false;
    bool cutsRolls = false;
};

/// Reports what it skips and guesses on standard error. Fails with every bad cell, and with every question and the
/// flags that answer it. `supplied` gives the job with the stock and tapes that these parts would meet.
ReadList readListFile(const Arguments& arguments, const ListFile& file, lists::Subject subject, const Job& job,
                      const std::function<Job(std::vector<Part>)>& supplied = {});

/// A supplier's list, as stock for this job.
lists::Reading openPriceList(const Arguments& arguments, const QString& path, const Job& job);

} // namespace kerfplan::cli
