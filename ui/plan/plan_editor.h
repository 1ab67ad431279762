#pragma once

#include "core/check/plan_check.h"
#include "core/drawing/showing_order.h"
#include "core/drawing/style.h"
#include "core/edit/plan_edit.h"
#include "ui/document/document.h"

namespace kerfplan {

/// A piece that is being moved: one of a layout's, or one from the tray.
struct HeldPiece {
    int layout = -1; ///< -1: the tray
    int index = -1;
    Piece piece;
};

/// What the plan's views share: the plan on show, what is selected in it and what it breaks. Its edits go to the
/// document, each as one step, and apply to the selection.
class PlanEditor final : public QObject {
    Q_OBJECT
public:
    explicit PlanEditor(Document& document, QObject* parent = nullptr);

    /// Shows a solver's plan, which may be null, in place of the chosen solution's.
    void showLive(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);
    void endLive();
    bool isLive() const { return m_live; }

    /// An empty job and plan if there is nothing to show.
    const Job& job() const { return *m_job; }
    const Plan& plan() const { return *m_plan; }
    bool hasPlan() const { return m_hasPlan; }
    const std::vector<Violation>& violations() const { return m_violations; }
    const std::vector<edit::Unplaced>& tray() const { return m_tray; }

    /// The overview's rows.
    const std::vector<ShownLayout>& shown() const { return m_shown; }
    int rowOf(int layout) const;
    int numberOf(int layout) const;

    /// Whether the offcut rack has the plan marked as cut.
    bool isCut() const { return !m_live && m_document.chosenSolutionIsCut(); }
    /// All of them, in a plan that is marked as cut.
    Count doneRunsOf(int layout) const;

    ColourBy colourBy() const { return m_colourBy; }
    void setColourBy(ColourBy by);

    int layoutIndex() const { return m_layout; } ///< -1 only if the plan has no layouts
    const Layout* layout() const { return m_layout < 0 ? nullptr : &m_plan->layouts[m_layout]; }
    int pieceIndex() const { return m_piece; } ///< or -1
    int litPart() const { return m_litPart; } ///< or -1

    /// A piece lights its part; -1 leaves the lit part as it is.
    void select(int layout, int piece = -1);
    /// As the user's own choice, which partPicked() passes on. -1 puts the light out.
    void pickPart(int part);
    void lightPart(const QString& id);

    /// Pieces stay where they are in a live plan, in one marked as cut, and in a layout with done runs.
    bool isLocked(int layout) const;
    /// Says why, if the layout is locked.
    bool unlockedOrNotice(int layout);
    HeldPiece selectedPiece() const;

    /// To the place that `held.piece` names.
    void drop(const HeldPiece& held, int layout);
    void dropInFreePlace(HeldPiece held, int layout);
    void dropInTray(const HeldPiece& held);
    void nudgePiece(int axis, bool up);
    void turnPiece();
    void nestMitres();
    void setCount(Count count);
    void setDone(Count done);
    void setMachine(int machine);
    void setPinned(bool pinned);
    void addStock(int stock);
    void removeLayout();
    void splitRuns(Count runs);

    /// The selected piece, in the last run where it is not spoiled; and the reverse.
    void cutAgain();
    void keepAfterAll();

    /// Sets a layout's done runs and adds to its spoiled pieces, as one step.
    void recordCutting(int layout, Count done, const std::vector<Spoiled>& spoiled);

    /// See edit::moveLayout().
    void moveLayout(int layout, int machine, int place);

signals:
    void planChanged();
    /// Also after each planChanged().
    void selectionChanged();
    void partPicked(const QString& id);
    /// Why an edit was not made.
    void notice(const QString& text);

private:
    Plan draft() const;
    void noticeCut();
    void showChosen();
    void show(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);
    void editPieces(const QString& text, const std::function<int(Layout&)>& change);
    void editLayout(const QString& text, const std::function<void(Layout&)>& change);
    void commit(Plan plan, const QString& text, int layout, int piece = -1);

    Document& m_document;
    std::shared_ptr<const Job> m_job;
    std::shared_ptr<const Plan> m_plan;
    bool m_hasPlan = false;
    bool m_live = false;
    std::string m_solutionUid;
    /// By solution and Plan::boundKeeps. A partial plan has no bound, and nearly every edit leads through one.
    std::map<std::pair<std::string, bool>, std::optional<double>> m_bounds;
    std::vector<Violation> m_violations;
    std::vector<edit::Unplaced> m_tray;
    std::vector<ShownLayout> m_shown;
    ColourBy m_colourBy = ColourBy::Part;
    int m_layout = -1;
    int m_piece = -1;
    int m_litPart = -1;
    std::string m_litId;
};

} // namespace kerfplan
