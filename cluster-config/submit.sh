# What the submit scripts share; they source it. See docs/cluster.md for the variables.
set -euo pipefail

config=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
options=()

fail() {
  echo "${0##*/}: $*" >&2
  exit 2
}

# require NAME MEANING
require() {
  [[ -n ${!1:-} ]] || fail "set $1 to $2"
}

# setting KEY VALUE: an empty value leaves the setting to Spark.
setting() {
  [[ -z $2 ]] || options+=(--conf "$1=$2")
}

# As flags, since --properties-file would hide the cluster's own spark-defaults.conf.
while read -r key value; do
  [[ -z $key || $key == '#'* ]] || setting "$key" "$value"
done <"$config/spark-defaults.conf"

# submit DEFAULT_DEPLOY_MODE VERB ARGUMENTS...
submit() {
  local mode=${DEPLOY_MODE:-$1} jar=${SPARKET_JAR:-$config/../lib/sparket.jar}
  local spark_submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit
  shift
  (($#)) || fail "give a verb and its arguments, such as: run circuit.qasm --shots 1000"
  command -v "$spark_submit" >/dev/null || fail "$spark_submit was not found; set SPARK_HOME"
  [[ -n ${SPARKET_JAR:-} || -f $jar ]] || jar=${config%/*}/driver/target/sparket.jar
  [[ -n ${SPARKET_JAR:-} || -f $jar ]] || fail "$jar is missing; run bin/sparket once to build it"
  # Spark's default of 1g would hold hardly any state.
  require EXECUTOR_MEMORY "the heap of each executor, such as 64g; 'sparket plan' sizes it"
  setting spark.executor.memory "$EXECUTOR_MEMORY"
  setting spark.executor.cores "${EXECUTOR_CORES:-}"
  # More cores for each task mean fewer, larger partitions, and so fewer exchanges.
  setting spark.task.cpus "${TASK_CPUS:-}"
  set -f
  exec "$spark_submit" --master "$MASTER" --deploy-mode "$mode" "${options[@]}" \
    ${SUBMIT_FLAGS:-} "$jar" "$@"
}
