// Each iteration is one input event in the real main window, up to the end of the painting that it causes.

#include "document/following.h"
#include "formats/files.h"
#include "tests/bench/workloads.h"
#include "ui/canvas/canvas_view.h"
#include "ui/window/main_window.h"

#include <QGraphicsEllipseItem>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QThreadPool>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>

namespace batten::bench {
namespace {

constexpr QSize canvasSize{1600, 900};

/// A change to the scene reaches the screen through a chain of posted events.
void finishPainting()
{
    for (int round = 0; round < 3; ++round)
        QCoreApplication::processEvents();
}

/// Counts the paint events of a widget.
class PaintCounter final : public QObject {
public:
    explicit PaintCounter(QWidget* widget) { widget->installEventFilter(this); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    benchmark::IterationCount count = 0;
};

struct Scenario {
    std::function<Drawing(std::size_t points)> drawing;
    const char* tab = "Curvature";
    bool comb = false;
};

Drawing oneSpiral(std::size_t points)
{
    return {.curves = {{{}, {spiral(points)}}}};
}

auto spiralOf(const Settings& settings)
{
    return [settings](std::size_t points) { return Drawing{.curves = {{{}, {spiral(points), settings}}}}; };
}

template <Method method>
Drawing oneStrip(std::size_t points)
{
    return {.curves = {{{.smallestRadius = 4}, {spiral(points), {.method = method}}}}};
}

/// The second point of a pair is `share` of the curve's size from the first.
Drawing spiralWithRepeat(std::size_t points, double share)
{
    Drawing drawing = oneSpiral(points);
    std::vector<Vec2>& all = drawing.curves[0].spec.points;
    all[points / 3] = all[points / 3 - 1] + Vec2{0, 280 * share};
    return drawing;
}

/// Spirals of 100 points and two turns, in rows that have the proportions of the canvas.
Drawing manySpirals(std::size_t points)
{
    Drawing drawing;
    for (std::size_t i = 0; i < points / 100; ++i) {
        const auto columns = static_cast<std::size_t>(std::sqrt(0.016 * static_cast<double>(points)));
        const std::size_t row = i / columns;
        const Vec2 center = Vec2{static_cast<double>(i % columns), static_cast<double>(row)} * 200;
        drawing.curves.push_back({{.color = defaultColor(i)}, {spiral(100, center, 2)}});
    }
    return drawing;
}

/// Ribs of 100 points, each matched to a place along the keel, which is the last curve and all of which a drag moves.
Drawing ribsOnKeel(std::size_t points)
{
    const CurveId keel{1};
    Drawing drawing;
    const std::size_t count = points / 100;
    for (std::size_t i = 0; i < count; ++i) {
        const double along = 3 * static_cast<double>(i) / static_cast<double>(count);
        CurveSpec rib;
        for (double step = 0; rib.points.size() < 100; ++step)
            rib.points.push_back({400 * along + 6 * std::sin(step / 5), 100 + 5 * step});
        const Anchor anchor{keel, {}, static_cast<std::size_t>(along), along - std::floor(along)};
        drawing.curves.push_back({{.color = defaultColor(i)}, rib, {}, {.ends = {EndMatch{anchor}}}});
    }
    drawing.curves.push_back({{}, {{{0, 60}, {400, 10}, {800.01, 0.01}, {1200, 60}}}, keel});
    meetRelations(drawing);
    return drawing;
}

/// A wavy loop, and `count` live offsets of it.
template <int count>
Drawing wallsOfLoop(std::size_t points)
{
    const CurveId loop{1};
    Drawing drawing;
    for (int i = 1; i <= count; ++i)
        drawing.curves.push_back({{}, {{{0, 0}, {1, 1}}}, {}, {.offset = LiveOffset{loop, 2.0 * i}}});
    CurveSpec& spec = drawing.curves.emplace_back(DrawnCurve{{}, {.settings = {.closed = true}}, loop}).spec;
    for (std::size_t i = 0; i < points; ++i) {
        const double degrees = evenlySpaced(0, 360, i, points + 1);
        spec.points.push_back(directionAt(degrees) * (400 + 20 * directionAt(7 * degrees).x));
    }
    meetRelations(drawing);
    return drawing;
}

class Editor {
public:
    Editor(const Scenario& scenario, std::size_t points) : m_paints(m_window.canvas().viewport())
    {
        Workspace& workspace = m_window.workspace();
        m_window.file().adopt(SolvedDrawing(scenario.drawing(points)), {});
        workspace.setOption(&ViewOptions::comb, scenario.comb);
        auto* tabs = m_window.findChild<QTabWidget*>();
        while (tabs->tabText(tabs->currentIndex()) != scenario.tab)
            tabs->setCurrentIndex((tabs->currentIndex() + 1) % tabs->count());
        m_window.show();
        for (int round = 0; round < 3; ++round) {
            m_window.resize(m_window.size() + canvasSize - m_window.canvas().viewport()->size());
            QTest::qWait(50);
        }
        backgroundPool()->waitForDone();
        finishPainting();
        const std::vector<Vec2>& all = workspace.document().spec(workspace.document().curveIds().back()).points;
        m_grip = m_window.canvas().viewport()->mapTo(
            &m_window, m_window.canvas().camera().toScreen(all[all.size() * 7 / 10]).toPoint());
        move(0);
    }

    /// Round a small circle about a point of the last curve.
    void move(int radius)
    {
        const Vec2 offset = directionAt(23.0 * ++m_moves) * radius;
        QTest::mouseMove(m_window.windowHandle(), m_cursor = m_grip + QPointF(offset.x, offset.y).toPoint());
    }
    void press(Qt::MouseButton button) { QTest::mousePress(m_window.windowHandle(), button, {}, m_grip); }
    void release(Qt::MouseButton button) { QTest::mouseRelease(m_window.windowHandle(), button, {}, m_cursor); }
    /// On one of two points in turn.
    void click()
    {
        const std::vector<Vec2>& all = document().spec(document().curveIds().back()).points;
        const QPointF pixel = m_window.canvas().camera().toScreen(all[all.size() * (++m_moves % 2 == 0 ? 7 : 9) / 10]);
        QTest::mouseClick(m_window.windowHandle(), Qt::LeftButton, {},
                          m_window.canvas().viewport()->mapTo(&m_window, pixel.toPoint()));
    }
    void turnWheel()
    {
        const QPointF center = m_window.canvas().camera().viewport().center();
        QWheelEvent event(center, center, {}, {0, ++m_moves % 2 == 0 ? 60 : -60}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(m_window.canvas().viewport(), &event);
    }

    /// `before` is not timed.
    void run(benchmark::State& state, const std::function<void()>& input, const std::function<void()>& before = {})
    {
        finishPainting();
        m_paints.count = 0;
        std::vector<double> frames;
        while (state.KeepRunning()) {
            if (before) {
                state.PauseTiming();
                before();
                finishPainting();
                state.ResumeTiming();
            }
            QElapsedTimer timer;
            timer.start();
            input();
            finishPainting();
            frames.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        }
        std::ranges::sort(frames);
        state.counters["median_ms"] = frames[frames.size() / 2];
        state.counters["slowest_ms"] = frames.back();
        if (m_window.canvas().viewport()->size() != canvasSize || m_paints.count < state.iterations())
            state.SkipWithError("The canvas had the wrong size, or was not painted after each event");
    }

    Document& document() { return m_window.workspace().document(); }

private:
    MainWindow m_window;
    PaintCounter m_paints;
    QPoint m_grip;
    QPoint m_cursor;
    int m_moves = 0;
};

void drag(benchmark::State& state, const Scenario& scenario)
{
    Editor editor(scenario, sizeOf(state));
    editor.press(Qt::LeftButton);
    editor.run(state, [&] { editor.move(25); });
    editor.release(Qt::LeftButton);
    if (editor.document().undoStack().undoText() != "Move Points")
        state.SkipWithError("No point was dragged");
}

/// Each drag starts while the measures of the one before are still being taken.
void grabOrRelease(benchmark::State& state, const Scenario& scenario, int timedStep)
{
    Editor editor(scenario, sizeOf(state));
    const std::array<std::function<void()>, 3> steps{[&] {
                                                         editor.move(0);
                                                         editor.press(Qt::LeftButton);
                                                         editor.move(25);
                                                     },
                                                     [&] { editor.release(Qt::LeftButton); },
                                                     [&] { editor.document().undoStack().undo(); }};
    std::size_t next = 0;
    editor.run(
        state, [&] { steps[next++ % 3](); },
        [&] {
            for (; std::cmp_not_equal(next % 3, timedStep); ++next) {
                QTest::qWait(150);
                steps[next % 3]();
            }
            QTest::qWait(150);
        });
    if (editor.document().undoStack().count() == 0 && timedStep > 0)
        state.SkipWithError("No point was dragged");
}

void pan(benchmark::State& state, const Scenario& scenario)
{
    Editor editor(scenario, sizeOf(state));
    editor.press(Qt::MiddleButton);
    editor.run(state, [&] { editor.move(25); });
    editor.release(Qt::MiddleButton);
}

void zoom(benchmark::State& state, const Scenario& scenario)
{
    Editor editor(scenario, sizeOf(state));
    editor.run(state, [&] { editor.turnWheel(); });
}

void hover(benchmark::State& state, const Scenario& scenario)
{
    Editor editor(scenario, sizeOf(state));
    editor.run(state, [&] { editor.move(4); });
}

void pick(benchmark::State& state, const Scenario& scenario)
{
    Editor editor(scenario, sizeOf(state));
    editor.run(state, [&] { editor.click(); });
}

/// The obvious way: one antialiased path item and an item for each point, all solved again at each move.
void dragNaively(benchmark::State& state)
{
    CurveSpec spec{spiral(sizeOf(state))};
    for (Vec2& point : spec.points)
        point *= 4;
    QGraphicsScene scene(-800, -450, 1600, 900);
    QGraphicsPathItem* stroke = scene.addPath({}, QPen(Qt::blue, 2));
    std::vector<QGraphicsItem*> dots;
    for (const Vec2 point : spec.points)
        dots.emplace_back(scene.addEllipse(-3, -3, 6, 6))->setPos(point.x, point.y);
    QGraphicsView view(&scene);
    view.setRenderHint(QPainter::Antialiasing);
    view.resize(canvasSize + QSize(4, 4));
    view.show();
    QTest::qWait(50);
    const std::size_t grip = spec.points.size() * 7 / 10;
    while (state.KeepRunning()) {
        spec.points[grip].x += 1;
        dots[grip]->moveBy(1, 0);
        const Curve curve(spec);
        QPainterPath path({spec.points[0].x, spec.points[0].y});
        for (std::size_t span = 0; span < curve.spline().spanCount(); ++span) {
            const auto [from, first, second, to] = curve.cubic()->controlPoints(span);
            path.cubicTo(first.x, first.y, second.x, second.y, to.x, to.y);
        }
        stroke->setPath(path);
        finishPainting();
    }
}

void openOrSave(benchmark::State& state, bool saves)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("spiral.batten");
    writeFile(path, projectFormat(), oneSpiral(sizeOf(state)));
    resetPeakMemory();
    MainWindow window;
    window.show();
    if (saves)
        window.file().open(path);
    while (state.KeepRunning()) {
        if (!(saves ? window.file().save() : window.file().open(path)))
            state.SkipWithError("It failed");
        finishPainting();
    }
    backgroundPool()->waitForDone();
    state.counters["peak_MiB"] = peakMemory();
}

benchmark::internal::Benchmark* inMilliseconds(benchmark::internal::Benchmark* benchmark)
{
    return benchmark->Unit(benchmark::kMillisecond)->UseRealTime();
}

bool registerEditorBenchmarks()
{
    using benchmark::RegisterBenchmark;
    RegisterBenchmark("drag/batten", drag, Scenario{oneSpiral})
        ->Arg(1000)
        ->Arg(100'000)
        ->Arg(1'000'000)
        ->Unit(benchmark::kMillisecond);
    RegisterBenchmark("drag/naive", dragNaively)->Arg(100'000)->Unit(benchmark::kMillisecond);
    for (const auto& [name, drawing] : {std::pair{"strips/drag/spiro", &oneStrip<Method::Spiro>},
                                        {"strips/drag/elastica", &oneStrip<Method::Elastica>}})
        inMilliseconds(RegisterBenchmark(name, drag, Scenario{drawing, "Curvature", true})->Arg(10'000))
            ->Iterations(200);
    inMilliseconds(RegisterBenchmark("relations/drag/matched", drag, Scenario{ribsOnKeel})->Arg(5000))->Iterations(200);
    inMilliseconds(RegisterBenchmark("relations/drag/50-offsets", drag, Scenario{wallsOfLoop<50>})->Arg(100))
        ->Iterations(200);
    inMilliseconds(RegisterBenchmark("relations/drag/slow-offset", drag, Scenario{wallsOfLoop<1>})->Arg(10'000))
        ->Iterations(200);
    for (const auto& [name, gesture] :
         {std::pair{"drag", &drag}, {"pan", &pan}, {"zoom", &zoom}, {"hover", &hover}, {"pick", &pick}}) {
        for (const char* tab : {"Curvature", "Derivatives", "Point Table"}) {
            const std::string panels = "-comb-" + QString(tab).toLower().remove("point ").toStdString();
            inMilliseconds(
                RegisterBenchmark((name + ("/one-curve" + panels)).c_str(), gesture, Scenario{oneSpiral, tab, true})
                    ->Arg(1'000'000))
                ->Iterations(100);
        }
        inMilliseconds(RegisterBenchmark((name + std::string("/many-curves-comb")).c_str(), gesture,
                                         Scenario{manySpirals, "Curvature", true})
                           ->Arg(100'000)
                           ->Arg(1'000'000))
            ->Iterations(100);
    }
    const auto addDrag = [](const std::string& name, const Scenario& scenario) {
        inMilliseconds(RegisterBenchmark(("drag/" + name).c_str(), drag, scenario)->Arg(1'000'000))->Iterations(100);
    };
    for (const MethodInfo& method : methods()) {
        const Settings settings{.method = method.id, .smoothing = 1};
        if (method.id != Method::Lagrange && method.id != Method::Gaussian && method.id != Method::LeastSquares)
            addDrag("method/" + std::string(method.name), {spiralOf(settings)});
    }
    addDrag("method/bspline-5", {spiralOf({.method = Method::BSpline, .degree = 5})});
    addDrag("near-repeat/merged", {[](std::size_t points) { return spiralWithRepeat(points, 1e-13); }});
    addDrag("near-repeat/apart", {[](std::size_t points) { return spiralWithRepeat(points, 1e-10); }});
    for (int step = 0; const std::string name : {"grab", "release", "undo"}) {
        for (const auto& [method, settings] :
             {std::pair{"/cubic", Settings()}, {"/bspline", {.method = Method::BSpline}}})
            inMilliseconds(RegisterBenchmark((name + method).c_str(), grabOrRelease,
                                             Scenario{spiralOf(settings), "Curvature", true}, step)
                               ->Arg(1'000'000))
                ->Iterations(10);
        ++step;
    }
    inMilliseconds(RegisterBenchmark("open/batten", openOrSave, false)->Arg(1'000'000))->Iterations(1);
    inMilliseconds(RegisterBenchmark("save/batten", openOrSave, true)->Arg(1'000'000))->Iterations(1);
    return true;
}

const bool editorBenchmarksRegistered = registerEditorBenchmarks();

} // namespace
} // namespace batten::bench
