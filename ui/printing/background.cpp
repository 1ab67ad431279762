#include "ui/printing/background.h"

#include "ui/files/questions.h"

#include <QCoreApplication>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

#include <atomic>

namespace kerfplan {

bool workInBackground(QWidget* window, const QString& activity, const std::function<void(const Watch&)>& work)
{
    std::stop_source stop;
    std::atomic<double> share = 0;
    bool outOfMemory = false;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work({stop.get_token(), [&](double done) { share = done; }});
        } catch (const std::bad_alloc&) {
            outOfMemory = true;
        }
    }));
    QProgressDialog busy(activity, QCoreApplication::translate("Output", "Cancel"), 0, 0, window);
    QObject::connect(&busy, &QProgressDialog::canceled, &busy, [&] { stop.request_stop(); });
    QObject::connect(thread.get(), &QThread::finished, &busy, &QDialog::accept);
    busy.setAutoReset(false);
    QTimer refresh;
    refresh.callOnTimeout([&] {
        constexpr int steps = 100;
        if (share > 0 && !busy.wasCanceled()) {
            busy.setMaximum(steps);
            busy.setValue(static_cast<int>(share * steps));
        }
    });
    refresh.start(100);
    thread->start();
    constexpr int unnoticedMilliseconds = 300;
    while (!thread->wait(unnoticedMilliseconds))
        busy.exec();
    if (outOfMemory)
        showWarning(window, QCoreApplication::translate("Output", "There is not enough memory."), {});
    return !outOfMemory && !stop.stop_requested();
}

} // namespace kerfplan
