#pragma once

#include "core/import/reading.h"

namespace kerfplan::lists {

struct Answer {
    QString text;
    QString flag; ///< how the command line gives it
    Mapping mapping; ///< under which the question is settled
    std::optional<std::size_t> table; ///< another sheet to read, with a new guess at its columns
};

/// A guess that could change what is cut.
struct Question {
    QString text;
    std::vector<Answer> answers;
};

/// All that must be settled before the reading may be used. `job` has the stock and the tapes that it would meet.
std::vector<Question> questionsAbout(const std::vector<Table>& tables, std::size_t index, const Mapping& mapping,
                                     const Reading& reading, const Job& job);

} // namespace kerfplan::lists
