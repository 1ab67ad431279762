#pragma once

#include "core/model/plan.h"

#include <QCoreApplication>
#include <QString>

namespace kerfplan {

/// A plan laid out along one axis: the clock if every busy machine has a start time, else minutes of work, else runs.
struct Timeline {
    Q_DECLARE_TR_FUNCTIONS(Timeline)
public:
    enum class Axis { Clock, Minutes, Runs };

    struct Span {
        double from = 0;
        double to = 0;
    };

    struct Stretch {
        Span span;
        double setupEnd = 0;
        double doneShare = 0;
        int layout = 0; ///< its place in the plan
        int number = 0;
        int grade = 0; ///< counts the plan's materials
        QString details;
    };

    struct Lane {
        QString name;
        QString figures;
        bool overLimit = false;
        std::vector<Span> working;
        std::vector<Stretch> stretches;
    };

    /// The parts of one customer's order that are due on one day.
    struct Order {
        QString name;
        double finished = 0;
        std::optional<double> deadline;
    };

    Timeline() = default;
    Timeline(const Job& job, const Plan& plan);

    /// Round places on the axis, at most about so many, each with its text.
    std::vector<std::pair<double, QString>> ticks(int most) const;

    Axis axis = Axis::Runs;
    Span extent{0, 1};
    std::vector<Lane> lanes; ///< by machine
    std::vector<Order> orders; ///< on a clock only; the latest first, then by time

private:
    void addOrders(const Job& job, const Plan& plan);
};

/// "Mon 4 Jan 06:30".
QString momentText(double moment);

/// "3 h" or "2.5 days"; empty for none.
QString latenessText(double days);

} // namespace kerfplan
