// The SWF that the tests play. Each step is a function for the page to call, and reports through `report`.
import flash.events.NetStatusEvent;
import flash.external.ExternalInterface;
import flash.net.NetConnection;
import flash.net.Responder;
import flash.net.SharedObject;
import flash.utils.ByteArray;

/** Stands in for Flex's class, which also gets its items through `source` in AMF0. */
class Collection {
	public var source:Array<Dynamic>;

	public function new() {}
}

class Item {
	public var name:String;
	public var weight:Float;

	public function new() {}
}

class Main {
	static var connection:NetConnection;

	static function main() {
		untyped __global__["flash.net.registerClassAlias"]("flex.messaging.io.ArrayCollection", Collection);
		untyped __global__["flash.net.registerClassAlias"]("game.Item", Item);
		ExternalInterface.addCallback("connect", connect);
		ExternalInterface.addCallback("send", send);
		ExternalInterface.addCallback("sendShared", sendShared);
		ExternalInterface.addCallback("readSave", readSave);
		ExternalInterface.addCallback("writeSave", writeSave);
		report("ready");
	}

	static function report(text:String) {
		ExternalInterface.call("report", text);
	}

	static function connect(url:String) {
		connection = new NetConnection();
		connection.addEventListener(NetStatusEvent.NET_STATUS, event -> report(event.info.code));
		connection.connect(url);
		report("connected");
	}

	static function responder() {
		return new Responder(result -> report("result " + show(result)), fault -> report("fault " + show(fault)));
	}

	/** The argument comes as JSON, so that the player's own objects are sent. */
	static function send(target:String, json:String) {
		connection.call(target, responder(), haxe.Json.parse(json));
	}

	static function sendShared(target:String) {
		var shared = {name: "twice"};
		var values:Array<Dynamic> = [Date.fromTime(86400000), {name: "once"}, shared, shared];
		connection.call(target, responder(), values);
	}

	static function readSave(name:String) {
		report(show(SharedObject.getLocal(name, "/").data));
	}

	static function writeSave(name:String) {
		var save = SharedObject.getLocal(name, "/");
		save.data.player = {name: "Zoë 😀", coins: 12, ratio: 0.5, visited: ["cave", "tower"], saved: Date.fromTime(86400000)};
		report(save.flush());
	}

	/** A value as the player sees it, with its classes, and its keys in order. */
	static function show(value:Dynamic):String {
		if (value == null || Std.isOfType(value, Bool) || Std.isOfType(value, Float)) return Std.string(value);
		if (Std.isOfType(value, String)) return '"' + value + '"';
		if (Std.isOfType(value, Date)) return "Date(" + (value : Date).getTime() + ")";
		if (Std.isOfType(value, ByteArray)) return "Bytes(" + (value : ByteArray).toString() + ")";
		if (Std.isOfType(value, Collection)) return "Collection" + show(value.source);
		if (Std.isOfType(value, Item)) return "Item(" + show(value.name) + "," + show(value.weight) + ")";
		if (Std.isOfType(value, Array)) return "[" + (value : Array<Dynamic>).map(show).join(",") + "]";
		var keys = Reflect.fields(value);
		keys.sort(Reflect.compare);
		return "{" + keys.map(key -> key + ":" + show(Reflect.field(value, key))).join(",") + "}";
	}
}
