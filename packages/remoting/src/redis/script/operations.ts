// The broker's script, part 3 of 3: the operations of messaging/broker.ts on a client and its subscriptions.
import { ENTRY_BYTES, MOST_NOTES, STREAM_NOTE, TOPIC_BYTES } from "../../messaging/broker.ts";

/** Limits on the work of one call. Each amount takes Redis a few milliseconds. */
const MOST_ENTRIES_TAKEN = 1000;
const SWEEP_STEPS = 500;
const MOST_CLIENTS_EXPIRED = 20;

/** The reply is JSON, and after it the messages that a `take` has taken. */
export const OPERATIONS = `
local messages = {}

local function filter(list, isKept)
  local kept = {}
  for _, item in ipairs(list) do if isKept(item) then table.insert(kept, item) end end
  return kept
end

local function find(client, id) return filter(client.subscriptions, function(each) return each.id == id end)[1] end

local function weightOf(links)
  local weight = 0
  for _, link in ipairs(links) do weight = weight + link.weight end
  return math.max(weight, 1)
end

-- A subscription without links is the notice that it was ended.
local function finish(client, subscription)
  for _, link in ipairs(subscription.links) do moveLink(link, nil) end
  subscription.links, client.isChanged = {}, true
end

local function setOrigin(client, subscription, origin)
  if subscription.origin then remove('l' .. subscription.origin.login .. '\\n' .. subscription.id) end
  if origin and origin.login ~= '' then add('l' .. origin.login .. '\\n' .. subscription.id) end
  subscription.origin, client.isChanged = origin, true
end

local function drop(client, subscription)
  finish(client, subscription)
  setOrigin(client, subscription, nil)
  call('HDEL', hash, 's' .. subscription.id)
  client.subscriptions = filter(client.subscriptions, function(each) return each ~= subscription end)
  meta.subscriptions = meta.subscriptions - 1
end

local function touch(client)
  remove('x' .. digits(client.expires) .. client.key)
  client.expires = now + limits.idleTimeout
  add('x' .. digits(client.expires) .. client.key)
end

-- Writes a client back and returns its state. A client with no subscription and no stream is forgotten.
local function save(client)
  local weight, isUsed, state = 0, #client.subscriptions > 0, { subscriptions = {}, notes = client.notes, topics = {} }
  for _, each in ipairs(client.subscriptions) do
    weight = weight + weightOf(each.links)
    table.insert(state.subscriptions, { id = each.id, origin = each.origin, isEnded = #each.links == 0 })
    for _, link in ipairs(each.links) do table.insert(state.topics, link.topic) end
  end
  for _, note in ipairs(client.notes) do isUsed = isUsed or string.find(note[1], '^${STREAM_NOTE}') ~= nil end
  meta.weight, client.weight = meta.weight + weight - client.weight, weight
  if client.isChanged then client.revision, woken[client.key] = meta.id .. '/' .. digits(nextNumber()), true end
  client.isChanged, state.revision = nil, client.revision
  if isUsed then
    call('HSET', hash, 'c' .. client.key, cjson.encode(client))
    return state
  end
  call('HDEL', hash, 'c' .. client.key)
  remove('x' .. digits(client.expires) .. client.key)
  meta.clients = meta.clients - 1
  return 'gone'
end

local function close(client)
  for _, subscription in ipairs(client.subscriptions) do drop(client, subscription) end
  client.notes, client.isChanged = {}, true
  save(client)
end

-- Reads a client, and ends the subscriptions of each channel that has fallen behind since it was last read.
local function load(key)
  local client = key and getJson('c' .. key)
  if not client then return nil end
  if client.expires <= now then return close(client) end
  local waiting = {}
  for _, subscription in ipairs(client.subscriptions) do
    local channel, most = subscription.origin.channel, 0
    for _, link in ipairs(subscription.links) do most = math.max(most, backlogOf(link) or math.huge) end
    waiting[channel] = (waiting[channel] or 0) + most
  end
  for _, each in ipairs(client.subscriptions) do
    if #each.links > 0 and waiting[each.origin.channel] > limits.maxQueuedMessages then finish(client, each) end
  end
  return client
end

local function loadOrCreate(key, id)
  local client = load(key)
  if not client and meta.clients < limits.maxClients then
    client = { key = key, id = id, subscriptions = {}, notes = {}, weight = 0, expires = 0, isChanged = true }
    meta.clients = meta.clients + 1
  end
  if client then touch(client) end
  return client
end

local function ownerOf(id) return load(call('HGET', hash, 's' .. id)) end

-- Changes a subscription's topics, or returns why not. A topic that goes keeps its link until that has been read.
local function apply(client, known, change)
  local links, wanted, unwanted = known and known.links or {}, {}, {}
  for _, text in ipairs(change.remove == 'others' and {} or change.remove) do unwanted[text] = true end
  for _, text in ipairs(change.add) do wanted[text] = true end
  local kept, closed, opened = {}, {}, {}
  for _, link in ipairs(links) do
    local stays = link.text and (wanted[link.text] or not (change.remove == 'others' or unwanted[link.text]))
    if stays then wanted[link.text] = nil end
    table.insert(stays and kept or closed, link)
  end
  for text in pairs(wanted) do table.insert(opened, { text = text, weight = math.ceil(#text / ${TOPIC_BYTES}) }) end
  if #kept + #opened == 0 then return known and drop(client, known) end
  local growth = known and -weightOf(links) or 0
  for _, list in ipairs({ kept, opened, filter(closed, function(link) return backlogOf(link) > 0 end) }) do
    if #list > 0 then growth = growth + weightOf(list) end
  end
  if growth > 0 and client.weight + growth > limits.maxSubscriptionsPerClient then return 'maxSubscriptionsPerClient' end
  if growth > 0 and meta.weight + growth > limits.maxSubscriptions then return 'maxSubscriptions' end
  for _, link in ipairs(closed) do
    link.text, link.last = nil, link.at + backlogOf(link)
    if link.last > link.at then table.insert(kept, link) else moveLink(link, nil) end
  end
  for _, topic in ipairs(opened) do table.insert(kept, openLink(topic.text, topic.weight)) end
  if not known then
    known, meta.subscriptions = { id = change.subscription }, meta.subscriptions + 1
    table.insert(client.subscriptions, known)
    call('HSET', hash, 's' .. known.id, client.key)
  end
  known.links = kept
  setOrigin(client, known, change.origin)
end

-- The oldest entries of some subscriptions' links, in the order of publishing.
local function oldestEntries(subscriptions)
  local readers, entries, horizon = {}, {}, math.huge
  for place, subscription in ipairs(subscriptions) do
    for _, link in ipairs(subscription.links) do
      if backlogOf(link) > 0 then table.insert(readers, { link = link, place = place }) end
    end
  end
  for _, reader in ipairs(readers) do
    local link, fields = reader.link, {}
    local count = math.min(backlogOf(link), math.ceil(${MOST_ENTRIES_TAKEN} / #readers) + 1)
    for at = 1, count do fields[at] = entryField(logOf(link.topic), link.at + at) end
    local numbers = call('HMGET', hash, unpack(fields))
    for _, text in ipairs(numbers) do
      table.insert(entries, { text = text, number = tonumber(text), link = link, place = reader.place })
    end
    -- This link's unread entries come next, so no later message of another link may be taken yet.
    if count < backlogOf(link) then horizon = math.min(horizon, tonumber(numbers[count])) end
  end
  entries = filter(entries, function(entry) return entry.number <= horizon end)
  table.sort(entries, function(a, b) return a.number < b.number or (a.number == b.number and a.place < b.place) end)
  return entries
end

local operations = {}

function operations.greet() end

function operations.stats()
  return { clients = meta.clients, subscriptions = meta.subscriptions, waitingMessages = meta.messages }
end

function operations.look(key)
  local client = load(key)
  return client and save(client) or 'gone'
end

function operations.subscribe(change, newId)
  local owner = ownerOf(change.subscription)
  if owner and owner.key ~= change.client then
    save(owner)
    return { refusal = 'taken' }
  end
  local client = owner or loadOrCreate(change.client, newId)
  if not client then return { refusal = 'maxClients' } end
  touch(client)
  local known, refusal = find(client, change.subscription), nil
  local isAnothers = known and known.origin.login ~= '' and known.origin.login ~= change.origin.login
  if known and not isAnothers and #known.links == 0 then refusal = 'ended' end
  if isAnothers or refusal then known = drop(client, known) end
  refusal = refusal or apply(client, known, change)
  save(client)
  return refusal and { refusal = refusal } or { queueId = client.id }
end

function operations.unsubscribe(key, id)
  local client = load(key)
  if not client then return end
  local subscription = find(client, id)
  if subscription then drop(client, subscription) end
  save(client)
end

operations['end'] = function(id)
  local client = ownerOf(id)
  if not client then return false end
  local subscription = find(client, id)
  local wasActive = #subscription.links > 0
  if wasActive then finish(client, subscription) end
  save(client)
  return wasActive
end

function operations.close(key)
  local client = load(key)
  if client then close(client) end
end

function operations.moveLogin(from, to)
  local keys = {}
  for _, id in ipairs(lines('l' .. from .. '\\n', -1)) do keys[call('HGET', hash, 's' .. id)] = true end
  for key in pairs(keys) do
    local client = load(key)
    for _, each in ipairs(client and client.subscriptions or {}) do
      local origin = each.origin
      if origin.login == from and to ~= '' then
        setOrigin(client, each, { login = to, channel = origin.channel, path = origin.path, isStreamed = origin.isStreamed })
      elseif origin.login == from and #each.links > 0 then
        finish(client, each)
      end
    end
    if client then save(client) end
  end
end

function operations.publish(accepted, undecided)
  for _, id in ipairs(undecided) do
    local log = logOf(id)
    if log then raiseFloor(log, log.head + 1) end
    woken[id] = true
  end
  append(accepted, ARGV[2])
end

function operations.setNote(key, name, value, newId)
  local isStream, client = string.find(name, '^${STREAM_NOTE}') ~= nil, nil
  if isStream then client = loadOrCreate(key, newId) else client = load(key) end
  if not client then return isStream and 'full' or 'gone' end
  client.notes, client.isChanged = filter(client.notes, function(note) return note[1] ~= name end), true
  if #client.notes == ${MOST_NOTES} then table.remove(client.notes, 1) end
  table.insert(client.notes, { name, value })
  return save(client)
end

function operations.clearNote(key, name, value)
  local client = load(key)
  if not client then return end
  local others = filter(client.notes, function(note) return note[1] ~= name or note[2] ~= value end)
  if #others < #client.notes then client.notes, client.isChanged = others, true end
  save(client)
end

-- A delivery is a subscription's id and the place of its message in the reply.
function operations.take(key, revision, ids, bytesLeft)
  local client = load(key)
  if not client then return 'gone' end
  touch(client)
  if client.isChanged or client.revision ~= revision then return save(client) end
  local isAsked, read, previous = {}, {}, {}
  for _, id in ipairs(ids) do isAsked[id] = true end
  local subscriptions = filter(client.subscriptions, function(each) return isAsked[each.id] end)
  local batch = { deliveries = {}, ended = {}, hasMore = false }
  for _, entry in ipairs(oldestEntries(subscriptions)) do
    -- A message that came by several of a subscription's topics is delivered once.
    if entry.number ~= previous.number or entry.place ~= previous.place then
      if bytesLeft <= 0 then break end
      if entry.number ~= previous.number then table.insert(messages, call('HGET', hash, 'm' .. entry.text)) end
      table.insert(batch.deliveries, { subscriptions[entry.place].id, #messages })
      bytesLeft = bytesLeft - #messages[#messages] - ${ENTRY_BYTES}
    end
    read[entry.link], previous = (read[entry.link] or 0) + 1, entry
  end
  for link, count in pairs(read) do moveLink(link, link.at + count ~= link.last and link.at + count or nil) end
  for _, subscription in ipairs(subscriptions) do
    subscription.links = filter(subscription.links, function(link) return link.at end)
    for _, link in ipairs(subscription.links) do batch.hasMore = batch.hasMore or backlogOf(link) > 0 end
    if #subscription.links == 0 then
      table.insert(batch.ended, subscription.id)
      drop(client, subscription)
    end
  end
  save(client)
  return batch
end

local expired = call('ZRANGEBYLEX', index, '[x', '(x' .. digits(now + 1), 'LIMIT', 0, ${MOST_CLIENTS_EXPIRED})
for _, line in ipairs(expired) do load(string.sub(line, 15)) end
local name, reply = request.operation, { store = meta.id, at = now }
if isFull and (name == 'publish' or name == 'subscribe') then
  reply.refused = 'full'
elseif isRepeated and (name == 'publish' or name == 'take') then
  reply.refused = 'repeated'
else
  reply.result = operations[name](unpack(request.arguments))
end
reply.hasWork = sweep(${SWEEP_STEPS}) or #expired == ${MOST_CLIENTS_EXPIRED}
saveLogs()
call('HSET', hash, 'meta', cjson.encode(meta))

-- An ACL may forbid the channel. The gateways then look for themselves.
local names = {}
for each in pairs(woken) do table.insert(names, each) end
if #names > 0 then redis.pcall('PUBLISH', request.channel, table.concat(names, ' ')) end
table.insert(messages, 1, cjson.encode(reply))
return messages
`;
