#pragma once

#include "core/model/job.h"

#include <QWidget>

class QListWidget;

namespace kerfplan {

/// What the window opens on: a new job of each kind, the recent projects and the examples.
class StartPage final : public QWidget {
    Q_OBJECT
public:
    StartPage(QAction* open, QWidget* parent = nullptr);

    static QString titleOf(Kind kind);
    static QIcon iconOf(Kind kind);

signals:
    void newJobChosen(kerfplan::Kind kind);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeCard(Kind kind, const QString& uses);
    QListWidget* makeList(const QString& name);

    QListWidget* m_recent;
};

} // namespace kerfplan
