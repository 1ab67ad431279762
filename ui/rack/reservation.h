#pragma once

#include "core/store/rack.h"

#include <QLockFile>
#include <QObject>
#include <QTimer>

#include <set>

namespace kerfplan {

class Document;

/// Keeps the offcuts of the chosen plan reserved as the user solves, chooses, edits and undoes. Opening a project
/// reserves nothing, and closing it unsaved hands the reservation back to the plan that its file has chosen.
class Reservation final : public QObject {
    Q_OBJECT
public:
    /// `isReadOnly` tells whether the project is open read-only.
    Reservation(Document& document, std::function<bool()> isReadOnly, QObject* parent = nullptr);
    ~Reservation() override;

    /// Returns why it failed, or nothing.
    std::optional<QString> reserveChosen();

    /// The plans whose offcuts this window may take over: those of its solutions that it owns, deleted ones included.
    std::vector<std::string> ownPlans();

    /// What the rack calls this plan.
    static QString nameFor(const Solution& solution);

signals:
    void failed(const QString& reason);

private:
    /// A plan, and the rack ids that it cuts. Both are empty if it cuts none.
    using Claim = std::pair<std::string, std::vector<std::string>>;

    static Claim claimOf(const Solution* solution);
    /// Copies of a project share their plans. Each belongs to the first window that has it open, and never to one
    /// that opened it read-only.
    bool owns(const std::string& planUid);
    std::optional<QString> releaseHeld();
    void begin();
    void rememberSaved();
    void follow();
    void returnToSaved();

    Document& m_document;
    std::function<bool()> m_isReadOnly;
    QTimer m_soon;
    Claim m_followed;
    Claim m_held; ///< what the rack may have reserved for this project
    std::optional<Solution> m_saved; ///< chosen at the last save or open, if it cuts offcuts
    std::set<std::string> m_opened; ///< the plans that came with the file
    std::map<std::string, QLockFile> m_locks; ///< by plan
};

} // namespace kerfplan
