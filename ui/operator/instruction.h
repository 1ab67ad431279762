#pragma once

#include <version>

#include <QCoreApplication>

namespace kerfplan {

class Cutting;

/// The step on show, in words.
struct Instruction {
    Q_DECLARE_TR_FUNCTIONS(Instruction)
public:
    explicit Instruction(const Cutting& cutting);

    QString progress; ///< "Runs 1–3 of 5 · Cut 2 of 14"
    QString turn; ///< to do first; mostly empty
    QString order; ///< "Fence at 600 mm"
    QString result; ///< what comes off, or where the stock lies
    QString nextTitle; ///< of the button that moves on

private:
    void sayWhyNothing(const Cutting& cutting);
    void sayLoad(const Cutting& cutting);
    void sayCut(const Cutting& cutting);
};

} // namespace kerfplan
