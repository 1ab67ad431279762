#pragma once

#include "core/store/rack.h"

#include <QObject>
#include <QTimer>

namespace kerfplan {

class Document;

/// Keeps the offcuts of the chosen plan reserved as the user solves, chooses, edits and undoes. Opening a project
/// reserves nothing, and a plan that is closed without being saved gives its offcuts back.
class Reservation final : public QObject {
    Q_OBJECT
public:
    Reservation(Document& document, QObject* parent = nullptr);
    ~Reservation() override;

    /// Returns why it failed, or nothing.
    std::optional<QString> reserveChosen();

    /// The plans whose offcuts this project may take over: its runs, deleted ones included.
    std::vector<std::string> ownPlans() const;

    /// What the rack calls this plan.
    static QString nameFor(const Run& run);

signals:
    void failed(const QString& reason);

private:
    /// A plan, and the rack ids that it cuts.
    using Claim = std::pair<std::string, std::vector<std::string>>;

    Claim chosenClaim() const;
    void follow();
    void releaseUnsaved();

    Document& m_document;
    QTimer m_soon;
    Claim m_followed;
    std::string m_holder; ///< the plan that may hold offcuts; empty if none does
    bool m_holderSaved = true;
};

} // namespace kerfplan
