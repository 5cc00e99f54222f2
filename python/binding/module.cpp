#include "python/binding/binding.h"

#include "notation/spelling.h"

namespace batten::python {
namespace {

void translate(std::exception_ptr failure)
{
    try {
        std::rethrow_exception(std::move(failure));
    } catch (const Error& error) {
        PyErr_SetString(PyExc_ValueError, error.what());
    } catch (const Interrupted&) {
        // Python has its exception already.
    }
}

/// The keywords of batten.Curve that have an effect on a method, beside those that all take.
std::vector<std::string_view> keywordsOf(const std::string& name)
{
    const MethodInfo& method = rowNamed(methods(), name, "method");
    std::vector<std::string_view> keywords;
    if (method.takesParametrization)
        keywords.insert(keywords.end(), {"param", "t"});
    if (method.takesEnds)
        keywords.insert(keywords.end(), {"start", "end"});
    if (!method.leavesGap)
        keywords.emplace_back("closed");
    if (method.takesJoints)
        keywords.emplace_back("corners");
    for (const MethodOption& option : method.options)
        keywords.push_back(option.name);
    return keywords;
}

template <class Info>
py::dict summariesOf(std::span<const Info> table)
{
    py::dict summaries;
    for (const Info& info : table)
        summaries[py::cast(info.name)] = info.summary;
    return summaries;
}

void bindAll(py::module_& module)
{
    py::register_local_exception_translator(translate);
    module.attr("VERSION") = BATTEN_VERSION;
    module.attr("METHODS") = summariesOf(methods());
    module.attr("PARAMETRIZATIONS") = summariesOf(parametrizations());
    module.def("direction_at", directionAt);
    module.def("keywords_of", keywordsOf);
    SolvedClass type(module, "Solved", py::module_local(), py::is_final());
    bindCurves(module, type);
    bindMeasures(module, type);
    bindNotations(module, type);
    bindOperations(module, type);
}

} // namespace
} // namespace batten::python

PYBIND11_MODULE(_core, module)
{
    batten::python::bindAll(module);
}
