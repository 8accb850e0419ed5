/**
 * The Lua half of PolyWall. Its objects are tables, so that scripts can keep fields of their own
 * on them, but hold nothing of the library's beyond the number of a node.
 */
export const POLYWALL_SOURCE = String.raw`
local host = ...
local type, pairs, ipairs, select, rawget, setmetatable = type, pairs, ipairs, select, rawget, setmetatable
local pack, unpack = table.pack, table.unpack
local NODE, PLACE, OWNER, PARTS = {}, {}, {}, {}
local base

local objects, count, sweepAt = {}, 0, 256

local function sweep()
  local kept = {}
  count = 0
  for node, object in pairs(objects) do
    if host.isAlive(node) then kept[node], count = object, count + 1 end
  end
  objects, sweepAt = kept, 2 * count + 256
end

-- There is one table for each node, for as long as that lives.
local function objectOf(node, meta)
  if not node then return end
  if not objects[node] then
    if count >= sweepAt then sweep() end
    objects[node], count = setmetatable({ [NODE] = node }, meta), count + 1
  end
  return objects[node]
end

-- Parameters

local partMetas = {}

local function partOf(owner, place)
  local parts = rawget(owner, PARTS)
  if not parts then parts = {}; owner[PARTS] = parts end
  if not parts[place] then
    local part = { [NODE] = owner[NODE], [PLACE] = place, [OWNER] = owner }
    parts[place] = setmetatable(part, partMetas[place])
  end
  return parts[place]
end

-- The arguments of the get that is under way, which its definitions receive.
local extra = pack()

local function finishAsking(outer, ...)
  extra = outer
  return ...
end

local definitions = {}

local function definitionOf(fn)
  if type(fn) ~= 'function' then return nil end
  definitions[fn] = definitions[fn] or function(node, place)
    local owner = objects[node] or { [NODE] = node }
    return fn(partOf(owner, place), unpack(extra, 1, extra.n))
  end
  return definitions[fn]
end

local function parameterMethod(name, native)
  if name:find('get$') then
    return function(self, ...)
      local outer = extra
      extra = pack(...)
      return finishAsking(outer, native(self[NODE], self[PLACE]))
    end
  elseif name:find('define$') then
    return function(self, a, b, c)
      native(self[NODE], self[PLACE], definitionOf(a), definitionOf(b), definitionOf(c))
    end
  elseif name:find('follow$') then
    local function plain(value) return type(value) == 'table' and value.entity or value end
    return function(self, a, b, ...) native(self[NODE], self[PLACE], plain(a), plain(b), ...) end
  end
  return function(self, ...) return native(self[NODE], self[PLACE], ...) end
end

for _, methods in pairs(host.methods) do
  for name, native in pairs(methods) do methods[name] = parameterMethod(name, native) end
end

local opposite = { origin = 'extent', extent = 'origin' }

for place, kind in pairs(host.types) do
  local methods, inside, swaps = host.methods[kind.class], kind.inside, kind.class == 'limit'
  partMetas[place] = {
    __index = function(self, key)
      if not inside[key] then return methods[key] end
      if swaps and host.isSwapped(self[NODE]) then key = opposite[key] end
      return partOf(self[OWNER], inside[key])
    end,
  }
end

-- Walls and mock players. Each is its own key.

local keyFields = { K = 1, C = 2, D = 3 }

local function memberMeta(places)
  return {
    __index = function(self, key)
      if places[key] then return partOf(self, places[key]) end
      if keyFields[key] then return (select(keyFields[key], host.describeKey(self[NODE]))) end
    end,
  }
end

-- Layers

local function nodeIn(value) return type(value) == 'table' and value[NODE] or value end

local function layerMeta(natives, places, aliases, inherited)
  local meta, member, methods = {}, memberMeta(places), {}
  local makes = { new = meta, add = meta, construct = member }
  local fields = {
    L = function(node)
      local layers = {}
      for _, pair in ipairs(natives.sublayers(node)) do layers[pair[1]] = objectOf(pair[2], meta) end
      return layers
    end,
    W = function(node)
      local members = {}
      for _, each in ipairs(natives.members(node)) do
        local object = objectOf(each, member)
        members[object] = object
      end
      return members
    end,
  }

  for name, native in pairs(natives) do
    methods[name] = function(self, first, ...)
      if makes[name] then return objectOf(native(self[NODE], nodeIn(first), ...), makes[name]) end
      return native(self[NODE], nodeIn(first), ...)
    end
  end
  for _, name in ipairs { 'wall', 'sWall', 'nWall', 'dWall', 'pivotCap', 'pivotBorder', 'create' } do
    local native = natives[name]
    methods[name] = native and function(self, ...)
      local made = objectOf(native(self[NODE], ...), member)
      if made then return made, made end
    end
  end
  methods.at, methods.sublayers, methods.members, methods.players = nil
  for alias, name in pairs(aliases) do methods[alias] = methods[name] end

  function meta.__index(self, key)
    if type(key) == 'number' then return objectOf(natives.at(self[NODE], key), meta) end
    if places[key] then return partOf(self, places[key]) end
    if fields[key] then return fields[key](self[NODE]) end
    -- What a script adds to the class, every layer has.
    if key ~= PARTS and rawget(inherited(), key) ~= nil then return rawget(inherited(), key) end
    return methods[key]
  end
  return meta, fields
end

local basePlayers
local mockLayer = layerMeta(host.mockLayer, host.mockParts, {
  rmWall = 'wremove', rrmWall = 'wxremove',
  step = 'move', tint = 'fill', shade = 'fill', update = 'run', draw = 'run',
}, function() return basePlayers end)
local wallLayer, wallFields = layerMeta(host.wallLayer, host.wallParts, {
  rmLayer = 'remove', rrmLayer = 'xremove', rmWall = 'wremove', rrmWall = 'wxremove',
  pivotcap = 'pivotCap', pivotborder = 'pivotBorder', haswalls = 'hasWalls',
  advance = 'move', step = 'move', tint = 'fill', shade = 'fill', arrange = 'sort',
  update = 'run', draw = 'run',
}, function() return base end)
function wallFields.P(node) return objectOf(host.wallLayer.players(node), mockLayer) end

base = objectOf(host.base, wallLayer)
basePlayers = base.P
PolyWall, MockPlayer = base, basePlayers
enableAccurateMockPlayers = host.enableAccurateMockPlayers
freezeAllWallParametersUponCreation = host.freezeAllWallParametersUponCreation
`;
