// A Flex application on Apache Royale's own messaging classes. The test drives it through `window.flex`, and it tells
// the test what happens through `window.report`.
package {
import mx.messaging.ChannelSet;
import mx.messaging.Consumer;
import mx.messaging.Producer;
import mx.messaging.channels.AMFChannel;
import mx.messaging.events.MessageEvent;
import mx.messaging.events.MessageFaultEvent;
import mx.messaging.messages.*;
import mx.rpc.AsyncToken;
import mx.rpc.Responder;
import mx.rpc.remoting.RemoteObject;
import org.apache.royale.reflection.registerClassAlias;

public class Main {
    private var channelSets:Object = {};
    private var agents:Object = {};

    /** A Flex application's generated code makes these registrations. */
    public function start():void {
        var prefix:String = "flex.messaging.messages.";
        registerClassAlias(prefix + "AcknowledgeMessage", AcknowledgeMessage);
        registerClassAlias(prefix + "AsyncMessage", AsyncMessage);
        registerClassAlias(prefix + "CommandMessage", CommandMessage);
        registerClassAlias(prefix + "ErrorMessage", ErrorMessage);
        registerClassAlias(prefix + "RemotingMessage", RemotingMessage);
        registerClassAlias("DSA", AsyncMessageExt);
        registerClassAlias("DSC", CommandMessageExt);
        window["flex"] = {
            "channel": channel, "call": call, "login": login, "subscribe": subscribe, "unsubscribe": unsubscribe,
            "publish": publish, "disconnect": disconnect
        };
        report("ready");
    }

    private function report(text:String):void {
        window["report"](text);
    }

    private function channel(name:String, url:String, pollingInterval:Number):void {
        var amf:AMFChannel = new AMFChannel(name, url);
        amf.pollingEnabled = true;
        amf.pollingInterval = pollingInterval;
        var channelSet:ChannelSet = new ChannelSet();
        channelSet.addChannel(amf);
        channelSets[name] = channelSet;
    }

    private function reportOutcome(name:String, token:AsyncToken):void {
        token.addResponder(new Responder(
            function(event:*):void { report(name + " gave " + JSON.stringify(event.result)); },
            function(event:*):void { report(name + " failed with " + event.fault.faultCode); }
        ));
    }

    private function call(channelName:String, operation:String, args:Array):void {
        var service:RemoteObject = new RemoteObject("calc");
        service.channelSet = channelSets[channelName];
        agents[operation] = service;
        var method:* = service.getOperation(operation);
        reportOutcome(operation, method.send.apply(method, args));
    }

    private function login(channelName:String, username:String, password:String):void {
        reportOutcome("login", ChannelSet(channelSets[channelName]).login(username, password));
    }

    private function subscribe(channelName:String, name:String, subtopic:String):void {
        var consumer:Consumer = new Consumer();
        consumer.channelSet = channelSets[channelName];
        consumer.destination = "chat";
        consumer.subtopic = subtopic;
        consumer.resubscribeAttempts = -1;
        consumer.resubscribeInterval = 200;
        consumer.addEventListener(MessageEvent.MESSAGE, function(event:MessageEvent):void {
            report(name + " got " + event.message.body);
        });
        consumer.addEventListener(MessageFaultEvent.FAULT, function(event:MessageFaultEvent):void {
            report(name + " failed with " + event.faultCode);
        });
        consumer.addEventListener("propertyChange", function(event:*):void {
            if (event.property == "subscribed") report(name + (event.newValue ? " is subscribed" : " is not subscribed"));
        });
        agents[name] = consumer;
        consumer.subscribe();
    }

    private function unsubscribe(name:String):void {
        Consumer(agents[name]).unsubscribe();
    }

    private function publish(channelName:String, subtopic:String, body:String):void {
        var producer:Producer = new Producer();
        producer.channelSet = channelSets[channelName];
        producer.destination = "chat";
        producer.subtopic = subtopic;
        producer.send(new AsyncMessage(body));
    }

    private function disconnect(channelName:String):void {
        ChannelSet(channelSets[channelName]).disconnectAll();
    }
}
}
