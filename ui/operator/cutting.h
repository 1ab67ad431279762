#pragma once

#include "core/export/strokes.h"
#include "ui/plan/layout_steps.h"
#include "ui/plan/plan_editor.h"

namespace kerfplan {

/// Where an operator stands in the chosen plan: a layout, the runs that lie on the machine together, and a step.
/// Step 0 loads the stock. Passing the last step marks those runs as done, and so does spoiling a piece of them.
/// The place is kept in the settings, so that it outlasts the program.
class Cutting final : public QObject {
    Q_OBJECT
public:
    explicit Cutting(Document& document, QObject* parent = nullptr);

    const PlanEditor& editor() const { return m_editor; }
    const Job& job() const { return m_editor.job(); }

    /// Those with runs left or on the machine, in the plan's order. None in a plan that breaks a rule or is cut.
    std::vector<int> layoutsLeft() const;

    /// -1 if its machine has nothing left. The members down to offcutsFreed() need a layout.
    int layoutIndex() const { return m_layout; }
    const Layout& layout() const { return m_editor.plan().layouts[m_layout]; }
    Count firstRun() const { return m_cycle.firstRun; }
    Count runsTogether() const { return m_cycle.runs; }
    int step() const { return m_step; }
    /// Those of the step on show: several where like strips are cut together, none in a free layout.
    std::vector<Cut> cuts() const;
    /// The step that makes this cut of the layout's cut list.
    int stepThatMakes(int cut) const { return m_stepOfCut[cut]; }
    /// A winder makes all its cuts at once, and so has none.
    int stepCount() const { return m_stepCount; }
    /// The step after which the piece is off the machine.
    int stepThatFrees(int piece) const;
    /// By the step on show.
    std::vector<int> piecesFreed() const;
    std::vector<int> offcutsFreed() const;

    void chooseLayout(int layout);
    void next();
    /// From step 0, takes back the mark of the runs that were finished last.
    void back();
    bool canGoBack() const;

    /// The parts with a whole piece that came off in these runs or those just before, the latest first.
    std::vector<int> partsJustCut() const;
    /// Spoils the latest such piece. Only a done run can hold it, so its runs are marked at once, and their steps go
    /// on.
    void cutAgain(int part);

signals:
    void changed();
    void layoutsLeftChanged();
    /// Once for each item of each run, however often the step is passed. Offcuts count on from the layout's pieces.
    void itemsCameOff(int layout, kerfplan::Count firstRun, kerfplan::Count runs, const std::vector<int>& items);

private:
    /// Runs that were cut together.
    struct Cycle {
        std::string planKey;
        int number = 0; ///< of the layout
        Count firstRun = 0;
        Count runs = 0;
        std::string digest;
        bool operator==(const Cycle&) const = default;
    };

    struct CutPiece {
        int layout = 0;
        Spoiled piece;
    };

    void restorePlace();
    void storePlace() const;
    void follow();
    bool isMarkedEarly(int layout) const;
    Cycle cycleOf(int layout) const;
    int layoutOf(const Cycle& cycle) const;
    std::vector<CutPiece> wholePiecesJustCut() const;
    void listSteps();
    void goTo(int step);

    Document& m_document;
    PlanEditor m_editor;
    int m_layout = -1;
    std::string m_machine; ///< its id
    std::unique_ptr<LayoutSteps> m_steps;
    std::vector<SawStroke> m_strokes;
    std::vector<int> m_stepOfCut;
    Cycle m_cycle;
    int m_stepCount = 0;
    int m_step = 0;
    int m_stepsPassed = 0; ///< the most in this cycle
    bool m_hasSpoiled = false; ///< in this cycle
    std::optional<Cycle> m_finished;
};

} // namespace kerfplan
