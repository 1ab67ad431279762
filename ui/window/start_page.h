#pragma once

#include "core/model/job.h"

#include <QWidget>

class QListWidget;

namespace kerfplan {

/// What the window opens on: a new job of each trade, the recent projects and the examples.
class StartPage final : public QWidget {
    Q_OBJECT
public:
    StartPage(QAction* open, QAction* importList, QWidget* parent = nullptr);

    static QIcon iconOf(Trade trade);
    /// In :/examples.
    static QString exampleOf(Trade trade);

signals:
    void newJobChosen(kerfplan::Trade trade);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeCard(Trade trade);
    QListWidget* makeExamples();
    QListWidget* makeList(const QString& name);

    QListWidget* m_recent;
};

} // namespace kerfplan
