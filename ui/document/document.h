#pragma once

#include "core/model/solution.h"
#include "ui/document/drafts.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace kerfplan {

/// Rows of one of the job's lists giving way to others.
struct RowChange {
    const void* list = nullptr; ///< such as &document.job().parts
    int first = 0;
    int removed = 0;
    int inserted = 0;
};

/// The open project. Every edit goes through here, as one step that can be undone; `text` names that step in the
/// Edit menu. To make one step of several edits, wrap them in undoStack().beginMacro() and endMacro().
class Document final : public QObject {
    Q_OBJECT
public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Project& project() const { return m_project; }
    const Job& job() const { return m_project.job; }
    const std::vector<Solution>& solutions() const { return m_project.solutions; }
    std::optional<std::size_t> chosen() const { return m_project.chosen; }

    /// Null if no solution is chosen. Good until the solutions next change.
    const Solution* chosenSolution() const { return chosen() ? &solutions()[*chosen()] : nullptr; }

    /// Whether the offcut rack has the chosen solution marked as cut, which makes it final. Neither saved nor undone.
    bool chosenSolutionIsCut() const { return m_chosenSolutionIsCut; }
    void setChosenSolutionIsCut(bool cut);

    /// A frozen copy of the job, shared until the job changes.
    std::shared_ptr<const Job> snapshot() const;

    /// Whether the job has changed since this solution was made. Its name and markup do not count: the solutions take
    /// new ones too. Nor do its trade and the rows that only a solution's job has: parent rolls, and the offcuts of
    /// done runs.
    bool isOutOfDate(const Solution& solution) const { return isOutOfDate(solution.job); }
    bool isOutOfDate(const std::shared_ptr<const Job>& planned) const;

    /// They are undone like any edit, but a project file has no place for them.
    const Drafts& drafts() const { return m_drafts; }
    void setDrafts(Drafts drafts, const QString& text);

    /// What is being typed in an editor that is still open, as a textLine(); or empty. Neither saved nor undone.
    const QString& typing() const { return m_typing; }
    void setTyping(const QString& line);

    /// A line for each draft and for the typing: all that the user sees and project() lacks.
    QStringList looseText() const;

    QUndoStack& undoStack() { return m_undo; }

    /// The solutions that would be replaced or taken away if this step of the stack were undone or redone.
    std::vector<const Solution*> solutionsChangedBy(const QUndoCommand& step) const;

    /// Takes another project, unmodified and with nothing to undo.
    void reset(Project project);

    bool isModified() const { return !m_undo.isClean(); }
    void markSaved() { m_undo.setClean(); }

    /// For a project that differs from its file from the start, such as a recovered one.
    void markModified() { m_undo.resetClean(); }

    /// Notes what went to the shop floor. It leaves the project modified, and undo does not take it back.
    void recordPrintout(Printout printout);

    /// Gives the parts the keys that they would have as this document's. Every edit does so itself.
    void giveKeys(std::vector<Part>& parts) const;

    /// Does nothing if the job is the same.
    void replaceJob(Job job, const QString& text);

    /// Changes the job's own fields. Whatever `edit` does to the job's lists is dropped.
    void editRules(const std::function<void(Job&)>& edit, const QString& text);

    /// Puts `rows` in the place of `count` rows of a list, such as &Job::parts. Only those rows are copied.
    template <typename Row>
    void replaceRows(std::vector<Row> Job::*list, int first, int count, std::vector<Row> rows, const QString& text);

    /// Appends the solution and chooses it. An empty `uid` or `created` is filled in.
    void addSolution(Solution solution, const QString& text);
    void removeSolution(std::size_t index);
    void renameSolution(std::size_t index, const std::string& name);
    void chooseSolution(std::optional<std::size_t> index);
    void replaceSolution(std::size_t index, Solution solution, const QString& text);

signals:
    /// After any edit, undo, redo, printout or reset.
    void changed();
    /// After any change of the job, resets included.
    void jobChanged();
    /// After a solution is added, removed, renamed, chosen or replaced, and after a reset.
    void solutionsChanged();
    /// After another solution is chosen or the chosen one is replaced, and after a reset.
    void chosenSolutionChanged();
    /// After chosenRunIsCut() changes.
    void chosenSolutionCutChanged();
    /// After recordPrintout().
    void printoutRecorded();
    void draftsChanged();
    void typingChanged();
    void modifiedChanged(bool modified);
    /// First of the signals that reset() sends, while the old project is still there.
    void aboutToReset();
    /// Last of the signals that reset() sends.
    void wasReset();

    // For table models: what a change of the job touches.
    void rowsAboutToChange(const kerfplan::RowChange& change);
    void rowsChanged(const kerfplan::RowChange& change);
    void jobAboutToBeReplaced();
    void jobReplaced();

private:
    /// `swap` holds whichever version the document does not, so undo and redo are one call and cannot disagree.
    /// `runUids` are of the solutions that it exchanges.
    void push(const QString& text, std::function<void()> swap, std::vector<std::string> solutionUids = {});
    template <typename Row>
    void pushRows(std::vector<Row> Job::*list, int first, int count, std::vector<Row> rows, const QString& text);
    void giveKeys(std::vector<Part>& rows, int first, int count) const;
    void retireNames(const Solution& solution);
    void replaceSolutions(std::size_t first, std::size_t count, std::vector<Solution> solutions,
                          std::optional<std::size_t> chosen, const QString& text);
    void followJob();
    void giveSolutionsTheJobName();

    Project m_project;
    Drafts m_drafts;
    QString m_typing;
    QUndoStack m_undo;
    int m_lastKeyInHistory = 0; ///< the highest key that the job has, or that undo can bring back
    bool m_chosenSolutionIsCut = false;
    mutable std::shared_ptr<const Job> m_snapshot;
    mutable std::map<std::shared_ptr<const Job>, bool> m_outOfDate;
};

} // namespace kerfplan
