#pragma once

#include "core/model/solution.h"
#include "ui/importing/merge_form.h"

#include <QDialog>

class QListWidget;
class QTableView;

namespace kerfplan {

class MaterialTable;

/// Shows how a list is read, and lets the user correct that before it joins the job.
class ImportDialog final : public QDialog {
    Q_OBJECT
public:
    /// The parts of `runs` keep their ids to themselves.
    ImportDialog(ListDraft& draft, const std::vector<Solution>& solutions, QWidget* parent,
                 const OrderChoice& order = {});

    void accept() override;

    /// The job with the list in it, once the dialog is accepted. A list for the rack stays in the draft.
    Job takeJob() { return std::move(m_merged); }

private:
    void arrange();
    Result<lists::MergeOptions> options() const;
    bool keepInLibrary(const lists::MergeOptions& chosen);
    void fitColumns();
    void showRemarks();
    void showMaterials();
    void showState();
    QString summary(const lists::MergeOptions& chosen) const;

    ListDraft& m_draft;
    std::vector<std::shared_ptr<const Job>> m_planned;
    QTableView* m_preview;
    QListWidget* m_remarks;
    MaterialTable* m_materials;
    MergeForm* m_form;
    QLabel* m_totals;
    QPushButton* m_import = nullptr;
    Job m_merged;
};

} // namespace kerfplan
