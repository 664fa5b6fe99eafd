<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<!-- Model-translated; not yet checked by a native speaker. -->
<context>
<name>ShakeField</name>
<message>
<location filename="../core/formats/archives.py" />
<source>files</source>
<translation>file</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>bytes</source>
<translation>byte</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>Split {name} into smaller files.</source>
<translation>Suddividere {name} in file più piccoli.</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>{name} is damaged, or protected by a password. Save or download it again.</source>
<translation>{name} è danneggiato o protetto da password. Salvarlo o scaricarlo di nuovo.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>{layer} has no velocities. Check its columns.</source>
<translation>{layer} non contiene velocità. Controllare le colonne.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Left out {rows}: a value is zero or negative.</source>
<translation>Esclusione di {rows}: un valore è zero o negativo.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>curves</source>
<translation>curve</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Split the table.</source>
<translation>Suddividere la tabella.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>{layer} needs the columns frequency_hz and velocity_m_s. Rename them, or set FREQUENCY_FIELD and VELOCITY_FIELD. Its fields are: {fields}.</source>
<translation>{layer} richiede le colonne frequency_hz e velocity_m_s. Rinominarle, o impostare FREQUENCY_FIELD e VELOCITY_FIELD. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Columns of {layer}: {columns}.</source>
<translation>Colonne di {layer}: {columns}.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The velocities are all under 10, so they are read as km/s.</source>
<translation>Le velocità sono tutte inferiori a 10, quindi sono lette in km/s.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The deviations are read as velocities, not as those of their logs.</source>
<translation>Le deviazioni sono lette come velocità, non come deviazioni dei logaritmi.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Points without a deviation get {sd:.0%}.</source>
<translation>Ai punti senza deviazione si assegna {sd:.0%}.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>A curve needs at least four frequencies.</source>
<translation>Una curva richiede almeno quattro frequenze.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Frequencies must lie between 0.05 and 500 Hz. Check the column and its unit.</source>
<translation>Le frequenze devono essere tra 0.05 e 500 Hz. Controllare la colonna e la sua unità.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Velocities must lie between 30 and 4000 m/s. Check the column and its unit.</source>
<translation>Le velocità devono essere tra 30 e 4000 m/s. Controllare la colonna e la sua unità.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>A deviation is larger than its velocity. Check the column and its unit.</source>
<translation>Una deviazione supera la sua velocità. Controllare la colonna e la sua unità.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The wavelength must fall as the frequency rises. Check the columns.</source>
<translation>La lunghezza d'onda deve diminuire al crescere della frequenza. Controllare le colonne.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>Check that {name} is the right file.</source>
<translation>Verificare che {name} sia il file giusto.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>XML elements</source>
<translation>elementi XML</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} defines XML entities, which are not read. Remove &lt;!ENTITY.</source>
<translation>{name} definisce entità XML, che non vengono lette. Rimuovere &lt;!ENTITY.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} is not valid {kind} ({cause}). It may be cut short: get a new copy.</source>
<translation>{name} non è un file {kind} valido ({cause}). Potrebbe essere troncato: procurarsene una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} is nested more than {limit} levels deep. Check that it is the right file.</source>
<translation>{name} ha più di {limit} livelli di annidamento. Controllare che sia il file giusto.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{name} holds no rupture or event file. Add the earthquake's rupture.json or event.xml from ShakeMap, an OpenQuake rupture, a slip model or QuakeML.</source>
<translation>{name} non contiene file di rottura o di evento. Aggiungere rupture.json o event.xml di ShakeMap, una rottura OpenQuake, un modello di slip o un file QuakeML.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Files used: {files}.</source>
<translation>File usati: {files}.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{path} does not exist. Check the path.</source>
<translation>{path} non esiste. Controllare il percorso.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Choose the folder of one earthquake.</source>
<translation>Scegliere la cartella di un solo terremoto.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{name} holds different files of one kind in several folders, such as {file}. Choose the folder of one earthquake.</source>
<translation>{name} contiene in più cartelle file diversi dello stesso tipo, come {file}. Scegliere la cartella di un solo terremoto.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{file} is used, not {others}. To use another, keep only that one in the folder.</source>
<translation>Si usa {file}, non {others}. Per usarne un altro, lasciare solo quello nella cartella.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Station lists joined: {files}.</source>
<translation>Elenchi di stazioni uniti: {files}.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name} is no coherency model. Make one with 'Coherency of records'.</source>
<translation>{name} non è un modello di coerenza. Crearne uno con 'Coerenza delle registrazioni'.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name} is not of format version {version}. Update ShakeField.</source>
<translation>{name} non è nella versione {version} del formato. Aggiornare ShakeField.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: 'model' must be one of {choices}.</source>
<translation>{name}: 'model' deve essere uno tra {choices}.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: '{key}' must be a number from {low:g} to {high:g}.</source>
<translation>{name}: '{key}' deve essere un numero tra {low:g} e {high:g}.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: '{key}' must be two numbers.</source>
<translation>{name}: '{key}' deve contenere due numeri.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name} is not a variogram model file. Make one with 'Fit variogram'.</source>
<translation>{name} non è un file di modello di variogramma. Crearne uno con 'Adatta variogramma'.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name} is from a newer ShakeField. Update the plugin.</source>
<translation>{name} proviene da una versione più recente di ShakeField. Aggiornare il plugin.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name}: '{entry}' is missing, unknown or out of range. Correct it, or fit the model again.</source>
<translation>{name}: la voce '{entry}' è mancante, sconosciuta o fuori intervallo. Correggerla o adattare di nuovo il modello.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>{name} is truncated or damaged.</source>
<translation>Il file {name} è troncato o danneggiato.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>It has no channel that is known to be vertical.</source>
<translation>Nessun suo canale risulta verticale.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>samples</source>
<translation>campioni</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>Use a few hours of the recordings.</source>
<translation>Usare poche ore delle registrazioni.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>{count} {count:site was|sites were} cut from the recordings by the times in the table. Times without a zone are read by the recorder's clock, usually UTC.</source>
<translation>{count} {count:sito è stato ritagliato|siti sono stati ritagliati} dalle registrazioni secondo gli orari della tabella. Gli orari senza fuso sono letti sull'orologio del registratore, di solito UTC.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>The recordings, from {start} to {end}, cover little or none of the times of {names}. If those are local times, add the zone, as in 09:00+03:00.</source>
<translation>Le registrazioni, da {start} a {end}, coprono poco o per nulla gli orari di {names}. Se sono ore locali, aggiungere il fuso, come in 09:00+03:00.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>The site's times fit several days. Add the date, as in 2024-05-01.</source>
<translation>Gli orari del sito corrispondono a più giorni. Aggiungere la data, come in 2024-05-01.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>Several recorders ran at this time. Name the site's in a column 'station'.</source>
<translation>A quest'ora erano attivi più registratori. Indicare quello del sito in una colonna 'station'.</translation>
</message>
<message>
<location filename="../core/formats/noise/folder_table.py" />
<source>Positions are taken from {name}, in the folder.</source>
<translation>Le posizioni sono prese da {name}, nella cartella.</translation>
</message>
<message>
<location filename="../core/formats/noise/folder_table.py" />
<source>A table in the folder was not used. {cause}</source>
<translation>Una tabella nella cartella non è stata usata. {cause}</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} is truncated. Export it again.</source>
<translation>Il file {name} è troncato. Esportarlo di nuovo.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} needs columns of frequency and H/V.</source>
<translation>{name} deve avere le colonne di frequenza e H/V.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} lacks some of its columns. Export it again.</source>
<translation>Nel file {name} mancano alcune colonne. Esportarlo di nuovo.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} is not an H/V curve: it needs 5 to 200,000 rows of frequency and positive H/V, in order of frequency.</source>
<translation>{name} non è una curva H/V: servono da 5 a 200 000 righe con frequenza e H/V positivo, in ordine di frequenza.</translation>
</message>
<message>
<location filename="../core/formats/noise/noise_text.py" />
<source>{name} has {count} {count:column|columns}, but a recording needs three channels.</source>
<translation>{name} ha {count} {count:colonna|colonne}, ma una registrazione richiede tre canali.</translation>
</message>
<message>
<location filename="../core/formats/noise/noise_text.py" />
<source>{name} does not state its sampling rate. Give it (SAMPLING_RATE_HZ).</source>
<translation>{name} non indica la frequenza di campionamento. Specificarla (SAMPLING_RATE_HZ).</translation>
</message>
<message>
<location filename="../core/formats/noise/pieces.py" />
<source>{pieces} recordings that follow each other were joined into {count} {count:site|sites}.</source>
<translation>{pieces} registrazioni consecutive sono state unite in {count} {count:sito|siti}.</translation>
</message>
<message>
<location filename="../core/formats/noise/plain_curves.py" />
<source>{name} has no column titled H/V. Give it that title.</source>
<translation>{name} non ha una colonna intitolata H/V. Darle questo titolo.</translation>
</message>
<message>
<location filename="../core/formats/noise/plain_curves.py" />
<source>The first column has no title and was taken as frequency in Hz.</source>
<translation>La prima colonna non ha titolo ed è stata letta come frequenza in Hz.</translation>
</message>
<message>
<location filename="../core/formats/noise/saved_sites.py" />
<source>{layer} was made by a later ShakeField. Update the plugin.</source>
<translation>{layer} è stato creato da una versione più recente di ShakeField. Aggiornare il plugin.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_layer.py" />
<source>H/V sites</source>
<translation>Siti H/V</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>{name} is truncated or damaged. Copy it again, or use what can be read (USE_TRUNCATED).</source>
<translation>Il file {name} è troncato o danneggiato. Copiarlo di nuovo, o usarne la parte leggibile (USE_TRUNCATED).</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>Use fewer files for this site.</source>
<translation>Usare meno file per questo sito.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>The recording has no samples at the site's time.</source>
<translation>La registrazione non ha campioni nell'orario del sito.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>{name} is an earthquake record. Set SIGNAL to earthquake.</source>
<translation>{name} è la registrazione di un terremoto. Impostare SIGNAL su earthquake.</translation>
</message>
<message>
<location filename="../core/formats/noise/stored_curves.py" />
<source>The site's stored curve is cut short or of a later version. Run H/V again, and save the sites as a GeoPackage.</source>
<translation>La curva salvata del sito è troncata o di una versione più recente. Eseguire di nuovo H/V e salvare i siti come GeoPackage.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{folder} holds no recording or H/V curve that can be read. Choose a folder of miniSEED, SAC, GCF, SEG-2, SAF, text or .hv files. {problem}</source>
<translation>{folder} non contiene registrazioni o curve H/V leggibili. Scegliere una cartella di file miniSEED, SAC, GCF, SEG-2, SAF, di testo o .hv. {problem}</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{path} is not a folder. Choose the survey's folder.</source>
<translation>{path} non è una cartella. Scegliere la cartella della campagna.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>Choose the folder of one survey.</source>
<translation>Scegliere la cartella di una sola campagna.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is in Tromino's own format. Export it from Grilla.</source>
<translation>Il file {name} è nel formato proprietario del Tromino. Esportarlo da Grilla.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is not a recording or curve in a known format.</source>
<translation>{name} non è una registrazione o una curva in un formato noto.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is empty.</source>
<translation>Il file {name} è vuoto.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>{layer} has no soil layers. Check its columns.</source>
<translation>{layer} non contiene strati di terreno. Controllarne le colonne.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>profiles</source>
<translation>profili</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Profiles found: {count:,}.</source>
<translation>Profili trovati: {count:,}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The last layer has a thickness, but is taken as the half-space in: {sites}. To put bedrock below it, give BEDROCK_VS_M_S.</source>
<translation>L'ultimo strato ha uno spessore, ma è considerato semispazio in: {sites}. Per porre il substrato al di sotto, indicare BEDROCK_VS_M_S.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>{layer} needs rows of layers with a column vs, and one named thickness, top or bottom. Rename them, or set VS_FIELD and THICKNESS_FIELD. Its fields are: {fields}.</source>
<translation>{layer} deve avere una riga per strato, con una colonna vs e una chiamata thickness, top o bottom. Rinominarle, oppure impostare VS_FIELD e THICKNESS_FIELD. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Damping is read as a percentage.</source>
<translation>Lo smorzamento viene letto come percentuale.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a density get {soil:g} kg/m³, or {rock:g} from a Vs of {vs:g} m/s.</source>
<translation>Agli strati senza densità si assegnano {soil:g} kg/m³, oppure {rock:g} a partire da una Vs di {vs:g} m/s.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without damping get {damping:g}; the half-space gets none.</source>
<translation>Agli strati senza smorzamento si assegna {damping:g}; il semispazio non è smorzato.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a deviation of ln Vs get {sd:g}.</source>
<translation>Agli strati senza deviazione di ln Vs si assegna {sd:g}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>In strong shaking, layers under {vs:g} m/s follow Darendeli's curves, which set their damping too.</source>
<translation>Nello scuotimento forte gli strati sotto {vs:g} m/s seguono le curve di Darendeli, che ne fissano anche lo smorzamento.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a plasticity index get {pi:g}.</source>
<translation>Agli strati senza indice di plasticità si assegna {pi:g}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Stresses are computed with the water table at {depth:g} m, unless a site has its own.</source>
<translation>Le tensioni sono calcolate con la falda a {depth:g} m, salvo nei siti che hanno la propria.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The plasticity index must lie between 0 and 200.</source>
<translation>L'indice di plasticità deve essere tra 0 e 200.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>OCR must lie between 0.5 and 50.</source>
<translation>OCR deve essere tra 0.5 e 50.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The mean stress must lie between 1 and 50,000 kPa.</source>
<translation>La tensione media deve essere tra 1 e 50.000 kPa.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The depth of the water table must not be negative.</source>
<translation>La profondità della falda non può essere negativa.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Give the plasticity index in per cent, such as 20.</source>
<translation>Indicare l'indice di plasticità in percentuale, ad esempio 20.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Merge thin layers, or name the sites (PROFILE_FIELD).</source>
<translation>Accorpare gli strati sottili, oppure indicare i nomi dei siti (PROFILE_FIELD).</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>layers</source>
<translation>strati</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The layers must start at depth 0 and follow without gaps or overlaps.</source>
<translation>Gli strati devono iniziare a profondità 0 e susseguirsi senza lacune né sovrapposizioni.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Every layer above the half-space needs a thickness in m. If these rows are several profiles, name each one (PROFILE_FIELD).</source>
<translation>Ogni strato sopra il semispazio deve avere uno spessore in m. Se queste righe sono più profili, dare un nome a ciascuno (PROFILE_FIELD).</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Every layer needs a Vs of 10 to 6000 m/s. Check the unit.</source>
<translation>Ogni strato deve avere una Vs tra 10 e 6000 m/s. Controllare l'unità.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Densities must lie between 500 and 4000 kg/m³.</source>
<translation>Le densità devono essere comprese tra 500 e 4000 kg/m³.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Damping must lie between 0 and 0.3 (30 %).</source>
<translation>Lo smorzamento deve essere compreso tra 0 e 0.3 (30 %).</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The deviation of ln Vs must lie between 0 and 1.</source>
<translation>La deviazione di ln Vs deve essere compresa tra 0 e 1.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Split the folder.</source>
<translation>Suddividere la cartella.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>No accelerogram could be read in {folder}. The formats are {formats}, miniSEED, SAC and others of ObsPy; unpack any archive but a ZIP first. {cause}</source>
<translation>Nessun accelerogramma leggibile in {folder}. I formati sono {formats}, miniSEED, SAC e altri di ObsPy; estrarre prima gli archivi che non sono ZIP. {cause}</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} was left out. {cause}</source>
<translation>Il file {name} è stato escluso. {cause}</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Files in no known accelerogram format: {names}.</source>
<translation>File in un formato accelerometrico sconosciuto: {names}.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Passed over, as they hold no acceleration: {names}.</source>
<translation>Saltati perché non contengono accelerazioni: {names}.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Read {channels} {channels:channel|channels} from {files} {files:file|files}.</source>
<translation>Canali letti: {channels}, da {files} file.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Cut {name} to the earthquake.</source>
<translation>Ritagliare {name} sulla durata del terremoto.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} gives no sampling interval between 0.00001 and 1 s.</source>
<translation>{name} non indica un passo di campionamento tra 0.00001 e 1 s.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} has too few samples, or some that are not numbers.</source>
<translation>{name} ha troppo pochi campioni, oppure campioni non numerici.</translation>
</message>
<message>
<location filename="../core/formats/records/cosmos.py" />
<source>Its provider has flagged a problem in {name}.</source>
<translation>Il fornitore dei dati ha segnalato un problema in {name}.</translation>
</message>
<message>
<location filename="../core/formats/records/cwb.py" />
<source>{name} is cut short or damaged. Get a new copy.</source>
<translation>Il file {name} è troncato o danneggiato. Procurarsene una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>The folder {path} does not exist. Check the path.</source>
<translation>La cartella {path} non esiste. Controllare il percorso.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>It lies too deep in other ZIP files. Unpack them first.</source>
<translation>È annidato in troppi file ZIP. Estrarli prima.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>Cannot unpack {name} into the temporary folder: {cause}. Unpack it yourself.</source>
<translation>Impossibile estrarre {name} nella cartella temporanea: {cause}. Estrarlo a mano.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>Unpack the ZIP files, or split the folder.</source>
<translation>Estrarre i file ZIP o dividere la cartella.</translation>
</message>
<message>
<location filename="../core/formats/records/instruments.py" />
<source>The file names no channel, so a sensor's third is taken as vertical.</source>
<translation>Il file non dà nomi ai canali, quindi il terzo di ogni sensore è considerato verticale.</translation>
</message>
<message>
<location filename="../core/formats/records/instruments.py" />
<source>The recorder's gain is not 1, and is not allowed for. Check the peaks.</source>
<translation>Il guadagno dell'acquisitore non è 1 e non viene considerato. Controllare i picchi.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is in no known accelerogram format. As a table it needs evenly spaced times in seconds in the first column, and acceleration in the second.</source>
<translation>{name} non è in un formato accelerometrico noto. Come tabella deve avere tempi equispaziati in secondi nella prima colonna e l'accelerazione nella seconda.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} must have two full columns: period in s, then SA in g.</source>
<translation>{name} deve avere due colonne complete: periodo in s, poi SA in g.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} needs two or more periods, each with an SA above zero.</source>
<translation>{name} deve avere almeno due periodi, ciascuno con SA maggiore di zero.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} has two values at {period:g} s. Keep one.</source>
<translation>{name} ha due valori a {period:g} s. Tenerne uno.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} names no unit, so its SA is read in g.</source>
<translation>{name} non indica l'unità, quindi SA viene letta in g.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is in no known format. As a table it must have two columns of numbers only, but it has the line '{line}'.</source>
<translation>{name} non è in un formato noto. Come tabella deve avere due colonne di soli numeri, ma contiene la riga '{line}'.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is headed '{heading}', which is no acceleration. Give acceleration, such as in g or cm/s².</source>
<translation>{name} ha l'intestazione '{heading}', che non è un'accelerazione. Fornire accelerazioni, ad esempio in g o cm/s².</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>Cannot read {name}: {cause}.</source>
<translation>Impossibile leggere {name}: {cause}.</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>{name} is not in a known recording format.</source>
<translation>{name} non è in un formato di registrazione noto.</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>{name} is truncated or damaged: it cannot be read as {format}. Copy it from the instrument again.</source>
<translation>Il file {name} è troncato o danneggiato: non può essere letto come {format}. Copiarlo di nuovo dallo strumento.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} holds no acceleration. Use the acceleration file.</source>
<translation>{name} non contiene accelerazioni. Usare il file di accelerazione.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} is in '{unit}', which is no unit of acceleration. Use the acceleration file.</source>
<translation>{name} è in '{unit}', che non è un'unità di accelerazione. Usare il file di accelerazione.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has times that do not rise. Get a new copy.</source>
<translation>{name} ha tempi non crescenti. Procurarsi una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has samples that are not numbers. Get a new copy.</source>
<translation>{name} contiene campioni non numerici. Procurarsene una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has {found} {found:sample|samples}, but its header says {stated:.0f}. It is cut short or damaged: get a new copy.</source>
<translation>{name} ha {found} {found:campione|campioni}, ma l'intestazione ne indica {stated:.0f}. È troncato o danneggiato: procurarsi una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>The {format} header of {name} is incomplete. Get a new copy.</source>
<translation>L'intestazione {format} di {name} è incompleta. Procurarsi una nuova copia del file.</translation>
</message>
<message>
<location filename="../core/formats/records/smc.py" />
<source>The header's longitude has no sign, and is read as west.</source>
<translation>La longitudine dell'intestazione è senza segno ed è letta come ovest.</translation>
</message>
<message>
<location filename="../core/formats/records/smc.py" />
<source>floor {n:g}</source>
<translation>piano {n:g}</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: '{text}' is not a measure. Write pga, pgv, ia, cav, mmi, or SA with its period, as in sa_0p3 or SA(0.3).</source>
<translation>{where}: '{text}' non è una misura. Scrivere pga, pgv, ia, cav, mmi, oppure SA con il suo periodo, come sa_0p3 o SA(0.3).</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: '{text}' is not a known unit of {measure}. Convert to {unit}.</source>
<translation>{where}: '{text}' non è un'unità nota di {measure}. Convertire in {unit}.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} needs a column named class. Its columns are: {fields}.</source>
<translation>{layer} richiede una colonna chiamata class. Le sue colonne sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} has no rows. Add a class.</source>
<translation>{layer} non ha righe. Aggiungere una classe.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} needs the columns taxonomy and conversion (or risk_id), and may have weight. Its columns are: {fields}.</source>
<translation>{layer} richiede le colonne taxonomy e conversion (o risk_id), e può avere weight. Le sue colonne sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: give a class and a weight from 0 to 1.</source>
<translation>{where}: indica una classe e un peso da 0 a 1.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer}: the weights of '{name}' add up to {total:.4g}. Make them add up to 1, and keep the rows of one country and one kind of loss.</source>
<translation>{layer}: la somma dei pesi di '{name}' è {total:.4g}. Portala a 1 e tieni le righe di un solo paese e di un solo tipo di perdita.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer}: '{name}' needs one row of loss ratios that rise with the damage, from 0 to 1 and not in per cent.</source>
<translation>{layer}: '{name}' richiede una sola riga di rapporti di perdita crescenti con il danno, da 0 a 1 e non in percentuale.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give one value of {name}.</source>
<translation>Indica un solo valore di {name}.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Damage states need repair costs. Give the table REPAIR_COSTS, or a column loss_ratio that rises from 0 to 1.</source>
<translation>Gli stati di danno richiedono i costi di riparazione. Fornisci la tabella REPAIR_COSTS, o una colonna loss_ratio crescente da 0 a 1.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>{layer} needs the columns class, im and state, with median and beta or with level and poe. For capacity curves, dy, ay, du, au, damping and kappa replace im. Its columns are: {fields}.</source>
<translation>{layer} richiede le colonne class, im e state, con median e beta oppure con level e poe. Per le curve di capacità, dy, ay, du, au, damping e kappa sostituiscono im. Le sue colonne sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The class is empty. Name it on every row.</source>
<translation>La classe è vuota. Indicarla in ogni riga.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>{layer}, class '{name}'</source>
<translation>{layer}, classe '{name}'</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It has no curve. Give its numbers.</source>
<translation>Non ha una curva. Indicane i valori.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A state has no name, or is given twice. Name each once.</source>
<translation>Uno stato non ha nome o è ripetuto. Nomina ciascuno una volta.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give either a level, or a median and a beta.</source>
<translation>Indicare un livello (level), oppure una mediana (median) e un beta.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It names several measures. Give each class one.</source>
<translation>Sono indicate più misure. Assegnarne una sola a ogni classe.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The lowest level is not below the highest. Correct them.</source>
<translation>Il livello minimo non è inferiore al massimo. Correggili.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The median is empty. Give it.</source>
<translation>La mediana è vuota. Indicarla.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give levels and medians above 0, not ln.</source>
<translation>Indicare livelli e mediane maggiori di 0, non i loro ln.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give beta, the standard deviation of ln, above 0 and at most 5.</source>
<translation>Indicare beta, la deviazione standard del ln, maggiore di 0 e al massimo pari a 5.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A heavier state has a lower median. Correct the states.</source>
<translation>Uno stato più grave ha una mediana più bassa. Correggi gli stati.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give every point a level from 0, and a poe from 0 to 1.</source>
<translation>Dai a ogni punto un livello da 0 in su e un poe da 0 a 1.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A level or median is given twice. Remove one.</source>
<translation>Un livello o una mediana compare due volte. Eliminare il doppione.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The first state is less likely than the last. Give the lightest first.</source>
<translation>Il primo stato è meno probabile dell'ultimo. Metti per primo il più lieve.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>No building is damaged from {low:.3g} to {high:.3g} {unit} of {measure}, so the unit cannot be right. State it in a column named unit, such as %g, cm/s2 or m/s.</source>
<translation>Nessun edificio si danneggia tra {low:.3g} e {high:.3g} {unit} di {measure}, quindi l'unità non può essere giusta. Indicala in una colonna chiamata unit, ad esempio %g, cm/s2 o m/s.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>State the unit of displacement (m, cm, mm or in) in a column named unit.</source>
<translation>Indica l'unità dello spostamento (m, cm, mm o in) in una colonna chiamata unit.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give 0 &lt; dy &lt; du and 0 &lt; ay ≤ au, on a curve that softens after yield.</source>
<translation>Indica 0 &lt; dy &lt; du e 0 &lt; ay ≤ au, su una curva che perde rigidezza dopo lo snervamento.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give the elastic damping in per cent (1 to 30), and kappa from 0 to 1.</source>
<translation>Indica lo smorzamento elastico in percentuale (da 1 a 30) e kappa da 0 a 1.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It yields at {ay:.3g} g with a period of {period:.3g} s, so a unit cannot be right. Give ay and au in g, and check the unit of dy.</source>
<translation>Si snerva a {ay:.3g} g con un periodo di {period:.3g} s, quindi un'unità non può essere giusta. Indica ay e au in g e controlla l'unità di dy.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The medians lie far off the capacity curve. Check their unit.</source>
<translation>Le mediane sono lontane dalla curva di capacità. Controllane l'unità.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml.py" />
<source>{name} holds no exposure, fragility or vulnerability. Choose another.</source>
<translation>{name} non contiene esposizione, fragilità o vulnerabilità. Scegline un altro.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer}: the cost '{name}' is of the type '{kind}'. It must be aggregated, per_asset, or per_area with the assets' area and its type.</source>
<translation>{layer}: il costo '{name}' è del tipo '{kind}'. Deve essere aggregated, per_asset, oppure per_area con l'area dei beni e il suo tipo.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer}: the assets lack {name}. Add it.</source>
<translation>{layer}: ai beni manca {name}. Aggiungilo.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer} keeps its assets in {name}, which is not beside it. Copy that file too.</source>
<translation>{layer} tiene i beni in {name}, che non si trova accanto. Copia anche quel file.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer} has no assets. Check that it is the right file.</source>
<translation>{layer} non ha beni. Controlla che sia il file giusto.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: its states are not those of limitStates ({states}). Give each once, in that order.</source>
<translation>{where}: i suoi stati non sono quelli di limitStates ({states}). Indica ciascuno una volta, in quell'ordine.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: the shape '{shape}' is not read. Use logncdf.</source>
<translation>{where}: la forma '{shape}' non viene letta. Usa logncdf.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: give mean and stddev above 0, not as ln.</source>
<translation>{where}: indica mean e stddev maggiori di 0, non come ln.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: &lt;{tag}&gt; is missing. Add it.</source>
<translation>{where}: manca &lt;{tag}&gt;. Aggiungilo.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: {tag} must hold {count} {count:number|numbers}, with a decimal point. Correct it.</source>
<translation>{where}: {tag} deve contenere {count} {count:numero|numeri}, con il punto decimale. Correggilo.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>OpenQuake needs longitudes and latitudes. Check the assets' CRS.</source>
<translation>OpenQuake richiede longitudini e latitudini. Controllare il SR dei beni.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>Export fewer realisations or assets.</source>
<translation>Esportare meno realizzazioni o meno beni.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>rows</source>
<translation>righe</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>The assets share {count:,} OpenQuake {count:site|sites}. Each site has the shaking of its first asset.</source>
<translation>I beni condividono {count:,} {count:sito|siti} OpenQuake. Ogni sito ha lo scuotimento del suo primo bene.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{layer} needs the columns class, im and loss_ratio, with level for curves or median and beta for fragilities. Its columns are: {fields}.</source>
<translation>{layer} deve avere le colonne class, im e loss_ratio, con level per le curve oppure median e beta per le fragilità. Le sue colonne sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>Give loss_ratio from 0 to 1, not in per cent.</source>
<translation>Indicare loss_ratio da 0 a 1, non in percentuale.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>Give cov for curves only, as 0 or more.</source>
<translation>Indicare cov solo per le curve, con valore pari o superiore a 0.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>It mixes a curve with fragilities. Keep one.</source>
<translation>Sono presenti sia una curva sia delle fragilità. Tenere un solo tipo.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>A curve needs two levels or more.</source>
<translation>Una curva richiede almeno due livelli.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>A higher median has a lower loss_ratio. Correct the states.</source>
<translation>A una mediana più alta corrisponde un loss_ratio più basso. Correggere gli stati di danno.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{where}: the loss falls as shaking grows. Check it.</source>
<translation>{where}: la perdita diminuisce al crescere dello scuotimento. Controllare.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{where}: heavy loss starts only at {level:g} g. If the levels are in %g or cm/s², say so in a column named unit.</source>
<translation>{where}: le perdite gravi iniziano solo a {level:g} g. Se i livelli sono in %g o cm/s², indicarlo in una colonna chiamata unit.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>The magnitude and hypocentre are completed from event.xml.</source>
<translation>Magnitudo e ipocentro sono integrati da event.xml.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} gives no magnitude. Set MAGNITUDE, or the event file.</source>
<translation>{name} non indica la magnitudo. Impostare MAGNITUDE o il file di evento.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} gives neither a fault nor a hypocentre with its depth.</source>
<translation>{name} non indica né una faglia né un ipocentro con la sua profondità.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} does not say whether the fault is strike-slip, normal or reverse. Set RAKE if you know it.</source>
<translation>{name} non indica se la faglia è trascorrente, normale o inversa. Impostare RAKE, se noto.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not an event file. Choose ShakeMap's event.xml, or QuakeML.</source>
<translation>{name} non è un file di evento. Scegliere event.xml di ShakeMap o un file QuakeML.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not a ShakeMap rupture, which holds one point or polygons of longitude, latitude and depth. Choose its rupture.json.</source>
<translation>{name} non è una rottura ShakeMap, che contiene un punto oppure poligoni con longitudine, latitudine e profondità. Scegliere il relativo rupture.json.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name}, line {line}</source>
<translation>{name}, riga {line}</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{where}: a fault file needs longitude, latitude and depth.</source>
<translation>{where}: un file di faglia richiede longitudine, latitudine e profondità.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not a rupture file. Choose one of ShakeMap or OpenQuake, a slip model (.fsp) or QuakeML.</source>
<translation>{name} non è un file di rottura. Sceglierne uno di ShakeMap o OpenQuake, un modello di slip (.fsp) o un file QuakeML.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is read as latitude, longitude and depth.</source>
<translation>Il file {name} viene letto come latitudine, longitudine e profondità.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} does not show whether longitude or latitude comes first. Check the fault on a map.</source>
<translation>Da {name} non si capisce se venga prima la longitudine o la latitudine. Controllare la faglia su una mappa.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/fsp.py" />
<source>The slip model is trimmed of edges that hold under {share:.1%} of the slip each.</source>
<translation>Dal modello di slip sono tolti i bordi che contengono ciascuno meno del {share:.1%} dello slip.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/fsp.py" />
<source>{name} is not a whole slip model. It may be cut short: get a new copy.</source>
<translation>{name} non è un modello di slip completo. Potrebbe essere troncato: procurarsene una nuova copia.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Rupture, M {magnitude:g}</source>
<translation>Rottura, M {magnitude:g}</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The tectonic setting is given as '{setting}'.</source>
<translation>Il contesto tettonico indicato è '{setting}'.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Point source: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, {depth:g} km deep.</source>
<translation>Sorgente puntiforme: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, profondità {depth:g} km.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>A point source of M {magnitude:g} underestimates shaking along the fault. Give a fault if one is known.</source>
<translation>Una sorgente puntiforme di M {magnitude:g} sottostima lo scuotimento lungo la faglia. Indicare una faglia, se nota.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Fault: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, {length:.1f} km long, {width:.1f} km wide, top at {top:.1f} km, hypocentre at {depth:.1f} km.</source>
<translation>Faglia: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, lunghezza {length:.1f} km, larghezza {width:.1f} km, bordo superiore a {top:.1f} km, ipocentro a {depth:.1f} km.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The epicentre is {gap:.0f} km from the fault. Check that they belong together, and that longitude and latitude are not swapped.</source>
<translation>L'epicentro dista {gap:.0f} km dalla faglia. Controllare che si riferiscano allo stesso evento e che longitudine e latitudine non siano invertite.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The mechanism is unknown. The fault dips {dip:.0f}°, so it is taken for a thrust (reverse). If you know the rake, fill it in.</source>
<translation>Il meccanismo è sconosciuto. La faglia ha un dip di {dip:.0f}°, quindi è considerata un sovrascorrimento (inversa). Se il rake è noto, inserirlo.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The mechanism is unknown. Where a model needs one, it gets the middle case, a rake of 0°. If you know the rake, fill it in.</source>
<translation>Il meccanismo è sconosciuto. I modelli che lo richiedono usano il caso intermedio, un rake di 0°. Se il rake è noto, inserirlo.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} holds no rupture. Make one with 'Import rupture' or 'Define rupture'.</source>
<translation>{layer} non contiene una rottura. Crearne una con 'Importa rottura' o 'Definisci rottura'.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} is in rupture format {version:g}, from a newer ShakeField. Update the plugin.</source>
<translation>{layer} usa il formato di rottura {version:g}, di una versione più recente di ShakeField. Aggiornare il plugin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} has no Z values, which hold the fault's depths. Save the rupture with Z, or use 'Define rupture' for a trace.</source>
<translation>{layer} non ha i valori Z, che contengono le profondità della faglia. Salvare la rottura con Z, oppure usare 'Definisci rottura' per una traccia.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>No hypocentre is given, so the middle of the fault is used.</source>
<translation>L'ipocentro non è indicato, quindi si usa il centro della faglia.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer}: 'setting' is {text}. Leave it empty, or write one of: {settings}.</source>
<translation>{layer}: 'setting' è {text}. Lasciarlo vuoto o scrivere uno tra: {settings}.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} holds several ruptures. Select one and tick 'Selected features only'.</source>
<translation>{layer} contiene più rotture. Selezionarne una e spuntare 'Solo elementi selezionati'.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer}: '{field}' is {stated:g}, but the geometry gives {actual:.1f}, which is used. Change a fault's shape with 'Define rupture'.</source>
<translation>{layer}: '{field}' vale {stated:g}, ma dalla geometria risulta {actual:.1f}, che è il valore usato. Per cambiare la forma di una faglia usare 'Definisci rottura'.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name} holds {count} ruptures. Choose an OpenQuake rupture model with one, or a ShakeMap rupture or event file.</source>
<translation>{name} contiene {count} rotture. Scegliere un modello di rottura OpenQuake che ne abbia una sola, oppure un file di rottura o di evento ShakeMap.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name}: this kind of rupture cannot be read. Give it as planes, or as a simple, complex or kite fault.</source>
<translation>{name}: questo tipo di rottura non può essere letto. Descriverla con piani, oppure come faglia simple, complex o kite.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name}: &lt;{tag}&gt; is missing or wrong. Correct it.</source>
<translation>{name}: l'elemento &lt;{tag}&gt; manca o è errato. Correggerlo.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} holds {count} earthquakes. Download the QuakeML of one.</source>
<translation>{name} contiene {count} terremoti. Scaricare il QuakeML di uno solo.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} gives a depth of only {depth:g} m. QuakeML counts metres; if the file means km, correct depth_km in the layer.</source>
<translation>{name} dà una profondità di soli {depth:g} m. QuakeML usa i metri; se il file intende km, correggere depth_km nel layer.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} gives the magnitude as {scale}, but the models take moment magnitude. Set MAGNITUDE if Mw is known.</source>
<translation>{name} dà la magnitudo come {scale}, ma i modelli usano la magnitudo momento. Impostare MAGNITUDE se Mw è nota.</translation>
</message>
<message>
<location filename="../core/formats/sheets/sheet.py" />
<source>cells</source>
<translation>celle</translation>
</message>
<message>
<location filename="../core/formats/stations/channels.py" />
<source>These channels disagree with the rest of their station, as dead, clipped or spiked ones do, and are left out: {channels}.</source>
<translation>Questi canali discordano dal resto della loro stazione, come quelli guasti, saturati o con picchi spuri, e sono esclusi: {channels}.</translation>
</message>
<message>
<location filename="../core/formats/stations/channels.py" />
<source>The shaking there is strong: check the records.</source>
<translation>Lì lo scuotimento è forte: controllare le registrazioni.</translation>
</message>
<message>
<location filename="../core/formats/stations/files.py" />
<source>ShakeMap files state their own units and columns, which are used.</source>
<translation>I file ShakeMap dichiarano le proprie unità e colonne, e sono queste a essere usate.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>Stations</source>
<translation>Stazioni</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name} has no station with a position and data to use.</source>
<translation>{name} non ha stazioni con posizione e dati utilizzabili.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station has no position and is|stations have no position and are} left out: {stations}.</source>
<translation>{count} {count:stazione è senza posizione ed è esclusa|stazioni sono senza posizione e sono escluse}: {stations}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}, station {station}: {y:.10g} is no latitude. The coordinates look swapped: exchange the names of the two columns.</source>
<translation>{name}, stazione {station}: {y:.10g} non è una latitudine. Le coordinate sembrano invertite: scambiare i nomi delle due colonne.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}, station {station}: ({x:.10g}, {y:.10g}) is no longitude and latitude. If they are metres, give their system (CRS); else correct them.</source>
<translation>{name}, stazione {station}: ({x:.10g}, {y:.10g}) non sono longitudine e latitudine. Se sono metri, indicarne il sistema (CRS); altrimenti correggerle.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}: a Vs30 of {value:g} is not credible. Give m/s.</source>
<translation>{name}: una Vs30 di {value:g} non è plausibile. Indicarla in m/s.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}: Vs30 is not credible in m/s, and counts as missing, at {stations}.</source>
<translation>{name}: la Vs30 non è credibile in m/s, e conta come mancante, in {stations}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station|stations}. With a value: {counts}.</source>
<translation>{count} {count:stazione|stazioni}. Con un valore: {counts}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>No observation of shaking was found, so all columns are kept.</source>
<translation>Non è stata trovata alcuna osservazione di scuotimento, quindi si mantengono tutte le colonne.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>At {count} {count:station|stations}, PGA, PGV and SA of one component were reduced to the geometric mean.</source>
<translation>In {count} {count:stazione|stazioni} PGA, PGV e SA di una sola componente sono state ricondotte alla media geometrica.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station gives|stations give} one horizontal component, which is taken as it is. If it is the larger one, it is 10 to 20 % above the geometric mean that the models predict: tick LARGER_TO_MEAN.</source>
<translation>{count} {count:stazione ha|stazioni hanno} una sola componente orizzontale, usata così com'è. Se è la maggiore, supera del 10-20 % la media geometrica prevista dai modelli: spuntare LARGER_TO_MEAN.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>Likewise for {columns}.</source>
<translation>Lo stesso vale per {columns}.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>Columns and their units: {columns}.</source>
<translation>Colonne e relative unità: {columns}.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: the components {components} are {ratio:g} times {own} in {rows}, so they are not in one unit. The values of {kept} are used. If that is wrong, put the units in the columns' names.</source>
<translation>{layer}: le componenti {components} sono {ratio:g} volte {own} in {rows}, quindi non sono nella stessa unità. Si usano i valori di {kept}. Se è sbagliato, scrivere le unità nei nomi delle colonne.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: '{field}' is zero or negative in {rows}, and counts as missing there.</source>
<translation>{layer}: il campo '{field}' è zero o negativo ({rows}), e lì è considerato mancante.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: the column '{field}' is not in a known unit of {measure}. Convert it to {unit}, or rename it (COLUMNS).</source>
<translation>{layer}: la colonna '{field}' non è in un'unità nota di {measure}. Convertirla in {unit} o rinominarla (COLUMNS).</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>These columns were not taken as observations: {columns}. To use one, rename it (COLUMNS), as in pga (g) = Peak.</source>
<translation>Queste colonne non sono state considerate osservazioni: {columns}. Per usarne una, rinominarla (COLUMNS), ad esempio pga (g) = Peak.</translation>
</message>
<message>
<location filename="../core/formats/stations/observations.py" />
<source>Felt reports left out: {count}.</source>
<translation>Segnalazioni di risentimento escluse: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/observations.py" />
<source>No instrument has a value, so the felt reports are used.</source>
<translation>Nessuno strumento ha un valore, quindi si usano le segnalazioni di risentimento.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name} is not a ShakeMap station list. Choose stationlist.json, a station XML file or a table.</source>
<translation>{name} non è un elenco di stazioni ShakeMap. Scegliere stationlist.json, un file XML di stazioni o una tabella.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name}, station {code}</source>
<translation>{name}, stazione {code}</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>Left out: {vertical} vertical or unoriented {vertical:channel|channels}, {flagged} flagged {flagged:amplitude|amplitudes} and {empty} {empty:amplitude|amplitudes} without a value.</source>
<translation>Esclusi: {vertical} {vertical:canale verticale o non orientato|canali verticali o non orientati}, {flagged} {flagged:ampiezza segnalata|ampiezze segnalate} da flag e {empty} {empty:ampiezza|ampiezze} senza valore.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name}: {count} {count:station is|stations are} left out because all amplitudes are flagged ({flags}). If you trust them, tick 'Keep flagged amplitudes' (KEEP_FLAGGED).</source>
<translation>{name}: {count} {count:stazione è esclusa|stazioni sono escluse} perché tutte le ampiezze sono segnalate da flag ({flags}). Se sono affidabili, spuntare 'Mantieni le ampiezze segnalate da flag' (KEEP_FLAGGED).</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>Stations left out for want of a usable value: {count}.</source>
<translation>Stazioni escluse per mancanza di un valore utilizzabile: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{where}: the unit '{unit}' is not known. Correct it.</source>
<translation>{where}: l'unità '{unit}' è sconosciuta. Correggerla.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Vertical channels left out: {count}.</source>
<translation>Canali verticali esclusi: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer}: the models predict shaking at the surface, but the sensor is underground in {rows}. Consider removing such rows.</source>
<translation>{layer}: i modelli prevedono lo scuotimento in superficie, ma il sensore è in profondità in {rows}. Valutare se togliere queste righe.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>COLUMNS: write '{text}' as in lon = X; pga (%g) = Peak.</source>
<translation>COLUMNS: scrivere '{text}' come in lon = X; pga (%g) = Peak.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Positions are in the columns '{x}' and '{y}'.</source>
<translation>Le posizioni sono nelle colonne '{x}' e '{y}'.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer} has no columns of longitude and latitude. Rename them (COLUMNS), as in lon = A; lat = B. Its columns are: {fields}.</source>
<translation>{layer} non ha colonne di longitudine e latitudine. Rinominarle (COLUMNS), ad esempio lon = A; lat = B. Le sue colonne sono: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer} names no events, so EVENT is not used.</source>
<translation>{layer} non indica eventi, quindi EVENT non viene usato.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Events: {events}.</source>
<translation>Eventi: {events}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Which event of {layer} is wanted? Set EVENT to one of these (records in brackets), or to 'all' to pool them for a variogram: {events}.</source>
<translation>Quale evento di {layer} si vuole usare? Impostare EVENT su uno di questi (tra parentesi le registrazioni), oppure su 'all' per riunirli in un variogramma: {events}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Rows that name no event are left out: {count}.</source>
<translation>Righe escluse perché non indicano un evento: {count}.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name} has no sheet '{sheet}'. Its sheets are: {sheets}.</source>
<translation>{name} non ha un foglio '{sheet}'. I suoi fogli sono: {sheets}.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name} is not a spreadsheet that can be read. Save it as .xlsx, .ods or CSV, with no password.</source>
<translation>{name} non è un foglio di calcolo leggibile. Salvarlo come .xlsx, .ods o CSV, senza password.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: only the sheet '{sheet}' is read, not {others}. For another, add that sheet to the project and choose it, or name it (SHEET in 'Import stations').</source>
<translation>{name}: si legge solo il foglio '{sheet}', non {others}. Per un altro, aggiungerlo al progetto e sceglierlo, oppure indicarne il nome (SHEET in 'Importa stazioni').</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: the sheet '{sheet}' is read.</source>
<translation>{name}: si legge il foglio '{sheet}'.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: totals and remarks are passed over in {count:row|rows} {rows}.</source>
<translation>{name}: totali e note sono ignorati {count:alla riga|alle righe} {rows}.</translation>
</message>
<message>
<location filename="../core/geopackage.py" />
<source>'{name}' is a raster</source>
<translation>'{name}' è un raster</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>{count:A value lies|Values lie} far from all the others in '{field}': {rows}. {count:It rules|They rule} the model and the map. Check for a slip or another unit.</source>
<translation>{count:Un valore è lontano|Alcuni valori sono lontani} da tutti gli altri in '{field}': {rows}. {count:Domina|Dominano} il modello e la mappa. Verificare se c'è un refuso o un'altra unità.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>'{field}' is a coordinate of the points. Check the field.</source>
<translation>'{field}' è una coordinata dei punti. Controllare il campo.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The values are skewed (skewness {skew:.1f}): consider the transform '{transform}'. Without it the few high values rule the model, and the deviation is too small near them and too large elsewhere.</source>
<translation>I valori sono asimmetrici (asimmetria {skew:.1f}): valutare la trasformazione '{transform}'. Senza, i pochi valori alti dominano il modello e la deviazione è troppo piccola vicino a essi e troppo grande altrove.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>Some results are negative, though no value of '{field}' is. If it cannot be negative, choose the transform '{transform}'.</source>
<translation>Alcuni risultati sono negativi, benché nessun valore di '{field}' lo sia. Se non può essere negativo, scegliere la trasformazione '{transform}'.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>No spatial correlation was found: near points are hardly more alike than far ones, so a map says little more than their mean. Check the field and the positions, look for outliers, or add points closer together.</source>
<translation>Non è stata trovata correlazione spaziale: i punti vicini non sono molto più simili di quelli lontani, quindi una mappa dice poco più della loro media. Controllare il campo e le posizioni, cercare valori anomali o aggiungere punti più ravvicinati.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The bins level off near {plateau:.4g}, far below the model's sill: the likelihood heeds mostly the closest pairs. Estimates near the points are sound. For a curve through the bins, choose a fitting method that uses them.</source>
<translation>Le classi si stabilizzano intorno a {plateau:.4g}, molto sotto il sill del modello: la verosimiglianza considera soprattutto le coppie più vicine. Le stime vicino ai punti restano valide. Per una curva che passi per le classi, scegliere un metodo di adattamento che le usi.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The variogram reaches no sill within the data, so the range and the sill are only rough. Estimates between the points are sound.</source>
<translation>Il variogramma non raggiunge un sill entro i dati, quindi range e sill sono solo approssimativi. Le stime tra i punti restano valide.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The variogram reaches no sill within the data because of a trend: a plane that rises towards {azimuth:.0f}° from north holds {share:.0%} of the variance. Estimates between the points are sound. To model the trend, choose universal kriging.</source>
<translation>Il variogramma non raggiunge un sill entro i dati a causa di una tendenza: un piano che sale verso {azimuth:.0f}° da nord spiega il {share:.0%} della varianza. Le stime tra i punti restano valide. Per modellare la tendenza, scegliere il kriging universale.</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose {model}, which lies closer to the bins than the most likely model, {other}. Its leave-one-out error is {rmse:.4g} against {other_rmse:.4g}.</source>
<translation>Scelto il modello {model}, più vicino alle classi del modello più verosimile, {other}. Il suo errore leave-one-out è {rmse:.4g} contro {other_rmse:.4g}.</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose exponential: none of {models} is clearly more likely and also predicts left-out points as well.</source>
<translation>Scelto il modello exponential: nessuno tra {models} è nettamente più verosimile e prevede altrettanto bene i punti esclusi.</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose {model}: its AIC is {gain:.1f} below the exponential's, and its leave-one-out error is {rmse:.4g} against {other:.4g}.</source>
<translation>Scelto il modello {model}: il suo AIC è inferiore di {gain:.1f} a quello dell'esponenziale e il suo errore leave-one-out è {rmse:.4g} contro {other:.4g}.</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>A raster needs its drift from rasters, not from fields.</source>
<translation>Per un raster la deriva deve provenire da raster, non da campi.</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>No point has a value of the drift. Check that it covers the points.</source>
<translation>Nessun punto ha un valore della deriva. Controllare che questa copra i punti.</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>Left out {count} with no value of the drift: {rows}.</source>
<translation>Punti esclusi perché privi del valore della deriva: {count} ({rows}).</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The partial sill and the nugget are both zero. Raise one.</source>
<translation>Il sill parziale e il nugget sono entrambi nulli. Aumentarne uno.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Chose {model}: it fits the bins most closely.</source>
<translation>Scelto il modello {model}: è quello che si adatta meglio alle classi.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The model was fitted on {count:,} points, in pieces.</source>
<translation>Il modello è stato adattato su {count:,} punti, a blocchi.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Too few points ({count}) to fit a model. Add points, or give the model's range, partial sill and nugget.</source>
<translation>Troppo pochi punti ({count}) per adattare un modello. Aggiungere punti, oppure indicare range, sill parziale e nugget del modello.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The values are all equal, or follow the drift exactly, so there is no variation to fit. Check the field, or give the model's range, partial sill and nugget.</source>
<translation>I valori sono tutti uguali o seguono esattamente la deriva, quindi non c'è variabilità da modellare. Controllare il campo, oppure indicare range, sill parziale e nugget del modello.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>A model fitted to {count} points is rough, and so is its uncertainty.</source>
<translation>Un modello adattato a {count} punti è approssimativo, e lo è anche la sua incertezza.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>90 % limits on the range: {low:.4g} to {high:.4g} km.</source>
<translation>Limiti al 90 % del range: da {low:.4g} a {high:.4g} km.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The range is at least {low:.4g} km; the data set no upper limit.</source>
<translation>Il range è almeno {low:.4g} km; i dati non pongono un limite superiore.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The range is at most {high:.4g} km; the data set no lower limit.</source>
<translation>Il range è al più {high:.4g} km; i dati non pongono un limite inferiore.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The data set no limits on the range.</source>
<translation>I dati non pongono limiti al range.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>{form} (partial sill {sill:.4g}, range {range:.4g} km)</source>
<translation>{form} (sill parziale {sill:.4g}, range {range:.4g} km)</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>[long axis {azimuth:.0f}°, ratio {ratio:.2f}]</source>
<translation>[asse maggiore {azimuth:.0f}°, rapporto {ratio:.2f}]</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>nugget {nugget:.4g}</source>
<translation>nugget {nugget:.4g}</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Only {count} {count:bin has|bins have} enough pairs, too few for a least-squares fit. Use wider bins, fewer pairs per bin, or the method reml.</source>
<translation>Solo {count} {count:classe ha|classi hanno} abbastanza coppie: troppo poco per i minimi quadrati. Usare classi più larghe, meno coppie per classe o il metodo reml.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Model: {model}.</source>
<translation>Modello: {model}.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The linear model is valid only along a line. On a map, use circular.</source>
<translation>Il modello linear è valido solo lungo una linea. Su una mappa usare circular.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>The GSTools model {name} is not in the catalogue. Choose from: {choices}.</source>
<translation>Il modello GSTools {name} non è nel catalogo. Scegliere tra: {choices}.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>The GSTools model {name} has a shape that is not supported. Choose a less extreme one, valid in two dimensions.</source>
<translation>Il modello GSTools {name} ha un parametro di forma non supportato. Sceglierne uno meno estremo, valido in due dimensioni.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>A model in time or with tilted axes cannot be mapped. Use dim=2.</source>
<translation>Un modello temporale o con assi inclinati non può essere mappato. Usare dim=2.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>No target has both a position and its drift. Check the inputs.</source>
<translation>Nessuna destinazione ha sia la posizione sia la deriva. Controllare i dati in ingresso.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>{count} {count:target has|targets have} no geometry.</source>
<translation>{count} {count:destinazione non ha|destinazioni non hanno} geometria.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>{count:,} {count:target has|targets have} no value of the drift, and so no estimate.</source>
<translation>{count:,} {count:destinazione non ha|destinazioni non hanno} un valore della deriva, e quindi nessuna stima.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Too few points to predict any from the others. Add points.</source>
<translation>Troppo pochi punti per prevederne uno dagli altri. Aggiungere punti.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Every estimate uses all {count:,} points: the near ones as they are, and the far ones in summary.</source>
<translation>Ogni stima usa tutti i {count:,} punti: quelli vicini come sono, quelli lontani in sintesi.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Every estimate uses all {count:,} {count:point|points}.</source>
<translation>Ogni stima usa tutti i dati: {count:,} {count:punto|punti}.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Co-kriging uses all the points. Leave NEIGHBOURS empty, or give 0.</source>
<translation>Il cokriging usa tutti i punti. Lasciare vuoto NEIGHBOURS o indicare 0.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>neighbours</source>
<translation>punti vicini</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Use 0 for all points.</source>
<translation>Usare 0 per tutti i punti.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Local neighbourhoods: each estimate uses the nearest {neighbours} of {count:,} points.</source>
<translation>Vicinato locale: ogni stima usa i punti più vicini ({neighbours} su {count:,}).</translation>
</message>
<message>
<location filename="../core/geostats/kriging/local.py" />
<source>Where the nearest points cannot fix the drift, ordinary kriging was used. Take more neighbours to avoid this.</source>
<translation>Dove i punti più vicini non bastano a determinare la deriva è stato usato il kriging ordinario. Per evitarlo, aumentare il numero di punti vicini.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/network.py" />
<source>With this correlation the stations fix each other too closely to be solved. Choose the automatic correlation, or give an observation error.</source>
<translation>Con questa correlazione le stazioni si determinano a vicenda troppo strettamente per risolvere il sistema. Scegli la correlazione automatica o indica un errore di osservazione.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The model is too smooth for points this close, so each was given an error of one millionth of the variance. Add a nugget, or choose the exponential model.</source>
<translation>Il modello è troppo regolare per punti così vicini, quindi a ciascuno è stato assegnato un errore pari a un milionesimo della varianza. Aggiungere un nugget o scegliere il modello exponential.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The model is not a valid covariance for these points. Choose another, or add a nugget.</source>
<translation>Il modello non è una covarianza valida per questi punti. Sceglierne un altro o aggiungere un nugget.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The drift cannot be estimated: the points are too few or lie on a line, or a drift variable is constant or repeats another. Use ordinary kriging, or add points.</source>
<translation>Impossibile stimare la deriva: i punti sono troppo pochi o allineati, oppure una variabile di deriva è costante o ne ripete un'altra. Usare il kriging ordinario o aggiungere punti.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>Use fewer points or measures; in kriging, use the nearest neighbours only.</source>
<translation>Usare meno punti o meno misure; nel kriging, usare solo i punti più vicini.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>observations in one system</source>
<translation>osservazioni in un solo sistema</translation>
</message>
<message>
<location filename="../core/geostats/least_squares.py" />
<source>The plateau method fits exactly one structure. Change the model.</source>
<translation>Il metodo plateau adatta esattamente una struttura. Cambiare il modello.</translation>
</message>
<message>
<location filename="../core/geostats/least_squares.py" />
<source>The nugget is above the plateau. Lower it, or leave it empty.</source>
<translation>Il nugget è superiore al plateau. Ridurlo o lasciarlo vuoto.</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, mean</source>
<translation>{name}, media</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, median</source>
<translation>{name}, mediana</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, standard deviation of ln</source>
<translation>{name}, deviazione standard del ln</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, standard deviation</source>
<translation>{name}, deviazione standard</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, percentile {percent:g}</source>
<translation>{name}, percentile {percent:g}</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, realisation {number}</source>
<translation>{name}, realizzazione {number}</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>Draw fewer realisations, in several runs with different seeds.</source>
<translation>Generare meno realizzazioni, in più esecuzioni con semi diversi.</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>bands</source>
<translation>bande</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {rows}: zero or negative values have no {transform} transform.</source>
<translation>Punti esclusi ({rows}): i valori nulli o negativi non ammettono la trasformazione {transform}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{value:g} looks like a code for no data, but was used as a value ({rows}). Set it to NULL to leave it out.</source>
<translation>{value:g} sembra un codice di dato mancante, ma è stato usato come valore ({rows}). Impostarlo a NULL per escluderlo.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{layer} has no point with a usable value in '{field}'. Check the field, the selection and the filter.</source>
<translation>{layer} non ha punti con un valore utilizzabile in '{field}'. Controllare il campo, la selezione e il filtro.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {count} with an empty geometry: {rows}.</source>
<translation>Elementi esclusi per geometria vuota: {count} ({rows}).</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {count} with a missing value in '{field}': {rows}.</source>
<translation>Elementi esclusi per valore mancante in '{field}': {count} ({rows}).</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>A standard deviation is negative ({rows}). Correct it, or set it to NULL.</source>
<translation>Una deviazione standard è negativa ({rows}). Correggerla o impostarla a NULL.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{count} {count:point has|points have} no standard deviation and {count:takes|take} {sd:.3g}.</source>
<translation>{count} {count:punto non ha|punti non hanno} deviazione standard e {count:assume|assumono} {sd:.3g}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{points} points share {places} {places:place|places}, and were merged into their mean there (weighted by precision where they have errors).</source>
<translation>{points} punti condividono {places} {places:posizione|posizioni} e vi sono stati uniti nella loro media (pesata con la precisione, dove hanno errori).</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {rows}, which have no group.</source>
<translation>Punti esclusi perché senza gruppo: {rows}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Too few points to form pairs. Add points, or check the group field.</source>
<translation>Troppo pochi punti per formare coppie. Aggiungere punti o controllare il campo del gruppo.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Pairs are formed within each of {count} groups.</source>
<translation>Le coppie sono formate all'interno di ciascun gruppo ({count} in tutto).</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>Cross-validation of {count} points: error {rmse:.4g}, bias {bias:.2g}; the 90 % intervals hold {coverage:.0%}.</source>
<translation>Validazione incrociata su {count} punti: errore {rmse:.4g}, distorsione {bias:.2g}; copertura degli intervalli al 90 %: {coverage:.0%}.</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>All points fall in one block. Use smaller blocks.</source>
<translation>Tutti i punti ricadono in un solo blocco. Usare blocchi più piccoli.</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>{blocks} blocks of {size:.3g} km, in {folds} folds.</source>
<translation>{blocks} blocchi di {size:.3g} km, in {folds} partizioni.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/fields.py" />
<source>No circulant embedding of this model is positive at a size that fits in memory, so the cells are drawn sequentially instead.</source>
<translation>Nessuna immersione circolante di questo modello è positiva a una dimensione compatibile con la memoria, quindi le celle vengono simulate in modo sequenziale.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/fields.py" />
<source>Circulant embedding on {columns} × {rows} cells; the error of its covariance is at most {error:.0e} times the sill.</source>
<translation>Immersione circolante su {columns} × {rows} celle; l'errore sulla covarianza non supera {error:.0e} volte il sill.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>Use fewer measures, or fewer sites.</source>
<translation>Usare meno misure o meno siti.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>scattered sites</source>
<translation>siti sparsi</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>{sites:,} sites are too many to draw at once: they are drawn in groups, each given {count} earlier sites around it.</source>
<translation>{sites:,} siti sono troppi per estrarli insieme: sono estratti a gruppi, ciascuno condizionato a {count} siti precedenti che lo circondano.</translation>
</message>
<message>
<location filename="../core/geostats/templates.py" />
<source>The {form} model has no shape. Leave it empty.</source>
<translation>Il modello {form} non ha un parametro di forma. Lasciarlo vuoto.</translation>
</message>
<message>
<location filename="../core/geostats/templates.py" />
<source>The shape of the {form} model must be from {low:g} to {high:g}.</source>
<translation>Il parametro di forma del modello {form} deve essere compreso tra {low:g} e {high:g}.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The indicator transform needs a threshold. Give THRESHOLD.</source>
<translation>La trasformazione indicator richiede una soglia. Indicare THRESHOLD.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The values are all equal, so no transform can be fitted. Use none.</source>
<translation>I valori sono tutti uguali, quindi non si può adattare alcuna trasformazione. Usare none.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The {name} transform does not suit these values. Choose another.</source>
<translation>La trasformazione {name} non è adatta a questi valori. Sceglierne un'altra.</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>bins</source>
<translation>classi</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>Use wider bins.</source>
<translation>Usare classi di distanza più ampie.</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>The bins use a random sample of {count:,} points.</source>
<translation>Le classi usano un campione casuale di {count:,} punti.</translation>
</message>
<message>
<location filename="../core/gis/containment.py" />
<source>{layer} has no polygons. Choose a polygon layer.</source>
<translation>{layer} non ha poligoni. Scegli un layer di poligoni.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer} has no field '{field}'. Its fields are: {fields}.</source>
<translation>{layer} non ha un campo '{field}'. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>'{field}' is multiplied by {factor:g} for metres.</source>
<translation>'{field}' è moltiplicato per {factor:g} per passare ai metri.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}: in '{field}', {count:this cell|these cells} cannot be read and {count:counts|count} as missing: {cells}. Correct {count:it|them} if you can.</source>
<translation>{layer}: in '{field}' {count:questa cella è illeggibile e conta come mancante|queste celle sono illeggibili e contano come mancanti}: {cells}. {count:Correggerla|Correggerle}, se possibile.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}, {place}, column '{field}'</source>
<translation>{layer}, {place}, colonna '{field}'</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}, {place}, field '{field}'</source>
<translation>{layer}, {place}, campo '{field}'</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:row|rows} {ids}</source>
<translation>{count:riga|righe} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:line|lines} {ids}</source>
<translation>{count:riga|righe} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:feature|features} {ids}</source>
<translation>{count:elemento|elementi} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer} is a table without geometry. Name its columns of coordinates lon and lat, or make it a layer with 'Create points layer from table'.</source>
<translation>{layer} è una tabella senza geometria. Chiamare lon e lat le colonne delle coordinate, o convertirla in un layer con 'Crea layer puntuale da tabella'.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>Select a part of {layer}, or filter it.</source>
<translation>Selezionare una parte di {layer} o applicare un filtro.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>features</source>
<translation>elementi</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>The coordinates have no CRS. Add one, as in 36.9,37.2 [EPSG:4326].</source>
<translation>Le coordinate non hanno un SR. Aggiungerlo, come in 36.9,37.2 [EPSG:4326].</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>Distances are measured in {crs}.</source>
<translation>Le distanze sono misurate in {crs}.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>No feature has a position. Check the layer's geometries.</source>
<translation>Nessun elemento ha una posizione. Controllare le geometrie del layer.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{source} does not give true distances here, so the work is done in {crs}.</source>
<translation>{source} qui non dà distanze reali, quindi l'elaborazione avviene in {crs}.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} has no coordinate system (CRS). Set it in the layer's properties or with 'Assign projection'.</source>
<translation>{layer} non ha un sistema di riferimento (SR). Impostarlo nelle proprietà del layer o con 'Assegna proiezione'.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer}: ({x:.10g}, {y:.10g}) is no longitude and latitude. The coordinates look swapped: exchange the names of the two columns, or use 'Swap X and Y coordinates'.</source>
<translation>{layer}: ({x:.10g}, {y:.10g}) non sono longitudine e latitudine. Le coordinate sembrano invertite: scambiare i nomi delle due colonne, o usare 'Scambia le coordinate X e Y'.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} is labelled {crs}, in degrees, but ({x:.10g}, {y:.10g}) is no longitude and latitude. If the coordinates are metres, assign the right CRS; else correct that point.</source>
<translation>{layer} è indicato come {crs}, in gradi, ma ({x:.10g}, {y:.10g}) non sono longitudine e latitudine. Se le coordinate sono metri, assegnare il SR giusto; altrimenti correggere quel punto.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} is labelled {crs}, a projected CRS, but coordinates such as ({x:.10g}, {y:.10g}) look like degrees. Assign a geographic CRS such as EPSG:4326.</source>
<translation>{layer} risulta in {crs}, un SR proiettato, ma coordinate come ({x:.10g}, {y:.10g}) sembrano in gradi. Assegnare un SR geografico come EPSG:4326.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>The area is so wide that distances at its edge are up to {error:.1%} off. Check for misplaced points, or work on one region at a time.</source>
<translation>L'area è così estesa che ai margini l'errore sulle distanze arriva a {error:.1%}. Cercare eventuali punti fuori posto, o lavorare su una regione alla volta.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>Use cells of {size:g} m or more, or a smaller extent.</source>
<translation>Usare celle di almeno {size:g} m, o un'estensione minore.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The mask covers no cell centre. Check the extent, or use smaller cells.</source>
<translation>La maschera non copre il centro di alcuna cella. Controllare l'estensione o usare celle più piccole.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>Grid: {columns} × {rows} cells of {size:g} m.</source>
<translation>Griglia: {columns} × {rows} celle di {size:g} m.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The map lies {distance:,.0f} km from the data. Check the extent, the mask and their CRS.</source>
<translation>La mappa dista {distance:,.0f} km dai dati. Controllare l'estensione, la maschera e i loro SR.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The mask {layer} has no polygons. Choose a polygon layer.</source>
<translation>La maschera {layer} non contiene poligoni. Scegliere un layer poligonale.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The extent is empty or does not fit its CRS. Give it as west,east,south,north [EPSG:code].</source>
<translation>L'estensione è vuota o incompatibile con il suo SR. Indicarla come ovest,est,sud,nord [EPSG:codice].</translation>
</message>
<message>
<location filename="../core/gis/outputs.py" />
<source>{layer} already has fields that the output would overwrite: {fields}. Set a prefix for the new fields (PREFIX), or rename the existing ones.</source>
<translation>{layer} ha già campi che il risultato sovrascriverebbe: {fields}. Impostare un prefisso per i nuovi campi (PREFIX) o rinominare quelli esistenti.</translation>
</message>
<message>
<location filename="../core/gis/patches.py" />
<source>Use fewer classes, or a smoother or coarser map.</source>
<translation>Usare meno classi, oppure una mappa più lisciata o a risoluzione minore.</translation>
</message>
<message>
<location filename="../core/gis/patches.py" />
<source>patches</source>
<translation>aree contigue</translation>
</message>
<message>
<location filename="../core/gis/rasters.py" />
<source>The raster {layer} has no coordinate system (CRS). Set it in the layer's properties.</source>
<translation>Il raster {layer} non ha un sistema di riferimento (SR). Impostarlo nelle proprietà del layer.</translation>
</message>
<message>
<location filename="../core/gis/rasters.py" />
<source>Clip or resample {layer}.</source>
<translation>Ritagliare o ricampionare {layer}.</translation>
</message>
<message>
<location filename="../core/gis/shapes.py" />
<source>Curved geometries cannot be read. Run 'Segmentize by maximum angle'.</source>
<translation>Impossibile leggere geometrie curve. Eseguire 'Segmenta per angolo massimo'.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Matched by a part of the name: {names}.</source>
<translation>Abbinamenti basati su una parte del nome: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>These recordings match several sites at different places, so they have no position: {names}. Give each site its own name.</source>
<translation>Queste registrazioni corrispondono a più siti in luoghi diversi, quindi restano senza posizione: {names}. Dare a ogni sito un nome univoco.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Recordings with no matching site: {names}.</source>
<translation>Registrazioni senza sito corrispondente: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Sites with no recording: {names}.</source>
<translation>Siti senza registrazione: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Sites with no coordinates: {names}.</source>
<translation>Siti senza coordinate: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>No field of {layer} holds the names of the recordings, such as {names}. Add one, or choose it (SITE_FIELD).</source>
<translation>Nessun campo di {layer} contiene i nomi delle registrazioni, come {names}. Aggiungerne uno o sceglierlo (SITE_FIELD).</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Recordings are matched to sites by the field '{field}'.</source>
<translation>Le registrazioni sono abbinate ai siti tramite il campo '{field}'.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>{layer} has no geometry and no columns of coordinates. Name them lon and lat, or x and y. Its fields are: {fields}.</source>
<translation>{layer} non ha né geometria né colonne di coordinate. Chiamarle lon e lat, oppure x e y. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>The columns '{x}' and '{y}' of {layer} are not in degrees. Give their coordinate system (SITES_CRS).</source>
<translation>Le colonne '{x}' e '{y}' di {layer} non sono in gradi. Indicarne il sistema di riferimento (SITES_CRS).</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>The columns '{x}' and '{y}' of {layer} were taken as longitude and latitude. If they are not, give their coordinate system (SITES_CRS).</source>
<translation>Le colonne '{x}' e '{y}' di {layer} sono state interpretate come longitudine e latitudine. Se non lo sono, indicarne il sistema di riferimento (SITES_CRS).</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer} is a table without geometry, and the CRS of its columns '{x}' and '{y}' is not known. Add a column named epsg with its code, or use 'Create points layer from table'.</source>
<translation>{layer} è una tabella senza geometria, e il SR delle colonne '{x}' e '{y}' non è noto. Aggiungere una colonna epsg con il suo codice, o usare 'Crea layer puntuale da tabella'.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>The columns '{x}' and '{y}' of {layer} were taken as longitude and latitude. If they are not, add a column named epsg with the code of their CRS.</source>
<translation>Le colonne '{x}' e '{y}' di {layer} sono state prese come longitudine e latitudine. Se non lo sono, aggiungere una colonna epsg con il codice del loro SR.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>Positions are the columns '{x}' and '{y}' of {layer}, in {crs}.</source>
<translation>Le posizioni sono le colonne '{x}' e '{y}' di {layer}, in {crs}.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{where}: '{text}' has a hemisphere of the other axis. The coordinates look swapped: exchange the names of the two columns.</source>
<translation>{where}: '{text}' ha un emisfero dell'altro asse. Le coordinate sembrano invertite: scambiare i nomi delle due colonne.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: '{field}' counts west or south, so its negative values, in {rows}, are taken as east or north. Check them on a map.</source>
<translation>{layer}: '{field}' conta verso ovest o sud, quindi i suoi valori negativi, in {rows}, sono presi come est o nord. Controllarli su una mappa.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: '{field}' names no hemisphere in {rows}, which is taken as east or north, unlike the other rows. Check it on a map.</source>
<translation>{layer}: '{field}' non indica l'emisfero in {rows}, preso come est o nord a differenza delle altre righe. Controllare su una mappa.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: the O of '{field}' is taken as west. If it means east, write E.</source>
<translation>{layer}: la O di '{field}' è intesa come ovest. Se significa est, scrivere E.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: the column '{letters}' is taken as the hemisphere of '{field}'. If it is not, move it elsewhere.</source>
<translation>{layer}: la colonna '{letters}' è presa come emisfero di '{field}'. Se non lo è, spostarla altrove.</translation>
</message>
<message>
<location filename="../core/gis/tracing.py" />
<source>Use a larger minimum area, or a coarser map.</source>
<translation>Usare un'area minima maggiore o una mappa a risoluzione minore.</translation>
</message>
<message>
<location filename="../core/gis/tracing.py" />
<source>border segments</source>
<translation>segmenti di confine</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>The curve lies outside the band from FMIN_HZ to FMAX_HZ.</source>
<translation>La curva è fuori dalla banda da FMIN_HZ a FMAX_HZ.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>Windows of {length:g} s were assumed.</source>
<translation>Sono state assunte finestre di {length:g} s.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>All windows were rejected: a channel has no signal in them.</source>
<translation>Tutte le finestre sono state scartate: in esse un canale è privo di segnale.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>The windows resolve only {low:.3g} to {high:.3g} Hz.</source>
<translation>Le finestre risolvono solo le frequenze da {low:.3g} a {high:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>Azimuths count from the first horizontal channel, which may not be north.</source>
<translation>Gli azimut sono misurati dal primo canale orizzontale, che potrebbe non essere orientato a nord.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>{count:A machine tone|Machine tones} at {tones} Hz {count:was|were} taken out of H/V.</source>
<translation>{count:Un tono di macchinario|Toni di macchinari} a {tones} Hz {count:è stato rimosso|sono stati rimossi} da H/V.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The channels have different sampling rates: {rates} Hz.</source>
<translation>I canali hanno frequenze di campionamento diverse: {rates} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>{count:,} lost {count:sample was|samples were} bridged.</source>
<translation>{count:,} {count:campione perso è stato interpolato|campioni persi sono stati interpolati}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The three channels do not overlap in time.</source>
<translation>I tre canali non si sovrappongono nel tempo.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>No three of these channels belong to one sensor: {found}.</source>
<translation>Tra questi canali non ce ne sono tre dello stesso sensore: {found}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>Of several sensors, {sensor} was used.</source>
<translation>Tra i vari sensori è stato usato {sensor}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The channels are not named and were taken as {order}.</source>
<translation>I canali non hanno nome e sono stati interpretati come {order}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>A channel is missing: {missing}. The recording has: {found}.</source>
<translation>Manca un canale: {missing}. La registrazione contiene: {found}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>A channel is dead: {channels} has no signal.</source>
<translation>Un canale è muto: nessun segnale su {channels}.</translation>
</message>
<message>
<location filename="../core/hvsr/decisions.py" />
<source>The field 'decision' of the site {site} cannot be read. Empty it, and keep the layer in a GeoPackage: a shapefile cuts long text.</source>
<translation>Il campo 'decision' del sito {site} non è leggibile. Svuotarlo e conservare il layer in un GeoPackage: uno shapefile tronca i testi lunghi.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>This peak counts only because the file names it.</source>
<translation>Questo picco conta solo perché il file lo indica.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>The file names another f0: {f0:.3g} Hz.</source>
<translation>Il file indica un'altra f0: {f0:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is higher at a band edge than at f0.</source>
<translation>H/V è più alto a un estremo della banda che a f0.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is mostly near {level:.2g}: check the gains before using A0.</source>
<translation>H/V è per lo più vicino a {level:.2g}: controllare i guadagni prima di usare A0.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V changes with time, as if the sensor had been moved. Give each site's start and end time in the table of sites (SITES), or drop the disturbed windows.</source>
<translation>H/V cambia nel tempo, come se il sensore fosse stato spostato. Indicare l'ora di inizio e di fine di ogni sito nella tabella dei siti (SITES), o scartare le finestre disturbate.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: the curve lies outside the band that is searched.</source>
<translation>Nessun picco: la curva è fuori dalla banda di ricerca.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak in the band that is searched; there is one at {f0:.3g} Hz.</source>
<translation>Nessun picco nella banda di ricerca; ce n'è uno a {f0:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak from {low:.3g} to {high:.3g} Hz, but that band is too narrow to show rock.</source>
<translation>Nessun picco da {low:.3g} a {high:.3g} Hz, ma la banda è troppo stretta per indicare roccia.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: the curve is flat up to {end:.3g} Hz (H/V at most {most:.2g}).</source>
<translation>Nessun picco: la curva è piatta fino a {end:.3g} Hz (H/V al massimo {most:.2g}).</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is mostly near {level:.2g}, which is no sign of rock. Check the gain of the vertical, and whether the sensor stood on paving.</source>
<translation>H/V è per lo più vicino a {level:.2g}, il che non indica roccia. Controllare il guadagno della verticale e se il sensore poggiava su una pavimentazione.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: H/V is highest at the band edge, {edge:.3g} Hz. A resonance may lie beyond it.</source>
<translation>Nessun picco: H/V è massimo all'estremo della banda, a {edge:.3g} Hz. Potrebbe esserci una risonanza oltre tale estremo.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but H/V is mostly near {level:.2g}: broad amplification, or unequal gains.</source>
<translation>Nessun picco, ma H/V è per lo più vicino a {level:.2g}: amplificazione a banda larga o guadagni diversi.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but H/V dips to {least:.2g} at {at:.3g} Hz. Check which channel is the vertical.</source>
<translation>Nessun picco, ma H/V scende a {least:.2g} a {at:.3g} Hz. Controllare quale canale è la verticale.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but the windows are too few to show that the curve is flat.</source>
<translation>Nessun picco, ma le finestre sono troppo poche per mostrare che la curva è piatta.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak stands out from the scatter between windows.</source>
<translation>Nessun picco emerge dalla dispersione tra le finestre.</translation>
</message>
<message>
<location filename="../core/hvsr/settings.py" />
<source>{lower} ({low:g}) must be less than {upper} ({high:g}).</source>
<translation>{lower} ({low:g}) deve essere minore di {upper} ({high:g}).</translation>
</message>
<message>
<location filename="../core/hvsr/spectra.py" />
<source>The windows resolve only {low:.3g} to {high:.3g} Hz. Choose FMIN_HZ and FMAX_HZ within that.</source>
<translation>Le finestre risolvono solo le frequenze da {low:.3g} a {high:.3g} Hz. Scegliere FMIN_HZ e FMAX_HZ entro questo intervallo.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>The input cannot show these criteria: {names}.</source>
<translation>I dati non permettono di valutare questi criteri: {names}.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>H/V changes with time: this long recording may hold several sites.</source>
<translation>H/V cambia nel tempo: questa lunga registrazione può contenere più siti.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Marked as rock.</source>
<translation>Segnato come roccia.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Rejected.</source>
<translation>Scartato.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Every window is dropped.</source>
<translation>Tutte le finestre sono scartate.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>There is no curve at this f0, so A0 is unknown.</source>
<translation>Non c'è curva a questa f0, quindi A0 non è nota.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>No peak from {low:.3g} to {high:.3g} Hz.</source>
<translation>Nessun picco da {low:.3g} a {high:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>A window holds only {count} samples. Lengthen it (WINDOW_S).</source>
<translation>Una finestra contiene troppo pochi campioni ({count}). Allungarla (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Shorten the windows (WINDOW_S).</source>
<translation>Accorciare le finestre (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>samples in a window</source>
<translation>campioni in una finestra</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Lengthen the windows (WINDOW_S), or use a part of the recording (END_S).</source>
<translation>Allungare le finestre (WINDOW_S) o usare una parte della registrazione (END_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>windows</source>
<translation>finestre</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Gaps cut the recording into {count} parts.</source>
<translation>Le lacune dividono la registrazione in {count} parti.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>All windows were rejected by STA/LTA. Shorten the windows (WINDOW_S) or widen the limits (STA_LTA_MIN, STA_LTA_MAX).</source>
<translation>Tutte le finestre sono state scartate dal criterio STA/LTA. Accorciare le finestre (WINDOW_S) o allargare i limiti (STA_LTA_MIN, STA_LTA_MAX).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>The recording is too short: {longest:.4g} s of unbroken signal, for windows of {window:g} s.</source>
<translation>La registrazione è troppo breve: {longest:.4g} s di segnale continuo, per finestre di {window:g} s.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>The S-wave window starts at {times} s.</source>
<translation>La finestra delle onde S inizia a {times} s.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building is|buildings are} off the f0 map, with no probability ({rows}).</source>
<translation>{count:,} {count:edificio è|edifici sono} fuori dalla mappa di f0, senza probabilità ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Expected within {tolerance:.0%} of the ground's frequency: {expected:,.1f} of {count:,} {count:building|buildings}. Ground from {rock:g} Hz up counts as rock.</source>
<translation>Attesi entro {tolerance:.0%} dalla frequenza del terreno: {expected:,.1f} su {count:,} {count:edificio|edifici}. Da {rock:g} Hz in su il terreno è considerato roccia.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Probability of resonance</source>
<translation>Probabilità di risonanza</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Period: T = {coefficient:g} H^{exponent:g} ({law}), with a deviation of {sd:g} in ln T.</source>
<translation>Periodo: T = {coefficient:g} H^{exponent:g} ({law}), con una deviazione di {sd:g} in ln T.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>The coefficient {coefficient:g} of this law has not been checked against its paper. Check it before you cite the result.</source>
<translation>Il coefficiente {coefficient:g} di questa legge non è stato verificato sull'articolo. Verificarlo prima di citare il risultato.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building exceeds|buildings exceed} the {height:g} m that the law covers ({rows}).</source>
<translation>{count:,} {count:edificio supera|edifici superano} i {height:g} m di validità della legge ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>For your own law, set LAW to custom and give both COEFFICIENT and EXPONENT.</source>
<translation>Per una legge personalizzata, impostare LAW su custom e indicare sia COEFFICIENT sia EXPONENT.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>No building of {layer} has a height. Set HEIGHT_FIELD or STOREYS_FIELD.</source>
<translation>Nessun edificio di {layer} ha un'altezza. Impostare HEIGHT_FIELD o STOREYS_FIELD.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Some buildings would be over {limit} m tall ({rows}). Give heights in metres above the ground, and leave unknown ones empty.</source>
<translation>Alcuni edifici risulterebbero più alti di {limit} m ({rows}). Indicare le altezze in metri dal piano campagna e lasciare vuote quelle ignote.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building has|buildings have} no height, and so no probability ({rows}).</source>
<translation>{count:,} {count:edificio è|edifici sono} senza altezza, e quindi senza probabilità ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>pairs of stations</source>
<translation>coppie di stazioni</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>The fitted form is our unconfirmed reading of Harmandar's equation.</source>
<translation>La forma adattata è la nostra interpretazione, non confermata, dell'equazione di Harmandar.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>These stations have no position: {names}. Give a layer or table of them (SITES).</source>
<translation>Queste stazioni non hanno posizione: {names}. Fornire un layer o una tabella che le contenga (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>{stations}: {problem}</source>
<translation>{stations}: {problem}</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency needs one earthquake at two or more stations. Found: {stations}.</source>
<translation>La coerenza richiede uno stesso terremoto registrato da almeno due stazioni. Trovate: {stations}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Alone in their earthquake, so left out: {names}.</source>
<translation>Stazioni escluse perché uniche a registrare il loro terremoto: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>'{event}': a window of {length:.2f} s, from {start:.2f} s in the record of {station}.</source>
<translation>'{event}': finestra di {length:.2f} s, a partire da {start:.2f} s nella registrazione di {station}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Unrelated motions would give a coherency of {floor:.2f}.</source>
<translation>Moti indipendenti darebbero una coerenza di {floor:.2f}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency is near the noise floor even at low frequencies, so the fit says little.</source>
<translation>La coerenza è vicina alla soglia di rumore anche alle basse frequenze, quindi l'adattamento è poco significativo.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>With fewer than three distances, the model holds only near those distances.</source>
<translation>Con meno di tre distanze, il modello vale solo in prossimità di tali distanze.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Mean coherency</source>
<translation>Coerenza media</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency by distance</source>
<translation>Coerenza per distanza</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>FMIN_HZ must be below FMAX_HZ.</source>
<translation>FMIN_HZ deve essere minore di FMAX_HZ.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>SMOOTHING_POINTS must be odd, such as 11.</source>
<translation>SMOOTHING_POINTS deve essere dispari, ad esempio 11.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>{name} has no position in {crs}. Check its coordinates and its CRS.</source>
<translation>{name} non ha una posizione in {crs}. Controllarne le coordinate e il SR.</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Cross-validation of {name}</source>
<translation>Validazione incrociata di {name}</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Each point's error, in its own standard deviations.</source>
<translation>L'errore di ogni punto, nelle sue deviazioni standard.</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Error</source>
<translation>Errore</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: {mean:,.1f} of {count:,.0f} {count:building|buildings} on average.</source>
<translation>{damage}: in media {mean:,.1f} su {count:,.0f} {count:edificio|edifici}.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: probability</source>
<translation>{damage}: probabilità</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Building damage</source>
<translation>Danno agli edifici</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: share of the district's buildings</source>
<translation>{damage}: quota degli edifici del distretto</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Each asset counts as one building.</source>
<translation>Ogni bene conta come un edificio.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>The numbers of buildings are those of the field '{field}'.</source>
<translation>I numeri di edifici sono quelli del campo '{field}'.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>'{field}' reaches {count:.3g}, which is no number of buildings. Choose another COUNT_FIELD.</source>
<translation>'{field}' arriva a {count:.3g}, che non è un numero di edifici. Scegli un altro COUNT_FIELD.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>The class '{first}' has the damage states {states}, but '{other}' has {others}. Give every class the same states.</source>
<translation>La classe '{first}' ha gli stati di danno {states}, ma '{other}' ha {others}. Dai a ogni classe gli stessi stati.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Damage statistics</source>
<translation>Statistiche del danno</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Damage per realisation</source>
<translation>Danno per realizzazione</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>Give an epicentre (EPICENTRE) or a fault trace (TRACE).</source>
<translation>Indicare un epicentro (EPICENTRE) o una traccia di faglia (TRACE).</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The dip is {dip:g}°, as is usual for this rake.</source>
<translation>Il dip è di {dip:g}°, valore tipico per questo rake.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The fault's area is {actual:.0f} km², where {usual:.0f} km² is usual for this magnitude. Check both.</source>
<translation>L'area della faglia è di {actual:.0f} km², mentre per questa magnitudo il valore tipico è {usual:.0f} km². Controllarle entrambe.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>{layer} has no line. Draw the fault's trace.</source>
<translation>{layer} non contiene linee. Disegnare la traccia della faglia.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The lines of {layer} run in opposite directions, so they dip to opposite sides. If they should not, use 'Reverse line direction'.</source>
<translation>Le linee di {layer} hanno versi opposti, quindi immergono da parti opposte. Se non è voluto, usare 'Invertire la direzione della linea'.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The width is {width:.1f} km, from the magnitude (Wells &amp; Coppersmith 1994).</source>
<translation>La larghezza è di {width:.1f} km, ricavata dalla magnitudo (Wells &amp; Coppersmith 1994).</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{folder} holds no recordings of noise.</source>
<translation>{folder} non contiene registrazioni di rumore.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>Keep each array in a folder of its own.</source>
<translation>Tenere ogni array in una propria cartella.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>stations</source>
<translation>stazioni</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>The noise is not coherent at the wavelengths that the array resolves, {low:.3g} to {high:.0f} m. Check the coordinates and the clocks, or use more stations.</source>
<translation>Il rumore non è coerente alle lunghezze d'onda che l'array risolve, da {low:.3g} a {high:.0f} m. Controllare coordinate e orologi, o usare più stazioni.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: {count} stations give a curve from {low:.3g} to {high:.3g} Hz, with wavelengths of {short:.0f} to {long:.0f} m.</source>
<translation>{site}: {count} stazioni danno una curva da {low:.3g} a {high:.3g} Hz, con lunghezze d'onda da {short:.0f} a {long:.0f} m.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: windows with transients: {names}.</source>
<translation>{site}: finestre con transienti: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: the stations stand in a line, so f-k cannot check ESAC. If the noise comes from one side, the velocities are too high. Add stations off the line.</source>
<translation>{site}: le stazioni sono allineate, quindi f-k non può verificare ESAC. Se il rumore arriva da un solo lato, le velocità sono troppo alte. Aggiungere stazioni fuori dalla linea.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: with under five stations, a wrong position or clock cannot be noticed. Check them yourself.</source>
<translation>{site}: con meno di cinque stazioni non si può notare una posizione o un orologio errato. Controllarli di persona.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>Dispersion curves</source>
<translation>Curve di dispersione</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Give the depth of the borehole sensor (DEPTH_M).</source>
<translation>Indicare la profondità del sensore in foro (DEPTH_M).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Travel times</source>
<translation>Tempi di percorrenza</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>All stations are taken to have one depth. If they differ, give a table (SITES).</source>
<translation>Si assume la stessa profondità per tutte le stazioni. Se differiscono, fornire una tabella (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The table has no depth of 1 to 5000 m for: {names}.</source>
<translation>La tabella non ha una profondità tra 1 e 5000 m per: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The files state no units, so shaking counts as strong from three times a station's median peak. To part it by acceleration, give the units (UNITS).</source>
<translation>I file non indicano unità, quindi lo scuotimento è considerato forte da tre volte il picco mediano della stazione. Per distinguerlo in base all'accelerazione, indicare le unità (UNITS).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>No rising wave stands out. Add earthquakes, and check the clocks and the depth.</source>
<translation>Non emerge alcuna onda ascendente. Aggiungere terremoti e controllare orologi e profondità.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The travel time rests on under three earthquakes, and may be far off.</source>
<translation>Il tempo di percorrenza si basa su meno di tre terremoti e può essere molto impreciso.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The wave takes {up:.3f} s up but {down:.3f} s down. Check the two clocks.</source>
<translation>L'onda impiega {up:.3f} s a salire ma {down:.3f} s a scendere. Controllare i due orologi.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Peaks at the surface are {gain:.2g} times those in the borehole. Check the units, and that the folders are not exchanged.</source>
<translation>I picchi in superficie sono {gain:.2g} volte quelli in foro. Controllare le unità e che le cartelle non siano scambiate.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>{time:.3f} s, a mean Vs of {vs:.0f} m/s, from {count} {count:earthquake|earthquakes}.</source>
<translation>{time:.3f} s, una Vs media di {vs:.0f} m/s, da {count} {count:terremoto|terremoti}.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The sensors' axes differ by {angle:.0f}°.</source>
<translation>Gli assi dei sensori differiscono di {angle:.0f}°.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Spectral ratios</source>
<translation>Rapporti spettrali</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give an area ratio, such as 0.25.</source>
<translation>Indicare una frazione di area, ad esempio 0.25.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>area ratios</source>
<translation>frazioni di area</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give fewer.</source>
<translation>Indicarne meno.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give a population raster or lines, not both.</source>
<translation>Indicare un raster di popolazione oppure delle linee, non entrambi.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>With no extent or mask, the ratios are shares of a box around the rupture. Give the area that you mean.</source>
<translation>Senza estensione né maschera, le frazioni si riferiscono a un rettangolo attorno alla rottura. Indicare l'area di interesse.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceedance curves</source>
<translation>Curve di superamento</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceeded levels</source>
<translation>Livelli superati</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceedance area</source>
<translation>Area di superamento</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Target rates need the earthquake's annual rate. Give ANNUAL_RATE.</source>
<translation>I tassi obiettivo richiedono il tasso annuo del terremoto. Indicare ANNUAL_RATE.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>The earthquake is taken to occur {rate:g} times a year. If that is its return period, give {inverse:.3g} instead.</source>
<translation>Si assume che il terremoto avvenga {rate:g} volte l'anno. Se questo è il suo periodo di ritorno, indicare invece {inverse:.3g}.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give target rates below the earthquake's annual rate, and probabilities below 1.</source>
<translation>Indicare tassi obiettivo inferiori al tasso annuo del terremoto e probabilità inferiori a 1.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Few realisations lie beyond a target, so its level is uncertain or left empty. Use at least {count:,.0f} realisations.</source>
<translation>Poche realizzazioni superano uno degli obiettivi, quindi il suo livello è incerto o resta vuoto. Usare almeno {count:,.0f} realizzazioni.</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>A0 is not mapped. {cause}</source>
<translation>A0 non viene mappata. {cause}</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Cross-validation</source>
<translation>Validazione incrociata</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Variogram of {name}</source>
<translation>Variogramma di {name}</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Map of f0</source>
<translation>Mappa di f0</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>f0 contours (Hz)</source>
<translation>Isolinee di f0 (Hz)</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>H/V site</source>
<translation>Sito H/V</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Rock</source>
<translation>Roccia</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Left out</source>
<translation>Escluso</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>The median of f0, in {crs}.</source>
<translation>La mediana di f0, in {crs}.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>A second variable cannot be fitted by groups. Leave out one or the other.</source>
<translation>Una seconda variabile non si può adattare per gruppi. Omettere l'una o gli altri.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>REML fits the points themselves: the estimator changes only the bins.</source>
<translation>REML si adatta direttamente ai punti: lo stimatore modifica solo le classi.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>Variogram bins</source>
<translation>Classi del variogramma</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>The curves would overwrite the survey's files. Choose another folder (CURVES).</source>
<translation>Le curve sovrascriverebbero i file della campagna. Scegliere un'altra cartella (CURVES).</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These have no effect on finished curves: {names}.</source>
<translation>Questi parametri non hanno effetto sulle curve già elaborate: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>The start time is negative at {names}. Correct it.</source>
<translation>Il tempo di inizio è negativo per {names}. Correggerlo.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These sites have a row for each recording: {names}.</source>
<translation>Questi siti hanno una riga per ogni registrazione: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>No site has a position. Give a layer or table of sites with their names (SITES).</source>
<translation>Nessun sito ha una posizione. Fornire un layer o una tabella dei siti con i loro nomi (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>Check these sites in the review panel. Until then the f0 map leaves them out: {names}.</source>
<translation>Controllare questi siti nel pannello di revisione. Fino ad allora la mappa di f0 li esclude: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>Your earlier decisions were kept at: {names}.</source>
<translation>Le decisioni precedenti sono state mantenute per: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These sites had decisions, but their recordings are not in this run: {names}.</source>
<translation>Questi siti avevano decisioni, ma le loro registrazioni non sono in questa esecuzione: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>periods</source>
<translation>periodi</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>List fewer.</source>
<translation>Elencarne meno.</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>No channel could be measured. {station}: {cause}</source>
<translation>Non è stato possibile misurare alcun canale. {station}: {cause}</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>Intensity measures</source>
<translation>Misure di intensità</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>Channels</source>
<translation>Canali</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>The records are of {count} earthquakes: {events}. Filter the layer by 'event' before mapping one.</source>
<translation>Le registrazioni riguardano {count} terremoti: {events}. Filtrare il layer per 'event' prima di mapparne uno.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>Vs30 and bedrock</source>
<translation>Vs30 e substrato</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>CURVE is for one site. For several, give only a folder of H/V curves (CURVES).</source>
<translation>CURVE vale per un solo sito. Per più siti, fornire solo una cartella di curve H/V (CURVES).</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>{site}: the H/V peak is at {f0:.3g} Hz.</source>
<translation>{site}: il picco H/V è a {f0:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>{site}: H/V has no clear peak, so it is not used.</source>
<translation>{site}: H/V non ha un picco chiaro, quindi non è usato.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>The profiles miss the curve by {misfit:.1f} deviations, so its errors were widened. Look in the report for a jump to a higher mode, and cut the curve there.</source>
<translation>I profili si scostano dalla curva di {misfit:.1f} deviazioni, quindi i suoi errori sono stati allargati. Cercare nel rapporto un salto a un modo superiore e tagliare lì la curva.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>No profile that fits the curve resonates at the H/V peak. Check both.</source>
<translation>Nessun profilo compatibile con la curva risuona al picco H/V. Controllarli entrambi.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>The curve resolves {top:.2g} to {bottom:.0f} m only, so Vs30 is partly assumed. Add an array of another size.</source>
<translation>La curva risolve solo da {top:.2g} a {bottom:.0f} m, quindi Vs30 è in parte ipotizzata. Aggiungere un array di altra dimensione.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>Vs profiles</source>
<translation>Profili di Vs</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>All profiles</source>
<translation>Tutti i profili</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Your own medians, tau and phi do not cover every slope. Give a smaller extent.</source>
<translation>Le tue mediane, tau e phi non coprono tutti i pendii. Indica un'estensione minore.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>On average {failed:.3g} km² fail, of {steep:,.4g} km² of slopes.</source>
<translation>In media franano {failed:.3g} km², su {steep:,.4g} km² di pendii.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Probability of slope failure</source>
<translation>Probabilità di frana</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Roads or pipelines</source>
<translation>Strade o condotte</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Landslides</source>
<translation>Frane</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Newmark displacement</source>
<translation>Spostamento di Newmark</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Critical acceleration</source>
<translation>Accelerazione critica</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Landslide curves</source>
<translation>Curve delle frane</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>The slab is {thickness:g} m thick, weighs {weight:g} kN/m³ and is {wet:.0%} saturated. Displacement: {model}.</source>
<translation>La coltre è spessa {thickness:g} m, pesa {weight:g} kN/m³ ed è satura al {wet:.0%}. Spostamento: {model}.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failure follows the curve of Jibson et al. (2000), fitted to the Northridge earthquake. Elsewhere it ranks slopes better than it counts them.</source>
<translation>Il collasso segue la curva di Jibson et al. (2000), calibrata sul terremoto di Northridge. Altrove ordina i pendii meglio di quanto li conti.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>A slope fails beyond {threshold:g} cm.</source>
<translation>Un pendio frana oltre {threshold:g} cm.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failed area (km²)</source>
<translation>Area franata (km²)</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failed length (km)</source>
<translation>Lunghezza franata (km)</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>A0_SD is given without A0. Give both, or neither.</source>
<translation>A0_SD è indicato senza A0. Indicarli entrambi, o nessuno dei due.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Ground with an f0 from {rock:g} Hz up is mapped as rock.</source>
<translation>Il terreno con f0 da {rock:g} Hz in su è cartografato come roccia.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>The zones get no probability: give the deviation of each map.</source>
<translation>Le zone restano senza probabilità: indicare la deviazione di ciascuna mappa.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>A0 does not cover the f0 map. The rest is zoned by f0 alone.</source>
<translation>A0 non copre tutta la mappa di f0. La parte restante è zonata in base alla sola f0.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>The whole map is in one class ({name}): f0 only runs from {low:.3g} to {high:.3g} Hz.</source>
<translation>Tutta la mappa è in una sola classe ({name}): f0 va solo da {low:.3g} a {high:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>To divide it, give narrower class limits (F0_LIMITS_HZ), such as {limits}. The zones' probability then shows whether the survey can tell them apart.</source>
<translation>Per suddividerla, indicare limiti di classe più stretti (F0_LIMITS_HZ), come {limits}. La probabilità delle zone mostra poi se la campagna riesce a distinguerle.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>class limits</source>
<translation>limiti di classe</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use fewer classes.</source>
<translation>Usare meno classi.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{name} was read as {limits}. Give rising positive numbers, such as 0.5, 1, 2.</source>
<translation>Il parametro {name} è stato letto come {limits}. Indicare numeri positivi crescenti, come 0.5, 1, 2.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{count:,} {count:zone|zones}. Patches under {area:,.0f} m² joined a neighbour, which changed the class of {share:.1%} of the map.</source>
<translation>{count:,} {count:zona|zone}. Le aree inferiori a {area:,.0f} m² sono state unite a una zona adiacente; quota della mappa che ha cambiato classe: {share:.1%}.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{count:,} {count:zone is|zones are} under the minimum area, with no neighbour.</source>
<translation>{count:,} {count:zona è inferiore|zone sono inferiori} all'area minima, senza zone adiacenti.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Microzones</source>
<translation>Microzone</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>squares</source>
<translation>maglie</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use a larger GRID_SIZE_M.</source>
<translation>Aumentare GRID_SIZE_M.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use a smaller GRID_SIZE_M, or a coarser f0 map.</source>
<translation>Ridurre GRID_SIZE_M, o usare una mappa di f0 a risoluzione minore.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Microzones, {size:g} m grid</source>
<translation>Microzone, griglia di {size:g} m</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>The mean loss is {mean:.6g}, with a standard error of {error:.2g}. The standard deviation is {sd:.6g}.</source>
<translation>La perdita media è {mean:.6g}, con un errore standard di {error:.2g}. La deviazione standard è {sd:.6g}.</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Portfolio loss</source>
<translation>Perdita di portafoglio</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Mean loss ratio by district</source>
<translation>Rapporto di perdita medio per distretto</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss curve</source>
<translation>Curva di perdita</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>The values are those of the field '{field}'.</source>
<translation>I valori sono quelli del campo '{field}'.</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Mean loss, in the unit of {field}</source>
<translation>Perdita media, nell'unità di {field}</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Standard deviation of loss, in the unit of {field}</source>
<translation>Deviazione standard della perdita, nell'unità di {field}</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss per realisation</source>
<translation>Perdita per realizzazione</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss statistics</source>
<translation>Statistiche della perdita</translation>
</message>
<message>
<location filename="../core/jobs/predictrange.py" />
<source>{measure}: range {range:.1f} ± {sigma} km.</source>
<translation>{measure}: range {range:.1f} ± {sigma} km.</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Residuals need stations. Choose a station layer.</source>
<translation>Per i residui servono le stazioni. Scegliere un layer di stazioni.</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Within-event residuals</source>
<translation>Residui intra-evento</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Residuals</source>
<translation>Residui</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Use fewer districts or trials.</source>
<translation>Usa meno distretti o meno prove.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>ranks</source>
<translation>posizioni</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Every district's physical risk is 0. Choose other fields.</source>
<translation>Il rischio fisico è 0 in ogni distretto. Scegli altri campi.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>The weights are equal: the Istanbul report gives none.</source>
<translation>I pesi sono uguali: il rapporto di Istanbul non ne indica.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Urban risk index</source>
<translation>Indice di rischio urbano</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Urban risk index (equal weights)</source>
<translation>Indice di rischio urbano (pesi uguali)</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Physical risk times one plus social fragility, from 0 to 2.</source>
<translation>Rischio fisico per uno più la fragilità sociale, da 0 a 2.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Choose a field of {layer} as {parameter}. Its fields are: {fields}.</source>
<translation>Scegli un campo di {layer} come {parameter}. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Physical risk is that of {fields}.</source>
<translation>Il rischio fisico è quello di {fields}.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>{fields}: choose each indicator once only.</source>
<translation>{fields}: scegli ogni indicatore una sola volta.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>No social indicator is chosen, so the index is physical risk alone.</source>
<translation>Non è scelto alcun indicatore sociale, quindi l'indice è il solo rischio fisico.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>{fields}: the same in every district, so counted as 0.</source>
<translation>{fields}: uguale in ogni distretto, quindi conta come 0.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Give an f0 map (F0), sites with an f0 field (SITES), or BOREHOLES.</source>
<translation>Indicare una mappa di f0 (F0), dei siti con un campo f0 (SITES), oppure BOREHOLES.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness at sites</source>
<translation>Spessore dei sedimenti nei siti</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness</source>
<translation>Spessore dei sedimenti</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness, deviation of ln</source>
<translation>Spessore dei sedimenti, deviazione del ln</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>The boreholes span f0 from {low:.3g} to {high:.3g} Hz. The law is extrapolated at {count:,} of {total:,} {total:place|places}.</source>
<translation>I sondaggi coprono f0 da {low:.3g} a {high:.3g} Hz. La legge è estrapolata in {count:,} su {total:,} {total:punto|punti}.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>{layer} has no elevation where f0 is known. Check its CRS.</source>
<translation>{layer} non ha quote dove f0 è nota. Controllarne il SR.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>{layer} has no elevation at {count:,} {count:place|places}.</source>
<translation>{layer} non ha quota in {count:,} {count:punto|punti}.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation</source>
<translation>Quota del substrato</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation, 5th percentile</source>
<translation>Quota del substrato, 5° percentile</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation, 95th percentile</source>
<translation>Quota del substrato, 95° percentile</translation>
</message>
<message>
<location filename="../core/jobs/shakingmap.py" />
<source>Shaking map</source>
<translation>Mappa di scuotimento</translation>
</message>
<message>
<location filename="../core/jobs/shakingpoints.py" />
<source>Shaking at points</source>
<translation>Scuotimento su punti</translation>
</message>
<message>
<location filename="../core/jobs/simulate.py" />
<source>An indicator cannot be simulated. Simulate the values, and give THRESHOLDS.</source>
<translation>Un indicatore non può essere simulato. Simulare i valori e indicare THRESHOLDS.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Use fewer supports or realisations.</source>
<translation>Usare meno appoggi o meno realizzazioni.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>These names repeat or cannot name a file: {names}.</source>
<translation>Questi nomi sono ripetuti o non validi come nomi di file: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Displacement relative to the next support</source>
<translation>Spostamento rispetto all'appoggio successivo</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Peaks by realisation</source>
<translation>Valori di picco per realizzazione</translation>
</message>
<message>
<location filename="../core/jobs/simulateshaking.py" />
<source>Simulated shaking</source>
<translation>Scuotimento simulato</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Give a Vs30 raster (VS30), or sites with a Vs30 field (SITES).</source>
<translation>Indicare un raster di Vs30 (VS30), oppure dei siti con un campo Vs30 (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Classes that need more than Vs30, such as liquefiable soil, are not given.</source>
<translation>Non vengono assegnate le categorie per cui la Vs30 non basta, come quella dei terreni liquefacibili.</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Probability of the site class</source>
<translation>Probabilità della categoria di sottosuolo</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>{count:,} {count:value of Vs30 has|values of Vs30 have} no deviation; {sd:g} is assumed for ln Vs30.</source>
<translation>{count:,} {count:valore di Vs30 non ha|valori di Vs30 non hanno} deviazione; si assume {sd:g} per ln Vs30.</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>no value</source>
<translation>nessun valore</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Site class ({code})</source>
<translation>Categoria di sottosuolo ({code})</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>These profiles have no peak, and so no f0: {sites}.</source>
<translation>Questi profili non hanno picco, e quindi nemmeno f0: {sites}.</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>Site response</source>
<translation>Risposta sismica locale</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>Transfer functions</source>
<translation>Funzioni di trasferimento</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>The f0 map has no value within the map. Check the extent.</source>
<translation>La mappa di f0 non ha valori nell'area. Controllare l'estensione.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Give measured points, a DEM or an f0 map, or several of them.</source>
<translation>Indicare punti misurati, un DEM o una mappa di f0, anche insieme.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Left out {rows}, where the rasters have no value. Check the positions, or give a DEM that covers them.</source>
<translation>Punti esclusi ({rows}): lì i raster non hanno valori. Controllare le posizioni o indicare un DEM che li copra.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Vs30 from f0 rests on the thickness laws of other regions, and has not been checked against measurements. Add a few measured points to calibrate it.</source>
<translation>La Vs30 ricavata da f0 si basa su leggi di spessore di altre regioni e non è stata verificata con misure. Aggiungere alcuni punti misurati per calibrarla.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>No point was measured, so the map is a first guess and has no score.</source>
<translation>Nessun punto è stato misurato: la mappa è una prima stima e non ha una validazione.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Points alone need at least {count} places. Add points, a DEM or an f0 map.</source>
<translation>Con i soli punti servono almeno {count} posizioni. Aggiungere punti, un DEM o una mappa di f0.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Vs30 at {rows} is far from what the other points suggest, and was used. Check the value and the position.</source>
<translation>La Vs30 ({rows}) è lontana da quanto indicano gli altri punti, ma è stata usata. Controllare il valore e la posizione.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Give either Vs30 points or a Vs30 raster.</source>
<translation>Indicare punti di Vs30 oppure un raster di Vs30.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>The Vs30 range is {range:.1f} km after the correction, and {raw:.1f} km before.</source>
<translation>Il range della Vs30 è di {range:.1f} km dopo la correzione e di {raw:.1f} km prima.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Vs30 reaches no sill within the bins, so the range is a lower bound.</source>
<translation>La Vs30 non raggiunge un sill entro le classi, quindi il range è un limite inferiore.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Vs30 correlation range</source>
<translation>Range di correlazione della Vs30</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>{count} of {total} values {count:is|are} measured.</source>
<translation>{count} su {total} valori {count:è misurato|sono misurati}.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>{count} cells are sampled, and count as inferred.</source>
<translation>Celle campionate, considerate valori dedotti: {count}.</translation>
</message>
<message>
<location filename="../core/limits.py" />
<source>Too many {what}: {count:,} is more than the limit of {limit:,}. {remedy}</source>
<translation>Il numero di {what} ({count:,}) supera il limite di {limit:,}. {remedy}</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>SA({period:g} s)</source>
<translation>SA({period:g} s)</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>PGA</source>
<translation>PGA</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>PGV</source>
<translation>PGV</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>Arias intensity</source>
<translation>Intensità di Arias</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>CAV</source>
<translation>CAV</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>Macroseismic intensity</source>
<translation>Intensità macrosismica</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} is required. Give it.</source>
<translation>Il parametro {name} è obbligatorio. Indicarlo.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} cannot be '{value}'. Choose from: {choices}.</source>
<translation>{name} non può essere '{value}'. Scegliere tra: {choices}.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} cannot be {value}. Give a number.</source>
<translation>{name} non può essere {value}. Indicare un numero.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>at most {limit:,.10g}</source>
<translation>al massimo {limit:,.10g}</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>more than {limit:,.10g}</source>
<translation>maggiore di {limit:,.10g}</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>at least {limit:,.10g}</source>
<translation>almeno {limit:,.10g}</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} is {value:,.10g}, but must be {rule}.</source>
<translation>{name} vale {value:,.10g}, ma deve essere {rule}.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>Give a model file or the model's parameters, not both. Clear one of them.</source>
<translation>Indicare un file del modello o i parametri del modello, non entrambi. Svuotare uno dei due.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>The second variable has no points. Give them as SECOND.</source>
<translation>La seconda variabile non ha punti. Indicarli in SECOND.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>The second variable has no field. Give it as SECOND_FIELD.</source>
<translation>La seconda variabile non ha un campo. Indicarlo in SECOND_FIELD.</translation>
</message>
<message>
<location filename="../core/options/blocks/records.py" />
<source>LOW_CUT_HZ must be below HIGH_CUT_HZ.</source>
<translation>LOW_CUT_HZ deve essere minore di HIGH_CUT_HZ.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>Rasters are GeoTIFF: let {name} end in .tif.</source>
<translation>I raster sono GeoTIFF: {name} deve terminare in .tif.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>{name} is a table, which a shapefile cannot hold. Use .gpkg.</source>
<translation>{name} è una tabella, che uno shapefile non può contenere. Usare .gpkg.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>A shapefile cuts the long texts of: {fields}. Save as .gpkg to keep them.</source>
<translation>Uno shapefile tronca i testi lunghi di: {fields}. Salvare come .gpkg per conservarli.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>the file is incomplete</source>
<translation>il file è incompleto</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>Only a GeoPackage (.gpkg) can take a named table.</source>
<translation>Solo un GeoPackage (.gpkg) può ricevere una tabella con nome.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{file} keeps its other layers ({others}). The result is its layer '{name}'.</source>
<translation>{file} conserva gli altri layer ({others}). Il risultato è il suo layer '{name}'.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{count} {count:row|rows}</source>
<translation>{count} {count:riga|righe}</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path} but lacks some of it: {lost}. Choose another file.</source>
<translation>{name} sostituirebbe {path}, ma ne perderebbe una parte: {lost}. Scegliere un altro file.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{path} is open in another program, or may not be changed. Close it there, or choose another file.</source>
<translation>{path} è aperto in un altro programma o non è modificabile. Chiuderlo o scegliere un altro file.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path}, a file of the folder {input}. Choose another file.</source>
<translation>{name} sostituirebbe {path}, un file della cartella {input}. Scegliere un altro file.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would be written over {path}, which holds the input {input}. Choose another file, or a new table in this one (Save to GeoPackage).</source>
<translation>{name} verrebbe scritto su {path}, che contiene il dato in ingresso {input}. Scegliere un altro file o una nuova tabella in questo (Salva come GeoPackage).</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path}, which is the input {input}. Choose another file.</source>
<translation>{name} sostituirebbe {path}, che è il dato in ingresso {input}. Scegliere un altro file.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>{site}: no single position in {layer} for: {names}. Name each station once, or add a column 'array' with the name of its folder.</source>
<translation>{site}: in {layer} manca una posizione univoca per: {names}. Nominare ogni stazione una sola volta, o aggiungere una colonna 'array' con il nome della sua cartella.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>Positions are '{x}' and '{y}' on a local grid.</source>
<translation>Le posizioni sono '{x}' e '{y}' su una griglia locale.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>{layer} has no coordinates. Name its columns x_m and y_m, or lon and lat. Its fields are: {fields}.</source>
<translation>{layer} non ha coordinate. Chiamare le colonne x_m e y_m, o lon e lat. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>The classes are those of the field '{field}'.</source>
<translation>Le classi sono quelle del campo '{field}'.</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>Districts per realisation</source>
<translation>Distretti per realizzazione</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>{layer} has a field {field} that does not number its rows from 1. Delete or rename that field.</source>
<translation>{layer} ha un campo {field} che non numera le righe da 1. Eliminalo o rinominalo.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model file was fitted with the transform {fitted}, not {asked}. Fit it again, or choose that transform.</source>
<translation>Il modello nel file è stato adattato con la trasformazione {fitted}, non {asked}. Adattarlo di nuovo o scegliere quella trasformazione.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The second variable is transformed by {name}.</source>
<translation>La seconda variabile è trasformata con {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Second variable '{field}': {cause}</source>
<translation>Seconda variabile '{field}': {cause}</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Model of {name}: {model}.</source>
<translation>Modello di {name}: {model}.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Between the two: {model}; their correlation is {correlation:.2f}.</source>
<translation>Tra le due: {model}; la loro correlazione è {correlation:.2f}.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>'{field}' is hardly correlated with the values, so it adds little. Check the second layer, its field and its transform.</source>
<translation>'{field}' è poco correlato con i valori, quindi aggiunge poco. Controllare il secondo layer, il suo campo e la sua trasformazione.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model file also describes a second variable, '{field}', which is not used. Give its points as SECOND.</source>
<translation>Il file del modello descrive anche una seconda variabile, '{field}', che non è usata. Indicarne i punti in SECOND.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model was fitted to '{fitted}', but is used for '{field}'. Check that it is the right file.</source>
<translation>Il modello è stato adattato a '{fitted}', ma viene usato per '{field}'. Controllare che il file sia quello giusto.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>No cell is within {distance:,.10g} m of a point. Check the extent, or raise MAX_DISTANCE_M.</source>
<translation>Nessuna cella è entro {distance:,.10g} m da un punto. Controllare l'estensione o aumentare MAX_DISTANCE_M.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>{share:.0%} of the map is over {distance:,.10g} m from every point, and is blank.</source>
<translation>Il {share:.0%} della mappa dista oltre {distance:,.10g} m da ogni punto ed è lasciato vuoto.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>{share:.0%} of the map is over {distance:,.10g} m from every point, and is veiled.</source>
<translation>Il {share:.0%} della mappa dista oltre {distance:,.10g} m da ogni punto ed è velato.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Over {distance:,.10g} m from every point</source>
<translation>Oltre {distance:,.10g} m da ogni punto</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Left blank, being over {distance:,.10g} m from every point: {rows}.</source>
<translation>Senza stima, perché oltre {distance:,.10g} m da ogni punto: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Little known, being over {distance:,.10g} m from every point: {rows}.</source>
<translation>Stima incerta, perché oltre {distance:,.10g} m da ogni punto: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>A threshold needs the transform indicator. Choose it.</source>
<translation>Una soglia richiede la trasformazione indicator. Selezionarla.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The values are transformed by {name}.</source>
<translation>Ai valori è applicata la trasformazione {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>{count:A point lies|Points lie} far from all the others: {rows}, {count:at|the first at} ({x:.10g}, {y:.10g}). The model and the default extent ignore {count:it|them}. Check the coordinates.</source>
<translation>{count:Un punto è lontano|Alcuni punti sono lontani} da tutti gli altri: {rows}, {count:in|il primo in} ({x:.10g}, {y:.10g}). Il modello e l'estensione predefinita {count:lo|li} ignorano. Controllare le coordinate.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The second structure has parameters but no model. Choose one.</source>
<translation>La seconda struttura ha dei parametri ma nessun modello. Sceglierne uno.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Left out {count} {count:bin|bins} of under {pairs} pairs.</source>
<translation>{count:Esclusa|Escluse} {count} {count:classe|classi} con meno di {pairs} coppie.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The model file has models for {names}, but none for '{field}'. Choose another file, or rename the field.</source>
<translation>Il file contiene modelli per {names}, ma nessuno per '{field}'. Scegliere un altro file o rinominare il campo.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The model was fitted to residuals from a drift, but no drift is used here.</source>
<translation>Il modello è stato adattato ai residui di una deriva, ma qui non si usa alcuna deriva.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>External drift needs a drift raster or field. Choose one.</source>
<translation>La deriva esterna richiede un raster o un campo di deriva. Sceglierne uno.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Simple kriging takes no drift. Choose the kind external.</source>
<translation>Il kriging semplice non ammette deriva. Scegliere il tipo external.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>A known mean needs simple kriging. Choose the kind simple.</source>
<translation>Una media nota richiede il kriging semplice. Scegliere il tipo simple.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Kind of kriging: {kind}.</source>
<translation>Tipo di kriging: {kind}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The mean is taken as {mean:.6g}, after any transform.</source>
<translation>Si assume una media di {mean:.6g}, dopo l'eventuale trasformazione.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Estimates are back-transformed to the {statistic}.</source>
<translation>Le stime sono retrotrasformate alla statistica: {statistic}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Blocks average the transformed values; under log, that is a geometric mean.</source>
<translation>I blocchi mediano i valori trasformati; con log si ottiene una media geometrica.</translation>
</message>
<message>
<location filename="../core/options/steps/ground.py" />
<source>{layer} has no values in a field named vs30. Rename it.</source>
<translation>{layer} non ha valori in un campo chiamato vs30. Rinominalo.</translation>
</message>
<message>
<location filename="../core/options/steps/ground.py" />
<source>the slope of {layer}</source>
<translation>pendenza di {layer}</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>WEIGHTS cannot have '{item}'. Give each of {fields} once, with a weight of 0 or more, as in {example}: 2.</source>
<translation>WEIGHTS non può contenere '{item}'. Indica ciascuno di {fields} una volta, con un peso da 0 in su, come in {example}: 2.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>WEIGHTS must give a weight to all of {fields} or to none, and not 0 to all.</source>
<translation>WEIGHTS deve dare un peso a tutti i campi {fields} o a nessuno, e non 0 a tutti.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{layer}: '{field}' is negative in {rows}. Correct it, or leave it empty.</source>
<translation>{layer}: il campo '{field}' è negativo ({rows}). Correggerlo o lasciarlo vuoto.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>Ranking needs two districts or more that have every indicator. Check the fields.</source>
<translation>La classifica richiede almeno due distretti con tutti gli indicatori. Controlla i campi.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>Not ranked, for lack of a value of {fields}: {names}.</source>
<translation>Fuori classifica, per mancanza di un valore di {fields}: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{layer} has none of the physical indicators. Its fields are: {fields}.</source>
<translation>{layer} non ha nessuno degli indicatori fisici. I suoi campi sono: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{table} does not hold the realisations of the districts in {layer}. Give the two outputs of one run.</source>
<translation>{table} non contiene le realizzazioni dei distretti di {layer}. Fornisci i due risultati di una stessa esecuzione.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>The ranks vary with {count:,} realisations of {fields}.</source>
<translation>Le posizioni variano con {count:,} realizzazioni di {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/loss_models.py" />
<source>{count:,} {count:asset takes|assets take} the Hazus repair costs of the occupancy {name}.</source>
<translation>{count:,} {count:bene usa|beni usano} i costi di riparazione Hazus della destinazione d'uso {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>{name} must hold at least 2 s of shaking, with 10 or more samples a second.</source>
<translation>{name} deve contenere almeno 2 s di scuotimento, con almeno 10 campioni al secondo.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference does not end at rest, so a polynomial baseline is removed. Check its displacement, and if it wanders set a low cut (LOW_CUT_HZ).</source>
<translation>Il moto di riferimento non termina in quiete, quindi viene rimossa una linea di base polinomiale. Controllarne lo spostamento e, se deriva, impostare un filtro passa-alto (LOW_CUT_HZ).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference has these components only: {names}. Choose one.</source>
<translation>Il moto di riferimento ha solo queste componenti: {names}. Sceglierne una.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>{name} has a gap or several stations. Give one record.</source>
<translation>{name} contiene una lacuna o più stazioni. Fornire una sola registrazione.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Of the components {names}, {name} is used. COMPONENT chooses another.</source>
<translation>Tra le componenti {names} viene usata {name}. Con COMPONENT se ne sceglie un'altra.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference may not be from the surface of the ground. Check its header.</source>
<translation>La registrazione di riferimento potrebbe non provenire dalla superficie del terreno. Controllarne l'intestazione.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference is vertical; the published models are horizontal.</source>
<translation>Il moto di riferimento è verticale; i modelli pubblicati sono per il moto orizzontale.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The target and the record allow matching from {low:g} to {high:g} s. Set MATCH_FROM_S and MATCH_TO_S within that, the shorter first.</source>
<translation>Lo spettro obiettivo e la registrazione consentono l'adattamento da {low:g} a {high:g} s. Impostare MATCH_FROM_S e MATCH_TO_S entro questo intervallo, prima il periodo più breve.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>VELOCITY_M_S looks like km/s. Give m/s, such as 2500.</source>
<translation>VELOCITY_M_S sembra in km/s. Indicare m/s, ad esempio 2500.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference is placed at {name}.</source>
<translation>Il moto di riferimento è collocato in {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>ORIGIN is over 200 km from every support. Check it and its CRS.</source>
<translation>ORIGIN dista più di 200 km da ogni appoggio. Controllare il punto e il suo SR.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The wave travels towards azimuth {azimuth:.0f}° at {velocity:g} m/s.</source>
<translation>L'onda si propaga verso l'azimut {azimuth:.0f}° a {velocity:g} m/s.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Left out for having no geometry: {rows}.</source>
<translation>Esclusi perché senza geometria: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Give the supports as points, or as lines with SPACING_M.</source>
<translation>Fornire gli appoggi come punti, oppure come linee con SPACING_M.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Coherency follows {name}.</source>
<translation>La coerenza segue il modello {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Give the coherency model file (COHERENCY_FILE).</source>
<translation>Indicare il file del modello di coerenza (COHERENCY_FILE).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The Istanbul model is our unconfirmed reading of a damaged equation. It was fitted to magnitudes up to 5.2, at stations 670 m or more apart.</source>
<translation>Il modello di Istanbul è la nostra interpretazione, non confermata, di un'equazione corrotta nella fonte. È stato calibrato su magnitudo fino a 5.2, con stazioni distanti almeno 670 m.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>No source was found for Luco and Wong's usual alpha of {alpha:g} s/m. Set it for your site (LUCO_WONG_ALPHA).</source>
<translation>Non è stata trovata una fonte per il consueto alfa di Luco e Wong, {alpha:g} s/m. Impostarlo per il proprio sito (LUCO_WONG_ALPHA).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The supports and the origin are up to {distance:,.0f} m apart, beyond the {limit:,.0f} m for which the coherency model is valid.</source>
<translation>Gli appoggi e l'origine distano fino a {distance:,.0f} m, oltre i {limit:,.0f} m di validità del modello di coerenza.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Some supports are {distance:,.0f} m apart, but the coherency model has no data under {limit:,.0f} m.</source>
<translation>Alcuni appoggi distano {distance:,.0f} m, ma il modello di coerenza non ha dati al di sotto di {limit:,.0f} m.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>With this model, intensity is mapped on its own. Choose only mmi.</source>
<translation>Con questo modello l'intensità si mappa da sola. Scegli solo mmi.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>Your own median, tau and phi need the model 'user'. Choose it.</source>
<translation>Mediana, tau e phi personalizzati richiedono il modello 'user'. Selezionarlo.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>Ground-motion model: {citation}.</source>
<translation>Modello di moto del suolo: {citation}.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>{layer} has no position for: {sites}.</source>
<translation>{layer} non ha la posizione di: {sites}.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>{path} is not a folder. Choose the folder of curves.</source>
<translation>{path} non è una cartella. Scegliere la cartella delle curve.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>No H/V curve for: {sites}. Name each file after its site, as in {example}.hv.</source>
<translation>Nessuna curva H/V per: {sites}. Dare a ogni file il nome del suo sito, come {example}.hv.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>A linear baseline is removed from {count} uncorrected {count:channel|channels}.</source>
<translation>Viene rimossa una linea di base lineare da {count} {count:canale non corretto|canali non corretti}.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>Low-cut filter at {corner:g} Hz.</source>
<translation>Filtro passa-alto a {corner:g} Hz.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>High-cut filter at {corner:g} Hz.</source>
<translation>Filtro passa-basso a {corner:g} Hz.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>A fitted correlation needs stations. Give some, or choose another.</source>
<translation>Una correlazione adattata richiede stazioni. Forniscile, oppure scegline un'altra.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>No measure is chosen. Choose one, or give a period of SA.</source>
<translation>Nessuna misura selezionata. Sceglierne una o indicare un periodo di SA.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>measures</source>
<translation>misure</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Use fewer periods.</source>
<translation>Usare meno periodi.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Only Du &amp; Wang's range can be drawn. Choose du-wang.</source>
<translation>Solo il range di Du &amp; Wang può essere campionato. Scegliere du-wang.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Use larger cells, a smaller extent or fewer measures.</source>
<translation>Usare celle più grandi, un'estensione minore o meno misure.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>cells times measures</source>
<translation>celle moltiplicate per le misure</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} gives no {name} above zero here. Check that it is the right input and covers the area.</source>
<translation>{source} qui non fornisce valori di {name} maggiori di zero. Controllare che sia il dato giusto e che copra l'area.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} has values around {value:.4g}, but {name} lies between {low:g} and {high}. Check the input and its unit.</source>
<translation>{source} ha valori attorno a {value:.4g}, ma {name} varia tra {low:g} e {high}. Controllare il dato e la sua unità.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has zero or negative values. They count as no data.</source>
<translation>{layer} ha valori nulli o negativi. Sono trattati come nodata.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has no data at {count:,} {count:place|places} with a value of {name}.</source>
<translation>{layer} non ha dati in {count:,} {count:punto|punti} con un valore di {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>The coordinates of {layer} do not fit its CRS. Set the right one.</source>
<translation>Le coordinate di {layer} non sono compatibili con il suo SR. Impostare quello corretto.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{parameter}: using the field '{field}' of {layer}.</source>
<translation>{parameter}: si usa il campo '{field}' di {layer}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has no field named '{usual}'. Set {parameter} to one of: {fields}.</source>
<translation>{layer} non ha un campo chiamato '{usual}'. Impostare {parameter} su uno tra: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source}: {count:,} {count:value is|values are} empty or not above zero ({rows}).</source>
<translation>{source}: {count:,} {count:valore è vuoto o non positivo|valori sono vuoti o non positivi} ({rows}).</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{count:,} of the {total:,} rows of {layer} {count:takes|take} {name} from {raster}.</source>
<translation>{count:,} delle {total:,} righe di {layer} {count:ricava|ricavano} {name} da {raster}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>'{field}' is read as a deviation in Hz.</source>
<translation>Il campo '{field}' viene letto come deviazione in Hz.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>'{field}' is read as a deviation of ln f0.</source>
<translation>Il campo '{field}' viene letto come deviazione di ln f0.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} holds {value:.4g}, which is no standard deviation of a natural log. Give one such as 0.2, for about 20 %.</source>
<translation>{source} contiene {value:.4g}, che non è plausibile come deviazione standard di un logaritmo naturale. Indicare un valore come 0.2, pari a circa il 20 %.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{count:,} {count:value|values} of f0 without a deviation {count:is|are} taken as exact.</source>
<translation>{count:,} {count:valore|valori} di f0 senza deviazione {count:è considerato esatto|sono considerati esatti}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} holds {found}, where {name} is expected. Choose another raster.</source>
<translation>{layer} contiene {found}, mentre ci si aspetta {name}. Scegliere un altro raster.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope can be found in {layer}. Check its size and CRS.</source>
<translation>In {layer} non si può calcolare alcuna pendenza. Controllane le dimensioni e il SR.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The cells of {layer} are {size:.0f} m wide, which flattens its slopes and hides landslides. Use a DEM of 30 m or finer.</source>
<translation>Le celle di {layer} sono larghe {size:.0f} m, il che appiattisce i pendii e nasconde le frane. Usa un DEM di 30 m o più fine.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The CRS of {layer} is in feet, but its heights are taken as metres. If they are in feet too, multiply them by 0.3048 first.</source>
<translation>Il SR di {layer} è in piedi, ma le quote sono considerate in metri. Se anche queste sono in piedi, moltiplicarle prima per 0.3048.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Nothing of {layer} lies on the grid. Check the extent and the mask.</source>
<translation>Nessuna parte di {layer} ricade nella griglia. Controllare l'estensione e la maschera.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope of {layer} reaches {least:g}°: the steepest is {most:.2g}°. Check that it holds heights in metres, or lower the least slope.</source>
<translation>Nessuna pendenza di {layer} raggiunge {least:g}°: la massima è {most:.2g}°. Controlla che contenga quote in metri, o riduci la pendenza minima.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope has both a cohesion and a friction angle. Check where their layers lie.</source>
<translation>Nessun pendio ha sia la coesione sia l'angolo di attrito. Controlla dove si trovano i loro layer.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Left out {area:.3g} km² of slopes ({share:.1%}) that lack a cohesion or a friction angle. Give default values to include them.</source>
<translation>Esclusi {area:.3g} km² di pendii ({share:.1%}) privi di coesione o di angolo di attrito. Indica dei valori predefiniti per includerli.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Shaking is drawn on cells of {size:.4g} m.</source>
<translation>Lo scuotimento è simulato su celle di {size:.4g} m.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{inside:,.1f} of the {whole:,.1f} km of {layer} lie on ground that is assessed.</source>
<translation>{inside:,.1f} dei {whole:,.1f} km di {layer} si trovano su terreno valutato.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The ground needs a cohesion and a friction angle. Give a geology layer with both, or under the advanced parameters a raster or a default value of each.</source>
<translation>Il terreno richiede una coesione e un angolo di attrito. Fornisci un layer geologico con entrambi oppure, nei parametri avanzati, un raster o un valore predefinito per ciascuno.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The default value</source>
<translation>Il valore predefinito</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: a cohesion of {value:g} kPa cannot be right. Give it in kPa, not Pa, and leave unknown values empty.</source>
<translation>{name}: una coesione di {value:g} kPa non può essere giusta. Indicala in kPa, non in Pa, e lascia vuoti i valori ignoti.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: the cohesion is at most {value:g} kPa, which is next to none. If it is in MPa, multiply it by 1,000.</source>
<translation>{name}: la coesione è al massimo {value:g} kPa, cioè quasi nulla. Se è in MPa, moltiplicala per 1.000.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: a friction angle of {value:g}° cannot be right. Give it in degrees, not as radians or a tangent, and leave unknown values empty.</source>
<translation>{name}: un angolo di attrito di {value:g}° non può essere giusto. Indicalo in gradi, non in radianti o come tangente, e lascia vuoti i valori ignoti.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>With these strengths {share:.0%} of the slopes would fail without an earthquake. Check the strengths, the saturation, and that the DEM's heights are in metres.</source>
<translation>Con queste resistenze il {share:.0%} dei pendii franerebbe senza terremoto. Controlla le resistenze, la saturazione e che le quote del DEM siano in metri.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>With these strengths {share:.2%} of the slopes would fail without an earthquake. They are given a factor of safety of {least:g}.</source>
<translation>Con queste resistenze il {share:.2%} dei pendii franerebbe senza terremoto. Ricevono un fattore di sicurezza di {least:g}.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{folder} has no horizontal record at the surface.</source>
<translation>{folder} non ha registrazioni orizzontali in superficie.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>records</source>
<translation>registrazioni</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>These files state no units: {names}. Give them (UNITS).</source>
<translation>Questi file non indicano unità: {names}. Indicarle (UNITS).</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{name} reaches {pga:.3g} g. Check its units and the scale.</source>
<translation>{name} raggiunge {pga:.3g} g. Controllare le unità e la scala.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{count} horizontal {count:record is|records are} taken as the motion of outcropping bedrock, with a median PGA of {pga:.3g} g.</source>
<translation>Come moto del substrato affiorante {count:è usata|sono usate} {count} {count:registrazione orizzontale|registrazioni orizzontali}, con PGA mediana di {pga:.3g} g.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The strain reaches {strain:.2g} % at {depth:.3g} m.</source>
<translation>La deformazione raggiunge {strain:.2g} % a {depth:.3g} m.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>That is too large for this method. Use a nonlinear analysis.</source>
<translation>È troppo grande per questo metodo. Usare un'analisi non lineare.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>Short periods are doubtful: check them by a nonlinear analysis.</source>
<translation>I periodi brevi sono dubbi: verificarli con un'analisi non lineare.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The iteration did not converge, so the result is approximate.</source>
<translation>L'iterazione non è arrivata a convergenza, quindi il risultato è approssimato.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The half-space, at {vs:.0f} m/s, is no rock. Extend the profile to bedrock, or use records of such ground.</source>
<translation>Il semispazio, a {vs:.0f} m/s, non è roccia. Estendere il profilo fino al substrato, o usare registrazioni su un terreno simile.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>Surface spectra</source>
<translation>Spettri in superficie</translation>
</message>
<message>
<location filename="../core/options/steps/survey_files.py" />
<source>Files that were not used: {names}.</source>
<translation>File non usati: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>cannot be judged</source>
<translation>non valutabile</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>rock by an earlier version</source>
<translation>roccia secondo una versione precedente</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>not reliable</source>
<translation>non affidabile</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>weak peak</source>
<translation>picco debole</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>two peaks</source>
<translation>due picchi</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>rock</source>
<translation>roccia</translation>
</message>
<message>
<location filename="../core/options/steps/survey_sites.py" />
<source>'{field}' is read as a period in seconds: f0 = 1 / T0.</source>
<translation>'{field}' è letto come periodo in secondi: f0 = 1 / T0.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>No borehole has both a depth and an f0. Check the fields.</source>
<translation>Nessun sondaggio ha sia la profondità sia f0. Controllare i campi.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>{count} of {total} {total:borehole|boreholes} {count:has|have} a depth and an f0.</source>
<translation>{count} su {total} {total:sondaggio|sondaggi} {count:ha|hanno} profondità e f0.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>No borehole checks this law, and a law from another basin can be off by half or more. Add boreholes if you have them.</source>
<translation>Nessun sondaggio verifica questa legge, e una legge di un altro bacino può sbagliare del 50 % o più. Aggiungere sondaggi, se disponibili.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Law ({name}): h = {a:.5g} f0^{b:.4g}, with a deviation of {sd:.2f} in ln h.</source>
<translation>Legge ({name}): h = {a:.5g} f0^{b:.4g}, con una deviazione di {sd:.2f} in ln h.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The law '{name}' would ignore some of your input. VS_M_S is for quarter-wavelength; COEFFICIENT and EXPONENT are for custom.</source>
<translation>La legge '{name}' ignorerebbe parte dei dati inseriti. VS_M_S serve per quarter-wavelength; COEFFICIENT ed EXPONENT per custom.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Give the mean Vs of the sediment (VS_M_S) for this law.</source>
<translation>Per questa legge indicare la Vs media dei sedimenti (VS_M_S).</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Give both COEFFICIENT and EXPONENT for your own law.</source>
<translation>Per una legge personalizzata indicare sia COEFFICIENT sia EXPONENT.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>A fitted law needs BOREHOLES. Give them, or choose another law.</source>
<translation>Per calibrare una legge servono i sondaggi (BOREHOLES). Indicarli o scegliere un'altra legge.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>{count} {count:borehole has|boreholes have} no deviation of f0 and {count:gets|get} the median of the others.</source>
<translation>{count} {count:sondaggio non ha|sondaggi non hanno} la deviazione di f0 e {count:riceve|ricevono} la mediana degli altri.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The fit is on f0, weighted by its deviation (Van Noten et al. 2022).</source>
<translation>La regressione è su f0, pesata con la sua deviazione (Van Noten et al. 2022).</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The fit is a regression of ln h on ln f0.</source>
<translation>L'adattamento è una regressione di ln h su ln f0.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The law rests on only {count} boreholes.</source>
<translation>La legge si basa su soli {count} sondaggi.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>These boreholes lie far from the law; check them: {names}.</source>
<translation>Questi sondaggi si discostano molto dalla legge; controllarli: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The boreholes are on average {ratio:.2f} times as deep as this law predicts.</source>
<translation>La profondità nei sondaggi è in media {ratio:.2f} volte quella prevista da questa legge.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>Left out {rows}: Vs30 is outside {low:g} to {high:g} m/s. Correct the value, or set it to NULL.</source>
<translation>Punti esclusi ({rows}): la Vs30 non è tra {low:g} e {high:g} m/s. Correggere il valore o impostarlo a NULL.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>{layer} holds {name}, not elevation. Choose a DEM.</source>
<translation>{layer} contiene {name}, non quote. Scegliere un DEM.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>The DEM {layer} has no land within the map. Check that it covers the area, and that its CRS is right.</source>
<translation>Il DEM {layer} non ha terraferma nell'area della mappa. Controllare che copra l'area e che il suo SR sia corretto.</translation>
</message>
<message>
<location filename="../core/options/unused.py" />
<source>{name} has no effect without {needed}.</source>
<translation>{name} non ha effetto senza {needed}.</translation>
</message>
<message>
<location filename="../core/options/unused.py" />
<source>Not used with the other choices: {names}.</source>
<translation>Parametri non usati con le altre scelte: {names}.</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>This needs the Python package {name}, which cannot be loaded ({cause}). In QGIS choose Plugins &gt; ShakeField &gt; Install dependencies; elsewhere run 'pip install {package}'.</source>
<translation>Serve il pacchetto Python {name}, che non può essere caricato ({cause}). In QGIS scegliere Plugins &gt; ShakeField &gt; Installa dipendenze; altrove eseguire 'pip install {package}'.</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>{name} {needed} (this is {version})</source>
<translation>{name} {needed} (questa è la {version})</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>ShakeField needs at least {packages}. Install a current QGIS, which brings newer ones; outside QGIS, upgrade them with pip.</source>
<translation>ShakeField richiede almeno {packages}. Installare un QGIS recente, che ne porta di più nuovi; fuori da QGIS, aggiornarli con pip.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: an intensity of {largest:g} is above 12. Correct it.</source>
<translation>{where}: un'intensità di {largest:g} è superiore a 12. Correggerla.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: {measure} reaches {largest:.4g} {unit}, more than any earthquake gives. The likely unit is {likely}. Convert the values to {unit}, or state their unit in 'Import stations'.</source>
<translation>{where}: {measure} raggiunge {largest:.4g} {unit}, più di quanto produca qualsiasi terremoto. L'unità è probabilmente {likely}. Convertire i valori in {unit} o indicarne l'unità in 'Importa stazioni'.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: {measure} reaches {largest:.4g} {unit}, which is hardly credible. Check whether some or all values are in {likely}.</source>
<translation>{where}: {measure} raggiunge {largest:.4g} {unit}, un valore poco plausibile. Controllare se i valori sono, in tutto o in parte, in {likely}.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>%g or cm/s² (gal)</source>
<translation>%g o cm/s² (gal)</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>%g, cm/s² (gal) or m/s²</source>
<translation>%g, cm/s² (gal) o m/s²</translation>
</message>
<message>
<location filename="../core/progress.py" />
<source>{items} and {count} more</source>
<translation>{items} e altri {count}</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Station</source>
<translation>Stazione</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Earthquake</source>
<translation>Terremoto</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Horizontal components: {combination}. SA is at 5 % damping.</source>
<translation>Componenti orizzontali: {combination}. SA è al 5 % di smorzamento.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Problem</source>
<translation>Problema</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Records</source>
<translation>Registrazioni</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>PGA at the stations.</source>
<translation>PGA alle stazioni.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>{count} stations are drawn: the doubtful, then the strongest.</source>
<translation>Sono rappresentate {count} stazioni: prima le dubbie, poi quelle con lo scuotimento più forte.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Period (s)</source>
<translation>Periodo (s)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>SA (g)</source>
<translation>SA (g)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Time (s)</source>
<translation>Tempo (s)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Acceleration (g)</source>
<translation>Accelerazione (g)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Velocity (cm/s)</source>
<translation>Velocità (cm/s)</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Means over all directions, for a Vs30 of {vs30:g} m/s. Records are moved to that Vs30.</source>
<translation>Medie su tutte le direzioni, per una Vs30 di {vs30:g} m/s. Le registrazioni sono riportate a quella Vs30.</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Attenuation with distance</source>
<translation>Attenuazione con la distanza</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>90 % of sites</source>
<translation>90 % dei siti</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Each model</source>
<translation>Singoli modelli</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Model median</source>
<translation>Mediana del modello</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Result</source>
<translation>Esito</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Mean lagged coherency by distance. Unrelated motions give the noise floor.</source>
<translation>Coerenza ritardata (lagged coherency) media per distanza. Moti indipendenti danno la soglia di rumore.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Residuals: the natural logarithm of observed over fitted.</source>
<translation>Residui: logaritmo naturale del rapporto tra valore osservato e adattato.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Model</source>
<translation>Modello</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The estimator's bias is removed from the model, and added back for the plots above.</source>
<translation>La distorsione dello stimatore è rimossa dal modello e reintrodotta nei grafici qui sopra.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The model includes the estimator's bias, so it overstates low coherency.</source>
<translation>Il modello include la distorsione dello stimatore, quindi sovrastima le coerenze basse.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>RMS error</source>
<translation>Errore RMS</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The fitted model beside the published ones. Our reading of the Istanbul equation, and the alpha of Luco and Wong, are unconfirmed.</source>
<translation>Il modello adattato a confronto con quelli pubblicati. La nostra interpretazione dell'equazione di Istanbul e l'alfa di Luco e Wong non sono confermati.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Windows</source>
<translation>Finestre</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Window (s)</source>
<translation>Finestra (s)</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Noise floor</source>
<translation>Soglia di rumore</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>'{event}': the aligned windows, each scaled to its peak.</source>
<translation>'{event}': le finestre allineate, ciascuna normalizzata al proprio picco.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Coherency</source>
<translation>Coerenza</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Frequency (Hz)</source>
<translation>Frequenza (Hz)</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Fitted</source>
<translation>Adattamento</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>{distance}, {count} {count:pair|pairs}</source>
<translation>{distance}, {count} {count:coppia|coppie}</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Residual</source>
<translation>Residuo</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>'{name}' is no measure. Write pga, pgv, ia, cav, or SA as sa_0p3.</source>
<translation>'{name}' non è una misura. Scrivere pga, pgv, ia, cav, oppure SA come sa_0p3.</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Beside the published models</source>
<translation>Confronto con i modelli pubblicati</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Correlation with distance. The Du &amp; Wang models are drawn for a Vs30 range of {range} km.</source>
<translation>Correlazione in funzione della distanza. I modelli di Du &amp; Wang sono tracciati per un range della Vs30 di {range} km.</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>This model</source>
<translation>Questo modello</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Distance (km)</source>
<translation>Distanza (km)</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Correlation</source>
<translation>Correlazione</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Slight damage</source>
<translation>Danno lieve</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Moderate damage</source>
<translation>Danno moderato</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Extensive damage</source>
<translation>Danno esteso</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Complete damage</source>
<translation>Danno completo</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damage state '{state}'</source>
<translation>Stato di danno '{state}'</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>{damage} or worse</source>
<translation>{damage} o peggiore</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Asset</source>
<translation>Bene</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Probability</source>
<translation>Probabilità</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Its standard error</source>
<translation>Errore standard della media</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Buildings</source>
<translation>Edifici</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Share of buildings</source>
<translation>Quota di edifici</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damaged buildings</source>
<translation>Edifici danneggiati</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>{count:,.0f} {count:building|buildings} in {assets:,} {assets:asset|assets}. The spread comes from the shaking and from each building's own chance.</source>
<translation>{count:,.0f} {count:edificio|edifici} in {assets:,} {assets:bene|beni}. La dispersione viene dallo scuotimento e dalla sorte di ciascun edificio.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damage</source>
<translation>Danno</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The number of damaged buildings. The band is the 90 % sampling interval.</source>
<translation>Il numero di edifici danneggiati. La fascia è l'intervallo di campionamento al 90 %.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Classes</source>
<translation>Classi</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The share of each class's buildings that reaches each state.</source>
<translation>La quota degli edifici di ogni classe che raggiunge ciascuno stato.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The curves of the first classes.</source>
<translation>Le curve delle prime classi.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>The stations, and the curve with one deviation. The shading is darker where ESAC fits better. The array resolves the wavelengths between the dashed lines.</source>
<translation>Le stazioni e la curva con una deviazione. L'ombreggiatura è più scura dove ESAC si adatta meglio. L'array risolve le lunghezze d'onda tra le linee tratteggiate.</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Phase velocity (m/s)</source>
<translation>Velocità di fase (m/s)</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>sd of ln</source>
<translation>dev. st. del ln</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Wavelength (m)</source>
<translation>Lunghezza d'onda (m)</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Curve</source>
<translation>Curva</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>District</source>
<translation>Distretto</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>Districts</source>
<translation>Distretti</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>{total}, by district, the highest first. Each is summed within a realisation. Means add up across districts; deviations and percentiles do not.</source>
<translation>{total}, per distretto, dal più alto. Ogni totale è sommato entro una realizzazione. Le medie si sommano tra distretti; deviazioni e percentili no.</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>Standard deviation</source>
<translation>Deviazione standard</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>5th percentile</source>
<translation>5° percentile</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>95th percentile</source>
<translation>95° percentile</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>The first {most} of {count:,} are shown.</source>
<translation>Sono mostrati i primi {most} su {count:,}.</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>weak shaking</source>
<translation>scuotimento debole</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>strong shaking</source>
<translation>scuotimento forte</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Left: surface over borehole, with one deviation between earthquakes. Right: the borehole record deconvolved by the surface's. The wave rises before time zero, and is reflected.</source>
<translation>A sinistra: superficie su foro, con una deviazione tra terremoti. A destra: la registrazione in foro deconvoluta con quella in superficie. L'onda sale prima del tempo zero e viene riflessa.</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Earthquakes</source>
<translation>Terremoti</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Travel time (s)</source>
<translation>Tempo di percorrenza (s)</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Surface over borehole</source>
<translation>Superficie su foro</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Borehole and surface records</source>
<translation>Registrazioni in foro e in superficie</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>Log</source>
<translation>Log</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>yes</source>
<translation>sì</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>no</source>
<translation>no</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>{count} {count:window|windows}</source>
<translation>{count} {count:finestra|finestre}</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Mean ± 1 standard deviation</source>
<translation>Media ± 1 deviazione standard</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Machine tone, taken out</source>
<translation>Tono di macchinario, rimosso</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Spectra (dB)</source>
<translation>Spettri (dB)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Time (min); the shaded windows are used</source>
<translation>Tempo (min); le finestre ombreggiate sono usate</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Time (min)</source>
<translation>Tempo (min)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Azimuth (°)</source>
<translation>Azimut (°)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites: {count}. Clear peaks: {clear}. Weak or broad peaks: {weak}. Rock: {rock}. Left out: {failed}.</source>
<translation>Siti: {count}. Picchi chiari: {clear}. Picchi deboli o larghi: {weak}. Roccia: {rock}. Esclusi: {failed}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites</source>
<translation>Siti</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>f0 is the frequency at which the ground resonates, and T0 its period. A0 is the height of the peak of H/V, and Kg = A0²/f0.</source>
<translation>f0 è la frequenza di risonanza del terreno e T0 il suo periodo. A0 è l'altezza del picco di H/V e Kg = A0²/f0.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Coordinates are in {crs}.</source>
<translation>Le coordinate sono in {crs}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites that are left out</source>
<translation>Siti esclusi</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Site</source>
<translation>Sito</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Why</source>
<translation>Motivo</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Recordings with no matching site</source>
<translation>Registrazioni senza sito corrispondente</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites with no recording</source>
<translation>Siti senza registrazione</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Settings</source>
<translation>Impostazioni</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Parameter</source>
<translation>Parametro</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Value</source>
<translation>Valore</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>SESAME criteria</source>
<translation>Criteri SESAME</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>A reliable curve passes R1 to R3. A clear peak passes five of C1 to C6.</source>
<translation>Una curva affidabile soddisfa i criteri da R1 a R3. Un picco chiaro ne soddisfa cinque tra C1 e C6.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Criterion</source>
<translation>Criterio</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Value that is tested</source>
<translation>Valore verificato</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>H/V survey</source>
<translation>Campagna H/V</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Longitude</source>
<translation>Longitudine</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Latitude</source>
<translation>Latitudine</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Easting</source>
<translation>Est</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Northing</source>
<translation>Nord</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Date</source>
<translation>Data</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Scatter (%)</source>
<translation>Dispersione (%)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Reliable curve</source>
<translation>Curva affidabile</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Reviewed</source>
<translation>Revisionato</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Remarks</source>
<translation>Osservazioni</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>H/V results</source>
<translation>Risultati H/V</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>reviewed</source>
<translation>revisionato</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The sites and their f0, in {crs}.</source>
<translation>I siti e la loro f0, in {crs}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>f0, against ten cycles in a window</source>
<translation>f0, rispetto a dieci cicli in una finestra</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The number of cycles of f0 in all windows</source>
<translation>Il numero di cicli di f0 in tutte le finestre</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The largest factor of scatter in H/V, from f0/2 to 2 f0</source>
<translation>Il massimo fattore di dispersione di H/V, da f0/2 a 2 f0</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The lowest H/V from f0/4 to f0, against A0/2</source>
<translation>Il minimo di H/V da f0/4 a f0, rispetto ad A0/2</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The lowest H/V from f0 to 4 f0, against A0/2</source>
<translation>Il minimo di H/V da f0 a 4 f0, rispetto ad A0/2</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The relative shift of the peak at one standard deviation above or below</source>
<translation>Lo spostamento relativo del picco a più o meno una deviazione standard</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The standard deviation of the windows' peaks, in Hz</source>
<translation>La deviazione standard dei picchi delle finestre, in Hz</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The factor of scatter in H/V at f0</source>
<translation>Il fattore di dispersione di H/V a f0</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Limit</source>
<translation>Limite</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Passed</source>
<translation>Soddisfatto</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Further peak f{rank}: {frequency:.3g} Hz, amplitude {amplitude:.3g}.</source>
<translation>Ulteriore picco f{rank}: {frequency:.3g} Hz, ampiezza {amplitude:.3g}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>At f0, H/V is highest at azimuth {azimuth:g}°; the lowest is {ratio:.0%} of that.</source>
<translation>A f0, H/V è massimo all'azimut {azimuth:g}°; il minimo è pari a {ratio:.0%} del massimo.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Files: {names}.</source>
<translation>File: {names}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Clear peak</source>
<translation>Picco chiaro</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Weak or broad peak</source>
<translation>Picco debole o largo</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Flat curve: rock</source>
<translation>Curva piatta: roccia</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Cannot be judged</source>
<translation>Non valutabile</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Marked as rock</source>
<translation>Segnato come roccia</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Rejected</source>
<translation>Scartato</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Reliable curve.</source>
<translation>Curva affidabile.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Curve not reliable.</source>
<translation>Curva non affidabile.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Fails {names}.</source>
<translation>Non soddisfa {names}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Decided in review.</source>
<translation>Deciso in revisione.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>f0 sought from {low:.3g} to {high:.3g} Hz in review.</source>
<translation>f0 cercata da {low:.3g} a {high:.3g} Hz in revisione.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Confirmed in review.</source>
<translation>Confermato in revisione.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Picked in review.</source>
<translation>Scelto in revisione.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>The automatic f0 was {f0:.3g} Hz.</source>
<translation>La f0 automatica era {f0:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>{count} {count:window|windows} dropped.</source>
<translation>{count} {count:finestra scartata|finestre scartate}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>{count} {count:window|windows} restored.</source>
<translation>{count} {count:finestra ripristinata|finestre ripristinate}.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Bedrock ({vs:g} m/s) lies at {median:.0f} m (90 % interval: {low:.0f} to {high:.0f}).</source>
<translation>Il substrato ({vs:g} m/s) è a {median:.0f} m (intervallo al 90 %: da {low:.0f} a {high:.0f}).</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The data cannot tell the depth to bedrock ({vs:g} m/s), only that it is over {depth:.0f} m.</source>
<translation>I dati non determinano la profondità del substrato ({vs:g} m/s), ma solo che supera {depth:.0f} m.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Vs30 is {median:.0f} m/s (90 % interval: {low:.0f} to {high:.0f}).</source>
<translation>Vs30 è {median:.0f} m/s (intervallo al 90 %: da {low:.0f} a {high:.0f}).</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The data are silent below {bottom:.0f} m, and see only the mean of the top {top:.2g} m.</source>
<translation>I dati non dicono nulla sotto {bottom:.0f} m, e vedono solo la media dei primi {top:.2g} m.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Bedrock at (m)</source>
<translation>Substrato a (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Silent below (m)</source>
<translation>Nessuna informazione sotto (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Profiles that fit, their curves beside the measured one, and their Vs30. Bands span the 5th to 95th percentiles. Below the dashed line the data are silent.</source>
<translation>I profili compatibili, le loro curve accanto a quella misurata e la loro Vs30. Le fasce vanno dal 5º al 95º percentile. Sotto la linea tratteggiata i dati non dicono nulla.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Depth (m)</source>
<translation>Profondità (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The typical profile, by the tops of its layers. It is one of many that fit.</source>
<translation>Il profilo tipico, con il tetto di ogni strato. È uno dei molti compatibili.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Typical profile</source>
<translation>Profilo tipico</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Measured</source>
<translation>Misure</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Number of profiles</source>
<translation>Numero di profili</translation>
</message>
<message>
<location filename="../core/reports/maps.py" />
<source>Easting (km)</source>
<translation>Est (km)</translation>
</message>
<message>
<location filename="../core/reports/maps.py" />
<source>Northing (km)</source>
<translation>Nord (km)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Supports</source>
<translation>Appoggi</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>The reference is {file}, the coherency model {model}, and the seed {seed}.</source>
<translation>Il riferimento è {file}, il modello di coerenza {model} e il seme {seed}.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>The reference and the first realisation.</source>
<translation>Il moto di riferimento e la prima realizzazione.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Spectra and build-up against the reference: the mean of {n} {n:realisation|realisations}.</source>
<translation>Spettri e accumulo rispetto al riferimento: media di {n} {n:realizzazione|realizzazioni}.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Coherency of the motions against the model. The scatter shrinks with more realisations.</source>
<translation>Coerenza dei moti a confronto con il modello. La dispersione si riduce con più realizzazioni.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Matching to the target. The band is 10 % to either side.</source>
<translation>Adattamento allo spettro obiettivo. La fascia è del 10 % per lato.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Support</source>
<translation>Appoggio</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Distance (m)</source>
<translation>Distanza (m)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Delay (s)</source>
<translation>Ritardo (s)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Peak displacement (cm)</source>
<translation>Spostamento di picco (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Relative to the origin (cm)</source>
<translation>Rispetto all'origine (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Next support</source>
<translation>Appoggio successivo</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Relative to it (cm)</source>
<translation>Rispetto al successivo (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Mean peak values</source>
<translation>Valori di picco medi</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Synthetic motions at the supports</source>
<translation>Moti sintetici agli appoggi</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Displacement (cm)</source>
<translation>Spostamento (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Reference</source>
<translation>Riferimento</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Target</source>
<translation>Obiettivo</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Simulated</source>
<translation>Simulato</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Original, scaled</source>
<translation>Originale, scalato</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Matched</source>
<translation>Spettrocompatibile</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>f0 of H/V (Hz)</source>
<translation>f0 da H/V (Hz)</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Half-space at (m)</source>
<translation>Profondità del semispazio (m)</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Compare the frequencies of the peaks. H/V is not a transfer function, so the amplitudes need not agree.</source>
<translation>Confrontare le frequenze dei picchi. H/V non è una funzione di trasferimento, quindi le ampiezze possono differire.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Only the first {count} sites are plotted.</source>
<translation>Sono rappresentati solo i primi {count} siti.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>The profile and its transfer function. Bands span the 16th to 84th percentiles.</source>
<translation>Il profilo e la sua funzione di trasferimento. Le fasce vanno dal 16° all'84° percentile.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Amplification</source>
<translation>Amplificazione</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Measure</source>
<translation>Misura</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Area ratio</source>
<translation>Frazione di area</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Annual rate</source>
<translation>Tasso annuo</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Level</source>
<translation>Livello</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>A level counts as exceeded when more than the area ratio shakes harder than it.</source>
<translation>Un livello si considera superato quando lo scuotimento lo oltrepassa su una parte dell'area maggiore della frazione indicata.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Levels</source>
<translation>Livelli</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Standard error</source>
<translation>Errore standard</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Thresholds</source>
<translation>Soglie</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{measure}: the band is the 90 % sampling interval.</source>
<translation>{measure}: la fascia è l'intervallo di campionamento al 90 %.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Loss</source>
<translation>Perdita</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Loss ratio</source>
<translation>Rapporto di perdita</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{count:,} {count:asset|assets} with a total value of {value:,.0f}. Losses are in the same unit.</source>
<translation>{count:,} {count:bene|beni} per un valore totale di {value:,.0f}. Le perdite sono nella stessa unità.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Total loss</source>
<translation>Perdita totale</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The mean loss ratio of the first classes.</source>
<translation>Il rapporto di perdita medio delle prime classi.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Skewness</source>
<translation>Asimmetria</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{total}. The band is the 90 % sampling interval.</source>
<translation>{total}. La fascia è l'intervallo di campionamento al 90 %.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>For this plot only, SA(0.3 s) is twice SA(1 s).</source>
<translation>Solo in questo grafico, SA(0.3 s) è il doppio di SA(1 s).</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Chosen correlation</source>
<translation>Correlazione scelta</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Uncorrelated</source>
<translation>Correlazione nulla</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Fully correlated</source>
<translation>Correlazione perfetta</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Lower bound</source>
<translation>Limite inferiore</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Upper bound</source>
<translation>Limite superiore</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The uncorrelated and fully correlated cases keep each site's distribution of shaking and the event term. Only the correlation of the rest differs.</source>
<translation>I casi a correlazione nulla e perfetta conservano la distribuzione dello scuotimento in ogni sito e il termine di evento. Cambia solo la correlazione della parte restante.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The bounds are a 90 % interval of the sampling error. More realisations narrow it.</source>
<translation>I limiti sono un intervallo al 90 % dell'errore di campionamento. Con più realizzazioni si restringe.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Assets</source>
<translation>Beni esposti</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Mean loss</source>
<translation>Perdita media</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Annual rate of exceedance</source>
<translation>Tasso annuo di superamento</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Probability of exceedance</source>
<translation>Probabilità di superamento</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Area ratio {ratio:g}</source>
<translation>Frazione di area {ratio:g}</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Share of realisations</source>
<translation>Frazione delle realizzazioni</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Rank</source>
<translation>Posizione</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Risk index</source>
<translation>Indice di rischio</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Physical risk</source>
<translation>Rischio fisico</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Social fragility</source>
<translation>Fragilità sociale</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Physical rank</source>
<translation>Posizione per rischio fisico</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>90 % of trials</source>
<translation>90 % delle prove</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Chance of the top {count}</source>
<translation>Probabilità di essere tra i primi {count}</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The districts were ranked {count:,} times, with every weight changed by up to {spread:.0%}.</source>
<translation>I distretti sono stati ordinati {count:,} volte, variando ogni peso fino al {spread:.0%}.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Each trial also took one realisation of the earthquake, in all districts together.</source>
<translation>Ogni prova ha usato anche una realizzazione del terremoto, in tutti i distretti insieme.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The indicators were taken as exact. Give the districts per realisation to include the uncertainty of the shaking, which is often the larger.</source>
<translation>Gli indicatori sono stati presi come esatti. Fornisci i distretti per realizzazione per includere l'incertezza dello scuotimento, che spesso è la maggiore.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Ranks</source>
<translation>Classifica</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Where the bars of two districts overlap, their order is not firm.</source>
<translation>Dove le barre di due distretti si sovrappongono, il loro ordine non è certo.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Resilience</source>
<translation>Resilienza</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Yours</source>
<translation>Tuo</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Equal, by default</source>
<translation>Uguale, predefinito</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Weights</source>
<translation>Pesi</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The Istanbul report gives no weights and no scales. Here a physical indicator is a share of its highest value, and a social one runs from 0 in the best district to 1 in the worst. So the index compares these districts only with each other.</source>
<translation>Il rapporto di Istanbul non indica pesi né scale. Qui un indicatore fisico è una quota del suo valore massimo, e uno sociale va da 0 nel distretto migliore a 1 nel peggiore. L'indice confronta quindi questi distretti solo tra loro.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Indicator</source>
<translation>Indicatore</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Kind</source>
<translation>Tipo</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Source</source>
<translation>Fonte</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Added by social fragility</source>
<translation>Aggiunto dalla fragilità sociale</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Rank, and its range in 90 % of trials</source>
<translation>Posizione, e suo intervallo nel 90 % delle prove</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Magnitude {magnitude:g}, {depth:.0f} km deep</source>
<translation>Magnitudo {magnitude:g}, profondità {depth:.0f} km</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Rake {rake:.0f}°</source>
<translation>Rake {rake:.0f}°</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Mechanism unknown</source>
<translation>Meccanismo ignoto</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Dip {dip:.0f}°, top at {top:.1f} km</source>
<translation>Inclinazione {dip:.0f}°, tetto a {top:.1f} km</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Point source</source>
<translation>Sorgente puntiforme</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>From PGA</source>
<translation>Dalla PGA</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Following PGA: {models}</source>
<translation>Seguendo la PGA: {models}</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The weighted models below</source>
<translation>I modelli pesati qui sotto</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Ground-motion models</source>
<translation>Modelli di moto del suolo</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Ground-motion model</source>
<translation>Modello di moto del suolo</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Setting</source>
<translation>Contesto</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Weight from the rupture</source>
<translation>Peso dalla rottura</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Weight used</source>
<translation>Peso usato</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The models' weight by setting: {settings}.</source>
<translation>Peso dei modelli per contesto: {settings}.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The stations have moved the weights towards the models that fit them.</source>
<translation>Le stazioni hanno spostato i pesi verso i modelli che meglio le descrivono.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Event terms</source>
<translation>Termini di evento</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>How much this earthquake as a whole differs from the model, in ln.</source>
<translation>Di quanto questo terremoto, nel complesso, si discosta dal modello, in ln.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Event term</source>
<translation>Termine di evento</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Leave-one-out</source>
<translation>Leave-one-out</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Each station's residual from the median is predicted from all other stations.</source>
<translation>Il residuo di ogni stazione rispetto alla mediana è previsto da tutte le altre stazioni.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Within-event deviation</source>
<translation>Deviazione intra-evento</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Slope removed, per ln km</source>
<translation>Pendenza rimossa, per ln km</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Range (km)</source>
<translation>Range (km)</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Nugget's share</source>
<translation>Frazione di nugget</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Factor on phi</source>
<translation>Fattore su phi</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The regional field has a range of {range:g} km and a deviation of {share:.2f} times phi. The table and the plot show the local field.</source>
<translation>Il campo regionale ha un range di {range:g} km e una deviazione pari a {share:.2f} volte phi. La tabella e il grafico mostrano il campo locale.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The last columns give the correlation between measures at one site.</source>
<translation>Le ultime colonne danno la correlazione tra le misure in uno stesso sito.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Used</source>
<translation>Usata</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Used: strong, and near the source</source>
<translation>Usata: forte e vicina alla sorgente</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Little weight</source>
<translation>Peso ridotto</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>ln (observed / predicted)</source>
<translation>ln (osservato / previsto)</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Treatment</source>
<translation>Trattamento</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Stations far from what the others predict: {count}.</source>
<translation>Stazioni lontane da quanto prevedono le altre: {count}.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Outliers</source>
<translation>Stazioni anomale</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>{measure}: within-event residuals against distance and Vs30, with their trends.</source>
<translation>{measure}: residui intra-evento in funzione della distanza e della Vs30, con le relative tendenze.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Within-event residual (ln)</source>
<translation>Residuo intra-evento (ln)</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>{name}, with the rupture and any stations.</source>
<translation>{name}, con la rottura e le eventuali stazioni.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>{name}, at the targets.</source>
<translation>{name}, alle destinazioni.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Mean loss ratio</source>
<translation>Rapporto di perdita medio</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Each asset's mean loss, as a share of its value.</source>
<translation>La perdita media di ogni bene, come frazione del suo valore.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Felt report</source>
<translation>Segnalazione di risentimento</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Epicentre</source>
<translation>Epicentro</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Rupture</source>
<translation>Rottura</translation>
</message>
<message>
<location filename="../core/reports/site_map.py" />
<source>The sites.</source>
<translation>I siti.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Over the rock's</source>
<translation>Rispetto alla roccia</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Largest strain (%)</source>
<translation>Deformazione massima (%)</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strong shaking</source>
<translation>Scuotimento forte</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Values at the surface, as geometric means over the records. FA is the integral of the response spectrum over a range of periods, divided by the rock's.</source>
<translation>Valori in superficie, come medie geometriche sulle registrazioni. FA è l'integrale dello spettro di risposta su un intervallo di periodi, diviso per quello su roccia.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Record</source>
<translation>Registrazione</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strong shaking: the response spectra, the peak strain, and the Vs that goes with it. Thin lines are single records.</source>
<translation>Scuotimento forte: gli spettri di risposta, la deformazione di picco e la Vs corrispondente. Le linee sottili sono le singole registrazioni.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Surface</source>
<translation>Superficie</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strain (%)</source>
<translation>Deformazione (%)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>law used</source>
<translation>legge usata</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Law</source>
<translation>Legge</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness in m is h = {a:.4g} f0^{b:.3g}. Where f0 is known, nine in ten true thicknesses are within a factor of {factor:.2f} of it.</source>
<translation>Lo spessore in m è h = {a:.4g} f0^{b:.3g}. Dove f0 è nota, nove spessori veri su dieci ne distano meno di un fattore {factor:.2f}.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness h = a f0^b. The band holds 90 % of the thicknesses at a known f0.</source>
<translation>Spessore h = a f0^b. La fascia contiene il 90 % degli spessori per una f0 nota.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Drilled / predicted</source>
<translation>Da sondaggio / previsto</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>RMS error of ln h</source>
<translation>Errore RMS di ln h</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Borehole</source>
<translation>Sondaggio</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Drilled (m)</source>
<translation>Da sondaggio (m)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Predicted (m)</source>
<translation>Previsto (m)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Boreholes</source>
<translation>Sondaggi</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>The median thickness of the sediment. Boreholes have their drilled depth.</source>
<translation>Lo spessore mediano dei sedimenti. I sondaggi mostrano la profondità perforata.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>The median thickness of the sediment.</source>
<translation>Lo spessore mediano dei sedimenti.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness (m)</source>
<translation>Spessore (m)</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Variable</source>
<translation>Variabile</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Points</source>
<translation>Punti</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Root mean square error</source>
<translation>Radice dell'errore quadratico medio</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Mean absolute error</source>
<translation>Errore assoluto medio</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Bias</source>
<translation>Distorsione</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Mean squared z</source>
<translation>Media di z²</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Inside the 90 % interval</source>
<translation>Entro l'intervallo al 90 %</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Predictions of left-out points, their errors in standard deviations, and coverage.</source>
<translation>Previsioni dei punti esclusi, loro errori in deviazioni standard e copertura.</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Scores are on the scale of the transform ({transform}). The stated uncertainty is right when the mean squared z is near 1 and the intervals hold about 90 %.</source>
<translation>Gli indici sono nella scala della trasformazione ({transform}). L'incertezza dichiarata è corretta quando la media di z² è vicina a 1 e gli intervalli contengono circa il 90 % dei punti.</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Predicted</source>
<translation>Previsto</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Observed</source>
<translation>Osservato</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Error / standard deviation (z)</source>
<translation>Errore / deviazione standard (z)</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Density</source>
<translation>Densità</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Probability of the interval</source>
<translation>Probabilità dell'intervallo</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Fraction inside</source>
<translation>Frazione contenuta</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Method</source>
<translation>Metodo</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Practical range (km)</source>
<translation>Range pratico (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Partial sill</source>
<translation>Sill parziale</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Nugget</source>
<translation>Nugget</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Length at which correlation is 1/e (km)</source>
<translation>Distanza a cui la correlazione vale 1/e (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>not set by the data</source>
<translation>non vincolato dai dati</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lower 90 % limit on the range (km)</source>
<translation>Limite inferiore al 90 % del range (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Upper 90 % limit on the range (km)</source>
<translation>Limite superiore al 90 % del range (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Quantity</source>
<translation>Grandezza</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Weighted sum of squares</source>
<translation>Somma pesata dei quadrati</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Chosen</source>
<translation>Scelto</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Leave-one-out error</source>
<translation>Errore leave-one-out</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Distance from the bins (%)</source>
<translation>Distanza dalle classi (%)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Models tried</source>
<translation>Modelli provati</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Semivariance by direction. An elongated valley shows the long axis.</source>
<translation>Semivarianza per direzione. Una valle allungata indica l'asse maggiore.</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Variogram map</source>
<translation>Mappa del variogramma</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Sills of the two variables</source>
<translation>Sill delle due variabili</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Structure</source>
<translation>Struttura</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Between the two</source>
<translation>Tra le due</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Bins</source>
<translation>Classi di distanza</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Semivariance</source>
<translation>Semivarianza</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Empirical semivariogram and model. Larger dots have more pairs.</source>
<translation>Semivariogramma sperimentale e modello. I punti più grandi hanno più coppie.</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lag east (km)</source>
<translation>Lag verso est (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lag north (km)</source>
<translation>Lag verso nord (km)</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The median of Vs30.</source>
<translation>La mediana di Vs30.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>At a typical cell, the true Vs30 is within a factor of {factor:.1f} of the map nine times in ten.</source>
<translation>In una cella tipica, nove volte su dieci la Vs30 vera è entro un fattore {factor:.1f} dalla mappa.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The standard deviation of ln Vs30.</source>
<translation>La deviazione standard di ln Vs30.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Sources</source>
<translation>Fonti</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Map of Vs30</source>
<translation>Mappa di Vs30</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Topographic slope</source>
<translation>Pendenza topografica</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Share of the map</source>
<translation>Quota della mappa</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Slope becomes Vs30 by the table of the USGS, and f0 by the quarter-wavelength rule. A weight of 1 takes a source's contrasts in full, and 0 ignores them.</source>
<translation>La pendenza diventa Vs30 con la tabella dell'USGS, e f0 con la regola del quarto d'onda. Un peso di 1 prende per intero i contrasti di una fonte, e 0 li ignora.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>This map</source>
<translation>Questa mappa</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The mean of the other points</source>
<translation>La media degli altri punti</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Errors of ln Vs30 at the measured points, each left out in turn.</source>
<translation>Errori di ln Vs30 nei punti misurati, esclusi uno alla volta.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>This region (predicted)</source>
<translation>Questa regione (previsione)</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>The Vs30 range is {range:.1f} ± {sd:.1f} km over {draws} lognormal redraws of the values. Without that correction it is {raw:.1f} km.</source>
<translation>Il range della Vs30 è di {range:.1f} ± {sd:.1f} km su {draws} ricampionamenti lognormali dei valori. Senza questa correzione è di {raw:.1f} km.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Vs30 variograms, and the ranges of the draws.</source>
<translation>Variogrammi della Vs30 e range dei ricampionamenti.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Beside Du &amp; Wang's earthquakes</source>
<translation>Confronto con i terremoti di Du &amp; Wang</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Ranges in km. The paper's were fitted by eye (its Table 3.1).</source>
<translation>Range in km. Quelli dell'articolo sono stati adattati a vista (Tabella 3.1 dell'articolo).</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Region</source>
<translation>Regione</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Corrected</source>
<translation>Corretto</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>As given</source>
<translation>Dati originali</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Draws</source>
<translation>Ricampionamenti</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Zones</source>
<translation>Zone</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Area (km²)</source>
<translation>Area (km²)</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Share (%)</source>
<translation>Percentuale (%)</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>The probability is that a place in these zones truly has their class. Where it is low, the survey cannot resolve classes this narrow: use wider ones, or measure more sites.</source>
<translation>È la probabilità che un punto di queste zone appartenga davvero alla loro classe. Dove è bassa, la campagna non risolve classi così strette: usarne di più ampie o misurare più siti.</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>The zones over the map of f0, in {crs}.</source>
<translation>Le zone sulla mappa di f0, in {crs}.</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>rock (≥ {f0:g} Hz)</source>
<translation>roccia (≥ {f0:g} Hz)</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>Use fewer districts or realisations.</source>
<translation>Usa meno distretti o meno realizzazioni.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>totals</source>
<translation>totali</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>No asset lies in a district of {layer}. Check both layers' CRS.</source>
<translation>Nessun bene si trova in un distretto di {layer}. Controlla il SR dei due layer.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>{count:,} {count:asset lies|assets lie} in no district, and {count:counts|count} only in the overall totals: {rows}.</source>
<translation>{count:,} {count:bene non si trova|beni non si trovano} in alcun distretto e {count:conta|contano} solo nei totali generali: {rows}.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>The districts overlap at {count:,} {count:asset|assets}. Each counts in the first of its districts only.</source>
<translation>I distretti si sovrappongono su {count:,} {count:bene|beni}. Ciascuno conta solo nel primo dei suoi distretti.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>District {number}</source>
<translation>Distretto {number}</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Left out {count:,} {count:feature|features} with no line.</source>
<translation>{count:Escluso|Esclusi} {count:,} {count:elemento|elementi} senza linea.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>The ratios are shares of the {inside:,.1f} km of {layer} that lie on the grid, out of {whole:,.1f} km.</source>
<translation>Le frazioni si riferiscono ai {inside:,.1f} km di {layer} che ricadono nella griglia, su {whole:,.1f} km totali.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Use a smaller extent, or aggregate {layer}.</source>
<translation>Usare un'estensione minore o aggregare {layer}.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Negative values of {layer} count as no data.</source>
<translation>I valori negativi di {layer} sono trattati come nodata.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>The ratios are shares of the total of {layer} on the grid, which is {total:,.0f}.</source>
<translation>Le frazioni si riferiscono al totale di {layer} sulla griglia, pari a {total:,.0f}.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>{layer} has no lines. Choose a line layer.</source>
<translation>{layer} non contiene linee. Scegliere un layer di linee.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>There is no built-in curve for {count:this class|these classes} of the assets: {unknown}. Give your own in {parameter}, or write a Hazus type with its code level (pre, low, moderate or high), as in C1L-pre. S5, C3 and URM have only pre and low. The types are: {types}.</source>
<translation>Non c'è una curva integrata per {count:questa classe|queste classi} dei beni: {unknown}. Fornisci le tue in {parameter}, o scrivi un tipo Hazus con il suo livello normativo (pre, low, moderate o high), come C1L-pre. S5, C3 e URM hanno solo pre e low. I tipi sono: {types}.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>'{name}' is not a Hazus occupancy. Use one of: {known}.</source>
<translation>'{name}' non è una destinazione d'uso Hazus. Usa una di: {known}.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>The building classes are those of FEMA's Hazus, which were made for the United States. Buildings elsewhere may behave very differently: prefer curves made for your region.</source>
<translation>Le classi di edifici sono quelle di Hazus della FEMA, create per gli Stati Uniti. Altrove gli edifici possono comportarsi in modo molto diverso: preferisci curve create per la tua regione.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>No asset has both a value and a class. Check the two fields.</source>
<translation>Nessun bene ha sia un valore sia una classe. Controllare i due campi.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>Left out {count:,} {count:asset|assets} with no value or no class: {rows}.</source>
<translation>{count:Escluso|Esclusi} {count:,} {count:bene|beni} senza valore o senza classe: {rows}.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>{layer} lacks these classes of the assets: {unknown}. Add them, use its classes ({known}), or give a taxonomy mapping that leads to them.</source>
<translation>In {layer} mancano queste classi dei beni: {unknown}. Aggiungile, usa le sue classi ({known}), o fornisci una corrispondenza di tassonomie che porti ad esse.</translation>
</message>
<message>
<location filename="../core/risk/thresholds.py" />
<source>THRESHOLDS names '{name}', which is not among the measures: {measures}.</source>
<translation>THRESHOLDS indica '{name}', che non è tra le misure: {measures}.</translation>
</message>
<message>
<location filename="../core/rupture/faults.py" />
<source>A fault trace ends where it starts. Draw it as an open line.</source>
<translation>Una traccia di faglia termina dove inizia. Disegnarla come linea aperta.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>The rupture has no area. Give it a top edge and a deeper bottom edge, with depths.</source>
<translation>La rottura ha area nulla. Definire un bordo superiore e un bordo inferiore più profondo, con le profondità.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>Simplify the fault to fewer vertices.</source>
<translation>Semplificare la faglia riducendo i vertici.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>fault pieces</source>
<translation>porzioni di faglia</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: '{field}' is empty. Fill it in.</source>
<translation>{name}: il campo '{field}' è vuoto. Compilarlo.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: '{field}' is {value:g}, but must be from {low:g} to {high:g}.</source>
<translation>{name}: '{field}' vale {value:g}, ma deve essere tra {low:g} e {high:g}.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: ({x:.10g}, {y:.10g}) is no longitude and latitude. The coordinates are swapped, or are not in degrees.</source>
<translation>{name}: ({x:.10g}, {y:.10g}) non è una coppia di longitudine e latitudine. Le coordinate sono invertite o non sono in gradi.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: a fault outline must run along the top edge, then back along a deeper bottom edge with as many vertices. Correct it, or use 'Define rupture' for a trace.</source>
<translation>{name}: il contorno di una faglia deve percorrere il bordo superiore e tornare lungo un bordo inferiore più profondo con altrettanti vertici. Correggerlo, oppure usare 'Definisci rottura' per una traccia.</translation>
</message>
<message>
<location filename="../core/shaking/conditioning.py" />
<source>{title} (scenario)</source>
<translation>{title} (scenario)</translation>
</message>
<message>
<location filename="../core/shaking/conditioning.py" />
<source>With this correlation the 90 % intervals hold only {coverage:.0%} of the stations, so the stated uncertainty is too small. The automatic correlation adapts to them.</source>
<translation>Con questa correlazione gli intervalli al 90 % contengono solo il {coverage:.0%} delle stazioni, quindi l'incertezza dichiarata è troppo piccola. La correlazione automatica si adatta alle stazioni.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/cross_measure.py" />
<source>The model's own correlations between measures contradict those of the other measures, so the general ones are used for all.</source>
<translation>Le correlazioni tra misure proprie del modello contraddicono quelle delle altre misure, quindi si usano per tutte quelle generali.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/cross_measure.py" />
<source>The correlations between the measures were changed by up to {change:.3f}, to the nearest that make a valid covariance.</source>
<translation>Le correlazioni tra le misure sono state modificate al massimo di {change:.3f}, portandole ai valori più vicini che danno una covarianza valida.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/du_wang.py" />
<source>The Vs30 range of {range:.1f} km is beyond Du &amp; Wang's data (0 to {limit} km). The ranges are extrapolated, and that of PGA grows very fast.</source>
<translation>Il range della Vs30 di {range:.1f} km è fuori dai dati di Du &amp; Wang (da 0 a {limit} km). I range sono estrapolati, e quello della PGA cresce molto rapidamente.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/du_wang.py" />
<source>The Vs30 range of {range:.1f} km is beyond Du &amp; Wang's data (0 to {limit} km), so {limit} km is used.</source>
<translation>Il range della Vs30 di {range:.1f} km è fuori dai dati di Du &amp; Wang (da 0 a {limit} km), quindi si usa {limit} km.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/joint.py" />
<source>These measures' correlation models do not fit together as they are, so they were blended. Each one's correlation in space changed by up to {change:.2f}.</source>
<translation>I modelli di correlazione di queste misure non sono compatibili tra loro così come sono, quindi sono stati combinati. La correlazione spaziale di ciascuno è cambiata al massimo di {change:.2f}.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>A fitted correlation needs {count} stations. Choose auto.</source>
<translation>Per adattare la correlazione servono {count} stazioni. Scegliere auto.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The stations moved the range of {measure} from Du &amp; Wang's {start:.1f} km to {range:.1f} km, with a nugget of {nugget:.0%} and phi times {factor:.2f}.</source>
<translation>Le stazioni hanno portato il range di {measure} dai {start:.1f} km di Du &amp; Wang a {range:.1f} km, con un nugget pari a {nugget:.0%} e phi moltiplicato per {factor:.2f}.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The fitted range is at its limit, as when residuals trend with distance. See their plot; another model or a largest station distance may suit better.</source>
<translation>Il range adattato è al suo limite, come accade quando i residui hanno una tendenza con la distanza. Esaminarne il grafico; può convenire un altro modello o una distanza massima delle stazioni.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>Full correlation cannot pass through several stations. Choose another correlation, or give an observation error.</source>
<translation>Con correlazione perfetta non si possono rispettare i valori di più stazioni. Scegliere un'altra correlazione o indicare un errore di osservazione.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The exponential correlation needs a range. Give RANGE_KM.</source>
<translation>La correlazione exponential richiede un range. Indicare RANGE_KM.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The Vs30 range is unknown, so the mean of Du &amp; Wang's nine regions is taken: {range} km.</source>
<translation>Il range della Vs30 non è noto, quindi si usa la media delle nove regioni di Du &amp; Wang: {range} km.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The correlation 'file' needs a model file. Give VARIOGRAM.</source>
<translation>La correlazione 'file' richiede un file del modello. Indicare VARIOGRAM.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The model file has no model for {measure}. Choose another correlation.</source>
<translation>Il file non contiene un modello per {measure}. Scegliere un'altra correlazione.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>The source gives one PGA range for both estimators of this model: 29.67 km.</source>
<translation>La fonte dà un solo range della PGA per entrambi gli stimatori di questo modello: 29.67 km.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>The correlation model {model} does not cover {measure}, which takes that of {other}.</source>
<translation>Il modello di correlazione {model} non copre {measure}, per cui si usa la correlazione di {other}.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 covers PGA, PGV and Arias intensity. For SA, choose du-wang-2013.</source>
<translation>wang-du-2013 copre PGA, PGV e intensità di Arias. Per SA scegliere du-wang-2013.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 holds up to a Vs30 range of 25 km, so that is used.</source>
<translation>wang-du-2013 è valido fino a un range della Vs30 di 25 km, quindi si usa questo valore.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 does not cover CAV, which follows Arias intensity.</source>
<translation>wang-du-2013 non copre la CAV, che segue l'intensità di Arias.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/vs30_range.py" />
<source>Too few Vs30 values lie within {reach:g} km of each other to give a range. Add points, or use a Vs30 raster.</source>
<translation>Troppo pochi valori di Vs30 distano tra loro meno di {reach:g} km per stimare un range. Aggiungere punti o usare un raster di Vs30.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/vs30_range.py" />
<source>All Vs30 values are equal, so they have no range. Check the input.</source>
<translation>I valori di Vs30 sono tutti uguali, quindi non hanno un range. Controllare i dati in ingresso.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/atkinson_2015.py" />
<source>Atkinson (2015) has no site term: it predicts for 760 m/s whatever the Vs30.</source>
<translation>Atkinson (2015) non ha un termine di sito: predice per 760 m/s qualunque sia la Vs30.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/atkinson_boore_2006.py" />
<source>Atkinson and Boore (2006) give one standard deviation. A quarter of its variance is taken as between earthquakes.</source>
<translation>Atkinson e Boore (2006) danno una sola deviazione standard. Un quarto della sua varianza è considerato tra eventi.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/campbell_bozorgnia_2008.py" />
<source>The coefficients of Campbell and Bozorgnia's Arias intensity (2012) come from one public program, and have not been checked against the paper.</source>
<translation>I coefficienti dell'intensità di Arias di Campbell e Bozorgnia (2012) provengono da un solo programma pubblico e non sono stati verificati sull'articolo.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>SA from {low:g} to {high:g} s</source>
<translation>SA da {low:g} a {high:g} s</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} does not predict {lacking}. It offers: {offered}. Choose another model or other measures.</source>
<translation>Il modello {model} non prevede {lacking}. Fornisce: {offered}. Scegliere un altro modello o altre misure.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Magnitude {magnitude:g} is outside the range of {model} ({low:g} to {high:g}), so the model is extrapolated.</source>
<translation>La magnitudo {magnitude:g} è fuori dall'intervallo di validità di {model} (da {low:g} a {high:g}), quindi il modello è estrapolato.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Some sites are outside the distance range of {model} ({distance} 0 to {high:g} km), so the model is extrapolated there.</source>
<translation>Alcuni siti sono fuori dall'intervallo di distanza di {model} ({distance} da 0 a {high:g} km), quindi lì il modello è estrapolato.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Some sites are outside the Vs30 range of {model} ({low:g} to {high:g} m/s), so the model is extrapolated there.</source>
<translation>Alcuni siti sono fuori dall'intervallo di Vs30 di {model} (da {low:g} a {high:g} m/s), quindi lì il modello è estrapolato.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for the setting '{own}', but the rupture's is '{stated}'. Choose a model for that setting, or correct the rupture's field setting.</source>
<translation>Il modello {model} è per il contesto '{own}', ma quello della rottura è '{stated}'. Scegliere un modello per quel contesto o correggere il campo setting della rottura.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for earthquakes in the crust, and this one is {depth:.0f} km deep, so the shaking may be far off. Choose a subduction model, or check the depth.</source>
<translation>Il modello {model} è per terremoti crostali, e questo è profondo {depth:.0f} km: lo scuotimento può essere molto errato. Scegliere un modello di subduzione o controllare la profondità.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for earthquakes within a subducting slab, and this one is only {depth:.0f} km deep. Choose a crustal or an interface model, or check the depth.</source>
<translation>Il modello {model} è per terremoti interni a una placca in subduzione, e questo è profondo solo {depth:.0f} km. Scegliere un modello crostale o di interfaccia, o controllare la profondità.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for the subduction interface, and this earthquake is {depth:.0f} km deep. Choose a slab model, or check the depth.</source>
<translation>Il modello {model} è per l'interfaccia di subduzione, e questo terremoto è profondo {depth:.0f} km. Scegliere un modello intraplacca o controllare la profondità.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for thrusts on the subduction interface, and this fault is steep or normal. Choose a crustal or a slab model, or check the rupture.</source>
<translation>Il modello {model} è per sovrascorrimenti sull'interfaccia di subduzione, e questa faglia è ripida o normale. Scegliere un modello crostale o intraplacca, o controllare la rottura.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/macedo.py" />
<source>The coefficients of Liu and Macedo's CAV come from one public program, and have not been checked against a paper.</source>
<translation>I coefficienti del CAV di Liu e Macedo provengono da un solo programma pubblico e non sono stati verificati su un articolo.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/parker_2020.py" />
<source>Two versions of Parker et al. differ for great interface earthquakes. This is that of 2020; the authors' tables of 2022 give a PGV that is {percent:.0f} % lower.</source>
<translation>Due versioni di Parker et al. differiscono per i grandi terremoti di interfaccia. Questa è quella del 2020; le tabelle degli autori del 2022 danno un PGV più basso del {percent:.0f} %.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the stations nearby</source>
<translation>stazioni vicine</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the sites' own field</source>
<translation>campo proprio dei siti</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the raster {layer}</source>
<translation>raster {layer}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the points of {layer}</source>
<translation>punti di {layer}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the default of {vs30:g} m/s</source>
<translation>valore predefinito di {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{source} at {count:,} {count:site|sites}</source>
<translation>{source} in {count:,} {count:sito|siti}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Grid</source>
<translation>Griglia</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{name}: Vs30 is from {sources}.</source>
<translation>{name}: la Vs30 proviene da: {sources}.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{name} has a Vs30 of {value:g}, outside {low:g} to {high:g}. Give Vs30 in m/s, and mark missing values as NULL or no data.</source>
<translation>{name}: una Vs30 vale {value:g}, fuori dall'intervallo da {low:g} a {high:g}. Indicare la Vs30 in m/s e contrassegnare i valori mancanti come NULL o nodata.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>The map is for rock (Vs30 {vs30:g} m/s) at {share:.0%} of the sites, and soil shakes more. Give Vs30 as a raster or as points, or set the default Vs30.</source>
<translation>La mappa è per roccia (Vs30 {vs30:g} m/s) nel {share:.0%} dei siti, e i terreni si scuotono di più. Fornisci la Vs30 come raster o come punti, oppure imposta la Vs30 predefinita.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}</source>
<translation>Vs30 da: {sources}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}; {share:.0%} is for rock, Vs30 {vs30:g} m/s</source>
<translation>Vs30 da: {sources}; il {share:.0%} è per roccia, Vs30 {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}; {share:.0%} is for Vs30 {vs30:g} m/s</source>
<translation>Vs30 da: {sources}; il {share:.0%} è per Vs30 {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>For rock: Vs30 is {vs30:g} m/s everywhere</source>
<translation>Per roccia: la Vs30 è {vs30:g} m/s ovunque</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 is {vs30:g} m/s everywhere</source>
<translation>La Vs30 è {vs30:g} m/s ovunque</translation>
</message>
<message>
<location filename="../core/shaking/intensity.py" />
<source>No relation links intensity to {measure}. Use one of: {offered}.</source>
<translation>Nessuna relazione lega l'intensità a {measure}. Usare una tra: {offered}.</translation>
</message>
<message>
<location filename="../core/shaking/isolines.py" />
<source>{name}, contours</source>
<translation>{name}, isolinee</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your medians</source>
<translation>Mediane personalizzate</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>The raster {layer} has no band for {measure}. It needs one band per measure, named after them or in this order: {measures}.</source>
<translation>Il raster {layer} non ha una banda per {measure}. Serve una banda per misura, con il nome della misura oppure in questo ordine: {measures}.</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your own model gives no {term} for {measure}. Give a field '{field}' or a raster that covers the sites; tau and phi may also be numbers.</source>
<translation>Il modello personalizzato non fornisce {term} per {measure}. Indicare un campo '{field}' o un raster che copra i siti; tau e phi possono anche essere numeri.</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your {term} for {measure} has values of zero or less. Give medians in the measure's unit, not as logarithms, and deviations of ln.</source>
<translation>Tra i valori personalizzati di {term} per {measure} ve ne sono di nulli o negativi. Indicare le mediane nell'unità della misura, non come logaritmi, e le deviazioni del ln.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Left out {count} {count:station|stations} far from what the others predict: {names}. Check the gain, the unit and whether the record is whole.</source>
<translation>{count:Esclusa|Escluse} {count} {count:stazione lontana|stazioni lontane} da quanto prevedono le altre: {names}. Controlla il guadagno, l'unità e che la registrazione sia completa.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Gave little weight to {count} {count:station|stations} far from what the others predict: {names}. Check the record and the Vs30.</source>
<translation>Dato poco peso a {count} {count:stazione lontana|stazioni lontane} da quanto prevedono le altre: {names}. Controlla la registrazione e la Vs30.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Kept {count} unusually strong {count:record|records} near the source: {names}. The map follows {count:it|them}, so remove any that you know to be wrong.</source>
<translation>{count:Mantenuta|Mantenute} {count} {count:registrazione insolitamente forte|registrazioni insolitamente forti} vicino alla sorgente: {names}. La mappa {count:la|le} segue, quindi rimuovi quelle che sai essere errate.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Used {count} {count:station|stations} far from what the others predict: {names}. Check {count:it|them}, or choose to leave outliers out.</source>
<translation>{count:Usata|Usate} {count} {count:stazione lontana|stazioni lontane} da quanto prevedono le altre: {names}. {count:Controllala|Controllale}, oppure scegli di escludere le stazioni anomale.</translation>
</message>
<message>
<location filename="../core/shaking/placement.py" />
<source>The coordinates look swapped: the layer {layer} lies {distance:,.0f} km from the rupture, and would lie beside it with longitude and latitude exchanged. Exchange them in that layer, or in the rupture.</source>
<translation>Le coordinate sembrano invertite: il layer {layer} dista {distance:,.0f} km dalla rottura, e le sarebbe accanto scambiando longitudine e latitudine. Scambiale in quel layer, oppure nella rottura.</translation>
</message>
<message>
<location filename="../core/shaking/placement.py" />
<source>The layer {layer} lies {distance:,.0f} km from the rupture. Check that they belong together, and the signs of their coordinates.</source>
<translation>Il layer {layer} dista {distance:,.0f} km dalla rottura. Controlla che si riferiscano allo stesso evento, e i segni delle coordinate.</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>Felt reports, as PGA</source>
<translation>Segnalazioni di risentimento, come PGA</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>The ground is that of your own medians</source>
<translation>Il terreno è quello delle tue mediane</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>No site has a median, tau and phi for every measure. Add them.</source>
<translation>Nessun sito ha mediana, tau e phi per tutte le misure. Aggiungerli.</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>Left out {count:,} {count:site that lacks|sites that lack} a median, tau or phi.</source>
<translation>{count:Escluso|Esclusi} {count:,} {count:sito privo|siti privi} di mediana, tau o phi.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Recorded {measures} informs the other measures.</source>
<translation>I valori registrati di {measures} vincolano anche le altre misure.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Left out {count} {count:station|stations} beyond {limit:g} km.</source>
<translation>{count:Esclusa|Escluse} {count} {count:stazione|stazioni} oltre {limit:g} km.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} has no stations to use. Check the selection, the filter and the largest distance; for a scenario, leave the stations empty.</source>
<translation>{layer} non ha stazioni utilizzabili. Controllare la selezione, il filtro e la distanza massima; per uno scenario, lasciare vuoto il parametro delle stazioni.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} has no values in a field named {fields}. Make the layer with 'Import stations', or rename its fields.</source>
<translation>{layer} non ha valori in un campo chiamato {fields}. Creare il layer con 'Importa stazioni' o rinominarne i campi.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Stations at one place disagree more than threefold: {names}. Remove any record that is broken, or from a structure.</source>
<translation>Stazioni nello stesso luogo differiscono di oltre tre volte: {names}. Rimuovi le registrazioni guaste o provenienti da una struttura.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} holds several earthquakes: {events}. Select or filter the stations of one.</source>
<translation>{layer} contiene più terremoti: {events}. Selezionare o filtrare le stazioni di uno solo.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Left out {measure} of zero or less: {rows}.</source>
<translation>Esclusi i valori nulli o negativi di {measure}: {rows}.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{measure}: recorded at {count} {count:station|stations}.</source>
<translation>{measure}: registrata in {count} {count:stazione|stazioni}.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Recorded {measure} is typically {factor:.3g} times the model's. Check that it is in {unit} (%g gives 100 times, gal 981 times), and that the rupture is the stations' own.</source>
<translation>I valori registrati di {measure} sono tipicamente {factor:.3g} volte quelli del modello. Controllare che siano in {unit} (%g dà un fattore 100, gal un fattore 981) e che la rottura sia quella registrata dalle stazioni.</translation>
</message>
<message>
<location filename="../core/shaking/regional.py" />
<source>The Vs30 range is {range:.1f} km, from {name}.</source>
<translation>Il range della Vs30 è di {range:.1f} km, ricavato da {name}.</translation>
</message>
<message>
<location filename="../core/shaking/residual_terms.py" />
<source>{measure}: event term {term:.3f} ± {sd:.3f}.</source>
<translation>{measure}: termine di evento {term:.3f} ± {sd:.3f}.</translation>
</message>
<message>
<location filename="../core/shaking/residual_terms.py" />
<source>The distance correction needs three stations at different distances. Add some.</source>
<translation>La correzione per la distanza richiede tre stazioni a distanze diverse. Aggiungerne altre.</translation>
</message>
<message>
<location filename="../core/shaking/shared_places.py" />
<source>{count} stations share {places} {places:place|places}, and were merged there.</source>
<translation>{count} stazioni condividono {places} {places:luogo|luoghi}, e vi sono state unite.</translation>
</message>
<message>
<location filename="../core/shaking/shared_places.py" />
<source>The felt reports were averaged in squares of {size:g} km.</source>
<translation>Le segnalazioni di risentimento sono state mediate in quadrati di {size:g} km.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Your own medians, tau and phi</source>
<translation>Mediane, tau e phi propri</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Scenario: no stations</source>
<translation>Scenario: nessuna stazione</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} {count:station|stations}</source>
<translation>Condizionata a {count:,} {count:stazione|stazioni}</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} felt {count:report|reports}</source>
<translation>Condizionata a {count:,} {count:segnalazione|segnalazioni} di risentimento</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} {count:station|stations} and {felt:,} felt {felt:report|reports}</source>
<translation>Condizionata a {count:,} {count:stazione|stazioni} e {felt:,} {felt:segnalazione|segnalazioni} di risentimento</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{count} {count:other|others}: {weight:.0%}</source>
<translation>{count} {count:altro|altri}: {weight:.0%}</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Du &amp; Wang (2012), adjusted by the stations</source>
<translation>Du &amp; Wang (2012), corretta dalle stazioni</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{name}; {measure} has a range of {range:.3g} km and a nugget of {nugget:.0%}</source>
<translation>{name}; {measure} ha un range di {range:.3g} km e un nugget del {nugget:.0%}</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{text}, over a regional field</source>
<translation>{text}, sopra un campo regionale</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Ground-motion models: {models}.</source>
<translation>Modelli di moto del suolo: {models}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Intensity and PGA are linked by {citation}.</source>
<translation>Intensità e PGA sono legate da {citation}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Correlation: {name}.</source>
<translation>Correlazione: {name}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>The nearest station is {distance:.0f} km away, so near the source the result rests mostly on the ground-motion model.</source>
<translation>La stazione più vicina dista {distance:.0f} km, quindi presso la sorgente il risultato si basa soprattutto sul modello di moto del suolo.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>The nearest station is {distance:.0f} km away. With a named model and a fixed correlation, the model's misfit out there is carried to the source, where the result may be ten times off. Choose the automatic model or correlation.</source>
<translation>La stazione più vicina dista {distance:.0f} km. Con un modello indicato per nome e una correlazione fissa, l'errore del modello a quella distanza viene riportato alla sorgente, dove il risultato può sbagliare di dieci volte. Scegli il modello o la correlazione automatici.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>SURFACE holds only borehole records. Exchange the two folders.</source>
<translation>SURFACE contiene solo registrazioni in foro. Scambiare le due cartelle.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The other sensor has no record for: {names}.</source>
<translation>L'altro sensore non ha registrazioni per: {names}.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>No earthquake has a usable record at both sensors. Each needs its own folder, and the same station code and time; or, without these, the same file name.</source>
<translation>Nessun terremoto ha una registrazione utilizzabile su entrambi i sensori. Ognuno richiede la propria cartella, e lo stesso codice di stazione e orario; o, in mancanza, lo stesso nome di file.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>BOREHOLE holds several sensors. Check in the log that the right one was used.</source>
<translation>BOREHOLE contiene più sensori. Controllare nel log che sia stato usato quello giusto.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>Records without a time are taken to start together. Check that they do.</source>
<translation>Si assume che le registrazioni senza orario inizino insieme. Verificarlo.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The two sensors share under 5 s of it.</source>
<translation>I due sensori ne hanno in comune meno di 5 s.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The surface and borehole records are the same.</source>
<translation>Le registrazioni in superficie e in foro sono identiche.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>Only one sensor's files state their units. Give the others' (UNITS).</source>
<translation>Solo i file di un sensore indicano le unità. Indicare quelle degli altri (UNITS).</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>One sensor shows no motion while the other records.</source>
<translation>Un sensore non mostra alcun moto mentre l'altro registra.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The two sensors' components point in different directions.</source>
<translation>Le componenti dei due sensori hanno direzioni diverse.</translation>
</message>
<message>
<location filename="../core/site/equivalent_linear.py" />
<source>Merge thin layers.</source>
<translation>Unire gli strati sottili.</translation>
</message>
<message>
<location filename="../core/site/noise_array/analysis.py" />
<source>An array needs three working stations at different places. Check the recordings and the coordinates.</source>
<translation>Un array richiede tre stazioni funzionanti in posizioni diverse. Controllare registrazioni e coordinate.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It is dead, or did not record at the same time as the others.</source>
<translation>È guasta, o non ha registrato insieme alle altre.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It shares no signal with the others. Check its sensor and its clock.</source>
<translation>Non ha segnale in comune con le altre. Controllarne sensore e orologio.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its coordinates seem exchanged with another station's. Check them.</source>
<translation>Le sue coordinate sembrano scambiate con quelle di un'altra stazione. Controllarle.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its polarity is reversed.</source>
<translation>La sua polarità è invertita.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its clock seems {delay:.2f} s off. Check its timing.</source>
<translation>Il suo orologio sembra sfasato di {delay:.2f} s. Controllarne la sincronizzazione.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It seems to stand about {distance:.0f} m from its position. Check its coordinates.</source>
<translation>Sembra trovarsi a circa {distance:.0f} m dalla sua posizione. Controllarne le coordinate.</translation>
</message>
<message>
<location filename="../core/site/noise_array/spectra.py" />
<source>The sampling rate is too low for windows of this length (WINDOW_S).</source>
<translation>La frequenza di campionamento è troppo bassa per finestre di questa lunghezza (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/site/noise_array/spectra.py" />
<source>The stations recorded together for under {seconds:g} s. Check their clocks, keep each array in a folder of its own, or shorten the windows (WINDOW_S).</source>
<translation>Le stazioni hanno registrato insieme per meno di {seconds:g} s. Controllare gli orologi, tenere ogni array in una propria cartella, o accorciare le finestre (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/site/surface_waves/inversion.py" />
<source>No layered ground gives this curve. Check its columns and units.</source>
<translation>Nessun terreno stratificato dà questa curva. Controllare colonne e unità.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>far from all other sites</source>
<translation>lontano da tutti gli altri siti</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{f0:.3g} Hz among neighbours of {usual:.2g} Hz</source>
<translation>{f0:.3g} Hz tra vicini a {usual:.2g} Hz</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>rock among neighbours of {usual:.2g} Hz</source>
<translation>roccia tra vicini a {usual:.2g} Hz</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>A0 {a0:.3g} among neighbours of {usual:.2g}</source>
<translation>A0 {a0:.3g} tra vicini a {usual:.2g}</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Every site with a peak is unreliable. Check the curves, or include such sites.</source>
<translation>Nessuno dei siti con picco è affidabile. Controllare le curve o includere i siti non affidabili.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Your decisions are followed at: {names}.</source>
<translation>Le decisioni prese sono seguite per: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} {count:site counts|sites count} as rock: {names}.</source>
<translation>{count} {count:sito è considerato|siti sono considerati} roccia: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} weak or unproven {count:peak counts|peaks count} with a wider error: {names}.</source>
<translation>{count} {count:picco debole o non verificabile conta|picchi deboli o non verificabili contano} con un errore maggiore: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} {count:site|sites} without an f0: {names}.</source>
<translation>{count:Escluso|Esclusi} {count} {count:sito|siti} senza f0: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>An earlier version took these sites for rock, as it did with weak peaks and wrong gains: {names}. Run H/V again with this layer as the sites, or review them.</source>
<translation>Una versione precedente ha considerato roccia questi siti, come faceva con picchi deboli e guadagni errati: {names}. Eseguire di nuovo H/V con questo layer come siti, oppure revisionarli.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} unreliable {count:site is|sites are} included: {names}.</source>
<translation>{count} {count:sito non affidabile è incluso|siti non affidabili sono inclusi}: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} unreliable {count:site|sites}: {names}.</source>
<translation>{count:Escluso|Esclusi} {count} {count:sito non affidabile|siti non affidabili}: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} suspect {count:site is|sites are} included: {names}.</source>
<translation>{count} {count:sito sospetto è incluso|siti sospetti sono inclusi}: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} suspect {count:site|sites}: {names}. Correct them, confirm them in the review panel, or include them (INCLUDE_UNRELIABLE).</source>
<translation>{count:Escluso|Esclusi} {count} {count:sito sospetto|siti sospetti}: {names}. Correggerli, confermarli nel pannello di revisione o includerli (INCLUDE_UNRELIABLE).</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>No cell is within {reach:g} m of a site. Check the extent and cells.</source>
<translation>Nessuna cella è entro {reach:g} m da un sito. Controllare l'estensione e le celle.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Cells over {reach:g} m from every site are left blank.</source>
<translation>Le celle a più di {reach:g} m da ogni sito restano vuote.</translation>
</message>
<message>
<location filename="../core/site/thickness.py" />
<source>A law needs at least {count} boreholes with a depth and different f0. Add boreholes, or choose a published law.</source>
<translation>Una legge richiede almeno {count} sondaggi con la profondità e con f0 diverse. Aggiungere sondaggi o scegliere una legge pubblicata.</translation>
</message>
<message>
<location filename="../core/site/thickness.py" />
<source>The boreholes give no usable law: the exponent would be {b:.2f}, where about -1.4 is usual. Check that the field holds depths, not elevations, or choose a published law.</source>
<translation>I sondaggi non danno una legge utilizzabile: l'esponente sarebbe {b:.2f}, mentre di solito è circa -1.4. Controllare che il campo contenga profondità e non quote, o scegliere una legge pubblicata.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>{share:.0%} of the ground in {layer} lies over 10 m below sea level, and is taken as dry land. If it is sea floor, give the coast as a mask.</source>
<translation>Il {share:.0%} del terreno in {layer} è oltre 10 m sotto il livello del mare ed è considerato terraferma. Se è fondale marino, indicare la costa come maschera.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>The DEM {layer} is too small: Vs30 follows the slope over 2 km. Give a DEM that reaches 2 km beyond the map.</source>
<translation>Il DEM {layer} è troppo piccolo: la Vs30 segue la pendenza su 2 km. Indicare un DEM che si estenda 2 km oltre la mappa.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>The cells of {layer} are coarser than 30 arcseconds (about 1 km), so its slopes and the Vs30 from them are too low. Use a finer DEM.</source>
<translation>Le celle di {layer} sono più grandi di 30 secondi d'arco (circa 1 km), quindi le pendenze e la Vs30 che ne deriva sono troppo basse. Usare un DEM più fine.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>Give a smaller extent.</source>
<translation>Indicare un'estensione più piccola.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Cannot write {path}: {cause}. Check that the disk has room, that you may write to the folder and that no program has the file open. Earlier outputs are unchanged.</source>
<translation>Impossibile scrivere {path}: {cause}. Controllare che ci sia spazio sul disco, che la cartella sia scrivibile e che il file non sia aperto in un altro programma. I risultati precedenti restano invariati.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>{path} would be replaced, and it is no earlier output. Move it, or choose another folder.</source>
<translation>{path} verrebbe sostituito, e non è un risultato precedente. Spostarlo o scegliere un'altra cartella.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>This run's results are kept in {folder}.</source>
<translation>I risultati di questa esecuzione sono conservati in {folder}.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Another program has locked the outputs. An earlier file is kept as {path}: move it back, with any others there.</source>
<translation>Un altro programma ha bloccato i risultati. Un file precedente è conservato come {path}: riportarlo al suo posto, insieme agli altri che vi si trovano.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>{path} is a folder. Give a file name.</source>
<translation>{path} è una cartella. Indicare un nome di file.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Two outputs are both named {path}. Give each its own file.</source>
<translation>Due risultati hanno lo stesso nome, {path}. Assegnare a ciascuno un proprio file.</translation>
</message>
<message>
<location filename="../core/text/columns.py" />
<source>{name} has no rows of numbers.</source>
<translation>{name} non contiene righe di numeri.</translation>
</message>
<message>
<location filename="../core/text/columns.py" />
<source>{name}, line {line}: expected {count} numbers. Correct the line, or export the file again.</source>
<translation>{name}, riga {line}: erano attesi {count} numeri. Correggere la riga o esportare di nuovo il file.</translation>
</message>
<message>
<location filename="../core/text/coordinates.py" />
<source>{where}: '{text}' is not a coordinate. Write it as -29.054 or 29°03'15"W.</source>
<translation>{where}: '{text}' non è una coordinata. Scriverla come -29.054 o 29°03'15"W.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>Cannot read {path}: {cause}. Check the path.</source>
<translation>Impossibile leggere {path}: {cause}. Controllare il percorso.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is not a text file. Export it as text or CSV.</source>
<translation>{name} non è un file di testo. Esportarlo come testo o CSV.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is empty. Choose another file.</source>
<translation>Il file {name} è vuoto. Sceglierne un altro.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is not UTF-8 and was read as Windows-1254. If names look wrong, save it as UTF-8.</source>
<translation>Il file {name} non è in UTF-8 ed è stato letto come Windows-1254. Se i nomi appaiono errati, salvarlo in UTF-8.</translation>
</message>
<message>
<location filename="../core/text/layout.py" />
<source>{name}: another table starts in row {row}, with other column names. Give each table its own file or sheet.</source>
<translation>{name}: alla riga {row} inizia un'altra tabella, con altri nomi di colonna. Mettere ogni tabella in un file o foglio a sé.</translation>
</message>
<message>
<location filename="../core/text/layout.py" />
<source>{name} needs a row of column names, with rows of values below it.</source>
<translation>{name} deve avere una riga con i nomi delle colonne, seguita da righe di valori.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous; it was read as a decimal number, since the other values have a decimal comma.</source>
<translation>{where}: '{text}' è ambiguo; è stato letto come numero decimale, perché gli altri valori hanno la virgola decimale.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous; it was read as {value:g}, which fits the other numbers.</source>
<translation>{where}: '{text}' è ambiguo; è stato letto come {value:g}, coerente con gli altri numeri.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous: it may be a decimal or a thousands separator. Write numbers with one kind of decimal mark and no thousands separator.</source>
<translation>{where}: '{text}' è ambiguo: il separatore può essere decimale o delle migliaia. Scrivere i numeri con un solo tipo di separatore decimale e senza separatore delle migliaia.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: the formula '{text}' was never calculated. Open the table in a spreadsheet program, recalculate it and save it.</source>
<translation>{where}: la formula '{text}' non è mai stata calcolata. Aprire la tabella in un foglio di calcolo, ricalcolarla e salvarla.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is not a number. Correct it, or leave it empty.</source>
<translation>{where}: '{text}' non è un numero. Correggerlo o lasciarlo vuoto.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is not a list of numbers such as 0.3, 1.</source>
<translation>{where}: '{text}' non è un elenco di numeri come 0.3, 1.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is neither true nor false. Write 1 or 0.</source>
<translation>{where}: '{text}' non è né vero né falso. Scrivere 1 o 0.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>lines {ids}</source>
<translation>righe {ids}</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}, line {line}: there are more values than column names. Put text that contains the separator in quotes, or save the table with semicolons.</source>
<translation>{name}, riga {line}: ci sono più valori che nomi di colonna. Racchiudere tra virgolette il testo che contiene il separatore, oppure salvare la tabella con il punto e virgola.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}, line {line}: a value is missing, and spaces do not show which. Write n/a in its place, or save the table as CSV.</source>
<translation>{name}, riga {line}: manca un valore e dagli spazi non si capisce quale. Scrivere n/a al suo posto, oppure salvare la tabella come CSV.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}: {count:line|lines} {lines} {count:ends|end} early, so the last values count as missing.</source>
<translation>{name}: {count:la riga|le righe} {lines} {count:finisce|finiscono} prima, quindi gli ultimi valori contano come mancanti.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}: {labels} {count:is|are} passed over as a total or a statistic. Rename any that is a site.</source>
<translation>{name}: {labels} {count:è ignorato|sono ignorati} come totale o statistica. Rinominare ciò che è un sito.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name} has tables side by side, and only the first is read. Put the others below it.</source>
<translation>{name} ha tabelle affiancate e si legge solo la prima. Mettere le altre sotto di essa.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name} is not a valid table ({cause}). Check its quotes.</source>
<translation>{name} non è una tabella valida ({cause}). Controllare le virgolette.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Istanbul (Harmandar)</source>
<translation>Istanbul (Harmandar)</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Harichandran-Vanmarcke</source>
<translation>Harichandran-Vanmarcke</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Luco-Wong</source>
<translation>Luco-Wong</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>{station} is left out: its record misses the window.</source>
<translation>La stazione {station} è esclusa: la sua registrazione non copre la finestra.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>No two stations share a component within the largest distance (MAX_DISTANCE_M).</source>
<translation>Nessuna coppia di stazioni ha una componente in comune entro la distanza massima (MAX_DISTANCE_M).</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>Sampling rates differ ({rates} Hz), so all records are resampled to {rate:g} Hz.</source>
<translation>Le frequenze di campionamento sono diverse ({rates} Hz), quindi tutte le registrazioni sono ricampionate a {rate:g} Hz.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>These records have no start time: {names}. They are aligned by their shape, and their delays count from each file's first sample.</source>
<translation>Queste registrazioni non hanno il tempo di inizio: {names}. Sono allineate in base alla forma d'onda e i loro ritardi si contano dal primo campione di ogni file.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The window ends at {end:g} s, but the record of {station} lasts {duration:g} s.</source>
<translation>La finestra termina a {end:g} s, ma la registrazione di {station} dura {duration:g} s.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>A window of {length:.3g} s resolves none of the chosen frequencies. Lengthen it, smooth over fewer points, or change FMIN_HZ and FMAX_HZ.</source>
<translation>Una finestra di {length:.3g} s non risolve nessuna delle frequenze scelte. Allungarla, lisciare su meno punti o cambiare FMIN_HZ e FMAX_HZ.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The clocks of {first} and {second} disagree with their records, so these are aligned by their shape.</source>
<translation>Gli orologi di {first} e {second} non concordano con le registrazioni, che sono quindi allineate in base alla forma d'onda.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>{station} peaks at {ratio:.2g} times its neighbours. Check its channels.</source>
<translation>Il picco di {station} è {ratio:.2g} volte quello delle stazioni vicine. Controllarne i canali.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>Radial and transverse need the epicentre (EPICENTRE).</source>
<translation>Le componenti radiale e trasversale richiedono l'epicentro (EPICENTRE).</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The records give no east or north, and are compared as recorded.</source>
<translation>Le registrazioni non danno le componenti est e nord, e sono confrontate così come acquisite.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>These stations give none of the components: {names}.</source>
<translation>Queste stazioni non hanno nessuna delle componenti: {names}.</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>East</source>
<translation>Est</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>North</source>
<translation>Nord</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>Radial</source>
<translation>Radiale</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>Transverse</source>
<translation>Trasversale</translation>
</message>
<message>
<location filename="../core/waveforms/motions/conditional.py" />
<source>Cut the record to the earthquake, or use fewer supports.</source>
<translation>Ritagliare la registrazione sulla durata del terremoto, o usare meno appoggi.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/conditional.py" />
<source>To hold all the shaking, the motions begin {before:g} s before the reference and end {after:g} s after it.</source>
<translation>Per contenere tutto lo scuotimento, i moti iniziano {before:g} s prima di quello di riferimento e terminano {after:g} s dopo.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The reference was scaled by {scale:.3g} and matched from {low:g} to {high:g} s. It is within {misfit:.1%} of the target.</source>
<translation>Il moto di riferimento è stato scalato di un fattore {scale:.3g} e reso spettrocompatibile da {low:g} a {high:g} s. Lo scarto dallo spettro obiettivo non supera {misfit:.1%}.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The match is off by up to {misfit:.0%}. Narrow the periods, smooth the target, or take a record whose spectrum is more like it.</source>
<translation>Lo scarto dallo spettro obiettivo arriva a {misfit:.0%}. Restringere l'intervallo di periodi, lisciare lo spettro obiettivo o usare una registrazione con uno spettro più simile.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The target is {scale:.3g} times the reference. Check its units, or take a record of more similar strength.</source>
<translation>Lo spettro obiettivo è {scale:.3g} volte quello di riferimento. Controllarne le unità o usare una registrazione di intensità più simile.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/mixing.py" />
<source>No motions can follow this model exactly on these supports. Their coherency differs from it by up to {change:.2f}.</source>
<translation>Nessun insieme di moti può seguire esattamente questo modello su questi appoggi. La loro coerenza se ne discosta al massimo di {change:.2f}.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/supports.py" />
<source>Widen the spacing, or take the structure in parts.</source>
<translation>Aumentare l'interasse o analizzare la struttura per parti.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/supports.py" />
<source>supports</source>
<translation>appoggi</translation>
</message>
<message>
<location filename="../core/waveforms/processing.py" />
<source>{name} holds no frequency above {nyquist:g} Hz. Set the filter below that.</source>
<translation>{name} non contiene frequenze superiori a {nyquist:g} Hz. Impostare il filtro al di sotto di questo valore.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>It is sampled at {rate:.3g} Hz, too slowly to hold strong motion. Get the channels of {full} Hz or more.</source>
<translation>È campionata a {rate:.3g} Hz, troppo poco per il moto forte. Procurarsi i canali da {full} Hz in su.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>Only one horizontal component was used.</source>
<translation>È stata usata una sola componente orizzontale.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>One component is over ten times the other. Check the sensor.</source>
<translation>Una componente è oltre dieci volte l'altra. Controllare il sensore.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} does not state its units. Choose them (UNITS); for a folder of counts, add the StationXML, SeisComP or dataless SEED file.</source>
<translation>{name} non indica le unità. Sceglierle (UNITS); per una cartella di dati in count, aggiungere il file StationXML, SeisComP o dataless SEED.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} would peak at {peak:.3g} g. Its samples are probably cm/s² or counts: check the units.</source>
<translation>{name} avrebbe un picco di {peak:.3g} g. I campioni sono probabilmente in cm/s² o in count: controllare le unità.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>It is sampled at only {rate:.3g} Hz, so PGA may be too low.</source>
<translation>È campionata a soli {rate:.3g} Hz, quindi la PGA può essere sottostimata.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The sensor is at the base of a building or structure, not in the free field.</source>
<translation>Il sensore è alla base di un edificio o di una struttura, non in campo libero.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The sensor is in a building, structure or array, and may not be on the ground.</source>
<translation>Il sensore è in un edificio, una struttura o un array, e potrebbe non essere sul terreno.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} peaks at {peak:.4g} g, but its header says {stated:.4g} g.</source>
<translation>{name} ha un picco di {peak:.4g} g, ma l'intestazione dichiara {stated:.4g} g.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The record seems to hold later shocks, which add to CAV and duration.</source>
<translation>La registrazione sembra contenere scosse successive, che aumentano CAV e durata.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>Velocity drifts, so PGV is doubtful. Set a low cut (LOW_CUT_HZ).</source>
<translation>La velocità presenta una deriva, quindi la PGV è dubbia. Impostare un filtro passa-alto (LOW_CUT_HZ).</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>RotD50 needs two components at right angles.</source>
<translation>RotD50 richiede due componenti ortogonali.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its horizontal components cover different times.</source>
<translation>Le sue componenti orizzontali coprono intervalli di tempo diversi.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It is a structure or an array, and its files do not say which sensor is on the ground. Keep only that sensor's.</source>
<translation>È una struttura o un array, e i file non dicono quale sensore è sul terreno. Tenere solo i file di quel sensore.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It has no horizontal component at the surface.</source>
<translation>Non ha componenti orizzontali in superficie.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its sensors are on a structure, above the ground.</source>
<translation>I suoi sensori sono su una struttura, sopra il terreno.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its sensors differ in their peaks, and the files do not say which is on the ground. The first is used: see the log.</source>
<translation>I suoi sensori hanno picchi diversi, e i file non dicono quale è sul terreno. Si usa il primo: vedere il log.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>{station}: used {used}. Passed over: {others}.</source>
<translation>{station}: usati {used}. Saltati: {others}.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>borehole</source>
<translation>in pozzo</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>corrected</source>
<translation>corretto</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>uncorrected</source>
<translation>non corretto</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Component '{component}' has a gap or comes more than once, in {files}. Keep one unbroken record.</source>
<translation>La componente '{component}' ha una lacuna o compare più volte, in {files}. Tenere una sola registrazione continua.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It has more than two channels that are not known to be vertical, in {files}. Keep the two horizontals of one sensor.</source>
<translation>Ha più di due canali non riconosciuti come verticali, in {files}. Tenere i due orizzontali di un solo sensore.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Dead channels: {names}.</source>
<translation>Canali muti: {names}.</translation>
</message>
<message>
<location filename="../processing_algs/algorithm.py" />
<source>Cancelled. No output was written.</source>
<translation>Operazione annullata. Non è stato scritto alcun risultato.</translation>
</message>
<message>
<location filename="../processing_algs/algorithm.py" />
<source>There is not enough memory. Use larger cells or fewer points.</source>
<translation>Memoria insufficiente. Usare celle più grandi o meno punti.</translation>
</message>
<message>
<location filename="../processing_algs/choice_list.py" />
<source>[Not set]</source>
<translation>[Non impostato]</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{name} is no known vector format. Use .gpkg.</source>
<translation>{name} non è un formato vettoriale noto. Usare .gpkg.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>A shapefile shortens these field names: {fields}. Save as .gpkg to keep them.</source>
<translation>Uno shapefile tronca questi nomi di campo: {fields}. Salvare come .gpkg per conservarli.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{path} holds several sheets or layers ({names}), which would be lost. Choose another file.</source>
<translation>{path} contiene più fogli o layer ({names}), che andrebbero persi. Scegliere un altro file.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{name} cannot hold the geometry. Save as .gpkg to keep it.</source>
<translation>{name} non può contenere la geometria. Salvare come .gpkg per conservarla.</translation>
</message>
<message>
<location filename="../processing_algs/io/map_tips.py" />
<source>Open the plot</source>
<translation>Apri il grafico</translation>
</message>
<message>
<location filename="../processing_algs/io/open_layers.py" />
<source>{name} would replace the layer '{layer}', which is being edited. Save the edits and stop editing, or choose another file.</source>
<translation>{name} sostituirebbe il layer '{layer}', che è in modifica. Salvare le modifiche e chiudere la modifica, o scegliere un altro file.</translation>
</message>
<message>
<location filename="../processing_algs/io/reading.py" />
<source>The raster {layer} cannot be read. Export it as GeoTIFF.</source>
<translation>Impossibile leggere il raster {layer}. Esportarlo come GeoTIFF.</translation>
</message>
<message>
<location filename="../processing_algs/io/writing.py" />
<source>Cannot create the output {name}. Choose a file.</source>
<translation>Impossibile creare il risultato {name}. Scegliere un file.</translation>
</message>
<message>
<location filename="../processing_algs/parameters.py" />
<source>Report: {title}</source>
<translation>Rapporto: {title}</translation>
</message>
<message>
<location filename="../processing_algs/parameters.py" />
<source>All files</source>
<translation>Tutti i file</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Cancelled.</source>
<translation>Operazione annullata.</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Synthetic earthquake</source>
<translation>Terremoto sintetico</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Synthetic H/V survey</source>
<translation>Campagna H/V sintetica</translation>
</message>
<message>
<location filename="../plugin/example_data.py" />
<source>These files are synthetic. ShakeField generated them; nothing in them was measured.</source>
<translation>Questi file sono sintetici. Li ha generati ShakeField; nulla di ciò che contengono è stato misurato.</translation>
</message>
<message>
<location filename="../plugin/installer/dependencies.py" />
<source>Cannot find QGIS's Python in {folder}.</source>
<translation>Impossibile trovare il Python di QGIS in {folder}.</translation>
</message>
<message>
<location filename="../plugin/installer/dependencies.py" />
<source>QGIS's Python has no pip. Install your system's package python3-pip, and retry.</source>
<translation>Il Python di QGIS non ha pip. Installare il pacchetto di sistema python3-pip e riprovare.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Install dependencies</source>
<translation>Installa dipendenze</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Install</source>
<translation>Installa</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Everything that ShakeField needs is installed.</source>
<translation>Tutto ciò che serve a ShakeField è installato.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Missing: {names}.

Install downloads them with pip, with the packages that they need, into {folder}. QGIS's own packages, such as NumPy and SciPy, stay as they are. To undo it, delete that folder.</source>
<translation>Pacchetti mancanti: {names}.

'Installa' li scarica con pip, insieme ai pacchetti da cui dipendono, in {folder}. I pacchetti di QGIS, come NumPy e SciPy, restano invariati. Per annullare l'installazione, eliminare quella cartella.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Installing {name}…</source>
<translation>Installazione di {name}…</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Could not install {names}. The log below says why.</source>
<translation>Impossibile installare {names}. Il motivo è nel log qui sotto.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>The project has a new layout, {name}.</source>
<translation>Il progetto ha un nuovo layout, {name}.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>Cannot open the layer given for {name}.</source>
<translation>Impossibile aprire il layer indicato per {name}.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>{name} has no CRS. Assign one.</source>
<translation>{name} non ha un SR. Assegnarne uno.</translation>
</message>
<message>
<location filename="../plugin/layouts/background.py" />
<source>Coasts and borders, in blue: Natural Earth.</source>
<translation>Coste e confini, in blu: Natural Earth.</translation>
</message>
<message>
<location filename="../plugin/layouts/background.py" />
<source>Countries</source>
<translation>Paesi</translation>
</message>
<message>
<location filename="../plugin/layouts/export.py" />
<source>Let {name} end in .pdf or .png.</source>
<translation>{name} deve terminare in .pdf o .png.</translation>
</message>
<message>
<location filename="../plugin/layouts/items.py" />
<source>N</source>
<translation>N</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Magnitude {magnitude}</source>
<translation>Magnitudo {magnitude}</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Shaking map of earthquake {code}</source>
<translation>Mappa di scuotimento del terremoto {code}</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Station, coloured by its record</source>
<translation>Stazione, colorata secondo il valore registrato</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>H/V site, coloured by its f0</source>
<translation>Sito H/V, colorato secondo la sua f0</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Microzonation map</source>
<translation>Carta di microzonazione</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Conditioned on the records</source>
<translation>Condizionata alle registrazioni</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Scenario</source>
<translation>Scenario</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Vs30 from a map, and {default} m/s where it has none.</source>
<translation>Vs30 da una mappa, e {default} m/s dove manca.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Vs30 is {default} m/s everywhere.</source>
<translation>La Vs30 è ovunque pari a {default} m/s.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Ground motion: {models}.</source>
<translation>Moto del suolo: {models}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Random seed: {seed}.</source>
<translation>Seme casuale: {seed}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>The resonance frequency f0 is that of the H/V peak, kriged as its logarithm.</source>
<translation>La frequenza di risonanza f0 è quella del picco H/V, interpolata per kriging in logaritmo.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Covariance: {model}.</source>
<translation>Covarianza: {model}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Places far from any site are blank.</source>
<translation>Le aree lontane da tutti i siti sono lasciate vuote.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>The zones are classes of the kriged map.</source>
<translation>Le zone sono classi della mappa ottenuta per kriging.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>a local projection</source>
<translation>una proiezione locale</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>a local equidistant projection on WGS 84</source>
<translation>una proiezione equidistante locale su WGS 84</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Cells of {size:.4g} {unit} in {crs}.</source>
<translation>Celle di {size:.4g} {unit} in {crs}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Drawn with ShakeField {version}.</source>
<translation>Realizzata con ShakeField {version}.</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>ShakeField help</source>
<translation>Guida di ShakeField</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>Back</source>
<translation>Indietro</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>Contents</source>
<translation>Indice</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Open a copy in the modeler…</source>
<translation>Apri una copia nel modellatore…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>The copy is in the toolbox, under Models &gt; ShakeField. Right-click it to edit it.</source>
<translation>La copia è negli strumenti, sotto Modelli &gt; ShakeField. Fare clic destro per modificarla.</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Map an earthquake…</source>
<translation>Mappa un terremoto…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Map an H/V survey…</source>
<translation>Mappa una campagna H/V…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Review an H/V survey</source>
<translation>Rivedi una campagna H/V</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Explore a variogram</source>
<translation>Esplora un variogramma</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Load the example project…</source>
<translation>Carica il progetto di esempio…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Install dependencies…</source>
<translation>Installa dipendenze…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Help</source>
<translation>Guida</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Where shall the example's folder be made?</source>
<translation>Dove creare la cartella dell'esempio?</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Generating the example…</source>
<translation>Generazione dell'esempio…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Cancel</source>
<translation>Annulla</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>The example has an earthquake and, in a town, an H/V survey.</source>
<translation>L'esempio ha un terremoto e, in una città, una campagna H/V.</translation>
</message>
<message>
<location filename="../plugin/models/building.py" />
<source>To change a step, right-click the model and open a copy in the modeler.</source>
<translation>Per modificare un passaggio, fare clic destro sul modello e aprirne una copia nel modellatore.</translation>
</message>
<message>
<location filename="../plugin/models/building.py" />
<source>Models</source>
<translation>Modelli</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Stations to shaking maps (Du &amp; Wang)</source>
<translation>Dalle stazioni alle mappe di scuotimento (Du &amp; Wang)</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Follows Du &amp; Wang (2012) step by step: the range of Vs30 at the stations, the ranges of PGA, Arias intensity and CAV that it predicts, and shaking maps with those ranges.

The stations need a field vs30, as from 'Import stations'.</source>
<translation>Segue passo per passo Du &amp; Wang (2012): il range della Vs30 alle stazioni, i range di PGA, intensità di Arias e CAV che ne derivano, e le mappe di scuotimento con questi range.

Le stazioni devono avere un campo vs30, come quelle di 'Importa stazioni'.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, ShakeMap, Vs30, range</source>
<translation>model, ShakeMap, Vs30, range, modello, scuotimento</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the Vs30 range</source>
<translation>Report sul range della Vs30</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Medians</source>
<translation>Mediane</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the shaking map</source>
<translation>Report sulla mappa di scuotimento</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Recordings to microzones</source>
<translation>Dalle registrazioni alle microzone</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Takes a folder of noise recordings through H/V and the f0 map to microzones of f0 and A0, with the default settings of each step.

Look at the H/V report before you trust the zones. To correct a peak, save the sites to a file, review them (Plugins &gt; ShakeField &gt; Review an H/V survey) and run again onto the same file.</source>
<translation>Porta una cartella di registrazioni di rumore, attraverso l'H/V e la mappa di f0, alle microzone di f0 e A0, con le impostazioni predefinite di ogni passo.

Esaminare il rapporto H/V prima di fidarsi delle zone. Per correggere un picco, salvare i siti in un file, rivederli (Plugin &gt; ShakeField &gt; Rivedi una campagna H/V) ed eseguire di nuovo sullo stesso file.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, H/V, HVSR, microzonation</source>
<translation>model, H/V, HVSR, microzonation, modello, microzonazione</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on H/V</source>
<translation>Report H/V</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>f0 (Hz)</source>
<translation>f0 (Hz)</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Contours</source>
<translation>Isolinee</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the f0 map</source>
<translation>Report sulla mappa di f0</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the zones</source>
<translation>Report sulle zone</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Scenario to loss</source>
<translation>Dallo scenario alla perdita</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Defines an earthquake by its epicentre or its fault trace, maps its shaking, and finds the loss to a portfolio of assets.

The help of 'Portfolio loss' describes the vulnerability table.</source>
<translation>Definisce un terremoto tramite l'epicentro o la traccia della faglia, ne mappa lo scuotimento e calcola la perdita per un portafoglio di beni esposti.

La guida di 'Perdita di portafoglio' descrive la tabella di vulnerabilità.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, risk, damage, portfolio</source>
<translation>model, risk, damage, portfolio, modello, rischio, danno, portafoglio</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Loss per asset</source>
<translation>Perdita per bene</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the loss</source>
<translation>Report sulla perdita</translation>
</message>
<message>
<location filename="../plugin/panels/review/map_tip.py" />
<source>The plot of an H/V site, as the address of a picture.</source>
<translation>Il grafico di un sito H/V, come indirizzo di un'immagine.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>H/V review</source>
<translation>Revisione H/V</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Previous site (left arrow)</source>
<translation>Sito precedente (freccia sinistra)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Next site (right arrow)</source>
<translation>Sito successivo (freccia destra)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Confirm</source>
<translation>Conferma</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Keep this result and go on (Enter)</source>
<translation>Mantieni questo risultato e prosegui (Invio)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>The site stands on rock (R)</source>
<translation>Il sito è su roccia (R)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Reject</source>
<translation>Scarta</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Leave the site off the map (X)</source>
<translation>Escludi il sito dalla mappa (X)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Automatic</source>
<translation>Automatico</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Clear the site's decisions (A)</source>
<translation>Cancella le decisioni sul sito (A)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Undo</source>
<translation>Annulla</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Take back the last step (Ctrl+Z)</source>
<translation>Annulla l'ultimo passo (Ctrl+Z)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Save</source>
<translation>Salva</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Save the decisions in the layer</source>
<translation>Salva le decisioni nel layer</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Report…</source>
<translation>Report…</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Write the report and its table</source>
<translation>Scrivi il report e la sua tabella</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Find curves…</source>
<translation>Trova curve…</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Choose the folder of .hv files</source>
<translation>Scegli la cartella dei file .hv</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Open a layer of sites from the H/V algorithm.</source>
<translation>Aprire un layer di siti prodotto dall'algoritmo H/V.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Click a peak, or drag across a band.</source>
<translation>Fare clic su un picco o trascinare su una banda.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>The layer holds no curve for this site.</source>
<translation>Il layer non contiene una curva per questo sito.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Click a peak, or drag across a band. Click a window to drop or restore it.</source>
<translation>Fare clic su un picco o trascinare su una banda. Fare clic su una finestra per scartarla o ripristinarla.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Site {number} of {count}.</source>
<translation>Sito {number} di {count}.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Report</source>
<translation>Report</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Written: {report} and {table}.</source>
<translation>Scritti: {report} e {table}.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Writing the report…</source>
<translation>Scrittura del report…</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>This site is no longer in the layer.</source>
<translation>Questo sito non è più nel layer.</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>This layer cannot keep decisions. Export it as a GeoPackage, and review that.</source>
<translation>Questo layer non può conservare le decisioni. Esportarlo come GeoPackage e revisionare quello.</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>Review of {site}</source>
<translation>Revisione di {site}</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Shape</source>
<translation>Parametro di forma</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Long axis (°)</source>
<translation>Asse maggiore (°)</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Short / long</source>
<translation>Corto / lungo</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/curve.py" />
<source>Semivariance by distance (km). Drag the squares.</source>
<translation>Semivarianza per distanza (km). Trascinare i quadrati.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Variogram</source>
<translation>Variogramma</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Directions</source>
<translation>Direzioni</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fit</source>
<translation>Adattamento</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fit the chosen model</source>
<translation>Adatta il modello scelto</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Choose a model and fit it</source>
<translation>Sceglie un modello e lo adatta</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Krige with this</source>
<translation>Kriging con questo</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Simulate with this</source>
<translation>Simula con questo</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Transform</source>
<translation>Trasformazione</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Largest lag (km)</source>
<translation>Lag massimo (km)</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Choose a layer of points, and the field with its values.</source>
<translation>Scegliere un layer di punti e il campo con i valori.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Reading…</source>
<translation>Lettura…</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fitting… You can drag the model meanwhile.</source>
<translation>Adattamento… Intanto si può trascinare il modello.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Left-out points: error {rmse:.4g}; {coverage:.0%} inside the 90 % intervals</source>
<translation>Punti esclusi: errore {rmse:.4g}; {coverage:.0%} negli intervalli al 90 %</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>The preview uses a part of the {count:,} points.</source>
<translation>L'anteprima usa una parte dei {count:,} punti.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>The model could not be saved: {cause}</source>
<translation>Impossibile salvare il modello: {cause}</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Values</source>
<translation>Valori</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Predicted / measured</source>
<translation>Stimato / misurato</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Each point as predicted from the others, against its measured value</source>
<translation>Ogni punto stimato dagli altri, rispetto al suo valore misurato</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Map</source>
<translation>Mappa</translation>
</message>
<message>
<location filename="../api/cluster.py" />
<source>client must be an open dask.distributed.Client. Start one.</source>
<translation>client deve essere un dask.distributed.Client aperto. Avviarne uno.</translation>
</message>
<message>
<location filename="../api/cluster.py" />
<source>The cluster gave up on a batch ({cause}). Check that it is running, and that each worker has this version of ShakeField and enough memory.</source>
<translation>Il cluster ha abbandonato un lotto di calcoli ({cause}). Controllare che sia attivo e che ogni worker abbia questa versione di ShakeField e memoria sufficiente.</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Error: {message}</source>
<translation>Errore: {message}</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Name a file for the result, with {name}.</source>
<translation>Indicare un file per il risultato, con {name}.</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Warning: {message}</source>
<translation>Avviso: {message}</translation>
</message>
<message>
<location filename="../api/crs.py" />
<source>'{value}' is no coordinate system. Give one such as EPSG:4326.</source>
<translation>'{value}' non è un sistema di riferimento. Indicarne uno come EPSG:4326.</translation>
</message>
<message>
<location filename="../api/functions.py" />
<source>{owner} has no '{name}'. Did you mean: {names}?</source>
<translation>{owner} non ha '{name}'. Forse si intendeva: {names}?</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} must be a GeoDataFrame, a DataFrame or a path.</source>
<translation>{name} deve essere un GeoDataFrame, un DataFrame o un percorso.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>Cannot read {path} as a layer ({cause}). Save it as .gpkg.</source>
<translation>Impossibile leggere {path} come layer ({cause}). Salvarlo come .gpkg.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} has two columns of one name. Rename one.</source>
<translation>{name} ha due colonne con lo stesso nome. Rinominarne una.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} must end in one of: {endings}.</source>
<translation>{name} deve avere una di queste estensioni: {endings}.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>The GSTools model has no variance. Set var or nugget.</source>
<translation>Il modello GSTools non ha varianza. Impostare var o nugget.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>The GSTools model has a range of {range:,.0f} km. Its len_scale is read in km: if it is in metres, divide it by 1000.</source>
<translation>Il modello GSTools ha un range di {range:,.0f} km. Il suo len_scale viene letto in km: se è in metri, dividerlo per 1000.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>Give a GSTools model as model or as variogram, not both.</source>
<translation>Passare un modello GSTools come model o come variogram, non in entrambi i modi.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>At most two structures can be fitted. Give a simpler model.</source>
<translation>Si possono adattare al massimo due strutture. Indicare un modello più semplice.</translation>
</message>
<message>
<location filename="../api/rasters.py" />
<source>{name} must be a raster's path or a rasterio dataset.</source>
<translation>{name} deve essere il percorso di un raster o un dataset di rasterio.</translation>
</message>
<message>
<location filename="../api/rasters.py" />
<source>The raster {path} is missing, or has changed since the run.</source>
<translation>Il raster {path} manca o è cambiato dopo l'esecuzione.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a path.</source>
<translation>{name} deve essere un percorso.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be True or False.</source>
<translation>{name} deve essere True o False.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a string.</source>
<translation>{name} deve essere una stringa.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a single value.</source>
<translation>{name} deve essere un valore singolo.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be (west, south, east, north), with or without a CRS as a fifth item; or a geometry, GeoDataFrame or raster that covers an area.</source>
<translation>{name} deve essere (ovest, sud, est, nord), con o senza un SR come quinto elemento; oppure una geometria, un GeoDataFrame o un raster che copra un'area.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be (x, y), with or without a CRS as a third item; or one point.</source>
<translation>{name} deve essere (x, y), con o senza un SR come terzo elemento; oppure un singolo punto.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>There are models for {names}. Take one from models.</source>
<translation>Ci sono modelli per {names}. Prenderne uno da models.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>{job} has no output '{name}'. Its outputs are: {names}.</source>
<translation>{job} non ha un risultato '{name}'. I suoi risultati sono: {names}.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>Making {name} failed earlier. Run the job again.</source>
<translation>La creazione di {name} è fallita in precedenza. Eseguire di nuovo l'elaborazione.</translation>
</message>
<message>
<location filename="../api/running.py" />
<source>These inputs give no {name}, so it is not written.</source>
<translation>Con questi dati in ingresso non si ottiene {name}, quindi il risultato non viene scritto.</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Geostatistics</source>
<translation>Geostatistica</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Ground motion</source>
<translation>Moto del suolo</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Risk</source>
<translation>Rischio</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Microzonation</source>
<translation>Microzonazione</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Waveforms</source>
<translation>Forme d'onda</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Print layouts</source>
<translation>Layout di stampa</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Building resonance</source>
<translation>Risonanza degli edifici</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Gives each building the probability that its own frequency, estimated from its height or storeys, lies near the f0 of the ground under it.

It screens a town for buildings to look at first. It does not predict damage.</source>
<translation>Assegna a ogni edificio la probabilità che la sua frequenza propria, stimata dall'altezza o dal numero di piani, sia vicina alla f0 del terreno sottostante.

Serve a individuare in un centro abitato gli edifici da esaminare per primi. Non prevede i danni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>soil-structure, double resonance, period, height, storeys, f0</source>
<translation>soil-structure, double resonance, period, height, storeys, f0, terreno-struttura, doppia risonanza, periodo, altezza, piani</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Footprints or points.</source>
<translation>Sagome in pianta o punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Height field (m)</source>
<translation>Campo dell'altezza (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Above the ground. If both fields are empty, they are found by name.</source>
<translation>Dal piano campagna. Se entrambi i campi sono vuoti, vengono cercati per nome.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Storeys field</source>
<translation>Campo del numero di piani</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Used for buildings without a height.</source>
<translation>Usato per gli edifici senza altezza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Law for the period</source>
<translation>Legge per il periodo</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The Eurocode formulas give periods in strong shaking. Gallipoli et al. measured shorter ones, at rest; their coefficient is unconfirmed.</source>
<translation>Le formule dell'Eurocodice danno i periodi sotto forte scuotimento. Gallipoli et al. ne hanno misurati di più brevi, a riposo; il loro coefficiente non è confermato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Gallipoli et al. (2010), standing concrete buildings</source>
<translation>Gallipoli et al. (2010), edifici esistenti in c.a.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, concrete frames</source>
<translation>Eurocodice 8, telai in c.a.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, steel frames</source>
<translation>Eurocodice 8, telai in acciaio</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, other structures</source>
<translation>Eurocodice 8, altre strutture</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Your own coefficients</source>
<translation>Coefficienti propri</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Storey height (m)</source>
<translation>Altezza di interpiano (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Turns storeys into height.</source>
<translation>Converte il numero di piani in altezza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Deviation of ln T</source>
<translation>Deviazione di ln T</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>How much the periods of equally tall buildings differ.</source>
<translation>Quanto differiscono i periodi di edifici di pari altezza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Custom law: c</source>
<translation>Legge personalizzata: c</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>In T = c H^x, in s and m.</source>
<translation>In T = c H^x, in s e m.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Custom law: x</source>
<translation>Legge personalizzata: x</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>f0 map (Hz)</source>
<translation>Mappa di f0 (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The ground's resonance frequency.</source>
<translation>La frequenza di risonanza del terreno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Deviation of the f0 map</source>
<translation>Deviazione della mappa di f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The standard deviation of ln f0, which comes with the f0 map.</source>
<translation>La deviazione standard di ln f0, prodotta insieme alla mappa di f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Tolerance</source>
<translation>Tolleranza</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>With 0.2, frequencies within a factor of 1.2 count as resonant.</source>
<translation>Con 0.2, le frequenze entro un fattore 1.2 sono considerate in risonanza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Rock from this f0 up (Hz)</source>
<translation>Roccia da questa f0 in su (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Keep it well below the frequency that the f0 map gave to sites without a peak.</source>
<translation>Mantenerla ben al di sotto della frequenza che la mappa di f0 ha assegnato ai siti senza picco.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Prefix for new fields</source>
<translation>Prefisso per i nuovi campi</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Put before the names of the new fields, for when the layer already has them.</source>
<translation>Anteposto ai nomi dei nuovi campi, nel caso in cui il layer li contenga già.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The buildings with their frequency fb, the ground's f0, and p_resonant.</source>
<translation>Gli edifici con la loro frequenza fb, la f0 del terreno e p_resonant.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Expected number of resonant buildings</source>
<translation>Numero atteso di edifici in risonanza</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Coherency of records</source>
<translation>Coerenza delle registrazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Measures how alike the S waves are at every two stations of an array, by frequency and distance (lagged coherency), from one or more earthquakes. It fits a model that 'Simulate spatially varying motions' can use.

Unrelated motions give about 0.33 or more, not zero. The report shows that noise floor, and the fit allows for it.</source>
<translation>Misura quanto si somigliano le onde S in ogni coppia di stazioni di un array, per frequenza e distanza (coerenza ritardata, o lagged coherency), da uno o più terremoti. Adatta un modello utilizzabile in 'Simula moti variabili nello spazio'.

Moti indipendenti danno circa 0.33 o più, non zero. Il report mostra questa soglia di rumore e l'adattamento ne tiene conto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>coherency, coherence, array, spatial variation, Harmandar, bridge, pipeline</source>
<translation>coherency, coherence, array, spatial variation, Harmandar, bridge, pipeline, coerenza, variabilità spaziale, ponte, condotta</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Folder of accelerograms</source>
<translation>Cartella degli accelerogrammi</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>As downloaded from PEER, ESM, AFAD, CESMD, K-NET, GeoNet and others, or miniSEED, SAC and EVT. Subfolders and ZIP files are read too. The path of one ZIP file will also do.</source>
<translation>Come scaricati da PEER, ESM, AFAD, CESMD, K-NET, GeoNet e altri, oppure miniSEED, SAC ed EVT. Si leggono anche sottocartelle e file ZIP. Va bene anche il percorso di un solo file ZIP.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Points or a table of coordinates. If empty: the positions in the records.</source>
<translation>Punti o una tabella di coordinate. Se vuoto: le posizioni nelle registrazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Station name field</source>
<translation>Campo del nome della stazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Holds station codes or file names. If empty: the field that matches most.</source>
<translation>Contiene codici di stazione o nomi di file. Se vuoto: il campo con più corrispondenze.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>CRS of a station table</source>
<translation>SR della tabella delle stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Needed only for a table whose coordinates are not longitude and latitude.</source>
<translation>Necessario solo per una tabella le cui coordinate non sono longitudine e latitudine.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Model to fit</source>
<translation>Modello da adattare</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harmandar's is the form of the Istanbul model.</source>
<translation>Quella di Harmandar è la forma del modello di Istanbul.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harmandar et al.</source>
<translation>Harmandar et al.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harichandran &amp; Vanmarcke</source>
<translation>Harichandran &amp; Vanmarcke</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Luco &amp; Wong</source>
<translation>Luco &amp; Wong</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Largest distance (m)</source>
<translation>Distanza massima (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Pairs further apart are left out. If empty: all pairs.</source>
<translation>Le coppie più distanti sono escluse. Se vuoto: tutte le coppie.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Components</source>
<translation>Componenti</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>If empty: east, north, radial and transverse, as far as the records allow.</source>
<translation>Se vuoto: est, nord, radiale e trasversale, per quanto consentito dalle registrazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Windows and frequencies</source>
<translation>Finestre e frequenze</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>As recorded</source>
<translation>Come registrate</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For radial and transverse, in every earthquake. If empty: from the records.</source>
<translation>Per le componenti radiale e trasversale, in tutti i terremoti. Se vuoto: dalle registrazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Start of the window (s)</source>
<translation>Inizio della finestra (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>In the record of the first station by name. If empty: where shaking builds.</source>
<translation>Nella registrazione della prima stazione in ordine alfabetico. Se vuoto: dove lo scuotimento inizia a crescere.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Length of the window (s)</source>
<translation>Lunghezza della finestra (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>If empty: the strong shaking, and at least 5 s.</source>
<translation>Se vuoto: la fase intensa del moto, e almeno 5 s.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Points of the Hamming window</source>
<translation>Punti della finestra di Hamming</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>An odd number. More points lower the noise floor and blur frequencies.</source>
<translation>Un numero dispari. Più punti abbassano la soglia di rumore e riducono la risoluzione in frequenza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Lowest frequency (Hz)</source>
<translation>Frequenza minima (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The window's length may set a higher limit.</source>
<translation>La lunghezza della finestra può imporre un limite più alto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Highest frequency (Hz)</source>
<translation>Frequenza massima (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The sampling rate may set a lower limit.</source>
<translation>La frequenza di campionamento può imporre un limite più basso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Width of distance bins (m)</source>
<translation>Ampiezza delle classi di distanza (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For the plots and the table. If empty: seven bins with equal numbers of pairs.</source>
<translation>Per i grafici e la tabella. Se vuoto: sette classi con lo stesso numero di coppie.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove the estimator's bias from the model</source>
<translation>Rimuovi dal modello la distorsione dello stimatore</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Untick to fit the raw estimates, as Harmandar et al. did.</source>
<translation>Deselezionare per adattare il modello alle stime grezze, come in Harmandar et al.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Units of files that state none</source>
<translation>Unità dei file che non le indicano</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For miniSEED, SAC and plain tables. Units that a file states are never replaced.</source>
<translation>Per miniSEED, SAC e tabelle semplici. Le unità indicate in un file non vengono mai sostituite.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Processing of the records</source>
<translation>Elaborazione delle registrazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>g</source>
<translation>g</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>m/s²</source>
<translation>m/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>cm/s² (gal)</source>
<translation>cm/s² (gal)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>mm/s²</source>
<translation>mm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>µm/s²</source>
<translation>µm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>nm/s²</source>
<translation>nm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Baseline correction</source>
<translation>Correzione della linea di base</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Automatic removes a straight line from records that their provider has not corrected.</source>
<translation>L'opzione automatica rimuove una retta dalle registrazioni non corrette dal fornitore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>None</source>
<translation>Nessuno</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove the mean</source>
<translation>Rimuovi la media</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove a straight line</source>
<translation>Rimuovi una retta</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Low-cut filter (Hz)</source>
<translation>Filtro passa-alto (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Fourth-order Butterworth, without phase shift, after padding. If empty: none.</source>
<translation>Butterworth del quarto ordine, a fase nulla, dopo l'aggiunta di zeri. Se vuoto: nessun filtro.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>High-cut filter (Hz)</source>
<translation>Filtro passa-basso (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Coherency model</source>
<translation>Modello di coerenza</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The fitted model.</source>
<translation>Il modello adattato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Station pairs</source>
<translation>Coppie di stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>A line for each pair and component, with its delay and mean coherency.</source>
<translation>Una linea per ogni coppia e componente, con il ritardo e la coerenza media.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The mean curves as a table.</source>
<translation>Le curve medie in forma di tabella.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Curves with the noise floor, residuals, and the windows.</source>
<translation>Le curve con la soglia di rumore, i residui e le finestre.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>RMS error of the fit</source>
<translation>Errore RMS dell'adattamento</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cross-validate</source>
<translation>Esegui validazione incrociata</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Predicts each point from the others, to show how large the errors of a kriged map are and whether its stated uncertainty is honest. All results are on the transformed scale.

Leaving out spatial blocks tests prediction far from the data, and is fairer to clustered points. The model is fitted once, on all points.</source>
<translation>Prevede ogni punto a partire dagli altri, per mostrare quanto sono grandi gli errori di una mappa ottenuta per kriging e se l'incertezza dichiarata è realistica. Tutti i risultati sono nella scala trasformata.

Escludere blocchi spaziali mette alla prova la previsione lontano dai dati ed è più corretto con punti raggruppati. Il modello è adattato una sola volta, su tutti i punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>kriging, validation, error</source>
<translation>kriging, validation, error, validazione, cross-validazione, errore</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The measurements, in any coordinate system.</source>
<translation>Le misure, in qualsiasi sistema di riferimento.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Value field</source>
<translation>Campo dei valori</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The field to analyse. NULL values are left out.</source>
<translation>Il campo da analizzare. I valori NULL sono esclusi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Use the logarithm for Vs30, f0, shaking and other skewed values. If empty: that of the model file, or none.</source>
<translation>Usare il logaritmo per Vs30, f0, scuotimento e altri valori asimmetrici. Se vuoto: quella del file del modello, o nessuna.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Square root</source>
<translation>Radice quadrata</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Normal scores</source>
<translation>Punteggi normali</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Indicator of a threshold</source>
<translation>Indicatore di una soglia</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Box-Cox with a shift</source>
<translation>Box-Cox con traslazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Yeo-Johnson</source>
<translation>Yeo-Johnson</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Modulus (John-Draper)</source>
<translation>Modulo (John-Draper)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential (Manly)</source>
<translation>Esponenziale (Manly)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Indicator threshold</source>
<translation>Soglia dell'indicatore</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>With the transform indicator, the result is the chance of exceeding this.</source>
<translation>Con la trasformazione indicator, il risultato è la probabilità di superare questo valore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Measurement error field</source>
<translation>Campo dell'errore di misura</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Each point's standard deviation, in the value's units; under log, of its ln.</source>
<translation>La deviazione standard di ogni punto, nelle unità del valore; con log, quella del suo ln.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Covariance model</source>
<translation>Modello di covarianza</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Automatic tries four, and takes one that predicts well and follows the bins. Those after Matérn need GSTools.</source>
<translation>Automatico ne prova quattro e ne sceglie uno che stima bene e segue le classi. Quelli dopo Matérn richiedono GSTools.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential</source>
<translation>Esponenziale</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Spherical</source>
<translation>Sferico</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Gaussian</source>
<translation>Gaussiano</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Stable (powered exponential)</source>
<translation>Stabile (esponenziale di potenza)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Rational quadratic</source>
<translation>Quadratico razionale</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential integral</source>
<translation>Integrale esponenziale</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cubic</source>
<translation>Cubico</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Circular</source>
<translation>Circolare</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bounded linear</source>
<translation>Lineare limitato</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Hyperspherical</source>
<translation>Ipersferico</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Superspherical</source>
<translation>Supersferico</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bessel J (hole effect)</source>
<translation>Bessel J (effetto buca)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, Gaussian modes</source>
<translation>Legge di potenza troncata, modi gaussiani</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, exponential modes</source>
<translation>Legge di potenza troncata, modi esponenziali</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, stable modes</source>
<translation>Legge di potenza troncata, modi stabili</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, simple</source>
<translation>Legge di potenza troncata, semplice</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Nugget alone: no correlation</source>
<translation>Solo nugget: nessuna correlazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The practical range, along the long axis. If empty, it is fitted.</source>
<translation>Il range pratico, lungo l'asse maggiore. Se vuoto, viene stimato dai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The correlated variance, after any transform. If empty, it is fitted.</source>
<translation>La varianza correlata, dopo l'eventuale trasformazione. Se vuoto, viene stimata dai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The variance at very short range, after any transform. If empty, it is fitted.</source>
<translation>La varianza a distanza molto piccola, dopo l'eventuale trasformazione. Se vuoto, viene stimata dai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fitting method</source>
<translation>Metodo di adattamento</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>REML uses the points themselves. The others fit the bins of the variogram.</source>
<translation>REML usa i punti stessi. Gli altri adattano le classi del variogramma.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Restricted maximum likelihood (REML)</source>
<translation>Massima verosimiglianza ristretta (REML)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted equally</source>
<translation>Classi, con pesi uguali</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs</source>
<translation>Classi, pesate con le coppie</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs over semivariance squared</source>
<translation>Classi, pesate con le coppie sul quadrato della semivarianza</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs over distance squared</source>
<translation>Classi, pesate con le coppie sul quadrato della distanza</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, with the sill from the plateau</source>
<translation>Classi, con il sill dal tratto piano</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The exponent of stable, the smoothness of matern. If empty, it is fitted.</source>
<translation>L'esponente di stable, la regolarità di matern. Se vuoto, viene stimato dai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Range depends on direction</source>
<translation>Il range dipende dalla direzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fits the long axis and the ratio of the ranges, unless they are given.</source>
<translation>Stima l'asse maggiore e il rapporto tra i range, se non sono indicati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Direction</source>
<translation>Direzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Clockwise from the map's north.</source>
<translation>In senso orario dal nord della mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Short range / long range</source>
<translation>Range minore / range maggiore</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>From 0 to 1; 1 is isotropic.</source>
<translation>Da 0 a 1; 1 significa isotropia.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second structure</source>
<translation>Seconda struttura</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Added to the first, for variation on two scales.</source>
<translation>Si somma alla prima, per una variabilità a due scale.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second range (km)</source>
<translation>Secondo range (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty, it is fitted.</source>
<translation>Se vuoto, viene stimato dai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second partial sill</source>
<translation>Secondo sill parziale</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second shape</source>
<translation>Secondo parametro di forma</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Model file</source>
<translation>File del modello</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>From 'Fit variogram' or the variogram panel. If given, leave the model's other parameters as they are.</source>
<translation>Da 'Adatta variogramma' o dal pannello del variogramma. Se indicato, lasciare invariati gli altri parametri del modello.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>JSON</source>
<translation>JSON</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Kind of kriging</source>
<translation>Tipo di kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The mean is constant (ordinary), known (simple), a polynomial (universal), or follows other variables (external).</source>
<translation>La media è costante (ordinary), nota (simple), un polinomio (universal), o segue altre variabili (external).</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Mean and drift</source>
<translation>Media e deriva</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Ordinary: an unknown constant mean</source>
<translation>Ordinario: media costante incognita</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Simple: a known mean</source>
<translation>Semplice: media nota</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Universal: a polynomial trend</source>
<translation>Universale: tendenza polinomiale</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>External drift: the mean follows other variables</source>
<translation>Deriva esterna: la media segue altre variabili</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Known mean</source>
<translation>Media nota</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>For simple kriging, after any transform. If empty: the points' mean.</source>
<translation>Per il kriging semplice, dopo l'eventuale trasformazione. Se vuoto: la media dei punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Drift rasters</source>
<translation>Raster di deriva</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Variables that the mean follows linearly, such as slope for Vs30.</source>
<translation>Variabili da cui la media dipende linearmente, come la pendenza per la Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Order of the polynomial</source>
<translation>Grado del polinomio</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>1 or 2, for universal.</source>
<translation>1 o 2, per universal.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Neighbours</source>
<translation>Punti vicini</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Nearest points per estimate, which can leave seams; 0 for all in one system. If empty: all, and beyond 2,000 points the far ones in summary.</source>
<translation>Punti più vicini per stima, che possono lasciare discontinuità; 0 per tutti in un solo sistema. Se vuoto: tutti, e oltre 2000 punti quelli lontani in sintesi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Estimates</source>
<translation>Stime</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Validation scheme</source>
<translation>Schema di validazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>One point at a time, or square blocks of points.</source>
<translation>Un punto alla volta, oppure blocchi quadrati di punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Leave one point out</source>
<translation>Escludi un punto alla volta</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Leave spatial blocks out</source>
<translation>Escludi blocchi spaziali</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Size of the blocks (km)</source>
<translation>Dimensione dei blocchi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty: an eighth of the largest distance.</source>
<translation>Se vuoto: un ottavo della distanza massima.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Folds</source>
<translation>Partizioni (fold)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The blocks are left out in this many rounds.</source>
<translation>Il numero di turni in cui i blocchi vengono esclusi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Drift fields</source>
<translation>Campi di deriva</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fields that the mean follows linearly. Targets need fields of the same names.</source>
<translation>Campi da cui la media dipende linearmente. Le destinazioni devono avere campi con gli stessi nomi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Points of a second variable</source>
<translation>Punti di una seconda variabile</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>A related variable at places of its own, such as dense f0 for sparse Vs30.</source>
<translation>Una variabile correlata in posizioni proprie, come f0 fitte per Vs30 rade.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Co-kriging</source>
<translation>Cokriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second value field</source>
<translation>Campo del secondo valore</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The field of those points.</source>
<translation>Il campo di quei punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second transform</source>
<translation>Seconda trasformazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty: that of the model file; else the logarithm, if the first variable has it and all values are positive; else none.</source>
<translation>Se vuoto: quella del file del modello; altrimenti il logaritmo, se lo ha la prima variabile e tutti i valori sono positivi; altrimenti nessuna.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cross-validated points</source>
<translation>Punti della validazione incrociata</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>With observed, estimate, sd, residual, zscore and fold.</source>
<translation>Con i campi observed, estimate, sd, residual, zscore e fold.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Error, bias and coverage, with plots.</source>
<translation>Errore, distorsione e copertura, con grafici.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fraction inside the 90 % interval</source>
<translation>Frazione entro l'intervallo al 90 %</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draws the shaking at all buildings together, and gives each the probability of reaching each damage state. The totals come with their spread, overall and by district.

Without curves of your own, the classes are those of Hazus, such as C1L-pre, by the capacity-spectrum method. They were made for the United States. Your own may be fragility functions or capacity curves in a table, or an OpenQuake fragility model.</source>
<translation>Simula lo scuotimento su tutti gli edifici insieme e dà a ciascuno la probabilità di raggiungere ogni stato di danno. I totali hanno la loro dispersione, in generale e per distretto.

Senza curve proprie, le classi sono quelle di Hazus, come C1L-pre, con il metodo dello spettro di capacità. Sono state create per gli Stati Uniti. Le tue possono essere funzioni di fragilità o curve di capacità in una tabella, oppure un modello di fragilità di OpenQuake.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>risk, fragility, Hazus, capacity spectrum, OpenQuake, exposure, district, collapse</source>
<translation>rischio, fragilità, Hazus, spettro di capacità, OpenQuake, esposizione, distretto, crollo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From 'Import rupture' or 'Define rupture'.</source>
<translation>Da 'Importa rottura' o 'Definisci rottura'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Points with fields named pga, ia, cav and so on, as from 'Import stations'.</source>
<translation>Punti con campi chiamati pga, ia, cav e così via, come quelli di 'Importa stazioni'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 raster (m/s)</source>
<translation>Raster di Vs30 (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Used wherever a site has no vs30 field of its own.</source>
<translation>Usato dove un sito non ha un proprio campo vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Default Vs30 (m/s)</source>
<translation>Vs30 predefinita (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Where no field, raster or point gives Vs30. If empty: that of the stations nearby, and elsewhere 760, which is soft rock.</source>
<translation>Dove nessun campo, raster o punto dà la Vs30. Se vuota: quella delle stazioni vicine, e altrove 760, cioè roccia tenera.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 points</source>
<translation>Punti di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With a field vs30, such as OpenQuake's site model. A site takes the nearest one's.</source>
<translation>Con un campo vs30, come il modello di sito di OpenQuake. Un sito prende il valore del punto più vicino.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Further measures</source>
<translation>Ulteriori misure</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the OpenQuake files. The measures of the vulnerability table are always drawn.</source>
<translation>Per i file OpenQuake. Le misure della tabella di vulnerabilità sono sempre simulate.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Periods of SA (s)</source>
<translation>Periodi di SA (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Further measures, such as 0.3, 1.</source>
<translation>Ulteriori misure, ad esempio 0.3, 1.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For PGA, PGV, SA and intensity. Your own values serve for all measures.</source>
<translation>Per PGA, PGV, SA e intensità. I tuoi valori servono per tutte le misure.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: several models, weighed by the earthquake and the stations</source>
<translation>Automatico: più modelli, pesati in base al terremoto e alle stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2008), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2008), crosta attiva nel mondo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Akkar &amp; Bommer (2010), Europe and the Middle East</source>
<translation>Akkar &amp; Bommer (2010), Europa e Medio Oriente</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), active crust worldwide</source>
<translation>Boore et al. (2014), crosta attiva nel mondo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), high Q: China and Türkiye</source>
<translation>Boore et al. (2014), Q alto: Cina e Turchia</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), low Q: Italy and Japan</source>
<translation>Boore et al. (2014), Q basso: Italia e Giappone</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2014), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2014), crosta attiva nel mondo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Akkar et al. (2014), Europe and the Middle East</source>
<translation>Akkar et al. (2014), Europa e Medio Oriente</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kotha et al. (2020), Europe and the Mediterranean</source>
<translation>Kotha et al. (2020), Europa e Mediterraneo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kale et al. (2015), Türkiye</source>
<translation>Kale et al. (2015), Turchia</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kale et al. (2015), Iran</source>
<translation>Kale et al. (2015), Iran</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2018), Iran</source>
<translation>Zafarani et al. (2018), Iran</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Bindi et al. (2007), small earthquakes in north-western Türkiye</source>
<translation>Bindi et al. (2007), piccoli terremoti nella Turchia nord-occidentale</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Atkinson (2015), small and induced earthquakes close by</source>
<translation>Atkinson (2015), terremoti piccoli e indotti a breve distanza</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Atkinson &amp; Boore (2006), stable continental crust</source>
<translation>Atkinson &amp; Boore (2006), crosta continentale stabile</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Parker et al. (2020), subduction interface</source>
<translation>Parker et al. (2020), interfaccia di subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Parker et al. (2020), subducting slab</source>
<translation>Parker et al. (2020), placca in subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subduction interface</source>
<translation>BC Hydro (2016), interfaccia di subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subduction interface, back-arc sites</source>
<translation>BC Hydro (2016), interfaccia di subduzione, siti di retroarco</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subducting slab</source>
<translation>BC Hydro (2016), placca in subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subducting slab, back-arc sites</source>
<translation>BC Hydro (2016), placca in subduzione, siti di retroarco</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Sørensen et al. (2008), macroseismic intensity around the Sea of Marmara</source>
<translation>Sørensen et al. (2008), intensità macrosismica attorno al Mar di Marmara</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Model for Arias intensity and CAV</source>
<translation>Modello per intensità di Arias e CAV</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The automatic choice follows the model of PGA.</source>
<translation>La scelta automatica segue il modello della PGA.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: to suit the model of PGA</source>
<translation>Automatico: adatto al modello della PGA</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2010, 2012), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2010, 2012), crosta attiva nel mondo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2019), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2019), crosta attiva nel mondo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Sandıkkaya &amp; Akkar (2017), Europe and the Middle East</source>
<translation>Sandıkkaya &amp; Akkar (2017), Europa e Medio Oriente</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Travasarou et al. (2003), active crust worldwide, Arias intensity only</source>
<translation>Travasarou et al. (2003), crosta attiva nel mondo, solo intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Macedo et al. (2019) and Liu &amp; Macedo, subduction interface</source>
<translation>Macedo et al. (2019) e Liu &amp; Macedo, interfaccia di subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Macedo et al. (2019) and Liu &amp; Macedo, subducting slab</source>
<translation>Macedo et al. (2019) e Liu &amp; Macedo, placca in subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Tectonic setting</source>
<translation>Contesto tettonico</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the automatic model. Choose stable crust yourself: a rupture does not reveal it.</source>
<translation>Per il modello automatico. Scegli tu la crosta stabile: la rottura non la rivela.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From the rupture: its depth, magnitude and mechanism</source>
<translation>Dalla rottura: profondità, magnitudo e meccanismo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Active crust</source>
<translation>Crosta attiva</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Subduction interface</source>
<translation>Interfaccia di subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Subducting slab</source>
<translation>Placca in subduzione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Stable continental crust</source>
<translation>Crosta continentale stabile</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Relation of intensity to PGA</source>
<translation>Relazione tra intensità e PGA</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For felt reports, and for maps of intensity.</source>
<translation>Per le segnalazioni di risentimento e per le mappe di intensità.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Worden et al. (2012), Modified Mercalli, California</source>
<translation>Worden et al. (2012), Mercalli modificata, California</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Faenza &amp; Michelini (2010, 2011), MCS, Italy</source>
<translation>Faenza &amp; Michelini (2010, 2011), MCS, Italia</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Oliveti et al. (2022), MCS, Italy</source>
<translation>Oliveti et al. (2022), MCS, Italia</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Depth to Vs = 2.5 km/s (km)</source>
<translation>Profondità a cui Vs raggiunge 2.5 km/s (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the Campbell-Bozorgnia models. If empty: 2 km, or from Vs30 in those of 2014 on.</source>
<translation>Per i modelli di Campbell-Bozorgnia. Se vuoto: 2 km, o ricavata dalla Vs30 in quelli dal 2014 in poi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own medians</source>
<translation>Mediane personalizzate</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the model 'user': one band per measure. A field such as pga_tau comes first.</source>
<translation>Per il modello 'user': una banda per misura. Un campo come pga_tau ha la precedenza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own model</source>
<translation>Il tuo modello</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own tau</source>
<translation>Tau personalizzato</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own phi</source>
<translation>Phi personalizzato</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own tau, as one number</source>
<translation>Tau personalizzato, come valore unico</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the model 'user', where no field or raster gives it.</source>
<translation>Per il modello 'user', dove nessun campo o raster lo fornisce.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own phi, as one number</source>
<translation>Phi personalizzato, come valore unico</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Spatial correlation</source>
<translation>Correlazione spaziale</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The automatic one starts from Du &amp; Wang's range, and lets the stations move it, add a nugget and scale phi.</source>
<translation>Quella automatica parte dal range di Du &amp; Wang, e lascia che le stazioni lo spostino, aggiungano un nugget e scalino phi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: Du &amp; Wang, adjusted by the stations</source>
<translation>Automatica: Du &amp; Wang, corretta dalle stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Fitted to the stations alone</source>
<translation>Stimata dalle sole stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Exponential, with a fixed range</source>
<translation>Esponenziale, con range fisso</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>No correlation</source>
<translation>Nessuna correlazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Full correlation</source>
<translation>Correlazione completa</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From a model file</source>
<translation>Da un file di modello</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Wang (2012), from the Vs30 range</source>
<translation>Du &amp; Wang (2012), dal range di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Wang (2013), from the Vs30 range</source>
<translation>Du &amp; Wang (2013), dal range di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Wang &amp; Du (2013), between measures</source>
<translation>Wang &amp; Du (2013), tra misure</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Ning (2021), principal components</source>
<translation>Du &amp; Ning (2021), componenti principali</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Jayaram &amp; Baker (2009), varied ground</source>
<translation>Jayaram &amp; Baker (2009), terreno eterogeneo</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Jayaram &amp; Baker (2009), clustered ground</source>
<translation>Jayaram &amp; Baker (2009), terreno omogeneo a zone</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Wagener et al. (2016), Istanbul</source>
<translation>Wagener et al. (2016), Istanbul</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: AB10 residuals, classical</source>
<translation>Zafarani et al. (2020), Iran: residui AB10, classico</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: AB10 residuals, robust</source>
<translation>Zafarani et al. (2020), Iran: residui AB10, robusto</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: Z17 residuals, classical</source>
<translation>Zafarani et al. (2020), Iran: residui Z17, classico</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: Z17 residuals, robust</source>
<translation>Zafarani et al. (2020), Iran: residui Z17, robusto</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>A fixed exponential range for all measures.</source>
<translation>Un range esponenziale fisso per tutte le misure.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With a fixed range: the part of the variance, 0 to 1, that is uncorrelated.</source>
<translation>Con un range fisso: la frazione non correlata della varianza, da 0 a 1.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 range (km)</source>
<translation>Range della Vs30 (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For Du &amp; Wang's prediction. If empty: from the stations or the Vs30 raster.</source>
<translation>Per la previsione di Du &amp; Wang. Se vuoto: dalle stazioni o dal raster di Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Extrapolate beyond 27.7 km</source>
<translation>Estrapola oltre 27.7 km</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Otherwise a larger Vs30 range is held at 27.7 km.</source>
<translation>Altrimenti un range della Vs30 maggiore viene limitato a 27.7 km.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From 'Fit variogram' or 'Predict correlation ranges'. Only its correlation is used.</source>
<translation>Da 'Adatta variogramma' o 'Prevedi i range di correlazione'. Se ne usa solo la correlazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Observation error</source>
<translation>Errore di osservazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Standard deviation of ln, for stations with no field such as pga_sd.</source>
<translation>Deviazione standard del ln, per le stazioni senza un campo come pga_sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Largest station distance (km)</source>
<translation>Distanza massima delle stazioni (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Stations farther from the rupture are left out. If empty: all are used.</source>
<translation>Le stazioni più lontane dalla rottura sono escluse. Se vuoto: si usano tutte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Leave outliers out</source>
<translation>Escludi le stazioni anomale</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Otherwise the automatic choices give them little weight, and drop only those over 20 times off. A strong record near the source is always kept.</source>
<translation>Altrimenti le scelte automatiche danno loro poco peso, ed escludono solo quelle che sbagliano di oltre 20 volte. Una registrazione forte vicina alla sorgente è sempre mantenuta.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Buildings or cells; polygons count at their centre. An OpenQuake exposure (XML) is read too.</source>
<translation>Edifici o celle; i poligoni contano nel loro centro. Si legge anche un'esposizione di OpenQuake (XML).</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Class field</source>
<translation>Campo della classe</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>As in your curves, or a built-in class such as C1L-pre. If empty: class, or taxonomy.</source>
<translation>Come nelle tue curve, o una classe integrata come C1L-pre. Se vuoto: class, o taxonomy.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Number of buildings</source>
<translation>Numero di edifici</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For assets that are groups. If empty: a field named buildings, or OpenQuake's number; else each asset is one building.</source>
<translation>Per i beni che sono gruppi. Se vuoto: un campo chiamato buildings, o il number di OpenQuake; altrimenti ogni bene è un edificio.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Fragility or capacity curves</source>
<translation>Curve di fragilità o di capacità</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>A table with the columns class, im, state, median and beta, or an OpenQuake fragility model (XML). If empty: the Hazus classes, made for the United States.</source>
<translation>Una tabella con le colonne class, im, state, median e beta, o un modello di fragilità di OpenQuake (XML). Se vuoto: le classi Hazus, create per gli Stati Uniti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Polygons that each get their own totals.</source>
<translation>Poligoni che ricevono ciascuno i propri totali.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Number of realisations</source>
<translation>Numero di realizzazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>How many equally likely outcomes to draw.</source>
<translation>Quanti esiti equiprobabili generare.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Random seed</source>
<translation>Seme casuale</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The same seed gives the same realisations, whatever their number.</source>
<translation>Lo stesso seme dà le stesse realizzazioni, qualunque sia il loro numero.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Dask client</source>
<translation>Client Dask</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draws the realisations on its workers, with the same results.</source>
<translation>Estrae le realizzazioni sui suoi nodi, con gli stessi risultati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Annual rate of the earthquake</source>
<translation>Tasso annuo del terremoto</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>One over its return period: 0.002 for 500 years. If empty: probabilities only.</source>
<translation>L'inverso del periodo di ritorno: 0.002 per 500 anni. Se vuoto: solo le probabilità.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draw the range</source>
<translation>Campiona il range</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Each realisation takes its own Du &amp; Wang range, drawn from the published sigma.</source>
<translation>Ogni realizzazione ha un proprio range di Du &amp; Wang, estratto in base al sigma pubblicato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Taxonomy mapping</source>
<translation>Corrispondenza di tassonomie</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From the assets' classes to those of the curves, with the columns taxonomy, conversion and weight, as in OpenQuake.</source>
<translation>Dalle classi dei beni a quelle delle curve, con le colonne taxonomy, conversion e weight, come in OpenQuake.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Classes and outputs</source>
<translation>Classi e risultati</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>OpenQuake ground-motion fields</source>
<translation>Campi di scuotimento per OpenQuake</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Gets gmf-data.csv and sites.csv: the shaking at the assets in each realisation.</source>
<translation>Vi sono scritti gmf-data.csv e sites.csv: lo scuotimento sui beni in ogni realizzazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Damage per asset</source>
<translation>Danno per bene</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The assets with p_slight, p_moderate and so on: the probability of that state or worse.</source>
<translation>I beni con p_slight, p_moderate e così via: la probabilità di quello stato o di uno peggiore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Totals by district</source>
<translation>Totali per distretto</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With districts: each one's mean total, its deviation, and its 5th and 95th percentiles.</source>
<translation>Con i distretti: il totale medio di ciascuno, la sua deviazione, e il 5° e il 95° percentile.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With districts: every total in every realisation, as 'Urban risk index' takes them.</source>
<translation>Con i distretti: ogni totale in ogni realizzazione, come li usa 'Indice di rischio urbano'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The number of buildings that reach each state: mean, deviation and percentiles.</source>
<translation>Il numero di edifici che raggiungono ogni stato: media, deviazione e percentili.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The number of buildings that reach each state in each realisation.</source>
<translation>Il numero di edifici che raggiungono ogni stato in ogni realizzazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The map, the totals and their spread, the districts and the classes.</source>
<translation>La mappa, i totali con la loro dispersione, i distretti e le classi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Mean number of buildings with any damage</source>
<translation>Numero medio di edifici con qualche danno</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Mean number of buildings in the heaviest state</source>
<translation>Numero medio di edifici nello stato più grave</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Define rupture</source>
<translation>Definisci rottura</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Makes the rupture layer of a scenario. An epicentre gives a point source, or with a strike a plane around it. Above magnitude 6, prefer a plane or a trace.

A trace is the fault's top edge seen from above, one line per segment. The fault dips to the right of the direction in which the line is drawn.</source>
<translation>Crea il layer di rottura di uno scenario. Un epicentro dà una sorgente puntiforme oppure, con uno strike, un piano attorno a esso. Oltre magnitudo 6 è preferibile un piano o una traccia.

La traccia è il bordo superiore della faglia visto dall'alto, con una linea per segmento. La faglia immerge a destra del verso in cui la linea è disegnata.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>fault, earthquake, source, scenario, epicentre, trace</source>
<translation>fault, earthquake, source, scenario, epicentre, trace, faglia, terremoto, sorgente, epicentro, traccia</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Moment magnitude</source>
<translation>Magnitudo momento</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Mw.</source>
<translation>Mw.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Rake (degrees)</source>
<translation>Rake (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>0 is strike-slip, 90 reverse, -90 normal.</source>
<translation>0 trascorrente, 90 inversa, -90 normale.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Dip (degrees)</source>
<translation>Dip (inclinazione, gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: 90 for strike-slip, 40 for reverse and 50 for normal faults.</source>
<translation>Se vuoto: 90 per le faglie trascorrenti, 40 per le inverse e 50 per le normali.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>May be left empty with a trace.</source>
<translation>Con una traccia può restare vuoto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Depth of the hypocentre (km)</source>
<translation>Profondità dell'ipocentro (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: 10 km, or the middle of the fault under a trace.</source>
<translation>Se vuoto: 10 km oppure, con una traccia, il centro della faglia.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Fault trace</source>
<translation>Traccia della faglia</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Every line is a segment of the one rupture.</source>
<translation>Ogni linea è un segmento di un'unica rottura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Depth of the top edge (km)</source>
<translation>Profondità del bordo superiore (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>For a trace. Empty: at the ground.</source>
<translation>Per una traccia. Se vuoto: in superficie.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Down-dip width (km)</source>
<translation>Larghezza lungo l'immersione (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: from the magnitude.</source>
<translation>Se vuoto: dalla magnitudo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Strike (degrees)</source>
<translation>Strike (direzione, gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Clockwise from true north. Makes a plane around the hypocentre.</source>
<translation>In senso orario dal nord geografico. Crea un piano attorno all'ipocentro.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Plane around the hypocentre</source>
<translation>Piano attorno all'ipocentro</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Length (km)</source>
<translation>Lunghezza (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>With a strike. Empty: from the magnitude.</source>
<translation>Con uno strike. Se vuoto: dalla magnitudo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>A point or a fault's outline.</source>
<translation>Un punto o il contorno di una faglia.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Dispersion curve of a noise array</source>
<translation>Curva di dispersione di un array di rumore</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Measures the phase velocity of Rayleigh waves from the vertical noise at an array, by ESAC and by f-k. The curve holds the frequencies at which the two agree and the array resolves the wavelength. Give it to 'Invert for a Vs profile'.

Transients are rejected. A station that is dead, reversed, misplaced or off in time is named and left out.

The stations must record together, on one clock, with sensors of one type. For several arrays, give each a subfolder.</source>
<translation>Misura la velocità di fase delle onde di Rayleigh dal rumore verticale di un array, con ESAC e f-k. La curva contiene le frequenze in cui i due concordano e l'array risolve la lunghezza d'onda. Passarla a 'Inverti per un profilo di Vs'.

I transienti sono scartati. Una stazione guasta, invertita, mal posizionata o fuori tempo è indicata ed esclusa.

Le stazioni devono registrare insieme, sincronizzate e con sensori dello stesso tipo. Per più array, dare a ciascuno una sottocartella.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>dispersion, Rayleigh, array, ESAC, SPAC, f-k, Capon, microtremor, ambient noise, Vs</source>
<translation>dispersione, Rayleigh, array, ESAC, SPAC, f-k, Capon, microtremore, rumore ambientale, Vs</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Folder of recordings</source>
<translation>Cartella delle registrazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>miniSEED, SAC or another format of the H/V survey, with a subfolder for each array if there are several.</source>
<translation>miniSEED, SAC o un altro formato dell'indagine H/V, con una sottocartella per ogni array se sono più di uno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Points, or a table with station, x_m and y_m. Where arrays reuse the names of stations, add a column 'array'.</source>
<translation>Punti, o una tabella con station, x_m e y_m. Se gli array riusano i nomi delle stazioni, aggiungere una colonna 'array'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Window length (s)</source>
<translation>Lunghezza della finestra (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>The lowest frequency has 8 cycles in a window.</source>
<translation>La frequenza più bassa compie 8 cicli in una finestra.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>One row per array and frequency: the velocity, and the deviation of its log.</source>
<translation>Una riga per array e frequenza: la velocità e la deviazione del suo logaritmo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Each array, its curve by both methods, and what was left out.</source>
<translation>Ogni array, la sua curva con entrambi i metodi e ciò che è stato escluso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Compares earthquakes recorded at the surface and down a borehole. Gives their spectral ratio, the travel time of S waves by deconvolution, and the mean Vs between the sensors. Weak and strong shaking are kept apart, since soil softens in strong shaking.

Records are paired by station and time. KiK-net's files may all be in one folder: give it twice. Use five earthquakes or more, as single records are erratic.

The ratio is not the amplification over outcropping rock: the borehole also records the wave that the surface reflects.</source>
<translation>Confronta i terremoti registrati in superficie e in foro. Dà il loro rapporto spettrale, il tempo di percorrenza delle onde S per deconvoluzione e la Vs media tra i sensori. Scuotimento debole e forte sono tenuti distinti, perché in quello forte il terreno perde rigidezza.

Le registrazioni sono abbinate per stazione e orario. I file KiK-net possono stare tutti in una cartella: indicarla due volte. Usare almeno cinque terremoti, perché le singole registrazioni sono irregolari.

Il rapporto non è l'amplificazione rispetto alla roccia affiorante: il foro registra anche l'onda riflessa dalla superficie.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>borehole, downhole, vertical array, KiK-net, spectral ratio, deconvolution, Vs, nonlinear</source>
<translation>foro, downhole, array verticale, KiK-net, rapporto spettrale, deconvoluzione, Vs, non lineare</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Surface records</source>
<translation>Registrazioni in superficie</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>A folder of accelerograms, in any known format.</source>
<translation>Una cartella di accelerogrammi, in qualsiasi formato noto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Borehole records</source>
<translation>Registrazioni in foro</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>The same earthquakes, at one depth for each station.</source>
<translation>Gli stessi terremoti, a una sola profondità per stazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Depth of the sensor (m)</source>
<translation>Profondità del sensore (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Below the surface sensor. Needed unless the table of depths gives it.</source>
<translation>Sotto il sensore di superficie. Necessaria se non è nella tabella delle profondità.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Depths of several stations</source>
<translation>Profondità di più stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>A table or points with station and depth_m.</source>
<translation>Una tabella o dei punti con station e depth_m.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Strong shaking from (g)</source>
<translation>Scuotimento forte da (g)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>The peak acceleration at the surface that parts weak from strong shaking.</source>
<translation>L'accelerazione di picco in superficie che separa lo scuotimento debole da quello forte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>One row per station for weak shaking, and one for strong: the travel time, the mean Vs and the first peak of the ratio.</source>
<translation>Per ogni stazione una riga per lo scuotimento debole e una per quello forte: tempo di percorrenza, Vs media e primo picco del rapporto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Surface over borehole at each frequency, with the scatter between earthquakes.</source>
<translation>Superficie su foro a ogni frequenza, con la dispersione tra terremoti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Each station's spectral ratios and deconvolved waves.</source>
<translation>I rapporti spettrali e le onde deconvolute di ogni stazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Travel time of the first row (s)</source>
<translation>Tempo di percorrenza della prima riga (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Mean Vs of the first row (m/s)</source>
<translation>Vs media della prima riga (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Earthquake map from a download</source>
<translation>Mappa di un terremoto da file scaricati</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Makes the shaking map of an earthquake from its folder, as downloaded from ShakeMap or prepared for OpenQuake. It finds the rupture, the stations and the felt reports, and chooses the models.

Give a Vs30 raster or a DEM to see the effect of the ground. For other choices, give the station and rupture layers that this makes to 'Shaking map'.</source>
<translation>Crea la mappa di scuotimento di un terremoto dalla sua cartella, così come scaricata da ShakeMap o preparata per OpenQuake. Trova la rottura, le stazioni e le segnalazioni di risentimento, e sceglie i modelli.

Fornisci un raster di Vs30 o un DEM per vedere l'effetto del terreno. Per altre scelte, passa a 'Mappa di scuotimento' i layer delle stazioni e della rottura creati qui.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>ShakeMap, USGS, folder, PGA, MMI, intensity, felt reports</source>
<translation>ShakeMap, USGS, cartella, PGA, MMI, intensità, risentimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Earthquake folder</source>
<translation>Cartella del terremoto</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>With a rupture or an event file, and usually a station list.</source>
<translation>Con un file della rottura o dell'evento, e di solito un elenco di stazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>DEM (m)</source>
<translation>DEM (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Its slope gives Vs30 wherever the Vs30 raster has none.</source>
<translation>La sua pendenza dà la Vs30 dove il raster di Vs30 non ne ha.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Measures</source>
<translation>Misure</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>PGA in g, Arias intensity (ia) and CAV in m/s, PGV in cm/s, intensity (mmi).</source>
<translation>PGA in g, intensità di Arias (ia) e CAV in m/s, PGV in cm/s, intensità macrosismica (mmi).</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Extent</source>
<translation>Estensione</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>The area to map. If empty: the mask, or else the area around the data.</source>
<translation>L'area da mappare. Se vuoto: la maschera, altrimenti l'area attorno ai dati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Cell size (m)</source>
<translation>Dimensione della cella (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>In metres on the ground. If empty: a round size that gives up to 100,000 cells.</source>
<translation>In metri sul terreno. Se vuoto: un valore tondo che dà al massimo 100 000 celle.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Mask</source>
<translation>Maschera</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Cells whose centre is outside these polygons get no data.</source>
<translation>Le celle con il centro fuori da questi poligoni diventano nodata.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Shaking map (medians)</source>
<translation>Mappa di scuotimento (mediane)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>One band per measure.</source>
<translation>Una banda per misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Of the ln of each measure.</source>
<translation>Del ln di ogni misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Of intensity if it is among the measures, else of the first measure.</source>
<translation>Dell'intensità se è tra le misure, altrimenti della prima misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Points with a field for each measure.</source>
<translation>Punti con un campo per ogni misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>The map, the models' weights, attenuation, validation and outliers.</source>
<translation>La mappa, i pesi dei modelli, l'attenuazione, la validazione e le stazioni anomale.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds how likely it is that more than a share of an area is shaken above a level at once, after Du &amp; Wang (2012). The share may instead be of a population, or of the length of a pipeline or road.

With the earthquake's annual rate the curves are annual rates too, and a target rate gives the level that has it. The uncorrelated and fully correlated cases are shown beside the chosen one.</source>
<translation>Calcola la probabilità che lo scuotimento superi un livello contemporaneamente su più di una data frazione di un'area, secondo Du &amp; Wang (2012). La frazione può anche riferirsi a una popolazione, o alla lunghezza di una condotta o di una strada.

Con il tasso annuo del terremoto le curve sono espresse anche come tassi annui, e un tasso obiettivo dà il livello corrispondente. Accanto al caso scelto sono mostrati quelli a correlazione nulla e perfetta.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>hazard curve, area ratio, population, pipeline, lifeline, return period</source>
<translation>hazard curve, area ratio, population, pipeline, lifeline, return period, curva di pericolosità, frazione di area, popolazione, condotta, infrastrutture a rete, periodo di ritorno</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Area ratios</source>
<translation>Frazioni di area</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Shares from 0 to 1. 0 means anywhere, and 1 everywhere.</source>
<translation>Frazioni da 0 a 1. 0 significa in almeno un punto, 1 ovunque.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Weight by population</source>
<translation>Pesa con la popolazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>A raster of counts per cell. Without an extent or a mask, all of it is used.</source>
<translation>Un raster di conteggi per cella. Senza estensione né maschera, viene usato per intero.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Weight by length</source>
<translation>Pesa con la lunghezza</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Pipelines or roads. Without an extent or a mask, all of them are used.</source>
<translation>Condotte o strade. Senza estensione né maschera, vengono usate tutte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Target annual rates</source>
<translation>Tassi annui obiettivo</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds the levels that are exceeded at these rates, such as 0.0001.</source>
<translation>Trova i livelli superati con questi tassi, ad esempio 0.0001.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Target probabilities</source>
<translation>Probabilità obiettivo</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds the levels that have these probabilities in the earthquake. With no target at all: 0.5, 0.1, 0.05.</source>
<translation>Trova i livelli che hanno queste probabilità, dato il terremoto. Senza alcun obiettivo: 0.5, 0.1, 0.05.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Levels whose probability is wanted, such as pga: 0.1, 0.3; ia: 1. If empty: one level of strong shaking per measure.</source>
<translation>Livelli di cui si vuole la probabilità, ad esempio pga: 0.1, 0.3; ia: 1. Se vuoto: un livello di forte scuotimento per misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Probability and annual rate by measure, area ratio and level.</source>
<translation>Probabilità e tasso annuo per misura, frazione di area e livello.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>The level at each target, with its 90 % sampling interval.</source>
<translation>Il livello per ogni obiettivo, con il suo intervallo di campionamento al 90 %.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>The levels, the curves and the scenario.</source>
<translation>I livelli, le curve e lo scenario.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Level of the first measure, ratio and target</source>
<translation>Livello per la prima misura, la prima frazione e il primo obiettivo</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Probability of the first threshold and ratio</source>
<translation>Probabilità per la prima soglia e la prima frazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Annual rate of the first threshold and ratio</source>
<translation>Tasso annuo per la prima soglia e la prima frazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Map f0</source>
<translation>Crea mappa di f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Maps the resonance frequency f0, and the amplitude A0, between the sites of an H/V survey, with their uncertainty. Each site counts according to its own scatter, and cells far from any site are left blank.

The layer from the H/V algorithm is taken as it is. Weak peaks count with a wider error, and flat curves as rock. Sites that are unreliable, or whose f0, A0 or position is at odds with the others, are named and left out. What you decide in the review panel, or type into f0, is always used.</source>
<translation>Mappa la frequenza di risonanza f0 e l'ampiezza A0 tra i siti di una campagna H/V, con la loro incertezza. Ogni sito pesa in base alla propria dispersione e le celle lontane da tutti i siti restano vuote.

Il layer prodotto dall'algoritmo H/V si usa così com'è. I picchi deboli contano con un errore maggiore e le curve piatte come roccia. I siti non affidabili, o con f0, A0 o posizione in contrasto con gli altri, sono elencati ed esclusi. Ciò che si decide nel pannello di revisione, o si scrive in f0, viene sempre usato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>H/V, HVSR, resonance, microzonation, kriging</source>
<translation>H/V, HVSR, resonance, microzonation, kriging, risonanza, microzonazione, carta delle frequenze</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Points with f0 in Hz, or the period T0 in s.</source>
<translation>Punti con f0 in Hz o con il periodo T0 in s.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Field with f0 (Hz) or T0 (s)</source>
<translation>Campo con f0 (Hz) o T0 (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The resonance frequency, or its period.</source>
<translation>La frequenza di risonanza o il suo periodo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Field with the standard deviation of f0</source>
<translation>Campo con la deviazione standard di f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Each site's own uncertainty. If empty: the field f0_sd, if there is one.</source>
<translation>L'incertezza propria di ogni sito. Se vuoto: il campo f0_sd, se esiste.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Unit of the deviation</source>
<translation>Unità della deviazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Of ln f0, or in Hz. By its name, a field that ends in hz is in Hz.</source>
<translation>Di ln f0, o in Hz. In base al nome, un campo che termina in hz è in Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>From the field's name</source>
<translation>Dal nome del campo</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Natural logarithm</source>
<translation>Logaritmo naturale</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The field holds</source>
<translation>Il campo contiene</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>By its name, a field such as T0 or period holds periods.</source>
<translation>In base al nome, un campo come T0 o period contiene periodi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Frequencies (Hz)</source>
<translation>Frequenze (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Periods (s)</source>
<translation>Periodi (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>A0 field</source>
<translation>Campo A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The peak's amplitude. If empty: the field a0, if there is one.</source>
<translation>L'ampiezza del picco. Se vuoto: il campo a0, se esiste.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Include unreliable and suspect sites</source>
<translation>Includi i siti non affidabili e sospetti</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Those that fail SESAME's reliability, or are at odds with their neighbours.</source>
<translation>Quelli che non soddisfano l'affidabilità SESAME o sono in contrasto con i vicini.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>f0 of rock (Hz)</source>
<translation>f0 della roccia (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The value at which sites with a flat curve enter the map.</source>
<translation>Il valore con cui i siti a curva piatta entrano nella mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Blank beyond (m)</source>
<translation>Lascia vuoto oltre (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Cells this far from every site get no data. If empty: from the sites' spacing.</source>
<translation>Le celle più lontane di così da ogni sito diventano nodata. Se vuoto: dalla spaziatura dei siti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Contour levels (Hz)</source>
<translation>Livelli delle isolinee (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Such as 0.5, 1, 2. If empty: round values.</source>
<translation>Ad esempio 0.5, 1, 2. Se vuoto: valori tondi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Variables that ln f0 follows linearly, such as elevation.</source>
<translation>Variabili da cui ln f0 dipende linearmente, come la quota.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>f0 map</source>
<translation>Mappa di f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The median of f0.</source>
<translation>La mediana di f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Of ln f0.</source>
<translation>Di ln f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Lines of equal f0.</source>
<translation>Linee di uguale f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>A0 map</source>
<translation>Mappa di A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The median of A0, if the sites have it.</source>
<translation>La mediana di A0, se i siti ne dispongono.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Standard deviation of ln A0</source>
<translation>Deviazione standard di ln A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Made if the sites have A0.</source>
<translation>Creata se i siti hanno A0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Probability of rock</source>
<translation>Probabilità di roccia</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>That f0 is above 10 Hz.</source>
<translation>Che f0 sia superiore a 10 Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The map, its cross-validation and the variogram.</source>
<translation>La mappa, la sua validazione incrociata e il variogramma.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Fit variogram</source>
<translation>Adatta variogramma</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Measures how values differ with distance and fits a covariance model, with 90 % limits on its range. The model file can be given to the kriging and shaking algorithms.

To pool several earthquakes, name the event as the group: stations are then paired within each event only. Ranges are practical ranges: exponential correlation is exp(-3h/range).</source>
<translation>Misura come i valori differiscono con la distanza e adatta un modello di covarianza, con i limiti al 90 % del range. Il file del modello può essere passato agli algoritmi di kriging e di scuotimento.

Per riunire più terremoti, indicare l'evento come gruppo: le coppie di stazioni si formano allora solo all'interno di ogni evento. I range sono range pratici: la correlazione esponenziale è exp(-3h/range).</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>variogram, correlation, range, REML</source>
<translation>variogram, correlation, range, REML, variogramma, correlazione, portata</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Group field</source>
<translation>Campo del gruppo</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Points are paired only within a group, such as one earthquake.</source>
<translation>Le coppie di punti si formano solo all'interno di un gruppo, ad esempio un terremoto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Normalise each group</source>
<translation>Normalizza ogni gruppo</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Divides each group by its own standard deviation.</source>
<translation>Divide ogni gruppo per la propria deviazione standard.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Estimator</source>
<translation>Stimatore</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>The robust one resists outliers, but fails on tied values.</source>
<translation>Quello robusto resiste ai valori anomali, ma fallisce con valori ripetuti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Classical (Matheron)</source>
<translation>Classico (Matheron)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Robust (Cressie &amp; Hawkins)</source>
<translation>Robusto (Cressie &amp; Hawkins)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Bin width (km)</source>
<translation>Ampiezza delle classi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>If empty: 15 bins.</source>
<translation>Se vuoto: 15 classi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>If empty: half the largest distance.</source>
<translation>Se vuoto: metà della distanza massima.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Least pairs per bin</source>
<translation>Numero minimo di coppie per classe</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Bins with fewer are left out.</source>
<translation>Le classi che ne hanno meno sono escluse.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Directions (°)</source>
<translation>Direzioni (°)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Azimuths to bin separately, such as 0, 45, 90, 135.</source>
<translation>Azimut da analizzare separatamente, ad esempio 0, 45, 90, 135.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Angle tolerance (°)</source>
<translation>Tolleranza angolare (°)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Either side of each direction.</source>
<translation>Su ciascun lato di ogni direzione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Confidence limits on the range</source>
<translation>Limiti di confidenza del range</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>90 % limits, from the profile likelihood.</source>
<translation>Limiti al 90 %, dalla verosimiglianza profilo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Compare with published models of</source>
<translation>Confronta con i modelli pubblicati di</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>A measure such as pga or sa_0p3. If empty: that in the field's name.</source>
<translation>Una misura come pga o sa_0p3. Se vuoto: quella nel nome del campo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>lag_km, pairs, gamma, azimuth and the fitted value.</source>
<translation>lag_km, pairs, gamma, azimuth e il valore del modello.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>The variogram, its model and its map.</source>
<translation>Il variogramma, il suo modello e la sua mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>H/V of a survey (HVSR)</source>
<translation>H/V di una campagna di misure (HVSR)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Turns a folder of noise recordings into a layer of sites with the resonance frequency f0, its amplitude A0, further peaks, Kg and the SESAME verdicts.

Reads miniSEED, SAC, GCF and SEG-2 (these need ObsPy); SAF, CityShark, Tromino and plain text; ESM, AT2, AFAD, COSMOS and K-NET earthquake records; and finished curves from Geopsy, Grilla and hvsrpy. A bad file does not stop the run: the field 'problem' says why a site has no f0.

Only a flat curve near 1 counts as rock. To check and correct the sites, open the review panel from the ShakeField menu. The layer holds its curves and your decisions, and a rerun keeps those.</source>
<translation>Trasforma una cartella di registrazioni di rumore in un layer di siti con la frequenza di risonanza f0, la sua ampiezza A0, gli ulteriori picchi, Kg e l'esito dei criteri SESAME.

Legge miniSEED, SAC, GCF e SEG-2 (che richiedono ObsPy); SAF, CityShark, Tromino e testo semplice; registrazioni di terremoti ESM, AT2, AFAD, COSMOS e K-NET; e curve già elaborate con Geopsy, Grilla e hvsrpy. Un file difettoso non interrompe l'esecuzione: il campo 'problem' spiega perché un sito non ha f0.

Solo una curva piatta vicina a 1 è considerata roccia. Per controllare e correggere i siti, aprire il pannello di revisione dal menu ShakeField. Il layer contiene le curve e le decisioni prese, che una nuova esecuzione mantiene.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>HVSR, H/V, Nakamura, ambient noise, microtremor, SESAME, Geopsy, f0, resonance</source>
<translation>HVSR, H/V, Nakamura, ambient noise, microtremor, SESAME, Geopsy, f0, resonance, rumore ambientale, microtremori, risonanza, rapporti spettrali</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Folder of recordings or curves</source>
<translation>Cartella delle registrazioni o delle curve</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Subfolders are read too. A site is one file, or one file for each component.</source>
<translation>Sono lette anche le sottocartelle. Un sito corrisponde a un file, o a un file per componente.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Sites (layer or table of coordinates)</source>
<translation>Siti (layer o tabella di coordinate)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Matched to the files by name; columns start and end cut day files into sites. If empty: a table in the folder, or the positions in the files.</source>
<translation>Abbinati ai file per nome; le colonne start ed end dividono i file giornalieri in siti. Se vuoto: una tabella nella cartella o le posizioni nei file.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with the names</source>
<translation>Campo con i nomi</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>File names or station codes. If empty: the field that matches the most.</source>
<translation>Nomi di file o codici di stazione. Se vuoto: il campo con più corrispondenze.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>CRS of the table's coordinates</source>
<translation>SR delle coordinate della tabella</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For a table with x and y. Longitude and latitude are WGS 84 if it is empty.</source>
<translation>Per una tabella con x e y. Se vuoto, longitudine e latitudine sono in WGS 84.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>At least ten periods of f0. If empty: 60 s for noise, 10 s for an earthquake.</source>
<translation>Almeno dieci periodi di f0. Se vuoto: 60 s per il rumore, 10 s per un terremoto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Window overlap (%)</source>
<translation>Sovrapposizione delle finestre (%)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>From 0 to 90.</source>
<translation>Da 0 a 90.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Start time (s)</source>
<translation>Tempo di inizio (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Counted from the start of the recording.</source>
<translation>Contato dall'inizio della registrazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>End time (s)</source>
<translation>Tempo di fine (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Samples after this time are not used.</source>
<translation>I campioni successivi a questo istante non sono usati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Kind of signal</source>
<translation>Tipo di segnale</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>An earthquake gives one S-wave window: at the start time, or the strongest.</source>
<translation>Un terremoto dà una sola finestra di onde S: quella al tempo di inizio, oppure la più energetica.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Ambient noise</source>
<translation>Rumore ambientale</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Window rejection</source>
<translation>Scarto delle finestre</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Avoids transients, or drops the windows whose peak is astray.</source>
<translation>Evita i transienti o scarta le finestre con un picco anomalo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Rejection of windows</source>
<translation>Scarto delle finestre</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Transients (STA/LTA)</source>
<translation>Transienti (STA/LTA)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Stray peaks (frequency domain)</source>
<translation>Picchi anomali (dominio delle frequenze)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Transients and stray peaks</source>
<translation>Transienti e picchi anomali</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>STA length (s)</source>
<translation>Durata STA (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The short-term average of STA/LTA.</source>
<translation>La media a breve termine di STA/LTA.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>LTA length (s)</source>
<translation>Durata LTA (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The long-term average of STA/LTA.</source>
<translation>La media a lungo termine di STA/LTA.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Lowest STA/LTA</source>
<translation>STA/LTA minimo</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Quieter moments are avoided.</source>
<translation>I tratti più quieti vengono evitati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Highest STA/LTA</source>
<translation>STA/LTA massimo</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Louder moments are avoided.</source>
<translation>I tratti più energetici vengono evitati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Frequency-domain limit (standard deviations)</source>
<translation>Limite nel dominio della frequenza (deviazioni standard)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Windows whose peak lies further from the others are rejected.</source>
<translation>Le finestre il cui picco dista di più dagli altri vengono scartate.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Combination of the horizontals</source>
<translation>Combinazione delle componenti orizzontali</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Geopsy uses the quadratic mean; hvsrpy the geometric mean, about 13 % lower.</source>
<translation>Geopsy usa la media quadratica; hvsrpy la media geometrica, più bassa di circa il 13 %.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Spectra</source>
<translation>Spettri</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Geometric mean</source>
<translation>Media geometrica</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Quadratic mean</source>
<translation>Media quadratica</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Arithmetic mean</source>
<translation>Media aritmetica</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vector sum</source>
<translation>Somma vettoriale</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Larger component</source>
<translation>Componente maggiore</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>One azimuth</source>
<translation>Un solo azimut</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where the curves start.</source>
<translation>Dove iniziano le curve.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where the curves end. If empty: as high as the sampling rate allows, up to 50 Hz.</source>
<translation>Dove terminano le curve. Se vuoto: fin dove lo consente la frequenza di campionamento, al massimo 50 Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Number of frequencies</source>
<translation>Numero di frequenze</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Evenly spaced in logs. Without a highest frequency: so many up to 20 Hz.</source>
<translation>Equispaziate in scala logaritmica. Senza una frequenza massima: questo numero fino a 20 Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Konno-Ohmachi b</source>
<translation>b di Konno-Ohmachi</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A smaller value smooths more.</source>
<translation>Un valore più piccolo dà un lisciamento maggiore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>FFT length, in windows</source>
<translation>Lunghezza della FFT, in finestre</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Windows are padded with zeros to this multiple. Geopsy does not pad: 1.</source>
<translation>Le finestre sono allungate con zeri fino a questo multiplo. Geopsy non aggiunge zeri: 1.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Azimuth (degrees from north)</source>
<translation>Azimut (gradi da nord)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The direction of the horizontal, when the combination is one azimuth.</source>
<translation>La direzione dell'orizzontale, quando la combinazione è un solo azimut.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>H/V by azimuth, every (degrees)</source>
<translation>H/V direzionale, con passo (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For example 10. Adds each site's strongest direction, a plot and a table.</source>
<translation>Ad esempio 10. Aggiunge per ogni sito la direzione di massima ampiezza, un grafico e una tabella.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Which peak is f0</source>
<translation>Picco da assumere come f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A peak that a Geopsy file names counts as the highest.</source>
<translation>Un picco indicato da un file Geopsy conta come il più alto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Peaks</source>
<translation>Picchi</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The highest peak</source>
<translation>Il picco più alto</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The peak of lowest frequency</source>
<translation>Il picco a frequenza più bassa</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Seek f0 from (Hz)</source>
<translation>Cerca f0 a partire da (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the lowest frequency.</source>
<translation>Se vuoto: la frequenza minima.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Seek f0 up to (Hz)</source>
<translation>Cerca f0 fino a (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the highest frequency.</source>
<translation>Se vuoto: la frequenza massima.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Least amplitude of a clear peak</source>
<translation>Ampiezza minima di un picco chiaro</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A lower peak is weak, and is mapped with a wider error.</source>
<translation>Un picco più basso è debole ed è mappato con un errore maggiore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where each window's peak is sought</source>
<translation>Dove cercare il picco di ogni finestra</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For the scatter of f0. Geopsy looks near f0, hvsrpy over the whole band.</source>
<translation>Per la dispersione di f0. Geopsy cerca vicino a f0, hvsrpy in tutta la banda.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Near f0</source>
<translation>Vicino a f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Over the whole band</source>
<translation>Su tutta la banda</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Sampling rate (Hz)</source>
<translation>Frequenza di campionamento (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For text files that state none.</source>
<translation>Per i file di testo che non la indicano.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Files</source>
<translation>File</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Order of unnamed channels</source>
<translation>Ordine dei canali senza nome</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For text columns and SEG-2 traces without names.</source>
<translation>Per colonne di testo e tracce SEG-2 senza nome.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vertical, north, east</source>
<translation>Verticale, nord, est</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vertical, east, north</source>
<translation>Verticale, est, nord</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>North, east, vertical</source>
<translation>Nord, est, verticale</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>East, north, vertical</source>
<translation>Est, nord, verticale</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Use what can be read of truncated files</source>
<translation>Usa la parte leggibile dei file troncati</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Otherwise their sites get no result.</source>
<translation>Altrimenti i loro siti restano senza risultato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>One site for each</source>
<translation>Un sito per ogni</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>All recordings of a station code or a subfolder can be pooled into one site.</source>
<translation>Tutte le registrazioni di un codice di stazione o di una sottocartella possono essere riunite in un sito.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recording</source>
<translation>Registrazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Station code</source>
<translation>Codice di stazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Subfolder</source>
<translation>Sottocartella</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Files to use</source>
<translation>File da usare</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>With both, a curve that has a recording of its name is left out.</source>
<translation>Con entrambi, una curva che ha una registrazione omonima viene esclusa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recordings and curves</source>
<translation>Registrazioni e curve</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recordings only</source>
<translation>Solo registrazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Finished curves only</source>
<translation>Solo curve già calcolate</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with each site's start time (s)</source>
<translation>Campo con il tempo di inizio di ogni sito (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For example the S arrival. Where it is empty, the start time above is used.</source>
<translation>Ad esempio l'arrivo delle onde S. Dove è vuoto, si usa il tempo di inizio indicato sopra.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with x or longitude</source>
<translation>Campo con x o longitudine</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: found by its name.</source>
<translation>Se vuoto: cercato per nome.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with y or latitude</source>
<translation>Campo con y o latitudine</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Plot each site</source>
<translation>Crea il grafico di ogni sito</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For the report and the folder of curves.</source>
<translation>Per il report e la cartella delle curve.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Earlier sites with your decisions</source>
<translation>Siti precedenti con le decisioni prese</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the layer of sites above, or the layer that the output replaces.</source>
<translation>Se vuoto: il layer dei siti qui sopra o il layer che il risultato sostituisce.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Curves and plots</source>
<translation>Curve e grafici</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A Geopsy .hv file and a plot for each site, for use in other programs.</source>
<translation>Un file .hv di Geopsy e un grafico per ogni sito, da usare in altri programmi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A point for each site, ready for the f0 map.</source>
<translation>Un punto per sito, pronto per la mappa di f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The survey's map and table, and each site's plot and SESAME criteria.</source>
<translation>La mappa e la tabella della campagna, e il grafico e i criteri SESAME di ogni sito.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Table of results</source>
<translation>Tabella dei risultati</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The report's table, for a spreadsheet: save it as .xlsx, .ods or .csv.</source>
<translation>La tabella del report, per un foglio di calcolo: salvarla come .xlsx, .ods o .csv.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Import rupture</source>
<translation>Importa rottura</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Reads an earthquake's source as a rupture layer, for the shaking algorithms: ShakeMap's rupture.json, fault text file or event.xml, an OpenQuake rupture model, a slip model (.fsp) or a QuakeML origin.

A fault is drawn as its outline, with depths as Z. You may edit the magnitude and the rake in the attribute table. An empty rake means that the mechanism is unknown.</source>
<translation>Legge la sorgente di un terremoto come layer di rottura, per gli algoritmi di scuotimento: rupture.json, file di testo della faglia o event.xml di ShakeMap, un modello di rottura OpenQuake, un modello di slip (.fsp) o un'origine QuakeML.

Una faglia è disegnata come contorno, con le profondità in Z. Magnitudo e rake si possono modificare nella tabella degli attributi. Un rake vuoto indica che il meccanismo è sconosciuto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>fault, earthquake, source, ShakeMap, OpenQuake, FSP, QuakeML</source>
<translation>faglia, terremoto, sorgente, ShakeMap, OpenQuake, FSP, QuakeML</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Rupture file</source>
<translation>File della rottura</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>The format is recognised from the contents.</source>
<translation>Il formato è riconosciuto dal contenuto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Rupture files</source>
<translation>File di rottura</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Event file (ShakeMap or QuakeML)</source>
<translation>File dell'evento (ShakeMap o QuakeML)</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Magnitude and hypocentre. Empty: the event.xml beside a fault text file.</source>
<translation>Magnitudo e ipocentro. Se vuoto: il file event.xml accanto al file di testo della faglia.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>XML</source>
<translation>XML</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Replaces that of the file.</source>
<translation>Sostituisce il valore del file.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Import stations</source>
<translation>Importa stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Reads recorded shaking as a station layer: ShakeMap's stationlist.json or station XML, an OpenQuake station CSV, a flatfile, or your own table or spreadsheet with columns such as lon, lat, vs30 and PGA (cm/s2).

Values become the geometric mean of the horizontal components: pga and sa in g, pgv in cm/s, ia and cav in m/s. The log shows the columns and units used, and counts what was left out.</source>
<translation>Legge lo scuotimento registrato come layer di stazioni: stationlist.json o XML delle stazioni di ShakeMap, un CSV di stazioni OpenQuake, un flatfile, o una propria tabella o foglio di calcolo con colonne come lon, lat, vs30 e PGA (cm/s2).

I valori diventano la media geometrica delle componenti orizzontali: pga e sa in g, pgv in cm/s, ia e cav in m/s. Il log mostra le colonne e le unità usate e conta ciò che è stato escluso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>ShakeMap, OpenQuake, flatfile, ESM, CSV, Excel, PGA, recordings</source>
<translation>ShakeMap, OpenQuake, flatfile, ESM, CSV, Excel, PGA, registrazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Station file</source>
<translation>File delle stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Station files</source>
<translation>File di stazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Event</source>
<translation>Evento</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For a table of several earthquakes: a name or id, or 'all' for a variogram.</source>
<translation>Per una tabella con più terremoti: un nome o un id, oppure 'all' per un variogramma.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Unit of PGA and SA</source>
<translation>Unità di PGA e SA</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For columns whose names state none. Empty: g, or the format's own.</source>
<translation>Per le colonne il cui nome non la indica. Se vuoto: g, o quella propria del formato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Columns of a table</source>
<translation>Colonne di una tabella</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Per cent of g</source>
<translation>Percentuale di g</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Rename columns</source>
<translation>Rinomina colonne</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For columns that are not recognised, as in: lon = X; pga (%g) = Peak</source>
<translation>Per le colonne non riconosciute, ad esempio: lon = X; pga (%g) = Peak</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Empty: longitude and latitude in WGS 84.</source>
<translation>Se vuoto: longitudine e latitudine in WGS 84.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Single values are the larger horizontal component</source>
<translation>I valori singoli sono la componente orizzontale maggiore</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Reduces their PGA, PGV and SA to the usual geometric mean.</source>
<translation>Ne riconduce PGA, PGV e SA alla consueta media geometrica.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>What is taken</source>
<translation>Che cosa si importa</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Include felt reports</source>
<translation>Includi le segnalazioni di risentimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>As macroseismic intensity, in the field mmi. A list with nothing else always gives them.</source>
<translation>Come intensità macrosismica, nel campo mmi. Un elenco che non ha altro le dà sempre.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Keep all of a table's columns</source>
<translation>Mantieni tutte le colonne della tabella</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>They are added unconverted. A name that is taken gets the prefix in_.</source>
<translation>Sono aggiunte senza conversione. Un nome già in uso riceve il prefisso in_.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Keep flagged amplitudes</source>
<translation>Mantieni le ampiezze segnalate da flag</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>ShakeMap flags those that it takes for outliers, or whose direction is unknown.</source>
<translation>ShakeMap segnala quelle che ritiene anomale o di direzione sconosciuta.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Sheet</source>
<translation>Foglio</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Of a spreadsheet. Empty: the first with coordinates and observations.</source>
<translation>Di un foglio di calcolo. Vuoto: il primo con coordinate e osservazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Intensity measures from accelerograms</source>
<translation>Misure di intensità da accelerogrammi</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Turns a folder of accelerograms into a station layer for the shaking maps: PGA and 5 %-damped SA (g), PGV (cm/s), Arias intensity, CAV and standardised CAV (m/s), and significant durations (s).

A file that cannot be read is named and passed over. The field 'problem' says why a station has no values, or why to doubt them.

Units are never guessed. For miniSEED or SAC in counts, put the StationXML, SeisComP or dataless SEED file in the folder.</source>
<translation>Trasforma una cartella di accelerogrammi in un layer di stazioni per le mappe di scuotimento: PGA e SA con smorzamento del 5 % (g), PGV (cm/s), intensità di Arias, CAV e CAV standardizzata (m/s) e durate significative (s).

Un file illeggibile viene segnalato e saltato. Il campo 'problem' spiega perché una stazione non ha valori, o perché sono dubbi.

Le unità non vengono mai indovinate. Per miniSEED o SAC in count, mettere nella cartella il file StationXML, SeisComP o dataless SEED.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>accelerogram, PGA, PGV, Arias, CAV, response spectrum, RotD50, AT2, strong motion</source>
<translation>accelerogram, PGA, PGV, Arias, CAV, response spectrum, RotD50, AT2, strong motion, accelerogramma, spettro di risposta</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>SA periods (s)</source>
<translation>Periodi di SA (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>A list such as 0.3, 1. Each gives a field such as sa_0p3.</source>
<translation>Un elenco come 0.3, 1. Ogni periodo dà un campo come sa_0p3.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Horizontal component</source>
<translation>Componente orizzontale</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The geometric mean of the two, the larger, or the median over all directions.</source>
<translation>La media geometrica delle due, la maggiore, o la mediana su tutte le direzioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Median over all directions (RotD50)</source>
<translation>Mediana su tutte le direzioni (RotD50)</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>A point for each station and earthquake.</source>
<translation>Un punto per ogni stazione e terremoto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The measures of each channel, verticals included.</source>
<translation>Le misure di ogni canale, compresi i verticali.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The measures, with plots of the records and their spectra.</source>
<translation>Le misure, con i grafici delle registrazioni e dei loro spettri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Invert for a Vs profile</source>
<translation>Inverti per un profilo di Vs</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Finds the layered profiles that fit a Rayleigh dispersion curve, alone or with the site's H/V peak. Gives Vs30 and the depth to bedrock with their uncertainty, and the depth below which the data are silent.

The profile goes into '1-D site response', and the sites into 'Map Vs30', as they are.

The curve must be the fundamental mode. Many profiles fit one curve, so trust Vs30 more than any one layer.</source>
<translation>Trova i profili stratificati compatibili con una curva di dispersione di Rayleigh, da sola o con il picco H/V del sito. Dà Vs30 e la profondità del substrato con la loro incertezza, e la profondità sotto cui i dati non dicono nulla.

Il profilo passa così com'è a 'Risposta sismica locale 1D', e i siti a 'Crea mappa di Vs30'.

La curva deve essere il modo fondamentale. Molti profili si adattano a una curva: Vs30 è più affidabile di ogni singolo strato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>inversion, dispersion, Rayleigh, Vs profile, Vs30, bedrock, MASW, array, H/V, HVSR</source>
<translation>inversione, dispersione, Rayleigh, profilo di Vs, Vs30, substrato, MASW, array, H/V, HVSR</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>A table with frequency_hz and velocity_m_s, and perhaps velocity_sd and site.</source>
<translation>Una tabella con frequency_hz e velocity_m_s, ed eventualmente velocity_sd e site.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>H/V curve</source>
<translation>Curva H/V</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Of one site, from the H/V survey, Geopsy, Grilla or hvsrpy. Its peak sees deeper than the array.</source>
<translation>Di un sito, dall'indagine H/V, Geopsy, Grilla o hvsrpy. Il suo picco vede più in profondità dell'array.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Gives the results their positions, by the name of the site.</source>
<translation>Assegna le posizioni ai risultati, in base al nome del sito.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Folder of H/V curves</source>
<translation>Cartella delle curve H/V</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>For several sites: files named after them.</source>
<translation>Per più siti: file con i loro nomi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Vs of the bedrock (m/s)</source>
<translation>Vs del substrato (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Bedrock begins where Vs reaches this and stays there.</source>
<translation>Il substrato inizia dove Vs raggiunge questo valore e non scende più.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Number of layers</source>
<translation>Numero di strati</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Above the half-space. Those that the curve does not need come out alike.</source>
<translation>Sopra il semispazio. Quelli non necessari alla curva risultano simili.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>The size of the ensemble. More take longer, and depend less on the seed.</source>
<translation>La dimensione dell'insieme. Più profili richiedono più tempo e dipendono meno dal seme.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>The same seed and settings give the same profiles.</source>
<translation>Lo stesso seme e le stesse impostazioni danno gli stessi profili.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>If empty, it is found by its name.</source>
<translation>Se vuoto, viene cercato per nome.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Columns</source>
<translation>Colonne</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Deviation of the velocity</source>
<translation>Deviazione della velocità</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Of its log, or in m/s. If empty, it is found by its name; without one it is 0.05.</source>
<translation>Del suo logaritmo, o in m/s. Se vuoto, è trovato dal nome; se manca vale 0.05.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Name of the curve's site</source>
<translation>Nome del sito della curva</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Name in the layer of sites</source>
<translation>Nome nel layer dei siti</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>A typical profile of each site, one row per layer, for '1-D site response'.</source>
<translation>Un profilo tipico di ogni sito, una riga per strato, per 'Risposta sismica locale 1D'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>One row per site, for 'Map Vs30': Vs30, the depth to bedrock and their intervals.</source>
<translation>Una riga per sito, per 'Crea mappa di Vs30': Vs30, profondità del substrato e loro intervalli.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Every profile of each site's ensemble, one row per layer.</source>
<translation>Ogni profilo dell'insieme di ciascun sito, una riga per strato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Each site's profiles, their fit to the curve, and Vs30.</source>
<translation>I profili di ogni sito, il loro adattamento alla curva e Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Vs30 of the first site (m/s)</source>
<translation>Vs30 del primo sito (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Deviation of its log</source>
<translation>Deviazione del suo logaritmo</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Krige to a raster</source>
<translation>Kriging su raster</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimates a value between its measured points, and how uncertain it is. With only the points and the field, the model is fitted and the grid chosen for you; the log says what was chosen.

Simple, universal, external-drift, block and indicator kriging and co-kriging are under Advanced. Check a model with 'Cross-validate'.</source>
<translation>Stima un valore tra i punti di misura e la sua incertezza. Con i soli punti e il campo, il modello è adattato e la griglia scelta automaticamente; il log dice che cosa è stato scelto.

Il kriging semplice, universale, con deriva esterna, a blocchi e di indicatori e il cokriging sono tra i parametri avanzati. Verificare un modello con la validazione incrociata.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>kriging, interpolation, Vs30</source>
<translation>kriging, interpolation, Vs30, interpolazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Back-transform to</source>
<translation>Retrotrasforma in</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>After a transform, the median is the typical value and the mean the expected one.</source>
<translation>Dopo una trasformazione, la mediana (median) è il valore tipico e la media (mean) il valore atteso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Block size (m)</source>
<translation>Dimensione del blocco (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimates the average over a square of this side. If empty: the point value.</source>
<translation>Stima la media su un quadrato di questo lato. Se vuoto: il valore puntuale.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Places far from every point</source>
<translation>Luoghi lontani da ogni punto</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Their estimate is little more than the mean. Marked places keep it: a pale layer veils them on a map, and the log names them among points.</source>
<translation>La loro stima è poco più della media. Se segnalati la conservano: un layer chiaro li vela sulla mappa e, tra i punti, il log li nomina.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Far places</source>
<translation>Luoghi lontani</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Mark them</source>
<translation>Segnalarli</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Leave them blank</source>
<translation>Lasciarli vuoti</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Far means beyond (m)</source>
<translation>Lontano significa oltre (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>If empty: from the model and the points' spacing.</source>
<translation>Se vuoto: dal modello e dalla spaziatura dei punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimate</source>
<translation>Stima</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>The kriged value, in the field's units.</source>
<translation>Il valore stimato per kriging, nelle unità del campo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>In the field's units; under log, of its ln.</source>
<translation>Nelle unità del campo; con log, è quella del suo ln.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Pale polygons over the cells that are far, if there are any.</source>
<translation>Poligoni chiari sulle celle lontane, se ce ne sono.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Krige to points</source>
<translation>Kriging su punti</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Estimates a value at the features of another layer, and adds the fields estimate and sd. Under a log transform, sd is that of the ln.

A target on a measured point gets that value with no uncertainty, unless the point has a measurement error.</source>
<translation>Stima una grandezza sugli elementi di un altro layer e aggiunge i campi estimate e sd. Con la trasformazione log, sd è quella del ln.

Una destinazione che coincide con un punto misurato ne assume il valore senza incertezza, a meno che il punto non abbia un errore di misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Targets</source>
<translation>Destinazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Where to estimate. A line or polygon counts as its centre.</source>
<translation>Dove stimare. Per una linea o un poligono si usa il centro.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>The targets, with estimate and sd.</source>
<translation>Le destinazioni, con estimate e sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Finds each slope's critical acceleration from a DEM and the strength of the ground, and from joint realisations of PGA and Arias intensity its Newmark displacement and its probability of failure. The failed area, and the failed length of roads, come with their exceedance curves.

Give cohesion and friction as fields of a geology layer, as rasters, or as one number each. The method is for shallow slides; it knows neither run-out nor liquefaction.</source>
<translation>Trova l'accelerazione critica di ogni pendio da un DEM e dalla resistenza del terreno e, da realizzazioni congiunte di PGA e intensità di Arias, il suo spostamento di Newmark e la probabilità di frana. L'area franata e la lunghezza franata delle strade hanno le loro curve di superamento.

Indica coesione e attrito come campi di un layer geologico, come raster o con un numero ciascuno. Il metodo vale per frane superficiali; non considera propagazione né liquefazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>slope, Newmark, displacement, critical acceleration, Jibson, road, ground failure</source>
<translation>pendio, Newmark, spostamento, accelerazione critica, Jibson, strada, instabilità del terreno</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Elevation (DEM)</source>
<translation>Quota (DEM)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Heights in metres, best in cells of 30 m or less.</source>
<translation>Quote in metri, meglio in celle di 30 m o meno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Geology</source>
<translation>Geologia</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Polygons with the strength of each unit.</source>
<translation>Poligoni con la resistenza di ogni unità.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Cohesion field (kPa)</source>
<translation>Campo della coesione (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: a field named cohesion.</source>
<translation>Se vuoto: un campo chiamato cohesion.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Friction field (degrees)</source>
<translation>Campo dell'attrito (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: a field named friction.</source>
<translation>Se vuoto: un campo chiamato friction.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Their failed length gets a curve too.</source>
<translation>Anche la loro lunghezza franata ha una curva.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Cohesion raster (kPa)</source>
<translation>Raster della coesione (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Where it has data, it comes before the geology.</source>
<translation>Dove ha dati, prevale sulla geologia.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Ground</source>
<translation>Terreno</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Friction raster (degrees)</source>
<translation>Raster dell'attrito (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Default cohesion (kPa)</source>
<translation>Coesione predefinita (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Where no raster or geology gives it. If empty: those cells are left out.</source>
<translation>Dove né un raster né la geologia danno il valore. Se vuoto: quelle celle sono escluse.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Default friction angle (degrees)</source>
<translation>Angolo di attrito predefinito (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Thickness of the slab (m)</source>
<translation>Spessore della coltre (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>At right angles to the slope. The default is that of the USGS's global model.</source>
<translation>Perpendicolare al pendio. Il valore predefinito è quello del modello globale dell'USGS.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Unit weight (kN/m³)</source>
<translation>Peso di volume (kN/m³)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The default is that of the USGS's global model.</source>
<translation>Il valore predefinito è quello del modello globale dell'USGS.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saturated share of the slab</source>
<translation>Quota satura della coltre</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>From 0 for dry ground to 1 for water at the surface.</source>
<translation>Da 0 per terreno asciutto a 1 per acqua in superficie.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Least slope (degrees)</source>
<translation>Pendenza minima (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Gentler ground is taken not to slide.</source>
<translation>Si assume che il terreno meno ripido non frani.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Displacement model</source>
<translation>Modello di spostamento</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The regression that gives the Newmark displacement.</source>
<translation>La regressione che dà lo spostamento di Newmark.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Failure and grid</source>
<translation>Collasso e griglia</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saygili &amp; Rathje (2008), from PGA and Arias intensity</source>
<translation>Saygili e Rathje (2008), da PGA e intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saygili &amp; Rathje (2008), from PGA and PGV</source>
<translation>Saygili e Rathje (2008), da PGA e PGV</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Rathje &amp; Saygili (2009), from PGA and magnitude</source>
<translation>Rathje e Saygili (2009), da PGA e magnitudo</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson et al. (2000), from Arias intensity</source>
<translation>Jibson et al. (2000), dall'intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA</source>
<translation>Jibson (2007), da PGA</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA and magnitude</source>
<translation>Jibson (2007), da PGA e magnitudo</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from Arias intensity</source>
<translation>Jibson (2007), dall'intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA and Arias intensity</source>
<translation>Jibson (2007), da PGA e intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Displacement at failure (cm)</source>
<translation>Spostamento al collasso (cm)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>A slope fails beyond it. If empty: the curve of Jibson et al. (2000) from Northridge, which never exceeds a probability of 0.335.</source>
<translation>Oltre questo valore un pendio frana. Se vuoto: la curva di Jibson et al. (2000) da Northridge, che non supera mai una probabilità di 0,335.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: the mask, or else the whole DEM.</source>
<translation>Se vuoto: la maschera, altrimenti l'intero DEM.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: that of the DEM. Larger cells sample its slopes, and do not smooth them.</source>
<translation>Se vuoto: quella del DEM. Celle più grandi ne campionano le pendenze, senza lisciarle.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The mean over the realisations.</source>
<translation>La media sulle realizzazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The model's median in cm, averaged over the realisations.</source>
<translation>La mediana del modello in cm, mediata sulle realizzazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>In g. Further bands hold the static factor of safety and the slope in degrees.</source>
<translation>In g. Altre bande contengono il fattore di sicurezza statico e la pendenza in gradi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The probability that the failed area, or the failed length, exceeds each amount.</source>
<translation>La probabilità che l'area franata, o la lunghezza franata, superi ciascun valore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The map, the failed area and length with their curves, and the scenario.</source>
<translation>La mappa, l'area e la lunghezza franate con le loro curve, e lo scenario.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Mean failed area (km²)</source>
<translation>Area franata media (km²)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Mean failed length (km)</source>
<translation>Lunghezza franata media (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Microzones from f0 and A0</source>
<translation>Microzone da f0 e A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Draws zones of one class of f0, and of A0 if you give it, as polygons without gaps or overlaps. The classes are those of the Italian microzonation standard unless you type your own. It can also class the squares of a regular grid.

With the maps' deviations, each zone gets p_class: the probability that a place in it truly has its class.</source>
<translation>Delimita zone con una stessa classe di f0, e di A0 se fornita, come poligoni senza lacune né sovrapposizioni. Le classi sono quelle degli standard italiani di microzonazione sismica, a meno che non se ne indichino altre. Può anche classificare le maglie di una griglia regolare.

Con le deviazioni delle mappe, ogni zona riceve p_class: la probabilità che un suo punto appartenga davvero alla sua classe.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>microzonation, zones, polygons, H/V, HVSR, classes, grid</source>
<translation>microzonation, zones, polygons, H/V, HVSR, classes, grid, microzonazione, zone, poligoni, classi, griglia</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The amplitude of the H/V peak.</source>
<translation>L'ampiezza del picco H/V.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Deviation of the A0 map</source>
<translation>Deviazione della mappa di A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The standard deviation of ln A0.</source>
<translation>La deviazione standard di ln A0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Minimum area (m²)</source>
<translation>Area minima (m²)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Smaller patches join a neighbour. If empty: about 0.1 % of the map.</source>
<translation>Le aree più piccole sono unite a una zona adiacente. Se vuoto: circa lo 0.1 % della mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Class limits of f0 (Hz)</source>
<translation>Limiti delle classi di f0 (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Rising numbers. A class includes its lower limit.</source>
<translation>Numeri crescenti. Una classe include il suo limite inferiore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Class limits of A0</source>
<translation>Limiti delle classi di A0</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Rising numbers. Rock is not divided by A0.</source>
<translation>Numeri crescenti. La roccia non viene suddivisa in base ad A0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Size of the grid squares (m)</source>
<translation>Lato delle maglie della griglia (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>For the grid output. The corners lie at multiples of this size.</source>
<translation>Per il risultato su griglia. I vertici cadono su multipli di questo valore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Smooth the borders</source>
<translation>Liscia i confini</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Removes the steps of the cells. No border moves by a whole cell.</source>
<translation>Elimina la scalettatura delle celle. Nessun confine si sposta di una cella intera.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>One polygon per zone.</source>
<translation>Un poligono per zona.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Microzones on a square grid</source>
<translation>Microzone su griglia a maglie quadrate</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Each square has the class that covers most of it.</source>
<translation>Ogni maglia ha la classe che ne copre la parte maggiore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The area and the probability of each class.</source>
<translation>L'area e la probabilità di ogni classe.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Number of zones</source>
<translation>Numero di zone</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Draws the shaking at all assets together and turns it into loss, per asset and in total. The uncorrelated and fully correlated cases are shown beside the chosen one, as in Wagener et al. (2016).

The vulnerability table has the columns class, im and loss_ratio, with level for a curve, or median and beta for lognormal fragilities. OpenQuake's files are read as they are. Without a table the classes are those of Hazus, such as C1L-pre, with its repair costs; they were made for the United States. An example table with invented numbers is in {path}</source>
<translation>Simula lo scuotimento su tutti i beni insieme e lo trasforma in perdita, per bene e in totale. I casi non correlato e pienamente correlato sono mostrati accanto a quello scelto, come in Wagener et al. (2016).

La tabella di vulnerabilità ha le colonne class, im e loss_ratio, con level per una curva, o median e beta per fragilità lognormali. I file di OpenQuake si leggono così come sono. Senza tabella le classi sono quelle di Hazus, come C1L-pre, con i suoi costi di riparazione; sono state create per gli Stati Uniti. Una tabella di esempio con numeri inventati è in {path}</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>risk, damage, fragility, vulnerability, exposure, OpenQuake, GMF, Hazus, district</source>
<translation>rischio, danno, fragilità, vulnerabilità, esposizione, OpenQuake, GMF, Hazus, distretto</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Losses come in the same unit. If empty: value, or the cost of an OpenQuake model.</source>
<translation>Le perdite sono nella stessa unità. Se vuoto: value, o il costo di un modello di OpenQuake.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Vulnerability table</source>
<translation>Tabella di vulnerabilità</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>One row per point of a curve or per damage state, or an OpenQuake model (XML). If empty: the Hazus classes, made for the United States.</source>
<translation>Una riga per punto di una curva o per stato di danno, o un modello di OpenQuake (XML). Se vuoto: le classi Hazus, create per gli Stati Uniti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Draw each asset's damage</source>
<translation>Campiona il danno di ogni bene</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>For single buildings: draws a damage state, or a loss ratio from the curve's cov. Otherwise an asset takes the mean loss at its shaking.</source>
<translation>Per edifici singoli: estrae uno stato di danno, o un rapporto di perdita in base al cov della curva. Altrimenti a ogni bene si assegna la perdita media per il suo scuotimento.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Occupancy field</source>
<translation>Campo della destinazione d'uso</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>For the repair costs of the Hazus classes: RES1, COM1 and so on.</source>
<translation>Per i costi di riparazione delle classi Hazus: RES1, COM1 e così via.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Default occupancy</source>
<translation>Destinazione d'uso predefinita</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Where no field gives it. If empty: RES3, multi-family dwellings.</source>
<translation>Dove nessun campo la indica. Se vuoto: RES3, abitazioni plurifamiliari.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Repair costs</source>
<translation>Costi di riparazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Your own loss ratios, in one column per damage state: one row for all, or one per class as in OpenQuake's consequences.</source>
<translation>I tuoi rapporti di perdita, in una colonna per stato di danno: una riga per tutte le classi, o una per classe come nelle consequences di OpenQuake.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The assets with loss, loss_sd, loss_ratio and loss_ratio_sd.</source>
<translation>I beni con loss, loss_sd, loss_ratio e loss_ratio_sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Standard deviation per asset</source>
<translation>Deviazione standard per bene</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The same fields, coloured by loss_sd.</source>
<translation>Gli stessi campi, tematizzati in base a loss_sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The total loss of each realisation.</source>
<translation>La perdita totale di ogni realizzazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The probability that the total loss exceeds each amount.</source>
<translation>La probabilità che la perdita totale superi ciascun importo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Mean, median, deviation and skewness of the total, in each case.</source>
<translation>Media, mediana, deviazione e asimmetria del totale, in ciascun caso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Statistics, the loss curve, the classes and the scenario.</source>
<translation>Le statistiche, la curva di perdita, le classi e lo scenario.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Median loss</source>
<translation>Perdita mediana</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Standard deviation of loss</source>
<translation>Deviazione standard della perdita</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Skewness of loss</source>
<translation>Asimmetria della perdita</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Predict correlation ranges (Du &amp; Wang)</source>
<translation>Prevedi i range di correlazione (Du &amp; Wang)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Predicts how far PGA, Arias intensity and CAV stay correlated, from the range of Vs30 (Du &amp; Wang 2012). Uniform ground gives long ranges.

All ranges are practical ranges: correlation is exp(-3h/range).</source>
<translation>Prevede fino a che distanza PGA, intensità di Arias e CAV restano correlate, a partire dal range della Vs30 (Du &amp; Wang 2012). Un sottosuolo uniforme dà range lunghi.

Tutti i range sono range pratici: la correlazione è exp(-3h/range).</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>correlation, range, Vs30</source>
<translation>correlation, range, Vs30, correlazione, portata</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>From 'Vs30 correlation range'. The paper's data span 0 to 27.7 km.</source>
<translation>Da 'Range di correlazione della Vs30'. I dati dell'articolo vanno da 0 a 27.7 km.</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>The three ranges, for the shaking algorithms.</source>
<translation>I tre range, per gli algoritmi di scuotimento.</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>PGA range (km)</source>
<translation>Range della PGA (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Arias intensity range (km)</source>
<translation>Range dell'intensità di Arias (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>CAV range (km)</source>
<translation>Range della CAV (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Compares the stations with a ground-motion model, and splits each residual into the event term and the within-event term. Give a field such as pga_within to 'Fit variogram'.

With the correlation left at auto, the stations count as independent. A trend with distance fakes correlation; the distance correction removes it, as Du &amp; Wang do.</source>
<translation>Confronta le stazioni con un modello di moto del suolo e scompone ogni residuo nel termine di evento e nel termine intra-evento. Passare un campo come pga_within a 'Adatta variogramma'.

Se la correlazione resta su auto, le stazioni sono considerate indipendenti. Una tendenza con la distanza produce una correlazione apparente; la correzione per la distanza la rimuove, come in Du &amp; Wang.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>residuals, event term, ground-motion model</source>
<translation>residuals, event term, ground-motion model, residui, termine di evento, modello di moto del suolo, legge di attenuazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Remove the trend with distance</source>
<translation>Rimuovi la tendenza con la distanza</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Removes a line in ln Rrup from the within-event residuals.</source>
<translation>Sottrae ai residui intra-evento una retta in ln Rrup.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>The stations, with distances, medians and residuals in ln.</source>
<translation>Le stazioni, con distanze, mediane e residui in ln.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Event terms, and residuals against distance and Vs30.</source>
<translation>Termini di evento e residui in funzione della distanza e della Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Ranks districts by physical risk times one plus social fragility, as in the Megacity Istanbul report of 2008, and shows how stable the ranks are.

The indicators are fields of the districts, such as those from 'Building damage' joined to a census. The report gives no weights: they are equal unless you give your own. The index compares these districts with each other, and with no others.</source>
<translation>Ordina i distretti per rischio fisico per uno più la fragilità sociale, come nel rapporto Megacity Istanbul del 2008, e mostra quanto è stabile la classifica.

Gli indicatori sono campi dei distretti, come quelli di 'Danno agli edifici' uniti a un censimento. Il rapporto non indica pesi: sono uguali se non dai i tuoi. L'indice confronta questi distretti tra loro, e con nessun altro.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>district, rank, social vulnerability, resilience, indicator, Istanbul, USRI</source>
<translation>distretto, classifica, vulnerabilità sociale, resilienza, indicatore, Istanbul, USRI</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Polygons with the indicators as fields.</source>
<translation>Poligoni con gli indicatori come campi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Such as damaged buildings, casualties or broken pipes. If empty: n_extensive and loss, from 'Building damage' and 'Portfolio loss'.</source>
<translation>Come edifici danneggiati, vittime o condotte rotte. Se vuoto: n_extensive e loss, da 'Danno agli edifici' e 'Perdita di portafoglio'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Fields where more is worse, such as poverty.</source>
<translation>Campi in cui di più è peggio, come la povertà.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Fields where more is better, such as hospital beds.</source>
<translation>Campi in cui di più è meglio, come i posti letto.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>By field, such as n_extensive: 3; loss: 1. Physical ones count among themselves, and social ones with those of resilience. If empty: equal.</source>
<translation>Per campo, come n_extensive: 3; loss: 1. Quelli fisici contano tra loro, e quelli sociali con quelli di resilienza. Se vuoto: uguali.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>From 'Building damage' or 'Portfolio loss'. The ranks then vary with the shaking too.</source>
<translation>Da 'Danno agli edifici' o 'Perdita di portafoglio'. Le posizioni variano allora anche con lo scuotimento.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Doubt about the weights</source>
<translation>Incertezza dei pesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>In each trial every weight changes by up to this share of itself.</source>
<translation>In ogni prova ogni peso varia al massimo di questa sua quota.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Number of trials</source>
<translation>Numero di prove</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>How often the districts are ranked again.</source>
<translation>Quante volte i distretti vengono riordinati.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>The districts with physical, social, risk_index, rank, rank_physical, rank_p05, rank_p95 and p_top.</source>
<translation>I distretti con physical, social, risk_index, rank, rank_physical, rank_p05, rank_p95 e p_top.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>The map, the weights, and the ranks with their intervals.</source>
<translation>La mappa, i pesi, e le posizioni con i loro intervalli.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Sediment thickness from f0</source>
<translation>Spessore dei sedimenti da f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Turns an f0 map, or f0 at sites, into the thickness of the sediment by a law h = a f0^b, with its uncertainty. With an elevation model it maps the bedrock too.

Give boreholes that reach bedrock, and the law is fitted to them. A published law from another basin can be off by half or more.</source>
<translation>Converte una mappa di f0, o la f0 nei siti, nello spessore dei sedimenti con una legge h = a f0^b, con la relativa incertezza. Con un modello digitale del terreno mappa anche il substrato.

Se si forniscono sondaggi che raggiungono il substrato, la legge viene calibrata su di essi. Una legge pubblicata per un altro bacino può sbagliare del 50 % o più.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>bedrock, depth, H/V, HVSR, borehole, power law, quarter wavelength</source>
<translation>bedrock, depth, H/V, HVSR, borehole, power law, quarter wavelength, substrato, profondità, sondaggio, legge di potenza, quarto d'onda, coperture</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Each gets a thickness, from its own f0 field or else from the map.</source>
<translation>Ciascuno riceve uno spessore, dal proprio campo f0 o altrimenti dalla mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>A layer or table of depths to bedrock. They fit the law, or check it.</source>
<translation>Un layer o una tabella di profondità del substrato. Servono a calibrare la legge o a verificarla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Field with the depth to bedrock (m)</source>
<translation>Campo con la profondità del substrato (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named depth, bedrock_depth or thickness.</source>
<translation>Se vuoto: un campo chiamato depth, bedrock_depth o thickness.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>f0 field of the boreholes (Hz)</source>
<translation>Campo f0 dei sondaggi (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named f0 or f0_hz, else the map.</source>
<translation>Se vuoto: un campo chiamato f0 o f0_hz, altrimenti la mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the boreholes' f0</source>
<translation>Deviazione della f0 dei sondaggi</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named f0_sd or f0_sd_hz.</source>
<translation>Se vuoto: un campo chiamato f0_sd o f0_sd_hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness law</source>
<translation>Legge per lo spessore</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Automatic: a quarter wavelength if Vs is given, your own law if a and b are, a fit if boreholes are, else Ibs-von Seht &amp; Wohlenberg's.</source>
<translation>Automatico: un quarto d'onda se è data Vs, la propria legge se sono dati a e b, una stima se ci sono sondaggi, altrimenti quella di Ibs-von Seht &amp; Wohlenberg.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Fitted to the boreholes</source>
<translation>Stimata dai sondaggi</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Quarter wavelength, from Vs</source>
<translation>Quarto d'onda, da Vs</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Ibs-von Seht &amp; Wohlenberg (1999)</source>
<translation>Ibs-von Seht &amp; Wohlenberg (1999)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Parolai et al. (2002)</source>
<translation>Parolai et al. (2002)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Hinzen et al. (2004)</source>
<translation>Hinzen et al. (2004)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Birgören et al. (2009)</source>
<translation>Birgören et al. (2009)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Van Noten et al. (2022)</source>
<translation>Van Noten et al. (2022)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Mean Vs of the sediment (m/s)</source>
<translation>Vs media dei sedimenti (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>For the quarter-wavelength law, h = Vs / (4 f0).</source>
<translation>Per la legge del quarto d'onda (quarter-wavelength), h = Vs / (4 f0).</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Weight boreholes by the deviation of f0</source>
<translation>Pesa i sondaggi con la deviazione di f0</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Otherwise, or without deviations, ln h is regressed on ln f0.</source>
<translation>Altrimenti, o in assenza di deviazioni, si esegue la regressione di ln h su ln f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Custom law: a</source>
<translation>Legge personalizzata: a</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The thickness in m at 1 Hz.</source>
<translation>Lo spessore in m a 1 Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Custom law: b</source>
<translation>Legge personalizzata: b</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Negative, such as -1.4.</source>
<translation>Negativo, ad esempio -1.4.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of ln h about the law</source>
<translation>Deviazione di ln h rispetto alla legge</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: measured at the boreholes, or 0.4 without them.</source>
<translation>Se vuoto: misurata sui sondaggi, o 0.4 in loro assenza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Elevation model (m)</source>
<translation>Modello digitale del terreno (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>For the elevation of the bedrock.</source>
<translation>Per la quota del substrato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>f0 field of the sites (Hz)</source>
<translation>Campo f0 dei siti (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the sites' f0</source>
<translation>Deviazione della f0 dei siti</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Unit of the deviation fields</source>
<translation>Unità dei campi di deviazione</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Automatic: Hz if the field's name ends in hz, else the natural log.</source>
<translation>Automatico: Hz se il nome del campo finisce in hz, altrimenti il logaritmo naturale.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness</source>
<translation>Spessore</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The median, in m.</source>
<translation>La mediana, in m.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the thickness</source>
<translation>Deviazione dello spessore</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The standard deviation of ln h, from f0 and from the law.</source>
<translation>La deviazione standard di ln h, dovuta a f0 e alla legge.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The median and the 5th and 95th percentiles, in m. Needs an elevation model.</source>
<translation>La mediana e il 5° e 95° percentile, in m. Richiede un modello digitale del terreno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness at sites</source>
<translation>Spessore nei siti</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The sites with h, h_sd, h_p05 and h_p95, and z_bed with an elevation model.</source>
<translation>I siti con h, h_sd, h_p05 e h_p95, e z_bed se c'è un modello digitale del terreno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The map, and the law beside the boreholes and the published laws.</source>
<translation>La mappa, e la legge accanto ai sondaggi e alle leggi pubblicate.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Coefficient a of the law</source>
<translation>Coefficiente a della legge</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Exponent b of the law</source>
<translation>Esponente b della legge</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingmap.py" />
<source>Maps the median of PGA, Arias intensity and CAV, with their uncertainty, from a rupture and the stations that recorded it. The measures are conditioned together, so recorded PGA and felt reports also inform the others. Without stations the result is a scenario.

Give Vs30 to see the effect of the ground; otherwise the map is for rock, except near stations that have a Vs30. Read the report for the models used, for outliers, and for how well the stations predict each other.</source>
<translation>Mappa la mediana di PGA, intensità di Arias e CAV, con la loro incertezza, da una rottura e dalle stazioni che l'hanno registrata. Le misure sono condizionate insieme, quindi la PGA registrata e le segnalazioni di risentimento informano anche le altre. Senza stazioni il risultato è uno scenario.

Fornisci la Vs30 per vedere l'effetto del terreno; altrimenti la mappa è per roccia, tranne vicino alle stazioni che hanno una Vs30. Leggi il rapporto per i modelli usati, per le stazioni anomale e per quanto bene le stazioni si prevedono a vicenda.</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingmap.py" />
<source>ShakeMap, PGA, Arias intensity, CAV, MMI, scenario, kriging</source>
<translation>ShakeMap, PGA, intensità di Arias, CAV, MMI, scenario, kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>Estimates shaking at the features of a layer, as 'Shaking map' does for cells. Each measure gets a field with its median, and one ending in _sd with the standard deviation of its ln.

A target takes its Vs30 from its vs30 field, else as a cell of the map would.</source>
<translation>Stima lo scuotimento agli elementi di un layer, come 'Mappa di scuotimento' fa per le celle. Ogni misura riceve un campo con la sua mediana, e uno che termina in _sd con la deviazione standard del suo ln.

Una destinazione prende la Vs30 dal suo campo vs30, altrimenti come farebbe una cella della mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>ShakeMap, PGA, Arias intensity, CAV, scenario, kriging</source>
<translation>ShakeMap, PGA, Arias intensity, CAV, scenario, kriging, scuotimento, intensità di Arias</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>Shaking</source>
<translation>Scuotimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>The targets, with each measure and its deviation.</source>
<translation>Le destinazioni, con ogni misura e la sua deviazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Simulate realisations</source>
<translation>Simula realizzazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Draws equally likely maps that pass through the points and vary as the model says. A kriged map is smoother than the truth; use realisations for anything that depends on many cells at once, such as an area or a volume.

Each realisation is one band. The summary rasters are exact.</source>
<translation>Genera mappe equiprobabili che rispettano i valori nei punti e variano secondo il modello. Una mappa ottenuta per kriging è più liscia della realtà; usare le realizzazioni per tutto ciò che dipende da molte celle insieme, come un'area o un volume.

Ogni realizzazione è una banda. I raster di sintesi sono esatti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>simulation, kriging, random field, Monte Carlo</source>
<translation>simulation, kriging, random field, Monte Carlo, simulazione, campo aleatorio</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Values whose probability of exceedance is mapped, such as 180, 360.</source>
<translation>Valori di cui mappare la probabilità di superamento, ad esempio 180, 360.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Percentiles</source>
<translation>Percentili</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>For the percentile raster, such as 5, 50, 95.</source>
<translation>Per il raster dei percentili, ad esempio 5, 50, 95.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Realisations</source>
<translation>Realizzazioni</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>One band per realisation.</source>
<translation>Una banda per realizzazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Exact, so free of the noise of a finite number of realisations.</source>
<translation>Calcolo esatto, quindi privo del rumore dovuto a un numero finito di realizzazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Simulate spatially varying motions</source>
<translation>Simula moti variabili nello spazio</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Makes a different, consistent accelerogram for each support of a bridge or pipeline, from one reference record. The motions follow a coherency model between all supports, arrive as a passing wave, and keep the record's build-up and, on average, its spectrum. A support at the origin gets the record itself.

All supports are taken to stand on the same ground. For a second component, run again with its record and another seed.

The Istanbul model (Harmandar et al. 2021) is our reading of a damaged equation. It is valid to 5 km and magnitude 5.2.</source>
<translation>Genera, da una registrazione di riferimento, un accelerogramma per ogni appoggio di un ponte o di una condotta, diverso dagli altri ma compatibile con essi. I moti seguono un modello di coerenza tra tutti gli appoggi, arrivano come un'onda che si propaga e conservano la crescita dell'energia della registrazione e, in media, il suo spettro. Un appoggio nell'origine riceve la registrazione stessa.

Si assume che tutti gli appoggi siano sullo stesso terreno. Per una seconda componente, eseguire di nuovo con la sua registrazione e un altro seme.

Il modello di Istanbul (Harmandar et al. 2021) è la nostra interpretazione di un'equazione corrotta nella fonte. È valido fino a 5 km e a magnitudo 5.2.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>multi-support, bridge, pipeline, accelerogram, coherency, spectral matching, AT2</source>
<translation>multi-support, bridge, pipeline, accelerogram, coherency, spectral matching, AT2, moto asincrono, ponte, condotta, accelerogramma, coerenza, spettrocompatibilità</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Reference record</source>
<translation>Registrazione di riferimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>An accelerogram, or a table of time in s and acceleration.</source>
<translation>Un accelerogramma, o una tabella di tempo in s e accelerazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Component of the reference</source>
<translation>Componente del moto di riferimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>For a file with several, such as N-S. If empty: the stronger horizontal.</source>
<translation>Per un file che ne ha più di una, ad esempio N-S. Se vuoto: l'orizzontale più forte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Target spectrum</source>
<translation>Spettro obiettivo</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Period in s and 5 %-damped SA in g. The reference is matched to it first.</source>
<translation>Periodo in s e SA in g con smorzamento del 5 %. Il moto di riferimento viene prima reso compatibile con questo spettro.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>CSV</source>
<translation>CSV</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Shortest period to match (s)</source>
<translation>Periodo minimo di spettrocompatibilità (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: 0.05 s, or where the target begins.</source>
<translation>Se vuoto: 0.05 s, o dove inizia lo spettro obiettivo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Longest period to match (s)</source>
<translation>Periodo massimo di spettrocompatibilità (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: 4 s, or where the target ends.</source>
<translation>Se vuoto: 4 s, o dove termina lo spettro obiettivo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Points, or lines with a spacing.</source>
<translation>Punti, oppure linee con un interasse.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Spacing along lines (m)</source>
<translation>Interasse lungo le linee (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Supports stand at this spacing from a line's start, and at its end.</source>
<translation>Gli appoggi sono posti a questo interasse dall'inizio di una linea, più uno alla sua fine.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Apparent wave velocity (m/s)</source>
<translation>Velocità apparente dell'onda (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>How fast the wave passes along the ground. 0 turns the passage off.</source>
<translation>La velocità con cui l'onda si propaga lungo la superficie. 0 disattiva l'effetto del passaggio d'onda.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Support name field</source>
<translation>Campo del nome dell'appoggio</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Names the files. If empty: a field called site or name, or else numbers.</source>
<translation>Dà il nome ai file. Se vuoto: un campo chiamato site o name, altrimenti dei numeri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Place of the reference</source>
<translation>Posizione del moto di riferimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: the first support.</source>
<translation>Se vuoto: il primo appoggio.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Direction of travel (degrees)</source>
<translation>Direzione di propagazione (gradi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Clockwise from true north. If empty: along the structure, from the origin.</source>
<translation>In senso orario dal nord geografico. Se vuoto: lungo la struttura, a partire dall'origine.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>The published models differ widely: try more than one.</source>
<translation>I modelli pubblicati differiscono molto: provarne più di uno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Istanbul (Harmandar et al. 2021)</source>
<translation>Istanbul (Harmandar et al. 2021)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Coherency model file</source>
<translation>File del modello di coerenza</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>From 'Coherency of records'. If given, it replaces the choice above.</source>
<translation>Da 'Coerenza delle registrazioni'. Se indicato, sostituisce la scelta precedente.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Luco-Wong alpha (s/m)</source>
<translation>Alfa di Luco-Wong (s/m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Larger values lose coherency sooner. If empty: 0.00025.</source>
<translation>Con valori più grandi la coerenza decade prima. Se vuoto: 0.00025.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Write CSV with velocity and displacement</source>
<translation>Scrivi i CSV con velocità e spostamento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Untick to write only the AT2 files, which take a quarter of the room.</source>
<translation>Deselezionare per scrivere solo i file AT2, che occupano un quarto dello spazio.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Folder of motions</source>
<translation>Cartella dei moti</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>An AT2 and a CSV file per support; with several realisations, in subfolders.</source>
<translation>Un file AT2 e un CSV per appoggio; con più realizzazioni, in sottocartelle.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Mean peak values and relative displacements.</source>
<translation>Valori di picco medi e spostamenti relativi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>The same values for each realisation.</source>
<translation>Gli stessi valori per ogni realizzazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Plots against the reference, the model and the target.</source>
<translation>Grafici di confronto con il moto di riferimento, il modello e lo spettro obiettivo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Simulate shaking</source>
<translation>Simula scuotimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Draws equally likely maps of shaking that agree with the stations, with the right correlation between places and between measures. Use them for anything that depends on many sites at once.

The bands are named pga:1, ia:1, cav:1, pga:2 and so on; the first realisation is loaded. The summary rasters are exact.</source>
<translation>Genera mappe di scuotimento equiprobabili in accordo con le stazioni, con la giusta correlazione tra i luoghi e tra le misure. Usarle per tutto ciò che dipende da molti siti insieme.

Le bande si chiamano pga:1, ia:1, cav:1, pga:2 e così via; viene caricata la prima realizzazione. I raster di sintesi sono esatti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>simulation, ground-motion field, Monte Carlo, PGA</source>
<translation>simulation, ground-motion field, Monte Carlo, PGA, simulazione, campo di scuotimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Levels whose probability of exceedance is mapped, such as pga: 0.1, 0.3; ia: 1. If empty: one level of strong shaking per measure.</source>
<translation>Livelli di cui mappare la probabilità di superamento, ad esempio pga: 0.1, 0.3; ia: 1. Se vuoto: un livello di forte scuotimento per misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>One band per realisation and measure.</source>
<translation>Una banda per ogni realizzazione e misura.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Site classes from Vs30</source>
<translation>Categorie di sottosuolo da Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Classifies a Vs30 raster or a layer of sites by NEHRP, Eurocode 8 or Iran's Standard 2800, and gives the probability of every class.

Only Vs30 is used. Classes that depend on layering or soil tests, such as NEHRP F and Eurocode E, S1 and S2, are never given.</source>
<translation>Classifica un raster di Vs30 o un layer di siti secondo NEHRP, l'Eurocodice 8 o lo Standard 2800 iraniano, e dà la probabilità di ogni categoria.

Si usa solo la Vs30. Le categorie che dipendono dalla stratigrafia o da prove geotecniche, come la F di NEHRP e le E, S1 e S2 dell'Eurocodice, non vengono mai assegnate.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>soil class, ground type, NEHRP, EC8, Eurocode, 2800, Vs30</source>
<translation>soil class, ground type, NEHRP, EC8, Eurocode, 2800, Vs30, categoria di sottosuolo, classe di sito, Eurocodice</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Vs30 map (m/s)</source>
<translation>Mappa di Vs30 (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Give this, or sites, or both.</source>
<translation>Indicare questa, i siti o entrambi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Deviation of the Vs30 map</source>
<translation>Deviazione della mappa di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Each gets a class, from its own Vs30 field or else from the map.</source>
<translation>Ciascuno riceve una categoria, dal proprio campo Vs30 o altrimenti dalla mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Vs30 field (m/s)</source>
<translation>Campo Vs30 (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: a field named vs30.</source>
<translation>Se vuoto: un campo chiamato vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Building code</source>
<translation>Normativa</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>NEHRP's five classes A to E, Eurocode 8 of 2004, or Standard 2800.</source>
<translation>Le cinque categorie NEHRP da A a E, l'Eurocodice 8 del 2004 o lo Standard 2800.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>NEHRP</source>
<translation>NEHRP</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Eurocode 8</source>
<translation>Eurocodice 8</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Standard 2800 (Iran)</source>
<translation>Norma 2800 (Iran)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Field with the deviation of ln Vs30</source>
<translation>Campo con la deviazione di ln Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: a field named vs30_sd.</source>
<translation>Se vuoto: un campo chiamato vs30_sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Deviation of ln Vs30 where none is given</source>
<translation>Deviazione di ln Vs30 dove non è indicata</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: 0.2 where the field vs30_measured is true, else 0.3.</source>
<translation>Se vuoto: 0.2 dove il campo vs30_measured è vero, altrimenti 0.3.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Site classes</source>
<translation>Categorie di sottosuolo</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>1 is the stiffest class.</source>
<translation>1 è la categoria più rigida.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>That of the mapped class, then one band for each class.</source>
<translation>Quella della categoria mappata, poi una banda per ogni categoria.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Classes at sites</source>
<translation>Categorie nei siti</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>The sites with site_class, p_class and the probability of each class.</source>
<translation>I siti con site_class, p_class e la probabilità di ogni categoria.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>1-D site response</source>
<translation>Risposta sismica locale 1D</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Computes the linear transfer function of SH waves through layered profiles, from outcropping bedrock to the surface, with f0 and Vs30 and their uncertainty. The report plots it against the measured H/V.

The table has one row per layer, from the top: site, thickness (m), vs (m/s), and if known density and damping. The last row of a site is the half-space; leave its thickness empty.

The transfer function holds for weak shaking. Given accelerograms, it also runs the equivalent-linear method with Darendeli's curves, for each site's surface spectrum and amplification factors. The table may then give pi, ocr and water_table.</source>
<translation>Calcola la funzione di trasferimento lineare delle onde SH in profili stratificati, dal substrato affiorante alla superficie, con f0 e Vs30 e la loro incertezza. Il rapporto la confronta con l'H/V misurato.

La tabella ha una riga per strato, dall'alto: site, thickness (m), vs (m/s) e, se noti, density e damping. L'ultima riga di un sito è il semispazio; lasciarne vuoto lo spessore.

La funzione di trasferimento vale per lo scuotimento debole. Con gli accelerogrammi esegue anche il metodo lineare equivalente con le curve di Darendeli, per lo spettro in superficie e i fattori di amplificazione di ogni sito. La tabella può allora dare pi, ocr e water_table.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>transfer function, amplification, profile, Vs30, SH, Haskell, H/V, HVSR, equivalent-linear, SHAKE, Darendeli</source>
<translation>funzione di trasferimento, amplificazione, profilo, Vs30, SH, Haskell, H/V, HVSR, lineare equivalente, SHAKE, Darendeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Profiles</source>
<translation>Profili</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A table or layer with one row per layer.</source>
<translation>Una tabella o un layer con una riga per strato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Files named after the sites, from the H/V survey, Geopsy, Grilla or hvsrpy.</source>
<translation>File con il nome dei siti, dalla campagna H/V, da Geopsy, Grilla o hvsrpy.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Name of the profile's site</source>
<translation>Nome del sito del profilo</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Vs (m/s)</source>
<translation>Vs (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Density (kg/m³, g/cm³ or kN/m³)</source>
<translation>Densità (kg/m³, g/cm³ o kN/m³)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Damping (fraction or %)</source>
<translation>Smorzamento (frazione o %)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Added below profiles whose last layer has a thickness.</source>
<translation>Aggiunto sotto i profili il cui ultimo strato ha uno spessore.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Default damping</source>
<translation>Smorzamento predefinito</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A fraction of critical.</source>
<translation>Come frazione dello smorzamento critico.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Deviation of ln Vs</source>
<translation>Deviazione di ln Vs</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For layers without a value in vs_sd.</source>
<translation>Per gli strati senza un valore in vs_sd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Correlation of Vs between layers</source>
<translation>Correlazione della Vs tra gli strati</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>0: each layer errs on its own. 1: the whole profile errs together.</source>
<translation>0: l'errore di ogni strato è indipendente. 1: l'errore è comune a tutto il profilo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Transfer function</source>
<translation>Funzione di trasferimento</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For the plots and the table of transfer functions; f0 does not depend on it.</source>
<translation>Per i grafici e la tabella delle funzioni di trasferimento; f0 non ne dipende.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>How often Vs is redrawn to find the deviations.</source>
<translation>Quante volte ricampionare la Vs per ricavare le deviazioni.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Accelerograms on rock</source>
<translation>Accelerogrammi su roccia</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A folder of records of outcropping bedrock, for the equivalent-linear method. Each horizontal component is run through each profile.</source>
<translation>Una cartella di registrazioni su substrato affiorante, per il metodo lineare equivalente. Ogni componente orizzontale è applicata a ogni profilo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Scale each record to a PGA of (g)</source>
<translation>Scala ogni registrazione a una PGA di (g)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>If empty, the records keep their own.</source>
<translation>Se vuoto, le registrazioni mantengono la propria.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Scale factor</source>
<translation>Fattore di scala</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Multiplies every record.</source>
<translation>Moltiplica ogni registrazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The layer gets the surface's SA and its amplification at each.</source>
<translation>Il layer riceve la SA in superficie e la sua amplificazione a ciascuno.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Plasticity index</source>
<translation>Indice di plasticità</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For layers without a value in pi. 0 is a sand, which softens most.</source>
<translation>Per gli strati senza valore in pi. 0 è una sabbia, che perde più rigidezza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Depth of the water table (m)</source>
<translation>Profondità della falda (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For sites without a value in water_table.</source>
<translation>Per i siti senza valore in water_table.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Effective strain over peak strain</source>
<translation>Deformazione efficace su deformazione di picco</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The share of a layer's peak strain at which its curves are read.</source>
<translation>La frazione della deformazione di picco di uno strato a cui si leggono le sue curve.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>One row per profile: vs30, f0, a0, the highest peak, and their deviations. With accelerograms, also the surface's shaking and its amplification.</source>
<translation>Una riga per profilo: vs30, f0, a0, il picco più alto e le loro deviazioni. Con gli accelerogrammi, anche lo scuotimento in superficie e la sua amplificazione.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The amplification of each site at each frequency, with its uncertainty.</source>
<translation>L'amplificazione di ogni sito a ogni frequenza, con la sua incertezza.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>With accelerograms: each site's response spectrum and amplification at each period.</source>
<translation>Con gli accelerogrammi: spettro di risposta e amplificazione di ogni sito a ogni periodo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Each profile and its transfer function, with the measured H/V.</source>
<translation>Ogni profilo e la sua funzione di trasferimento, con l'H/V misurato.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Map Vs30</source>
<translation>Crea mappa di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Maps Vs30 and its uncertainty from measured points, the slope of a DEM and a map of f0. Give any one of them, or several. The result serves as the Vs30 of a shaking map and of site classes.

Slope and f0 are rough guides, good to a factor of about 2. Measured points correct them nearby, and set how much each is believed. Sea and ground outside the rasters are left blank.</source>
<translation>Mappa la Vs30 e la sua incertezza da punti misurati, dalla pendenza di un DEM e da una mappa di f0. Basta uno di questi, o più insieme. Il risultato serve come Vs30 di una mappa di scuotimento e delle classi di sito.

Pendenza e f0 sono indicazioni grossolane, valide entro un fattore di circa 2. I punti misurati le correggono nelle vicinanze e stabiliscono quanto credere a ciascuna. Il mare e il terreno fuori dai raster restano vuoti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Vs30, slope, topography, DEM, proxy, site conditions, MASW, kriging</source>
<translation>Vs30, pendenza, topografia, DEM, proxy, condizioni di sito, MASW, kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Measured Vs30</source>
<translation>Vs30 misurata</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Points with Vs30 in m/s, from boreholes or surface waves.</source>
<translation>Punti con Vs30 in m/s, da sondaggi o da onde superficiali.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>If empty: the field vs30.</source>
<translation>Se vuoto: il campo vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>A DEM in any CRS, with cells of 1 km or finer. It should reach 2 km beyond the map.</source>
<translation>Un DEM in qualsiasi SR, con celle di 1 km o più fini. Dovrebbe estendersi 2 km oltre la mappa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The resonance frequency, as 'Map f0' gives it.</source>
<translation>La frequenza di risonanza, come la dà 'Crea mappa di f0'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Chooses the table of slopes. On stable continents the same slope means stiffer ground.</source>
<translation>Sceglie la tabella delle pendenze. Nei continenti stabili la stessa pendenza indica un terreno più rigido.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Each point's own error. If empty: the field vs30_sd; else 0.1, or 0.3 where the field vs30_measured is false.</source>
<translation>L'errore di ciascun punto. Se vuoto: il campo vs30_sd; altrimenti 0.1, o 0.3 dove il campo vs30_measured è falso.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Used with f0, where the sediment is under 30 m thick.</source>
<translation>Usata con f0, dove i sedimenti sono spessi meno di 30 m.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Vs30 map</source>
<translation>Mappa di Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The median of Vs30, in m/s.</source>
<translation>La mediana di Vs30, in m/s.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Of ln Vs30.</source>
<translation>Di ln Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The maps, and how well each source predicts the points.</source>
<translation>Le mappe, e quanto bene ogni fonte predice i punti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Measures how uniform the ground of a region is, as the correlation range of Vs30, from points or from a raster. Give the result to 'Predict correlation ranges'.

Inferred Vs30 values repeat, which fakes correlation. As in Du &amp; Wang (2012), each value is redrawn many times with its uncertainty, and the ranges are averaged.</source>
<translation>Misura quanto è uniforme il sottosuolo di una regione, come range di correlazione della Vs30, da punti o da un raster. Passare il risultato a 'Prevedi i range di correlazione'.

I valori di Vs30 dedotti si ripetono, e ciò produce una correlazione apparente. Come in Du &amp; Wang (2012), ogni valore è ricampionato molte volte secondo la sua incertezza e si fa la media dei range.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Vs30, variogram, range</source>
<translation>Vs30, variogram, range, variogramma, portata</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Stations or boreholes. Leave empty to use a raster.</source>
<translation>Stazioni o sondaggi. Lasciare vuoto per usare un raster.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Field that marks measured values</source>
<translation>Campo che identifica i valori misurati</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>True where Vs30 was measured. If empty: vs30_measured, or else all count as inferred.</source>
<translation>Vero dove la Vs30 è stata misurata. Se vuoto: vs30_measured, altrimenti tutti i valori sono considerati dedotti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Its cells count as inferred. Set the sea to no data.</source>
<translation>Le sue celle sono considerate valori dedotti. Impostare il mare a nodata.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>The part of the raster to use. If empty: all of it.</source>
<translation>La parte del raster da usare. Se vuoto: tutto il raster.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>4 km comes closest to the paper's ranges.</source>
<translation>Con 4 km ci si avvicina di più ai range dell'articolo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>60 km comes closest to the paper's ranges.</source>
<translation>Con 60 km ci si avvicina di più ai range dell'articolo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>The variograms, and the result beside the paper's.</source>
<translation>I variogrammi e il risultato a confronto con quelli dell'articolo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Uncorrected range (km)</source>
<translation>Range senza correzione (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Standard deviation of the range (km)</source>
<translation>Deviazione standard del range (km)</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Print a shaking map</source>
<translation>Stampa una mappa di scuotimento</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Lays out a shaking map for a report, with a title, a legend with units, a scale bar, a locator and a note on the method, and saves it as PDF or PNG. Your own layers that are switched on are drawn too; without any, coasts and borders.

Choose the layer of the measure that you want. It is drawn as it is styled in the project. The note comes from the settings stored in the raster.</source>
<translation>Impagina una mappa di scuotimento per una relazione, con titolo, legenda con le unità, barra di scala, inquadramento e nota sul metodo, e la salva come PDF o PNG. Sono disegnati anche i propri layer accesi; in loro assenza, coste e confini.

Scegliere il layer della misura desiderata. È disegnato con lo stile che ha nel progetto. La nota deriva dalle impostazioni salvate nel raster.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>layout, print, PDF, report</source>
<translation>layout, print, PDF, report, stampa, tavola, relazione</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A median, a deviation or a probability.</source>
<translation>Una mediana, una deviazione o una probabilità.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn in the map's colours if they recorded its measure.</source>
<translation>Disegnate con i colori della mappa, se ne hanno registrato la misura.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn on the map.</source>
<translation>Da disegnare sulla mappa.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Title</source>
<translation>Titolo</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Printed above the map.</source>
<translation>Stampato sopra la mappa.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Your own note</source>
<translation>Nota personale</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Printed before the method note.</source>
<translation>Stampata prima della nota sul metodo.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Paper</source>
<translation>Formato della carta</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Upright or on its side, to suit the map.</source>
<translation>Verticale o orizzontale, secondo la mappa.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A4</source>
<translation>A4</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A3</source>
<translation>A3</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>US Letter</source>
<translation>Lettera USA</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Keep the layout in the project</source>
<translation>Mantieni il layout nel progetto</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Edit it under Project &gt; Layouts. Its layers must be in the project.</source>
<translation>Si può modificare da Progetto &gt; Layout. I suoi layer devono essere nel progetto.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Open the sheet when it is written</source>
<translation>Apri la tavola dopo averla scritta</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>In your usual viewer.</source>
<translation>Nel visualizzatore abituale.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Map sheet</source>
<translation>Tavola</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>One page, at 300 dpi.</source>
<translation>Una pagina, a 300 dpi.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Print a microzonation map</source>
<translation>Stampa una carta di microzonazione</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Lays out an f0 map or its microzones for a report, with a title, a legend with units, a scale bar, a locator and a note on the method, and saves it as PDF or PNG. Your own layers that are switched on are drawn too.

The layers are drawn as they are styled in the project. The note comes from the settings stored in the f0 map.</source>
<translation>Impagina una mappa di f0 o le sue microzone per una relazione, con titolo, legenda con le unità, barra di scala, inquadramento e nota sul metodo, e la salva come PDF o PNG. Sono disegnati anche i propri layer accesi.

I layer sono disegnati con lo stile che hanno nel progetto. La nota deriva dalle impostazioni salvate nella mappa di f0.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Or another raster from 'Map f0'.</source>
<translation>Oppure un altro raster di 'Crea mappa di f0'.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn in place of the f0 map.</source>
<translation>Disegnate al posto della mappa di f0.</translation>
</message>
</context>
</TS>
