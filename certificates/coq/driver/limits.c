/* Has the system hold this process to limits on time, memory and stack. */
#include <caml/mlvalues.h>
#include <sys/resource.h>

static void set_limit(int resource, rlim_t wanted) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) return;
    limit.rlim_cur = wanted < limit.rlim_max ? wanted : limit.rlim_max;
    setrlimit(resource, &limit);
}

value arcproof_set_limits(value seconds, value memory_bytes, value stack_bytes) {
    set_limit(RLIMIT_CPU, Long_val(seconds));
    set_limit(RLIMIT_AS, Long_val(memory_bytes));
    set_limit(RLIMIT_STACK, Long_val(stack_bytes));
    set_limit(RLIMIT_CORE, 0);
    return Val_unit;
}
