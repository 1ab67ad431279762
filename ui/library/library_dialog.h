#pragma once

#include "core/store/library/library.h"
#include "ui/document/document.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLabel;

namespace kerfplan {

class JobPanel;

/// Edits the library, a trade at a time, in the tables of a job. Save stores only the rows that were changed.
class LibraryDialog final : public QDialog {
    Q_OBJECT
public:
    /// `library` is as it was just read.
    LibraryDialog(Library library, Trade trade, QWidget* parent);
    ~LibraryDialog() override;

    void done(int result) override;

private:
    QBoxLayout* makeTopLine();
    QBoxLayout* makeButtons();
    void showTrade(Trade trade);
    void switchTrade();
    /// False if some text cannot be read.
    bool gatherEdits();
    bool save();
    bool mayLeave();
    void importPrices();
    void chooseFile();

    Library m_opened;
    Library m_edited; ///< but for the trade that is shown, which is in the document
    Trade m_trade;
    Document m_document;
    JobPanel* m_panel;
    QComboBox* m_trades;
    QLabel* m_news;
};

} // namespace kerfplan
