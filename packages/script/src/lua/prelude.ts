/**
 * Runs first in each state, with the host's `random`, `write` and `modernise`. It takes away all
 * that reaches outside, and adds what Lua 5.1 and LuaJIT had. It returns the host's own helpers.
 */
export const PRELUDE = String.raw`
local random, write, modernise = ...
local G, debug, load, type, select, error, next = _G, debug, load, type, select, error, next
local tostring, rawget, rawset, getmetatable = tostring, rawget, rawset, getmetatable
local floor, exp, log, fmod, huge = math.floor, math.exp, math.log, math.fmod, math.huge
local concat, move, pack = table.concat, table.move, table.pack
local find, gsub, gmatch, format, sub = string.find, string.gsub, string.gmatch, string.format, string.sub

-- Loaded modules are searched for function names in messages, and hold the unsafe libraries.
local registry = debug.getregistry()
for _, name in ipairs { 'io', 'os', 'debug', 'package', 'require', 'dofile', 'loadfile', 'warn' } do
  G[name], registry._LOADED[name] = nil, nil
end
string.dump = nil

function print(...)
  local parts = pack(...)
  for i = 1, parts.n do parts[i] = tostring(parts[i]) end
  write(concat(parts, '\t'))
end

function G.load(source, name, _, ...)
  if type(source) == 'function' then
    local parts = {}
    for part in source do
      if part == '' then break end
      parts[#parts + 1] = part
    end
    source = concat(parts)
  end
  if type(source) ~= 'string' then error("bad argument #1 to 'load' (string expected)", 2) end
  return load(modernise(source), name or source, 't', ...)
end
loadstring = G.load
unpack, string.gfind, __pack = table.unpack, gmatch, pack

function __each(walked, ...)
  if type(walked) == 'table' and not getmetatable(walked) then return next, walked end
  return walked, ...
end

-- In Lua 4 a comparison that held gave 1, which scripts joined into names.
local function asNumber(value)
  if value == false then error('attempt to concatenate a boolean value', 3) end
  return value == true and 1 or value
end
function __lua4()
  debug.setmetatable(true, { __concat = function(a, b) return asNumber(a) .. asNumber(b) end })
end

local function environmentOf(target)
  if type(target) ~= 'function' then
    local frame = debug.getinfo((target or 1) + 2, 'f') or error('invalid level', 3)
    target = frame.func
  end
  for index = 1, 255 do
    local name, value = debug.getupvalue(target, index)
    if name == '_ENV' then return target, index, value end
    if not name then break end
  end
  return target
end
function getfenv(target)
  if target == 0 then return G end
  local _, _, environment = environmentOf(target)
  return environment or G
end
function setfenv(target, environment)
  local found, index = environmentOf(target)
  if index then debug.upvaluejoin(found, index, function() return environment end, 1) end
  return found
end
function gcinfo() return floor(collectgarbage('count')) end

function table.getn(list) return #list + 0.0 end
function table.setn() end
function table.maxn(list)
  local most = 0
  for key in next, list do
    if type(key) == 'number' and key > most then most = key end
  end
  return most
end
function table.foreach(list, visit)
  for key, value in next, list do
    local result = visit(key, value)
    if result ~= nil then return result end
  end
end
function table.foreachi(list, visit)
  for index = 1, #list do
    local result = visit(index, list[index])
    if result ~= nil then return result end
  end
end
local insert, remove = table.insert, table.remove
function table.insert(list, ...)
  if select('#', ...) ~= 2 or type(list) ~= 'table' then return insert(list, ...) end
  local at, value = ...
  at = floor(at)
  move(list, at, #list, at + 1)
  list[at] = value
end
function table.remove(list, at)
  if at == nil then return remove(list) end
  at = floor(at)
  if at >= 1 and at <= #list then return remove(list, at) end
end
function string.gsub(text, pattern, replacement, most)
  if type(replacement) == 'string' and find(replacement, '%', 1, true) then
    replacement = gsub(replacement, '%%(.?)', function(escaped)
      if not find(escaped, '[%d%%]') then return escaped end
    end)
  end
  return gsub(text, pattern, replacement, most)
end

function math.random(low, high)
  local fraction = random()
  if low == nil then return fraction end
  if high == nil then low, high = 1, low end
  low, high = floor(low), floor(high)
  return floor(fraction * (high - low + 1)) + low + 0.0
end
function math.randomseed() end
function math.fmod(x, y) return fmod(x + 0.0, y) end
math.mod, math.atan2 = math.fmod, math.atan
function math.pow(x, y) return x ^ y end
function math.log10(x) return log(x, 10) end
function math.sinh(x) return (exp(x) - exp(-x)) / 2 end
function math.cosh(x) return (exp(x) + exp(-x)) / 2 end
function math.tanh(x) return 1 - 2 / (exp(2 * x) + 1) end
function math.ldexp(x, exponent) return x * 2.0 ^ exponent end
function math.frexp(x)
  if x == 0 or x ~= x or x == huge or x == -huge then return x, 0 end
  local exponent = 0
  while x >= 1 or x <= -1 do x, exponent = x / 2, exponent + 1 end
  while x < 0.5 and x > -0.5 do x, exponent = x * 2, exponent - 1 end
  return x, exponent
end

local function word(x) return floor(x % 4294967296 + 0.5) & 0xffffffff end
local function signed(x) return ((x & 0xffffffff) ~ 0x80000000) - 2147483648.0 end
local function folding(combine)
  return function(x, y, ...)
    x = word(x)
    if y then x = combine(x, word(y)) end
    for i = 1, select('#', ...) do x = combine(x, word((select(i, ...)))) end
    return signed(x)
  end
end
local function rotate(x, by) return signed(x << by | x >> (32 - by)) end
bit = {
  tobit = function(x) return signed(word(x)) end,
  bnot = function(x) return signed(~word(x)) end,
  band = folding(function(x, y) return x & y end),
  bor = folding(function(x, y) return x | y end),
  bxor = folding(function(x, y) return x ~ y end),
  lshift = function(x, by) return signed(word(x) << (word(by) & 31)) end,
  rshift = function(x, by) return signed(word(x) >> (word(by) & 31)) end,
  arshift = function(x, by) return signed(word(x)) // (1 << (word(by) & 31)) end,
  rol = function(x, by) return rotate(word(x), word(by) & 31) end,
  ror = function(x, by) return rotate(word(x), -word(by) & 31) end,
  bswap = function(x)
    x = word(x)
    return signed(x << 24 | (x & 0xff00) << 8 | x >> 8 & 0xff00 | x >> 24)
  end,
  tohex = function(x, digits)
    digits = digits or 8
    return sub(format(digits < 0 and '%08X' or '%08x', word(x)), digits < 0 and digits or -digits)
  end,
}

local function get(name)
  local value = rawget(G, name)
  if value ~= nil or not find(name, '.', 1, true) then return value end
  value = G
  for key in gmatch(name, '[^.]+') do
    if type(value) ~= 'table' then return nil end
    value = rawget(value, key)
  end
  return value
end
local function set(name, value)
  local holder = G
  for key in gmatch(name, '([^.]+)%.') do
    if rawget(holder, key) == nil then rawset(holder, key, {}) end
    holder = rawget(holder, key)
  end
  rawset(holder, select(3, find(name, '([^.]*)$')), value)
end
local function call(name, ...)
  local callee = get(name)
  if callee ~= nil then return callee(...) end
end
local function defineKind(handle, methods, read, write)
  local meta = debug.getmetatable(handle)
  for name, method in next, methods do
    if sub(name, 1, 2) == '__' then meta[name] = method end
  end
  meta.__newindex = write
  meta.__index = not read and methods or function(self, key)
    return methods[key] or read(self, key)
  end
end
return get, set, call, defineKind
`;
