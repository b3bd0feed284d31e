<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_US">
<context>
    <name>Postdesk</name>
    <message>
        <source>USPS prints Latin letters only. Spell the rest in them before buying a label.</source>
        <translation>USPS solo imprime letras latinas. Escriba el resto con ellas antes de comprar una etiqueta.</translation>
    </message>
    <message>
        <source>“%1” is not a US state or territory.</source>
        <translation>«%1» no es un estado ni un territorio de EE. UU.</translation>
    </message>
    <message>
        <source>Add the ZIP code, or the city and state.</source>
        <translation>Añada el código ZIP, o la ciudad y el estado.</translation>
    </message>
    <message>
        <source>Add the state. There is a %1 in: %2.</source>
        <translation>Añada el estado. Hay un %1 en: %2.</translation>
    </message>
    <message>
        <source>Postdesk knows no %1 in %2. Check the spelling, and add the ZIP code.</source>
        <translation>Postdesk no conoce %1 en %2. Revise la ortografía y agregue el código ZIP.</translation>
    </message>
    <message>
        <source>The ZIP code was filled in, since the city has only this one.</source>
        <translation>Se completó el código ZIP, pues la ciudad solo tiene este.</translation>
    </message>
    <message>
        <source>Add the ZIP code. %1 has these: %2.</source>
        <translation>Añada el código ZIP. %1 tiene estos: %2.</translation>
    </message>
    <message>
        <source>The ZIP code&apos;s leading zero was restored.</source>
        <translation>Se restauró el cero inicial del código ZIP.</translation>
    </message>
    <message>
        <source>No ZIP code begins with %1.</source>
        <translation>Ningún código ZIP empieza por %1.</translation>
    </message>
    <message>
        <source>The ZIP code %1 is in %2, not %3. Check both.</source>
        <translation>El código ZIP %1 está en %2, no en %3. Revise ambos.</translation>
    </message>
    <message>
        <source>Postdesk does not know the ZIP code %1. It may be new, so check it.</source>
        <translation>Postdesk no conoce el código ZIP %1. Puede ser nuevo, así que revíselo.</translation>
    </message>
    <message>
        <source>The usual city for %2 is %1. USPS accepts other names too, so check the ZIP code.</source>
        <translation>La ciudad habitual de %2 es %1. USPS también acepta otros nombres, así que revise el código ZIP.</translation>
    </message>
    <message>
        <source>A military address has APO, FPO or DPO in place of a city.</source>
        <translation>Una dirección militar lleva APO, FPO o DPO en lugar de la ciudad.</translation>
    </message>
    <message>
        <source>Military mail goes at domestic prices, and may need a customs form.</source>
        <translation>El correo militar paga precios nacionales y puede necesitar un formulario de aduana.</translation>
    </message>
    <message>
        <source>Add the street and number, or a PO box.</source>
        <translation>Añada la calle y el número, o un apartado postal.</translation>
    </message>
    <message>
        <source>USPS delivers to house numbers, not to corners. Check that this is one.</source>
        <translation>USPS entrega en números de casa, no en esquinas. Compruebe que este lo sea.</translation>
    </message>
    <message>
        <source>The street has no house number.</source>
        <translation>A la calle le falta el número.</translation>
    </message>
    <message>
        <source>The house number has no street.</source>
        <translation>Al número le falta la calle.</translation>
    </message>
    <message>
        <source>A route and box need no street name, so it was left out.</source>
        <translation>Una ruta con buzón no necesita nombre de calle, así que se omitió.</translation>
    </message>
    <message>
        <source>%1 needs its number.</source>
        <translation>A %1 le falta su número.</translation>
    </message>
    <message>
        <source>An address may have up to %1 characters; this has %2.</source>
        <translation>Una dirección puede tener hasta %1 caracteres; esta tiene %2.</translation>
    </message>
    <message>
        <source>Type or paste an address.</source>
        <translation>Escriba o pegue una dirección.</translation>
    </message>
    <message>
        <source>Type a country&apos;s name or code.</source>
        <translation>Escriba el nombre o el código de un país.</translation>
    </message>
    <message>
        <source>Mail within the United States is domestic: give a ZIP code.</source>
        <translation>El correo dentro de Estados Unidos es nacional: indique un código ZIP.</translation>
    </message>
    <message>
        <source>No country is called “%1”.</source>
        <translation>Ningún país se llama «%1».</translation>
    </message>
    <message>
        <source>No country is called “%1”. Did you mean %2?</source>
        <translation>Ningún país se llama «%1». ¿Quiso decir %2?</translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
    <message>
        <source>Post offices: %L1. Rows read: %L2. Rows skipped for lack of a name or ZIP code: %L3.</source>
        <translation>Oficinas: %L1. Filas leídas: %L2. Filas omitidas por falta de nombre o código ZIP: %L3.</translation>
    </message>
    <message>
        <source>No post offices were found. USPS&apos;s ZIP Locale Detail has the columns LOCALE NAME, PHYSICAL DELV ADDR, PHYSICAL CITY, PHYSICAL STATE and PHYSICAL ZIP.</source>
        <translation>No se encontraron oficinas. El archivo ZIP Locale Detail de USPS tiene las columnas LOCALE NAME, PHYSICAL DELV ADDR, PHYSICAL CITY, PHYSICAL STATE y PHYSICAL ZIP.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Postdesk test page</source>
        <translation>Página de prueba de Postdesk</translation>
    </message>
    <message>
        <source>The numbered marks must be one inch apart. If they are not, turn off scaling in the printer&apos;s settings, and check that it has %1 dpi.</source>
        <translation>Las marcas numeradas deben estar a una pulgada entre sí. Si no, desactive el escalado en la impresora y compruebe que tenga %1 ppp.</translation>
    </message>
    <message>
        <source>The file has over %1 pages, which is too many for a label.</source>
        <translation>El archivo tiene más de %1 páginas, así que no es una etiqueta.</translation>
    </message>
    <message>
        <source>The label file is damaged or cut off.</source>
        <translation>El archivo de la etiqueta está dañado o incompleto.</translation>
    </message>
    <message>
        <source>The file is over 32 MB, which is too large for a label.</source>
        <translation>El archivo supera los 32 MB, así que no es una etiqueta.</translation>
    </message>
    <message>
        <source>A page of %L1 × %L2 in cannot be a label. Sides may be from ½ to 17 in.</source>
        <translation>Una página de %L1 × %L2 pulg. no es una etiqueta. Los lados pueden medir de ½ a 17 pulg.</translation>
    </message>
    <message>
        <source>The PDF is locked with a password.</source>
        <translation>El PDF está protegido con contraseña.</translation>
    </message>
    <message>
        <source>The picture has over 60 million dots, which is too large for a label.</source>
        <translation>La imagen tiene más de 60 millones de puntos, así que no es una etiqueta.</translation>
    </message>
    <message>
        <source>Print the attached label at full size. Tape it flat to the package, with no tape over the barcode, and cover any old label. Then hand the package in at a post office.</source>
        <translation>Imprima la etiqueta adjunta a tamaño real. Péguela bien lisa al paquete, sin cinta sobre el código de barras, y tape cualquier etiqueta vieja. Luego entregue el paquete en una oficina de correos.</translation>
    </message>
    <message>
        <source>Hello %1,</source>
        <translation>Hola, %1:</translation>
    </message>
    <message>
        <source>Tracking number: %1</source>
        <translation>Número de rastreo: %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referencia: %1</translation>
    </message>
    <message>
        <source>Your return label</source>
        <translation>Su etiqueta de devolución</translation>
    </message>
    <message>
        <source>Your shipping label</source>
        <translation>Su etiqueta de envío</translation>
    </message>
    <message>
        <source>Page %1 of the label file is damaged.</source>
        <translation>La página %1 del archivo de la etiqueta está dañada.</translation>
    </message>
    <message>
        <source>Page %1 was shrunk to %2% to fit the paper.</source>
        <translation>La página %1 se redujo al %2% para caber en el papel.</translation>
    </message>
    <message>
        <source>The barcode reads %1, but the tracking number is %2. Check the label before it is used.</source>
        <translation>El código de barras dice %1, pero el número de rastreo es %2. Revise la etiqueta antes de usarla.</translation>
    </message>
    <message>
        <source>History cannot be opened at %1: %2</source>
        <translation>No se puede abrir el Historial en %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>it is from a newer Postdesk, so this one only reads it.</source>
        <translation>es de un Postdesk más nuevo, así que este solo lo lee.</translation>
    </message>
    <message>
        <source>That file holds History itself. Choose another name.</source>
        <translation>Ese archivo contiene el propio Historial. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 cannot be replaced.</source>
        <translation>No se puede reemplazar %1.</translation>
    </message>
    <message>
        <source>History has no label “%1”.</source>
        <translation>El Historial no tiene la etiqueta «%1».</translation>
    </message>
    <message>
        <source>Deliverable</source>
        <translation>Entregable</translation>
    </message>
    <message>
        <source>Check the apartment or suite</source>
        <translation>Revise el apartamento o la suite</translation>
    </message>
    <message>
        <source>Several addresses match</source>
        <translation>Coinciden varias direcciones</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontrada</translation>
    </message>
    <message>
        <source>Looks right</source>
        <translation>Parece correcta</translation>
    </message>
    <message>
        <source>Needs a fix</source>
        <translation>Necesita corrección</translation>
    </message>
    <message>
        <source>First-Class Mail</source>
        <translation>First-Class Mail</translation>
    </message>
    <message>
        <source>USPS Ground Advantage</source>
        <translation>USPS Ground Advantage</translation>
    </message>
    <message>
        <source>USPS Ground Advantage Cubic</source>
        <translation>USPS Ground Advantage Cubic</translation>
    </message>
    <message>
        <source>Priority Mail</source>
        <translation>Priority Mail</translation>
    </message>
    <message>
        <source>Priority Mail Cubic</source>
        <translation>Priority Mail Cubic</translation>
    </message>
    <message>
        <source>Priority Mail Express</source>
        <translation>Priority Mail Express</translation>
    </message>
    <message>
        <source>Media Mail</source>
        <translation>Media Mail</translation>
    </message>
    <message>
        <source>Library Mail</source>
        <translation>Library Mail</translation>
    </message>
    <message>
        <source>First-Class Mail International</source>
        <translation>First-Class Mail International</translation>
    </message>
    <message>
        <source>First-Class Package International</source>
        <translation>First-Class Package International</translation>
    </message>
    <message>
        <source>Priority Mail International</source>
        <translation>Priority Mail International</translation>
    </message>
    <message>
        <source>Priority Mail Express International</source>
        <translation>Priority Mail Express International</translation>
    </message>
    <message>
        <source>Other service</source>
        <translation>Otro servicio</translation>
    </message>
    <message>
        <source>Own packaging</source>
        <translation>Empaque propio</translation>
    </message>
    <message>
        <source>Flat Rate Envelope</source>
        <translation>Sobre Flat Rate</translation>
    </message>
    <message>
        <source>Legal Flat Rate Envelope</source>
        <translation>Sobre Flat Rate legal</translation>
    </message>
    <message>
        <source>Padded Flat Rate Envelope</source>
        <translation>Sobre Flat Rate acolchado</translation>
    </message>
    <message>
        <source>Small Flat Rate Box</source>
        <translation>Caja Flat Rate pequeña</translation>
    </message>
    <message>
        <source>Medium Flat Rate Box</source>
        <translation>Caja Flat Rate mediana</translation>
    </message>
    <message>
        <source>Large Flat Rate Box</source>
        <translation>Caja Flat Rate grande</translation>
    </message>
    <message>
        <source>APO/FPO/DPO Flat Rate Box</source>
        <translation>Caja Flat Rate APO/FPO/DPO</translation>
    </message>
    <message>
        <source>Other packaging</source>
        <translation>Otro empaque</translation>
    </message>
    <message>
        <source>Insurance</source>
        <translation>Seguro</translation>
    </message>
    <message>
        <source>Signature Confirmation</source>
        <translation>Confirmación de firma</translation>
    </message>
    <message>
        <source>Adult Signature</source>
        <translation>Firma de adulto</translation>
    </message>
    <message>
        <source>Certified Mail</source>
        <translation>Correo certificado</translation>
    </message>
    <message>
        <source>Registered Mail</source>
        <translation>Correo registrado</translation>
    </message>
    <message>
        <source>Collect on Delivery</source>
        <translation>Cobro contra entrega</translation>
    </message>
    <message>
        <source>Restricted Delivery</source>
        <translation>Entrega restringida</translation>
    </message>
    <message>
        <source>Return Receipt</source>
        <translation>Acuse de recibo</translation>
    </message>
    <message>
        <source>Electronic Return Receipt</source>
        <translation>Acuse de recibo electrónico</translation>
    </message>
    <message>
        <source>Certificate of Mailing</source>
        <translation>Certificado de envío</translation>
    </message>
    <message>
        <source>Sunday or holiday delivery</source>
        <translation>Entrega en domingo o feriado</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Large envelope</source>
        <translation>Sobre grande</translation>
    </message>
    <message>
        <source>Postcard</source>
        <translation>Postal</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caja</translation>
    </message>
    <message>
        <source>Soft pack or padded bag</source>
        <translation>Bolsa o sobre acolchado</translation>
    </message>
    <message>
        <source>Tube or roll</source>
        <translation>Tubo o rollo</translation>
    </message>
    <message>
        <source>Not rectangular</source>
        <translation>No rectangular</translation>
    </message>
    <message>
        <source>Can, wood or metal box, or liquid</source>
        <translation>Lata, caja de madera o metal, o líquido</translation>
    </message>
    <message>
        <source>Clasp, string or plastic outside</source>
        <translation>Broche, cordel o plástico exterior</translation>
    </message>
    <message>
        <source>Rigid or lumpy</source>
        <translation>Rígido o abultado</translation>
    </message>
    <message>
        <source>Hazardous materials</source>
        <translation>Materiales peligrosos</translation>
    </message>
    <message>
        <source>Perishable or live animal</source>
        <translation>Perecedero o animal vivo</translation>
    </message>
    <message>
        <source>Retail</source>
        <translation>Al público</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>Comercial</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Only for books and recorded media</source>
        <translation>Solo para libros y medios grabados</translation>
    </message>
    <message>
        <source>Only to or from libraries, schools and museums</source>
        <translation>Solo hacia o desde bibliotecas, escuelas y museos</translation>
    </message>
    <message>
        <source>No scale</source>
        <translation>Sin báscula</translation>
    </message>
    <message>
        <source>USB</source>
        <translation>USB</translation>
    </message>
    <message>
        <source>Serial, NCI</source>
        <translation>Serie, NCI</translation>
    </message>
    <message>
        <source>Serial, Toledo</source>
        <translation>Serie, Toledo</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>English</source>
        <translation>English</translation>
    </message>
    <message>
        <source>Español</source>
        <translation>Español</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>Código QR</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Recibo</translation>
    </message>
    <message>
        <source>Unread reply</source>
        <translation>Respuesta no leída</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolución</translation>
    </message>
    <message>
        <source>Outbound</source>
        <translation>Envío</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>Resultado desconocido</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Creada</translation>
    </message>
    <message>
        <source>Voided</source>
        <translation>Anulada</translation>
    </message>
    <message>
        <source>Refund requested</source>
        <translation>Reembolso solicitado</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Descartada</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>TIF</source>
        <translation>TIF</translation>
    </message>
    <message>
        <source>An amount cannot be negative.</source>
        <translation>Un importe no puede ser negativo.</translation>
    </message>
    <message>
        <source>“%1” is not an amount. Type dollars, such as 49.99.</source>
        <translation>«%1» no es un importe. Escriba dólares, como 49.99.</translation>
    </message>
    <message>
        <source>An amount cannot be over %1.</source>
        <translation>Un importe no puede superar %1.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no es uno de estos: %2.</translation>
    </message>
    <message>
        <source>Closed · opens at %1</source>
        <translation>Cerrada · abre a las %1</translation>
    </message>
    <message>
        <source>Closed · opens %1 at %2</source>
        <translation>Cerrada · abre el %1 a las %2</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrada</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>Temporarily closed</source>
        <translation>Cerrada temporalmente</translation>
    </message>
    <message>
        <source>Hours unknown</source>
        <translation>Horario desconocido</translation>
    </message>
    <message>
        <source>Today: %1</source>
        <translation>Hoy: %1</translation>
    </message>
    <message>
        <source>Open 24 hours</source>
        <translation>Abierta las 24 horas</translation>
    </message>
    <message>
        <source>Open until %1</source>
        <translation>Abierta hasta las %1</translation>
    </message>
    <message>
        <source>%1 mi</source>
        <translation>%1 mi</translation>
    </message>
    <message>
        <source>nearby</source>
        <translation>cerca</translation>
    </message>
    <message>
        <source>about %1 mi</source>
        <translation>aprox. %1 mi</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Mostrador</translation>
    </message>
    <message>
        <source>Business hours</source>
        <translation>Horario de atención</translation>
    </message>
    <message>
        <source>Lobby</source>
        <translation>Vestíbulo</translation>
    </message>
    <message>
        <source>Last collection</source>
        <translation>Última recogida</translation>
    </message>
    <message>
        <source>PO boxes</source>
        <translation>Apartados postales</translation>
    </message>
    <message>
        <source>Mail in PO boxes</source>
        <translation>Correo en los apartados</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Tarjetas de regalo</translation>
    </message>
    <message>
        <source>Label Broker at the counter</source>
        <translation>Label Broker en el mostrador</translation>
    </message>
    <message>
        <source>Label Broker at a kiosk</source>
        <translation>Label Broker en un quiosco</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 horas</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>antes de las %1</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>cerrada</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde el %1</translation>
    </message>
    <message>
        <source>until further notice</source>
        <translation>hasta nuevo aviso</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Servicios</translation>
    </message>
    <message>
        <source>Imported list of post offices · offline</source>
        <translation>Lista de oficinas importada · sin conexión</translation>
    </message>
    <message>
        <source>Checked offline against USPS&apos;s spelling rules and ZIP codes</source>
        <translation>Revisada sin conexión con las reglas de escritura y los códigos ZIP de USPS</translation>
    </message>
    <message>
        <source>4×6</source>
        <translation>4×6</translation>
    </message>
    <message>
        <source>Letter paper</source>
        <translation>Papel carta</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Página entera</translation>
    </message>
    <message>
        <source>Top half</source>
        <translation>Mitad superior</translation>
    </message>
    <message>
        <source>Bottom half</source>
        <translation>Mitad inferior</translation>
    </message>
    <message>
        <source>Give 100 to 600 dots per inch. Thermal printers have 203 or 300.</source>
        <translation>Indique de 100 a 600 puntos por pulgada. Las impresoras térmicas tienen 203 o 300.</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>Guaranteed by %1</source>
        <translation>Garantizado para el %1</translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation>Llega el %1</translation>
    </message>
    <message>
        <source>%1 less saves %2 with %3</source>
        <translation>Con %1 menos ahorra %2 en %3</translation>
    </message>
    <message>
        <source>%1 off the %2 side saves %3 with %4</source>
        <translation>Con %1 menos en el lado de %2 ahorra %3 en %4</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>h:mm AP</source>
        <translation>h:mm AP</translation>
    </message>
    <message>
        <source>Published prices of %1 · offline</source>
        <translation>Precios publicados del %1 · sin conexión</translation>
    </message>
    <message>
        <source>PRACTICE · not from USPS</source>
        <translation>PRÁCTICA · no viene de USPS</translation>
    </message>
    <message>
        <source>Live from %1 at %2</source>
        <translation>En vivo de %1 a las %2</translation>
    </message>
    <message>
        <source>%1 of %2 calls left this hour</source>
        <translation>Quedan %1 de %2 llamadas esta hora</translation>
    </message>
    <message>
        <source>PRACTICE. Nothing here comes from USPS or goes to it.</source>
        <translation>PRÁCTICA. Nada de esto viene de USPS ni se le envía.</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>if it fits</source>
        <translation>si cabe</translation>
    </message>
    <message>
        <source>published price</source>
        <translation>precio publicado</translation>
    </message>
    <message>
        <source>Commercial Plus</source>
        <translation>Commercial Plus</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>estimado</translation>
    </message>
    <message>
        <source>price of %1</source>
        <translation>precio del %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a charge and its amount</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1:
%2

</source>
        <translation>%1:
%2

</translation>
    </message>
    <message>
        <source>%1: %2
</source>
        <translation>%1: %2
</translation>
    </message>
    <message>
        <source>USPS&apos;s name</source>
        <translation>Nombre en USPS</translation>
    </message>
    <message>
        <source>The service would refuse or cut “%1”. Give a value like %2.</source>
        <translation>El servicio rechazaría o cortaría «%1». Indique un valor como %2.</translation>
    </message>
    <message>
        <source>The service takes at most %1 of these.</source>
        <translation>El servicio admite como máximo %1 de estos.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>This connection has no tag “%1” for this destination. The command “tags” lists those it has.</source>
        <translation>Esta conexión no tiene el campo «%1» para este destino. El comando «tags» muestra los que tiene.</translation>
    </message>
    <message>
        <source>Merchandise</source>
        <translation>Mercancía</translation>
    </message>
    <message>
        <source>Gift</source>
        <translation>Regalo</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Commercial sample</source>
        <translation>Muestra comercial</translation>
    </message>
    <message>
        <source>Returned goods</source>
        <translation>Mercancía devuelta</translation>
    </message>
    <message>
        <source>Other contents</source>
        <translation>Otro contenido</translation>
    </message>
    <message>
        <source>Front door</source>
        <translation>Puerta principal</translation>
    </message>
    <message>
        <source>Back door</source>
        <translation>Puerta trasera</translation>
    </message>
    <message>
        <source>Side door</source>
        <translation>Puerta lateral</translation>
    </message>
    <message>
        <source>Knock on the door</source>
        <translation>Tocar a la puerta</translation>
    </message>
    <message>
        <source>Mail room</source>
        <translation>Sala de correo</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Oficina</translation>
    </message>
    <message>
        <source>Porch</source>
        <translation>Porche</translation>
    </message>
    <message>
        <source>Reception</source>
        <translation>Recepción</translation>
    </message>
    <message>
        <source>Mailbox</source>
        <translation>Buzón</translation>
    </message>
    <message>
        <source>Expected on %1</source>
        <translation>Previsto para el %1</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>%1 in</source>
        <translation>%1 pulg.</translation>
    </message>
    <message>
        <source>“%1” is not a size. Type it like 10x8x4 or 25x20x10 cm.</source>
        <translation>«%1» no es un tamaño. Escríbalo como 10x8x4 o 25x20x10 cm.</translation>
    </message>
    <message>
        <source>Each side must be more than zero.</source>
        <translation>Cada lado debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>A side cannot be over %1.</source>
        <translation>Un lado no puede superar %1.</translation>
    </message>
    <message>
        <source>Give three sides, such as 10x8x4. Two are enough for a letter, a large envelope or a postcard.</source>
        <translation>Indique tres lados, como 10x8x4. Para una carta, un sobre grande o una postal bastan dos.</translation>
    </message>
    <message>
        <source>Type a weight, such as 2 lb 3 oz.</source>
        <translation>Escriba un peso, como 2 lb 3 oz.</translation>
    </message>
    <message>
        <source>The weight must be more than zero.</source>
        <translation>El peso debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>“%1” is not a weight. Type it like 2 lb 3 oz, 35 oz or 1.2 kg.</source>
        <translation>«%1» no es un peso. Escríbalo como 2 lb 3 oz, 35 oz o 1.2 kg.</translation>
    </message>
    <message>
        <source>A weight cannot be over %1.</source>
        <translation>Un peso no puede superar %1.</translation>
    </message>
    <message>
        <source>%1 g</source>
        <translation>%1 g</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 oz</source>
        <translation>%1 oz</translation>
    </message>
    <message>
        <source>%1 lb</source>
        <translation>%1 lb</translation>
    </message>
    <message>
        <source>%1 lb %2 oz</source>
        <translation>%1 lb %2 oz</translation>
    </message>
    <message>
        <source>lb</source>
        <translation>lb</translation>
    </message>
    <message>
        <source>oz</source>
        <translation>oz</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>g</source>
        <translation>g</translation>
    </message>
    <message>
        <source>A ZIP code has five digits, with any leading zero.</source>
        <translation>Un código ZIP tiene cinco dígitos, contando el cero inicial.</translation>
    </message>
    <message>
        <source>“%1” is not a ZIP code. Type it like 94105 or 94105-1234.</source>
        <translation>«%1» no es un código ZIP. Escríbalo como 94105 o 94105-1234.</translation>
    </message>
    <message>
        <source>The service has had too many calls and asked Postdesk to wait. Try again at %1.</source>
        <translation>El servicio recibió demasiadas llamadas y pidió a Postdesk que espere. Reintente a las %1.</translation>
    </message>
    <message>
        <source>This hour&apos;s %1 USPS calls are used up. The next one is free at %2. If USPS allows you more, raise the limit in Settings.</source>
        <translation>Se agotaron las %1 llamadas a USPS de esta hora. La próxima queda libre a las %2. Si USPS le permite más, suba el límite en Ajustes.</translation>
    </message>
    <message>
        <source>That is not a server&apos;s address. Type it like https://gateway.example.com.</source>
        <translation>Esa no es la dirección de un servidor. Escríbala como https://gateway.example.com.</translation>
    </message>
    <message>
        <source>Give the address alone, with no user name, password or query.</source>
        <translation>Indique solo la dirección, sin usuario, contraseña ni consulta.</translation>
    </message>
    <message>
        <source>Use https. Plain http would show your key to the network, so it is only for servers on this computer.</source>
        <translation>Use https. Con http su clave quedaría a la vista en la red, así que solo vale para servidores de este equipo.</translation>
    </message>
    <message>
        <source>The service refused the request (HTTP %1).</source>
        <translation>El servicio rechazó la solicitud (HTTP %1).</translation>
    </message>
    <message>
        <source>The service has a problem of its own (HTTP %1). Try again later.</source>
        <translation>El servicio tiene una falla propia (HTTP %1). Reintente más tarde.</translation>
    </message>
    <message>
        <source>The service has had too many calls (HTTP %1). Try again later.</source>
        <translation>El servicio recibió demasiadas llamadas (HTTP %1). Reintente más tarde.</translation>
    </message>
    <message>
        <source>The server does not know this call (HTTP %1). Check its address.</source>
        <translation>El servidor no conoce esta llamada (HTTP %1). Revise su dirección.</translation>
    </message>
    <message>
        <source>The service denied access (HTTP %1). Check the account in Settings.</source>
        <translation>El servicio denegó el acceso (HTTP %1). Revise la cuenta en Ajustes.</translation>
    </message>
    <message>
        <source>The server points to another address (HTTP %1). Postdesk does not take your key there.</source>
        <translation>El servidor remite a otra dirección (HTTP %1). Postdesk no lleva su clave allí.</translation>
    </message>
    <message>
        <source>The reply could not be read: %1</source>
        <translation>No se pudo leer la respuesta: %1</translation>
    </message>
    <message>
        <source>The reply was empty. Try again.</source>
        <translation>La respuesta llegó vacía. Reintente.</translation>
    </message>
    <message>
        <source>A web page came in place of an answer. Check the server&apos;s address, and whether your network wants you to sign in.</source>
        <translation>Llegó una página web en lugar de una respuesta. Revise la dirección del servidor y si su red pide iniciar sesión.</translation>
    </message>
    <message>
        <source>it is nested too deep.</source>
        <translation>tiene demasiados niveles.</translation>
    </message>
    <message>
        <source>it is cut off, or is not JSON.</source>
        <translation>está incompleta o no es JSON.</translation>
    </message>
    <message>
        <source>%1 did not answer in time. Try again.</source>
        <translation>%1 no respondió a tiempo. Reintente.</translation>
    </message>
    <message>
        <source>The reply from %1 is over 32 MB, so it was refused.</source>
        <translation>La respuesta de %1 supera los 32 MB, así que se rechazó.</translation>
    </message>
    <message>
        <source>No secure (TLS) connection to %1 could be made.</source>
        <translation>No se pudo establecer una conexión segura (TLS) con %1.</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so nothing was sent: %2.</source>
        <translation>El certificado de %1 no es de confianza, así que no se envió nada: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check the network connection.</source>
        <translation>No se puede llegar a %1. Revise la conexión de red.</translation>
    </message>
    <message>
        <source>The proxy did not connect to %1. Check the system&apos;s proxy settings.</source>
        <translation>El proxy no se conectó a %1. Revise la configuración de proxy del sistema.</translation>
    </message>
    <message>
        <source>The connection to %1 was cut before the whole answer came. Check the network connection.</source>
        <translation>La conexión con %1 se cortó antes de llegar toda la respuesta. Revise la conexión de red.</translation>
    </message>
    <message>
        <source>… (%1 bytes in all)</source>
        <translation>… (%1 bytes en total)</translation>
    </message>
    <message>
        <source>it has a DTD, which no USPS reply has.</source>
        <translation>tiene una DTD, y ninguna respuesta de USPS la tiene.</translation>
    </message>
    <message>
        <source>it has too many parts.</source>
        <translation>tiene demasiadas partes.</translation>
    </message>
    <message>
        <source>it is cut off, or is not XML.</source>
        <translation>está incompleta o no es XML.</translation>
    </message>
    <message>
        <source>This is not a price file that this version of Postdesk reads.</source>
        <translation>Esta versión de Postdesk no lee este archivo de precios.</translation>
    </message>
    <message>
        <source>Line %1 cannot be read.</source>
        <translation>No se puede leer la línea %1.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>El archivo está incompleto.</translation>
    </message>
    <message>
        <source>%1, included</source>
        <translation>%1, incluido</translation>
    </message>
    <message>
        <source>%1 is not sold with this service.</source>
        <translation>%1 no se vende con este servicio.</translation>
    </message>
    <message>
        <source>Insurance covers at most %1.</source>
        <translation>El seguro cubre como máximo %1.</translation>
    </message>
    <message>
        <source>Certified Mail cannot be combined with %1.</source>
        <translation>El correo certificado no se puede combinar con %1.</translation>
    </message>
    <message>
        <source>Collect on Delivery stops at %1.</source>
        <translation>El cobro contra entrega llega hasta %1.</translation>
    </message>
    <message>
        <source>%1 needs a paid signature, Certified Mail, Registered Mail, Collect on Delivery or insurance over %2.</source>
        <translation>%1 necesita firma pagada, correo certificado, correo registrado, cobro contra entrega o un seguro de más de %2.</translation>
    </message>
    <message>
        <source>Some countries allow less insurance, or none.</source>
        <translation>Algunos países permiten menos seguro, o ninguno.</translation>
    </message>
    <message>
        <source>No insurance is included.</source>
        <translation>No incluye seguro.</translation>
    </message>
    <message>
        <source>Only %1 of insurance is included.</source>
        <translation>Solo incluye %1 de seguro.</translation>
    </message>
    <message>
        <source>Not offered to %1.</source>
        <translation>No se ofrece a %1.</translation>
    </message>
    <message>
        <source>A roll must be %1 to %2 long.</source>
        <translation>Un rollo debe medir de %1 a %2 de largo.</translation>
    </message>
    <message>
        <source>A roll&apos;s length plus twice its diameter must be %1 to %2.</source>
        <translation>El largo de un rollo más dos veces su diámetro debe ser de %1 a %2.</translation>
    </message>
    <message>
        <source>Under the smallest size, %1 by %2.</source>
        <translation>Menor que el tamaño mínimo, %1 por %2.</translation>
    </message>
    <message>
        <source>Longer than %1.</source>
        <translation>Más largo que %1.</translation>
    </message>
    <message>
        <source>The three sides add up to more than %1.</source>
        <translation>Los tres lados suman más de %1.</translation>
    </message>
    <message>
        <source>Over the weight limit of %1.</source>
        <translation>Supera el límite de peso de %1.</translation>
    </message>
    <message>
        <source>Only for contents worth up to %1.</source>
        <translation>Solo para contenido que valga hasta %1.</translation>
    </message>
    <message>
        <source>Some countries refuse a package this large. Check USPS&apos;s country listing.</source>
        <translation>Algunos países rechazan un paquete tan grande. Consulte la lista de países de USPS.</translation>
    </message>
    <message>
        <source>This country&apos;s limit may be %1. Check USPS&apos;s country listing.</source>
        <translation>El límite de este país puede ser %1. Consulte la lista de países de USPS.</translation>
    </message>
    <message>
        <source>Only for letters, large envelopes and postcards.</source>
        <translation>Solo para cartas, sobres grandes y postales.</translation>
    </message>
    <message>
        <source>Only for rectangular pieces.</source>
        <translation>Solo para piezas rectangulares.</translation>
    </message>
    <message>
        <source>Under the smallest size, %1.</source>
        <translation>Menor que el tamaño mínimo, %1.</translation>
    </message>
    <message>
        <source>Over the largest envelope size, %1.</source>
        <translation>Mayor que el tamaño máximo de sobre, %1.</translation>
    </message>
    <message>
        <source>A rigid or lumpy large envelope pays package prices.</source>
        <translation>Un sobre grande rígido o abultado paga como paquete.</translation>
    </message>
    <message>
        <source>At this size and weight USPS prices it as: %1.</source>
        <translation>Con este tamaño y peso, USPS lo cobra como: %1.</translation>
    </message>
    <message>
        <source>Nonmachinable surcharge</source>
        <translation>Recargo por no mecanizable</translation>
    </message>
    <message>
        <source>For documents only, not goods.</source>
        <translation>Solo para documentos, no mercancías.</translation>
    </message>
    <message>
        <source>Too large or too thick for an envelope of %1 by %2.</source>
        <translation>Demasiado grande o grueso para un sobre de %1 por %2.</translation>
    </message>
    <message>
        <source>Length plus girth is %1; the limit is %2.</source>
        <translation>El largo más el contorno es %1; el límite es %2.</translation>
    </message>
    <message>
        <source>Does not fit: the box is %1 inside.</source>
        <translation>No cabe: la caja mide %1 por dentro.</translation>
    </message>
    <message>
        <source>Does not fit: the boxes are %1 and %2 inside.</source>
        <translation>No cabe: las cajas miden %1 y %2 por dentro.</translation>
    </message>
    <message>
        <source>Hazardous materials fee</source>
        <translation>Cargo por materiales peligrosos</translation>
    </message>
    <message>
        <source>Perishable or live animal fee</source>
        <translation>Cargo por perecedero o animal vivo</translation>
    </message>
    <message>
        <source>Length over %1</source>
        <translation>Largo de más de %1</translation>
    </message>
    <message>
        <source>Nonstandard parcel fee</source>
        <translation>Cargo por paquete no estándar</translation>
    </message>
    <message>
        <source>Volume over 2 cubic feet</source>
        <translation>Volumen de más de 2 pies cúbicos</translation>
    </message>
    <message>
        <source>Oversized price: length plus girth is over %1.</source>
        <translation>Precio de gran tamaño: el largo más el contorno supera %1.</translation>
    </message>
    <message>
        <source>Priced by its size: the dimensional weight is %1.</source>
        <translation>Se cobra por su tamaño: el peso dimensional es %1.</translation>
    </message>
    <message>
        <source>USPS may charge less commercially for a package of this form.</source>
        <translation>USPS puede cobrar menos a precio comercial por un paquete de esta forma.</translation>
    </message>
    <message>
        <source>Only for boxes and soft packs.</source>
        <translation>Solo para cajas y bolsas.</translation>
    </message>
    <message>
        <source>Priced by volume: give the size.</source>
        <translation>Se cobra por volumen: indique el tamaño.</translation>
    </message>
    <message>
        <source>A soft pack&apos;s length plus width cannot be over %1.</source>
        <translation>El largo más el ancho de una bolsa no puede superar %1.</translation>
    </message>
    <message>
        <source>Over the volume limit of %1 cu ft.</source>
        <translation>Supera el límite de volumen de %1 pies³.</translation>
    </message>
    <message>
        <source>Priced by volume, up to %1 cu ft.</source>
        <translation>Se cobra por volumen, hasta %1 pies³.</translation>
    </message>
    <message>
        <source>Only to APO, FPO and DPO addresses.</source>
        <translation>Solo a direcciones APO, FPO y DPO.</translation>
    </message>
    <message>
        <source>Not for hazardous or perishable contents.</source>
        <translation>No admite contenido peligroso ni perecedero.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>%1, zone %2</source>
        <translation>%1, zona %2</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>fees</source>
        <translation>cargos</translation>
    </message>
    <message>
        <source>flat rate</source>
        <translation>tarifa fija</translation>
    </message>
    <message>
        <source>oversized</source>
        <translation>gran tamaño</translation>
    </message>
    <message>
        <source>retail</source>
        <translation>al público</translation>
    </message>
    <message>
        <source>commercial</source>
        <translation>comercial</translation>
    </message>
    <message>
        <source>Extra services</source>
        <translation>Servicios adicionales</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>%1 of %2 changed</source>
        <translation>Cambiaron %1 de %2</translation>
    </message>
    <message>
        <source>%1, by %2 to %3</source>
        <translation>%1, entre %2 y %3</translation>
    </message>
    <message>
        <source>The table “%1” is not one that can be replaced.</source>
        <translation>La tabla «%1» no se puede reemplazar.</translation>
    </message>
    <message>
        <source>Prices from %1, compared with those of %2:</source>
        <translation>Precios desde el %1, comparados con los del %2:</translation>
    </message>
    <message>
        <source>Zones of %1. Origins: %2. Five-digit exceptions: %3. Pairs of prefixes that change zone: %4.</source>
        <translation>Zonas del %1. Orígenes: %2. Excepciones de cinco dígitos: %3. Pares de prefijos que cambian de zona: %4.</translation>
    </message>
    <message>
        <source>A surcharge is a percentage from 0 to 100.</source>
        <translation>Un recargo es un porcentaje de 0 a 100.</translation>
    </message>
    <message>
        <source>An import is not in use. %1</source>
        <translation>Una importación no está en uso. %1</translation>
    </message>
    <message>
        <source>Prices from %1</source>
        <translation>Precios desde el %1</translation>
    </message>
    <message>
        <source>Prices from %1 to %2</source>
        <translation>Precios del %1 al %2</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>de fábrica</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>de una importación</translation>
    </message>
    <message>
        <source>%1% surcharge</source>
        <translation>recargo del %1%</translation>
    </message>
    <message>
        <source>Zones of %1</source>
        <translation>Zonas del %1</translation>
    </message>
    <message>
        <source>with imported five-digit exceptions</source>
        <translation>con excepciones de cinco dígitos importadas</translation>
    </message>
    <message>
        <source>Choose at least one of USPS&apos;s price files.</source>
        <translation>Elija al menos un archivo de precios de USPS.</translation>
    </message>
    <message>
        <source>Give the date that these prices take effect.</source>
        <translation>Indique la fecha en que estos precios entran en vigor.</translation>
    </message>
    <message>
        <source>The last day cannot be before the first.</source>
        <translation>El último día no puede ser anterior al primero.</translation>
    </message>
    <message>
        <source>Another of these files has different prices for the same service.</source>
        <translation>Otro de estos archivos tiene precios distintos para el mismo servicio.</translation>
    </message>
    <message>
        <source>All other prices carry over from another price list, marked with its date.</source>
        <translation>Los demás precios se toman de otra lista de precios, marcados con su fecha.</translation>
    </message>
    <message>
        <source>Choose USPS&apos;s zone chart, its file of exceptions, or both.</source>
        <translation>Elija la tabla de zonas de USPS, su archivo de excepciones o ambos.</translation>
    </message>
    <message>
        <source>Import one chart and one file of exceptions at a time.</source>
        <translation>Importe una tabla y un archivo de excepciones cada vez.</translation>
    </message>
    <message>
        <source>These files are older than the built-in zones of %1.</source>
        <translation>Estos archivos son anteriores a las zonas de fábrica, del %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so it was not replaced. Remove that import first.</source>
        <translation>No se puede leer %1, así que no se reemplazó. Quite antes esa importación.</translation>
    </message>
    <message>
        <source>There is no such import to remove.</source>
        <translation>No existe esa importación.</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation>No se puede quitar %1: %2.</translation>
    </message>
    <message>
        <source>Postdesk has no published price for this (%1).</source>
        <translation>Postdesk no tiene precio publicado para esto (%1).</translation>
    </message>
    <message>
        <source>Postage</source>
        <translation>Franqueo</translation>
    </message>
    <message>
        <source>A row before this one is missing or out of order.</source>
        <translation>Falta una fila antes de esta, o está fuera de orden.</translation>
    </message>
    <message>
        <source>The columns must be zones 1 to 9, in order.</source>
        <translation>Las columnas deben ser las zonas 1 a 9, en orden.</translation>
    </message>
    <message>
        <source>It has %1 prices where %2 belong.</source>
        <translation>Tiene %1 precios donde van %2.</translation>
    </message>
    <message>
        <source>The weights are repeated or out of order.</source>
        <translation>Los pesos están repetidos o fuera de orden.</translation>
    </message>
    <message>
        <source>“%1” is far below the price of a lighter package.</source>
        <translation>«%1» está muy por debajo del precio de un paquete más ligero.</translation>
    </message>
    <message>
        <source>“%1” stands twice in the file.</source>
        <translation>«%1» aparece dos veces en el archivo.</translation>
    </message>
    <message>
        <source>The title does not say whether these are retail or commercial prices.</source>
        <translation>El título no dice si son precios al público o comerciales.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>“%1” is not a price.</source>
        <translation>«%1» no es un precio.</translation>
    </message>
    <message>
        <source>The file is incomplete: it has no price for “%1”. Download it again.</source>
        <translation>El archivo está incompleto: no tiene precio para «%1». Descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Line %1 is cut short, or is not part of a zone chart.</source>
        <translation>La línea %1 está incompleta o no es parte de una tabla de zonas.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends before origin 999.</source>
        <translation>El archivo está incompleto: termina antes del origen 999.</translation>
    </message>
    <message>
        <source>The chart is incomplete: it has no line for origin %1.</source>
        <translation>La tabla está incompleta: no tiene línea para el origen %1.</translation>
    </message>
    <message>
        <source>The chart is incomplete: it has only %1 origins.</source>
        <translation>La tabla está incompleta: solo tiene %1 orígenes.</translation>
    </message>
    <message>
        <source>This is not USPS&apos;s zone chart, which opens with a date such as 11012026.</source>
        <translation>Esta no es la tabla de zonas de USPS, que empieza con una fecha como 11012026.</translation>
    </message>
    <message>
        <source>The file has more than %1 exceptions.</source>
        <translation>El archivo tiene más de %1 excepciones.</translation>
    </message>
    <message>
        <source>This is not a zone file that this version of Postdesk reads.</source>
        <translation>Esta versión de Postdesk no lee este archivo de zonas.</translation>
    </message>
    <message>
        <source>The printer at %1 does not answer. Check that it is on.</source>
        <translation>La impresora en %1 no responde. Compruebe que esté encendida.</translation>
    </message>
    <message>
        <source>Type the printer&apos;s address, like 192.168.1.50 or 192.168.1.50:9100.</source>
        <translation>Escriba la dirección de la impresora, como 192.168.1.50 o 192.168.1.50:9100.</translation>
    </message>
    <message>
        <source>The printer “%1” did not take the job.</source>
        <translation>La impresora «%1» no aceptó el trabajo.</translation>
    </message>
    <message>
        <source>A ZPL printer cannot take letter paper.</source>
        <translation>Una impresora ZPL no admite papel carta.</translation>
    </message>
    <message>
        <source>There is no printer called “%1”. The system has: %2.</source>
        <translation>No hay ninguna impresora llamada «%1». El sistema tiene: %2.</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Zones from %1, %2</source>
        <translation>Zonas desde %1, %2</translation>
    </message>
    <message>
        <source>A dot for each ZIP code, with Alaska, Hawaii and Puerto Rico inset. From Postdesk&apos;s zone chart and GeoNames.</source>
        <translation>Un punto por código ZIP, con Alaska, Hawái y Puerto Rico aparte. De la tabla de zonas de Postdesk y GeoNames.</translation>
    </message>
    <message>
        <source>USPS prices in dollars: %1</source>
        <translation>Precios de USPS en dólares: %1</translation>
    </message>
    <message>
        <source>Flat rate, to any zone</source>
        <translation>Tarifa fija, a cualquier zona</translation>
    </message>
    <message>
        <source>Large or oddly shaped packages cost more.</source>
        <translation>Los paquetes grandes o de forma irregular cuestan más.</translation>
    </message>
    <message>
        <source>The scale does not answer. Check that it is on, and that Settings has the right type.</source>
        <translation>La báscula no responde. Compruebe que esté encendida y su tipo.</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>en movimiento</translation>
    </message>
    <message>
        <source>below zero</source>
        <translation>bajo cero</translation>
    </message>
    <message>
        <source>overloaded</source>
        <translation>sobrecargada</translation>
    </message>
    <message>
        <source>error</source>
        <translation>falla</translation>
    </message>
    <message>
        <source>Scale, less tare: %1</source>
        <translation>Báscula, sin la tara: %1</translation>
    </message>
    <message>
        <source>Scale: %1</source>
        <translation>Báscula: %1</translation>
    </message>
    <message>
        <source>No USB scale was found. Plug it in and switch it on.</source>
        <translation>No se encontró ninguna báscula USB. Conéctela y enciéndala.</translation>
    </message>
    <message>
        <source>A USB scale was found, but may not be opened. Install Postdesk&apos;s udev rule, and plug it in again.</source>
        <translation>Se encontró una báscula USB, pero falta permiso para abrirla. Instale la regla udev de Postdesk y vuelva a conectarla.</translation>
    </message>
    <message>
        <source>The port %1 cannot be opened: %2.</source>
        <translation>No se puede abrir el puerto %1: %2.</translation>
    </message>
    <message>
        <source>Its entry is from a newer Postdesk.</source>
        <translation>Su entrada es de un Postdesk más nuevo.</translation>
    </message>
    <message>
        <source>No keychain is available, so keys are kept only until Postdesk closes.</source>
        <translation>No hay llavero disponible, así que las claves solo se guardan hasta cerrar Postdesk.</translation>
    </message>
    <message>
        <source>No live answer, so this is the offline check. %1</source>
        <translation>Sin respuesta en vivo; esta es la comprobación sin conexión. %1</translation>
    </message>
    <message>
        <source>%1 Addresses are checked offline meanwhile.</source>
        <translation>%1 Mientras tanto, las direcciones se comprueban sin conexión.</translation>
    </message>
    <message>
        <source>A live check needs a street, a state, and a city or ZIP code.</source>
        <translation>Una comprobación en vivo necesita calle, estado, y ciudad o código ZIP.</translation>
    </message>
    <message>
        <source>No label of %1 is waiting for a SCAN form.</source>
        <translation>Ninguna etiqueta del %1 espera un formulario SCAN.</translation>
    </message>
    <message>
        <source>Choose a coming day that is not a Sunday or a postal holiday.</source>
        <translation>Elija un día futuro que no sea domingo ni feriado postal.</translation>
    </message>
    <message>
        <source>No package is waiting for that day. Make the labels first.</source>
        <translation>Ningún paquete espera para ese día. Cree primero las etiquetas.</translation>
    </message>
    <message>
        <source>This service cannot be asked about it. Look in your merchant report, then dismiss it in History or make another.</source>
        <translation>A este servicio no se le puede preguntar por ella. Mire su informe de comerciante y luego descártela en Historial o cree otra.</translation>
    </message>
    <message>
        <source>Labels cannot be made offline. Leave out --source, or try “practice”.</source>
        <translation>Sin conexión no se pueden crear etiquetas. Omita --source o pruebe «practice».</translation>
    </message>
    <message>
        <source>Nothing was sent. %1</source>
        <translation>No se envió nada. %1</translation>
    </message>
    <message>
        <source>Nothing was sent: the outcome of an earlier label for this customer is unknown, so it may exist already. %1</source>
        <translation>No se envió nada: se desconoce el resultado de una etiqueta anterior para este cliente, así que quizá ya exista. %1</translation>
    </message>
    <message>
        <source>From USPS&apos;s test host: not valid for mailing.</source>
        <translation>Del servidor de pruebas de USPS: no vale para enviar.</translation>
    </message>
    <message>
        <source>The label could not be stored. Print or save it now. %1</source>
        <translation>No se pudo almacenar la etiqueta. Imprímala o guárdela ahora. %1</translation>
    </message>
    <message>
        <source>Outcome unknown: the label may have been made. %1 %2</source>
        <translation>Resultado desconocido: puede que la etiqueta se haya creado. %1 %2</translation>
    </message>
    <message>
        <source>International Merchant Returns has no way to void a label.</source>
        <translation>International Merchant Returns no permite anular una etiqueta.</translation>
    </message>
    <message>
        <source>USPS will decide on the refund. Its dispute number is %1.</source>
        <translation>USPS decidirá sobre el reembolso. El número de reclamación es %1.</translation>
    </message>
    <message>
        <source>Only a label whose outcome is unknown can be dismissed.</source>
        <translation>Solo se puede descartar una etiqueta de resultado desconocido.</translation>
    </message>
    <message>
        <source>This price is for the shape “%1”.</source>
        <translation>Este precio es para la forma «%1».</translation>
    </message>
    <message>
        <source>Cubic prices need the size.</source>
        <translation>Los precios cúbicos necesitan el tamaño.</translation>
    </message>
    <message>
        <source>Too large or too thick for this envelope.</source>
        <translation>Demasiado grande o grueso para este sobre.</translation>
    </message>
    <message>
        <source>Without extra service %1, which USPS did not price for it.</source>
        <translation>Sin el servicio adicional %1, que USPS no le cotizó.</translation>
    </message>
    <message>
        <source>Without the extra services, which USPS did not price for it</source>
        <translation>Sin los servicios adicionales, que USPS no le cotizó</translation>
    </message>
    <message>
        <source>USPS did not price the extra services, so these are their published prices.</source>
        <translation>USPS no cotizó los servicios adicionales, así que estos son sus precios publicados.</translation>
    </message>
    <message>
        <source>Only where USPS&apos;s description fits the package</source>
        <translation>Solo si la descripción de USPS corresponde al paquete</translation>
    </message>
    <message>
        <source>Postdesk&apos;s prices may be out of date: it has %1 for %2, where the live price is %3.</source>
        <translation>Los precios de Postdesk pueden estar desactualizados: tiene %1 para %2, y el precio en vivo es %3.</translation>
    </message>
    <message>
        <source>The live answer does not list it. Its published price is %1.</source>
        <translation>La respuesta en vivo no lo incluye. Su precio publicado es %1.</translation>
    </message>
    <message>
        <source>Settings has no merchant account “%1”.</source>
        <translation>En Ajustes no hay cuenta de comerciante «%1».</translation>
    </message>
    <message>
        <source>Type a whole number from 1 to %1.</source>
        <translation>Escriba un número entero de 1 a %1.</translation>
    </message>
    <message>
        <source>Type a ZIP code, a city or an address.</source>
        <translation>Escriba un código ZIP, una ciudad o una dirección.</translation>
    </message>
    <message>
        <source>“%1” is not a place that Postdesk knows. Type a ZIP code, or a city and state.</source>
        <translation>Postdesk no conoce el lugar «%1». Escriba un código ZIP, o una ciudad y su estado.</translation>
    </message>
    <message>
        <source>Postdesk does not know where this place is. Try one nearby.</source>
        <translation>Postdesk no sabe dónde está este lugar. Pruebe uno cercano.</translation>
    </message>
    <message>
        <source>Distances are between the centers of ZIP codes. The order is the service&apos;s.</source>
        <translation>Las distancias son entre centros de códigos ZIP. El orden es el del servicio.</translation>
    </message>
    <message>
        <source>No live answer, so this is the imported list. %1</source>
        <translation>Sin respuesta en vivo; esta es la lista importada. %1</translation>
    </message>
    <message>
        <source>Quote at most %1 packages at once.</source>
        <translation>Cotice como máximo %1 paquetes a la vez.</translation>
    </message>
    <message>
        <source>Live prices did not come, so these are the published ones. %1</source>
        <translation>No llegaron precios en vivo, así que estos son los publicados. %1</translation>
    </message>
    <message>
        <source>This connection cannot price that ship date, so these are today&apos;s prices.</source>
        <translation>Esta conexión no cotiza esa fecha de envío, así que son los precios de hoy.</translation>
    </message>
    <message>
        <source>No answer came in time. Check the network, and that the keychain is unlocked.</source>
        <translation>No llegó respuesta a tiempo. Revise la red y que el llavero esté desbloqueado.</translation>
    </message>
    <message>
        <source>A label can print only Latin letters. Spell this in them.</source>
        <translation>Una etiqueta solo imprime letras latinas. Escriba esto con ellas.</translation>
    </message>
    <message>
        <source>USPS takes returns from the United States, Canada and Australia only.</source>
        <translation>USPS solo acepta devoluciones desde Estados Unidos, Canadá y Australia.</translation>
    </message>
    <message>
        <source>The weight must be from 1 g to 30 kg.</source>
        <translation>El peso debe ser de 1 g a 30 kg.</translation>
    </message>
    <message>
        <source>Will be sent as “%1”</source>
        <translation>Se enviará como «%1»</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Complete esto.</translation>
    </message>
    <message>
        <source>Give a Canadian province, such as QC or Ontario.</source>
        <translation>Indique una provincia canadiense, como QC u Ontario.</translation>
    </message>
    <message>
        <source>Give an Australian state, such as NSW or Victoria.</source>
        <translation>Indique un estado australiano, como NSW o Victoria.</translation>
    </message>
    <message>
        <source>The postal code %1 is in %2, not %3. Check both.</source>
        <translation>El código postal %1 está en %2, no en %3. Revise ambos.</translation>
    </message>
    <message>
        <source>A Canadian postal code is like H2V 4G9.</source>
        <translation>Un código postal canadiense es como H2V 4G9.</translation>
    </message>
    <message>
        <source>An Australian postcode has four digits.</source>
        <translation>Un código postal australiano tiene cuatro dígitos.</translation>
    </message>
    <message>
        <source>The service takes only North American phone numbers, so an Australian one does not fit. Give the shop&apos;s.</source>
        <translation>El servicio solo admite teléfonos norteamericanos, así que no vale uno australiano. Indique el de la tienda.</translation>
    </message>
    <message>
        <source>Give a phone number of ten digits, like 514-555-0142.</source>
        <translation>Indique un teléfono de diez dígitos, como 514-555-0142.</translation>
    </message>
    <message>
        <source>The service takes no such email address: no plus sign, and an ending of at most four letters. Leave it out, and save the label as an email.</source>
        <translation>El servicio no admite ese correo: debe ir sin signo más y terminar en cuatro letras como máximo. Omítalo y guarde la etiqueta como correo electrónico.</translation>
    </message>
    <message>
        <source>Give the recipient&apos;s email address too, or leave out the sender&apos;s.</source>
        <translation>Indique también el correo del destinatario, u omita el del remitente.</translation>
    </message>
    <message>
        <source>A US return needs the address that it goes to. Enter the shop&apos;s in Settings.</source>
        <translation>Una devolución en EE. UU. necesita la dirección de destino. Escriba la de la tienda en Ajustes.</translation>
    </message>
    <message>
        <source>The weight must be more than zero, and at most 70 lb.</source>
        <translation>El peso debe ser mayor que cero y de 70 lb como máximo.</translation>
    </message>
    <message>
        <source>Returns go by ground-advantage, priority or priority-express.</source>
        <translation>Las devoluciones van por ground-advantage, priority o priority-express.</translation>
    </message>
    <message>
        <source>A label needs a name or a company.</source>
        <translation>Una etiqueta necesita un nombre o una empresa.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>USPS</source>
        <translation>USPS</translation>
    </message>
    <message>
        <source>XML gateway</source>
        <translation>Pasarela XML</translation>
    </message>
    <message>
        <source>XML gateway, 2007</source>
        <translation>Pasarela XML, 2007</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Pounds and inches</source>
        <translation>Libras y pulgadas</translation>
    </message>
    <message>
        <source>Kilograms and centimeters</source>
        <translation>Kilos y centímetros</translation>
    </message>
    <message>
        <source>Settings will not be saved. %1</source>
        <translation>Los ajustes no se guardarán. %1</translation>
    </message>
    <message>
        <source>The settings are from a newer Postdesk, so changes will not be saved.</source>
        <translation>Los ajustes son de un Postdesk más nuevo, así que los cambios no se guardarán.</translation>
    </message>
    <message>
        <source>The settings file was damaged. It was kept as %1.</source>
        <translation>El archivo de ajustes estaba dañado. Se conservó como %1.</translation>
    </message>
    <message>
        <source>%1 is damaged, so settings will not be saved.</source>
        <translation>%1 está dañado, así que los ajustes no se guardarán.</translation>
    </message>
    <message>
        <source>%1 is over the limit of %2 in Settings.</source>
        <translation>%1 supera el límite de %2 fijado en Ajustes.</translation>
    </message>
    <message>
        <source>This address got a label today, at %1.</source>
        <translation>Esta dirección ya recibió una etiqueta hoy, a las %1.</translation>
    </message>
    <message>
        <source>This package needs a customs form. List what is in it.</source>
        <translation>Este paquete necesita un formulario de aduana. Indique lo que contiene.</translation>
    </message>
    <message>
        <source>A customs form takes at most %1 items.</source>
        <translation>Un formulario de aduana admite como máximo %1 artículos.</translation>
    </message>
    <message>
        <source>The items weigh %1, which is more than the package&apos;s %2.</source>
        <translation>Los artículos pesan %1, más que los %2 del paquete.</translation>
    </message>
    <message>
        <source>The insured value is more than the items&apos; %1.</source>
        <translation>El valor asegurado supera los %1 de los artículos.</translation>
    </message>
    <message>
        <source>The ship date must be from today to %1 days ahead.</source>
        <translation>La fecha de envío debe estar entre hoy y %1 días después.</translation>
    </message>
    <message>
        <source>A label for your own packaging needs its size.</source>
        <translation>Una etiqueta para empaque propio necesita el tamaño.</translation>
    </message>
    <message>
        <source>Hazardous materials need their class declared, which Postdesk cannot do. Take the package to a post office.</source>
        <translation>Los materiales peligrosos deben declarar su clase, y Postdesk no puede hacerlo. Lleve el paquete a una oficina de correos.</translation>
    </message>
    <message>
        <source>One of these extra services is sold only at a post office.</source>
        <translation>Uno de estos servicios adicionales solo se vende en una oficina de correos.</translation>
    </message>
    <message>
        <source>There is no such label for this package.</source>
        <translation>No existe esa etiqueta para este paquete.</translation>
    </message>
    <message>
        <source>A label needs the address that it comes from. Enter the shop&apos;s in Settings.</source>
        <translation>Una etiqueta necesita la dirección del remitente. Escriba la de la tienda en Ajustes.</translation>
    </message>
    <message>
        <source>Describe it in up to 30 Latin letters, such as “Cotton T-shirt”.</source>
        <translation>Descríbalo en inglés con hasta 30 letras latinas, como «Cotton T-shirt».</translation>
    </message>
    <message>
        <source>Give the value of one, in dollars.</source>
        <translation>Indique el valor de una unidad, en dólares.</translation>
    </message>
    <message>
        <source>Give the tariff (HS) code, which has six digits or more.</source>
        <translation>Indique el código arancelario (HS): seis dígitos o más.</translation>
    </message>
    <message>
        <source>USPS delivers to this address.</source>
        <translation>USPS entrega en esta dirección.</translation>
    </message>
    <message>
        <source>USPS knows the building, but needs an apartment or suite number. Ask for it.</source>
        <translation>USPS conoce el edificio, pero necesita el número de apartamento o suite. Pídalo.</translation>
    </message>
    <message>
        <source>USPS knows the building, but not this apartment or suite. Check the number.</source>
        <translation>USPS conoce el edificio, pero no este apartamento o suite. Revise el número.</translation>
    </message>
    <message>
        <source>USPS cannot confirm delivery to this house number. Check it with the customer.</source>
        <translation>USPS no puede confirmar la entrega en este número. Confírmelo con el cliente.</translation>
    </message>
    <message>
        <source>The street and number range are in USPS&apos;s ZIP+4 file.</source>
        <translation>La calle y el tramo de números están en el archivo ZIP+4 de USPS.</translation>
    </message>
    <message>
        <source>The address is not in USPS&apos;s ZIP+4 file. Check the street and city.</source>
        <translation>La dirección no está en el archivo ZIP+4 de USPS. Revise la calle y la ciudad.</translation>
    </message>
    <message>
        <source>Every part matches a delivery point.</source>
        <translation>Todas las partes coinciden con un punto de entrega.</translation>
    </message>
    <message>
        <source>The apartment or suite number does not match. Check it.</source>
        <translation>El número de apartamento o suite no coincide. Revíselo.</translation>
    </message>
    <message>
        <source>The apartment or suite number does not match, and one is needed. Check it.</source>
        <translation>El número de apartamento o suite no coincide, y hace falta uno. Revíselo.</translation>
    </message>
    <message>
        <source>This building needs an apartment or suite number. Ask for it.</source>
        <translation>Este edificio necesita un número de apartamento o suite. Pídalo.</translation>
    </message>
    <message>
        <source>The house number is missing. Ask for it.</source>
        <translation>Falta el número de la casa. Pídalo.</translation>
    </message>
    <message>
        <source>The house number does not exist on this street. Check it.</source>
        <translation>Ese número no existe en esta calle. Revíselo.</translation>
    </message>
    <message>
        <source>The route&apos;s box number is missing. Ask for it.</source>
        <translation>Falta el número de buzón de la ruta. Pídalo.</translation>
    </message>
    <message>
        <source>The box number does not exist. Check it.</source>
        <translation>Ese número de buzón no existe. Revíselo.</translation>
    </message>
    <message>
        <source>This is a military address. A package may need a customs form.</source>
        <translation>Es una dirección militar. Un paquete puede necesitar un formulario de aduana.</translation>
    </message>
    <message>
        <source>This is general delivery: the addressee collects the mail at the post office.</source>
        <translation>Es lista de correos (general delivery): el destinatario recoge el correo en la oficina.</translation>
    </message>
    <message>
        <source>This ZIP code belongs to one organization, which sorts its own mail. Include the department.</source>
        <translation>Este código ZIP es de una sola organización, que clasifica su propio correo. Incluya el departamento.</translation>
    </message>
    <message>
        <source>USPS corrected the ZIP code. Use the new one.</source>
        <translation>USPS corrigió el código ZIP. Use el nuevo.</translation>
    </message>
    <message>
        <source>USPS corrected the spelling of the city or state.</source>
        <translation>USPS corrigió la ortografía de la ciudad o del estado.</translation>
    </message>
    <message>
        <source>Neither the city and state nor the ZIP code is valid. Check them.</source>
        <translation>No son válidos ni la ciudad y el estado ni el código ZIP. Revíselos.</translation>
    </message>
    <message>
        <source>USPS lists this place as one that it does not deliver to. Ask for another address.</source>
        <translation>USPS no entrega en este lugar. Pida otra dirección.</translation>
    </message>
    <message>
        <source>Several addresses match, all in this ZIP code. Add detail to tell them apart.</source>
        <translation>Coinciden varias direcciones, todas en este código ZIP. Añada datos que las distingan.</translation>
    </message>
    <message>
        <source>This address is not in that city or ZIP code. Check each part.</source>
        <translation>Esta dirección no está en esa ciudad o código ZIP. Revise cada parte.</translation>
    </message>
    <message>
        <source>Part of the company line belongs to the address, and was moved there.</source>
        <translation>Parte de la línea de la empresa pertenece a la dirección, y se pasó a ella.</translation>
    </message>
    <message>
        <source>The address is too incomplete for one ZIP+4. Check for a missing direction or suffix.</source>
        <translation>La dirección es demasiado incompleta para un solo ZIP+4. Vea si falta un punto cardinal o un sufijo.</translation>
    </message>
    <message>
        <source>This holds two addresses, such as a street and a PO box. Keep the one that mail should go to.</source>
        <translation>Aquí hay dos direcciones, como una calle y un apartado postal. Deje la que deba recibir el correo.</translation>
    </message>
    <message>
        <source>It would match only with the opposite direction, such as N for S. Check the direction.</source>
        <translation>Solo coincidiría con el punto cardinal opuesto, como N por S. Revíselo.</translation>
    </message>
    <message>
        <source>USPS added, changed or dropped a direction or suffix. Check that it is the same street.</source>
        <translation>USPS añadió, cambió o quitó un punto cardinal o un sufijo. Compruebe que sea la misma calle.</translation>
    </message>
    <message>
        <source>The address has been renumbered or renamed. Use the new one.</source>
        <translation>La dirección cambió de número o de nombre. Use la nueva.</translation>
    </message>
    <message>
        <source>USPS changed the street&apos;s spelling. Check that it is the same street.</source>
        <translation>USPS cambió la ortografía de la calle. Compruebe que sea la misma.</translation>
    </message>
    <message>
        <source>USPS put the street into its standard abbreviations.</source>
        <translation>USPS escribió la calle con sus abreviaturas estándar.</translation>
    </message>
    <message>
        <source>Several ZIP+4 codes fit, and the lowest was taken. Add detail if you have it.</source>
        <translation>Valen varios códigos ZIP+4 y se tomó el más bajo. Añada datos si los tiene.</translation>
    </message>
    <message>
        <source>USPS delivers here, but prefers another name for the street.</source>
        <translation>USPS entrega aquí, pero prefiere otro nombre para la calle.</translation>
    </message>
    <message>
        <source>The address is new, and USPS will soon list it. Confirm it with the customer.</source>
        <translation>La dirección es nueva y USPS la incluirá pronto. Confírmela con el cliente.</translation>
    </message>
    <message>
        <source>The street&apos;s name is easily confused with another&apos;s. Check its direction and suffix.</source>
        <translation>El nombre de la calle se confunde fácilmente con otro. Revise su punto cardinal y su sufijo.</translation>
    </message>
    <message>
        <source>USPS does not accept that name for the city. Use the one that it gives.</source>
        <translation>USPS no acepta ese nombre de ciudad. Use el que indica.</translation>
    </message>
    <message>
        <source>The city and state do not go with the ZIP code. Check all three.</source>
        <translation>La ciudad y el estado no corresponden al código ZIP. Revise los tres.</translation>
    </message>
    <message>
        <source>USPS does not deliver to streets in this ZIP code. Ask for a PO box, or use general delivery.</source>
        <translation>USPS no entrega a domicilio en este código ZIP. Pida un apartado postal o use lista de correos.</translation>
    </message>
    <message>
        <source>Only the organization&apos;s general ZIP+4 matched. Include the department.</source>
        <translation>Solo coincidió el ZIP+4 general de la organización. Incluya el departamento.</translation>
    </message>
    <message>
        <source>The address has moved to another ZIP code. Use the new one.</source>
        <translation>La dirección pasó a otro código ZIP. Use el nuevo.</translation>
    </message>
    <message>
        <source>USPS added the code %1, which Postdesk does not know.</source>
        <translation>USPS añadió el código %1, que Postdesk no conoce.</translation>
    </message>
    <message>
        <source>Delivery point</source>
        <translation>Punto de entrega</translation>
    </message>
    <message>
        <source>Carrier route</source>
        <translation>Ruta del cartero</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Negocio</translation>
    </message>
    <message>
        <source>Vacant</source>
        <translation>Desocupada</translation>
    </message>
    <message>
        <source>Mail drop (CMRA)</source>
        <translation>Buzón comercial (CMRA)</translation>
    </message>
    <message>
        <source>Central delivery</source>
        <translation>Entrega centralizada</translation>
    </message>
    <message>
        <source>Street, short form</source>
        <translation>Calle, forma corta</translation>
    </message>
    <message>
        <source>City, short form</source>
        <translation>Ciudad, forma corta</translation>
    </message>
    <message>
        <source>County</source>
        <translation>Condado</translation>
    </message>
    <message>
        <source>DPV code</source>
        <translation>Código DPV</translation>
    </message>
    <message>
        <source>DPV footnotes</source>
        <translation>Notas DPV</translation>
    </message>
    <message>
        <source>Footnotes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>USPS&apos;s remark</source>
        <translation>Observación de USPS</translation>
    </message>
    <message>
        <source>USPS has it as vacant, so mail may come back. Confirm it with the customer.</source>
        <translation>USPS la tiene como desocupada, así que el correo podría volver. Confírmela con el cliente.</translation>
    </message>
    <message>
        <source>This is a business that receives mail for others. Include the PMB number.</source>
        <translation>Es un negocio que recibe correo para otros. Incluya el número de PMB.</translation>
    </message>
    <message>
        <source>USPS says: %1</source>
        <translation>USPS dice: %1</translation>
    </message>
    <message>
        <source>Add what tells them apart: a direction, a suffix or a suite.</source>
        <translation>Añada lo que las distingue: un punto cardinal, un sufijo o una suite.</translation>
    </message>
    <message>
        <source>Check each part with the customer.</source>
        <translation>Revise cada parte con el cliente.</translation>
    </message>
    <message>
        <source>“%1” has %2 characters, and USPS takes %3. Shorten it.</source>
        <translation>«%1» tiene %2 caracteres y USPS admite %3. Acórtelo.</translation>
    </message>
    <message>
        <source>A live price needs the ZIP code it goes to. Only published prices can be quoted by zone.</source>
        <translation>Un precio en vivo necesita el código ZIP de destino. Solo los precios publicados se cotizan por zona.</translation>
    </message>
    <message>
        <source>Give the ZIP code that you mail from.</source>
        <translation>Indique el código ZIP desde el que envía.</translation>
    </message>
    <message>
        <source>Give a ship date.</source>
        <translation>Indique una fecha de envío.</translation>
    </message>
    <message>
        <source>Insurance needs the value of the contents.</source>
        <translation>El seguro necesita el valor del contenido.</translation>
    </message>
    <message>
        <source>Collect on Delivery needs the amount to collect.</source>
        <translation>El cobro contra entrega necesita el importe a cobrar.</translation>
    </message>
    <message>
        <source>These prices begin on %1, after the ship date. USPS&apos;s prices on that date may differ.</source>
        <translation>Estos precios empiezan el %1, después de la fecha de envío. Los de USPS en esa fecha pueden ser distintos.</translation>
    </message>
    <message>
        <source>A zone is a number from 1 to 9.</source>
        <translation>Una zona es un número del 1 al 9.</translation>
    </message>
    <message>
        <source>The zone chart has no zone between these ZIP codes.</source>
        <translation>La tabla de zonas no tiene zona entre estos códigos ZIP.</translation>
    </message>
    <message>
        <source>Goods need a customs form.</source>
        <translation>Las mercancías necesitan un formulario de aduana.</translation>
    </message>
    <message>
        <source>Mail to %1 is domestic, so these are domestic prices.</source>
        <translation>El correo a %1 es nacional, así que estos son precios nacionales.</translation>
    </message>
    <message>
        <source>APO, FPO and DPO mail may need a customs form, and each address has its own limits on size, contents and Express.</source>
        <translation>El correo APO, FPO y DPO puede necesitar un formulario de aduana, y cada dirección tiene sus límites de tamaño, contenido y Express.</translation>
    </message>
    <message>
        <source>A piece of 1 lb or more to or from these Pacific islands needs a customs form.</source>
        <translation>Una pieza de 1 lb o más hacia o desde estas islas del Pacífico necesita un formulario de aduana.</translation>
    </message>
    <message>
        <source>Goods to or from these Pacific islands may need a customs form.</source>
        <translation>Las mercancías hacia o desde estas islas del Pacífico pueden necesitar un formulario de aduana.</translation>
    </message>
    <message>
        <source>Postdesk does not know the ZIP code %1, and priced it by its first three digits. Check it.</source>
        <translation>Postdesk no conoce el código ZIP %1 y lo cotizó por sus tres primeros dígitos. Revíselo.</translation>
    </message>
    <message>
        <source>Practice does not answer this call.</source>
        <translation>La práctica no responde a esta llamada.</translation>
    </message>
    <message>
        <source>Customs declaration</source>
        <translation>Declaración de aduana</translation>
    </message>
    <message>
        <source>No label was found for this key.</source>
        <translation>No se encontró ninguna etiqueta con esta clave.</translation>
    </message>
    <message>
        <source>Recovered label</source>
        <translation>Etiqueta recuperada</translation>
    </message>
    <message>
        <source>No label was found to void.</source>
        <translation>No se encontró ninguna etiqueta que anular.</translation>
    </message>
    <message>
        <source>SCAN form</source>
        <translation>Formulario SCAN</translation>
    </message>
    <message>
        <source>The address in your merchant profile</source>
        <translation>La dirección de su perfil de comerciante</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>The connection “%1” cannot do this.</source>
        <translation>La conexión «%1» no puede hacer esto.</translation>
    </message>
    <message>
        <source>USPS needs the city to find a ZIP code.</source>
        <translation>USPS necesita la ciudad para encontrar un código ZIP.</translation>
    </message>
    <message>
        <source>it holds no address.</source>
        <translation>no contiene ninguna dirección.</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>it holds no city.</source>
        <translation>no contiene ninguna ciudad.</translation>
    </message>
    <message>
        <source>it holds no tracking number.</source>
        <translation>no contiene ningún número de rastreo.</translation>
    </message>
    <message>
        <source>USPS sent no picture of the label.</source>
        <translation>USPS no envió la imagen de la etiqueta.</translation>
    </message>
    <message>
        <source>it does not say what became of the label.</source>
        <translation>no dice qué pasó con la etiqueta.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Parking</source>
        <translation>Estacionamiento</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Passports</source>
        <translation>Pasaportes</translation>
    </message>
    <message>
        <source>by appointment</source>
        <translation>con cita</translation>
    </message>
    <message>
        <source>photo %1</source>
        <translation>foto %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierta</translation>
    </message>
    <message>
        <source>After 5:00 PM</source>
        <translation>Después de las 5:00 p. m.</translation>
    </message>
    <message>
        <source>On Saturday</source>
        <translation>El sábado</translation>
    </message>
    <message>
        <source>On Sunday</source>
        <translation>El domingo</translation>
    </message>
    <message>
        <source>Kind of facility</source>
        <translation>Tipo de instalación</translation>
    </message>
    <message>
        <source>Post office</source>
        <translation>Oficina de correos</translation>
    </message>
    <message>
        <source>Self-service kiosk</source>
        <translation>Quiosco de autoservicio</translation>
    </message>
    <message>
        <source>Contract postal unit</source>
        <translation>Unidad postal contratada</translation>
    </message>
    <message>
        <source>Village post office</source>
        <translation>Oficina rural (Village)</translation>
    </message>
    <message>
        <source>Mailing</source>
        <translation>Envíos</translation>
    </message>
    <message>
        <source>General delivery</source>
        <translation>Lista de correos</translation>
    </message>
    <message>
        <source>Carrier services</source>
        <translation>Servicios de cartero</translation>
    </message>
    <message>
        <source>Global Express Guaranteed</source>
        <translation>Global Express Guaranteed</translation>
    </message>
    <message>
        <source>Connect Local</source>
        <translation>Connect Local</translation>
    </message>
    <message>
        <source>Collecting</source>
        <translation>Para recoger</translation>
    </message>
    <message>
        <source>Hold For Pickup</source>
        <translation>Retener para recoger</translation>
    </message>
    <message>
        <source>Held mail</source>
        <translation>Correo retenido</translation>
    </message>
    <message>
        <source>Missed deliveries</source>
        <translation>Entregas fallidas</translation>
    </message>
    <message>
        <source>Mail to sign for</source>
        <translation>Correo que requiere firma</translation>
    </message>
    <message>
        <source>Parcel locker</source>
        <translation>Casillero de paquetes</translation>
    </message>
    <message>
        <source>By appointment</source>
        <translation>Con cita</translation>
    </message>
    <message>
        <source>Walk-in</source>
        <translation>Sin cita</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>For sale</source>
        <translation>A la venta</translation>
    </message>
    <message>
        <source>Greeting cards</source>
        <translation>Tarjetas de felicitación</translation>
    </message>
    <message>
        <source>Money orders</source>
        <translation>Giros postales</translation>
    </message>
    <message>
        <source>Money order inquiries</source>
        <translation>Consultas de giros postales</translation>
    </message>
    <message>
        <source>Duck stamps</source>
        <translation>Sellos de caza (Duck stamps)</translation>
    </message>
    <message>
        <source>Burial flags</source>
        <translation>Banderas funerarias</translation>
    </message>
    <message>
        <source>For businesses</source>
        <translation>Para empresas</translation>
    </message>
    <message>
        <source>Bulk mail</source>
        <translation>Correo masivo</translation>
    </message>
    <message>
        <source>Bulk mail permits</source>
        <translation>Permisos de correo masivo</translation>
    </message>
    <message>
        <source>Bulk mail balances</source>
        <translation>Saldos de correo masivo</translation>
    </message>
    <message>
        <source>Business reply permits</source>
        <translation>Permisos de respuesta comercial</translation>
    </message>
    <message>
        <source>Business reply balances</source>
        <translation>Saldos de respuesta comercial</translation>
    </message>
    <message>
        <source>Call referral</source>
        <translation>Derivación de llamadas</translation>
    </message>
    <message>
        <source>USPS lists at most %1 offices at once.</source>
        <translation>USPS muestra como máximo %1 oficinas a la vez.</translation>
    </message>
    <message>
        <source>it is not a list of post offices.</source>
        <translation>no es una lista de oficinas.</translation>
    </message>
    <message>
        <source>Only for mail that you take to a USPS facility near its destination</source>
        <translation>Solo para correo que usted lleve a una instalación de USPS cercana a su destino</translation>
    </message>
    <message>
        <source>Only under this product&apos;s own conditions</source>
        <translation>Solo con las condiciones propias de este producto</translation>
    </message>
    <message>
        <source>Other, as USPS totals it</source>
        <translation>Otros, según el total de USPS</translation>
    </message>
    <message>
        <source>About the service</source>
        <translation>Sobre el servicio</translation>
    </message>
    <message>
        <source>Dimensional weight in pounds</source>
        <translation>Peso dimensional en libras</translation>
    </message>
    <message>
        <source>Zone or price group</source>
        <translation>Zona o grupo de precios</translation>
    </message>
    <message>
        <source>Price in force from</source>
        <translation>Precio vigente desde</translation>
    </message>
    <message>
        <source>Price in force until</source>
        <translation>Precio vigente hasta</translation>
    </message>
    <message>
        <source>Product number</source>
        <translation>Número de producto</translation>
    </message>
    <message>
        <source>Rate indicator</source>
        <translation>Indicador de tarifa</translation>
    </message>
    <message>
        <source>Processing category</source>
        <translation>Categoría de procesamiento</translation>
    </message>
    <message>
        <source>Extra service</source>
        <translation>Servicio adicional</translation>
    </message>
    <message>
        <source>it is not a list of prices.</source>
        <translation>no es una lista de precios.</translation>
    </message>
    <message>
        <source>USPS listed it with no price.</source>
        <translation>USPS lo incluyó sin precio.</translation>
    </message>
    <message>
        <source>Cut-off time</source>
        <translation>Hora límite</translation>
    </message>
    <message>
        <source>USPS has no delivery dates for these ZIP codes.</source>
        <translation>USPS no tiene fechas de entrega para estos códigos ZIP.</translation>
    </message>
    <message>
        <source>Only this mail class</source>
        <translation>Solo esta clase de correo</translation>
    </message>
    <message>
        <source>Extra services by USPS&apos;s code</source>
        <translation>Servicios adicionales por código de USPS</translation>
    </message>
    <message>
        <source>Price packages through</source>
        <translation>Cotizar paquetes con</translation>
    </message>
    <message>
        <source>Shipping Options: one call</source>
        <translation>Shipping Options: una llamada</translation>
    </message>
    <message>
        <source>Prices: two calls</source>
        <translation>Prices: dos llamadas</translation>
    </message>
    <message>
        <source>Dates for letters and Prices: one more call</source>
        <translation>Fechas para cartas y Prices: una llamada más</translation>
    </message>
    <message>
        <source>Postal code abroad</source>
        <translation>Código postal extranjero</translation>
    </message>
    <message>
        <source>A live price needs the ZIP code that you mail from.</source>
        <translation>Un precio en vivo necesita el código ZIP desde el que envía.</translation>
    </message>
    <message>
        <source>USPS prices at most %1 extra services at once.</source>
        <translation>USPS cotiza como máximo %1 servicios adicionales a la vez.</translation>
    </message>
    <message>
        <source>it is not a list of packages.</source>
        <translation>no es una lista de paquetes.</translation>
    </message>
    <message>
        <source>it holds no form.</source>
        <translation>no contiene ningún formulario.</translation>
    </message>
    <message>
        <source>it holds no confirmation number.</source>
        <translation>no contiene ningún número de confirmación.</translation>
    </message>
    <message>
        <source>The reply holds no access token. Check the server&apos;s address.</source>
        <translation>La respuesta no contiene un token de acceso. Revise la dirección del servidor.</translation>
    </message>
    <message>
        <source>USPS did not accept the key (HTTP %1). Check the consumer key and secret in Settings.</source>
        <translation>USPS no aceptó la clave (HTTP %1). Revise la clave y el secreto de consumidor en Ajustes.</translation>
    </message>
    <message>
        <source>Your USPS key may not use the API “%1” (HTTP %2). Ask USPS for access to it; that needs enrollment in USPS Ship and a payment account.</source>
        <translation>Su clave de USPS no puede usar la API «%1» (HTTP %2). Pida acceso a USPS; hace falta inscribirse en USPS Ship y tener una cuenta de pago.</translation>
    </message>
    <message>
        <source>Your USPS key may not use the API “%1” (HTTP %2). Ask USPS to add it to your app.</source>
        <translation>Su clave de USPS no puede usar la API «%1» (HTTP %2). Pida a USPS que la añada a su aplicación.</translation>
    </message>
    <message>
        <source>USPS found nothing for this request.</source>
        <translation>USPS no encontró nada para esta solicitud.</translation>
    </message>
    <message>
        <source>%1 USPS says: %2</source>
        <translation>%1 USPS dice: %2</translation>
    </message>
    <message>
        <source>No USPS key is set up. Enter it in Settings, or set POSTDESK_USPS_CLIENT_ID and POSTDESK_USPS_CLIENT_SECRET.</source>
        <translation>No hay clave de USPS configurada. Escríbala en Ajustes, o defina POSTDESK_USPS_CLIENT_ID y POSTDESK_USPS_CLIENT_SECRET.</translation>
    </message>
    <message>
        <source>it holds no payment authorization.</source>
        <translation>no contiene ninguna autorización de pago.</translation>
    </message>
    <message>
        <source>One price level is missing. %1</source>
        <translation>Falta un nivel de precios. %1</translation>
    </message>
    <message>
        <source>No delivery dates. %1</source>
        <translation>Sin fechas de entrega. %1</translation>
    </message>
    <message>
        <source>Any key may have it. Ask USPS to add it to your app.</source>
        <translation>Cualquier clave puede tenerla. Pida a USPS que la añada a su aplicación.</translation>
    </message>
    <message>
        <source>Needs USPS&apos;s approval, enrollment in USPS Ship and a payment account.</source>
        <translation>Requiere la aprobación de USPS, inscripción en USPS Ship y una cuenta de pago.</translation>
    </message>
    <message>
        <source>Ask USPS to add it to your app.</source>
        <translation>Pida a USPS que la añada a su aplicación.</translation>
    </message>
    <message>
        <source>Shipping Options</source>
        <translation>Shipping Options</translation>
    </message>
    <message>
        <source>Domestic prices</source>
        <translation>Precios nacionales</translation>
    </message>
    <message>
        <source>International prices</source>
        <translation>Precios internacionales</translation>
    </message>
    <message>
        <source>Delivery dates</source>
        <translation>Fechas de entrega</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <source>Needs a paid license from USPS.</source>
        <translation>Requiere una licencia de pago de USPS.</translation>
    </message>
    <message>
        <source>Post offices</source>
        <translation>Oficinas</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagos</translation>
    </message>
    <message>
        <source>International labels</source>
        <translation>Etiquetas internacionales</translation>
    </message>
    <message>
        <source>SCAN forms</source>
        <translation>Formularios SCAN</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Recogida</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Rastreo</translation>
    </message>
    <message>
        <source>Signing in. USPS did not say which APIs the key may use</source>
        <translation>Inicio de sesión. USPS no dijo qué API puede usar la clave</translation>
    </message>
    <message>
        <source>Your key has no license for USPS&apos;s Addresses API (HTTP %1). USPS has charged for one since August 2026; add it under API Licenses in USPS&apos;s Business Portal.</source>
        <translation>Su clave no tiene licencia para la API Addresses de USPS (HTTP %1). USPS la cobra desde agosto de 2026; añádala en API Licenses, en el Business Portal de USPS.</translation>
    </message>
    <message>
        <source>This service would cut a city of over %1 characters. Give the ZIP code, or shorten the city.</source>
        <translation>Este servicio cortaría una ciudad de más de %1 caracteres. Indique el código ZIP o acorte la ciudad.</translation>
    </message>
    <message>
        <source>The reply has no answer for this address.</source>
        <translation>La respuesta no trae nada para esta dirección.</translation>
    </message>
    <message>
        <source>The city is too long for this service, so the ZIP code alone was sent.</source>
        <translation>La ciudad es demasiado larga para este servicio, así que solo se envió el código ZIP.</translation>
    </message>
    <message>
        <source>The reply has no answer for this ZIP code.</source>
        <translation>La respuesta no trae nada para este código ZIP.</translation>
    </message>
    <message>
        <source>The addressee collects it at a post office</source>
        <translation>El destinatario lo recoge en una oficina de correos</translation>
    </message>
    <message>
        <source>Delivered on a Sunday or holiday</source>
        <translation>Se entrega en domingo o feriado</translation>
    </message>
    <message>
        <source>Only for documents or printed matter</source>
        <translation>Solo para documentos o impresos</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>At any time</source>
        <translation>A cualquier hora</translation>
    </message>
    <message>
        <source>This has the wrong length.</source>
        <translation>La longitud no es correcta.</translation>
    </message>
    <message>
        <source>Choose one of the values that the service names.</source>
        <translation>Elija uno de los valores que indica el servicio.</translation>
    </message>
    <message>
        <source>This merchant account is not set up for returns from this country. Choose another, or ask USPS to add it.</source>
        <translation>Esta cuenta de comerciante no admite devoluciones desde este país. Elija otra o pida a USPS que lo añada.</translation>
    </message>
    <message>
        <source>The service has a problem of its own. Try again later.</source>
        <translation>El servicio tiene una falla propia. Reintente más tarde.</translation>
    </message>
    <message>
        <source>Your merchant profile wants an RMA of another length.</source>
        <translation>Su perfil de comerciante pide un RMA de otra longitud.</translation>
    </message>
    <message>
        <source>The service does not know this merchant ID. Check it in Settings.</source>
        <translation>El servicio no conoce este ID de comerciante. Revíselo en Ajustes.</translation>
    </message>
    <message>
        <source>The service could not read the request. Take signs such as #, &amp; and &lt; out of the fields.</source>
        <translation>El servicio no pudo leer la solicitud. Quite de los campos signos como #, &amp; y &lt;.</translation>
    </message>
    <message>
        <source>The service does not accept this value. Check it.</source>
        <translation>El servicio no acepta este valor. Revíselo.</translation>
    </message>
    <message>
        <source>The service could not email the label. Save it as an email and send it yourself.</source>
        <translation>El servicio no pudo enviar la etiqueta por correo electrónico. Guárdela como correo y envíela usted.</translation>
    </message>
    <message>
        <source>Your merchant profile does not allow this value.</source>
        <translation>Su perfil de comerciante no permite este valor.</translation>
    </message>
    <message>
        <source>The MID does not belong to this merchant ID. Check both in Settings.</source>
        <translation>El MID no pertenece a este ID de comerciante. Revise ambos en Ajustes.</translation>
    </message>
    <message>
        <source>The service refused the request.</source>
        <translation>El servicio rechazó la solicitud.</translation>
    </message>
    <message>
        <source>%1 It says: %2 (%3)</source>
        <translation>%1 Dice: %2 (%3)</translation>
    </message>
    <message>
        <source>it holds no label.</source>
        <translation>no contiene ninguna etiqueta.</translation>
    </message>
    <message>
        <source>Returns from Canada and Australia need a merchant account. Add one in Settings, or set POSTDESK_RETURNS_MERCHANT_ID and POSTDESK_RETURNS_MID.</source>
        <translation>Las devoluciones desde Canadá y Australia necesitan una cuenta de comerciante. Añada una en Ajustes, o defina POSTDESK_RETURNS_MERCHANT_ID y POSTDESK_RETURNS_MID.</translation>
    </message>
    <message>
        <source>A merchant ID is a number.</source>
        <translation>Un ID de comerciante es un número.</translation>
    </message>
    <message>
        <source>A MID has six or nine digits.</source>
        <translation>Un MID tiene seis o nueve dígitos.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hacia</translation>
    </message>
    <message>
        <source>Restrictions</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>More restrictions</source>
        <translation>Más restricciones</translation>
    </message>
    <message>
        <source>Prohibitions</source>
        <translation>Prohibiciones</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Customs forms</source>
        <translation>Formularios de aduana</translation>
    </message>
    <message>
        <source>Areas served</source>
        <translation>Áreas atendidas</translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>Tamaño máximo</translation>
    </message>
    <message>
        <source>Most pounds</source>
        <translation>Máximo de libras</translation>
    </message>
    <message>
        <source>Drop-off place</source>
        <translation>Lugar de depósito</translation>
    </message>
    <message>
        <source>Delivery date</source>
        <translation>Fecha de entrega</translation>
    </message>
    <message>
        <source>Delivery time</source>
        <translation>Hora de entrega</translation>
    </message>
    <message>
        <source>Commitment</source>
        <translation>Compromiso</translation>
    </message>
    <message>
        <source>Guarantee</source>
        <translation>Garantía</translation>
    </message>
    <message>
        <source>Dimensional weight, retail</source>
        <translation>Peso dimensional, al público</translation>
    </message>
    <message>
        <source>Dimensional weight, commercial</source>
        <translation>Peso dimensional, comercial</translation>
    </message>
    <message>
        <source>Dimensional weight, Commercial Plus</source>
        <translation>Peso dimensional, Commercial Plus</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Kind of mail</source>
        <translation>Tipo de correo</translation>
    </message>
    <message>
        <source>No insurance, because of</source>
        <translation>Sin seguro, por</translation>
    </message>
    <message>
        <source>Cover included</source>
        <translation>Cobertura incluida</translation>
    </message>
    <message>
        <source>Value of the contents</source>
        <translation>Valor del contenido</translation>
    </message>
    <message>
        <source>USPS says: %1 (%2)</source>
        <translation>USPS dice: %1 (%2)</translation>
    </message>
    <message>
        <source>The reply has no answer for this package.</source>
        <translation>La respuesta no trae nada para este paquete.</translation>
    </message>
    <message>
        <source>The reply lists over %1 services, so it was refused.</source>
        <translation>La respuesta enumera más de %1 servicios, así que se rechazó.</translation>
    </message>
    <message>
        <source>This military address has restrictions. Read the details before mailing.</source>
        <translation>Esta dirección militar tiene restricciones. Lea los detalles antes de enviar.</translation>
    </message>
    <message>
        <source>This service needs it.</source>
        <translation>Este servicio lo necesita.</translation>
    </message>
    <message>
        <source>Cubic containers go only with the cubic services.</source>
        <translation>Los contenedores cúbicos solo van con los servicios cúbicos.</translation>
    </message>
    <message>
        <source>This container goes only with CONNECT LOCAL.</source>
        <translation>Este contenedor solo va con CONNECT LOCAL.</translation>
    </message>
    <message>
        <source>A container that is not rectangular needs it.</source>
        <translation>Un contenedor no rectangular lo necesita.</translation>
    </message>
    <message>
        <source>Live animals need it.</source>
        <translation>Los animales vivos lo necesitan.</translation>
    </message>
    <message>
        <source>A description of the contents needs it.</source>
        <translation>Una descripción del contenido lo necesita.</translation>
    </message>
    <message>
        <source>Drop-off places, times and delivery options need a ship date from today to three days ahead.</source>
        <translation>Los lugares y horas de depósito y las opciones de entrega necesitan una fecha de envío entre hoy y tres días después.</translation>
    </message>
    <message>
        <source>Scan retention needs it.</source>
        <translation>La conservación de escaneos lo necesita.</translation>
    </message>
    <message>
        <source>Ten years are only for domestic scan and signature retention.</source>
        <translation>Diez años solo valen para conservar escaneos y firmas nacionales.</translation>
    </message>
    <message>
        <source>Signatures are kept for three years or more.</source>
        <translation>Las firmas se conservan tres años o más.</translation>
    </message>
    <message>
        <source>An acceptance time needs it.</source>
        <translation>Una hora de aceptación lo necesita.</translation>
    </message>
    <message>
        <source>A delivery date abroad needs the ZIP code that you mail from.</source>
        <translation>Una fecha de entrega en el extranjero necesita el código ZIP desde el que envía.</translation>
    </message>
    <message>
        <source>This service prices at most %1.</source>
        <translation>Este servicio cotiza como máximo %1.</translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation>Libras</translation>
    </message>
    <message>
        <source>Ounces</source>
        <translation>Onzas</translation>
    </message>
    <message>
        <source>Size class</source>
        <translation>Clase de tamaño</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Girth in inches</source>
        <translation>Contorno en pulgadas</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Machinable</source>
        <translation>Mecanizable</translation>
    </message>
    <message>
        <source>Years to keep tracking data</source>
        <translation>Años de conservación del rastreo</translation>
    </message>
    <message>
        <source>Special services</source>
        <translation>Servicios especiales</translation>
    </message>
    <message>
        <source>Insurance, Express</source>
        <translation>Seguro, Express</translation>
    </message>
    <message>
        <source>Insurance, Priority Mail</source>
        <translation>Seguro, Priority Mail</translation>
    </message>
    <message>
        <source>Insurance, restricted</source>
        <translation>Seguro, restringido</translation>
    </message>
    <message>
        <source>Insurance, restricted, Express</source>
        <translation>Seguro, restringido, Express</translation>
    </message>
    <message>
        <source>Insurance, restricted, Priority Mail</source>
        <translation>Seguro, restringido, Priority Mail</translation>
    </message>
    <message>
        <source>Insurance, restricted, bulk</source>
        <translation>Seguro, restringido, masivo</translation>
    </message>
    <message>
        <source>Return Receipt, Express</source>
        <translation>Acuse de recibo, Express</translation>
    </message>
    <message>
        <source>Collect on Delivery, restricted</source>
        <translation>Cobro contra entrega, restringido</translation>
    </message>
    <message>
        <source>Certificate of Mailing, Form 3665</source>
        <translation>Certificado de envío, form. 3665</translation>
    </message>
    <message>
        <source>Certificate of Mailing, Form 3817</source>
        <translation>Certificado de envío, form. 3817</translation>
    </message>
    <message>
        <source>Certified, restricted</source>
        <translation>Certificado, restringido</translation>
    </message>
    <message>
        <source>Certified, adult</source>
        <translation>Certificado, adulto</translation>
    </message>
    <message>
        <source>Certified, adult, restricted</source>
        <translation>Certificado, adulto, restringido</translation>
    </message>
    <message>
        <source>USPS Tracking</source>
        <translation>USPS Tracking</translation>
    </message>
    <message>
        <source>USPS Tracking, electronic</source>
        <translation>USPS Tracking, electrónico</translation>
    </message>
    <message>
        <source>Signature, electronic</source>
        <translation>Firma, electrónica</translation>
    </message>
    <message>
        <source>Signature, restricted</source>
        <translation>Firma, restringida</translation>
    </message>
    <message>
        <source>Signature, electronic, restricted</source>
        <translation>Firma, electrónica, restringida</translation>
    </message>
    <message>
        <source>Adult Signature, restricted</source>
        <translation>Firma de adulto, restringida</translation>
    </message>
    <message>
        <source>Registered, restricted</source>
        <translation>Registrado, restringido</translation>
    </message>
    <message>
        <source>Registered COD collection</source>
        <translation>Registrado, cobro contra entrega</translation>
    </message>
    <message>
        <source>Scan retention</source>
        <translation>Conservación de escaneos</translation>
    </message>
    <message>
        <source>Scan and signature retention</source>
        <translation>Conservación de escaneos y firma</translation>
    </message>
    <message>
        <source>Special handling, fragile</source>
        <translation>Manejo especial, frágil</translation>
    </message>
    <message>
        <source>Connect Local on Sunday</source>
        <translation>Connect Local en domingo</translation>
    </message>
    <message>
        <source>Kind of First-Class Mail</source>
        <translation>Tipo de First-Class Mail</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>Contenedor</translation>
    </message>
    <message>
        <source>Amount to collect</source>
        <translation>Importe a cobrar</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Kind of live animal</source>
        <translation>Tipo de animal vivo</translation>
    </message>
    <message>
        <source>By ground only</source>
        <translation>Solo por tierra</translation>
    </message>
    <message>
        <source>List only</source>
        <translation>Solo enumerar</translation>
    </message>
    <message>
        <source>List drop-off places</source>
        <translation>Mostrar lugares de depósito</translation>
    </message>
    <message>
        <source>Describe each service</source>
        <translation>Describir cada servicio</translation>
    </message>
    <message>
        <source>Drop-off time</source>
        <translation>Hora de depósito</translation>
    </message>
    <message>
        <source>Ship date</source>
        <translation>Fecha de envío</translation>
    </message>
    <message>
        <source>Delivery option</source>
        <translation>Opción de entrega</translation>
    </message>
    <message>
        <source>Show dimensional weight</source>
        <translation>Mostrar el peso dimensional</translation>
    </message>
    <message>
        <source>Sortation level</source>
        <translation>Nivel de clasificación</translation>
    </message>
    <message>
        <source>Entry facility</source>
        <translation>Instalación de entrada</translation>
    </message>
    <message>
        <source>Global Express Guaranteed: to a PO box</source>
        <translation>Global Express Guaranteed: a un apartado</translation>
    </message>
    <message>
        <source>Global Express Guaranteed: a gift</source>
        <translation>Global Express Guaranteed: un regalo</translation>
    </message>
    <message>
        <source>Commercial prices</source>
        <translation>Precios comerciales</translation>
    </message>
    <message>
        <source>Commercial Plus prices</source>
        <translation>Precios Commercial Plus</translation>
    </message>
    <message>
        <source>Insurance, Global Express Guaranteed</source>
        <translation>Seguro, Global Express Guaranteed</translation>
    </message>
    <message>
        <source>Delivery confirmation</source>
        <translation>Confirmación de entrega</translation>
    </message>
    <message>
        <source>Acceptance date and time</source>
        <translation>Fecha y hora de aceptación</translation>
    </message>
    <message>
        <source>Description of the contents</source>
        <translation>Descripción del contenido</translation>
    </message>
    <message>
        <source>The gateway did not accept the account. Check the user ID and password in Settings.</source>
        <translation>La pasarela no aceptó la cuenta. Revise el usuario y la contraseña en Ajustes.</translation>
    </message>
    <message>
        <source>it answers another question.</source>
        <translation>responde a otra pregunta.</translation>
    </message>
    <message>
        <source>No Web Tools user ID is set up. Enter it in Settings, or set POSTDESK_WEBTOOLS_USERID.</source>
        <translation>No hay usuario de Web Tools configurado. Escríbalo en Ajustes o defina POSTDESK_WEBTOOLS_USERID.</translation>
    </message>
    <message>
        <source>The gateway&apos;s address in Settings is not valid.</source>
        <translation>La dirección de la pasarela en Ajustes no es válida.</translation>
    </message>
    <message>
        <source>USPS retired this service on Jan 25, 2026. Give a gateway&apos;s address in Settings.</source>
        <translation>USPS retiró este servicio el 25 de enero de 2026. Indique la dirección de una pasarela en Ajustes.</translation>
    </message>
    <message>
        <source>This is a folder. Choose the files inside it.</source>
        <translation>Esto es una carpeta. Elija los archivos que contiene.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>No se puede abrir el archivo: %1.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is over the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A row has more than %1 columns.</source>
        <translation>Una fila tiene más de %1 columnas.</translation>
    </message>
    <message>
        <source>This is a PDF. Choose the CSV or text file.</source>
        <translation>Esto es un PDF. Elija el archivo CSV o de texto.</translation>
    </message>
    <message>
        <source>This is a workbook or an archive. Unpack it, or save it as CSV.</source>
        <translation>Esto es un libro de cálculo o un archivo comprimido. Descomprímalo o guárdelo como CSV.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Esto no es un archivo de texto.</translation>
    </message>
    <message>
        <source>The workbook is damaged, locked with a password, or not Excel&apos;s. Save it again as xlsx or CSV.</source>
        <translation>El libro está dañado, protegido con contraseña o no es de Excel. Guárdelo de nuevo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>The workbook is too large: the limits are 512 MB unpacked and 50 million cells.</source>
        <translation>El libro es demasiado grande: los límites son 512 MB sin comprimir y 50 millones de celdas.</translation>
    </message>
    <message>
        <source>What the check found</source>
        <translation>Resultado de la comprobación</translation>
    </message>
    <message>
        <source>Check an address</source>
        <translation>Compruebe una dirección</translation>
    </message>
    <message>
        <source>Paste it from anywhere, with or without a name and phone. A ZIP code alone gives its city, and a city its ZIP codes.</source>
        <translation>Péguela desde donde sea, con o sin nombre y teléfono. Un código ZIP solo da su ciudad, y una ciudad, sus códigos ZIP.</translation>
    </message>
    <message>
        <source>Check live (F5)</source>
        <translation>Comprobar (F5)</translation>
    </message>
    <message>
        <source>Find ZIP only (F4)</source>
        <translation>Solo el ZIP (F4)</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Copy (F8)</source>
        <translation>Copiar (F8)</translation>
    </message>
    <message>
        <source>Quote to here (F9)</source>
        <translation>Cotizar hasta aquí (F9)</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Consultando…</translation>
    </message>
    <message>
        <source>USPS has %1 for %2.</source>
        <translation>USPS tiene %1 para %2.</translation>
    </message>
    <message>
        <source>Only USPS can say whether the street and number exist.</source>
        <translation>Solo USPS puede decir si la calle y el número existen.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiada.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Zone map</source>
        <translation>Mapa de zonas</translation>
    </message>
    <message>
        <source>Retail prices</source>
        <translation>Precios al público</translation>
    </message>
    <message>
        <source>Print (Ctrl+P)</source>
        <translation>Imprimir (Ctrl+P)</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>The map needs the ZIP code that you mail from. Type it in Settings, or on the Domestic screen.</source>
        <translation>El mapa necesita el código ZIP desde el que envía. Escríbalo en Ajustes o en la pantalla Nacional.</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Cierre del día</translation>
    </message>
    <message>
        <source>Pickup day</source>
        <translation>Día de recogida</translation>
    </message>
    <message>
        <source>Note for the carrier</source>
        <translation>Nota para el cartero</translation>
    </message>
    <message>
        <source>Where the packages will be</source>
        <translation>Dónde esperan los paquetes</translation>
    </message>
    <message>
        <source>Cancel pickup</source>
        <translation>Cancelar recogida</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 días</translation>
    </message>
    <message>
        <source>31 days</source>
        <translation>31 días</translation>
    </message>
    <message>
        <source>Postage by day and service</source>
        <translation>Franqueo por día y servicio</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Se guardó como %1.</translation>
    </message>
    <message>
        <source>History of PRACTICE labels</source>
        <translation>Historial de etiquetas de PRÁCTICA</translation>
    </message>
    <message>
        <source>History of your labels</source>
        <translation>Historial de sus etiquetas</translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) for today on no form yet. One scan of the form accepts them all.</source>
        <translation>
            <numerusform>%n etiqueta de hoy aún sin formulario. Un escaneo del formulario la acepta.</numerusform>
            <numerusform>%n etiquetas de hoy aún sin formulario. Un escaneo del formulario las acepta todas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pickup on %1, confirmation %2</source>
        <translation>Recogida el %1, confirmación %2</translation>
    </message>
    <message>
        <source>No pickup is booked.</source>
        <translation>No hay recogida programada.</translation>
    </message>
    <message>
        <source>Change pickup</source>
        <translation>Cambiar recogida</translation>
    </message>
    <message>
        <source>Book a pickup</source>
        <translation>Programar recogida</translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) on the form.</source>
        <translation>
            <numerusform>%n etiqueta en el formulario.</numerusform>
            <numerusform>%n etiquetas en el formulario.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out, to be scanned one by one or put on another form: %1</source>
        <translation>Quedan fuera, para escanear una a una o poner en otro formulario: %1</translation>
    </message>
    <message>
        <source>Postage from %1 to %2: %3</source>
        <translation>Franqueo del %1 al %2: %3</translation>
    </message>
    <message>
        <source>PRACTICE</source>
        <translation>PRÁCTICA</translation>
    </message>
    <message>
        <source>Voided labels are left out. Refunds that were requested and are still counted: %1.</source>
        <translation>No se incluyen las etiquetas anuladas. Reembolsos solicitados que aún se cuentan: %1.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Esc back</source>
        <translation>Esc volver</translation>
    </message>
    <message>
        <source>Your shop&apos;s name and address, or just its ZIP code</source>
        <translation>Nombre y dirección de su tienda, o solo su código ZIP</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Welcome to Postdesk</source>
        <translation>Le damos la bienvenida a Postdesk</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Skip (Esc)</source>
        <translation>Omitir (Esc)</translation>
    </message>
    <message>
        <source>All of this is optional, and can be changed in Settings.</source>
        <translation>Todo esto es opcional y se puede cambiar en Ajustes.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situación</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Need attention</source>
        <translation>Por atender</translation>
    </message>
    <message>
        <source>Never scanned</source>
        <translation>Sin escanear</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Void label…</source>
        <translation>Anular etiqueta…</translation>
    </message>
    <message>
        <source>Void label</source>
        <translation>Anular etiqueta</translation>
    </message>
    <message>
        <source>Erase customer…</source>
        <translation>Borrar cliente…</translation>
    </message>
    <message>
        <source>Erase the name, address and label pictures of %1 from every label? This cannot be undone, and backups keep theirs.</source>
        <translation>¿Borrar el nombre, la dirección y las imágenes de %1 de todas las etiquetas? No se puede deshacer, y los respaldos conservan los suyos.</translation>
    </message>
    <message>
        <source>Erase customer</source>
        <translation>Borrar cliente</translation>
    </message>
    <message>
        <source>Labels that the customer&apos;s data was erased from: %1.</source>
        <translation>Etiquetas de las que se borraron los datos del cliente: %1.</translation>
    </message>
    <message>
        <source>Update tracking (F5)</source>
        <translation>Actualizar rastreo (F5)</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Respaldar…</translation>
    </message>
    <message numerus="yes">
        <source>%n package(s) tracked. Each is asked about at most twice an hour.</source>
        <translation>
            <numerusform>%n paquete rastreado. Se consulta como máximo dos veces por hora.</numerusform>
            <numerusform>%n paquetes rastreados. Cada uno se consulta como máximo dos veces por hora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Borrado</translation>
    </message>
    <message>
        <source>Labels appear here as they are made.</source>
        <translation>Las etiquetas aparecen aquí a medida que se crean.</translation>
    </message>
    <message>
        <source>No label matches.</source>
        <translation>Ninguna etiqueta coincide.</translation>
    </message>
    <message>
        <source>The label as it will print</source>
        <translation>La etiqueta tal como se imprimirá</translation>
    </message>
    <message>
        <source>Open a file (Ctrl+O)</source>
        <translation>Abrir un archivo (Ctrl+O)</translation>
    </message>
    <message>
        <source>A label file</source>
        <translation>Un archivo de etiqueta</translation>
    </message>
    <message>
        <source>Print a label from anywhere</source>
        <translation>Imprima una etiqueta de cualquier origen</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Email…</source>
        <translation>Correo…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>The barcode scans: %1</source>
        <translation>El código de barras se lee: %1</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Drag a new frame, or move it with the arrow keys; Shift resizes, and R turns. The thick edge is the top.</source>
        <translation>Trace un marco nuevo o muévalo con las flechas; Mayús cambia el tamaño y R lo gira. El borde grueso es el de arriba.</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>Imprimir igualmente</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Se envió a la impresora.</translation>
    </message>
    <message>
        <source>%1 The label is kept, and printing it again costs nothing.</source>
        <translation>%1 La etiqueta se conserva, y reimprimirla no cuesta nada.</translation>
    </message>
    <message>
        <source>Buy a second label</source>
        <translation>Comprar otra etiqueta</translation>
    </message>
    <message>
        <source>Making the label…</source>
        <translation>Creando la etiqueta…</translation>
    </message>
    <message>
        <source>Postdesk</source>
        <translation>Postdesk</translation>
    </message>
    <message>
        <source>Domestic</source>
        <translation>Nacional</translation>
    </message>
    <message>
        <source>International</source>
        <translation>Internacional</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Devoluciones</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>%1 · ended on %2</source>
        <translation>%1 · terminaron el %2</translation>
    </message>
    <message>
        <source>Map of the post offices in the list</source>
        <translation>Mapa de las oficinas de la lista</translation>
    </message>
    <message>
        <source>↑ N</source>
        <comment>north</comment>
        <translation>↑ N</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Hours and services</source>
        <translation>Horarios y servicios</translation>
    </message>
    <message>
        <source>Ask USPS before you go.</source>
        <translation>Consulte a USPS antes de ir.</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>Cerca de</translation>
    </message>
    <message>
        <source>ZIP code, city or address</source>
        <translation>Código ZIP, ciudad o dirección</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>Millas</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Import USPS&apos;s list…</source>
        <translation>Importar la lista de USPS…</translation>
    </message>
    <message>
        <source>USPS&apos;s ZIP Locale Detail</source>
        <translation>ZIP Locale Detail de USPS</translation>
    </message>
    <message>
        <source>Search (F5)</source>
        <translation>Buscar (F5)</translation>
    </message>
    <message>
        <source>Find a post office</source>
        <translation>Busque una oficina de correos</translation>
    </message>
    <message>
        <source>Type a ZIP code, a city or an address, and press Enter.</source>
        <translation>Escriba un código ZIP, una ciudad o una dirección, y pulse Intro.</translation>
    </message>
    <message>
        <source>Directions in the browser (F8)</source>
        <translation>Cómo llegar, en el navegador (F8)</translation>
    </message>
    <message>
        <source>Print a slip (Ctrl+P)</source>
        <translation>Imprimir (Ctrl+P)</translation>
    </message>
    <message>
        <source>No post office was found</source>
        <translation>No se encontró ninguna oficina</translation>
    </message>
    <message>
        <source>Look further, or use fewer filters.</source>
        <translation>Busque más lejos o use menos filtros.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Search within %1 mi</source>
        <translation>Buscar en %1 mi</translation>
    </message>
    <message>
        <source>A practice office does not exist, so there is no way there.</source>
        <translation>Una oficina de práctica no existe, así que no hay cómo llegar.</translation>
    </message>
    <message>
        <source>No browser could be opened.</source>
        <translation>No se pudo abrir ningún navegador.</translation>
    </message>
    <message>
        <source>Country name or code</source>
        <translation>Nombre o código del país</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Más barato</translation>
    </message>
    <message>
        <source>retail price</source>
        <translation>precio al público</translation>
    </message>
    <message>
        <source>Only at commercial prices.</source>
        <translation>Solo a precios comerciales.</translation>
    </message>
    <message numerus="yes">
        <source>%n not available, and why</source>
        <translation>
            <numerusform>%n servicio no disponible: vea por qué</numerusform>
            <numerusform>%n servicios no disponibles: vea por qué</numerusform>
        </translation>
    </message>
    <message>
        <source>These are published prices. Press F5 for live ones.</source>
        <translation>Estos son precios publicados. Pulse F5 para verlos en vivo.</translation>
    </message>
    <message>
        <source>Asking for live prices…</source>
        <translation>Consultando precios en vivo…</translation>
    </message>
    <message>
        <source>Your ZIP code</source>
        <translation>Su código ZIP</translation>
    </message>
    <message>
        <source>Your ZIP code (optional)</source>
        <translation>Su código ZIP (opcional)</translation>
    </message>
    <message>
        <source>ZIP code</source>
        <translation>Código ZIP</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>such as 2 lb 3 oz</source>
        <translation>como 2 lb 3 oz</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>such as 10x8x4 (optional)</source>
        <translation>como 10x8x4 (opcional)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Más opciones</translation>
    </message>
    <message>
        <source>Options for live prices</source>
        <translation>Opciones de los precios en vivo</translation>
    </message>
    <message>
        <source>dollars</source>
        <translation>dólares</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>El valor</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Packaging</source>
        <translation>Empaque</translation>
    </message>
    <message>
        <source>Add to total (F8)</source>
        <translation>Sumar al total (F8)</translation>
    </message>
    <message>
        <source>Ship it (F9)</source>
        <translation>Enviarlo (F9)</translation>
    </message>
    <message>
        <source>No prices yet</source>
        <translation>Aún no hay precios</translation>
    </message>
    <message>
        <source>Price a package or letter within the US</source>
        <translation>Cotice un paquete o una carta dentro de EE. UU.</translation>
    </message>
    <message>
        <source>Price a package or letter to another country</source>
        <translation>Cotice un paquete o una carta a otro país</translation>
    </message>
    <message>
        <source>Type a country and a weight. Prices appear as you type.</source>
        <translation>Escriba un país y un peso. Los precios aparecen mientras escribe.</translation>
    </message>
    <message>
        <source>Price level</source>
        <translation>Nivel de precios</translation>
    </message>
    <message>
        <source>Services and prices</source>
        <translation>Servicios y precios</translation>
    </message>
    <message>
        <source>Details (F7)</source>
        <translation>Detalles (F7)</translation>
    </message>
    <message>
        <source>Prices (F7)</source>
        <translation>Precios (F7)</translation>
    </message>
    <message>
        <source>No USPS service can carry this. The reasons are below.</source>
        <translation>Ningún servicio de USPS puede llevar esto. Los motivos están abajo.</translation>
    </message>
    <message>
        <source>Tip: %1.</source>
        <translation>Consejo: %1.</translation>
    </message>
    <message>
        <source>billed as %1</source>
        <translation>se cobra como %1</translation>
    </message>
    <message>
        <source>Commercial Plus %1</source>
        <translation>Commercial Plus %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>This is a quote, not a receipt.</source>
        <translation>Esto es una cotización, no un recibo.</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>Estados Unidos</translation>
    </message>
    <message>
        <source>Canada</source>
        <translation>Canadá</translation>
    </message>
    <message>
        <source>Australia</source>
        <translation>Australia</translation>
    </message>
    <message>
        <source>File format</source>
        <translation>Formato del archivo</translation>
    </message>
    <message>
        <source>Make a return label</source>
        <translation>Cree una etiqueta de devolución</translation>
    </message>
    <message>
        <source>RMA or order number</source>
        <translation>RMA o número de pedido</translation>
    </message>
    <message>
        <source>Make the label (F9)</source>
        <translation>Crear la etiqueta (F9)</translation>
    </message>
    <message>
        <source>Ground Advantage</source>
        <translation>Ground Advantage</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priority</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>Express</translation>
    </message>
    <message>
        <source>Return to</source>
        <translation>Devolver a</translation>
    </message>
    <message>
        <source>A QR code, for a customer with no printer</source>
        <translation>Código QR, para clientes sin impresora</translation>
    </message>
    <message>
        <source>Merchant account</source>
        <translation>Cuenta de comerciante</translation>
    </message>
    <message>
        <source>Asked for by</source>
        <translation>Solicitada por</translation>
    </message>
    <message>
        <source>By a clerk or call center</source>
        <translation>Un empleado</translation>
    </message>
    <message>
        <source>By the customer</source>
        <translation>El cliente</translation>
    </message>
    <message>
        <source>What is being returned</source>
        <translation>Qué se devuelve</translation>
    </message>
    <message>
        <source>To have the service email the label:</source>
        <translation>Para que el servicio envíe la etiqueta por correo electrónico:</translation>
    </message>
    <message>
        <source>To this address</source>
        <translation>A esta dirección</translation>
    </message>
    <message>
        <source>Their name</source>
        <translation>Nombre del destinatario</translation>
    </message>
    <message>
        <source>From this address</source>
        <translation>Desde esta dirección</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Blind copy</source>
        <translation>Copia oculta</translation>
    </message>
    <message>
        <source>Use the shop&apos;s phone, %1</source>
        <translation>Usar el teléfono de la tienda, %1</translation>
    </message>
    <message>
        <source>Nothing was sent. See the marked fields.</source>
        <translation>No se envió nada. Vea los campos marcados.</translation>
    </message>
    <message>
        <source>Test connection</source>
        <translation>Probar la conexión</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>Try Postdesk and train staff with sample labels, at the published prices. Nothing is sent to USPS, and nothing is paid for.</source>
        <translation>Pruebe Postdesk y capacite al personal con etiquetas de muestra, a los precios publicados. No se envía nada a USPS ni se paga nada.</translation>
    </message>
    <message>
        <source>Accounts for labels</source>
        <translation>Cuentas para etiquetas</translation>
    </message>
    <message>
        <source>US labels need the USPS key, approved for labels, and these numbers from USPS&apos;s Business Customer Gateway.</source>
        <translation>Las etiquetas de EE. UU. necesitan la clave de USPS, aprobada para etiquetas, y estos números del Business Customer Gateway de USPS.</translation>
    </message>
    <message>
        <source>MID</source>
        <translation>MID</translation>
    </message>
    <message>
        <source>Payment (EPS) account</source>
        <translation>Cuenta de pago (EPS)</translation>
    </message>
    <message>
        <source>Set by %1</source>
        <translation>Definido por %1</translation>
    </message>
    <message>
        <source>1. Sign in at developers.usps.com with a free USPS business account.
2. Add an app there.
3. Copy the app&apos;s consumer key and secret to the fields below.</source>
        <translation>1. Inicie sesión en developers.usps.com con una cuenta comercial gratuita de USPS.
2. Añada allí una aplicación.
3. Copie su clave y su secreto de consumidor en los campos de abajo.</translation>
    </message>
    <message>
        <source>Calls per hour that USPS allows each API</source>
        <translation>Llamadas por hora que USPS permite a cada API</translation>
    </message>
    <message>
        <source>Consumer key</source>
        <translation>Clave de consumidor</translation>
    </message>
    <message>
        <source>Consumer secret</source>
        <translation>Secreto de consumidor</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Producción</translation>
    </message>
    <message>
        <source>USPS&apos;s test host</source>
        <translation>Servidor de pruebas de USPS</translation>
    </message>
    <message>
        <source>Gateway address</source>
        <translation>Dirección de la pasarela</translation>
    </message>
    <message>
        <source>USPS retired its own Web Tools server on Jan 25, 2026. Use this with a gateway that still speaks the protocol; its operator gives you the address and a user ID.</source>
        <translation>USPS retiró su servidor de Web Tools el 2026-01-25. Use esto con una pasarela que aún hable el protocolo; su operador le da la dirección y un usuario.</translation>
    </message>
    <message>
        <source>User ID</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Probando…</translation>
    </message>
    <message>
        <source>Not allowed: %1. %2</source>
        <translation>No permitido: %1. %2</translation>
    </message>
    <message>
        <source>Connected. This account may use: %1.</source>
        <translation>Conectado. Esta cuenta puede usar: %1.</translation>
    </message>
    <message>
        <source>Recent requests and replies</source>
        <translation>Solicitudes y respuestas recientes</translation>
    </message>
    <message>
        <source>No calls have been made since Postdesk started.</source>
        <translation>No se ha hecho ninguna llamada desde que se inició Postdesk.</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Copiar todo</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Recent requests and replies. Keys, passwords and tokens are removed; names and addresses are not, so read it before you send it.</source>
        <translation>Solicitudes y respuestas recientes. Se quitan claves, contraseñas y tokens, pero no nombres ni direcciones: léalo antes de enviarlo.</translation>
    </message>
    <message>
        <source>Prices and zones in use</source>
        <translation>Precios y zonas en uso</translation>
    </message>
    <message>
        <source>Import prices…</source>
        <translation>Importar precios…</translation>
    </message>
    <message>
        <source>Import zones…</source>
        <translation>Importar zonas…</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>such as 1/17/2027</source>
        <translation>como 1/17/2027</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>If USPS has named one</source>
        <translation>Si USPS lo indicó</translation>
    </message>
    <message>
        <source>Surcharge</source>
        <translation>Recargo</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Check the import before it applies</source>
        <translation>Revise la importación antes de aplicarla</translation>
    </message>
    <message>
        <source>USPS&apos;s zone chart and exceptions</source>
        <translation>Tabla de zonas y excepciones de USPS</translation>
    </message>
    <message>
        <source>From USPS&apos;s announcement. The date inside the files is not it.</source>
        <translation>Según el anuncio de USPS. No es la fecha que traen los archivos.</translation>
    </message>
    <message>
        <source>The prices were imported.</source>
        <translation>Se importaron los precios.</translation>
    </message>
    <message>
        <source>The zones were imported.</source>
        <translation>Se importaron las zonas.</translation>
    </message>
    <message>
        <source>Ask each time</source>
        <translation>Preguntar cada vez</translation>
    </message>
    <message>
        <source>Printer for labels</source>
        <translation>Impresora de etiquetas</translation>
    </message>
    <message>
        <source>Printer for documents</source>
        <translation>Impresora de documentos</translation>
    </message>
    <message>
        <source>Printer&apos;s address</source>
        <translation>Dirección de la impresora</translation>
    </message>
    <message>
        <source>Label paper</source>
        <translation>Papel de etiquetas</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Puntos por pulgada</translation>
    </message>
    <message>
        <source>Place on the sheet</source>
        <translation>Lugar en la hoja</translation>
    </message>
    <message>
        <source>For customs forms, slips, and labels that are larger than 4×6.</source>
        <translation>Para formularios de aduana, comprobantes y etiquetas mayores que 4×6.</translation>
    </message>
    <message>
        <source>Print a test page</source>
        <translation>Imprimir una página de prueba</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Báscula</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Puerto serie</translation>
    </message>
    <message>
        <source>It is set to kilograms</source>
        <translation>Está configurada en kilogramos</translation>
    </message>
    <message>
        <source>Settings page</source>
        <translation>Página de ajustes</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Tienda</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>The ZIP code you mail from</source>
        <translation>El código ZIP desde el que envía</translation>
    </message>
    <message>
        <source>Prices to show</source>
        <translation>Precios que se muestran</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Apariencia</translation>
    </message>
    <message>
        <source>Addresses that you ship from and take returns at</source>
        <translation>Direcciones desde las que envía y donde recibe devoluciones</translation>
    </message>
    <message>
        <source>Merchant ID</source>
        <translation>ID de comerciante</translation>
    </message>
    <message>
        <source>Merchant accounts, for returns from Canada and Australia</source>
        <translation>Cuentas de comerciante, para devoluciones desde Canadá y Australia</translation>
    </message>
    <message>
        <source>Fill in all three.</source>
        <translation>Complete los tres.</translation>
    </message>
    <message>
        <source>Weight when empty</source>
        <translation>Peso en vacío</translation>
    </message>
    <message>
        <source>Saved boxes</source>
        <translation>Cajas guardadas</translation>
    </message>
    <message>
        <source>Give a name and three sides.</source>
        <translation>Indique un nombre y tres lados.</translation>
    </message>
    <message>
        <source>Last pickup or drop-off of the day</source>
        <translation>Última recogida o entrega del día</translation>
    </message>
    <message>
        <source>Type a time like 5:00 PM.</source>
        <translation>Escriba una hora como 5:00 PM.</translation>
    </message>
    <message>
        <source>Confirm labels that cost over</source>
        <translation>Confirmar etiquetas de más de</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Value (each)</source>
        <translation>Valor (c/u)</translation>
    </message>
    <message>
        <source>Weight (each)</source>
        <translation>Peso (c/u)</translation>
    </message>
    <message>
        <source>Tariff code</source>
        <translation>Código arancelario</translation>
    </message>
    <message>
        <source>Made in</source>
        <translation>Hecho en</translation>
    </message>
    <message>
        <source>Export filing number (ITN)</source>
        <translation>Número de exportación (ITN)</translation>
    </message>
    <message>
        <source>Customs items</source>
        <translation>Artículos de aduana</translation>
    </message>
    <message>
        <source>Customs form</source>
        <translation>Formulario de aduana</translation>
    </message>
    <message>
        <source>Add the item (Enter)</source>
        <translation>Añadir (Intro)</translation>
    </message>
    <message>
        <source>A package of 1 lb or more needs a form on this route.</source>
        <translation>En esta ruta, un paquete de 1 lb o más necesita formulario.</translation>
    </message>
    <message>
        <source>%1 in all, and %2 of the package&apos;s %3</source>
        <translation>%1 en total, y %2 de los %3 del paquete</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Número de pedido</translation>
    </message>
    <message>
        <source>Add a return label</source>
        <translation>Añadir una etiqueta de devolución</translation>
    </message>
    <message>
        <source>Buy a label</source>
        <translation>Compre una etiqueta</translation>
    </message>
    <message>
        <source>Paste the address, weigh the package, pick a price and press F9.</source>
        <translation>Pegue la dirección, pese el paquete, elija un precio y pulse F9.</translation>
    </message>
    <message>
        <source>Buy and print (F9)</source>
        <translation>Comprar e imprimir (F9)</translation>
    </message>
    <message>
        <source>Buy for %1 and print (F9)</source>
        <translation>Comprar por %1 e imprimir (F9)</translation>
    </message>
    <message>
        <source>Buy for %1</source>
        <translation>Comprar por %1</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Como se escribió</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corregida</translation>
    </message>
    <message>
        <source>Which to use</source>
        <translation>Cuál usar</translation>
    </message>
    <message>
        <source>Keep as typed</source>
        <translation>Dejar como se escribió</translation>
    </message>
    <message>
        <source>Use corrected</source>
        <translation>Usar la corregida</translation>
    </message>
    <message>
        <source>The whole address</source>
        <translation>La dirección completa</translation>
    </message>
    <message>
        <source>Paste or type the whole address here, or fill in the fields</source>
        <translation>Pegue o escriba aquí la dirección completa, o llene los campos</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Empresa</translation>
    </message>
    <message>
        <source>Attention or c/o</source>
        <translation>Atención o a/c</translation>
    </message>
    <message>
        <source>Urbanization</source>
        <translation>Urbanización</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Calle</translation>
    </message>
    <message>
        <source>Apt or suite</source>
        <translation>Apto. o suite</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Ciudad</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>Print on %1</source>
        <translation>Imprimir en %1</translation>
    </message>
    <message>
        <source>Printing was canceled.</source>
        <translation>Se canceló la impresión.</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Volver</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>+ New</source>
        <translation>+ Nuevo</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>in</source>
        <translation>pulg.</translation>
    </message>
    <message>
        <source>No saved box</source>
        <translation>Sin caja guardada</translation>
    </message>
    <message>
        <source>Add the empty box, %1</source>
        <translation>Sumar la caja vacía, %1</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>como %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Postdesk does not know this ZIP code. Check it.</source>
        <translation>Postdesk no conoce este código ZIP. Revíselo.</translation>
    </message>
    <message>
        <source>USPS matched the address, but this reply does not confirm delivery to the very door.</source>
        <translation>USPS encontró la dirección, pero esta respuesta no confirma la entrega en esa misma puerta.</translation>
    </message>
    <message>
        <source>%1 dpi</source>
        <translation>%1 ppp</translation>
    </message>
    <message>
        <source>its server does not answer.</source>
        <translation>su servidor no responde.</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for PostgreSQL is not installed.</source>
        <translation>El controlador de Qt para PostgreSQL no está instalado.</translation>
    </message>
    <message>
        <source>The copy of the table “%1” differs from the original. Check that the database&apos;s encoding is UTF-8.</source>
        <translation>La copia de la tabla «%1» difiere del original. Compruebe que la codificación de la base de datos sea UTF-8.</translation>
    </message>
    <message>
        <source>Copied and checked: labels %1, orders %2, other entries %3. Already on the server: %4.</source>
        <translation>Copiado y comprobado: etiquetas %1, pedidos %2, otras entradas %3. Ya en el servidor: %4.</translation>
    </message>
    <message>
        <source>Leave the password out of the address. It is kept in the keychain.</source>
        <translation>No ponga la contraseña en la dirección. Se guarda en el llavero.</translation>
    </message>
    <message>
        <source>Type the server like user@host/database or user@host:5432/database.</source>
        <translation>Escriba el servidor como usuario@equipo/base o usuario@equipo:5432/base.</translation>
    </message>
    <message>
        <source>There is no such certificate file, or its path has a semicolon.</source>
        <translation>No existe ese archivo de certificado, o su ruta tiene un punto y coma.</translation>
    </message>
    <message>
        <source>Add the ZIP code.</source>
        <translation>Añada el código ZIP.</translation>
    </message>
    <message>
        <source>The address is far too long. A quotation mark in the file may have swallowed other rows.</source>
        <translation>La dirección es demasiado larga. Puede que unas comillas del archivo hayan absorbido otras filas.</translation>
    </message>
    <message>
        <source>It needs a weight.</source>
        <translation>Falta el peso.</translation>
    </message>
    <message>
        <source>The weight is an estimate: the sum of its items.</source>
        <translation>El peso es una estimación: la suma de sus artículos.</translation>
    </message>
    <message>
        <source>Customs: %1</source>
        <translation>Aduana: %1</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre de pila</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellido</translation>
    </message>
    <message>
        <source>Address line 2</source>
        <translation>Línea 2 de la dirección</translation>
    </message>
    <message>
        <source>Address line 3</source>
        <translation>Línea 3 de la dirección</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>Kilogramos</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramos</translation>
    </message>
    <message>
        <source>Buyer&apos;s shipping method</source>
        <translation>Envío elegido por el comprador</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Pounds (each)</source>
        <translation>Libras (c/u)</translation>
    </message>
    <message>
        <source>Ounces (each)</source>
        <translation>Onzas (c/u)</translation>
    </message>
    <message>
        <source>Postdesk&apos;s key</source>
        <translation>Clave de Postdesk</translation>
    </message>
    <message>
        <source>Shopify</source>
        <translation>Shopify</translation>
    </message>
    <message>
        <source>Etsy</source>
        <translation>Etsy</translation>
    </message>
    <message>
        <source>eBay</source>
        <translation>eBay</translation>
    </message>
    <message>
        <source>Amazon</source>
        <translation>Amazon</translation>
    </message>
    <message>
        <source>PayPal</source>
        <translation>PayPal</translation>
    </message>
    <message>
        <source>WooCommerce</source>
        <translation>WooCommerce</translation>
    </message>
    <message>
        <source>Click-N-Ship</source>
        <translation>Click-N-Ship</translation>
    </message>
    <message>
        <source>Pirate Ship</source>
        <translation>Pirate Ship</translation>
    </message>
    <message>
        <source>Spreadsheet</source>
        <translation>Hoja de cálculo</translation>
    </message>
    <message>
        <source>This Amazon report has no street addresses. Download the report of unshipped orders.</source>
        <translation>Este informe de Amazon no tiene calles. Descargue el informe de pedidos no enviados.</translation>
    </message>
    <message>
        <source>This PayPal download has no address columns. Choose them under “Customize report fields”, and download it again.</source>
        <translation>Esta descarga de PayPal no tiene columnas de dirección. Elíjalas al personalizar los campos del informe y descárguela de nuevo.</translation>
    </message>
    <message>
        <source>No column was found for: %1.</source>
        <translation>No se encontró columna para: %1.</translation>
    </message>
    <message>
        <source>Enter the shop&apos;s address in Settings first.</source>
        <translation>Escriba primero la dirección de la tienda en Ajustes.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n order(s) added.</source>
        <translation>
            <numerusform>%1: %n pedido añadido.</numerusform>
            <numerusform>%1: %n pedidos añadidos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replaced: %1.</source>
        <translation>Reemplazados: %1.</translation>
    </message>
    <message>
        <source>Already in the list: %1.</source>
        <translation>Ya en la lista: %1.</translation>
    </message>
    <message>
        <source>Left out, since their labels were bought before: %1.</source>
        <translation>Omitidos porque sus etiquetas ya se compraron: %1.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>Another counter has changed or removed this order.</source>
        <translation>Otro mostrador cambió o quitó este pedido.</translation>
    </message>
    <message>
        <source>Buyer chose “%1”</source>
        <translation>El comprador eligió «%1»</translation>
    </message>
    <message>
        <source>Every SKU has “%1”</source>
        <translation>Cada SKU contiene «%1»</translation>
    </message>
    <message>
        <source>Over %1</source>
        <translation>Más de %1</translation>
    </message>
    <message>
        <source>Every order</source>
        <translation>Todos los pedidos</translation>
    </message>
    <message>
        <source>%1 cannot carry this.</source>
        <translation>%1 no puede llevar esto.</translation>
    </message>
    <message>
        <source>No USPS service can carry this.</source>
        <translation>Ningún servicio de USPS puede llevar esto.</translation>
    </message>
    <message>
        <source>Row %1: a spreadsheet has shortened the order number to %2. Use the shop&apos;s own export, or format the column as text.</source>
        <translation>Fila %1: una hoja de cálculo acortó el número de pedido a %2. Use la exportación original de la tienda o dé formato de texto a la columna.</translation>
    </message>
    <message>
        <source>Part of its payment was refunded.</source>
        <translation>Se reembolsó parte de su pago.</translation>
    </message>
    <message>
        <source>Each of its rows gives the same weight, which was counted once.</source>
        <translation>Todas sus filas dan el mismo peso, que se contó una vez.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) skipped: %1 (row %2).</source>
        <translation>
            <numerusform>%n fila omitida: %1 (fila %2).</numerusform>
            <numerusform>%n filas omitidas: %1 (filas %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>Taken for a title or a footer: row %1.</source>
        <translation>Se tomó por título o pie: fila %1.</translation>
    </message>
    <message>
        <source>The file has headings but no orders.</source>
        <translation>El archivo tiene encabezados, pero ningún pedido.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Bought</source>
        <translation>Comprado</translation>
    </message>
    <message>
        <source>Its label may have been made, so no other is bought. In History, get it from USPS or dismiss it.</source>
        <translation>Puede que su etiqueta ya exista, así que no se compra otra. En Historial, pídala a USPS o descártela.</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) for %1, which is %2 less than retail</source>
        <translation>
            <numerusform>%n pedido por %1, %2 menos que al público</numerusform>
            <numerusform>%n pedidos por %1, %2 menos que al público</numerusform>
        </translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>unos %1</translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) bought for %1</source>
        <translation>
            <numerusform>%n etiqueta comprada por %1</numerusform>
            <numerusform>%n etiquetas compradas por %1</numerusform>
        </translation>
    </message>
    <message>
        <source>already shipped or fulfilled</source>
        <translation>ya enviado o preparado</translation>
    </message>
    <message>
        <source>canceled or refunded</source>
        <translation>cancelado o reembolsado</translation>
    </message>
    <message>
        <source>not paid for</source>
        <translation>sin pagar</translation>
    </message>
    <message>
        <source>nothing to ship</source>
        <translation>nada que enviar</translation>
    </message>
    <message>
        <source>not a completed payment to you</source>
        <translation>no es un pago completado a su favor</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>sin dirección</translation>
    </message>
    <message>
        <source>The shop shows its payment as pending.</source>
        <translation>La tienda muestra su pago como pendiente.</translation>
    </message>
    <message>
        <source>There are more than 1,000,000 rows. Split the file.</source>
        <translation>Hay más de 1,000,000 de filas. Divida el archivo.</translation>
    </message>
    <message>
        <source>There are no rows in it.</source>
        <translation>No contiene filas.</translation>
    </message>
    <message>
        <source>“%1” is not a service that has labels. Type one like priority or priority/flat-rate-small-box.</source>
        <translation>«%1» no es un servicio con etiqueta. Escriba uno como priority o priority/flat-rate-small-box.</translation>
    </message>
    <message>
        <source>Packing slip</source>
        <translation>Lista de empaque</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Pedido %1</translation>
    </message>
    <message>
        <source>This counter already shares another History. Stop sharing that one first.</source>
        <translation>Este mostrador ya comparte otro Historial. Deje de compartirlo primero.</translation>
    </message>
    <message>
        <source>Row %1 has a quotation mark that never closes.</source>
        <translation>La fila %1 tiene unas comillas que no se cierran.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Buying has stopped, but quotes still work. %1</source>
        <translation>Las compras se detuvieron; las cotizaciones siguen. %1</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>Listas de empaque</translation>
    </message>
    <message>
        <source>Stop (Esc)</source>
        <translation>Detener (Esc)</translation>
    </message>
    <message>
        <source>Pause (F8)</source>
        <translation>Pausar (F8)</translation>
    </message>
    <message>
        <source>Resume (F8)</source>
        <translation>Reanudar (F8)</translation>
    </message>
    <message>
        <source>Print %1 (Ctrl+P)</source>
        <translation>Imprimir %1 (Ctrl+P)</translation>
    </message>
    <message numerus="yes">
        <source>Buy %n label(s) for %1 at published prices?</source>
        <translation>
            <numerusform>¿Comprar %n etiqueta por %1 a precios publicados?</numerusform>
            <numerusform>¿Comprar %n etiquetas por %1 a precios publicados?</numerusform>
        </translation>
    </message>
    <message>
        <source>Orders marked “Check” among them: %1.</source>
        <translation>Pedidos marcados con «Revisar» entre ellos: %1.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>En pausa.</translation>
    </message>
    <message>
        <source>Waiting. Buying will resume by itself.</source>
        <translation>En espera; el lote seguirá por sí solo.</translation>
    </message>
    <message>
        <source>Labels bought: %1 of %2.</source>
        <translation>Etiquetas compradas: %1 de %2.</translation>
    </message>
    <message>
        <source>%1 was left out. %2</source>
        <translation>Se omitió %1. %2</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>A package that crosses customs needs each item&apos;s value, weight and tariff code. They are remembered for the SKU. Type in the last row to add an item.</source>
        <translation>Un paquete que pasa por aduana necesita el valor, el peso y el código arancelario de cada artículo. Se recuerdan para el SKU. Escriba en la última fila para añadir un artículo.</translation>
    </message>
    <message>
        <source>Done (F4)</source>
        <translation>Listo (F4)</translation>
    </message>
    <message>
        <source>The first row shown is a heading</source>
        <translation>La primera fila mostrada es un encabezado</translation>
    </message>
    <message>
        <source>Read the orders (F9)</source>
        <translation>Leer los pedidos (F9)</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Las primeras filas</translation>
    </message>
    <message>
        <source>Which column holds what?</source>
        <translation>¿Qué contiene cada columna?</translation>
    </message>
    <message>
        <source>Postdesk will remember it for files with these headings.</source>
        <translation>Postdesk lo recordará para los archivos con estos encabezados.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>ZIP</source>
        <translation>ZIP</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Impreso</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Incierto</translation>
    </message>
    <message>
        <source>Customs</source>
        <translation>Aduana</translation>
    </message>
    <message>
        <source>Weigh</source>
        <translation>Pesar</translation>
    </message>
    <message>
        <source>Shopify, Etsy, eBay, Amazon, PayPal, WooCommerce, Click-N-Ship, Pirate Ship, or any sheet with names and addresses. Every order is checked and priced at once, and nothing is bought until you say so.</source>
        <translation>Shopify, Etsy, eBay, Amazon, PayPal, WooCommerce, Click-N-Ship, Pirate Ship o cualquier hoja con nombres y direcciones. Cada pedido se comprueba y se cotiza al instante, y no se compra nada hasta que usted lo diga.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Export the results…</source>
        <translation>Exportar los resultados…</translation>
    </message>
    <message>
        <source>Export the results, as .csv or .xlsx</source>
        <translation>Exportar los resultados, como .csv o .xlsx</translation>
    </message>
    <message>
        <source>Export the orders to fix…</source>
        <translation>Exportar los pedidos por corregir…</translation>
    </message>
    <message>
        <source>Export the orders to fix, as .csv or .xlsx</source>
        <translation>Exportar los pedidos por corregir, como .csv o .xlsx</translation>
    </message>
    <message>
        <source>Remove bought orders from the list</source>
        <translation>Quitar de la lista los pedidos comprados</translation>
    </message>
    <message>
        <source>Open… (Ctrl+O)</source>
        <translation>Abrir… (Ctrl+O)</translation>
    </message>
    <message>
        <source>Open a file of orders</source>
        <translation>Abrir un archivo de pedidos</translation>
    </message>
    <message>
        <source>Rules…</source>
        <translation>Reglas…</translation>
    </message>
    <message>
        <source>Finish or stop this batch first.</source>
        <translation>Termine o detenga primero este lote.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Cheapest, or by the rules</source>
        <translation>El más barato, o según las reglas</translation>
    </message>
    <message>
        <source>Weigh one after another</source>
        <translation>Pesar uno tras otro</translation>
    </message>
    <message>
        <source>Apply to selected</source>
        <translation>Aplicar a la selección</translation>
    </message>
    <message>
        <source>If the buyer&apos;s shipping method has</source>
        <translation>Si el envío del comprador contiene</translation>
    </message>
    <message>
        <source>and every SKU has</source>
        <translation>y cada SKU contiene</translation>
    </message>
    <message>
        <source>and it weighs more than</source>
        <translation>y pesa más de</translation>
    </message>
    <message>
        <source>then ship it by</source>
        <translation>entonces enviarlo por</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>The first rule that applies counts. Orders that no rule covers go the cheapest way.</source>
        <translation>Vale la primera regla que se cumpla. Los pedidos sin regla van por la vía más barata.</translation>
    </message>
    <message>
        <source>PostgreSQL server</source>
        <translation>Servidor PostgreSQL</translation>
    </message>
    <message>
        <source>user@host/database</source>
        <translation>usuario@equipo/base</translation>
    </message>
    <message>
        <source>The server&apos;s certificate file, if this system does not trust it</source>
        <translation>Archivo de certificado del servidor, si este sistema no confía en él</translation>
    </message>
    <message>
        <source>Stop sharing…</source>
        <translation>Dejar de compartir…</translation>
    </message>
    <message>
        <source>Go back to this counter&apos;s own History? Labels that were bought since it joined stay on the server, and this counter will not know of them.</source>
        <translation>¿Volver al Historial propio de este mostrador? Las etiquetas compradas desde que se unió quedan en el servidor, y este mostrador no las conocerá.</translation>
    </message>
    <message>
        <source>Stop sharing</source>
        <translation>Dejar de compartir</translation>
    </message>
    <message>
        <source>This counter&apos;s name, which its labels record</source>
        <translation>Nombre de este mostrador, que consta en sus etiquetas</translation>
    </message>
    <message>
        <source>Several counters</source>
        <translation>Varios mostradores</translation>
    </message>
    <message>
        <source>Counters that join one server share History, orders, saved boxes, imported prices and USPS&apos;s hourly limit. Joining copies this counter&apos;s History there, checks the copy, and leaves the original.</source>
        <translation>Los mostradores que se unen a un servidor comparten el Historial, los pedidos, las cajas guardadas, los precios importados y el límite por hora de USPS. Al unirse se copia allí el Historial de este mostrador, se verifica la copia y se conserva el original.</translation>
    </message>
    <message>
        <source>History is shared, at %1.</source>
        <translation>El Historial se comparte en %1.</translation>
    </message>
    <message>
        <source>This counter has a History of its own.</source>
        <translation>Este mostrador tiene su propio Historial.</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>Volver a conectar</translation>
    </message>
    <message>
        <source>Copy History and join</source>
        <translation>Copiar el Historial y unirse</translation>
    </message>
    <message>
        <source>Copying and checking…</source>
        <translation>Copiando y comprobando…</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Mostradores</translation>
    </message>
    <message>
        <source>A pickup must be booked by 2:00 AM Central Time on its day. Choose a later day.</source>
        <translation>Una recogida debe pedirse antes de las 2:00, hora del Centro, de ese día. Elija un día posterior.</translation>
    </message>
    <message>
        <source>USPS refuses this description. Say what the thing is, such as “Cotton T-shirt”.</source>
        <translation>USPS rechaza esta descripción. Diga qué es el artículo, como «Cotton T-shirt».</translation>
    </message>
    <message>
        <source>USPS knows this address, but no carrier goes there. Ask where they get their mail.</source>
        <translation>USPS conoce esta dirección, pero no reparte allí. Pregunte dónde reciben el correo.</translation>
    </message>
    <message>
        <source>USPS does not sell %1 with it for this package.</source>
        <translation>USPS no vende %1 con este servicio para este paquete.</translation>
    </message>
    <message>
        <source>Priority Mail to Canada needs the ZIP code that you mail from.</source>
        <translation>Priority Mail a Canadá necesita el código ZIP de origen.</translation>
    </message>
    <message>
        <source>Give all three sides, each more than zero.</source>
        <translation>Indique los tres lados, cada uno mayor que cero.</translation>
    </message>
    <message>
        <source>The workbook could not be made.</source>
        <translation>No se pudo crear el libro.</translation>
    </message>
    <message>
        <source>This is an annex, a unit for carriers or PO boxes, or a sorting center. It may have no counter.</source>
        <translation>Es un anexo, una unidad de carteros o de apartados postales, o un centro de clasificación. Puede que no tenga mostrador.</translation>
    </message>
    <message>
        <source>The list of post offices is damaged, or from a newer Postdesk. Import it again, or go back to the built-in list.</source>
        <translation>La lista de oficinas de correos está dañada o es de un Postdesk más nuevo. Impórtela de nuevo o vuelva a la lista de fábrica.</translation>
    </message>
    <message>
        <source>Closed today for a postal holiday</source>
        <translation>Cerrada hoy por feriado postal</translation>
    </message>
    <message>
        <source>Annex or mail unit: may have no counter</source>
        <translation>Anexo o unidad postal: puede que no tenga mostrador</translation>
    </message>
    <message>
        <source>USPS&apos;s list of post offices of %1 · offline</source>
        <translation>Lista de oficinas de USPS del %1 · sin conexión</translation>
    </message>
    <message>
        <source>%1, estimated %2 to %3</source>
        <translation>%1, estimado del %2 al %3</translation>
    </message>
    <message>
        <source>%1, estimated %2 or later</source>
        <translation>%1, estimado el %2 o después</translation>
    </message>
    <message>
        <source>Prices of %1, as filed · offline</source>
        <translation>Precios del %1, según la propuesta · sin conexión</translation>
    </message>
    <message>
        <source>Time varies by country</source>
        <translation>El plazo varía según el país</translation>
    </message>
    <message>
        <source>%1–%2 business days to many countries</source>
        <translation>%1–%2 días hábiles a muchos países</translation>
    </message>
    <message>
        <source>No published time for military mail</source>
        <translation>No hay plazo publicado para el correo militar</translation>
    </message>
    <message>
        <source>No published time on this route</source>
        <translation>No hay plazo publicado para esta ruta</translation>
    </message>
    <message>
        <source>%1–%2 days</source>
        <translation>%1–%2 días</translation>
    </message>
    <message>
        <source>No published time for these contents</source>
        <translation>No hay plazo publicado para este contenido</translation>
    </message>
    <message>
        <source>%1 days or more</source>
        <translation>%1 días o más</translation>
    </message>
    <message>
        <source>%1–%2 days, or longer for hazardous materials</source>
        <translation>%1–%2 días, o más con materiales peligrosos</translation>
    </message>
    <message>
        <source>Priority Mail and Express</source>
        <translation>Priority Mail y Express</translation>
    </message>
    <message>
        <source>Fuel surcharge on %1: %2% from %3</source>
        <translation>Recargo por combustible en %1: %2% desde el %3</translation>
    </message>
    <message>
        <source>set by you</source>
        <translation>fijado por usted</translation>
    </message>
    <message>
        <source>Priced as zone %1, by USPS&apos;s rule for military mail.</source>
        <translation>Se cobra como zona %1, por la regla de USPS para el correo militar.</translation>
    </message>
    <message>
        <source>It must be large enough to hold the label and its barcode.</source>
        <translation>Debe ser lo bastante grande para llevar la etiqueta y su código de barras.</translation>
    </message>
    <message>
        <source>Hazardous materials may not go in USPS&apos;s own packaging.</source>
        <translation>Los materiales peligrosos no pueden ir en los empaques de USPS.</translation>
    </message>
    <message>
        <source>Live animals may not go in USPS&apos;s own packaging.</source>
        <translation>Los animales vivos no pueden ir en los empaques de USPS.</translation>
    </message>
    <message>
        <source>metered</source>
        <translation>con franqueadora</translation>
    </message>
    <message>
        <source>stamped</source>
        <translation>con estampillas</translation>
    </message>
    <message>
        <source>letters</source>
        <translation>cartas</translation>
    </message>
    <message>
        <source>large envelopes</source>
        <translation>sobres grandes</translation>
    </message>
    <message>
        <source>postcards and fees</source>
        <translation>postales y cargos</translation>
    </message>
    <message>
        <source>Another sheet has different prices for the same service.</source>
        <translation>Otra hoja tiene precios distintos para el mismo servicio.</translation>
    </message>
    <message>
        <source>It holds none of USPS&apos;s price sheets. Download “Price Files - CSV” from pe.usps.com/PriceChange.</source>
        <translation>No contiene ninguna hoja de precios de USPS. Descargue “Price Files - CSV” de pe.usps.com/PriceChange.</translation>
    </message>
    <message>
        <source>The folder holds more than %1 files.</source>
        <translation>La carpeta contiene más de %1 archivos.</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Hoja %1</translation>
    </message>
    <message>
        <source>This is a web page, not a price file. Download it again in a browser.</source>
        <translation>Esto es una página web, no un archivo de precios. Descárguelo de nuevo en un navegador.</translation>
    </message>
    <message>
        <source>At over %1 MB, it is too large to be a sheet of prices.</source>
        <translation>Con más de %1 MB, es demasiado grande para ser una hoja de precios.</translation>
    </message>
    <message>
        <source>USPS&apos;s page of price changes is not laid out as Postdesk expects.</source>
        <translation>La página de cambios de precios de USPS no tiene la forma que Postdesk espera.</translation>
    </message>
    <message>
        <source>A surcharge of %1% is added to this price list&apos;s Ground Advantage, Priority Mail and Express postage, in place of the fuel surcharge.</source>
        <translation>Se suma un recargo del %1% al franqueo de Ground Advantage, Priority Mail y Express de esta lista de precios, en lugar del recargo por combustible.</translation>
    </message>
    <message>
        <source>The fuel surcharge comes on top: %1% for ground and %2% for air. An import does not change it.</source>
        <translation>El recargo por combustible se suma aparte: %1% por tierra y %2% por aire. Una importación no lo cambia.</translation>
    </message>
    <message>
        <source>Prices from %1, compared with those that Postdesk has for that day:</source>
        <translation>Precios desde el %1, comparados con los que Postdesk tiene para ese día:</translation>
    </message>
    <message>
        <source>Postdesk does not read these sheets: %1.</source>
        <translation>Postdesk no lee estas hojas: %1.</translation>
    </message>
    <message>
        <source>“%1” could not be read, so its prices are not imported. %2</source>
        <translation>No se pudo leer “%1”, así que sus precios no se importan. %2</translation>
    </message>
    <message>
        <source>Give the date that these prices take effect. By the file&apos;s name it may be %1.</source>
        <translation>Indique la fecha en que entran en vigor estos precios. Por el nombre del archivo, puede ser %1.</translation>
    </message>
    <message>
        <source>These replace the same tables in the prices of %1. Its other prices stay as they are.</source>
        <translation>Reemplazan las mismas tablas en los precios del %1. Los demás precios quedan como están.</translation>
    </message>
    <message>
        <source>USPS calls these prices proposed, so they are marked “as filed”.</source>
        <translation>USPS presenta estos precios como propuesta, así que se marcan “según la propuesta”.</translation>
    </message>
    <message>
        <source>A fuel surcharge is not in use. Set it again. %1</source>
        <translation>Un recargo por combustible no está en uso. Fíjelo de nuevo. %1</translation>
    </message>
    <message>
        <source>as filed</source>
        <translation>según la propuesta</translation>
    </message>
    <message>
        <source>Suspended countries as of %1</source>
        <translation>Países suspendidos al %1</translation>
    </message>
    <message>
        <source>Give the percentage for ground, for air, or for both.</source>
        <translation>Indique el porcentaje por tierra, por aire o ambos.</translation>
    </message>
    <message>
        <source>Give the first day of the new surcharge.</source>
        <translation>Indique el primer día del nuevo recargo.</translation>
    </message>
    <message>
        <source>The fuel surcharge begins on %1. Earlier prices have their surcharge inside them.</source>
        <translation>El recargo por combustible empieza el %1. Los precios anteriores ya incluyen su recargo.</translation>
    </message>
    <message>
        <source>APO, FPO or DPO addresses</source>
        <translation>direcciones APO, FPO o DPO</translation>
    </message>
    <message>
        <source>Palau, Micronesia or the Marshall Islands</source>
        <translation>Palaos, Micronesia o las Islas Marshall</translation>
    </message>
    <message>
        <source>%1 does not go to %2.</source>
        <translation>%1 no se ofrece a %2.</translation>
    </message>
    <message>
        <source>Insurance over %1</source>
        <translation>El seguro de más de %1</translation>
    </message>
    <message>
        <source>the US territories</source>
        <translation>los territorios de EE. UU.</translation>
    </message>
    <message>
        <source>%1 cannot be sent from %2.</source>
        <translation>%1 no se puede enviar desde %2.</translation>
    </message>
    <message>
        <source>Some military addresses refuse Registered Mail. Ask at a post office.</source>
        <translation>Algunas direcciones militares no aceptan Registered Mail. Pregunte en una oficina de correos.</translation>
    </message>
    <message>
        <source>A list with several columns needs the heading “country”.</source>
        <translation>Una lista con varias columnas necesita el encabezado “country”.</translation>
    </message>
    <message>
        <source>The status must be “suspended” or “uncertain”. Leave out a country that USPS serves.</source>
        <translation>El estado debe ser “suspended” o “uncertain”. Omita los países a los que USPS da servicio.</translation>
    </message>
    <message>
        <source>USPS had suspended mail to %1 as of %2. Check its service alerts before you accept this.</source>
        <translation>USPS tenía suspendido el correo a %1 al %2. Consulte sus avisos de servicio antes de aceptar este envío.</translation>
    </message>
    <message>
        <source>USPS may have suspended mail to %1: reports as of %2 disagree. Check its service alerts before you accept this.</source>
        <translation>Puede que USPS haya suspendido el correo a %1: los informes al %2 no coinciden. Consulte sus avisos de servicio antes de aceptar este envío.</translation>
    </message>
    <message>
        <source>Suspended countries as of %1: %2.</source>
        <translation>Países suspendidos al %1: %2.</translation>
    </message>
    <message>
        <source>A list of countries has at most %1 rows.</source>
        <translation>Una lista de países tiene como máximo %1 filas.</translation>
    </message>
    <message>
        <source>The file has no date. Give the day that USPS&apos;s list was read.</source>
        <translation>El archivo no tiene fecha. Indique el día en que se consultó la lista de USPS.</translation>
    </message>
    <message>
        <source>Newly suspended: %1.</source>
        <translation>Nuevas suspensiones: %1.</translation>
    </message>
    <message>
        <source>No longer suspended: %1.</source>
        <translation>Ya no están suspendidos: %1.</translation>
    </message>
    <message>
        <source>This list is older than the one in use, of %1.</source>
        <translation>Esta lista es anterior a la que está en uso, del %1.</translation>
    </message>
    <message>
        <source>%1% fuel surcharge</source>
        <translation>recargo por combustible del %1%</translation>
    </message>
    <message>
        <source>Its First-Class prices do not add up, so its layout may have changed.</source>
        <translation>Sus precios de First-Class no cuadran, así que su formato puede haber cambiado.</translation>
    </message>
    <message>
        <source>This is not one of USPS&apos;s price files for Ground Advantage, Priority Mail, Priority Mail Express, First-Class, Media or Library Mail, or domestic extra services.</source>
        <translation>No es un archivo de precios de USPS de Ground Advantage, Priority Mail, Priority Mail Express, First-Class, Media o Library Mail, ni de servicios adicionales nacionales.</translation>
    </message>
    <message>
        <source>USPS&apos;s prices change on %1. Postdesk has them, and picks them by the ship date.</source>
        <translation>Los precios de USPS cambian el %1. Postdesk los tiene y los elige por la fecha de envío.</translation>
    </message>
    <message>
        <source>%1 prices of common packages, with any surcharge. Save your own boxes to compare them.</source>
        <translation>Precios (%1) de paquetes comunes, con cualquier recargo. Agregue cajas guardadas para comparar las suyas.</translation>
    </message>
    <message>
        <source>%1 prices of your saved boxes with %2 inside, with any surcharge.</source>
        <translation>Precios (%1) de sus cajas guardadas con %2 dentro, con cualquier recargo.</translation>
    </message>
    <message>
        <source>USPS left out a fee that is due, so its published amount was added.</source>
        <translation>USPS omitió un cargo que corresponde, así que se agregó su importe publicado.</translation>
    </message>
    <message>
        <source>Filters such as passports and hours need a connection to USPS. Enter a free USPS key in Settings, or use USPS&apos;s locator: %1</source>
        <translation>Los filtros como pasaportes y horarios necesitan una conexión en vivo. Ingrese una clave gratuita de USPS en Ajustes o use el buscador de USPS: %1</translation>
    </message>
    <message>
        <source>This list has no hours, and distances are between the centers of ZIP codes. USPS&apos;s locator has hours and passport services: %1</source>
        <translation>Esta lista no tiene horarios, y las distancias son entre los centros de los códigos ZIP. El buscador de USPS tiene horarios y servicios de pasaporte: %1</translation>
    </message>
    <message>
        <source>%1 These filters need a connection to USPS. Its locator has them too: %2</source>
        <translation>%1 Estos filtros necesitan una conexión en vivo. El buscador de USPS también los tiene: %2</translation>
    </message>
    <message>
        <source>No live answer, so this is the built-in list. %1</source>
        <translation>No hubo respuesta en línea, así que esta es la lista de fábrica. %1</translation>
    </message>
    <message>
        <source>USPS lists a change from %1 that has no CSV files. Look for its workbook at pe.usps.com/PriceChange.</source>
        <translation>USPS anuncia un cambio desde el %1 que no tiene archivos CSV. Busque su libro de Excel en pe.usps.com/PriceChange.</translation>
    </message>
    <message>
        <source>USPS lists another change, from %1. Check again after this one.</source>
        <translation>USPS anuncia otro cambio, desde el %1. Busque de nuevo después de este.</translation>
    </message>
    <message>
        <source>The link to the price files leads away from usps.com.</source>
        <translation>El enlace a los archivos de precios lleva fuera de usps.com.</translation>
    </message>
    <message>
        <source>USPS has published new prices from %1.</source>
        <translation>USPS ha publicado precios nuevos desde el %1.</translation>
    </message>
    <message>
        <source>Nothing is new in USPS&apos;s price files of %1.</source>
        <translation>No hay nada nuevo en los archivos de precios de USPS del %1.</translation>
    </message>
    <message>
        <source>The check for new prices failed. %1 To get them by hand, open %2 in a browser, download “Price Files - CSV”, and import that zip file.</source>
        <translation>La búsqueda de precios nuevos falló. %1 Para obtenerlos a mano, abra %2 en un navegador, descargue “Price Files - CSV” e importe ese archivo zip.</translation>
    </message>
    <message>
        <source>USPS&apos;s site answered with error %1 for “%2”.</source>
        <translation>El sitio de USPS respondió con el error %1 para “%2”.</translation>
    </message>
    <message>
        <source>USPS&apos;s site sent a web page in place of the zip file.</source>
        <translation>El sitio de USPS envió una página web en lugar del archivo zip.</translation>
    </message>
    <message>
        <source>USPS listed the price of a box, not of a soft pack.</source>
        <translation>USPS dio el precio de una caja, no el de un empaque flexible.</translation>
    </message>
    <message>
        <source>USPS listed the price of a soft pack, not of a box.</source>
        <translation>USPS dio el precio de un empaque flexible, no el de una caja.</translation>
    </message>
    <message>
        <source>USPS listed the price of a smaller package.</source>
        <translation>USPS dio el precio de un paquete más pequeño.</translation>
    </message>
    <message>
        <source>USPS listed the price of an oversized package.</source>
        <translation>USPS dio el precio de un paquete de tamaño excesivo.</translation>
    </message>
    <message>
        <source>USPS listed the price of a package of another shape.</source>
        <translation>USPS dio el precio de un paquete de otra forma.</translation>
    </message>
    <message>
        <source>USPS listed a price for presorted bulk mail, which one piece cannot have.</source>
        <translation>USPS dio un precio de correo masivo preclasificado, que no vale para una sola pieza.</translation>
    </message>
    <message>
        <source>Only if USPS confirms that this package qualifies</source>
        <translation>Solo si USPS confirma que este paquete cumple los requisitos</translation>
    </message>
    <message>
        <source>These prices ended on %1, and USPS may now charge more. Check for new prices, or import its price files.</source>
        <translation>Estos precios terminaron el %1, y USPS puede cobrar más ahora. Busque precios nuevos o importe sus archivos de precios.</translation>
    </message>
    <message>
        <source>Prices marked %1 are carried over, because those of %2 are not known. USPS may charge more.</source>
        <translation>Los precios marcados con %1 se mantienen porque no se conocen los del %2. USPS puede cobrar más.</translation>
    </message>
    <message>
        <source>These prices are as filed, and USPS may revise them.</source>
        <translation>Estos precios son los de la propuesta, y USPS puede revisarlos.</translation>
    </message>
    <message>
        <source>USPS may round the surcharge a cent differently.</source>
        <translation>USPS puede redondear el recargo con un centavo de diferencia.</translation>
    </message>
    <message>
        <source>USPS refuses most hazardous materials in a package that needs a customs form.</source>
        <translation>USPS rechaza la mayoría de los materiales peligrosos en un paquete que necesita formulario de aduana.</translation>
    </message>
    <message>
        <source>Mail from a military address may have zones of its own: Priority Mail, and Ground Advantage under 1 lb, can differ from these prices.</source>
        <translation>El correo desde una dirección militar puede tener zonas propias: Priority Mail, y Ground Advantage de menos de 1 lb, pueden diferir de estos precios.</translation>
    </message>
    <message>
        <source>This look-up cannot send the urbanization, so the ZIP code may be another street&apos;s. Check the whole address.</source>
        <translation>Esta consulta no puede enviar la urbanización, así que el código ZIP puede ser el de otra calle. Verifique la dirección completa.</translation>
    </message>
    <message>
        <source>The service could not email the label, and did not return it. If you make another, leave out the email addresses.</source>
        <translation>El servicio no pudo enviar la etiqueta por correo electrónico y no la devolvió. Si hace otra, omita las direcciones de correo electrónico.</translation>
    </message>
    <message>
        <source>The service gave it the tracking number %1.</source>
        <translation>El servicio le dio el número de rastreo %1.</translation>
    </message>
    <message>
        <source>USPS has only a Commercial Plus price for it: %1.</source>
        <translation>USPS solo tiene para esto un precio Commercial Plus: %1.</translation>
    </message>
    <message>
        <source>This request could not say that the contents are hazardous, so the live prices may lack that fee.</source>
        <translation>Esta solicitud no pudo indicar que el contenido es peligroso, así que a los precios en línea puede faltarles ese cargo.</translation>
    </message>
    <message>
        <source>This request could not say that the contents are perishable, so the live prices may lack that fee.</source>
        <translation>Esta solicitud no pudo indicar que el contenido es perecedero, así que a los precios en línea puede faltarles ese cargo.</translation>
    </message>
    <message>
        <source>USPS insures documents for up to $100, and sells no more insurance for them.</source>
        <translation>USPS asegura los documentos hasta $100 y no vende más seguro para ellos.</translation>
    </message>
    <message>
        <source>It is damaged, or locked with a password.</source>
        <translation>Está dañado o protegido con contraseña.</translation>
    </message>
    <message>
        <source>The zip file is damaged or cut short. Download it again.</source>
        <translation>El archivo zip está dañado o incompleto. Descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The zip file holds more than %1 files.</source>
        <translation>El archivo zip contiene más de %1 archivos.</translation>
    </message>
    <message>
        <source>Go back to the built-in list</source>
        <translation>Usar la lista de fábrica</translation>
    </message>
    <message>
        <source>USPS&apos;s locator in the browser</source>
        <translation>Abrir el buscador de USPS</translation>
    </message>
    <message>
        <source>This filter needs a connection to USPS</source>
        <translation>Este filtro necesita una conexión con USPS</translation>
    </message>
    <message>
        <source>The built-in list of post offices is in use.</source>
        <translation>Está en uso la lista de oficinas de fábrica.</translation>
    </message>
    <message>
        <source>The weekly check for new prices failed.</source>
        <translation>La búsqueda semanal de precios nuevos falló.</translation>
    </message>
    <message>
        <source>Take a look</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>Compare prices</source>
        <translation>Comparar precios</translation>
    </message>
    <message>
        <source>Prices before and after the change</source>
        <translation>Precios antes y después del cambio</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>What changes on %1</source>
        <translation>Qué cambia el %1</translation>
    </message>
    <message>
        <source>Set the surcharge</source>
        <translation>Fijar el recargo</translation>
    </message>
    <message>
        <source>Fuel surcharge</source>
        <translation>Recargo por combustible</translation>
    </message>
    <message>
        <source>USPS may change it every week, and posts it at postalpro.usps.com. Enter a new rate with its first day.</source>
        <translation>USPS puede cambiarlo cada semana y lo publica en postalpro.usps.com. Ingrese la tasa nueva con su primer día.</translation>
    </message>
    <message>
        <source>The surcharge is set from %1.</source>
        <translation>El recargo queda fijado desde el %1.</translation>
    </message>
    <message>
        <source>Only in place of the fuel surcharge</source>
        <translation>Solo en lugar del recargo por combustible</translation>
    </message>
    <message>
        <source>Date of the list</source>
        <translation>Fecha de la lista</translation>
    </message>
    <message>
        <source>If the file has none</source>
        <translation>Si el archivo no la tiene</translation>
    </message>
    <message>
        <source>From pe.usps.com: %1</source>
        <translation>De pe.usps.com: %1</translation>
    </message>
    <message>
        <source>This fits the file&apos;s name. Check it.</source>
        <translation>Coincide con el nombre del archivo. Verifíquela.</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Leyendo los archivos…</translation>
    </message>
    <message>
        <source>Sheets that were not read</source>
        <translation>Hojas que no se leyeron</translation>
    </message>
    <message>
        <source>Postdesk does not read this kind of sheet.</source>
        <translation>Postdesk no lee este tipo de hoja.</translation>
    </message>
    <message>
        <source>The list of suspended countries was imported.</source>
        <translation>Se importó la lista de países suspendidos.</translation>
    </message>
    <message>
        <source>Check for new prices</source>
        <translation>Buscar precios nuevos</translation>
    </message>
    <message>
        <source>Import suspended countries…</source>
        <translation>Importar países suspendidos…</translation>
    </message>
    <message>
        <source>Remove the selected entry</source>
        <translation>Quitar la entrada seleccionada</translation>
    </message>
    <message>
        <source>USPS&apos;s price zip, workbook or CSV files</source>
        <translation>Zip, libro de Excel o archivos CSV de precios de USPS</translation>
    </message>
    <message>
        <source>A list of suspended countries</source>
        <translation>Una lista de países suspendidos</translation>
    </message>
    <message>
        <source>The entry was removed.</source>
        <translation>Se quitó la entrada.</translation>
    </message>
    <message>
        <source>Check once a week, and tell me what is new</source>
        <translation>Buscar una vez por semana y avisarme de lo nuevo</translation>
    </message>
    <message>
        <source>The ship date picks the prices. When USPS changes them, check for new prices, or drop its zip file from pe.usps.com here. You see the changes before they apply.</source>
        <translation>La fecha de envío elige los precios. Cuando USPS los cambie, busque precios nuevos o suelte aquí su archivo zip de pe.usps.com. Verá los cambios antes de aplicarlos.</translation>
    </message>
    <message>
        <source>Looking for new prices at pe.usps.com…</source>
        <translation>Buscando precios nuevos en pe.usps.com…</translation>
    </message>
    <message>
        <source>distance unknown</source>
        <translation>distancia desconocida</translation>
    </message>
    <message>
        <source>commercial price of %1</source>
        <translation>precio comercial del %1</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>These files were made on %1, long before that day. Check that they are the right ones.</source>
        <translation>Estos archivos se hicieron el %1, mucho antes de ese día. Verifique que sean los correctos.</translation>
    </message>
    <message>
        <source>Type the surcharge as a percentage: 12 for 12%, not 0.12.</source>
        <translation>Escriba el recargo como porcentaje: 12 para el 12%, no 0.12.</translation>
    </message>
    <message>
        <source>Commercial prices marked %1 are carried over, because those of %2 are not known. USPS may charge more.</source>
        <translation>Los precios comerciales marcados con %1 se mantienen porque no se conocen los del %2. USPS puede cobrar más.</translation>
    </message>
    <message>
        <source>May not be delivered: see the warning</source>
        <translation>Puede que no se entregue: vea el aviso</translation>
    </message>
    <message>
        <source>Restored from the log, which has no address and no picture.</source>
        <translation>Restaurada desde la bitácora, que no tiene dirección ni imagen.</translation>
    </message>
    <message>
        <source>Postdesk keeps its History or other data in %1. Choose another name.</source>
        <translation>Postdesk guarda su Historial u otros datos en %1. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Nothing is bought, since %1 cannot be read. Make it readable, and start Postdesk again.</source>
        <translation>No se compra nada, porque no se puede leer %1. Permita su lectura y vuelva a iniciar Postdesk.</translation>
    </message>
    <message>
        <source>The settings were damaged, and the last good ones may be out of date. Nothing is bought until you check the connection, the spending limit and the shared History in Settings, and confirm them. On the command line: postdesk-cli settings</source>
        <translation>Los ajustes se dañaron, y la última copia buena puede no estar al día. No se compra nada hasta que revise la conexión, el límite de gasto y el Historial en Ajustes, y los confirme. En la línea de comandos: postdesk-cli settings</translation>
    </message>
    <message>
        <source>If you have a printer, you can use that instead. %1</source>
        <translation>Si tiene impresora, puede usarla en su lugar. %1</translation>
    </message>
    <message>
        <source>This is not a backup of History.</source>
        <translation>Esto no es una copia de seguridad del Historial.</translation>
    </message>
    <message>
        <source>This backup is damaged, or has no labels. Choose another.</source>
        <translation>Esta copia de seguridad está dañada o no tiene etiquetas. Elija otra.</translation>
    </message>
    <message>
        <source>Nothing is bought until it is back. Press Restore in History, or run: postdesk-cli ledger restore</source>
        <translation>No se compra nada hasta recuperarlo. Pulse Restaurar en Historial, o ejecute: postdesk-cli ledger restore</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>el archivo está vacío.</translation>
    </message>
    <message>
        <source>the file is gone.</source>
        <translation>el archivo ya no está.</translation>
    </message>
    <message>
        <source>USPS says that this label exists and was paid for. Void it to get the postage back.</source>
        <translation>USPS dice que esta etiqueta existe y se pagó. Anúlela para recuperar el franqueo.</translation>
    </message>
    <message>
        <source>History does not answer. Check its server or its disk, and try again.</source>
        <translation>El Historial no responde. Revise su servidor o su disco e intente de nuevo.</translation>
    </message>
    <message>
        <source>Sold to a consumer</source>
        <translation>Vendido a un consumidor</translation>
    </message>
    <message>
        <source>Sold to a business</source>
        <translation>Vendido a una empresa</translation>
    </message>
    <message>
        <source>Over the spending limit</source>
        <translation>Supera el límite de gasto</translation>
    </message>
    <message>
        <source>Address needs a check</source>
        <translation>Dirección dudosa</translation>
    </message>
    <message>
        <source>No house number</source>
        <translation>Sin número de casa</translation>
    </message>
    <message>
        <source>Second label</source>
        <translation>Segunda etiqueta</translation>
    </message>
    <message>
        <source>May have a label already</source>
        <translation>Puede que ya tenga etiqueta</translation>
    </message>
    <message>
        <source>Not paid</source>
        <translation>Sin pagar</translation>
    </message>
    <message>
        <source>Partly refunded</source>
        <translation>Reembolsado en parte</translation>
    </message>
    <message>
        <source>Slower than the buyer paid for</source>
        <translation>Más lento de lo que pagó el comprador</translation>
    </message>
    <message>
        <source>Price went up</source>
        <translation>El precio subió</translation>
    </message>
    <message>
        <source>Expired prices</source>
        <translation>Precios vencidos</translation>
    </message>
    <message>
        <source>Suspended country</source>
        <translation>País suspendido</translation>
    </message>
    <message>
        <source>EU details missing</source>
        <translation>Faltan datos para la UE</translation>
    </message>
    <message>
        <source>EU duties not prepaid</source>
        <translation>Aranceles de la UE sin prepagar</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Being made</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>May be voided</source>
        <translation>Quizá anulada</translation>
    </message>
    <message>
        <source>Paid, but no label</source>
        <translation>Pagada, pero sin etiqueta</translation>
    </message>
    <message>
        <source>%1 (test)</source>
        <translation>%1 (prueba)</translation>
    </message>
    <message>
        <source>“%1” is not a service that Postdesk knows. Choose one for it, or add a rule.</source>
        <translation>Postdesk no conoce el servicio “%1”. Elija uno para el pedido o agregue una regla.</translation>
    </message>
    <message>
        <source>Insured value</source>
        <translation>Valor asegurado</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Perishable</source>
        <translation>Perecedero</translation>
    </message>
    <message>
        <source>Box, soft pack or tube</source>
        <translation>Caja, bolsa o tubo</translation>
    </message>
    <message>
        <source>Special contents</source>
        <translation>Contenido especial</translation>
    </message>
    <message>
        <source>“%1” under “%2” is not understood. Fix it in the file.</source>
        <translation>No se entiende “%1” bajo “%2”. Corríjalo en el archivo.</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>The buyer chose “%1”, and %2 is slower. Choose its service, or add a rule.</source>
        <translation>El comprador eligió “%1”, y %2 es más lento. Elija su servicio o agregue una regla.</translation>
    </message>
    <message>
        <source>USPS has this address in ZIP code %1.</source>
        <translation>USPS tiene esta dirección en el código postal %1.</translation>
    </message>
    <message>
        <source>Nothing was bought: the ship date has moved on since you looked. Try again.</source>
        <translation>No se compró nada: la fecha de envío cambió desde que la vio. Intente de nuevo.</translation>
    </message>
    <message>
        <source>This purchase was sent already. Look in History.</source>
        <translation>Esta compra ya se envió. Búsquela en Historial.</translation>
    </message>
    <message>
        <source>This label was voided, so it must not be used.</source>
        <translation>Esta etiqueta se anuló, así que no debe usarse.</translation>
    </message>
    <message>
        <source>It now costs %1, not the %2 that was shown.</source>
        <translation>Ahora cuesta %1, y no los %2 que se mostraron.</translation>
    </message>
    <message>
        <source>An export filing number (ITN) is X and 14 digits. An exemption is like NO EEI 30.37(h).</source>
        <translation>Un número de declaración de exportación (ITN) es una X y 14 dígitos. Una exención es como NO EEI 30.37(h).</translation>
    </message>
    <message>
        <source>Goods to this country need an export filing, whatever their value. Give its number (ITN), or the exemption that applies. The one for low values does not.</source>
        <translation>La mercancía a este país necesita declaración de exportación, valga lo que valga. Indique su número (ITN) o la exención que corresponda. La de bajo valor no se aplica.</translation>
    </message>
    <message>
        <source>Goods of over $2,500 under one tariff code need an export filing. Give its number (ITN), or the exemption that applies.</source>
        <translation>La mercancía de más de $2,500 bajo un mismo código arancelario necesita declaración de exportación. Indique su número (ITN) o la exención que corresponda.</translation>
    </message>
    <message>
        <source>Goods to a military address need a customs form. List them, or say that the contents are documents.</source>
        <translation>La mercancía a una dirección militar necesita formulario de aduana. Enumérela, o indique que son documentos.</translation>
    </message>
    <message>
        <source>Duties can be prepaid only on a package that goes abroad.</source>
        <translation>Solo se pueden prepagar aranceles de un paquete que va al extranjero.</translation>
    </message>
    <message>
        <source>With your own tax number, USPS does not prepay the duties. Choose one of the two.</source>
        <translation>Con su propio número fiscal, USPS no prepaga los aranceles. Elija una de las dos opciones.</translation>
    </message>
    <message>
        <source>The European Union wants to know whether the buyer is a consumer or a business, and your number and the maker&apos;s for each product. Without them the package may be refused.</source>
        <translation>La Unión Europea pide saber si el comprador es un consumidor o una empresa, y el número suyo y el del fabricante de cada producto. Sin ellos pueden rechazar el paquete.</translation>
    </message>
    <message>
        <source>This country is reported to take goods only with their duties prepaid. Prepaying charges them to you, on top of the postage.</source>
        <translation>Se informa que este país solo acepta mercancía con los aranceles prepagados. Si los prepaga, se le cobran a usted además del franqueo.</translation>
    </message>
    <message>
        <source>USPS has it, but History does not, so keep this page or number. %1</source>
        <translation>USPS lo tiene, pero el Historial no, así que guarde esta página o este número. %1</translation>
    </message>
    <message>
        <source>The form may have been made. Make it again to find out.</source>
        <translation>Puede que el formulario se haya creado. Créelo de nuevo para saberlo.</translation>
    </message>
    <message>
        <source>USPS takes none of these labels on a SCAN form: %1. Have them scanned one by one.</source>
        <translation>USPS no acepta ninguna de estas etiquetas en un formulario SCAN: %1. Pida que las escaneen una por una.</translation>
    </message>
    <message>
        <source>USPS has these labels on a form that it cannot send again: %1. Have them scanned one by one. Later labels can go on a new form.</source>
        <translation>USPS tiene estas etiquetas en un formulario que no puede reenviar: %1. Pida que las escaneen una por una. Las siguientes pueden ir en un formulario nuevo.</translation>
    </message>
    <message>
        <source>The pickup may have been booked. Look for USPS&apos;s confirmation by email or text before you book it again.</source>
        <translation>Puede que la recogida se haya reservado. Busque la confirmación de USPS por correo electrónico o mensaje antes de reservarla otra vez.</translation>
    </message>
    <message>
        <source>The pickup may have been canceled. Cancel it again to be sure.</source>
        <translation>Puede que la recolección se haya cancelado. Cancélela de nuevo para asegurarse.</translation>
    </message>
    <message>
        <source>Nothing was sent: a label for this customer is being made right now, at %1. Look in History in a minute.</source>
        <translation>No se envió nada: ahora mismo se está creando una etiqueta para este cliente, en %1. Mire el Historial en un minuto.</translation>
    </message>
    <message>
        <source>No label was made, but History will call its outcome unknown. %1</source>
        <translation>No se creó ninguna etiqueta, pero el Historial dirá que se desconoce el resultado. %1</translation>
    </message>
    <message>
        <source>This label is being made right now, at %1. Look again in a minute.</source>
        <translation>Esta etiqueta se está creando ahora mismo, en %1. Vuelva a mirar en un minuto.</translation>
    </message>
    <message>
        <source>%1 It is still not known whether the label was made. Ask again later, or void it.</source>
        <translation>%1 Aún no se sabe si se creó la etiqueta. Pregunte más tarde o anúlela.</translation>
    </message>
    <message>
        <source>USPS made this label and charged for it, but cannot send it again. Void it to get the postage back, and then buy another. USPS says: %1</source>
        <translation>USPS creó esta etiqueta y la cobró, pero no puede reenviarla. Anúlela para recuperar el franqueo y luego compre otra. USPS dice: %1</translation>
    </message>
    <message>
        <source>The label may have been voided, so do not use it. Void it again to be sure. %1</source>
        <translation>Puede que la etiqueta se haya anulado, así que no la use. Anúlela de nuevo para asegurarse. %1</translation>
    </message>
    <message>
        <source>Today&apos;s backup of History failed. %1</source>
        <translation>Falló la copia de seguridad de hoy del Historial. %1</translation>
    </message>
    <message>
        <source>Labels that came back: %1. Compare History with your USPS account before you buy a batch again.</source>
        <translation>Etiquetas recuperadas: %1. Compare el Historial con su cuenta de USPS antes de volver a comprar un lote.</translation>
    </message>
    <message>
        <source>A label was bought on %1 for %2. If that was for this package, void it before you buy another.</source>
        <translation>El %1 se compró una etiqueta para %2. Si era para este paquete, anúlela antes de comprar otra.</translation>
    </message>
    <message>
        <source>Its address has changed since its label was bought for %1. Void that label before you buy another.</source>
        <translation>Su dirección cambió desde que se compró su etiqueta para %1. Anule esa etiqueta antes de comprar otra.</translation>
    </message>
    <message>
        <source>It has no order number, and this customer got a label on %1. It may be that order again, or a new one.</source>
        <translation>No tiene número de pedido, y este cliente recibió una etiqueta el %1. Puede ser el mismo pedido o uno nuevo.</translation>
    </message>
    <message>
        <source>Repacked in USPS&apos;s packaging, it would cost %1: %2.</source>
        <translation>En un empaque de USPS costaría %1: %2.</translation>
    </message>
    <message>
        <source>The return label cannot be made. %1</source>
        <translation>No se puede crear la etiqueta de devolución. %1</translation>
    </message>
    <message>
        <source>Postdesk cannot buy a label for %1. Use stamps or a meter, or choose another service.</source>
        <translation>Postdesk no puede comprar una etiqueta de %1. Use estampillas o una franqueadora, o elija otro servicio.</translation>
    </message>
    <message>
        <source>%1 is sold only at a post office, so Postdesk cannot buy this label.</source>
        <translation>%1 solo se vende en una oficina de correos, así que Postdesk no puede comprar esta etiqueta.</translation>
    </message>
    <message>
        <source>A tube or an irregular package needs its size.</source>
        <translation>Un tubo o un paquete irregular necesita sus medidas.</translation>
    </message>
    <message>
        <source>The service that made this label cannot do that.</source>
        <translation>El servicio que creó esta etiqueta no puede hacer eso.</translation>
    </message>
    <message>
        <source>USPS no longer remembers a request this old. Look for the charge in your USPS account, and dismiss this one if there is none.</source>
        <translation>USPS ya no recuerda una solicitud tan antigua. Busque el cargo en su cuenta de USPS y, si no está, descarte esta.</translation>
    </message>
    <message>
        <source>USPS has no such label so far. Ask again in two minutes.</source>
        <translation>Por ahora USPS no tiene esa etiqueta. Pregunte de nuevo en dos minutos.</translation>
    </message>
    <message>
        <source>A return from abroad cannot declare a form or special contents.</source>
        <translation>Una devolución desde el extranjero no puede declarar forma ni contenido especial.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>From the backup of %1</source>
        <translation>Desde la copia del %1</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Desde un archivo…</translation>
    </message>
    <message>
        <source>A backup of History</source>
        <translation>Una copia de seguridad del Historial</translation>
    </message>
    <message>
        <source>From the log alone, with no addresses</source>
        <translation>Solo desde la bitácora, sin direcciones</translation>
    </message>
    <message>
        <source>Add the labels that History is missing? Those that it has stay as they are.</source>
        <translation>¿Agregar las etiquetas que le faltan al Historial? Las que tiene quedan como están.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Trabajando…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Make the label</source>
        <translation>Crear la etiqueta</translation>
    </message>
    <message>
        <source>This label was made on %1 at %2, so no second one was bought.</source>
        <translation>Esta etiqueta se creó el %1 a las %2, así que no se compró otra.</translation>
    </message>
    <message>
        <source>Postdesk will close as soon as the label that is being bought is saved.</source>
        <translation>Postdesk se cerrará en cuanto se guarde la etiqueta en curso.</translation>
    </message>
    <message>
        <source>Review %1 held…</source>
        <translation>Revisar %1 retenidos…</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Retenido</translation>
    </message>
    <message>
        <source>The last change was not stored. %1</source>
        <translation>El último cambio no se guardó. %1</translation>
    </message>
    <message>
        <source>%1 cannot carry this. Choose another service.</source>
        <translation>%1 no puede llevar esto. Elija otro servicio.</translation>
    </message>
    <message>
        <source>Manifest MID (optional)</source>
        <translation>MID del manifiesto (opcional)</translation>
    </message>
    <message>
        <source>Save the log of purchases and failures…</source>
        <translation>Guardar la bitácora de compras y fallas…</translation>
    </message>
    <message>
        <source>Save the log, which has no keys and no addresses</source>
        <translation>Guardar la bitácora, que no tiene claves ni direcciones</translation>
    </message>
    <message>
        <source>I have checked the settings</source>
        <translation>Ya revisé los ajustes</translation>
    </message>
    <message>
        <source>Your product number</source>
        <translation>Su número de producto</translation>
    </message>
    <message>
        <source>Manufacturer&apos;s number</source>
        <translation>Número del fabricante</translation>
    </message>
    <message>
        <source>Your IOSS or VAT number</source>
        <translation>Su número de IOSS o IVA</translation>
    </message>
    <message>
        <source>If you collect the tax</source>
        <translation>Si usted cobra el impuesto</translation>
    </message>
    <message>
        <source>Who buys it</source>
        <translation>Quién lo compra</translation>
    </message>
    <message>
        <source>Prepay the duties</source>
        <translation>Prepagar los aranceles</translation>
    </message>
    <message>
        <source>Who buys it?</source>
        <translation>¿Quién lo compra?</translation>
    </message>
    <message>
        <source>Prepaying charges the duties and taxes to you, on top of the postage, and accepts the terms of Zonos, USPS&apos;s agent.</source>
        <translation>Al prepagar, se le cobran los aranceles e impuestos además del franqueo, y acepta las condiciones de Zonos, el agente de USPS.</translation>
    </message>
    <message>
        <source>List any goods. For documents under 1 lb, choose Documents and list nothing.</source>
        <translation>Enumere la mercancía. Para documentos de menos de 1 lb, elija Documentos y no enumere nada.</translation>
    </message>
    <message>
        <source>The list was changed elsewhere, so nothing was changed here. Try again.</source>
        <translation>La lista se cambió en otro lugar, así que aquí no se cambió nada. Intente de nuevo.</translation>
    </message>
    <message>
        <source>Its weight, goods or services have changed since its label was bought on %1. If it is the same package, void that label before you buy another.</source>
        <translation>Su peso, su mercancía o sus servicios cambiaron desde que se compró su etiqueta el %1. Si es el mismo paquete, anule esa etiqueta antes de comprar otra.</translation>
    </message>
    <message>
        <source>The duties and taxes are charged on top of this price.</source>
        <translation>Los aranceles e impuestos se cobran además de este precio.</translation>
    </message>
    <message>
        <source>It is too large to be a sheet of prices.</source>
        <translation>Es demasiado grande para ser una hoja de precios.</translation>
    </message>
    <message>
        <source>Postdesk knows no %1 in %2. Did you mean %3?</source>
        <translation>Postdesk no conoce %1 en %2. ¿Quiso decir %3?</translation>
    </message>
    <message>
        <source>Add the ZIP code. %1 has %2 of them, from %3 to %4.</source>
        <translation>Agregue el código ZIP. %1 tiene %2, del %3 al %4.</translation>
    </message>
    <message>
        <source>%1 looks like a misspelling of %2, the city of %3.</source>
        <translation>%1 parece un error al escribir %2, la ciudad de %3.</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrado</translation>
    </message>
    <message>
        <source>Give its length and height, such as 9x6.</source>
        <translation>Indique el largo y el alto, como 9x6.</translation>
    </message>
    <message>
        <source>Give three sides: length, width and height, such as 10x8x4.</source>
        <translation>Indique tres lados: largo, ancho y alto, como 10x8x4.</translation>
    </message>
    <message>
        <source>If it is at most %1 thick, it may go as a letter for less.</source>
        <translation>Si no pasa de %1 de grosor, puede ir como carta por menos.</translation>
    </message>
    <message numerus="yes">
        <source>%n Global Forever stamp(s)</source>
        <translation>
            <numerusform>%n estampilla Global Forever</numerusform>
            <numerusform>%n estampillas Global Forever</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Forever stamp(s)</source>
        <translation>
            <numerusform>%n estampilla Forever</numerusform>
            <numerusform>%n estampillas Forever</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in other stamps</source>
        <translation>%1 en otras estampillas</translation>
    </message>
    <message numerus="yes">
        <source>%n additional-ounce stamp(s)</source>
        <translation>
            <numerusform>%n estampilla de onza adicional</numerusform>
            <numerusform>%n estampillas de onza adicional</numerusform>
        </translation>
    </message>
    <message>
        <source>1 postcard stamp</source>
        <translation>1 estampilla de postal</translation>
    </message>
    <message>
        <source>Stamps: %1.</source>
        <translation>Estampillas: %1.</translation>
    </message>
    <message>
        <source>Type a ZIP code, or a city and state such as Chicago, IL.</source>
        <translation>Escriba un código ZIP, o una ciudad y su estado, como Chicago, IL.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>¿Quiso decir %1?</translation>
    </message>
    <message>
        <source>%1 lies in more than one price zone, so the ZIP code is needed.</source>
        <translation>%1 abarca más de una zona de precios, así que hace falta el código ZIP.</translation>
    </message>
    <message>
        <source>%1. All of its ZIP codes have the same prices.</source>
        <translation>%1. Todos sus códigos ZIP tienen los mismos precios.</translation>
    </message>
    <message>
        <source>A pickup needs the address of your shop.</source>
        <translation>Una recogida necesita la dirección de su tienda.</translation>
    </message>
    <message>
        <source>A pickup needs the first and last name of a person at the shop.</source>
        <translation>Una recogida necesita el nombre y el apellido de una persona de la tienda.</translation>
    </message>
    <message>
        <source>A pickup needs a phone number of ten digits, or an email address.</source>
        <translation>Una recogida necesita un teléfono de diez dígitos o un correo electrónico.</translation>
    </message>
    <message>
        <source>Clear the form</source>
        <translation>Vaciar el formulario</translation>
    </message>
    <message>
        <source>Switch between the typed and corrected address</source>
        <translation>Alternar entre la dirección escrita y la corregida</translation>
    </message>
    <message>
        <source>Ship to here</source>
        <translation>Enviar aquí</translation>
    </message>
    <message>
        <source>Post offices near here</source>
        <translation>Oficinas cercanas</translation>
    </message>
    <message>
        <source>Make and print the SCAN form (F9)</source>
        <translation>Crear e imprimir el formulario SCAN (F9)</translation>
    </message>
    <message>
        <source>Show the report</source>
        <translation>Mostrar el informe</translation>
    </message>
    <message>
        <source>Contact name</source>
        <translation>Contacto</translation>
    </message>
    <message>
        <source>First and last</source>
        <translation>Nombre y apellido</translation>
    </message>
    <message>
        <source>Phone or email</source>
        <translation>Teléfono o correo</translation>
    </message>
    <message>
        <source>Cancel the pickup on %1?</source>
        <translation>¿Cancelar la recogida del %1?</translation>
    </message>
    <message>
        <source>Leave Practice</source>
        <translation>Salir de la práctica</translation>
    </message>
    <message>
        <source>Undo (Ctrl+Z)</source>
        <translation>Deshacer (Ctrl+Z)</translation>
    </message>
    <message>
        <source>F1 help</source>
        <translation>F1 ayuda</translation>
    </message>
    <message>
        <source>Postdesk is under the MIT license, and is not affiliated with the United States Postal Service. Its ZIP codes are from GeoNames (geonames.org), under CC BY 4.0.</source>
        <translation>Postdesk tiene licencia MIT y no está afiliado al Servicio Postal de los Estados Unidos. Sus códigos ZIP vienen de GeoNames (geonames.org), bajo CC BY 4.0.</translation>
    </message>
    <message>
        <source>About Postdesk</source>
        <translation>Acerca de Postdesk</translation>
    </message>
    <message>
        <source>Pages of the guide</source>
        <translation>Páginas de la guía</translation>
    </message>
    <message>
        <source>Back to work (Esc)</source>
        <translation>Volver al trabajo (Esc)</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Show more</source>
        <translation>Mostrar más</translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation>Volver a la lista</translation>
    </message>
    <message>
        <source>Show all labels</source>
        <translation>Mostrar todas las etiquetas</translation>
    </message>
    <message>
        <source>Sort by: %1</source>
        <translation>Ordenar por: %1</translation>
    </message>
    <message>
        <source>Copy number</source>
        <translation>Copiar número</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar enlace</translation>
    </message>
    <message>
        <source>Add the missing labels</source>
        <translation>Agregar las etiquetas que faltan</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Copiado: %1</translation>
    </message>
    <message>
        <source>USPS does not track a practice or test label, so it has no link.</source>
        <translation>USPS no rastrea una etiqueta de práctica o de prueba, así que no tiene enlace.</translation>
    </message>
    <message>
        <source>Select a label that has a tracking number.</source>
        <translation>Seleccione una etiqueta que tenga número de rastreo.</translation>
    </message>
    <message>
        <source>The first %1 are listed.</source>
        <translation>Se muestran las primeras %1.</translation>
    </message>
    <message>
        <source>Labels listed: %1.</source>
        <translation>Etiquetas en la lista: %1.</translation>
    </message>
    <message>
        <source>Void the label for %1? USPS is asked to refund any postage, and the label must not be used afterward.</source>
        <translation>¿Anular la etiqueta de %1? Se pide a USPS que reembolse el franqueo, y la etiqueta ya no debe usarse.</translation>
    </message>
    <message>
        <source>Name, city, order or tracking number</source>
        <translation>Nombre, ciudad, pedido o número de rastreo</translation>
    </message>
    <message>
        <source>Any date</source>
        <translation>Cualquier fecha</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Últimos 7 días</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Últimos 30 días</translation>
    </message>
    <message>
        <source>Between dates…</source>
        <translation>Entre fechas…</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Tracking number</source>
        <translation>Número de rastreo</translation>
    </message>
    <message>
        <source>Label file</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Buy another…</source>
        <translation>Comprar otra…</translation>
    </message>
    <message>
        <source>Try it in Practice</source>
        <translation>Probar en modo de práctica</translation>
    </message>
    <message>
        <source>Open the account settings</source>
        <translation>Abrir los ajustes de la cuenta</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open a file of orders…</source>
        <translation>Abrir un archivo de pedidos…</translation>
    </message>
    <message>
        <source>Print a label file…</source>
        <translation>Imprimir un archivo de etiqueta…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Seleccionar todo</translation>
    </message>
    <message>
        <source>Zero the scale (tare)</source>
        <translation>Poner la báscula en cero (tara)</translation>
    </message>
    <message>
        <source>&amp;Actions</source>
        <translation>A&amp;cciones</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Help for this screen</source>
        <translation>Ayuda de esta pantalla</translation>
    </message>
    <message>
        <source>When something goes wrong</source>
        <translation>Cuando algo sale mal</translation>
    </message>
    <message>
        <source>Go to the list</source>
        <translation>Ir a la lista</translation>
    </message>
    <message>
        <source>The address was filled in.</source>
        <translation>Se completó la dirección.</translation>
    </message>
    <message>
        <source>Esc clear  ·  F6 list</source>
        <translation>Esc vaciar  ·  F6 lista</translation>
    </message>
    <message>
        <source>Buy and print %1 (F9)</source>
        <translation>Comprar e imprimir %1 (F9)</translation>
    </message>
    <message>
        <source>Buy anyway, for %1</source>
        <translation>Comprar de todos modos, por %1</translation>
    </message>
    <message>
        <source>No label has been bought for these orders yet.</source>
        <translation>Aún no se compró ninguna etiqueta para estos pedidos.</translation>
    </message>
    <message>
        <source>Save the labels as a PDF…</source>
        <translation>Guardar las etiquetas en un PDF…</translation>
    </message>
    <message>
        <source>Find the tariff code of the selected item</source>
        <translation>Buscar el código arancelario del artículo seleccionado</translation>
    </message>
    <message>
        <source>such as Wool sweater</source>
        <translation>como Wool sweater</translation>
    </message>
    <message>
        <source>Items and customs (F4)</source>
        <translation>Artículos y aduana (F4)</translation>
    </message>
    <message>
        <source>Drop your shop&apos;s file of orders here</source>
        <translation>Suelte aquí el archivo de pedidos de su tienda</translation>
    </message>
    <message>
        <source>Go to the next problem</source>
        <translation>Ir al siguiente problema</translation>
    </message>
    <message>
        <source>Change the selected cell</source>
        <translation>Cambiar la celda seleccionada</translation>
    </message>
    <message>
        <source>Weigh the selected order</source>
        <translation>Pesar el pedido seleccionado</translation>
    </message>
    <message>
        <source>Add a second package for the order</source>
        <translation>Agregar otro paquete al pedido</translation>
    </message>
    <message>
        <source>Remove the selected orders</source>
        <translation>Quitar los pedidos seleccionados</translation>
    </message>
    <message>
        <source>Sort the problems to the top</source>
        <translation>Poner los problemas arriba</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Removed from the list.</source>
        <translation>Se quitó de la lista.</translation>
    </message>
    <message>
        <source>Enter next problem  ·  F6 weigh</source>
        <translation>Intro siguiente problema  ·  F6 pesar</translation>
    </message>
    <message>
        <source>ZIP code, or city and state</source>
        <translation>Código ZIP, o ciudad y estado</translation>
    </message>
    <message>
        <source>Is it any of these? They cost more.</source>
        <translation>¿Es alguno de estos? Cuestan más.</translation>
    </message>
    <message>
        <source>such as 9x6 (optional)</source>
        <translation>como 9x6 (opcional)</translation>
    </message>
    <message>
        <source>such as 1.5 oz</source>
        <translation>como 1.5 oz</translation>
    </message>
    <message>
        <source>Clear the form, and then the total</source>
        <translation>Vaciar el formulario y luego el total</translation>
    </message>
    <message>
        <source>Switch between retail and commercial prices</source>
        <translation>Alternar entre precios al público y comerciales</translation>
    </message>
    <message>
        <source>Get live prices</source>
        <translation>Obtener precios en vivo</translation>
    </message>
    <message>
        <source>Go to the list of prices</source>
        <translation>Ir a la lista de precios</translation>
    </message>
    <message>
        <source>The destination was filled in.</source>
        <translation>Se completó el destino.</translation>
    </message>
    <message>
        <source>Esc clear  ·  F6 prices</source>
        <translation>Esc vaciar  ·  F6 precios</translation>
    </message>
    <message>
        <source>Type your ZIP code, where it goes, and its weight. Prices appear as you type.</source>
        <translation>Escriba su código ZIP, el destino y el peso. Los precios aparecen al escribir.</translation>
    </message>
    <message>
        <source>Retail is the price at a post office. Commercial is the price of a label bought here.</source>
        <translation>El precio al público es el de la oficina de correos. El comercial es el de una etiqueta comprada aquí.</translation>
    </message>
    <message>
        <source>Remove selected</source>
        <translation>Quitar la selección</translation>
    </message>
    <message>
        <source>Clear the total</source>
        <translation>Vaciar el total</translation>
    </message>
    <message>
        <source>It was taken off the total.</source>
        <translation>Se quitó del total.</translation>
    </message>
    <message>
        <source>The total was cleared.</source>
        <translation>Se vació el total.</translation>
    </message>
    <message>
        <source>Service, QR code and more</source>
        <translation>Servicio, código QR y más</translation>
    </message>
    <message>
        <source>Shipping</source>
        <translation>Envíos</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Customer ID (CRID)</source>
        <translation>ID de cliente (CRID)</translation>
    </message>
    <message>
        <source>Mailer ID (MID)</source>
        <translation>ID de remitente (MID)</translation>
    </message>
    <message>
        <source>Apply the import</source>
        <translation>Aplicar la importación</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>¿Quitar «%1»?</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitarlo</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Página siguiente</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>Ctrl+Tab next page</source>
        <translation>Ctrl+Tab página siguiente</translation>
    </message>
    <message>
        <source>Digits, or words</source>
        <translation>Dígitos o palabras</translation>
    </message>
    <message>
        <source>%1 forbids or limits some goods. See the International Mail Manual at pe.usps.com.</source>
        <translation>%1 prohíbe o limita algunos productos. Consulte el International Mail Manual en pe.usps.com.</translation>
    </message>
    <message>
        <source>Remove the selected item</source>
        <translation>Quitar el artículo seleccionado</translation>
    </message>
    <message>
        <source>The item was removed.</source>
        <translation>Se quitó el artículo.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Insurance, signature and more</source>
        <translation>Seguro, firma y más</translation>
    </message>
    <message>
        <source>Type or paste the address that it goes to.</source>
        <translation>Escriba o pegue la dirección de destino.</translation>
    </message>
    <message>
        <source>Enter your shop&apos;s address…</source>
        <translation>Ingresar la dirección de su tienda…</translation>
    </message>
    <message>
        <source>The form was filled in.</source>
        <translation>Se completó el formulario.</translation>
    </message>
    <message>
        <source>Pick a service from the list.</source>
        <translation>Elija un servicio de la lista.</translation>
    </message>
    <message>
        <source>First enter your shop&apos;s address, which goes on every label.</source>
        <translation>Primero ingrese la dirección de su tienda, que va en cada etiqueta.</translation>
    </message>
    <message>
        <source>Buy for %1, to ship on %2 (F9)</source>
        <translation>Comprar por %1, para enviar el %2 (F9)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1 (%2 selected)</source>
        <translation>%1 (seleccionados: %2)</translation>
    </message>
    <message>
        <source>%1 × %2, up to %3 thick</source>
        <translation>%1 × %2, hasta %3 de grosor</translation>
    </message>
    <message>
        <source>The earlier form is back.</source>
        <translation>Volvió el formulario anterior.</translation>
    </message>
    <message>
        <source>The form was cleared.</source>
        <translation>Se vació el formulario.</translation>
    </message>
    <message>
        <source>Your address</source>
        <translation>Su dirección</translation>
    </message>
    <message>
        <source>Save my address</source>
        <translation>Guardar mi dirección</translation>
    </message>
    <message>
        <source>Labels need your shop&apos;s name and address. Postdesk keeps them in Settings.</source>
        <translation>Las etiquetas necesitan el nombre y la dirección de su tienda. Postdesk los guarda en Ajustes.</translation>
    </message>
    <message>
        <source>Suggested tariff codes</source>
        <translation>Códigos arancelarios sugeridos</translation>
    </message>
    <message>
        <source>The tariff of 2022 has no code that begins like this. Check it.</source>
        <translation>El arancel de 2022 no tiene ningún código que empiece así. Revíselo.</translation>
    </message>
    <message>
        <source>No code was found. Try another word for it, or its material.</source>
        <translation>No se encontró ningún código. Pruebe con otra palabra o con su material.</translation>
    </message>
    <message>
        <source>Pick the tariff code that fits. Adding the material narrows the list.</source>
        <translation>Elija el código arancelario que corresponda. Agregar el material afina la lista.</translation>
    </message>
    <message>
        <source>Pick the ZIP code</source>
        <translation>Elija el código ZIP</translation>
    </message>
    <message>
        <source>Type any of its digits</source>
        <translation>Escriba algunos de sus dígitos</translation>
    </message>
    <message>
        <source>The city&apos;s ZIP codes</source>
        <translation>Códigos ZIP de la ciudad</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>The language will change as soon as this work is done.</source>
        <translation>El idioma cambiará en cuanto termine este trabajo.</translation>
    </message>
    <message>
        <source>Please check</source>
        <translation>Revísela</translation>
    </message>
    <message>
        <source>“%1” is not a date. Type the month, day and year, like 12/21/2026.</source>
        <translation>“%1” no es una fecha. Escriba el mes, el día y el año, como 12/21/2026.</translation>
    </message>
    <message>
        <source>Stamps: %1. Or %2, which overpays by %3.</source>
        <translation>Estampillas: %1. O %2, que paga %3 de más.</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>sin conectar</translation>
    </message>
    <message>
        <source>USPS&apos;s prices change on %1. Postdesk has the prices that USPS proposed, and picks them by the ship date.</source>
        <translation>Los precios de USPS cambian el %1. Postdesk tiene los precios que USPS propuso y los elige según la fecha de envío.</translation>
    </message>
    <message>
        <source>%1 is a state. Type the city and state, or the ZIP code.</source>
        <translation>%1 es un estado. Escriba la ciudad y el estado, o el código ZIP.</translation>
    </message>
    <message>
        <source>%1 is a country or territory. Quote it under International, or add the state if you mean a US town.</source>
        <translation>%1 es un país o territorio. Cotícelo en Internacional, o agregue el estado si se refiere a una ciudad de EE. UU.</translation>
    </message>
    <message>
        <source>Enter what each one weighs.</source>
        <translation>Escriba cuánto pesa cada uno.</translation>
    </message>
    <message>
        <source>Esc clear  ·  F2 other address</source>
        <translation>Esc borrar  ·  F2 la otra dirección</translation>
    </message>
    <message>
        <source>Show the last form</source>
        <translation>Mostrar el último formulario</translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) will ship on %1, with no SCAN form yet.</source>
        <translation>
            <numerusform>%n etiqueta saldrá el %1 y aún no tiene formulario SCAN.</numerusform>
            <numerusform>%n etiquetas saldrán el %1 y aún no tienen formulario SCAN.</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter goes to the list  ·  Esc shows all</source>
        <translation>Intro va a la lista  ·  Esc muestra todas</translation>
    </message>
    <message numerus="yes">
        <source>%n held order(s) will not be bought now.</source>
        <translation>
            <numerusform>%n pedido retenido no se comprará ahora.</numerusform>
            <numerusform>%n pedidos retenidos no se comprarán ahora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pick from %1 ZIP codes</source>
        <translation>Elija entre %1 códigos ZIP</translation>
    </message>
    <message>
        <source>Print a slip</source>
        <translation>Imprimir un comprobante</translation>
    </message>
    <message>
        <source>Receipt paper</source>
        <translation>Papel de recibo</translation>
    </message>
    <message>
        <source>Paste the customer&apos;s address, type the weight, and press F9. You can then print the label or email it.</source>
        <translation>Pegue la dirección del cliente, escriba el peso y pulse F9. Luego puede imprimir la etiqueta o enviarla por correo electrónico.</translation>
    </message>
    <message>
        <source>Pick a tariff code from the list.</source>
        <translation>Elija un código arancelario de la lista.</translation>
    </message>
    <message>
        <source>Labels have commercial prices · %1</source>
        <translation>Las etiquetas llevan precios comerciales · %1</translation>
    </message>
    <message>
        <source>Press Buy again to go on.</source>
        <translation>Pulse Comprar de nuevo para continuar.</translation>
    </message>
    <message>
        <source>If a corner is cut off, nudge the label in Settings. If the bars below are faint or run together, change the darkness.</source>
        <translation>Si se corta una esquina, mueva la etiqueta en Ajustes. Si las barras de abajo salen débiles o se juntan, cambie la intensidad.</translation>
    </message>
    <message>
        <source>The name must end in .pdf, .png, .tif, .jpg or .zpl.</source>
        <translation>El nombre debe terminar en .pdf, .png, .tif, .jpg o .zpl.</translation>
    </message>
    <message>
        <source>A ZPL label can be saved only as ZPL, so the name must end in .zpl.</source>
        <translation>Una etiqueta ZPL solo se puede guardar como ZPL, así que el nombre debe terminar en .zpl.</translation>
    </message>
    <message>
        <source>This is ZPL, which only a ZPL printer can draw. Print it on one, or ask for the label as a PDF.</source>
        <translation>Esto es ZPL, que solo una impresora ZPL puede dibujar. Imprímalo en una, o pida la etiqueta en PDF.</translation>
    </message>
    <message>
        <source>This is not a label file. Postdesk reads PDF, TIF, PNG, JPEG, GIF and ZPL.</source>
        <translation>Esto no es un archivo de etiqueta. Postdesk lee PDF, TIF, PNG, JPEG, GIF y ZPL.</translation>
    </message>
    <message>
        <source>Page %1 has another barcode outside the label. To print all of it, choose letter paper.</source>
        <translation>La página %1 tiene otro código de barras fuera de la etiqueta. Para imprimirla entera, elija papel carta.</translation>
    </message>
    <message>
        <source>The label file took too long to draw, so it was given up.</source>
        <translation>El archivo de etiqueta tardó demasiado en dibujarse, así que se abandonó.</translation>
    </message>
    <message>
        <source>The label file could not be drawn. It is damaged, or needs too much memory.</source>
        <translation>No se pudo dibujar el archivo de etiqueta. Está dañado o necesita demasiada memoria.</translation>
    </message>
    <message>
        <source>%1 cannot be started, so labels cannot be drawn. Install Postdesk again.</source>
        <translation>No se puede iniciar %1, así que no se pueden dibujar etiquetas. Instale Postdesk de nuevo.</translation>
    </message>
    <message>
        <source>A ZPL file goes to a ZPL printer as it is. Postdesk cannot show it or check its barcode.</source>
        <translation>Un archivo ZPL va tal cual a una impresora ZPL. Postdesk no puede mostrarlo ni comprobar su código de barras.</translation>
    </message>
    <message>
        <source>One job takes up to 200 files, and 256 MB. Print them in parts.</source>
        <translation>Un trabajo admite hasta 200 archivos y 256 MB. Imprímalos por partes.</translation>
    </message>
    <message>
        <source>7 bits, even parity</source>
        <translation>7 bits, paridad par</translation>
    </message>
    <message>
        <source>8 bits, no parity</source>
        <translation>8 bits, sin paridad</translation>
    </message>
    <message>
        <source>7 bits, odd parity</source>
        <translation>7 bits, paridad impar</translation>
    </message>
    <message>
        <source>There is no printer called “%1”, and the system has no other.</source>
        <translation>No hay ninguna impresora llamada “%1”, y el sistema no tiene otra.</translation>
    </message>
    <message>
        <source>The printer “%1” is stopped. Check its paper and cable, and resume it in the system&apos;s printer settings.</source>
        <translation>La impresora “%1” está detenida. Revise su papel y su cable, y reanúdela en la configuración de impresoras del sistema.</translation>
    </message>
    <message>
        <source>The printer “%1” takes no jobs. Let it accept them in the system&apos;s printer settings.</source>
        <translation>La impresora “%1” no acepta trabajos. Permita que los acepte en la configuración de impresoras del sistema.</translation>
    </message>
    <message>
        <source>The printer “%1” did not take the job: %2</source>
        <translation>La impresora “%1” no aceptó el trabajo: %2</translation>
    </message>
    <message>
        <source>The system does not answer for the printer “%1”. Look in its queue before you print again.</source>
        <translation>El sistema no responde por la impresora “%1”. Mire su cola antes de volver a imprimir.</translation>
    </message>
    <message>
        <source>The widest paper of “%1” takes a label at only %2% of its size. A carrier may refuse that.</source>
        <translation>En el papel más ancho de “%1”, una etiqueta sale solo al %2% de su tamaño. El transportista puede rechazarla.</translation>
    </message>
    <message>
        <source>%L1 × %L2 in, %3 dpi</source>
        <translation>%L1 × %L2 pulg, %3 ppp</translation>
    </message>
    <message>
        <source>“%1” is not a ZPL printer, so it cannot print a ZPL file. Ask for the label as a PDF.</source>
        <translation>“%1” no es una impresora ZPL, así que no puede imprimir un archivo ZPL. Pida la etiqueta en PDF.</translation>
    </message>
    <message>
        <source>%1 is damaged, so Postdesk cannot tell what it has printed. Delete that file.</source>
        <translation>%1 está dañado, así que Postdesk no sabe qué ha impreso. Elimine ese archivo.</translation>
    </message>
    <message>
        <source>The watched folder %1 cannot be read, so no label prints from it.</source>
        <translation>No se puede leer la carpeta vigilada %1, así que no se imprime ninguna etiqueta de ella.</translation>
    </message>
    <message>
        <source>Choose a printer for labels in Settings.</source>
        <translation>Elija una impresora de etiquetas en Ajustes.</translation>
    </message>
    <message>
        <source>%1 was printed before, so it was not printed again.</source>
        <translation>%1 ya se había impreso, así que no se imprimió de nuevo.</translation>
    </message>
    <message>
        <source>The label in %1 was printed. Its letter-size pages were not: open it under Label file.</source>
        <translation>Se imprimió la etiqueta de %1, pero no sus páginas tamaño carta: ábralo en Archivo.</translation>
    </message>
    <message>
        <source>%1 was printed.</source>
        <translation>Se imprimió %1.</translation>
    </message>
    <message>
        <source>No scale answered on this port. Check its cable, and that it is set to NCI or Toledo 8217.</source>
        <translation>Ninguna báscula respondió en este puerto. Revise su cable, y que esté en NCI o Toledo 8217.</translation>
    </message>
    <message>
        <source>Drop PDFs, pictures or ZPL files on this window. Postdesk finds each label, stands it upright, and checks that it scans.</source>
        <translation>Suelte en esta ventana archivos PDF, imágenes o ZPL. Postdesk encuentra cada etiqueta, la endereza y comprueba que se lee.</translation>
    </message>
    <message>
        <source>%1 files, which print as one job</source>
        <translation>%1 archivos, que se imprimen como un solo trabajo</translation>
    </message>
    <message>
        <source>Reading the file was canceled.</source>
        <translation>Se canceló la lectura del archivo.</translation>
    </message>
    <message>
        <source>Reading the label…</source>
        <translation>Leyendo la etiqueta…</translation>
    </message>
    <message>
        <source>Reading %1 of %2…</source>
        <translation>Leyendo %1 de %2…</translation>
    </message>
    <message>
        <source>The labels of a batch are saved as a PDF, so the name must end in .pdf.</source>
        <translation>Las etiquetas de un lote se guardan en PDF, así que el nombre debe terminar en .pdf.</translation>
    </message>
    <message>
        <source>Printing was canceled. Printing the labels later costs nothing.</source>
        <translation>Se canceló la impresión. Imprimir las etiquetas más tarde no cuesta nada.</translation>
    </message>
    <message>
        <source>Nudge right</source>
        <translation>Mover a la derecha</translation>
    </message>
    <message>
        <source>Nudge down</source>
        <translation>Mover hacia abajo</translation>
    </message>
    <message>
        <source>Darkness</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Bits and parity</source>
        <translation>Bits y paridad</translation>
    </message>
    <message>
        <source>Find the settings</source>
        <translation>Buscar la configuración</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 baudios</translation>
    </message>
    <message>
        <source>Trying the usual settings. This takes up to 15 seconds.</source>
        <translation>Probando las configuraciones habituales. Tarda hasta 15 segundos.</translation>
    </message>
    <message>
        <source>Print labels as they are downloaded</source>
        <translation>Imprimir las etiquetas al descargarlas</translation>
    </message>
    <message>
        <source>Watched folder</source>
        <translation>Carpeta vigilada</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>While Postdesk is open, a new label here prints once, if its barcode scans. Other files are left alone.</source>
        <translation>Mientras Postdesk esté abierto, cada etiqueta nueva aquí se imprime una vez, si su código de barras se lee. Los demás archivos no se tocan.</translation>
    </message>
    <message>
        <source>There is no such folder, so none is watched.</source>
        <translation>Esa carpeta no existe, así que no se vigila ninguna.</translation>
    </message>
    <message>
        <source>The return label is made once this label has printed.</source>
        <translation>La etiqueta de devolución se crea cuando esta etiqueta se haya impreso.</translation>
    </message>
    <message>
        <source>No barcode scans on page %1 of the %2 that will print.</source>
        <translation>No se lee ningún código de barras en la página %1 de las %2 que se imprimirán.</translation>
    </message>
    <message>
        <source>%1 has a tracking barcode but no 4×6 label, so it was not printed.</source>
        <translation>%1 tiene un código de rastreo pero ninguna etiqueta 4×6, así que no se imprimió.</translation>
    </message>
    <message>
        <source>A label did not print. %1</source>
        <translation>Una etiqueta no se imprimió. %1</translation>
    </message>
    <message>
        <source>Position and darkness</source>
        <translation>Posición e intensidad</translation>
    </message>
    <message>
        <source>The label was printed, but not its letter-size pages. %1</source>
        <translation>Se imprimió la etiqueta, pero no sus páginas tamaño carta. %1</translation>
    </message>
    <message>
        <source>Page %1 has no label that fits 4×6, so it goes on letter paper.</source>
        <translation>La página %1 no tiene ninguna etiqueta que quepa en 4×6, así que va en papel carta.</translation>
    </message>
    <message>
        <source>No barcode scans from this print, so it may be refused. If it has one, try letter paper or a 300 dpi printer.</source>
        <translation>No se lee ningún código de barras en esta impresión, así que pueden rechazarla. Si tiene uno, pruebe con papel carta o una impresora de 300 ppp.</translation>
    </message>
    <message>
        <source>The printer at %1 did not take the label (%2). Check that it is on and connected.</source>
        <translation>La impresora en %1 no aceptó la etiqueta (%2). Revise que esté encendida y conectada.</translation>
    </message>
    <message>
        <source>%1 was not printed. %2</source>
        <translation>No se imprimió %1. %2</translation>
    </message>
    <message>
        <source>Enter the scale&apos;s port. None was found, so check that it is plugged in.</source>
        <translation>Escriba el puerto de la báscula. No se encontró ninguno, así que revise que esté conectada.</translation>
    </message>
    <message>
        <source>Enter the scale&apos;s port. This computer has: %1.</source>
        <translation>Escriba el puerto de la báscula. Esta computadora tiene: %1.</translation>
    </message>
    <message>
        <source>There is no port %1. Check that the scale is plugged in.</source>
        <translation>No existe el puerto %1. Revise que la báscula esté conectada.</translation>
    </message>
    <message>
        <source>Open to print</source>
        <translation>Abrir para imprimir</translation>
    </message>
    <message>
        <source>%1 pages have a barcode that scans.</source>
        <translation>%1 páginas tienen un código de barras que se lee.</translation>
    </message>
    <message>
        <source>Next page (%1 of %2)</source>
        <translation>Página siguiente (%1 de %2)</translation>
    </message>
    <message>
        <source>Save the label as PDF, PNG, TIF, JPG or ZPL</source>
        <translation>Guardar la etiqueta como PDF, PNG, TIF, JPG o ZPL</translation>
    </message>
    <message>
        <source>Zebra or other ZPL printer on the network</source>
        <translation>Zebra u otra impresora ZPL en la red</translation>
    </message>
    <message>
        <source>Nudges are in hundredths of an inch, and darkness goes from -2 to 2. Below zero is left, up or lighter.</source>
        <translation>Se mueve en centésimas de pulgada, y la intensidad va de -2 a 2. Bajo cero es a la izquierda, hacia arriba o más claro.</translation>
    </message>
    <message>
        <source>EasyPost</source>
        <translation>EasyPost</translation>
    </message>
    <message>
        <source>You need no printer. Take the package to a post office that has Label Broker, and show the attached QR code.</source>
        <translation>No necesita impresora. Lleve el paquete a una oficina de correos que tenga Label Broker y muestre el código QR adjunto.</translation>
    </message>
    <message>
        <source>TEST. This label cannot be mailed.</source>
        <translation>PRUEBA. Esta etiqueta no sirve para enviar.</translation>
    </message>
    <message>
        <source>There are %1 labels. Use a different one for each box.</source>
        <translation>Hay %1 etiquetas. Use una distinta para cada caja.</translation>
    </message>
    <message>
        <source>In place of the QR code, you can give the number %1.</source>
        <translation>En lugar del código QR, puede dar el número %1.</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Another program has taken up this label meanwhile. Look in History.</source>
        <translation>Mientras tanto, otro programa se ocupó de esta etiqueta. Búsquela en el Historial.</translation>
    </message>
    <message>
        <source>This is no return label.</source>
        <translation>Esta no es una etiqueta de devolución.</translation>
    </message>
    <message>
        <source>Customs papers</source>
        <translation>Papeles de aduana</translation>
    </message>
    <message>
        <source>Paid, not downloaded</source>
        <translation>Pagada, sin descargar</translation>
    </message>
    <message>
        <source>Refund refused</source>
        <translation>Reembolso rechazado</translation>
    </message>
    <message>
        <source>%1 charged %2 for the label of %3, where %4 was quoted. Look at it in History, and check for new prices, before you go on.</source>
        <translation>%1 cobró %2 por la etiqueta de %3, y se habían cotizado %4. Revísela en el Historial y busque precios nuevos antes de seguir.</translation>
    </message>
    <message>
        <source>This finishes the purchase whose reply was lost. It cannot be charged twice.</source>
        <translation>Esto termina la compra cuya respuesta se perdió. No se puede cobrar dos veces.</translation>
    </message>
    <message>
        <source>The ship date is %1.</source>
        <translation>La fecha de envío es el %1.</translation>
    </message>
    <message>
        <source>%1 labels at %2 each come to %3.</source>
        <translation>%1 etiquetas a %2 cada una suman %3.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 labels are made. Ask for the same return again to get the rest. %3</source>
        <translation>Solo se hicieron %1 de las %2 etiquetas. Pida otra vez la misma devolución para obtener las demás. %3</translation>
    </message>
    <message>
        <source>The earlier pickup is canceled. %1</source>
        <translation>La recogida anterior quedó cancelada. %1</translation>
    </message>
    <message>
        <source>%1 charged %2, not the %3 that was quoted.</source>
        <translation>%1 cobró %2, no los %3 cotizados.</translation>
    </message>
    <message>
        <source>A TEST label: not valid for mailing. Its barcode is not meant to scan.</source>
        <translation>Etiqueta de PRUEBA: no sirve para enviar. Su código de barras no está hecho para leerse.</translation>
    </message>
    <message>
        <source>Buying the very same label again finishes this purchase, and cannot charge twice.</source>
        <translation>Comprar de nuevo esta misma etiqueta termina la compra, y no puede cobrar dos veces.</translation>
    </message>
    <message>
        <source>In History, get the label from %1 or void it. On the command line: reprint %2</source>
        <translation>En el Historial, obtenga la etiqueta de %1 o anúlela. En la línea de comandos: reprint %2</translation>
    </message>
    <message>
        <source>%1 has no such label, so none was made. You can buy it again.</source>
        <translation>%1 no tiene esa etiqueta, así que no se hizo ninguna. Puede comprarla de nuevo.</translation>
    </message>
    <message>
        <source>The label is paid for, but not all of it was downloaded. Do not buy another: get it in History, or with reprint. %1</source>
        <translation>La etiqueta está pagada, pero no se descargó completa. No compre otra: obténgala en el Historial o con reprint. %1</translation>
    </message>
    <message>
        <source>Not mailed yet</source>
        <translation>Aún sin enviar</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Llegó</translation>
    </message>
    <message>
        <source>Never used</source>
        <translation>Nunca usada</translation>
    </message>
    <message>
        <source>One return takes 1 to %1 boxes.</source>
        <translation>Una devolución admite de 1 a %1 cajas.</translation>
    </message>
    <message>
        <source>Nothing is charged for a practice or test label.</source>
        <translation>No se cobra nada por una etiqueta de práctica o de prueba.</translation>
    </message>
    <message>
        <source>EasyPost charges for a return now, even if it is never used. You can ask for a refund of an unused one within 30 days.</source>
        <translation>EasyPost cobra la devolución ahora, aunque nunca se use. Puede pedir el reembolso de una sin usar dentro de 30 días.</translation>
    </message>
    <message>
        <source>USPS charges for a return only when it is used, by what it then weighs.</source>
        <translation>USPS cobra la devolución solo cuando se usa, según lo que pese entonces.</translation>
    </message>
    <message>
        <source>%1: %2 at the published price.</source>
        <translation>%1: %2 al precio publicado.</translation>
    </message>
    <message>
        <source>%1: %2 labels at %3 each come to %4 at the published price.</source>
        <translation>%1: %2 etiquetas a %3 cada una suman %4 al precio publicado.</translation>
    </message>
    <message>
        <source>Refunds that are pending: %1, for %2.</source>
        <translation>Reembolsos pendientes: %1, por %2.</translation>
    </message>
    <message>
        <source>Paid labels with no known scan: %1, for %2. Ask for their refund by %3.</source>
        <translation>Etiquetas pagadas sin escaneo conocido: %1, por %2. Pida su reembolso a más tardar el %3.</translation>
    </message>
    <message>
        <source>Your EasyPost balance is %1.</source>
        <translation>Su saldo en EasyPost es de %1.</translation>
    </message>
    <message>
        <source>Tracking gave no answer, so it may be in the mail. Void it in History if you are sure that it is not.</source>
        <translation>El rastreo no respondió, así que podría estar en el correo. Anúlela en el Historial si sabe que no lo está.</translation>
    </message>
    <message>
        <source>It has been used, or voided, meanwhile.</source>
        <translation>Mientras tanto se usó o se anuló.</translation>
    </message>
    <message>
        <source>History no longer has this label&apos;s address, so it must be typed.</source>
        <translation>El Historial ya no tiene la dirección de esta etiqueta, así que hay que escribirla.</translation>
    </message>
    <message>
        <source>EasyPost could not make the form.</source>
        <translation>EasyPost no pudo hacer el formulario.</translation>
    </message>
    <message>
        <source>EasyPost has not finished the form.</source>
        <translation>EasyPost no ha terminado el formulario.</translation>
    </message>
    <message>
        <source>EasyPost did not confirm it.</source>
        <translation>EasyPost no lo confirmó.</translation>
    </message>
    <message>
        <source>EasyPost offers no free USPS pickup on that day, so none was booked. Choose another day.</source>
        <translation>EasyPost no ofrece recogida gratuita de USPS ese día, así que no se reservó ninguna. Elija otro día.</translation>
    </message>
    <message>
        <source>EasyPost needs your API key. Enter it in Settings. A script can set POSTDESK_EASYPOST_KEY.</source>
        <translation>EasyPost necesita su clave de API. Ingrésela en Ajustes. Un script puede definir POSTDESK_EASYPOST_KEY.</translation>
    </message>
    <message>
        <source>EasyPost&apos;s file server did not give it (HTTP %1).</source>
        <translation>El servidor de archivos de EasyPost no lo entregó (HTTP %1).</translation>
    </message>
    <message>
        <source>What came from EasyPost&apos;s file server is no whole picture.</source>
        <translation>Lo que llegó del servidor de archivos de EasyPost no es una imagen completa.</translation>
    </message>
    <message>
        <source>EasyPost gave an address that is not https, so Postdesk did not open it.</source>
        <translation>EasyPost dio una dirección que no es https, así que Postdesk no la abrió.</translation>
    </message>
    <message>
        <source>Postage at EasyPost: %1.</source>
        <translation>Franqueo en EasyPost: %1.</translation>
    </message>
    <message>
        <source>Insurance for %1, which is EasyPost&apos;s own and not USPS&apos;s: about %2.</source>
        <translation>Seguro por %1, que es de EasyPost y no de USPS: unos %2.</translation>
    </message>
    <message>
        <source>This is a test key, so nothing is charged, and the label cannot be mailed.</source>
        <translation>Es una clave de prueba, así que no se cobra nada y la etiqueta no sirve para enviar.</translation>
    </message>
    <message>
        <source>Your plan may add a fee of a few cents for the label.</source>
        <translation>Su plan puede añadir un cargo de unos centavos por la etiqueta.</translation>
    </message>
    <message>
        <source>EasyPost has not sold this label so far. Buy the same label again to finish the purchase, which cannot charge twice, or ask again in five minutes.</source>
        <translation>EasyPost no ha vendido esta etiqueta hasta ahora. Compre la misma etiqueta otra vez para terminar la compra, lo que no puede cobrar dos veces, o pregunte de nuevo en cinco minutos.</translation>
    </message>
    <message>
        <source>EasyPost does not know this label. It needs the key, test or production, that bought it.</source>
        <translation>EasyPost no conoce esta etiqueta. Necesita la clave, de prueba o de producción, con la que se compró.</translation>
    </message>
    <message>
        <source>EasyPost made no QR code.</source>
        <translation>EasyPost no hizo ningún código QR.</translation>
    </message>
    <message>
        <source>EasyPost refused the refund. It takes labels that are unscanned and under 30 days old. If this one is new, try again in a few minutes.</source>
        <translation>EasyPost rechazó el reembolso. Acepta etiquetas sin escanear y de menos de 30 días. Si esta es nueva, inténtelo de nuevo en unos minutos.</translation>
    </message>
    <message>
        <source>Your EasyPost wallet has too little money. Add some at easypost.com.</source>
        <translation>Su billetera de EasyPost no tiene suficiente dinero. Agregue fondos en easypost.com.</translation>
    </message>
    <message>
        <source>EasyPost does not accept the key. Copy it again from API Keys at easypost.com.</source>
        <translation>EasyPost no acepta la clave. Cópiela de nuevo de API Keys en easypost.com.</translation>
    </message>
    <message>
        <source>EasyPost says: %1</source>
        <translation>EasyPost dice: %1</translation>
    </message>
    <message>
        <source>Its support knows this call as %1.</source>
        <translation>Su soporte conoce esta llamada como %1.</translation>
    </message>
    <message>
        <source>The reply is not what EasyPost sends. Try again.</source>
        <translation>La respuesta no es lo que envía EasyPost. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Nothing was bought: EasyPost has no USPS price for this service and package. Try another service.</source>
        <translation>No se compró nada: EasyPost no tiene precio de USPS para este servicio y paquete. Pruebe otro servicio.</translation>
    </message>
    <message>
        <source>EasyPost did not give the balance.</source>
        <translation>EasyPost no dio el saldo.</translation>
    </message>
    <message>
        <source>EasyPost did not check this address. Try again.</source>
        <translation>EasyPost no verificó esta dirección. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Postdesk cannot ask EasyPost for this: %1. Leave it out, or buy the label from USPS.</source>
        <translation>Postdesk no puede pedirle esto a EasyPost: %1. Quítelo, o compre la etiqueta a USPS.</translation>
    </message>
    <message>
        <source>prepaid duties</source>
        <translation>aranceles prepagados</translation>
    </message>
    <message>
        <source>a tax number on the customs form</source>
        <translation>un número fiscal en el formulario de aduana</translation>
    </message>
    <message>
        <source>EasyPost insures a value of up to %1. Give the value of the contents.</source>
        <translation>EasyPost asegura un valor de hasta %1. Indique el valor del contenido.</translation>
    </message>
    <message>
        <source>EasyPost is sent your product numbers, but not the kind of buyer, the maker&apos;s numbers or the barcodes. Customs in the EU may hold the package.</source>
        <translation>A EasyPost se le envían sus números de producto, pero no el tipo de comprador, los números del fabricante ni los códigos de barras. La aduana de la UE puede retener el paquete.</translation>
    </message>
    <message>
        <source>EasyPost charges for prices, so these are the published ones. Its own is shown before you buy.</source>
        <translation>EasyPost cobra por dar precios, así que estos son los publicados. El suyo se muestra antes de comprar.</translation>
    </message>
    <message>
        <source>Address checks</source>
        <translation>Verificación de direcciones</translation>
    </message>
    <message>
        <source>Test labels</source>
        <translation>Etiquetas de prueba</translation>
    </message>
    <message>
        <source>Real labels</source>
        <translation>Etiquetas reales</translation>
    </message>
    <message>
        <source>This is a test key. Real labels need your production key.</source>
        <translation>Es una clave de prueba. Las etiquetas reales necesitan su clave de producción.</translation>
    </message>
    <message>
        <source>Labels need an account. Set one up in Settings. A script can use --source easypost with POSTDESK_EASYPOST_KEY, or give USPS&apos;s CRID, MID and payment account in POSTDESK_USPS_CRID, POSTDESK_USPS_MID and POSTDESK_USPS_ACCOUNT.</source>
        <translation>Las etiquetas necesitan una cuenta. Configure una en Ajustes. Un script puede usar --source easypost con POSTDESK_EASYPOST_KEY, o dar el CRID, el MID y la cuenta de pago de USPS en POSTDESK_USPS_CRID, POSTDESK_USPS_MID y POSTDESK_USPS_ACCOUNT.</translation>
    </message>
    <message>
        <source>Paste the key here.</source>
        <translation>Pegue la clave aquí.</translation>
    </message>
    <message>
        <source>Ask for the refunds…</source>
        <translation>Pedir los reembolsos…</translation>
    </message>
    <message>
        <source>Balance and refunds</source>
        <translation>Saldo y reembolsos</translation>
    </message>
    <message>
        <source>This could not be brought up to date. %1</source>
        <translation>No se pudo poner esto al día. %1</translation>
    </message>
    <message>
        <source>The balance is not known. %1</source>
        <translation>No se conoce el saldo. %1</translation>
    </message>
    <message>
        <source>No refund is due or pending.</source>
        <translation>No hay reembolsos por pedir ni pendientes.</translation>
    </message>
    <message>
        <source>Check the labels that you want a refund for.</source>
        <translation>Marque las etiquetas cuyo reembolso quiere.</translation>
    </message>
    <message>
        <source>Void the checked labels (%1), and ask for %2 back? They must not be used afterward, by you or by a customer. Any that has been scanned is left alone.</source>
        <translation>¿Anular las etiquetas marcadas (%1) y pedir que se devuelvan %2? Después no debe usarlas usted ni un cliente. Las que se hayan escaneado se dejan como están.</translation>
    </message>
    <message>
        <source>Void them</source>
        <translation>Anularlas</translation>
    </message>
    <message>
        <source>Refunds asked for: %1.</source>
        <translation>Reembolsos pedidos: %1.</translation>
    </message>
    <message>
        <source>Make a return</source>
        <translation>Crear una devolución</translation>
    </message>
    <message>
        <source>Ship again</source>
        <translation>Enviar otra vez</translation>
    </message>
    <message>
        <source>Get it from %1</source>
        <translation>Obtenerla de %1</translation>
    </message>
    <message>
        <source>Files to attach</source>
        <translation>Archivos para adjuntar</translation>
    </message>
    <message>
        <source>The customer&apos;s email address</source>
        <translation>Correo electrónico del cliente</translation>
    </message>
    <message>
        <source>Your own instructions</source>
        <translation>Sus propias instrucciones</translation>
    </message>
    <message>
        <source>The message</source>
        <translation>El mensaje</translation>
    </message>
    <message>
        <source>Email the label</source>
        <translation>Enviar la etiqueta por correo electrónico</translation>
    </message>
    <message>
        <source>Open in the mail program</source>
        <translation>Abrir en el programa de correo</translation>
    </message>
    <message>
        <source>Copy the text</source>
        <translation>Copiar el texto</translation>
    </message>
    <message>
        <source>The text is copied. Paste it into a new mail, and drag the files onto it.</source>
        <translation>El texto está copiado. Péguelo en un mensaje nuevo y arrastre los archivos a él.</translation>
    </message>
    <message>
        <source>Save the draft…</source>
        <translation>Guardar el borrador…</translation>
    </message>
    <message>
        <source>Nothing was emailed. Open the draft %1 in your mail program, and send it.</source>
        <translation>No se envió nada. Abra el borrador %1 en su programa de correo y envíelo.</translation>
    </message>
    <message>
        <source>For web mail, copy the text and drag these files:</source>
        <translation>Para el correo web, copie el texto y arrastre estos archivos:</translation>
    </message>
    <message>
        <source>That is no email address. Type it like ann@example.com, or leave it out.</source>
        <translation>Eso no es un correo electrónico. Escríbalo como ana@example.com, o déjelo en blanco.</translation>
    </message>
    <message>
        <source>The label is not ready to be attached. Try again in a moment.</source>
        <translation>La etiqueta aún no está lista para adjuntarse. Inténtelo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>Nothing is sent yet. Send the draft from your mail program. If none opened, copy the text and drag the files.</source>
        <translation>Todavía no se ha enviado nada. Envíe el borrador desde su programa de correo. Si no se abrió ninguno, copie el texto y arrastre los archivos.</translation>
    </message>
    <message>
        <source>No mail program could be opened. Copy the text, and drag the files into a new mail.</source>
        <translation>No se pudo abrir ningún programa de correo. Copie el texto y arrastre los archivos a un mensaje nuevo.</translation>
    </message>
    <message>
        <source>Buy a second label? You may be charged for both.</source>
        <translation>¿Comprar una segunda etiqueta? Pueden cobrarle las dos.</translation>
    </message>
    <message>
        <source>Download it again</source>
        <translation>Descargarla otra vez</translation>
    </message>
    <message>
        <source>Set up labels…</source>
        <translation>Configurar etiquetas…</translation>
    </message>
    <message>
        <source>%1, to %2</source>
        <translation>%1, para %2</translation>
    </message>
    <message>
        <source>%1, a return from %2</source>
        <translation>%1, una devolución de %2</translation>
    </message>
    <message>
        <source>EasyPost charges its own price for each. An order that would cost more is held.</source>
        <translation>EasyPost cobra su propio precio por cada una. Un pedido que costaría más queda retenido.</translation>
    </message>
    <message>
        <source>Open returns</source>
        <translation>Devoluciones abiertas</translation>
    </message>
    <message>
        <source>Reason and note</source>
        <translation>Motivo y nota</translation>
    </message>
    <message>
        <source>Note on the received package</source>
        <translation>Nota sobre el paquete recibido</translation>
    </message>
    <message>
        <source>Such as its condition. Enter keeps it.</source>
        <translation>Por ejemplo, su estado. Intro la guarda.</translation>
    </message>
    <message>
        <source>Mark as received (F9)</source>
        <translation>Marcar como recibida (F9)</translation>
    </message>
    <message>
        <source>Go back (Esc)</source>
        <translation>Volver (Esc)</translation>
    </message>
    <message>
        <source>Scan a package to mark it as received</source>
        <translation>Escanee un paquete para marcarlo como recibido</translation>
    </message>
    <message>
        <source>Box %1 of %2</source>
        <translation>Caja %1 de %2</translation>
    </message>
    <message>
        <source>No return is open.</source>
        <translation>No hay devoluciones abiertas.</translation>
    </message>
    <message>
        <source>A return leaves this list on the day after it is received. End of day offers refunds for unused ones.</source>
        <translation>Una devolución sale de esta lista al día siguiente de recibirse. El cierre del día ofrece reembolsos por las que no se usaron.</translation>
    </message>
    <message>
        <source>This return was already received on %1: %2</source>
        <translation>Esta devolución ya se recibió el %1: %2</translation>
    </message>
    <message>
        <source>Received: %1</source>
        <translation>Recibida: %1</translation>
    </message>
    <message>
        <source>The return was marked as received.</source>
        <translation>La devolución se marcó como recibida.</translation>
    </message>
    <message>
        <source>The note is kept.</source>
        <translation>La nota quedó guardada.</translation>
    </message>
    <message>
        <source>Returns tracked: %1.</source>
        <translation>Devoluciones rastreadas: %1.</translation>
    </message>
    <message>
        <source>Open returns (F7)</source>
        <translation>Devoluciones abiertas (F7)</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>The customer who sends it back</source>
        <translation>El cliente que lo devuelve</translation>
    </message>
    <message>
        <source>Labels come from %1</source>
        <translation>Las etiquetas vienen de %1</translation>
    </message>
    <message>
        <source>Esc clear  ·  F7 open returns</source>
        <translation>Esc borrar  ·  F7 devoluciones abiertas</translation>
    </message>
    <message>
        <source>The package goes to your shop. Postdesk will ask for its address.</source>
        <translation>El paquete va a su tienda. Postdesk le pedirá la dirección.</translation>
    </message>
    <message>
        <source>The package goes to: %1</source>
        <translation>El paquete va a: %1</translation>
    </message>
    <message>
        <source>Set up labels (F9)</source>
        <translation>Configurar etiquetas (F9)</translation>
    </message>
    <message>
        <source>Make %1 labels (F9)</source>
        <translation>Crear %1 etiquetas (F9)</translation>
    </message>
    <message>
        <source>Prices and post offices come from</source>
        <translation>Los precios y las oficinas de correos vienen de</translation>
    </message>
    <message>
        <source>USPS&apos;s published prices, built in. They need no account and no network.</source>
        <translation>Los precios publicados de USPS, incluidos. No necesitan cuenta ni red.</translation>
    </message>
    <message>
        <source>The gateway is set under Advanced.</source>
        <translation>La pasarela se configura en Avanzado.</translation>
    </message>
    <message>
        <source>Check addresses with EasyPost</source>
        <translation>Verificar direcciones con EasyPost</translation>
    </message>
    <message>
        <source>API key</source>
        <translation>Clave de API</translation>
    </message>
    <message>
        <source>One check comes free with each label. More cost 2¢ each.</source>
        <translation>Cada etiqueta incluye una verificación gratis. Las demás cuestan 2¢ cada una.</translation>
    </message>
    <message>
        <source>Test the key</source>
        <translation>Probar la clave</translation>
    </message>
    <message>
        <source>Labels come from</source>
        <translation>Las etiquetas vienen de</translation>
    </message>
    <message>
        <source>No gateway</source>
        <translation>Sin pasarela</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>Choose the printer for labels, and print a test page. With none, Postdesk asks when it first prints.</source>
        <translation>Elija la impresora de etiquetas e imprima una página de prueba. Si no hay ninguna, Postdesk la pide al imprimir por primera vez.</translation>
    </message>
    <message>
        <source>Set up labels</source>
        <translation>Configurar etiquetas</translation>
    </message>
    <message>
        <source>Connect EasyPost</source>
        <translation>Conectar EasyPost</translation>
    </message>
    <message>
        <source>Real USPS labels in about ten minutes. You sign up, and put money for postage in its wallet. The first 3,000 labels a month have no fee.</source>
        <translation>Etiquetas reales de USPS en unos diez minutos. Usted se registra y pone dinero para el franqueo en su billetera. Las primeras 3,000 etiquetas del mes no tienen cargo.</translation>
    </message>
    <message>
        <source>Connect USPS directly</source>
        <translation>Conectar USPS directamente</translation>
    </message>
    <message>
        <source>Real labels with no fee, and returns that are charged only when used. It needs a USPS business account, a payment account and USPS&apos;s approval, which can take weeks.</source>
        <translation>Etiquetas reales sin cargo, y devoluciones que se cobran solo si se usan. Necesita una cuenta comercial de USPS, una cuenta de pago y la aprobación de USPS, que puede tardar semanas.</translation>
    </message>
    <message>
        <source>It is free, and needs no account. The labels are samples that cannot be mailed.</source>
        <translation>Es gratis y no necesita cuenta. Las etiquetas son muestras que no sirven para enviar.</translation>
    </message>
    <message>
        <source>Sign up at EasyPost. A USPS account comes with it.</source>
        <translation>Regístrese en EasyPost. Incluye una cuenta de USPS.</translation>
    </message>
    <message>
        <source>Under Billing, put money in the wallet. That is free from a bank account, and costs 3.75% by card.</source>
        <translation>En Billing, ponga dinero en la billetera. Es gratis desde una cuenta bancaria y cuesta 3.75% con tarjeta.</translation>
    </message>
    <message>
        <source>Under API Keys, copy the production key. The test key gives free labels that cannot be mailed.</source>
        <translation>En API Keys, copie la clave de producción. La clave de prueba da etiquetas gratis que no sirven para enviar.</translation>
    </message>
    <message>
        <source>Make a free USPS business account, and add an app to it.</source>
        <translation>Cree una cuenta comercial gratuita de USPS y agréguele una app.</translation>
    </message>
    <message>
        <source>Paste the app&apos;s key and secret here. They are enough for live prices and post offices.</source>
        <translation>Pegue aquí la clave y el secreto de la app. Bastan para los precios en vivo y las oficinas de correos.</translation>
    </message>
    <message>
        <source>For labels, enroll in USPS Ship, open a payment account, and ask USPS to approve your app for labels.</source>
        <translation>Para las etiquetas, inscríbase en USPS Ship, abra una cuenta de pago y pida a USPS que apruebe su app para etiquetas.</translation>
    </message>
    <message>
        <source>Once it is approved, enter the numbers that USPS gave you.</source>
        <translation>Una vez aprobada, ingrese los números que le dio USPS.</translation>
    </message>
    <message>
        <source>Choose where labels come from</source>
        <translation>Elija de dónde vienen las etiquetas</translation>
    </message>
    <message>
        <source>Step 1 of 3: your EasyPost key</source>
        <translation>Paso 1 de 3: su clave de EasyPost</translation>
    </message>
    <message>
        <source>Step 1 of 3: your USPS account</source>
        <translation>Paso 1 de 3: su cuenta de USPS</translation>
    </message>
    <message>
        <source>Step 2 of 3: your shop&apos;s address</source>
        <translation>Paso 2 de 3: la dirección de su tienda</translation>
    </message>
    <message>
        <source>Step 3 of 3: your printer</source>
        <translation>Paso 3 de 3: su impresora</translation>
    </message>
    <message>
        <source>What works now</source>
        <translation>Lo que ya funciona</translation>
    </message>
    <message>
        <source>Test it and go on (F9)</source>
        <translation>Probarla y seguir (F9)</translation>
    </message>
    <message>
        <source>Finish (F9)</source>
        <translation>Terminar (F9)</translation>
    </message>
    <message>
        <source>Go on (F9)</source>
        <translation>Seguir (F9)</translation>
    </message>
    <message>
        <source>You can buy real labels and returns from %1.</source>
        <translation>Puede comprar etiquetas y devoluciones reales a %1.</translation>
    </message>
    <message>
        <source>Labels cannot be bought yet. They need USPS&apos;s approval and the numbers of your account. EasyPost can sell them meanwhile.</source>
        <translation>Todavía no se pueden comprar etiquetas. Necesitan la aprobación de USPS y los números de su cuenta. Mientras tanto, EasyPost puede venderlas.</translation>
    </message>
    <message>
        <source>You can make test labels, which cost nothing and cannot be mailed. For real ones, come back with the production key.</source>
        <translation>Puede hacer etiquetas de prueba, que no cuestan nada y no sirven para enviar. Para las reales, vuelva con la clave de producción.</translation>
    </message>
    <message>
        <source>You see EasyPost&apos;s price before each purchase. It charges for a return when the label is made.</source>
        <translation>Verá el precio de EasyPost antes de cada compra. Cobra la devolución al hacer la etiqueta.</translation>
    </message>
    <message>
        <source>Quotes use the published prices. A free USPS key, in Settings, adds live ones and post office hours.</source>
        <translation>Las cotizaciones usan los precios publicados. Una clave gratuita de USPS, en Ajustes, añade precios en vivo y horarios de oficinas.</translation>
    </message>
    <message>
        <source>Quotes and post offices are live.</source>
        <translation>Las cotizaciones y las oficinas de correos son en vivo.</translation>
    </message>
    <message>
        <source>EasyPost checks each address before you buy its label.</source>
        <translation>EasyPost verifica cada dirección antes de que compre su etiqueta.</translation>
    </message>
    <message>
        <source>No printer is set, so Postdesk will ask for one.</source>
        <translation>No hay impresora configurada, así que Postdesk pedirá una.</translation>
    </message>
    <message>
        <source>Labels print on %1.</source>
        <translation>Las etiquetas se imprimen en %1.</translation>
    </message>
    <message>
        <source>Get EasyPost&apos;s price, then buy (F9)</source>
        <translation>Ver el precio de EasyPost y comprar (F9)</translation>
    </message>
    <message>
        <source>Boxes that have a label keep it. Each of the others costs at most %1.</source>
        <translation>Las cajas que tienen etiqueta la conservan. Cada una de las demás cuesta como máximo %1.</translation>
    </message>
    <message>
        <source>A route needs its number and a box number, like RR 2 BOX 15.</source>
        <translation>Una ruta necesita su número y un número de buzón, como RR 2 BOX 15.</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Distrito</translation>
    </message>
    <message>
        <source>Post town</source>
        <translation>Ciudad postal</translation>
    </message>
    <message>
        <source>Suburb</source>
        <translation>Barrio</translation>
    </message>
    <message>
        <source>Province</source>
        <translation>Provincia</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Prefecture</source>
        <translation>Prefectura</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Isla</translation>
    </message>
    <message>
        <source>Parish</source>
        <translation>Parroquia</translation>
    </message>
    <message>
        <source>Emirate</source>
        <translation>Emirato</translation>
    </message>
    <message>
        <source>Department</source>
        <translation>Departamento</translation>
    </message>
    <message>
        <source>Eircode</source>
        <translation>Eircode</translation>
    </message>
    <message>
        <source>PIN code</source>
        <translation>Código PIN</translation>
    </message>
    <message>
        <source>Postal code</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>It has no postal code. One there looks like %1.</source>
        <translation>No tiene código postal. Los de allí son como %1.</translation>
    </message>
    <message>
        <source>“%1” is no postal code there. One looks like %2.</source>
        <translation>“%1” no es un código postal de allí. Los de allí son como %2.</translation>
    </message>
    <message>
        <source>The post there asks for this too: %1.</source>
        <translation>El correo de allí también pide esto: %1.</translation>
    </message>
    <message>
        <source>Add the street and the city.</source>
        <translation>Agregue la calle y la ciudad.</translation>
    </message>
    <message>
        <source>“%1” was taken for the city, but it may be the region. Check both.</source>
        <translation>“%1” se tomó por la ciudad, pero puede ser la región. Revise ambas.</translation>
    </message>
    <message>
        <source>Nothing separates the street from the city, so “%1” was taken for the city. Check both.</source>
        <translation>Nada separa la calle de la ciudad, así que “%1” se tomó por la ciudad. Revise ambas.</translation>
    </message>
    <message>
        <source>An emoji or symbol in the name is left off the label.</source>
        <translation>Un emoji o símbolo del nombre se omite en la etiqueta.</translation>
    </message>
    <message>
        <source>A column was not read</source>
        <translation>Una columna no se leyó</translation>
    </message>
    <message>
        <source>Status needs a check</source>
        <translation>Hay que revisar el estado</translation>
    </message>
    <message>
        <source>Unit of weight</source>
        <translation>Unidad de peso</translation>
    </message>
    <message>
        <source>Unit of size</source>
        <translation>Unidad de tamaño</translation>
    </message>
    <message>
        <source>ZIP code does not match</source>
        <translation>El código ZIP no coincide</translation>
    </message>
    <message>
        <source>Checked offline for its form only, and not for whether it exists</source>
        <translation>Se revisó sin conexión solo su forma, no si existe</translation>
    </message>
    <message>
        <source>Other goods</source>
        <translation>Otros artículos</translation>
    </message>
    <message>
        <source>The ZIP code %1 is in %2, not %3. If it is abroad, give its country.</source>
        <translation>El código ZIP %1 está en %2, no en %3. Si es del extranjero, indique su país.</translation>
    </message>
    <message>
        <source>Payment status</source>
        <translation>Estado del pago</translation>
    </message>
    <message>
        <source>Shipped, if filled in</source>
        <translation>Enviado, si tiene algo</translation>
    </message>
    <message>
        <source>Canceled, if filled in</source>
        <translation>Cancelado, si tiene algo</translation>
    </message>
    <message>
        <source>Amount refunded</source>
        <translation>Importe reembolsado</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Postdesk&apos;s questions</source>
        <translation>Preguntas de Postdesk</translation>
    </message>
    <message>
        <source>Taken off the list, since the file now shows them as shipped or canceled: %1.</source>
        <translation>Quitados de la lista, porque el archivo ya los muestra como enviados o cancelados: %1.</translation>
    </message>
    <message>
        <source>The next or the last row has the same recipient, and no order number says whether they are one order.</source>
        <translation>La fila anterior o la siguiente tiene el mismo destinatario, y ningún número de pedido dice si son un solo pedido.</translation>
    </message>
    <message>
        <source>Columns read: %1 of %2, among them %3.</source>
        <translation>Columnas leídas: %1 de %2, entre ellas %3.</translation>
    </message>
    <message>
        <source>Not read, though they may matter: %1.</source>
        <translation>Sin leer, aunque pueden importar: %1.</translation>
    </message>
    <message>
        <source>Ignored: %1.</source>
        <translation>Omitidas: %1.</translation>
    </message>
    <message>
        <source>Some of its rows were left out: %1. Check what is still to ship.</source>
        <translation>Se omitieron algunas de sus filas: %1. Revise qué falta por enviar.</translation>
    </message>
    <message>
        <source>Several sheets of the workbook have orders, and this may be the wrong one.</source>
        <translation>Varias hojas del libro tienen pedidos, y esta puede ser la equivocada.</translation>
    </message>
    <message>
        <source>TEST labels, which cannot be mailed</source>
        <translation>Etiquetas de PRUEBA, que no se pueden enviar</translation>
    </message>
    <message>
        <source>hidden in the workbook</source>
        <translation>ocultas en el libro</translation>
    </message>
    <message>
        <source>Its prices are not in US dollars, so they were left out.</source>
        <translation>Sus precios no están en dólares de EE. UU., así que se omitieron.</translation>
    </message>
    <message>
        <source>Its status is “%1”, so it may not be meant to ship yet.</source>
        <translation>Su estado es “%1”, así que quizá no deba enviarse todavía.</translation>
    </message>
    <message>
        <source>Postdesk does not know whether the status “%1” means that it is paid and still to ship.</source>
        <translation>Postdesk no sabe si el estado “%1” significa que está pagado y por enviar.</translation>
    </message>
    <message>
        <source>Part of it has shipped, and the file does not say which.</source>
        <translation>Una parte ya se envió, y el archivo no dice cuál.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Its price is for pounds until you say which it is.</source>
        <translation>“%1” no tiene unidad. Su precio es para libras hasta que usted diga cuál es.</translation>
    </message>
    <message>
        <source>“%1” may be for one item or for the whole package. Say which it is.</source>
        <translation>“%1” puede ser de un artículo o de todo el paquete. Diga cuál es.</translation>
    </message>
    <message>
        <source>The size has no unit. Its price is for inches until you say whether it is in centimeters.</source>
        <translation>El tamaño no tiene unidad. Su precio es para pulgadas hasta que usted diga si está en centímetros.</translation>
    </message>
    <message>
        <source>The value to insure is not in US dollars. Give it in dollars.</source>
        <translation>El valor por asegurar no está en dólares de EE. UU. Indíquelo en dólares.</translation>
    </message>
    <message>
        <source>The column “%1” says “%2”, and was not read. Match it or leave it out.</source>
        <translation>La columna “%1” dice “%2” y no se leyó. Asígnela u omítala.</translation>
    </message>
    <message>
        <source>Its row has more cells than there are headings, so they may have slipped. The last says “%1”.</source>
        <translation>Su fila tiene más celdas que encabezados, así que pueden haberse corrido. La última dice “%1”.</translation>
    </message>
    <message>
        <source>The file has only billing addresses. Match their columns if packages go there.</source>
        <translation>El archivo solo tiene direcciones de facturación. Asigne sus columnas si los paquetes van allí.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told. Choose the one in which these words read right, or save the file as CSV UTF-8.</source>
        <translation>No se puede saber la codificación del archivo. Elija aquella en la que estas palabras se leen bien, o guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
        <source>Only its hidden sheets have rows, and Postdesk reads none of those.</source>
        <translation>Solo sus hojas ocultas tienen filas, y Postdesk no lee ninguna de ellas.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read, and these were not: %2. To read another, save the workbook with that one open.</source>
        <translation>Se leyó la hoja “%1”, y estas no: %2. Para leer otra, guarde el libro con esa hoja abierta.</translation>
    </message>
    <message>
        <source>Hidden sheets were left out.</source>
        <translation>Se omitieron las hojas ocultas.</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>Lista de preparación</translation>
    </message>
    <message>
        <source>Orders: %1</source>
        <translation>Pedidos: %1</translation>
    </message>
    <message>
        <source>Orders whose file lists no items</source>
        <translation>Pedidos cuyo archivo no enumera artículos</translation>
    </message>
    <message>
        <source>The return label is charged on top of this price.</source>
        <translation>La etiqueta de devolución se cobra además de este precio.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 labels are made. Ask for another return, with just the boxes that are missing. %3</source>
        <translation>Solo se crearon %1 de las %2 etiquetas. Pida otra devolución, solo con las cajas que faltan. %3</translation>
    </message>
    <message>
        <source>Test labels cost nothing, so there is no balance, and the report leaves them out.</source>
        <translation>Las etiquetas de prueba no cuestan nada, así que no hay saldo y el informe las omite.</translation>
    </message>
    <message>
        <source>Open the label…</source>
        <translation>Abrir la etiqueta…</translation>
    </message>
    <message>
        <source>Your own instructions in this language, such as how to pack it. They are kept for the next return.</source>
        <translation>Sus propias instrucciones en este idioma, por ejemplo cómo empacarlo. Se guardan para la próxima devolución.</translation>
    </message>
    <message>
        <source>Settings has no email address for your shop, so check the draft&apos;s sender before you send it.</source>
        <translation>Ajustes no tiene el correo electrónico de su tienda, así que revise el remitente del borrador antes de enviarlo.</translation>
    </message>
    <message>
        <source>%1 labels, for %2 in all.</source>
        <translation>%1 etiquetas, por %2 en total.</translation>
    </message>
    <message>
        <source>This order is not ready to buy. The bar below the list says why.</source>
        <translation>Este pedido no está listo para comprar. La barra bajo la lista dice por qué.</translation>
    </message>
    <message>
        <source>Combine %1 orders…</source>
        <translation>Juntar %1 pedidos…</translation>
    </message>
    <message>
        <source>Put the orders for each of these addresses into one package? Check its weight and box afterward.</source>
        <translation>¿Poner en un solo paquete los pedidos de cada una de estas direcciones? Revise después su peso y su caja.</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Juntar</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Unit of sizes</source>
        <translation>Unidad de los tamaños</translation>
    </message>
    <message>
        <source>Sizes in inches</source>
        <translation>Tamaños en pulgadas</translation>
    </message>
    <message>
        <source>Sizes in centimeters</source>
        <translation>Tamaños en centímetros</translation>
    </message>
    <message>
        <source>Sizes in millimeters</source>
        <translation>Tamaños en milímetros</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told. In the list above, choose the one whose words read right.</source>
        <translation>No se puede saber la codificación del archivo. En la lista de arriba, elija aquella cuyas palabras se leen bien.</translation>
    </message>
    <message>
        <source>These columns may matter: %1. Choose what each holds, or it will be left out.</source>
        <translation>Estas columnas pueden importar: %1. Elija qué contiene cada una, o se omitirá.</translation>
    </message>
    <message>
        <source>Match the columns…</source>
        <translation>Asignar las columnas…</translation>
    </message>
    <message>
        <source>The orders were combined.</source>
        <translation>Los pedidos se juntaron.</translation>
    </message>
    <message>
        <source>Print a pick list</source>
        <translation>Imprimir una lista de preparación</translation>
    </message>
    <message>
        <source>Print packing slips to scan</source>
        <translation>Imprimir listas de empaque para escanear</translation>
    </message>
    <message>
        <source>No order is waiting for its label. Select the orders to print.</source>
        <translation>Ningún pedido espera su etiqueta. Seleccione los pedidos que quiere imprimir.</translation>
    </message>
    <message>
        <source>The order of this packing slip is not in the list.</source>
        <translation>El pedido de esta lista de empaque no está en la lista.</translation>
    </message>
    <message>
        <source>This order already has its label.</source>
        <translation>Este pedido ya tiene su etiqueta.</translation>
    </message>
    <message>
        <source>Weigh this order, and press F9 to buy its label alone.</source>
        <translation>Pese este pedido y pulse F9 para comprar solo su etiqueta.</translation>
    </message>
    <message>
        <source>A return from abroad needs a USPS merchant account, which you enter in Settings under Advanced. The package goes to that account&apos;s address.</source>
        <translation>Una devolución desde el extranjero necesita una cuenta de comerciante de USPS, que se indica en Ajustes, en Avanzado. El paquete va a la dirección de esa cuenta.</translation>
    </message>
    <message>
        <source>It goes on every label, and returns come back to it. Customs forms and pickups use its phone number.</source>
        <translation>Va en cada etiqueta, y las devoluciones llegan a ella. Los formularios de aduana y las recogidas usan su teléfono.</translation>
    </message>
    <message>
        <source>This computer has no keychain to keep the key in, so Postdesk will ask for it again after it closes.</source>
        <translation>Esta computadora no tiene un llavero donde guardar la clave, así que Postdesk la pedirá otra vez después de cerrarse.</translation>
    </message>
    <message>
        <source>The customer who gets it</source>
        <translation>El cliente que lo recibe</translation>
    </message>
    <message>
        <source>Second line</source>
        <translation>Segunda línea</translation>
    </message>
    <message>
        <source>Orders that now read differently were replaced, so check any changes that you made to them.</source>
        <translation>Los pedidos que ahora se leen de otra forma se reemplazaron, así que revise los cambios que les hizo.</translation>
    </message>
    <message>
        <source>Its note says “%1”, so it may not be meant to ship.</source>
        <translation>Su nota dice “%1”, así que quizá no deba enviarse.</translation>
    </message>
    <message>
        <source>Left out, since their payment or status is in question: %1.</source>
        <translation>Omitidos, porque su pago o su estado está en duda: %1.</translation>
    </message>
    <message>
        <source>Practice, test and real orders each have their own list. The other list is kept.</source>
        <translation>Los pedidos de práctica, de prueba y reales tienen cada uno su lista. La otra lista se conserva.</translation>
    </message>
    <message>
        <source>To compare boxes, give the three sides of the item with its padding.</source>
        <translation>Para comparar cajas, indique los tres lados del artículo con su relleno.</translation>
    </message>
    <message>
        <source>It fits none of USPS&apos;s flat-rate boxes, and none of those in Settings.</source>
        <translation>No cabe en ninguna caja de tarifa fija de USPS ni en las de Ajustes.</translation>
    </message>
    <message>
        <source>Another sale is open at this counter. End it first, with F12.</source>
        <translation>Hay otra venta abierta en este mostrador. Termínela primero, con F12.</translation>
    </message>
    <message>
        <source>The price of this return is not known, so it cannot join the sale.</source>
        <translation>No se conoce el precio de esta devolución, así que no puede sumarse a la venta.</translation>
    </message>
    <message>
        <source>Give the item a name of up to %1 letters.</source>
        <translation>Dé al artículo un nombre de hasta %1 letras.</translation>
    </message>
    <message>
        <source>An item can cost at most %1.</source>
        <translation>Un artículo puede costar como máximo %1.</translation>
    </message>
    <message>
        <source>That is not the number of a USPS form. Scan the form, or type the number under its barcode.</source>
        <translation>Ese no es el número de un formulario de USPS. Escanee el formulario o escriba el número que está bajo su código de barras.</translation>
    </message>
    <message>
        <source>The sender needs an address in the US.</source>
        <translation>El remitente necesita una dirección en EE. UU.</translation>
    </message>
    <message numerus="yes">
        <source>%n sale(s)</source>
        <translation>
            <numerusform>%n venta</numerusform>
            <numerusform>%n ventas</numerusform>
        </translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Postage, with stamps</source>
        <translation>Franqueo, con estampillas</translation>
    </message>
    <message>
        <source>Margin, before the cost of items</source>
        <translation>Margen, antes del costo de los artículos</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Sales that are still open</source>
        <translation>Ventas que siguen abiertas</translation>
    </message>
    <message>
        <source>Drop-offs, %1: %2</source>
        <translation>Paquetes prepagados, %1: %2</translation>
    </message>
    <message>
        <source>A sale in History is damaged, or is from a newer Postdesk.</source>
        <translation>Una venta del Historial está dañada o es de un Postdesk más nuevo.</translation>
    </message>
    <message>
        <source>USPS does not take this by ground</source>
        <translation>USPS no acepta esto por tierra</translation>
    </message>
    <message>
        <source>USPS does not take this by air</source>
        <translation>USPS no acepta esto por avión</translation>
    </message>
    <message>
        <source>USPS does not take this to or from a military address</source>
        <translation>USPS no acepta esto hacia o desde una dirección militar</translation>
    </message>
    <message>
        <source>USPS does not take this to or from another country</source>
        <translation>USPS no acepta esto hacia o desde otro país</translation>
    </message>
    <message>
        <source>inferred from %1</source>
        <translation>deducido de %1</translation>
    </message>
    <message>
        <source>%1 (%2).</source>
        <translation>%1 (%2).</translation>
    </message>
    <message>
        <source>USPS does not take this at all</source>
        <translation>USPS no acepta esto en ningún caso</translation>
    </message>
    <message>
        <source>Whether USPS takes this on this route is not known</source>
        <translation>No se sabe si USPS acepta esto en esta ruta</translation>
    </message>
    <message>
        <source>USPS takes this only on conditions</source>
        <translation>USPS acepta esto solo con condiciones</translation>
    </message>
    <message>
        <source>USPS lists this as prohibited in %1: “%2”</source>
        <translation>Según USPS, esto está prohibido en %1: «%2»</translation>
    </message>
    <message>
        <source>USPS lists this as restricted in %1: “%2”</source>
        <translation>Según USPS, esto está restringido en %1: «%2»</translation>
    </message>
    <message>
        <source>The sender says that it holds: %1.</source>
        <translation>El remitente dice que contiene: %1.</translation>
    </message>
    <message>
        <source>“%1” looks like: %2.</source>
        <translation>«%1» parece ser: %2.</translation>
    </message>
    <message>
        <source>“%1” has the tariff code %2, which is for: %3.</source>
        <translation>«%1» tiene el código arancelario %2, que corresponde a: %3.</translation>
    </message>
    <message>
        <source>What %1 prohibits or restricts is not known here. Look it up at %2</source>
        <translation>Aquí no se sabe qué prohíbe o restringe %1. Consúltelo en %2</translation>
    </message>
    <message>
        <source>The country&apos;s list is USPS&apos;s of %1, in English, and may lack entries.</source>
        <translation>La lista del país es la de USPS del %1, en inglés, y puede estar incompleta.</translation>
    </message>
    <message>
        <source>The host country&apos;s rules apply too, and this ZIP code has its own, which are not known here. Look them up at %1</source>
        <translation>También rigen las reglas del país anfitrión, y este código ZIP tiene las suyas, que aquí no se conocen. Consúltelas en %1</translation>
    </message>
    <message>
        <source>Mail may reach this ZIP code only by air. If so, what must go by ground cannot go there.</source>
        <translation>Puede que el correo llegue a este código ZIP solo por avión. En ese caso, lo que debe ir por tierra no puede ir allí.</translation>
    </message>
    <message>
        <source>Not known: Postdesk has no rule of USPS&apos;s for “%1”. That does not mean that it may be mailed. Try another word, or see %2</source>
        <translation>No se sabe: Postdesk no tiene ninguna regla de USPS para «%1». Eso no significa que se pueda enviar. Pruebe otra palabra o consulte %2</translation>
    </message>
    <message>
        <source>These rules were gathered on %1, and no postal employee has checked them. The linked page decides.</source>
        <translation>Estas reglas se reunieron el %1 y ningún empleado postal las ha revisado. Vale lo que diga la página enlazada.</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>A %1</translation>
    </message>
    <message>
        <source>Rule: %1, from an undated page</source>
        <translation>Regla: %1, de una página sin fecha</translation>
    </message>
    <message>
        <source>Rule: %1, as of %2</source>
        <translation>Regla: %1, con fecha de %2</translation>
    </message>
    <message>
        <source>USPS&apos;s own bans apply everywhere.</source>
        <translation>Las prohibiciones de USPS rigen en todas partes.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>No se sabe</translation>
    </message>
    <message>
        <source>Only on conditions</source>
        <translation>Solo con condiciones</translation>
    </message>
    <message>
        <source>By ground</source>
        <translation>Por tierra</translation>
    </message>
    <message>
        <source>By air</source>
        <translation>Por avión</translation>
    </message>
    <message>
        <source>To a military address</source>
        <translation>A una dirección militar</translation>
    </message>
    <message>
        <source>Abroad</source>
        <translation>Al extranjero</translation>
    </message>
    <message>
        <source>%1 (inferred from a general rule)</source>
        <translation>%1 (deducido de una regla general)</translation>
    </message>
    <message>
        <source>UPS</source>
        <translation>UPS</translation>
    </message>
    <message>
        <source>FedEx</source>
        <translation>FedEx</translation>
    </message>
    <message>
        <source>Unknown carrier</source>
        <translation>Transportista desconocido</translation>
    </message>
    <message>
        <source>That is too long for a tracking number. Scan the label&apos;s long barcode.</source>
        <translation>Es demasiado largo para un número de rastreo. Escanee el código de barras largo de la etiqueta.</translation>
    </message>
    <message>
        <source>Scan or type the label&apos;s tracking number.</source>
        <translation>Escanee o escriba el número de rastreo de la etiqueta.</translation>
    </message>
    <message>
        <source>It has the form of a %1 number, but its last digit does not fit. Compare it with the label.</source>
        <translation>Tiene la forma de un número de %1, pero su último dígito no cuadra. Compárelo con la etiqueta.</translation>
    </message>
    <message>
        <source>Hazardous, by ground only</source>
        <translation>Peligroso, solo por tierra</translation>
    </message>
    <message>
        <source>May not be mailable</source>
        <translation>Quizá no se pueda enviar</translation>
    </message>
    <message>
        <source>Not asked</source>
        <translation>No se preguntó</translation>
    </message>
    <message>
        <source>No, none of these</source>
        <translation>No, nada de eso</translation>
    </message>
    <message>
        <source>A liquid that is not hazardous</source>
        <translation>Un líquido no peligroso</translation>
    </message>
    <message>
        <source>Something fragile</source>
        <translation>Algo frágil</translation>
    </message>
    <message>
        <source>A new device with its lithium battery inside</source>
        <translation>Un aparato nuevo con su batería de litio dentro</translation>
    </message>
    <message>
        <source>Perfume, aerosol, loose batteries or a used device</source>
        <translation>Perfume, aerosol, baterías sueltas o un aparato usado</translation>
    </message>
    <message>
        <source>Other hazardous materials</source>
        <translation>Otros materiales peligrosos</translation>
    </message>
    <message>
        <source>Anything liquid, fragile, perishable or hazardous?</source>
        <translation>¿Algo líquido, frágil, perecedero o peligroso?</translation>
    </message>
    <message>
        <source>Anywhere in the US</source>
        <translation>A cualquier lugar de EE. UU.</translation>
    </message>
    <message>
        <source>Give the size, since a large box can cost far more: this weight is %1 in an 18-inch cube.</source>
        <translation>Indique el tamaño, pues una caja grande puede costar mucho más: este peso cuesta %1 en un cubo de 18 pulgadas.</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Cotización</translation>
    </message>
    <message>
        <source>Drop-off</source>
        <translation>Paquete prepagado</translation>
    </message>
    <message>
        <source>Return from %1</source>
        <translation>Devolución de %1</translation>
    </message>
    <message>
        <source>This label is not confirmed yet.</source>
        <translation>Esta etiqueta aún no está confirmada.</translation>
    </message>
    <message>
        <source>This is a TEST label. It cannot be mailed, and is not charged.</source>
        <translation>Es una etiqueta de PRUEBA. No se puede enviar y no se cobra.</translation>
    </message>
    <message>
        <source>The number of its paper form is missing.</source>
        <translation>Falta el número de su formulario de papel.</translation>
    </message>
    <message>
        <source>No label has been bought for this.</source>
        <translation>No se ha comprado etiqueta para esto.</translation>
    </message>
    <message>
        <source>Store items</source>
        <translation>Artículos de la tienda</translation>
    </message>
    <message>
        <source>Tax at %1%</source>
        <translation>Impuesto del %1%</translation>
    </message>
    <message>
        <source>This sale</source>
        <translation>Esta venta</translation>
    </message>
    <message>
        <source>Sale for %1</source>
        <translation>Venta para %1</translation>
    </message>
    <message>
        <source>begun on %1</source>
        <translation>iniciada el %1</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n línea</numerusform>
            <numerusform>%n líneas</numerusform>
        </translation>
    </message>
    <message>
        <source>Give a percentage from 0 to %1, such as 8.25.</source>
        <translation>Indique un porcentaje de 0 a %1, como 8.25.</translation>
    </message>
    <message>
        <source>Any service</source>
        <translation>Cualquier servicio</translation>
    </message>
    <message>
        <source>Any shape</source>
        <translation>Cualquier forma</translation>
    </message>
    <message>
        <source>That service and shape have a markup already. Change that one.</source>
        <translation>Ese servicio y esa forma ya tienen un sobreprecio. Cambie ese.</translation>
    </message>
    <message>
        <source>A markup can be at most %1.</source>
        <translation>Un sobreprecio puede ser como máximo de %1.</translation>
    </message>
    <message>
        <source>Another item has that name.</source>
        <translation>Otro artículo tiene ese nombre.</translation>
    </message>
    <message>
        <source>Our shipping price</source>
        <translation>Nuestro precio de envío</translation>
    </message>
    <message>
        <source>Hazardous materials cannot go to or from a military address (IMM 136.1).</source>
        <translation>Los materiales peligrosos no pueden ir hacia o desde una dirección militar (IMM 136.1).</translation>
    </message>
    <message>
        <source>These contents may go only by ground.</source>
        <translation>Este contenido solo puede ir por tierra.</translation>
    </message>
    <message>
        <source>Few hazardous materials may fly. Perfume, aerosols and loose lithium batteries may not.</source>
        <translation>Pocos materiales peligrosos pueden volar. El perfume, los aerosoles y las baterías de litio sueltas no pueden.</translation>
    </message>
    <message>
        <source>Received on %1</source>
        <translation>Recibido el %1</translation>
    </message>
    <message>
        <source>Taxable</source>
        <translation>Con impuesto</translation>
    </message>
    <message>
        <source>Insured value: %1</source>
        <translation>Valor asegurado: %1</translation>
    </message>
    <message>
        <source>Expected delivery: %1</source>
        <translation>Entrega prevista: %1</translation>
    </message>
    <message>
        <source>PRACTICE: %1</source>
        <translation>PRÁCTICA: %1</translation>
    </message>
    <message>
        <source>Sender: %1</source>
        <translation>Remitente: %1</translation>
    </message>
    <message>
        <source>Our shipping prices include our own charge. They are not USPS&apos;s postage.</source>
        <translation>Nuestros precios de envío incluyen nuestro propio cargo. No son el franqueo de USPS.</translation>
    </message>
    <message>
        <source>A drop-off was prepaid. Its tracking begins when the carrier scans it.</source>
        <translation>El rastreo de un paquete prepagado empieza cuando lo escanea el transportista.</translation>
    </message>
    <message>
        <source>Receipt number %1</source>
        <translation>Recibo número %1</translation>
    </message>
    <message>
        <source>Shipping quote</source>
        <translation>Cotización de envío</translation>
    </message>
    <message>
        <source>Its price depends on where it goes.</source>
        <translation>Su precio depende del destino.</translation>
    </message>
    <message>
        <source>A package&apos;s price depends on where it goes.</source>
        <translation>El precio de un paquete depende del destino.</translation>
    </message>
    <message>
        <source>The counter today</source>
        <translation>El mostrador hoy</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Export sales…</source>
        <translation>Exportar ventas…</translation>
    </message>
    <message>
        <source>Nothing was sold today.</source>
        <translation>Hoy no se ha vendido nada.</translation>
    </message>
    <message>
        <source>The printed page has them all.</source>
        <translation>La página impresa los tiene todos.</translation>
    </message>
    <message>
        <source>Open the sale (F11)</source>
        <translation>Abrir la venta (F11)</translation>
    </message>
    <message>
        <source>Next customer (F12)</source>
        <translation>Siguiente cliente (F12)</translation>
    </message>
    <message>
        <source>The sale is not saved yet, so keep Postdesk open. %1</source>
        <translation>La venta aún no se ha guardado, así que no cierre Postdesk. %1</translation>
    </message>
    <message>
        <source>End the sale</source>
        <translation>Terminar la venta</translation>
    </message>
    <message>
        <source>Earlier sales</source>
        <translation>Ventas anteriores</translation>
    </message>
    <message>
        <source>Read the rule at usps.com</source>
        <translation>Leer la regla en usps.com</translation>
    </message>
    <message>
        <source>What is it?</source>
        <translation>¿Qué es?</translation>
    </message>
    <message>
        <source>such as perfume, wine or a laptop</source>
        <translation>como perfume, vino o un portátil</translation>
    </message>
    <message>
        <source>Country or ZIP (optional)</source>
        <translation>País o ZIP (opcional)</translation>
    </message>
    <message>
        <source>Can I mail it?</source>
        <translation>¿Se permite?</translation>
    </message>
    <message>
        <source>USPS&apos;s rules as of %1 · offline</source>
        <translation>Reglas de USPS al %1 · sin conexión</translation>
    </message>
    <message>
        <source>Esc clear</source>
        <translation>Esc borrar</translation>
    </message>
    <message>
        <source>Type an everyday word for it. You see whether it may go by ground, by air, to a military address and abroad.</source>
        <translation>Escriba una palabra común para nombrarlo. Verá si puede ir por tierra, por avión, a una dirección militar y al extranjero.</translation>
    </message>
    <message>
        <source>Read the country&apos;s page at usps.com</source>
        <translation>Leer la página del país en usps.com</translation>
    </message>
    <message>
        <source>Next customer</source>
        <translation>Siguiente cliente</translation>
    </message>
    <message>
        <source>The sale has ended.</source>
        <translation>La venta terminó.</translation>
    </message>
    <message>
        <source>These orders have just changed, so none was combined. Try again.</source>
        <translation>Estos pedidos acaban de cambiar, así que no se combinó ninguno. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Compare boxes</source>
        <translation>Comparar cajas</translation>
    </message>
    <message>
        <source>Box price</source>
        <translation>Precio de la caja</translation>
    </message>
    <message>
        <source>The item fits these, at published prices. Each box&apos;s own weight is added. Your boxes and their prices are in Settings.</source>
        <translation>El artículo cabe en estas, a precios publicados. Se suma el peso de cada caja. Sus cajas y sus precios están en Ajustes.</translation>
    </message>
    <message>
        <source>Not needed for letters</source>
        <translation>No hace falta para cartas</translation>
    </message>
    <message>
        <source>Compare boxes for an item of this size</source>
        <translation>Comparar cajas para un artículo de este tamaño</translation>
    </message>
    <message>
        <source>Esc clear  ·  F4 boxes  ·  F6 prices</source>
        <translation>Esc borrar  ·  F4 cajas  ·  F6 precios</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Prohibitions (F7)</source>
        <translation>Prohibiciones (F7)</translation>
    </message>
    <message>
        <source>%1: the customer pays %2.</source>
        <translation>%1: el cliente paga %2.</translation>
    </message>
    <message>
        <source>Drop-off (F2)</source>
        <translation>Paquete prepagado (F2)</translation>
    </message>
    <message>
        <source>Scan or type its number</source>
        <translation>Escanee o escriba su número</translation>
    </message>
    <message>
        <source>This is no number of USPS, UPS or FedEx. It is kept as typed.</source>
        <translation>No es un número de USPS, UPS ni FedEx. Se guarda tal como se escribió.</translation>
    </message>
    <message>
        <source>History has no such label. To take it as a drop-off, weigh it and press Enter.</source>
        <translation>El Historial no tiene esa etiqueta. Para recibirlo como paquete prepagado, péselo y pulse Intro.</translation>
    </message>
    <message>
        <source>Item (F4)</source>
        <translation>Artículo (F4)</translation>
    </message>
    <message>
        <source>such as a box, or packing</source>
        <translation>como una caja o el embalaje</translation>
    </message>
    <message>
        <source>Price of one</source>
        <translation>Precio de uno</translation>
    </message>
    <message>
        <source>Add the item</source>
        <translation>Agregar el artículo</translation>
    </message>
    <message>
        <source>The lines of this sale</source>
        <translation>Las líneas de esta venta</translation>
    </message>
    <message>
        <source>%1 (taxable)</source>
        <translation>%1 (con impuesto)</translation>
    </message>
    <message>
        <source>A label stays on the sale. To take off its charge, void it in History.</source>
        <translation>Una etiqueta se queda en la venta. Para quitar su cargo, anúlela en el Historial.</translation>
    </message>
    <message>
        <source>It is for the customer at the counter</source>
        <translation>Es para el cliente del mostrador</translation>
    </message>
    <message>
        <source>Sender… (Ctrl+F)</source>
        <translation>Remitente… (Ctrl+F)</translation>
    </message>
    <message>
        <source>The number on its paper form (F7)</source>
        <translation>El número de su formulario de papel (F7)</translation>
    </message>
    <message>
        <source>Scan or type it, and press Enter</source>
        <translation>Escanéelo o escríbalo, y pulse Intro</translation>
    </message>
    <message>
        <source>A sale begins with its first line: F8 on a quote, an item or a drop-off. A label that you buy while it is open joins it.</source>
        <translation>Una venta empieza con su primera línea: F8 en una cotización, un artículo o un paquete prepagado. Una etiqueta que compre mientras esté abierta se suma a ella.</translation>
    </message>
    <message>
        <source>Sale</source>
        <translation>Venta</translation>
    </message>
    <message>
        <source>Take a drop-off</source>
        <translation>Recibir un paquete prepagado</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Agregar un artículo</translation>
    </message>
    <message>
        <source>Go to the lines</source>
        <translation>Ir a las líneas</translation>
    </message>
    <message>
        <source>Type the number of a paper form</source>
        <translation>Escribir el número de un formulario de papel</translation>
    </message>
    <message>
        <source>Ship it (F8)</source>
        <translation>Enviarlo (F8)</translation>
    </message>
    <message>
        <source>Print the receipt (F9)</source>
        <translation>Imprimir el recibo (F9)</translation>
    </message>
    <message>
        <source>F2 drop-off  ·  F4 item  ·  F6 lines</source>
        <translation>F2 prepagado  ·  F4 artículo  ·  F6 líneas</translation>
    </message>
    <message>
        <source>Make it tax-free</source>
        <translation>Quitar el impuesto</translation>
    </message>
    <message>
        <source>Make it taxable</source>
        <translation>Cobrar impuesto</translation>
    </message>
    <message>
        <source>A name, a phone, or a tracking or receipt number</source>
        <translation>Un nombre, un teléfono, o un número de rastreo o de recibo</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Remitente</translation>
    </message>
    <message>
        <source>Continue it here</source>
        <translation>Continuarla aquí</translation>
    </message>
    <message>
        <source>open at %1</source>
        <translation>abierta en %1</translation>
    </message>
    <message>
        <source>No sale was found.</source>
        <translation>No se encontró ninguna venta.</translation>
    </message>
    <message>
        <source>The customer was erased from sales, and from this many labels: %1.</source>
        <translation>El cliente se borró de las ventas y de este número de etiquetas: %1.</translation>
    </message>
    <message>
        <source>The sender</source>
        <translation>El remitente</translation>
    </message>
    <message>
        <source>Use this sender (F9)</source>
        <translation>Usar este remitente (F9)</translation>
    </message>
    <message>
        <source>The shop is the sender</source>
        <translation>La tienda es el remitente</translation>
    </message>
    <message>
        <source>Type the customer&apos;s name and address. An earlier sender is offered by name or phone.</source>
        <translation>Escriba el nombre y la dirección del cliente. Un remitente anterior se ofrece por nombre o teléfono.</translation>
    </message>
    <message>
        <source>Your shop is the sender.</source>
        <translation>Su tienda es el remitente.</translation>
    </message>
    <message>
        <source>Percent of USPS&apos;s price</source>
        <translation>Porcentaje del precio de USPS</translation>
    </message>
    <message>
        <source>Amount for each piece</source>
        <translation>Monto por pieza</translation>
    </message>
    <message>
        <source>Markups</source>
        <translation>Sobreprecios</translation>
    </message>
    <message>
        <source>Size, if it is a box</source>
        <translation>Tamaño, si es una caja</translation>
    </message>
    <message>
        <source>Items that you sell</source>
        <translation>Artículos que usted vende</translation>
    </message>
    <message>
        <source>Tax on taxable lines</source>
        <translation>Impuesto de las líneas que lo llevan</translation>
    </message>
    <message>
        <source>A customer pays USPS&apos;s retail or commercial price, whichever your quotes show, plus the one markup that fits best. A Contract Postal Unit may add none.</source>
        <translation>El cliente paga el precio al público o el comercial de USPS, el que muestren sus cotizaciones, más el sobreprecio que mejor corresponda. Una Contract Postal Unit no puede agregar ninguno.</translation>
    </message>
    <message>
        <source>Selling</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Sell for %1 and print (F9)</source>
        <translation>Vender por %1 e imprimir (F9)</translation>
    </message>
    <message>
        <source>Sell for %1, to ship on %2 (F9)</source>
        <translation>Vender por %1, para enviar el %2 (F9)</translation>
    </message>
    <message>
        <source>%1 charged another price than expected. History has the amount.</source>
        <translation>%1 cobró un precio distinto del previsto. El Historial tiene el monto.</translation>
    </message>
    <message>
        <source>Answer the question about the contents</source>
        <translation>Responder la pregunta sobre el contenido</translation>
    </message>
    <message>
        <source>This label was voided, and its %1 is off the total.</source>
        <translation>Esta etiqueta se anuló, y sus %1 se quitaron del total.</translation>
    </message>
    <message>
        <source>It has changed in the shop.</source>
        <translation>Cambió en la tienda.</translation>
    </message>
    <message>
        <source>Taken off the list, since they are no longer open in the shop: %1.</source>
        <translation>Quitados de la lista, porque ya no están abiertos en la tienda: %1.</translation>
    </message>
    <message>
        <source>Part of the combined order %1 has changed in the shop. Remove it, and get the orders again.</source>
        <translation>Una parte del pedido combinado %1 cambió en la tienda. Quítelo y traiga los pedidos de nuevo.</translation>
    </message>
    <message>
        <source>Left out, %1: %2.</source>
        <translation>Omitidos, %1: %2.</translation>
    </message>
    <message>
        <source>TCGplayer</source>
        <translation>TCGplayer</translation>
    </message>
    <message>
        <source>This makes %1 labels.</source>
        <translation>Esto crea %1 etiquetas.</translation>
    </message>
    <message>
        <source>A shop&apos;s order in History is damaged, or is from a newer Postdesk.</source>
        <translation>Un pedido de una tienda en el Historial está dañado o es de un Postdesk más nuevo.</translation>
    </message>
    <message>
        <source>not paid for, or on hold</source>
        <translation>sin pagar o en espera</translation>
    </message>
    <message>
        <source>%1 is throttling Postdesk, since it has had too many calls. Wait a minute, and try again.</source>
        <translation>%1 está frenando a Postdesk porque recibió demasiadas llamadas. Espere un minuto e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 points to another address, and Postdesk does not take your key there. Link it by the address that a browser ends up at.</source>
        <translation>%1 remite a otra dirección, y Postdesk no lleva allí su clave. Vincúlela con la dirección a la que llega un navegador.</translation>
    </message>
    <message>
        <source>%1 sent a web page in place of an answer (HTTP %2). A firewall or a security plug-in is probably in the way. Ask its host to let calls to the shop&apos;s API through.</source>
        <translation>%1 envió una página web en lugar de una respuesta (HTTP %2). Probablemente lo impide un cortafuegos o un complemento de seguridad. Pida a su proveedor que deje pasar las llamadas a la API de la tienda.</translation>
    </message>
    <message>
        <source>The answer from %1 could not be read. Try again, and check the shop&apos;s address.</source>
        <translation>No se pudo leer la respuesta de %1. Inténtelo de nuevo y revise la dirección de la tienda.</translation>
    </message>
    <message>
        <source>Link the shop in Settings, or set %1 and %2.</source>
        <translation>Vincule la tienda en Ajustes, o defina %1 y %2.</translation>
    </message>
    <message>
        <source>%1 is not linked here. Link it in Settings.</source>
        <translation>%1 no está vinculada aquí. Vincúlela en Ajustes.</translation>
    </message>
    <message>
        <source>The key for %1 is missing.</source>
        <translation>Falta la clave de %1.</translation>
    </message>
    <message>
        <source>Enter the shop&apos;s address.</source>
        <translation>Escriba la dirección de la tienda.</translation>
    </message>
    <message>
        <source>Paste the whole key and its secret. Neither has spaces in it.</source>
        <translation>Pegue la clave completa y su secreto. Ninguno lleva espacios.</translation>
    </message>
    <message>
        <source>Nothing was bought: in the shop, order %1 is now %2.</source>
        <translation>No se compró nada: en la tienda, el pedido %1 figura ahora así: %2.</translation>
    </message>
    <message>
        <source>Nothing was bought: order %1 has changed in the shop. Get the orders again.</source>
        <translation>No se compró nada: el pedido %1 cambió en la tienda. Traiga los pedidos de nuevo.</translation>
    </message>
    <message>
        <source>Tracking numbers given to the shop: %1.</source>
        <translation>Números de rastreo dados a la tienda: %1.</translation>
    </message>
    <message>
        <source>Voided labels taken back in the shop: %1.</source>
        <translation>Etiquetas anuladas retiradas en la tienda: %1.</translation>
    </message>
    <message>
        <source>Orders that the shop has not been told of yet: %1. Postdesk will try again.</source>
        <translation>Pedidos de los que aún no se avisó a la tienda: %1. Postdesk lo intentará de nuevo.</translation>
    </message>
    <message>
        <source>Order %1: %2</source>
        <translation>Pedido %1: %2</translation>
    </message>
    <message>
        <source>The app can only read. Give it the scope write_merchant_managed_fulfillment_orders, and install it again.</source>
        <translation>La aplicación solo puede leer. Dele el permiso write_merchant_managed_fulfillment_orders e instálela de nuevo.</translation>
    </message>
    <message>
        <source>It was canceled in the shop, so the buyer was not told. Void its label.</source>
        <translation>Se canceló en la tienda, así que no se avisó al comprador. Anule su etiqueta.</translation>
    </message>
    <message>
        <source>It is now unpaid or on hold in the shop. The buyer is told once it is open again.</source>
        <translation>Ahora está sin pagar o en espera en la tienda. Se avisará al comprador cuando vuelva a estar abierto.</translation>
    </message>
    <message>
        <source>Its items are no longer open in the shop, so the buyer was not told this number. Look at the order there.</source>
        <translation>Sus artículos ya no están pendientes en la tienda, así que no se dio este número al comprador. Revise allí el pedido.</translation>
    </message>
    <message>
        <source>To get tariff codes from Shopify, give the app the scope read_inventory.</source>
        <translation>Para obtener los códigos arancelarios de Shopify, dé a la aplicación el permiso read_inventory.</translation>
    </message>
    <message>
        <source>At dev.shopify.com, make an app in the organization that owns your store.</source>
        <translation>En dev.shopify.com, cree una aplicación en la organización dueña de su tienda.</translation>
    </message>
    <message>
        <source>Give it the scopes read_orders, write_merchant_managed_fulfillment_orders and read_inventory.</source>
        <translation>Dele los permisos read_orders, write_merchant_managed_fulfillment_orders y read_inventory.</translation>
    </message>
    <message>
        <source>Under its Settings › Access requests, enable protected customer data, with name, address and phone.</source>
        <translation>En Settings › Access requests, active los datos protegidos de clientes, con nombre, dirección y teléfono.</translation>
    </message>
    <message>
        <source>Install it in your store. Enter the store&apos;s address below, and paste the app&apos;s client ID and secret.</source>
        <translation>Instálela en su tienda. Escriba abajo la dirección de la tienda, y pegue el ID de cliente y el secreto de la aplicación.</translation>
    </message>
    <message>
        <source>Client ID</source>
        <translation>ID de cliente</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Secreto de cliente</translation>
    </message>
    <message>
        <source>Or an older app&apos;s token</source>
        <translation>O el token de una aplicación antigua</translation>
    </message>
    <message>
        <source>%1 did not accept the client ID and secret. Check both, that the app is installed, and that it is in the organization that owns the store.</source>
        <translation>%1 no aceptó el ID de cliente y el secreto. Revise ambos, que la aplicación esté instalada y que pertenezca a la organización dueña de la tienda.</translation>
    </message>
    <message>
        <source>%1 did not accept the access token. Link the shop again.</source>
        <translation>%1 no aceptó el token de acceso. Vincule la tienda de nuevo.</translation>
    </message>
    <message>
        <source>Shopify has frozen or locked %1. Its owner can see why in the store&apos;s admin.</source>
        <translation>Shopify congeló o bloqueó %1. Su dueño puede ver el motivo en el panel de la tienda.</translation>
    </message>
    <message>
        <source>Shopify does not give this app your customers&apos; addresses. In the Dev Dashboard, open the app&apos;s Settings › Access requests, and enable protected customer data with name, address and phone. The Basic plan may not allow it: then use the store&apos;s export of orders.</source>
        <translation>Shopify no da a esta aplicación las direcciones de sus clientes. En el Dev Dashboard, abra Settings › Access requests de la aplicación y active los datos protegidos de clientes con nombre, dirección y teléfono. Puede que el plan Basic no lo permita: en ese caso, use la exportación de pedidos de la tienda.</translation>
    </message>
    <message>
        <source>The app may not do this. Give it the scopes read_orders and write_merchant_managed_fulfillment_orders, and install it again. Shopify says: %1</source>
        <translation>La aplicación no puede hacer esto. Dele los permisos read_orders y write_merchant_managed_fulfillment_orders, e instálela de nuevo. Shopify dice: %1</translation>
    </message>
    <message>
        <source>Shopify says: %1</source>
        <translation>Shopify dice: %1</translation>
    </message>
    <message>
        <source>Its items are at several locations: %1. One label would mark them all as shipped.</source>
        <translation>Sus artículos están en varias ubicaciones: %1. Una sola etiqueta los marcaría todos como enviados.</translation>
    </message>
    <message>
        <source>%1 no longer has this order.</source>
        <translation>%1 ya no tiene este pedido.</translation>
    </message>
    <message>
        <source>The key for %1 is read-only. In WooCommerce, make one with Read/Write permission, and link the shop again.</source>
        <translation>La clave de %1 es de solo lectura. En WooCommerce, cree una con permiso de lectura y escritura, y vincule la tienda de nuevo.</translation>
    </message>
    <message>
        <source>%1 did not accept the key. Check the key and its secret, that its user may manage orders, and that the host passes the Authorization header on. It says: %2</source>
        <translation>%1 no aceptó la clave. Revise la clave y su secreto, que su usuario pueda gestionar pedidos y que el servidor transmita el encabezado Authorization. Dice: %2</translation>
    </message>
    <message>
        <source>WooCommerce was not found at %1. Check the address.</source>
        <translation>No se encontró WooCommerce en %1. Revise la dirección.</translation>
    </message>
    <message>
        <source>WooCommerce was not found at %1. Check the address, and that WordPress&apos;s permalinks are not set to Plain.</source>
        <translation>No se encontró WooCommerce en %1. Revise la dirección, y que los enlaces permanentes de WordPress no estén en Simple.</translation>
    </message>
    <message>
        <source>Some of its items are for pickup. Check what is to ship.</source>
        <translation>Algunos de sus artículos son para recoger. Revise qué hay que enviar.</translation>
    </message>
    <message>
        <source>The shop did not say its unit of weight, so its weights were left out.</source>
        <translation>La tienda no indicó su unidad de peso, así que se omitieron sus pesos.</translation>
    </message>
    <message>
        <source>In WordPress, open WooCommerce › Settings › Advanced › REST API.</source>
        <translation>En WordPress, abra WooCommerce › Ajustes › Avanzado › API REST.</translation>
    </message>
    <message>
        <source>Add a key, with the permission Read/Write.</source>
        <translation>Agregue una clave con permiso de lectura y escritura.</translation>
    </message>
    <message>
        <source>Enter your shop&apos;s address below, and paste the key and its secret.</source>
        <translation>Escriba abajo la dirección de su tienda, y pegue la clave y su secreto.</translation>
    </message>
    <message>
        <source>Did the customer buy all of it, for %1? End of day will count it as sold. If the customer only asked, go back and remove those lines.</source>
        <translation>¿El cliente lo compró todo, por %1? El cierre del día lo contará como vendido. Si el cliente solo preguntó, vuelva y quite esas líneas.</translation>
    </message>
    <message>
        <source>Its price comes off its sale. If the customer has paid, the receipt then shows what to give back.</source>
        <translation>Su precio se quita de su venta. Si el cliente ya pagó, el recibo mostrará cuánto devolverle.</translation>
    </message>
    <message>
        <source>Not told</source>
        <translation>Sin avisar</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Told</source>
        <translation>Avisada</translation>
    </message>
    <message>
        <source>Save the tracking numbers for Amazon, eBay or TCGplayer…</source>
        <translation>Guardar los números de rastreo para Amazon, eBay o TCGplayer…</translation>
    </message>
    <message>
        <source>Get orders (Ctrl+G)</source>
        <translation>Traer pedidos (Ctrl+G)</translation>
    </message>
    <message>
        <source>Copy the next tracking number, as for Etsy</source>
        <translation>Copiar el siguiente número de rastreo, como para Etsy</translation>
    </message>
    <message>
        <source>Getting orders…</source>
        <translation>Trayendo pedidos…</translation>
    </message>
    <message>
        <source>Getting orders from %1… %2 so far.</source>
        <translation>Trayendo pedidos de %1… Van %2.</translation>
    </message>
    <message>
        <source>Save the tracking numbers for %1</source>
        <translation>Guardar los números de rastreo para %1</translation>
    </message>
    <message>
        <source>Orders in the file for %1: %2.</source>
        <translation>Pedidos en el archivo para %1: %2.</translation>
    </message>
    <message>
        <source>No order has a real label whose number must be given to its shop by hand.</source>
        <translation>Ningún pedido tiene una etiqueta real cuyo número haya que dar a mano a su tienda.</translation>
    </message>
    <message>
        <source>That was the last one.</source>
        <translation>Ese era el último.</translation>
    </message>
    <message>
        <source>Copied the number for order %1, %2: %3</source>
        <translation>Se copió el número del pedido %1, %2: %3</translation>
    </message>
    <message>
        <source>The sale has no lines yet</source>
        <translation>La venta aún no tiene líneas</translation>
    </message>
    <message>
        <source>The receipt will charge for all of it.</source>
        <translation>El recibo lo cobrará todo.</translation>
    </message>
    <message>
        <source>Print it anyway</source>
        <translation>Imprimir de todos modos</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Vínculos</translation>
    </message>
    <message>
        <source>Kind of shop</source>
        <translation>Tipo de tienda</translation>
    </message>
    <message>
        <source>Linked shops</source>
        <translation>Tiendas vinculadas</translation>
    </message>
    <message>
        <source>Link a shop</source>
        <translation>Vincular una tienda</translation>
    </message>
    <message>
        <source>The shop&apos;s web address</source>
        <translation>La dirección web de la tienda</translation>
    </message>
    <message>
        <source>The shop is linked. In Orders, press Get orders.</source>
        <translation>La tienda está vinculada. En Pedidos, pulse Traer pedidos.</translation>
    </message>
    <message>
        <source>Test and link</source>
        <translation>Probar y vincular</translation>
    </message>
    <message>
        <source>The link to %1 works.</source>
        <translation>El vínculo con %1 funciona.</translation>
    </message>
    <message>
        <source>Unlink %1? It gets no more tracking numbers until you link it again.</source>
        <translation>¿Desvincular %1? No recibirá más números de rastreo hasta que la vincule de nuevo.</translation>
    </message>
    <message>
        <source>Unlink</source>
        <translation>Desvincular</translation>
    </message>
    <message>
        <source>No shop is linked. A linked shop gives Postdesk its orders, and gets their tracking numbers.</source>
        <translation>No hay ninguna tienda vinculada. Una tienda vinculada le da sus pedidos a Postdesk y recibe sus números de rastreo.</translation>
    </message>
    <message>
        <source>The shop has another address for it: %1.</source>
        <translation>La tienda tiene otra dirección para este pedido: %1.</translation>
    </message>
    <message>
        <source>Practice and test labels do not count.</source>
        <translation>Las etiquetas de práctica y de prueba no cuentan.</translation>
    </message>
    <message>
        <source>Paste rows</source>
        <translation>Pegar filas</translation>
    </message>
    <message>
        <source>Postdesk&apos;s data for the shop</source>
        <translation>Datos de Postdesk para la tienda</translation>
    </message>
    <message>
        <source>Its cell “Postdesk Shop Data” was changed, so its shop may not get the tracking number. Export the file again.</source>
        <translation>Su celda “Postdesk Shop Data” se cambió, así que puede que su tienda no reciba el número de rastreo. Exporte el archivo de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) (%1)</source>
        <translation>
            <numerusform>%n pedido (%1)</numerusform>
            <numerusform>%n pedidos (%1)</numerusform>
        </translation>
    </message>
    <message>
        <source>Its address is now the shop&apos;s. It was %1.</source>
        <translation>Su dirección es ahora la de la tienda. Antes era %1.</translation>
    </message>
    <message>
        <source>%1 has an order with this number and buyer too. It may be the same one.</source>
        <translation>%1 también tiene un pedido con este número y este comprador. Puede ser el mismo.</translation>
    </message>
    <message>
        <source>The shop now has %1 items for it, and its label %2 was bought for %3. Void that label and buy another, or give the shop its number by hand.</source>
        <translation>La tienda tiene ahora %1 artículos para este pedido, y su etiqueta %2 se compró para %3. Anule esa etiqueta y compre otra, o dé su número a la tienda a mano.</translation>
    </message>
    <message>
        <source>The shop has %1 items for it, and the file has %2.</source>
        <translation>La tienda tiene %1 artículos para este pedido, y el archivo tiene %2.</translation>
    </message>
    <message>
        <source>paid with a test payment</source>
        <translation>pagado con un pago de prueba</translation>
    </message>
    <message>
        <source>The shop did not answer, and may still be telling the buyer. Postdesk looks again before it repeats that.</source>
        <translation>La tienda no respondió, y puede que todavía esté avisando al comprador. Postdesk lo comprueba de nuevo antes de repetirlo.</translation>
    </message>
    <message>
        <source>%1 has no key here. Link it again below.</source>
        <translation>%1 no tiene clave aquí. Vincúlela de nuevo abajo.</translation>
    </message>
    <message>
        <source>It is not among the open orders of %1. It may have been canceled or shipped since its export.</source>
        <translation>No está entre los pedidos abiertos de %1. Puede haberse cancelado o enviado desde su exportación.</translation>
    </message>
    <message>
        <source>Held, since the shop does not have them as open: %1.</source>
        <translation>Retenidos, porque la tienda no los tiene como abiertos: %1.</translation>
    </message>
    <message>
        <source>Not told to the shop, since their labels no longer fit them: %1.</source>
        <translation>Sin avisar a la tienda, porque sus etiquetas ya no les corresponden: %1.</translation>
    </message>
    <message>
        <source>A package for this order has shipped already, as %1. Check which of its items are still to ship, and weigh those.</source>
        <translation>Ya se envió un paquete de este pedido, como %1. Revise qué artículos faltan por enviar y pese esos.</translation>
    </message>
    <message>
        <source>Nothing was bought: order %1 has changed in the shop since its label was bought. Void that label, and get the orders again.</source>
        <translation>No se compró nada: el pedido %1 cambió en la tienda desde que se compró su etiqueta. Anule esa etiqueta y traiga los pedidos de nuevo.</translation>
    </message>
    <message>
        <source>The shop has another address or more items for order %1, so it is not told. Void the label, or correct the shop and get the orders again.</source>
        <translation>La tienda tiene otra dirección o más artículos para el pedido %1, así que no se le avisa. Anule la etiqueta, o corrija la tienda y traiga los pedidos de nuevo.</translation>
    </message>
    <message>
        <source>Its address has changed in the shop since its label was bought, so the buyer was not told. Void its label, and get the orders again.</source>
        <translation>Su dirección cambió en la tienda desde que se compró su etiqueta, así que no se avisó al comprador. Anule su etiqueta y traiga los pedidos de nuevo.</translation>
    </message>
    <message>
        <source>Its label was voided. Remove it if it is not to ship.</source>
        <translation>Su etiqueta se anuló. Quítelo si no se va a enviar.</translation>
    </message>
    <message>
        <source>Updated from the shop: %1.</source>
        <translation>Actualizados desde la tienda: %1.</translation>
    </message>
    <message>
        <source>Upload it where you got the export.</source>
        <translation>Súbalo donde obtuvo la exportación.</translation>
    </message>
    <message>
        <source>Order %1 is left out of the upload file, since its label %2 no longer fits its row. Correct the row, or give the shop that number by hand.</source>
        <translation>El pedido %1 queda fuera del archivo, porque su etiqueta %2 ya no corresponde a su fila. Corrija la fila, o dé ese número a la tienda a mano.</translation>
    </message>
    <message>
        <source>The file takes one number for an order. Give the shop %2, the further package of order %1, by hand.</source>
        <translation>El archivo admite un número por pedido. Dé a la tienda a mano %2, el otro paquete del pedido %1.</translation>
    </message>
    <message>
        <source>None of these orders is from Amazon, eBay or TCGplayer and has a real label. For orders that you bought earlier, open their export again.</source>
        <translation>Ninguno de estos pedidos es de Amazon, eBay o TCGplayer y tiene una etiqueta real. Para los pedidos que compró antes, abra de nuevo su exportación.</translation>
    </message>
    <message>
        <source>The shop could not say whether the order still stands, so it was not bought. %1</source>
        <translation>La tienda no pudo decir si el pedido sigue en pie, así que no se compró. %1</translation>
    </message>
    <message>
        <source>%1 is not available (HTTP 503). It may be down for maintenance, or a firewall may be in the way. Try again later, and then ask its host.</source>
        <translation>%1 no está disponible (HTTP 503). Puede estar en mantenimiento, o un cortafuegos puede estar bloqueando el paso. Inténtelo más tarde, y después consulte a su proveedor de alojamiento.</translation>
    </message>
    <message>
        <source>If a linked shop has its number, the number is taken back there, and the buyer may get an email about that.</source>
        <translation>Si una tienda vinculada tiene su número, el número se retira allí, y el comprador puede recibir un correo sobre ello.</translation>
    </message>
    <message>
        <source>Under More, save the tracking numbers for your marketplace.</source>
        <translation>En Más, guarde los números de rastreo para su plataforma de ventas.</translation>
    </message>
    <message>
        <source>Other orders with the same goods that changed too: %1. Ctrl+Z takes it back.</source>
        <translation>Otros pedidos con los mismos artículos que también cambiaron: %1. Ctrl+Z lo deshace.</translation>
    </message>
    <message>
        <source>Order %1 has another package. Check the weight of each.</source>
        <translation>El pedido %1 tiene otro paquete. Revise el peso de cada uno.</translation>
    </message>
    <message>
        <source>Numbers that are not in the file: %1.</source>
        <translation>Números que no están en el archivo: %1.</translation>
    </message>
</context>
</TS>
