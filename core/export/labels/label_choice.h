#pragma once

#include "core/export/edition.h"

namespace kerfplan {

/// What one label is for.
struct LabelSubject {
    std::size_t layout = 0;
    Count run = 0; ///< from 0
    std::size_t item = 0; ///< a piece, or after them an offcut
    Count pieces = 0; ///< how many it stands for, if it is its part's only label
};

/// The pieces and offcuts that the options ask labels for. All that it is given must outlive it.
class LabelChoice {
public:
    /// `options.labels` must be set.
    LabelChoice(const Job& job, const Plan& plan, const ExportOptions& options, const Edition& edition);

    /// Quick, however long the runs are.
    Count count() const;

    /// As they come off the saw: all of a stack's or bundle's first piece, then all of its second.
    std::vector<LabelSubject> subjects() const;

private:
    /// Runs from 0.
    struct ChosenRuns {
        std::vector<Count> first; ///< by item
        Count end = 0;
    };

    void addSubjects(std::size_t index, std::vector<LabelSubject>& subjects) const;
    std::vector<LabelSubject> firstOfEachPart() const;
    const Part* partOf(const LabelSubject& subject) const;

    const Job& m_job;
    const Plan& m_plan;
    const ExportOptions& m_options;
    const Edition& m_edition;
    std::vector<ChosenRuns> m_runs; ///< by layout
};

/// Whether these labels leave nothing of the remaining work without one.
bool labelsEverything(const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
