#include "ui/library/library_dialog.h"

#include "core/store/library/keeping.h"
#include "core/store/library/prices.h"
#include "core/store/library/rows.h"
#include "core/store/shop_files.h"
#include "ui/columns/trades.h"
#include "ui/document/job_edits.h"
#include "ui/files/questions.h"
#include "ui/files/shop_library.h"
#include "ui/importing/price_list.h"
#include "ui/style/finish_typing.h"
#include "ui/style/theme.h"
#include "ui/tables/job_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace kerfplan {

LibraryDialog::LibraryDialog(Library library, Trade trade, QWidget* parent)
    : QDialog(parent)
    , m_opened(std::move(library))
    , m_edited(m_opened)
    , m_trade(trade)
    , m_panel(new JobPanel(m_document, JobPanel::Scope::Shop))
    , m_trades(new QComboBox)
    , m_news(quietLabel())
{
    setWindowTitle(tr("Shop library"));
    m_panel->layout()->setContentsMargins({});
    auto* lines = new QVBoxLayout(this);
    lines->addLayout(makeTopLine());
    lines->addWidget(m_panel, 1);
    lines->addLayout(makeButtons());
    showTrade(trade);
    resize(QSize(1040, 600).boundedTo(screen()->availableSize()));
}

LibraryDialog::~LibraryDialog()
{
    // It refers to the document, which as a member would go before it.
    m_document.disconnect();
    delete m_panel;
}

QBoxLayout* LibraryDialog::makeTopLine()
{
    m_trades->setObjectName("libraryTrade");
    m_trades->setAccessibleName(tr("Trade"));
    for (const Trade trade : allTrades)
        m_trades->addItem(wordsOf(trade).title, static_cast<int>(trade));
    m_trades->setCurrentIndex(m_trades->findData(static_cast<int>(m_trade)));
    connect(m_trades, &QComboBox::currentIndexChanged, this, &LibraryDialog::switchTrade);
    auto* advanced = new QCheckBox(tr("&Advanced"));
    connect(advanced, &QCheckBox::toggled, m_panel, &JobPanel::setAdvanced);
    m_news->setWordWrap(true);

    auto* line = new QHBoxLayout;
    line->addWidget(m_trades);
    line->addWidget(m_news, 1);
    line->addWidget(advanced);
    return line;
}

QBoxLayout* LibraryDialog::makeButtons()
{
    auto* line = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, auto slot) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        if (!keys.isEmpty())
            addAction(QString(), keys, button, &QPushButton::click);
        connect(button, &QPushButton::clicked, this, slot);
        line->addWidget(button);
        return button;
    };
    QUndoStack& steps = m_document.undoStack();
    add("importPrices", tr("&Import a price list…"), {}, &LibraryDialog::importPrices);
    QPushButton* undo = add("undo", tr("&Undo"), QKeySequence::Undo, [&steps] { steps.undo(); });
    QPushButton* redo = add("redo", tr("&Redo"), QKeySequence::Redo, [&steps] { steps.redo(); });
    line->addStretch();
    add("file", tr("Library &file…"), {}, &LibraryDialog::chooseFile);
    add("save", tr("&Save"), QKeySequence::Save, &QDialog::accept);
    add("cancel", tr("Cancel"), {}, &QDialog::reject);
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&steps, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(&steps, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    return line;
}

void LibraryDialog::showTrade(Trade trade)
{
    m_trade = trade;
    const auto section = m_edited.find(trade);
    m_document.reset({.job = section == m_edited.end() ? rulesOf(newJob(trade)) : section->second});
    m_news->setText(tr("New jobs start with these rules and machines. A list that names a material brings its stock."));
    findChild<QPushButton*>("file")->setToolTip(asToolTip(QDir::toNativeSeparators(chosenLibrary().path())));
}

void LibraryDialog::switchTrade()
{
    if (gatherEdits()) {
        showTrade(static_cast<Trade>(m_trades->currentData().toInt()));
        return;
    }
    const QSignalBlocker quietly(m_trades);
    m_trades->setCurrentIndex(m_trades->findData(static_cast<int>(m_trade)));
}

bool LibraryDialog::gatherEdits()
{
    finishTyping(*this);
    if (const QStringList lines = m_document.looseText(); !lines.isEmpty()
        && askQuestion(this, tr("This text cannot be read, so it will not be saved."), firstLinesOf(lines),
                       {{tr("Cancel"), QMessageBox::RejectRole}, {tr("&Leave it out"), QMessageBox::DestructiveRole}})
            != QMessageBox::DestructiveRole)
        return false;
    if (m_document.isModified() || m_edited.contains(m_trade))
        m_edited[m_trade] = m_document.job();
    return true;
}

bool LibraryDialog::save()
{
    if (!gatherEdits())
        return false;
    if (m_edited != m_opened
        && !changeShopLibrary(this, [&](Library& library) { mergeEdits(library, m_opened, m_edited); }))
        return false;
    m_opened = m_edited;
    m_document.markSaved();
    return true;
}

bool LibraryDialog::mayLeave()
{
    finishTyping(*this);
    if (!m_document.isModified() && m_edited == m_opened)
        return true;
    const auto answer = askQuestion(
        this, tr("Save the changes to the library?"), {},
        {{tr("&Save")}, {tr("&Discard"), QMessageBox::DestructiveRole}, {tr("Cancel"), QMessageBox::RejectRole}});
    return answer == QMessageBox::DestructiveRole || (answer == QMessageBox::AcceptRole && save());
}

void LibraryDialog::done(int result)
{
    if (result == Accepted ? save() : mayLeave())
        QDialog::done(result);
}

void LibraryDialog::importPrices()
{
    finishTyping(*this);
    const std::optional<Job> list = askForPriceList(this, m_document.job().kind, m_document.job().unit);
    if (!list)
        return;
    Job section = m_document.job();
    const PriceListCounts counts = addPriceList(section, *list);
    commitJob(m_document, std::move(section), tr("Import a price list"));
    m_panel->showPage(JobPanel::Page::Stock);
    m_news->setText(tr("Sizes added: %1. Prices changed: %2. Unchanged: %3.")
                        .arg(counts.added)
                        .arg(counts.repriced)
                        .arg(counts.unchanged));
}

void LibraryDialog::chooseFile()
{
    if (!mayLeave())
        return;
    if (const std::optional<Library> library = askForLibraryFile(this)) {
        m_opened = m_edited = *library;
        showTrade(m_trade);
    }
}

} // namespace kerfplan
