#pragma once

#include "core/model/run.h"
#include "ui/importing/list_draft.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QTableView;

namespace kerfplan {

class MergeForm;

/// Shows how a list is read, and lets the user correct that before it joins the job.
class ImportDialog final : public QDialog {
    Q_OBJECT
public:
    /// The parts of `runs` keep their ids to themselves.
    ImportDialog(ListDraft& draft, const std::vector<Run>& runs, QWidget* parent);

    void accept() override;

    /// The job with the list in it, once the dialog is accepted. A list for the rack stays in the draft.
    Job takeJob() { return std::move(m_merged); }

private:
    QWidget* makeQuestion(const QString& question, const QStringList& answers, const std::function<void(int)>& answer);
    void fitColumns();
    void showRemarks();
    void showTotals();

    ListDraft& m_draft;
    std::vector<std::shared_ptr<const Job>> m_planned;
    QTableView* m_preview;
    QListWidget* m_remarks;
    MergeForm* m_form;
    QLabel* m_totals;
    QWidget* m_markQuestion = nullptr;
    QWidget* m_dateQuestion = nullptr;
    QPushButton* m_import = nullptr;
    Job m_merged;
};

} // namespace kerfplan
