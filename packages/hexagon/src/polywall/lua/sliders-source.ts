/** The Lua half of the slider library. A slider is a table with its `entity` and its functions. */
export const SLIDERS_SOURCE = String.raw`
local host = ...
local type, pairs, setmetatable, pack, unpack = type, pairs, setmetatable, table.pack, table.unpack
local step, advance = host.step, host.advance
local FRAMES_PER_SECOND = 60

local function nothing() end
local function linear(progress) return progress end
local function functionIn(value) return type(value) == 'function' and value end

-- A subclass or an instance can stand in for its class.
local function instanceOf(parent, fields)
  parent.__index = parent
  return setmetatable(fields, parent)
end

local Stepped = {}

function Stepped:setFunction(fn) self.fn = functionIn(fn) end
function Stepped:getFunction() return self.fn or nothing end
function Stepped:destroy()
  host.destroy(self.entity)
  self.entity = false
end

function Stepped:advance(frames, ...)
  if advance(self.entity, frames) > 0 and self.fn then self.fn(...) end
end

function Stepped:step(frames, ...)
  if not self.fn then
    step(self.entity, frames)
    return
  end
  self:advance(frames, ...)
  if self.entity then step(self.entity, 0) end
end

local function class(name)
  local methods, create = instanceOf(Stepped, {}), host.classes[name].create
  for method, native in pairs(host.classes[name].natives) do
    methods[method] = function(self, value) return native(self.entity, value) end
  end
  _G[name] = methods
  return methods, function(self, fn, ...)
    return instanceOf(self, { entity = create(...), fn = functionIn(fn) })
  end
end

for _, name in ipairs { 'SliderSine', 'SliderSawtooth', 'SliderSquare', 'SliderTriangle' } do
  local Wave, spawn = class(name)
  function Wave:new(period, amplitude, yOffset, xOffset, timescale, fn)
    local wave = spawn(self, fn)
    wave:setPeriod(period)
    wave:setAmplitude(amplitude)
    wave:setYOffset(yOffset)
    wave:setXOffset(xOffset)
    wave:setTimescale(timescale)
    return wave
  end
end

local Target, spawnTarget = class('SliderTarget')
local setEasing = Target.setEaseFunction

function Target:new(period, easing, start, timescale, fn)
  local target = spawnTarget(self, fn)
  target:setPeriod(period)
  target:setEaseFunction(easing)
  target:setValue(start)
  target:setTimescale(timescale)
  return target
end
function Target:setEaseFunction(easing)
  self.easing = functionIn(easing)
  setEasing(self, easing)
end
function Target:getEaseFunction() return self.easing or linear end

local Perlin, spawnPerlin = class('SliderPerlin')

function Perlin:new(period, amplitude, yOffset, timescale, seed, fn)
  local perlin = spawnPerlin(self, fn, amplitude, yOffset, seed)
  perlin:setPeriod(period)
  perlin:setTimescale(timescale)
  return perlin
end

for _, name in ipairs { 'TimerPeriodic', 'TimerDelay' } do
  local Timer, spawn = class(name)
  Timer.step = Stepped.advance
  function Timer:new(period, fn, timescale)
    local timer = spawn(self, fn)
    timer:setPeriod(period)
    timer:setTimescale(timescale)
    return timer
  end
end

local Rate, spawnRate = class('TimerRate')

function Rate:new(rate, fn)
  local timer = spawnRate(self, fn)
  timer:setRate(rate)
  return timer
end
function Rate:advance(frames, ...)
  local due = advance(self.entity, frames)
  if due == 0 then return end
  local covered = FRAMES_PER_SECOND / self:getRate()
  for _ = 1, due do self:getFunction()(covered, ...) end
end
Rate.step = Rate.advance

-- A queue of events, each of which takes a time, may glide to a value, and then may call back.
-- Time that one leaves over goes to the next, so that a long sequence keeps its beat.
local Events = {}
Keyframe = Events

local ROUNDING = 1e-9

function Events:new(value)
  local events = instanceOf(self, { slider = Target:new(nil, nil, value) })
  events:clear()
  return events
end
function Events:clear()
  self.queue, self.first, self.last, self.left = {}, 1, 0, false
  self.slider:stop()
end
function Events:event(period, value, fn, easing, timescale, ...)
  period = type(period) == 'number' and period > 0 and period or 0
  if type(timescale) == 'number' and timescale > 0 then period = period / timescale end
  self.last = self.last + 1
  self.queue[self.last] = {
    period = period,
    value = type(value) == 'number' and value or nil,
    fn = functionIn(fn),
    easing = easing,
    arguments = pack(...),
  }
end
function Events:eval(period, fn, ...) self:event(period, nil, fn, nil, nil, ...) end
function Events:isRunning() return self.first <= self.last end
function Events:getValue() return self.slider:getValue() end
function Events:setValue(value) self.slider:setValue(value) end

local function begin(events, event)
  local slider = events.slider
  events.left = event.period
  if not event.value then return end
  slider:setValue(slider:getValue())
  slider:setPeriod(event.period)
  slider:setEaseFunction(event.easing)
  slider:newTarget(event.value)
end

function Events:step(frames)
  if type(frames) ~= 'number' or frames ~= frames then error('The frame time must be a number.', 2) end
  local seconds = frames / FRAMES_PER_SECOND
  while self:isRunning() do
    local event = self.queue[self.first]
    if not self.left then begin(self, event) end
    if seconds < self.left - ROUNDING then
      self.left = self.left - seconds
      if event.value then self.slider:step(seconds * FRAMES_PER_SECOND) end
      return
    end
    seconds = seconds - self.left
    self.queue[self.first], self.first, self.left = nil, self.first + 1, false
    if event.value then self.slider:setValue(event.value) end
    if event.fn then event.fn(unpack(event.arguments, 1, event.arguments.n)) end
  end
end
`;
