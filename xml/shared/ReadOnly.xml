<!-- Status is never "never", so what is only reported cannot be typed over. -->
<PropertyWidgetDecorator type="GenericDecorator" mode="enabled_state"
                         property="Status" value="never"/>
