-- What the everyday calls cost: rw.life, rw.select over a duty cycle, and the program as a process.
-- Each figure is the least of several rounds, so that other work on the machine counts for little.
-- A selection's is the mean too, as only some rounds meet the garbage collector.
local rw = require("raceway")

local function timed(rounds, count, action)
  local least, sum = math.huge, 0
  for _ = 1, rounds do
    local start = os.clock()
    action(count)
    local seconds = (os.clock() - start) / count
    least, sum = math.min(least, seconds), sum + seconds
  end
  return least, sum / rounds
end

local function report(what, figure, unit, target)
  local verdict = target and (figure <= target and "meets" or "MISSES") .. " " .. target or ""
  print(("%-68s %8.1f %-5s %s"):format(what, figure, unit, verdict))
end

local function with(base, more)
  local merged = {}
  for _, part in ipairs({ base, more }) do
    for name, value in pairs(part) do
      merged[name] = value
    end
  end
  return merged
end

local OIL = { lubricant = "VG 68", temperature = 70, cleanliness = "normal" }

local b, case = rw.bearing("6309"), { Fr = 10000, Fa = 2000, n = 3000 }
for _, run in ipairs({
  { "rw.life, basic", rw.life, case, "Fr", 3 },
  { "rw.life, viscosity and eta_c", rw.life, with(case, { viscosity = 20, eta_c = 0.5 }), "Fr", 3 },
  { "rw.life, named lubricant and cleanliness", rw.life, with(case, OIL), "Fr", 3 },
  { "rw.life, named lubricant and cleanliness", rw.life, with(case, OIL), "temperature", 3 },
  { "rw.check, basic", rw.check, case, "Fr" },
}) do
  local what, call, given, changing, target = table.unpack(run)
  local first = given[changing]
  local seconds = timed(100, 1000, function(count)
    for i = 1, count do
      given[changing] = first + i / count
      call(b, given)
    end
  end)
  report(("%s; %s changes"):format(what, changing), seconds * 1e6, "µs", target)
end

local function new_steps()
  local steps = {}
  for i = 1, 100 do
    steps[i] = {
      time = math.random(1, 20),
      Fr = math.random(4000, 12000),
      Fa = math.random(200, 2000),
      n = math.random(500, 3000),
    }
  end
  return steps
end

local loading = timed(1, 1, function()
  rw.select(with(case, { limit = 1 }))
end)
report("rw.select, loading the catalogue", loading * 1e3, "ms")
for _, limit in ipairs({ 10, false }) do
  for _, run in ipairs({
    { "no lubricant", {} },
    { "no lubricant, life", { life = 20000 } },
    { "oil", OIL },
    { "oil, life", with(OIL, { life = 20000 }) },
  }) do
    math.randomseed(281)
    local found
    local least, mean = timed(20, 1, function()
      found = rw.select(with(run[2], { steps = new_steps(), limit = limit or nil }))
    end)
    local what = "rw.select, 100 steps, %s: %s %d; least %.0f, mean"
    report(
      what:format(run[1], limit and "first" or "all", #found, least * 1e3),
      mean * 1e3,
      "ms",
      50
    )
  end
end

-- Lua has no clock for its children, so bash runs the two by turns and times them.
local RACE = [[bash -c '
for round in {1..200}; do
  a=$EPOCHREALTIME; lua5.4 -e ""
  b=$EPOCHREALTIME; "$0" life 6309 --Fr 10kN --n 3000 >/dev/null || exit
  echo "$a $b $EPOCHREALTIME"
done' %s/raceway]]
local empty, program = math.huge, math.huge
local race <close> =
  assert(io.popen("LC_ALL=C " .. RACE:format(os.getenv("RACEWAY_BUILD") or "build")))
for start, middle, finish in race:lines("n", "n", "n") do
  empty, program = math.min(empty, middle - start), math.min(program, finish - middle)
end
local what = ("raceway life (%.2f ms) over an empty lua5.4 (%.2f ms)"):format(
  program * 1e3,
  empty * 1e3
)
report(what, program / empty, "times", 10)
